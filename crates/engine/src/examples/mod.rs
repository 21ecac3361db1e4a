//! Worked projects to start from.

mod plants;
mod zaragoza;

use crate::{Error, Project, Result};

pub struct Example {
    pub name: &'static str,
    pub title: &'static str,
    pub project: fn() -> Project,
}

const SHORTCUT: Example = Example {
    name: "shortcut",
    title: "Half the heat of 1000 homes, sized by the short-cut",
    project: Project::default,
};

pub fn examples() -> impl Iterator<Item = &'static Example> {
    [&[SHORTCUT], zaragoza::EXAMPLES, plants::EXAMPLES].into_iter().flatten()
}

/// A worked project by name: `shortcut`, `zaragoza`, `taars`, `dronninglund` or `huangdicheng`.
pub fn example(name: &str) -> Result<Project> {
    let found = examples().find(|example| example.name.eq_ignore_ascii_case(name));
    found.map(|example| (example.project)()).ok_or_else(|| {
        let names: Vec<_> = examples().map(|example| example.name).collect();
        Error::input("example", format!("There is no example '{name}'. Choose from {}.", names.join(", ")))
    })
}
