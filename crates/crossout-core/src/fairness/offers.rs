//! Prices that bound what the players can reach together: a Lagrangian relaxation, tightened by the subgradient
//! method (Held, Wolfe and Crowder, 1974).
//!
//! Each player has a **rate** for a point of her score. If the sizes of the bundles are fixed, she also has a
//! **premium** for a place in hers. Her **offer** for a morsel is her rate times its utility, plus her premium. At any
//! rates above 0, an outcome that reaches the targets has offers that add up to at least the **demand**: what the
//! targets and the places are worth. So the best offers must add up to that too, and what they leave over is the
//! **slack**. Less slack prunes more, but any rates are sound. A round costs O(players × morsels).

use crate::number::floats::{Floats, best_by};
use crate::{Error, Work};

/// Offers that all the rounds may look at together.
const OFFERS_IN_ALL: usize = 2_000_000;
const MIN_ROUNDS: usize = 8;
const ROUNDS_PER_MORSEL: usize = 30;
const MAX_ROUNDS: usize = 600;
/// The steps shrink evenly in proportion, from the first to this part of it.
const FIRST_STEP: f64 = 0.5;
const LAST_STEP_PART: f64 = 0.002;
/// A rate stays above this part of where it began, so that nobody's score comes to count for nothing.
const MIN_RATE_PART: f64 = 1e-4;
/// A premium moves as if a bundle were off its size by no more than this.
const MAX_SIZE_ERROR: f64 = 2.0;

/// What each player is to reach.
pub(super) struct Targets<'a> {
    /// By player.
    pub(super) scores: Vec<f64>,
    /// By player, how many morsels she must have, if that is fixed.
    pub(super) sizes: Option<&'a [usize]>,
}

#[derive(Clone)]
pub(super) struct Offers {
    /// By player.
    pub(super) rates: Vec<f64>,
    premiums: Vec<f64>,
}

/// What comes of giving each morsel to its best offer.
struct Auction {
    scores: Vec<f64>,
    sizes: Vec<f64>,
    slack: f64,
}

impl Offers {
    /// Those with the least slack that some rounds find.
    pub(super) fn tightest(floats: &Floats, targets: &Targets, work: &mut Work) -> Result<Self, Error> {
        // At first each player's utilities are worth 1 in all.
        let first_rate = |player: usize| {
            let size: f64 = floats.column(player).map(f64::abs).sum();
            if size > 0.0 { 1.0 / size } else { 1.0 }
        };
        let first_rates: Vec<f64> = (0..floats.players).map(first_rate).collect();
        let mut offers = Self { rates: first_rates.clone(), premiums: vec![0.0; floats.players] };
        let mut tightest = offers.clone();
        let mut least_slack = f64::INFINITY;

        let useful_rounds = (ROUNDS_PER_MORSEL * floats.len().max(1)).min(MAX_ROUNDS);
        let rounds = (OFFERS_IN_ALL / (floats.players * floats.len()).max(1)).clamp(MIN_ROUNDS, useful_rounds);
        for round in 0..rounds {
            work.spend(floats.players * (floats.len() + 8))?;
            let auction = offers.auction(floats, targets);
            if auction.slack < least_slack {
                least_slack = auction.slack;
                tightest = offers.clone();
            }
            let step = FIRST_STEP * LAST_STEP_PART.powf(round as f64 / rounds as f64);
            offers.move_rates(&auction, targets, &first_rates, step);
            offers.move_premiums(&auction, targets, floats.len(), step);
            offers.rescale(&first_rates);
        }
        Ok(tightest)
    }

    /// This player's, for the morsel that has these utilities.
    pub(super) fn of(&self, player: usize, utilities: &[f64]) -> f64 {
        self.rates[player] * utilities[player] + self.premiums[player]
    }

    pub(super) fn demand(&self, targets: &Targets) -> f64 {
        let places = |player: usize| targets.sizes.map_or(0.0, |sizes| self.premiums[player] * sizes[player] as f64);
        (0..self.rates.len()).map(|player| self.rates[player] * targets.scores[player] + places(player)).sum()
    }

    fn auction(&self, floats: &Floats, targets: &Targets) -> Auction {
        let zeros = vec![0.0; floats.players];
        let mut auction = Auction { scores: zeros.clone(), sizes: zeros, slack: -self.demand(targets) };
        for utilities in floats.rows() {
            let taker = best_by(0..floats.players, |&player| self.of(player, utilities)).unwrap_or(0);
            auction.scores[taker] += utilities[taker];
            auction.sizes[taker] += 1.0;
            auction.slack += self.of(taker, utilities);
        }
        auction
    }

    /// Whoever got more than her target will offer less, and whoever got less, more.
    fn move_rates(&mut self, auction: &Auction, targets: &Targets, first_rates: &[f64], step: f64) {
        let surplus = |player: usize| (auction.scores[player] - targets.scores[player]) * first_rates[player];
        let largest = (0..self.rates.len()).map(|player| surplus(player).abs()).fold(f64::MIN_POSITIVE, f64::max);
        for (player, rate) in self.rates.iter_mut().enumerate() {
            let moved = *rate * (-step * surplus(player) / largest).exp();
            *rate = moved.max(MIN_RATE_PART * first_rates[player]);
        }
    }

    /// The same for whoever got too many morsels, or too few. An offer is about 1 / `morsels`, and so is a step.
    fn move_premiums(&mut self, auction: &Auction, targets: &Targets, morsels: usize, step: f64) {
        for (player, &size) in targets.sizes.into_iter().flatten().enumerate() {
            let too_many = (auction.sizes[player] - size as f64).clamp(-MAX_SIZE_ERROR, MAX_SIZE_ERROR);
            self.premiums[player] -= step * too_many / (4 * morsels.max(1)) as f64;
        }
    }

    /// Only the ratios of the prices matter, and slack is comparable only at one scale.
    fn rescale(&mut self, first_rates: &[f64]) {
        let growths = self.rates.iter().zip(first_rates).map(|(rate, first)| rate / first);
        let mean_growth = growths.sum::<f64>() / first_rates.len() as f64;
        for price in self.rates.iter_mut().chain(&mut self.premiums) {
            *price /= mean_growth;
        }
    }
}
