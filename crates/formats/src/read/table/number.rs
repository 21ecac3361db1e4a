//! Numbers with either decimal mark, grouped or not.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    pub(in crate::read) const ALL: [Self; 2] = [Self::Point, Self::Comma];
}

const LONGEST_NUMBER: usize = 48;

/// A finite number. Thousands may be grouped, but only in threes.
pub fn parse_number(cell: &str, mark: DecimalMark) -> Option<f64> {
    if mark == DecimalMark::Point
        && let Ok(number) = cell.parse::<f64>()
    {
        return number.is_finite().then_some(number);
    }
    if cell.len() > LONGEST_NUMBER {
        return None;
    }
    let cell = cell.trim_start_matches('\'');
    let negative = (cell.strip_prefix(['-', '−', '–']).or_else(|| cell.strip_suffix('-')))
        .or_else(|| cell.strip_prefix('(')?.strip_suffix(')'));
    let digits = negative.unwrap_or(cell.trim_start_matches('+'));
    let (decimal, grouping) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
    let mut plain = String::with_capacity(cell.len() + 1);
    let mut groups = whole.split([grouping, ' ', '\'', '’']);
    plain.push_str(groups.next()?);
    let may_group = (1..=3).contains(&plain.len()) && !plain.starts_with('0');
    for group in groups {
        if !may_group || group.len() != 3 {
            return None;
        }
        plain.push_str(group);
    }
    if !fraction.is_empty() {
        plain.push('.');
        plain.push_str(fraction);
    }
    let number: f64 = plain.parse().ok()?;
    (number.is_finite() && !plain.starts_with('-')).then_some(if negative.is_some() {
        -number
    } else {
        number
    })
}

/// `3.2 MW` as `3.2` and `MW`. A cell with no unit after a number is left whole.
pub fn split_unit(cell: &str) -> (&str, &str) {
    if cell.as_bytes().last().is_none_or(u8::is_ascii_digit) && !cell.ends_with("m2") {
        return (cell, "");
    }
    match cell.find(|letter: char| letter.is_alphabetic() || "°%℃".contains(letter)) {
        Some(start) if start > 0 && super::is_unit(&cell[start..]) => {
            (cell[..start].trim_end(), &cell[start..])
        }
        _ => (cell, ""),
    }
}

pub fn is_number(cell: &str) -> bool {
    DecimalMark::ALL.iter().any(|&mark| parse_number(split_unit(cell).0, mark).is_some())
}

/// The mark under which more of the cells are numbers, or else a cell that reads two ways, if any.
pub fn find_mark<'a>(cells: impl Iterator<Item = &'a str>) -> Result<DecimalMark, Option<&'a str>> {
    const ENOUGH: i32 = 25;
    let (mut lead_of_point, mut ambiguous) = (0_i32, None);
    for cell in cells.filter(|cell| cell.contains(['.', ','])) {
        match DecimalMark::ALL.map(|mark| parse_number(split_unit(cell).0, mark)) {
            [Some(_), None] => lead_of_point += 1,
            [None, Some(_)] => lead_of_point -= 1,
            [Some(_), Some(_)] => ambiguous = ambiguous.or(Some(cell)),
            [None, None] => {}
        }
        if lead_of_point.abs() >= ENOUGH {
            break;
        }
    }
    match lead_of_point {
        0 => Err(ambiguous),
        1.. => Ok(DecimalMark::Point),
        _ => Ok(DecimalMark::Comma),
    }
}
