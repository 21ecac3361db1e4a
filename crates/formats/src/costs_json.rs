//! The cost keys of a result.

use serde_json::{Value, json};
use sunkeep_engine::economics::Appraisal;

pub fn costs_json(costs: &Appraisal) -> Value {
    json!({
        "investment_eur": costs.investment_eur.central,
        "investment_min_eur": costs.investment_eur.low,
        "investment_max_eur": costs.investment_eur.high,
        "lcoh_eur_mwh": costs.lcoh_eur_mwh.map(|price| price.central),
        "lcoh_min_eur_mwh": costs.lcoh_eur_mwh.map(|price| price.low),
        "lcoh_max_eur_mwh": costs.lcoh_eur_mwh.map(|price| price.high),
    })
}
