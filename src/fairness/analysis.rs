//! Every verdict on an outcome together.

use super::inversions::inversions;
use super::maximin::maximin_share;
use super::pareto::verdict;
use crate::{Decimal, Dinner, Error, Outcome, Pareto, PlayerView, Work};

/// How fair and how efficient an outcome is, in the dinner's own utilities.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Analysis {
    /// How each player sees it.
    pub views: Vec<PlayerView>,
    /// The verdicts that are defined for two players only.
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
    let views = PlayerView::of_all(dinner, outcome, None);
    let Ok(columns) = dinner.pair() else {
        return Ok(Analysis { views, pair: None });
    };
    // Each search gets a part of what is left, so that a hopeless one cannot starve the rest.
    let width = dinner.width();
    let mut maximin_shares = [None, None];
    for player in (0..2).filter(|_| dinner.entitlements.is_none()) {
        maximin_shares[player] = work.part(6 - player as u64, |work| maximin_share(&columns[player], width, work))?;
    }
    let any_sizes = work.part(2, |work| verdict(dinner, outcome, None, work))?;
    let same_sizes = match any_sizes {
        Some(Pareto::Efficient) => Some(Pareto::Efficient),
        _ => work.part(1, |work| verdict(dinner, outcome, Some(outcome.bundles[0].len()), work))?,
    };
    let pair = PairAnalysis {
        maximin_shares,
        inversions: inversions(columns),
        same_sizes: same_sizes.unwrap_or(Pareto::Unknown),
        any_sizes: any_sizes.unwrap_or(Pareto::Unknown),
    };
    Ok(Analysis { views, pair: Some(pair) })
}
