//! The proof that an outcome is best, by iterative broadening: wider and wider passes of the beam, each with a better
//! outcome to beat, until one drops no state that could have won.
//!
//! Doubles only rule out branches, with a margin. Outcomes are compared exactly.

use super::beam::{Pass, Symmetry};
use super::contest::{Contest, Lot};
use super::local;
use super::market::Market;
use super::targets::{self, Targets};
use super::welfare::Welfare;
use crate::number::column::Column;
use crate::{Decimal, Error, Work};

pub(super) struct Proof<'a> {
    pub(super) market: Market,
    pub(super) welfare: Welfare,
    /// The market's players and morsels, exactly, and what each player has already.
    pub(super) columns: Vec<&'a Column>,
    pub(super) morsels: Vec<usize>,
    pub(super) base: Vec<Decimal>,
    /// Steps for one exact addition.
    pub(super) steps: usize,
    /// The best outcome so far.
    pub(super) owners: Vec<u8>,
}

impl Proof<'_> {
    /// Ends when `owners` is proved best.
    pub(super) fn prove(&mut self, work: &mut Work) -> Result<(), Error> {
        let margin = self.market.margin();
        let bound = self.market.bound();
        let mut prices = vec![f64::NAN; self.morsels.len()];
        let mut width = 8;
        loop {
            let scores = self.market.scores(&self.owners);
            let floor = match targets::find(&self.market, &self.welfare, &scores, work)? {
                Targets::None => return Ok(()),
                Targets::From(least) => least,
                Targets::TooMany => self.market.value(&scores),
            } - margin;
            if work.scope(|work| self.pass(bound - floor + margin, floor, &mut prices, width, work))? {
                return Ok(());
            }
            width *= 3;
        }
    }

    /// Whether the pass was a proof. `known` keeps the morsels' prices from one pass to the next.
    fn pass(&mut self, gap: f64, floor: f64, known: &mut [f64], width: usize, work: &mut Work) -> Result<bool, Error> {
        let market = &self.market;
        let mut contest = Contest::new(market, gap, (width * 2000).min(1 << 21), work)?;
        let Some(prices) = haggle(&mut contest, floor, known, width, work)? else { return Ok(true) };
        let pass = Pass::run(&contest, &prices, &self.symmetry(&contest), floor, width, work)?;

        let margin = market.margin();
        let top = pass.values.iter().copied().fold(floor, f64::max);
        let mut best = self.scores(&self.owners, work)?;
        let mut has_changed = false;
        for state in (0..pass.values.len()).filter(|&state| pass.values[state] >= top - margin) {
            let owners = pass.owners(&contest, state);
            let scores = self.scores(&owners, work)?;
            if scores.iter().all(|score| score.sign().is_gt()) && self.welfare.compare(&scores, &best, work)?.is_gt() {
                (self.owners, best, has_changed) = (owners, scores, true);
            }
        }
        let is_proof = pass.dropped < top - margin;
        if has_changed && !is_proof {
            let mut polished = self.owners.clone();
            local::polish(market, &mut polished, work)?;
            if self.welfare.compare(&self.scores(&polished, work)?, &best, work)?.is_gt() {
                self.owners = polished;
            }
        }
        Ok(is_proof)
    }

    fn scores(&self, owners: &[u8], work: &mut Work) -> Result<Vec<Decimal>, Error> {
        work.spend(3 * owners.len() * self.steps)?;
        let mut scores = self.base.clone();
        for (&morsel, &owner) in self.morsels.iter().zip(owners) {
            scores[usize::from(owner)] += &self.columns[usize::from(owner)].get(morsel);
        }
        Ok(scores)
    }

    fn symmetry(&self, contest: &Contest) -> Symmetry {
        let are_twins = |one: usize, other: usize| {
            self.welfare.are_equal(one, other)
                && self.base[one] == self.base[other]
                && self.market.floats.rows().all(|row| row[one].to_bits() == row[other].to_bits())
                && self.morsels.iter().all(|&morsel| self.columns[one].get(morsel) == self.columns[other].get(morsel))
        };
        let twins =
            (0..self.columns.len()).map(|player| (0..player).filter(|&earlier| are_twins(earlier, player)).collect());
        let morsel = |place: usize| self.morsels[contest.lots[place].morsel] as u32;
        let repeats = |place: usize| {
            place > 0 && self.columns.iter().all(|column| column.compare(morsel(place - 1), morsel(place)).is_eq())
        };
        Symmetry { twins: twins.collect(), repeats: (0..contest.lots.len()).map(repeats).collect() }
    }
}

/// Moves the lots' prices to lower the bound, by Polyak's subgradient steps, and leaves the tables
/// filled for the best. `None` if the bound falls below `floor`.
fn haggle(
    contest: &mut Contest,
    floor: f64,
    known: &mut [f64],
    width: usize,
    work: &mut Work,
) -> Result<Option<Vec<f64>>, Error> {
    let opening = |lot: &Lot| {
        Some(known[lot.morsel]).filter(|price| !price.is_nan()).unwrap_or_else(|| contest.opening_price(lot))
    };
    let mut prices: Vec<f64> = contest.lots.iter().map(opening).collect();
    let (mut best, mut boldness, mut heading) = ((f64::INFINITY, prices.clone()), 0.5, vec![0.0; prices.len()]);
    for _ in 0..=(width / 4).min(60) {
        let bound = contest.shop(&prices, work)?;
        if bound < floor {
            return Ok(None);
        }
        if bound < best.0 {
            (best, boldness) = ((bound, prices.clone()), (1.1_f64 * boldness).min(1.0));
        } else {
            boldness *= 0.85;
        }
        for (heading, excess) in heading.iter_mut().zip(contest.excess_demand()) {
            *heading = 0.6 * *heading + excess;
        }
        let length: f64 = heading.iter().map(|part| part * part).sum();
        if length == 0.0 {
            break;
        }
        prices
            .iter_mut()
            .zip(&heading)
            .for_each(|(price, part)| *price += boldness * (bound - floor).min(1.0) / length * part);
    }
    contest.shop(&best.1, work)?;
    for (lot, &price) in contest.lots.iter().zip(&best.1) {
        known[lot.morsel] = price;
    }
    Ok(Some(best.1))
}
