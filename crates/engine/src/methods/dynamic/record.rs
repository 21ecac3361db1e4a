//! A full run: the months, hours and traces beside the years.

use super::moments::Moment;
use super::plant::{Plant, Step};
use super::tally::Tally;
use super::years::{Watch, run_years};
use super::{Detail, Simulator, Sizes, Traces};
use crate::calendar::{DAYS, Day, HOURS};
use crate::methods::{self, Progress};
use crate::outcome::{Answer, Flows, Hourly, Period, Series};
use crate::store::{Shape, WATER_KWH_PER_M3_K};

/// The hourly file's columns beyond the common ones, in the order of [`Hour::more`].
const MORE_KEYS: [&str; 11] = [
    "direct_kw",
    "charged_kw",
    "discharged_kw",
    "heat_pump_source_kw",
    "heat_pump_electricity_kw",
    "pump_electricity_kw",
    "unmet_kw",
    "store_top_c",
    "store_bottom_c",
    "buffer_top_c",
    "room_c",
];

#[derive(Clone, Copy, Default)]
struct Hour {
    flows: Flows,
    heat_kwh: f64,
    store_c: Option<(f64, f64)>,
    buffer_c: Option<f64>,
    room_c: Option<f64>,
}

impl Hour {
    /// `None` for a part that the plant lacks.
    fn more(&self) -> [Option<f64>; MORE_KEYS.len()] {
        let (flows, kw) = (&self.flows, |energy_mwh: f64| Some(energy_mwh * 1000.0));
        [
            kw(flows.direct_mwh),
            kw(flows.charged_mwh),
            kw(flows.discharged_mwh),
            kw(flows.heat_pump_source_mwh),
            kw(flows.heat_pump_electricity_mwh),
            kw(flows.pump_electricity_mwh),
            kw(flows.unmet_mwh),
            self.store_c.map(|(top_c, _)| top_c),
            self.store_c.map(|(_, bottom_c)| bottom_c),
            self.buffer_c,
            self.room_c,
        ]
    }
}

/// Any year may prove the last, so each overwrites the hours and months of the one before.
struct Recorder<'a> {
    simulator: &'a Simulator,
    hours: Vec<Hour>,
    /// The flows and the steps of the hour so far.
    open: (Flows, usize),
    months: [Period; 12],
    midnight_kwh: f64,
    temperatures_c: Vec<f32>,
}

impl Watch for Recorder<'_> {
    fn begin_year(&mut self, plant: &Plant) {
        self.months = Default::default();
        self.midnight_kwh = plant.heat_kwh();
    }

    #[inline]
    fn step(&mut self, plant: &Plant, now: &Moment, step: &Step) {
        self.open.0 += step.flows;
        self.open.1 += 1;
        if self.open.1 == self.simulator.steps_an_hour {
            self.hours[now.hour] = Hour {
                flows: std::mem::take(&mut self.open).0,
                heat_kwh: plant.heat_kwh(),
                store_c: plant.store.as_ref().map(|store| (store.top_c(), store.bottom_c())),
                buffer_c: plant.buffer.as_ref().map(|buffer| buffer.tank.top_c()),
                room_c: self.simulator.building.as_ref().map(|_| plant.room_c),
            };
        }
    }

    fn end_day(&mut self, plant: &Plant, day: usize, tally: &Tally) {
        let month_of = |day: usize| Day(day % DAYS).month_and_day().0 - 1;
        let month = &mut self.months[month_of(day)];
        month.flows += self.hours[day * 24..day * 24 + 24].iter().map(|hour| hour.flows).sum();
        month.flows.stored_change_mwh +=
            (tally.heat_kwh - std::mem::replace(&mut self.midnight_kwh, tally.heat_kwh)) / 1000.0;
        if month_of(day + 1) != month_of(day) {
            (month.stored_mwh, month.store_temperature_c) = (tally.heat_kwh / 1000.0, tally.store_mean_c);
        }
        if let Some(store) = &plant.store {
            self.temperatures_c
                .extend(store.water.bands_c(store.shell.band_volumes_m3()).map(|band_c| band_c as f32));
        }
    }
}

fn hourly(hours: &[Hour], empty_kwh: f64) -> Hourly {
    let power_kw =
        |energy_mwh: fn(&Flows) -> f64| hours.iter().map(|hour| energy_mwh(&hour.flows) * 1000.0).collect();
    let column = |(index, key): (usize, &str)| {
        let values: Option<_> = hours.iter().map(|hour| hour.more()[index]).collect();
        Some(Series { key: key.into(), values: values? })
    };
    Hourly {
        collected_kw: power_kw(|flows| flows.collected_mwh),
        demand_kw: power_kw(|flows| flows.demand_mwh),
        auxiliary_kw: power_kw(|flows| flows.auxiliary_mwh),
        stored_kwh: hours.iter().map(|hour| hour.heat_kwh - empty_kwh).collect(),
        rejected_kw: power_kw(|flows| flows.rejected_mwh),
        more: MORE_KEYS.into_iter().enumerate().filter_map(column).collect(),
    }
}

pub(super) fn answer(simulator: &Simulator, sizes: Sizes, progress: Progress) -> Answer {
    let project = &simulator.project;
    let mut recorder = Recorder {
        simulator,
        hours: vec![Hour::default(); HOURS],
        open: Default::default(),
        months: Default::default(),
        midnight_kwh: 0.0,
        temperatures_c: Vec::new(),
    };
    let years = run_years(simulator, sizes, &mut recorder, progress);

    // Stored heat counts from the empty store, or from the lowest that it falls to if that is less.
    let at_empty_kwh =
        (sizes.volume_m3 + project.buffer.volume_m3) * WATER_KWH_PER_M3_K * simulator.empty_c();
    let contents_kwh = recorder
        .hours
        .iter()
        .map(|hour| hour.heat_kwh)
        .chain(years.tallies.iter().map(|tally| tally.heat_kwh));
    let empty_kwh = contents_kwh.fold(at_empty_kwh, f64::min);
    let period = |tally: &Tally| Period {
        flows: tally.flows,
        stored_mwh: (tally.heat_kwh - empty_kwh) / 1000.0,
        store_temperature_c: tally.store_mean_c,
    };
    let shape =
        (!recorder.temperatures_c.is_empty()).then(|| Shape::of_store(&project.store, sizes.volume_m3));
    let detail = Detail {
        step_min: 60 / simulator.steps_an_hour,
        settled: years.settled,
        store_height_m: shape.map_or(0.0, |shape| shape.height_m),
        store_lid_m2: shape.map_or(0.0, |shape| shape.lid_m2()),
        buffer_m3: project.buffer.volume_m3,
        last_year: years.last().indicators(simulator, sizes.area_m2),
        years: years.tallies.iter().map(|tally| tally.indicators(simulator, sizes.area_m2)).collect(),
        traces: Traces {
            heights_m: shape.map_or_else(Vec::new, |shape| shape.band_heights_m().to_vec()),
            first_day: project.simulation.start.0,
            temperatures_c: recorder.temperatures_c,
        },
    };
    Answer {
        plant: simulator.plant(sizes),
        year: years.last().flows,
        months: recorder
            .months
            .map(|month| Period { stored_mwh: month.stored_mwh - empty_kwh / 1000.0, ..month })
            .to_vec(),
        years: years.tallies.iter().map(period).collect(),
        hourly: Some(hourly(&recorder.hours, empty_kwh)),
        warnings: super::warnings::warnings(simulator, sizes, &years),
        detail: methods::Detail::Dynamic(Box::new(detail)),
    }
}
