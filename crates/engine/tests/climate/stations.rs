use approx::assert_abs_diff_eq;
use sunkeep_engine::Project;
use sunkeep_engine::weather::{civil_utc_offset_h, coordinates, site_warnings, stations};

use crate::at;

fn refusal(query: &str) -> String {
    let mut project = Project::default();
    let message = stations::apply(&mut project, query).unwrap_err().to_string();
    assert_eq!(project, Project::default());
    message
}

#[test]
fn each_of_606_stations_is_found_by_its_own_label_and_makes_a_sound_project() {
    assert_eq!(stations::all().len(), 606);
    for station in stations::all() {
        assert_eq!(stations::named(&station.label()), Ok(station));
        let project = at(&station.label());
        project.check().unwrap();
        assert_eq!(project.site.ghi_kwh_m2_day, station.ghi_kwh_m2_day);
        assert_eq!(site_warnings(&project.site), [""; 0], "{}", station.label());
    }
}

#[test]
fn the_table_holds_the_means_of_its_source_file() {
    let Some(folder) = std::env::var_os("SUNKEEP_REFERENCE_DATA") else {
        return eprintln!("Skipped: SUNKEEP_REFERENCE_DATA is not set.");
    };
    let text = std::fs::read_to_string(std::path::Path::new(&folder).join("climate_sites.csv")).unwrap();
    assert_eq!(text.lines().count(), stations::all().len() + 1);
    for (line, station) in text.lines().skip(1).zip(stations::all()) {
        let means: Vec<f64> = line.split(',').skip(7).map(|value| value.parse().unwrap()).collect();
        let own = [station.ghi_kwh_m2_day, station.dhi_kwh_m2_day, station.temperature_c, station.swing_k];
        assert_eq!(own.concat(), means, "{}", station.label());
    }
}

#[test]
fn names_are_found_in_any_case_spelling_and_language() {
    for (query, name) in [
        ("KÖLN", "Cologne"),
        ("koeln", "Cologne"),
        ("Ko\u{308}ln", "Cologne"),
        ("lodz", "Łódź"),
        ("kobenhavn", "Copenhagen"),
        ("Århus", "Ødum"),
        ("helsinki", "Helsinki"),
        ("zarag", "Zaragoza"),
        ("berlin deutschland", "Berlin"),
    ] {
        assert_eq!(at(query).site.name, name, "{query}");
    }
    assert_eq!(stations::find("Denmark").unwrap().len(), 6);
    assert!(at("Portland, OR").site.source.contains("Oregon"));
}

#[test]
fn an_ambiguous_or_unknown_name_is_refused_with_the_way_out() {
    let london = refusal("London");
    assert!(london.contains("London, Canada") && london.contains("London, United Kingdom"), "{london}");
    assert!(refusal("Atlantis").contains("latitude and longitude"));
    assert!(refusal("").contains("Name one"));
    assert!(refusal("95, 10").contains("not on the globe"));
}

#[test]
fn coordinates_are_read_as_people_write_them() {
    for text in [
        "57.25,-10.5",
        "57.25 -10.5",
        "57,25; −10,5",
        "57,25, -10,5",
        "57.25°N 10.5°W",
        "W 10.5 N 57.25",
        "57°15'N 10°30'0\"w",
    ] {
        assert_eq!(coordinates::parse(text), Ok(Some((57.25, -10.5))), "{text}");
    }
    assert_eq!(coordinates::parse("-0°30' 36"), Ok(Some((-0.5, 36.0))));
    for text in
        ["57.25", "57,25,10,5", "1 2 3", "57N 10N", "-57S 10E", "57°75' 10", "9330 Dronninglund", "1.2.3 4"]
    {
        assert!(coordinates::parse(text).is_err(), "{text}");
    }
}

#[test]
fn coordinates_keep_their_place_and_take_the_nearest_means() {
    let site = at("57.16, 10.29").site;
    assert_eq!((site.latitude_deg, site.longitude_deg), (57.16, 10.29));
    assert!(site.source.starts_with("Ødum, Denmark (TMYx"), "{}", site.source);
    // 0.86° of a meridian at 111.2 km each, and 10 km across.
    assert_eq!(site.station_distance_km, Some(96.0));
    assert!(site_warnings(&site).is_empty());
    // Across the date line: 3.55° of the parallel at 17.75° S.
    let (station, distance_km) = stations::find("-17.75, -179").unwrap()[0];
    assert_eq!(station.name, "Nadi");
    assert_abs_diff_eq!(distance_km.unwrap(), 3.55 * 111.195 * 17.75f64.to_radians().cos(), epsilon = 0.1);
}

#[test]
fn a_far_station_is_warned_of_and_brings_no_sun_into_the_polar_night() {
    let site = at("69.65, 18.96").site;
    let warnings = site_warnings(&site);
    assert!(warnings.len() == 1 && warnings[0].contains("no better than the latitude curve"), "{warnings:?}");
    assert_eq!(site.ghi_kwh_m2_day[11], 0.0);
    assert!(site.source.contains("lowered"));
}

#[test]
fn the_time_zone_is_that_of_a_near_station_or_else_of_the_longitude() {
    // Standard times from the IANA database: Vigo, Thessaly, Tenerife, Tromsø, Cape Verde, Accra.
    for (latitude_deg, longitude_deg, offset_h) in [
        (42.24, -8.72, 1.0),
        (39.4, 22.0, 2.0),
        (28.3, -16.5, 0.0),
        (69.65, 18.96, 1.0),
        (16.1, -22.4, -1.0),
        (5.6, -0.2, 0.0),
    ] {
        assert_eq!(civil_utc_offset_h(latitude_deg, longitude_deg).to_bits(), f64::to_bits(offset_h));
    }
}
