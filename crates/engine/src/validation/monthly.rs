use super::Case;
use crate::Result;

pub fn cases() -> Result<Vec<Case>> {
    Ok(Vec::new())
}
