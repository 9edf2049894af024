//! Exact numbers: one at a time, in columns, sorted, and what their length costs.

pub(crate) mod column;
pub(crate) mod decimal;
pub(crate) mod floats;
mod sort;
pub(crate) mod width;
