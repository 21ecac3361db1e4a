//! Collectors: their equations, their mounting and the products that Sunkeep knows.

mod angle;
mod catalogue;
mod model;
mod mounting;
mod pipes;

pub use angle::*;
pub use catalogue::*;
pub use model::*;
pub use mounting::*;
pub use pipes::*;
