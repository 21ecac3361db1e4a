use sunkeep_engine::project::{Mark, find_input};
use sunkeep_engine::{Project, run};
use sunkeep_formats::report::{Column, assumptions, compare_figures, compare_inputs, shown, sources};

use crate::with_files;

fn column(project: &Project) -> Column<'_> {
    Column { name: String::new(), project, outcome: None }
}

#[test]
fn inputs_are_shown_as_typed_with_their_units() {
    let mut project = Project::default();
    for (key, typed, expected) in [
        ("design.solar_fraction", "0.57", "57 %"),
        ("demand.annual_mwh", "12345.6", "12\u{a0}345.6 MWh"),
        ("design.method", "gls", "GLS, monthly"),
        ("store.losses", "true", "Yes"),
    ] {
        project.set_text(key, typed).unwrap();
        assert_eq!(shown(find_input(key).unwrap(), &project), expected);
    }
}

#[test]
fn a_comparison_lists_the_inputs_that_differ_and_have_an_effect() {
    let (one, mut other) = (Project::default(), Project::default());
    other.design.solar_fraction = 0.7;
    // A sized plant has no use for a given area.
    other.field.area_m2 += 1.0;
    assert_eq!(
        compare_inputs(&[column(&one), column(&other)])[1..],
        [["Design: Solar fraction", "50 %", "70 %"]]
    );
}

#[test]
fn two_files_of_one_name_are_told_apart() {
    let (one, mut other) = (with_files(), with_files());
    std::sync::Arc::make_mut(other.load_file.as_mut().unwrap()).power_kw[0] += 5000.0;
    let rows = compare_inputs(&[column(&one), column(&other)]);
    assert!(rows.len() == 2 && rows[1][0] == "Load file" && rows[1][1] != rows[1][2]);
}

#[test]
fn each_variant_has_its_own_currency_and_one_without_a_result_has_no_figures() {
    let (one, mut other) = (Project::default(), Project::default());
    other.costs.currency = "DKK".into();
    let outcome = run(&one).unwrap();
    let computed = |project| Column { outcome: Some(&outcome), ..column(project) };
    let rows = compare_figures(&[computed(&one), computed(&other), column(&one)]);
    let price = rows.iter().find(|row| row[0] == "Solar heat price").unwrap();
    assert!(price[1].ends_with("€/MWh") && price[2].ends_with("DKK/MWh") && price[3] == "–");
}

#[test]
fn the_report_names_its_files_and_what_was_assumed() {
    let mut project = with_files();
    project.marks.push(("site.albedo", Mark::Assumed));
    let outcome = run(&project).unwrap();
    let sources = format!("{:?}", sources(&project, &outcome));
    for part in ["Feierl", "Århus <b>.epw", "meter.csv", "Collector", "euros of"] {
        assert!(sources.contains(part), "{part} in {sources}");
    }
    let assumptions = assumptions(&project, &outcome).join("\n");
    for part in ["loses no heat", "Two hours were filled", "Site and weather (Ground reflectance)"] {
        assert!(assumptions.contains(part), "{part} in {assumptions}");
    }
}
