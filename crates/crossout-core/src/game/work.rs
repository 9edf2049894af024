//! The meter: what a piece of work may spend and hold, and the means to call it off.

use std::fmt;

use crate::Error;

/// Steps between two calls of the watcher: a millisecond or two.
const WATCH_STEPS: u64 = 1 << 18;
const WATCH_BYTES: usize = 1 << 16;

/// What searches may still spend. It counts steps, not seconds, so that answers repeat.
///
/// A step is roughly one addition and comparison of small numbers. The default is
/// 1,000,000,000 steps (about 5 s) and 512 MiB.
pub struct Work<'a> {
    steps: u64,
    bytes: usize,
    reserved_bytes: usize,
    unwatched_steps: u64,
    granted_bytes: usize,
    watcher: Option<&'a (dyn Fn(usize) -> bool + Sync)>,
}

impl<'a> Work<'a> {
    #[doc(hidden)]
    pub const DEFAULT_STEPS: u64 = 1_000_000_000;
    #[doc(hidden)]
    pub const DEFAULT_BYTES: usize = 512 << 20;

    /// At most this many steps in all, and this many bytes at a time.
    pub fn new(steps: u64, bytes: usize) -> Self {
        Self { steps, bytes, reserved_bytes: 0, unwatched_steps: 0, granted_bytes: 0, watcher: None }
    }

    /// Has `watcher` asked now and then, with the further bytes that the search is about to use.
    /// It is asked with 0 after every few milliseconds of work. If it answers `false` the search
    /// ends with [`Error::Interrupted`].
    #[must_use]
    pub fn watched_by(mut self, watcher: &'a (dyn Fn(usize) -> bool + Sync)) -> Self {
        self.watcher = Some(watcher);
        self
    }

    /// Whether a search of this size is within the limits.
    #[doc(hidden)]
    pub fn fits(&self, steps: f64, bytes: f64) -> bool {
        steps <= self.steps as f64 && bytes <= (self.bytes - self.reserved_bytes) as f64
    }

    /// Pays for steps that are about to be taken.
    #[inline]
    #[doc(hidden)]
    pub fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.steps = self.steps.checked_sub(steps as u64).ok_or(Error::WorkLimit)?;
        self.unwatched_steps += steps as u64;
        if self.unwatched_steps < WATCH_STEPS {
            return Ok(());
        }
        self.unwatched_steps = 0;
        self.ask(0)
    }

    /// Pays for further bytes that are about to be held, until the [`scope`](Self::scope) ends.
    #[inline]
    #[doc(hidden)]
    pub fn reserve(&mut self, bytes: usize) -> Result<(), Error> {
        if bytes > self.bytes - self.reserved_bytes {
            return Err(Error::WorkLimit);
        }
        self.reserved_bytes += bytes;
        if self.reserved_bytes >= self.granted_bytes + WATCH_BYTES {
            self.ask(self.reserved_bytes - self.granted_bytes)?;
            self.granted_bytes = self.reserved_bytes;
        }
        Ok(())
    }

    /// Runs a search, and then takes back the bytes that it reserved.
    #[doc(hidden)]
    pub fn scope<T>(&mut self, search: impl FnOnce(&mut Self) -> T) -> T {
        let before = (self.reserved_bytes, self.bytes);
        let result = search(self);
        (self.reserved_bytes, self.bytes) = before;
        result
    }

    /// A scope with one of `parts` equal parts of the steps left. `None` if it ran out.
    #[doc(hidden)]
    pub fn part<T>(
        &mut self,
        parts: u64,
        search: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        self.capped(self.steps / parts, search)
    }

    /// A scope with at most this many steps. `None` if it ran out.
    pub(crate) fn capped<T>(
        &mut self,
        steps: u64,
        search: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        let kept = self.steps.saturating_sub(steps);
        self.steps -= kept;
        let result = self.scope(search);
        self.steps += kept;
        match result {
            Err(Error::WorkLimit) => Ok(None),
            other => other.map(Some),
        }
    }

    /// Lifts the limits for work that only grows with the dinner. It is still watched, and its
    /// bytes stay reserved.
    pub(crate) fn unlimited<T>(&mut self, linear: impl FnOnce(&mut Self) -> T) -> T {
        let steps = self.steps;
        let room = self.bytes - self.reserved_bytes;
        (self.steps, self.bytes) = (u64::MAX, usize::MAX);
        let result = linear(self);
        (self.steps, self.bytes) = (steps, self.reserved_bytes.saturating_add(room));
        result
    }

    #[cold]
    fn ask(&self, more_bytes: usize) -> Result<(), Error> {
        match self.watcher {
            Some(watcher) if !watcher(more_bytes) => Err(Error::Interrupted),
            _ => Ok(()),
        }
    }
}

impl Default for Work<'_> {
    fn default() -> Self {
        Self::new(Self::DEFAULT_STEPS, Self::DEFAULT_BYTES)
    }
}

impl fmt::Debug for Work<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Work").field("steps", &self.steps).field("bytes", &self.bytes).finish_non_exhaustive()
    }
}
