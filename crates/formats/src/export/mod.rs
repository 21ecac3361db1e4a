//! Results as spreadsheets.
