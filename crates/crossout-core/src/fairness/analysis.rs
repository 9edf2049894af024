//! Every verdict on an outcome together.

use super::inversions::inversions;
use super::maximin::maximin_share;
use super::pareto::verdict;
use crate::{Decimal, Dinner, Error, Outcome, Pareto, PlayerView, Work};

/// Steps for all the searches of a dinner that is too large to be worth the whole limit.
const BRIEF_STEPS: u64 = 30_000_000;

/// How fair and how efficient an outcome is, in the dinner's own utilities.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Analysis {
    /// How each player sees it.
    pub views: Vec<PlayerView>,
    /// By player, the most that she can secure by cutting a part for everyone and taking the worst.
    /// `None` if the work ran out, or the dinner has entitlements.
    pub maximin_shares: Vec<Option<Decimal>>,
    /// Efficiency among outcomes with the same bundle sizes.
    pub same_sizes: Pareto,
    /// Efficiency among all outcomes.
    pub any_sizes: Pareto,
    /// Of two players: those three again, and their inversions.
    pub pair: Option<PairAnalysis>,
}

/// The part of an [`Analysis`] that needs exactly two players.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PairAnalysis {
    /// The most that each can secure by cutting in two and taking the worse half.
    /// `None` if the work ran out, or the dinner has entitlements.
    pub maximin_shares: [Option<Decimal>; 2],
    /// The pairs of morsels that the players rank in strictly opposite ways.
    pub inversions: u64,
    /// Efficiency among outcomes with the same bundle sizes.
    pub same_sizes: Pareto,
    /// Efficiency among all outcomes.
    pub any_sizes: Pareto,
}

impl Analysis {
    /// Whether nobody would rather have another's bundle.
    pub fn envy_free(&self) -> bool {
        self.views.iter().all(|view| view.envy.is_none())
    }

    /// Whether [`PlayerView::ef1`] holds for everyone.
    pub fn ef1(&self) -> bool {
        self.views.iter().all(|view| view.ef1)
    }

    /// Whether [`PlayerView::efx`] holds for everyone.
    pub fn efx(&self) -> bool {
        self.views.iter().all(|view| view.efx)
    }

    /// Whether everyone has at least her entitlement's share of her total.
    pub fn proportional(&self) -> bool {
        self.views.iter().all(|view| view.proportional)
    }
}

/// Judges an outcome. Parts for which the work runs out are left unknown, never guessed.
///
/// The paper's dinner D₁ is one of the smallest on which crossout is inefficient:
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, Outcome, Pareto, Work, analyse, crossout};
///
/// let dinner = Dinner::new([[1, 5], [2, 1], [3, 2], [4, 4], [5, 6], [6, 3]])?;
/// let outcome = Outcome::from(&crossout(&dinner)?.game);
/// let pair = analyse(&dinner, &outcome, &mut Work::default())?.pair.unwrap();
/// let Pareto::Dominated(better) = pair.same_sizes else { panic!() };
/// assert_eq!(outcome.scores, [13.into(), 11.into()]);
/// assert_eq!(better.scores, [13.into(), 12.into()]);
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If the outcome does not share out this dinner, or the work is interrupted.
pub fn analyse(dinner: &Dinner, outcome: &Outcome, work: &mut Work) -> Result<Analysis, Error> {
    let outcome = &Outcome::new(dinner, outcome.bundles.clone())?;
    let players = dinner.player_count();
    let morsels = dinner.morsel_count();
    let width = dinner.width();
    let steps = match (players, morsels) {
        (2, ..=10_000) | (..=5, ..=20) => u64::MAX,
        (2, _) => 10 * BRIEF_STEPS,
        _ => BRIEF_STEPS,
    };
    let (mut maximin_shares, mut same_sizes, mut any_sizes) = (vec![None; players], Pareto::Unknown, Pareto::Unknown);
    // Each search gets a part of what is left, so that a hopeless one cannot starve the rest.
    work.capped(steps, |work| {
        for (player, share) in maximin_shares.iter_mut().enumerate().filter(|_| dinner.entitlements.is_none()) {
            *share = work.part((3 * players - player) as u64, |work| {
                maximin_share(&dinner.columns[player], players, width, work)
            })?;
        }
        any_sizes = work.part(2, |work| verdict(dinner, outcome, false, work))?.unwrap_or(Pareto::Unknown);
        same_sizes = match any_sizes {
            Pareto::Efficient => Pareto::Efficient,
            _ => verdict(dinner, outcome, true, work)?,
        };
        Ok(())
    })?;
    let pair = dinner.pair().ok().map(|columns| PairAnalysis {
        maximin_shares: [0, 1].map(|player| maximin_shares[player].clone()),
        inversions: inversions(columns),
        same_sizes: same_sizes.clone(),
        any_sizes: any_sizes.clone(),
    });
    Ok(Analysis { views: PlayerView::of_all(dinner, outcome, None), maximin_shares, same_sizes, any_sizes, pair })
}
