//! How turns and ties were decided.

use super::finding::{Finding, Topic};
use crate::estate::Settled;
use crate::language::{Arg, Message, message};
use crate::problem::wording::spoken;
use crate::{Basis, PersonId, Reason, TiedBid, TurnOrder};

/// Ties that get a sentence each.
const MAX_TIES: usize = 10;

/// What the order of the people follows from.
pub(super) fn seating(settled: &Settled) -> Message {
    match &settled.estate().rules.lot {
        Some(lot) => message!("order_of_lot", lot = spoken(lot)),
        None if settled.estate().is_seated_as_listed() => message!("order_of_list"),
        None => match settled.estate().rules.first {
            Some(person) => message!("order_from_first", person = person),
            None => message!("order_of_names"),
        },
    }
}

pub(super) fn findings(settled: &Settled) -> Vec<Finding> {
    let order = seating(settled);
    let finding = |message| Finding::new(Topic::Division, message);
    match settled.basis() {
        _ if !settled.has_open_things() || settled.has_trades() => Vec::new(),
        Basis::Appraisals => turns(settled, order).into_iter().map(|message| finding(message).public()).collect(),
        Basis::Bids => {
            // To learn of a tie is to learn another's bid. So the rule is told whether there was one or not.
            let rule = message!("tie_rule", limits = settled.has_limits(), order = order);
            let has_holders = settled.estate().items.any(|item| item.kind.is_valued() && item.holder.is_some());
            let rules = has_holders.then(|| message!("holder_wins_ties")).into_iter().chain([rule]);
            ties(settled).into_iter().map(finding).chain(rules.map(|rule| finding(rule).public())).collect()
        }
        _ => vec![finding(message!("equal_divisions", order = order)).public()],
    }
}

fn turns(settled: &Settled, order: Message) -> Vec<Message> {
    let dinner = settled.estate().dinner();
    let starters: Vec<PersonId> = settled.settlement().starters.iter().copied().map(PersonId::new).collect();
    let who = match starters[..] {
        [] => return Vec::new(),
        [person] => message!("first_turn", person = person),
        [person, ..] => message!("first_turns", person = person, people = Arg::list(starters[1..].to_vec())),
    };
    let follows_shares = !settled.has_equal_shares() && (!dinner.has_order() || dinner.order().follows_entitlements());
    let why = match dinner.order() {
        TurnOrder::List(_) => message!("turns_listed"),
        _ if dinner.first().is_some() => message!("starter_given"),
        _ if follows_shares => message!("turns_by_shares", order = order),
        _ => message!("turns_by_order", order = order),
    };
    vec![who, why]
}

fn ties(settled: &Settled) -> Vec<Message> {
    // Sums that count the same for all, and what a holder keeps, are no news.
    let is_news = |tie: &&TiedBid| {
        let item = settled.estate().item_of(tie.morsel);
        settled.estate().items[item].kind.is_valued() && settled.allotment(item).reason != Reason::HolderWinsTie
    };
    let ties: Vec<&TiedBid> = settled.settlement().tied.iter().filter(is_news).collect();
    let morsels: Vec<usize> = ties.iter().map(|tie| tie.morsel).collect();
    let mut messages = Vec::new();
    let mut told = 0;
    for run in settled.runs(&morsels).take(MAX_TIES) {
        let people = Arg::list(ties[told].players.iter().copied().map(PersonId::new));
        let (item, sets) = (settled.pieces(run.item, run.count), settled.estate().items[run.item].with.is_some());
        messages.push(match settled.distribution.owners[run.first].filter(|_| run.count == 1) {
            Some(person) => message!("tie_won", people = people, item = item, sets = sets, person = person),
            None => message!("tie", people = people, item = item, sets = sets),
        });
        told += run.count;
    }
    messages.extend((told < ties.len()).then(|| message!("more_ties", count = ties.len() - told)));
    messages
}
