//! Estates, and what they come to. Every way in builds a [`NamedEstate`], and what comes after cannot tell which way
//! that was.

mod dinner;
mod named;
mod particulars;
mod rented;
mod settled;

pub(crate) use named::{NamedEstate, Scale};
pub(crate) use particulars::{Due, Particulars, Taking, checked_lot};
pub(crate) use rented::{Party, Rented};
pub(crate) use settled::{Run, Settled, code};
