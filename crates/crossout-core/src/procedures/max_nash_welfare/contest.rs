//! The morsels that could change hands in a better outcome, and a bound on what they can still bring. Each such morsel,
//! with the players who could take it, is a **lot**.
//!
//! The bound is a Lagrangian relaxation. Each lot gets a price, and each player shops alone among the lots that are left,
//! as if nobody else wanted them. Her best surplus from each score is a knapsack problem, kept in a table. Any prices give
//! a true bound; those at which each lot finds just one buyer give a tight one.

use super::market::Market;
use crate::{Error, Work};

/// A morsel that two or more could take.
pub(super) struct Lot {
    pub(super) morsel: usize,
    pub(super) takers: Vec<usize>,
}

pub(super) struct Contest<'a> {
    pub(super) market: &'a Market,
    /// The dearest first.
    pub(super) lots: Vec<Lot>,
    /// By morsel, whoever offers the most. That is final for all but the lots.
    pub(super) owners: Vec<u8>,
    /// By player, her score without the lots.
    pub(super) start: Vec<f64>,
    pub(super) shoppers: Vec<Shopper>,
}

pub(super) struct Shopper {
    /// The lots that she could take.
    lots: Vec<usize>,
    start: f64,
    /// Scores are taken in buckets of this size. Past the last they are too high to be of use.
    bucket: f64,
    buckets: usize,
    /// For each number of her lots that are past, and each bucket: the best surplus still to be had.
    table: Vec<f64>,
}

impl Shopper {
    #[inline]
    #[expect(clippy::cast_sign_loss, reason = "a score never falls")]
    fn bucket_of(&self, gain: f64) -> usize {
        (gain / self.bucket) as usize
    }

    #[inline]
    pub(super) fn best(&self, past: usize, score: f64) -> f64 {
        let bucket = self.bucket_of(score - self.start);
        if bucket < self.buckets { self.table[past * self.buckets + bucket] } else { f64::NEG_INFINITY }
    }

    /// The nearest and the furthest that a morsel's worth can move a score, in buckets.
    fn jumps(&self, worth: f64, is_exact: bool) -> [usize; 2] {
        let blur = if is_exact { 0.0 } else { 1e-6 * self.bucket };
        let is_whole = is_exact && worth % self.bucket == 0.0;
        [self.bucket_of((worth - blur).max(0.0)), self.bucket_of(worth + blur).saturating_add(usize::from(!is_whole))]
    }
}

impl<'a> Contest<'a> {
    /// For outcomes within `gap` of the market's bound, with tables of about `size` entries in all.
    pub(super) fn new(market: &'a Market, gap: f64, size: usize, work: &mut Work) -> Result<Self, Error> {
        let floats = &market.floats;
        work.spend(3 * floats.len() * floats.players)?;
        let mut lots = Vec::new();
        let mut owners = Vec::new();
        let mut start = market.base.clone();
        for (morsel, row) in floats.rows().enumerate() {
            let price = market.price(morsel);
            let offer = |player: usize| market.rates[player] * row[player];
            let mut takers: Vec<usize> =
                (0..floats.players).filter(|&player| row[player] > 0.0 && offer(player) >= price - gap).collect();
            takers.sort_by(|&one, &other| offer(other).total_cmp(&offer(one)));
            owners.push(takers[0] as u8);
            if let [only] = takers[..] {
                start[only] += row[only];
            } else {
                work.reserve(100 + 24 * takers.len())?;
                lots.push((price, Lot { morsel, takers }));
            }
        }
        lots.sort_by(|one, other| other.0.total_cmp(&one.0));
        let lots: Vec<Lot> = lots.into_iter().map(|(_, lot)| lot).collect();

        let most_buckets =
            (size / (lots.iter().map(|lot| lot.takers.len()).sum::<usize>() + floats.players)).clamp(8, 1 << 16);
        let mut shoppers = Vec::new();
        for (player, &start) in start.iter().enumerate() {
            let own: Vec<usize> = (0..lots.len()).filter(|&lot| lots[lot].takers.contains(&player)).collect();
            let all: f64 = own.iter().map(|&lot| floats.row(lots[lot].morsel)[player]).sum();
            // Past this score her shortfall alone is more than the gap.
            let ideal = market.ideal(player);
            let mut reach = 1e-9_f64;
            while market.surplus(player, ideal) - market.surplus(player, ideal * (1.0 + reach)) <= gap && reach < 1e300
            {
                reach *= 1.2;
            }
            let range = all.min(ideal * (1.0 + reach) - start).max(0.0) * (1.0 + 1e-9);
            let bucket = range / most_buckets as f64;
            // Doubles lose a gain that is tiny beside the score.
            let bucket =
                if floats.is_exact { bucket.ceil().max(1.0) } else { bucket.max(1e-5 * start).max(f64::MIN_POSITIVE) };
            let mut shopper = Shopper { lots: own, start, bucket, buckets: 0, table: Vec::new() };
            shopper.buckets = shopper.bucket_of(range) + if floats.is_exact { 1 } else { 2 };
            work.reserve(8 * shopper.buckets * (shopper.lots.len() + 1))?;
            work.spend(shopper.buckets * (shopper.lots.len() + 4))?;
            shopper.table = vec![0.0; shopper.buckets * (shopper.lots.len() + 1)];
            for (index, last) in shopper.table[shopper.lots.len() * shopper.buckets..].iter_mut().enumerate() {
                let low = start + index as f64 * bucket;
                let [low, high] = if floats.is_exact {
                    [low, low + bucket - 1.0]
                } else {
                    [low - 1e-6 * bucket, low + 1.000_001 * bucket]
                };
                *last = market.surplus(player, ideal.clamp(low, high));
            }
            shoppers.push(shopper);
        }
        Ok(Self { market, lots, owners, start, shoppers })
    }

    /// Halfway between a lot's two best offers, so that both taking and leaving it cost something.
    pub(super) fn opening_price(&self, lot: &Lot) -> f64 {
        lot.takers[..2]
            .iter()
            .map(|&player| self.market.rates[player] * self.market.floats.row(lot.morsel)[player])
            .sum::<f64>()
            / 2.0
    }

    /// Fills the tables for these prices of the lots, and gives the bound.
    pub(super) fn shop(&mut self, prices: &[f64], work: &mut Work) -> Result<f64, Error> {
        let mut bound: f64 = prices.iter().sum();
        for (player, shopper) in self.shoppers.iter_mut().enumerate() {
            work.spend(shopper.table.len() / 5 + 8 * shopper.lots.len())?;
            let rate = self.market.rates[player];
            let buckets = shopper.buckets;
            for (past, &lot) in shopper.lots.iter().enumerate().rev() {
                let worth = self.market.floats.row(self.lots[lot].morsel)[player];
                let gain = rate * worth - prices[lot];
                let [near, far] = shopper.jumps(worth, self.market.floats.is_exact);
                let (row, next) = shopper.table[past * buckets..][..2 * buckets].split_at_mut(buckets);
                row.copy_from_slice(next);
                for jump in near..=far.min(buckets - 1) {
                    for (best, &then) in row.iter_mut().zip(&next[jump..]) {
                        *best = if then + gain > *best { then + gain } else { *best };
                    }
                }
            }
            bound += rate * shopper.start + shopper.best(0, shopper.start);
        }
        Ok(bound)
    }

    /// By lot, how many would buy it, less one: the direction in which its price lowers the bound.
    pub(super) fn excess_demand(&self) -> Vec<f64> {
        let mut excess = vec![-1.0; self.lots.len()];
        for (player, shopper) in self.shoppers.iter().enumerate() {
            let mut bucket = 0;
            for (past, &lot) in shopper.lots.iter().enumerate() {
                let (row, next) =
                    shopper.table[past * shopper.buckets..][..2 * shopper.buckets].split_at(shopper.buckets);
                if row[bucket] > next[bucket] {
                    let [near, far] = shopper
                        .jumps(self.market.floats.row(self.lots[lot].morsel)[player], self.market.floats.is_exact);
                    let landings = bucket + near..=bucket.saturating_add(far).min(shopper.buckets - 1);
                    bucket = landings.max_by(|&one, &other| next[one].total_cmp(&next[other])).unwrap_or(bucket);
                    excess[lot] += 1.0;
                }
            }
        }
        excess
    }
}
