//! Backward induction over the sets of morsels eaten.
//!
//! The positions after each number of turns form a layer, kept sorted. Adding one morsel to
//! sorted sets leaves them sorted, so a cursor for each morsel finds every successor with no hashing.
//!
//! This is Zermelo's method. The value of a position depends only on the next layer, which is solved first. There are up
//! to 2ⁿ positions, and each tries up to n moves.

use std::collections::HashSet;
use std::iter::successors;

use num_bigint::BigUint;

use super::precedence::Precedence;
use crate::number::width::Width;
use crate::{Decimal, Dinner, Error, Game, Work};

/// A set of places, ordered as the number whose bits they are.
trait Set: Ord + Default {
    fn has(&self, place: usize) -> bool;
    fn with(&self, place: usize) -> Self;
    fn is_below(&self, place: usize) -> bool;
}

impl Set for u64 {
    fn has(&self, place: usize) -> bool {
        self >> place & 1 == 1
    }
    fn with(&self, place: usize) -> Self {
        self | 1 << place
    }
    fn is_below(&self, place: usize) -> bool {
        self >> place == 0
    }
}

impl Set for BigUint {
    fn has(&self, place: usize) -> bool {
        self.bit(place as u64)
    }
    fn with(&self, place: usize) -> Self {
        let mut larger = self.clone();
        larger.set_bit(place as u64, true);
        larger
    }
    fn is_below(&self, place: usize) -> bool {
        self.bits() <= place as u64
    }
}

pub(super) fn solve(
    dinner: &Dinner,
    discount: &Decimal,
    requires: &[(usize, usize)],
    turns: usize,
    work: &mut Work,
) -> Result<Game, Error> {
    let morsels = dinner.morsel_count();
    let copies = copies(dinner, requires);
    let precedence = &Precedence::new(morsels, &[requires, &copies].concat())?;
    let prices = Prices {
        players: dinner.player_count(),
        digits: dinner.width().digits,
        digits_per_turn: discount.exponent().unsigned_abs(),
        pairs: precedence.pairs(),
    };
    let too_large = Error::SearchTooLarge {
        morsels: (1..=64).take_while(|&fewer| prices.fit(fewer, fewer, work)).count(),
        turns: (1..=turns).take_while(|&fewer| prices.fit(morsels, fewer, work)).count(),
    };
    if let Some(eaten) = precedence.forced(turns) {
        let digits = prices.digits_per_turn.saturating_mul(turns as u32).saturating_add(prices.digits);
        work.spend((2 + prices.players) * turns * Width::of_digits(digits).steps)
            .map_err(|error| if error == Error::WorkLimit { too_large } else { error })?;
        return Ok(discounted(dinner, eaten, discount));
    }
    // Waiting morsels leave fewer positions, by an amount that only listing them tells.
    let kinds = morsels - copies.len();
    if requires.is_empty() && !prices.fit(kinds, turns.min(kinds), work) {
        return Err(too_large);
    }
    let search = Induction { dinner, precedence, discount, turns, cost: prices.position(morsels, turns) };
    let game = work.scope(|work| if morsels <= 64 { search.run::<u64>(work) } else { search.run::<BigUint>(work) });
    game.map_err(|error| if error == Error::WorkLimit { too_large } else { error })
}

/// Each morsel that is just like the one before it, with that one. Since an indifferent mover takes
/// the first listed, it changes nothing if it must wait for it, but leaves far fewer positions.
fn copies(dinner: &Dinner, requires: &[(usize, usize)]) -> Vec<(usize, usize)> {
    let bound: HashSet<usize> = requires.iter().flat_map(|&pair| <[usize; 2]>::from(pair)).collect();
    let are_alike = |&(one, other): &(usize, usize)| {
        dinner.columns.iter().all(|column| column.compare(one as u32, other as u32).is_eq())
            && !bound.contains(&one)
            && !bound.contains(&other)
    };
    (1..dinner.morsel_count()).zip(0..).filter(are_alike).collect()
}

fn discounted(dinner: &Dinner, eaten: Vec<u32>, discount: &Decimal) -> Game {
    let mut game = Game::new(dinner, eaten);
    // From the last move back, as in Horner's rule, only short numbers multiply long ones.
    let (mut scores, mut one) = (vec![Decimal::ZERO; dinner.player_count()], Decimal::ONE);
    for made in game.moves().rev() {
        scores[made.player] += &(dinner.utility(made.player, made.morsel) * &one);
        for score in &mut scores {
            *score = &*score * discount;
        }
        one = one * &Decimal::ONE.rescaled(discount.exponent());
    }
    game.scores = scores;
    game
}

/// What the size of a search depends on, besides its morsels and turns.
struct Prices {
    players: usize,
    digits: u32,
    digits_per_turn: u32,
    pairs: usize,
}

/// What one position costs.
struct Cost {
    steps: usize,
    /// Its set and its best move, kept to the end.
    kept_bytes: usize,
    /// Its payoffs, kept for two layers at a time.
    passing_bytes: usize,
    /// Not for each position, but once: a turn's gains, the discounts, and the precedence.
    fixed_bytes: usize,
}

impl Cost {
    /// The steps that are left for solving a position, once it is listed.
    fn steps_back(&self) -> usize {
        self.steps - self.steps / 4
    }
}

impl Prices {
    fn position(&self, morsels: usize, turns: usize) -> Cost {
        let width = Width::of_digits(self.digits_per_turn.saturating_mul(turns as u32).saturating_add(self.digits));
        let (set_steps, set_bytes) = if morsels <= 64 { (1, 8) } else { (6 + morsels / 512, 48 + morsels / 4) };
        Cost {
            steps: (morsels + self.players) * (width.steps + set_steps) + self.pairs,
            kept_bytes: set_bytes + size_of::<u32>(),
            passing_bytes: self.players * width.bytes,
            fixed_bytes: (3 * morsels + turns) * width.bytes + 64 * morsels + 16 * self.pairs,
        }
    }

    /// Whether the search fits even if every set of morsels is a position.
    fn fit(&self, morsels: usize, turns: usize, work: &Work) -> bool {
        let cost = self.position(morsels, turns);
        let mut layer = 1.0;
        let mut all = 0.0;
        let mut widest = 0.0_f64;
        (0..turns).all(|eaten| {
            all += layer;
            widest = widest.max(layer);
            layer *= (morsels - eaten) as f64 / (eaten + 1) as f64;
            let bytes = all * cost.kept_bytes as f64 + 2.0 * widest * cost.passing_bytes as f64;
            work.fits(all * cost.steps as f64, bytes + cost.fixed_bytes as f64)
        })
    }
}

struct Induction<'a> {
    dinner: &'a Dinner,
    precedence: &'a Precedence,
    discount: &'a Decimal,
    turns: usize,
    cost: Cost,
}

impl Induction<'_> {
    fn run<S: Set>(&self, work: &mut Work) -> Result<Game, Error> {
        let layers = self.layers::<S>(work)?;
        let factors: Vec<Decimal> =
            successors(Some(self.discount.clone()), |factor| Some(factor * self.discount)).take(self.turns).collect();

        let mut best_moves = vec![Vec::new(); self.turns];
        let mut payoffs = Vec::new();
        for turn in (0..self.turns).rev() {
            let gains = self.gains(turn, &factors);
            (best_moves[turn], payoffs) = self.step_back(&layers[turn..], &gains, &payoffs, work)?;
        }

        let mut position = S::default();
        let mut eaten = Vec::with_capacity(self.turns);
        for (layer, best) in layers.iter().zip(&best_moves) {
            let morsel = best[layer.partition_point(|other| *other < position)];
            position = position.with(self.precedence.place[morsel as usize]);
            eaten.push(morsel);
        }
        Ok(discounted(self.dinner, eaten, self.discount))
    }

    fn can_eat(&self, position: &impl Set, place: usize) -> bool {
        !position.has(place) && self.precedence.waits_for[place].iter().all(|&earlier| position.has(earlier))
    }

    /// The positions before each turn. Each is made once, from itself less its last place.
    /// The whole search is priced here, so that too large a one is refused early.
    fn layers<S: Set>(&self, work: &mut Work) -> Result<Vec<Vec<S>>, Error> {
        let mut all = 0_u32;
        let mut widest = 0;
        let mut layers: Vec<Vec<S>> = Vec::new();
        work.reserve(self.cost.fixed_bytes)?;
        let mut pay = |layer: &[S]| {
            let is_widest = layer.len() > widest;
            (all, widest) = (all + 1, layer.len().max(widest));
            work.spend(self.cost.steps / 4)?;
            work.reserve(self.cost.kept_bytes + 2 * usize::from(is_widest) * self.cost.passing_bytes)?;
            work.fits(f64::from(all) * self.cost.steps_back() as f64, 0.0).then_some(()).ok_or(Error::WorkLimit)
        };
        for _ in 0..self.turns {
            let mut layer = Vec::new();
            match layers.last() {
                None => {
                    layer.push(S::default());
                    pay(&layer)?;
                }
                Some(parents) => {
                    for place in 0..self.dinner.morsel_count() {
                        let below = parents.iter().take_while(|parent| parent.is_below(place));
                        for parent in below.filter(|&parent| self.can_eat(parent, place)) {
                            layer.push(parent.with(place));
                            pay(&layer)?;
                        }
                    }
                }
            }
            layer.shrink_to_fit();
            layers.push(layer);
        }
        Ok(layers)
    }

    /// By player and morsel, what she gains if the owner of this turn eats it. A player's gains
    /// are in the same units on all turns, so that sums of them need no rescaling.
    fn gains(&self, turn: usize, factors: &[Decimal]) -> Gains {
        let mover = usize::from(self.dinner.turns[turn]);
        let factor = factors[turn].rescaled(factors[self.turns - 1].exponent());
        let utilities = self.dinner.columns[mover].aligned();
        let by_player = (0..self.dinner.player_count()).map(|player| {
            let weight = match &self.dinner.weights {
                Some(weights) => weights.get(player, mover) * &factor,
                None if player == mover => factor.clone(),
                None => return None,
            };
            Some(utilities.iter().map(|utility| utility * &weight).collect())
        });
        Gains { mover, by_player: by_player.collect() }
    }

    /// The best move and everyone's payoffs from each position of the first layer, given the
    /// payoffs from the second. After the last turn there is no second, and they are 0.
    fn step_back<S: Set>(
        &self,
        layers: &[Vec<S>],
        gains: &Gains,
        later: &[Decimal],
        work: &mut Work,
    ) -> Result<(Vec<u32>, Vec<Decimal>), Error> {
        let players = self.dinner.player_count();
        let zero = Decimal::ZERO;
        let payoff = |player: usize, morsel: usize, successor: usize| {
            let rest = later.get(successor * players + player).unwrap_or(&zero);
            gains.by_player[player].as_ref().map_or_else(|| rest.clone(), |gains| &gains[morsel] + rest)
        };
        let mut cursors = vec![0; self.dinner.morsel_count()];
        let mut best_moves = Vec::with_capacity(layers[0].len());
        let mut payoffs = Vec::with_capacity(layers[0].len() * players);
        for position in &layers[0] {
            work.spend(self.cost.steps_back())?;
            let mut best: Option<(Decimal, usize)> = None;
            for (morsel, &place) in self.precedence.place.iter().enumerate() {
                if !self.can_eat(position, place) {
                    continue;
                }
                if let Some(next) = layers.get(1) {
                    let successor = position.with(place);
                    while next[cursors[morsel]] < successor {
                        cursors[morsel] += 1;
                    }
                }
                let worth = payoff(gains.mover, morsel, cursors[morsel]);
                if best.as_ref().is_none_or(|(most, _)| worth > *most) {
                    best = Some((worth, morsel));
                }
            }
            // With no cycle, some morsel left waits for nothing.
            let morsel = best.map_or(0, |(_, morsel)| morsel);
            best_moves.push(morsel as u32);
            payoffs.extend((0..players).map(|player| payoff(player, morsel, cursors[morsel])));
        }
        Ok((best_moves, payoffs))
    }
}

struct Gains {
    mover: usize,
    /// `None` for a player who does not care what the mover eats.
    by_player: Vec<Option<Vec<Decimal>>>,
}
