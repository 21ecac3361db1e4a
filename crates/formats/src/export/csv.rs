//! Sheets as CSV (RFC 4180), safe to open in a spreadsheet.

use super::{Cell, Sheet};

/// Text that no spreadsheet takes for a formula: an apostrophe goes before the sign that would
/// start one (OWASP, "CSV Injection"). A reader set to the other separator ignores our quotes and
/// splits within the text, so each part after a separator is guarded too.
fn inert(text: &str) -> String {
    let mut guarded = String::new();
    for part in text.replace(char::is_control, " ").split_inclusive([',', ';']) {
        let start = part.trim_start_matches(|letter: char| letter.is_whitespace() || letter == '"');
        if start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
            guarded.push('\'');
        }
        guarded.push_str(part);
    }
    guarded
}

fn field(cell: &Cell, decimal_comma: bool) -> String {
    match cell {
        Cell::Empty => String::new(),
        Cell::Number(value, _) => {
            // Adding zero turns -0 into 0. Rounding noise would fill a line with zeros.
            let text = if *value != 0.0 && value.abs() < 1e-9 {
                format!("{value:e}")
            } else {
                (value + 0.0).to_string()
            };
            if decimal_comma { text.replace('.', ",") } else { text }
        }
        Cell::Text(text) if text.contains([',', ';', '"']) => {
            format!("\"{}\"", inert(text).replace('"', "\"\""))
        }
        Cell::Text(text) => inert(text),
    }
}

/// The header and the rows.
pub(super) fn table(sheet: &Sheet, decimal_comma: bool) -> String {
    let header: Vec<_> = sheet.header.iter().map(Cell::text).collect();
    let line = |cells: &Vec<Cell>| {
        let fields: Vec<_> = cells.iter().map(|cell| field(cell, decimal_comma)).collect();
        fields.join(if decimal_comma { ";" } else { "," }) + "\n"
    };
    [&header].into_iter().chain(&sheet.rows).map(line).collect()
}

/// Each table under its title. Excel takes the file for UTF-8 only if it starts with a byte-order mark.
pub(super) fn sections(sheets: &[Sheet], decimal_comma: bool) -> String {
    let sections: Vec<_> =
        sheets.iter().map(|sheet| format!("{}\n{}", sheet.title, table(sheet, decimal_comma))).collect();
    format!("\u{feff}{}", sections.join("\n"))
}
