//! What people should know before they sign.

use super::finding::{Finding, Topic};
use crate::estate::{Run, Settled};
use crate::input::belonging::{self, Belonging, Entry};
use crate::language::{Arg, Message, Subject, message};
use crate::{Basis, Decimal, Distribution, Item, Kind, PersonId, Settlement};

/// Of each kind that is about one item.
const MAX_WARNINGS: usize = 5;
/// A longer list is a program's, whose debts are where it wants them.
const MAX_LIST: usize = 10_000;

fn warning(message: Message) -> Finding {
    Finding::new(Topic::Warning, message)
}

pub(super) fn findings(settled: &Settled) -> Vec<Finding> {
    let verdicts = settled.settlement().verdicts;
    let is_unfair = settled.taking().is_none() && (!verdicts.envy_free || !verdicts.proportional);
    let mut warnings = parted_debts(settled);
    if settled.named.sheet.as_ref().is_some_and(|sheet| sheet.is_like_rooms) {
        warnings.push(warning(message!("like_rooms")).public());
    }
    warnings.extend(partly_priced(settled).take(MAX_WARNINGS));
    if settled.basis() == Basis::Bids {
        warnings.extend(kept_too_cheaply(settled).take(MAX_WARNINGS));
    }
    if is_unfair && are_promises_to_blame(settled) {
        warnings.push(warning(message!("promises_limit_fairness")).public());
    }
    if settled.basis() == Basis::None {
        if is_unfair {
            warnings.extend(outweighing(settled));
            warnings.push(warning(message!("needs_money", chores = settled.are_chores)).public());
        }
        warnings.extend(trade(settled));
    }
    warnings.extend(settled.by_bids.iter().flat_map(|by_bids| beside_bids(settled, by_bids)));
    warnings
}

/// A debt went to another than the item that it may belong to, or that item was sold.
fn parted_debts(settled: &Settled) -> Vec<Finding> {
    let estate = settled.estate();
    let Distribution { owners, is_decided, .. } = &settled.distribution;
    if owners.len() > MAX_LIST || settled.named.has_ranks() {
        return Vec::new();
    }
    let item = |morsel: usize| &estate.items[estate.item_of(morsel)];
    let entry = |morsel: usize| {
        Entry::new(
            estate.items.name(estate.item_of(morsel)),
            estate.everyone().map(|person| settled.worth(person, morsel).roughly()),
        )
    };
    let mut pairs = belonging::likely(&(0..owners.len()).map(entry).collect::<Vec<_>>());
    pairs.retain(|pair| item(pair.item).kind.is_valued() && item(pair.debt).kind != Kind::Chore);
    pairs.retain(|pair| {
        owners[pair.debt] != owners[pair.item] && !is_decided[pair.debt] && item(pair.debt).with.is_none()
    });
    let owner = |morsel: usize| Arg::list(owners[morsel]);
    let told = |Belonging { debt, item }| {
        message!(
            "parted_debt",
            debt = estate.item_of(debt),
            debtor = owner(debt),
            debt_sold = owners[debt].is_none(),
            item = estate.item_of(item),
            owner = owner(item),
            item_sold = owners[item].is_none(),
        )
    };
    pairs.into_iter().take(MAX_WARNINGS).map(|pair| warning(told(pair)).public()).collect()
}

/// Two go together, and only one has a price, so neither can be sold.
fn partly_priced(settled: &Settled) -> impl Iterator<Item = Finding> {
    let estate = settled.estate();
    let sets = &settled.settlement().groups;
    let morsels = 0..if settled.has_sets() && settled.basis() != Basis::None { sets.len() } else { 0 };
    let is_unpriced = |item: &Item| item.kind.is_valued() && item.sale.is_none();
    // By set, a member that has no price.
    let mut unpriced = vec![None; morsels.len()];
    for morsel in morsels.clone().filter(|&morsel| is_unpriced(&estate.items[estate.item_of(morsel)])) {
        unpriced[sets[morsel]] = Some(estate.item_of(morsel));
    }
    let priced = morsels.filter(|&morsel| {
        estate.items[estate.item_of(morsel)].sale.is_some() && !settled.distribution.is_decided[morsel]
    });
    priced.filter_map(move |morsel| {
        let unpriced = unpriced[sets[morsel]].take()?;
        Some(warning(message!("partly_priced", priced = estate.item_of(morsel), unpriced = unpriced)).public())
    })
}

/// The keeper's bid for what she keeps is under three quarters of a rival's, and so she gains.
fn kept_too_cheaply(settled: &Settled) -> impl Iterator<Item = Finding> {
    let estate = settled.estate();
    let everyone = estate.everyone();
    let kept = everyone.clone().flat_map(|keeper| settled.runs(settled.bundle(keeper)).map(move |run| (keeper, run)));
    kept.filter(|(_, run)| !estate.items[run.item].to.is_empty()).filter_map(
        move |(keeper, Run { item, first, .. })| {
            let rival = everyone.clone().min_by_key(|&person| -settled.worth(person, first))?;
            let [own, other] = [keeper, rival].map(|person| settled.worth(person, first));
            let is_wide = (&other - &own) * Decimal::from(4) > own.abs().max(other.abs());
            let (own, other) = (Subject::Worth(keeper, own), Subject::Worth(rival, other));
            is_wide.then(|| {
                warning(message!(
                    "kept_too_cheaply",
                    keeper = keeper,
                    item = item,
                    own = own,
                    rival = rival,
                    other = other
                ))
                .veiled_as(message!("kept_too_cheaply_unseen", keeper = keeper, item = item))
            })
        },
    )
}

fn are_promises_to_blame(settled: &Settled) -> bool {
    let mut envies = settled.settlement().views.iter().filter_map(|view| view.envy.as_ref());
    match settled.basis() {
        Basis::Bids => {
            settled.has_promises() && !settled.has_limits() && !settled.has_money_lines() && !settled.has_trades()
        }
        Basis::None => envies.any(|envy| settled.distribution.is_decided.get(envy.morsel) == Some(&true)),
        // The payments make up for it, at the values that were agreed.
        _ => false,
    }
}

/// An envious person, and the piece that is more to her than all the others together.
fn outweighing(settled: &Settled) -> Option<Finding> {
    let estate = settled.estate();
    estate.everyone().filter(|_| !settled.named.has_ranks()).find_map(|person| {
        let envy = settled.settlement().views[person].envy.as_ref()?;
        let stake: Decimal = estate.dinner().columns()[person.index()].iter().map(|worth| worth.abs()).sum();
        let outweighs = settled.worth(person, envy.morsel).abs() > stake * Decimal::HALF;
        outweighs.then(|| warning(message!("one_item_outweighs", person = person, item = estate.item_of(envy.morsel))))
    })
}

fn trade(settled: &Settled) -> Option<Finding> {
    let better = &settled.settlement().improvement.as_ref()?.bundles;
    let moves = settled.estate().everyone().flat_map(|person| {
        let is_new = |morsel: &usize| {
            !settled.distribution.is_decided[*morsel]
                && settled.distribution.owners[*morsel] != Some(person)
                && settled.estate().head(settled.estate().item_of(*morsel)).kind.is_valued()
        };
        let new: Vec<usize> = better[person].iter().copied().filter(is_new).collect();
        let passed = |run: Run| message!("item_to_person", item = settled.pieces(run.item, run.count), person = person);
        settled.runs(&new).map(passed).collect::<Vec<_>>()
    });
    Some(warning(message!("trade_would_help", moves = Arg::short_list(moves))).public())
}

/// Market values can leave a person with less than what she herself would call her share.
fn beside_bids(settled: &Settled, by_bids: &Settlement) -> Vec<Finding> {
    let estate = settled.estate();
    let own = settled.settlement();
    let unit = &estate.rules.unit;
    let end = |settlement: &Settlement, person: PersonId| {
        &settlement.outcome.scores[person]
            + &settlement.cash.as_ref().map_or(Decimal::ZERO, |cash| cash[person].clone())
    };
    let all_shares: Decimal = estate.people.iter().map(|person| person.share.clone()).sum();
    let is_below_share = |&person: &PersonId| {
        let whole = own.views[person].values.iter().cloned().sum::<Decimal>() + &own.proceeds;
        (end(own, person) + unit) * &all_shares < whole * &estate.people[person].share
    };
    let below: Vec<PersonId> = estate.everyone().filter(is_below_share).collect();
    let gainers: Vec<PersonId> =
        estate.everyone().filter(|&person| end(by_bids, person) > end(own, person) + unit).collect();
    let mut warnings = Vec::new();
    if !below.is_empty() {
        warnings.push(Finding::about(Topic::Warning, &below, |people, _| message!("below_own_share", people = people)));
    }
    if !gainers.is_empty() && estate.everyone().all(|person| end(by_bids, person) >= end(own, person)) {
        warnings.push(Finding::about(Topic::Warning, &gainers, |people, _| {
            message!("bids_would_be_better", people = people)
        }));
    }
    warnings
}
