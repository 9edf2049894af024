//! Reading the contents of a record of the first format. The service holds no keys, so this happens when a token opens it.

use serde::Deserialize;

use super::group::{Act, Answer, Event, Group, Outcome};
use super::terms::{Dinner, Fields, Terms};
use super::values::Values;

#[derive(Deserialize)]
pub(super) struct First {
    charter: FirstCharter,
    members: Vec<FirstMember>,
    history: Vec<FirstEvent>,
    outcome: Option<FirstOutcome>,
    changed_at: i64,
}

#[derive(Deserialize)]
struct FirstCharter {
    title: Option<String>,
    players: Vec<String>,
    morsels: Vec<String>,
    terms: Terms,
}

#[derive(Deserialize)]
struct FirstMember {
    values: Option<Values>,
    has_seen_result: bool,
}

#[derive(Deserialize)]
struct FirstEvent {
    act: Act,
    player: Option<usize>,
    at: i64,
}

#[derive(Deserialize)]
struct FirstOutcome {
    for_all: Fields,
    own: Vec<Fields>,
}

impl From<First> for Group {
    fn from(First { charter, members, history, outcome, changed_at }: First) -> Self {
        let FirstCharter { title, players, morsels, terms } = charter;
        let mut group = Self::new(Dinner { players: players.clone(), morsels, terms }.charter(title, None), changed_at);
        for (member, first) in group.members.iter_mut().zip(members) {
            member.values_revision = usize::from(first.values.is_some());
            member.answer = first.values.map(|values| Answer { values, revision: 1 });
            member.saw_result_at = first.has_seen_result.then_some(changed_at);
        }
        let event = |FirstEvent { act, player, at }| {
            let player = player.and_then(|player| players.get(player).cloned());
            Event { act, player, at, revision: 1, changes: Vec::new() }
        };
        group.history = history.into_iter().map(event).collect();
        if let Some(FirstOutcome { for_all, own }) = outcome {
            let own = players.into_iter().zip(own).collect();
            group.outcomes.push(Outcome { for_all, own, at: changed_at, ..Outcome::default() });
            group.is_closed = true;
        }
        group
    }
}
