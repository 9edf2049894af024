//! What the group routes answer.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::result::GroupResult;
use crate::api::prelude::*;
use crate::groups::{Act, Founded, GroupTerms, Issued, Opened, Role, Terms};

fn time(seconds: i64) -> String {
    jiff::Timestamp::from_second(seconds).unwrap_or(jiff::Timestamp::MAX).to_string()
}

/// A new group. Its tokens are shown only this once.
#[derive(Serialize, ToSchema)]
pub(super) struct NewGroup<'a> {
    id: &'a str,
    /// The organiser's token.
    organiser: &'a str,
    /// By player, a token with which she joins.
    invitations: BTreeMap<&'a str, &'a str>,
    /// When it is erased, unless it changes before then.
    #[schema(format = DateTime)]
    expires: String,
}

impl Answer for Founded {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let invitations =
            self.group.charter.players.iter().zip(&self.invitations).map(|(name, token)| (&**name, &**token));
        out.json(&NewGroup {
            id: &self.id,
            organiser: &self.organiser,
            invitations: invitations.collect(),
            expires: time(self.group.expires()),
        })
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

/// A group, as the holder of one token may see it.
#[derive(Serialize, ToSchema)]
#[schema(as = Group)]
pub(super) struct GroupView<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    title: Option<&'a str>,
    players: &'a [String],
    morsels: &'a [String],
    #[schema(value_type = GroupTerms)]
    terms: &'a Terms,
    /// Whose token it is: `organiser`, `invitation` or `player`.
    role: &'static str,
    /// With an invitation or a player's token, her name.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    player: Option<&'a str>,
    /// The players whose values are in.
    answered: Vec<&'a str>,
    history: Vec<GroupEvent<'a>>,
    closed: bool,
    /// When it is erased, unless it changes before then.
    #[schema(format = DateTime)]
    expires: String,
    /// With a player's token, what she has put.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    values: Option<OwnValues<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, value_type = Option<GroupResult>)]
    result: Option<BTreeMap<&'a String, &'a RawValue>>,
}

/// Something that was done in a group.
#[derive(Serialize, ToSchema)]
struct GroupEvent<'a> {
    /// `created`, `joined`, `answered`, `reset` or `closed`. More kinds may be added.
    #[schema(value_type = String)]
    event: Act,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    player: Option<&'a str>,
    #[schema(format = DateTime)]
    at: String,
}

/// A player's own numbers.
#[derive(Serialize, ToSchema)]
struct OwnValues<'a> {
    #[schema(value_type = BTreeMap<String, Number>)]
    utilities: BTreeMap<&'a str, Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    limit: Option<Number>,
}

impl Answer for Opened {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let group = &self.group;
        let charter = &self.group.charter;
        let name = |player: usize| charter.players[player].as_str();
        let (role, player) = match self.role {
            Role::Organiser => ("organiser", None),
            Role::Invited(player) => ("invitation", Some(name(player))),
            Role::Player(player) => ("player", Some(name(player))),
        };
        let values = group.own_values(self.role).map(|own| OwnValues {
            utilities: charter.morsels.iter().map(String::as_str).zip(own.utilities().map(Number)).collect(),
            limit: own.limit().map(Number),
        });
        let history = group.history().iter().map(|event| GroupEvent {
            event: event.act,
            player: event.player.map(name),
            at: time(event.at),
        });
        let result = group.result(self.role).map(Iterator::collect);
        out.json(&GroupView {
            title: charter.title.as_deref(),
            players: &charter.players,
            morsels: &charter.morsels,
            terms: &charter.terms,
            role,
            player,
            answered: (0..charter.players.len()).filter(|&player| group.has_answered(player)).map(name).collect(),
            history: history.collect(),
            closed: result.is_some(),
            expires: time(group.expires()),
            values,
            result,
        })
    }
}
