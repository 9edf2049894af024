//! The paper's strategies, played against each other.

use super::crossout::Dislikes;
use super::plate::Plate;
use crate::{Decimal, Dinner, Error, Game, Work};

/// A rule for choosing a morsel. All but crossout take the morsel with the largest key, the
/// first listed among equals, and pay no heed to weights.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// The last morsel crossed out of what is left.
    Crossout,
    /// The key is her own utility.
    Greedy,
    /// The key is her opponent's utility.
    Spiteful,
    /// The key is the sum of both utilities.
    Competitive,
    /// The key is her own utility less her opponent's.
    Cooperative,
    /// The key is minus her own utility.
    Masochistic,
}

impl Strategy {
    /// Whether the strategy looks at an opponent, and so needs exactly two players.
    pub fn needs_two_players(self) -> bool {
        !matches!(self, Self::Greedy | Self::Masochistic)
    }

    /// The order in which the player would take morsels. Crossout has no fixed one.
    fn queue(self, dinner: &Dinner, player: usize) -> Vec<u32> {
        let own = &dinner.columns[player];
        let other = &dinner.columns[usize::from(player == 0)];
        match self {
            Self::Crossout => Vec::new(),
            Self::Greedy => own.descending(),
            Self::Spiteful => other.descending(),
            Self::Competitive => own.combine(&Decimal::ONE, other, &Decimal::ONE).descending(),
            Self::Cooperative => own.combine(&Decimal::ONE, other, &-Decimal::ONE).descending(),
            Self::Masochistic => own.ascending(|x, y| x.cmp(&y)).0,
        }
    }
}

/// Plays the dinner with a strategy for each player.
///
/// It takes O(n log n), and O(n) more each time that crossout must plan afresh.
///
/// Greed costs Alice a point of the 5 that crossout gives her:
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, Strategy, Work, play};
///
/// let dinner = Dinner::new([[1, 2], [2, 3], [3, 1]])?.with_first(0)?;
/// let game = play(&dinner, &[Strategy::Greedy, Strategy::Crossout], &mut Work::default())?;
/// assert_eq!(game.scores()[0], 4.into());
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If there is not one strategy for each player, one needs two players and there are more, or
/// the work runs out.
pub fn play(dinner: &Dinner, strategies: &[Strategy], work: &mut Work) -> Result<Game, Error> {
    if strategies.len() != dinner.player_count() {
        return Err(Error::NotOnePerPlayer(strategies.len()));
    }
    if strategies.iter().any(|strategy| strategy.needs_two_players()) {
        dinner.pair()?;
    }
    let orders: Vec<_> = (0..dinner.player_count()).map(|player| strategies[player].queue(dinner, player)).collect();
    let mut queues: Vec<_> = orders.iter().map(Vec::as_slice).collect();
    let mut dislikes =
        strategies.contains(&Strategy::Crossout).then(|| Dislikes::of(&dinner.as_played())).transpose()?;

    let mut plate = Plate::full(dinner.morsel_count());
    let mut eaten = Vec::with_capacity(dinner.morsel_count());
    // The crossout sequence of what is left, or nothing once a player has strayed from it.
    let mut plan = Vec::new();
    for (turn, player) in dinner.turns().enumerate() {
        let morsel = match &mut dislikes {
            Some(dislikes) if strategies[player] == Strategy::Crossout => {
                if plan.is_empty() {
                    work.spend(2 * dislikes.axes[0].len())?;
                    for axis in &mut dislikes.axes {
                        axis.retain(|&morsel| plate.has(morsel));
                    }
                    plan = dislikes.cross_out(plate.clone(), &dinner.turns[turn..]);
                }
                plan[plan.len() - 1]
            }
            _ => plate.first_of(&mut queues[player]),
        };
        if plan.pop() != Some(morsel) {
            plan.clear();
        }
        plate.remove(morsel);
        eaten.push(morsel);
    }
    Ok(Game::new(dinner, eaten))
}
