//! The best outcome if morsels could be cut, and the prices of the two scores that make it so.
//!
//! At any prices the most valuable outcome is plain, and is a corner of the hull of all outcomes.
//! Pricing along the chord between two corners finds one between them, until they are neighbours.

use super::goal::{Goal, Pair, worth};
use crate::{Decimal, Error, Work};

/// Morsels still to share, in whole units.
pub(super) struct Pile {
    /// Each with its place in the dinner.
    pub(super) morsels: Vec<(Pair, usize)>,
    /// The scores without them.
    pub(super) base: Pair,
    /// How many of them the first player must have.
    pub(super) size: Option<usize>,
    /// Steps to multiply two sums.
    pub(super) steps: usize,
}

#[derive(Clone)]
pub(super) struct Split {
    /// By morsel of the pile.
    pub(super) is_hers: Vec<bool>,
    pub(super) scores: Pair,
}

/// Two neighbouring corners, with the best of all cut outcomes strictly between them.
pub(super) struct Edge {
    /// By rising first score.
    pub(super) ends: [Split; 2],
    pub(super) prices: Pair,
    /// The price of a place in the first player's bundle.
    pub(super) place_price: Decimal,
}

pub(super) enum Best {
    Whole(Split),
    Cut(Edge),
}

/// What a morsel is worth with the first player, over what it is worth with the second.
pub(super) fn advantage(prices: &Pair, [a, b]: &Pair) -> Decimal {
    &prices[0] * a - &(&prices[1] * b)
}

impl Pile {
    /// The most valuable outcome at these prices, and the price of a place.
    fn corner(&self, prices: &Pair, work: &mut Work) -> Result<(Split, Decimal), Error> {
        work.spend(self.morsels.len() * self.steps * if self.size.is_some() { 14 } else { 6 })?;
        let advantages = self.morsels.iter().map(|(morsel, _)| advantage(prices, morsel));
        let (is_hers, place): (Vec<bool>, _) = match self.size {
            None => (advantages.map(|advantage| advantage.sign().is_gt()).collect(), Decimal::ZERO),
            Some(0) => (vec![false; self.morsels.len()], Decimal::ZERO),
            Some(size) => {
                let mut ranked: Vec<(Decimal, usize)> = advantages.zip(0..).collect();
                let place = ranked.select_nth_unstable_by(size - 1, |one, other| other.cmp(one)).1.0.clone();
                let mut is_hers = vec![false; ranked.len()];
                for (_, morsel) in &ranked[..size] {
                    is_hers[*morsel] = true;
                }
                (is_hers, place)
            }
        };
        let mut scores = self.base.clone();
        for ((morsel, _), &is_hers) in self.morsels.iter().zip(&is_hers) {
            scores[usize::from(!is_hers)] += &morsel[usize::from(!is_hers)];
        }
        Ok((Split { is_hers, scores }, place))
    }

    pub(super) fn best_if_cut(&self, goal: &Goal, work: &mut Work) -> Result<Best, Error> {
        let all = self.morsels.iter().flat_map(|(morsel, _)| morsel).map(Decimal::abs).sum::<Decimal>() + &Decimal::ONE;
        let mut ends = [self.corner(&[Decimal::ONE, all.clone()], work)?.0, self.corner(&[all, Decimal::ONE], work)?.0];
        while ends[0].scores != ends[1].scores {
            let chord = [&ends[0].scores[1] - &ends[1].scores[1], &ends[1].scores[0] - &ends[0].scores[0]];
            let divisor = chord[0].common_divisor(&chord[1]);
            let prices = chord.map(|price| price.floor_quotient(&divisor));
            let (corner, place) = self.corner(&prices, work)?;
            if worth(&prices, &corner.scores) > worth(&prices, &ends[0].scores) {
                let side = usize::from(goal.leaning(&corner.scores, &prices).is_gt());
                ends[side] = corner;
            } else if goal.leaning(&ends[0].scores, &prices).is_ge() {
                break;
            } else if goal.leaning(&ends[1].scores, &prices).is_le() {
                ends.swap(0, 1);
                break;
            } else {
                return Ok(Best::Cut(Edge { ends, prices, place_price: place }));
            }
        }
        let [whole, _] = ends;
        Ok(Best::Whole(whole))
    }
}

impl Edge {
    /// The morsels that the first player has at this end only.
    pub(super) fn only_at(&self, end: usize) -> impl Iterator<Item = usize> {
        let [here, there] = [end, 1 - end].map(|end| &self.ends[end].is_hers);
        (0..here.len()).filter(|&morsel| here[morsel] && !there[morsel])
    }

    /// A whole outcome on the edge, near its best point.
    pub(super) fn rounded(&self, pile: &Pile, goal: &Goal) -> Split {
        let moves: Vec<[Option<usize>; 2]> = match pile.size {
            Some(_) => self.only_at(0).zip(self.only_at(1)).map(|(out, back)| [Some(out), Some(back)]).collect(),
            None => self.only_at(0).chain(self.only_at(1)).map(|morsel| [Some(morsel), None]).collect(),
        };
        let mut share = self.ends[0].clone();
        for morsels in moves {
            let mut scores = share.scores.clone();
            for &morsel in morsels.iter().flatten() {
                let [hers, his] = change(&pile.morsels[morsel].0, share.is_hers[morsel]);
                scores = [hers + &scores[0], his + &scores[1]];
            }
            if goal.leaning(&scores, &self.prices).is_le() {
                share.scores = scores;
                morsels.iter().flatten().for_each(|&morsel| share.is_hers[morsel] ^= true);
            }
        }
        share
    }
}

/// What it does to the scores when a morsel changes hands.
pub(super) fn change([a, b]: &Pair, is_hers: bool) -> Pair {
    if is_hers { [-a, b.clone()] } else { [a.clone(), -b] }
}
