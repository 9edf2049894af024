//! The crossout strategy.

use std::thread;

use super::plate::Plate;
use crate::number::column::Column;
use crate::{Dinner, Error, Game};

/// From this many morsels a second thread repays its start.
const PARALLEL_MORSELS: usize = 1 << 15;

/// A dinner as two crossout players eat it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The moves and scores, in the dinner's own utilities.
    pub game: Game,
    /// D′, on which crossout ran, if the dinner has weights.
    pub equivalent: Option<Dinner>,
    /// Whether the dinner on which crossout ran has two morsels of equal worth to one player.
    pub ties_broken: bool,
}

impl Solution {
    /// The crossout sequence: the morsels from the last eaten to the first.
    pub fn sequence(&self) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.game.moves().rev().map(|made| made.morsel)
    }
}

/// The subgame perfect equilibrium of Kohler and Chandrasekaran, as Levine and Stange tell it.
///
/// From the last turn to the first, each turn's owner gets the morsel left that her opponent
/// likes least. Among those that he likes equally little she gets the one that she likes most,
/// then the first listed. With weights this is done on D′. It takes O(n log n).
///
/// Alice would love the third morsel, but Bob would not, so she leaves it for dessert:
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, crossout};
///
/// let dinner = Dinner::new([[1, 2], [2, 3], [3, 1]])?.with_first(0)?;
/// let solution = crossout(&dinner)?;
/// assert!(solution.game.bundle(0).eq([1, 2]));
/// assert_eq!(solution.game.scores(), [5.into(), 2.into()]);
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// [`Error::NeedsTwoPlayers`] for more; [`equilibrium`](crate::equilibrium) takes those.
pub fn crossout(dinner: &Dinner) -> Result<Solution, Error> {
    let equivalent = dinner.equivalent();
    let dislikes = Dislikes::of(equivalent.as_ref().unwrap_or(dinner))?;
    let mut eaten = dislikes.cross_out(Plate::full(dinner.morsel_count()), &dinner.turns);
    eaten.reverse();
    let ties_broken = dislikes.tied;
    drop(dislikes);
    Ok(Solution { game: Game::new(dinner, eaten), equivalent, ties_broken })
}

/// The axes of the crossout board: for each of two players, the morsels from the one that she likes least.
///
/// # Errors
/// If there are more players.
pub fn board_axes(dinner: &Dinner) -> Result<[Vec<u32>; 2], Error> {
    Ok(Dislikes::of(dinner)?.axes)
}

/// The order in which each player crosses morsels out: the axes of the crossout board.
#[derive(Clone)]
pub(crate) struct Dislikes {
    pub(crate) axes: [Vec<u32>; 2],
    tied: bool,
}

impl Dislikes {
    /// Of a dinner's own utilities, whatever its weights.
    pub(crate) fn of(dinner: &Dinner) -> Result<Self, Error> {
        let [a, b] = dinner.pair()?;
        let axis = |own: &Column, other: &Column| own.ascending(|x, y| other.compare(y, x));
        let (first, second) = if dinner.morsel_count() < PARALLEL_MORSELS {
            (axis(a, b), axis(b, a))
        } else {
            thread::scope(|scope| {
                let helper = thread::Builder::new().spawn_scoped(scope, || axis(b, a));
                let first = axis(a, b);
                // A system out of threads costs time, not the answer.
                (first, helper.ok().and_then(|helper| helper.join().ok()).unwrap_or_else(|| axis(b, a)))
            })
        };
        Ok(Self { axes: [first.0, second.0], tied: first.1 || second.1 })
    }

    /// The crossout sequence of what is on the plate, given the turns that remain.
    pub(crate) fn cross_out(&self, mut plate: Plate, turns: &[u8]) -> Vec<u32> {
        plate.deal(&mut [&self.axes[1], &self.axes[0]], turns.iter().rev().copied())
    }
}
