//! Waking the requests that wait for a group to change.
//!
//! A change on this replica wakes them at once. For those of other replicas, one query asks for the versions of all the
//! groups that anybody waits for. That works on either database and through any pooler, as `LISTEN` would not.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use tokio::sync::watch::{Receiver, Sender};

use crate::store::{Failure, Store};

/// The version of a record that has been erased. Real ones start at 1.
pub(super) const ERASED: i64 = -1;
const NOT_YET_KNOWN: i64 = 0;

#[derive(Default)]
pub(crate) struct Watchers(Mutex<State>);

#[derive(Default)]
struct State {
    /// By id, the version that was last heard of.
    versions: HashMap<String, Sender<i64>>,
    has_stopped: bool,
}

/// It must be made before the group is read, or a change could slip between the two.
pub(crate) struct Watch(Receiver<i64>);

impl Watch {
    /// `false` if the service is stopping.
    pub(crate) async fn differs_from(&mut self, version: i64) -> bool {
        while self.0.changed().await.is_ok() {
            if *self.0.borrow_and_update() != version {
                return true;
            }
        }
        false
    }
}

impl Watchers {
    /// `None` if the service is stopping.
    pub(super) fn watch(&self, id: &str) -> Option<Watch> {
        let state = &mut *self.state();
        let versions = (!state.has_stopped).then_some(&mut state.versions)?;
        Some(Watch(versions.entry(id.into()).or_insert_with(|| Sender::new(NOT_YET_KNOWN)).subscribe()))
    }

    pub(super) fn tell(&self, id: &str, version: i64) {
        if let Some(sender) = self.state().versions.get(id) {
            sender.send_if_modified(|known| std::mem::replace(known, version) != version);
        }
    }

    pub(crate) fn is_idle(&self) -> bool {
        self.state().versions.is_empty()
    }

    pub(super) fn poll(&self, store: &Store) -> Result<(), Failure> {
        let ids: Vec<String> = {
            let versions = &mut self.state().versions;
            versions.retain(|_, sender| !sender.is_closed());
            versions.keys().cloned().collect()
        };
        let versions = store.versions(&ids)?;
        for id in &ids {
            self.tell(id, versions.get(id).copied().unwrap_or(ERASED));
        }
        Ok(())
    }

    /// Ends every wait, and allows no new one.
    pub(crate) fn stop(&self) {
        *self.state() = State { has_stopped: true, ..State::default() };
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
