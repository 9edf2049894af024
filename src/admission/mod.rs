//! Running a request within the budget: its upload, a thread if it needs one, and its answer.
//!
//! The `budget` has memory and workers for all requests. A request's `upload` is charged to it as it arrives. Its job
//! then runs with a `permit`, which the job's meters ask for more memory, and for a worker once the job proves long.
//! A job starts on the async thread if it is small, and starts again on a thread of its own if it outgrows that.
//! Its `output` is sent whole if it is small, and in chunks if not; `respond` does both. Handlers see only `extract`.

mod accept;
mod budget;
mod buffer;
mod connections;
mod etag;
mod extract;
mod form;
mod gate;
mod output;
mod permit;
mod respond;
mod upload;

pub(crate) use accept::{preferred, quality};
pub(crate) use budget::Budget;
pub(crate) use connections::Connections;
pub(crate) use etag::ETag;
pub(crate) use extract::{Effort, Payload, Reply};
pub(crate) use gate::Gate;
pub(crate) use output::{Answer, Output};
