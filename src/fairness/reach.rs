//! Can every player reach a score of her own at once? A depth-first search, for any number of
//! players. It is NP-complete.
//!
//! At any rates, all that the players get is worth at most each morsel's highest price. What that
//! leaves over the targets is the slack, and a branch ends when it has wasted more.

use std::collections::HashSet;

use crate::number::floats::{Floats, best_by};
use crate::{Error, Work};

/// Positions that are remembered, so that equal utilities do not lead to them again and again.
const REMEMBERED: usize = 1 << 19;

/// What to do with an outcome that seems to reach the targets.
pub(super) enum Verdict {
    /// Doubles were wrong about it.
    Refuse,
    /// Go on for outcomes that are worth more in all.
    Outdo,
}

pub(super) struct Reach<'a> {
    floats: &'a Floats,
    targets: Vec<f64>,
    /// By player, how many morsels she must have, if that is fixed.
    sizes: Option<&'a [usize]>,
    rates: Vec<f64>,
    /// By player, what a place in her bundle is worth at these rates.
    premiums: Vec<f64>,
}

impl<'a> Reach<'a> {
    pub(super) fn new(
        floats: &'a Floats,
        targets: Vec<f64>,
        sizes: Option<&'a [usize]>,
        work: &mut Work,
    ) -> Result<Self, Error> {
        let scales = (0..floats.players).map(|player| floats.column(player).map(f64::abs).sum::<f64>());
        let rates = scales.map(|scale| if scale > 0.0 { 1.0 / scale } else { 1.0 }).collect();
        let mut reach = Self { floats, targets, sizes, rates, premiums: vec![0.0; floats.players] };
        reach.tighten(work)?;
        Ok(reach)
    }

    fn offer(&self, row: &[f64], player: usize) -> f64 {
        self.rates[player] * row[player] + self.premiums[player]
    }

    /// What the targets and the places are worth.
    fn demand(&self) -> f64 {
        let places = |player: usize| self.sizes.map_or(0.0, |sizes| self.premiums[player] * sizes[player] as f64);
        (0..self.rates.len()).map(|player| self.rates[player] * self.targets[player] + places(player)).sum()
    }

    /// Moves the rates towards the least slack, by subgradient steps. Any rates would be sound.
    fn tighten(&mut self, work: &mut Work) -> Result<(), Error> {
        let (players, morsels, units) = (self.floats.players, self.floats.len(), self.rates.clone());
        let mut best = (f64::INFINITY, self.rates.clone(), self.premiums.clone());
        let rounds = (2_000_000 / (players * morsels).max(1)).clamp(8, 30 * morsels.clamp(1, 20));
        for round in 0..rounds {
            work.spend(players * (morsels + 8))?;
            let (mut scores, mut counts, mut slack) = (vec![0.0; players], vec![0.0; players], -self.demand());
            for row in self.floats.rows() {
                let taker = best_by(0..players, |&player| self.offer(row, player)).unwrap_or(0);
                (scores[taker], counts[taker]) = (scores[taker] + row[taker], counts[taker] + 1.0);
                slack += self.offer(row, taker);
            }
            if slack < best.0 {
                best = (slack, self.rates.clone(), self.premiums.clone());
            }
            let step = 0.5 * 0.002_f64.powf(round as f64 / rounds as f64);
            let surpluses: Vec<f64> =
                (0..players).map(|player| (scores[player] - self.targets[player]) * units[player]).collect();
            let largest = surpluses.iter().fold(1e-300, |largest: f64, surplus| largest.max(surplus.abs()));
            for player in 0..players {
                self.rates[player] =
                    (self.rates[player] * (-step * surpluses[player] / largest).exp()).max(1e-4 * units[player]);
                if let Some(sizes) = self.sizes {
                    self.premiums[player] -=
                        step * (counts[player] - sizes[player] as f64).clamp(-2.0, 2.0) / (4 * morsels.max(1)) as f64;
                }
            }
            let mean = self.rates.iter().zip(&units).map(|(rate, unit)| rate / unit).sum::<f64>() / players as f64;
            self.rates.iter_mut().chain(&mut self.premiums).for_each(|price| *price /= mean);
        }
        (_, self.rates, self.premiums) = best;
        Ok(())
    }

    /// Shows `judge` outcomes that reach the targets, until it has seen all that it asks for.
    /// With `must_exceed`, only those in which somebody passes hers.
    pub(super) fn search(
        self,
        must_exceed: bool,
        mut judge: impl FnMut(&[u8], &mut Work) -> Result<Verdict, Error>,
        work: &mut Work,
    ) -> Result<(), Error> {
        let (floats, players, morsels) = (self.floats, self.floats.players, self.floats.len());
        work.reserve((morsels + 1) * (players * 26 + 64))?;
        work.spend(morsels * (players + 40))?;
        let size = |morsel: usize| {
            floats.row(morsel).iter().zip(&self.rates).map(|(worth, rate)| (worth * rate).abs()).sum::<f64>()
        };
        let mut order: Vec<(f64, usize)> = (0..morsels).map(|morsel| (size(morsel), morsel)).collect();
        order.sort_by(|one, other| other.0.total_cmp(&one.0));
        // From each place on: the prices, and by player all the goods and all the burdens.
        let (mut prices, mut goods) = (vec![0.0; morsels + 1], vec![0.0; (morsels + 1) * players]);
        let (mut burdens, mut takers) = (goods.clone(), vec![0_u8; morsels * players]);
        for (place, &(_, morsel)) in order.iter().enumerate().rev() {
            let (row, takers) = (floats.row(morsel), &mut takers[place * players..][..players]);
            for (player, at) in (place * players..).take(players).enumerate() {
                (goods[at], burdens[at]) =
                    (goods[at + players] + row[player].max(0.0), burdens[at + players] + row[player].min(0.0));
                takers[player] = player as u8;
            }
            takers.sort_by(|&one, &other| self.offer(row, other.into()).total_cmp(&self.offer(row, one.into())));
            prices[place] = prices[place + 1] + self.offer(row, takers[0].into());
        }
        let margin = 1e-14 * (morsels + 100) as f64 * players as f64;
        let errors: Vec<f64> = (0..players)
            .map(|player| if floats.is_exact { 0.0 } else { margin * (goods[player] - burdens[player]) })
            .collect();
        let least_gain = self.rates.iter().copied().fold(f64::INFINITY, f64::min);
        let mut needed = if must_exceed && floats.is_exact { least_gain } else { 0.0 };
        let (demand, mut seen) = (self.demand(), HashSet::<Box<[u64]>, foldhash::fast::FixedState>::default());

        // By place: the scores before it, what they are worth, and how many takers were tried.
        let (mut scores, mut worth, mut tried) =
            (vec![0.0_f64; (morsels + 1) * players], vec![0.0; morsels + 1], vec![0; morsels + 1]);
        let (mut owners, mut counts, mut place) = (vec![0_u8; morsels], vec![0; players], 0);
        loop {
            if place == morsels {
                match judge(&owners, work)? {
                    Verdict::Refuse => {}
                    Verdict::Outdo => needed = worth[place] - demand + (3.0 * margin).max(1e-3 * least_gain),
                }
            }
            if place == morsels || tried[place] == players {
                let Some(back) = place.checked_sub(1) else { return Ok(()) };
                place = back;
                counts[usize::from(owners[order[place].1])] -= 1;
                continue;
            }
            work.spend(2 + players)?;
            let (morsel, taker) = (order[place].1, usize::from(takers[place * players + tried[place]]));
            tried[place] += 1;
            worth[place + 1] = worth[place] + self.offer(floats.row(morsel), taker);
            let slack = worth[place + 1] + prices[place + 1] - demand + margin;
            if slack < needed {
                // The other takers offer still less.
                tried[place] = players;
                continue;
            }
            let (before, after) = scores[place * players..][..2 * players].split_at_mut(players);
            if self.sizes.is_some_and(|sizes| counts[taker] == sizes[taker]) {
                continue;
            }
            after.copy_from_slice(before);
            after[taker] += floats.row(morsel)[taker];
            let (mut surplus, mut can_reach) = (0.0, true);
            for (player, at) in ((place + 1) * players..).take(players).enumerate() {
                let lead = after[player] - self.targets[player];
                can_reach &= lead + goods[at] >= -errors[player];
                surplus += self.rates[player] * (lead + burdens[at]).max(0.0);
            }
            if !can_reach || slack < surplus {
                continue;
            }
            counts[taker] += 1;
            if floats.is_exact && place + 6 < morsels && seen.len() < REMEMBERED {
                let mut key: Vec<u64> = after.iter().map(|score| score.to_bits()).collect();
                key.extend(
                    counts.iter().filter(|_| self.sizes.is_some()).map(|&count| count as u64).chain([place as u64]),
                );
                work.spend(40)?;
                let bytes = 8 * key.len() + 48;
                if !seen.insert(key.into()) {
                    counts[taker] -= 1;
                    continue;
                }
                work.reserve(bytes)?;
            }
            (owners[morsel], tried[place + 1]) = (taker as u8, 0);
            place += 1;
        }
    }
}
