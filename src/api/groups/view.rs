//! A group, as the holder of one token sees it.

use std::collections::BTreeMap;

use serde_json::value::to_raw_value;

use super::decide::disclosure;
use super::history::{self, GroupChange, GroupEvent, GroupProposal};
use super::result::GroupResult;
use super::tokens::invitations;
use super::translation::{Seen, seen};
use super::turns_view::{self, GroupPick, GroupTurn, GroupTurns};
use super::values::OwnValues;
use crate::agreement::html;
use crate::api::prelude::*;
use crate::groups::{Charter, Dinner, Fields, GroupTerms, Member, Opened, Outcome, Role, Visit, fields_of, time};
use crate::input::dinner::Order;
use crate::input::estate::{EstateBody, InstalmentsBody, ItemBody};
use crate::problem::response::internal;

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

/// A group to be shown, and what the request did to it.
pub(super) struct Shown {
    pub(super) id: String,
    pub(super) opened: Opened,
    pub(super) language: Language,
    pub(super) is_amended: bool,
    pub(super) proposal: Option<usize>,
}

/// The fields that one person, or with none anybody, may see.
fn result(outcome: &Outcome, person: Option<&str>, language: Language) -> Result<Fields, Problem> {
    let Seen { mut fields, paper } = seen(outcome, person, language);
    if let Some(paper) = paper {
        fields.insert("agreement".into(), to_raw_value(&html::page(&paper.agreement)).map_err(|_| internal())?);
    }
    Ok(fields)
}

fn terms(charter: &Charter) -> Fields {
    if let Some(dinner) = &charter.dinner {
        return fields_of(&dinner.terms);
    }
    let mut terms = fields_of(&charter.listing);
    terms.retain(|field, _| ["money", "rent", "unit", "currency", "due", "remarks"].contains(&field.as_str()));
    terms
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
            terms: terms(charter),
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
            history: history::events(group),
            closed: group.is_closed,
            expires: time(group.expires()),
            values,
            values_revision: own.map(|person| group.members[person].values_revision),
            changes: own.map(|person| group.changes_since_answer(person).map(Into::into).collect()),
            result: results.pop_if(|_| group.is_closed),
            earlier_results: results,
            proposals: history::proposals(group),
            invitations: self.is_amended.then(|| invitations(&self.opened, group.revision)),
            number: self.proposal,
        })
    }
}
