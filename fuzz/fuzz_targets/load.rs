#![no_main]

use sunkeep_formats::read::load::{Options, read};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let unit = (bytes.len().is_multiple_of(2)).then(|| "MWh".into());
    if let Ok(file) = read("", bytes, &Options { unit, ..Options::default() }) {
        assert!(file.check().is_ok() && file.annual_mwh().is_finite());
    }
});
