//! The arguments of every command that works on a project.

use std::io::Read;
use std::path::{Path, PathBuf};

use sunkeep_engine::Project;
use sunkeep_formats::project_file::{self, MAX_BYTES};

use crate::output::{Refusal, Result};

#[derive(clap::Args)]
pub struct ProjectArgs {
    /// A project file, `-` for standard input, or the name of an example.
    project: PathBuf,
    /// quick, rule-of-thumb, sdh, lunde, bkm, ds, gls, shortcut or dynamic.
    #[arg(long)]
    method: Option<String>,
    /// Changes one input; `sunkeep inputs` lists them.
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
}

fn open(path: &Path) -> Result<Project> {
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(std::io::stdin())
    } else {
        match (std::fs::File::open(path), sunkeep_engine::example(&path.to_string_lossy())) {
            (_, Ok(example)) if !path.is_file() => return Ok(example),
            (Ok(file), _) => Box::new(file),
            (Err(error), _) => return Err(Refusal::in_file(path, error)),
        }
    };
    let mut bytes = Vec::new();
    source
        .take(MAX_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| Refusal::in_file(path, error))?;
    project_file::read_bytes(&bytes).map_err(|error| Refusal::in_file(path, error))
}

impl ProjectArgs {
    /// The project with the flags laid over it.
    pub fn load(&self) -> Result<Project> {
        let mut project = open(&self.project)?;
        if let Some(method) = &self.method {
            project.set_text("design.method", method)?;
        }
        for setting in &self.set {
            let (key, value) = setting
                .split_once('=')
                .ok_or_else(|| Refusal(format!("--set takes KEY=VALUE, and '{setting}' has no '='.")))?;
            project.set_text(key.trim(), value)?;
        }
        Ok(project)
    }
}
