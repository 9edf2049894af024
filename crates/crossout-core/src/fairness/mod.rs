//! Judging an outcome.

pub(crate) mod analysis;
mod cut;
pub(crate) mod envy;
pub(crate) mod improve;
mod inversions;
mod maximin;
mod offers;
pub(crate) mod outcome;
pub(crate) mod outcomes;
pub(crate) mod pareto;
mod rates;
mod reach;
pub(crate) mod split;
mod sums;
