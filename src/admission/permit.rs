//! What one running request holds of the budget, and the watcher that its meters report to.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tokio::runtime::Handle;
use tokio::sync::OwnedSemaphorePermit;

use super::budget::{Budget, Purpose, QueueTime, Reservation, overloaded};
use super::gate::Gate;
use crate::problem::Problem;

/// A job on an async thread must stay below this.
const INLINE_BYTES: usize = 1 << 20;

/// Why a job did not finish.
pub(super) enum Stop {
    /// It has outgrown an async thread, or would have to wait there.
    NeedsThread,
    Refused(Problem),
}

impl From<Problem> for Stop {
    fn from(problem: Problem) -> Self {
        Self::Refused(problem)
    }
}

/// Where a job runs.
pub(super) enum Mode<'a> {
    /// On an async thread, where it must not wait and is too short to call off.
    Inline,
    Thread {
        client_is_gone: &'a (dyn Fn() -> bool + Sync),
        /// For so many reports of its meters, a spare will do in place of a worker.
        spare_reports: usize,
    },
}

pub(super) struct Permit<'a> {
    budget: &'a Budget,
    mode: Mode<'a>,
    held: Mutex<Held>,
}

struct Held {
    reservation: Reservation,
    worker: Option<OwnedSemaphorePermit>,
    spare: Option<OwnedSemaphorePermit>,
    reports: usize,
    queue_time: QueueTime,
    /// Why the job was stopped. Its meters and its writer know only that it was.
    stop: Option<Stop>,
}

impl<'a> Permit<'a> {
    pub(super) fn new(
        gate: &'a Gate,
        mode: Mode<'a>,
        queue_time: QueueTime,
        worker: Option<OwnedSemaphorePermit>,
    ) -> Self {
        let held = Held {
            reservation: gate.budget.reservation(Purpose::Work),
            worker,
            spare: None,
            reports: 0,
            queue_time,
            stop: None,
        };
        Self { budget: &gate.budget, mode, held: Mutex::new(held) }
    }

    /// What the job's meters report to. They give the further bytes that they need, or 0 when the job has proved
    /// long. It says whether the job may go on.
    pub(super) fn watch(&self, more_bytes: usize) -> bool {
        if more_bytes == 0 { self.acquire_worker() } else { self.acquire_memory(more_bytes) }
    }

    /// Whether the job may have these further bytes.
    pub(super) fn acquire_memory(&self, bytes: usize) -> bool {
        self.acquire(|held| match self.mode {
            Mode::Inline => {
                let is_small = held.reservation.bytes() + bytes < INLINE_BYTES;
                if is_small && held.reservation.try_grow(bytes)? { Ok(()) } else { Err(Stop::NeedsThread) }
            }
            Mode::Thread { .. } => Ok(Handle::current().block_on(held.reservation.grow(bytes, &mut held.queue_time))?),
        })
    }

    /// Whether the job may go on for long. It needs one of the workers for that, or for a while a spare.
    fn acquire_worker(&self) -> bool {
        self.acquire(|held| {
            let Mode::Thread { spare_reports, .. } = self.mode else { return Err(Stop::NeedsThread) };
            held.reports += 1;
            if held.worker.is_none() {
                held.worker = Arc::clone(&self.budget.workers).try_acquire_owned().ok();
            }
            if held.worker.is_none() && held.reports <= spare_reports {
                if held.spare.is_none() {
                    held.spare = Some(Handle::current().block_on(self.budget.spare(&mut held.queue_time))?);
                }
                return Ok(());
            }
            held.spare = None;
            if held.worker.is_none() {
                held.worker = Some(Handle::current().block_on(self.budget.worker(&mut held.queue_time))?);
            }
            Ok(())
        })
    }

    /// Once a job has been stopped, or its client has gone, it gets nothing more.
    fn acquire(&self, take: impl FnOnce(&mut Held) -> Result<(), Stop>) -> bool {
        let mut held = self.held();
        if held.stop.is_some() {
            return false;
        }
        let result = match self.mode {
            Mode::Thread { client_is_gone, .. } if client_is_gone() => Err(overloaded().into()),
            _ => take(&mut held),
        };
        held.stop = result.err();
        held.stop.is_none()
    }

    pub(super) fn stop(&self, reason: Stop) {
        self.held().stop = Some(reason);
    }

    pub(super) fn release_worker(&self) {
        let mut held = self.held();
        (held.worker, held.spare) = (None, None);
    }

    /// The memory that the job holds, or else the true reason for its failure.
    pub(super) fn finish(self, result: Result<(), Problem>) -> Result<Reservation, Stop> {
        let held = self.held.into_inner().unwrap_or_else(PoisonError::into_inner);
        if let Some(stop) = held.stop {
            return Err(stop);
        }
        result?;
        Ok(held.reservation)
    }

    fn held(&self) -> MutexGuard<'_, Held> {
        self.held.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
