//! All the groups of a service: their store, watching them, and erasing those that have expired.

use std::sync::Mutex;
use std::time::SystemTime;

use tokio::sync::Notify;

use super::failure::log;
use super::group::Clock;
use super::news::News;
use super::pace::Pace;
use super::seal::is_random_text;
use super::watch::{ERASED, Watch, Watchers};
use crate::store::{Capacity, Failure, Letter, Store};

pub(crate) struct Groups {
    pub(crate) store: Store,
    pub(super) capacity: Capacity,
    pub(crate) watchers: Watchers,
    /// Wakes whoever empties the outbox. Without it nothing is put there.
    pub(crate) courier: Option<Notify>,
    pub(super) pace: Mutex<Pace>,
    /// In seconds.
    least_notice: i64,
}

/// What a request shows in order to reach a group.
pub(crate) struct Pass {
    pub(crate) id: String,
    pub(crate) token: String,
}

impl Groups {
    pub(crate) fn new(store: Store, capacity: Capacity, per_hour: u32, least_notice: u32, has_webhook: bool) -> Self {
        let pace = Mutex::new(Pace::new(per_hour));
        let courier = has_webhook.then(Notify::new);
        Self { store, capacity, watchers: Watchers::default(), courier, pace, least_notice: least_notice.into() }
    }

    pub(crate) fn clock(&self) -> Clock {
        let millis = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| i64::try_from(time.as_millis()).unwrap_or(0));
        Clock { now: millis / 1000, millis, least_notice: self.least_notice }
    }

    /// `None` if there can be no such group, or if the service is stopping.
    pub(crate) fn watch(&self, id: &str) -> Option<Watch> {
        self.watchers.watch(Some(id).filter(|id| is_random_text(id))?)
    }

    /// Looks for what other replicas have changed, and says whether the database answered.
    pub(crate) fn poll(&self) -> bool {
        self.watchers.poll(&self.store).inspect_err(log).is_ok()
    }

    /// Erases the groups that have expired, each in a transaction of its own, so that no request waits for long.
    pub(crate) fn sweep(&self) {
        let sweep = || {
            self.store.migrate()?;
            self.store.erase_expired_receipts(self.clock().now)?;
            loop {
                let expired = self.store.expired(self.clock().now)?;
                if expired.is_empty() {
                    return self.store.scrub();
                }
                expired.iter().try_for_each(|(id, version)| self.erase(id, *version).map(drop))?;
            }
        };
        sweep().unwrap_or_else(|failure| log(&failure));
    }

    /// `false` if it no longer has this version.
    pub(super) fn erase(&self, id: &str, version: i64) -> Result<bool, Failure> {
        let is_erased = self.store.erase(id, version, &self.letters(id, [News::Erased]))?;
        if is_erased {
            self.tell(id, ERASED);
        }
        Ok(is_erased)
    }

    /// To be stored with the change that they tell of.
    pub(super) fn letters(&self, id: &str, news: impl IntoIterator<Item = News>) -> Vec<Letter> {
        let millis = self.clock().millis;
        news.into_iter().filter(|_| self.courier.is_some()).map(|news| news.letter(id, millis)).collect()
    }

    /// Once a change is stored.
    pub(super) fn tell(&self, id: &str, version: i64) {
        self.watchers.tell(id, version);
        self.courier.iter().for_each(Notify::notify_one);
    }
}
