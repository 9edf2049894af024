//! What people should know before they sign.

use crate::api::prelude::Label;
use crate::api::settlement::request::Money;
use crate::api::settlement::settled::Settled;
use crate::input::belonging::{self, Belonging, Entry};
use crate::{Decimal, Settlement};

/// Of each kind that is about one morsel.
const MAX_WARNINGS: usize = 5;
/// A longer list is a program's, whose debts are where it wants them.
const MAX_LIST: usize = 10_000;

#[derive(Debug)]
pub(crate) enum Warning {
    /// The table seems to be of rooms, of which each person should have just one.
    LikeRooms,
    /// A debt went to another than the item that it may belong to, or that item was sold.
    PartedDebt(Belonging),
    /// The keeper's bid for what she keeps is under three quarters of this rival's, and so she gains.
    KeptTooCheaply { morsel: usize, keeper: usize, rival: usize },
    /// The two go together, and only the first has a price, so neither can be sold.
    PartlyPriced([usize; 2]),
    /// It is unfair, and something is kept.
    KeptLimitsFairness,
    /// It is unfair, and no money may change hands. For one player, one morsel may outweigh all the rest.
    NeedsMoney { dominant: Option<(usize, usize)> },
    /// By their own values, with the cash, bids would be better for these players and worse for none.
    BidsWouldBeBetter(Vec<usize>),
    /// By their own values, with the cash, these players have less than their part.
    BelowOwnShare(Vec<usize>),
    /// Giving each of these morsels to the player beside it is better for somebody, and worse for nobody.
    Trade(Vec<(usize, usize)>),
}

pub(super) fn of(settled: &Settled) -> Vec<Warning> {
    let verdicts = settled.settlement.verdicts;
    let is_unfair = !verdicts.envy_free || !verdicts.proportional;
    let mut warnings = parted_debts(settled);
    if settled.named.reading().is_some_and(|reading| reading.are_likely_rooms) {
        warnings.push(Warning::LikeRooms);
    }
    warnings.extend(partly_priced(settled).take(MAX_WARNINGS));
    if settled.money == Money::Bids {
        warnings.extend(kept_too_cheaply(settled).take(MAX_WARNINGS));
    }
    if is_unfair && is_kept_to_blame(settled) {
        warnings.push(Warning::KeptLimitsFairness);
    }
    if settled.money == Money::None {
        warnings.extend(is_unfair.then(|| Warning::NeedsMoney { dominant: dominant(settled) }));
        warnings.extend(trade(settled));
    }
    warnings.extend(settled.by_bids.iter().flat_map(|by_bids| beside_bids(settled, by_bids)));
    warnings
}

fn parted_debts(settled: &Settled) -> Vec<Warning> {
    let named = &settled.named;
    let owners = &settled.owners;
    if owners.len() > MAX_LIST || named.is_ranked() {
        return Vec::new();
    }
    let entry = |morsel: usize| {
        let name = if let Label::Name(name) = named.label(morsel) { name } else { "" };
        Entry::new(name, named.dinner.columns().iter().map(|column| column.get(morsel).roughly()))
    };
    let mut pairs = belonging::likely(&(0..owners.len()).map(entry).collect::<Vec<_>>());
    let groups = &settled.settlement.groups;
    let is_alone = |debt: usize| groups.iter().filter(|&&group| group == groups[debt]).count() == 1;
    pairs.retain(|pair| owners[pair.debt] != owners[pair.item] && !settled.kept[pair.debt] && is_alone(pair.debt));
    pairs.into_iter().take(MAX_WARNINGS).map(Warning::PartedDebt).collect()
}

fn partly_priced(settled: &Settled) -> impl Iterator<Item = Warning> {
    let sale = settled.named.sale();
    let groups = &settled.settlement.groups;
    // By group, a member that has no price.
    let mut unpriced = vec![None; sale.len()];
    for morsel in (0..sale.len()).filter(|&morsel| sale[morsel].is_none()) {
        unpriced[groups[morsel]] = Some(morsel);
    }
    let priced = (0..sale.len()).filter(|&morsel| sale[morsel].is_some() && !settled.kept[morsel]);
    priced.filter_map(move |morsel| Some(Warning::PartlyPriced([morsel, unpriced[groups[morsel]].take()?])))
}

fn kept_too_cheaply(settled: &Settled) -> impl Iterator<Item = Warning> {
    let dinner = &settled.named.dinner;
    settled.named.kept().filter_map(move |(morsel, keeper)| {
        let rival = settled.players().rev().max_by_key(|&player| dinner.utility(player, morsel))?;
        let [own, other] = [keeper, rival].map(|player| dinner.utility(player, morsel));
        let is_wide = (&other - &own) * Decimal::from(4) > own.abs().max(other.abs());
        is_wide.then_some(Warning::KeptTooCheaply { morsel, keeper, rival })
    })
}

fn is_kept_to_blame(settled: &Settled) -> bool {
    let mut envies = settled.settlement.views.iter().filter_map(|view| view.envy.as_ref());
    let is_envied = envies.any(|envy| settled.kept.get(envy.morsel) == Some(&true));
    match settled.money {
        Money::Bids => settled.kept.contains(&true) && settled.settlement.shortfall.is_none(),
        Money::None => is_envied,
        // The payments make up for it, at the values that were agreed.
        Money::Appraisals => false,
    }
}

/// An envious player, and the morsel that is more to her than all the others together.
fn dominant(settled: &Settled) -> Option<(usize, usize)> {
    settled.players().find_map(|player| {
        let envy = settled.settlement.views[player].envy.as_ref()?;
        let column = &settled.named.dinner.columns()[player];
        let stake: Decimal = column.iter().map(|worth| worth.abs()).sum();
        (column.get(envy.morsel).abs() > stake * Decimal::HALF && !settled.named.is_ranked())
            .then_some((player, envy.morsel))
    })
}

fn trade(settled: &Settled) -> Option<Warning> {
    let after = settled.settlement.improvement.as_ref()?.owners();
    let moved = (0..after.len()).filter(|&morsel| settled.owners[morsel] != Some(after[morsel]));
    Some(Warning::Trade(moved.map(|morsel| (morsel, after[morsel].into())).collect()))
}

/// Market values can leave a person with less than what she herself would call her share.
fn beside_bids(settled: &Settled, by_bids: &Settlement) -> impl Iterator<Item = Warning> {
    let end = |settlement: &Settlement, player: usize| {
        &settlement.outcome.scores[player]
            + &settlement.cash.as_ref().map_or(Decimal::ZERO, |cash| cash[player].clone())
    };
    let own = &settled.settlement;
    let claims = settled.named.dinner.claims();
    let all_claims: Decimal = claims.iter().cloned().sum();
    let is_below_share = |&player: &usize| {
        let whole = own.views[player].values.iter().cloned().sum::<Decimal>() + &own.proceeds;
        (end(own, player) + &settled.unit) * &all_claims < whole * &claims[player]
    };
    let below: Vec<usize> = settled.players().filter(is_below_share).collect();
    let gainers: Vec<usize> =
        settled.players().filter(|&player| end(by_bids, player) > end(own, player) + &settled.unit).collect();
    let is_better = !gainers.is_empty() && settled.players().all(|player| end(by_bids, player) >= end(own, player));
    [
        (!below.is_empty()).then_some(Warning::BelowOwnShare(below)),
        is_better.then_some(Warning::BidsWouldBeBetter(gainers)),
    ]
    .into_iter()
    .flatten()
}
