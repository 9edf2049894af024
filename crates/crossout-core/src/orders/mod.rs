//! Which order of turns is fairest, for two who play crossout? Levine and Stange ask this of Thue-Morse.
//!
//! Crossout goes through the turns from the last, and what it does at a turn depends only on the later ones. So the
//! orders form a binary tree whose root is the last turn, and a depth-first search tries them all at about the cost of
//! one step each.

mod known;
mod search;
mod strangers;

use known::Board;
use search::{Crossing, Scored};
use strangers::Means;

use crate::{Decimal, Dinner, Error, TurnOrder, Work};

/// How two strangers' rankings of the morsels are related.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tastes {
    /// Each ranking is as likely as any other, whatever the other player's is.
    Independent,
    /// They rank the morsels alike.
    Same,
}

/// What one of the named orders gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OrderScores {
    /// Alternating, snake or Thue-Morse.
    pub order: TurnOrder,
    /// Who starts.
    pub first: usize,
    /// By player.
    pub scores: [Decimal; 2],
}

/// The named orders, and the fairest of all.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OrderComparison {
    /// Each order, with each player starting; of strangers, with the first.
    pub named: Vec<OrderScores>,
    /// The owner of each turn, in an order that makes the smaller share of a player's own total as large as it can
    /// be, and then the larger share. Of burdens, that makes the larger share of the burden the least.
    pub fairest_turns: Vec<usize>,
    /// By player, her score in that order.
    pub fairest_scores: [Decimal; 2],
    /// True up to 20 morsels. If false, it is the best order that was found, and no worse than the named ones.
    pub is_proved: bool,
}

const NAMED: [TurnOrder; 3] = [TurnOrder::Alternating, TurnOrder::Snake, TurnOrder::ThueMorse];

/// Compares the orders for the two players of a dinner, whatever its own order is.
///
/// With a mansion among four morsels, whoever picks first should have no other turn:
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, Work, compare_orders};
///
/// let dinner = Dinner::new([[10, 10], [3, 3], [2, 2], [1, 1]])?;
/// let turns = compare_orders(&dinner, &mut Work::default())?.fairest_turns;
/// assert!(turns[1..].iter().all(|&player| player != turns[0]));
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If there are more than two players, a player's utilities add up to 0, or the work runs out.
pub fn compare_orders(dinner: &Dinner, work: &mut Work) -> Result<OrderComparison, Error> {
    let board = Board::new(dinner, work)?;
    compare(&board.start(), dinner.morsel_count(), &[0, 1], |scores| board.unscaled(scores), work)
}

/// Compares the orders for strangers, to each of whom the morsels have these worths. The first player starts.
///
/// With independent tastes the scores are means, rounded to 15 digits, and each order takes O(n²).
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Tastes, Work, compare_orders_for_strangers};
///
/// let worths = [1, 2, 3, 4].map(Into::into);
/// let orders = compare_orders_for_strangers(&worths, Tastes::Independent, &mut Work::default())?;
/// assert_eq!(orders.fairest_turns, [0, 1, 1, 0]);
/// assert_eq!(orders.fairest_scores[1], 6.into());
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If the worths add up to 0, or the work runs out.
pub fn compare_orders_for_strangers(
    worths: &[Decimal],
    tastes: Tastes,
    work: &mut Work,
) -> Result<OrderComparison, Error> {
    if worths.iter().cloned().sum::<Decimal>() == Decimal::ZERO {
        return Err(Error::ZeroTotal(0));
    }
    let mut comparison = match tastes {
        Tastes::Same => {
            let dinner = Dinner::new(worths.iter().map(|worth| [worth.clone(), worth.clone()]))?;
            let board = Board::new(&dinner, work)?;
            compare(&board.start(), worths.len(), &[0], |scores| board.unscaled(scores), work)?
        }
        Tastes::Independent => {
            let (means, unit) = Means::new(worths, work)?;
            compare(&means, worths.len(), &[0], |scores| scores.map(|score| unit.rounded(score)), work)?
        }
    };
    // Strangers are alike, so they can change places.
    if comparison.fairest_turns.first() == Some(&1) {
        comparison.fairest_turns.iter_mut().for_each(|player| *player = 1 - *player);
        comparison.fairest_scores.reverse();
    }
    Ok(comparison)
}

/// `written` turns the search's scores into the players' own.
fn compare<C: Crossing>(
    start: &C,
    morsels: usize,
    starters: &[usize],
    written: impl Fn([C::Score; 2]) -> [Decimal; 2],
    work: &mut Work,
) -> Result<OrderComparison, Error> {
    let mut named = Vec::new();
    let mut guesses = Vec::new();
    for order in NAMED {
        for &first in starters {
            let turns = order.turns(Some(first), 2, None, morsels)?;
            let scores = written(search::scores(start, &turns, work)?);
            named.push(OrderScores { order: order.clone(), first, scores });
            guesses.push(turns);
        }
    }
    let (Scored { turns, scores }, is_proved) = search::fairest(start, guesses, work)?;
    let fairest_turns = turns.into_iter().map(usize::from).collect();
    Ok(OrderComparison { named, fairest_turns, fairest_scores: written(scores), is_proved })
}
