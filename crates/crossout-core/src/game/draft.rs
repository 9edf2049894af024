//! The best reply of one player among any number, from any position.

use super::advice::after;
use super::claims;
use super::plate::Plate;
use crate::number::column::Column;
use crate::{Dinner, Error, Game, TurnOrder, Variant, Work, advise, best_reply_to_greedy, equilibrium};

/// Steps for each of the two searches of an estimate: under half a second.
pub(super) const ESTIMATE_STEPS: u64 = 60_000_000;

/// How the other players pick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Opponents {
    /// Each takes his favourite, and the first listed among equals.
    Greedy,
    /// They play the subgame perfect equilibrium of what is left. For two players that is crossout.
    Equilibrium,
}

/// What to do about a search that is too large.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Precision {
    /// Fail.
    Exact,
    /// Cut it short, and give the best that was found.
    Estimate,
}

/// How a game goes on if the player to move does her best.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BestReply {
    /// The whole game: the moves so far, and then hers and the others'.
    pub game: Game,
    /// If not, this is a good reply to greedy opponents, and no worse for her than being greedy too.
    pub is_exact: bool,
}

impl BestReply {
    /// A game that is known to be the best.
    #[doc(hidden)]
    pub fn exact(game: Game) -> Self {
        Self { game, is_exact: true }
    }
}

/// Advises the player whose turn it is after `eaten`, among any number of players.
///
/// Against shrewd opponents the first player must pass over everyone's favourite:
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, Opponents, Precision, Work, best_reply};
///
/// let dinner = Dinner::new([[15, 19, 15], [1, 14, 7], [14, 18, 2], [10, 3, 14]])?;
/// let reply = best_reply(&dinner, &[], Opponents::Equilibrium, Precision::Exact, &mut Work::default())?;
/// assert!(reply.game.bundle(0).eq([3, 2]));
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If `eaten` has an unknown or repeated morsel, or an exact search is too large for the work.
pub fn best_reply(
    dinner: &Dinner,
    eaten: &[usize],
    opponents: Opponents,
    precision: Precision,
    work: &mut Work,
) -> Result<BestReply, Error> {
    if dinner.player_count() == 2 {
        let game = if opponents == Opponents::Greedy {
            best_reply_to_greedy(dinner, eaten)?
        } else {
            advise(dinner, eaten)?.game
        };
        return Ok(BestReply { game, is_exact: true });
    }
    let (plate, mut history) = after(dinner, eaten)?;
    let left: Vec<u32> = (0..dinner.morsel_count() as u32).filter(|&morsel| plate.has(morsel)).collect();
    if left.is_empty() {
        return Ok(BestReply { game: Game::new(dinner, history), is_exact: true });
    }
    let rest = Dinner::from_columns(dinner.columns.iter().map(|column| column.gather(&left)).collect())?;
    let rest = &rest.with_order(TurnOrder::List(dinner.turns().skip(eaten.len()).collect()))?;
    let exact = |work: &mut Work| match opponents {
        Opponents::Greedy => claims::best(rest, usize::MAX, work),
        Opponents::Equilibrium => Ok(equilibrium(rest, &Variant::default(), work)?.game.eaten),
    };
    let found = match precision {
        Precision::Exact => Some(work.scope(exact)?),
        Precision::Estimate => match work.capped(ESTIMATE_STEPS, exact) {
            Err(Error::SearchTooLarge { .. }) => None,
            other => other?,
        },
    };
    let is_exact = found.is_some();
    history.extend(found.map_or_else(|| estimate(rest, work), Ok)?.into_iter().map(|morsel| left[morsel as usize]));
    Ok(BestReply { game: Game::new(dinner, history), is_exact })
}

/// The better of greed and a search that keeps only the most promising positions.
fn estimate(dinner: &Dinner, work: &mut Work) -> Result<Vec<u32>, Error> {
    let me = usize::from(dinner.turns[0]);
    let favourites: Vec<_> = dinner.columns.iter().map(Column::descending).collect();
    let mut queues: Vec<_> = favourites.iter().map(Vec::as_slice).collect();
    let greedy = Plate::full(dinner.morsel_count()).deal(&mut queues, dinner.turns.iter().copied());

    let steps = ((1 + claims::buckets(dinner)) * (claims::position_steps(dinner) + dinner.morsel_count() / 16)) as u64;
    let most = (ESTIMATE_STEPS / steps).max(1) as usize;
    // It has its own few steps, since the exact search may have spent all the others.
    let found = work.scope(|work| {
        work.unlimited(|work| work.capped(2 * ESTIMATE_STEPS, |work| claims::best(dinner, most, work)))
    })?;
    let games = [greedy].into_iter().chain(found).map(|eaten| Game::new(dinner, eaten));
    Ok(games.max_by(|one, other| one.scores[me].cmp(&other.scores[me])).map(|game| game.eaten).unwrap_or_default())
}
