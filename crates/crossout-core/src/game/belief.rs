//! A guess at an opponent, and what follows if it is right.

use super::crossout::Dislikes;
use super::plate::Plate;
use super::reply::gettable;
use crate::number::column::Column;
use crate::{Decimal, Dinner, Error, Opponents};

/// What an opponent might want, and how he might pick.
#[derive(Clone, Debug)]
pub struct Belief {
    pub(super) dinner: Dinner,
    pub(super) weight: Decimal,
    opponents: Opponents,
}

impl Belief {
    /// That this is the dinner, and that he picks so. Its weight is 1.
    pub fn new(dinner: Dinner, opponents: Opponents) -> Self {
        Self { dinner, weight: Decimal::ONE, opponents }
    }

    /// Its likelihood, in proportion to the other beliefs' weights.
    #[must_use]
    pub fn with_weight(self, weight: Decimal) -> Self {
        Self { weight, ..self }
    }
}

/// A belief, ready to be asked about any position.
pub(super) enum Mind {
    /// His favourites first, and hers.
    Greedy([Vec<u32>; 2]),
    Crossout(Dislikes),
}

impl Mind {
    pub(super) fn new(Belief { dinner, opponents, .. }: &Belief, me: u8) -> Result<Self, Error> {
        Ok(match opponents {
            Opponents::Greedy => {
                Self::Greedy([1 - me, me].map(|player| dinner.columns[usize::from(player)].descending()))
            }
            Opponents::Equilibrium => Self::Crossout(Dislikes::of(dinner)?),
        })
    }

    /// His pick, when the first of these turns is his.
    pub(super) fn pick(&self, plate: &Plate, turns: &[u8]) -> u32 {
        match self {
            Self::Greedy([his, _]) => plate.first_of(&mut his.as_slice()),
            Self::Crossout(dislikes) => dislikes.cross_out(plate.clone(), turns)[turns.len() - 1],
        }
    }

    /// What she can still get, if she knows that this is his mind; from her first pick to her last.
    pub(super) fn reply(&self, plate: &Plate, turns: &[u8], me: u8) -> Vec<u32> {
        match self {
            Self::Greedy([his, hers]) => {
                let mut left: Vec<u32> = his.iter().copied().filter(|&morsel| plate.has(morsel)).collect();
                let kept = gettable(&left, hers, turns, me);
                left.retain(|&morsel| kept[morsel as usize]);
                left
            }
            Self::Crossout(dislikes) => {
                let picks = dislikes.cross_out(plate.clone(), turns).into_iter().rev().zip(turns);
                picks.filter(|&(_, &mover)| mover == me).map(|(morsel, _)| morsel).collect()
            }
        }
    }

    pub(super) fn worth_of_reply(&self, plate: &Plate, turns: &[u8], me: u8, utility: &Column) -> Decimal {
        utility.sum(self.reply(plate, turns, me).into_iter().map(|morsel| morsel as usize))
    }
}
