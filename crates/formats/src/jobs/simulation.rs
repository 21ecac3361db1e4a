use super::Handler;

pub(super) const JOBS: &[Handler] = &[];

#[derive(Default)]
pub struct Memory {}
