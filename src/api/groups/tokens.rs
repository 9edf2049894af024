//! The answers that give tokens out.

use std::collections::BTreeMap;

use crate::api::prelude::*;
use crate::groups::{Founded, Issued, Opened, time};

/// By id, the invitations that the organiser can have of the people who were added in this revision or later.
pub(super) fn invitations(opened: &Opened, since: usize) -> BTreeMap<&str, String> {
    let people =
        opened.group.charter.people().enumerate().filter(|(person, _)| opened.group.members[*person].since >= since);
    people.filter_map(|(person, id)| Some((id, opened.invitation(person)?))).collect()
}

/// A new group. The organiser's token is shown by no other route.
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
