use leptos::prelude::*;

use crate::state::App;

pub fn tab(_app: App) -> AnyView {
    ().into_any()
}
