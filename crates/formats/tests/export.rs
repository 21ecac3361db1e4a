//! Exports, read back by other people's readers: the csv crate and calamine.

use std::io::Cursor;

use approx::assert_relative_eq;
use calamine::{Data, Reader, Xlsx};
use sunkeep_engine::{Outcome, Project, example, run};
use sunkeep_formats::export::{Format, export};

type Workbook = Xlsx<Cursor<Vec<u8>>>;

fn workbook(project: &Project, outcome: &Outcome) -> Workbook {
    Xlsx::new(Cursor::new(export(project, outcome, Format::Xlsx, false).unwrap())).unwrap()
}

fn sheet(workbook: &mut Workbook, name: &str) -> Vec<Vec<Data>> {
    workbook.worksheet_range(name).unwrap().rows().map(<[_]>::to_vec).collect()
}

fn records(bytes: &[u8], separator: u8) -> Vec<Vec<String>> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(bytes);
    reader.records().map(|record| record.unwrap().iter().map(String::from).collect()).collect()
}

fn row<'a, Cell: PartialEq<str>>(rows: &'a [Vec<Cell>], word: &str) -> &'a [Cell] {
    rows.iter().find(|row| row.iter().any(|cell| cell == word)).unwrap_or_else(|| panic!("no row has {word}"))
}

fn column_sum(rows: &[Vec<Data>], heading: &str) -> f64 {
    let column = rows[0].iter().position(|cell| cell == heading).unwrap();
    let number =
        |row: &Vec<Data>| if let Data::Float(value) = row[column] { value } else { panic!("{row:?}") };
    rows[1..].iter().map(number).sum()
}

#[test]
fn a_workbook_holds_the_result_as_numbers() {
    let project = example("shortcut").unwrap();
    let outcome = run(&project).unwrap();
    let mut workbook = workbook(&project, &outcome);

    let summary = sheet(&mut workbook, "Summary");
    assert_eq!(row(&summary, "area_m2")[1], Data::Float(outcome.plant.area_m2));
    let band = outcome.costs.investment_eur;
    let investment = row(&summary, "investment_eur");
    assert_eq!(
        [1, 3, 4].map(|column| investment[column].clone()),
        [band.central, band.low, band.high].map(Data::Float)
    );
    let json = sunkeep_formats::result::outcome_json(&outcome);
    for key in summary[1..].iter().map(|row| row[5].to_string()).filter(|key| !key.is_empty()) {
        assert!(json.get(&key).is_some(), "{key} is not a key of the result");
    }

    let (months, hours) = (sheet(&mut workbook, "Months"), sheet(&mut workbook, "Hours"));
    assert_eq!((months.len(), hours.len()), (13, 8761));
    assert_eq!(hours[8760][..3], [12.0, 31.0, 23.0].map(Data::Float));
    assert_relative_eq!(
        column_sum(&months, "Collected (MWh)"),
        outcome.year.collected_mwh,
        max_relative = 1e-9
    );
    assert_relative_eq!(
        column_sum(&hours, "demand_kw") / 1000.0,
        outcome.year.demand_mwh,
        max_relative = 1e-9
    );
    let cash_flow = sheet(&mut workbook, "Cash flow");
    assert_relative_eq!(
        column_sum(&cash_flow, "Discounted (€)"),
        outcome.costs.npv_eur.central,
        max_relative = 1e-9
    );

    let inputs = sheet(&mut workbook, "Inputs");
    assert_eq!(row(&inputs, "site.temperature_c")[5..17], project.site.temperature_c.map(Data::Float));
    assert!(!inputs.iter().any(|row| row[2] == *"design.quick_regime"), "it has no effect on the short-cut");
}

#[test]
fn a_simulation_has_its_years_and_a_yearly_method_no_months_or_hours() {
    let mut project = example("shortcut").unwrap();
    for (key, value) in [("design.method", "dynamic"), ("design.question", "rate"), ("simulation.years", "2")]
    {
        project.set_text(key, value).unwrap();
    }
    let mut outcome = run(&project).unwrap();
    assert!(outcome.hourly.take().is_some());
    let years = sheet(&mut workbook(&project, &outcome), "Years");
    assert_eq!(years[2][..2], [2.0, outcome.year.solar_fraction()].map(Data::Float));

    let mut project = example("shortcut").unwrap();
    project.set_text("design.method", "quick").unwrap();
    let mut outcome = run(&project).unwrap();
    outcome.warnings = vec!["The site is outside the method's range.".into()];
    let mut workbook = workbook(&project, &outcome);
    assert_eq!(workbook.sheet_names(), ["Summary", "Warnings", "Cash flow", "Inputs"]);
    assert_eq!(sheet(&mut workbook, "Warnings")[1][0], *outcome.warnings[0]);
    let refusal = export(&project, &outcome, Format::HourlyCsv, false).unwrap_err();
    assert!(refusal.to_string().contains("has no hours"));
}

#[test]
fn both_spellings_of_csv_hold_the_same_numbers() {
    let project = example("shortcut").unwrap();
    let outcome = run(&project).unwrap();
    for (decimal_comma, separator, mark) in [(false, b',', "."), (true, b';', ",")] {
        let bytes = export(&project, &outcome, Format::Csv, decimal_comma).unwrap();
        assert!(bytes.starts_with(b"\xef\xbb\xbf"), "Excel needs the byte-order mark");
        let rows = records(&bytes, separator);
        assert_eq!(
            row(&rows, "area_m2")[1..3],
            [outcome.plant.area_m2.to_string().replace('.', mark), "m²".into()]
        );
        assert_eq!(row(&rows, "Project")[1], "Worked example");
        assert_eq!(row(&rows, "site.longitude_deg")[5], format!("-1{mark}02"));

        let hours =
            records(&export(&project, &outcome, Format::HourlyCsv, decimal_comma).unwrap(), separator);
        assert_eq!(
            hours[0][..7],
            ["month", "day", "hour", "collected_kw", "demand_kw", "auxiliary_kw", "stored_kwh"]
        );
        let demand_kw: Vec<f64> =
            hours[1..].iter().map(|row| row[4].replace(mark, ".").parse().unwrap()).collect();
        assert_eq!(demand_kw, outcome.hourly.as_ref().unwrap().demand_kw);
    }
}

#[test]
fn users_text_stays_text() {
    let mut project = example("zaragoza").unwrap();
    let outcome = run(&project).unwrap();
    for name in [
        "=1+1",
        "+SUM(A1)",
        "-A1",
        "@SUM(A1)",
        " \t=1+1",
        "a;=1+1;b,=2+2",
        "a\n=1+1",
        "\"=1+1\"",
        "<b>Århus</b> & \"Co\"",
        "<r><t>x</t></r>",
        "<r>a < b</r>",
    ] {
        for key in ["design.name", "site.name", "costs.currency"] {
            project
                .set(
                    sunkeep_engine::project::find_input(key).unwrap(),
                    sunkeep_engine::project::Value::Text(name.into()),
                )
                .unwrap();
        }
        let mut workbook = workbook(&project, &outcome);
        assert_eq!(sheet(&mut workbook, "Summary")[1][1], Data::String(name.into()));
        for title in workbook.sheet_names() {
            assert!(workbook.worksheet_formula(&title).unwrap().is_empty());
        }
        for decimal_comma in [false, true] {
            let bytes = export(&project, &outcome, Format::Csv, decimal_comma).unwrap();
            let (own, other) = if decimal_comma { (b';', b',') } else { (b',', b';') };
            let written = &row(&records(&bytes, own), "Project")[1].clone();
            assert_eq!(written.replace('\'', ""), name.replace(['\t', '\n'], " "));
            for cell in [records(&bytes, own), records(&bytes, other)].concat().concat() {
                let is_negative_number =
                    cell.starts_with('-') && cell[1..].starts_with(|digit: char| digit.is_ascii_digit());
                assert!(is_negative_number || !cell.trim_start().starts_with(['=', '+', '-', '@']), "{cell}");
            }
        }
    }
}
