//! From bytes to text, whatever the encoding, and a name for what is not text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::dialogue::{Log, refuse};
use super::{ReadError, Result, workbook};

/// The most that a file may hold, and a workbook when unpacked.
pub const MAX_FILE_BYTES: u64 = 100 << 20;

/// Refuses a file by its size, before it is loaded.
pub fn check_size(bytes: u64) -> std::result::Result<(), ReadError> {
    if bytes > MAX_FILE_BYTES { Err(ReadError::too_large("The file")) } else { Ok(()) }
}

/// A file's text. A workbook's sheet is given as tab-separated lines.
pub(super) struct Text<'a> {
    pub content: Cow<'a, str>,
    pub is_workbook: bool,
}

pub(super) fn text_of<'a>(bytes: &'a [u8], sheet: Option<&str>, log: &mut Log) -> Result<Text<'a>> {
    check_size(bytes.len() as u64)?;
    if bytes.starts_with(b"PK\x03\x04") {
        return Ok(Text {
            content: in_plain_forms(workbook::sheet_text(bytes, sheet, log)?.into()),
            is_workbook: true,
        });
    }
    if let Some((kind, way_out)) = foreign_kind(bytes) {
        refuse!("This is {kind}, not a table of values. {way_out}");
    }
    let content = in_plain_forms(decode(bytes));
    let start = content.trim_start();
    if start.is_empty() {
        refuse!("The file is empty. Export or download it again.");
    }
    let is_binary = |letter: &char| letter.is_control() && !letter.is_whitespace();
    if start.chars().take(2000).filter(is_binary).count() > 40 {
        refuse!("This is a binary file, not text or a workbook. Export the data as CSV or xlsx.");
    }
    if start.starts_with('<') {
        let is_picture = start.as_bytes().windows(4).take(500).any(|window| window == b"<svg");
        let kind = if is_picture { "a picture (SVG)" } else { "a web page or XML" };
        refuse!("This is {kind}, not a table of values. {USE_DATA}");
    }
    Ok(Text { content, is_workbook: false })
}

/// Full-width letters and digits, as East Asian keyboards type them, and spaces that do not break, as ASCII.
fn in_plain_forms(text: Cow<str>) -> Cow<str> {
    let plain = |letter: char| match letter {
        '！'..='～' => char::from_u32(letter as u32 - 0xfee0).unwrap_or(letter),
        '\u{a0}' | '\u{2009}' | '\u{202f}' | '\u{3000}' | '\u{feff}' => ' ',
        _ => letter,
    };
    if text.is_ascii() { text } else { text.chars().map(plain).collect() }
}

const USE_DATA: &str = "Choose the data file itself, such as a CSV file.";

fn foreign_kind(bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    Some(match bytes {
        [0x89, b'P', b'N', b'G', ..] => ("a picture (PNG)", USE_DATA),
        [0xff, 0xd8, 0xff, ..] => ("a picture (JPEG)", USE_DATA),
        [b'G', b'I', b'F', b'8', ..] => ("a picture (GIF)", USE_DATA),
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => ("a picture (BMP)", USE_DATA),
        [b'I', b'I', 42, 0, ..] | [b'M', b'M', 0, 42, ..] => ("a picture (TIFF)", USE_DATA),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => ("a picture (WebP)", USE_DATA),
        [0, 0, _, _, b'f', b't', b'y', b'p', ..] => ("a picture or a film", USE_DATA),
        [b'%', b'P', b'D', b'F', ..] => ("a PDF document", USE_DATA),
        [0x1f, 0x8b, ..] | [b'7', b'z', 0xbc, 0xaf, ..] | [b'R', b'a', b'r', b'!', ..] => {
            ("a packed archive", "Unpack it and choose the file inside.")
        }
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            ("an old (.xls) or password-protected Office file", "Save it as xlsx or CSV without a password.")
        }
        [b'C', b'D', b'F', 1 | 2, ..] | [0x89, b'H', b'D', b'F', ..] => {
            ("a NetCDF or HDF file", "Download the data as CSV.")
        }
        _ => return None,
    })
}

/// By the byte-order mark; else UTF-16 if every other byte is zero, UTF-8 if it fits, or Windows-1252.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    if let Some(units) = bytes.strip_prefix(b"\xff\xfe\0\0") {
        let letter = |unit: &[u8]| char::from_u32(u32::from_le_bytes(unit.try_into().ok()?));
        return units.chunks(4).filter_map(letter).collect();
    }
    if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        return encoding.decode_without_bom_handling(&bytes[mark..]).0;
    }
    let head = &bytes[..bytes.len().min(400)];
    let is_zero =
        |first: usize| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() * 3 > head.len();
    let encoding = match (is_zero(0), is_zero(1)) {
        (false, true) => UTF_16LE,
        (true, false) => UTF_16BE,
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => return text.into(),
            // One stray byte in a UTF-8 file should not spoil its other letters.
            Err(_)
                if bytes.utf8_chunks().filter(|chunk| !chunk.valid().is_ascii()).count() * 2
                    >= bytes.utf8_chunks().count() =>
            {
                return String::from_utf8_lossy(bytes);
            }
            Err(_) => WINDOWS_1252,
        },
    };
    encoding.decode_without_bom_handling(bytes).0
}
