//! The problem in doubles, in which the search works. Its sums are scaled to about 1.

use crate::Decimal;
use crate::settlement::arranged::Arranged;

/// In place of a holder, for a morsel that anyone may still get.
pub(super) const OPEN: u8 = u8::MAX;

/// Morsels here are the free ones. The holders are the players, and last the sale.
pub(super) struct Rough {
    pub(super) players: usize,
    /// By morsel and holder. A morsel with no price has minus infinity for the sale.
    bids: Vec<f64>,
    /// By holder, what is certain.
    pub(super) kept: Vec<f64>,
    /// By player, as parts of 1.
    pub(super) claims: Vec<f64>,
    /// Infinite if she has none.
    pub(super) limits: Vec<f64>,
    /// Minus infinity if she has none.
    pub(super) floors: Vec<f64>,
    /// What 1 stands for.
    pub(super) scale: f64,
}

impl Rough {
    pub(super) fn new(arranged: &Arranged, free: &[usize]) -> Self {
        let row = |&morsel: &usize| {
            let price = arranged.price(morsel).map_or(f64::NEG_INFINITY, Decimal::roughly);
            arranged.dinner.columns.iter().map(move |column| column.get(morsel).roughly()).chain([price])
        };
        let players = arranged.claims.len();
        let mut bids: Vec<f64> = free.iter().flat_map(row).collect();
        let certain = arranged.held(&arranged.settled()).into_iter().chain([arranged.certain_proceeds()]);
        let mut kept: Vec<f64> = certain.map(|sum| sum.roughly()).collect();
        let size = |row: &[f64]| row.iter().filter(|bid| bid.is_finite()).fold(0.0, |most, bid| bid.abs().max(most));
        let whole = bids.chunks(players + 1).map(size).chain(kept.iter().map(|sum| sum.abs())).sum::<f64>();
        let scale = if whole > 0.0 { whole } else { 1.0 };
        bids.iter_mut().chain(&mut kept).for_each(|sum| *sum /= scale);
        let scaled = |sums: &[Option<Decimal>], otherwise: f64| {
            sums.iter().map(|sum| sum.as_ref().map_or(otherwise, |sum| sum.roughly() / scale)).collect()
        };
        let all_claims: f64 = arranged.claims.iter().map(Decimal::roughly).sum();
        Self {
            claims: arranged.claims.iter().map(|claim| claim.roughly() / all_claims).collect(),
            limits: scaled(&arranged.bounds.limits, f64::INFINITY),
            floors: scaled(&arranged.bounds.floors, f64::NEG_INFINITY),
            players,
            bids,
            kept,
            scale,
        }
    }

    pub(super) fn morsels(&self) -> usize {
        self.bids.len() / (self.players + 1)
    }

    /// By holder.
    pub(super) fn bids(&self, morsel: usize) -> &[f64] {
        &self.bids[morsel * (self.players + 1)..][..=self.players]
    }

    /// By holder, what she has in a division.
    pub(super) fn held(&self, holders: &[u8]) -> Vec<f64> {
        let mut held = self.kept.clone();
        for (morsel, &holder) in holders.iter().enumerate() {
            held[usize::from(holder)] += self.bids(morsel)[usize::from(holder)];
        }
        held
    }

    /// What she is to end with at a level.
    pub(super) fn due(&self, player: usize, level: f64) -> f64 {
        (self.claims[player] * level).max(self.floors[player])
    }

    /// The level of a division, as `cash::Level` has it; minus infinity if it has none.
    pub(super) fn level(&self, held: &[f64]) -> f64 {
        let least = |player: usize| (held[player] - self.limits[player]).max(self.floors[player]);
        highest_level(held.iter().sum(), |player| (self.claims[player], least(player)), self.players)
    }

    /// The division in which each open morsel goes to the highest bid at these rates, which are by holder.
    pub(super) fn favourites(&self, rates: &[f64], fixed: &[u8]) -> Vec<u8> {
        let favourite = |(bids, &holder): (&[f64], &u8)| {
            if holder != OPEN {
                return holder;
            }
            let offers = bids.iter().zip(rates).map(|(bid, rate)| bid * rate).enumerate();
            offers.fold((0, f64::NEG_INFINITY), |best, offer| if offer.1 > best.1 { offer } else { best }).0 as u8
        };
        self.bids.chunks(self.players + 1).zip(fixed).map(favourite).collect()
    }

    /// The most that can be handed out at these rates, if the holders have so much.
    pub(super) fn supply(&self, rates: &[f64], held: &[f64]) -> f64 {
        let unpaid = (0..self.players)
            .filter(|&player| rates[player] < 1.0)
            .map(|player| (1.0 - rates[player]) * self.limits[player]);
        rates.iter().zip(held).map(|(rate, held)| rate * held).chain(unpaid).sum()
    }

    /// The highest level that a supply allows.
    pub(super) fn bound(&self, rates: &[f64], supply: f64) -> f64 {
        let floor = |player: usize| if rates[player] > 0.0 { rates[player] * self.floors[player] } else { 0.0 };
        highest_level(supply, |player| (rates[player] * self.claims[player], floor(player)), self.players)
    }
}

/// The highest t at which the greater of claim × t and least, added up over the players, is at most the pool.
fn highest_level(pool: f64, claim_and_least: impl Fn(usize) -> (f64, f64), players: usize) -> f64 {
    let mut level = f64::INFINITY;
    for _ in 0..=players {
        let (mut left, mut claims) = (pool, 0.0);
        for (claim, least) in (0..players).map(&claim_and_least) {
            if claim > 0.0 && claim * level >= least {
                claims += claim;
            } else {
                left -= least;
            }
        }
        if claims == 0.0 {
            // Just enough is enough, whatever rounding makes of it.
            return if left >= -1e-13 { level } else { f64::NEG_INFINITY };
        } else if left / claims >= level {
            break;
        }
        level = left / claims;
    }
    level
}
