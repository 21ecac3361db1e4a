//! The jobs of the dynamic method. A project travels as the text of its file.

use serde::{Deserialize, Serialize};
use sunkeep_engine::methods::{Progress, run_with};
use sunkeep_engine::{Outcome, Result};

use super::{Handler, Job, Worker, handler};
use crate::project_file;

pub(super) const JOBS: &[Handler] = &[handler::<Simulate>()];

#[derive(Default)]
pub struct Memory {}

/// Answers the project's question by the project's method.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Simulate {
    pub project: String,
}

impl Job for Simulate {
    const NAME: &'static str = "simulate";
    type Output = Result<Outcome>;

    fn run(self, worker: &mut Worker, progress: Progress) -> Self::Output {
        let project = project_file::read(&self.project)?;
        run_with(&project, &worker.cache.conditions(&project)?, progress)
    }
}
