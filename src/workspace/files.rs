//! Opening and saving the project file.

use leptos::html::Input;
use leptos::prelude::*;
use sunkeep_formats::project_file::{MAX_BYTES, ProjectFileError, read_bytes, write};
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::{Work, Workspace};
use crate::browser::download;
use crate::state::App;
use crate::widgets::button;

fn refuse(app: App, name: &str, cause: &str) {
    app.warn(format!("{name} was not opened, and your work is unchanged. {cause}"));
}

/// Opens a project file that the user chose or dropped, as a project of its own.
pub fn open_file(app: App, name: &str, bytes: &[u8]) {
    let workspace = Workspace::of(app);
    match read_bytes(bytes) {
        Ok(project) => {
            if workspace.start(Work { project: project.into(), ..Work::default() }) {
                app.inform(format!("Opened {name}. {}", workspace.way_back()));
            }
        }
        Err(error) => refuse(app, name, &error.to_string()),
    }
}

async fn read_and_open(app: App, file: web_sys::File) {
    if file.size() > MAX_BYTES as f64 {
        return refuse(app, &file.name(), &ProjectFileError::TooLarge.to_string());
    }
    match JsFuture::from(file.array_buffer()).await {
        Ok(buffer) => open_file(app, &file.name(), &js_sys::Uint8Array::new(&buffer).to_vec()),
        Err(_) => refuse(app, &file.name(), "The browser could not read it. Choose it again."),
    }
}

pub fn open_button(app: App) -> AnyView {
    let chooser = NodeRef::<Input>::new();
    let chosen = move |_| {
        let Some(input) = chooser.get_untracked() else { return };
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            spawn_local(read_and_open(app, file));
        }
        // The same file can then be chosen again.
        input.set_value("");
    };
    let choose = move || {
        if let Some(input) = chooser.get_untracked() {
            input.click();
        }
    };
    view! {
        {button("", "Open", choose)}
        <input type="file" id="project-file" accept=".json,application/json" hidden node_ref=chooser on:change=chosen />
    }
    .into_any()
}

pub fn save(workspace: Workspace) {
    let (app, work) = (workspace.app, workspace.work());
    download(&work.project.design.name, "sunkeep.json", "application/json", write(&work.project).as_bytes());
    if !app.refused.with_untracked(Vec::is_empty) {
        app.warn("A field holds text that is not accepted. The file has that input's last good value.");
    } else if !work.variants.is_empty() {
        app.inform("The file holds the current inputs. To keep a pinned variant as a file, reopen it and save again.");
    }
}
