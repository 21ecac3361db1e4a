//! What a plant costs, and the price of its heat.

mod hiris;

use serde::{Deserialize, Serialize};

pub use hiris::*;

use crate::Result;
use crate::conditions::Conditions;
use crate::outcome::{Answer, Range};
use crate::project::Project;

/// A figure at central costs, and at the low and high ones.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub struct Band {
    pub low: f64,
    pub central: f64,
    pub high: f64,
}

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Appraisal {
    pub investment_eur: Band,
    /// Levelised cost of the solar heat; `None` if the plant delivers none.
    pub lcoh_eur_mwh: Option<Band>,
}

/// Prices a method's answer, adding to its warnings.
pub fn appraise(_project: &Project, _conditions: &Conditions, answer: &mut Answer) -> Result<Appraisal> {
    let plant = answer.plant;
    let area_m2 = plant.area_range_m2.unwrap_or(Range::new(plant.area_m2, plant.area_m2));
    let volume_m3 = plant.volume_range_m3.unwrap_or(Range::new(plant.volume_m3, plant.volume_m3));
    answer.warnings.extend(hiris_cost_warnings(area_m2, volume_m3));
    let band = hiris_investment_eur(area_m2, volume_m3);
    Ok(Appraisal {
        investment_eur: Band { low: band.min, central: band.middle(), high: band.max },
        lcoh_eur_mwh: None,
    })
}
