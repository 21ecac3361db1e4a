//! The simulation against measurements, and its jobs as the page sends them.

use std::path::Path;

use sunkeep_formats::jobs::simulation::{CompareLayouts, CompareStrategies, Simulate, SimulateDay};
use sunkeep_formats::jobs::{Job, Worker, decode, encode};
use sunkeep_formats::{measured, project_file};

#[test]
fn graz_and_the_dronninglund_pit_agree_with_their_measurements() {
    let Some(folder) = std::env::var_os("SUNKEEP_REFERENCE_DATA") else {
        return eprintln!("Skipped: SUNKEEP_REFERENCE_DATA is not set.");
    };
    let cases = measured::cases(Path::new(&folder)).unwrap();
    cases.iter().for_each(|case| println!("{}: {} for {}", case.quantity, case.computed, case.reference));
    // The sum that the data's own description gives.
    assert!((cases[0].reference - 232.2).abs() < 0.1);
    assert_eq!(cases.iter().filter(|case| case.within() == Some(true)).count(), 9, "{cases:#?}");
}

#[test]
fn a_missing_measurement_file_is_named() {
    assert!(measured::cases(Path::new("no-such-folder")).unwrap_err().contains("graz_2017_hourly.csv"));
}

/// The job's output after its round trip through bytes, and how often it reported progress.
fn send<J: Job>(worker: &mut Worker, job: &J) -> (J::Output, usize) {
    let mut reports = 0;
    let bytes = worker.handle(J::NAME, &encode(job).unwrap(), &mut |_| reports += 1).unwrap();
    (decode(&bytes).unwrap(), reports)
}

#[test]
fn a_worker_gives_what_the_engine_gives_and_pages_through_days_without_simulating_again() {
    let (taars, mut worker) = (sunkeep_engine::example("taars").unwrap(), Worker::default());
    let project = project_file::write(&taars);
    assert_eq!(send(&mut worker, &Simulate { project: project.clone() }).0, sunkeep_engine::run(&taars));
    assert_eq!(send(&mut worker, &CompareLayouts { project: project.clone() }).0.unwrap().len(), 3);
    assert!(send(&mut worker, &CompareStrategies { project: project.clone() }).0.is_err());

    let day = |project: &str, day| SimulateDay { project: project.into(), year: None, day, by_minute: true };
    let (first, reports) = send(&mut worker, &day(&project, 150));
    assert!(first.unwrap().steps.len() == 1440 && reports > 0);
    assert_eq!(send(&mut worker, &day(&project, 151)).1, 0);
    assert!(send(&mut worker, &day(&project.replace("5960", "5000"), 151)).1 > 0);
}
