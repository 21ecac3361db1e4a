//! Which columns of a table are the load and the network's temperatures, and in what unit.

use super::{Options, Unit};
use crate::read::Result;
use crate::read::dialogue::{Choice, Log, Question, quoted, refuse};
use crate::read::table::{Table, has_word, words};

const TEMPERATURE: &str = "*temp* °c °f ℃ degc degf celsius";
const OTHER_QUANTITIES: &str = "m3 m³ l kg bar kpa % eur dkk sek price* preis* cost* status flag* quality id \
    index year jahr days tage week weekday hours outdoor* ambient außen* aussen*";
const LOAD: &str =
    "*heat* *load* *demand* *wärme* *waerme* *last* *leistung* *varme* power energy consumption *verbrauch*";
const SUPPLY: &str = "supply forward flow *vorlauf* vl tvl frem* fram* tillopp*";
const RETURN: &str = "return *rücklauf* *ruecklauf* rl trl retur*";

/// Whether a column counts the rows.
fn is_counter(table: &Table, column: usize) -> bool {
    let numbers: Vec<_> =
        table.body.sample(12).iter().map(|row| row.cell(column).parse::<u32>().ok()).collect();
    matches!(numbers[..], [Some(0 | 1), _, ..])
        && numbers.windows(2).all(|pair| pair[0].and_then(|n| n.checked_add(1)) == pair[1])
}

pub fn load_column(table: &Table, numbers: &[usize], options: &Options, log: &mut Log) -> Result<usize> {
    if numbers.is_empty() {
        refuse!("The table has no column of numbers beside its dates. Export it again with the heat load.");
    }
    let question = table.question("column", "Load column", numbers, false);
    let has_unit = |column: &usize| Unit::in_name(&table.names[*column]).is_some();
    let is_other = |column: &usize| {
        let name = &table.names[*column];
        has_word(name, TEMPERATURE)
            || has_word(name, OTHER_QUANTITIES)
            || numbers.len() > 1 && is_counter(table, *column)
    };
    let mut likely: Vec<usize> =
        numbers.iter().copied().take(500).filter(|column| has_unit(column) || !is_other(column)).collect();
    if likely.iter().any(has_unit) {
        likely.retain(|column| has_unit(column) || has_word(&table.names[*column], LOAD));
    }
    let given =
        options.column.as_deref().map(|name| table.chosen(name, &question, log)).transpose()?.flatten();
    let column = match (given, &likely[..]) {
        (Some(column), _) | (None, &[column]) => column,
        (None, []) => return Err(log.ask(question, "No column looks like a heat load. Which one is it?")),
        (None, _) => {
            return Err(log.ask(question, "Several columns could be the heat load. Which one is it?"));
        }
    };
    log.settle(question, table.name(column));
    Ok(column)
}

/// The columns of the supply and the return temperature, if any.
pub fn temperature_columns(
    table: &Table,
    others: &[usize],
    options: &Options,
    log: &mut Log,
) -> Result<[Option<usize>; 2]> {
    let mut find = |option, label, given: &Option<String>, known| {
        let question = table.question(option, label, others, true);
        let fits = |column: &&usize| {
            let name = &table.names[**column];
            has_word(name, known) && (has_word(name, TEMPERATURE) || has_word(name, "t c tvl trl"))
        };
        let mut named = others.iter().filter(fits).copied();
        let column = match given {
            Some(name) => table.chosen(name, &question, log)?,
            None => named.next().filter(|_| named.next().is_none()),
        };
        if !others.is_empty() {
            log.settle(question, column.map_or("none".into(), |column| table.name(column)));
        }
        Result::Ok(column)
    };
    Ok([
        find("supply_column", "Supply temperature", &options.supply_column, SUPPLY)?,
        find("return_column", "Return temperature", &options.return_column, RETURN)?,
    ])
}

/// The unit that all titles agree on, unless it follows a figure, as in `Boiler 12 MW`.
fn unit_in_titles(titles: &[String]) -> Option<Unit> {
    let is_figure = |title: &&String| {
        words(title).windows(2).any(|pair| {
            pair[0].len() != 4 && pair[0].parse::<f64>().is_ok() && Unit::parse(&pair[1]).is_some()
        })
    };
    let mut units = titles.iter().filter(|title| !is_figure(title)).filter_map(|title| Unit::in_name(title));
    units.next().filter(|first| first.id != "W" && units.all(|other| other == *first))
}

pub fn unit(name: &str, titles: &[String], options: &Options, log: &mut Log) -> Result<Unit> {
    let question =
        Question::new("unit", "Unit", Unit::ALL.iter().map(|unit| Choice::new(unit.id, unit.id)).collect());
    let named = Unit::in_name(name);
    let unit = match (options.unit.as_deref(), named) {
        (Some(text), _) => {
            let unknown = || format!("{} is no unit of heat or power. Which is meant?", quoted(text));
            let unit = Unit::parse(text).ok_or_else(|| log.ask(question.clone(), unknown()))?;
            if let Some(named) = named.filter(|named| *named != unit) {
                log.warnings
                    .push(format!("The file says {}, but {} was asked for and used.", named.id, unit.id));
            }
            unit
        }
        (None, Some(unit)) => unit,
        (None, None) => {
            let text = format!("The file does not give the unit of {}. Which is it?", quoted(name));
            let unit = unit_in_titles(titles).ok_or_else(|| log.ask(question.clone(), text))?;
            log.notes.push(format!("The unit, {}, was taken from the lines above the table.", unit.id));
            unit
        }
    };
    log.settle(question, unit.id);
    Ok(unit)
}
