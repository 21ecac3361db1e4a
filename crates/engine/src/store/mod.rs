//! The seasonal store.

mod layers;
mod limit;
mod shape;
mod shell;
mod soil;
mod tank;
mod water;

pub use layers::*;
pub(crate) use limit::Limit;
pub use shape::*;
pub use shell::*;
pub use tank::*;
pub use water::*;
