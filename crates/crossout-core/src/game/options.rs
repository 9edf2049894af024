//! The best few picks, among any number of players.
//!
//! It tries each morsel as the next pick, and finds the best reply to what follows. It stops as soon as enough picks have
//! no regret, so it costs up to n times one best reply.

use super::advice::after;
use super::draft::ESTIMATE_STEPS;
use crate::number::column::Column;
use crate::{BestReply, Choice, Decimal, Dinner, Error, Game, Opponents, Precision, Work, best_reply};

/// For each morsel and player, what one best reply costs before its search begins: mostly sorting.
const SETUP_STEPS: usize = 30;

/// The `count` best picks of the player to move after `eaten`, by rising regret. `reply` is her [`best_reply`], and
/// its pick comes first.
///
/// With [`Precision::Estimate`] it stops early: each pick that it gives has its exact regret, but a pick that it has
/// not tried may be better than the last of them. If `reply` is itself an estimate, there are none.
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, Opponents, Precision, Work, best_choices, best_reply};
///
/// let (dinner, work) = (Dinner::new([[4, 1], [3, 4], [2, 3], [1, 2]])?, &mut Work::default());
/// let reply = best_reply(&dinner, &[], Opponents::Greedy, Precision::Exact, work)?;
/// let choices = best_choices(&dinner, &[], &reply, 2, Opponents::Greedy, Precision::Exact, work)?;
/// // If she takes her favourite first, he takes her second best.
/// assert_eq!((choices[1].morsel, &choices[1].regret), (0, &1.into()));
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If `eaten` has an unknown or repeated morsel, or an exact answer is too large for the work.
pub fn best_choices(
    dinner: &Dinner,
    eaten: &[usize],
    reply: &BestReply,
    count: usize,
    opponents: Opponents,
    precision: Precision,
    work: &mut Work,
) -> Result<Vec<Choice>, Error> {
    let (plate, _) = after(dinner, eaten)?;
    let Some(best) = reply.game.moves().nth(eaten.len()).filter(|_| reply.is_exact) else { return Ok(Vec::new()) };
    let top = payoff(dinner, &reply.game, best.player);

    // What she would take later is likely to be as good now, and then her favourites.
    let planned: Vec<usize> = reply.game.bundle(best.player).filter(|&morsel| plate.has(morsel as u32)).collect();
    let is_planned = dinner.mark(&planned)?;
    let favourites = dinner.columns[best.player].descending().into_iter().filter(|&morsel| plate.has(morsel));
    let others = favourites.map(|morsel| morsel as usize).filter(|&morsel| !is_planned[morsel]);

    let mut choices = vec![Choice { morsel: best.morsel, score: top.clone(), regret: Decimal::ZERO }];
    let mut unbeaten = 1;
    let try_each = |work: &mut Work| {
        for morsel in planned.iter().copied().skip(1).chain(others) {
            if unbeaten >= count {
                break;
            }
            let game = after_taking(dinner, [eaten, &[morsel]].concat(), opponents, work)?;
            let score = payoff(dinner, &game, best.player);
            unbeaten += usize::from(score == top);
            choices.push(Choice { morsel, regret: &top - &score, score });
        }
        Ok(())
    };
    match precision {
        Precision::Exact => work.scope(try_each)?,
        Precision::Estimate => _ = work.capped(ESTIMATE_STEPS, try_each)?,
    }
    choices.sort_by(|one, other| one.regret.cmp(&other.regret));
    choices.truncate(count);
    Ok(choices)
}

fn payoff(dinner: &Dinner, game: &Game, player: usize) -> Decimal {
    dinner.payoffs(game.scores()).map_or_else(|| game.scores()[player].clone(), |payoffs| payoffs[player].clone())
}

/// How the game ends if whoever took the last of `eaten` does her best from then on.
fn after_taking(dinner: &Dinner, mut eaten: Vec<usize>, opponents: Opponents, work: &mut Work) -> Result<Game, Error> {
    work.spend(SETUP_STEPS * dinner.morsel_count() * dinner.player_count())?;
    if opponents == Opponents::Greedy {
        // A best reply is for whoever is to move, so the others' turns are played up to her next.
        let (mut plate, _) = after(dinner, &eaten)?;
        let me = dinner.turns[eaten.len() - 1];
        let favourites: Vec<_> = dinner.columns.iter().map(Column::descending).collect();
        let mut queues: Vec<_> = favourites.iter().map(Vec::as_slice).collect();
        let theirs = dinner.turns[eaten.len()..].iter().copied().take_while(|&owner| owner != me);
        eaten.extend(plate.deal(&mut queues, theirs).into_iter().map(|morsel| morsel as usize));
    }
    match best_reply(dinner, &eaten, opponents, Precision::Exact, work) {
        Err(Error::SearchTooLarge { .. }) => Err(Error::WorkLimit),
        reply => Ok(reply?.game),
    }
}
