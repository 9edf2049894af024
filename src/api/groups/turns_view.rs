//! What the view of a group that takes turns has besides.

use std::collections::{BTreeMap, BTreeSet};

use crate::api::prelude::*;
use crate::findings::guarantee;
use crate::groups::{Group, GroupMethod, Play};
use crate::input::dinner::{NamedOrder, Order};
use crate::input::estate::ItemBody;
use crate::{Basis, TurnOrder};

/// So many turns after this one are listed.
const NEXT_TURNS: usize = 8;

/// The turn that is now.
#[derive(Serialize, ToSchema)]
pub(super) struct GroupTurn<'a> {
    /// From 1. A turn in which somebody passes, or that she misses, counts too.
    number: usize,
    player: &'a str,
    /// When its time is up. After five missed rounds in a row the clock stops, until somebody picks.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, format = DateTime)]
    until: Option<String>,
}

#[derive(Serialize, ToSchema)]
pub(super) struct GroupPick<'a> {
    turn: usize,
    player: &'a str,
    item: &'a str,
}

/// A turn in which nothing was taken.
#[derive(Serialize, ToSchema)]
pub(super) struct EmptyTurn<'a> {
    turn: usize,
    player: &'a str,
    /// Whether its time ran out. Otherwise she passed.
    missed: bool,
}

/// More about the turns.
#[derive(Serialize, ToSchema)]
pub(super) struct GroupTurns<'a> {
    /// The order that is used, whether or not it was given.
    order: Order,
    /// What the method promises, and what it does not. Show it before anyone answers.
    guarantee: String,
    /// By item that is left, how often it can still be picked.
    left: BTreeMap<&'a str, usize>,
    /// Whose the next few turns are, unless somebody passes or misses one.
    next: Vec<&'a str>,
    /// Those who take no more.
    passed: Vec<&'a str>,
    /// In order, the turns that are not among the `picks`.
    empty: Vec<EmptyTurn<'a>>,
    /// With `crossout`: those who agree that the board be shown.
    board: Vec<&'a str>,
}

pub(super) fn turn(group: &Group) -> Option<GroupTurn<'_>> {
    let (charter, play) = (&group.charter, group.running()?);
    let until = play.until(charter).and_then(|millis| jiff::Timestamp::from_millisecond(millis).ok());
    let player = charter.person(play.upcoming(charter, 1).pop()?);
    Some(GroupTurn { number: play.number(), player, until: until.map(|time| time.to_string()) })
}

pub(super) fn picks(group: &Group) -> Option<Vec<GroupPick<'_>>> {
    let picks = group.play.iter().flat_map(Play::picks);
    let picks =
        picks.map(|(made, item)| GroupPick { turn: made.turn, player: group.charter.person(made.person), item });
    group.charter.has_turns().then(|| picks.collect())
}

pub(super) fn turns(group: &Group, language: Language) -> Option<GroupTurns<'_>> {
    let charter = Some(&group.charter).filter(|charter| charter.has_turns())?;
    let (order, id) = (charter.order(), |person: usize| charter.person(person));
    let basis = charter.listing.money.map_or(Basis::None, Into::into);
    let sentences =
        guarantee(charter.method() == GroupMethod::Crossout, &order, basis).into_iter().map(|one| one.text(language));
    let left = group.play.as_ref().map_or_else(|| charter.pieces(), |play| play.left(charter));
    let count = left.iter().sum::<usize>().min(1 + NEXT_TURNS);
    let named = NamedOrder::WORDS.iter().map(|(_, named)| *named).find(|named| TurnOrder::from(*named) == order);
    let passes = group.play.iter().flat_map(Play::passes).map(|made| (made.turn, made.person, false));
    let misses = group.play.iter().flat_map(|play| &play.misses).map(|&(turn, person)| (turn, person, true));
    let empty: BTreeSet<_> = passes.chain(misses).collect();
    Some(GroupTurns {
        empty: empty.into_iter().map(|(turn, person, missed)| EmptyTurn { turn, player: id(person), missed }).collect(),
        order: named.map(Order::Named).or(charter.listing.order.clone())?,
        guarantee: sentences.collect::<Vec<_>>().join(" "),
        left: charter.items().iter().map(ItemBody::id).zip(left).filter(|(_, pieces)| *pieces > 0).collect(),
        next: group.running().into_iter().flat_map(|play| play.upcoming(charter, count)).skip(1).map(id).collect(),
        passed: group.play.iter().flat_map(Play::passers).map(id).collect(),
        board: (0..group.members.len()).filter(|&person| group.members[person].shows_board).map(id).collect(),
    })
}
