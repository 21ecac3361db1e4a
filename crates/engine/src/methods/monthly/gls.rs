//! Guadalfajara, Lozano and Serra: a typical day each month, with flow rate and heat exchanger.

use super::balance::Field;
use super::mean_day::{Array, Hour, mean_day};
use crate::calendar::DAYS_IN_MONTH;
use crate::collector::Collector;
use crate::project;
use crate::weather::MonthlyClimate;

/// The collectors and the heat exchanger between them and the store.
pub struct SolarLoop {
    collector: Collector,
    /// How much warmer than the store the collectors' mean is, for each W/m² that they yield.
    rise_m2_k_w: f64,
}

impl SolarLoop {
    pub fn new(collector: &Collector, field: &project::Field) -> Self {
        let flow_w_m2_k = field.flow_kg_h_m2 / 3600.0 * field.fluid_j_kg_k;
        Self { collector: *collector, rise_m2_k_w: (1.0 / field.exchanger_effectiveness - 0.5) / flow_w_m2_k }
    }

    /// The efficiency equation at the temperature that its own output causes: a quadratic.
    pub fn output_w_m2(&self, hour: Hour, store_c: f64) -> f64 {
        let Self { collector, rise_m2_k_w } = self;
        let lossless_k = store_c - hour.air_c + rise_m2_k_w * hour.absorbed_w_m2;
        let linear = 1.0 + rise_m2_k_w * collector.a1_w_m2_k;
        let curved = 4.0 * rise_m2_k_w * collector.a2_w_m2_k2 * lossless_k.abs();
        let excess_k = 2.0 * lossless_k / (linear + (linear * linear + curved).sqrt());
        collector.output_w_m2(hour.absorbed_w_m2, excess_k)
    }
}

pub struct TypicalDays {
    days: Vec<[Hour; 24]>,
    solar_loop: SolarLoop,
}

impl TypicalDays {
    pub fn new(climate: &MonthlyClimate, array: Array, field: &project::Field) -> Self {
        Self {
            days: (0..12).map(|month| mean_day(climate, array, month)).collect(),
            solar_loop: SolarLoop::new(array.collector, field),
        }
    }

    /// The 24 hours of a month's day, as in the paper's Table 8.
    pub fn hours_w_m2(&self, month: usize, store_c: f64) -> impl Iterator<Item = f64> {
        let output = move |&hour: &Hour| {
            if hour.absorbed_w_m2 > 0.0 { self.solar_loop.output_w_m2(hour, store_c) } else { 0.0 }
        };
        self.days[month].iter().map(output)
    }
}

impl Field for TypicalDays {
    fn irradiation_kwh_m2(&self, month: usize) -> f64 {
        self.days[month].iter().map(|hour| hour.plane_w_m2).sum::<f64>() / 1000.0
            * DAYS_IN_MONTH[month] as f64
    }

    fn collected_kwh_m2(&self, month: usize, store_c: f64) -> f64 {
        self.hours_w_m2(month, store_c).sum::<f64>() / 1000.0 * DAYS_IN_MONTH[month] as f64
    }
}
