//! What two players' scores are judged by.

use std::cmp::Ordering;

use crate::Decimal;

/// Scores, or prices for them.
pub(super) type Pair = [Decimal; 2];

/// Whole scores to either side of a tangent that are looked at one by one.
const NEAR: usize = 48;

/// A measure that rises with both scores.
pub(crate) struct Goal {
    /// A player's standing is her score times her scale, less her offset.
    scales: Pair,
    offsets: Pair,
    is_product: bool,
}

pub(super) fn worth(prices: &Pair, scores: &Pair) -> Decimal {
    &prices[0] * &scores[0] + &(&prices[1] * &scores[1])
}

impl Goal {
    /// The smaller gain over these scores, and then the larger.
    pub(crate) fn gains(over: Pair) -> Self {
        Self { scales: [Decimal::ONE; 2], offsets: over, is_product: false }
    }

    /// The smaller part of these totals, which are above 0, and then the larger.
    pub(crate) fn shares([hers, his]: Pair) -> Self {
        Self { scales: [his, hers], ..Self::gains(Pair::default()) }
    }

    /// The product of scores of goods, and if that must be 0, the one score that is not.
    pub(crate) fn product() -> Self {
        Self { is_product: true, ..Self::gains(Pair::default()) }
    }

    /// The same for scores that are counted in these units.
    pub(super) fn in_units(self, units: &Pair) -> Self {
        let scales = [0, 1].map(|player| &self.scales[player] * &units[player]);
        let exponent = scales.iter().chain(&self.offsets).map(Decimal::exponent).min().unwrap_or(0);
        let [scales, offsets] = [scales, self.offsets].map(|pair| pair.map(|number| number.rescaled(exponent)));
        Self { scales, offsets, ..self }
    }

    fn standings(&self, scores: &Pair) -> Pair {
        [0, 1].map(|player| &scores[player] * &self.scales[player] - &self.offsets[player])
    }

    /// The larger is the better.
    pub(super) fn merit(&self, scores: &Pair) -> Pair {
        if self.is_product {
            let product = &scores[0] * &scores[1];
            let alone = if product.sign().is_eq() { worth(&self.scales, scores) } else { Decimal::ZERO };
            return [product, alone];
        }
        let [hers, his] = self.standings(scores);
        if hers <= his { [hers, his] } else { [his, hers] }
    }

    /// `Less` if it would pay to trade some of the second score for some of the first at these prices.
    pub(super) fn leaning(&self, scores: &Pair, prices: &Pair) -> Ordering {
        let [hers, his] = if self.is_product {
            [0, 1].map(|player| &prices[player] * &scores[player])
        } else {
            self.standings(scores)
        };
        hers.cmp(&his)
    }

    /// Whole scores of more than this merit are worth at least so much, at whole prices above 0.
    pub(super) fn cheapest_above(&self, [first, second]: &Pair, prices: &Pair) -> Decimal {
        if self.is_product {
            return cheapest_above_product(first, prices);
        }
        let above = |player: usize, standing: &Decimal| {
            (standing + &self.offsets[player]).floor_quotient(&self.scales[player]) + &Decimal::ONE
        };
        let at = |player: usize, standing: &Decimal| {
            -(-(standing + &self.offsets[player])).floor_quotient(&self.scales[player])
        };
        // To do better, both must pass the smaller standing; or one must equal it, and the other pass the larger.
        let corners =
            [[above(0, first), above(1, first)], [at(0, first), above(1, second)], [above(0, second), at(1, first)]];
        corners.iter().map(|corner| worth(prices, corner)).min().unwrap_or_default()
    }
}

fn cheapest_above_product(product: &Decimal, [p, q]: &Pair) -> Decimal {
    if product.sign().is_eq() {
        return Decimal::ZERO;
    }
    // If the second score could be cut, p·a + q·product/a would be least at this root, and rise on both sides.
    let priced = q * product;
    let tangent = priced.floor_quotient(p).floor_root();
    let bound = |step: usize| {
        let a = (&tangent + &Decimal::from(step) - &Decimal::from(NEAR)).max(Decimal::ONE);
        // The two ends stand for all the scores beyond them, so there the second score may be cut.
        let is_edge = step == 0 && a > Decimal::ONE || step == 2 * NEAR;
        p * &a
            + &if is_edge {
                priced.floor_quotient(&a) + &Decimal::ONE
            } else {
                q * &(product.floor_quotient(&a) + &Decimal::ONE)
            }
    };
    (0..=2 * NEAR).map(bound).min().unwrap_or_default()
}
