//! Bids where some players can pay only so much: the leximin of (bids held + cash) / entitlement.
//!
//! For one division, everyone ends at a common *level* times her claim, except those whose limit binds,
//! who end higher. A level can be reached if its *surplus* is not below 0: the proceeds, plus for each
//! player the least of her limit and what she holds above the level. Both searches raise that surplus.

mod anneal;
mod subsets;

use super::arranged::{Arranged, SOLD};
use super::bids;
use super::cash::{Cash, Level};
use crate::{Error, Work};

/// Steps for the proof. They cover five players and fifteen morsels several times over.
const PROOF_STEPS: u64 = 600_000_000;

/// The owners, and whether they are proved best. `highest` is the division by the highest bids.
pub(super) fn best(arranged: &Arranged, mut highest: Vec<u8>, work: &mut Work) -> Result<(Vec<u8>, bool), Error> {
    if !arranged.bounds.can_bear(&arranged.proceeds(&highest)) {
        for morsel in arranged.free().into_iter().filter(|&morsel| highest[morsel] == SOLD).collect::<Vec<_>>() {
            highest[morsel] = bids::highest_bidders(&arranged.dinner, morsel).trailing_zeros() as u8;
        }
    }
    if is_unbeatable(arranged, &highest) {
        return Ok((highest, true));
    }
    let mut owners = work.scope(|work| work.unlimited(|work| anneal::search(arranged, &highest, work)))?;
    // It reckons in doubles, and so may be mistaken.
    if level(arranged, &owners)
        .is_none_or(|found| level(arranged, &highest).is_some_and(|first| found.is_below(&first)))
    {
        owners = highest;
    }
    let is_proved = is_unbeatable(arranged, &owners)
        || work.capped(PROOF_STEPS, |work| subsets::improve(arranged, &mut owners, work))? == Some(true);
    Ok((owners, is_proved))
}

fn level(arranged: &Arranged, owners: &[u8]) -> Option<Level> {
    Level::new(&arranged.held(owners), &arranged.claims, &arranged.bounds, &arranged.proceeds(owners))
}

/// Whether it has the largest sum that there is, and shares that out evenly.
fn is_unbeatable(arranged: &Arranged, owners: &[u8]) -> bool {
    let even = Cash::limited(
        &arranged.held(owners),
        &arranged.claims,
        &arranged.bounds.without_limits(),
        &arranged.proceeds(owners),
    );
    even.is_some_and(|even| even.is_within(&arranged.bounds.limits)) && bids::is_highest(arranged, owners)
}
