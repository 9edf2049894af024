//! How many connections there may be. One whose request only waits has a place of another kind, and leaves its own to work.

use tokio::sync::{Semaphore, SemaphorePermit, watch};

/// When a change wakes many requests, so many at once may look at it. The rest then hold no thread while they queue.
const LOOKS_AT_ONCE: usize = 4;

pub(crate) struct Connections {
    most_busy: i64,
    /// Those that are open, less those that wait.
    busy: watch::Sender<i64>,
    waiting_places: Semaphore,
    most_waiting: usize,
    pub(crate) looks: Semaphore,
}

/// A change to the count of busy connections, which is undone when this is dropped.
pub(crate) struct Place<'a> {
    busy: watch::Sender<i64>,
    change: i64,
    _waiting: Option<SemaphorePermit<'a>>,
}

impl Connections {
    pub(crate) fn new(most_busy: u32, most_waiting: usize) -> Self {
        Self {
            most_busy: most_busy.into(),
            busy: watch::Sender::new(0),
            waiting_places: Semaphore::new(most_waiting),
            most_waiting,
            looks: Semaphore::new(LOOKS_AT_ONCE),
        }
    }

    /// For the next connection, once there is room for it.
    pub(crate) async fn busy_place(&self) -> Place<'static> {
        let _ = self.busy.subscribe().wait_for(|busy| *busy < self.most_busy).await;
        self.place(1, None)
    }

    /// `None` if they are all taken.
    pub(crate) fn waiting_place(&self) -> Option<Place<'_>> {
        Some(self.place(-1, Some(self.waiting_places.try_acquire().ok()?)))
    }

    pub(crate) fn waiting(&self) -> usize {
        self.most_waiting - self.waiting_places.available_permits()
    }

    fn place<'a>(&self, change: i64, waiting: Option<SemaphorePermit<'a>>) -> Place<'a> {
        self.busy.send_modify(|busy| *busy += change);
        Place { busy: self.busy.clone(), change, _waiting: waiting }
    }
}

impl Drop for Place<'_> {
    fn drop(&mut self) {
        self.busy.send_modify(|busy| *busy -= self.change);
    }
}
