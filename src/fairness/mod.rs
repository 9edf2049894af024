//! Judging an outcome.

pub(crate) mod analysis;
pub(crate) mod envy;
pub(crate) mod halves;
mod inversions;
mod maximin;
pub(crate) mod outcome;
pub(crate) mod outcomes;
pub(crate) mod pareto;
mod sums;
