//! Any other table: its columns are found by their names, or chosen by the user.

use super::number;
use crate::read::dialogue::{Choice, Log, Question, quoted, refuse};
use crate::read::load::Unit;
use crate::read::table::{Kind, Table, has_word};
use crate::read::time::TimeColumns;
use crate::read::weather::Options;
use crate::read::weather::source::{Fields, IrradianceUnit, Scale, Source, Timing};
use crate::read::{Result, Stamps};

/// Words that rule a column out as measured horizontal irradiance.
const NOT_MEASURED: &str =
    "clear* poa tilt* gti plane inclined flag* uncert* source quality qc illum* extra* toa";

struct Role {
    option: &'static str,
    label: &'static str,
    /// For the question, if the role must be filled.
    meaning: Option<&'static str>,
    words: &'static str,
    but_not: &'static str,
}

const ROLES: [Role; 4] = [
    Role {
        option: "ghi_column",
        label: "Global (GHI)",
        meaning: Some("global horizontal irradiance"),
        words: "ghi glob* gh shortwave ssrd",
        but_not: NOT_MEASURED,
    },
    Role {
        option: "dni_column",
        label: "Direct normal (DNI)",
        meaning: None,
        words: "dni bni normal",
        but_not: NOT_MEASURED,
    },
    Role {
        option: "dhi_column",
        label: "Diffuse (DHI)",
        meaning: None,
        words: "dhi dif diff diffus*",
        but_not: NOT_MEASURED,
    },
    Role {
        option: "temperature_column",
        label: "Air temperature",
        meaning: Some("the air temperature"),
        words: "*temp* t2m tamb tair tdry ta t dry °c",
        but_not: "dew* wet soil ground module cell panel taupunkt* apparent min max flag* source uncert*",
    },
];

impl Role {
    fn guess(&self, table: &Table, columns: &[usize]) -> Vec<usize> {
        let fits = |column: &usize| {
            has_word(&table.names[*column], self.words) && !has_word(&table.names[*column], self.but_not)
        };
        columns.iter().copied().filter(fits).collect()
    }

    fn column(
        &self,
        table: &Table,
        columns: &[usize],
        given: Option<&str>,
        log: &mut Log,
    ) -> Result<Option<usize>> {
        let question = table.question(self.option, self.label, columns, self.meaning.is_none());
        let column = match (given, &self.guess(table, columns)[..], self.meaning) {
            (Some(name), ..) => table.chosen(name, &question, log)?,
            (None, &[column], _) => Some(column),
            (None, _, None) => None,
            (None, _, Some(meaning)) => {
                return Err(log.ask(
                    question,
                    format!("This is no known weather format. Which column holds {meaning}?"),
                ));
            }
        };
        log.settle(question, column.map_or("none".into(), |column| table.name(column)));
        Ok(column)
    }
}

/// Whether a table names an irradiance and no heat.
pub fn looks_like_weather(text: &str) -> bool {
    Table::find(text, false).is_ok_and(|table| {
        let is_light = |name: &String| {
            has_word(name, "ghi dni dhi *irradia* *radiation *strahlung") || name.contains("W/m")
        };
        table.names.iter().any(is_light) && !table.names.iter().any(|name| Unit::in_name(name).is_some())
    })
}

fn settle_unit(table: &Table, fields: &mut Fields, given: Option<&str>, log: &mut Log) -> Result<()> {
    let choices = IrradianceUnit::ALL.iter().map(|unit| Choice::new(unit.id, unit.id.replace('2', "²")));
    let question = Question::new("irradiance_unit", "Irradiance unit", choices.collect());
    let named = fields.irradiances().find_map(|field| IrradianceUnit::in_name(&table.names[field.column]));
    let unit = match given.map(|text| (text, IrradianceUnit::in_name(text))) {
        Some((_, Some(unit))) => unit,
        Some((text, None)) => {
            return Err(
                log.ask(question, format!("{} is no unit of irradiance. Which is meant?", quoted(text)))
            );
        }
        None => named.unwrap_or_else(|| {
            log.notes
                .push("The irradiance has no unit. W/m² was assumed, and checked against the sun.".into());
            IrradianceUnit::WATTS
        }),
    };
    for field in fields.irradiances() {
        if given.is_some() || IrradianceUnit::in_name(&table.names[field.column]).is_none() {
            field.scale = Scale::Irradiance(unit);
        }
    }
    log.settle(question, unit.id);
    Ok(())
}

/// The degrees after `key` in a title, signed by the words for the two hemispheres. Whatever could be
/// read in another way, such as minutes of arc or both coordinates in a line, is left to the user.
fn coordinate(titles: &[String], key: &str, [positive, negative]: [&str; 2]) -> Option<f64> {
    let line = titles.iter().map(|title| title.to_lowercase()).find(|line| line.contains(key))?;
    let (before, after) = line.split_once(key)?;
    let mut numbers = after
        .split(|letter: char| !letter.is_ascii_digit() && !".,-−–".contains(letter))
        .filter(|part| part.contains(|letter: char| letter.is_ascii_digit()));
    let degrees = number(numbers.next()?.trim_end_matches(['.', ',']))?;
    if numbers.next().is_some() || line.contains("latitude") && line.contains("longitude") {
        return None;
    }
    let is_break = |letter: char| !letter.is_alphabetic();
    // A single letter before the key is no hemisphere, as in `site's latitude`.
    let words: Vec<&str> =
        before.split(is_break).filter(|word| word.len() > 1).chain(after.split(is_break)).collect();
    let says = |known: &str| known.split(' ').any(|word| words.contains(&word));
    match says(negative) {
        // `O` is east in German and west in French.
        false => (!says("o")).then_some(degrees),
        true => (degrees >= 0.0 && !says(positive) && !says("negative neg")).then_some(-degrees),
    }
}

pub(super) fn read<'a>(
    text: &'a str,
    is_workbook: bool,
    options: &Options,
    log: &mut Log,
) -> Result<Source<'a>> {
    let table = Table::find(text, is_workbook)?;
    log.preview = Some(table.preview());
    let time = TimeColumns::find(&table);
    let time_columns = time.map(TimeColumns::all).unwrap_or_default();
    let columns: Vec<usize> =
        table.of_kind(Kind::Number).filter(|column| !time_columns.contains(column)).collect();
    if columns.len() < 2 {
        refuse!(
            "This is no known weather format, and the table lacks the two columns of numbers that weather needs: \
             global irradiance and air temperature. If it is a heat load, load it as one."
        );
    }
    // Every role is put to the user at once, before the first open one stops the reading.
    let given = [&options.ghi_column, &options.dni_column, &options.dhi_column, &options.temperature_column];
    let [ghi, dni, dhi, temperature] =
        [0, 1, 2, 3].map(|role| ROLES[role].column(&table, &columns, given[role].as_deref(), log));
    let mut fields = Fields::at(&table, [ghi?, dni?, None, dhi?, temperature?]);
    let meanings = ["GHI", "DNI", "", "DHI", "air temperature"].into_iter().zip(fields.all());
    let mapping: Vec<String> =
        meanings.filter_map(|(meaning, field)| Some(format!("{} as {meaning}", field?.name))).collect();
    log.notes.push(format!("Read {}.", mapping.join(", ")));
    settle_unit(&table, &mut fields, options.irradiance_unit.as_deref(), log)?;

    let mut source = Source::new("Table", &table, time, fields, options.date_order, log)?;
    if let Some(field) = &source.fields.ghi {
        source.decimal_mark = table.mark(&source.columns, field.column, options.decimal_mark, log)?;
    }
    Ok(Source {
        latitude_deg: coordinate(&table.titles, "latitude", ["n north", "s south sud"]),
        longitude_deg: coordinate(&table.titles, "longitude", ["e east", "w west ouest"]),
        timings: time.and_then(|time| time.named_zone_h(&table)).map(Timing::zone).into_iter().collect(),
        stamps: time.is_some_and(|time| time.are_named_ends(&table)).then_some(Stamps::End),
        is_mapped: true,
        ..source
    })
}
