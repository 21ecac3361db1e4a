//! Packs the input as a workbook's parts, because altered archives seldom pass their checksums.
//! Zero bytes part the sheet, the shared strings, the styles and the workbook's own part.

#![no_main]

use std::io::{Cursor, Write};

use sunkeep_formats::read::load::{Options, read};
use zip::write::SimpleFileOptions;

const KIND: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const WORKBOOK: &[u8] = br#"<workbook><sheets><sheet name="Load" r:id="rId1"/></sheets></workbook>"#;

fn relationship(kind: &str, target: &str) -> String {
    format!(
        r#"<Relationships><Relationship Id="rId1" Type="{KIND}/{kind}" Target="{target}"/></Relationships>"#
    )
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut given = bytes.split(|&byte| byte == 0);
    let (root, sheets) = (
        relationship("officeDocument", "xl/workbook.xml"),
        relationship("worksheet", "worksheets/sheet1.xml"),
    );
    let parts = [
        ("xl/worksheets/sheet1.xml", given.next()),
        ("xl/sharedStrings.xml", given.next()),
        ("xl/styles.xml", given.next()),
        ("xl/workbook.xml", given.next().or(Some(WORKBOOK))),
        ("xl/_rels/workbook.xml.rels", Some(sheets.as_bytes())),
        ("_rels/.rels", Some(root.as_bytes())),
    ];
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts.into_iter().filter_map(|(name, content)| Some((name, content?))) {
        archive
            .start_file(name, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
            .unwrap();
        archive.write_all(content).unwrap();
    }
    if let Ok(file) = read("", &archive.finish().unwrap().into_inner(), &Options::default()) {
        assert!(file.check().is_ok());
    }
});
