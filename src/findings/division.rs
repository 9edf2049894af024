//! How an estate was divided, whether that is fair, and what an honest person could be sure of.
//!
//! With bids a finding counts the cash as it is paid, and otherwise the items alone.

use std::collections::BTreeMap;

use super::finding::{Finding, Topic};
use crate::estate::Settled;
use crate::input::Money;
use crate::input::json::Keyword;
use crate::language::{Arg, Message, message, percent, percentage, points};
use crate::{Allotment, Basis, Decimal, Distribution, Kind, PersonId, Reason, SettlementMethod};

fn public(message: Message) -> Finding {
    Finding::new(Topic::Division, message).public()
}

pub(super) fn findings(settled: &Settled) -> Vec<Finding> {
    let basis = settled.basis();
    let is_highest = basis == Basis::Bids && is_highest(settled);
    let mut findings: Vec<Finding> = method(settled, is_highest).into_iter().map(public).collect();
    findings.extend(gap(settled).map(public));
    // With no money the price of a trade is for a thing, and upsets nothing.
    if settled.settlement().cash.is_some() && !(basis == Basis::None && settled.has_trades()) {
        // After a trade, it rests on a bid that lost.
        let is_secret = basis == Basis::Bids && settled.has_trades();
        let told = |message| if is_secret { Finding::new(Topic::Division, message) } else { public(message) };
        findings.extend(evenness(settled).into_iter().map(told));
    }
    if !settled.is_only_payment() {
        let has_sums = settled.has_money_lines() || basis == Basis::None && settled.settlement().cash.is_some();
        findings.extend((basis != Basis::Bids && has_sums).then(|| public(message!("things_alone"))));
        findings.extend(envy(settled));
        if basis != Basis::Appraisals && !settled.named.has_ranks() {
            findings.push(proportion(settled));
            findings.extend(lopsided(settled));
        }
        if is_highest || basis == Basis::None && settled.settlement().verdicts.efficient == Some(true) {
            let has_decided = settled.distribution.is_decided.contains(&true);
            let terms = has_decided || settled.has_sets() || settled.has_prices() || settled.has_limits();
            findings.push(public(message!("efficient", terms = terms)));
        }
    }
    findings.extend(guarantee(settled).into_iter().map(|message| Finding::new(Topic::Guarantee, message).public()));
    if basis == Basis::Bids && !is_highest && !settled.has_trades() {
        findings.push(Finding::new(Topic::Warning, message!("limits_may_cost")).public());
    }
    findings
}

fn method(settled: &Settled, is_highest: bool) -> Vec<Message> {
    let settlement = settled.settlement();
    let equal = settled.has_equal_shares();
    let is_proved = settlement.proved == Some(true);
    match settlement.method {
        _ if settled.taking().is_some() => Vec::new(),
        _ if settled.has_trades() => {
            let basis = if settled.has_open_things() { Money::of(settled.basis()).word() } else { "decided" };
            vec![message!("traded_afterwards", basis = basis)]
        }
        _ if !settled.has_open_things() => {
            let is_agreed = |allotment: &Allotment| {
                matches!(allotment.reason, Reason::Agreed | Reason::GoesWith | Reason::OutsideShares)
            };
            (settled.has_promises() && settled.distribution.items.iter().all(is_agreed))
                .then(|| message!("all_decided"))
                .into_iter()
                .collect()
        }
        SettlementMethod::HighestBids if is_highest => vec![highest_bids(settled)],
        SettlementMethod::HighestBids => {
            let best = if is_proved { message!("best_within_limits") } else { message!("best_found_within_limits") };
            vec![message!("limits_overruled"), best]
        }
        SettlementMethod::MaxNashWelfare if is_proved => vec![message!("nash_proved", equal = equal)],
        SettlementMethod::MaxNashWelfare => vec![message!("nash_found", equal = equal)],
        SettlementMethod::Exhaustive => vec![message!("all_compared")],
        SettlementMethod::PicksAndExchanges => vec![message!("picks_and_exchanges")],
        _ => picks(settled),
    }
}

/// How far from the best a division can be, if the search did not prove it best.
fn gap(settled: &Settled) -> Option<Message> {
    let told = |gap: &Option<Decimal>| gap.clone().filter(|gap| gap.sign().is_gt() && !settled.has_trades());
    if let Some(sum) = told(&settled.distribution.gap) {
        return Some(message!("gap_in_money", sum = sum));
    }
    let part = percentage(&(told(&settled.distribution.welfare_gap)? * Decimal::from(100)));
    Some(message!("gap_in_welfare", part = part))
}

fn picks(settled: &Settled) -> Vec<Message> {
    let has_kept = settled.distribution.items.iter().any(|allotment| allotment.reason == Reason::HolderWinsTie);
    let picks = if settled.has_limits() { message!("picks_within_limits") } else { message!("picks_in_turn") };
    let messages = [
        has_kept.then(|| message!("holders_keep")),
        (!settled.settlement().starters.is_empty()).then_some(picks),
        // With limits it may cost too much to be rid of a thing, and then somebody must take it.
        (settled.has_prices() && !settled.has_limits()).then(|| message!("picks_leave_unwanted")),
    ];
    messages.into_iter().flatten().collect()
}

fn highest_bids(settled: &Settled) -> Message {
    let Distribution { owners, is_decided, .. } = &settled.distribution;
    let chores = settled.are_chores;
    let sold = owners.iter().zip(is_decided).any(|(owner, is_decided)| owner.is_none() && !is_decided);
    let rest = is_decided.contains(&true) || settled.has_money_lines();
    match [rest, settled.has_sets(), sold] {
        [false, false, false] => message!("highest_bids", chores = chores),
        [rest, sets, sold] => message!("highest_bids_on_terms", chores = chores, rest = rest, sets = sets, sold = sold),
    }
}

/// Whether each set that was open went to a highest bid, or was sold for no less.
fn is_highest(settled: &Settled) -> bool {
    if !settled.has_limits() && !settled.has_trades() {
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

/// Whether everyone ends with her share of what money evens out; and if not, why not.
fn evenness(settled: &Settled) -> Vec<Message> {
    let (estate, accounts) = (settled.estate(), &settled.distribution.people);
    let whole: Decimal = accounts.iter().map(|account| account.counted.clone()).sum();
    let all_shares: Decimal = estate.people.iter().map(|person| person.share.clone()).sum();
    // Each of these sums is times all the shares.
    let due = |person: PersonId| &whole * &estate.people[person].share;
    let lack = |person: PersonId| due(person) - &accounts[person].counted * &all_shares;
    let unit = &estate.rules.unit * &all_shares;
    let those =
        |is_meant: &dyn Fn(PersonId) -> bool| estate.everyone().filter(|&person| is_meant(person)).collect::<Vec<_>>();

    let short = those(&|person| lack(person).sign().is_gt());
    let held_back = those(&|person| short.contains(&person) && accounts[person].shortfall.sign().is_gt());
    if held_back.is_empty() && estate.everyone().all(|person| lack(person).abs() < unit) {
        let whole = match settled.basis() {
            Basis::None => "money",
            Basis::Appraisals => "market",
            _ if settled.are_chores => "burden",
            _ => "own",
        };
        return vec![message!("evened", whole = whole, sold = settled.has_sold(), rounded = !short.is_empty())];
    }
    let has_had_more = |person| estate.advances(person).is_some_and(|had| had * &all_shares > due(person));
    let ahead = those(&|person| !settled.distribution.are_advances_repaid && has_had_more(person));
    // To lack only what rounding takes is no result of a trade.
    let losers = Some(those(&|person| lack(person) >= unit)).filter(|losers| !losers.is_empty()).unwrap_or(short);
    let causes = [
        (!ahead.is_empty()).then(|| message!("advance_is_kept", count = ahead.len(), people = Arg::list(ahead))),
        (!held_back.is_empty()).then(|| message!("uneven", count = held_back.len(), people = Arg::list(held_back))),
        settled.has_trades().then(|| message!("uneven_after_trades", count = losers.len(), people = Arg::list(losers))),
    ];
    causes.into_iter().flatten().collect()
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
    let (chores, sold) = (settled.are_chores, settled.has_sold() && settled.basis() == Basis::Bids);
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
    let is_visible = [least, most].into_iter().any(|person| points(&parts[person]) != points(share(person)));
    (is_visible && ratio(&least) < ratio(&most)).then(|| Finding::new(Topic::Division, message))
}

fn guarantee(settled: &Settled) -> Vec<Message> {
    let estate = settled.estate();
    let is_decided = &settled.distribution.is_decided;
    let is_disputed = |morsel: usize| {
        estate.everyone().any(|person| settled.worth(person, morsel) != settled.worth(PersonId::new(0), morsel))
    };
    let has_keepers_figures = || (0..is_decided.len()).any(|morsel| is_decided[morsel] && is_disputed(morsel));
    let has_advances = estate.items.any(|item| item.kind == Kind::Advance) && !settled.distribution.are_advances_repaid;
    let way = Money::of(settled.basis()).word();
    let (sure, way) = match settled.basis() {
        _ if settled.has_trades() => return vec![message!("sure_of_nothing_after_trades")],
        Basis::None if settled.is_only_payment() => return Vec::new(),
        Basis::None if settled.has_promises() || !settled.has_equal_shares() => (message!("sure_of_nothing"), way),
        Basis::None => (message!("sure_of_little_envy", sets = settled.has_sets()), way),
        _ if settled.has_limits() => (message!("sure_of_limit"), "limit"),
        _ if has_advances => (message!("sure_but_for_advances"), way),
        Basis::Bids if has_keepers_figures() => (message!("sure_of_share_at_keepers_figures"), "keeper"),
        Basis::Bids if is_decided.contains(&true) => (message!("sure_of_share_at_agreed_figures"), way),
        Basis::Bids => (message!("sure_of_share_and_no_envy"), way),
        _ => (message!("sure_of_market_share", sale = settled.has_prices()), way),
    };
    // Where all was agreed beforehand, nobody's stated values have decided anything.
    let can_be_gamed = settled.has_open_things() || way == "keeper";
    [sure].into_iter().chain(can_be_gamed.then(|| message!("risk", way = way))).collect()
}
