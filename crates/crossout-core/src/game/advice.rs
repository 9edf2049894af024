//! The worth of every move in a game under way.

use super::crossout::Dislikes;
use super::plate::Plate;
use crate::number::column::Column;
use crate::{Decimal, Dinner, Error, Game};

/// What to do next, and what each other choice would cost.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Advice {
    /// The whole game: the moves so far, then crossout by both.
    pub game: Game,
    /// Every morsel left: crossout's choice, then by rising regret, then as listed.
    pub choices: Vec<Choice>,
}

/// A possible move, with the best play from then on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// The morsel to take.
    pub morsel: usize,
    /// The mover's final score, or her payoff if the dinner has weights.
    pub score: Decimal,
    /// How far that falls short of the best.
    pub regret: Decimal,
}

/// Advises the player whose turn it is after `eaten`, in O(n log n) for all her choices together.
///
/// Alice's favourite, the third morsel, would cost her a point:
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, advise};
///
/// let dinner = Dinner::new([[1, 2], [2, 3], [3, 1]])?.with_first(0)?;
/// let choices = advise(&dinner, &[])?.choices;
/// assert_eq!(choices[0].morsel, 1);
/// assert_eq!((choices[2].morsel, &choices[2].regret), (2, &1.into()));
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If there are more than two players, or `eaten` has an unknown or repeated morsel.
pub fn advise(dinner: &Dinner, eaten: &[usize]) -> Result<Advice, Error> {
    let (plate, mut history) = after(dinner, eaten)?;
    let played = &dinner.as_played();
    let dislikes = Dislikes::of(played)?;
    let turns = &dinner.turns[eaten.len()..];
    let sequence = dislikes.cross_out(plate, turns);
    history.extend(sequence.iter().rev());
    let game = Game::new(dinner, history);
    let (Some(&mover), Some(&best)) = (turns.first(), sequence.last()) else {
        return Ok(Advice { game, choices: Vec::new() });
    };

    let regrets = regrets(&dislikes, &sequence, turns, &played.columns[usize::from(mover)]);
    let (ranked, _) = regrets.ascending(|x, y| {
        let [x, y] = [x, y].map(|step| sequence[step as usize]);
        (x != best, x).cmp(&(y != best, y))
    });
    let payoffs = dinner.payoffs(&game.scores);
    let top = &payoffs.as_ref().map_or(game.scores(), |payoffs| payoffs)[usize::from(mover)];
    let choice = |&step: &u32| {
        let regret = regrets.get(step as usize);
        Choice { morsel: sequence[step as usize] as usize, score: top - &regret, regret }
    };
    let choices = ranked.iter().map(choice).collect();
    Ok(Advice { game, choices })
}

/// The plate after these moves, and the moves in the form that a [`Game`] keeps.
pub(super) fn after(dinner: &Dinner, eaten: &[usize]) -> Result<(Plate, Vec<u32>), Error> {
    dinner.mark(eaten)?;
    let history: Vec<u32> = eaten.iter().map(|&morsel| morsel as u32).collect();
    let mut plate = Plate::full(dinner.morsel_count());
    for &morsel in &history {
        plate.remove(morsel);
    }
    Ok((plate, history))
}

/// The mover's loss if she takes the morsel of each step of the crossout sequence.
///
/// Each step of the sequence has a first choice, the morsel that it crosses out, and a second choice: the one that it
/// would cross out if the first were gone. If she takes a step's morsel now, that step uses up its second choice. That
/// morsel was the first choice of a later step, which must then do the same, and so on to the last step. So the loss at
/// a step follows from the loss at the step of its second choice, and one backward pass finds them all.
fn regrets(dislikes: &Dislikes, sequence: &[u32], turns: &[u8], utility: &Column) -> Column {
    let last = sequence.len() - 1;
    let owner = |step: usize| usize::from(turns[last - step]);
    let worth = |step: usize| utility.get(sequence[step] as usize);
    // A morsel already eaten keeps step 0, and so is passed over like one crossed out.
    let mut step_of = vec![0; utility.len()];
    for (step, &morsel) in (0_u32..).zip(sequence) {
        step_of[morsel as usize] = step;
    }

    // A player's second choice only ever moves outward along her axis.
    let mut cursors = [0, 0];
    let second_choice = |step: usize| {
        let crosser = 1 - owner(step);
        loop {
            let later = step_of[dislikes.axes[crosser][cursors[crosser]] as usize];
            if later as usize > step {
                return later;
            }
            cursors[crosser] += 1;
        }
    };
    let second_choices: Vec<u32> = (0..last).map(second_choice).collect();

    // A step that feeds the mover only reorders her meal; any other trades one morsel for the next.
    let mut regrets = vec![Decimal::ZERO; sequence.len()];
    for step in (0..last).rev() {
        let next = second_choices[step] as usize;
        regrets[step] =
            if owner(step) == owner(last) { regrets[next].clone() } else { worth(next) - worth(step) + &regrets[next] };
    }
    regrets.into_iter().collect()
}
