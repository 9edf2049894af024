//! Brams and Taylor's adjusted winner. O(n log n).

use super::ratio::by_falling_ratio;
use super::steps::{Step, Story};
use crate::number::column::Column;
use crate::{Decimal, Dinner, Error, Outcome, Work};

const DIGITS: u32 = 15;

/// A morsel split between two players.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SharedMorsel {
    /// The morsel.
    pub morsel: usize,
    /// Each player's part. The smaller is rounded to 15 significant digits, and they add up to 1.
    pub fractions: [Decimal; 2],
}

pub(super) fn divide(
    dinner: &Dinner,
    story: &mut Story,
    shared: &mut Option<SharedMorsel>,
    work: &mut Work,
) -> Result<Outcome, Error> {
    // Times the other's total, both columns have the same total, and nothing is rounded.
    let totals = dinner.pair()?.each_ref().map(Column::total);
    let scaled = |player: usize, morsel: usize| dinner.utility(player, morsel) * &totals[1 - player];
    let mut owners: Vec<usize> =
        (0..dinner.morsel_count()).map(|morsel| usize::from(scaled(1, morsel) > scaled(0, morsel))).collect();

    let start = Outcome::of_owners(dinner, owners.iter().copied());
    let difference = &start.scores[0] * &totals[1] - &start.scores[1] * &totals[0];
    let leader = usize::from(difference.sign().is_lt());
    let mut lead = difference.abs();
    for (player, morsels) in start.bundles.into_iter().enumerate() {
        story.tell(Step::Win { player, morsels });
    }

    for morsel in by_falling_ratio(dinner, 1 - leader, work)? {
        if lead.sign().is_eq() {
            break;
        }
        if owners[morsel] != leader {
            continue;
        }
        let swing = scaled(0, morsel) + scaled(1, morsel);
        if swing > lead {
            let mut parts = [&swing - &lead, lead];
            parts.rotate_left(leader);
            let mut outcome = Outcome::of_owners(dinner, owners);
            outcome.bundles[leader].retain(|&whole| whole != morsel);
            outcome.scores[leader] -= &dinner.utility(leader, morsel);
            for (player, score) in outcome.scores.iter_mut().enumerate() {
                *score = (&*score * &swing + dinner.utility(player, morsel) * &parts[player])
                    .rounded_quotient(&swing, DIGITS);
            }
            *shared = Some(SharedMorsel { morsel, fractions: fractions(&parts, &swing) });
            return Ok(outcome);
        }
        lead -= &swing;
        owners[morsel] = 1 - leader;
        story.tell(Step::HandOver { player: leader, morsel });
    }
    Ok(Outcome::of_owners(dinner, owners))
}

/// Rounds the smaller part, so that it never becomes 0, and leaves the rest to the larger.
fn fractions(parts: &[Decimal; 2], whole: &Decimal) -> [Decimal; 2] {
    let smaller = usize::from(parts[1] < parts[0]);
    let rounded = parts[smaller].rounded_quotient(whole, DIGITS);
    let mut fractions = [rounded.clone(), Decimal::ONE - rounded];
    fractions.rotate_left(smaller);
    fractions
}
