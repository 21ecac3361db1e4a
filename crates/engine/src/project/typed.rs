//! Values as people type them, in the form or after `--set`.

use super::{FRACTION, Input, Kind, Value};
use crate::Result;
use crate::calendar::Day;

/// How to take `2.854`, where both 2.854 and 2854 are within the input's bounds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Point {
    /// A program wrote it: a point is a decimal mark.
    IsDecimal,
    /// A person typed it: ask.
    MayGroup,
}

const GROUPING: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\''];

/// The number in `text` if `decimal` is the decimal mark and any `group` marks stand at thousands.
fn reading(text: &str, decimal: char, group: &[char]) -> Option<f64> {
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    let mut groups = whole.trim_start_matches(['-', '+']).split(group);
    let first = groups.next()?;
    let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
    if !groups.all(|digits| leads && digits.len() == 3) {
        return None;
    }
    let whole = whole.replace(group, "");
    let plain = if fraction.is_empty() { whole } else { format!("{whole}.{fraction}") };
    plain.parse().ok().filter(|number: &f64| number.is_finite())
}

impl Input {
    fn parse_number(&self, typed: &str, point: Point) -> Result<f64> {
        let (text, divisor) = match typed.strip_suffix('%') {
            Some(percent) if self.about.unit == FRACTION => (percent.trim_end(), 100.0),
            _ => (typed, 1.0),
        };
        let text = text.replace('−', "-").replace(GROUPING, " ");
        let with_point = reading(&text, '.', &[',', ' ']).map(|number| number / divisor);
        let with_comma = reading(&text, ',', &['.', ' ']).map(|number| number / divisor);
        match (with_point, with_comma) {
            (Some(first), Some(second)) if first != second => {
                let (small, large) = if text.contains('.') { (first, second) } else { (second, first) };
                if !self.admits(large) || (point == Point::IsDecimal && text.contains('.')) {
                    return Ok(small);
                }
                Err(self.refuse(format!(
                    "'{typed}' could mean {large} or {small}. Type {large} for the first or {}0 for the second.",
                    text.replace(',', ".")
                )))
            }
            (Some(number), _) | (_, Some(number)) => Ok(number),
            (None, None) => Err(self.refuse_value(&format!("'{typed}'"))),
        }
    }

    fn parse_list(&self, text: &str, point: Point) -> Result<Vec<f64>> {
        let text = text.trim_start_matches('[').trim_end_matches(']').trim();
        // Cells pasted from a spreadsheet may hold spaces and commas of their own.
        let separators: &[char] = if text.contains([';', '\t', '\n']) {
            &[';', '\t', '\n']
        } else if text.contains(' ') {
            &[' ']
        } else {
            &[',']
        };
        text.split(separators)
            .map(|cell| cell.trim().trim_end_matches(','))
            .filter(|cell| !cell.is_empty())
            .map(|cell| self.parse_number(cell, point))
            .collect()
    }

    /// The checked value that `text` stands for.
    pub fn parse(&self, text: &str, point: Point) -> Result<Value> {
        let trimmed = text.trim();
        let value = match self.kind {
            Kind::Text => Value::Text(text.into()),
            _ if self.optional && (trimmed.is_empty() || trimmed == "null") => Value::Unset,
            Kind::List => Value::List(self.parse_list(trimmed, point)?),
            _ if trimmed.is_empty() => return Err(self.wrong_type()),
            Kind::Months => Value::List(self.parse_list(trimmed, point)?),
            Kind::Number | Kind::Whole => Value::Number(self.parse_number(trimmed, point)?),
            Kind::Day => Value::Text(Day::parse(trimmed).map_or(trimmed.into(), |day| day.to_string())),
            Kind::Choice(_) => Value::Text(trimmed.to_ascii_lowercase()),
            Kind::Flag => match trimmed.to_ascii_lowercase().as_str() {
                "true" | "yes" | "on" | "1" => Value::Flag(true),
                "false" | "no" | "off" | "0" => Value::Flag(false),
                _ => Value::Text(trimmed.into()),
            },
        };
        self.check(&value)?;
        Ok(value)
    }

    /// A number as text that [`Input::parse`] reads back without a question.
    pub fn number_text(&self, number: f64) -> String {
        let text = number.to_string();
        let is_ambiguous = self.admits(number) && self.parse_number(&text, Point::MayGroup).is_err();
        if is_ambiguous { text + "0" } else { text }
    }

    /// A value as text that [`Input::parse`] reads back.
    pub fn text(&self, value: &Value) -> String {
        match value {
            Value::Unset => String::new(),
            Value::Flag(flag) => flag.to_string(),
            Value::Number(number) => self.number_text(*number),
            Value::Text(text) => text.clone(),
            Value::List(list) => {
                list.iter().map(|&number| self.number_text(number)).collect::<Vec<_>>().join("; ")
            }
        }
    }
}
