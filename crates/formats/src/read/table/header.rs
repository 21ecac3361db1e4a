//! Finds the names and the first row of data in a table of unknown layout.

use super::number::{is_number, split_unit};
use super::rows::{Row, Rows, SAMPLE_ROWS, Separator};
use super::{Table, is_unit, words};
use crate::read::Result;
use crate::read::dialogue::{excerpt, quoted, refuse};
use crate::read::time::Written;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Number,
    Time,
    Text,
    Empty,
}

impl Kind {
    pub fn of(cell: &str) -> Self {
        match cell {
            "" => Self::Empty,
            _ if is_number(cell) => Self::Number,
            _ if Written::parse(cell).is_some() => Self::Time,
            _ => Self::Text,
        }
    }
}

/// What each column mostly holds. Numbers among placeholders still make a column of numbers.
fn column_kinds(rows: &[Vec<Kind>]) -> Vec<Kind> {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let kind = |column: usize| {
        let count = |kind| rows.iter().filter(|row| row.get(column) == Some(&kind)).count();
        match [Kind::Time, Kind::Number, Kind::Text].map(count) {
            [times, numbers, _] if times * 2 > rows.len() && times >= numbers => Kind::Time,
            [_, numbers, texts] if numbers > 0 && numbers * 4 >= texts && numbers * 8 >= rows.len() => {
                Kind::Number
            }
            [.., 0] => Kind::Empty,
            _ => Kind::Text,
        }
    };
    (0..width).map(kind).collect()
}

fn is_data(row: &[Kind], kinds: &[Kind]) -> bool {
    let cells = || kinds.iter().enumerate().map(|(column, &kind)| (kind, row.get(column).copied()));
    match cells().find(|(kind, _)| *kind == Kind::Time) {
        Some((_, found)) => found == Some(Kind::Time),
        None => {
            let count = |found| cells().filter(|&cell| cell == (Kind::Number, Some(found))).count();
            count(Kind::Number) > count(Kind::Text)
        }
    }
}

fn first_data_row(sample: &[Row], rows: &[Vec<Kind>], kinds: &[Kind]) -> Option<usize> {
    let is_words = |index: usize| {
        rows.get(index).is_some_and(|row| row.iter().all(|kind| matches!(kind, Kind::Text | Kind::Empty)))
    };
    let names_unit =
        |index: usize| is_words(index) && words(&sample[index].text()).iter().any(|word| is_unit(word));
    let starts_data = |&first: &usize| {
        let strays = rows[first..].iter().take(6).filter(|row| !is_data(row, kinds)).count();
        is_data(&rows[first], kinds) && !names_unit(first + 1) && strays <= 2
    };
    let first = (0..rows.len()).find(starts_data)?;
    // Between the names and the first sound row may lie rows with a value missing or a date misspelt.
    let is_damaged = |index: usize| {
        let mut numbers = (0..kinds.len()).filter(|&column| kinds[column] == Kind::Number).peekable();
        let has_value = |column| {
            rows[index].get(column) == Some(&Kind::Number) || is_placeholder(sample[index].cell(column))
        };
        numbers.peek().is_some() && numbers.all(has_value)
    };
    let names = (0..first).rev().find(|&index| !is_damaged(index));
    let are_names = |&index: &usize| is_words(index) && rows[index].len() == kinds.len() && kinds.len() < 20;
    Some(names.filter(are_names).map_or(first, |names| names + 1))
}

fn is_placeholder(cell: &str) -> bool {
    const WORDS: [&str; 7] = ["na", "n/a", "nan", "null", "none", "inf", "missing"];
    cell.starts_with('#') && cell.ends_with(['!', '?', 'A', 'V'])
        || WORDS.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

/// The cells of a header that was split at spaces, with each unit joined to its name again.
fn header_cells(row: &Row, width: usize) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    let rejoin = row.after.separator == Separator::Spaces && row.cells.len() > width;
    for cell in &row.cells {
        match names.last_mut() {
            Some(name) if rejoin && is_unit(cell) => *name = format!("{name} {cell}"),
            _ => names.push(cell.replace("\"\"", "\"")),
        }
    }
    if row.after.separator == Separator::Spaces && names.len() != width {
        // A date and its time share one name, or a name has several words: only the last is sure.
        let last = names.pop().into_iter();
        return std::iter::repeat_n(String::new(), width.saturating_sub(1)).chain(last).collect();
    }
    names
}

/// The rows above the data that name the columns: one, or two if the lower gives units or subtitles.
fn header_rows<'r, 'a>(above: &'r [Row<'a>], kinds: &[Kind]) -> &'r [Row<'a>] {
    let is_over_numbers = |row: &Row| {
        (0..kinds.len()).any(|column| kinds[column] == Kind::Number && !row.cell(column).is_empty())
    };
    let Some(last) = above.iter().rposition(is_over_numbers) else { return &[] };
    let is_upper = |row: &Row| {
        let is_units = above[last].cells.iter().any(|cell| is_unit(cell));
        let is_words = row.cells.iter().all(|cell| Kind::of(cell) != Kind::Number && !cell.ends_with(':'));
        is_over_numbers(row) && is_words && (is_units || kinds.len() > 1 && row.line + 1 == above[last].line)
    };
    let first = last.checked_sub(1).filter(|&upper| is_upper(&above[upper])).unwrap_or(last);
    &above[first..=last]
}

impl<'a> Table<'a> {
    /// The table in a text, below any titles.
    pub fn find(text: &'a str, is_workbook: bool) -> Result<Self> {
        let start = Rows::detect(text);
        let mut sample = start.sample(SAMPLE_ROWS);
        sample.retain(|row| row.cells.iter().any(|cell| cell.contains(char::is_alphanumeric)));
        let rows: Vec<Vec<Kind>> =
            sample.iter().map(|row| row.cells.iter().map(|cell| Kind::of(cell)).collect()).collect();
        let kinds = column_kinds(&rows[rows.len() / 3..]);
        let Some(first) = first_data_row(&sample, &rows, &kinds) else {
            let line = sample.first().map(Row::text).unwrap_or_default();
            refuse!(
                "The file holds no rows of numbers; it begins {}. If it is cut off, export it again.",
                quoted(&line)
            );
        };
        let header = header_rows(&sample[..first], &kinds);
        let parts: Vec<_> = header.iter().map(|row| header_cells(row, kinds.len())).collect();
        let name = |column: usize| {
            let words = parts.iter().filter_map(|row| row.get(column).map(String::as_str));
            let unit = split_unit(sample[first].cell(column)).1;
            excerpt(&words.chain([unit]).collect::<Vec<_>>().join(" "))
        };
        let titles =
            sample[..first].iter().filter(|row| header.first().is_none_or(|top| row.line < top.line));
        let named = header.iter().map(|row| row.cells.len()).max();
        Ok(Self {
            names: (0..kinds.len()).map(name).collect(),
            titles: titles.map(Row::text).collect(),
            commas_named: named.filter(|_| start.separator == Separator::Byte(b',')),
            body: first.checked_sub(1).map_or(start, |above| sample[above].after.clone()),
            kinds,
            is_workbook,
        })
    }
}
