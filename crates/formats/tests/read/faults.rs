//! Faults that users have met in other tools, one test for each.

use approx::assert_relative_eq;
use sunkeep_engine::calendar::HOURS;
use sunkeep_engine::collector::{AngleModifier, Incidence};
use sunkeep_engine::conditions::Conditions;
use sunkeep_engine::project::SkyModel;
use sunkeep_engine::sun::{Direction, skies, sun_path};
use sunkeep_formats::read::weather::Plane;

use crate::made_up::*;
use crate::*;

#[test]
fn epw_with_minute_0_or_60_and_tmy3_give_the_same_hours() {
    for text in [epw(|h| h), rows(EPW_HEADER, |h| epw_row(h, 2005, 0)), tmy3(tmy3_stamp)] {
        assert_eq!(weather(text).year, *WEATHER);
    }
}

#[test]
fn pvgis_epw_equals_its_csv_twin() {
    let twin = |ending| reference_file(&format!("weather/pvgis53_piedmont_offset.{ending}")).map(weather);
    let (Some(epw), Some(csv), Some(json)) = (twin("epw"), twin("csv"), twin("json")) else { return };
    assert!(epw.year == csv.year && json.year == csv.year);
    // pvlib; read in the header's zone it would be 928.
    assert_relative_eq!(plane_kwh_m2(&epw, EAST_WALL), 830.3, max_relative = 0.002);
}

#[test]
fn a_spike_at_new_year_in_utc_plus_1_meets_the_last_utc_hour() {
    let mut project = sunkeep_engine::example("shortcut").unwrap();
    project.use_weather_file(weather(pvgis()));
    for zone in ["+01:00", ""] {
        let row = |h: Hour| format!("{}{zone},{}", h.iso(2023), if h.index == 0 { 9000 } else { 1000 });
        project.use_load_file(load(rows("time,kW", row)));
        let mut expected = vec![1000.0; HOURS];
        expected[HOURS - 1] = 9000.0;
        assert_eq!(Conditions::new(&project).unwrap().load.power_kw, expected);
    }
}

#[test]
fn every_spelling_of_midnight_gives_consecutive_hours() {
    let date = |h: Hour, year| format!("{}/{}/{year}", h.month, h.day);
    let stamps: [&dyn Fn(Hour) -> String; 5] = [
        &|h| format!("{},{}:00", date(h, 1996), h.hour + 1),
        &|h| format!("{},{}:00:00", date(h, typical_year(h)), h.hour + 1),
        &|h| format!("{},{:02}:00", date(h, typical_year(h)), (h.hour + 1) % 24),
        &|h| format!("{},{:02}:00", date(h.next().0, typical_year(h) + h.next().1), h.next().0.hour),
        &|h| format!("{},{:02}:00", date(h.next().0, 1996 + h.next().1), h.next().0.hour),
    ];
    for (index, stamp) in stamps.into_iter().enumerate() {
        let file = weather(tmy3(stamp));
        assert!(file.year == *WEATHER && file.notes.is_empty(), "spelling {index}: {:?}", file.notes);
    }
}

#[test]
fn a_leap_year_loses_29_february_and_says_so() {
    let leap_day: String = (0..24)
        .map(|index| {
            epw_row(Hour { month: 2, day: 29, ..Hour::of(&WEATHER, 1400 / 24 * 24 + index) }, 2020, 0) + "\n"
        })
        .collect();
    let text =
        rows(EPW_HEADER, |h| epw_row(h, 2020, 0)).replacen("2020,3,1,1,", &(leap_day + "2020,3,1,1,"), 1);
    assert_eq!(text.lines().count(), 8 + 8784);
    let file = weather(text);
    assert_eq!(file.year, *WEATHER);
    assert_says(&file.notes, "29 February was left out");
}

#[test]
fn seventeen_months_give_the_whole_year_and_say_so() {
    let before =
        rows(
            EPW_HEADER,
            |h| if h.month > 7 { epw_row(Hour { air: 30.0, ..h }, 2021, 0) } else { String::new() },
        );
    let file = weather(before + &rows("", |h| epw_row(h, 2022, 0)));
    assert_eq!(file.year, *WEATHER);
    assert_says(&file.notes, "1 Aug 2021 to 31 Dec 2022. The year 2022 was used");
}

#[test]
fn unknown_header_lines_and_latin_1_bytes_change_nothing() {
    let usual = weather(pvgis()).year;
    assert_eq!(weather(pvgis().replace("month,year", "Horizon (new): 12, computed\nmonth,year")).year, usual);
    let latin_1 = |text: String| text.chars().map(|letter| letter as u8).collect::<Vec<u8>>();
    assert_eq!(weather(latin_1(pvgis().replace("Elevation", "Höhe"))).year, usual);
    let file = weather(latin_1(epw(|h| h).replace("Hamburg", "Lübeck")));
    assert_eq!((file.place_name.as_str(), &file.year), ("Lübeck, DEU", &*WEATHER));
}

#[test]
fn missing_codes_are_filled_and_reported_only_in_used_columns() {
    assert_eq!(weather(epw(|h| h)).notes, [""; 0]);
    let file = weather(epw(|h| match h.index {
        4330..4333 => Hour { dni: 9999.0, ..h },
        5005..5007 => Hour { air: 99.9, ..h },
        _ => h,
    }));
    assert_close(&file.year.dni_w_m2, &WEATHER.dni_w_m2, 2.0);
    assert_close(&file.year.temperature_c, &WEATHER.temperature_c, 0.1);
    assert_says(&file.notes, "3 missing hours of DNI");
    assert_says(&file.notes, "Filled 2 hours of 'dry-bulb temperature'");
    assert_says(&file.notes, "Line 5014: '99.9'");
}

#[test]
fn thousands_of_empty_lines_after_the_data_change_nothing() {
    let text = tmy3(tmy3_stamp);
    assert_eq!(weather(text.clone() + &",,,,,,,\r\n\n".repeat(5000)), weather(text));
}

#[test]
fn horizontal_beam_at_the_horizon_makes_no_dni_spike() {
    let suns = sun_path(HAMBURG, WEATHER.clock);
    let is_low = |hour: usize| (88.5..90.0).contains(&suns[hour].zenith_deg());
    let header = "Rechtswert : 4000000 Meter\nHochwert : 2961200 Meter\nRW HW MM DD HH t B D\n***";
    let beam = |h: Hour| if is_low(h.index) { 20.0 } else { h.ghi - h.dhi };
    let year = weather(rows(header, |h| {
        format!("1 1 {} {} {} {} {} {}", h.month, h.day, h.hour + 1, h.air, beam(h), h.dhi)
    }))
    .year;
    assert_relative_eq!(year.place.latitude_deg, HAMBURG.latitude_deg, epsilon = 0.01);
    let low: Vec<f64> = (0..HOURS).filter(|&hour| is_low(hour)).map(|hour| year.dni_w_m2[hour]).collect();
    assert!(low.len() > 10 && low.iter().all(|&dni| dni == 0.0), "{low:?}");
    assert!(year.dni_w_m2.iter().all(|&dni| dni < 800.0));
}

#[test]
fn a_dark_day_with_the_sun_up_gives_perez_zero() {
    let year =
        weather(epw(|h| if h.index / 24 == 180 { Hour { ghi: 0.0, dni: 0.0, dhi: 0.0, ..h } } else { h }))
            .year;
    let noon = skies(&year, &sun_path(year.place, year.clock), SkyModel::Perez)[180 * 24 + 12];
    assert!(noon.sun.up > 0.8);
    assert_eq!(noon.on_plane(Direction::new(35.0, 180.0), 0.2).total_w_m2(), 0.0);
}

#[test]
fn brisbane_faces_north_and_azimuth_180_is_still_south() {
    let Some(file) = reference_file("weather/pvgis53_brisbane_offset.epw").map(weather) else { return };
    // pvlib.
    assert_relative_eq!(plane_kwh_m2(&file, Plane::default()), 1991.0, max_relative = 0.01);
    let south = Plane { azimuth_deg: Some(180.0), ..Plane::default() };
    assert_relative_eq!(plane_kwh_m2(&file, south), 1142.0, max_relative = 0.01);
}

#[test]
fn barrow_has_365_finite_days() {
    let Some(file) = reference_file("weather/tmy3_barrow_excel_resaved.csv").map(weather) else { return };
    let skies = skies(&file.year, &sun_path(file.year.place, file.year.clock), SkyModel::Perez);
    let days: Vec<f64> = skies
        .chunks(24)
        .map(|day| sunkeep_engine::sun::plane_kwh_m2(day, Direction::new(35.0, 180.0), 0.2))
        .collect();
    assert_eq!(days.iter().filter(|day| (0.0..12.0).contains(*day)).count(), 365);
    assert!(days[354] < 0.01 && skies[171 * 24..172 * 24].iter().all(|sky| sky.sun.up > 0.0));
}

#[test]
fn the_angle_modifier_falls_from_1_to_0_without_a_step() {
    let at =
        |angle_deg: f64| AngleModifier::Coefficients { b0: 0.2, b1: 0.0 }.beam(Incidence::at_deg(angle_deg));
    assert_eq!(at(0.0), 1.0);
    assert!(at(59.0) > at(61.0) && at(61.0) > at(85.0) && at(85.0) > 0.0 && at(90.0) < 1e-12);
    assert!(
        (0..900)
            .all(|tenth| (0.0..0.01).contains(&(at(tenth as f64 / 10.0) - at((tenth + 1) as f64 / 10.0))))
    );
}

#[test]
fn one_and_a_hundred_collectors_yield_the_same_per_square_metre() {
    let yield_mwh_m2 = |area_m2: f64| {
        let mut project = sunkeep_engine::example("shortcut").unwrap();
        project.use_weather_file(weather(pvgis()));
        project.set_text("design.question", "rate").unwrap();
        project.set_text("field.area_m2", &area_m2.to_string()).unwrap();
        sunkeep_engine::run(&project).unwrap().year.collected_mwh / area_m2
    };
    assert!(yield_mwh_m2(13.57) > 0.1);
    assert_relative_eq!(yield_mwh_m2(13.57), yield_mwh_m2(1357.0), max_relative = 1e-9);
}
