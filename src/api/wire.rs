//! Parts that many answers share. They are views, made as they are written.

use std::borrow::Cow;

use serde::{Serialize, Serializer};
use utoipa::ToSchema;

use crate::input::json::Number;
use crate::input::schema::{self, schema};
use crate::input::{Label, MorselRef, NamedDinner};
use crate::{Decimal, Game};

/// A number for each of two players.
#[derive(Serialize)]
pub(super) struct Pair([Number; 2]);

impl From<[Decimal; 2]> for Pair {
    fn from(pair: [Decimal; 2]) -> Self {
        Self(pair.map(Number))
    }
}

schema!(Pair as "Pair" with Number => schema::list(schema::reference::<Number>()).min_items(Some(2)).max_items(Some(2))
    .description(Some("A number for the first player, and one for the second.")));

type Items<'a, T> = Box<dyn Iterator<Item = T> + 'a>;

/// A list that is never held in memory.
pub(super) struct List<'a, T>(Box<dyn Fn() -> Items<'a, T> + 'a>);

impl<'a, T> List<'a, T> {
    pub(super) fn new(items: impl Iterator<Item = T> + Clone + 'a) -> Self {
        Self(Box::new(move || Box::new(items.clone())))
    }
}

impl<'a> List<'a, Label<'a>> {
    pub(super) fn of_morsels(named: &'a NamedDinner, morsels: impl Iterator<Item = usize> + Clone + 'a) -> Self {
        Self::new(morsels.map(|morsel| named.label(morsel)))
    }
}

impl<T: Serialize> Serialize for List<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

/// An object with a value for each player, in the players' order.
pub(super) struct ByPlayer<'a, T>(&'a [Cow<'static, str>], Vec<T>);

impl<'a, T> ByPlayer<'a, T> {
    pub(super) fn new(named: &'a NamedDinner, value: impl FnMut(usize) -> T) -> Self {
        Self::among(&named.players, value)
    }

    pub(super) fn among(players: &'a [Cow<'static, str>], value: impl FnMut(usize) -> T) -> Self {
        Self(players, (0..players.len()).map(value).collect())
    }

    pub(super) fn into_entry(mut self, player: usize) -> (&'a str, T) {
        (&self.0[player], self.1.swap_remove(player))
    }
}

impl<T: Serialize> Serialize for ByPlayer<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().zip(&self.1))
    }
}

pub(super) type Scores<'a> = ByPlayer<'a, Number>;

schema!(Scores<'_> as "Scores" with Number => schema::map(schema::reference::<Number>())
    .description(Some("A number for each player, by name.")));

impl<'a> Scores<'a> {
    pub(super) fn of(named: &'a NamedDinner, scores: &[Decimal]) -> Self {
        Self::new(named, |player| Number(scores[player].clone()))
    }

    pub(super) fn payoffs(named: &'a NamedDinner, game: &Game) -> Option<Self> {
        named.dinner.payoffs(game.scores()).map(|payoffs| Self::of(named, &payoffs))
    }
}

pub(super) type Bundles<'a> = ByPlayer<'a, List<'a, Label<'a>>>;

schema!(Bundles<'_> as "Bundles" with MorselRef => schema::map(schema::list(schema::reference::<MorselRef>()))
    .description(Some("Each player's morsels, by her name. In a game they stand in the order eaten.")));

impl<'a> Bundles<'a> {
    pub(super) fn of_game(named: &'a NamedDinner, game: &'a Game) -> Self {
        Self::new(named, |player| List::of_morsels(named, game.bundle(player)))
    }

    pub(super) fn of(named: &'a NamedDinner, bundles: &'a [Vec<usize>]) -> Self {
        Self::new(named, |player| List::of_morsels(named, bundles[player].iter().copied()))
    }
}

/// One player eating one morsel.
#[derive(Serialize, ToSchema)]
pub(super) struct Move<'a> {
    /// The turn, from 1.
    turn: usize,
    /// Who eats.
    player: &'a str,
    #[schema(value_type = MorselRef)]
    morsel: Label<'a>,
    /// Its posted utility to her.
    utility: Number,
}

pub(super) type Moves<'a> = List<'a, Move<'a>>;

schema!(Moves<'_> as "Moves" with Move => schema::list(schema::reference::<Move>())
    .description(Some("The game, from its first turn to its last.")));

impl<'a> Moves<'a> {
    pub(super) fn of(named: &'a NamedDinner, game: &'a Game) -> Self {
        Self::new(game.moves().map(|made| Move {
            turn: made.turn,
            player: &named.players[made.player],
            morsel: named.label(made.morsel),
            utility: Number(named.dinner.utility(made.player, made.morsel)),
        }))
    }
}
