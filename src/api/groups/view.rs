//! What the group routes answer.

use std::collections::BTreeMap;

use serde_json::value::{RawValue, to_raw_value};

use super::decide::disclosure;
use super::result::GroupResult;
use super::translation::{Seen, seen};
use super::turns_view::{self, GroupPick, GroupTurn, GroupTurns};
use crate::agreement::html;
use crate::api::prelude::*;
use crate::groups::{
    Act, Change, Charter, Dinner, Fields, Founded, GroupTerms, How, Issued, Member, Opened, Outcome, Role, State,
    Trades, Values, Visit, What, fields, time,
};
use crate::input::dinner::Order;
use crate::input::estate::{EstateBody, InstalmentsBody, ItemBody, TradeBody};
use crate::problem::response::internal;

/// By id, the invitations that the organiser can have of the people who were added in this revision or later.
fn invitations(opened: &Opened, since: usize) -> BTreeMap<&str, String> {
    let people =
        opened.group.charter.people().enumerate().filter(|(person, _)| opened.group.members[*person].since >= since);
    people.filter_map(|(person, id)| Some((id, opened.invitation(person)?))).collect()
}

/// A new group. The organiser's token is shown only this once.
#[derive(Serialize, ToSchema)]
pub(super) struct NewGroup<'a> {
    id: &'a str,
    /// The organiser's token.
    organiser: &'a str,
    /// By player's id, a token with which she joins.
    invitations: BTreeMap<&'a str, String>,
    #[schema(required = false)]
    revision: usize,
    /// When it is erased, unless it changes before then.
    #[schema(format = DateTime)]
    expires: String,
}

impl Answer for Founded {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        out.json(&NewGroup {
            id: &self.pass.id,
            organiser: &self.pass.token,
            invitations: invitations(&self.opened, 0),
            revision: self.opened.group.revision,
            expires: time(self.opened.group.expires()),
        })
    }
}

/// The invitations to give out.
#[derive(Serialize, ToSchema)]
pub(super) struct Invitations {
    /// By player's id. Those of a group that an earlier release made are known only after a reset.
    invitations: BTreeMap<String, String>,
}

impl From<Opened> for Invitations {
    fn from(opened: Opened) -> Self {
        Self { invitations: invitations(&opened, 0).into_iter().map(|(id, token)| (id.into(), token)).collect() }
    }
}

impl Answer for Invitations {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        out.json(&self)
    }
}

/// A player, and the token that is hers alone.
#[derive(Serialize, ToSchema)]
pub(super) struct Joined {
    player: String,
    token: String,
}

/// A player, and her new invitation.
#[derive(Serialize, ToSchema)]
pub(super) struct Invitation {
    player: String,
    invitation: String,
}

impl From<Issued> for Joined {
    fn from(Issued { player, token }: Issued) -> Self {
        Self { player, token }
    }
}

impl From<Issued> for Invitation {
    fn from(Issued { player, token }: Issued) -> Self {
        Self { player, invitation: token }
    }
}

impl Answer for Joined {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        out.json(&self)
    }
}

impl Answer for Invitation {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        out.json(&self)
    }
}

/// No body.
impl Answer for () {
    fn write(self, _: &mut Output) -> Result<(), Problem> {
        Ok(())
    }
}

/// A group, as the holder of one token may see it. People and items go by their ids.
#[derive(Serialize, ToSchema)]
#[schema(as = Group)]
pub(super) struct GroupView<'a> {
    #[schema(required = false)]
    id: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    title: Option<&'a str>,
    /// The group's own, if it was given one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, value_type = Option<String>)]
    language: Option<Language>,
    players: Vec<&'a str>,
    morsels: Vec<&'a str>,
    /// Of an estate, only those that `estate` does not have.
    #[schema(value_type = GroupTerms)]
    terms: Fields,
    /// A dinner has none only if its terms tell copies apart, or say something else that an estate cannot.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    estate: Option<&'a EstateBody>,
    /// `estate` or `dinner`: how it was sent, and so how values are put and the result is given.
    #[schema(required = false)]
    form: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    instalments: Option<&'a InstalmentsBody>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    lot: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    first: Option<&'a str>,
    /// `sealed`, `crossout` or `turns`.
    #[schema(required = false)]
    method: &'static str,
    /// As it was given.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    order: Option<&'a Order>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pick_seconds: Option<usize>,
    /// From the start of the turns to their end.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    turn: Option<GroupTurn<'a>>,
    /// With `turns`, those so far. With `crossout`, after the close, those that the strategy makes.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    picks: Option<Vec<GroupPick<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    turns: Option<GroupTurns<'a>>,
    /// By item that has a photo, a text that is new with each photo.
    #[schema(required = false)]
    photos: BTreeMap<&'a str, &'a str>,
    /// The items for which people have figures of their own, or that they pick.
    #[schema(required = false)]
    asked: Vec<&'a str>,
    /// What the result will let people work out of each other's figures. Show it before anyone answers.
    #[schema(required = false)]
    disclosure: String,
    /// Of the list and the terms, from 1.
    #[schema(required = false)]
    revision: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, format = DateTime)]
    deadline: Option<&'a str>,
    /// With a deadline: from when it can close without those who have not answered.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, format = DateTime)]
    closes_from: Option<String>,
    /// Whose token it is: `organiser`, `invitation` or `player`.
    role: &'static str,
    /// With an invitation or a player's token, her id.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    player: Option<&'a str>,
    /// With one of those: whether she has set a secret word.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    has_secret: Option<bool>,
    /// With one of those: whether she has saved any values or picked, so that only her own token or her secret opens her place.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    has_values: Option<bool>,
    /// The players who have answered the list as it is now.
    answered: Vec<&'a str>,
    history: Vec<GroupEvent<'a>>,
    closed: bool,
    /// When it is erased, unless it changes before then.
    #[schema(format = DateTime)]
    expires: String,
    /// With a player's token, what she has put last.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    values: Option<OwnValues<'a>>,
    /// With a player's token: it counts the changes to her values.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    values_revision: Option<usize>,
    /// With a player's token, what has changed since she answered.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    changes: Option<Vec<GroupChange<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, value_type = Option<GroupResult>)]
    result: Option<Fields>,
    /// Those that trades or a reopening have replaced, the oldest first.
    #[schema(required = false, value_type = Vec<GroupResult>)]
    earlier_results: Vec<Fields>,
    #[schema(required = false)]
    proposals: Vec<GroupProposal<'a>>,
    /// In the answer to a change: by id, the invitations of those whom it added.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    invitations: Option<BTreeMap<&'a str, String>>,
    /// In the answer to a proposal: its number.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    number: Option<usize>,
}

/// Something that was done in a group.
#[derive(Serialize, ToSchema)]
struct GroupEvent<'a> {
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
struct GroupChange<'a> {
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
struct GroupProposal<'a> {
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

/// A player's own numbers, as she sent them.
#[derive(Serialize, ToSchema)]
struct OwnValues<'a> {
    #[schema(value_type = BTreeMap<String, Number>)]
    utilities: BTreeMap<&'a str, Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    ranking: Option<Vec<&'a str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pass: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    auto: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    limit: Option<Number>,
    /// These are no answer. Any that she gave before stands.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    draft: Option<bool>,
}

impl<'a> OwnValues<'a> {
    fn new(charter: &'a Charter, values: &Values, is_draft: bool) -> Self {
        let id = |item: usize| charter.items()[item].id();
        let figure = |item: usize| {
            let worth = values.utility(item)?;
            Some((id(item), Number(if charter.is_minded(item) { -worth } else { worth })))
        };
        Self {
            utilities: (0..charter.items().len()).filter_map(figure).collect(),
            ranking: values.ranking.as_ref().map(|ranking| ranking.iter().copied().map(id).collect()),
            pass: values.passes.then_some(true),
            auto: values.is_auto.then_some(true),
            limit: values.limit().map(Number),
            draft: is_draft.then_some(true),
        }
    }
}

/// A group to be shown, and what the request did to it.
pub(super) struct Shown {
    pub(super) id: String,
    pub(super) opened: Opened,
    pub(super) language: Language,
    pub(super) is_amended: bool,
    pub(super) proposal: Option<usize>,
}

fn raw(value: &impl Serialize) -> Result<Box<RawValue>, Problem> {
    to_raw_value(value).map_err(|_| internal())
}

/// The fields that one person, or with none anybody, may see.
fn result(outcome: &Outcome, person: Option<&str>, language: Language) -> Result<Fields, Problem> {
    let Seen { mut fields, paper } = seen(outcome, person, language);
    if let Some(paper) = paper {
        fields.insert("agreement".into(), raw(&html::page(&paper.agreement))?);
    }
    Ok(fields)
}

fn terms(charter: &Charter) -> Result<Fields, Problem> {
    if let Some(dinner) = &charter.dinner {
        return Ok(fields(&raw(&dinner.terms)?));
    }
    let mut terms = fields(&raw(&charter.listing)?);
    terms.retain(|field, _| ["money", "rent", "unit", "currency", "due", "remarks"].contains(&field.as_str()));
    Ok(terms)
}

impl Answer for Shown {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        out.json(&self.view()?)
    }
}

impl Shown {
    pub(super) fn new(visit: &Visit, opened: Opened) -> Self {
        Self {
            id: visit.pass.id.clone(),
            language: visit.language_in(&opened.group),
            opened,
            is_amended: false,
            proposal: None,
        }
    }

    pub(super) fn json(&self) -> Result<Vec<u8>, Problem> {
        serde_json::to_vec(&self.view()?).map_err(|_| internal())
    }

    fn view(&self) -> Result<GroupView<'_>, Problem> {
        let Opened { group, clock, .. } = &self.opened;
        let (charter, listing) = (&group.charter, &group.charter.listing);
        let (role, person, own) = match self.opened.role {
            Role::Organiser => ("organiser", None, None),
            Role::Invited(person) => ("invitation", Some(person), None),
            Role::Player(person) => ("player", Some(person), Some(person)),
        };
        let member = person.map(|person| &group.members[person]);
        let values = member.filter(|_| own.is_some()).and_then(|member| {
            let draft = member.draft.as_ref().filter(|_| !group.is_closed);
            Some(OwnValues::new(
                charter,
                draft.or(member.answer.as_ref().map(|answer| &answer.values))?,
                draft.is_some(),
            ))
        });
        let history = group.history.iter().map(|event| GroupEvent {
            event: event.act,
            player: event.player.as_deref(),
            at: time(event.at),
            changes: event.changes.iter().map(Into::into).collect(),
        });
        let proposals = group.proposals.iter().zip(1..).map(|(proposal, number)| GroupProposal {
            number,
            player: &proposal.player,
            trades: proposal.trades.as_ref(),
            reopen: proposal.trades.is_none(),
            needs: &proposal.needs,
            accepted: &proposal.accepted,
            state: proposal.state,
        });
        let results = group
            .outcomes
            .iter()
            .map(|outcome| result(outcome, own.map(|person| charter.person(person)), self.language));
        let mut results: Vec<Fields> = results.collect::<Result<_, _>>()?;
        let morsels: Vec<&str> = charter.items().iter().map(ItemBody::id).collect();
        Ok(GroupView {
            id: &self.id,
            title: listing.title.as_deref(),
            language: listing.language,
            players: charter.people().collect(),
            asked: morsels.iter().zip(charter.asked()).filter(|(_, is_asked)| *is_asked).map(|(id, _)| *id).collect(),
            photos: morsels.iter().filter_map(|id| Some((*id, group.photo_of(id)?))).collect(),
            morsels,
            terms: terms(charter)?,
            estate: charter.dinner.as_ref().is_none_or(Dinner::is_an_estate).then_some(&listing.estate),
            form: if charter.dinner.is_some() { "dinner" } else { "estate" },
            instalments: listing.instalments.as_ref(),
            lot: listing.lot.as_deref(),
            first: listing.first.as_deref(),
            method: charter.method().word(),
            order: listing.order.as_ref(),
            pick_seconds: listing.pick_seconds,
            turn: turns_view::turn(group),
            picks: turns_view::picks(group),
            turns: turns_view::turns(group, self.language),
            disclosure: disclosure(charter, self.language),
            revision: group.revision,
            deadline: listing.deadline.as_deref(),
            closes_from: group.closes_from(*clock).map(time),
            role,
            player: person.map(|person| charter.person(person)),
            has_secret: member.map(|member| member.secret.is_some()),
            has_values: member.map(Member::has_acted),
            answered: charter
                .people()
                .enumerate()
                .filter(|(one, _)| group.has_answered(*one))
                .map(|(_, id)| id)
                .collect(),
            history: history.collect(),
            closed: group.is_closed,
            expires: time(group.expires()),
            values,
            values_revision: own.map(|person| group.members[person].values_revision),
            changes: own.map(|person| group.changes_since_answer(person).map(Into::into).collect()),
            result: results.pop_if(|_| group.is_closed),
            earlier_results: results,
            proposals: proposals.collect(),
            invitations: self.is_amended.then(|| invitations(&self.opened, group.revision)),
            number: self.proposal,
        })
    }
}
