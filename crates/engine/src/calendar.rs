//! The design year: 365 days, counted from 0.

use std::ops::Range;

pub const DAYS: usize = 365;
pub const HOURS: usize = DAYS * 24;
pub const DAYS_IN_MONTH: [usize; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
pub const MONTH_NAMES: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

pub fn days_of(month: usize) -> Range<usize> {
    let first = DAYS_IN_MONTH[..month].iter().sum();
    first..first + DAYS_IN_MONTH[month]
}

pub fn hours_of(month: usize) -> Range<usize> {
    let days = days_of(month);
    days.start * 24..days.end * 24
}

pub fn monthly_sums(hourly: &[f64]) -> [f64; 12] {
    std::array::from_fn(|month| hourly[hours_of(month)].iter().sum())
}

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

pub fn peak(values: &[f64]) -> f64 {
    values.iter().copied().fold(0.0, f64::max)
}

/// A day of the design year; 0 is 1 January.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Day(pub usize);

impl Day {
    /// Month and day count from 1, as people write them.
    pub fn new(month: usize, day: usize) -> Option<Self> {
        let length = *DAYS_IN_MONTH.get(month.checked_sub(1)?)?;
        (1..=length).contains(&day).then(|| Self(days_of(month - 1).start + day - 1))
    }

    /// Month and day, counted from 1.
    pub fn month_and_day(self) -> (usize, usize) {
        let month = (0..12).find(|&month| self.0 < days_of(month).end).unwrap_or(11);
        (month + 1, self.0 - days_of(month).start + 1)
    }

    /// Reads `1 Nov` or `November 1`. Two bare numbers are refused: their order is ambiguous.
    pub fn parse(text: &str) -> Option<Self> {
        let mut words = text.split([' ', '.', '-', '/']).filter(|word| !word.is_empty());
        let (first, second, None) = (words.next()?, words.next()?, words.next()) else {
            return None;
        };
        let (day, name) = match first.parse() {
            Ok(day) => (day, second),
            Err(_) => (second.parse().ok()?, first),
        };
        let name = name.get(..3)?;
        let month = MONTH_NAMES.iter().position(|month| month.eq_ignore_ascii_case(name))?;
        Self::new(month + 1, day)
    }

    /// Whether the day lies from `first` to `last`, both included; the span may cross New Year.
    pub fn is_within(self, first: Day, last: Day) -> bool {
        if first <= last { first <= self && self <= last } else { first <= self || self <= last }
    }
}

impl std::fmt::Display for Day {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (month, day) = self.month_and_day();
        write!(formatter, "{day} {}", MONTH_NAMES[month - 1])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_day_reads_back_as_written() {
        for day in (0..DAYS).map(Day) {
            assert_eq!(Day::parse(&day.to_string()), Some(day));
        }
        assert_eq!(Day::parse("november 1"), Some(Day(304)));
    }

    #[test]
    fn ambiguous_and_impossible_days_are_refused() {
        for text in ["1/11", "29 Feb", "0 Jan", "1 Növ", ""] {
            assert_eq!(Day::parse(text), None, "{text}");
        }
    }
}
