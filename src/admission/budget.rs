//! The memory and the cores that requests in flight may use.

use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use tokio::sync::{Notify, OwnedSemaphorePermit, Semaphore};
use tokio::time::{Instant, timeout};

use crate::problem::wording::size;
use crate::problem::{Code, Problem};

/// A reservation up to this size may use the part of the budget that larger ones must leave.
const SMALL_RESERVATION: usize = 256 << 10;

pub(crate) struct Budget {
    pub(crate) total: usize,
    used: AtomicUsize,
    freed: Notify,
    /// For reading and solving large requests.
    pub(crate) workers: Arc<Semaphore>,
    /// For small requests that outlast a few milliseconds while all the workers are busy.
    spares: Arc<Semaphore>,
    /// For writing large answers, a chunk at a time. Apart from the workers, so that a slow
    /// reader holds up no search, and a search no answer.
    pub(super) writers: Arc<Semaphore>,
}

/// What memory is for. Uploads must leave room for the work that will free them.
#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Upload,
    Work,
}

impl Purpose {
    /// A large reservation cannot grow while more than this is in use. The rest is left for small requests.
    fn ceiling(self, total: usize) -> usize {
        match self {
            Self::Upload => total / 2,
            Self::Work => total / 16 * 15,
        }
    }
}

impl Budget {
    pub(crate) fn new(total: usize, workers: usize) -> Self {
        let permits = || Arc::new(Semaphore::new(workers));
        Self {
            total,
            used: AtomicUsize::new(0),
            freed: Notify::new(),
            workers: permits(),
            spares: permits(),
            writers: permits(),
        }
    }

    pub(crate) fn used(&self) -> usize {
        self.used.load(Ordering::Relaxed)
    }

    pub(super) fn reservation(self: &Arc<Self>, purpose: Purpose) -> Reservation {
        Reservation { budget: Arc::clone(self), purpose, bytes: 0 }
    }

    pub(super) async fn worker(&self, queue_time: &mut QueueTime) -> Result<OwnedSemaphorePermit, Problem> {
        queue_time.one_of(&self.workers).await
    }

    pub(super) async fn spare(&self, queue_time: &mut QueueTime) -> Result<OwnedSemaphorePermit, Problem> {
        queue_time.one_of(&self.spares).await
    }
}

/// How much longer a request will wait for room, in all.
#[derive(Clone, Copy)]
pub(super) struct QueueTime(pub(super) Duration);

impl QueueTime {
    async fn one_of(&mut self, permits: &Arc<Semaphore>) -> Result<OwnedSemaphorePermit, Problem> {
        self.wait(Arc::clone(permits).acquire_owned()).await.and_then(Result::ok).ok_or_else(overloaded)
    }

    async fn wait<T>(&mut self, event: impl Future<Output = T>) -> Option<T> {
        let start = Instant::now();
        let outcome = timeout(self.0, event).await.ok();
        self.0 = self.0.saturating_sub(start.elapsed());
        outcome
    }
}

/// Bytes of the budget, given back when it is dropped.
pub(super) struct Reservation {
    budget: Arc<Budget>,
    purpose: Purpose,
    bytes: usize,
}

impl Reservation {
    pub(super) fn bytes(&self) -> usize {
        self.bytes
    }

    /// Takes more bytes if they are free now. It is an error if they never could be.
    pub(super) fn try_grow(&mut self, more: usize) -> Result<bool, Problem> {
        let total = self.budget.total;
        let is_small = self.bytes + more <= SMALL_RESERVATION;
        let ceiling = if is_small { total } else { self.purpose.ceiling(total) };
        if self.bytes + more > ceiling {
            let detail = format!(
                "This request needs more memory than the service's budget of {} allows. Send fewer morsels, or numbers \
                 that are closer in size.",
                size(total)
            );
            return Err(Problem::new(Code::LimitExceeded, detail));
        }
        let take = |used: usize| Some(used + more).filter(|&after| after <= ceiling);
        let is_granted = more == 0 || self.budget.used.fetch_update(Ordering::Relaxed, Ordering::Relaxed, take).is_ok();
        if is_granted {
            self.bytes += more;
        }
        Ok(is_granted)
    }

    /// Takes more bytes, and waits for them as long as the request may queue.
    pub(super) async fn grow(&mut self, more: usize, queue_time: &mut QueueTime) -> Result<(), Problem> {
        if self.try_grow(more)? {
            return Ok(());
        }
        let budget = Arc::clone(&self.budget);
        loop {
            // It listens before it tries, so that it misses nothing that is freed in between.
            let freed = pin!(budget.freed.notified());
            if self.try_grow(more)? {
                return Ok(());
            }
            if queue_time.0.is_zero() {
                return Err(overloaded());
            }
            queue_time.wait(freed).await;
        }
    }

    /// Gives back all but `bytes`.
    pub(super) fn shrink_to(&mut self, bytes: usize) {
        let freed = self.bytes.saturating_sub(bytes);
        self.bytes -= freed;
        self.budget.used.fetch_sub(freed, Ordering::Relaxed);
        // Those who wait want more than a small request frees, and try once more at the end.
        if freed > SMALL_RESERVATION {
            self.budget.freed.notify_waiters();
        }
    }
}

impl Drop for Reservation {
    fn drop(&mut self) {
        self.shrink_to(0);
    }
}

pub(super) fn overloaded() -> Problem {
    Problem::new(Code::Overloaded, "The service has no room for this request just now. Try again in a moment.")
}
