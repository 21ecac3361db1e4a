use crate::state::App;

pub fn connect(_app: App) {}
