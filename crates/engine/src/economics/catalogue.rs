//! Figures from the Danish Energy Agency's technology catalogues, in euros of 2015; the pit's in
//! euros of 2020. Those that do not depend on a choice are the defaults of the inputs.

use crate::project::{Costs, Fuel, HeatPumpKind, StoreKind};

/// Our assumption, like the fuel prices below: the catalogues price no energy.
const ELECTRICITY_EUR_MWH: f64 = 100.0;
/// The catalogue's field formula holds up to this gross area.
pub const LARGEST_DEA_FIELD_M2: f64 = 50_000.0;

pub fn electricity_eur_mwh(costs: &Costs) -> f64 {
    costs.electricity_eur_mwh.unwrap_or(ELECTRICITY_EUR_MWH * costs.price_index)
}

/// A boiler and its fuel, at the project's price level.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Boiler {
    pub price_eur_kw: f64,
    pub upkeep_eur_kw: f64,
    pub running_eur_mwh: f64,
    pub efficiency: f64,
    pub life_years: usize,
    pub fuel_eur_mwh: f64,
    pub fuel_rise: f64,
    pub co2_kg_mwh: f64,
}

impl Boiler {
    /// Sheets 44, 09a (small), 09b, 09c and 41, for 2020. Gas emits 56.1 t/TJ by the IPCC's default.
    pub fn new(costs: &Costs) -> Self {
        let [price, upkeep, running, efficiency, fuel, co2] = match costs.fuel {
            Fuel::Gas => [60.0, 1.95, 1.1, 1.03, 45.0, 202.0],
            Fuel::WoodChips => [690.0, 32.5, 2.72, 1.14, 28.0, 0.0],
            Fuel::WoodPellets => [715.0, 32.7, 1.96, 1.012, 40.0, 0.0],
            Fuel::Straw => [875.0, 50.8, 2.11, 1.032, 24.0, 0.0],
            Fuel::Electricity => [150.0, 1.07, 0.9, 0.99, 0.0, 0.0],
        };
        let (index, is_electric) = (costs.price_index, costs.fuel == Fuel::Electricity);
        let (fuel_eur_mwh, fuel_rise, co2_kg_mwh) = if is_electric {
            (electricity_eur_mwh(costs), costs.electricity_rise, costs.electricity_co2_kg_mwh)
        } else {
            (
                costs.fuel_eur_mwh.unwrap_or(fuel * index),
                costs.fuel_rise,
                costs.fuel_co2_kg_mwh.unwrap_or(co2),
            )
        };
        Self {
            price_eur_kw: costs.boiler_eur_kw.unwrap_or(price * index),
            upkeep_eur_kw: costs.boiler_upkeep_eur_kw.unwrap_or(upkeep) * index,
            running_eur_mwh: costs.boiler_running_eur_mwh.unwrap_or(running) * index,
            efficiency: costs.boiler_efficiency.unwrap_or(efficiency),
            life_years: costs.boiler_life_years.unwrap_or(if is_electric { 20 } else { 25 }),
            fuel_eur_mwh,
            fuel_rise,
            co2_kg_mwh,
        }
    }
}

/// The volume of the catalogue's example, sheets 140 and 141.
pub fn example_store_m3(kind: StoreKind) -> f64 {
    if kind == StoreKind::Pit { 70_000.0 } else { 3000.0 }
}

/// The example's yearly upkeep over its volume. The pit's is the 28 000 € of the sheet's footnote,
/// since its table is misprinted; the tank's is 8.81 € for each of 175 MWh.
pub fn store_upkeep_eur_m3(costs: &Costs, kind: StoreKind) -> f64 {
    let example_eur = if kind == StoreKind::Pit { 28_000.0 } else { 8.81 * 175.0 };
    costs.store_upkeep_eur_m3.unwrap_or(example_eur / example_store_m3(kind)) * costs.price_index
}

pub fn store_life_years(costs: &Costs, kind: StoreKind) -> usize {
    costs.store_life_years.unwrap_or(if kind == StoreKind::Pit { 30 } else { 40 })
}

/// Sheet 40, per kilowatt of output. An absorption machine's output is counted without its drive
/// heat. Compression is the excess-heat type at 1, 3 and 10 MW, interpolated in the size's logarithm.
pub fn heat_pump_eur_kw(kind: HeatPumpKind, output_kw: f64) -> f64 {
    if kind != HeatPumpKind::Compression {
        return 564.0;
    }
    let passed =
        |from_kw: f64, to_kw: f64| (output_kw.clamp(from_kw, to_kw) / from_kw).ln() / (to_kw / from_kw).ln();
    1236.8 + (856.25 - 1236.8) * passed(1000.0, 3000.0) + (665.97 - 856.25) * passed(3000.0, 10_000.0)
}

pub fn heat_pump_running_eur_mwh(costs: &Costs, kind: HeatPumpKind) -> f64 {
    let listed = if kind == HeatPumpKind::Compression { 2.69 } else { 0.982 };
    costs.heat_pump_running_eur_mwh.unwrap_or(listed) * costs.price_index
}
