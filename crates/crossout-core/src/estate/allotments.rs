//! From the owners of the morsels, and the transfers of money, to what becomes of each item.

use std::collections::BTreeMap;

use super::distribution::{Allotment, Distribution, Fate, Portion, Portions};
use super::ids::{ItemId, PersonId};
use super::layout::Destiny;
use super::lines::Kind;
use super::sheet::Estate;
use super::transfers::{Pot, Transfers};
use crate::settlement::apportioned;
use crate::{Decimal, Reason};

/// Of a part of a thing that is no decimal, such as a third.
const DIGITS: u32 = 15;

impl Estate {
    /// Who gets how much of an item, in a distribution of this estate.
    pub fn portions(&self, distribution: &Distribution, item: ItemId) -> Portions {
        distribution.drawn.get(&item).cloned().unwrap_or_else(|| owned(self, item, &distribution.owners))
    }

    /// What a morsel is by her own figures. A rank is no figure, so then it is as it is counted.
    pub(super) fn own(&self, person: PersonId, morsel: usize) -> Decimal {
        let has_figures = self.people[person].ranking.is_none() && self.rules.picks.is_none();
        if has_figures && self.head(self.item_of(morsel)).kind.is_valued() {
            self.dinner().utility(person.index(), morsel)
        } else {
            self.counted(person, morsel)
        }
    }
}

/// With the portions of the items that money is drawn from or borne for. `owners` and `reasons` are by morsel.
pub(super) fn of(
    estate: &Estate,
    owners: &[Option<PersonId>],
    reasons: &[Reason],
    transfers: &Transfers,
) -> (Vec<Allotment>, BTreeMap<ItemId, Portions>) {
    let mut allotments: Vec<Allotment> = estate.lines().map(|(id, _)| allotment(estate, id, owners, reasons)).collect();
    let mut drawn = BTreeMap::new();
    for source in &transfers.sources {
        let portions = drawn.entry(source.item).or_insert_with(|| owned(estate, source.item, owners));
        add_source(estate, source, &mut allotments[source.item], portions);
    }
    for cost in &transfers.costs {
        let portions = drawn.entry(cost.item).or_insert_with(|| owned(estate, cost.item, owners));
        portions.proceeds = cost.people.iter().map(|(person, sum)| money(*person, -sum, -sum)).collect();
    }
    for trade in &estate.rules.trades {
        allotments[trade.item].reason = Reason::Traded;
    }
    (allotments, drawn)
}

fn money(person: PersonId, quantity: Decimal, counted: Decimal) -> Portion {
    Portion { person, quantity, own: counted.clone(), counted }
}

/// What people get of an item as the owners of its morsels.
fn owned(estate: &Estate, id: ItemId, owners: &[Option<PersonId>]) -> Portions {
    let mut to: Vec<Portion> = Vec::new();
    for (morsel, quantity) in estate.layout.morsels(id).zip(quantities(estate, id)) {
        let Some(person) = owners[morsel] else { continue };
        let (counted, own) = (estate.counted(person, morsel), estate.own(person, morsel));
        match to.iter_mut().find(|portion| portion.person == person) {
            Some(all) => {
                all.quantity += &quantity;
                all.counted += &counted;
                all.own += &own;
            }
            None => to.push(Portion { person, quantity, counted, own }),
        }
    }
    to.sort_by_key(|portion| portion.person);
    Portions { to, ..Portions::default() }
}

fn allotment(estate: &Estate, id: ItemId, owners: &[Option<PersonId>], reasons: &[Reason]) -> Allotment {
    let (item, destiny, morsels) = (&estate.items[id], estate.layout.destinies[id], estate.layout.morsels(id));
    let is_rest_set_aside = destiny == Destiny::SetAside || destiny == Destiny::Picked && item.sale.is_none();
    let unowned = morsels.clone().filter(|&morsel| owners[morsel].is_none()).count();
    let sold = if item.kind.is_valued() && !is_rest_set_aside { unowned } else { 0 };
    let mut takers = owners[morsels.clone()].iter().flatten();
    let fate = match takers.next() {
        Some(first) if unowned == 0 && takers.all(|taker| taker == first) => Fate::Given,
        Some(_) => Fate::Split,
        None if sold > 0 => Fate::Sold,
        None if item.kind == Kind::Debt && destiny != Destiny::SetAside => Fate::Paid,
        None => Fate::SetAside,
    };
    let first_given = morsels.clone().find(|&morsel| owners[morsel].is_some()).unwrap_or(morsels.start);
    Allotment { fate, reason: reason(estate, id, fate, reasons[first_given]), sold }
}

/// For each of an item's morsels, how much of the item it is.
fn quantities(estate: &Estate, id: ItemId) -> Vec<Decimal> {
    let item = &estate.items[id];
    let one = if item.kind.is_valued() { Decimal::ONE } else { item.amount.clone().unwrap_or_default() };
    if estate.layout.destinies[id] != Destiny::Parted {
        return vec![one; item.count];
    }
    let ratios: Vec<Decimal> = estate.head(id).to.iter().map(|(_, ratio)| ratio.clone()).collect();
    let all: Decimal = ratios.iter().cloned().sum();
    let pieces = |ratio: &Decimal| (ratio * &Decimal::from(item.count)).rounded_quotient(&all, DIGITS);
    if item.kind.is_valued() {
        ratios.iter().map(pieces).collect()
    } else {
        apportioned(&one, &ratios, &estate.rules.grain())
    }
}

fn reason(estate: &Estate, id: ItemId, fate: Fate, of_method: Reason) -> Reason {
    let (item, head) = (&estate.items[id], estate.head(id));
    let destiny = estate.layout.destinies[id];
    match destiny {
        _ if !item.counts || !head.counts => Reason::OutsideShares,
        Destiny::Pooled if item.kind == Kind::Debt => Reason::PaidFromFunds,
        _ if fate == Fate::Paid => Reason::PaidFromSale,
        _ if item.with.is_some_and(|head| head != id) && item.to.is_empty() => Reason::GoesWith,
        Destiny::Decided | Destiny::Parted => Reason::Agreed,
        Destiny::Picked => Reason::Picked,
        Destiny::Held => Reason::StaysWithHolder,
        Destiny::Sold if head.sell => Reason::MustBeSold,
        Destiny::Sold | Destiny::SetAside => Reason::Unwanted,
        Destiny::Pooled => Reason::EvensOut,
        Destiny::Open if item.kind == Kind::Debt => Reason::TakenOn,
        Destiny::Open => of_method,
    }
}

/// What a fund loses in being drawn, which is its tax, falls on all its parts in the same ratio. So they add up to it.
fn add_source(estate: &Estate, source: &Pot, allotment: &mut Allotment, portions: &mut Portions) {
    let item = &estate.items[source.item];
    if source.is_sale {
        portions.proceeds =
            source.people.iter().map(|(person, sum)| money(*person, sum.clone(), sum.clone())).collect();
        portions.pays.clone_from(&source.pays);
        return;
    }
    let mut people = source.people.clone();
    if let Some(holder) = portions.to.pop() {
        let given = people.iter().map(|(_, sum)| sum).chain(source.pays.iter().map(|(_, sum)| sum));
        people.push((holder.person, holder.counted - &given.cloned().sum::<Decimal>()));
        people.retain(|(_, sum)| sum.sign().is_gt());
        people.sort_by_key(|(person, _)| *person);
        allotment.reason = Reason::DrawnOn;
    }
    let nets: Vec<Decimal> =
        people.iter().map(|(_, sum)| sum).chain(source.pays.iter().map(|(_, sum)| sum)).cloned().collect();
    let amount = item.amount.clone().unwrap_or_default();
    // The loss is what is apportioned, so that rounding never makes a part less than it is after tax.
    let loss = amount - &nets.iter().cloned().sum::<Decimal>();
    let losses = match loss.sign() {
        std::cmp::Ordering::Equal => vec![Decimal::ZERO; nets.len()],
        _ => apportioned(&loss, &nets, &estate.rules.grain()),
    };
    let mut gross = nets.iter().zip(losses).map(|(net, loss)| loss + net);
    portions.to =
        people.into_iter().zip(&mut gross).map(|((person, net), quantity)| money(person, quantity, net)).collect();
    portions.pays = source.pays.iter().map(|(debt, _)| *debt).zip(gross).collect();
    allotment.fate = match portions.to.len() {
        0 => Fate::Paid,
        1 if portions.pays.is_empty() => Fate::Given,
        _ => Fate::Split,
    };
}
