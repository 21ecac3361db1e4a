use proptest::prelude::*;
use sunkeep_engine::Project;
use sunkeep_engine::examples::examples;
use sunkeep_engine::project::{Kind, Point, Value, all_inputs, find_input};

use crate::seeded;

fn typed(key: &str, text: &str) -> Result<Value, String> {
    find_input(key).unwrap().parse(text, Point::MayGroup).map_err(|error| error.to_string())
}

#[test]
fn numbers_are_read_as_people_type_them() {
    for text in ["0.5", "0,5", " .5 ", "50 %", "5e-1", "0,500"] {
        assert_eq!(typed("design.solar_fraction", text), Ok(Value::Number(0.5)), "{text}");
    }
    for text in ["1234567", "1 234 567", "1,234,567", "1.234.567", "1.234.567,0", "1,234,567.0", "1'234'567"]
    {
        assert_eq!(typed("demand.annual_mwh", text), Ok(Value::Number(1_234_567.0)), "{text}");
    }
    assert_eq!(typed("collector.a1_w_m2_k", "2,067"), Ok(Value::Number(2.067)));
}

#[test]
fn a_mark_that_may_group_thousands_is_asked_about() {
    for text in ["20.000", "20,000"] {
        assert!(typed("demand.annual_mwh", text).unwrap_err().contains("could mean 20000 or 20"));
    }
}

#[test]
fn lists_are_read_from_cells_and_from_text() {
    for text in ["1,5\t2\t3", "1.5, 2, 3", "[1.5,2,3]", "1,5; 2; 3", "1.5\r\n2\r\n3\r\n"] {
        assert_eq!(typed("collector.iam_transversal", text), Ok(Value::List(vec![1.5, 2.0, 3.0])), "{text}");
    }
}

#[test]
fn a_refused_value_names_the_input_and_leaves_the_project_alone() {
    let mut project = Project::default();
    for (key, text, cause) in [
        ("demand.annual_mwh", "0", "Yearly heat demand must be a number from 1 to"),
        ("design.solar_fraction", "1.2", "from 0.001 to 1, not 1.2"),
        ("design.solar_fraction", "NaN", "not 'NaN'"),
        ("demand.annual_mwh", "1,23,4", "not '1,23,4'"),
        ("demand.monthly_mwh", "1 2 3", "not 3 numbers"),
        ("store.kind", "cave", "one of tank, buried_tank, pit"),
        ("solar_fraction", "0.3", "Did you mean design.solar_fraction?"),
    ] {
        let message = project.set_text(key, text).unwrap_err().to_string();
        assert!(message.starts_with(key) && message.contains(cause), "{message}");
    }
    assert_eq!(project, Project::default());
}

#[test]
fn every_input_is_described_and_reads_back_its_own_text_in_every_example() {
    for input in all_inputs() {
        let about = input.about;
        assert!(about.help.ends_with('.') && !about.label.is_empty(), "{}", input.key);
        let is_numeric = matches!(input.kind, Kind::Number | Kind::Whole | Kind::Months | Kind::List);
        assert_eq!(about.min < about.max, is_numeric, "{}", input.key);
        assert!(
            about.slider.is_none_or(|slider| about.min <= slider.min && slider.max <= about.max),
            "{}",
            input.key
        );
        for example in examples() {
            let value = input.get(&(example.project)());
            assert_eq!(input.parse(&input.text(&value), Point::MayGroup), Ok(value), "{}", input.key);
        }
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn whatever_is_typed_is_refused_or_within_bounds(text in "[-+0-9eE.,; %\\t'a-zé€]{0,12}") {
        let mut project = Project::default();
        for input in all_inputs() {
            if let Ok(value) = input.parse(&text, Point::MayGroup) {
                prop_assert!(project.set(input, value).is_ok());
            }
        }
        prop_assert!(project.check().is_ok());
    }
}

#[test]
fn monthly_means_that_are_typed_over_lose_their_stations_credit() {
    let project = crate::project("site.temperature_c=1 2 3 4 5 6 7 8 9 8 7 6 & site.swing_k=");
    assert_eq!(project.site.source, format!("Typed in, over {}", Project::default().site.source));
}
