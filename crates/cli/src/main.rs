//! The `sunkeep` command.

mod commands;
mod output;
mod project_args;

use std::process::ExitCode;

use clap::Parser;

/// The first design of a solar district heating plant with seasonal storage.
#[derive(Parser)]
#[command(name = "sunkeep", version)]
struct Cli {
    /// Print one JSON object instead of a table.
    #[arg(long, global = true)]
    json: bool,
    #[command(subcommand)]
    command: commands::Command,
}

fn main() -> ExitCode {
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        Err(error) => {
            // Nothing more can be said if the terminal has gone.
            let _ = error.print();
            return ExitCode::from(u8::from(error.use_stderr()));
        }
    };
    match cli.command.run().and_then(|output| output.print(cli.json)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(refusal) => {
            eprintln!("sunkeep: {refusal}");
            ExitCode::FAILURE
        }
    }
}
