use serde::{Deserialize, Serialize};

use super::Place;
use crate::project::{Project, WeatherSource};

/// A station's means as chosen for a site. The page gets this from a worker, without the table.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Pick {
    pub name: String,
    pub source: String,
    pub place: Place,
    /// `None` where the site is the station itself.
    pub distance_km: Option<f64>,
    pub ghi_kwh_m2_day: [f64; 12],
    pub dhi_kwh_m2_day: [f64; 12],
    pub temperature_c: [f64; 12],
    pub swing_k: [f64; 12],
}

impl Pick {
    /// Copies the means into the project, so that its file stands alone. Known yearly figures are
    /// those of the site before, and go.
    pub fn copy_into(self, project: &mut Project) {
        let site = &mut project.site;
        site.weather = WeatherSource::Monthly;
        (site.name, site.source, site.station_distance_km) = (self.name, self.source, self.distance_km);
        (site.latitude_deg, site.longitude_deg) = (self.place.latitude_deg, self.place.longitude_deg);
        site.utc_offset_h = self.place.utc_offset_h;
        (site.ghi_kwh_m2_day, site.dhi_kwh_m2_day) = (self.ghi_kwh_m2_day, Some(self.dhi_kwh_m2_day));
        (site.temperature_c, site.swing_k) = (self.temperature_c, Some(self.swing_k));
        (site.annual_ghi_kwh_m2, site.annual_dni_kwh_m2, site.annual_temperature_c) = (None, None, None);
        project
            .marks
            .retain(|(key, _)| !key.starts_with("site.") || ["site.sky", "site.albedo"].contains(key));
    }
}
