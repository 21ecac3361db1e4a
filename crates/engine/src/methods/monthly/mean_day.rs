//! A month's mean day on the collector plane, under an isotropic sky.

use std::f64::consts::TAU;

use crate::collector::{Collector, Mounting};
use crate::project::SkyModel;
use crate::sun::Sky;
use crate::weather::{Light, MonthlyClimate, SolarDay, daily_temperature_wave};

/// The share of the sun's light that a mean day's beam can have. It binds only near the polar night,
/// where the correlations would put a low sun's whole irradiation into its beam.
const MOST_BEAM_SHARE: f64 = 0.7;

/// One hour of true solar time.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Hour {
    pub plane_w_m2: f64,
    pub absorbed_w_m2: f64,
    pub air_c: f64,
}

/// Collectors on their mounting, and the ground before them.
#[derive(Clone, Copy)]
pub struct Array<'a> {
    pub collector: &'a Collector,
    pub mounting: Mounting,
    pub albedo: f64,
}

impl Array<'_> {
    /// The light on the aperture, and what the steady-state equation absorbs of it.
    pub fn light_w_m2(&self, sky: &Sky) -> (f64, f64) {
        let (normal, incidence) = self.mounting.aim(sky.sun);
        let light = sky.on_plane(normal, self.albedo);
        (light.total_w_m2(), self.collector.absorbed_steady_w_m2(light, incidence))
    }
}

fn hour_angle(hour: usize) -> f64 {
    TAU * (hour as f64 - 11.5) / 24.0
}

/// The paper takes the hourly shares as they come, and they add up to within 2 % of 1. On very
/// short and very long days they do not, so there we scale them to that limit.
fn hourly_shares(share_at: &dyn Fn(f64) -> f64) -> [f64; 24] {
    let shares: [f64; 24] = std::array::from_fn(|hour| share_at(hour_angle(hour)));
    let sum: f64 = shares.iter().sum();
    if sum > 0.0 {
        shares.map(|share| share * sum.clamp(0.98, 1.02) / sum)
    } else {
        std::array::from_fn(|hour| if matches!(hour, 11 | 12) { 0.5 } else { 0.0 })
    }
}

pub fn mean_day(climate: &MonthlyClimate, array: Array, month: usize) -> [Hour; 24] {
    let day = SolarDay::mean_of(climate.place.latitude_deg, month);
    let global = hourly_shares(&|angle| day.global_share(angle));
    let diffuse = hourly_shares(&|angle| day.diffuse_share(angle));
    let (diffuse_kwh_m2, range_k) = (climate.diffuse_kwh_m2_day(month), climate.daily_range_k(month));
    std::array::from_fn(|hour| {
        let sun = day.sun(hour_angle(hour));
        let ghi_w_m2 = 1000.0 * climate.ghi_kwh_m2_day[month] * global[hour];
        let beam_w_m2 = ghi_w_m2 - 1000.0 * diffuse_kwh_m2 * diffuse[hour];
        let dni_w_m2 = if sun.up > 0.0 {
            (beam_w_m2 / sun.up).clamp(0.0, MOST_BEAM_SHARE * day.normal_w_m2)
        } else {
            0.0
        };
        let light = Light { ghi_w_m2, dni_w_m2, dhi_w_m2: ghi_w_m2 - dni_w_m2 * sun.up };
        let (plane_w_m2, absorbed_w_m2) =
            array.light_w_m2(&Sky::new(SkyModel::Isotropic, sun, light, day.normal_w_m2));
        let air_c = climate.temperature_c[month] + range_k * daily_temperature_wave(hour as f64 + 0.5);
        Hour { plane_w_m2, absorbed_w_m2, air_c }
    })
}
