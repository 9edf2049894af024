//! Could everyone do better?

use super::improve::Trading;
use super::split::{self, Goal};
use crate::{Dinner, Error, Outcome, Work};

/// Whether another outcome is better for one player and no worse for any.
///
/// Of two players, an improvement is itself efficient, and of all such makes the smaller gain the
/// largest. Of more, or if the work ran out, it is the best that was found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pareto {
    /// Nobody can gain unless another loses.
    Efficient,
    /// In this outcome one gains and nobody loses. Not all can gain; or, of more than two players,
    /// the work ran out before that was known.
    Dominated(Outcome),
    /// In this outcome everyone gains.
    StrictlyDominated(Outcome),
    /// The work ran out.
    Unknown,
}

/// The verdict among outcomes with the same bundle sizes, or among all.
pub(super) fn verdict(dinner: &Dinner, outcome: &Outcome, keeps_sizes: bool, work: &mut Work) -> Result<Pareto, Error> {
    let Ok(columns) = dinner.pair() else { return of_many(dinner, outcome, keeps_sizes, work) };
    let size = keeps_sizes.then(|| outcome.bundles[0].len());
    let gains = Goal::gains([0, 1].map(|player| outcome.scores[player].clone()));
    let mut owners = Vec::new();
    let searched = split::best_into(&mut owners, columns.each_ref(), size, dinner.width(), gains, work);
    let found = (owners.len() == dinner.morsel_count()).then(|| Outcome::of_owners(dinner, owners));
    match (searched, found) {
        // A gain for both proves this, whether or not it is the best one.
        (Ok(_) | Err(Error::WorkLimit), Some(found)) if is_gain_for_all(&found, outcome) => {
            Ok(Pareto::StrictlyDominated(found))
        }
        (Ok([_, larger_gain]), Some(found)) if larger_gain.sign().is_gt() => Ok(Pareto::Dominated(found)),
        (searched, _) => searched.map(|_| Pareto::Efficient),
    }
}

fn is_gain_for_all(after: &Outcome, before: &Outcome) -> bool {
    after.scores.iter().zip(&before.scores).all(|(after, before)| after > before)
}

fn of_many(dinner: &Dinner, outcome: &Outcome, keeps_sizes: bool, work: &mut Work) -> Result<Pareto, Error> {
    work.spend(20 * dinner.morsel_count() * dinner.player_count())?;
    let morsels = (0..dinner.morsel_count()).collect::<Vec<_>>();
    let mut trading = Trading::new(dinner, outcome, &morsels, keeps_sizes, work)?;
    if trading.is_priced(work)? {
        return Ok(Pareto::Efficient);
    }
    // Trades come last, since they can use up what a gain for everyone would need.
    work.part(2, |work| trading.improve(true, work))?;
    let is_searched = work.part(1, |work| trading.barter(work).and_then(|()| trading.improve(false, work)))?.is_some();
    let better = trading.outcome();
    Ok(match trading.has_improved {
        true if is_gain_for_all(&better, outcome) => Pareto::StrictlyDominated(better),
        true => Pareto::Dominated(better),
        false if is_searched => Pareto::Efficient,
        false => Pareto::Unknown,
    })
}
