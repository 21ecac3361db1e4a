use super::{input, inputs};

inputs! {
    Costs, costs, "Costs", |_| true;
    currency: String = "€".into(), input("Currency label", "A label only: no price is converted.");
}

inputs! {
    /// What the site allows.
    Limits, limits, "Limits", |_| true;
    land_m2: Option<f64> = None,
        input("Land available", "For the collector field. Leave empty if there is no limit.").range(1.0, 1e9, "m²");
}
