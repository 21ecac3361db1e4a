use super::{Method, Project, choices, input, inputs};

choices! {
    StoreKind {
        Tank = "tank", "Tank above ground";
        BuriedTank = "buried_tank", "Buried tank";
        Pit = "pit", "Pit with a lid";
    }
}

fn has_limits(project: &Project) -> bool {
    project.models_store() && !project.uses(Method::Shortcut)
}

fn loses_heat(project: &Project) -> bool {
    has_limits(project) || (project.uses(Method::Shortcut) && project.store.losses)
}

fn has_insulation(project: &Project) -> bool {
    loses_heat(project) && project.store.u_value_w_m2_k.is_none()
}

inputs! {
    Store, store, "Store", |_| true;
    volume_m3: f64 = 22_829.0,
        input("Store volume", "Of water.").range(0.0, 1e8, "m³").log_slider(100.0, 1_000_000.0)
            .when(|project| project.is_rated() && !(project.design.size_store && project.uses(Method::Shortcut)));
    kind: StoreKind = StoreKind::Tank,
        input("Type", "Only the dynamic simulation follows the heat into the soil.").main();
    losses: bool = false,
        input("Count store losses", "As an insulated tank. Without them a seasonal store looks better than it is.")
            .main().when(|project| project.uses(Method::Shortcut));
    max_c: f64 = 90.0,
        input("Highest temperature", "The store takes no heat beyond this.").range(30.0, 150.0, "°C").main().when(has_limits);
    min_c: Option<f64> = None,
        input("Lowest useful temperature", "The store counts as empty here. Leave empty for the return temperature.")
            .range(5.0, 100.0, "°C").when(|project| has_limits(project) && !project.uses(Method::Dynamic));
    height_to_diameter: f64 = 0.6,
        input("Height to diameter", "The shape of a tank.").range(0.05, 10.0, "").when(loses_heat);
    cap_rise: f64 = 0.0,
        input("Rise of the caps", "Cap height over tank diameter: 0 is flat and 0.5 a half sphere.")
            .range(0.0, 0.5, "").when(|project| loses_heat(project) && !project.uses(Method::Dynamic));
    u_value_w_m2_k: Option<f64> = None,
        input("Overall U-value", "Of the whole shell. Leave empty to use the insulation below.")
            .range(0.0, 20.0, "W/m²K").when(loses_heat);
    lid_insulation_m: f64 = 0.3,
        input("Lid insulation", "Its thickness.").range(0.0, 3.0, "m").when(has_insulation);
    wall_insulation_m: f64 = 0.3,
        input("Wall insulation", "Its thickness.").range(0.0, 3.0, "m").when(has_insulation);
    floor_insulation_m: f64 = 0.3,
        input("Floor insulation", "Its thickness.").range(0.0, 3.0, "m").when(has_insulation);
    conductivity_w_m_k: f64 = 0.04,
        input("Insulation conductivity", "About 0.04 for dry mineral wool.").range(0.005, 3.0, "W/mK").when(has_insulation);
}
