//! Weather of every grade: hours reduce to months, and months expand to hours.

mod decompose;
mod expand;
mod monthly;
mod year;

pub use decompose::*;
pub use expand::*;
pub use monthly::*;
pub use year::*;
