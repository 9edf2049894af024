//! The undercut procedure of Brams, Kilgour and Klamler, in Aziz's form, on all the morsels.
//!
//! A bundle is minimal for a player if it is worth at least half her total, and less without any
//! one morsel. A bundle minimal for just one player leads to an envy-free split. One is usually
//! found in O(n log n); an exact search settles the rest.

use super::ratio::by_falling_ratio;
use super::steps::{Step, Story};
use crate::fairness::split::{self, Goal};
use crate::number::column::Column;
use crate::{Decimal, Dinner, Error, Outcome, Work};

pub(super) fn divide(dinner: &Dinner, story: &mut Story, work: &mut Work) -> Result<Option<Outcome>, Error> {
    let columns = dinner.pair()?;
    let table = Table { dinner, halves: columns.each_ref().map(|column| column.total() * Decimal::HALF) };
    let first = dinner.first.unwrap_or(0);
    for proposer in [first, 1 - first] {
        if let Some(outcome) = table.propose(proposer, by_falling_ratio(dinner, proposer, work)?, story) {
            return Ok(Some(outcome));
        }
    }
    // A morsel worth more than half to both is envied wherever it goes.
    let is_prize = |morsel| (0..2).all(|player| dinner.utility(player, morsel) > table.halves[player]);
    if (0..dinner.morsel_count()).any(is_prize) {
        return Ok(None);
    }

    let surpluses = Goal::gains(table.halves.clone());
    let ([smaller, _], owners) = split::best(columns.each_ref(), None, dinner.width(), surpluses, work)?;
    if smaller.sign().is_lt() {
        return Ok(None);
    }
    // If either strictly prefers her side of an envy-free split, the other's side holds a proposal.
    let split = Outcome::of_owners(dinner, owners);
    let proposed =
        [first, 1 - first].into_iter().find_map(|player| table.propose(player, split.bundles[player].clone(), story));
    Ok(proposed.or_else(|| {
        story.tell(Step::SplitInHalf);
        Some(split)
    }))
}

struct Table<'a> {
    dinner: &'a Dinner,
    halves: [Decimal; 2],
}

impl Table<'_> {
    /// Cuts `wanted` down from its end to a minimal bundle, and plays out its proposal.
    /// `None` if that bundle is minimal for the other too.
    fn propose(&self, proposer: usize, wanted: Vec<usize>, story: &mut Story) -> Option<Outcome> {
        let other = 1 - proposer;
        let mut bundle = minimal(wanted, &self.dinner.columns[proposer], &self.halves[proposer]);
        let utility = &self.dinner.columns[other];
        let excess = utility.sum(bundle.iter().copied()) - &self.halves[other];
        let spare = bundle
            .iter()
            .copied()
            .min_by_key(|&morsel| utility.get(morsel))
            .filter(|&morsel| utility.get(morsel) <= excess);
        if excess.sign().is_ge() && spare.is_none() {
            return None;
        }

        story.tell(Step::Propose { player: proposer, morsels: bundle.clone() });
        let keeper = if let Some(morsel) = spare.filter(|_| excess.sign().is_gt()) {
            bundle.retain(|&kept| kept != morsel);
            story.tell(Step::Undercut { player: other, morsel });
            other
        } else {
            story.tell(Step::Accept { player: other });
            proposer
        };
        let mut owners = vec![1 - keeper; self.dinner.morsel_count()];
        for morsel in bundle {
            owners[morsel] = keeper;
        }
        Some(Outcome::of_owners(self.dinner, owners))
    }
}

/// Drops morsels, the last first, while the rest is still worth `half`. The result is sorted.
fn minimal(mut bundle: Vec<usize>, utility: &Column, half: &Decimal) -> Vec<usize> {
    let mut excess = utility.sum(bundle.iter().copied()) - half;
    bundle.reverse();
    bundle.retain(|&morsel| {
        let worth = utility.get(morsel);
        let needed = worth > excess;
        if !needed {
            excess -= &worth;
        }
        needed
    });
    bundle.sort_unstable();
    bundle
}
