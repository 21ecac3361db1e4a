//! `sunkeep weather` and `sunkeep demand`.

use std::path::{Path, PathBuf};
use std::process::Command;

use approx::assert_relative_eq;
use serde_json::Value;

/// The JSON object, or what a refusal wrote.
fn sunkeep(command: &str, file: &Path, flags: &[&str]) -> Result<Value, String> {
    let output = Command::new(env!("CARGO_BIN_EXE_sunkeep"))
        .args([command, "--json"])
        .arg(file)
        .args(flags)
        .output()
        .unwrap();
    match output.status.code() {
        Some(0) => Ok(serde_json::from_slice(&output.stdout).unwrap()),
        Some(1) => Err(String::from_utf8(output.stderr).unwrap()),
        other => panic!("exit status {other:?}"),
    }
}

fn reference(name: &str) -> Option<PathBuf> {
    let folder = std::env::var_os("SUNKEEP_REFERENCE_DATA");
    if folder.is_none() {
        eprintln!("skipped: {name} needs SUNKEEP_REFERENCE_DATA");
    }
    Some(Path::new(&folder?).join(name))
}

fn figure(object: &Value, key: &str) -> f64 {
    object[key].as_f64().unwrap()
}

#[test]
fn weather_gives_pvlibs_sums_on_the_plane_asked_for() {
    let Some(file) = reference("weather/pvgis52_berlin.csv") else { return };
    let south = sunkeep("weather", &file, &[]).unwrap();
    let expected = [
        ("latitude_deg", 52.496),
        ("ghi_kwh_m2", 1180.4),
        ("dni_kwh_m2", 1228.3),
        ("mean_temperature_c", 11.21),
        ("plane_kwh_m2", 1430.8),
    ];
    for (key, value) in expected {
        assert_relative_eq!(figure(&south, key), value, max_relative = 0.001);
    }
    let east = sunkeep("weather", &file, &["--tilt", "90", "--azimuth", "90", "--sky", "isotropic"]).unwrap();
    assert_relative_eq!(figure(&east, "plane_kwh_m2"), 751.5, max_relative = 0.02);
    assert!(sunkeep("weather", &file, &["--tilt", "-5"]).unwrap_err().contains("between 0 and 90"));
}

#[test]
fn demand_gives_the_known_sum_of_every_reference_file() {
    let Some(table) = reference("demand/expected.csv") else { return };
    for row in std::fs::read_to_string(&table).unwrap().lines().skip(1) {
        let cells: Vec<&str> = row.split(',').collect();
        let summary = sunkeep("demand", &table.with_file_name(cells[0]), &[]).unwrap();
        assert_relative_eq!(
            figure(&summary, "annual_mwh"),
            cells[1].parse::<f64>().unwrap(),
            max_relative = 0.001
        );
        if let Ok(peak_mw) = cells[2].parse::<f64>() {
            assert_relative_eq!(figure(&summary, "peak_mw"), peak_mw, max_relative = 0.001);
        }
    }
}

#[test]
fn a_question_names_the_flag_that_answers_it() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "North,South\n".to_owned() + &"100,250\n".repeat(12)).unwrap();
    let demand = |flags| sunkeep("demand", file.path(), flags);
    assert!(demand(&[]).unwrap_err().contains("'North', 'South'. Answer with --column"));
    assert!(demand(&["--column", "South"]).unwrap_err().contains("Answer with --unit"));
    let summary = demand(&["--column", "South", "--unit", "MWh"]).unwrap();
    assert_relative_eq!(figure(&summary, "annual_mwh"), 3000.0, max_relative = 1e-7);
}

#[test]
fn oversize_and_missing_files_are_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(1 << 32).unwrap();
    for command in ["weather", "demand"] {
        assert!(sunkeep(command, file.path(), &[]).unwrap_err().contains("limit of 100 MB"));
        assert!(sunkeep(command, &file.path().join("none"), &[]).unwrap_err().contains("cannot be read"));
    }
}
