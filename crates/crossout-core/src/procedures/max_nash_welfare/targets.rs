//! The whole scores that could beat an outcome.
//!
//! Where utilities are small or alike, a great many outcomes tie with the best, and a search would
//! list them all. But few lists of scores are both better and within the market's supply, and
//! often there is none.

use super::market::Market;
use super::welfare::Welfare;
use crate::{Decimal, Error, Work};

/// Lists that are tried before this is given up.
const MOST: usize = 60_000;

pub(super) enum Targets {
    None,
    /// The least value of any.
    From(f64),
    TooMany,
}

struct Listing<'a> {
    market: &'a Market,
    /// By player, the scores within the gap, each with its shortfall, the least first.
    options: Vec<Vec<(f64, f64)>>,
    /// By player, the least that her score and those of the later ones cost.
    cheapest: Vec<f64>,
    supply: f64,
    scores: Vec<f64>,
    tried: usize,
}

pub(super) fn find(market: &Market, welfare: &Welfare, best: &[f64], work: &mut Work) -> Result<Targets, Error> {
    let players = best.len();
    let margin = market.margin();
    let value = market.value(best);
    let gap = market.bound() - value + margin;
    let options_of = |player: usize| {
        let ideal = market.ideal(player);
        let with_shortfall = |score: f64| (score, market.surplus(player, ideal) - market.surplus(player, score));
        let side = |from: f64, step: f64| {
            (0..200).map(move |off| with_shortfall(from + step * f64::from(off))).take_while(|option| option.1 <= gap)
        };
        let mut options: Vec<_> = side(ideal, -1.0).chain(side(ideal + 1.0, 1.0)).collect();
        options.sort_by(|one, other| one.1.total_cmp(&other.1));
        Some(options).filter(|options| options.len() < 200)
    };
    let Some(options) = (0..players).map(options_of).collect::<Option<Vec<_>>>().filter(|_| market.floats.is_exact)
    else {
        return Ok(Targets::TooMany);
    };
    let mut cheapest = vec![0.0; players + 1];
    for player in (0..players).rev() {
        cheapest[player] = cheapest[player + 1]
            + market.rates[player] * options[player].iter().fold(f64::INFINITY, |least, option| least.min(option.0));
    }

    let mut listing =
        Listing { market, options, cheapest, supply: market.supply() + margin, scores: Vec::new(), tried: 0 };
    let exact = |scores: &[f64]| scores.iter().map(|&score| Decimal::from(score as i64)).collect::<Vec<_>>();
    let mut least = f64::INFINITY;
    let best = exact(best);
    let is_whole = listing.extend(0.0, gap, &mut |scores, surplus, cost| {
        // The surpluses and the cost add up to the value.
        let own = surplus + cost;
        if own < least
            && (own > value + margin || own > value - margin && welfare.compare(&exact(scores), &best, work)?.is_gt())
        {
            least = own;
        }
        Ok(())
    })?;
    work.spend(4 * listing.tried)?;
    Ok(match () {
        () if !is_whole => Targets::TooMany,
        () if least.is_finite() => Targets::From(least),
        () => Targets::None,
    })
}

impl Listing<'_> {
    /// Shows each list with its surplus and its cost. False if there are too many.
    fn extend(
        &mut self,
        cost: f64,
        room: f64,
        show: &mut impl FnMut(&[f64], f64, f64) -> Result<(), Error>,
    ) -> Result<bool, Error> {
        let player = self.scores.len();
        if player == self.options.len() {
            let surplus =
                self.scores.iter().enumerate().map(|(player, &score)| self.market.surplus(player, score)).sum();
            self.tried += player / 2;
            return show(&self.scores, surplus, cost).map(|()| true);
        }
        for index in 0..self.options[player].len() {
            let (score, shortfall) = self.options[player][index];
            let cost = cost + self.market.rates[player] * score;
            self.tried += 1;
            if shortfall > room || self.tried > MOST {
                break;
            }
            if cost + self.cheapest[player + 1] <= self.supply {
                self.scores.push(score);
                self.extend(cost, room - shortfall, show)?;
                self.scores.pop();
            }
        }
        Ok(self.tried <= MOST)
    }
}
