//! How an estate was divided, whether that is fair, and what an honest person could be sure of.
//!
//! With bids a finding counts the cash as it is paid, and otherwise the items alone.

use std::collections::BTreeMap;

use super::finding::{Finding, Topic};
use crate::estate::{Basis, PersonId, Settled};
use crate::language::{Arg, Message, message, percent};
use crate::{Decimal, SettlementMethod};

fn public(message: Message) -> Finding {
    Finding::new(Topic::Division, message).public()
}

pub(super) fn findings(settled: &Settled) -> Vec<Finding> {
    let basis = settled.basis();
    let is_highest = basis == Basis::Bids && is_highest(settled);
    let mut findings: Vec<Finding> = method(settled, is_highest).into_iter().map(public).collect();
    if basis != Basis::None {
        findings.push(evenness(settled));
    }
    if !settled.is_only_payment() {
        findings.extend(envy(settled));
    }
    findings.extend(guarantee(settled).into_iter().map(|message| Finding::new(Topic::Guarantee, message).public()));
    if basis != Basis::Appraisals && !settled.named.has_ranks() {
        findings.push(proportion(settled));
        findings.extend(lopsided(settled));
    }
    if is_highest || basis == Basis::None && settled.settlement().verdicts.efficient == Some(true) {
        let terms = settled.has_promises() || settled.has_sets() || settled.has_prices() || settled.has_limits();
        findings.push(public(message!("efficient", terms = terms)));
    }
    if basis == Basis::Bids && !is_highest {
        findings.push(Finding::new(Topic::Warning, message!("limits_may_cost")).public());
    }
    findings
}

fn method(settled: &Settled, is_highest: bool) -> Vec<Message> {
    let settlement = settled.settlement();
    let equal = settled.has_equal_shares();
    let is_proved = settlement.proved == Some(true);
    match settlement.method {
        _ if settled.has_promises() && !settled.has_open_items() => vec![message!("all_decided")],
        SettlementMethod::HighestBids if is_highest => vec![highest_bids(settled)],
        SettlementMethod::HighestBids => {
            let best = if is_proved { message!("best_within_limits") } else { message!("best_found_within_limits") };
            vec![message!("limits_overruled"), best]
        }
        SettlementMethod::MaxNashWelfare if is_proved => vec![message!("nash_proved", equal = equal)],
        SettlementMethod::MaxNashWelfare => vec![message!("nash_found", equal = equal)],
        SettlementMethod::Exhaustive => vec![message!("all_compared")],
        SettlementMethod::PicksAndExchanges => vec![message!("picks_and_exchanges")],
        _ => {
            let picks = if settled.has_limits() { message!("picks_within_limits") } else { message!("picks_in_turn") };
            // With limits it may cost too much to be rid of a thing, and then somebody must take it.
            let may_pass = settled.has_prices() && !settled.has_limits();
            [picks].into_iter().chain(may_pass.then(|| message!("picks_leave_unwanted"))).collect()
        }
    }
}

fn highest_bids(settled: &Settled) -> Message {
    let chores = settled.are_chores;
    match [settled.has_promises(), settled.has_sets(), !settled.settlement().sold.is_empty()] {
        [false, false, false] => message!("highest_bids", chores = chores),
        [kept, sets, sold] => message!("highest_bids_on_terms", chores = chores, kept = kept, sets = sets, sold = sold),
    }
}

/// Whether each set that was open went to a highest bid, or was sold for no less.
fn is_highest(settled: &Settled) -> bool {
    if !settled.has_limits() {
        return true;
    }
    let (estate, distribution) = (settled.estate(), &settled.distribution);
    let mut sets = BTreeMap::<usize, Vec<usize>>::new();
    for (morsel, &set) in settled.settlement().groups.iter().enumerate() {
        if !distribution.is_decided[morsel] {
            sets.entry(set).or_default().push(morsel);
        }
    }
    sets.values().all(|morsels| {
        let columns = estate.dinner().columns().iter();
        let bids: Vec<Decimal> = columns.map(|column| column.sum(morsels.iter().copied())).collect();
        let price: Option<Decimal> = morsels.iter().map(|&morsel| estate.price(morsel).cloned()).sum();
        let won = distribution.owners[morsels[0]].map_or(price.as_ref(), |owner| Some(&bids[owner]));
        won == bids.iter().chain(&price).max()
    })
}

fn evenness(settled: &Settled) -> Finding {
    let everyone = settled.estate().everyone();
    let shares = settled.estate().dinner().claims();
    let ends: Vec<Decimal> = everyone.clone().map(|person| settled.held(person) + settled.cash(person)).collect();
    let [all_ends, all_shares] = [&ends, &shares].map(|numbers| numbers.iter().cloned().sum::<Decimal>());
    let short: Vec<PersonId> =
        everyone.filter(|&person| &ends[person] * &all_shares < &all_ends * &shares[person]).collect();
    let has_shortfall = settled.settlement().shortfall.iter().flatten().any(|sum| sum.sign().is_ne());
    if has_shortfall && !short.is_empty() {
        return public(message!("uneven", count = short.len(), people = Arg::list(short)));
    }
    let whole = match settled.basis() {
        Basis::Appraisals => "market",
        _ if settled.are_chores => "burden",
        _ => "own",
    };
    public(message!("evened", whole = whole, sold = !settled.settlement().sold.is_empty(), rounded = !short.is_empty()))
}

/// What a claim about envy leaves aside, and allows for.
pub(super) fn frame(settled: &Settled) -> &'static str {
    match (settled.basis(), settled.has_equal_shares()) {
        (Basis::Appraisals, true) => "market",
        (Basis::Appraisals, false) => "market_unequal",
        (_, true) => "own",
        (_, false) => "own_unequal",
    }
}

fn envy(settled: &Settled) -> Vec<Finding> {
    let verdicts = settled.settlement().verdicts;
    let views = &settled.distribution.views;
    let envious: Vec<PersonId> = settled.estate().everyone().filter(|&person| views[person].envy.is_some()).collect();
    if envious.is_empty() {
        return vec![public(message!("no_envy", frame = frame(settled)))];
    } else if verdicts.envy_free {
        return vec![public(message!("no_envy_but_rounding", equal = settled.has_equal_shares()))];
    }
    let who = Finding::about(Topic::Division, &envious, |people, _| {
        message!("envious", frame = frame(settled), people = people)
    });
    let cause =
        if verdicts.ef1 { message!("envy_by_one", sets = settled.has_sets()) } else { message!("envy_by_many") };
    [who].into_iter().chain((settled.basis() != Basis::Bids).then(|| public(cause))).collect()
}

fn proportion(settled: &Settled) -> Finding {
    let views = &settled.distribution.views;
    let short: Vec<PersonId> = settled.estate().everyone().filter(|&person| !views[person].proportional).collect();
    let (chores, sold) = (settled.are_chores, !settled.settlement().sold.is_empty());
    if short.is_empty() || settled.settlement().verdicts.proportional {
        return public(message!("proportional", chores = chores, sold = sold, rounded = !short.is_empty()));
    }
    Finding::about(Topic::Division, &short, |people, count| {
        message!("short", chores = chores, sold = sold, people = people, count = count)
    })
}

/// Where it is unfair, and parts of the whole mean something: all wholes are gains, or all are burdens.
fn lopsided(settled: &Settled) -> Option<Finding> {
    let settlement = settled.settlement();
    let everyone = settled.estate().everyone();
    let is_fair = settlement.verdicts.envy_free && settlement.verdicts.proportional;
    let parts: Vec<Decimal> =
        everyone.clone().map(|person| settled.part(person)).collect::<Option<_>>().filter(|_| !is_fair)?;
    let share = |person: PersonId| &settlement.shares[person].entitled;
    let ratio = |&person: &PersonId| parts[person].rounded_quotient(share(person), 12);
    let (least, most) = (everyone.clone().min_by_key(ratio)?, everyone.max_by_key(ratio)?);
    let message = message!(
        "lopsided",
        chores = settled.are_chores,
        least = least,
        least_part = percent(&parts[least]),
        least_share = percent(share(least)),
        most = most,
        most_part = percent(&parts[most]),
        most_share = percent(share(most)),
    );
    (ratio(&least) < ratio(&most)).then(|| Finding::new(Topic::Division, message))
}

fn guarantee(settled: &Settled) -> Vec<Message> {
    let (sure, way) = match settled.basis() {
        _ if settled.has_limits() => (message!("sure_of_limit"), "limit"),
        Basis::Bids if settled.has_promises() => (message!("sure_of_share_at_keepers_figures"), "keeper"),
        Basis::Bids => (message!("sure_of_share_and_no_envy"), "bids"),
        Basis::Appraisals => (message!("sure_of_market_share", sale = settled.has_prices()), "appraisals"),
        _ if settled.has_promises() || !settled.has_equal_shares() => (message!("sure_of_nothing"), "none"),
        _ => (message!("sure_of_little_envy", sets = settled.has_sets()), "none"),
    };
    // Where all was agreed beforehand, nobody's stated values have decided anything.
    [sure].into_iter().chain((!settled.is_only_payment()).then(|| message!("risk", way = way))).collect()
}
