//! The made-up load, saved in ordinary ways, reads back hour for hour.

use approx::assert_relative_eq;
use sunkeep_engine::calendar::{DAYS_IN_MONTH, Day, HOURS, MONTH_NAMES, monthly_sums};
use sunkeep_engine::demand::Resolution;

use crate::made_up::*;
use crate::*;

#[track_caller]
fn assert_reads_back(bytes: impl AsRef<[u8]>) -> LoadFile {
    let file = load(bytes);
    assert_close(&file.power_kw, &load_kw(), 1e-3);
    assert_eq!(file.warnings, [""; 0]);
    file
}

#[test]
fn encodings_separators_and_line_ends() {
    let text = load_csv().replace("heat", "Wärme");
    let utf_16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    for bytes in [
        utf_16("\u{feff}", u16::to_be_bytes),
        utf_16("", u16::to_le_bytes),
        text.chars().map(|letter| letter as u8).collect(),
        format!("\u{feff}sep=;\r\n{}", germanised(&text)).into(),
        text.replace('\n', "\r").into(),
        text.replace(',', " | ").into(),
        text.replace(',', "   ").into(),
        format!("\"{}\"", text.trim().replace(',', "\",\"").replace('\n', "\"\n\"")).into(),
    ] {
        assert!(assert_reads_back(bytes).reading.contains("'Wärme (kW)'"));
    }
}

#[test]
fn spellings_of_time() {
    let serial = |h: Hour| 44_927.0 + h.index as f64 / 24.0;
    let half_day =
        |h: Hour| format!("{}:00 {}", (h.hour + 11) % 12 + 1, if h.hour < 12 { "AM" } else { "PM" });
    let layouts: [(&str, &dyn Fn(Hour) -> String); 16] = [
        ("HourUTC;HourDK", &|h| format!("{};{}", h.iso(2023), h.next().0.iso(2023 + h.next().1))),
        ("Month;Date;Time", &|h| {
            format!("{};{}.{}.2023;{}:00", MONTH_NAMES[h.month - 1], h.day, h.month, h.hour)
        }),
        ("Time", &|h| format!("{}.{}.2023 {}:59", h.day, h.month, h.hour)),
        ("Time", &|h| format!("{}/{}/23 {}", h.month, h.day, half_day(h))),
        ("Time", &|h| format!("{:02}/{:02}/2023 {}:00", h.day, h.month, h.hour)),
        ("Time", &|h| format!("23-{:02}-{:02} {}:00", h.month, h.day, h.hour)),
        ("Time", &|h| format!("{}-{}-23 {}:00:00", h.day, MONTH_NAMES[h.month - 1], h.hour)),
        ("Time", &|h| format!("{}.{}. {}:00", h.day, h.month, h.hour)),
        ("x", &|h| format!("{:.6}", serial(h))),
        ("Timestamp", &|h| format!("{}", 1_672_531_200 + h.index * 3600)),
        ("Date", &|h| format!("2023{:02}{:02}{:02}", h.month, h.day, h.hour)),
        ("Date;Hour", &|h| format!("{}.{}.2023;{}", h.day, h.month, h.hour + 1)),
        ("Datum;von;bis", &|h| format!("{}.{}.2023;{}:00;{}:00", h.day, h.month, h.hour, h.hour + 1)),
        ("Year;Month;Day;Hour", &|h| format!("2023;{};{};{}", h.month, h.day, h.hour)),
        ("Time", &|h| h.next().0.iso(2023 + h.next().1)),
        ("Hour", &|h| format!("{}", h.index + 1)),
    ];
    for (names, stamp) in layouts {
        println!("{}", stamp(Hour::of(&WEATHER, 1000)));
        assert_reads_back(rows(&format!("{names};kW"), |h| format!("{};{}", stamp(h), h.kw)));
    }
    let newest_first: Vec<String> = load_csv().lines().skip(1).map(String::from).collect();
    assert_reads_back(
        newest_first.into_iter().rev().fold("time,kW".to_owned(), |text, row| text + "\n" + &row),
    );
}

#[test]
fn titles_units_and_totals_around_the_table() {
    let body = rows("", |h| format!("{},{}", h.iso(2023), h.kw));
    for header in [
        "Plant 7, boiler 12 MW\nExported,2024-01-05\nMeter,4711\n\ntime,Load [kW]",
        "time,Load\n,kW",
        "Unit: kW\n\ntime,Load",
        "time,\"Load\n(kW)\"\n-----,-----",
    ] {
        assert_reads_back(format!("{header}{body}\nTotal,123456789\n"));
    }
    assert_reads_back(rows("time,Load", |h| format!("{},{} kW", h.iso(2023), h.kw)));
    assert_reads_back(rows("MW", |h| (h.kw / 1000.0).to_string().replace('.', ",")));
    assert_reads_back(rows("2023\nkW", |h| h.kw.to_string()) + &load_kw().iter().sum::<f64>().to_string());
}

#[test]
fn every_unit_gives_the_same_power() {
    // 1 kWh is 3.6 MJ, and 1 Gcal is 1163 kWh.
    for (unit, per_kw) in
        [("W", 1e3), ("MWth", 1e-3), ("kwh", 1.0), ("GJ", 0.0036), ("MJ/s", 1e-3), ("Gcal/h", 1.0 / 1163.0)]
    {
        assert_reads_back(rows(&format!("time,Q_{unit}"), |h| format!("{},{}", h.iso(2023), h.kw * per_kw)));
    }
}

#[test]
fn energy_per_step_survives_a_change_of_step() {
    let row = |h: Hour| match h.month {
        ..=4 => format!("{},{}", h.iso(2023), h.kw),
        _ => [0, 15, 30, 45]
            .map(|minute| format!("{}:{minute:02},{}", &h.iso(2023)[..13], h.kw / 4.0))
            .join("\n"),
    };
    assert_reads_back(rows("time,kWh", row));
}

/// Local time with summer time from `begins` to `ends`, which are hours of the standard year.
fn on_wall_clock(begins: usize, ends: usize, row: impl Fn(Hour, Hour, bool) -> String) -> String {
    rows("time,kWh", |h| {
        let is_summer = if begins < ends {
            (begins..ends).contains(&h.index)
        } else {
            !(ends..begins).contains(&h.index)
        };
        row(h, if is_summer { h.next().0 } else { h }, is_summer)
    })
}

#[test]
fn summer_time_is_taken_out() {
    let at = |month, day, hour| Day::new(month, day).unwrap().0 * 24 + hour;
    let plain = |h: Hour, shown: Hour, _| {
        format!("{},{}", shown.iso(2023 + usize::from(shown.index < h.index)), h.kw)
    };
    for (begins, ends) in
        [(at(3, 26, 2), at(10, 29, 2)), (at(3, 12, 2), at(11, 5, 1)), (at(10, 1, 2), at(4, 2, 2))]
    {
        assert_says(&assert_reads_back(on_wall_clock(begins, ends, plain)).notes, "summer time");
    }
    let (begins, ends) = (at(3, 26, 2), at(10, 29, 2));
    let zoned = on_wall_clock(begins, ends, |h, shown, is_summer| {
        format!("{}+0{}:00,{}", shown.iso(2023), 1 + u8::from(is_summer), h.kw)
    });
    assert_eq!(assert_reads_back(zoned).utc_offset_h, Some(1.0));
    let quarters = |h: Hour, shown: Hour, _| {
        [0, 15, 30, 45]
            .map(|minute| format!("{}:{minute:02},{}", &shown.iso(2023)[..13], h.kw / 4.0))
            .join("\n")
    };
    assert_reads_back(on_wall_clock(begins, ends, quarters));
}

#[test]
fn monthly_sums_in_any_layout() {
    let sums = monthly_sums(&load_kw());
    let column = |header: &str, label: &dyn Fn(usize) -> String| {
        (0..12).fold(header.to_owned(), |text, month| format!("{text}\n{}{}", label(month), sums[month]))
    };
    for text in [
        column("Month,kWh", &|month| format!("{},", month + 1)),
        column("Monat;kWh", &|month| format!("01.{:02}.2023;", month + 1)),
        column("Period;kWh", &|month| format!("{:02}.2024;", month + 1)),
        column("Period\tkWh", &|month| format!("{}-23\t", MONTH_NAMES[month])),
        column("kWh", &|_| String::new()),
        column("Start;kWh", &|month| {
            format!("2023-{:02}-01T00:00+0{}:00;", month + 1, 1 + usize::from((3..10).contains(&month)))
        }),
        column("Date;kWh", &|month| format!("{}.{}.2023 23:59:59;", DAYS_IN_MONTH[month], month + 1)),
        column("Date;kWh", &|month| format!("{}.{}.2023 23:59;", DAYS_IN_MONTH[month], month + 1)),
        column("Period end;kWh", &|month| format!("{}-{:02}-01;", 2023 + month / 11, (month + 1) % 12 + 1)),
        column("Mês;kWh", &|month| {
            format!(
                "{};",
                "Janeiro Fev Mar Abr Mai Jun Jul Ago Set Out Nov Dez".split(' ').nth(month).unwrap()
            )
        }),
        column("月（Month）,ｋＷｈ", &|month| format!("{},", month + 1)),
        format!("\t{}\nkWh\t{}", MONTH_NAMES.join("\t"), sums.map(|sum| sum.to_string()).join("\t")),
    ] {
        println!("{text}");
        let file = load(&text);
        assert_eq!(file.resolution, Resolution::Month);
        assert_close(&monthly_sums(&file.power_kw), &sums, 0.1);
    }
}

#[test]
fn a_heating_year_is_put_in_calendar_order() {
    let part = |year, keep: fn(usize) -> bool| {
        rows("", |h| if keep(h.month) { format!("{},{}", h.iso(year), h.kw) } else { String::new() })
    };
    let file = assert_reads_back(format!(
        "time,kW{}{}",
        part(2022, |month| month > 6),
        part(2023, |month| month <= 6)
    ));
    assert_says(&file.notes, "1 Jul 2022 to 30 Jun 2023");
}

#[test]
fn days_in_rows_and_hours_in_columns() {
    let header = (1..=24).fold("Load in kW\nDate".to_owned(), |names, hour| format!("{names};{hour}"));
    let kw = load_kw();
    let day = |h: Hour| {
        kw[h.index..h.index + 24]
            .iter()
            .fold(format!("{}.{}.2023", h.day, h.month), |row, kw| format!("{row};{kw}"))
    };
    assert_reads_back(rows(&header, |h| if h.hour == 0 { day(h) } else { String::new() }));
}

#[test]
fn network_temperatures_come_along() {
    let header = "time,Outdoor °C,T_Vorlauf,Flow (m3/h),Return temperature (°F),Heat kW";
    let file = assert_reads_back(rows(header, |h| {
        format!("{},{},{},80,122,{}", h.iso(2023), h.air, 85.0 - h.air, h.kw)
    }));
    assert_relative_eq!(file.supply_c.unwrap()[100], 85.0 - WEATHER.temperature_c[100]);
    assert_eq!(file.return_c, Some(vec![50.0; HOURS]));
}

#[test]
fn a_workbook_gives_its_one_sheet_of_data_or_asks() {
    let months =
        MONTH_NAMES.iter().fold("Month,MWh".to_owned(), |text, month| format!("{text}\n{month},100"));
    assert_reads_back(workbook(&[("Summary", &months), ("Hours", &load_csv())]));
    let two = workbook(&[("2022", &months), ("2023", &months.replace("100", "200"))]);
    assert_eq!(question(load_with(&two, &[])).option, "sheet");
    assert_relative_eq!(
        load_with(&two, &[("sheet", "2023")]).unwrap().annual_mwh(),
        2400.0,
        max_relative = 1e-7
    );
}
