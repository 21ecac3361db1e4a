//! Runs the built command.

use std::process::{Command, Output};

use serde_json::Value;

pub fn sunkeep(arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_sunkeep"))
        .args(arguments)
        .env_remove("SUNKEEP_REFERENCE_DATA")
        .output()
        .unwrap()
}

pub fn text(arguments: &[&str]) -> String {
    let output = sunkeep(arguments);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The printed object, which must have its list of warnings.
pub fn json(arguments: &[&str]) -> Value {
    let object: Value = serde_json::from_str(&text(&[arguments, &["--json"]].concat())).unwrap();
    assert!(object["warnings"].is_array());
    object
}

/// The cause on standard error, after exit status 1 and no output.
pub fn refusal(arguments: &[&str]) -> String {
    let output = sunkeep(arguments);
    assert_eq!(output.status.code(), Some(1));
    assert!(output.stdout.is_empty());
    String::from_utf8(output.stderr).unwrap()
}
