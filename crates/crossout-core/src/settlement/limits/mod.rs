//! Bids where some players can pay only so much: the leximin of (bids held + cash) / entitlement.
//!
//! For one division, everyone ends at a common *level* times her claim, except those whose limit binds,
//! who end higher. A level can be reached if its *surplus* is not below 0: the proceeds, plus for each
//! player the least of her limit and what she holds above the level. That is maximum budgeted allocation,
//! which is NP-hard.
//!
//! `branching` searches in `rough` numbers, with a `relaxation` for bounds and `rounding` for divisions, and
//! its `ceiling` is then confirmed exactly. For a few morsels, `subsets` proves the best.

mod branching;
mod ceiling;
mod relaxation;
mod rough;
mod rounding;
mod subsets;

use branching::Search;
use rough::Rough;

use super::arranged::{Arranged, SOLD};
use super::bids;
use super::cash::{Cash, Level};
use crate::{Decimal, Error, Work};

/// Steps for the proof. They cover five players and fifteen morsels several times over.
const PROOF_STEPS: u64 = 600_000_000;
/// Steps for the search, for each player. Most searches end long before.
const SEARCH_STEPS: u64 = 6_000_000;
/// Bids that the first relaxation may look at, if it needs more than the fewest rounds.
const RELAXING_STEPS: usize = 200_000_000;

pub(super) struct Best {
    pub(super) owners: Vec<u8>,
    /// Unless it is proved best: a level that no division passes, as a fraction.
    pub(super) ceiling: Option<[Decimal; 2]>,
}

/// `highest` is the division by the highest bids.
pub(super) fn best(arranged: &Arranged, mut highest: Vec<u8>, work: &mut Work) -> Result<Best, Error> {
    let free = arranged.free();
    let whole = arranged.held(&highest).into_iter().sum::<Decimal>() + &arranged.proceeds(&highest);
    if !arranged.bounds.can_bear(&arranged.proceeds(&highest)) {
        for &morsel in &free {
            if highest[morsel] == SOLD {
                highest[morsel] = bids::highest_bidders(&arranged.dinner, morsel).trailing_zeros() as u8;
            }
        }
    }
    if free.is_empty() || is_unbeatable(arranged, &highest) {
        return Ok(Best { owners: highest, ceiling: None });
    }
    let (mut owners, ceiling) = work.scope(|work| work.unlimited(|work| search(arranged, &free, &highest, work)))?;
    // It reckons in doubles, and so may be mistaken.
    if level(arranged, &owners)
        .is_none_or(|found| level(arranged, &highest).is_some_and(|first| found.is_below(&first)))
    {
        owners = highest;
    }
    let is_proved = is_unbeatable(arranged, &owners)
        || work.capped(PROOF_STEPS, |work| subsets::improve(arranged, &mut owners, work))? == Some(true);
    // With no limits at all, everyone would have her part of the highest bids.
    let ceiling = ceiling.map_or_else(|| [whole, arranged.claims.iter().cloned().sum()], |level| [level, Decimal::ONE]);
    Ok(Best { owners, ceiling: (!is_proved).then_some(ceiling) })
}

fn search(
    arranged: &Arranged,
    free: &[usize],
    highest: &[u8],
    work: &mut Work,
) -> Result<(Vec<u8>, Option<Decimal>), Error> {
    let players = arranged.claims.len();
    let rounds = (RELAXING_STEPS / (free.len() * players)).clamp(20, 40 + 30 * players);
    work.reserve(free.len() * (8 * players + 64 + rounds))?;
    let rough = Rough::new(arranged, free);
    let mut search = Search::new(&rough, free.iter().map(|&morsel| highest[morsel].min(players as u8)).collect());
    search.begin(rounds, work)?;
    let steps = SEARCH_STEPS * players as u64 + (free.len() * players * rounds) as u64;
    work.capped(steps, |work| search.branch(rounds, work))?;
    let mut owners = highest.to_vec();
    for (&morsel, &holder) in free.iter().zip(&search.holders) {
        owners[morsel] = if usize::from(holder) == players { SOLD } else { holder };
    }
    Ok((owners, ceiling::confirmed(arranged, free, &rough, &search, work)?))
}

fn level(arranged: &Arranged, owners: &[u8]) -> Option<Level> {
    Level::new(&arranged.held(owners), &arranged.claims, &arranged.bounds, &arranged.proceeds(owners))
}

/// Whether it has the largest sum that there is, and shares that out as if there were no limits.
fn is_unbeatable(arranged: &Arranged, owners: &[u8]) -> bool {
    let no_limits = arranged.bounds.without_limits();
    let even = Cash::limited(&arranged.held(owners), &arranged.claims, &no_limits, &arranged.proceeds(owners));
    even.is_some_and(|even| even.is_within(&arranged.bounds.limits)) && bids::is_highest(arranged, owners)
}

/// The most by which anyone's end at the ceiling is above her end at the level of these owners, rounded up. A unit is
/// added if the cash is rounded, since that may cost her as much.
pub(super) fn gap(
    arranged: &Arranged,
    owners: &[u8],
    [above, below]: &[Decimal; 2],
    unit: &Decimal,
    is_rounded: bool,
) -> Decimal {
    let Some(level) = level(arranged, owners) else { return Decimal::ZERO };
    let claim = arranged.claims.iter().max().unwrap_or(&Decimal::ONE).clone();
    let lack = (&level.pool * below - above * &level.claims) * claim;
    let units = -lack.floor_quotient(&(below * &level.claims * unit));
    (units.max(Decimal::ZERO) + Decimal::from(usize::from(is_rounded))) * unit
}
