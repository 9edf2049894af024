//! Can every player reach a target of her own at once? With their scores in some outcome as the targets, this asks
//! whether that outcome can be bettered for all. It is NP-complete (de Keijzer, Bouveret, Klos and Zhang, 2009).
//!
//! This is a depth-first branch and bound, which gives the morsels out one at a time, the largest first. The bound
//! comes from [`Offers`]: giving a morsel to any but its best offer wastes some of the slack, and so does a score
//! that must end above its target. A branch ends when it has wasted more than there is.
//!
//! The search is in doubles, with a margin on every comparison, so if some outcome reaches the targets it finds one.
//! It may also show its caller one that falls just short. At worst it takes players^morsels steps.

use std::collections::HashSet;

use super::offers::{Offers, Targets};
use crate::number::floats::Floats;
use crate::{Error, Work};

/// Positions that are remembered, so that equal utilities do not lead to them again and again.
const MAX_REMEMBERED: usize = 1 << 19;
/// With no more morsels left than this, searching again is quicker than remembering.
const NOT_WORTH_REMEMBERING: usize = 6;
/// More than the relative error of one operation on doubles, which is 2⁻⁵³.
const ROUNDING: f64 = 1e-14;
/// An outcome outdoes another only by this part of the least that a point is worth, or more.
const MIN_PROGRESS: f64 = 1e-3;

/// What to do with an outcome that seems to reach the targets.
pub(super) enum Verdict {
    /// Doubles were wrong about it.
    Refuse,
    /// Go on for outcomes that are worth more in all.
    Outdo,
}

pub(super) struct Reach<'a> {
    floats: &'a Floats,
    targets: Targets<'a>,
    offers: Offers,
}

/// The morsels in the order of the search, with what is left from each depth on.
struct Ahead {
    /// By depth.
    morsels: Vec<usize>,
    /// By depth, the players by falling offer.
    takers: ByDepth<u8>,
    /// By depth, the sum of the best offers from there on.
    best_offers: Vec<f64>,
    /// By depth and player, the sum of her utilities above 0 from there on; and of those below 0.
    goods: ByDepth<f64>,
    burdens: ByDepth<f64>,
}

/// The branch that the search is on.
struct Path {
    /// By depth and player, her score from the morsels before it.
    scores: ByDepth<f64>,
    /// By depth, the sum of the offers that were accepted before it.
    accepted: Vec<f64>,
    /// By depth, how many of its takers have been tried.
    tried: Vec<usize>,
    /// By morsel.
    owners: Vec<u8>,
    /// By player, how many morsels she has.
    sizes: Vec<usize>,
    seen: HashSet<Box<[u64]>, foldhash::fast::FixedState>,
}

/// An entry for each player at each depth.
struct ByDepth<T> {
    entries: Vec<T>,
    players: usize,
}

impl<T: Copy + Default> ByDepth<T> {
    fn new(floats: &Floats) -> Self {
        Self { entries: vec![T::default(); (floats.len() + 1) * floats.players], players: floats.players }
    }

    fn at(&self, depth: usize) -> &[T] {
        &self.entries[depth * self.players..][..self.players]
    }

    fn at_mut(&mut self, depth: usize) -> &mut [T] {
        &mut self.entries[depth * self.players..][..self.players]
    }

    /// Makes the entries at `to` those at `from`, and gives them.
    fn carry(&mut self, from: usize, to: usize) -> &mut [T] {
        self.entries.copy_within(from * self.players..(from + 1) * self.players, to * self.players);
        self.at_mut(to)
    }
}

impl<'a> Reach<'a> {
    /// `sizes` has by player how many morsels she must have, if that is fixed.
    pub(super) fn new(
        floats: &'a Floats,
        scores: Vec<f64>,
        sizes: Option<&'a [usize]>,
        work: &mut Work,
    ) -> Result<Self, Error> {
        let targets = Targets { scores, sizes };
        let offers = Offers::tightest(floats, &targets, work)?;
        Ok(Self { floats, targets, offers })
    }

    /// Shows `judge` outcomes that reach the targets, until it has seen all that it asks for.
    /// With `must_exceed`, only those in which somebody passes hers.
    pub(super) fn search(
        self,
        must_exceed: bool,
        mut judge: impl FnMut(&[u8], &mut Work) -> Result<Verdict, Error>,
        work: &mut Work,
    ) -> Result<(), Error> {
        let players = self.floats.players;
        let morsels = self.floats.len();
        work.reserve((morsels + 1) * (players * 26 + 64))?;
        work.spend(morsels * (players + 40))?;
        let ahead = self.look_ahead();
        let mut path = Path::new(self.floats);
        let demand = self.offers.demand(&self.targets);
        let margin = ROUNDING * (morsels + 100) as f64 * players as f64;
        let cheapest_point = self.offers.rates.iter().copied().fold(f64::INFINITY, f64::min);
        // Whole scores that pass a target do so by at least a point.
        let mut needed_slack = if must_exceed && self.floats.is_exact { cheapest_point } else { 0.0 };

        let mut depth = 0;
        loop {
            let is_outcome = depth == morsels;
            if is_outcome && matches!(judge(&path.owners, work)?, Verdict::Outdo) {
                needed_slack = path.accepted[depth] - demand + (3.0 * margin).max(MIN_PROGRESS * cheapest_point);
            }
            if is_outcome || path.tried[depth] == players {
                let Some(before) = depth.checked_sub(1) else { return Ok(()) };
                depth = before;
                path.sizes[usize::from(path.owners[ahead.morsels[depth]])] -= 1;
                continue;
            }

            work.spend(2 + players)?;
            let morsel = ahead.morsels[depth];
            let utilities = self.floats.row(morsel);
            let taker = usize::from(ahead.takers.at(depth)[path.tried[depth]]);
            path.tried[depth] += 1;
            let next = depth + 1;
            path.accepted[next] = path.accepted[depth] + self.offers.of(taker, utilities);
            let slack = path.accepted[next] + ahead.best_offers[next] - demand + margin;
            if slack < needed_slack {
                // The other takers offer still less.
                path.tried[depth] = players;
                continue;
            }
            let is_full = self.targets.sizes.is_some_and(|sizes| path.sizes[taker] == sizes[taker]);
            if is_full {
                continue;
            }
            path.scores.carry(depth, next)[taker] += utilities[taker];
            if !self.can_reach(path.scores.at(next), &ahead, next, slack, margin) {
                continue;
            }

            path.sizes[taker] += 1;
            if self.is_repeated(&mut path, depth, work)? {
                path.sizes[taker] -= 1;
                continue;
            }
            path.owners[morsel] = taker as u8;
            path.tried[next] = 0;
            depth = next;
        }
    }

    fn look_ahead(&self) -> Ahead {
        let floats = self.floats;
        let weight = |morsel: usize| -> f64 {
            floats.row(morsel).iter().zip(&self.offers.rates).map(|(utility, rate)| (utility * rate).abs()).sum()
        };
        let weights: Vec<f64> = (0..floats.len()).map(weight).collect();
        let mut morsels: Vec<usize> = (0..floats.len()).collect();
        morsels.sort_by(|&one, &other| weights[other].total_cmp(&weights[one]));

        let mut ahead = Ahead {
            morsels,
            takers: ByDepth::new(floats),
            best_offers: vec![0.0; floats.len() + 1],
            goods: ByDepth::new(floats),
            burdens: ByDepth::new(floats),
        };
        for depth in (0..floats.len()).rev() {
            let utilities = floats.row(ahead.morsels[depth]);
            let goods = ahead.goods.carry(depth + 1, depth);
            let burdens = ahead.burdens.carry(depth + 1, depth);
            let takers = ahead.takers.at_mut(depth);
            for (player, utility) in utilities.iter().enumerate() {
                goods[player] += utility.max(0.0);
                burdens[player] += utility.min(0.0);
                takers[player] = player as u8;
            }
            let offer = |player: u8| self.offers.of(player.into(), utilities);
            takers.sort_by(|&one, &other| offer(other).total_cmp(&offer(one)));
            ahead.best_offers[depth] = ahead.best_offers[depth + 1] + offer(takers[0]);
        }
        ahead
    }

    /// Whether each could still reach her target if she got all the goods ahead, and the slack covers what
    /// each would have above it even if she got all the burdens.
    fn can_reach(&self, scores: &[f64], ahead: &Ahead, depth: usize, slack: f64, margin: f64) -> bool {
        let mut sure_surplus = 0.0;
        for (player, score) in scores.iter().enumerate() {
            let lead = score - self.targets.scores[player];
            let magnitude = ahead.goods.at(0)[player] - ahead.burdens.at(0)[player];
            let error = if self.floats.is_exact { 0.0 } else { margin * magnitude };
            if lead + ahead.goods.at(depth)[player] < -error {
                return false;
            }
            sure_surplus += self.offers.rates[player] * (lead + ahead.burdens.at(depth)[player]).max(0.0);
        }
        slack >= sure_surplus
    }

    /// Whether another branch had the same scores and sizes after the morsel at this depth. If not, they are remembered.
    fn is_repeated(&self, path: &mut Path, depth: usize, work: &mut Work) -> Result<bool, Error> {
        let is_worth_it = depth + NOT_WORTH_REMEMBERING < self.floats.len() && path.seen.len() < MAX_REMEMBERED;
        // Rounded scores that are equal may stand for unequal ones.
        if !self.floats.is_exact || !is_worth_it {
            return Ok(false);
        }
        let mut key: Vec<u64> = path.scores.at(depth + 1).iter().map(|score| score.to_bits()).collect();
        if self.targets.sizes.is_some() {
            key.extend(path.sizes.iter().map(|&size| size as u64));
        }
        key.push(depth as u64);
        work.spend(40)?;
        let bytes = size_of_val(&key[..]) + 48;
        let is_new = path.seen.insert(key.into());
        if is_new {
            work.reserve(bytes)?;
        }
        Ok(!is_new)
    }
}

impl Path {
    fn new(floats: &Floats) -> Self {
        Self {
            scores: ByDepth::new(floats),
            accepted: vec![0.0; floats.len() + 1],
            tried: vec![0; floats.len() + 1],
            owners: vec![0; floats.len()],
            sizes: vec![0; floats.players],
            seen: HashSet::default(),
        }
    }
}
