use super::{Project, choices, input, inputs};

choices! {
    HeatPumpKind {
        None = "none", "None";
        Absorption = "absorption", "Absorption";
        Compression = "compression", "Compression";
    }
}

fn is_fitted(project: &Project) -> bool {
    project.heat_pump.kind != HeatPumpKind::None
}

inputs! {
    /// A heat pump that cools the store below the network's return.
    HeatPump, heat_pump, "Heat pump", Project::models_hours;
    kind: HeatPumpKind = HeatPumpKind::None,
        input("Heat pump", "Cools the store below the return temperature, so a smaller store will do.").main();
    capacity_kw: Option<f64> = None,
        input("Capacity", "Heat taken from the store. Leave empty for the smallest that empties it once a year.")
            .range(0.0, 1e7, "kW").main().when(|project| is_fitted(project) && project.is_rated());
    cooling_k: f64 = 30.0,
        input("Cooling below the return", "The depth of the store's cold zone.").range(1.0, 80.0, "K").when(is_fitted);
    absorption_cop: f64 = 1.7,
        input("Absorption COP", "Heat delivered per unit of drive heat. 1.7 takes 0.7 from the store.")
            .range(1.05, 2.5, "").when(|project| project.heat_pump.kind == HeatPumpKind::Absorption);
    compression_cop: f64 = 4.0,
        input("Compression COP", "Heat delivered per unit of electricity.")
            .range(1.5, 12.0, "").when(|project| project.heat_pump.kind == HeatPumpKind::Compression);
}
