//! What is true of a settlement, worked out from its result.

use crate::fairness::improve::Trading;
use crate::{Decimal, Dinner, Error, Outcome, PlayerView, Work};

const SEARCH_STEPS: u64 = 20_000_000;

/// Whether a settlement is fair and efficient, by the entitlements. With bids they count the cash,
/// before it is rounded; with appraisals they judge the morsels alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdicts {
    /// Nobody would rather have another's share.
    pub envy_free: bool,
    /// Each envy ends when some one morsel leaves one of the two bundles.
    pub ef1: bool,
    /// Each has at least her entitlement's part of her own total.
    pub proportional: bool,
    /// No other division of what is not kept is better for one and worse for none. `None` if that
    /// is neither proved nor refuted.
    pub efficient: Option<bool>,
}

impl Verdicts {
    pub(super) fn new(views: &[PlayerView], efficient: Option<bool>) -> Self {
        Self {
            envy_free: views.iter().all(|view| view.envy.is_none()),
            ef1: views.iter().all(|view| view.ef1),
            proportional: views.iter().all(|view| view.proportional),
            efficient,
        }
    }
}

/// A player's part of the whole, to 15 digits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Share {
    /// Her part of the entitlements.
    pub entitled: Decimal,
    /// What she gets, cash included, as a part of her own total, or with appraisals of theirs.
    /// `None` if that total is 0.
    pub received: Option<Decimal>,
}

pub(super) enum Efficiency {
    Proved,
    Refuted(Outcome),
    Unknown,
}

impl Efficiency {
    /// With a short search, after the tests that only take linear time.
    pub(super) fn of(dinner: &Dinner, outcome: &Outcome, free: &[usize], work: &mut Work) -> Result<Self, Error> {
        work.scope(|work| {
            let mut trading = work.unlimited(|work| Trading::new(dinner, outcome, free, false, work))?;
            if work.unlimited(|work| trading.is_priced(work))? {
                return Ok(Self::Proved);
            }
            work.unlimited(|work| trading.barter(work))?;
            let searched = if trading.has_improved {
                None
            } else {
                work.capped(SEARCH_STEPS, |work| trading.improve(false, work))?
            };
            Ok(match searched {
                _ if trading.has_improved => Self::Refuted(trading.outcome()),
                Some(_) => Self::Proved,
                None => Self::Unknown,
            })
        })
    }
}
