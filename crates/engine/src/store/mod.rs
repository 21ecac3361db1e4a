//! The seasonal store.

mod tank;
mod water;

pub use tank::*;
pub use water::*;
