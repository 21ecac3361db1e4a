//! Where the sun stands, and how much of its light reaches a plane.

mod position;
mod sky;

pub use position::*;
pub use sky::*;
