//! A good division of many morsels, in doubles.
//!
//! First each player gets a weight, which is less than 1 if her limit binds, and each morsel goes to the
//! highest weighted bid: the Lagrangian relaxation. Then morsels are moved and swapped at random by
//! threshold accepting (Dueck and Scheuer), to raise the surplus just above the best level so far.

use crate::settlement::arranged::{Arranged, SOLD};
use crate::settlement::lot::Random;
use crate::{Decimal, Error, Work};

/// Bids that are looked at in finding the weights.
const WEIGHING_STEPS: usize = 20_000_000;
const MAX_MOVES: usize = 8_000_000;
const MOVES_A_BID: usize = 8000;
/// Times that the threshold falls to 0.
const COOLINGS: usize = 8;
/// What a player holds past her limit helps nobody else, but it is not worthless.
const WORTH_OF_EXCESS: f64 = 0.6;

/// The last holder is the sale.
struct Annealing {
    holders: usize,
    /// By free morsel and holder. A morsel with no price has minus infinity for the sale.
    bids: Vec<f64>,
    /// By player, as parts of 1.
    claims: Vec<f64>,
    limits: Vec<f64>,
    weights: Vec<f64>,
    /// By holder, with nothing but what is kept.
    kept: Vec<f64>,
}

pub(super) fn search(arranged: &Arranged, highest: &[u8], work: &mut Work) -> Result<Vec<u8>, Error> {
    let free = arranged.free();
    let players = arranged.claims.len();
    work.reserve(free.len() * (8 * players + 64) + 16 * MAX_MOVES / COOLINGS)?;
    let all_claims: f64 = arranged.claims.iter().map(Decimal::roughly).sum();
    let bids = |&morsel: &usize| {
        let price = arranged.price(morsel).map_or(f64::NEG_INFINITY, Decimal::roughly);
        arranged.dinner.columns.iter().map(move |column| column.get(morsel).roughly()).chain([price])
    };
    let kept = arranged.held(&arranged.settled());
    let mut search = Annealing {
        holders: players + 1,
        bids: free.iter().flat_map(bids).collect(),
        claims: arranged.claims.iter().map(|claim| claim.roughly() / all_claims).collect(),
        limits: arranged
            .bounds
            .limits
            .iter()
            .map(|limit| limit.as_ref().map_or(f64::INFINITY, Decimal::roughly))
            .collect(),
        weights: vec![1.0; players + 1],
        kept: kept.iter().map(Decimal::roughly).chain([arranged.certain_proceeds().roughly()]).collect(),
    };
    let mut holders: Vec<usize> = free.iter().map(|&morsel| usize::from(highest[morsel]).min(players)).collect();
    if !free.is_empty() {
        search.weigh(&mut holders, work)?;
        search.anneal(&mut holders, work)?;
    }
    let mut owners = highest.to_vec();
    for (&morsel, holder) in free.iter().zip(holders) {
        owners[morsel] = if holder == players { SOLD } else { holder as u8 };
    }
    Ok(owners)
}

impl Annealing {
    fn bid(&self, morsel: usize, holder: usize) -> f64 {
        self.bids[morsel * self.holders + holder]
    }

    fn held(&self, holders: &[usize]) -> Vec<f64> {
        let mut held = self.kept.clone();
        holders.iter().enumerate().for_each(|(morsel, &holder)| held[holder] += self.bid(morsel, holder));
        held
    }

    /// The highest level whose surplus is not below 0. From above, each step binds one more limit.
    fn level(&self, held: &[f64]) -> f64 {
        if self.limits.iter().sum::<f64>() + held[self.claims.len()] < 0.0 {
            return f64::NEG_INFINITY;
        }
        let mut level: f64 = held.iter().sum();
        for _ in &self.claims {
            let mut pool = held[self.claims.len()];
            let mut claims = 0.0;
            for ((held, claim), limit) in held.iter().zip(&self.claims).zip(&self.limits) {
                let is_bound = held - claim * level > *limit;
                pool += if is_bound { *limit } else { *held };
                claims += if is_bound { 0.0 } else { *claim };
            }
            if claims == 0.0 || pool / claims >= level {
                break;
            }
            level = pool / claims;
        }
        level
    }

    /// Finds the weights by subgradient steps, and keeps the best division that any of them gave.
    fn weigh(&mut self, best: &mut Vec<usize>, work: &mut Work) -> Result<(), Error> {
        let players = self.claims.len();
        let rounds = (WEIGHING_STEPS / self.bids.len()).clamp(2, 1000);
        let mut highest_level = self.level(&self.held(best));
        for round in 0..rounds {
            work.spend(self.bids.len())?;
            let holders: Vec<usize> = (0..best.len()).map(|morsel| self.favourite(morsel)).collect();
            let held = self.held(&holders);
            let level = self.level(&held);
            if level > highest_level {
                (highest_level, *best) = (level, holders);
            }
            let even: f64 = held.iter().sum();
            let aim = f64::midpoint(highest_level, even);
            let size = held.iter().map(|held| held.abs()).sum::<f64>().max(f64::MIN_POSITIVE) / players as f64;
            let step = 0.3 * (1.0 - round as f64 / rounds as f64).powi(4) + 1e-4;
            for player in (0..players).filter(|&player| self.limits[player].is_finite()) {
                let excess = (held[player] - self.claims[player] * aim - self.limits[player]) / size;
                self.weights[player] = (self.weights[player] * (1.0 - step * excess.clamp(-1.0, 1.0))).clamp(1e-3, 1.0);
            }
        }
        Ok(())
    }

    /// The holder with the highest weighted bid.
    fn favourite(&self, morsel: usize) -> usize {
        let weighted = |holder: &usize| self.bid(morsel, *holder) * self.weights[*holder];
        (0..self.holders).rev().max_by(|one, other| weighted(one).total_cmp(&weighted(other))).unwrap_or(0)
    }

    /// A holder's part of the surplus at a level, and what she has past her limit.
    fn surplus(&self, holder: usize, held: f64, level: f64) -> (f64, f64) {
        let Some(claim) = self.claims.get(holder) else { return (held, 0.0) };
        let above = held - claim * level;
        (above.min(self.limits[holder]), (above - self.limits[holder]).max(0.0))
    }

    fn anneal(&self, holders: &mut [usize], work: &mut Work) -> Result<(), Error> {
        let count = holders.len();
        let moves = (MOVES_A_BID * self.bids.len()).min(MAX_MOVES) / COOLINGS;
        let typical = (0..count).map(|morsel| self.bid(morsel, holders[morsel]).abs()).sum::<f64>() / count as f64;
        let merit = |holder: usize, held: f64, level: f64| {
            let (surplus, excess) = self.surplus(holder, held, level);
            surplus + WORTH_OF_EXCESS * self.weights[holder] * excess
        };
        let mut random = Random(0);
        for cooling in 0..COOLINGS {
            let mut held = self.held(holders);
            let mut best = (self.level(&held), held.iter().sum::<f64>());
            // The changes since the best division, to be undone at the end.
            let mut changes: Vec<(u32, u8)> = Vec::new();
            let hottest = typical * [0.1, 0.03, 0.01, 0.003][cooling % 4];
            for left in (0..moves).rev() {
                work.spend(10)?;
                let morsel = random.below(count);
                let from = holders[morsel];
                let other = random.below(2 * count);
                // Half of the time it is swapped with another morsel, and otherwise only moved.
                let to = holders.get(other).copied().unwrap_or_else(|| random.below(self.holders));
                let returned = |holder: usize| if other < count { self.bid(other, holder) } else { 0.0 };
                let after = [
                    held[from] - self.bid(morsel, from) + returned(from),
                    held[to] + self.bid(morsel, to) - returned(to),
                ];
                let aim = best.0 + 1e-4 * typical;
                let gain = merit(from, after[0], aim) + merit(to, after[1], aim)
                    - merit(from, held[from], aim)
                    - merit(to, held[to], aim);
                if from == to || gain.is_nan() || gain < -hottest * left as f64 / moves as f64 {
                    continue;
                }
                (held[from], held[to], holders[morsel]) = (after[0], after[1], to);
                changes.push((morsel as u32, from as u8));
                if other < count {
                    holders[other] = from;
                    changes.push((other as u32, to as u8));
                }
                let surplus: f64 =
                    held.iter().enumerate().map(|(holder, &held)| self.surplus(holder, held, best.0).0).sum();
                if surplus >= -1e-12 * typical && (self.level(&held), held.iter().sum()) > best {
                    best = (self.level(&held), held.iter().sum());
                    changes.clear();
                }
            }
            for (morsel, holder) in changes.into_iter().rev() {
                holders[morsel as usize] = holder.into();
            }
        }
        Ok(())
    }
}
