//! From a mix of divisions to a good whole one.

use super::relaxation::Relaxed;
use super::rough::Rough;
use crate::{Error, Work};

/// Of the morsels whose holders are least clear, so many are moved and swapped.
const MAX_MOVED: usize = 120;
const MAX_PASSES: usize = 8;
/// What a player holds past her limit helps nobody else. But a later swap may free it.
const WORTH_OF_EXCESS: f64 = 0.01;

/// The morsels that the mix cuts, the largest first.
pub(super) fn cut(rough: &Rough, relaxed: &Relaxed) -> Vec<usize> {
    let mix = &relaxed.mix;
    let is_cut = |&morsel: &usize| mix.iter().any(|(_, holders)| holders[morsel] != mix[0].1[morsel]);
    let size = |morsel: usize| {
        mix.iter().map(|(_, holders)| rough.bids(morsel)[usize::from(holders[morsel])].abs()).fold(0.0, f64::max)
    };
    let mut cut: Vec<(f64, usize)> = (0..rough.morsels()).filter(is_cut).map(|morsel| (size(morsel), morsel)).collect();
    cut.sort_by(|one, other| other.0.total_cmp(&one.0));
    cut.into_iter().map(|(_, morsel)| morsel).collect()
}

/// Each cut morsel goes to whichever of its holders then comes nearest to what the mix gives her.
pub(super) fn round(rough: &Rough, relaxed: &Relaxed, cut: &[usize]) -> Vec<u8> {
    let mix = &relaxed.mix;
    let mut lacks = vec![0.0; rough.players + 1];
    for (part, holders) in mix {
        for &morsel in cut {
            let holder = usize::from(holders[morsel]);
            lacks[holder] += part * rough.bids(morsel)[holder];
        }
    }
    let mut rounded = mix[0].1.clone();
    for &morsel in cut {
        let bids = rough.bids(morsel);
        let nearer = |&holder: &usize| bids[holder] * (2.0 * lacks[holder] - bids[holder]);
        let holders = mix.iter().map(|(_, holders)| usize::from(holders[morsel]));
        let holder = holders.max_by(|one, other| nearer(one).total_cmp(&nearer(other))).unwrap_or(0);
        lacks[holder] -= bids[holder];
        rounded[morsel] = holder as u8;
    }
    rounded
}

/// Moves and swaps morsels as long as that leaves more cash over, when all have their due at this level.
pub(super) fn polish(
    rough: &Rough,
    rates: &[f64],
    level: f64,
    holders: &mut [u8],
    work: &mut Work,
) -> Result<(), Error> {
    let movable = least_clear(rough, rates, holders, work)?;
    let dues: Vec<f64> = (0..rough.players).map(|player| rough.due(player, level)).chain([0.0]).collect();
    let limits: Vec<f64> = rough.limits.iter().copied().chain([f64::INFINITY]).collect();
    let merit = |holder: usize, held: f64| {
        let over = held - dues[holder];
        if over <= limits[holder] { over } else { limits[holder] + WORTH_OF_EXCESS * (over - limits[holder]) }
    };
    let mut held = rough.held(holders);
    let mut shift = |from: usize, lost: f64, to: usize, gained: f64| {
        let after = [held[from] - lost, held[to] + gained];
        let is_better =
            merit(from, after[0]) + merit(to, after[1]) > merit(from, held[from]) + merit(to, held[to]) + 1e-13;
        if is_better {
            [held[from], held[to]] = after;
        }
        is_better
    };
    for _ in 0..MAX_PASSES {
        work.spend(movable.len() * (movable.len() / 2 + rates.len()))?;
        let mut has_changed = false;
        for (place, &morsel) in movable.iter().enumerate() {
            let bids = rough.bids(morsel);
            for to in 0..bids.len() {
                let from = usize::from(holders[morsel]);
                if from != to && shift(from, bids[from], to, bids[to]) {
                    (holders[morsel], has_changed) = (to as u8, true);
                }
            }
            for &other in &movable[..place] {
                let (from, to, returned) =
                    (usize::from(holders[morsel]), usize::from(holders[other]), rough.bids(other));
                if from != to && shift(from, bids[from] - returned[from], to, bids[to] - returned[to]) {
                    holders.swap(morsel, other);
                    has_changed = true;
                }
            }
        }
        if !has_changed {
            break;
        }
    }
    Ok(())
}

/// The morsels that lose least by going to somebody else, at these rates.
fn least_clear(rough: &Rough, rates: &[f64], holders: &[u8], work: &mut Work) -> Result<Vec<usize>, Error> {
    let mut morsels: Vec<usize> = (0..holders.len()).collect();
    if morsels.len() > MAX_MOVED {
        work.spend(morsels.len() * rates.len())?;
        let loss = |(morsel, &holder): (usize, &u8)| {
            let offer = |holder: usize| rough.bids(morsel)[holder] * rates[holder];
            let others = (0..rates.len()).filter(|&other| other != usize::from(holder));
            offer(holder.into()) - others.map(offer).fold(f64::NEG_INFINITY, f64::max)
        };
        let losses: Vec<f64> = holders.iter().enumerate().map(loss).collect();
        morsels.select_nth_unstable_by(MAX_MOVED, |&one, &other| {
            losses[one].total_cmp(&losses[other]).then(one.cmp(&other))
        });
        morsels.truncate(MAX_MOVED);
        morsels.sort_unstable();
    }
    Ok(morsels)
}
