//! What a request may use, on a server or on the command line.

use crate::Work;
use crate::problem::wording::size;
use crate::problem::{Code, Problem};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub(crate) body_bytes: usize,
    pub(crate) morsels: usize,
    pub(crate) search_steps: u64,
    pub(crate) search_bytes: usize,
}

impl Limits {
    pub(crate) fn new(body_bytes: usize, morsels: usize) -> Self {
        Self { body_bytes, morsels, search_steps: Work::DEFAULT_STEPS, search_bytes: Work::DEFAULT_BYTES }
    }

    pub(crate) fn body_too_large(&self) -> Problem {
        let most = size(self.body_bytes);
        Problem::new(
            Code::BodyTooLarge,
            format!("A body may have at most {most}, after decompression. Send a smaller one."),
        )
    }
}

/// The limits, and the watcher to whom all of a request's meters report.
pub(crate) struct Context<'a> {
    pub(crate) limits: Limits,
    pub(crate) watcher: &'a (dyn Fn(usize) -> bool + Sync),
}

impl<'a> Context<'a> {
    pub(crate) fn unwatched(limits: Limits) -> Self {
        Self { limits, watcher: &|_| true }
    }

    /// A meter for work that grows with the body, and so needs no limit of its own.
    pub(crate) fn linear(&self) -> Work<'a> {
        Work::new(u64::MAX, usize::MAX).watched_by(self.watcher)
    }

    /// A meter with the work limit.
    pub(crate) fn search(&self) -> Work<'a> {
        Work::new(self.limits.search_steps, self.limits.search_bytes).watched_by(self.watcher)
    }
}
