use proptest::prelude::*;
use sunkeep_engine::examples::examples;
use sunkeep_engine::project::{DemandSource, WeatherSource};
use sunkeep_engine::{Project, run};
use sunkeep_formats::ProjectFileError;
use sunkeep_formats::link::{left_out, pack, unpack};

use crate::{any_project, seeded, with_files};

#[test]
fn every_example_comes_back_the_same() {
    for example in examples() {
        let project = (example.project)();
        assert_eq!(unpack(&pack(&project)), Ok((project, Vec::new())), "{}", example.name);
    }
}

#[test]
fn a_link_holds_only_what_differs_from_the_baseline() {
    let (mut project, _) = unpack("{}").unwrap();
    assert!(!pack(&project).contains("solar_fraction"));
    project.design.solar_fraction = 0.4;
    assert!(pack(&project).contains(r#""design":{"solar_fraction":0.4}"#));
}

#[test]
fn the_receiver_gets_no_result_without_each_file_that_the_sender_used() {
    let sent = with_files();
    let (received, lacking) = unpack(&pack(&sent)).unwrap();
    assert_eq!(lacking, ["weather file “Århus <b>.epw”", "load file “meter.csv”"]);

    let mut weather_alone = received.clone();
    weather_alone.weather_file = sent.weather_file.clone();
    let mut load_alone = received.clone();
    load_alone.load_file = sent.load_file.clone();
    // The network's temperatures still come from the load file.
    let mut other_demand = weather_alone.clone();
    other_demand.demand.source = DemandSource::Annual;
    for project in [received, weather_alone, load_alone, other_demand] {
        assert!(run(&project).unwrap_err().to_string().contains("file has been given"));
    }
}

#[test]
fn a_file_that_is_not_in_use_is_not_missed() {
    let mut project = Project::default();
    project.weather_file = with_files().weather_file;
    assert!(left_out(&project).is_empty());
    project.site.weather = WeatherSource::File;
    assert_eq!(left_out(&project).len(), 1);
}

#[test]
fn a_bad_link_is_refused() {
    assert_eq!(unpack(r#"{"format_version":7}"#), Err(ProjectFileError::Newer(7)));
    for text in ["", "[]", "{\"design\":", r#"{"design":{"solar_fraction":9}}"#] {
        assert!(unpack(text).is_err(), "{text}");
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_project_comes_back_the_same(project in any_project()) {
        prop_assert_eq!(unpack(&pack(&project)).unwrap().0, project);
    }
}
