//! Quick sizing.

use serde::{Deserialize, Serialize};

use crate::conditions::Conditions;
use crate::outcome::Answer;
use crate::project::Project;
use crate::{Error, Result};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Detail {}

pub fn run(_project: &Project, _conditions: &Conditions) -> Result<Answer> {
    Err(Error::NotApplicable("This method is not built yet.".into()))
}
