//! Load files that are ambiguous or damaged.

use approx::assert_relative_eq;
use sunkeep_engine::calendar::HOURS;

use crate::made_up::*;
use crate::*;

pub fn with_cells(header: &str, cell: impl Fn(Hour) -> String) -> String {
    rows(header, |h| format!("{};{}", h.iso(2023), cell(h)))
}

pub fn meter(change: impl Fn(usize, f64) -> f64) -> String {
    let mut readings = vec![50_000.0];
    load_kw().iter().for_each(|kw| readings.push(readings[readings.len() - 1] + kw));
    let reading = |index: usize| change(index, readings[index]);
    with_cells("time;kWh", |h| reading(h.index).to_string()) + &format!("2024-01-01T00:00;{}", reading(HOURS))
}

#[test]
fn a_missing_or_doubtful_unit_is_asked_for() {
    for name in ["Load", "Heat (1000 kWh)", "kWh/m2", "Energy kWh or MWh"] {
        let text = with_cells(&format!("time;{name}"), |h| h.kw.to_string());
        assert_eq!(question(load_with(&text, &[])).option, "unit", "{name}");
        assert_eq!(load_with(&text, &[("unit", "kw")]).unwrap().power_kw, load_kw());
    }
    assert_says(&load_with(load_csv(), &[("unit", "MW")]).unwrap().warnings, "The file says kW");
}

#[test]
fn two_possible_columns_are_asked_about() {
    let text = with_cells("time;North (kW);South (kW)", |h| format!("{};{}", 2.0 * h.kw, h.kw));
    let asked = question(load_with(&text, &[]));
    assert_eq!((asked.option.as_str(), asked.choices[1].value.as_str()), ("column", "South (kW)"));
    for answer in ["South (kW)", "south", "3"] {
        assert_eq!(load_with(&text, &[("column", answer)]).unwrap().power_kw, load_kw());
    }
    assert_eq!(question(load_with(&text, &[("column", "West")])).option, "column");
}

#[test]
fn three_digits_after_a_mark_are_asked_about_unless_the_file_shows_which_it_is() {
    let grouped = |h: Hour| format!("{}.{:03}", 1 + h.index % 7, h.index % 1000);
    let text = with_cells("time;kW", grouped);
    assert_eq!(question(load_with(&text, &[])).option, "decimal_mark");
    assert_eq!(load_with(&text, &[("decimal_mark", "comma")]).unwrap().power_kw[1], 2001.0);
    assert_eq!(load(text.replace(';', ",")).power_kw[1], 2.001);
    assert_eq!(load(with_cells("time;kW;°C", |h| format!("{};4,5", grouped(h)))).power_kw[1], 2001.0);
    assert_refused(load_with(load_csv().replace('.', ","), &[]), "commas stand both");
}

#[test]
fn dates_that_read_two_ways_are_asked_about() {
    let text = (1..=12)
        .fold("Date,MWh".to_owned(), |text, month| format!("{text}\n15/{month:02}/23,{}", 100 + month % 5));
    assert_eq!(question(load_with(&text, &[])).option, "date_order");
    let answered = load_with(&text, &[("date_order", "dmy"), ("year", "2023")]).unwrap();
    assert_relative_eq!(answered.annual_mwh(), 1223.0, max_relative = 1e-7);
    assert_eq!(load(text.replace("15/", "01/")).power_kw, answered.power_kw);
}

#[test]
fn short_gaps_are_filled_and_long_ones_refused() {
    let gapped = |hours: std::ops::Range<usize>, cell: &str| {
        with_cells("time;kW", |h| if hours.contains(&h.index) { cell.into() } else { h.kw.to_string() })
    };
    let kw = load_kw();
    for cell in ["", "n/a", "#DIV/0!", "-999", "999999"] {
        let file = load(gapped(500..501, cell));
        assert_eq!(file.power_kw[500], (kw[499] + kw[501]) / 2.0, "{cell}");
        assert_says(&file.notes, "Line 502");
    }
    assert_eq!(load(gapped(480..504, "")).power_kw[490], (kw[466] + kw[514]) / 2.0);
    assert_refused(load_with(gapped(500..800, "n/a"), &[]), "gap of 300 hours");
}

#[test]
fn one_column_keeps_its_hours_in_place_around_missing_values() {
    for (hour, cell) in [(0, "n/a"), (0, " "), (500, " "), (500, "#REF!")] {
        let file = load(rows("kW", |h| if h.index == hour { cell.into() } else { h.kw.to_string() }));
        assert_eq!(file.power_kw[hour + 1..], load_kw()[hour + 1..]);
        assert_says(&file.notes, "Filled 1 hour");
    }
}

#[test]
fn odd_values_are_warned_of() {
    let with_one =
        |value: f64| load(with_cells("time;kW", |h| if h.index == 7 { value } else { h.kw }.to_string()));
    assert_says(&with_one(-12.0).warnings, "1 negative value as 0, the first in line 9");
    assert_says(&with_one(1e6).warnings, "Line 9 holds");
    let turned = load(with_cells("time;kW", |h| (-h.kw).to_string()));
    assert_eq!(turned.power_kw, load_kw());
    assert_says(&turned.warnings, "sign");
    assert_refused(load_with(with_cells("time;kW", |_| "0".into()), &[]), "zero all year");
    let sorted = rows("kW", |h| (9000 - h.index).to_string());
    assert!(question(load_with(sorted, &[])).text.contains("duration curve"));
}

#[test]
fn repeated_rows_are_dropped_but_two_series_are_refused() {
    let overlapping = load_csv()
        + &rows("", |h| if h.month == 12 { format!("{},{}", h.iso(2023), h.kw) } else { String::new() });
    assert_eq!(load(overlapping).power_kw, load_kw());
    let two = rows("time,meter,kW", |h| format!("{0},North,{1}\n{0},South,7", h.iso(2023), h.kw));
    assert_refused(load_with(two, &[]), "Lines 2 and 3 have the same time");
}

#[test]
fn a_meter_that_drops_out_or_is_changed_keeps_its_heat() {
    let total_mwh = load_kw().iter().sum::<f64>() / 1000.0;
    assert_eq!(load(meter(|_, reading| reading)).power_kw, load_kw());
    for stray in [0.0, 1e9] {
        let file =
            load(meter(
                |index, reading| {
                    if index == 900 || stray == 0.0 && index / 10 == 200 { stray } else { reading }
                },
            ));
        assert_relative_eq!(file.annual_mwh(), total_mwh, max_relative = 1e-7);
        assert_says(&file.notes, "broke the meter's rise");
    }
    let changed = load(meter(|index, reading| if index >= 4000 { reading - 1e7 } else { reading }));
    assert_relative_eq!(changed.annual_mwh(), total_mwh, max_relative = 1e-4);
    assert_says(&changed.warnings, "falls in line 4002");
}

#[test]
fn of_several_years_the_latest_is_used_until_the_user_picks() {
    let text = load_csv() + &rows("", |h| format!("{},{}", h.iso(2024), 2.0 * h.kw));
    let unasked = load(&text);
    assert_eq!(unasked.power_kw[0], 2.0 * load_kw()[0]);
    assert_says(&unasked.warnings, "2023, 2024");
    assert_eq!(load_with(&text, &[("year", "2023")]).unwrap().power_kw, load_kw());
    assert_eq!(question(load_with(&text, &[("year", "2020")])).option, "year");
}

#[test]
fn years_of_readings_on_uneven_days_stay_apart() {
    let row = |index: usize| {
        format!("{}-{:02}-{:02};{}\n", 2021 + index / 12, index % 12 + 1, 1 + index / 12, 1000 + 100 * index)
    };
    let file = load_with(
        "Date;Meter (MWh)\n".to_owned() + &(0..37).map(row).collect::<String>(),
        &[("year", "2022")],
    )
    .unwrap();
    assert_relative_eq!(file.annual_mwh(), 1200.0, max_relative = 0.005);
}
