//! The built command, as a user runs it.

mod dynamic;
mod files;
mod methods;
mod run;
mod support;
mod sweep;
