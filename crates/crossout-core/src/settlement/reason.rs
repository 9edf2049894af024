//! Why an item went where it did.

use super::arranged::{Arranged, SOLD};
use super::bids;

/// Why an item went where it did. Of several pieces, it is why the first did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// Who gets it was decided.
    Agreed,
    /// It was decided, and does not count.
    OutsideShares,
    /// It follows the item that it goes with.
    GoesWith,
    /// Nobody else put as much on it.
    HighestBid,
    /// Others put as much on it, and none more.
    Tie,
    /// Nobody wants it more than its holder.
    HolderWinsTie,
    /// It would have gone elsewhere but for the cash limits.
    CashLimits,
    /// It was picked in turn.
    Picked,
    /// It is part of the fairest division that was found with no money.
    Fairest,
    /// It had to be sold.
    MustBeSold,
    /// It fetches more than anyone put on it.
    SellsForMore,
    /// Nobody wants it.
    Unwanted,
    /// A fund or a debt stays with its holder.
    StaysWithHolder,
    /// Its holder owes more than she can pay.
    DrawnOn,
    /// A fund goes to those who are due money.
    EvensOut,
    /// A debt is paid from the funds.
    PaidFromFunds,
    /// A debt is paid when its item is sold.
    PaidFromSale,
    /// The funds do not cover the debts, so somebody takes this one on.
    TakenOn,
    /// It was traded after the division.
    Traded,
}

/// Of a morsel that was open to bids.
pub(super) fn by_bids(arranged: &Arranged, morsel: usize, owner: u8) -> Reason {
    let outsells = arranged.price(morsel) > Some(&bids::highest(&arranged.dinner, morsel));
    if owner == SOLD || outsells {
        return if owner == SOLD && outsells { Reason::SellsForMore } else { Reason::CashLimits };
    }
    match bids::highest_bidders(&arranged.dinner, morsel) {
        bidders if bidders >> owner & 1 == 0 => Reason::CashLimits,
        bidders if bidders.is_power_of_two() => Reason::HighestBid,
        _ if arranged.holder(morsel) == Some(owner) => Reason::HolderWinsTie,
        _ => Reason::Tie,
    }
}
