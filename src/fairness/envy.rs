//! How each player sees the others' bundles.

use std::cmp::Reverse;

use crate::number::column::Column;
use crate::{Decimal, Outcome};

/// An outcome through one player's eyes.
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
    /// She has at least an equal share of her total.
    pub proportional: bool,
}

/// One player's wish for another's bundle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Envy {
    /// Whose bundle she would rather have.
    pub of: usize,
    /// How much more it is worth to her than her own.
    pub amount: Decimal,
    /// The morsel that accounts for most of it: a good of his, or a burden of hers.
    pub morsel: usize,
}

impl PlayerView {
    pub(super) fn new(player: usize, utility: &Column, outcome: &Outcome) -> Self {
        let worths = |owner: usize| outcome.bundles[owner].iter().map(|&morsel| (utility.get(morsel), morsel));
        let values: Vec<Decimal> = outcome.bundles.iter().map(|bundle| utility.sum(bundle.iter().copied())).collect();
        let own = &values[player];
        let burdens = extremes(worths(player).map(|(worth, morsel)| (-worth, morsel)));

        let (mut envy, mut ef1, mut efx) = (None::<Envy>, true, true);
        for (other, value) in values.iter().enumerate().filter(|&(_, value)| value > own) {
            let amount = value - own;
            let reliefs = extremes(worths(other)).into_iter().chain(burdens.clone()).flatten();
            // Envy cannot arise without a good there or a burden here.
            let Some([least, most]) = extremes(reliefs) else { continue };
            ef1 &= most.0 >= amount;
            efx &= least.0 >= amount;
            if envy.as_ref().is_none_or(|greatest| amount > greatest.amount) {
                envy = Some(Envy { of: other, amount, morsel: most.1 });
            }
        }
        let proportional = own * &values.len().into() >= values.iter().cloned().sum();
        Self { values, envy, ef1, efx, proportional }
    }
}

/// The least and the greatest of the worths above 0, each with its morsel.
fn extremes(worths: impl Iterator<Item = (Decimal, usize)> + Clone) -> Option<[(Decimal, usize); 2]> {
    let positive = worths.filter(|(worth, _)| worth.sign().is_gt());
    Some([positive.clone().min()?, positive.max_by_key(|(worth, morsel)| (worth.clone(), Reverse(*morsel)))?])
}
