//! What a settlement is asked for.

use crate::{Decimal, Dinner, Error, TurnOrder};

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
    /// Players and morsels.
    pub(crate) kept: Vec<(usize, usize)>,
    pub(super) together: Vec<Vec<usize>>,
    pub(super) sale: Vec<(usize, Decimal)>,
    pub(super) cash_limits: Vec<(usize, Decimal)>,
    pub(crate) lot: Option<String>,
    /// The morsels that must be sold. Each has a price.
    pub(crate) sold: Vec<usize>,
    /// Players, and the morsels for which they win a tie.
    pub(crate) holders: Vec<(usize, usize)>,
    /// By player, the least that she may end with; or empty.
    pub(crate) floors: Vec<Option<Decimal>>,
    /// The players in the order that decides ties, or from which the lot is drawn; or empty, for that of the dinner.
    pub(crate) seats: Vec<usize>,
    /// The players who pick nothing that has a market value. They are not all.
    pub(crate) passing: Vec<usize>,
    /// Whether to give up sooner on proving a division of many goods best.
    pub(crate) is_brisk: bool,
}

impl Default for Terms {
    fn default() -> Self {
        Self {
            money: Money::None,
            unit: Decimal::small(1, -2),
            kept: Vec::new(),
            together: Vec::new(),
            sale: Vec::new(),
            cash_limits: Vec::new(),
            lot: None,
            sold: Vec::new(),
            holders: Vec::new(),
            floors: Vec::new(),
            seats: Vec::new(),
            passing: Vec::new(),
            is_brisk: false,
        }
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

    /// These morsels go whole to one player, or are sold whole. Groups that share a morsel are one group.
    #[must_use]
    pub fn with_together(mut self, morsels: impl IntoIterator<Item = usize>) -> Self {
        self.together.push(morsels.into_iter().collect());
        self
    }

    /// What the estate would have in hand if it sold this morsel; below 0 if it costs money to be rid
    /// of. A group is for sale only if all its morsels are, and what is kept never is.
    #[must_use]
    pub fn with_sale(mut self, morsel: usize, price: Decimal) -> Self {
        self.sale.push((morsel, price));
        self
    }

    /// The most that this player can pay.
    #[must_use]
    pub fn with_cash_limit(mut self, player: usize, limit: Decimal) -> Self {
        self.cash_limits.push((player, limit));
        self
    }

    /// Draws the order of the players from a text that everyone has seen. That order decides who picks
    /// first, and any tie that nothing else does. The same text draws the same order in every release.
    #[must_use]
    pub fn with_lot(self, lot: impl Into<String>) -> Self {
        Self { lot: Some(lot.into()), ..self }
    }

    pub(super) fn check(&self, dinner: &Dinner) -> Result<(), Error> {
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
        if self.money == Money::None && !(self.sale.is_empty() && self.cash_limits.is_empty()) {
            return Err(Error::NeedsMoney);
        }
        if self.lot.is_some() && (dinner.first.is_some() || matches!(dinner.order, TurnOrder::List(_))) {
            return Err(Error::LotAndStarter);
        }
        dinner.mark(self.kept.iter().map(|(_, morsel)| morsel))?;
        dinner.mark(self.sale.iter().map(|(morsel, _)| morsel))?;
        if let Some(&morsel) = self.together.iter().flatten().find(|&&morsel| morsel >= dinner.morsel_count()) {
            return Err(Error::UnknownMorsel(morsel));
        }
        let mut players = self.kept.iter().map(|kept| kept.0).chain(self.cash_limits.iter().map(|limit| limit.0));
        if let Some(player) = players.find(|&player| player >= dinner.player_count()) {
            return Err(Error::UnknownPlayer(player));
        }
        self.cash_limits
            .iter()
            .find(|(_, limit)| limit.sign().is_lt())
            .map_or(Ok(()), |(player, _)| Err(Error::NegativeLimit(*player)))
    }
}
