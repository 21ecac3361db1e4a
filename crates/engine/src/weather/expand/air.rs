//! Air temperature: the seasons, warm and cold spells, and the daily wave.

use super::persistent_noise;
use crate::calendar::{DAYS, DAYS_IN_MONTH, HOURS, days_of, hours_of, mean};
use crate::weather::{MonthlyClimate, daily_temperature_wave, mean_daily_range_k};

/// From one day's departure from the season to the next. Our assumption: a spell lasts about four days.
const SPELL_MEMORY: f64 = 0.75;

/// Straight lines between values that stand at the middles of equal parts of a year.
fn between(values: &[f64], position: f64) -> f64 {
    let position = position - 0.5 + values.len() as f64;
    let (before, share) = (position as usize, position.fract());
    (1.0 - share) * values[before % values.len()] + share * values[(before + 1) % values.len()]
}

/// Each day's departure from the season. Its scatter is twice that which Erbs, Klein and Beckman
/// (1983) give for a month's mean from year to year: larger in the cold and far from the sea.
fn spells_k(monthly_c: &[f64; 12]) -> Vec<f64> {
    let yearly_c = mean(monthly_c);
    let seasons_k = mean(&monthly_c.map(|month_c| (month_c - yearly_c).powi(2))).sqrt();
    let mut spells = persistent_noise(3, SPELL_MEMORY, DAYS);
    for (month, month_c) in monthly_c.iter().enumerate() {
        let days = &mut spells[days_of(month)];
        let middle = mean(days);
        let scatter = (days.iter().map(|day| (day - middle).powi(2)).sum::<f64>() / days.len() as f64).sqrt();
        let wanted_k = 2.0 * (1.45 - 0.029 * month_c + 0.0664 * seasons_k).clamp(0.3, 3.0);
        days.iter_mut().for_each(|day| *day = (*day - middle) / scatter * wanted_k);
    }
    spells
}

/// Hours that keep each month's mean and mean daily range. A bright day's afternoon is warmer, and its
/// dawn is not.
pub(super) fn temperature_c(climate: &MonthlyClimate, brightness: &[f64]) -> Vec<f64> {
    let solar_ahead_h = climate.place.longitude_deg / 15.0 - climate.place.utc_offset_h;
    let wave: [f64; 24] =
        std::array::from_fn(|hour| daily_temperature_wave(hour as f64 + 0.5 + solar_ahead_h));
    let spells_k = spells_k(&climate.temperature_c);
    let widths: Vec<f64> = brightness.iter().map(|brightness| 0.4 + 0.6 * brightness.min(2.5)).collect();
    let day_of = |hour: usize| (hour as f64 + 0.5) / 24.0;
    let parts: Vec<(f64, f64)> = (0..HOURS)
        .map(|hour| {
            let width = between(&widths, day_of(hour));
            (between(&spells_k, day_of(hour)), width * (wave[hour % 24] + 0.5) - 0.5)
        })
        .collect();

    let wanted_k: [f64; 12] = std::array::from_fn(|month| climate.daily_range_k(month));
    let (mut middles_c, mut ranges_k) = (climate.temperature_c, wanted_k);
    let mut hours_c = vec![0.0; HOURS];
    // Lines between the months and the drift within a day shift both means; each round halves that.
    for _ in 0..6 {
        let seasons_c = middles_c;
        for month in 0..12 {
            let span = hours_of(month);
            let per_hour = 1.0 / (24 * DAYS_IN_MONTH[month]) as f64;
            for (index, hour) in span.clone().enumerate() {
                let season_c = between(&seasons_c, month as f64 + (index as f64 + 0.5) * per_hour);
                hours_c[hour] = season_c + parts[hour].0 + ranges_k[month] * parts[hour].1;
            }
            let hours_c = &mut hours_c[span];
            let short_k = climate.temperature_c[month] - mean(hours_c);
            hours_c.iter_mut().for_each(|hour_c| *hour_c += short_k);
            middles_c[month] += short_k;
            ranges_k[month] = (ranges_k[month] + wanted_k[month] - mean_daily_range_k(hours_c)).max(0.0);
        }
    }
    hours_c
}
