//! What people say of their case. Each term is declared here, and nowhere else in the mathematics.

use super::ids::{ItemId, PersonId};
use crate::Decimal;

/// Somebody who has a share.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Person {
    /// What she is called.
    pub name: String,
    /// Her entitlement. Only its ratio to the others' matters.
    pub share: Decimal,
    /// The most that she can pay at once.
    pub cash_limit: Option<Decimal>,
}

impl Person {
    /// With a share of 1, and no limit.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), share: Decimal::ONE, cash_limit: None }
    }
}

/// One line of an estate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Item {
    /// What it is called.
    pub name: String,
    /// How many like pieces there are. The other figures are for one.
    pub count: usize,
    /// The one agreed figure.
    pub amount: Option<Decimal>,
    /// The item that it goes with, whoever gets that.
    pub with: Option<ItemId>,
    /// Who gets it, if that is decided, and in what ratios.
    pub to: Vec<(PersonId, Decimal)>,
    /// What it would fetch, after costs.
    pub sale: Option<Decimal>,
}

impl Item {
    /// One piece, with no figure yet.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), count: 1, amount: None, with: None, to: Vec::new(), sale: None }
    }
}

/// Whether money evens the things out, and by which figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Basis {
    /// It does not.
    None,
    /// By people's own values. Each thing goes to whoever values it most.
    Bids,
    /// By the agreed amounts. Things are picked in turns.
    Appraisals,
}

/// How an estate is to be settled.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rules {
    /// By which figures.
    pub basis: Basis,
    /// Cash is paid in multiples of this.
    pub unit: Decimal,
    /// A text that everyone has seen, from which the order of the people is drawn.
    pub lot: Option<String>,
}

impl Rules {
    /// With a unit of 0.01, and no lot.
    pub fn new(basis: Basis) -> Self {
        Self { basis, unit: Decimal::small(1, -2), lot: None }
    }
}
