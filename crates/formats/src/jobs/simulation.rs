//! The jobs of the dynamic method. A project travels as the text of its file.

use serde::{Deserialize, Serialize};
use sunkeep_engine::methods::{Progress, run_with};
use sunkeep_engine::{Error, Outcome, Project, Result};

use super::{Handler, Job, Worker, handler};
use crate::project_file;

pub(super) const JOBS: &[Handler] = &[handler::<Simulate>()];

#[derive(Default)]
pub struct Memory {}

fn read(text: &str) -> Result<Project> {
    project_file::read(text).map_err(|error| Error::input("project", error.to_string()))
}

/// Answers the project's question by the project's method.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Simulate {
    pub project: String,
}

impl Job for Simulate {
    const NAME: &'static str = "simulate";
    type Output = Result<Outcome>;

    fn run(self, worker: &mut Worker, progress: Progress) -> Self::Output {
        let project = read(&self.project)?;
        run_with(&project, &worker.cache.conditions(&project)?, progress)
    }
}
