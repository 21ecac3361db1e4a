//! Takes summer time out of stamps that state no zone.
//!
//! Such a file skips an hour in spring, or repeats one in autumn, on the Sunday that the law names.

use std::collections::BTreeMap;

use super::civil::{self, DAY, HOUR};

/// The month and the earliest day of the Sundays on which clocks go forward and back.
const RULES: [[(u32, u32); 2]; 4] = [
    [(3, 25), (10, 25)], // Europe
    [(3, 8), (11, 1)],   // North America
    [(10, 1), (4, 1)],   // Australia
    [(9, 24), (4, 1)],   // New Zealand
];

/// Clocks change before this hour, everywhere.
const NIGHT: i64 = 5 * HOUR;
const USUAL_CHANGE: i64 = 3 * HOUR;

/// The stamps of each Sunday night, sorted.
struct Nights(BTreeMap<i64, Vec<i64>>);

impl Nights {
    /// The first stamp after a skipped hour.
    fn skip(&self, sunday: i64, step: i64) -> Option<i64> {
        self.0.get(&sunday)?.windows(2).find(|pair| pair[1] - pair[0] == step + HOUR).map(|pair| pair[1])
    }

    /// The first stamp of a repeated hour.
    fn repeat(&self, sunday: i64, step: i64) -> Option<i64> {
        let repeats = self.0.get(&sunday)?.windows(2).filter(|pair| pair[0] == pair[1]);
        let first = repeats.clone().next()?[0];
        (repeats.count() as i64 == HOUR / step).then_some(first)
    }
}

/// Moves stamps, given in the file's order, to standard time. False if they show no summer time.
pub fn remove(minutes: &mut [i64], step: i64) -> bool {
    if step > HOUR {
        return false;
    }
    let mut nights = Nights(BTreeMap::new());
    for &minute in minutes.iter() {
        let since_sunday = (minute - 3 * DAY).rem_euclid(7 * DAY);
        if since_sunday <= NIGHT {
            nights.0.entry(minute - since_sunday).or_default().push(minute);
        }
    }
    nights.0.values_mut().for_each(|night| night.sort_unstable());
    let mut years: Vec<i32> = nights.0.keys().map(|&sunday| civil::date_of(sunday).0).collect();
    years.dedup();
    let changes = |[forward, back]: [(u32, u32); 2], year: i32| {
        let [forward, back] = [forward, back].map(|(month, day)| civil::sunday_from(year, month, day));
        [(forward, nights.skip(forward, step)), (back, nights.repeat(back, step))]
    };
    let evidence =
        |rule| years.iter().flat_map(|&year| changes(rule, year)).filter_map(|change| change.1).count();
    let Some(rule) =
        RULES.into_iter().rev().max_by_key(|&rule| evidence(rule)).filter(|&rule| evidence(rule) > 0)
    else {
        return false;
    };
    let mut by_year = BTreeMap::new();
    let mut seen = std::collections::BTreeSet::new();
    for minute in minutes {
        let year = civil::date_of(*minute).0;
        let [(spring, skip), (autumn, repeat)] = *by_year.entry(year).or_insert_with(|| changes(rule, year));
        let has_begun = *minute >= skip.unwrap_or(spring + USUAL_CHANGE);
        let has_ended = match repeat {
            Some(first) if (first..first + HOUR).contains(minute) => !seen.insert(*minute),
            _ => *minute >= repeat.unwrap_or(autumn + USUAL_CHANGE),
        };
        if if spring < autumn { has_begun && !has_ended } else { has_begun || !has_ended } {
            *minute -= HOUR;
        }
    }
    true
}
