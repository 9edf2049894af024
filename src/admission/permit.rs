//! A request at work: reading its body, and keeping to the budget while it is solved.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tokio::runtime::Handle;
use tokio::sync::OwnedSemaphorePermit;

use super::budget::{Purpose, QueueTime, Reservation, overloaded};
use super::upload::{Upload, inflate};
use crate::input::json::FromJson;
use crate::input::{self, NamedDinner, Options, Reader, Source};
use crate::problem::wording::size;
use crate::problem::{Place, Problem};
use crate::server::Service;
use crate::{Dinner, Work};

/// Bytes for each morsel to sort a column or two and record a game.
const MORSEL_BYTES: usize = 64;

/// A job on an async thread must stay below this.
pub(crate) const INLINE_BYTES: usize = 1 << 20;

/// A request's body, and what its head says of it.
pub(crate) struct Payload {
    pub(crate) upload: Upload,
    pub(crate) is_gzip: bool,
    pub(crate) is_table: bool,
    pub(crate) charset: Option<String>,
    pub(crate) query: Option<String>,
}

pub(crate) struct Job<'a> {
    service: &'a Service,
    /// `None` on an async thread, where a job must not wait and is too short to call off.
    client_is_gone: Option<&'a (dyn Fn() -> bool + Sync)>,
    state: Mutex<State>,
}

struct State {
    payload: Option<Arc<Payload>>,
    reservation: Reservation,
    worker: Option<OwnedSemaphorePermit>,
    queue_time: QueueTime,
    /// Why the job was told to stop. Searches and writers can only report that it was.
    refusal: Option<Problem>,
}

impl<'a> Job<'a> {
    pub(crate) fn new(
        service: &'a Service,
        payload: Arc<Payload>,
        queue_time: QueueTime,
        worker: Option<OwnedSemaphorePermit>,
        client_is_gone: Option<&'a (dyn Fn() -> bool + Sync)>,
    ) -> Self {
        let state = State {
            payload: Some(payload),
            reservation: service.budget.reservation(Purpose::Work),
            worker,
            queue_time,
            refusal: None,
        };
        Self { service, client_is_gone, state: Mutex::new(state) }
    }

    /// Reads a body that is a dinner, in JSON or as a table.
    pub(crate) fn dinner(&self) -> Result<NamedDinner, Problem> {
        self.read(true, |source, query, reader| input::dinner(source, &Options::from_query(query)?, reader))
    }

    /// Reads any other body.
    pub(crate) fn request<T: FromJson>(&self) -> Result<T, Problem> {
        self.read(false, |source, _, reader| input::request(source, reader))
    }

    /// The body is freed as soon as it is read.
    fn read<T>(
        &self,
        takes_tables: bool,
        read: impl FnOnce(&Source, &str, &mut Reader) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let payload = self.state().payload.take().ok_or_else(overloaded)?;
        let query = payload.query.as_deref().unwrap_or_default();
        if !query.is_empty() && !payload.is_table {
            let mend = if takes_tables { ", or send a table with `Content-Type: text/csv`" } else { "" };
            return Err(Problem::invalid(
                &Place::Root,
                format!("A JSON request takes no query string. Put its options in the body{mend}."),
            ));
        }
        let (limits, reserve) = (self.service.settings.dinner.limits(), |bytes| self.reserve(bytes));
        let admit =
            |is_large, more| self.reserve(more).and_then(|()| if is_large { self.find_worker() } else { Ok(()) });
        let inflated = payload.is_gzip.then(|| inflate(&payload.upload.bytes, limits.body_bytes, admit)).transpose()?;
        let bytes = inflated.as_ref().unwrap_or(&payload.upload.bytes);
        let source = Source { bytes, is_table: payload.is_table, charset: payload.charset.as_deref() };
        read(&source, query, &mut Reader::new(limits, &reserve))
    }

    /// Takes the memory to play a dinner out, with `sums` further numbers for each morsel.
    pub(crate) fn reserve_for(&self, dinner: &Dinner, sums: usize) -> Result<(), Problem> {
        self.reserve(Self::bytes_for(dinner, sums))
    }

    pub(crate) fn bytes_for(dinner: &Dinner, sums: usize) -> usize {
        let sums = sums + if dinner.weights.is_some() { 2 } else { 0 };
        let sum_bytes = if sums > 0 { sums * dinner.width().bytes } else { 0 };
        dinner.morsel_count() * (MORSEL_BYTES + 4 * dinner.player_count() + sum_bytes)
    }

    /// Takes more memory from the budget. It fails too if the client has gone.
    pub(crate) fn reserve(&self, bytes: usize) -> Result<(), Problem> {
        self.attempt(|state| match self.client_is_gone {
            Some(is_gone) if is_gone() => Err(overloaded()),
            None if state.reservation.bytes() + bytes >= INLINE_BYTES => Err(overloaded()),
            _ if state.reservation.try_grow(bytes)? => Ok(()),
            Some(_) => Handle::current().block_on(state.reservation.grow(bytes, &mut state.queue_time)),
            None => Err(overloaded()),
        })
    }

    /// Runs a search under the work limit. One that proves long must get a worker to go on.
    pub(crate) fn search<T>(&self, search: impl FnOnce(&mut Work) -> T) -> T {
        // A search asks for 0 bytes when it has only used time.
        let watcher =
            |bytes| self.reserve(bytes).and_then(|()| if bytes == 0 { self.find_worker() } else { Ok(()) }).is_ok();
        search(&mut Work::new(self.service.settings.work_limit, self.search_bytes()).watched_by(&watcher))
    }

    fn search_bytes(&self) -> usize {
        Work::DEFAULT_BYTES.min((self.service.budget.total / 3 * 2) >> 20 << 20)
    }

    /// The work limit, in words.
    pub(crate) fn work_limit(&self) -> String {
        format!("{} steps and {}", self.service.settings.work_limit, size(self.search_bytes()))
    }

    /// For a job on a thread of its own that began small and has proved large.
    fn find_worker(&self) -> Result<(), Problem> {
        self.attempt(|state| {
            if state.worker.is_none() {
                state.worker = Some(Handle::current().block_on(self.service.budget.worker(&mut state.queue_time))?);
            }
            Ok(())
        })
    }

    pub(crate) fn release_worker(&self) {
        self.state().worker = None;
    }

    /// The memory that the job holds, or else the true reason for its failure.
    pub(crate) fn finish(self, result: Result<(), Problem>) -> Result<Reservation, Problem> {
        let state = self.state.into_inner().unwrap_or_else(PoisonError::into_inner);
        result.map(|()| state.reservation).map_err(|problem| state.refusal.unwrap_or(problem))
    }

    fn attempt(&self, act: impl FnOnce(&mut State) -> Result<(), Problem>) -> Result<(), Problem> {
        let mut state = self.state();
        act(&mut state).inspect_err(|refusal| state.refusal = Some(refusal.clone()))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
