//! The dynamic simulation.

mod extremes;
mod parts;
mod plants;
mod tower;

use sunkeep_engine::methods::dynamic::{DaySteps, Replay};
use sunkeep_engine::validation::dynamic;
use sunkeep_engine::{Outcome, calendar::Day, conditions::Conditions};

type Changes<'a> = &'a [(&'a str, &'a str)];

fn simulate(example: &str, changes: Changes) -> (Outcome, sunkeep_engine::methods::dynamic::Detail) {
    dynamic::simulate(example, changes).unwrap()
}

fn refusal(example: &str, changes: Changes) -> String {
    dynamic::simulate(example, changes).map(drop).unwrap_err().to_string()
}

fn replay(example: &str, changes: Changes) -> Replay {
    let project = dynamic::project(example, changes).unwrap();
    Replay::new(&project, &Conditions::new(&project).unwrap(), &mut |_| {}).unwrap()
}

fn by_minute(replay: &mut Replay, day: usize) -> DaySteps {
    replay.day(None, Day(day), true).unwrap()
}

fn assert_within(cases: &[sunkeep_engine::validation::Case]) {
    cases.iter().for_each(|case| println!("{}: {} for {}", case.quantity, case.computed, case.reference));
    let misses: Vec<_> = cases.iter().filter(|case| case.within() == Some(false)).collect();
    assert!(misses.is_empty() && cases.iter().any(|case| case.tolerance.is_some()), "{misses:#?}");
}
