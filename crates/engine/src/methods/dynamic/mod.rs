//! Dynamic simulation of the whole plant.

use serde::{Deserialize, Serialize};

use crate::conditions::Conditions;
use crate::outcome::Answer;
use crate::project::Project;
use crate::{Error, Result};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Detail {}

pub fn run(_project: &Project, _conditions: &Conditions, _progress: super::Progress) -> Result<Answer> {
    Err(Error::NotApplicable("This method is not built yet.".into()))
}

/// A part of the plant that no simple method can stand in for, such as "a solar tower".
pub fn part_only_simulated(_project: &Project) -> Option<&'static str> {
    None
}
