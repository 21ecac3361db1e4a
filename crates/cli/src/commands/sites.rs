use serde_json::json;
use sunkeep_engine::calendar::DAYS;
use sunkeep_engine::figures::fixed;
use sunkeep_engine::weather::{far_station_warning, stations, yearly_sum};

use crate::output::{Output, Result, table};

/// Find built-in stations, by name or by nearest coordinates.
#[derive(clap::Args)]
pub struct Args {
    /// A name, a country, or "latitude,longitude". Without it, all stations are listed.
    #[arg(allow_hyphen_values = true)]
    query: Option<String>,
}

pub fn run(args: Args) -> Result<Output> {
    let found = stations::find(args.query.as_deref().unwrap_or_default())?;
    let header = ["Station", "Latitude", "Longitude", "Elevation, m", "GHI, kWh/m²", "Air, °C", "Distance, km", "Source"];
    let (mut rows, mut sites) = (vec![header.map(String::from).to_vec()], Vec::new());
    for &(station, distance_km) in &found {
        let ghi_kwh_m2 = yearly_sum(station.ghi_kwh_m2_day);
        let mean_temperature_c = yearly_sum(station.temperature_c) / DAYS as f64;
        rows.push(vec![
            station.label(),
            fixed(station.latitude_deg, 2),
            fixed(station.longitude_deg, 2),
            fixed(station.elevation_m.unwrap_or(f64::NAN), 0),
            fixed(ghi_kwh_m2, 0),
            fixed(mean_temperature_c, 1),
            fixed(distance_km.unwrap_or(f64::NAN), 0),
            station.credit(),
        ]);
        sites.push(json!({
            "name": station.label(),
            "country": station.country,
            "source": station.credit(),
            "latitude_deg": station.latitude_deg,
            "longitude_deg": station.longitude_deg,
            "elevation_m": station.elevation_m,
            "utc_offset_h": station.utc_offset_h,
            "distance_km": distance_km,
            "ghi_kwh_m2": ghi_kwh_m2,
            "mean_temperature_c": mean_temperature_c,
            "ghi_kwh_m2_day": station.ghi_kwh_m2_day,
            "dhi_kwh_m2_day": station.dhi_kwh_m2_day,
            "temperature_c": station.temperature_c,
            "swing_k": station.swing_k,
        }));
    }
    let nearest_km = found.first().and_then(|(_, distance_km)| *distance_km);
    if nearest_km.is_none() {
        rows.iter_mut().for_each(|row| drop(row.remove(6)));
    }
    let warnings = Vec::from_iter(nearest_km.and_then(far_station_warning));
    Ok(Output { json: json!({ "sites": sites, "warnings": warnings }), text: table(&rows) })
}
