//! Books the periodic year of a plant whose sizes are known.

use super::{Detail, Model};
use crate::calendar::{hours_of, peak};
use crate::methods;
use crate::outcome::{Answer, Flows, Hourly, Period, Plant, Series};
use crate::project::HeatPumpKind;

pub fn rate(model: &Model, plant: Plant) -> Answer {
    let year = model.year(plant.area_m2);
    let store = model.accumulator(plant.volume_m3, plant.heat_pump_kw);
    // A store of finite size always has a periodic year.
    let mut content_kwh = store.periodic_start_kwh(&year).unwrap_or(0.0);
    let drive_per_source = if model.has_heat_pump() { 1.0 / model.source_share - 1.0 } else { 0.0 };
    let is_electric = model.heat_pump == HeatPumpKind::Compression;

    let mut hourly = Hourly {
        collected_kw: model.field.collected_kw(plant.area_m2).collect(),
        demand_kw: model.conditions.load.power_kw.clone(),
        ..Hourly::default()
    };
    let [mut store_loss_kw, mut source_kw, mut electricity_kw] = [const { Vec::new() }; 3];
    let mut months = Vec::new();
    for month in 0..12 {
        let mut flows = Flows::default();
        for hour in hours_of(month) {
            let step = store.step(content_kwh, year[hour]);
            let (collected_kw, demand_kw) = (hourly.collected_kw[hour], hourly.demand_kw[hour]);
            let direct_kw = collected_kw.min(demand_kw);
            let rejected_kw = year[hour].surplus_kw.max(0.0) - step.charged_kw;
            let drive_kw = step.source_kw * drive_per_source;
            let electric_kw = if is_electric { drive_kw } else { 0.0 };
            let auxiliary_kw =
                (demand_kw - direct_kw - step.discharged_kw - step.source_kw - electric_kw).max(0.0);
            flows += Flows {
                demand_mwh: demand_kw / 1000.0,
                irradiation_mwh: plant.area_m2 * model.field.light_kw_m2[hour] / 1000.0,
                collected_mwh: collected_kw / 1000.0,
                pipe_loss_mwh: if collected_kw > 0.0 { model.field.pipe_loss_kw[hour] / 1000.0 } else { 0.0 },
                direct_mwh: direct_kw / 1000.0,
                charged_mwh: step.charged_kw / 1000.0,
                discharged_mwh: (step.discharged_kw + step.source_kw) / 1000.0,
                store_loss_mwh: step.loss_kw / 1000.0,
                stored_change_mwh: (step.content_kwh - content_kwh) / 1000.0,
                rejected_mwh: rejected_kw / 1000.0,
                auxiliary_mwh: auxiliary_kw / 1000.0,
                heat_pump_source_mwh: step.source_kw / 1000.0,
                heat_pump_drive_mwh: (drive_kw - electric_kw) / 1000.0,
                heat_pump_electricity_mwh: electric_kw / 1000.0,
                ..Flows::default()
            };
            content_kwh = step.content_kwh;
            hourly.auxiliary_kw.push(auxiliary_kw);
            hourly.stored_kwh.push(content_kwh);
            hourly.rejected_kw.push(rejected_kw);
            store_loss_kw.push(step.loss_kw);
            source_kw.push(step.source_kw);
            electricity_kw.push(electric_kw);
        }
        months.push(Period {
            flows,
            stored_mwh: content_kwh / 1000.0,
            store_temperature_c: store.temperature_c(content_kwh),
        });
    }
    hourly.more = [
        ("store_loss_kw", store_loss_kw),
        ("heat_pump_source_kw", source_kw),
        ("heat_pump_electricity_kw", electricity_kw),
    ]
    .map(|(key, values)| Series { key: key.into(), values })
    .into();

    let detail = Detail {
        yield_kwh_m2: model.field.yield_kwh_m2(),
        store_capacity_mwh: store.capacity_kwh / 1000.0,
        store_full_c: model.span.high_c(),
        store_empty_c: model.span.low_c(),
        cold_zone_mwh: store.cold_zone_kwh / 1000.0,
        lowest_stored_mwh: hourly.stored_kwh.iter().copied().fold(f64::MAX, f64::min) / 1000.0,
        auxiliary_peak_kw: peak(&hourly.auxiliary_kw),
        heat_pump_output_kw: plant.heat_pump_kw * (1.0 + drive_per_source),
    };
    Answer {
        plant,
        year: months.iter().map(|month| month.flows).sum(),
        months,
        years: Vec::new(),
        hourly: Some(hourly),
        detail: methods::Detail::Shortcut(detail),
        warnings: Vec::new(),
    }
}
