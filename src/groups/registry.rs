//! All the groups of a service: making one, watching them, and erasing those that have expired.

use std::sync::{Mutex, PoisonError};
use std::time::{Instant, SystemTime};

use super::access::Opened;
use super::charter::Charter;
use super::failure::{log, storage_full};
use super::group::{Clock, Group, Role};
use super::pace::Pace;
use super::seal::{Keyring, Slot, is_random_text, random_text};
use super::watch::{ERASED, Watch, Watchers};
use crate::problem::{Code, Problem};
use crate::store::{Capacity, Failure, Store};

pub(crate) struct Groups {
    pub(super) store: Store,
    pub(super) capacity: Capacity,
    pub(crate) watchers: Watchers,
    pace: Mutex<Pace>,
    /// In seconds.
    least_notice: i64,
}

/// What a request shows in order to reach a group.
pub(crate) struct Pass {
    pub(crate) id: String,
    pub(crate) token: String,
}

/// A new group, as its organiser has it.
pub(crate) struct Founded {
    pub(crate) pass: Pass,
    pub(crate) opened: Opened,
}

impl Groups {
    pub(crate) fn new(store: Store, capacity: Capacity, per_hour: u32, least_notice: u32) -> Self {
        let pace = Mutex::new(Pace::new(per_hour));
        Self { store, capacity, watchers: Watchers::default(), pace, least_notice: least_notice.into() }
    }

    pub(super) fn clock(&self) -> Clock {
        let millis = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| i64::try_from(time.as_millis()).unwrap_or(0));
        Clock { now: millis / 1000, millis, least_notice: self.least_notice }
    }

    pub(crate) fn found(&self, check: impl FnOnce() -> Result<Charter, Problem>) -> Result<Founded, Problem> {
        if matches!(self.store, Store::Absent) {
            return Err(Failure::Absent.into());
        }
        let charter = check()?;
        if !self.pace.lock().unwrap_or_else(PoisonError::into_inner).allows(Instant::now()) {
            return Err(Problem::new(
                Code::TooManyGroups,
                "Groups are being made faster than this service allows. Try again later.",
            ));
        }
        let (pass, clock) = (Pass { id: random_text()?, token: random_text()? }, self.clock());
        let (group, mut keyring) = (Group::new(charter, clock.now), Keyring::new(pass.id.clone())?);
        keyring.admit(Slot::Organiser, &pass.token)?;
        let mut opened = Opened {
            group,
            role: Role::Organiser,
            clock,
            token: pass.token.clone(),
            keyring,
            version: 1,
            new_photo: None,
        };
        (0..opened.group.members.len()).try_for_each(|person| opened.invite(person).map(drop))?;
        let sealed = opened.keyring.seal(opened.group.contents()?)?;
        if !self.store.insert(&pass.id, &sealed, opened.group.expires(), self.capacity)? {
            return Err(storage_full());
        }
        Ok(Founded { pass, opened })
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
        let is_erased = self.store.erase(id, version)?;
        if is_erased {
            self.watchers.tell(id, ERASED);
        }
        Ok(is_erased)
    }
}
