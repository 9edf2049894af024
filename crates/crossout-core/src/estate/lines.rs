//! What people say of their case. Each term is declared here, and nowhere else in the mathematics.

use super::ids::{ItemId, PersonId};
use crate::Decimal;

/// Somebody who has a share.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Person {
    /// What she is called. Where nothing else decides, the order of the names does.
    pub name: String,
    /// Her entitlement. Only its ratio to the others' matters.
    pub share: Decimal,
    /// The most that she can pay at once.
    pub cash_limit: Option<Decimal>,
    /// In place of her values, unless they are bids: the things that she wants, best first.
    pub ranking: Option<Vec<ItemId>>,
    /// With appraisals, she picks nothing that has a value, unless everyone passes. She gets it only if nobody else can pay.
    pub passes: bool,
}

impl Person {
    /// With a share of 1, and no limit.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), share: Decimal::ONE, cash_limit: None, ranking: None, passes: false }
    }
}

/// What a line of a balance sheet is. No kind's numbers need a minus sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// What cannot be cut. If everyone puts 0 on it, it is sold if it has a price, and otherwise set aside.
    Thing,
    /// A burden. Its numbers say how much it is minded.
    Chore,
    /// What is owed. Unless something says who bears it, it is paid from the funds that nobody holds if those
    /// cover all such debts, and is otherwise taken on by someone.
    Debt,
    /// Money that can be split. Its holder keeps it, but for what she owes beyond her cash limit.
    Fund,
    /// What somebody has had already. It counts towards her share, and is never paid back.
    Advance,
    /// What somebody owes the estate. It counts towards her share, and is paid back if it is more.
    Loan,
    /// What somebody is due off the top.
    Credit,
}

impl Kind {
    /// Whether people put their own figures on it. The other kinds are sums of money.
    pub fn is_valued(self) -> bool {
        matches!(self, Self::Thing | Self::Chore)
    }

    /// A figure as it counts for whoever has the item.
    pub(super) fn signed(self, figure: Decimal) -> Decimal {
        match self {
            Self::Thing | Self::Fund | Self::Advance | Self::Loan => figure,
            Self::Chore | Self::Debt | Self::Credit => -figure,
        }
    }
}

/// One line of an estate.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Item {
    /// What it is called.
    pub name: String,
    /// What it is.
    pub kind: Kind,
    /// The one agreed figure: a market value, a balance, what is owed.
    pub amount: Option<Decimal>,
    /// People's own figures for a thing or a chore. Whoever gives none counts at the amount.
    pub values: Vec<(PersonId, Decimal)>,
    /// How many like pieces there are. The other figures are for one.
    pub count: usize,
    /// The item that it goes with, whoever gets that.
    pub with: Option<ItemId>,
    /// Who has it now. She wins a tie.
    pub holder: Option<PersonId>,
    /// Who gets it, if that is decided, and in what ratios. It then counts at its amount for everyone.
    pub to: Vec<(PersonId, Decimal)>,
    /// What it would fetch, after costs.
    pub sale: Option<Decimal>,
    /// Whether it must be sold: for its `sale`, or else for its amount.
    pub sell: bool,
    /// The part of a fund that is lost on drawing it. The fund counts at the rest.
    pub tax: Option<Decimal>,
    /// If not, it goes `to` someone outside the shares, as a bequest does, and so does what goes with it.
    pub counts: bool,
}

impl Item {
    /// One piece, with no figure yet.
    pub fn new(name: impl Into<String>, kind: Kind) -> Self {
        Self {
            name: name.into(),
            kind,
            amount: None,
            values: Vec::new(),
            count: 1,
            with: None,
            holder: None,
            to: Vec::new(),
            sale: None,
            sell: false,
            tax: None,
            counts: true,
        }
    }

    /// Its tax, if that is above 0.
    #[doc(hidden)]
    pub fn taxed_at(&self) -> Option<&Decimal> {
        self.tax.as_ref().filter(|rate| rate.sign().is_gt())
    }

    /// Her own figure, or else the amount.
    pub(super) fn figure(&self, person: PersonId) -> Option<&Decimal> {
        self.values.iter().find(|(valuer, _)| *valuer == person).map(|(_, value)| value).or(self.amount.as_ref())
    }

    /// The amount as it counts, less any tax, which is rounded to the grain.
    pub(super) fn net(&self, grain: &Decimal) -> Decimal {
        let amount = self.amount.clone().unwrap_or_default();
        let tax = self.tax.as_ref().map(|rate| (&amount * rate).rounded_to(grain).min(amount.clone()));
        self.kind.signed(amount - &tax.unwrap_or_default())
    }
}

/// Whether money evens the things out, and by which figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Basis {
    /// It does not. The other lines are evened out by themselves.
    None,
    /// By people's own values. Each thing goes to whoever values it most.
    Bids,
    /// By the agreed amounts. Things are picked in turns.
    Appraisals,
}

/// A change that was agreed after the result. Nobody else's things or money change.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trade {
    /// What changes hands, with all that goes with it.
    pub item: ItemId,
    /// Who gets it.
    pub to: PersonId,
    /// What she pays for it in all; below 0 if she is paid to take it.
    pub price: Decimal,
    /// Who gives it up. It is needed only if several others have pieces.
    pub from: Option<PersonId>,
    /// How many pieces; by default all that she has.
    pub count: Option<usize>,
}

impl Trade {
    /// For nothing.
    pub fn new(item: ItemId, to: PersonId) -> Self {
        Self { item, to, price: Decimal::ZERO, from: None, count: None }
    }
}

/// How what is over a cash limit is paid later, in level sums.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Instalments {
    /// How many.
    pub count: usize,
    /// From one to the next. The first has as much interest as if it came so long after the settlement.
    pub months: usize,
    /// The yearly interest, such as 0.04.
    pub rate: Decimal,
}

impl Instalments {
    #[doc(hidden)]
    pub const MAX_COUNT: usize = 600;
    #[doc(hidden)]
    pub const MAX_MONTHS: usize = 120;

    /// Monthly, and with no interest.
    pub fn new(count: usize) -> Self {
        Self { count, months: 1, rate: Decimal::ZERO }
    }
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
    /// Who starts, and wins a tie. The others then follow her round the list of people, and not in the order of their names.
    pub first: Option<PersonId>,
    /// In the order in which they are made.
    pub trades: Vec<Trade>,
    /// With these, cash limits do not decide who gets what, and held funds stay whole.
    pub instalments: Option<Instalments>,
    /// If the people have taken turns themselves: who took each piece, or each set by its head. Nobody then needs figures
    /// of her own. What is left is sold if it has a price, and otherwise set aside.
    #[doc(hidden)]
    pub picks: Option<Vec<(ItemId, PersonId)>>,
}

impl Rules {
    /// With a unit of 0.01, and nothing else.
    pub fn new(basis: Basis) -> Self {
        let unit = Decimal::small(1, -2);
        Self { basis, unit, lot: None, first: None, trades: Vec::new(), instalments: None, picks: None }
    }

    /// Taxes and parts are rounded to this. A unit of 100 is for payments, and would bend them.
    pub(super) fn grain(&self) -> Decimal {
        self.unit.clone().min(Decimal::ONE)
    }
}
