use super::Handler;

pub(super) const JOBS: &[Handler] = &[];
