//! Ways to divide other than by taking turns.

mod adjusted_winner;
mod contested_pile;
mod envy_cycle;
mod leximin;
pub(crate) mod max_nash_welfare;
mod ratio;
mod steps;
mod undercut;

pub use adjusted_winner::SharedMorsel;
pub use steps::Step;
use steps::Story;

use crate::{Dinner, Error, Outcome, Work};

/// A way to divide a dinner. All but the contested pile need utilities of 0 or more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Procedure {
    /// Finds an envy-free split of two whenever one exists (Brams, Kilgour and Klamler).
    Undercut,
    /// Two name favourites at once, and share the clashes in Thue-Morse order (Brams and Taylor).
    ContestedPile,
    /// Envy-free up to one morsel, for any number (Lipton, Markakis, Mossel and Saberi).
    EnvyCycle,
    /// Equal shares for two, efficient and envy-free, by splitting at most one morsel (Brams and Taylor).
    AdjustedWinner,
    /// As many as possible above 0, then the largest product of scores, for any number. With
    /// entitlements, each score is taken to the power of its own.
    MaxNashWelfare,
    /// The largest smaller share of own total for two, then the largest larger.
    Leximin,
}

/// What a procedure arrived at, and how.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Division {
    /// `None` only where undercut proves that no envy-free split exists.
    pub outcome: Option<Outcome>,
    /// The morsel that adjusted winner split. It is in no bundle, but counts in the scores,
    /// which are then rounded to 15 significant digits.
    pub shared: Option<SharedMorsel>,
    /// How it went: at most a few dozen steps.
    pub steps: Vec<Step>,
}

/// Divides a dinner by a procedure.
///
/// The order of turns plays no part, except that the player given to
/// [`with_first`](Dinner::with_first) starts the contested pile and is asked first in undercut.
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, Procedure, Work, divide};
///
/// // Whoever takes the house is envied.
/// let dinner = Dinner::new([[90, 80], [6, 15], [4, 5]])?;
/// assert!(divide(&dinner, Procedure::Undercut, &mut Work::default())?.outcome.is_none());
/// let division = divide(&dinner, Procedure::AdjustedWinner, &mut Work::default())?;
/// assert_eq!(division.shared.unwrap().morsel, 0);
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If the procedure cannot honour the dinner (weights, entitlements, a third player, a negative utility, a
/// total of 0), or the work runs out.
pub fn divide(dinner: &Dinner, procedure: Procedure, work: &mut Work) -> Result<Division, Error> {
    procedure.admit(dinner)?;
    let mut story = Story::default();
    let mut shared = None;
    let outcome = work.scope(|work| {
        Ok(match procedure {
            Procedure::Undercut => undercut::divide(dinner, &mut story, work)?,
            Procedure::ContestedPile => Some(contested_pile::divide(dinner, &mut story)?),
            Procedure::EnvyCycle => Some(envy_cycle::divide(dinner, &mut story, work)?),
            Procedure::AdjustedWinner => Some(adjusted_winner::divide(dinner, &mut story, &mut shared, work)?),
            Procedure::MaxNashWelfare => Some(max_nash_welfare::divide(dinner, work)?),
            Procedure::Leximin => Some(leximin::divide(dinner, work)?),
        })
    })?;
    Ok(Division { outcome, shared, steps: story.into_steps() })
}

impl Procedure {
    /// Whether the procedure can honour the dinner.
    #[doc(hidden)]
    pub fn admit(self, dinner: &Dinner) -> Result<(), Error> {
        if dinner.weights.is_some() {
            return Err(Error::WeightsUnsupported);
        }
        if dinner.entitlements.is_some() && self != Self::MaxNashWelfare {
            return Err(Error::EntitlementsUnsupported);
        }
        if !matches!(self, Self::EnvyCycle | Self::MaxNashWelfare) {
            dinner.pair()?;
        }
        for (player, column) in dinner.columns.iter().enumerate() {
            if self != Self::ContestedPile
                && let Some(morsel) = column.iter().position(|utility| utility.sign().is_lt())
            {
                return Err(Error::NegativeUtility { player, morsel });
            }
            let compares_shares = matches!(self, Self::AdjustedWinner | Self::Leximin);
            if compares_shares && dinner.morsel_count() > 0 && column.total().sign().is_eq() {
                return Err(Error::ZeroTotal(player));
            }
        }
        Ok(())
    }
}
