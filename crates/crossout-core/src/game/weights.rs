//! The paper's generalized payoffs.

use crate::number::column::Column;
use crate::{Decimal, Error};

/// How much each of two players cares for her own score and for the other's.
///
/// With scores `a` and `b`, the first player's payoff is `α_A·a + β_A·b` and the second's is
/// `α_B·a + β_B·b`. A weight on the other's score is altruism, or spite when negative.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weights([[Decimal; 2]; 2]);

impl Weights {
    /// Weights from `[α_A, β_A]` and `[α_B, β_B]`.
    ///
    /// # Errors
    /// [`Error::ZeroWeights`] if both of a player's weights are 0.
    pub fn new<W: Into<Decimal>>(first: [W; 2], second: [W; 2]) -> Result<Self, Error> {
        let rows = [first, second].map(|row| row.map(Into::into));
        match rows.iter().position(|row| row.iter().all(|weight| weight.sign().is_eq())) {
            Some(player) => Err(Error::ZeroWeights(player)),
            None => Ok(Self(rows)),
        }
    }

    /// What a unit of `scorer`'s score is worth to `player`.
    ///
    /// # Panics
    /// If either is not 0 or 1.
    pub fn get(&self, player: usize, scorer: usize) -> &Decimal {
        &self.0[player][scorer]
    }

    /// A payoff from its definition. A score in D′ differs from it by a constant.
    pub(crate) fn payoff(&self, player: usize, scores: &[Decimal]) -> Decimal {
        self.0[player].iter().zip(scores).map(|(weight, score)| weight * score).sum()
    }

    /// A player's column of D′: what she gains by eating a morsel and not leaving it to the other.
    pub(crate) fn equivalent(&self, player: usize, columns: &[Column]) -> Column {
        let other = 1 - player;
        columns[player].combine(self.get(player, player), &columns[other], &-self.get(player, other))
    }

    /// The digits that multiplying by the weights can add to a sum.
    pub(crate) fn digits(&self) -> u32 {
        let weights = || self.0.iter().flatten();
        let finest = weights().map(Decimal::exponent).fold(0, i32::min);
        weights().map(Decimal::magnitude).fold(0, i32::max).abs_diff(finest)
    }
}
