use leptos::prelude::*;

use crate::state::App;

pub fn menu(_app: App) -> AnyView {
    ().into_any()
}
