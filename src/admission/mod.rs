//! Running a request within the budget.

pub(crate) mod budget;
pub(crate) mod buffer;
pub(crate) mod extract;
pub(crate) mod output;
pub(crate) mod permit;
pub(crate) mod respond;
pub(crate) mod upload;
