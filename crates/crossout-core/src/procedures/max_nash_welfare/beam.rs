//! One pass of beam search (Lowerre, 1976) through the lots, which is dynamic programming with a bound.
//!
//! A state is the list of the players' scores after some lots. For each lot, every state gives a new one for each
//! player who may take it. An outcome's **value** is the logarithm of its Nash welfare, and the **floor** is the least
//! value that is still worth finding.
//!
//! A state's **bound** is the most value that can follow from it. It is the sum of three things: the scores at the
//! market's rates, the prices of the lots ahead, and the best surplus that each player could have by buying among those
//! alone. States whose bound is below the floor go.
//!
//! If more than `width` are left, only the most promising stay. So after each lot, every outcome above the floor
//! follows from a state that was kept, or is worth no more than [`Pass::dropped`]. A pass in which that is below the
//! best outcome is a proof. It takes O(lots × width × players²).

use super::contest::{Contest, Lot};
use super::layer::{Layer, Link, Promise};
use super::market::Market;
use crate::{Error, Work};

/// How much a state's rank falls with the imbalance that it is heading for. The bound alone cannot
/// tell states apart while many small morsels are left.
const BALANCE: f64 = 0.1;

/// What is alike, so that one order of it will do.
pub(super) struct Symmetry {
    /// By player, the earlier ones who differ from her in nothing.
    pub(super) twins: Vec<Vec<usize>>,
    /// By lot, whether it is the same to everyone as the one before.
    pub(super) repeats: Vec<bool>,
}

pub(super) struct Pass {
    /// By lot, the links of the states that were kept after it.
    trails: Vec<Vec<Link>>,
    /// The values of the states after the last lot.
    pub(super) values: Vec<f64>,
    /// The highest bound of a state that was dropped for want of room.
    pub(super) dropped: f64,
}

/// What is still to come after the lot in hand. It is the same for all states.
struct Ahead<'a> {
    contest: &'a Contest<'a>,
    /// The sum of the prices of the lots ahead.
    cost: f64,
    /// By player, how many of the lots that she may take are behind.
    passed: Vec<usize>,
    /// By player, the score that she should have by now, to end at her ideal with her parts of the lots ahead.
    due: Vec<f64>,
    /// Room for [`Market::parts`].
    parts: Vec<(usize, f64, f64)>,
}

/// A state's outlook if nobody took the lot in hand.
struct Outlook {
    /// By player, the best that she could do alone. It is −∞ if she is stranded, with no way to a score that a
    /// better outcome could give her.
    bests: Vec<f64>,
    stranded: usize,
    /// The bound, without the bests of those who are stranded.
    bound: f64,
    imbalance: f64,
}

impl Pass {
    /// Keeps at most `width` states, and none whose bound is below `floor`.
    pub(super) fn run(
        contest: &Contest,
        prices: &[f64],
        symmetry: &Symmetry,
        floor: f64,
        width: usize,
        work: &mut Work,
    ) -> Result<Self, Error> {
        let market = contest.market;
        let players = contest.start.len();
        let mut pass = Self { trails: Vec::new(), values: Vec::new(), dropped: f64::NEG_INFINITY };
        let mut ahead = Ahead::new(contest, prices);
        let mut outlook = Outlook { bests: vec![0.0; players], stranded: 0, bound: 0.0, imbalance: 0.0 };
        let mut states = contest.start.clone();
        let mut next = Layer::new(players, market.floats.is_exact);
        let mut reserved_bytes = 0;

        for (place, lot) in contest.lots.iter().enumerate() {
            let utilities = market.floats.row(lot.morsel);
            ahead.leave_behind(lot, prices[place]);
            for (parent, scores) in states.chunks_exact(players).enumerate() {
                work.spend(4 + players + lot.takers.len())?;
                outlook.update(scores, &ahead);
                let last_taker = || usize::from(pass.trails[place - 1][parent].taker);
                for &taker in &lot.takers {
                    let Some(promise) = outlook.promise(scores, taker, utilities[taker], &ahead) else { continue };
                    let is_mirror = symmetry.has_level_twin(market, scores, taker)
                        || symmetry.keeps_order(market, place) && taker < last_taker();
                    if promise.bound < floor || is_mirror {
                        continue;
                    }
                    work.spend(12 + players)?;
                    let link = Link { parent: parent as u32, taker: taker as u8 };
                    next.push(scores, link, scores[taker] + utilities[taker], promise);
                }
                let bytes = next.links.len() * (24 * players + 64);
                work.reserve(bytes.saturating_sub(reserved_bytes))?;
                reserved_bytes = reserved_bytes.max(bytes);
            }
            pass.dropped = pass.dropped.max(next.trim(width));
            work.reserve(size_of_val(&next.links[..]) + 32)?;
            pass.trails.push(next.links.clone());
            std::mem::swap(&mut states, &mut next.scores);
            next.clear();
        }
        pass.values = states.chunks_exact(players).map(|scores| market.value(scores)).collect();
        Ok(pass)
    }

    /// By morsel, its owner in the outcome of one of the last states.
    pub(super) fn owners(&self, contest: &Contest, mut state: usize) -> Vec<u8> {
        let mut owners = contest.owners.clone();
        for (lot, trail) in contest.lots.iter().zip(&self.trails).rev() {
            owners[lot.morsel] = trail[state].taker;
            state = trail[state].parent as usize;
        }
        owners
    }
}

impl Symmetry {
    /// Whether an earlier player differs from the taker in nothing, her score included. Then only that one is tried.
    fn has_level_twin(&self, market: &Market, scores: &[f64], taker: usize) -> bool {
        // Rounded scores that are equal may stand for unequal ones, unless they are 0.
        let is_sure = market.floats.is_exact || scores[taker] == 0.0;
        is_sure && self.twins[taker].iter().any(|&twin| scores[twin].to_bits() == scores[taker].to_bits())
    }

    /// Whether this lot is like the one before, and is to go to the same player or a later one. Exact scores need no
    /// such rule, since equal states merge; and together with the rule for twins it could cut off every best outcome.
    fn keeps_order(&self, market: &Market, place: usize) -> bool {
        !market.floats.is_exact && self.repeats[place] && self.twins.iter().all(Vec::is_empty)
    }
}

impl<'a> Ahead<'a> {
    /// Before the first lot.
    fn new(contest: &'a Contest, prices: &[f64]) -> Self {
        let players = contest.start.len();
        let due = (0..players).map(|player| contest.market.ideal(player)).collect();
        let mut ahead = Self { contest, cost: prices.iter().sum(), passed: vec![0; players], due, parts: Vec::new() };
        for lot in &contest.lots {
            ahead.add_to_due(lot, -1.0);
        }
        ahead
    }

    fn leave_behind(&mut self, lot: &Lot, price: f64) {
        for &player in &lot.takers {
            self.passed[player] += 1;
        }
        self.cost -= price;
        self.add_to_due(lot, 1.0);
    }

    /// Adds `times` the worth of each player's part of the lot, if morsels could be cut.
    fn add_to_due(&mut self, lot: &Lot, times: f64) {
        let market = self.contest.market;
        market.parts(lot.morsel, &mut self.parts);
        for &(player, _, part) in &self.parts {
            self.due[player] += times * part * market.floats.row(lot.morsel)[player];
        }
    }

    fn best_alone(&self, player: usize, score: f64) -> f64 {
        self.contest.shoppers[player].best(self.passed[player], score)
    }

    /// Being off her due costs about the square of the distance, as the logarithm curves.
    fn imbalance(&self, player: usize, score: f64) -> f64 {
        let market = self.contest.market;
        BALANCE * (market.rates[player] * (score - self.due[player])).powi(2) / market.weights[player]
    }
}

impl Outlook {
    /// Makes it that of the state with these scores.
    fn update(&mut self, scores: &[f64], ahead: &Ahead) {
        self.stranded = 0;
        self.bound = ahead.cost;
        self.imbalance = 0.0;
        for (player, &score) in scores.iter().enumerate() {
            self.bests[player] = ahead.best_alone(player, score);
            if self.bests[player].is_finite() {
                self.bound += self.bests[player];
            } else {
                self.stranded += 1;
            }
            self.bound += ahead.contest.market.rates[player] * score;
            self.imbalance += ahead.imbalance(player, score);
        }
    }

    /// Of the state in which `taker` gets the lot. `None` if that leaves another player stranded.
    fn promise(&self, scores: &[f64], taker: usize, utility: f64, ahead: &Ahead) -> Option<Promise> {
        let was_stranded = !self.bests[taker].is_finite();
        if self.stranded > usize::from(was_stranded) {
            return None;
        }
        let score = scores[taker] + utility;
        let of_others = if was_stranded { self.bound } else { self.bound - self.bests[taker] };
        let bound = of_others + ahead.contest.market.rates[taker] * utility + ahead.best_alone(taker, score);
        let rank = bound - self.imbalance + ahead.imbalance(taker, scores[taker]) - ahead.imbalance(taker, score);
        Some(Promise { bound, rank })
    }
}
