//! The best reply to a greedy opponent.

use super::advice::after;
use crate::{Dinner, Error, Game};

/// The game in which the player to move after `eaten` does her best against an opponent who
/// always takes his favourite. After Bouveret and Lang; O(n log n).
///
/// She can get a set of morsels if each has a turn of hers that comes before he reaches it.
/// Such sets form a matroid, so she may keep morsels best first while they still fit.
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, best_reply_to_greedy};
///
/// let dinner = Dinner::new([[4, 1], [3, 4], [2, 3], [1, 2]])?;
/// // He wants her favourite least, so it can wait.
/// assert!(best_reply_to_greedy(&dinner, &[])?.bundle(0).eq([1, 0]));
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If there are more than two players, or `eaten` has an unknown or repeated morsel.
pub fn best_reply_to_greedy(dinner: &Dinner, eaten: &[usize]) -> Result<Game, Error> {
    let columns = dinner.pair()?;
    let (mut plate, mut history) = after(dinner, eaten)?;
    let turns = &dinner.turns[eaten.len()..];
    let Some(&me) = turns.first() else {
        return Ok(Game::new(dinner, history));
    };
    let mut his_order = columns[usize::from(1 - me)].descending();
    his_order.retain(|&morsel| plate.has(morsel));

    let kept = gettable(&his_order, &dinner.as_played().columns[usize::from(me)].descending(), turns, me);
    let her_order: Vec<u32> = his_order.iter().copied().filter(|&morsel| kept[morsel as usize]).collect();
    let is_hers = turns.iter().map(|&owner| u8::from(owner == me));
    history.extend(plate.deal(&mut [&his_order, &her_order], is_hers));
    Ok(Game::new(dinner, history))
}

/// By morsel, whether it is in her best bundle. `his_order` has what is left, and `favourites` everything.
pub(super) fn gettable(his_order: &[u32], favourites: &[u32], turns: &[u8], me: u8) -> Vec<bool> {
    // Her turns count from 1. Each morsel must be taken by the last that comes in time.
    let mut deadline = vec![0; favourites.len()];
    let mut her_turns = 0;
    for (&morsel, &owner) in his_order.iter().zip(turns) {
        her_turns += usize::from(owner == me);
        deadline[morsel as usize] = her_turns;
    }

    // Following `earlier` leads to the latest free turn, or to 0 if none is free.
    let mut earlier: Vec<usize> = (0..=her_turns).collect();
    let mut kept = vec![false; favourites.len()];
    for &morsel in favourites {
        let mut turn = deadline[morsel as usize];
        while earlier[turn] != turn {
            earlier[turn] = earlier[earlier[turn]];
            turn = earlier[turn];
        }
        if turn > 0 {
            earlier[turn] = turn - 1;
            kept[morsel as usize] = true;
        }
    }
    kept
}
