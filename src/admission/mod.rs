//! Running a request within the budget: its upload, a thread if it needs one, and its answer.

mod accept;
mod budget;
mod buffer;
mod extract;
mod form;
mod gate;
mod output;
mod permit;
mod respond;
mod upload;

pub(crate) use accept::{preferred, quality};
pub(crate) use budget::Budget;
pub(crate) use extract::{Effort, Payload, Reply};
pub(crate) use gate::Gate;
pub(crate) use output::{Answer, Output};
