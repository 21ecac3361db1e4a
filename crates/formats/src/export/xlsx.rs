//! Sheets as a workbook. Numbers are stored in full and only shown rounded; text is never a formula.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};

use super::{Cell, Sheet};

/// Column widths, in characters. Longer text runs on into the empty cells beside it.
const WIDTHS: [usize; 2] = [12, 44];

fn write_sheet(page: &mut Worksheet, sheet: &Sheet) -> Result<(), XlsxError> {
    let figures =
        ["#,##0", "#,##0.0", "#,##0.00", "#,##0.000"].map(|shown| Format::new().set_num_format(shown));
    let heading = Format::new().set_bold().set_text_wrap().set_border_bottom(FormatBorder::Thin);
    page.set_name(sheet.title)?.set_freeze_panes(1, 0)?.set_landscape().set_print_fit_to_pages(1, 0);
    for (column, title) in (0..).zip(&sheet.header) {
        let cells = || sheet.rows.iter().filter_map(|row| row.get(usize::from(column)));
        let texts =
            cells().filter_map(|cell| if let Cell::Text(text) = cell { Some(text.as_str()) } else { None });
        // A heading wraps between its words.
        let longest = texts.chain(title.split(' ')).map(|text| text.chars().count()).max().unwrap_or(0);
        page.set_column_width(column, (longest + 2).clamp(WIDTHS[0], WIDTHS[1]) as f64)?;
        let has_numbers = cells().any(|cell| matches!(cell, Cell::Number(..)));
        let side = if has_numbers { FormatAlign::Right } else { FormatAlign::Left };
        page.write_string_with_format(0, column, title, &heading.clone().set_align(side))?;
    }
    for (row, cells) in (1..).zip(&sheet.rows) {
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Empty => continue,
                Cell::Text(text) => page.write_string(row, column, text)?,
                Cell::Number(value, decimals) => match decimals.and_then(|decimals| figures.get(decimals)) {
                    Some(format) => page.write_number_with_format(row, column, *value, format)?,
                    None => page.write_number(row, column, *value)?,
                },
            };
        }
    }
    Ok(())
}

pub(super) fn workbook(sheets: &[Sheet]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    sheets.iter().try_for_each(|sheet| write_sheet(workbook.add_worksheet(), sheet))?;
    workbook.save_to_buffer()
}
