use leptos::prelude::*;

use crate::state::App;

pub fn status(_app: App) -> AnyView {
    ().into_any()
}
