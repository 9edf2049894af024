//! Could both do better?

use super::halves::{self, smaller_first};
use crate::{Dinner, Error, Outcome, Work};

/// Whether another outcome is better for one player and no worse for the other.
///
/// An improvement is itself efficient, and of all such makes the smaller gain the largest.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pareto {
    /// Neither can gain unless the other loses.
    Efficient,
    /// In this outcome one gains and the other does not lose. Both cannot gain.
    Dominated(Outcome),
    /// In this outcome both gain.
    StrictlyDominated(Outcome),
    /// The work ran out.
    Unknown,
}

/// The verdict among outcomes in which the first player has `size` morsels, or among all.
pub(super) fn verdict(
    dinner: &Dinner,
    outcome: &Outcome,
    size: Option<usize>,
    work: &mut Work,
) -> Result<Pareto, Error> {
    let gains = |a, b| smaller_first(a - &outcome.scores[0], b - &outcome.scores[1]);
    let ([smaller, larger], owners) = halves::best(dinner.pair()?.each_ref(), size, dinner.width(), gains, work)?;
    let improvement = Outcome::of_owners(dinner, owners);
    Ok(if smaller.sign().is_gt() {
        Pareto::StrictlyDominated(improvement)
    } else if larger.sign().is_gt() {
        Pareto::Dominated(improvement)
    } else {
        Pareto::Efficient
    })
}
