//! A game as it was played.

use crate::number::column::Column;
use crate::{Decimal, Dinner};

/// One player eating one morsel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// The turn, from 1.
    pub turn: usize,
    /// Who eats.
    pub player: usize,
    /// What she eats.
    pub morsel: usize,
}

/// The moves of a game, and the scores that they lead to.
#[derive(Clone, Debug)]
pub struct Game {
    pub(crate) eaten: Vec<u32>,
    pub(crate) turns: Vec<u8>,
    /// By player.
    pub(crate) meals: Vec<Meal>,
    pub(crate) scores: Vec<Decimal>,
}

/// What one player eats, in the order eaten.
#[derive(Clone, Debug)]
pub(crate) struct Meal {
    pub(crate) morsels: Vec<u32>,
    pub(crate) utilities: Column,
}

impl Game {
    /// The game in which the dinner's turns take these morsels.
    pub(crate) fn new(dinner: &Dinner, eaten: Vec<u32>) -> Self {
        let turns = dinner.turns[..eaten.len()].to_vec();
        let share = eaten.len().div_ceil(dinner.player_count());
        let mut bundles: Vec<Vec<u32>> = dinner.columns.iter().map(|_| Vec::with_capacity(share)).collect();
        for (&morsel, &player) in eaten.iter().zip(&turns) {
            bundles[usize::from(player)].push(morsel);
        }
        let meal = |(column, morsels): (&Column, Vec<u32>)| Meal { utilities: column.gather(&morsels), morsels };
        let meals: Vec<Meal> = dinner.columns.iter().zip(bundles).map(meal).collect();
        Self { scores: meals.iter().map(|meal| meal.utilities.total()).collect(), eaten, turns, meals }
    }

    /// The moves, first to last.
    #[inline]
    pub fn moves(&self) -> impl DoubleEndedIterator<Item = Move> + ExactSizeIterator + Clone {
        let moves = self.turns.iter().zip(&self.eaten).enumerate();
        moves.map(|(i, (&player, &morsel))| Move { turn: i + 1, player: player.into(), morsel: morsel as usize })
    }

    /// A player's morsels, in the order eaten.
    pub fn bundle(&self, player: usize) -> impl Iterator<Item = usize> + Clone {
        self.meals.get(player).map_or(&[][..], |meal| &meal.morsels).iter().map(|&morsel| morsel as usize)
    }

    /// The morsels, in the order eaten.
    #[doc(hidden)]
    #[inline]
    pub fn eaten(&self) -> &[u32] {
        &self.eaten
    }

    /// A player's morsels and their utilities, in the order eaten.
    #[doc(hidden)]
    #[inline]
    pub fn meal(&self, player: usize) -> (&[u32], &Column) {
        (&self.meals[player].morsels, &self.meals[player].utilities)
    }

    /// Each player's worth of her own bundle.
    pub fn scores(&self) -> &[Decimal] {
        &self.scores
    }
}
