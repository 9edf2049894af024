//! What a group's view tells of its past: events, changes and proposals.

use crate::api::prelude::*;
use crate::groups::{Act, Change, Group, How, State, Trades, What, time};
use crate::input::estate::TradeBody;

/// Something that was done in a group.
#[derive(Serialize, ToSchema)]
pub(super) struct GroupEvent<'a> {
    /// `created`, `joined`, `answered`, `reset`, `changed`, `closed`, `proposed`, `accepted`, `declined`, `traded`,
    /// `reopened` or `started`. More kinds may be added.
    #[schema(value_type = String)]
    event: Act,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    player: Option<&'a str>,
    #[schema(format = DateTime)]
    at: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(required = false)]
    changes: Vec<GroupChange<'a>>,
}

/// One difference between a list and the one before it.
#[derive(Serialize, ToSchema)]
pub(super) struct GroupChange<'a> {
    /// `person`, `item` or `terms`.
    #[schema(value_type = String)]
    what: What,
    /// `added`, `removed` or `changed`.
    #[schema(value_type = String)]
    how: How,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    id: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    name: Option<&'a str>,
    /// Those that were changed. Of the terms, `order` is that of the lists, and `turn_order` that of the turns.
    fields: &'a [String],
}

impl<'a> From<&'a Change> for GroupChange<'a> {
    fn from(Change { what, how, id, name, fields }: &'a Change) -> Self {
        Self { what: *what, how: *how, id: id.as_deref(), name: name.as_deref(), fields }
    }
}

/// A change to the result that somebody has proposed.
#[derive(Serialize, ToSchema)]
pub(super) struct GroupProposal<'a> {
    number: usize,
    player: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, value_type = Option<Vec<TradeBody>>)]
    trades: Option<&'a Trades>,
    reopen: bool,
    /// Those who must accept it, and those who have.
    needs: &'a [String],
    accepted: &'a [String],
    /// `open`, `accepted`, `declined`, or `lapsed` if another has changed the result.
    #[schema(value_type = String)]
    state: State,
}

pub(super) fn events(group: &Group) -> Vec<GroupEvent<'_>> {
    let events = group.history.iter().map(|event| GroupEvent {
        event: event.act,
        player: event.player.as_deref(),
        at: time(event.at),
        changes: event.changes.iter().map(Into::into).collect(),
    });
    events.collect()
}

pub(super) fn proposals(group: &Group) -> Vec<GroupProposal<'_>> {
    let proposals = group.proposals.iter().zip(1..).map(|(proposal, number)| GroupProposal {
        number,
        player: &proposal.player,
        trades: proposal.trades.as_ref(),
        reopen: proposal.trades.is_none(),
        needs: &proposal.needs,
        accepted: &proposal.accepted,
        state: proposal.state,
    });
    proposals.collect()
}
