//! Load files whose plain reading would give a plausible wrong year.

use approx::assert_relative_eq;
use sunkeep_engine::calendar::{DAYS_IN_MONTH, HOURS, monthly_sums, peak};

use crate::load_faults::{meter, with_cells};
use crate::made_up::*;
use crate::*;

fn total_mwh() -> f64 {
    load_kw().iter().sum::<f64>() / 1000.0
}

/// A meter whose reading in each hour is that of the hour `shown`.
fn lagging_meter(shown: impl Fn(usize) -> usize) -> String {
    let kw = load_kw();
    meter(|index, reading| reading - kw[shown(index)..index].iter().sum::<f64>())
}

/// Twelve rows from July to June.
fn heating_year(unit: &str, row: impl Fn(usize) -> String) -> String {
    (6..18).fold(format!("Month;Heat {unit}"), |text, month| format!("{text}\n{}", row(month % 12)))
}

#[test]
fn a_meter_that_jumps_sets_no_peak() {
    let changed = meter(|index, reading| if index >= 4000 { reading + 9e6 } else { reading });
    let stuck = lagging_meter(|index| if (500..620).contains(&index) { 500 } else { index });
    let daily = lagging_meter(|index| index / 24 * 24);
    for (text, words) in [(changed, "jumps in line 4002"), (stuck, "jumps in line 622"), (daily, "365 times")]
    {
        let file = load(text);
        assert_relative_eq!(file.annual_mwh(), total_mwh(), max_relative = 1e-4);
        assert!(peak(&file.power_kw) <= peak(&load_kw()));
        assert_says(&file.warnings, words);
    }
}

#[test]
fn months_are_placed_by_their_labels_or_warned_of() {
    let sums = monthly_sums(&load_kw());
    let file =
        load(heating_year("kWh", |month| format!("{}M{:02};{}", 2023 - month / 6, month + 1, sums[month])));
    assert_close(&monthly_sums(&file.power_kw), &sums, 0.1);
    assert_eq!(file.warnings, [""; 0]);
    let names: Vec<_> =
        "tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu".split(' ').collect();
    let file = load(heating_year("kWh", |month| format!("{}kuu;{}", names[month], sums[month])));
    assert_says(&file.warnings, "'heinäkuu'");
}

#[test]
fn a_run_of_codes_is_a_gap() {
    // Scaled to a peak of 7000, so that 9999 is not far above the load.
    let scale = 7000.0 / peak(&load_kw());
    let with = |cell: &str| {
        let value = |h: Hour| format!("{:.1}", h.kw * scale);
        load(with_cells("time;kW", |h| if (500..620).contains(&h.index) { cell.into() } else { value(h) }))
    };
    for code in ["9999", "9999.9", "32767", "65535"] {
        let file = with(code);
        assert_eq!(file.power_kw, with("").power_kw);
        assert_says(&file.warnings, &format!("Took {code} as a code"));
    }
    assert_eq!(with("999").power_kw[500], 999.0);
}

#[test]
fn rates_are_powers_whatever_the_step() {
    let means_kw: Vec<f64> = monthly_sums(&load_kw())
        .iter()
        .zip(DAYS_IN_MONTH)
        .map(|(sum, days)| sum / 24.0 / days as f64)
        .collect();
    let text = |unit, per_kw: f64| {
        heating_year(unit, |month| format!("{};{:.8}", month + 1, means_kw[month] * per_kw))
    };
    for (unit, per_kw) in [
        ("[kWh / h]", 1.0),
        ("(kWh per hour)", 1.0),
        ("kWh h-1", 1.0),
        ("GJ /h", 0.0036),
        ("MJ / s", 1e-3),
        ("MWh/day", 0.024),
        ("per day (MWh)", 0.024),
    ] {
        assert_relative_eq!(load(text(unit, per_kw)).annual_mwh(), total_mwh(), max_relative = 1e-5);
    }
    for unit in ["kWh per dwelling", "MWh / a", "MWh/week", "MJ/day", "kWh / m2", "kWh/d/m2"] {
        assert_eq!(question(load_with(text(unit, 1.0), &[])).option, "unit", "{unit}");
    }
    assert_eq!(load(text("MWh per month", 1.0)).power_kw, load(text("MWh", 1.0)).power_kw);
}

#[test]
fn multipliers_are_asked_about_even_under_a_title_with_a_unit() {
    for unit in ["(Tsd. kWh)", "10^3 kWh", "10³ kWh", "thousands of kWh", "kWh x 1000", "Mio. kWh", "(x1000)"]
    {
        let text = format!(
            "Unit: kWh\n\n{}",
            heating_year(unit, |month| format!("{};{}", month + 1, 50 + month % 5))
        );
        assert_says(&[question(load_with(text, &[])).text], "multiplier");
    }
}

#[test]
fn units_that_change_from_row_to_row_are_converted_or_refused() {
    for (header, gap) in [("time;Heat", ' '), ("time;Heat;Unit", ';')] {
        let mixed = |other: &str| {
            with_cells(header, |h| match h.index % 3 {
                0 => format!("{:.6}{gap}MW", h.kw / 1000.0),
                _ => format!("{}{gap}{other}", h.kw),
            })
        };
        assert_close(&load(mixed("kW")).power_kw, &load_kw(), 1e-3);
        assert_refused(load_with(mixed("kWh"), &[]), "Line 3: the rows differ in their units");
        assert_says(&load(mixed("")).warnings, "first line 3, do not");
    }
}

#[test]
fn a_unit_alone_does_not_make_a_column_the_load() {
    let text = |names: &str| with_cells(&format!("time;{names}"), |h| format!("{};{}", h.kw, h.kw / 2.0));
    for names in ["Q;Pump electricity kW", "Network;Gas kWh", "Network;Gas consumption kWh"] {
        assert_eq!(question(load_with(text(names), &[])).option, "column", "{names}");
    }
    assert_eq!(load(text("Heat kW;Other")).power_kw, load_kw());
}

#[test]
fn network_temperatures_are_never_dropped_in_silence() {
    let text =
        |names: &str, cells: &str| with_cells(&format!("time;kW;{names}"), |h| format!("{};{cells}", h.kw));
    for names in ["Vorlauf;Rücklauf", "Supply;Return", "Tsupply;Treturn", "Flow temp;Return flow temp"] {
        let file = load(text(names, "95;55"));
        assert_eq!(
            (file.supply_c, file.return_c),
            (Some(vec![95.0; HOURS]), Some(vec![55.0; HOURS])),
            "{names}"
        );
        assert_eq!(file.warnings, [""; 0]);
    }
    let two = text("Supply °C;Supply setpoint °C;Return °C", "95;90;55");
    assert_eq!(question(load_with(&two, &[])).option, "supply_column");
    assert_eq!(load_with(&two, &[("supply_column", "Supply °C")]).unwrap().supply_c.unwrap()[0], 95.0);
    assert_says(&load(text("Supply °C", "95")).warnings, "no return temperature");
    let pressures = load_with(text("Supply;Return", "6;2"), &[("column", "kW")]).unwrap();
    assert_eq!(pressures.supply_c, None);
    assert_says(&pressures.warnings, "'Supply' was left unused");
}

#[test]
fn a_week_ending_on_a_day_includes_that_day() {
    let kw = load_kw();
    let week_kwh =
        |day: usize| (0..168).map(|hour| kw[(day * 24 + 24 + HOURS - 168 + hour) % HOURS]).sum::<f64>();
    let row = |h: Hour| match h.index % 168 {
        0 => format!("{};{}", &h.iso(2023)[..10], week_kwh(h.index / 24)),
        _ => String::new(),
    };
    let file = load(rows("Week ending;Heat kWh", row));
    assert_close(&file.power_kw[24..192], &[week_kwh(7) / 168.0; 168], 1e-3);
}

#[test]
fn a_long_run_of_zeros_is_warned_of() {
    let text = with_cells("time;kW", |h| if (240..1008).contains(&h.index) { 0.0 } else { h.kw }.to_string());
    assert_says(&load(text).warnings, "0 for 32 days on end from 11 Jan");
}
