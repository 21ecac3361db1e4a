use crate::output::{Output, Refusal, Result};

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<Output> {
    Err(Refusal("This command is not built yet.".into()))
}
