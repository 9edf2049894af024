//! The best division of a few morsels, exactly.
//!
//! At a fixed level the surplus is a sum over the players, so the division with the largest is found by
//! dynamic programming over subsets, in 3ⁿ steps for each player. If that division has a higher level, the
//! search is repeated there, as in Dinkelbach's method. At the highest level the largest surplus is 0, and
//! ties between such divisions go to the leximin of the players who end above it.

use std::cmp::Ordering;

use crate::settlement::arranged::{Arranged, SOLD};
use crate::settlement::cash::{Bounds, Level};
use crate::{Decimal, Error, Work};

const MAX_SETS: usize = 1 << 19;
const MAX_STEPS_A_ROUND: f64 = 6e7;
/// So that products of two sums of these fit in 128 bits.
const MAX_UNITS: i128 = 1 << 56;
const IMPOSSIBLE: i128 = i128::MIN / 4;

/// The estate in whole numbers. Sets of the free morsels are bits.
struct Sets {
    /// By player and set, her bids for it and for what she keeps.
    held: Vec<Vec<i128>>,
    /// By set, if all of it has a price.
    prices: Vec<Option<i128>>,
    claims: Vec<i128>,
    limits: Vec<Option<i128>>,
    floors: Vec<Option<i128>>,
    /// By player and set, the rank from 1 of the least that she can end with; 0 if nothing bounds it.
    ranks: Vec<Vec<u32>>,
    /// By rank less 1: a player's sum, and her claim.
    ranked: Vec<(i128, i128)>,
}

/// For some players, by set: the best way for them to share it.
struct Table {
    surplus: Vec<i128>,
    /// The ranks at which they end, rising: as many for each set as there are players.
    ends: Vec<u32>,
    /// What the latest of them takes.
    takes: Vec<usize>,
}

/// Replaces `owners` by the best division. False if the estate is too large for that.
pub(super) fn improve(arranged: &Arranged, owners: &mut [u8], work: &mut Work) -> Result<bool, Error> {
    let free = arranged.free();
    let players = arranged.claims.len();
    let steps = (players - 2) as f64 * 3_f64.powf(free.len() as f64);
    if free.len() >= 20 || players << free.len() > MAX_SETS || steps > MAX_STEPS_A_ROUND {
        return Ok(false);
    }
    work.reserve((players << free.len()) * (120 + 4 * players))?;
    work.spend(100 * (players << free.len()) + players * owners.len())?;
    let Some(sets) = Sets::new(arranged, &free) else { return Ok(false) };
    let mut bundles = vec![0; players];
    for (bit, &morsel) in free.iter().enumerate().filter(|(_, morsel)| owners[**morsel] != SOLD) {
        bundles[usize::from(owners[morsel])] |= 1 << bit;
    }
    let mut level = sets.level(&bundles);
    loop {
        bundles = sets.best_at(level, work)?;
        for (bit, &morsel) in free.iter().enumerate() {
            owners[morsel] =
                bundles.iter().position(|bundle| bundle >> bit & 1 == 1).map_or(SOLD, |player| player as u8);
        }
        let reached = sets.level(&bundles);
        if compare(reached, level).is_le() {
            return Ok(true);
        }
        level = reached;
    }
}

/// Of two fractions.
fn compare(one: (i128, i128), other: (i128, i128)) -> Ordering {
    (one.0 * other.1).cmp(&(other.0 * one.1))
}

/// The power of ten at which all these numbers are whole.
fn finest<'a>(numbers: impl Iterator<Item = &'a Decimal>) -> i32 {
    numbers.filter(|number| number.sign().is_ne()).map(Decimal::exponent).min().unwrap_or(0)
}

/// A number as so many of a power of ten, if they are few enough.
fn units(number: &Decimal, exponent: i32) -> Option<i128> {
    if number.sign().is_eq() { Some(0) } else { number.units_at(exponent).filter(|units| units.abs() < MAX_UNITS) }
}

impl Sets {
    fn new(arranged: &Arranged, free: &[usize]) -> Option<Self> {
        let kept = arranged.held(&arranged.settled());
        let certain = arranged.certain_proceeds();
        let Bounds { limits, floors } = &arranged.bounds;
        let bids: Vec<Vec<Decimal>> = arranged
            .dinner
            .columns
            .iter()
            .map(|column| free.iter().map(|&morsel| column.get(morsel)).collect())
            .collect();
        let prices = || free.iter().map(|&morsel| arranged.price(morsel));
        let exponent = finest(
            bids.iter()
                .flatten()
                .chain(&kept)
                .chain(prices().flatten())
                .chain(limits.iter().chain(floors).flatten())
                .chain([&certain]),
        );
        let sum = |number: &Decimal| units(number, exponent);
        let optional = |number: Option<&Decimal>| number.map_or(Some(None), |number| sum(number).map(Some));
        let claims_exponent = finest(arranged.claims.iter());

        let mut held = Vec::new();
        for (bids, kept) in bids.iter().zip(&kept) {
            let mut sums = vec![sum(kept)?];
            for bid in bids {
                let bid = sum(bid)?;
                sums.extend(sums.clone().into_iter().map(|without| without + bid));
            }
            held.push(sums);
        }
        let mut set_prices = vec![Some(sum(&certain)?)];
        for price in prices() {
            let price = optional(price)?;
            set_prices.extend(set_prices.clone().into_iter().map(|without| Some(without? + price?)));
        }
        let mut sets = Self {
            ranks: vec![vec![0; set_prices.len()]; held.len()],
            held,
            prices: set_prices,
            claims: arranged.claims.iter().map(|claim| units(claim, claims_exponent)).collect::<Option<_>>()?,
            limits: limits.iter().map(|limit| optional(limit.as_ref())).collect::<Option<_>>()?,
            floors: floors.iter().map(|floor| optional(floor.as_ref())).collect::<Option<_>>()?,
            ranked: Vec::new(),
        };
        sets.rank();
        Some(sets)
    }

    fn rank(&mut self) {
        let mut ends = Vec::new();
        for (player, sums) in self.held.iter().enumerate() {
            for (set, held) in sums.iter().enumerate() {
                let least = self.limits[player].map(|limit| held - limit).max(self.floors[player]);
                ends.extend(least.map(|least| ((least, self.claims[player]), player, set)));
            }
        }
        ends.sort_unstable_by(|one, other| compare(one.0, other.0));
        for equals in ends.chunk_by(|one, other| compare(one.0, other.0).is_eq()) {
            self.ranked.push(equals[0].0);
            for &(_, player, set) in equals {
                self.ranks[player][set] = self.ranked.len() as u32;
            }
        }
    }

    /// As a fraction. If the bounds cannot be kept to, it is below any that can be reached.
    fn level(&self, bundles: &[usize]) -> (i128, i128) {
        let exact = |units: &i128| Decimal::small(*units, 0);
        let held: Vec<_> = bundles.iter().zip(&self.held).map(|(&set, held)| exact(&held[set])).collect();
        let [limits, floors] =
            [&self.limits, &self.floors].map(|sums| sums.iter().map(|sum| sum.as_ref().map(exact)).collect());
        let sold = bundles.iter().fold(self.prices.len() - 1, |left, bundle| left & !bundle);
        let level = Level::new(
            &held,
            &self.claims.iter().map(exact).collect::<Vec<_>>(),
            &Bounds { limits, floors },
            &exact(&self.prices[sold].unwrap_or(0)),
        );
        level.map_or((-MAX_UNITS << 6, 1), |level| {
            (level.pool.units_at(0).unwrap_or(0), level.claims.units_at(0).unwrap_or(1))
        })
    }

    /// By player, her set in the division that has the largest surplus at this level.
    fn best_at(&self, level: (i128, i128), work: &mut Work) -> Result<Vec<usize>, Error> {
        let (pool, claims) = level;
        let count = self.prices.len();
        let players = self.claims.len();
        let everything = count - 1;
        let at_level = self.ranked.partition_point(|&end| compare(end, level).is_le()) as u32;
        // What is left when the players have taken theirs is sold.
        let surplus = self.prices.iter().map(|price| price.map_or(IMPOSSIBLE, |price| price * claims)).collect();
        let mut tables = vec![Table { surplus, ends: Vec::new(), takes: Vec::new() }];
        let for_sale = (0..count).rfind(|&set| self.prices[set].is_some()).unwrap_or(0);
        for player in 0..players {
            let limit = self.limits[player].map_or(i128::MAX, |limit| limit * claims);
            let due = (self.claims[player] * pool).max(self.floors[player].map_or(i128::MIN, |floor| floor * claims));
            let own: Vec<i128> = self.held[player].iter().map(|held| (held * claims - due).min(limit)).collect();
            let end = |set: usize| Some(self.ranks[player][set]).filter(|&rank| rank > at_level).unwrap_or(0);
            let before = &tables[player];
            let ends = |set: usize, left: usize| merged(&before.ends[left * player..][..player], end(set ^ left));
            let mut table =
                Table { surplus: vec![IMPOSSIBLE; count], ends: vec![0; count * (player + 1)], takes: vec![0; count] };
            for set in if player + 1 == players { everything } else { 0 }..count {
                // The first player can leave only what is for sale.
                let leavable = if player == 0 { set & for_sale } else { set };
                work.spend(1 << leavable.count_ones())?;
                let mut left = leavable;
                let mut best = leavable;
                let mut most = i128::MIN;
                loop {
                    let surplus = before.surplus[left] + own[set ^ left];
                    if surplus > most || surplus == most && ends(set, left).gt(ends(set, best)) {
                        (best, most) = (left, surplus);
                    }
                    let Some(smaller) = left.checked_sub(1) else { break };
                    left = smaller & leavable;
                }
                (table.surplus[set], table.takes[set]) = (most, set ^ best);
                table.ends[set * (player + 1)..].iter_mut().zip(ends(set, best)).for_each(|(slot, end)| *slot = end);
            }
            tables.push(table);
        }
        let (mut bundles, mut left) = (vec![0; players], everything);
        for player in (0..players).rev() {
            bundles[player] = tables[player + 1].takes[left];
            left ^= bundles[player];
        }
        Ok(bundles)
    }
}

/// Rising ranks, with one more in its place.
fn merged(ranks: &[u32], rank: u32) -> impl Iterator<Item = u32> {
    (0..=ranks.len()).map(move |place| {
        let below = place.checked_sub(1).map_or(0, |below| ranks[below]);
        rank.clamp(below, ranks.get(place).copied().unwrap_or(u32::MAX))
    })
}
