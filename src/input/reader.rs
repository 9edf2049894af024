//! The state of reading one request: its faults, and its use of the limits.

use crate::problem::{Code, Faults, Place, Problem};

/// Memory is asked for in steps of this size.
const STEP_BYTES: usize = 1 << 16;
/// A stored number at its widest, with a little for the growth of its list.
pub(super) const NUMBER_BYTES: usize = 32;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub(crate) body_bytes: usize,
    pub(crate) morsels: usize,
}

pub(crate) struct Reader<'a> {
    pub(crate) faults: Faults,
    pub(crate) limits: Limits,
    /// Morsels so far, in all the request's dinners.
    pub(crate) morsels: usize,
    /// The most morsels that the text could hold.
    pub(super) room: usize,
    /// Whether this pass may bet that morsels which begin as pairs of whole numbers go on so.
    pub(super) expects_whole: bool,
    /// Why reading stopped, since serde's own error cannot carry it.
    pub(super) stopped: Option<Problem>,
    reserve: &'a dyn Fn(usize) -> Result<(), Problem>,
    pub(super) used_bytes: usize,
    reserved_bytes: usize,
    /// Bytes looked over since `reserve` was last asked.
    unchecked_bytes: usize,
}

impl<'a> Reader<'a> {
    /// `reserve` grants more bytes, or says why reading must stop.
    pub(crate) fn new(limits: Limits, reserve: &'a dyn Fn(usize) -> Result<(), Problem>) -> Self {
        Self {
            faults: Faults::default(),
            limits,
            morsels: 0,
            room: 0,
            expects_whole: false,
            stopped: None,
            reserve,
            used_bytes: 0,
            reserved_bytes: 0,
            unchecked_bytes: 0,
        }
    }

    /// Accounts for memory that reading takes.
    #[inline]
    pub(crate) fn charge(&mut self, bytes: usize) -> Result<(), Problem> {
        self.used_bytes += bytes;
        if self.used_bytes < self.reserved_bytes + STEP_BYTES {
            return Ok(());
        }
        (self.reserve)(self.used_bytes - std::mem::replace(&mut self.reserved_bytes, self.used_bytes))
    }

    /// Accounts for looking over bytes already held, so that such work can be called off too.
    pub(super) fn look_over(&mut self, bytes: usize) -> Result<(), Problem> {
        self.unchecked_bytes += bytes;
        if self.unchecked_bytes < STEP_BYTES {
            return Ok(());
        }
        self.unchecked_bytes = 0;
        (self.reserve)(0)
    }

    /// Forgets all that a pass found and held, which began with this many bytes in use.
    pub(super) fn start_again(&mut self, used_bytes: usize) {
        (self.used_bytes, self.morsels, self.faults) = (used_bytes, 0, Faults::default());
    }

    #[inline]
    pub(crate) fn count_morsels(&mut self, count: usize, at: &Place) -> Result<(), Problem> {
        self.morsels += count;
        if self.morsels > self.limits.morsels { Err(self.too_many("morsels", at)) } else { Ok(()) }
    }

    #[cold]
    pub(super) fn too_many(&self, things: &str, at: &Place) -> Problem {
        let detail =
            format!("A request may have at most {} {things}, and this has more. Send fewer.", self.limits.morsels);
        Problem::at(Code::LimitExceeded, at, detail)
    }

    /// The value, unless there were faults. Whatever gives no value has reported one.
    pub(crate) fn conclude<T>(&mut self, value: Option<T>) -> Result<T, Problem> {
        self.faults.finish()?;
        value.ok_or_else(|| Problem::new(Code::Internal, "The request was refused for no stated reason."))
    }
}
