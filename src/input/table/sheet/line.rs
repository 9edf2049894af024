//! All that a sheet says of one item.

use super::cells::{Figure, Owner};
use super::plan::RowRef;
use super::remarks::Site;
use crate::Decimal;
use crate::input::estate::Kind;

/// A figure of one person's.
pub(super) type Own = (usize, Figure);

pub(super) struct Line {
    pub(super) name: String,
    pub(super) kind: Kind,
    /// Its first row.
    pub(super) row: RowRef,
    pub(super) site: Site,
    /// A bit for each person whom its rows speak for, even if with a blank.
    pub(super) speakers: u32,
    pub(super) values: Vec<Own>,
    /// The cells of values that are as good as blank.
    pub(super) blanks: Vec<(usize, Site)>,
    pub(super) ranks: Vec<Own>,
    /// A mark counts as 100%.
    pub(super) awards: Vec<Own>,
    pub(super) holdings: Vec<Own>,
    pub(super) amount: Option<Figure>,
    pub(super) owed: Vec<Figure>,
    /// Each with its owner, if its column has one.
    pub(super) separate: Vec<(Option<usize>, Figure)>,
    pub(super) count: Option<Figure>,
    pub(super) sale: Option<Figure>,
    pub(super) holder: Option<Owner>,
    pub(super) to: Option<Owner>,
    pub(super) with: Option<RowRef>,
    pub(super) counts: bool,
    pub(super) remarks: Vec<String>,
}

impl Line {
    pub(super) fn new(name: String, kind: Kind, row: RowRef, site: Site) -> Self {
        Self {
            name,
            kind,
            row,
            site,
            speakers: 0,
            values: Vec::new(),
            blanks: Vec::new(),
            ranks: Vec::new(),
            awards: Vec::new(),
            holdings: Vec::new(),
            amount: None,
            owed: Vec::new(),
            separate: Vec::new(),
            count: None,
            sale: None,
            holder: None,
            to: None,
            with: None,
            counts: true,
            remarks: Vec::new(),
        }
    }

    /// The sums of money that are nobody's opinion.
    pub(super) fn agreed_figures(&self) -> impl Iterator<Item = &Figure> {
        let parts = self.holdings.iter().map(|(_, sum)| sum).chain(self.separate.iter().map(|(_, part)| part));
        self.amount.iter().chain(&self.owed).chain(&self.sale).chain(parts)
    }

    /// What only one whole thing can have: a count, a price, and people's ranks.
    pub(super) fn figures_of_a_thing(&self) -> impl Iterator<Item = &Figure> {
        let count = self.count.iter().filter(|count| count.sum != Decimal::ONE);
        count.chain(&self.sale).chain(self.ranks.iter().map(|(_, rank)| rank))
    }

    pub(super) fn is_valued(&self) -> bool {
        crate::Kind::from(self.kind).is_valued()
    }
}
