//! The Gregorian calendar, in minutes since 1970 on whatever clock a file keeps.

use sunkeep_engine::calendar::{DAYS_IN_MONTH, Day, MONTH_NAMES};

pub const HOUR: i64 = 60;
pub const DAY: i64 = 24 * HOUR;

pub fn is_leap(year: i32) -> bool {
    year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
}

pub fn days_in_month(year: i32, month: u32) -> u32 {
    DAYS_IN_MONTH[month as usize - 1] as u32 + u32::from(month == 2 && is_leap(year))
}

/// The minute at which a day begins. Days past the month's end run on into the next.
pub fn midnight(year: i32, month: u32, day: u32) -> i64 {
    const DAYS_BEFORE: [i64; 12] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
    let leap_days_until = |year: i64| year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    let leap_days = leap_days_until(i64::from(year) - i64::from(month <= 2)) - leap_days_until(1969);
    (365 * (i64::from(year) - 1970) + leap_days + DAYS_BEFORE[month as usize - 1] + i64::from(day) - 1) * DAY
}

/// Year, month and day.
pub fn date_of(minute: i64) -> (i32, u32, u32) {
    // The mean year's length can misplace New Year by a day or two.
    let guess = 1970 + (minute + 2 * DAY).div_euclid(525_949) as i32;
    let year = guess - i32::from(minute < midnight(guess, 1, 1));
    let guess = ((minute - midnight(year, 1, 1)) / (31 * DAY)) as u32 + 1;
    let month = guess + u32::from(guess < 12 && minute >= midnight(year, guess + 1, 1));
    (year, month, ((minute - midnight(year, month, 1)) / DAY) as u32 + 1)
}

/// The start of the month that lies `months` after the month of `minute`.
pub fn month_start(minute: i64, months: i32) -> i64 {
    let (year, month, _) = date_of(minute);
    let index = month as i32 - 1 + months;
    midnight(year + index.div_euclid(12), index.rem_euclid(12) as u32 + 1, 1)
}

/// The first Sunday on or after a date.
pub fn sunday_from(year: i32, month: u32, day: u32) -> i64 {
    // 4 January 1970 was a Sunday.
    let from = midnight(year, month, day);
    from + (3 * DAY - from).rem_euclid(7 * DAY)
}

/// A spreadsheet's date: days since 30 December 1899.
pub fn minute_of_serial(days: f64) -> i64 {
    midnight(1899, 12, 30) + (days * DAY as f64).round() as i64
}

/// The hour of the design year that holds this minute; none on 29 February.
pub fn design_hour(minute: i64) -> Option<usize> {
    let (_, month, day) = date_of(minute);
    Some(Day::new(month as usize, day as usize)?.0 * 24 + (minute.rem_euclid(DAY) / HOUR) as usize)
}

/// `5 Mar 2023`.
pub fn date_label(minute: i64) -> String {
    let (year, month, day) = date_of(minute);
    format!("{day} {} {year}", MONTH_NAMES[month as usize - 1])
}

/// `5 Mar 14:00`, for an hour of the design year.
pub fn hour_label(hour: usize) -> String {
    format!("{} {:02}:00", Day(hour / 24), hour % 24)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_day_of_three_centuries_reads_back() {
        let mut minute = midnight(1850, 1, 1);
        for (year, month) in (1850..2150).flat_map(|year| (1..=12).map(move |month| (year, month))) {
            for day in 1..=days_in_month(year, month) {
                assert_eq!(midnight(year, month, day), minute);
                assert_eq!([date_of(minute), date_of(minute + DAY - 1)], [(year, month, day); 2]);
                minute += DAY;
            }
        }
        assert_eq!(midnight(1970, 1, 1), 0);
        assert_eq!(date_of(sunday_from(2023, 3, 25)), (2023, 3, 26));
        assert_eq!(date_of(minute_of_serial(44_927.0)), (2023, 1, 1));
    }
}
