use super::{Clock, MonthlyClimate, WeatherYear};
use crate::Result;
use crate::calendar::{DAYS_IN_MONTH, hours_of};
use crate::sun::sun_path;

/// An hourly year that keeps the monthly means, with what its user should be warned of.
pub fn expand(climate: &MonthlyClimate) -> Result<(WeatherYear, Vec<String>)> {
    let clock = Clock::standard(climate.place.utc_offset_h);
    let sun = sun_path(climate.place, clock);
    let (mut ghi_w_m2, mut dni_w_m2, mut dhi_w_m2, mut temperature_c) = (vec![], vec![], vec![], vec![]);
    for month in 0..12 {
        let heights: f64 = sun[hours_of(month)].iter().map(|sun| sun.up.max(0.0)).sum();
        let scale = 1000.0 * DAYS_IN_MONTH[month] as f64 / heights.max(1e-9);
        let global = climate.ghi_kwh_m2_day[month];
        let diffuse = climate.dhi_kwh_m2_day.map_or(0.4 * global, |diffuse| diffuse[month]);
        for sun in &sun[hours_of(month)] {
            ghi_w_m2.push(global * scale * sun.up.max(0.0));
            dhi_w_m2.push(diffuse * scale * sun.up.max(0.0));
            dni_w_m2.push(if sun.up > 0.0 { (global - diffuse) * scale } else { 0.0 });
            temperature_c.push(climate.temperature_c[month]);
        }
    }
    let warning = "Every day of a month is taken as its mean day, which understates the yield.";
    Ok((
        WeatherYear { place: climate.place, clock, ghi_w_m2, dni_w_m2, dhi_w_m2, temperature_c },
        vec![warning.into()],
    ))
}
