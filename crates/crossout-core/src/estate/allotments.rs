//! From the owners of the morsels, and the transfers of money, to what becomes of each item.

use super::distribution::{Allotment, Fate, Portion};
use super::ids::{ItemId, PersonId};
use super::layout::Destiny;
use super::lines::Kind;
use super::sheet::Estate;
use super::transfers::{Pot, Transfers};
use crate::settlement::apportioned;
use crate::{Decimal, Reason};

/// Of a part of a thing that is no decimal, such as a third.
const DIGITS: u32 = 15;

/// `owners` and `reasons` are by morsel.
pub(super) fn of(
    estate: &Estate,
    owners: &[Option<PersonId>],
    reasons: &[Reason],
    transfers: &Transfers,
) -> Vec<Allotment> {
    let mut allotments: Vec<Allotment> = estate.lines().map(|(id, _)| allotment(estate, id, owners, reasons)).collect();
    for source in &transfers.sources {
        add_source(estate, source, &mut allotments[source.item]);
    }
    for cost in &transfers.costs {
        allotments[cost.item].proceeds = cost.people.iter().map(|(person, sum)| money(*person, -sum, -sum)).collect();
    }
    for trade in &estate.rules.trades {
        allotments[trade.item].reason = Reason::Traded;
    }
    allotments
}

fn money(person: PersonId, quantity: Decimal, counted: Decimal) -> Portion {
    Portion { person, quantity, own: counted.clone(), counted }
}

fn allotment(estate: &Estate, id: ItemId, owners: &[Option<PersonId>], reasons: &[Reason]) -> Allotment {
    let (item, destiny, morsels) = (&estate.items[id], estate.layout.destinies[id], estate.layout.morsels(id));
    let mut to: Vec<Portion> = Vec::with_capacity(1);
    let mut sold = 0;
    for (morsel, quantity) in morsels.clone().zip(quantities(estate, id)) {
        let Some(person) = owners[morsel] else {
            sold += usize::from(item.kind.is_valued() && destiny != Destiny::SetAside);
            continue;
        };
        let counted = estate.counted(person, morsel);
        let has_figure = estate.people[person].ranking.is_none() && estate.head(id).kind.is_valued();
        let own = if has_figure { estate.dinner().utility(person.index(), morsel) } else { counted.clone() };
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
    let fate = match to.len() {
        1 if sold == 0 => Fate::Given,
        1.. => Fate::Split,
        0 if sold > 0 => Fate::Sold,
        0 if item.kind == Kind::Debt && destiny != Destiny::SetAside => Fate::Paid,
        0 => Fate::SetAside,
    };
    let first_given = morsels.clone().find(|&morsel| owners[morsel].is_some()).unwrap_or(morsels.start);
    Allotment {
        fate,
        reason: reason(estate, id, fate, reasons[first_given]),
        to,
        sold,
        proceeds: Vec::new(),
        pays: Vec::new(),
    }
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
        Destiny::Held => Reason::StaysWithHolder,
        Destiny::Sold if head.sell => Reason::MustBeSold,
        Destiny::Sold | Destiny::SetAside => Reason::Unwanted,
        Destiny::Pooled => Reason::EvensOut,
        Destiny::Open if item.kind == Kind::Debt => Reason::TakenOn,
        Destiny::Open => of_method,
    }
}

/// What a fund loses in being drawn, which is its tax, falls on all its parts in the same ratio. So they add up to it.
fn add_source(estate: &Estate, source: &Pot, allotment: &mut Allotment) {
    let item = &estate.items[source.item];
    if source.is_sale {
        allotment.proceeds =
            source.people.iter().map(|(person, sum)| money(*person, sum.clone(), sum.clone())).collect();
        allotment.pays.clone_from(&source.pays);
        return;
    }
    let mut people = source.people.clone();
    if let Some(holder) = allotment.to.pop() {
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
    allotment.to =
        people.into_iter().zip(&mut gross).map(|((person, net), quantity)| money(person, quantity, net)).collect();
    allotment.pays = source.pays.iter().map(|(debt, _)| *debt).zip(gross).collect();
    allotment.fate = match allotment.to.len() {
        0 => Fate::Paid,
        1 if allotment.pays.is_empty() => Fate::Given,
        _ => Fate::Split,
    };
}
