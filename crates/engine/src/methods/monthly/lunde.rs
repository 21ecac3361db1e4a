//! Lunde (1979): each month's hours, binned by the irradiance on the collectors.

use super::balance::Field;
use super::mean_day::Array;
use crate::calendar::hours_of;
use crate::collector::Collector;
use crate::conditions::Conditions;

/// Guadalfajara et al. (2014), Table 5: below 2 W/m² it is night, and the bins are 80 W/m² wide.
const NIGHT_W_M2: f64 = 2.0;
const BIN_W_M2: f64 = 80.0;
const BINS: usize = 15;

/// The hours of one range of irradiance, and their means.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Bin {
    pub hours: f64,
    pub plane_w_m2: f64,
    pub absorbed_w_m2: f64,
    pub air_c: f64,
}

/// What the bins in which the collectors gain heat add up to.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Operation {
    pub hours: f64,
    pub irradiation_kwh_m2: f64,
    pub collected_kwh_m2: f64,
}

pub fn operation(bins: &[Bin], collector: &Collector, store_c: f64) -> Operation {
    let mut sum = Operation::default();
    for bin in bins {
        let output_w_m2 = collector.output_w_m2(bin.absorbed_w_m2, store_c - bin.air_c);
        if output_w_m2 > 0.0 {
            sum.hours += bin.hours;
            sum.irradiation_kwh_m2 += bin.hours * bin.plane_w_m2 / 1000.0;
            sum.collected_kwh_m2 += bin.hours * output_w_m2 / 1000.0;
        }
    }
    sum
}

pub struct BinnedYear {
    bins: [[Bin; BINS]; 12],
    irradiation_kwh_m2: [f64; 12],
    collector: Collector,
}

impl BinnedYear {
    pub fn new(conditions: &Conditions, array: Array) -> Self {
        let (mut bins, mut irradiation_kwh_m2) = ([[Bin::default(); BINS]; 12], [0.0; 12]);
        // Binning by what is absorbed is the same for a plate, and keeps a trough's dull hours apart.
        let width_w_m2 = BIN_W_M2 * array.collector.eta0_hemispherical();
        for month in 0..12 {
            for hour in hours_of(month) {
                let (plane_w_m2, absorbed_w_m2) = array.light_w_m2(&conditions.skies[hour]);
                irradiation_kwh_m2[month] += plane_w_m2 / 1000.0;
                if plane_w_m2 >= NIGHT_W_M2 {
                    let bin = &mut bins[month][((absorbed_w_m2 / width_w_m2) as usize).min(BINS - 1)];
                    bin.hours += 1.0;
                    bin.plane_w_m2 += (plane_w_m2 - bin.plane_w_m2) / bin.hours;
                    bin.absorbed_w_m2 += (absorbed_w_m2 - bin.absorbed_w_m2) / bin.hours;
                    bin.air_c += (conditions.weather().temperature_c[hour] - bin.air_c) / bin.hours;
                }
            }
        }
        Self { bins, irradiation_kwh_m2, collector: *array.collector }
    }

    pub fn operation(&self, month: usize, store_c: f64) -> Operation {
        operation(&self.bins[month], &self.collector, store_c)
    }
}

impl Field for BinnedYear {
    fn irradiation_kwh_m2(&self, month: usize) -> f64 {
        self.irradiation_kwh_m2[month]
    }

    fn collected_kwh_m2(&self, month: usize, store_c: f64) -> f64 {
        self.operation(month, store_c).collected_kwh_m2
    }
}
