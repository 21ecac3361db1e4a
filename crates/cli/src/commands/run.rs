use std::path::PathBuf;

use sunkeep_formats::export::hourly_csv;
use sunkeep_formats::result::outcome_json;
use sunkeep_formats::summary::{headline, month_table, year_table};

use crate::output::{Output, Refusal, Result, table};
use crate::project_args::ProjectArgs;

/// Size or rate a project's plant.
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    project: ProjectArgs,
    /// Writes the year's hours as CSV.
    #[arg(long, value_name = "OUT.csv")]
    hourly: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<Output> {
    let project = args.project.load()?;
    let outcome = sunkeep_engine::run(&project)?;
    if let Some(path) = &args.hourly {
        let hourly = outcome.hourly.as_ref().ok_or_else(|| {
            Refusal(format!("The {} method has no hours. Use --method shortcut or dynamic.", outcome.method.id()))
        })?;
        std::fs::write(path, hourly_csv(hourly)).map_err(|error| Refusal::in_file(path, error))?;
    }
    let figures = headline(&outcome, &project.costs.currency).map(|figure| [figure.label.into(), format!("{} {}", figure.text, figure.unit), figure.note]);
    let basis = format!("{}, on {}", outcome.method.label(), outcome.weather_grade.label());
    let parts = [table(&[[project.design.name], [basis]]), table(&figures), table(&month_table(&outcome)), table(&year_table(&outcome))];
    Ok(Output { json: outcome_json(&outcome), text: parts.join("\n") })
}
