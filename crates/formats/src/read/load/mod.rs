//! Load files: any table of heat over time, reduced to one year of hours.

mod cell_units;
mod jumps;
mod layout;
mod network;
mod periods;
mod timeline;
mod unit;
mod values;
mod wide;
mod year;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use sunkeep_engine::calendar::{monthly_sums, peak};
use sunkeep_engine::demand::{LoadFile, MAX_LOAD_KW, Resolution};
pub(super) use unit::Unit;
use wide::DayByHour;
use year::Year;

use super::dialogue::{Log, Question, quoted, refuse};
use super::table::{Columns, Kind, Table, unwrap_quoted_lines};
use super::text::text_of;
use super::time::civil::{DAY, HOUR};
use super::time::{TimeColumns, is_monthly, step_label};
use super::{Attempt, DateOrder, DecimalMark, ReadError, Result, Stamps, weather};

/// What a column of energies holds.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Values {
    /// The power or the energy of each step.
    Steps,
    /// A meter's rising readings.
    Meter,
}

/// Answers to what a file leaves open.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Options {
    /// The load column's name, or its number from 1.
    pub column: Option<String>,
    /// Such as `kW`, `MW`, `kWh`, `MWh` or `GJ`.
    pub unit: Option<String>,
    /// Which year of several; else the latest whole one.
    pub year: Option<i32>,
    pub values: Option<Values>,
    pub stamps: Option<Stamps>,
    pub sheet: Option<String>,
    pub date_order: Option<DateOrder>,
    pub decimal_mark: Option<DecimalMark>,
    /// A column's name, its number from 1, or `none`.
    pub supply_column: Option<String>,
    pub return_column: Option<String>,
}

pub fn read(file_name: &str, bytes: &[u8], options: &Options) -> std::result::Result<LoadFile, ReadError> {
    attempt(file_name, bytes, options).outcome
}

/// Like [`read`], and tells what could be chosen otherwise.
pub fn attempt(file_name: &str, bytes: &[u8], options: &Options) -> Attempt<LoadFile> {
    Log::attempt(|log| {
        let text = text_of(bytes, options.sheet.as_deref(), log)?;
        if options.column.is_none() && weather::is_known_format(&text.content) {
            refuse!("This is a weather file, not a heat load. Load it as weather.");
        }
        let recast = unwrap_quoted_lines(&text.content).or_else(|| wide::transposed(&text.content));
        let table = Table::find(recast.as_deref().unwrap_or(&text.content), text.is_workbook)?;
        log.preview = Some(table.preview());
        let by_hour = DayByHour::find(&table).filter(|_| options.column.is_none());
        let series = match &by_hour {
            Some(by_hour) => Series::across(&table, by_hour, options, log)?,
            None => Series::down(&table, options, log)?,
        };
        series.load_file(file_name, options, log)
    })
}

/// What `sunkeep demand --json` prints.
pub fn summary_json(file: &LoadFile) -> Value {
    let mut warnings = super::remarks(&file.warnings, &file.notes);
    let resolution = json!(file.resolution);
    if let (Some(period), true) = (resolution.as_str(), file.resolution != Resolution::Hour) {
        warnings.push(format!("The peak is the mean of the highest {period}. The hourly peak is higher."));
    }
    json!({
        "reading": file.reading,
        "resolution": resolution,
        "annual_mwh": file.annual_mwh(),
        "peak_mw": peak(&file.power_kw) / 1000.0,
        "monthly_mwh": monthly_sums(&file.power_kw).map(|sum_kwh| sum_kwh / 1000.0),
        "warnings": warnings,
    })
}

/// The columns that make the load, and what their names say.
struct Series<'a> {
    columns: Columns<'a>,
    time: Option<TimeColumns>,
    /// The line after the names.
    first_line: usize,
    zone_h: Option<f64>,
    are_named_ends: bool,
    load: (usize, String),
    unit: Unit,
    unit_column: Option<usize>,
    /// The first row's label, if the rows have labels that are no stamps.
    label: Option<String>,
    mark: DecimalMark,
    temperatures: [Option<(usize, String)>; 2],
}

impl<'a> Series<'a> {
    fn down(table: &Table<'a>, options: &Options, log: &mut Log) -> Result<Self> {
        let time = TimeColumns::find(table);
        let mut wanted = time.map(TimeColumns::all).unwrap_or_default();
        let mut numbers: Vec<usize> =
            table.of_kind(Kind::Number).filter(|column| !wanted.contains(column)).collect();
        let load = layout::load_column(table, &numbers, options, log)?;
        let (unit_column, first_unit) = cell_units::unit_column(table, load).unzip();
        let described = [table.name(load)].into_iter().chain(first_unit).collect::<Vec<_>>().join(" ");
        let unit = layout::unit(&described, &table.titles, options, log)?;
        numbers.retain(|&column| column != load);
        let temperatures = network::temperature_columns(table, &numbers, options, log)?;
        wanted.extend(temperatures.into_iter().flatten().chain([load]).chain(unit_column));
        let columns = table.take(&wanted)?;
        let named = |column: usize| (column, table.name(column));
        Ok(Self {
            mark: table.mark(&columns, load, options.decimal_mark, log)?,
            first_line: table.body.line,
            zone_h: time.and_then(|time| time.named_zone_h(table)),
            are_named_ends: time.is_some_and(|time| time.are_named_ends(table)),
            load: named(load),
            temperatures: temperatures.map(|column| column.map(named)),
            columns,
            time,
            unit,
            unit_column,
            label: layout::first_label(table),
        })
    }

    fn across(table: &Table<'a>, by_hour: &'a DayByHour, options: &Options, log: &mut Log) -> Result<Self> {
        let name = "the times of day";
        let unit = layout::unit(name, &[&table.titles[..], &table.names].concat(), options, log)?;
        let columns = by_hour.take(table)?;
        Ok(Self {
            mark: table.mark(&columns, DayByHour::VALUES, options.decimal_mark, log)?,
            columns,
            time: Some(DayByHour::TIME),
            first_line: table.body.line,
            zone_h: None,
            are_named_ends: false,
            load: (DayByHour::VALUES, name.into()),
            unit,
            unit_column: None,
            label: None,
            temperatures: [None, None],
        })
    }

    fn load_file(&self, file_name: &str, options: &Options, log: &mut Log) -> Result<LoadFile> {
        let ((column, name), unit) = (&self.load, self.unit);
        let by_row = self.values(options, log)?;
        let mut timeline = self.timeline(&by_row, options, log)?;
        layout::check_step(unit, timeline.step, log)?;
        let (mut values, lines): (Vec<f64>, Vec<usize>) =
            timeline.rows.iter().map(|&(_, row)| (by_row[row], self.columns.lines[row])).unzip();
        let step = step_label(timeline.step);
        let (periods, reading) = if values::are_readings(&values, name, unit, options, log)? {
            values::clean_readings(&mut values, &lines, log);
            let mut periods = periods::of_readings(&timeline, &values, unit, &self.columns.lines, log);
            jumps::mend(&mut periods, &self.columns.lines, log);
            (periods, format!("a meter's readings in {}, {step} apart", unit.id))
        } else {
            values::clean_steps(&mut values, &lines, log);
            let ends = self.stamps_end(&timeline, options, log);
            if ends {
                self.include_last_days(&mut timeline, log);
            }
            let stamps = if ends { Stamps::End } else { Stamps::Start };
            let mut reading = format!(
                "{} in {}, in steps of {step}",
                if unit.is_energy { "energy" } else { "power" },
                unit.id
            );
            if self.time.is_some() && (timeline.has_years || timeline.step < DAY) {
                log.settle(Question::among("stamps", "Stamps mark the", &Stamps::CHOICES[..2]), stamps.id());
            }
            if self.time.is_some() && (timeline.step < DAY || ends) {
                reading += &format!(" stamped at their {}", stamps.id());
            }
            (periods::of_steps(&timeline, &values, unit, ends), reading)
        };
        if timeline.step < HOUR {
            log.notes
                .push(format!("Steps of {step} were averaged into hours, so the peak is an hour's mean."));
        }
        let resolution = match timeline.step {
            step if is_monthly(step) => Resolution::Month,
            DAY.. => Resolution::Day,
            _ => Resolution::Hour,
        };
        let wanted = options.year.filter(|_| timeline.has_years);
        if options.year.is_some() && wanted.is_none() {
            log.notes.push("The file names no year, so there was none to choose.".into());
        }
        let year = Year::choose(&periods, &self.columns, wanted, log)?;
        let power_kw = year.power_kw(*column, name, resolution, log)?;
        if !power_kw.iter().all(|power_kw| *power_kw <= MAX_LOAD_KW) {
            refuse!(
                "Read in {}, the load exceeds 1000 GW, more than any network has. Check the column and its unit.",
                unit.id
            );
        }
        let [supply_c, return_c] = self.temperatures.each_ref().map(|found| {
            let (column, name) = found.as_ref()?;
            year.temperature_c(*column, name, self.mark, log)
        });
        let file = LoadFile {
            file_name: file_name.into(),
            reading: format!("Read {} as {reading}.", quoted(name)),
            notes: std::mem::take(&mut log.notes),
            warnings: std::mem::take(&mut log.warnings),
            utc_offset_h: timeline.zone_h.or(self.zone_h),
            resolution,
            power_kw,
            supply_c,
            return_c,
        };
        file.check()?;
        Ok(file)
    }
}
