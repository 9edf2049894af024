//! Equilibria of the paper's open variants, each by the fastest method known.

use super::induction;
use super::plate::Plate;
use crate::number::column::Column;
use crate::{Decimal, Dinner, Error, Game, Solution, Work, crossout};

/// Changes to the rules of the game. The default is none.
#[derive(Clone, Debug, Default)]
pub struct Variant {
    discount: Option<Decimal>,
    /// Pairs of a morsel and one that must be eaten before it.
    requires: Vec<(usize, usize)>,
    turns: Option<usize>,
    motive: Motive,
}

impl Variant {
    /// A morsel eaten on turn i, from 1, is worth `discount` to the power i of its utility.
    #[must_use]
    pub fn with_discount(self, discount: Decimal) -> Self {
        Self { discount: Some(discount), ..self }
    }

    /// `morsel` cannot be eaten until all of `after` are. Requirements add up.
    #[must_use]
    pub fn with_requirement(mut self, morsel: usize, after: impl IntoIterator<Item = usize>) -> Self {
        self.requires.extend(after.into_iter().map(|earlier| (morsel, earlier)));
        self
    }

    /// The game stops after this many turns, or sooner if the plate is empty.
    #[must_use]
    pub fn with_turns(self, turns: usize) -> Self {
        Self { turns: Some(turns), ..self }
    }

    /// The players have this motive.
    #[must_use]
    pub fn with_motive(self, motive: Motive) -> Self {
        Self { motive, ..self }
    }
}

/// What the players want.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Motive {
    /// Each maximises her own score, or her payoff if the dinner has weights.
    #[default]
    Selfish,
    /// They are gallant knights, who put the others' plates first.
    Gallant,
}

/// How an equilibrium was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Crossout, for the plain game of two: O(n log n).
    Crossout,
    /// A search of every set of morsels that can be left: up to 2ⁿ, and far fewer if like morsels stand together.
    BackwardInduction,
    /// Greedy play from the last turn to the first, for gallant knights (Levine, Sheffield and
    /// Stange): O(n log n).
    ReversedGreedy,
}

/// A subgame perfect equilibrium.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Equilibrium {
    /// The moves. Under a discount the scores are discounted.
    pub game: Game,
    /// The morsels left when the game stops, as listed.
    pub uneaten: Vec<usize>,
    /// How it was found.
    pub method: Method,
    /// Whether the dinner (D′, with weights) has two morsels of equal worth to one player.
    pub ties_broken: bool,
}

/// Solves a dinner of any number of players under a variant of the rules.
///
/// In backward induction an indifferent mover takes the morsel listed first.
///
/// When the food cools fast, Alice no longer saves her favourite for dessert:
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, Variant, Work, equilibrium};
///
/// let dinner = Dinner::new([[1, 2], [2, 3], [3, 1]])?.with_first(0)?;
/// let variant = Variant::default().with_discount("0.5".parse()?);
/// let game = equilibrium(&dinner, &variant, &mut Work::default())?.game;
/// assert!(game.bundle(0).eq([2, 0]));
/// assert_eq!(game.scores()[0].to_string(), "1.625");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the discount is out of range, a requirement has an unknown morsel or a cycle, gallant knights
/// meet another variant or weights, or the search is too large for the work.
pub fn equilibrium(dinner: &Dinner, variant: &Variant, work: &mut Work) -> Result<Equilibrium, Error> {
    let discount = &variant.discount.clone().unwrap_or(Decimal::ONE);
    if discount.sign().is_le() || *discount > Decimal::ONE {
        return Err(Error::DiscountOutOfRange);
    }
    let turns = variant.turns.map_or(dinner.morsel_count(), |turns| turns.min(dinner.morsel_count()));
    let plain = *discount == Decimal::ONE && variant.requires.is_empty() && turns == dinner.morsel_count();

    let (game, method) = match (variant.motive == Motive::Gallant, plain) {
        (true, false) => return Err(Error::GallantVariant),
        (true, true) if dinner.weights.is_some() => return Err(Error::WeightsUnsupported),
        (true, true) => (reversed_greedy(dinner), Method::ReversedGreedy),
        (false, true) if dinner.player_count() == 2 => {
            let Solution { game, ties_broken, .. } = crossout(dinner)?;
            return Ok(Equilibrium { game, uneaten: Vec::new(), method: Method::Crossout, ties_broken });
        }
        (false, _) => (induction::solve(dinner, discount, &variant.requires, turns, work)?, Method::BackwardInduction),
    };
    let mut plate = Plate::full(dinner.morsel_count());
    for &morsel in &game.eaten {
        plate.remove(morsel);
    }
    let uneaten = (0..dinner.morsel_count()).filter(|&morsel| plate.has(morsel as u32)).collect();
    let ties_broken = dinner.as_played().ties().next().is_some();
    Ok(Equilibrium { game, uneaten, method, ties_broken })
}

fn reversed_greedy(dinner: &Dinner) -> Game {
    let favourites: Vec<_> = dinner.columns.iter().map(Column::descending).collect();
    let mut queues: Vec<_> = favourites.iter().map(Vec::as_slice).collect();
    let mut eaten = Plate::full(dinner.morsel_count()).deal(&mut queues, dinner.turns.iter().rev().copied());
    eaten.reverse();
    Game::new(dinner, eaten)
}
