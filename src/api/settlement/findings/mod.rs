//! What is true of a settlement, as data. Every sentence is made from one of these, so a test can check it.

#[cfg(test)]
mod tests;
mod warnings;

use std::collections::BTreeMap;

pub(super) use warnings::Warning;

use super::request::Money;
use super::settled::Settled;
use crate::{Decimal, Envy, PlayerView};

/// With bids a finding counts the cash as it is paid, and otherwise the morsels alone.
#[derive(Debug)]
pub(super) enum Finding {
    /// Each group that is not kept went to a highest bid, or was sold for no less.
    HighestBids,
    /// Some group did not, because of the cash limits.
    LimitsOverruled,
    /// Everyone ends with her part of all that is held and sold.
    Evened(Exactness),
    /// These players end below that, and the others cannot pay more.
    Uneven(Vec<usize>),
    NoEnvy(Exactness),
    Envious {
        players: Vec<usize>,
        is_by_one_group: bool,
    },
    /// Everyone has her part of her own whole, in which what is sold counts at its price.
    Proportional(Exactness),
    /// These players have not.
    Short(Vec<usize>),
    /// For her entitlement, the first has the smallest part of her own whole, and the second the largest.
    Lopsided([usize; 2]),
    /// No division that keeps to the terms, with any payments that they allow, is better for one and worse for none.
    Efficient,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Exactness {
    Exact,
    /// It holds before the cash is rounded, and not after.
    ButForRounding,
}

/// How one player fares.
#[derive(Debug)]
pub(super) struct Standing {
    /// What she has, cash included, and what all comes to: at market value if that is what counts, or else by her values.
    pub(super) own: Decimal,
    pub(super) whole: Decimal,
    /// Her greatest envy.
    pub(super) envy: Option<Envy>,
    /// Whether that envy ends if the group of its morsel is taken away.
    pub(super) is_by_one_group: bool,
}

/// What a person who states her true values is sure of, whatever the others state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Guarantee {
    /// Her part by her own values, and no envy, but for rounding.
    ShareAndNoEnvy,
    /// Her part, with what is kept counted at its keepers' numbers.
    ShareAtKeepersNumbers,
    /// Her part of the market value.
    MarketShare,
    NoEnvyBeyondOneGroup,
    /// With cash limits.
    NoMoreThanLimit,
    Nothing,
}

pub(super) struct Findings {
    pub(super) summary: Vec<Finding>,
    /// By player.
    pub(super) standings: Vec<Standing>,
    pub(super) warnings: Vec<Warning>,
    pub(super) guarantee: Guarantee,
}

impl Findings {
    pub(super) fn of(settled: &Settled) -> Self {
        let Settled { named, settlement, money, .. } = settled;
        // People are paid the rounded sums, so those are what the sentences go by.
        let paid = settlement.cash.as_deref().filter(|_| *money == Money::Bids);
        let rounded =
            paid.map(|cash| PlayerView::of_all(&named.dinner, &settlement.outcome, Some((cash, &Decimal::ONE))));
        let views = rounded.as_deref().unwrap_or(&settlement.views);
        let standings: Vec<Standing> =
            settled.players().map(|player| standing(settled, player, &views[player])).collect();

        let mut summary = Vec::new();
        if *money == Money::Bids {
            summary.push(if is_highest(settled) { Finding::HighestBids } else { Finding::LimitsOverruled });
        }
        let is_efficient = match money {
            Money::None => settlement.verdicts.efficient == Some(true),
            Money::Bids => matches!(summary[0], Finding::HighestBids),
            Money::Appraisals => false,
        };
        if *money != Money::None {
            summary.push(evenness(settled));
        }
        if !settled.is_only_payment() {
            summary.push(envy(settled, views));
        }
        if *money != Money::Appraisals && !named.is_ranked() {
            summary.push(proportion(settled, views));
            summary.extend(lopsided(settled, &standings));
        }
        if is_efficient {
            summary.push(Finding::Efficient);
        }
        Self { summary, standings, warnings: warnings::of(settled), guarantee: guarantee(settled) }
    }
}

fn standing(settled: &Settled, player: usize, view: &PlayerView) -> Standing {
    let unsold: Decimal = match settled.money {
        Money::Appraisals => settled.players().map(|other| settled.held(other)).sum(),
        _ => view.values.iter().cloned().sum(),
    };
    Standing {
        own: settled.held(player) + settled.cash_of(player),
        whole: unsold + &settled.settlement.proceeds,
        envy: view.envy.clone(),
        is_by_one_group: view.ef1 && settled.money != Money::Bids,
    }
}

fn is_highest(settled: &Settled) -> bool {
    let named = &settled.named;
    let groups = &settled.settlement.groups;
    if named.cash_limits().next().is_none() {
        return true;
    }
    let mut members = BTreeMap::<usize, Vec<usize>>::new();
    for morsel in (0..groups.len()).filter(|&morsel| !settled.kept[morsel]) {
        members.entry(groups[morsel]).or_default().push(morsel);
    }
    members.values().all(|morsels| {
        let bids: Vec<Decimal> =
            named.dinner.columns().iter().map(|column| column.sum(morsels.iter().copied())).collect();
        let price: Option<Decimal> = morsels.iter().map(|&morsel| named.sale().get(morsel).cloned().flatten()).sum();
        let won = settled.owners[morsels[0]].map_or(price.as_ref(), |owner| Some(&bids[usize::from(owner)]));
        won == bids.iter().chain(&price).max()
    })
}

fn evenness(settled: &Settled) -> Finding {
    let claims = settled.named.dinner.claims();
    let ends: Vec<Decimal> = settled.players().map(|player| settled.held(player) + settled.cash_of(player)).collect();
    if settled.settlement.shortfall.iter().flatten().any(|sum| sum.sign().is_ne()) {
        let [all_ends, all_claims] = [&ends, &claims].map(|numbers| numbers.iter().cloned().sum::<Decimal>());
        let short: Vec<usize> =
            settled.players().filter(|&player| &ends[player] * &all_claims < &all_ends * &claims[player]).collect();
        if !short.is_empty() {
            return Finding::Uneven(short);
        }
    }
    let is_exact = ends.iter().zip(&claims).all(|(end, claim)| end * &claims[0] == &ends[0] * claim);
    Finding::Evened(if is_exact { Exactness::Exact } else { Exactness::ButForRounding })
}

fn envy(settled: &Settled, views: &[PlayerView]) -> Finding {
    let players: Vec<usize> = settled.players().filter(|&player| views[player].envy.is_some()).collect();
    match settled.settlement.verdicts {
        _ if players.is_empty() => Finding::NoEnvy(Exactness::Exact),
        verdicts if verdicts.envy_free => Finding::NoEnvy(Exactness::ButForRounding),
        verdicts => Finding::Envious { players, is_by_one_group: verdicts.ef1 && settled.money != Money::Bids },
    }
}

fn proportion(settled: &Settled, views: &[PlayerView]) -> Finding {
    let short: Vec<usize> = settled.players().filter(|&player| !views[player].proportional).collect();
    match settled.settlement.verdicts {
        _ if short.is_empty() => Finding::Proportional(Exactness::Exact),
        verdicts if verdicts.proportional => Finding::Proportional(Exactness::ButForRounding),
        _ => Finding::Short(short),
    }
}

/// Where it is unfair, and parts of the whole mean something: all wholes are gains, or all are burdens.
fn lopsided(settled: &Settled, standings: &[Standing]) -> Option<Finding> {
    let verdicts = settled.settlement.verdicts;
    let shares = &settled.settlement.shares;
    let sign = if settled.are_chores { std::cmp::Ordering::Less } else { std::cmp::Ordering::Greater };
    let has_parts =
        standings.iter().all(|standing| standing.whole.sign() == sign && standing.own.sign() != sign.reverse());
    if verdicts.envy_free && verdicts.proportional || !has_parts {
        return None;
    }
    let ratio = |&player: &usize| {
        shares[player].received.as_ref().map(|part| part.rounded_quotient(&shares[player].entitled, 12))
    };
    let least = settled.players().min_by_key(ratio)?;
    let most = settled.players().max_by_key(ratio)?;
    (ratio(&least) < ratio(&most)).then_some(Finding::Lopsided([least, most]))
}

fn guarantee(settled: &Settled) -> Guarantee {
    let has_kept = settled.kept.contains(&true);
    match settled.money {
        _ if settled.named.cash_limits().next().is_some() => Guarantee::NoMoreThanLimit,
        Money::Bids if has_kept => Guarantee::ShareAtKeepersNumbers,
        Money::Bids => Guarantee::ShareAndNoEnvy,
        Money::Appraisals => Guarantee::MarketShare,
        Money::None if !has_kept && settled.named.dinner.has_equal_claims() => Guarantee::NoEnvyBeyondOneGroup,
        Money::None => Guarantee::Nothing,
    }
}
