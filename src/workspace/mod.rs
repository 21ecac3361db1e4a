use leptos::prelude::*;

use crate::state::App;

pub fn connect(_app: App) {}

/// Opens a project file that the user chose or dropped.
pub fn open_file(app: App, name: &str, bytes: &[u8]) {
    match sunkeep_formats::project_file::read_bytes(bytes) {
        Ok(project) => app.open(project.into()),
        Err(error) => app.warn(format!("{name} was not opened. {error}")),
    }
}

pub fn toolbar(_app: App) -> AnyView {
    ().into_any()
}

pub fn variants_tab(_app: App) -> AnyView {
    ().into_any()
}

pub fn report(_app: App) -> AnyView {
    ().into_any()
}
