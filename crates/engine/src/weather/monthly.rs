use super::{Place, WeatherYear};
use crate::Result;
use crate::calendar::{DAYS_IN_MONTH, hours_of, mean, monthly_sums};
use crate::project::Site;

/// Within this distance a station tells more of a site than its latitude does.
pub const NEAR_KM: f64 = 300.0;

/// A climate as monthly means.
#[derive(Debug, Clone, PartialEq)]
pub struct MonthlyClimate {
    pub place: Place,
    pub ghi_kwh_m2_day: [f64; 12],
    pub dhi_kwh_m2_day: Option<[f64; 12]>,
    pub temperature_c: [f64; 12],
    pub swing_k: Option<[f64; 12]>,
    /// A yearly direct normal sum that the expanded year is to meet.
    pub dni_kwh_m2: Option<f64>,
}

impl MonthlyClimate {
    /// The site's means, scaled to the yearly figures that it knows.
    pub fn of_site(site: &Site) -> Result<Self> {
        Ok(Self {
            place: Place {
                latitude_deg: site.latitude_deg,
                longitude_deg: site.longitude_deg,
                utc_offset_h: site.utc_offset_h,
            },
            ghi_kwh_m2_day: site.ghi_kwh_m2_day,
            dhi_kwh_m2_day: site.dhi_kwh_m2_day,
            temperature_c: site.temperature_c,
            swing_k: site.swing_k,
            dni_kwh_m2: site.annual_dni_kwh_m2,
        })
    }

    pub fn of_year(year: &WeatherYear) -> Self {
        let daily_kwh_m2 = |hourly: &[f64]| {
            let sums = monthly_sums(hourly);
            std::array::from_fn(|month| sums[month] / 1000.0 / DAYS_IN_MONTH[month] as f64)
        };
        let range_k = |day: &[f64]| {
            day.iter().copied().fold(f64::MIN, f64::max) - day.iter().copied().fold(f64::MAX, f64::min)
        };
        Self {
            place: year.place,
            ghi_kwh_m2_day: daily_kwh_m2(&year.ghi_w_m2),
            dhi_kwh_m2_day: Some(daily_kwh_m2(&year.dhi_w_m2)),
            temperature_c: std::array::from_fn(|month| mean(&year.temperature_c[hours_of(month)])),
            swing_k: Some(std::array::from_fn(|month| {
                year.temperature_c[hours_of(month)].chunks(24).map(range_k).sum::<f64>()
                    / DAYS_IN_MONTH[month] as f64
            })),
            dni_kwh_m2: None,
        }
    }
}

/// What the user of a site's monthly means should be warned of.
pub fn site_warnings(site: &Site) -> Vec<String> {
    let far = site.station_distance_km.filter(|&distance_km| distance_km > NEAR_KM);
    far.map(|distance_km| {
        format!("The monthly means are from {distance_km:.0} km away. Beyond 300 km they are no better than the latitude curve.")
    })
    .into_iter()
    .collect()
}
