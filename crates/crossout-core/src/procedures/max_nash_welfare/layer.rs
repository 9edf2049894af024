//! The states of the beam after one lot: each a list of the players' scores, and how it came about.

use std::hash::{BuildHasher, Hasher};

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

/// How a state came from one of the layer before.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) parent: u32,
    pub(super) taker: u8,
}

#[derive(Clone, Copy)]
pub(super) struct Promise {
    /// No outcome that follows from the state is worth more.
    pub(super) bound: f64,
    /// A guess, which only decides what stays in a full beam. Higher is better.
    pub(super) rank: f64,
}

pub(super) struct Layer {
    players: usize,
    /// State by state.
    pub(super) scores: Vec<f64>,
    pub(super) links: Vec<Link>,
    promises: Vec<Promise>,
    /// The states by their scores, if those are exact, so that equal ones are kept once.
    distinct: Option<HashTable<u32>>,
}

fn hash(scores: &[f64]) -> u64 {
    let mut hasher = foldhash::fast::FixedState::default().build_hasher();
    for score in scores {
        hasher.write_u64(score.to_bits());
    }
    hasher.finish()
}

impl Layer {
    pub(super) fn new(players: usize, are_scores_exact: bool) -> Self {
        let distinct = are_scores_exact.then(HashTable::new);
        Self { players, scores: Vec::new(), links: Vec::new(), promises: Vec::new(), distinct }
    }

    /// Adds the state that is its parent's, but for the taker's new score; unless there is an equal one.
    pub(super) fn push(&mut self, parents_scores: &[f64], link: Link, takers_score: f64, promise: Promise) {
        let start = self.scores.len();
        self.scores.extend_from_slice(parents_scores);
        self.scores[start + usize::from(link.taker)] = takers_score;
        if let Some(distinct) = &mut self.distinct {
            let scores_of = |state: &u32| &self.scores[*state as usize * self.players..][..self.players];
            let own = &self.scores[start..];
            let entry = distinct.entry(hash(own), |other| scores_of(other) == own, |other| hash(scores_of(other)));
            let Entry::Vacant(slot) = entry else { return self.scores.truncate(start) };
            slot.insert(self.links.len() as u32);
        }
        self.links.push(link);
        self.promises.push(promise);
    }

    /// Keeps the `width` best by rank, in their order, and gives the highest bound of the others.
    /// Nothing can be pushed after this, until the layer is cleared.
    pub(super) fn trim(&mut self, width: usize) -> f64 {
        let mut highest_dropped = f64::NEG_INFINITY;
        if self.links.len() <= width {
            return highest_dropped;
        }
        let mut ranks: Vec<f64> = self.promises.iter().map(|promise| promise.rank).collect();
        let (higher, &mut cutoff, _) = ranks.select_nth_unstable_by(width - 1, |one, other| other.total_cmp(one));
        let mut room_at_cutoff = width - higher.iter().filter(|rank| rank.total_cmp(&cutoff).is_gt()).count();

        let mut kept = 0;
        for (state, promise) in self.promises.iter().enumerate() {
            let against_cutoff = promise.rank.total_cmp(&cutoff);
            if against_cutoff.is_eq() && room_at_cutoff > 0 {
                room_at_cutoff -= 1;
            } else if against_cutoff.is_le() {
                highest_dropped = highest_dropped.max(promise.bound);
                continue;
            }
            self.scores.copy_within(state * self.players..(state + 1) * self.players, kept * self.players);
            self.links[kept] = self.links[state];
            kept += 1;
        }
        self.scores.truncate(kept * self.players);
        self.links.truncate(kept);
        highest_dropped
    }

    pub(super) fn clear(&mut self) {
        self.scores.clear();
        self.links.clear();
        self.promises.clear();
        if let Some(distinct) = &mut self.distinct {
            distinct.clear();
        }
    }
}
