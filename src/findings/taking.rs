//! What is true where people have taken turns of their own. Nothing is known of their values, so nothing is said of envy.

use super::finding::{Finding, Topic};
use super::turns::seating;
use crate::estate::{Settled, Taking};
use crate::language::{Arg, Message, message};
use crate::{Basis, TurnOrder};

/// Beside these, money is evened out as in any estate.
pub(super) fn findings(settled: &Settled, taking: &Taking) -> Vec<Finding> {
    let Taking { is_crossout, order, starters, .. } = taking;
    let mut story = match starters[..] {
        [] => return Vec::new(),
        [person] => vec![message!("picked_alone", person = person)],
        [person, ..] => vec![
            message!("took_turns", crossout = *is_crossout),
            message!("first_turns", person = person, people = Arg::list(starters[1..].to_vec())),
            match order {
                TurnOrder::List(_) => message!("turns_listed"),
                _ if order.follows_entitlements() => message!("turns_by_shares", order = seating(settled)),
                _ => message!("turns_in_pattern", order = seating(settled), pattern = pattern(order)),
            },
        ],
    };
    let mut promises = Vec::new();
    if settled.has_trades() {
        story.push(message!("traded_after_turns"));
    } else if starters.len() > 1 {
        promises = guarantee(*is_crossout, order, settled.basis());
    }
    let public = |topic| move |message| Finding::new(topic, message).public();
    story.into_iter().map(public(Topic::Division)).chain(promises.into_iter().map(public(Topic::Guarantee))).collect()
}

fn pattern(order: &TurnOrder) -> &'static str {
    match order {
        TurnOrder::Snake => "snake",
        TurnOrder::ThueMorse => "thue_morse",
        _ => "alternating",
    }
}

/// What the turns promise, and what they do not. It is known before they are taken.
pub(crate) fn guarantee(is_crossout: bool, order: &TurnOrder, basis: Basis) -> Vec<Message> {
    let money = basis != Basis::None;
    if !is_crossout {
        return vec![message!("turns_promise_little", money = money)];
    }
    let little_envy = (*order == TurnOrder::Alternating).then(|| message!("crossout_leaves_little_envy"));
    let messages = [message!("crossout_is_stable", money = money)].into_iter().chain(little_envy);
    messages.chain([message!("crossout_promises_no_more")]).collect()
}
