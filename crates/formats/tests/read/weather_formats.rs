//! The made-up year, written in the formats and variants of which there is no real sample, reads back.

use approx::assert_relative_eq;
use sunkeep_engine::weather::{Clock, WeatherYear};

use crate::made_up::*;
use crate::*;

/// The same sums, and the same light on an east wall, which any error of the clock would move.
#[track_caller]
fn assert_like(file: &WeatherFile, year: &WeatherYear, tolerance: f64) {
    assert_close(&file.year.ghi_w_m2, &year.ghi_w_m2, 1.5);
    assert_close(&file.year.temperature_c, &year.temperature_c, 0.051);
    assert_eq!(file.year.clock, year.clock);
    let made = WeatherFile { year: year.clone(), ..file.clone() };
    assert_relative_eq!(
        plane_kwh_m2(file, EAST_WALL),
        plane_kwh_m2(&made, EAST_WALL),
        max_relative = tolerance
    );
}

#[test]
fn files_saved_by_a_german_spreadsheet_read_as_before() {
    let unsplit = |text: &str| {
        text.lines().map(|line| format!("\"{}\";;\r\n", line.replace('"', "\"\""))).collect::<String>()
    };
    for text in [pvgis(), epw(|h| h), tmy3(tmy3_stamp)] {
        let usual = weather(&text).year;
        assert_eq!(weather(germanised(&text)).year, usual);
        assert_eq!(weather(text.replace('\n', ";;;\r")).year, usual);
        assert_eq!(weather(unsplit(&text)).year, usual);
    }
    let german_dates = tmy3(|h| format!("{:02}.{:02}.{},{}:00", h.day, h.month, typical_year(h), h.hour + 1));
    assert_eq!(weather(german_dates).year, *WEATHER);
    assert_eq!(weather(workbook(&[("TMY", &pvgis())])).year, weather(pvgis()).year);
}

#[test]
fn an_epw_of_quarter_hours_is_averaged() {
    let quarters = |h: Hour| {
        [15, 30, 45, 60]
            .map(|minute| epw_row(Hour { air: h.air + (minute as f64 - 37.5) / 15.0, ..h }, 2021, minute))
    };
    let file = weather(rows(EPW_HEADER, |h| quarters(h).join("\n")));
    assert_like(&file, &WEATHER, 1e-9);
    assert_says(&file.notes, "15 minutes");
}

#[test]
fn a_pvgis_series_with_slope_0_is_horizontal() {
    let year = weather_on(PVGIS_CLOCK);
    let head = "Latitude (decimal degrees):\t53.5\nLongitude (decimal degrees):\t10\n\nSlope: 0 deg. \nAzimuth: 0 deg. \n";
    let stamp = |h: Hour| format!("2019{:02}{:02}:{:02}10", h.month, h.day, h.hour);
    let parts = rows_of(&year, "time,Gb(i),Gd(i),Gr(i),T2m", |h| {
        format!("{},{},{},0.0,{}", stamp(h), h.ghi - h.dhi, h.dhi, h.air)
    });
    assert_like(&weather(format!("{head}{parts}")), &year, 0.02);
    assert_refused(weather_with(format!("{head}{parts}").replace("Slope: 0", "Slope: -"), &[]), "tracking");

    let records = rows_of(&year, "", |h| {
        format!(r#"{{"time": "{}", "G(i)": {}, "T2m": {}}},"#, stamp(h), h.ghi, h.air)
    });
    let inputs = r#"{"location": {"latitude": 53.5, "longitude": 10}, "mounting_system": {"fixed": {"slope": {"value": 0}}}}"#;
    let file = weather(format!(
        r#"{{"inputs": {inputs}, "outputs": {{"hourly": [{}]}}}}"#,
        records.trim_end_matches([',', '\n'])
    ));
    assert_close(&file.year.ghi_w_m2, &year.ghi_w_m2, 0.0);
    assert_says(&file.warnings, "Erbs");
}

#[test]
fn sam_without_minutes_begins_its_hours() {
    let header = "source,city,lat,lon,tz\nTMY,Hamburg,53.5,10,1\nyear,month,day,hour,dni,dhi,tdry";
    let file = weather(rows(header, |h| {
        format!("1999,{},{},{},{},{},{}", h.month, h.day, h.hour, h.dni, h.dhi, h.air)
    }));
    assert_like(&file, &WEATHER, 0.001);
}

#[test]
fn an_nsrdb_download_in_utc_keeps_its_civil_zone() {
    let year = weather_on(Clock::standard(0.0));
    let header = "Latitude,Longitude,Time Zone,Local Time Zone\n53.5,10,0,1\nYear,Month,Day,Hour,Minute,GHI,DNI,DHI,Temperature";
    let row =
        |h: Hour| format!("2019,{},{},{},30,{},{},{},{}", h.month, h.day, h.hour, h.ghi, h.dni, h.dhi, h.air);
    assert_eq!(weather(rows_of(&year, header, row)).year, year);
}

#[test]
fn tmy2_is_read_from_the_right() {
    let row = |h: Hour| {
        let Hour { month, day, hour, ghi, dni, dhi, air, .. } = h;
        format!(
            " 05{month:02}{day:02}{:02}00000000{ghi:04}?0{dni:04}?0{dhi:04}?0{:032}{:04.0}A7",
            hour + 1,
            0,
            air * 10.0
        )
    };
    let file = weather(rows(" 10147NEW WEST END      HH   1 N 53 30 E  10  0    16", row));
    assert_eq!((file.place_name.as_str(), &file.year), ("NEW WEST END HH", &*WEATHER));
}

#[test]
fn meteonorm_is_read_in_zone_time_or_in_unannounced_solar_time() {
    let row = |h: Hour| {
        format!("{}\t{}\t{}\t{}\t{}\t{}\t{}", h.month, h.day, h.hour + 1, h.air, h.ghi, h.dhi, h.dni)
    };
    let names = "m\tdm\th\tTa\tG_Gh\tG_Dh\tG_Bn";
    let header = format!("Hamburg\n53.500  10.000   16   1\n\n{names}");
    assert_eq!(weather(rows(&header, row)).year, *WEATHER);
    let solar = weather_on(Clock { utc_offset_h: 0.6667, sun_offset_h: 0.5, true_solar_time: true });
    assert_eq!(weather(rows_of(&solar, &header, row)).year, solar);

    let bare = rows(names, row);
    assert_eq!(question(weather_with(&bare, &[])).option, "latitude_deg");
    let placed = weather_with(&bare, &[("latitude_deg", "53,5"), ("longitude_deg", "10")]).unwrap();
    assert_eq!(placed.year, *WEATHER);
}

#[test]
fn nasa_power_takes_its_unit_and_clock_from_the_header() {
    for (unit, per_w_m2) in [("Wh/m^2", 1.0), ("MJ/hr", 0.0036), ("kW-hr/m^2", 0.001), ("W m-2", 1.0)] {
        let header = format!(
            "-BEGIN HEADER-\nNASA/POWER Hourly Data\nDates (month/day/year): 01/01/2021 through 12/31/2021 in LST\n\
             Location: Latitude  53.5   Longitude 10.0\nT2M     Temperature at 2 Meters (C)\n\
             ALLSKY_SFC_SW_DWN   All Sky Irradiance ({unit})\nALLSKY_SFC_SW_DIFF  Diffuse ({unit})\n-END HEADER-\n\
             YEAR,MO,DY,HR,T2M,ALLSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DIFF"
        );
        let ghi = |h: Hour| if h.index == 2 { -999.0 } else { h.ghi * per_w_m2 };
        let row = |h: Hour| {
            format!("2021,{},{},{},{},{:.4},{:.4}", h.month, h.day, h.hour, h.air, ghi(h), h.dhi * per_w_m2)
        };
        assert_like(&weather(rows(&header, row)), &WEATHER, 0.01);
    }
}

#[test]
fn open_meteo_gives_means_of_the_preceding_hour_in_one_zone() {
    let year = weather_on(Clock::standard(2.0));
    let header = "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n\
        53.5,10.0,11.0,7200,Europe/Berlin,GMT+2\n\n\
        time,temperature_2m (°F),shortwave_radiation (W/m²),direct_radiation (W/m²),diffuse_radiation (W/m²)";
    let row = |h: Hour| {
        let (end, turned) = h.next();
        format!("{},{:.2},{},{},{}", end.iso(2022 + turned), h.air * 1.8 + 32.0, h.ghi, h.ghi - h.dhi, h.dhi)
    };
    let file =
        weather(rows_of(&year, header, row) + "\ntime,shortwave_radiation_sum (MJ/m²)\n2022-01-02,1.5\n");
    assert_like(&file, &year, 0.01);
    assert_eq!(file.year.place.utc_offset_h, 1.0);
}

#[test]
fn of_several_years_the_user_picks_one() {
    let text = rows(EPW_HEADER, |h| epw_row(h, 2021, 0))
        + &rows("", |h| epw_row(Hour { air: h.air + 1.0, ..h }, 2022, 0));
    let unasked = weather(&text);
    assert_eq!(unasked.year, *WEATHER);
    assert_says(&unasked.warnings, "2021, 2022");
    let picked = weather_with(&text, &[("year", "2022")]).unwrap();
    assert_relative_eq!(picked.year.mean_temperature_c(), WEATHER.mean_temperature_c() + 1.0, epsilon = 1e-9);
    assert_eq!(picked.warnings, [""; 0]);
    assert_eq!(question(weather_with(&text, &[("year", "2019")])).choices.len(), 2);
}

#[test]
fn a_wrong_zone_is_corrected_unless_the_user_insists() {
    let text = epw(|h| h).replace("10.0,1.0,16", "10.0,-1.0,16");
    let file = weather(&text);
    assert_eq!(file.year.clock, WEATHER.clock);
    assert_says(&file.warnings, "120 minutes earlier");
    let kept = weather_with(&text, &[("utc_offset_h", "0")]).unwrap();
    assert_eq!(kept.year.clock, Clock::standard(0.0));
    assert_says(&kept.warnings, "The clock was kept");
}

#[test]
fn half_an_hour_off_or_parts_that_fall_short_are_warned_of_and_kept() {
    let late = weather_on(Clock { sun_offset_h: 1.0, ..WEATHER.clock });
    let file = weather(rows_of(&late, EPW_HEADER, |h| epw_row(h, 2005, 0)));
    assert_eq!(file.year.clock, WEATHER.clock);
    assert_says(&file.warnings, "minutes later");
    let short = weather(epw(|h| Hour { ghi: (h.ghi * 1.075).round(), ..h }));
    assert_eq!(short.year.dni_w_m2, WEATHER.dni_w_m2);
    assert_says(&short.warnings, "add up to about 93");
}
