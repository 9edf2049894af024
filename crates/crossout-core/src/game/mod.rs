//! The mathematics of taking turns.

pub(crate) mod advice;
pub(crate) mod belief;
mod claims;
pub(crate) mod crossout;
pub(crate) mod dinner;
pub(crate) mod draft;
pub(crate) mod equilibrium;
mod induction;
pub(crate) mod moves;
pub(crate) mod options;
pub(crate) mod order;
pub(crate) mod plate;
mod precedence;
pub(crate) mod reply;
pub(crate) mod strategy;
pub(crate) mod uncertain;
pub(crate) mod weights;
pub(crate) mod work;
