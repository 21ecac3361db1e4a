#![no_main]

use sunkeep_formats::read::weather::{Options, Plane, read, summary_json};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // With a place given, tables of no known format get past the first question.
    let placed = Options { latitude_deg: Some(52.5), longitude_deg: Some(13.4), ..Options::default() };
    let options = if bytes.len().is_multiple_of(2) { placed } else { Options::default() };
    if let Ok(file) = read("", bytes, &options) {
        assert!(file.year.check().is_ok());
        assert!(summary_json(&file, &Plane::default(), &mut Default::default())["plane_kwh_m2"].is_f64());
    }
});
