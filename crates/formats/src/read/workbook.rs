//! An xlsx sheet as tab-separated text, so that one table reader serves both.

use std::fmt::Write;
use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, Xlsx};

use super::dialogue::{Choice, Log, Question, excerpt, quoted, refuse};
use super::time::civil;
use super::{MAX_FILE_BYTES, ReadError, Result};

const MAX_SHEETS: usize = 200;
/// Twelve months are the least that can make a year.
const FEWEST_NUMBERS: usize = 12;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

fn damaged(cause: impl ToString) -> ReadError {
    let cause = excerpt(&cause.to_string());
    ReadError::Refused(format!("The workbook is cut off or damaged ({cause}). Save it again as xlsx or CSV."))
}

/// Checks the sizes that the archive declares, and then the sizes that it really unpacks to.
fn check_archive(bytes: &[u8]) -> Result<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let too_large = || ReadError::too_large("Unpacked, the workbook");
    if archive.decompressed_size().is_some_and(|size| size > MAX_FILE_BYTES.into()) {
        return Err(too_large());
    }
    if archive.index_for_name("xl/workbook.xml").is_none() {
        refuse!("This is a zip archive, but no xlsx workbook. Unpack it, or save it as xlsx or CSV.");
    }
    let mut room = MAX_FILE_BYTES;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?.take(room + 1);
        let size = std::io::copy(&mut part, &mut std::io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

struct Sheet {
    name: String,
    text: String,
    numbers: usize,
}

fn write_cell(text: &mut String, value: &DataRef, counts_from_1904: bool) -> std::fmt::Result {
    let mut words = |words: &str| {
        text.extend(words.chars().map(|letter| if letter.is_control() { ' ' } else { letter }));
        Ok(())
    };
    match value {
        DataRef::String(string) | DataRef::DateTimeIso(string) | DataRef::DurationIso(string) => {
            words(string)
        }
        DataRef::SharedString(string) => words(string),
        DataRef::Int(number) => write!(text, "{number}"),
        DataRef::Float(number) => write!(text, "{number}"),
        DataRef::Bool(truth) => write!(text, "{truth}"),
        DataRef::Error(error) => write!(text, "{error}"),
        DataRef::Empty => Ok(()),
        DataRef::DateTime(time) => {
            let days = time.as_f64().clamp(0.0, 1e6);
            if days <= 1.0 {
                let minute = (days * 1440.0).round() as u32;
                return write!(text, "{:02}:{:02}", minute / 60, minute % 60);
            }
            let minute = civil::minute_of_serial(days + if counts_from_1904 { 1462.0 } else { 0.0 });
            let ((year, month, day), minute) = (civil::date_of(minute), minute.rem_euclid(civil::DAY));
            write!(text, "{year}-{month:02}-{day:02} {:02}:{:02}", minute / 60, minute % 60)
        }
    }
}

/// `room` is the text that may still be made: cells far apart or shared strings can swell a small file.
fn read_sheet(workbook: &mut Workbook, name: &str, room: &mut usize) -> Result<Sheet> {
    let counts_from_1904 = workbook.has_1904_epoch();
    let mut sheet = Sheet { name: name.into(), text: String::new(), numbers: 0 };
    let mut cells = match workbook.worksheet_cells_reader(name) {
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(sheet),
        cells => cells.map_err(damaged)?,
    };
    let (mut row, mut column) = (0, 0);
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let (position, value) = (cell.get_position(), cell.get_value());
        if *value == DataRef::Empty {
            continue;
        }
        if position < (row, column) {
            return Err(damaged("its cells are out of order"));
        }
        let down = (position.0 - row) as usize;
        let across = (position.1 - if down > 0 { 0 } else { column }) as usize;
        if sheet.text.len() as u64 + down as u64 + across as u64 > *room as u64 {
            return Err(ReadError::too_large("Unpacked, the workbook"));
        }
        sheet.text.extend(std::iter::repeat_n('\n', down).chain(std::iter::repeat_n('\t', across)));
        (row, column) = position;
        let start = sheet.text.len();
        write_cell(&mut sheet.text, value, counts_from_1904).map_err(damaged)?;
        sheet.numbers += usize::from(sheet.text[start..].starts_with(|first: char| first.is_ascii_digit()));
    }
    sheet.text.push('\n');
    *room = room.saturating_sub(sheet.text.len());
    Ok(sheet)
}

/// The sheet asked for, or else the only one that holds enough numbers to be a year.
pub(super) fn sheet_text(bytes: &[u8], wanted: Option<&str>, log: &mut Log) -> Result<String> {
    check_archive(bytes)?;
    let mut workbook: Workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = workbook.sheet_names();
    if names.len() > MAX_SHEETS {
        refuse!("The workbook has more than {MAX_SHEETS} sheets. Copy the one needed to a new workbook.");
    }
    let mut room = MAX_FILE_BYTES as usize;
    let question =
        Question::new("sheet", "Sheet", names.iter().map(|name| Choice::new(name, excerpt(name))).collect());
    let sheet = if let Some(wanted) = wanted {
        let Some(name) = names.iter().find(|name| name.to_lowercase() == wanted.to_lowercase()) else {
            return Err(
                log.ask(question, format!("There is no sheet {}. Which one is meant?", quoted(wanted)))
            );
        };
        read_sheet(&mut workbook, name, &mut room)?
    } else {
        let sheets = names.iter().map(|name| read_sheet(&mut workbook, name, &mut room));
        let mut sheets = sheets.collect::<Result<Vec<_>>>()?;
        sheets.sort_by_key(|sheet| sheet.numbers);
        let Some(largest) = sheets.pop().filter(|sheet| sheet.numbers > 0) else {
            refuse!("No sheet of the workbook holds numbers. Choose the file with the data.");
        };
        // A summary or a cover beside the data is far smaller than it.
        if sheets.last().is_some_and(|next| next.numbers >= FEWEST_NUMBERS.max(largest.numbers / 10)) {
            return Err(log.ask(question, "Several sheets hold data. Which one should be read?"));
        }
        largest
    };
    if names.len() > 1 {
        log.notes.push(format!("Sheet {} was read.", quoted(&sheet.name)));
        log.settle(question, &sheet.name);
    }
    Ok(sheet.text)
}
