//! From what each is due to who gets which money.
//!
//! Whoever owes more than her limit gives the rest from the funds that she holds. Debts and costs are paid from the
//! funds and the sales. What is left of those goes to whoever is due the most, and payments do the rest.

use std::collections::BTreeMap;

use super::distribution::Transfer;
use super::ids::{ItemId, PersonId};
use super::layout::Destiny;
use super::lines::Kind;
use super::sheet::Estate;
use crate::settlement::{apportioned, from_sale, payments};
use crate::{Decimal, Settlement};

/// Money that an item brings, or that it costs. Every sum is after tax, and 0 or more.
pub(super) struct Pot {
    pub(super) item: ItemId,
    /// Whether it is of a sale, and not of the funds.
    pub(super) is_sale: bool,
    left: Decimal,
    /// Who gets how much of it, or bears it.
    pub(super) people: Vec<(PersonId, Decimal)>,
    /// The debts and costs that it pays.
    pub(super) pays: Vec<(ItemId, Decimal)>,
}

pub(super) struct Transfers {
    pub(super) sources: Vec<Pot>,
    pub(super) costs: Vec<Pot>,
    pub(super) payments: Vec<Transfer>,
}

impl Pot {
    fn new(item: ItemId, is_sale: bool, left: Decimal) -> Self {
        Self { item, is_sale, left, people: Vec::new(), pays: Vec::new() }
    }
}

impl Transfers {
    pub(super) fn new(estate: &Estate, settlement: &Settlement) -> Self {
        let mut due = settlement.cash.clone().unwrap_or_default();
        let (mut sources, mut costs) = pots(estate, &settlement.sold);
        for person in estate.everyone().take(due.len()) {
            let Some(limit) = estate.payable(person) else { continue };
            for (fund, net) in estate.held_funds(person) {
                let drawn = (-&due[person] - &limit).clamp(Decimal::ZERO, net);
                due[person] += &drawn;
                sources.extend(drawn.sign().is_gt().then(|| Pot::new(fund, false, drawn)));
            }
        }
        pay_costs(estate, &mut sources, &mut costs);
        let (sales, funds): (Vec<&mut Pot>, Vec<&mut Pot>) = sources.iter_mut().partition(|pot| pot.is_sale);
        // A fund is sure and a sale is not, so where there are both, everyone has her part of each.
        let parts = if left(&sales).sign().is_gt() {
            let claims: Vec<Decimal> = due.iter().map(|sum| sum.clone().max(Decimal::ZERO)).collect();
            apportioned(&left(&funds), &claims, &estate.rules.unit)
        } else {
            from_sale(&due, &left(&funds))
        };
        share_out(funds, parts, &mut due);
        let parts = from_sale(&due, &left(&sales));
        share_out(sales, parts, &mut due);
        let unpaid: Vec<&mut Pot> = costs.iter_mut().collect();
        let parts = from_sale(&due, &-left(&unpaid));
        share_out(unpaid, parts, &mut due);
        let transfer = |made: crate::Payment| Transfer {
            from: PersonId::new(made.from),
            to: PersonId::new(made.to),
            amount: made.amount,
            trade: None,
        };
        Self { sources, costs, payments: payments(&due).into_iter().map(transfer).collect() }
    }

    /// By person, what she bears of the costs.
    pub(super) fn borne(&self, people: usize) -> Vec<Decimal> {
        let mut borne = vec![Decimal::ZERO; people];
        self.costs.iter().flat_map(|cost| &cost.people).for_each(|(person, sum)| borne[*person] += sum);
        borne
    }
}

/// Of the morsels that nobody gets: what brings money, the least taxed first, and what costs it.
fn pots(estate: &Estate, sold: &[usize]) -> (Vec<Pot>, Vec<Pot>) {
    let (mut sources, mut costs) = (Vec::new(), Vec::new());
    for pieces in sold.chunk_by(|&one, &next| estate.item_of(one) == estate.item_of(next)) {
        let item = estate.item_of(pieces[0]);
        let sum: Decimal = pieces.iter().filter_map(|&morsel| estate.price(morsel).cloned()).sum();
        let is_sale = estate.layout.destinies[item] != Destiny::Pooled && estate.items[item].kind != Kind::Fund;
        if sum.sign().is_ne() {
            (if sum.sign().is_gt() { &mut sources } else { &mut costs }).push(Pot::new(item, is_sale, sum.abs()));
        }
    }
    sources.sort_by_cached_key(|pot| estate.items[pot.item].tax.clone().unwrap_or_default());
    (sources, costs)
}

/// First from what each goes with. Then a debt from the funds, and a sale's cost from the other sales. Then from any.
fn pay_costs(estate: &Estate, sources: &mut [Pot], costs: &mut [Pot]) {
    let kinships: [&dyn Fn(&Pot) -> usize; 3] =
        [&|pot| estate.items[pot.item].with.unwrap_or(pot.item).index(), &|pot| pot.is_sale.into(), &|_| 0];
    for kinship in kinships {
        let mut kin = BTreeMap::<usize, Vec<&mut Pot>>::new();
        for source in sources.iter_mut().rev() {
            kin.entry(kinship(source)).or_default().push(source);
        }
        for cost in costs.iter_mut() {
            let Some(stack) = kin.get_mut(&kinship(cost)) else { continue };
            while let Some(source) = stack.last_mut().filter(|_| cost.left.sign().is_gt()) {
                let sum = source.left.clone().min(cost.left.clone());
                source.left -= &sum;
                cost.left -= &sum;
                source.pays.extend(sum.sign().is_gt().then_some((cost.item, sum)));
                stack.pop_if(|source| source.left.sign().is_eq());
            }
        }
    }
}

fn left(pots: &[&mut Pot]) -> Decimal {
    pots.iter().map(|pot| pot.left.clone()).sum()
}

/// Gives each person her part of what is left of these pots, or below 0 charges it. One pot is emptied before the next
/// is begun, so that few are split.
fn share_out(mut pots: Vec<&mut Pot>, parts: Vec<Decimal>, due: &mut [Decimal]) {
    pots.reverse();
    for (person, part) in parts.into_iter().enumerate() {
        due[person] -= &part;
        let mut part = part.abs();
        while let Some(pot) = pots.last_mut().filter(|_| part.sign().is_gt()) {
            let sum = pot.left.clone().min(part.clone());
            pot.left -= &sum;
            part -= &sum;
            pot.people.extend(sum.sign().is_gt().then_some((PersonId::new(person), sum)));
            pots.pop_if(|pot| pot.left.sign().is_eq());
        }
    }
}
