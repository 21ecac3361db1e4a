use leptos::prelude::*;

use crate::state::App;

pub fn drop_anywhere(_app: App) -> AnyView {
    ().into_any()
}

pub fn weather_panel(_app: App) -> AnyView {
    ().into_any()
}

pub fn load_panel(_app: App) -> AnyView {
    ().into_any()
}

pub fn weather_tab(_app: App) -> AnyView {
    ().into_any()
}

pub fn demand_tab(_app: App) -> AnyView {
    ().into_any()
}
