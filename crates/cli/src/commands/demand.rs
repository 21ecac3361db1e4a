use std::path::PathBuf;

use sunkeep_engine::calendar::{MONTH_NAMES, monthly_sums, peak};
use sunkeep_engine::demand::LoadFile;
use sunkeep_engine::figures::{fixed, significant};
use sunkeep_formats::read::{ReadError, load, options_from_answers};

use super::weather::flags::{Flag, Flags, Reader};
use crate::output::{Output, Result, table};

pub struct Demand;
pub type ReadFlags = Flags<Demand, false>;
pub type PrefixedFlags = Flags<Demand, true>;

impl Reader for Demand {
    type File = LoadFile;
    const PREFIX: &str = "demand";
    const HEADING: &str = "Reading the load file";
    const FLAGS: &[Flag] = &[
        ("column", "column", "NAME", "The column of the load, by name or number"),
        ("unit", "unit", "UNIT", "The load's unit, such as kW, MW, kWh, MWh or GJ"),
        ("values", "values", "steps|meter", "Whether the values are per step, or a meter's readings"),
        ("stamps", "stamps", "start|end", "Which end of its step a stamp names"),
        ("supply_column", "supply-column", "NAME", "The column of the supply temperature, or none"),
        ("return_column", "return-column", "NAME", "The column of the return temperature, or none"),
    ];

    fn read(file_name: &str, bytes: &[u8], answers: &[(String, String)]) -> std::result::Result<LoadFile, ReadError> {
        load::read(file_name, bytes, &options_from_answers(answers)?)
    }
}

/// Read a load file, and give its yearly heat and its peak.
#[derive(clap::Args)]
pub struct Args {
    /// A table of power, energy or meter readings: CSV, TSV or xlsx.
    file: PathBuf,
    #[command(flatten)]
    flags: ReadFlags,
}

pub fn run(args: Args) -> Result<Output> {
    let file = args.flags.read(&args.file)?;
    let row = |label: &str, figure: String, unit: &str| [label.into(), figure, unit.into()];
    let mut rows = vec![
        row("Yearly heat", fixed(file.annual_mwh(), 1), "MWh"),
        row("Peak", significant(peak(&file.power_kw) / 1000.0, 4), "MW"),
    ];
    let months = MONTH_NAMES.iter().zip(monthly_sums(&file.power_kw));
    rows.extend(months.map(|(month, sum_kwh)| row(month, fixed(sum_kwh / 1000.0, 1), "MWh")));
    Ok(Output { text: format!("{}\n\n{}", file.reading, table(&rows)), json: load::summary_json(&file) })
}
