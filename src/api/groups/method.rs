//! The checks of a group's `method`, and of the terms that go with it.

use crate::api::prelude::*;
use crate::groups::{Charter, Dinner, GroupMethod, Listing};
use crate::input::Money;
use crate::input::dinner::{NamedOrder, Order};
use crate::problem::wording::quoted;

const MAX_PICK_SECONDS: usize = 30 * 24 * 60 * 60;

/// The charter as it is stored. A group with turns is an estate, and by default has no money.
pub(super) fn with_method(mut charter: Charter) -> Result<Charter, Problem> {
    let (method, mut faults) = (charter.method(), Faults::default());
    let mut refuse = |is_wrong: bool, field: &str, detail: &str| {
        if is_wrong {
            faults.invalid(&Place::Root.key(field), || detail.into());
        }
    };
    let Listing { money, order, pick_seconds, lot, first, .. } = &charter.listing;
    let (people, has_turns) = (charter.people().count(), charter.has_turns());
    refuse(order.is_some() && !has_turns, "order", r#"This is for the "method" "turns" or "crossout". Remove it."#);
    refuse(
        pick_seconds.is_some() && method != GroupMethod::Turns,
        "pick_seconds",
        r#"This is for the "method" "turns". Remove it."#,
    );
    let is_out_of_range = pick_seconds.is_some_and(|seconds| !(1..=MAX_PICK_SECONDS).contains(&seconds));
    refuse(
        is_out_of_range,
        "pick_seconds",
        &format!("Expected from 1 to {MAX_PICK_SECONDS} seconds, which is 30 days."),
    );
    refuse(has_turns && charter.is_of_rooms(), "method", "Rooms are not picked in turns. Remove this, or the rent.");
    refuse(
        has_turns && *money == Some(Money::Bids),
        "money",
        r#"Where people take turns nobody bids. Say "none" or "appraisals"."#,
    );
    refuse(
        method == GroupMethod::Crossout && people != 2,
        "method",
        &format!(r#"Crossout is for two people, and this group has {people}. Use "turns"."#),
    );
    refuse(
        has_turns && !charter.dinner.as_ref().is_none_or(Dinner::is_an_estate),
        "method",
        r#"These terms cannot be used with turns. Send the group as an "estate"."#,
    );
    match order {
        Some(Order::Named(NamedOrder::ThueMorse)) => {
            refuse(people != 2, "order", r#"The Thue-Morse order is for two people. Use "snake", or a list."#);
        }
        Some(Order::List(ids)) => {
            refuse(ids.is_empty(), "order", "The list of turns is empty. Name at least one person.");
            for (field, is_given) in [("first", first.is_some()), ("lot", lot.is_some())] {
                refuse(is_given, field, r#"A list in "order" says who starts. Remove this."#);
            }
            for (index, id) in ids.iter().enumerate().filter(|(_, id)| charter.position_of(&id.0).is_none()) {
                faults.invalid(&Place::Root.key("order").index(index), || {
                    format!(r#"There is no person {}. Use her "id", or her "name" if she has none."#, quoted(&id.0))
                });
            }
        }
        _ => {}
    }
    faults.finish()?;
    if has_turns {
        charter.dinner = None;
        charter.listing.money.get_or_insert(Money::None);
    } else {
        charter.listing.method = None;
    }
    Ok(charter)
}
