//! What a group holds. The JSON of these types is stored, so it is a format. Times are seconds since 1970.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Deserializer, Serialize};

use super::changes::Change;
use super::charter::Charter;
use super::news::News;
use super::play::Play;
use super::terms::{Fields, stored};
use super::values::Values;
use crate::agreement::{Agreement, Paper};
use crate::input::estate::TradeBody;
use crate::input::normal;
use crate::problem::Problem;
use crate::problem::response::internal;

pub(super) const DAY: i64 = 24 * 60 * 60;
const LIFETIME: i64 = 180 * DAY;

/// Whose token it is. A person is her place in the list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Organiser,
    /// The organiser has seen this token, so it shows nothing of the player's own.
    Invited(usize),
    Player(usize),
}

#[derive(Clone, Copy)]
pub(crate) struct Clock {
    pub(super) now: i64,
    /// The same in milliseconds, for turns.
    pub(crate) millis: i64,
    /// In seconds: how long people have to answer, or to read a result.
    pub(super) least_notice: i64,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Group {
    pub(crate) charter: Charter,
    /// Of the charter, from 1.
    pub(crate) revision: usize,
    /// The last revision that needed new answers.
    pub(super) asked_in: usize,
    /// When somebody was last asked for a new answer.
    pub(super) asked_at: i64,
    /// In the order of the charter's people.
    pub(crate) members: Vec<Member>,
    pub(crate) history: Vec<Event>,
    /// The last is in force, if the group is closed.
    pub(crate) outcomes: Vec<Outcome>,
    pub(crate) is_closed: bool,
    pub(crate) proposals: Vec<Proposal>,
    pub(super) changed_at: i64,
    /// Once turns have been started or worked out, and until the group is reopened.
    pub(crate) play: Option<Play>,
    /// By an item's id in its normal form, the id under which the store has its photo.
    #[serde(default)]
    pub(super) photos: BTreeMap<String, String>,
    /// Of what has happened since it was opened.
    #[serde(skip)]
    pub(super) news: BTreeSet<News>,
}

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Member {
    /// Which slots of the record are hers. It stays when the list is put in another order.
    pub(super) seat: usize,
    /// The revision that added her.
    pub(crate) since: usize,
    /// Her invitation follows from this and the organiser's token. The first format had none.
    pub(super) salt: Option<String>,
    pub(crate) secret: Option<Secret>,
    pub(crate) answer: Option<Answer>,
    pub(crate) draft: Option<Values>,
    /// It counts the changes to those two.
    pub(crate) values_revision: usize,
    /// When she first fetched the last result.
    pub(super) saw_result_at: Option<i64>,
    #[serde(default)]
    pub(super) has_picked: bool,
    /// Whether she agrees to the crossout board of the last result.
    #[serde(default)]
    pub(crate) shows_board: bool,
}

impl Member {
    /// Whether her place has anything in it that her invitation must not open.
    pub(crate) fn has_acted(&self) -> bool {
        self.answer.is_some() || self.draft.is_some() || self.has_picked
    }
}

/// The word itself is not kept. Her token follows from it, her invitation and the salt.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Secret {
    pub(super) salt: String,
    /// In a row.
    pub(super) wrong_tries: u32,
    pub(super) last_try_at: i64,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Answer {
    pub(crate) values: Values,
    /// Of the charter that she answered.
    pub(super) revision: usize,
}

/// A result as it was worked out. It never changes.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Outcome {
    pub(crate) for_all: Fields,
    /// By a person's id, for her alone.
    pub(crate) own: BTreeMap<String, Fields>,
    /// The first format kept only the agreement's page, among the fields.
    pub(crate) paper: Option<Paper>,
    /// What is in words of those three, with the words postponed, so that it can be read in any language.
    pub(crate) postponed: Option<Postponed>,
    pub(crate) round: Round,
    pub(crate) at: i64,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Postponed {
    pub(crate) for_all: Fields,
    pub(crate) own: BTreeMap<String, Fields>,
    pub(crate) agreement: Agreement,
}

/// What a result rests on, besides the charter and the answers.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Round {
    pub(crate) lot: String,
    pub(crate) trades: Trades,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Act {
    Created,
    Joined,
    Answered,
    Reset,
    Closed,
    Changed,
    Proposed,
    Accepted,
    Declined,
    Traded,
    Reopened,
    Started,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Event {
    pub(crate) act: Act,
    /// Her id.
    pub(crate) player: Option<String>,
    pub(crate) at: i64,
    /// The charter's, once it was done.
    pub(crate) revision: usize,
    pub(crate) changes: Vec<Change>,
}

#[derive(Clone, Default, Serialize)]
pub(crate) struct Trades(pub(crate) Vec<TradeBody>);

impl<'de> Deserialize<'de> for Trades {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        stored(json).map(Self)
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum State {
    Open,
    Accepted,
    Declined,
    /// Another has changed the result that it was about.
    Lapsed,
}

/// People are their ids. The list of them cannot change while it is open.
#[derive(Serialize, Deserialize)]
pub(crate) struct Proposal {
    pub(crate) player: String,
    /// With none, it is to reopen.
    pub(crate) trades: Option<Trades>,
    pub(crate) needs: Vec<String>,
    pub(crate) accepted: Vec<String>,
    pub(crate) state: State,
}

/// As in RFC 3339.
pub(crate) fn time(seconds: i64) -> String {
    jiff::Timestamp::from_second(seconds).unwrap_or(jiff::Timestamp::MAX).to_string()
}

impl Act {
    fn news(self) -> Option<News> {
        Some(match self {
            Self::Created => return None,
            Self::Answered => News::Answered,
            Self::Proposed => News::Proposed,
            Self::Closed | Self::Traded => News::Closed,
            Self::Joined
            | Self::Reset
            | Self::Changed
            | Self::Started
            | Self::Accepted
            | Self::Declined
            | Self::Reopened => News::Changed,
        })
    }
}

impl Event {
    pub(super) fn is_of(&self, id: &str) -> bool {
        self.player.as_ref().is_some_and(|player| normal(player) == normal(id))
    }
}

impl Group {
    pub(super) fn new(charter: Charter, now: i64) -> Self {
        let members =
            (0..charter.people().count()).map(|seat| Member { seat, since: 1, ..Member::default() }).collect();
        let mut group = Self {
            charter,
            revision: 1,
            asked_in: 1,
            asked_at: now,
            members,
            history: Vec::new(),
            outcomes: Vec::new(),
            is_closed: false,
            proposals: Vec::new(),
            changed_at: now,
            play: None,
            photos: BTreeMap::new(),
            news: BTreeSet::new(),
        };
        group.record(Act::Created, None, now);
        group
    }

    /// As it is sealed.
    pub(super) fn contents(&self) -> Result<Vec<u8>, Problem> {
        serde_json::to_vec(self).map_err(|_| internal())
    }

    pub(crate) fn expires(&self) -> i64 {
        self.changed_at + LIFETIME
    }

    pub(crate) fn outcome(&self) -> Option<&Outcome> {
        self.outcomes.last().filter(|_| self.is_closed)
    }

    /// Whether her answer is to the list as it is now.
    pub(crate) fn has_answered(&self, person: usize) -> bool {
        self.members[person].answer.as_ref().is_some_and(|answer| answer.revision >= self.asked_in)
    }

    pub(crate) fn silent(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.members.len()).filter(|&person| !self.has_answered(person))
    }

    /// Nothing, if she has never answered.
    pub(crate) fn changes_since_answer(&self, person: usize) -> impl Iterator<Item = &Change> {
        let answered = self.members[person].answer.as_ref().map_or(usize::MAX, |answer| answer.revision);
        self.history.iter().filter(move |event| event.revision > answered).flat_map(|event| &event.changes)
    }

    pub(crate) fn was_reset(&self, person: usize) -> bool {
        self.history.iter().any(|event| event.act == Act::Reset && event.is_of(self.charter.person(person)))
    }

    /// From when it can close without the silent.
    pub(crate) fn closes_from(&self, clock: Clock) -> Option<i64> {
        Some(self.charter.deadline()?.max(self.asked_at.saturating_add(clock.least_notice)))
    }

    pub(super) fn record(&mut self, act: Act, person: Option<usize>, now: i64) -> &mut Event {
        let player = person.map(|person| self.charter.person(person).into());
        self.changed_at = now;
        self.news.extend(act.news());
        self.history.push(Event { act, player, at: now, revision: self.revision, changes: Vec::new() });
        let last = self.history.len() - 1;
        &mut self.history[last]
    }
}
