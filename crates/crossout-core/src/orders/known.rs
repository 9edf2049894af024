//! Crossing out, for two players whose utilities are known.
//!
//! Each player crosses out along her own axis of the crossout board. So a position is just how far each has come:
//! a morsel is left if neither has passed it.

use super::search::Crossing;
use crate::game::crossout::Dislikes;
use crate::number::width::Width;
use crate::{Decimal, Dinner, Error, Work};

pub(super) struct Board {
    /// By player, the morsels in the order in which she would cross them out.
    axes: [Vec<Entry>; 2],
    /// By player, the size of her total.
    totals: [Decimal; 2],
    steps: usize,
}

/// A morsel on one player's axis.
struct Entry {
    /// Where it stands on the other's axis.
    other_place: usize,
    /// Its utility to the other, who gets it, times the crosser's total. That puts both players' shares on one scale.
    gain: Decimal,
}

#[derive(Clone)]
pub(super) struct Position<'a> {
    board: &'a Board,
    /// By player, how many places of her axis she has passed. The next one has a morsel that is left.
    passed: [usize; 2],
    /// The places that were passed on the way here because their morsels were gone.
    skipped: usize,
    scores: [Decimal; 2],
}

impl Board {
    pub(super) fn new(dinner: &Dinner, work: &mut Work) -> Result<Self, Error> {
        let columns = dinner.pair()?;
        let totals = columns.each_ref().map(|column| column.total().abs());
        if let Some(player) = totals.iter().position(|total| *total == Decimal::ZERO) {
            return Err(Error::ZeroTotal(player));
        }
        let width = Width::of_product(dinner.width());
        work.reserve(dinner.morsel_count() * (2 * width.bytes + 64))?;
        let Dislikes { axes, .. } = Dislikes::of(&dinner.as_played())?;
        let mut places = [0, 1].map(|_| vec![0; dinner.morsel_count()]);
        for (places, axis) in places.iter_mut().zip(&axes) {
            for (place, &morsel) in axis.iter().enumerate() {
                places[morsel as usize] = place;
            }
        }
        let axis = |crosser: usize| {
            let entry = |&morsel: &u32| Entry {
                other_place: places[1 - crosser][morsel as usize],
                gain: columns[1 - crosser].get(morsel as usize) * &totals[crosser],
            };
            axes[crosser].iter().map(entry).collect()
        };
        Ok(Self { axes: [axis(0), axis(1)], totals, steps: 8 * width.steps })
    }

    pub(super) fn start(&self) -> Position<'_> {
        Position { board: self, passed: [0, 0], skipped: 0, scores: Default::default() }
    }

    /// A position's scores, in the players' own utilities.
    pub(super) fn unscaled(&self, [hers, his]: [Decimal; 2]) -> [Decimal; 2] {
        [exact_quotient(&hers, &self.totals[1]), exact_quotient(&his, &self.totals[0])]
    }
}

/// For a product, and one of its factors.
fn exact_quotient(product: &Decimal, factor: &Decimal) -> Decimal {
    let unit = Decimal::small(1, product.exponent() - factor.exponent());
    product.floor_quotient(&(factor * &unit)) * &unit
}

impl Crossing for Position<'_> {
    type Score = Decimal;

    fn follow(&mut self, before: &Self, owner: u8) {
        let owner = usize::from(owner);
        let crosser = 1 - owner;
        let axis = &self.board.axes[crosser];
        self.scores[owner] = &before.scores[owner] + &axis[before.passed[crosser]].gain;
        self.scores[crosser].clone_from(&before.scores[crosser]);
        self.passed = before.passed;
        self.passed[crosser] += 1;
        self.skipped = 0;
        for player in [crosser, owner] {
            let is_gone = |entry: &&Entry| entry.other_place < self.passed[1 - player];
            let gone = self.board.axes[player][self.passed[player]..].iter().take_while(is_gone).count();
            self.passed[player] += gone;
            self.skipped += gone;
        }
    }

    fn scores(&self) -> &[Decimal; 2] {
        &self.scores
    }

    fn steps(&self) -> usize {
        self.board.steps + self.skipped
    }
}
