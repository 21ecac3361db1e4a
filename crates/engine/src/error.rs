use serde::{Deserialize, Serialize};

/// Why there is no result. Each message names the cause and the way out.
#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Error {
    /// An input is out of bounds or contradicts another.
    #[error("{key}: {cause}")]
    Input {
        /// The input's key, such as `demand.annual_mwh`.
        key: String,
        /// What is wrong with it.
        cause: String,
    },
    /// The method cannot answer this question or model this plant.
    #[error("{0}")]
    NotApplicable(String),
    /// The inputs are sound, but no plant meets them.
    #[error("{0}")]
    NoSolution(String),
}

impl Error {
    #[doc(hidden)]
    pub fn input(key: &str, cause: impl Into<String>) -> Self {
        Self::Input { key: key.into(), cause: cause.into() }
    }
}

/// A result, or the reason why there is none.
pub type Result<T> = std::result::Result<T, Error>;
