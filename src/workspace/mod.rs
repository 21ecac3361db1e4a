use leptos::prelude::*;

use crate::state::App;

pub fn connect(_app: App) {}

pub fn toolbar(_app: App) -> AnyView {
    ().into_any()
}

pub fn variants_tab(_app: App) -> AnyView {
    ().into_any()
}

pub fn report(_app: App) -> AnyView {
    ().into_any()
}
