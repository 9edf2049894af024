//! Judging an outcome.

pub(crate) mod analysis;
pub(crate) mod envy;
pub(crate) mod halves;
pub(crate) mod improve;
mod inversions;
mod maximin;
pub(crate) mod outcome;
pub(crate) mod outcomes;
pub(crate) mod pareto;
mod rates;
mod reach;
mod sums;
