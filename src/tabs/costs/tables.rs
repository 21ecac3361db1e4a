//! The costs and their sources as rows of text.

use sunkeep_engine::Project;
use sunkeep_engine::economics::{Band, FieldKind, catalogue, payback_years};
use sunkeep_engine::figures::{fixed, percent, significant};
use sunkeep_engine::project::{CostSet, Fuel, HeatPumpKind, StoreKind, find_input};

use crate::state::Computed;

/// The results at low, central and high costs.
pub fn statement(computed: &Computed) -> Vec<Vec<String>> {
    let (costs, project) = (&computed.outcome.costs, &computed.project);
    let row = |label: &str, cells: [String; 3]| {
        [label.replace('¤', &project.costs.currency)].into_iter().chain(cells).collect::<Vec<_>>()
    };
    let banded = |label: &str, band: Option<Band>| {
        let band = band.filter(|band| *band != Band::default())?;
        Some(row(label, [band.low, band.central, band.high].map(|value| significant(value, 3))))
    };
    let alike = |value: f64| Some(Band::from([value; 3]));
    let years = |years: Option<f64>| {
        years.map_or(format!("over {}", project.costs.period_years), |years| fixed(years, 1))
    };
    let payback = |label: &str, rate: f64| {
        Some(row(label, costs.cash_flows.each_ref().map(|flow| years(payback_years(flow, rate)))))
    };
    let rows = [
        Some(row("Costs", ["Low", "Central", "High"].map(String::from))),
        banded("Field, ¤", Some(costs.parts.field_eur)),
        banded("Store, ¤", Some(costs.parts.store_eur)),
        banded("Heat pump, ¤", Some(costs.parts.heat_pump_eur)),
        banded("Land, ¤", alike(costs.parts.land_eur)),
        banded("Investment before subsidy, ¤", Some(costs.investment_eur)),
        banded("Solar heat, ¤/MWh", costs.lcoh_eur_mwh),
        banded("All heat, ¤/MWh", Some(costs.all_heat_eur_mwh)),
        banded("Boiler alone, ¤/MWh", alike(costs.boiler_alone_eur_mwh)),
        banded("Net present value, ¤", Some(costs.npv_eur)),
        payback("Payback, years", 0.0),
        payback("Discounted payback, years", project.costs.discount_rate),
        banded("CO₂ saved, t a year", alike(costs.co2_saved_t)),
        banded("Cost of the CO₂ saved, ¤/t", costs.co2_cost_eur_t),
    ];
    rows.into_iter().flatten().collect()
}

pub fn basis(computed: &Computed) -> String {
    let (outcome, costs) = (&computed.outcome, &computed.project.costs);
    let level = if costs.price_index == 1.0 {
        " Listed prices are not brought up to date: set the price index for that."
    } else {
        ""
    };
    format!(
        "Energy: {}. Prices: {}.{level} Heat prices are levelised over {} years at {} above inflation. Solar heat pays \
         where it costs less than the {} {}/MWh that it spares the boiler. Payback leaves out the residual value.",
        outcome.method.label(),
        outcome.costs.price_basis,
        costs.period_years,
        percent(costs.discount_rate, 1),
        significant(outcome.costs.avoided_eur_mwh, 3),
        costs.currency,
    )
}

/// `source`, unless the user has changed one of these inputs of the group `costs`.
fn credit(project: &Project, standard: &Project, names: &str, source: &str) -> String {
    let is_changed = |name: &str| {
        find_input(&format!("costs.{name}")).is_ok_and(|input| input.get(project) != input.get(standard))
    };
    match names.split(' ').filter(|name| is_changed(name)).count() {
        0 => source.into(),
        changed if changed == names.split(' ').count() => "Your figure".into(),
        _ => format!("{source}, with your changes"),
    }
}

/// Each figure that the result stands on, at the project's price level.
pub fn sources(computed: &Computed) -> Vec<Vec<String>> {
    const HIRIS: &str = "Hiris, Pop and Balan (2022), prices of 2012";
    const DEA: &str = "Danish Energy Agency, prices of 2015";
    const OURS: &str = "Our assumption";
    let (project, plant, parts) = (&computed.project, &computed.outcome.plant, &computed.outcome.costs.parts);
    let (costs, kind, standard) = (&project.costs, project.store.kind, Project::default());
    let (boiler, index) = (catalogue::Boiler::new(costs), costs.price_index);
    let store_dea = if kind == StoreKind::Pit { "Danish Energy Agency, prices of 2020" } else { DEA };
    let plates_share = FieldKind::FlatPlate.share(project);
    let field = match costs.set {
        _ if plates_share == 0.0 => ("tubes_eur_m2 trough_eur_m2 tower_eur_m2", OURS),
        _ if costs.field_eur_m2.is_some() => ("field_eur_m2", ""),
        CostSet::Hiris => ("field_low_eur_m2 field_high_eur_m2", HIRIS),
        CostSet::Dea => ("field_base_eur field_gross_eur_m2", DEA),
    };
    let store = match costs.set {
        _ if costs.store_eur_m3.is_some() => ("store_eur_m3", ""),
        CostSet::Hiris => ("store_low_eur_m3 store_high_eur_m3", HIRIS),
        CostSet::Dea if kind == StoreKind::Pit => ("pit_base_eur pit_eur_m3", store_dea),
        CostSet::Dea => ("tank_factor_eur tank_exponent", DEA),
    };
    let mut rows = vec![["Item", "Figure", "Source"].map(String::from).to_vec()];
    let mut add = |label: &str, pattern: &str, numbers: &[f64], (names, source): (&str, &str)| {
        let text = numbers.iter().fold(pattern.to_owned(), |text, &number| {
            let shown = significant(number, 3);
            text.replacen(
                '#',
                if shown.contains('.') { shown.trim_end_matches('0').trim_end_matches('.') } else { &shown },
                1,
            )
        });
        if numbers.iter().all(|number| number.is_finite()) {
            rows.push(vec![
                label.into(),
                text.replace('¤', &costs.currency),
                credit(project, &standard, names, source),
            ]);
        }
    };
    let field_label = if plates_share > 0.0 && plates_share < 1.0 {
        "Fields (all but flat plates: our assumption)"
    } else {
        "Field"
    };
    add(field_label, "# ¤/m²", &[parts.field_eur.central / plant.area_m2], field);
    add("Store", "# ¤/m³", &[parts.store_eur.central / plant.volume_m3], store);
    if plant.heat_pump != HeatPumpKind::None {
        add(
            "Heat pump",
            "# ¤/kW from the store",
            &[parts.heat_pump_eur.central / plant.heat_pump_kw],
            ("heat_pump_eur_kw", DEA),
        );
    }
    let lives = [costs.field_life_years, catalogue::store_life_years(costs, kind)].map(|years| years as f64);
    add(
        "Life of field and store",
        "# and # years",
        &lives,
        ("field_life_years store_life_years", "Danish Energy Agency"),
    );
    add("Field upkeep", "# ¤/m² a year", &[costs.field_upkeep_eur_m2 * index], ("field_upkeep_eur_m2", DEA));
    add(
        "Store upkeep",
        "# ¤/m³ a year",
        &[catalogue::store_upkeep_eur_m3(costs, kind)],
        ("store_upkeep_eur_m3", store_dea),
    );
    add(
        "Insurance and administration",
        "# % a year",
        &[100.0 * costs.overhead_share],
        ("overhead_share", OURS),
    );
    add("Boiler", "# ¤/kW", &[boiler.price_eur_kw], ("boiler_eur_kw", DEA));
    let upkeep = [boiler.upkeep_eur_kw, boiler.running_eur_mwh];
    add(
        "Boiler upkeep",
        "# ¤/kW a year, # ¤/MWh",
        &upkeep,
        ("boiler_upkeep_eur_kw boiler_running_eur_mwh", DEA),
    );
    add(
        "Boiler efficiency",
        "# %",
        &[100.0 * boiler.efficiency],
        ("boiler_efficiency", "Danish Energy Agency"),
    );
    if costs.fuel != Fuel::Electricity {
        add(costs.fuel.label(), "# ¤/MWh", &[boiler.fuel_eur_mwh], ("fuel_eur_mwh", OURS));
        let source = if costs.fuel == Fuel::Gas { "IPCC (2006)" } else { "Counted as renewable" };
        add("CO₂ of the fuel", "# kg/MWh", &[boiler.co2_kg_mwh], ("fuel_co2_kg_mwh", source));
    }
    add("Electricity", "# ¤/MWh", &[catalogue::electricity_eur_mwh(costs)], ("electricity_eur_mwh", OURS));
    add("CO₂ of electricity", "# kg/MWh", &[costs.electricity_co2_kg_mwh], ("electricity_co2_kg_mwh", OURS));
    rows
}
