//! The best reply to an opponent who may have any of several minds: expectimax search, with a bound and a memory of
//! the positions that it has seen. Exponential at worst.
//!
//! Each belief predicts his next pick. Beliefs that predict different picks lead to different positions, and in each
//! only the beliefs that predicted it stay alive. The value of a pick of hers is the weighted sum over those positions.
//!
//! She cannot do better than if she knew which belief is right. That value is quick to find, so it serves as a bound on
//! each pick, and rules most of them out.

use std::collections::{BTreeMap, HashMap};

use super::advice::after;
use super::belief::{Belief, Mind};
use super::draft::ESTIMATE_STEPS;
use super::plate::Plate;
use crate::number::column::Column;
use crate::{Choice, Decimal, Error, Precision, Work};

/// The search recurses once for each turn.
const MAX_TURNS: usize = 500;
const DIGITS: u32 = 15;

/// What to do against an opponent who is only guessed at.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct UncertainAdvice {
    /// What she should take, unless nothing is left.
    pub best: Option<usize>,
    /// Every morsel left, best first, with her expected final score to 15 digits. In an estimate the
    /// scores are as if she then learnt his mind at once, and of a vast dinner there are none.
    pub choices: Vec<Choice>,
    /// The probability of each belief after his picks so far, to 15 digits.
    pub chances: Vec<Decimal>,
    /// How many of his picks the likeliest beliefs did not foretell. Only those with the fewest stay.
    pub surprises: usize,
    /// False for an estimate.
    pub is_exact: bool,
}

/// Advises the one of two players whose turn it is after `eaten`, for the largest expected score.
///
/// His first pick gives him away:
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Belief, Dinner, Opponents, Precision, Work, advise_uncertain};
///
/// let belief = |his: [i32; 4]| {
///     let dinner = Dinner::new((1..).zip(his).map(|(a, b)| [a, b]))?.with_first(1)?;
///     Ok::<_, crossout::Error>(Belief::new(dinner, Opponents::Greedy))
/// };
/// let beliefs = [belief([4, 1, 2, 3])?, belief([1, 4, 3, 2])?];
/// let advice = advise_uncertain(&beliefs, &[0], Precision::Exact, &mut Work::default())?;
/// assert_eq!((advice.best, advice.chances), (Some(3), vec![1.into(), 0.into()]));
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If there is no belief; one has a weight of 0 or less, payoff weights or more than two players;
/// they differ in the turns or her utilities; `eaten` is faulty; or an exact search is too large.
pub fn advise_uncertain(
    beliefs: &[Belief],
    eaten: &[usize],
    precision: Precision,
    work: &mut Work,
) -> Result<UncertainAdvice, Error> {
    let first = &beliefs.first().ok_or(Error::NoBeliefs)?.dinner;
    let me = adviser(beliefs, eaten.len())?;
    let (plate, history) = after(first, eaten)?;
    let turn = eaten.len();
    let utility = &first.columns[usize::from(me)];
    let width = first.width();
    let minds = beliefs.iter().map(|belief| Mind::new(belief, me)).collect::<Result<_, _>>()?;
    let steps = 40 + utility.len() * (3 + width.steps);
    let mut search = Expectimax {
        beliefs,
        minds,
        turns: &first.turns,
        me,
        utility,
        steps,
        bytes: 200 + utility.len() / 4 + 2 * width.bytes,
        known: HashMap::default(),
    };

    let misses = search.misses(&history, work)?;
    let surprises = misses.iter().copied().min().unwrap_or(0);
    let alive: Vec<u32> =
        (0..).zip(&misses).filter(|(_, misses)| **misses == surprises).map(|(belief, _)| belief).collect();
    let weight = search.weight(&alive);
    let chance = |(belief, &misses): (&Belief, &usize)| {
        if misses == surprises { belief.weight.rounded_quotient(&weight, DIGITS) } else { Decimal::ZERO }
    };
    let chances = beliefs.iter().zip(&misses).map(chance).collect();

    let exact = |work: &mut Work| search.options(&plate, turn, &alive, work);
    let found = match precision {
        Precision::Exact => Some(work.scope(exact)?),
        Precision::Estimate => work.capped(ESTIMATE_STEPS, exact)?,
    };
    let is_exact = found.is_some();
    let bounds = |work: &mut Work| work.capped(ESTIMATE_STEPS, |work| search.bounds(&plate, turn, &alive, work));
    let options = found.map_or_else(|| work.unlimited(bounds).map(Option::unwrap_or_default), Ok)?;
    let likeliest =
        alive.iter().rev().map(|&belief| belief as usize).max_by_key(|&belief| &beliefs[belief].weight).unwrap_or(0);
    let best = options
        .first()
        .map(|option| option.1)
        .or_else(|| search.minds[likeliest].reply(&plate, &first.turns[turn..], me).first().copied());

    let past = utility
        .sum(eaten.iter().zip(&first.turns).filter(|&(_, &mover)| mover == me).map(|(&morsel, _)| morsel))
        * &weight;
    let choice = |(value, morsel): &(Decimal, u32)| Choice {
        morsel: *morsel as usize,
        score: (value + &past).rounded_quotient(&weight, DIGITS),
        regret: (&options[0].0 - value).rounded_quotient(&weight, DIGITS),
    };
    Ok(UncertainAdvice {
        best: best.map(|morsel| morsel as usize),
        choices: options.iter().map(choice).collect(),
        chances,
        surprises,
        is_exact,
    })
}

/// Whose beliefs these are: the mover's, or when the game is over, hers on whom they agree.
fn adviser(beliefs: &[Belief], turn: usize) -> Result<u8, Error> {
    let first = &beliefs[0].dinner;
    for (index, Belief { dinner, weight, .. }) in beliefs.iter().enumerate() {
        dinner.pair()?;
        if dinner.weights.is_some() {
            return Err(Error::WeightsUnsupported);
        }
        if weight.sign().is_le() {
            return Err(Error::WeightlessBelief(index));
        }
        if dinner.turns != first.turns {
            return Err(Error::BeliefOfOtherTurns(index));
        }
    }
    let difference = |player: usize| {
        let morsel = |belief: &Belief| {
            belief.dinner.columns[player].iter().zip(first.columns[player].iter()).position(|(own, first)| own != first)
        };
        beliefs
            .iter()
            .enumerate()
            .find_map(|(belief, own)| Some(Error::BeliefOfOtherUtility { belief, player, morsel: morsel(own)? }))
    };
    let me = first.turns.get(turn).copied().unwrap_or_else(|| u8::from(difference(0).is_some()));
    difference(me.into()).map_or(Ok(me), Err)
}

/// Values are her worth of what she still gets, summed over the beliefs alive, each times its weight.
struct Expectimax<'a> {
    beliefs: &'a [Belief],
    minds: Vec<Mind>,
    turns: &'a [u8],
    me: u8,
    utility: &'a Column,
    /// To ask one mind about one position, and to remember one.
    steps: usize,
    bytes: usize,
    known: HashMap<(Plate, Vec<u32>), Decimal, foldhash::fast::FixedState>,
}

impl Expectimax<'_> {
    fn weight(&self, alive: &[u32]) -> Decimal {
        alive.iter().map(|&belief| self.beliefs[belief as usize].weight.clone()).sum()
    }

    /// By belief, the picks of his that it did not foretell.
    fn misses(&self, history: &[u32], work: &mut Work) -> Result<Vec<usize>, Error> {
        let (mut plate, mut misses) = (Plate::full(self.turns.len()), vec![0; self.minds.len()]);
        for (turn, &morsel) in history.iter().enumerate() {
            for (mind, misses) in self.minds.iter().zip(&mut misses).filter(|_| self.turns[turn] != self.me) {
                work.spend(self.steps / 4)?;
                *misses += usize::from(mind.pick(&plate, &self.turns[turn..]) != morsel);
            }
            plate.remove(morsel);
        }
        Ok(misses)
    }

    /// The value if she were told his mind.
    fn bound(&self, plate: &Plate, turn: usize, alive: &[u32], work: &mut Work) -> Result<Decimal, Error> {
        work.spend(alive.len() * self.steps)?;
        let known = |&belief: &u32| {
            self.minds[belief as usize].worth_of_reply(plate, &self.turns[turn..], self.me, self.utility)
                * &self.beliefs[belief as usize].weight
        };
        Ok(alive.iter().map(known).sum())
    }

    /// Her picks, by falling value if she were then told his mind.
    fn bounds(&self, plate: &Plate, turn: usize, alive: &[u32], work: &mut Work) -> Result<Vec<(Decimal, u32)>, Error> {
        let weight = self.weight(alive);
        let mut bounds = Vec::new();
        for morsel in (0..self.turns.len() as u32).filter(|&morsel| plate.has(morsel)) {
            let later = self.bound(&plate.without(morsel), turn + 1, alive, work)?;
            bounds.push((self.utility.get(morsel as usize) * &weight + &later, morsel));
        }
        bounds.sort_by(|one, other| other.0.cmp(&one.0));
        Ok(bounds)
    }

    fn value_of_pick(
        &mut self,
        morsel: u32,
        plate: &Plate,
        turn: usize,
        alive: &[u32],
        work: &mut Work,
    ) -> Result<Decimal, Error> {
        Ok(self.utility.get(morsel as usize) * &self.weight(alive)
            + &self.value(plate.without(morsel), turn + 1, alive, work)?)
    }

    /// Her picks, by falling value.
    fn options(
        &mut self,
        plate: &Plate,
        turn: usize,
        alive: &[u32],
        work: &mut Work,
    ) -> Result<Vec<(Decimal, u32)>, Error> {
        if alive.len() > 1 && self.turns.len() - turn > MAX_TURNS {
            return Err(Error::WorkLimit);
        }
        let left = (0..self.turns.len() as u32).filter(|&morsel| plate.has(morsel));
        let mut options = left
            .map(|morsel| Ok((self.value_of_pick(morsel, plate, turn, alive, work)?, morsel)))
            .collect::<Result<Vec<_>, Error>>()?;
        options.sort_by(|one, other| other.0.cmp(&one.0));
        Ok(options)
    }

    fn value(&mut self, plate: Plate, turn: usize, alive: &[u32], work: &mut Work) -> Result<Decimal, Error> {
        if alive.len() == 1 || turn == self.turns.len() {
            return self.bound(&plate, turn, alive, work);
        }
        let position = (plate, alive.to_vec());
        if let Some(value) = self.known.get(&position) {
            return Ok(value.clone());
        }
        work.reserve(self.bytes + 4 * alive.len())?;
        let plate = &position.0;
        let mut value = None;
        if self.turns[turn] == self.me {
            for (bound, morsel) in self.bounds(plate, turn, alive, work)? {
                if Some(bound) <= value {
                    break;
                }
                value = value.max(Some(self.value_of_pick(morsel, plate, turn, alive, work)?));
            }
        } else {
            work.spend(alive.len() * self.steps)?;
            let mut parts = BTreeMap::<u32, Vec<u32>>::new();
            for &belief in alive {
                parts.entry(self.minds[belief as usize].pick(plate, &self.turns[turn..])).or_default().push(belief);
            }
            for (morsel, part) in parts {
                *value.get_or_insert_default() += &self.value(plate.without(morsel), turn + 1, &part, work)?;
            }
        }
        Ok(self.known.entry(position).or_insert(value.unwrap_or_default()).clone())
    }
}
