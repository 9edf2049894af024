//! What an estate comes to.

use std::collections::BTreeMap;

use super::ids::{ItemId, PersonId};
use crate::{Decimal, PlayerView, Reason, Settlement, Verdicts};

/// Who gets what, and who pays whom. All of it is true of the end, after any trades.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Distribution {
    /// By item. [`Estate::portions`](crate::Estate::portions) says who gets how much of one.
    pub items: Vec<Allotment>,
    /// By person.
    pub people: Vec<Account>,
    /// What is due at once.
    pub payments: Vec<Transfer>,
    /// By payer and payee, and then in order.
    pub instalments: Vec<Instalment>,
    /// What is true of it. Unless the figures are bids, they judge the things and chores alone.
    pub verdicts: Verdicts,
    /// As for a [`Settlement`], of the division before any trades.
    pub proved: Option<bool>,
    /// The same.
    pub gap: Option<Decimal>,
    /// The same.
    pub welfare_gap: Option<Decimal>,
    /// Whether the advances had to count as loans, because the estate could not let everyone keep hers.
    pub are_advances_repaid: bool,
    /// Of the estate's dinner.
    #[doc(hidden)]
    pub settlement: Settlement,
    /// By morsel; `None` if nobody gets it.
    #[doc(hidden)]
    pub owners: Vec<Option<PersonId>>,
    /// Of the items that money is drawn from or borne for. Those of the others follow from the owners.
    #[doc(hidden)]
    pub drawn: BTreeMap<ItemId, Portions>,
    /// By morsel, whether the method had no say in it.
    #[doc(hidden)]
    pub is_decided: Vec<bool>,
    /// By person. With bids they count the cash as it is paid, which is after its rounding.
    #[doc(hidden)]
    pub views: Vec<PlayerView>,
    /// By trade, who gave up how many pieces.
    #[doc(hidden)]
    pub traded: Vec<(PersonId, usize)>,
}

/// What becomes of an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fate {
    /// One person gets it, or bears it.
    Given,
    /// It is shared between several people, debts or a sale.
    Split,
    /// All of it is sold.
    Sold,
    /// A debt is paid off; or a fund is spent on that.
    Paid,
    /// Nobody gets it, and it counts as 0.
    SetAside,
}

/// Where one item goes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Allotment {
    /// What becomes of it.
    pub fate: Fate,
    /// Why.
    pub reason: Reason,
    /// How many pieces are sold.
    pub sold: usize,
}

/// Who gets how much of one item.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Portions {
    /// Each person who gets any of the item itself, in order.
    pub to: Vec<Portion>,
    /// Each person who gets any of what its sold pieces bring; or below 0, who bears what they cost.
    pub proceeds: Vec<Portion>,
    /// The debts and costs that are paid from it, and how much of it each takes, before any tax.
    pub pays: Vec<(ItemId, Decimal)>,
}

/// What one person gets of an item.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Portion {
    /// Who.
    pub person: PersonId,
    /// Pieces of a thing or a chore, to 15 digits. Of all else it is money, before any tax.
    pub quantity: Decimal,
    /// What it counts for in the payments; below 0 if it is a burden.
    pub counted: Decimal,
    /// What it is by her own figures. A rank is no figure, so then it is as it is counted.
    pub own: Decimal,
}

/// What one person ends with, with payments, advances and credits counted. Interest is not.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Account {
    /// By her own figures.
    pub total: Decimal,
    /// By the figures that are evened out. With bids it is the total.
    pub counted: Decimal,
    /// What she lacks because another cannot pay; below 0 if she has that much more.
    pub shortfall: Decimal,
}

/// One person paying another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transfer {
    /// Who pays.
    pub from: PersonId,
    /// Who is paid.
    pub to: PersonId,
    /// Above 0.
    pub amount: Decimal,
    /// The trade whose price it is, if it is one.
    pub trade: Option<usize>,
}

/// One payment of a series.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Instalment {
    /// Who pays.
    pub from: PersonId,
    /// Who is paid.
    pub to: PersonId,
    /// How many months after the first it is due.
    pub months: usize,
    /// With its interest.
    pub amount: Decimal,
    /// The part of it that is interest.
    pub interest: Decimal,
}
