//! The paper's strategies, played against each other.

use super::crossout::Dislikes;
use super::plate::Plate;
use crate::{Decimal, Dinner, Error, Game, Work};

/// Before a long game, so many turns are tried at each of so many places, to see if there are this many strays in each.
const TURNS_TRIED: usize = 8;
const PLACES_TRIED: usize = 6;
const STRAYS: usize = 2;
/// A sample may be unlucky, so it counts only if it points to this many times the limit.
const MARGIN: f64 = 2.0;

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
/// the work runs out, or a sample of the turns shows that it would.
pub fn play(dinner: &Dinner, strategies: &[Strategy], work: &mut Work) -> Result<Game, Error> {
    if strategies.len() != dinner.player_count() {
        return Err(Error::NotOnePerPlayer(strategies.len()));
    }
    if strategies.iter().any(|strategy| strategy.needs_two_players()) {
        dinner.pair()?;
    }
    let orders: Vec<_> = (0..dinner.player_count()).map(|player| strategies[player].queue(dinner, player)).collect();
    let dislikes = strategies.contains(&Strategy::Crossout).then(|| Dislikes::of(&dinner.as_played())).transpose()?;
    let queues = orders.iter().map(Vec::as_slice).collect();
    let mut table =
        Table { dinner, strategies, queues, dislikes, plate: Plate::full(dinner.morsel_count()), plan: Vec::new() };
    if table.is_hopeless(work)? {
        return Err(Error::WorkLimit);
    }
    let eaten: Result<Vec<u32>, _> = (0..dinner.morsel_count()).map(|turn| table.take_turn(turn, work)).collect();
    Ok(Game::new(dinner, eaten?))
}

/// A game in progress.
#[derive(Clone)]
struct Table<'a> {
    dinner: &'a Dinner,
    strategies: &'a [Strategy],
    /// By player, the order in which she would take morsels.
    queues: Vec<&'a [u32]>,
    /// If anyone plays crossout.
    dislikes: Option<Dislikes>,
    plate: Plate,
    /// The crossout sequence of what is left, or nothing once a player has strayed from it.
    plan: Vec<u32>,
}

impl Table<'_> {
    fn take_turn(&mut self, turn: usize, work: &mut Work) -> Result<u32, Error> {
        let player = usize::from(self.dinner.turns[turn]);
        let morsel = if self.strategies[player] == Strategy::Crossout {
            if self.plan.is_empty() {
                self.plan_afresh(turn, work)?;
            }
            self.plan[self.plan.len() - 1]
        } else {
            self.plate.first_of(&mut self.queues[player])
        };
        if self.plan.pop() != Some(morsel) {
            self.plan.clear();
        }
        self.plate.remove(morsel);
        Ok(morsel)
    }

    fn plan_afresh(&mut self, turn: usize, work: &mut Work) -> Result<(), Error> {
        let Some(dislikes) = &mut self.dislikes else { return Ok(()) };
        work.spend(2 * dislikes.axes[0].len())?;
        for axis in &mut dislikes.axes {
            axis.retain(|&morsel| self.plate.has(morsel));
        }
        self.plan = dislikes.cross_out(self.plate.clone(), &self.dinner.turns[turn..]);
        Ok(())
    }

    /// Whether crossout would have to plan afresh far more often than the work allows.
    ///
    /// The size does not tell, since an opponent may seldom stray. So a few turns are tried at places all through a rough
    /// game, and it is hopeless only if she strays often at every one.
    fn is_hopeless(&self, work: &mut Work) -> Result<bool, Error> {
        let morsels = self.dinner.morsel_count();
        let is_mixed = self.dislikes.is_some() && self.strategies.iter().any(|&one| one != Strategy::Crossout);
        // To stray as often as is looked for, all through the game, costs this.
        let steps = (morsels as f64).powi(2) * STRAYS as f64 / TURNS_TRIED as f64;
        if !is_mixed || morsels < 2 * PLACES_TRIED * TURNS_TRIED || work.fits(steps / MARGIN, 0.0) {
            return Ok(false);
        }
        let (mut rough, mut turn) = (self.clone(), 0);
        for place in 0..PLACES_TRIED {
            let start = morsels * place / PLACES_TRIED;
            rough.hurry(turn..start);
            work.unlimited(|work| rough.plan_afresh(start, work))?;
            turn = start;
            let mut strays = 0;
            while turn < start + TURNS_TRIED && strays < STRAYS {
                let had_plan = !rough.plan.is_empty();
                work.unlimited(|work| rough.take_turn(turn, work))?;
                strays += usize::from(had_plan && rough.plan.is_empty());
                turn += 1;
            }
            if strays < STRAYS {
                return Ok(false);
            }
            work.unlimited(|work| rough.plan_afresh(turn, work))?;
        }
        Ok(true)
    }

    /// Plays these turns with no new plan.
    fn hurry(&mut self, turns: std::ops::Range<usize>) {
        let stale: Vec<u32> = self.plan.iter().rev().copied().collect();
        let mut stale = stale.as_slice();
        for &player in &self.dinner.turns[turns] {
            let is_crossout = self.strategies[usize::from(player)] == Strategy::Crossout;
            let morsel = if is_crossout {
                self.plate.first_of(&mut stale)
            } else {
                self.plate.first_of(&mut self.queues[usize::from(player)])
            };
            self.plate.remove(morsel);
        }
    }
}
