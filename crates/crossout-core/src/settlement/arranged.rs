//! A dinner under its terms, in the form that the methods divide: each group that goes together is one
//! morsel, and the players stand in the order of the lot.

use std::borrow::Cow;

use super::cash::Bounds;
use super::lot;
use super::terms::{Money, Terms};
use crate::number::column::Column;
use crate::{Decimal, Dinner, Error, TurnOrder};

/// In a list of owners, the owner of what is sold.
pub(crate) const SOLD: u8 = u8::MAX;

pub(super) struct Arranged<'a> {
    pub(super) dinner: Cow<'a, Dinner>,
    pub(super) claims: Vec<Decimal>,
    /// By morsel, who keeps it; or [`SOLD`], if it must be.
    pub(super) kept: Vec<Option<u8>>,
    /// By morsel; empty if nothing has a price. What is kept has none.
    prices: Vec<Option<Decimal>>,
    /// By morsel, with [`Money::Appraisals`].
    pub(super) appraisals: Vec<Decimal>,
    pub(super) bounds: Bounds,
    /// The players here who pick nothing that has a market value.
    pub(super) passing: Vec<usize>,
    /// By morsel, who wins a tie for it; or empty.
    holders: Vec<Option<u8>>,
    /// By morsel of the dinner as it was given, the morsel here.
    pub(super) groups: Vec<usize>,
    /// By player here, the player of the dinner as it was given.
    pub(super) seats: Vec<usize>,
}

impl<'a> Arranged<'a> {
    pub(super) fn new(dinner: &'a Dinner, terms: &Terms) -> Result<Self, Error> {
        terms.check(dinner)?;
        let (groups, count) = sets(dinner.morsel_count(), &terms.together);
        let players = dinner.player_count();
        let drawn = terms.lot.as_ref().map_or_else(|| (0..players).collect(), |lot| lot::draw(lot, players));
        let seats: Vec<usize> =
            drawn.into_iter().map(|place| terms.seats.get(place).copied().unwrap_or(place)).collect();
        let seat_of = |player: usize| seats.iter().position(|&other| other == player).unwrap_or(0);
        let summed = |values: &mut dyn Iterator<Item = Decimal>| {
            let mut sums = vec![Decimal::ZERO; count];
            values.zip(&groups).for_each(|(value, &group)| sums[group] += &value);
            sums
        };

        // By morsel here: its keeper, and the member that made her so.
        let mut kept: Vec<Option<(u8, usize)>> = vec![None; count];
        for &(player, morsel) in &terms.kept {
            let (keeper, member) = *kept[groups[morsel]].get_or_insert((seat_of(player) as u8, morsel));
            if usize::from(keeper) != seat_of(player) {
                return Err(Error::PartedGroup([member, morsel]));
            }
        }
        let mut prices = Vec::new();
        if !terms.sale.is_empty() {
            let mut own = vec![None; groups.len()];
            terms.sale.iter().for_each(|(morsel, price)| own[*morsel] = Some(price));
            prices = kept.iter().map(|keeper| keeper.is_none().then_some(Decimal::ZERO)).collect();
            for (price, &group) in own.into_iter().zip(&groups) {
                prices[group] = prices[group].take().zip(price).map(|(sum, price)| sum + price);
            }
        }
        let mut limits = vec![None; players];
        for (player, limit) in &terms.cash_limits {
            limits[seat_of(*player)] = Some(limit.floor_quotient(&terms.unit) * &terms.unit);
        }
        let appraisals = match &terms.money {
            Money::Appraisals(values) => summed(&mut values.iter().cloned()),
            _ => Vec::new(),
        };

        let mut arranged = Cow::Borrowed(dinner);
        if count < groups.len() || !seats.is_sorted() {
            let column = |&player: &usize| {
                let mut column = Column::with_capacity(count);
                for sum in summed(&mut dinner.columns[player].iter()) {
                    column.push(sum);
                }
                column
            };
            let entitlements =
                dinner.entitlements().map(|claims| seats.iter().map(|&player| claims[player].clone()).collect());
            arranged = Cow::Owned(dinner.with_columns(seats.iter().map(column).collect(), entitlements)?);
        }
        let mut kept: Vec<_> = kept.into_iter().map(|keeper| keeper.map(|(player, _)| player)).collect();
        terms.sold.iter().for_each(|&morsel| kept[groups[morsel]] = Some(SOLD));
        let mut holders = vec![None; if terms.holders.is_empty() { 0 } else { count }];
        terms.holders.iter().for_each(|&(player, morsel)| holders[groups[morsel]] = Some(seat_of(player) as u8));
        let floors = seats.iter().map(|&player| terms.floors.get(player).cloned().flatten()).collect();
        let bounds = Bounds { limits, floors };
        Ok(Self {
            claims: arranged.claims(),
            dinner: arranged,
            kept,
            prices,
            appraisals,
            bounds,
            passing: terms.passing.iter().map(|&player| seat_of(player)).collect(),
            holders,
            groups,
            seats,
        })
    }

    pub(super) fn price(&self, morsel: usize) -> Option<&Decimal> {
        self.prices.get(morsel)?.as_ref()
    }

    pub(super) fn holder(&self, morsel: usize) -> Option<u8> {
        *self.holders.get(morsel)?
    }

    /// Owners for what is kept, with all else as if it were sold.
    pub(super) fn settled(&self) -> Vec<u8> {
        self.kept.iter().map(|keeper| keeper.unwrap_or(SOLD)).collect()
    }

    /// Of what must be sold.
    pub(super) fn certain_proceeds(&self) -> Decimal {
        self.proceeds(&self.kept.iter().map(|keeper| keeper.unwrap_or(0)).collect::<Vec<_>>())
    }

    pub(super) fn proceeds(&self, owners: &[u8]) -> Decimal {
        (0..self.prices.len())
            .filter(|&morsel| owners[morsel] == SOLD)
            .filter_map(|morsel| self.price(morsel).cloned())
            .sum()
    }

    /// By player, what her morsels count for: their market values if there are any, or else her bids.
    pub(super) fn held(&self, owners: &[u8]) -> Vec<Decimal> {
        let mut held = vec![Decimal::ZERO; self.claims.len()];
        for (morsel, &owner) in owners.iter().enumerate().filter(|(_, owner)| **owner != SOLD) {
            let owner = usize::from(owner);
            held[owner] += &self.appraisals.get(morsel).cloned().unwrap_or_else(|| self.dinner.utility(owner, morsel));
        }
        held
    }

    pub(super) fn free(&self) -> Vec<usize> {
        (0..self.kept.len()).filter(|&morsel| self.kept[morsel].is_none()).collect()
    }

    /// A list by player here, in the order of the dinner as it was given.
    pub(super) fn unseated<T>(&self, by_seat: Vec<T>) -> Vec<T> {
        let mut paired: Vec<_> = self.seats.iter().zip(by_seat).collect();
        paired.sort_by_key(|(player, _)| **player);
        paired.into_iter().map(|(_, value)| value).collect()
    }

    /// The dinner's order; or else there and back, or Adams's if there are entitlements.
    pub(super) fn order(&self) -> &TurnOrder {
        match (self.dinner.has_order, self.dinner.entitlements()) {
            (true, _) => &self.dinner.order,
            (false, Some(_)) => &TurnOrder::Adams,
            (false, None) => &TurnOrder::Snake,
        }
    }
}

/// By morsel, the number of its group, in the order of their first members; and how many there are.
/// Groups that share a morsel are one, by union-find.
pub fn sets(morsels: usize, together: &[Vec<usize>]) -> (Vec<usize>, usize) {
    fn root(parents: &mut [usize], mut morsel: usize) -> usize {
        while parents[morsel] != morsel {
            parents[morsel] = parents[parents[morsel]];
            morsel = parents[morsel];
        }
        morsel
    }
    let mut parents: Vec<usize> = (0..morsels).collect();
    for pair in together.iter().flat_map(|group| group.windows(2)) {
        let [one, other] = [pair[0], pair[1]].map(|morsel| root(&mut parents, morsel));
        parents[one.max(other)] = one.min(other);
    }
    // A parent comes before its child, and so has its group's number by then.
    let mut count = 0;
    for morsel in 0..morsels {
        let is_first = parents[morsel] == morsel;
        parents[morsel] = if is_first { count } else { parents[parents[morsel]] };
        count += usize::from(is_first);
    }
    (parents, count)
}
