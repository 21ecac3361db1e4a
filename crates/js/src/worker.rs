//! The entry of the page's workers.

use std::cell::RefCell;

use js_sys::Function;
use sunkeep_formats::jobs::Worker;
use wasm_bindgen::prelude::*;

thread_local!(static WORKER: RefCell<Worker> = RefCell::default());

/// Runs one encoded job of the page. Not part of the public API.
#[wasm_bindgen(js_name = handleJob)]
pub fn handle_job(name: &str, job: &[u8], on_progress: &Function) -> Option<Vec<u8>> {
    let mut told = f64::NEG_INFINITY;
    let mut progress = |done: f64| {
        if (done - told).abs() >= 0.01 {
            told = done;
            // Progress is only shown, so a listener that fails need not stop the job.
            let _ = on_progress.call1(&JsValue::NULL, &done.into());
        }
    };
    WORKER.with_borrow_mut(|worker| worker.handle(name, job, &mut progress))
}
