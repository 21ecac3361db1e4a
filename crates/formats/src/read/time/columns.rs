//! Which columns tell the time, and the stamps that they give together.

use super::written::{Date, Written, full_year};
use super::{DateOrder, Stamp, civil};
use crate::read::Result;
use crate::read::dialogue::{Log, Question, quoted, refuse};
use crate::read::load::Unit;
use crate::read::table::{Columns, Kind, Row, Table, has_word, words};

/// Where a table keeps the parts of its stamps.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct TimeColumns {
    /// A date, with or without its time.
    pub date: Option<usize>,
    pub year: Option<usize>,
    pub month: Option<usize>,
    pub day: Option<usize>,
    /// A time of day, or the hour as a number.
    pub time: Option<usize>,
    pub minute: Option<usize>,
}

/// As many as the end of summer time can put among the first rows.
const FEW_REPEATS: usize = 3;
const TIME_NAMES: &str = "time* date* *datum* dato zeit* tid tidspunkt fecha data period* epoch unix* month \
    monat måned from von start* stamp end bis";
const END_NAMES: &str = "end ending ended weekending ends ende bis to until slut til *intervallende";

impl TimeColumns {
    pub fn date(column: usize) -> Self {
        Self { date: Some(column), ..Self::default() }
    }

    /// Columns named for year, month, day, hour and minute.
    pub fn by_name(table: &Table) -> Self {
        let named = |names: &str| {
            let is_name = |word: &String| names.split(' ').any(|name| name == word);
            table
                .names
                .iter()
                .position(|name| matches!(&words(name)[..], [word] | [word, _] if is_name(word)))
        };
        let month = named("month mo mm m mon monat måned mois mes");
        let day = named("day dy dd dm tag dag jour día dia");
        Self {
            date: None,
            year: named("year yr yyyy y jahr år année año").filter(|_| month.is_some()),
            month,
            day: day.filter(|_| month.is_some()),
            time: named("hour hr hh h he stunde std time uhrzeit zeit heure hora")
                .filter(|_| day.is_some() && month.is_some()),
            minute: named("minute min").filter(|_| day.is_some() && month.is_some()),
        }
    }

    /// The time columns of a table of unknown layout, by what they hold and what they are called.
    pub fn find(table: &Table) -> Option<Self> {
        let sample = table.body.sample(60);
        let mostly = |column: usize, fits: &dyn Fn(&str) -> bool| {
            sample.iter().filter(|row| fits(row.cell(column))).count() * 2 > sample.len()
        };
        let holds = |column: usize, fits: &dyn Fn(Written) -> bool| {
            mostly(column, &|cell| Written::parse(cell).is_some_and(fits))
        };
        let parts = Self::by_name(table);
        let is_month_name =
            |column| Some(column) == parts.month && (parts.day.is_some() || parts.year.is_some());
        let written = table
            .of_kind(Kind::Time)
            .filter(|&column| !is_month_name(column) && holds(column, &|cell| cell.date != Date::None));
        // Of several, the one that tells most rows apart; of `from` and `to`, the first.
        let repeats = |column: &usize| {
            sample.windows(2).filter(|pair| pair[0].cell(*column) == pair[1].cell(*column)).count()
        };
        let date = written.min_by_key(|column| repeats(column).max(FEW_REPEATS)).or_else(|| {
            table.of_kind(Kind::Number).find(|&column| {
                let name = &table.names[column];
                mostly(column, &|cell| Written::from_number(cell).is_some())
                    && Unit::in_name(name).is_none()
                    && (has_word(name, TIME_NAMES) || column == 0 && steps_evenly(&sample))
            })
        });
        let Some(date) = date else {
            return parts.month.is_some_and(|month| table.kinds[month] != Kind::Text).then_some(parts);
        };
        let is_time = |column: &usize| match table.kinds[*column] {
            Kind::Time => {
                holds(*column, &|cell| cell.date == Date::None) || is_hour_name(&table.names[*column])
            }
            Kind::Number => {
                is_hour_name(&table.names[*column]) && mostly(*column, &|cell| minute_of_day(cell).is_some())
            }
            _ => false,
        };
        let has_own_times = holds(date, &|cell| cell.minute > Some(0)) && repeats(&date) <= FEW_REPEATS;
        let time = (0..table.kinds.len()).filter(|&column| column != date && !has_own_times).find(is_time);
        let minute = table.position(&["minute", "min"]).filter(|_| time.is_some());
        Some(Self { time, minute, ..Self::date(date) })
    }

    pub fn all(self) -> Vec<usize> {
        [self.date, self.year, self.month, self.day, self.time, self.minute].into_iter().flatten().collect()
    }

    /// Whether the names say that each stamp ends its period.
    pub fn are_named_ends(self, table: &Table) -> bool {
        let name = self.time.or(self.date).map_or("", |column| &table.names[column]);
        has_word(name, END_NAMES) && !has_word(name, "from von start* fra")
    }

    /// The zone that the names state, as in `time (UTC+1)`, in hours.
    pub fn named_zone_h(self, table: &Table) -> Option<f64> {
        self.all().into_iter().find_map(|column| {
            let name = table.names[column].to_lowercase();
            if has_word(&name, "cet mez") {
                return Some(1.0);
            }
            let (_, after) = name.split_once("utc").or(name.split_once("gmt"))?;
            let zone = after.replace(' ', "");
            let zone =
                zone.split([')', ']']).next().filter(|zone| zone.starts_with(['+', '-'])).unwrap_or("");
            Some(f64::from(Written::parse(&format!("2000-01-01 00:00Z{zone}"))?.offset?) / 60.0)
        })
    }

    fn written(self, columns: &Columns) -> Vec<Option<Written>> {
        let [date, year, month, day, time, minute] =
            [self.date, self.year, self.month, self.day, self.time, self.minute]
                .map(|column| column.map(|column| columns.cells(column)));
        // A spreadsheet's time of day, saved as a plain number, is a fraction of the day.
        let in_days = time
            .is_some_and(|cells| !cells.iter().any(|cell| decimal(cell).is_some_and(|number| number > 1.0)));
        let row = |row: usize| {
            let whole =
                |cells: Option<&[&str]>, absent: u16| cells.map_or(Some(absent), |cells| whole(cells[row]));
            let mut written = match date.map(|cells| cells[row]) {
                Some(cell) if !cell.contains(':') && decimal(cell).is_some() => Written::from_number(cell)?,
                Some(cell) => Written::parse(cell)?,
                None => {
                    let month = whole(month, 1).or_else(|| match Written::parse(month?[row])?.date {
                        Date::Known([_, month, _]) => Some(month),
                        _ => None,
                    });
                    let year = if year.is_some() { full_year(whole(year, 0)?) } else { 0 };
                    Written { date: Date::Known([year, month?, whole(day, 1)?]), ..Written::default() }
                }
            };
            if let Some(cell) = time.map(|cells| cells[row]) {
                let (of_day, offset) = match decimal(cell) {
                    Some(days) if in_days => ((days * 1440.0).round() as u16, None),
                    _ => minute_of_day(cell)?,
                };
                written.minute = Some(of_day.checked_add(whole(minute, 0)?).filter(|&minute| minute < 1500)?);
                written.offset = offset.or(written.offset);
            }
            Some(written)
        };
        (0..columns.lines.len()).map(row).collect()
    }

    /// Each row's stamp, or none where it has no date.
    pub fn stamps(
        self,
        columns: &Columns,
        order: Option<DateOrder>,
        log: &mut Log,
    ) -> Result<Vec<Option<Stamp>>> {
        let written = self.written(columns);
        let in_order = |order| written.iter().map(move |cell| cell.and_then(|cell| Stamp::new(cell, order)));
        let is_unordered =
            |cell: &Option<Written>| matches!(cell, Some(Written { date: Date::Unordered(..), .. }));
        let Some(example) = written.iter().rposition(is_unordered) else {
            return Ok(in_order(DateOrder::YearFirst).collect());
        };
        let question = Question::among("date_order", "Date order", &DateOrder::CHOICES);
        let mut ranked = DateOrder::ALL.map(|order| (disorder(in_order(order)), order));
        ranked.sort_by_key(|&(disorder, _)| disorder);
        let [(least, best), (next, second), _] = ranked;
        if order.is_none() && least == next && in_order(best).ne(in_order(second)) {
            let cell = quoted(self.date.map_or("", |date| columns.cells(date)[example]));
            let doubt = format!(
                "Line {}: the date {cell} can be read in more than one order",
                columns.lines[example]
            );
            if least.is_short {
                refuse!(
                    "{doubt}, and in none does the file hold a year. It may be cut off; export a whole year."
                );
            }
            return Err(log.ask(question, format!("{doubt}. Which comes first?")));
        }
        let order = order.unwrap_or(best);
        log.settle(question, DateOrder::CHOICES[order as usize].0);
        Ok(in_order(order).collect())
    }
}

fn is_hour_name(name: &str) -> bool {
    has_word(name, "hour hr he stunde std time uhrzeit zeit heure hora klokkeslæt tid")
        && Unit::in_name(name).is_none()
}

fn decimal(cell: &str) -> Option<f64> {
    let plain = if cell.contains(',') { cell.replace(',', ".").parse() } else { cell.parse() };
    plain.ok().filter(|number: &f64| number.is_finite() && *number >= 0.0)
}

fn whole(cell: &str) -> Option<u16> {
    cell.parse().ok().or_else(|| {
        decimal(cell).filter(|number| number.fract() == 0.0 && *number < 1e4).map(|number| number as u16)
    })
}

/// `14:30`, `14.30`, `14`, `14.5` or the span `14-15`, and its zone.
pub fn minute_of_day(cell: &str) -> Option<(u16, Option<i16>)> {
    if cell.contains(':') {
        let written = Written::parse(cell)?;
        // A spreadsheet shows `24:00` as the start of its first day.
        let is_day_one =
            matches!(written.date, Date::Known([1900, 1, 1]) | Date::Unordered(1, 1, Some(1900)));
        return Some((written.minute? + if is_day_one { 1440 } else { 0 }, written.offset));
    }
    let start = cell.split('-').next()?.trim();
    let minute = match start.split_once('.') {
        Some((hour, minute)) if minute.len() == 2 && !["25", "50", "75"].contains(&minute) => {
            f64::from(whole(hour)?) * 60.0 + f64::from(whole(minute)?)
        }
        _ if start.len() == 4 && whole(start).is_some() && !start.contains(['.', ',']) => {
            return Written::parse(&format!("20000101 {start}"))
                .and_then(|written| Some((written.minute?, None)));
        }
        _ => decimal(start)? * 60.0,
    };
    (minute <= 1440.0).then_some((minute.round() as u16, None))
}

/// Whether the first column, read as times, advances by one step, as no meter does.
fn steps_evenly(sample: &[Row]) -> bool {
    let minute =
        |row: &Row| Stamp::new(Written::from_number(row.cell(0))?, DateOrder::YearFirst).map(Stamp::minutes);
    let minutes: Vec<i64> = sample.iter().filter_map(minute).collect();
    let steps: Vec<i64> = minutes.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let is_step = |step: &i64| *step != 0 && civil::DAY % step == 0 && *step == steps[0];
    sample[0].cells.len() > 1 && steps.len() > 2 && steps.iter().all(is_step)
}

/// How badly stamps fail to be a series. The earlier field weighs more.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Disorder {
    impossible: usize,
    jumps: usize,
    is_short: bool,
    /// Monthly rows are mostly dated on the first.
    never_on_the_first: bool,
}

fn disorder(stamps: impl Iterator<Item = Option<Stamp>>) -> Disorder {
    let mut disorder = Disorder { never_on_the_first: true, ..Disorder::default() };
    let (mut last, mut span) = (None, (i64::MAX, i64::MIN));
    for stamp in stamps {
        let Some(stamp) = stamp else {
            disorder.impossible += 1;
            continue;
        };
        let day = stamp.minutes().div_euclid(civil::DAY);
        disorder.jumps +=
            usize::from(!matches!(last.map_or(0, |last: i64| (day - last).abs()), 0 | 1 | 7 | 28..=31));
        disorder.never_on_the_first &= stamp.day != 1;
        (last, span) = (Some(day), (span.0.min(day), span.1.max(day)));
    }
    Disorder { is_short: span.1.saturating_sub(span.0) < 300, ..disorder }
}
