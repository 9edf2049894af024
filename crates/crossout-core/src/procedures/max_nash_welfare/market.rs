//! The rates at which the market would clear if morsels could be cut (Eisenberg and Gale).
//!
//! At any rates r, a morsel's price is its largest r·u. The logarithm of the welfare is then a
//! constant, less what each morsel loses against its price, less each player's shortfall of
//! w·ln s − r·s from its peak. That constant is an upper bound, and the best rates make it least.

use crate::number::floats::Floats;
use crate::{Error, Work};

/// Players who can all be served, and morsels that some of them want.
pub(super) struct Market {
    pub(super) floats: Floats,
    /// By player, her worth of what she has already.
    pub(super) base: Vec<f64>,
    pub(super) weights: Vec<f64>,
    pub(super) rates: Vec<f64>,
    /// Rates and a temperature at which morsels that are nearly tied are still shared.
    soft: (Vec<f64>, f64),
}

/// A smoothed bound, and its derivatives by the rates' relative changes.
struct Slope {
    bound: f64,
    gradient: Vec<f64>,
    hessian: Vec<Vec<f64>>,
}

impl Market {
    /// Newton's method on the bound, whose maxima are softened less and less.
    pub(super) fn new(floats: Floats, base: Vec<f64>, weights: Vec<f64>, work: &mut Work) -> Result<Self, Error> {
        let players = floats.players;
        let rates: Vec<f64> = (0..players)
            .map(|player| weights[player] / (base[player] + floats.column(player).sum::<f64>() / players as f64))
            .collect();
        let mean_price = players as f64 / floats.len().max(1) as f64;
        let mut market = Self { soft: (rates.clone(), mean_price), floats, base, weights, rates };
        let stages = if market.floats.len() * players > 100_000 { 5 } else { 12 };
        let mut best = (market.bound(), market.rates.clone());
        for stage in 0..stages {
            let heat = 0.3 * mean_price * 0.2_f64.powi(stage);
            market.settle(heat, work)?;
            if stage <= 3 {
                market.soft = (market.rates.clone(), heat);
            }
            if market.bound() < best.0 {
                best = (market.bound(), market.rates.clone());
            }
        }
        market.rates = best.1;
        Ok(market)
    }

    fn settle(&mut self, heat: f64, work: &mut Work) -> Result<(), Error> {
        let players = self.rates.len();
        // Scores are whole, which matters once a unit is worth more than the softening.
        let is_whole =
            |player: usize| self.floats.is_exact && heat < 0.3 * self.rates[player].powi(2) / self.weights[player];
        let whole: Vec<bool> = (0..players).map(is_whole).collect();
        let mut slope = self.slope(&self.rates, heat, &whole, work)?;
        for _ in 0..15 {
            let step = solve(slope.hessian, &slope.gradient);
            let promise: f64 = step.iter().zip(&slope.gradient).map(|(step, gradient)| step * gradient).sum();
            if promise.is_nan() || promise < 1e-3 * heat {
                break;
            }
            let mut length = (0.5 / step.iter().fold(0.0, |most: f64, step| most.max(step.abs()))).min(1.0);
            let mut tries = 0..14;
            slope = loop {
                let rates: Vec<f64> =
                    self.rates.iter().zip(&step).map(|(rate, step)| rate * (1.0 - length * step)).collect();
                let next = self.slope(&rates, heat, &whole, work)?;
                if next.bound < slope.bound - 0.05 * length * promise {
                    self.rates = rates;
                    break next;
                }
                if tries.next().is_none() {
                    return Ok(());
                }
                length *= 0.3;
            };
        }
        Ok(())
    }

    fn slope(&self, rates: &[f64], heat: f64, whole: &[bool], work: &mut Work) -> Result<Slope, Error> {
        let players = rates.len();
        let mut slope = Slope { bound: 0.0, gradient: vec![0.0; players], hessian: vec![vec![0.0; players]; players] };
        let mut buyers = Vec::with_capacity(players);
        for row in self.floats.rows() {
            slope.bound += share(row, rates, heat, &mut buyers);
            work.spend(players / 2 + buyers.len() * (3 + buyers.len() / 3))?;
            for &(player, offer, part) in &buyers {
                slope.gradient[player] += part * offer;
                if buyers.len() > 1 {
                    slope.hessian[player][player] += part * offer * offer / heat;
                    for &(other, theirs, their_part) in &buyers {
                        slope.hessian[player][other] -= part * offer * their_part * theirs / heat;
                    }
                }
            }
        }
        for (player, (&rate, &weight)) in rates.iter().zip(&self.weights).enumerate() {
            let mut peak = weight * ((weight / rate).ln() - 1.0);
            let mut spent = weight;
            let mut curvature = weight;
            if whole[player] {
                let scores =
                    [-3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0].map(|off| (weight / rate).floor().max(1.0) + off);
                let values = scores.map(|score| weight * score.max(0.0).ln() - rate * score);
                let top = values.into_iter().fold(f64::NEG_INFINITY, f64::max);
                let parts = values.map(|value| ((value - top) / heat).exp());
                let all: f64 = parts.iter().sum();
                let mean = |of: &dyn Fn(f64) -> f64| {
                    scores.iter().zip(parts).map(|(&score, part)| part * of(rate * score)).sum::<f64>() / all
                };
                (peak, spent) = (top + heat * all.ln(), mean(&|cost| cost));
                curvature = mean(&|cost| (cost - spent).powi(2)) / heat + 0.1 * weight;
            }
            slope.bound += peak + rate * self.base[player];
            slope.gradient[player] += rate * self.base[player] - spent;
            slope.hessian[player][player] += curvature;
        }
        Ok(slope)
    }

    /// Each player's part of a morsel, were it cut.
    pub(super) fn parts(&self, morsel: usize, buyers: &mut Vec<(usize, f64, f64)>) {
        share(self.floats.row(morsel), &self.soft.0, self.soft.1, buyers);
    }

    pub(super) fn price(&self, morsel: usize) -> f64 {
        self.floats.row(morsel).iter().zip(&self.rates).fold(0.0, |price, (worth, rate)| price.max(worth * rate))
    }

    /// w·ln s − r·s.
    pub(super) fn surplus(&self, player: usize, score: f64) -> f64 {
        self.weights[player] * score.ln() - self.rates[player] * score
    }

    /// The score at which her surplus peaks.
    pub(super) fn ideal(&self, player: usize) -> f64 {
        let ideal = self.weights[player] / self.rates[player];
        let below = ideal.floor().max(1.0);
        match () {
            () if !self.floats.is_exact => ideal,
            () if self.surplus(player, below) >= self.surplus(player, below + 1.0) => below,
            () => below + 1.0,
        }
    }

    /// The most that all the scores can be worth at these rates.
    pub(super) fn supply(&self) -> f64 {
        let owned: f64 = self.base.iter().zip(&self.rates).map(|(base, rate)| base * rate).sum();
        (0..self.floats.len()).map(|morsel| self.price(morsel)).sum::<f64>() + owned
    }

    pub(super) fn bound(&self) -> f64 {
        self.supply() + (0..self.rates.len()).map(|player| self.surplus(player, self.ideal(player))).sum::<f64>()
    }

    pub(super) fn scores(&self, owners: &[u8]) -> Vec<f64> {
        self.floats.scores(owners).iter().zip(&self.base).map(|(score, base)| score + base).collect()
    }

    /// The logarithm of the welfare.
    pub(super) fn value(&self, scores: &[f64]) -> f64 {
        scores.iter().zip(&self.weights).map(|(score, weight)| weight * score.ln()).sum()
    }

    /// Well above the rounding error of a bound or a value.
    pub(super) fn margin(&self) -> f64 {
        let sizes: f64 = self
            .rates
            .iter()
            .zip(&self.weights)
            .map(|(rate, weight)| weight * ((weight / rate).ln().abs() + 2.0))
            .sum();
        2e-15 * (sizes * 30.0 + (self.floats.len() as f64) * (self.supply() + self.rates.len() as f64))
    }
}

/// A morsel's softened price, and those who would buy of it: each with her offer and her part.
fn share(row: &[f64], rates: &[f64], heat: f64, buyers: &mut Vec<(usize, f64, f64)>) -> f64 {
    let offers = row.iter().zip(rates).map(|(worth, rate)| worth * rate);
    let price = offers.clone().fold(0.0, f64::max);
    buyers.clear();
    let near = offers.enumerate().filter(|&(player, offer)| offer >= price - 20.0 * heat && row[player] > 0.0);
    buyers.extend(near.map(|(player, offer)| (player, offer, 1.0)));
    if buyers.len() <= 1 {
        return price;
    }
    for buyer in &mut *buyers {
        buyer.2 = ((buyer.1 - price) / heat).exp();
    }
    let all: f64 = buyers.iter().map(|buyer| buyer.2).sum();
    for buyer in &mut *buyers {
        buyer.2 /= all;
    }
    price + heat * all.ln()
}

/// Gaussian elimination, which a positive definite matrix needs no pivots for.
fn solve(mut matrix: Vec<Vec<f64>>, right: &[f64]) -> Vec<f64> {
    let mut right = right.to_vec();
    for pivot in 0..right.len() {
        let row = matrix[pivot].clone();
        let own = right[pivot];
        for other in (0..right.len()).filter(|&other| other != pivot) {
            let factor = matrix[other][pivot] / row[pivot];
            matrix[other].iter_mut().zip(&row).for_each(|(entry, above)| *entry -= factor * above);
            right[other] -= factor * own;
        }
    }
    right.iter().enumerate().map(|(player, value)| value / matrix[player][player]).collect()
}
