//! How each player sees the others' bundles.

use std::cmp::Reverse;

use crate::number::column::Column;
use crate::{Decimal, Dinner, Outcome};

/// An outcome through one player's eyes. With entitlements she envies another if his bundle,
/// for his entitlement, is worth more to her than her own is for hers.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PlayerView {
    /// Her worth of each player's bundle.
    pub values: Vec<Decimal>,
    /// Her greatest envy, if she has any.
    pub envy: Option<Envy>,
    /// Each of her envies ends when some one morsel leaves one of the two bundles.
    pub ef1: bool,
    /// Each of her envies ends whichever morsel leaves, of the goods in the other's bundle and
    /// the burdens in her own.
    pub efx: bool,
    /// She has at least her entitlement's share of her total.
    pub proportional: bool,
}

/// One player's wish for another's bundle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Envy {
    /// Whose bundle she would rather have.
    pub of: usize,
    /// How much more it is worth to her than her own. Between unequal entitlements, how much her
    /// own would have to gain, to 15 digits.
    pub amount: Decimal,
    /// The morsel that accounts for most of it: a good of his, or a burden of hers.
    pub morsel: usize,
}

impl PlayerView {
    /// `cash` counts towards each bundle. It is given as sums, and the denominator that they share. What they
    /// add up to counts towards the whole.
    pub(crate) fn of_all(dinner: &Dinner, outcome: &Outcome, cash: Option<(&[Decimal], &Decimal)>) -> Vec<Self> {
        let claims = dinner.claims();
        dinner
            .columns
            .iter()
            .enumerate()
            .map(|(player, column)| Self::new(player, column, outcome, &claims, cash))
            .collect()
    }

    fn new(
        player: usize,
        utility: &Column,
        outcome: &Outcome,
        claims: &[Decimal],
        cash: Option<(&[Decimal], &Decimal)>,
    ) -> Self {
        let worths = |owner: usize| outcome.bundles[owner].iter().map(|&morsel| (utility.get(morsel), morsel));
        let values: Vec<Decimal> = outcome.bundles.iter().map(|bundle| utility.sum(bundle.iter().copied())).collect();
        // Both sides of each comparison are multiplied out, so that nothing is rounded.
        let all_claims: Decimal = claims.iter().cloned().sum();
        let scale = &cash.map_or(Decimal::ONE, |(_, scale)| scale.clone());
        let held = |owner: usize| &values[owner] * scale + &cash.map_or(Decimal::ZERO, |(cash, _)| cash[owner].clone());
        let own = held(player);
        let divisor = |other: usize| &claims[other] * scale;
        let burdens = extremes(worths(player).map(|(worth, morsel)| (-worth, morsel)));

        let mut envy = None::<Envy>;
        let mut ef1 = true;
        let mut efx = true;
        for other in 0..values.len() {
            let excess = held(other) * &claims[player] - &own * &claims[other];
            if excess.sign().is_le() {
                continue;
            }
            let weighed = |pair: Option<[(Decimal, usize); 2]>, claim: &Decimal| {
                pair.map(|pair| pair.map(|(worth, morsel)| (worth * claim * scale, morsel)))
            };
            let reliefs = [weighed(extremes(worths(other)), &claims[player]), weighed(burdens.clone(), &claims[other])];
            // Only cash can cause envy where there is no good there and no burden here.
            let [least, most] = extremes(reliefs.into_iter().flatten().flatten()).unwrap_or_default();
            ef1 &= most.0 >= excess;
            efx &= least.0 >= excess;
            let amount = if cash.is_none() && claims[other] == claims[player] {
                &values[other] - &values[player]
            } else {
                excess.rounded_quotient(&divisor(other), 15)
            };
            if envy.as_ref().is_none_or(|greatest| amount > greatest.amount) {
                envy = Some(Envy { of: other, amount, morsel: most.1 });
            }
        }
        let proportional = own * &all_claims >= (0..values.len()).map(held).sum::<Decimal>() * &claims[player];
        Self { values, envy, ef1, efx, proportional }
    }
}

/// The least and the greatest of the worths above 0, each with its morsel.
fn extremes(worths: impl Iterator<Item = (Decimal, usize)> + Clone) -> Option<[(Decimal, usize); 2]> {
    let positive = worths.filter(|(worth, _)| worth.sign().is_gt());
    Some([positive.clone().min()?, positive.max_by_key(|(worth, morsel)| (worth.clone(), Reverse(*morsel)))?])
}
