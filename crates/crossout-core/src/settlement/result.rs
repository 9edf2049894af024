//! What a settlement comes to.

use super::cash::Payment;
use super::reason::Reason;
use super::verdicts::{Share, Verdicts};
use crate::{Decimal, Outcome, PlayerView};

/// How a settlement was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SettlementMethod {
    /// For goods: the largest Nash welfare, or the largest found.
    MaxNashWelfare,
    /// For a few morsels with burdens among them: of all efficient divisions with no envy, or else
    /// with envy of one morsel at most, the best for whoever fares worst.
    Exhaustive,
    /// For more of them: picks that leave envy of one morsel at most, bettered by exchanges.
    PicksAndExchanges,
    /// For [`Money::Bids`](crate::Money::Bids).
    HighestBids,
    /// For [`Money::Appraisals`](crate::Money::Appraisals).
    PicksInTurn,
}

/// A division that the players can sign.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Settlement {
    /// Each bundle as listed, and the scores without the cash. What is sold is in no bundle.
    pub outcome: Outcome,
    /// How it was found.
    pub method: SettlementMethod,
    /// With Nash welfare, or bids and cash limits, whether this is certainly the best.
    pub proved: Option<bool>,
    /// With bids and cash limits: a sum by which, for certain, no other division could raise the total of whoever
    /// fares worst. It is 0 if `proved`.
    pub gap: Option<Decimal>,
    /// With Nash welfare: a part by which no other division could raise the geometric mean of the scores, weighted by
    /// the entitlements. It is 0 if `proved`, and `None` if the search found no bound.
    pub welfare_gap: Option<Decimal>,
    /// With money: by player, what she receives, or below 0 what she pays. They add up to the
    /// proceeds, and are each within a unit of the exact sum. They are multiples of the unit, but
    /// for one if the proceeds are none.
    pub cash: Option<Vec<Decimal>>,
    /// Fewer than there are players. With `from_sale` they make up the cash.
    pub payments: Vec<Payment>,
    /// By player.
    pub shares: Vec<Share>,
    /// How each player sees it. With bids her envy counts the cash, and her values do not.
    pub views: Vec<PlayerView>,
    /// What is true of it.
    pub verdicts: Verdicts,
    /// If it is not efficient, an outcome that is worse for nobody.
    pub improvement: Option<Outcome>,
    /// The morsels that are sold.
    pub sold: Vec<usize>,
    /// What they fetch.
    pub proceeds: Decimal,
    /// If anything has a price: by player, her part of the proceeds.
    pub from_sale: Option<Vec<Decimal>>,
    /// With cash limits: by player, what she lacks of her share because another cannot pay; below 0 if
    /// she has that much more. It adds up to 0.
    pub shortfall: Option<Vec<Decimal>>,
    /// With bids, the morsels that had more than one highest bid, and were neither kept nor sold.
    pub tied: Vec<TiedBid>,
    /// With appraisals, the players who had a turn, in the order of their first.
    pub starters: Vec<usize>,
    /// By morsel, a number that it shares with those that go with it.
    #[doc(hidden)]
    pub groups: Vec<usize>,
    /// By morsel. It means something only for one that was open to the method.
    pub(crate) reasons: Vec<Reason>,
}

/// A morsel, and those who bid the most for it or for its group.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TiedBid {
    /// The morsel.
    pub morsel: usize,
    /// Two or more.
    pub players: Vec<usize>,
}
