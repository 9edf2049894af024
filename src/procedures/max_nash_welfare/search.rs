//! Branch and bound for three or more players.
//!
//! Floats only rule out branches, and with a wide margin. Outcomes are compared exactly.

use super::market::{Market, ROUNDS};
use crate::{Decimal, Dinner, Error, Outcome, Work};

/// In logarithms; far above the rounding error of a million additions.
const MARGIN: f64 = 1e-7;

/// How many scores are above 0, and their product.
pub(super) fn welfare(scores: impl IntoIterator<Item = Decimal>) -> (usize, Decimal) {
    let positive = scores.into_iter().filter(|score| score.sign().is_gt());
    positive.fold((0, Decimal::ONE), |(count, product), score| (count + 1, product * score))
}

pub(super) struct Search<'a> {
    dinner: &'a Dinner,
    /// Steps for one exact addition.
    steps: usize,
    /// By morsel and player.
    utilities: Vec<Vec<f64>>,
    best: (usize, Decimal),
    best_log: f64,
    owners: Vec<usize>,
}

/// One morsel's place in the search.
#[derive(Clone)]
struct Level {
    /// Scaled scores before it is given.
    scores: Vec<f64>,
    /// Members of the group still to try, the most promising last.
    untried: Vec<usize>,
    taker: usize,
}

impl<'a> Search<'a> {
    pub(super) fn new(dinner: &'a Dinner, work: &mut Work) -> Result<Self, Error> {
        let (morsels, players) = (dinner.morsel_count(), dinner.player_count());
        work.reserve(morsels * (players * 72 + 320))?;
        work.spend(morsels * players * 40)?;
        let row = |morsel| (0..players).map(|player| dinner.utility(player, morsel).to_f64()).collect();
        let utilities = (0..morsels).map(row).collect();
        Ok(Self {
            dinner,
            steps: dinner.width().steps,
            utilities,
            best: (0, Decimal::ONE),
            best_log: f64::NEG_INFINITY,
            owners: vec![0; morsels],
        })
    }

    pub(super) fn into_owners(self) -> Vec<usize> {
        self.owners
    }

    /// Looks for a better outcome among those that put everyone in `group` above 0.
    pub(super) fn improve(&mut self, group: &[usize], work: &mut Work) -> Result<(), Error> {
        let size = group.len();
        work.spend(self.utilities.len() * size * (ROUNDS + size))?;
        let rows: Vec<Vec<f64>> =
            self.utilities.iter().map(|row| group.iter().map(|&player| row[player]).collect()).collect();
        let market = Market::new(&rows, size);
        let places = market.morsels.len();

        // Swapping like morsels, or like players' bundles, changes nothing: one order will do.
        let columns: Vec<_> = group.iter().map(|&player| &self.dinner.columns[player]).collect();
        let twin = |member: usize| (0..member).rfind(|&earlier| columns[earlier].iter().eq(columns[member].iter()));
        let twins: Vec<Option<usize>> = (0..size).map(twin).collect();
        let alike = |pair: &[usize]| columns.iter().all(|column| column.get(pair[0]) == column.get(pair[1]));
        let like_next: Vec<bool> = market.morsels.windows(2).map(alike).collect();

        let takers = |level: &mut Level, place: usize, from: usize| {
            let (worth, scores) = (&market.worth[place], &level.scores);
            let unserved = scores.iter().filter(|&&score| score == 0.0).count();
            let may_take = |&member: &usize| {
                worth[member] > 0.0
                    && twins[member].is_none_or(|twin| scores[twin] > 0.0)
                    && (scores[member] == 0.0 || unserved < places - place)
            };
            let promise = |member: usize| {
                worth[member] / (scores[member] + market.rest[place + 1].bought[member] + worth[member])
            };
            level.untried.extend((from..size).filter(may_take));
            level.untried.sort_unstable_by(|&x, &y| promise(x).total_cmp(&promise(y)).then(y.cmp(&x)));
        };

        let mut levels = vec![Level { scores: vec![0.0; size], untried: Vec::new(), taker: 0 }; places + 1];
        takers(&mut levels[0], 0, 0);
        let mut place = 0;
        loop {
            let (done, ahead) = levels.split_at_mut(place + 1);
            let (level, next) = (&mut done[place], &mut ahead[0]);
            let Some(taker) = level.untried.pop() else {
                if place == 0 {
                    return Ok(());
                }
                place -= 1;
                continue;
            };
            work.spend(8 + 3 * size)?;
            level.taker = taker;
            next.scores.copy_from_slice(&level.scores);
            next.scores[taker] += market.worth[place][taker];
            let bound = market.bound(&next.scores, place + 1);
            if bound == f64::NEG_INFINITY || bound < self.best_log - MARGIN {
                continue;
            }
            if place + 1 < places {
                takers(next, place + 1, if like_next[place] { taker } else { 0 });
                place += 1;
                continue;
            }
            let mut owners = vec![0; self.owners.len()];
            for (&morsel, level) in market.morsels.iter().zip(done) {
                owners[morsel] = group[level.taker];
            }
            self.consider(owners, bound, work)?;
        }
    }

    fn consider(&mut self, owners: Vec<usize>, log: f64, work: &mut Work) -> Result<(), Error> {
        work.spend((3 * owners.len() + 40 * self.dinner.player_count()) * self.steps)?;
        let found = welfare(Outcome::of_owners(self.dinner, owners.iter().copied()).scores);
        if found > self.best {
            (self.best, self.best_log, self.owners) = (found, log, owners);
        }
        Ok(())
    }
}
