//! Reference cases that are driven by measurement files.
