//! The validation table.
