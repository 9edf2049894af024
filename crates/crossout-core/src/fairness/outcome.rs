//! Who has what.

use crate::{Decimal, Dinner, Error, Game};

/// A bundle for each player, and what it is worth to her.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// By player, her morsels.
    pub bundles: Vec<Vec<usize>>,
    /// By player, her worth of her own bundle.
    pub scores: Vec<Decimal>,
}

impl Outcome {
    /// The outcome with these bundles.
    ///
    /// # Errors
    /// Unless there is a bundle for each player, and each morsel is in exactly one.
    pub fn new(dinner: &Dinner, bundles: Vec<Vec<usize>>) -> Result<Self, Error> {
        if bundles.len() != dinner.player_count() {
            return Err(Error::NotOnePerPlayer(bundles.len()));
        }
        match dinner.mark(bundles.iter().flatten())?.iter().position(|given| !given) {
            Some(morsel) => Err(Error::MissingMorsel(morsel)),
            None => Ok(Self::scored(dinner, bundles)),
        }
    }

    #[doc(hidden)]
    pub fn scored(dinner: &Dinner, bundles: Vec<Vec<usize>>) -> Self {
        let scores = dinner.columns.iter().zip(&bundles).map(|(column, bundle)| column.sum(bundle.iter().copied()));
        Self { scores: scores.collect(), bundles }
    }

    /// By morsel, its owner.
    #[doc(hidden)]
    pub fn owners(&self) -> Vec<u8> {
        let mut owners = vec![0; self.bundles.iter().map(Vec::len).sum()];
        for (bundle, player) in self.bundles.iter().zip(0..) {
            for &morsel in bundle {
                owners[morsel] = player;
            }
        }
        owners
    }

    /// The outcome in which each morsel in turn goes to this player.
    pub(crate) fn of_owners(dinner: &Dinner, owners: impl IntoIterator<Item = impl Into<usize>>) -> Self {
        let mut bundles = vec![Vec::new(); dinner.player_count()];
        for (morsel, owner) in owners.into_iter().enumerate() {
            bundles[owner.into()].push(morsel);
        }
        Self::scored(dinner, bundles)
    }
}

/// The bundles and scores of a game. One that stopped early leaves morsels in no bundle.
impl From<&Game> for Outcome {
    fn from(game: &Game) -> Self {
        let bundles = (0..game.scores.len()).map(|player| game.bundle(player).collect()).collect();
        Self { bundles, scores: game.scores.clone() }
    }
}
