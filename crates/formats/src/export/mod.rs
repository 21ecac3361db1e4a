//! Results as spreadsheets.

use sunkeep_engine::calendar::Day;
use sunkeep_engine::outcome::Hourly;

use crate::result::hourly_series;

/// The hourly file: each row is the hour that starts then, on the weather's clock.
pub fn hourly_csv(hourly: &Hourly) -> String {
    let series = hourly_series(hourly);
    let keys: Vec<_> = series.iter().map(|(key, _)| *key).collect();
    let mut text = format!("month,day,hour,{}\n", keys.join(","));
    for hour in 0..hourly.demand_kw.len() {
        let (month, day) = Day(hour / 24).month_and_day();
        let values: Vec<_> = series.iter().map(|(_, values)| values[hour].to_string()).collect();
        text += &format!("{month},{day},{},{}\n", hour % 24, values.join(","));
    }
    text
}
