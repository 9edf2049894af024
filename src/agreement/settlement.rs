//! A settlement as the agreement that its people sign.

use std::collections::BTreeMap;

use super::document::{Agreement, Block};
use super::schedule::schedules;
use super::{frame, money};
use crate::estate::Settled;
use crate::findings::Report;
use crate::language::{Arg, Message, message, share};
use crate::{Basis, Decimal, Item, ItemId, Kind, PersonId};

pub(crate) fn of_settlement(settled: &Settled, report: &Report) -> Agreement {
    let named = &settled.named;
    let everyone = named.estate.everyone();
    let people = Arg::list(everyone.clone());
    let (title, promise) = if settled.are_chores && settled.basis() != Basis::Appraisals {
        (message!("title_tasks"), message!("agree_to_share", people = people))
    } else {
        (message!("title_property"), message!("agree_to_divide", people = people))
    };
    let parties = named
        .particulars
        .parties
        .iter()
        .map(|(person, words)| message!("party", person = *person, description = words.clone()));
    let opening: Vec<Message> = [promise].into_iter().chain(parties).chain([shares(settled)]).collect();
    let mut agreement = frame::begin(named, &title, &opening);
    let said = |messages: Vec<Message>, block: fn(String) -> Block| {
        messages.into_iter().map(move |message| block(named.say(&message)))
    };

    let tables = everyone.flat_map(|person| schedules(settled, person, report.viewer)).map(Block::Table);
    agreement.add(named.say(&message!("heading_who_gets")), tables.chain(said(conditions(settled), Block::Paragraph)));
    agreement.add(named.say(&message!("heading_handovers")), said(handovers(settled), Block::Duty));
    agreement.add(named.say(&message!("heading_trades")), said(trades(settled), Block::Paragraph));
    agreement.add(named.say(&message!("heading_sale")), money::sale(settled));
    agreement.add(named.say(&message!("heading_funds")), money::funds(settled));
    agreement.add(named.say(&message!("heading_payments")), money::payments(settled, report));
    agreement.add(named.say(&message!("heading_instalments")), money::instalments(settled));
    frame::end(&mut agreement, named, report);
    agreement
}

fn shares(settled: &Settled) -> Message {
    if settled.has_equal_shares() {
        return message!("shares_equal");
    }
    let shares = settled.estate().dinner().claims();
    let all: Decimal = shares.iter().cloned().sum();
    let hers = |person: PersonId| message!("share_for", share = share(&shares[person], &all), person = person);
    message!("shares_unequal", shares = Arg::list(settled.estate().everyone().map(hers)))
}

/// How to read the tables, and what is in none of them.
fn conditions(settled: &Settled) -> Vec<Message> {
    let estate = settled.estate();
    let quoted = |(id, item): (ItemId, &Item)| message!("quoted", name = settled.pieces(id, item.count));
    let mut sets = BTreeMap::<ItemId, Vec<Message>>::new();
    // That a debt goes with its item is said beside it.
    for (id, item) in estate.lines() {
        if let Some(head) = item.with.filter(|_| item.kind != Kind::Debt) {
            sets.entry(head).or_default().push(quoted((id, item)));
        }
    }
    sets.retain(|&head, set| set.len() > 1 || estate.items[head].count > 1);
    let mut conditions: Vec<Message> =
        sets.into_values().map(|set| message!("kept_together", items = Arg::list(set))).collect();

    let aside = estate.lines().map(|(id, _)| (id, settled.set_aside(id))).filter(|(_, count)| *count > 0);
    let aside: Vec<Message> = aside.map(|(id, count)| message!("quoted", name = settled.pieces(id, count))).collect();
    let has = |kind: Kind| estate.items.any(|item| item.kind == kind);
    let is_debt = |(id, item): (ItemId, &Item)| {
        let is_owed = |portion: &crate::Portion| {
            item.kind == Kind::Debt || item.kind == Kind::Thing && portion.own.sign().is_lt()
        };
        settled.portions(id).to.iter().any(is_owed)
    };
    let is_net = settled.named.is_net_of_debts();
    let is_left_owing = |item: &Item| {
        let has_surplus = |&(person, _): &(PersonId, _)| settled.distribution.people[person].shortfall.sign().is_lt();
        item.kind == Kind::Loan && item.to.iter().any(has_surplus)
    };
    let others = [
        (!aside.is_empty()).then(|| message!("set_aside", items = Arg::list(aside))),
        has(Kind::Advance).then(|| message!("advances_count")),
        has(Kind::Loan).then(|| message!("loans_count", settled = !estate.items.any(is_left_owing))),
        has(Kind::Credit).then(|| message!("credits_count")),
        is_net.then(|| message!("debts_follow_items")),
        (is_net || !settled.are_chores && estate.lines().any(is_debt)).then(|| message!("debts_bind_no_lender")),
    ];
    conditions.extend(others.into_iter().flatten());
    conditions
}

/// What passes from those who hold it now.
fn handovers(settled: &Settled) -> Vec<Message> {
    let mut handovers = Vec::new();
    for (id, item) in settled.estate().lines() {
        let (Some(from), allotment) = (item.holder, settled.allotment(id)) else { continue };
        for portion in settled.portions(id).to.iter().filter(|portion| portion.person != from) {
            let burden = matches!(item.kind, Kind::Debt | Kind::Chore);
            handovers.push(message!(
                "passes",
                item = settled.portion(id, portion),
                from = from,
                to = portion.person,
                burden = burden
            ));
        }
        if allotment.sold > 0 {
            handovers.push(message!("given_up_for_sale", item = settled.pieces(id, allotment.sold), from = from));
        }
    }
    handovers
}

fn trades(settled: &Settled) -> Vec<Message> {
    let estate = settled.estate();
    let mut messages = Vec::new();
    for (trade, &(from, count)) in estate.rules.trades.iter().zip(&settled.distribution.traded) {
        let price = match trade.price.sign() {
            std::cmp::Ordering::Less => "paid",
            std::cmp::Ordering::Equal => "none",
            std::cmp::Ordering::Greater => "pays",
        };
        let (item, sum) = (settled.pieces(trade.item, count), trade.price.abs());
        messages.push(message!("trade", item = item, from = from, to = trade.to, price = price, sum = sum));
        let followers = estate.lines().filter(|(id, item)| *id != trade.item && item.with == Some(trade.item));
        let followers: Vec<Message> = followers.map(|(id, _)| message!("quoted", name = id)).collect();
        messages.extend((!followers.is_empty()).then(|| message!("trade_includes", items = Arg::list(followers))));
    }
    messages.extend(settled.has_trades().then(|| message!("trades_are_counted")));
    messages
}
