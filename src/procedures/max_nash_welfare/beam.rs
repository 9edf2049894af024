//! Going through the lots, and keeping the distinct lists of scores that could still be best.
//!
//! If there are too many only the most promising stay. A pass that dropped none is a proof.

use std::hash::{BuildHasher, Hasher};

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use super::contest::Contest;
use crate::{Error, Work};

/// How much a state's rank falls with the imbalance that it is heading for. The bound alone cannot
/// tell states apart while many small morsels are left.
const BALANCE: f64 = 0.1;

/// What is alike, so that one order of it will do.
pub(super) struct Symmetry {
    /// By player, the earlier ones who differ from her in nothing.
    pub(super) twins: Vec<Vec<usize>>,
    /// By lot, whether it is the same to everyone as the one before.
    pub(super) repeats: Vec<bool>,
}

pub(super) struct Pass {
    /// For each lot and state after it: the state before, and the taker.
    trails: Vec<Vec<(u32, u8)>>,
    /// The last states' values.
    pub(super) values: Vec<f64>,
    /// The highest bound of a state that was dropped for want of room.
    pub(super) dropped: f64,
}

#[derive(Default)]
struct Layer {
    scores: Vec<f64>,
    links: Vec<(u32, u8)>,
    /// Each state's rank and bound.
    merits: Vec<(f64, f64)>,
}

impl Pass {
    /// Keeps at most `width` states, and none whose bound is below `floor`.
    pub(super) fn run(
        contest: &Contest,
        prices: &[f64],
        symmetry: &Symmetry,
        floor: f64,
        width: usize,
        work: &mut Work,
    ) -> Result<Self, Error> {
        let (market, players) = (contest.market, contest.start.len());
        let (mut unsold, mut behind, mut buyers) = (prices.iter().sum::<f64>(), vec![0; players], Vec::new());
        // By player, the score that she should have by now, to end at her ideal with her parts of the rest.
        let mut due: Vec<f64> = (0..players).map(|player| market.ideal(player)).collect();
        let mut count_on = |morsel: usize, sign: f64, due: &mut [f64]| {
            market.parts(morsel, &mut buyers);
            for &(player, _, part) in &buyers {
                due[player] -= sign * part * market.floats.row(morsel)[player];
            }
        };
        contest.lots.iter().for_each(|lot| count_on(lot.morsel, 1.0, &mut due));
        let imbalance =
            |player: usize, off: f64| BALANCE * (market.rates[player] * off).powi(2) / market.weights[player];

        let mut pass = Self { trails: Vec::new(), values: Vec::new(), dropped: f64::NEG_INFINITY };
        let (mut states, mut next, mut table) = (contest.start.clone(), Layer::default(), HashTable::<u32>::new());
        let (mut bests, mut reserved) = (vec![0.0; players], 0);
        for (place, lot) in contest.lots.iter().enumerate() {
            let row = market.floats.row(lot.morsel);
            lot.takers.iter().for_each(|&player| behind[player] += 1);
            unsold -= prices[place];
            count_on(lot.morsel, -1.0, &mut due);
            for (parent, scores) in states.chunks_exact(players).enumerate() {
                work.spend(4 + players + lot.takers.len())?;
                let (mut bound, mut strains, mut lost) = (unsold, 0.0, 0);
                for (player, &score) in scores.iter().enumerate() {
                    bests[player] = contest.shoppers[player].best(behind[player], score);
                    (bound, lost) =
                        if bests[player].is_finite() { (bound + bests[player], lost) } else { (bound, lost + 1) };
                    bound += market.rates[player] * score;
                    strains += imbalance(player, score - due[player]);
                }
                for &taker in &lot.takers {
                    // Unless it goes to one who is lost without it, nobody may be.
                    let (own, score) = (bests[taker], scores[taker] + row[taker]);
                    let bound = bound - if own.is_finite() { own } else { 0.0 }
                        + market.rates[taker] * row[taker]
                        + contest.shoppers[taker].best(behind[taker], score);
                    let is_twin = |&twin: &usize| {
                        scores[twin].to_bits() == scores[taker].to_bits()
                            && (market.floats.is_exact || scores[taker] == 0.0)
                    };
                    let is_reordered = || {
                        !market.floats.is_exact
                            && symmetry.repeats[place]
                            && symmetry.twins.iter().all(Vec::is_empty)
                            && taker < pass.trails[place - 1][parent].1.into()
                    };
                    if lost > usize::from(!own.is_finite())
                        || bound < floor
                        || symmetry.twins[taker].iter().any(is_twin)
                        || is_reordered()
                    {
                        continue;
                    }
                    work.spend(12 + players)?;
                    let rank = bound - strains + imbalance(taker, scores[taker] - due[taker])
                        - imbalance(taker, score - due[taker]);
                    next.push(
                        scores,
                        (parent as u32, taker as u8),
                        score,
                        (rank, bound),
                        market.floats.is_exact.then_some(&mut table),
                    );
                }
                let bytes = next.links.len() * (24 * players + 64);
                work.reserve(bytes.saturating_sub(reserved))?;
                reserved = reserved.max(bytes);
            }
            table.clear();
            pass.dropped = pass.dropped.max(next.trim(width, players));
            work.reserve(8 * next.links.len() + 32)?;
            pass.trails.push(next.links.clone());
            std::mem::swap(&mut states, &mut next.scores);
            next.clear();
        }
        pass.values = states.chunks_exact(players).map(|scores| market.value(scores)).collect();
        Ok(pass)
    }

    pub(super) fn owners(&self, contest: &Contest, mut state: usize) -> Vec<u8> {
        let mut owners = contest.owners.clone();
        for (lot, trail) in contest.lots.iter().zip(&self.trails).rev() {
            (owners[lot.morsel], state) = (trail[state].1, trail[state].0 as usize);
        }
        owners
    }
}

fn hash(scores: &[f64]) -> u64 {
    let mut hasher = foldhash::fast::FixedState::default().build_hasher();
    for score in scores {
        hasher.write_u64(score.to_bits());
    }
    hasher.finish()
}

impl Layer {
    /// Adds a state, unless `table` knows of an equal one.
    fn push(
        &mut self,
        before: &[f64],
        link: (u32, u8),
        score: f64,
        merit: (f64, f64),
        table: Option<&mut HashTable<u32>>,
    ) {
        let (players, start) = (before.len(), self.scores.len());
        self.scores.extend_from_slice(before);
        self.scores[start + usize::from(link.1)] = score;
        if let Some(table) = table {
            let state = |index: &u32| &self.scores[*index as usize * players..][..players];
            let own = &self.scores[start..];
            match table.entry(hash(own), |other| state(other) == own, |other| hash(state(other))) {
                Entry::Occupied(_) => return self.scores.truncate(start),
                Entry::Vacant(slot) => drop(slot.insert(self.links.len() as u32)),
            }
        }
        self.links.push(link);
        self.merits.push(merit);
    }

    /// Keeps the best by rank, and gives the highest bound of the rest.
    fn trim(&mut self, width: usize, players: usize) -> f64 {
        let mut dropped = f64::NEG_INFINITY;
        if self.links.len() > width {
            let mut ranks: Vec<f64> = self.merits.iter().map(|merit| merit.0).collect();
            let (better, &mut last, _) = ranks.select_nth_unstable_by(width - 1, |one, other| other.total_cmp(one));
            let (mut equals, mut kept) =
                (width - better.iter().filter(|rank| rank.total_cmp(&last).is_gt()).count(), 0);
            for (state, &(rank, bound)) in self.merits.iter().enumerate() {
                let order = rank.total_cmp(&last);
                if order.is_lt() || order.is_eq() && equals == 0 {
                    dropped = dropped.max(bound);
                    continue;
                }
                equals -= usize::from(order.is_eq());
                self.scores.copy_within(state * players..(state + 1) * players, kept * players);
                self.links[kept] = self.links[state];
                kept += 1;
            }
            self.scores.truncate(kept * players);
            self.links.truncate(kept);
        }
        dropped
    }

    fn clear(&mut self) {
        self.scores.clear();
        self.links.clear();
        self.merits.clear();
    }
}
