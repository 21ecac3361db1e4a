use leptos::prelude::*;

use crate::state::App;

pub fn picker(_app: App) -> AnyView {
    ().into_any()
}
