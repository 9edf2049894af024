//! What a settlement is asked for.

use crate::{Decimal, Dinner, Error};

/// Whether money can change hands, and at what prices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Money {
    /// None can.
    #[default]
    None,
    /// The utilities are sums of money. Each morsel goes to whoever bids the most, and everyone
    /// ends with her entitlement's part of the winning bids.
    Bids,
    /// A market value for each morsel. Everyone picks her favourite in turn, and ends with her
    /// entitlement's part of their total.
    Appraisals(Vec<Decimal>),
}

/// The terms of a settlement. By default no money changes hands, and nothing is kept.
#[derive(Clone, Debug)]
pub struct Terms {
    pub(super) money: Money,
    pub(super) unit: Decimal,
    kept: Vec<(usize, usize)>,
}

impl Default for Terms {
    fn default() -> Self {
        Self { money: Money::None, unit: Decimal::small(1, -2), kept: Vec::new() }
    }
}

impl Terms {
    /// Money changes hands so.
    #[must_use]
    pub fn with_money(self, money: Money) -> Self {
        Self { money, ..self }
    }

    /// Cash is paid in multiples of this; by default 0.01.
    #[must_use]
    pub fn with_unit(self, unit: Decimal) -> Self {
        Self { unit, ..self }
    }

    /// These morsels are the player's already, and count towards her share. They add up.
    #[must_use]
    pub fn with_kept(mut self, player: usize, morsels: impl IntoIterator<Item = usize>) -> Self {
        self.kept.extend(morsels.into_iter().map(|morsel| (player, morsel)));
        self
    }

    /// By morsel, who keeps it, if the terms fit the dinner.
    pub(super) fn keepers(&self, dinner: &Dinner) -> Result<Vec<Option<u8>>, Error> {
        if dinner.weights.is_some() {
            return Err(Error::WeightsUnsupported);
        }
        if self.unit.sign().is_le() {
            return Err(Error::UnitOutOfRange);
        }
        if let Money::Appraisals(values) = &self.money
            && values.len() != dinner.morsel_count()
        {
            return Err(Error::NotOnePerMorsel(values.len()));
        }
        dinner.mark(self.kept.iter().map(|(_, morsel)| morsel))?;
        let mut keepers = vec![None; dinner.morsel_count()];
        for &(player, morsel) in &self.kept {
            if player >= dinner.player_count() {
                return Err(Error::UnknownPlayer(player));
            }
            keepers[morsel] = Some(player as u8);
        }
        Ok(keepers)
    }
}
