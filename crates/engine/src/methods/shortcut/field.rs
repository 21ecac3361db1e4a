//! The field's power with the fluid held at the mean of supply and return, whatever the store does.

use crate::Result;
use crate::calendar::mean;
use crate::collector::{Mounting, PipeConductance};
use crate::conditions::Conditions;
use crate::demand::Load;
use crate::project::{DemandSource, Project};

/// An hour with less than this share of the mean load has no flow to speak of.
const IDLE_SHARE: f64 = 0.02;

/// The load with the temperatures at which the field must work. Heat collected while the network is
/// idle is for later, so it takes those of the year's heat, not what the still pipes read. So does all
/// heat for a building, whose curve falls to room temperature in mild weather.
fn working_load(project: &Project, load: &Load) -> Load {
    let (supply_c, return_c) = load.mean_temperatures_c(&load.power_kw);
    let is_building = project.demand.source == DemandSource::Building;
    let idle_kw = IDLE_SHARE * mean(&load.power_kw);
    let mut working = load.clone();
    for hour in (0..load.power_kw.len()).filter(|&hour| is_building || load.power_kw[hour] < idle_kw) {
        (working.supply_c[hour], working.return_c[hour]) = (supply_c, return_c);
    }
    working
}

/// What a field of any area yields in each hour.
#[derive(Debug, Clone, PartialEq)]
pub struct FieldYear {
    pub light_kw_m2: Vec<f64>,
    pub output_kw_m2: Vec<f64>,
    /// What the pipes lose if the field runs. It does not depend on the area.
    pub pipe_loss_kw: Vec<f64>,
    /// Supply and return, averaged over the heat that the field yields.
    pub temperatures_c: (f64, f64),
}

impl FieldYear {
    /// Feierl et al. (2020), "Simplification".
    pub fn new(project: &Project, conditions: &Conditions) -> Result<Self> {
        let (collector, weather, load) =
            (&conditions.collector, conditions.weather(), working_load(project, &conditions.load));
        let mounting = Mounting::of_field(&project.field, collector.kind, conditions.latitude_deg());
        let pipes = PipeConductance::new(&project.pipes)?;
        let soil_c = weather.mean_temperature_c();
        let zeros = || vec![0.0; conditions.skies.len()];
        let mut year = Self {
            light_kw_m2: zeros(),
            output_kw_m2: zeros(),
            pipe_loss_kw: zeros(),
            temperatures_c: (0.0, 0.0),
        };
        for (hour, sky) in conditions.skies.iter().enumerate() {
            let (normal, incidence) = mounting.aim(sky.sun);
            let light = sky.on_plane(normal, project.site.albedo);
            let absorbed_w_m2 = if project.field.angle_modifier {
                collector.absorbed_w_m2(light.beam_w_m2, light.diffuse_w_m2(), incidence)
            } else {
                collector.absorbed_steady_w_m2(light, incidence)
            };
            let (fluid_c, air_c) =
                (0.5 * (load.supply_c[hour] + load.return_c[hour]), weather.temperature_c[hour]);
            year.light_kw_m2[hour] = light.total_w_m2() / 1000.0;
            year.output_kw_m2[hour] = collector.output_w_m2(absorbed_w_m2, fluid_c - air_c) / 1000.0;
            year.pipe_loss_kw[hour] = pipes.loss_w(fluid_c, air_c, soil_c).max(0.0) / 1000.0;
        }
        year.temperatures_c = load.mean_temperatures_c(&year.output_kw_m2);
        Ok(year)
    }

    pub fn yield_kwh_m2(&self) -> f64 {
        self.output_kw_m2.iter().sum()
    }

    /// Each hour's heat at the plant. The pump stays off when the pipes would lose it all.
    pub fn collected_kw(&self, area_m2: f64) -> impl Iterator<Item = f64> {
        self.output_kw_m2
            .iter()
            .zip(&self.pipe_loss_kw)
            .map(move |(output, loss)| (area_m2 * output - loss).max(0.0))
    }

    /// The area that brings `energy_kwh` to the plant in a year. The yield must be above zero.
    pub fn area_m2(&self, energy_kwh: f64) -> f64 {
        let yield_kwh_m2 = self.yield_kwh_m2();
        let without_pipes_m2 = energy_kwh / yield_kwh_m2;
        let worst_m2 = (energy_kwh + self.pipe_loss_kw.iter().sum::<f64>()) / yield_kwh_m2;
        let shortfall_kwh = |area_m2: f64| self.collected_kw(area_m2).sum::<f64>() - energy_kwh;
        crate::solve::root(shortfall_kwh, without_pipes_m2, worst_m2, 1e-12 * energy_kwh).unwrap_or(worst_m2)
    }
}
