//! Readers of the weather and load files that users bring.
