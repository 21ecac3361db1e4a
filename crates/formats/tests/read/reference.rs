//! Real files against the totals in `expected.csv`: pvlib 0.16.1 for weather, the known sums for loads.

use std::collections::HashMap;

use approx::assert_relative_eq;
use sunkeep_engine::calendar::peak;
use sunkeep_formats::read::weather::{Plane, recognises};

use crate::*;

fn expected(folder: &str) -> Vec<(HashMap<String, String>, Vec<u8>)> {
    let Some(table) = reference_file(&format!("{folder}/expected.csv")) else { return Vec::new() };
    let rows: Vec<HashMap<String, String>> =
        csv::Reader::from_reader(&table[..]).deserialize().map(Result::unwrap).collect();
    assert!(rows.len() >= 8);
    rows.into_iter()
        .map(|row| (row.clone(), reference_file(&format!("{folder}/{}", row["file"])).unwrap()))
        .collect()
}

#[test]
fn every_weather_file_meets_pvlib_or_is_refused_for_its_cause() {
    let causes = [
        ("no irradiance columns", "no column of solar irradiance"),
        ("temperature is constant", "temperature is constant"),
        ("no horizontal data", "slope of 0°"),
    ];
    for (row, bytes) in expected("weather") {
        println!("{}", row["file"]);
        assert!(recognises(&bytes));
        if let Some((_, cause)) = causes.iter().find(|(note, _)| row["notes"].contains(note)) {
            assert_refused(weather_with(&bytes, &[]), cause);
            continue;
        }
        let (file, figure) = (weather(&bytes), |key: &str| row[key].parse::<f64>().unwrap());
        assert_relative_eq!(file.year.place.latitude_deg, figure("latitude"), epsilon = 1e-4);
        assert_relative_eq!(file.year.place.longitude_deg, figure("longitude"), epsilon = 1e-4);
        assert_relative_eq!(file.year.mean_temperature_c(), figure("temp_mean_c"), epsilon = 0.01);
        assert_relative_eq!(file.year.ghi_kwh_m2(), figure("ghi_kwh_m2"), max_relative = 0.001);
        assert_relative_eq!(
            plane_kwh_m2(&file, Plane::default()),
            figure("poa35_perez_kwh_m2"),
            max_relative = 0.01
        );
        assert_relative_eq!(
            plane_kwh_m2(&file, EAST_WALL),
            figure("poa_east90_iso_kwh_m2"),
            max_relative = 0.02
        );
        assert_eq!(file.warnings.len(), usize::from(row["notes"].contains("Erbs")), "{:?}", file.warnings);
    }
}

#[test]
fn every_load_file_gives_the_same_year() {
    let Some(clean) = reference_file("demand/clean.csv").map(load) else { return };
    for (row, bytes) in expected("demand") {
        println!("{}", row["file"]);
        assert!(!recognises(&bytes));
        let file = load(&bytes);
        assert_relative_eq!(
            file.annual_mwh(),
            row["annual_mwh"].parse::<f64>().unwrap(),
            max_relative = 0.001
        );
        if let Ok(peak_mw) = row["peak_mw"].parse::<f64>() {
            assert_relative_eq!(peak(&file.power_kw) / 1000.0, peak_mw, max_relative = 0.001);
            assert_close(&file.power_kw, &clean.power_kw, 0.11);
        }
        assert_eq!(file.warnings, [""; 0]);
    }
}
