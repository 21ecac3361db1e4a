//! A measured load, and its alignment with the weather.

use serde::{Deserialize, Serialize};

use super::profile::Shape;
use crate::calendar::{DAYS, HOURS, hours_of};
use crate::project::Project;
use crate::weather::{WeatherYear, check_hours};
use crate::{Error, Result};

/// The shortest period for which the file knows the heat.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Resolution {
    Hour,
    Day,
    Month,
}

/// A load file as it was read: 8760 hours from 1 January 00:00, with summer time taken out.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LoadFile {
    pub file_name: String,
    /// Which column, unit and step were read, in a sentence.
    pub reading: String,
    /// What was filled, dropped or assumed.
    pub notes: Vec<String>,
    /// What may make a result wrong. These are repeated with every result.
    pub warnings: Vec<String>,
    /// The zone of the hours, if the file states one.
    pub utc_offset_h: Option<f64>,
    /// Within days or months the power is flat here; the weather shapes it later.
    pub resolution: Resolution,
    pub power_kw: Vec<f64>,
    pub supply_c: Option<Vec<f64>>,
    pub return_c: Option<Vec<f64>>,
}

pub const MAX_LOAD_KW: f64 = 1e9;
pub const NETWORK_RANGE_C: std::ops::RangeInclusive<f64> = 0.0..=200.0;

impl LoadFile {
    pub fn annual_mwh(&self) -> f64 {
        self.power_kw.iter().sum::<f64>() / 1000.0
    }

    /// Guards the physics against a load that was edited inside a project file.
    pub fn check(&self) -> Result<()> {
        check_hours("load_file.power_kw", &self.power_kw, 0.0..=MAX_LOAD_KW)?;
        for (key, hours) in [("load_file.supply_c", &self.supply_c), ("load_file.return_c", &self.return_c)] {
            hours.as_ref().map_or(Ok(()), |hours| check_hours(key, hours, NETWORK_RANGE_C))?;
        }
        if !self.utc_offset_h.is_none_or(|offset_h| offset_h.abs() <= 14.0) {
            return Err(Error::input("load_file.utc_offset_h", "The clock is in no time zone."));
        }
        if self.annual_mwh() < 1e-3 {
            return Err(Error::input(
                "load_file.power_kw",
                "The load is zero all year, so there is nothing to heat.",
            ));
        }
        Ok(())
    }
}

pub(super) fn load_file<'a>(project: &'a Project, key: &str) -> Result<&'a LoadFile> {
    let file = project.load_file.as_deref();
    let file = file.ok_or_else(|| {
        Error::input(key, "No load file has been given yet. Load one, or choose another source.")
    })?;
    file.check()?;
    Ok(file)
}

/// Turns the year round so that each hour meets the same instant of the weather. Sums are kept.
pub(super) fn on_weather_clock(
    hours: &[f64],
    project: &Project,
    file: &LoadFile,
    weather: &WeatherYear,
) -> Vec<f64> {
    if file.resolution != Resolution::Hour {
        return hours.to_vec();
    }
    let zone_h = project.demand.file_utc_offset_h.or(file.utc_offset_h).unwrap_or(weather.place.utc_offset_h);
    let ahead_h = zone_h - weather.clock.utc_offset_h;
    // Solar time is a few minutes off the zone; blending hours for that would only blunt the peak.
    let ahead_h = if weather.clock.true_solar_time { ahead_h.round() } else { ahead_h };
    let (whole, part) = (ahead_h.floor().rem_euclid(HOURS as f64) as usize, ahead_h - ahead_h.floor());
    (0..HOURS)
        .map(|hour| (1.0 - part) * hours[(hour + whole) % HOURS] + part * hours[(hour + whole + 1) % HOURS])
        .collect()
}

pub(super) fn power_kw(
    project: &Project,
    weather: &WeatherYear,
    shape: impl Fn() -> Result<Shape>,
) -> Result<Vec<f64>> {
    let file = load_file(project, "demand.source")?;
    let with_sum = |hours: std::ops::Range<usize>| (hours.clone(), file.power_kw[hours].iter().sum());
    let mut power_kw = match file.resolution {
        Resolution::Hour => on_weather_clock(&file.power_kw, project, file, weather),
        Resolution::Day => shape()?.for_periods((0..DAYS).map(|day| with_sum(day * 24..day * 24 + 24))),
        Resolution::Month => shape()?.for_periods((0..12).map(hours_of).map(with_sum)),
    };
    if let Some(total_mwh) = project.demand.scale_to_mwh {
        let scale = total_mwh / file.annual_mwh();
        power_kw.iter_mut().for_each(|power_kw| *power_kw *= scale);
    }
    Ok(power_kw)
}
