//! What one running request holds of the budget, and the watcher that its meters report to.

use std::sync::{Mutex, MutexGuard, PoisonError};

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

/// Where a job runs.
pub(super) enum Mode<'a> {
    /// On an async thread, where it must not wait and is too short to call off.
    Inline,
    Thread {
        client_is_gone: &'a (dyn Fn() -> bool + Sync),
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
    queue_time: QueueTime,
    /// Meters and writers can only report that they were stopped.
    stop: Option<Stop>,
}

impl<'a> Permit<'a> {
    pub(super) fn new(
        gate: &'a Gate,
        mode: Mode<'a>,
        queue_time: QueueTime,
        worker: Option<OwnedSemaphorePermit>,
    ) -> Self {
        let held = Held { reservation: gate.budget.reservation(Purpose::Work), worker, queue_time, stop: None };
        Self { budget: &gate.budget, mode, held: Mutex::new(held) }
    }

    /// Whether the job may have these further bytes. A meter asks for 0 when the job has proved
    /// long, and then it needs a worker.
    pub(super) fn grant(&self, bytes: usize) -> bool {
        let held = &mut *self.held();
        if held.stop.is_none() {
            held.stop = self.take(bytes, held).unwrap_or_else(|problem| Some(Stop::Refused(problem)));
        }
        held.stop.is_none()
    }

    fn take(&self, bytes: usize, held: &mut Held) -> Result<Option<Stop>, Problem> {
        match self.mode {
            Mode::Inline => {
                let is_small = bytes > 0 && held.reservation.bytes() + bytes < INLINE_BYTES;
                if !(is_small && held.reservation.try_grow(bytes)?) {
                    return Ok(Some(Stop::NeedsThread));
                }
            }
            Mode::Thread { client_is_gone } if client_is_gone() => return Err(overloaded()),
            Mode::Thread { .. } if bytes == 0 && held.worker.is_none() => {
                held.worker = Some(Handle::current().block_on(self.budget.worker(&mut held.queue_time))?);
            }
            Mode::Thread { .. } => Handle::current().block_on(held.reservation.grow(bytes, &mut held.queue_time))?,
        }
        Ok(None)
    }

    pub(super) fn stop(&self, reason: Stop) {
        self.held().stop = Some(reason);
    }

    pub(super) fn release_worker(&self) {
        self.held().worker = None;
    }

    /// The memory that the job holds, or else the true reason for its failure.
    pub(super) fn finish(self, result: Result<(), Problem>) -> Result<Reservation, Stop> {
        let held = self.held.into_inner().unwrap_or_else(PoisonError::into_inner);
        held.stop.map_or_else(|| result.map(|()| held.reservation).map_err(Stop::Refused), Err)
    }

    fn held(&self) -> MutexGuard<'_, Held> {
        self.held.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
