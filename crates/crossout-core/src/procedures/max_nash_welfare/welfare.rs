//! Comparing products of scores exactly, each score to the power of its entitlement.

use std::cmp::Ordering;

use crate::{Decimal, Error, Work};

pub(super) struct Welfare {
    claims: Vec<Decimal>,
    /// The same as doubles, whose mean is 1.
    pub(super) weights: Vec<f64>,
}

impl Welfare {
    pub(super) fn new(claims: Vec<Decimal>) -> Self {
        let mean = claims.iter().map(Decimal::roughly).sum::<f64>() / claims.len() as f64;
        Self { weights: claims.iter().map(|claim| claim.roughly() / mean).collect(), claims }
    }

    pub(super) fn are_equal(&self, one: usize, other: usize) -> bool {
        self.claims[one] == self.claims[other]
    }

    /// Scores of 0 are left out of the products.
    pub(super) fn compare(&self, one: &[Decimal], other: &[Decimal], work: &mut Work) -> Result<Ordering, Error> {
        work.spend(40 * one.len())?;
        // For each entitlement, the two products of the scores in which they differ.
        let mut classes: Vec<(&Decimal, [Decimal; 2])> = Vec::new();
        let mut lead = 0.0;
        for player in (0..one.len()).filter(|&player| one[player] != other[player]) {
            let claim = &self.claims[player];
            let class = classes.iter().position(|class| class.0 == claim).unwrap_or_else(|| {
                classes.push((claim, [Decimal::ONE, Decimal::ONE]));
                classes.len() - 1
            });
            for (side, score) in
                [&one[player], &other[player]].into_iter().enumerate().filter(|(_, score)| score.sign().is_gt())
            {
                classes[class].1[side] = &classes[class].1[side] * score;
                lead += [1.0, -1.0][side] * self.weights[player] * score.roughly().ln();
            }
        }
        classes.retain(|(_, [one, other])| one != other);
        if let [(_, [one, other])] = &classes[..] {
            return Ok(one.cmp(other));
        }
        if classes.is_empty() || lead.abs() > 1e-9 {
            return Ok(if classes.is_empty() { Ordering::Equal } else { lead.total_cmp(&0.0) });
        }

        let unit = classes.iter().fold(Decimal::ZERO, |unit, class| unit.common_divisor(class.0));
        let mut products = [Decimal::ONE, Decimal::ONE];
        for (claim, factors) in &classes {
            let times = claim
                .floor_quotient(&unit)
                .units_at(0)
                .and_then(|times| u16::try_from(times).ok())
                .ok_or(Error::WorkLimit)?;
            for (product, factor) in products.iter_mut().zip(factors) {
                let digits = usize::from(times)
                    * (factor.magnitude().unsigned_abs() + factor.exponent().unsigned_abs()) as usize;
                work.spend(digits * (digits / 100 + 1))?;
                *product = &*product * &factor.power(times.into());
            }
        }
        Ok(products[0].cmp(&products[1]))
    }
}
