//! Collectors: their equations, their mounting and the products that Sunkeep knows.

mod angle;
mod catalogue;
mod heliostats;
mod mains;
mod model;
mod mounting;
mod nodes;
mod pipes;
mod rows;

pub use angle::*;
pub use catalogue::*;
pub use heliostats::*;
pub use mains::*;
pub use model::*;
pub use mounting::*;
pub use nodes::*;
pub use pipes::*;
pub use rows::*;
