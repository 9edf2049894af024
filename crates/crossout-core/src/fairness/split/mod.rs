//! The best outcome of two players, for any of their goals. It is a knapsack problem with two objectives, and this is
//! a core method (Balas and Zemel) that ends by meeting in the middle (Horowitz and Sahni).
//!
//! 1. `prices` finds the best outcome if morsels could be cut, and a price for each player's score that makes it so.
//! 2. Rounding that gives a whole outcome to beat.
//! 3. To **flip** a morsel is to give it to the other player. At those prices each flip wastes something. A better
//!    outcome can waste no more than the **slack**: what the best cut outcome is worth above the cheapest better scores.
//!    So `flips` lists only those that waste no more than that, which are few.
//! 4. The flips are dealt to two `half`s, each of which lists the scores that its flips can give. A `meeting` finds the
//!    best sum of one from each. Each better outcome lowers the slack, and below 0 the search is over.
//!
//! If the morsel that would be cut is a **giant**, such as a house, all this is done twice: once with it given to each.
//!
//! No outcome that is better than the best so far is ever dropped. With k flips in question it takes about 2^(k/2) steps
//! at worst, for each way to give out the giants, and O(n) for each round of pricing.

mod flips;
mod goal;
mod half;
mod meeting;
mod prices;

use flips::Flips;
pub(crate) use goal::Goal;
use goal::{Pair, worth};
use half::Half;
use meeting::Meeting;
use prices::{Best, Edge, Pile, Split};

use crate::number::column::Column;
use crate::number::width::Width;
use crate::{Decimal, Error, Work};

// A meeting costs as much as many merges, but a better outcome makes all that follows cheaper. So the halves meet when
// they have grown by this factor, or when each point has been through so many merges.
const GROWTH_BETWEEN_MEETINGS: usize = 3;
const MERGES_BETWEEN_MEETINGS: usize = 8;

/// The best outcome's merit, and the owner of each morsel in it. `size` fixes how many the first player has.
pub(crate) fn best(
    columns: [&Column; 2],
    size: Option<usize>,
    width: Width,
    goal: Goal,
    work: &mut Work,
) -> Result<(Pair, Vec<u8>), Error> {
    let mut owners = Vec::new();
    let merit = best_into(&mut owners, columns, size, width, goal, work)?;
    Ok((merit, owners))
}

/// The same. If the work runs out, `owners` has the best outcome that was found, or is empty.
pub(crate) fn best_into(
    owners: &mut Vec<u8>,
    columns: [&Column; 2],
    size: Option<usize>,
    width: Width,
    goal: Goal,
    work: &mut Work,
) -> Result<Pair, Error> {
    let count = columns[0].len();
    let steps = Width::of_product(width).steps;
    work.spend(20 * count * steps)?;
    work.reserve(count * (9 * width.bytes + 64))?;
    let unit = |column: &Column| {
        Some(column.iter().fold(Decimal::ZERO, |unit, worth| worth.common_divisor(&unit)))
            .filter(|unit| unit.sign().is_gt())
    };
    let units = columns.map(|column| unit(column).unwrap_or(Decimal::ONE));
    let whole =
        |morsel: usize| ([0, 1].map(|player| columns[player].get(morsel).floor_quotient(&units[player])), morsel);
    let mut pile = Pile { morsels: (0..count).map(whole).collect(), base: Pair::default(), size, steps };
    let mut search = Splitting {
        goal: goal.in_units(&units),
        width,
        giants: giants(&pile),
        set: vec![0; count],
        merit: None,
        owners,
    };
    search.share(&mut pile, work)?;
    Ok(search.merit.unwrap_or_default())
}

/// A few morsels that dwarf the rest, as a house does. Prices say little while one of them is cut.
fn giants(pile: &Pile) -> Vec<usize> {
    const MOST: usize = 6;
    const ORDINARY: usize = 30;
    if pile.morsels.len() <= ORDINARY {
        return Vec::new();
    }
    let totals = [0, 1]
        .map(|player| pile.morsels.iter().map(|(morsel, _)| morsel[player].roughly().abs()).sum::<f64>().max(1.0));
    let size =
        |([a, b], place): &(Pair, usize)| (a.roughly().abs() / totals[0] + b.roughly().abs() / totals[1], *place);
    let mut sizes: Vec<(f64, usize)> = pile.morsels.iter().map(size).collect();
    let falling = |one: &(f64, usize), other: &(f64, usize)| other.0.total_cmp(&one.0).then(one.1.cmp(&other.1));
    let (largest, ordinary, _) = sizes.select_nth_unstable_by(ORDINARY, falling);
    largest.sort_by(falling);
    largest.iter().take(MOST).filter(|(size, _)| *size > 20.0 * ordinary.0).map(|&(_, place)| place).collect()
}

struct Splitting<'a> {
    goal: Goal,
    width: Width,
    giants: Vec<usize>,
    /// The owners of the morsels that are out of the pile.
    set: Vec<u8>,
    /// Of the best outcome so far.
    merit: Option<Pair>,
    owners: &'a mut Vec<u8>,
}

impl Splitting<'_> {
    fn take(&mut self, pile: &Pile, is_hers: &[bool]) {
        self.owners.clone_from(&self.set);
        for (&(_, place), &is_hers) in pile.morsels.iter().zip(is_hers) {
            self.owners[place] = u8::from(!is_hers);
        }
    }

    fn offer(&mut self, pile: &Pile, share: &Split) {
        let merit = Some(self.goal.merit(&share.scores));
        if merit > self.merit {
            self.merit = merit;
            self.take(pile, &share.is_hers);
        }
    }

    /// The most that a better outcome can waste. Below 0 there is none.
    fn slack(&self, edge: &Edge) -> Decimal {
        let needed = self.merit.as_ref().map(|merit| self.goal.cheapest_above(merit, &edge.prices));
        worth(&edge.prices, &edge.ends[0].scores) - &needed.unwrap_or_default()
    }

    fn share(&mut self, pile: &mut Pile, work: &mut Work) -> Result<(), Error> {
        let edge = match pile.best_if_cut(&self.goal, work)? {
            Best::Cut(edge) => edge,
            Best::Whole(share) => {
                self.offer(pile, &share);
                return Ok(());
            }
        };
        let start = edge.rounded(pile, &self.goal);
        self.offer(pile, &start);
        if self.slack(&edge).sign().is_lt() {
            return Ok(());
        }
        let giant =
            edge.only_at(0).chain(edge.only_at(1)).find(|&morsel| self.giants.contains(&pile.morsels[morsel].1));
        let Some(giant) = giant else { return work.scope(|work| self.flip(pile, &edge, &start, work)) };

        // It is hers at one end of the edge and his at the other, so either leaves a pile that can be shared.
        let (utilities, place) = pile.morsels.swap_remove(giant);
        let size = pile.size;
        for (owner, utility) in utilities.iter().enumerate() {
            self.set[place] = owner as u8;
            // If it is the first player's, she has room for one morsel less of the others.
            pile.size = if owner == 0 { size.map(|size| size - 1) } else { size };
            pile.base[owner] += utility;
            self.share(pile, work)?;
            pile.base[owner] -= utility;
        }
        pile.size = size;
        pile.morsels.push((utilities, place));
        Ok(())
    }

    fn flip(&mut self, pile: &Pile, edge: &Edge, start: &Split, work: &mut Work) -> Result<(), Error> {
        let mut slack = self.slack(edge);
        let Flips { flips, morsels } = Flips::new(pile, edge, start, &slack, work)?;
        let mut halves = [start.scores.clone(), Pair::default()].map(|scores| Half::new(scores, self.width));
        // The points at the last meeting, and those merged since.
        let mut met = 8;
        let mut merged = 0;
        for (number, flip) in flips.iter().enumerate() {
            if flip.loss <= slack {
                let smaller = usize::from(halves[1].points < halves[0].points);
                let smaller = &mut halves[smaller];
                smaller.add(flip, number, &slack, work)?;
                merged += smaller.points;
            }
            let points = halves[0].points + halves[1].points;
            let is_last = number + 1 == flips.len();
            let is_due = points >= GROWTH_BETWEEN_MEETINGS * met || merged >= MERGES_BETWEEN_MEETINGS * points;
            if merged == 0 || !(is_due || is_last) {
                continue;
            }
            (met, merged) = (points, 0);
            let mut meeting = Meeting {
                goal: &self.goal,
                steps: pile.steps,
                merit: self.merit.get_or_insert_default(),
                points: None,
            };
            meeting.hold(&halves, work)?;
            let Some([one, other]) = meeting.points else { continue };
            let mut is_hers = start.is_hers.clone();
            for number in halves[0].flips(one).chain(halves[1].flips(other)) {
                morsels[flips[number].span.clone()].iter().for_each(|&morsel| is_hers[morsel] ^= true);
            }
            work.spend(is_hers.len())?;
            self.take(pile, &is_hers);
            slack = self.slack(edge);
            if slack.sign().is_lt() {
                break;
            }
        }
        Ok(())
    }
}
