//! What released versions wrote must open, whole, for ever. `tests/workspace.spec.js` made these
//! samples with the page, and opens the one of the browser's storage.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde_json::Value as Json;
use sunkeep_formats::link::unpack;
use sunkeep_formats::project_file::{read, to_json};

const FILE: &str = include_str!("samples/v1.sunkeep.json");
const LINK: &str = include_str!("samples/v1.link.txt");

/// A later release may add inputs, but keeps every value that the sample has.
fn assert_holds(opened: &Json, sample: &Json, path: &str) {
    match sample.as_object() {
        Some(parts) => {
            for (key, part) in parts.iter().filter(|(key, _)| *key != "format_version") {
                assert_holds(opened.get(key).expect(key), part, &format!("{path}/{key}"));
            }
        }
        None => assert!(opened == sample, "{path} has changed"),
    }
}

#[test]
fn a_project_file_of_version_1_opens_whole_and_runs() {
    let project = read(FILE).unwrap();
    assert!(project.weather_file.is_some() && project.load_file.is_some() && !project.marks.is_empty());
    assert_holds(&to_json(&project), &serde_json::from_str(FILE).unwrap(), "");
    assert!(sunkeep_engine::run(&project).is_ok());
}

/// The link has only a few inputs, so this also fails if its baseline is changed.
#[test]
fn a_link_of_version_1_opens_with_every_input_of_the_project_it_was_made_from() {
    let packed = URL_SAFE_NO_PAD.decode(LINK.trim().strip_prefix("#p1=").unwrap()).unwrap();
    let text = String::from_utf8(miniz_oxide::inflate::decompress_to_vec_zlib(&packed).unwrap()).unwrap();
    let (project, lacking) = unpack(&text).unwrap();
    let mut sample: Json = serde_json::from_str(FILE).unwrap();
    sample.as_object_mut().unwrap().retain(|key, _| !key.ends_with("_file"));
    assert_holds(&to_json(&project), &sample, "");
    assert_eq!(lacking.len(), 2);
}
