//! The highest level if morsels could be cut: a linear program, solved by column generation (Dantzig and Wolfe).
//!
//! A small simplex finds the best mix of the whole divisions so far. Its duals are *rates*: what a unit in each player's
//! hands is worth in cash. The division by the highest bids at those rates is the next to be mixed in, and it also gives
//! a bound. Each round costs morsels × players, and it takes a few rounds for each player.

use super::rough::Rough;
use crate::{Error, Work};

/// What a unit of cash that nobody can pay costs in the level.
const PENALTY: f64 = 1e5;
/// It stands for no limit, since all the sums together are 1.
const BOUNDLESS: f64 = 8.0;
const NEGLIGIBLE: f64 = 1e-11;
/// New rates stay this near to the best so far, which spares many rounds (Wentges).
const STEADINESS: f64 = 0.7;

pub(super) struct Relaxed {
    /// By holder. Any rates from 0 to 1 give a true bound, and these gave the least.
    pub(super) rates: Vec<f64>,
    pub(super) supply: f64,
    pub(super) bound: f64,
    /// Divisions, and their parts of the best mix.
    pub(super) mix: Vec<(f64, Vec<u8>)>,
}

/// When to stop.
pub(super) struct Aim {
    /// A bound as low as this is of no further interest.
    pub(super) level: f64,
    pub(super) tolerance: f64,
    pub(super) rounds: usize,
}

pub(super) fn solve(rough: &Rough, fixed: &[u8], start: &[f64], aim: &Aim, work: &mut Work) -> Result<Relaxed, Error> {
    let mut best = Relaxed { rates: start.to_vec(), supply: f64::INFINITY, bound: f64::INFINITY, mix: Vec::new() };
    let mut divisions = Vec::new();
    let mut master = None::<Master>;
    let mut rates = start.to_vec();
    let mut is_steadied = true;
    for _ in 0..aim.rounds {
        work.spend(rough.morsels() * rates.len() / 2)?;
        let holders = rough.favourites(&rates, fixed);
        let held = rough.held(&holders);
        let supply = rough.supply(&rates, &held);
        let bound = rough.bound(&rates, supply);
        if bound < best.bound || divisions.is_empty() {
            (best.rates, best.supply, best.bound) = (rates, supply, bound);
        }
        if best.bound <= aim.level {
            return Ok(best);
        }
        let master = master.get_or_insert_with(|| Master::new(rough, &held, aim.level));
        let has_gained = master.add(&held, work)? || divisions.is_empty();
        divisions.push(holders);
        let is_near = best.bound - master.level()
            <= aim.tolerance.max(0.05 * (best.bound - aim.level).min(aim.tolerance * 100.0));
        if is_near || !has_gained && !is_steadied {
            break;
        }
        is_steadied = has_gained;
        let steadiness = if is_steadied { STEADINESS } else { 0.0 };
        let steadied =
            |(new, old): (f64, &f64)| if new >= 1.0 && *old >= 1.0 { 1.0 } else { new + steadiness * (old - new) };
        rates = master.rates(rough).into_iter().zip(&best.rates).map(steadied).collect();
    }
    let parts = master.iter().flat_map(Master::parts);
    best.mix = parts.map(|(number, part)| (part, std::mem::take(&mut divisions[number]))).collect();
    Ok(best)
}

/// The revised simplex method. A row for each player says that what she holds, less what she pays, is at least her due.
/// One says that the payments and the proceeds leave nothing owing, and the last that the parts of the mix add up to 1.
struct Master {
    /// The level from which it rises.
    base: f64,
    /// The first division. The others are differences from it, which keeps the numbers small.
    first: Vec<f64>,
    /// Each variable's gain, and its column. The first is the rise of the level, the second the cash that is missing, and
    /// the divisions come last.
    columns: Vec<(f64, Vec<f64>)>,
    first_division: usize,
    /// By row: its variable, that variable's value, and the row of the basis's inverse.
    basis: Vec<usize>,
    values: Vec<f64>,
    inverse: Vec<Vec<f64>>,
}

const RISE: usize = 0;
const MISSING: usize = 1;

impl Master {
    fn new(rough: &Rough, first: &[f64], level: f64) -> Self {
        let players = rough.players;
        let (cash_row, rows) = (players, players + 2);
        let base = if level.is_finite() {
            level
        } else {
            -2.0 / rough.claims.iter().fold(1.0, |least, claim| claim.min(least))
        };
        // Whoever stands at her floor does not rise with the level. But somebody must, or it would rise for ever.
        let height = |player: usize| rough.floors[player] / rough.claims[player];
        let lowest = (0..players).map(height).fold(f64::INFINITY, f64::min);
        let rises = |player: usize| height(player) <= base.max(lowest);
        let column = |entries: &[(usize, f64)]| {
            let mut column = vec![0.0; rows];
            for &(row, entry) in entries {
                column[row] = entry;
            }
            column
        };
        let claims: Vec<(usize, f64)> =
            (0..players).filter(|&player| rises(player)).map(|player| (player, -rough.claims[player])).collect();
        let mut columns =
            vec![(1.0, column(&claims)), (-PENALTY, column(&[(cash_row, 1.0)])), (0.0, column(&[(cash_row, -1.0)]))];

        // Each pays her limit and has an excess, or else pays less than her limit and has none.
        let (mut basis, mut values, mut inverse) = (Vec::new(), Vec::new(), Vec::new());
        let (mut spare, mut spare_row) = (first[players], column(&[(cash_row, -1.0)]));
        for player in 0..players {
            let limit = rough.limits[player].min(BOUNDLESS + base.abs());
            let due = if rises(player) { rough.claims[player] * base } else { rough.floors[player] };
            let excess = first[player] - due - limit;
            columns.extend([(0.0, column(&[(player, -1.0)])), (0.0, column(&[(player, 1.0), (cash_row, -1.0)]))]);
            basis.push(columns.len() - if excess >= 0.0 { 2 } else { 1 });
            values.push(excess.abs());
            inverse.push(column(&[(player, if excess >= 0.0 { -1.0 } else { 1.0 })]));
            spare += limit + excess.min(0.0);
            spare_row[player] = if excess >= 0.0 { 0.0 } else { -1.0 };
        }
        basis.extend([if spare >= 0.0 { 2 } else { MISSING }, columns.len()]);
        values.extend([spare.abs(), 1.0]);
        let sign = if spare >= 0.0 { 1.0 } else { -1.0 };
        inverse.extend([spare_row.iter().map(|entry| sign * entry).collect(), column(&[(rows - 1, 1.0)])]);
        Self { base, first: first.to_vec(), first_division: columns.len(), columns, basis, values, inverse }
    }

    /// Mixes a division in as far as that helps, and says whether anything changed.
    fn add(&mut self, held: &[f64], work: &mut Work) -> Result<bool, Error> {
        self.columns.push((0.0, held.iter().zip(&self.first).map(|(held, first)| held - first).chain([1.0]).collect()));
        let rows = self.basis.len();
        // The cap ends any cycling.
        for pivots in 0..8 * rows {
            work.spend(rows * (rows + self.columns.len()) / 2)?;
            let duals = self.duals();
            let gains = self.columns.iter().map(|(gain, column)| gain - dot(&duals, column)).enumerate();
            let (entering, gain) = gains.fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best });
            if gain <= NEGLIGIBLE * duals[rows - 2].abs().max(1.0) || !self.pivot(entering) {
                return Ok(pivots > 0);
            }
        }
        Ok(true)
    }

    fn pivot(&mut self, entering: usize) -> bool {
        let changes: Vec<f64> = self.inverse.iter().map(|row| dot(row, &self.columns[entering].1)).collect();
        let step = |&row: &usize| self.values[row].max(0.0) / changes[row];
        let falling = (0..changes.len()).filter(|&row| changes[row] > NEGLIGIBLE);
        let Some(leaving) = falling.min_by(|one, other| step(one).total_cmp(&step(other))) else { return false };
        let step = step(&leaving);
        let pivot_row: Vec<f64> = self.inverse[leaving].iter().map(|entry| entry / changes[leaving]).collect();
        for ((value, row), change) in self.values.iter_mut().zip(&mut self.inverse).zip(changes) {
            *value -= step * change;
            row.iter_mut().zip(&pivot_row).for_each(|(entry, pivot)| *entry -= change * pivot);
        }
        (self.basis[leaving], self.values[leaving], self.inverse[leaving]) = (entering, step, pivot_row);
        true
    }

    fn duals(&self) -> Vec<f64> {
        let mut duals = vec![0.0; self.basis.len()];
        for (&variable, row) in self.basis.iter().zip(&self.inverse).filter(|(variable, _)| **variable <= MISSING) {
            duals.iter_mut().zip(row).for_each(|(dual, entry)| *dual += self.columns[variable].0 * entry);
        }
        duals
    }

    fn value(&self, variable: usize) -> f64 {
        self.basis.iter().position(|&basic| basic == variable).map_or(0.0, |row| self.values[row])
    }

    fn level(&self) -> f64 {
        self.base + self.value(RISE) - PENALTY * self.value(MISSING)
    }

    /// By holder. Whoever has no limit turns all that she holds into cash, as the sale does.
    fn rates(&self, rough: &Rough) -> Vec<f64> {
        let duals = self.duals();
        let rate = |player: usize| {
            let rate = duals[player] / duals[rough.players];
            if rough.limits[player] < BOUNDLESS && rate < 1.0 - NEGLIGIBLE { rate.max(0.0) } else { 1.0 }
        };
        (0..rough.players).map(rate).chain([1.0]).collect()
    }

    /// The divisions of the mix by their numbers, with their parts.
    fn parts(&self) -> impl Iterator<Item = (usize, f64)> {
        let numbers = self.basis.iter().map(|variable| variable.checked_sub(self.first_division));
        numbers
            .zip(&self.values)
            .filter_map(|(number, &part)| Some((number?, part)))
            .filter(|(_, part)| *part > NEGLIGIBLE)
    }
}

fn dot(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(one, other)| one * other).sum()
}
