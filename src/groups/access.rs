//! Giving tokens out, and ending them.

use super::charter::Charter;
use super::group::{Clock, Group, Role, Secret, time};
use super::rules::unknown;
use super::seal::{Keyring, Slot, derived_text, random_text};
use crate::problem::{Code, Problem};
use crate::store::Photo;

/// After so many wrong secrets in a row, each further try must wait.
const FREE_TRIES: u32 = 5;
const WAIT_SECONDS: i64 = 15 * 60;

/// A group as one request has it.
pub(crate) struct Opened {
    pub(crate) group: Group,
    pub(crate) role: Role,
    pub(crate) clock: Clock,
    /// The one that opened it.
    pub(super) token: String,
    pub(super) keyring: Keyring,
    /// Of its record.
    pub(crate) version: i64,
    /// To be stored with it.
    pub(super) new_photo: Option<Photo>,
}

/// A new token, and the id of the player that it is for.
pub(crate) struct Issued {
    pub(crate) player: String,
    pub(crate) token: String,
}

impl Group {
    pub(super) fn role_of(&self, slot: Slot) -> Option<Role> {
        let person = |seat: usize| self.members.iter().position(|member| member.seat == seat);
        match slot {
            Slot::Organiser => Some(Role::Organiser),
            Slot::Invitation(seat) => person(seat).map(Role::Invited),
            Slot::Own(seat) => person(seat).map(Role::Player),
        }
    }
}

impl Opened {
    /// For the organiser. Of a group of the first format it is known only after a reset.
    pub(crate) fn invitation(&self, person: usize) -> Option<String> {
        let salt = self.group.members[person].salt.as_ref().filter(|_| self.role == Role::Organiser)?;
        Some(derived_text(&self.token, salt))
    }

    pub(super) fn invite(&mut self, person: usize) -> Result<Issued, Problem> {
        let (salt, member) = (random_text()?, &mut self.group.members[person]);
        let token = derived_text(&self.token, &salt);
        member.salt = Some(salt);
        self.keyring.admit(Slot::Invitation(member.seat), &token)?;
        Ok(self.issued(person, token))
    }

    fn issued(&self, person: usize, token: String) -> Issued {
        Issued { player: self.group.charter.person(person).into(), token }
    }

    /// The inner refusal is given after the change is stored, so that a wrong try counts.
    pub(super) fn join(&mut self, word: Option<&str>) -> Result<Result<Issued, Problem>, Problem> {
        let Role::Invited(person) = self.role else { return Err(unknown()) };
        let (now, slot) = (self.clock.now, Slot::Own(self.group.members[person].seat));
        let token_of = |word: &str, salt: &str| derived_text(&format!("{} {word}", self.token), salt);
        let token = if let Some(secret) = &mut self.group.members[person].secret {
            let detail = "This place has a secret word, and that is not it. If it is lost, ask the organiser for a new invitation.";
            let wrong = || Problem::new(Code::WrongSecret, detail);
            let token = token_of(word.ok_or_else(wrong)?, &secret.salt);
            if secret.wrong_tries >= FREE_TRIES && now < secret.last_try_at + WAIT_SECONDS {
                let detail = format!(
                    "There have been too many wrong words. Try again from {} on.",
                    time(secret.last_try_at + WAIT_SECONDS)
                );
                return Err(Problem::new(Code::TooManyTries, detail));
            } else if !self.keyring.admits(slot, &token) {
                (secret.wrong_tries, secret.last_try_at) = (secret.wrong_tries.saturating_add(1), now);
                return Ok(Err(wrong()));
            }
            secret.wrong_tries = 0;
            token
        } else {
            self.group.allow_first_join(person)?;
            let salt = random_text()?;
            let token = word.map_or_else(random_text, |word| Ok(token_of(word, &salt)))?;
            self.group.members[person].secret = word.map(|_| Secret { salt, ..Secret::default() });
            self.keyring.admit(slot, &token)?;
            token
        };
        self.group.note_join(person, now);
        Ok(Ok(self.issued(person, token)))
    }

    pub(super) fn reset(&mut self, find: impl FnOnce(&Charter) -> Result<usize, Problem>) -> Result<Issued, Problem> {
        self.role.require_organiser()?;
        let person = self.group.reset(find, self.clock.now)?;
        self.keyring.revoke(Slot::Own(self.group.members[person].seat))?;
        self.invite(person)
    }

    pub(super) fn amend(&mut self, charter: Charter, seen: usize) -> Result<(), Problem> {
        let before = self.group.revision;
        for seat in self.group.amend(charter, seen, self.clock)? {
            self.keyring.revoke(Slot::Invitation(seat))?;
            self.keyring.revoke(Slot::Own(seat))?;
        }
        for person in 0..self.group.members.len() {
            if self.group.members[person].since > before {
                self.invite(person)?;
            }
        }
        Ok(())
    }
}
