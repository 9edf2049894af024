//! What an agreement says of how its group came to it: who was silent, who passed, and whose link was replaced.

use std::collections::HashSet;

use crate::PersonId;
use crate::groups::{Act, Change, Group, GroupMethod, How, Standing};
use crate::input::{Money, normal};
use crate::language::{Arg, Message, message};
use crate::problem::wording::spoken;

pub(super) fn circumstances(group: &Group, standings: &[Standing], has_trades: bool, are_rooms: bool) -> Vec<Message> {
    let (charter, everyone) = (&group.charter, 0..group.members.len());
    let mut messages = vec![match charter.method() {
        GroupMethod::Sealed => message!("values_by_link"),
        GroupMethod::Crossout => message!("rankings_by_link"),
        GroupMethod::Turns => message!("picks_by_link"),
    }];
    if !group.outcomes.is_empty() {
        messages.push(message!(
            "replaces_earlier",
            traded = has_trades,
            bids = charter.listing.money == Some(Money::Bids)
        ));
    }
    if let Some(play) = group.play.as_ref().filter(|_| charter.method() == GroupMethod::Turns) {
        for (person, count) in everyone.clone().map(|person| (PersonId::new(person), play.missed_by(person))) {
            messages.extend((count > 0).then(|| message!("missed_turns", person = person, count = count)));
        }
        messages.extend(changed_under_wishes(group));
        let passes = play.passes().filter(|made| !play.cut_short.contains(&made.person));
        messages
            .extend(passes.map(|made| message!("took_no_more", person = PersonId::new(made.person), turn = made.turn)));
        messages.extend(group.absent().into_iter().map(|one| message!("turns_cut_short", person = PersonId::new(one))));
    } else {
        messages.extend(group.silent().flat_map(|person| silence(group, person, &standings[person], are_rooms)));
        let passers = everyone.clone().filter(|&person| group.has_answered(person) && standings[person].values.passes);
        messages.extend(passers.map(|person| message!("asked_for_nothing", person = PersonId::new(person))));
    }
    let reset = everyone.filter(|&person| group.was_reset(person));
    messages.extend(reset.map(|person| message!("link_replaced", person = PersonId::new(person))));
    messages
}

/// A change takes a thing off the wish lists, and so may cost it to somebody who is away. Nothing is said of who had it on hers.
fn changed_under_wishes(group: &Group) -> Option<Message> {
    let round = group.history.rsplit(|event| event.act == Act::Reopened).next()?;
    let since_first_list = round.iter().skip_while(|event| event.act != Act::Answered);
    let changes = since_first_list.flat_map(|event| &event.changes);
    let lapsed: HashSet<_> =
        changes.filter(|change| change.how == How::Changed).filter_map(Change::lapsed_item).collect();
    let items = group.charter.items().iter().zip(group.charter.asked());
    let items = items.filter(|(item, is_asked)| *is_asked && lapsed.contains(&normal(item.id())));
    let mut names = items.map(|(item, _)| message!("quoted", name = spoken(&item.name.0))).peekable();
    names.peek().is_some().then(|| message!("changed_under_wishes", items = Arg::short_list(names)))
}

fn silence(group: &Group, person: usize, standing: &Standing, rooms: bool) -> Vec<Message> {
    let (person, asked) = (PersonId::new(person), group.charter.asked());
    let (lapsed, standing): (Vec<usize>, Vec<usize>) =
        (0..asked.len()).filter(|&item| asked[item]).partition(|&item| standing.passes[item]);
    let earlier = !standing.is_empty();
    let mut messages = vec![message!("closed_without", person = person, earlier = earlier, rooms = rooms)];
    if earlier && !lapsed.is_empty() {
        let items = Arg::list(
            lapsed.into_iter().map(|item| message!("quoted", name = spoken(&group.charter.items()[item].name.0))),
        );
        messages.push(message!("answer_has_lapsed", person = person, items = items));
    }
    messages
}
