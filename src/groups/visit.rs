//! One request's dealings with a group.
//!
//! It unseals the record, applies the `rules`, and swaps the record for the new one if its version is still the same.
//! If another request came between, it starts again. So replicas need no locks.

use super::access::{Issued, Opened};
use super::charter::Charter;
use super::failure::{damaged, storage_full};
use super::group::{Group, Trades};
use super::news::News;
use super::play::Play;
use super::proposals::Touch;
use super::registry::{Groups, Pass};
use super::rules::{Decide, Sent, unknown};
use super::seal::{FIRST_FORMAT, Keyring, Refusal, Unsealed, is_random_text, random_text};
use super::turns::Pick;
use super::upgrade;
use crate::Work;
use crate::input::Context;
use crate::language::Language;
use crate::problem::{Code, Problem};
use crate::store::{Edit, Failure};

/// One of the rivals wins each round, so this is enough for everyone in a group at once.
const MAX_ROUNDS: usize = 100;
/// A record is in memory sealed, unsealed, parsed, and written again.
const COPIES_IN_MEMORY: usize = 8;

/// The failure is that of storing a change which was in order.
type Stored<T> = Result<(Opened, T), Failure>;

pub(crate) struct Visit<'a> {
    pub(crate) groups: &'a Groups,
    pub(crate) pass: &'a Pass,
    pub(crate) context: &'a Context<'a>,
    pub(crate) decide: Decide<'a>,
    /// The one that the request asks for.
    pub(crate) language: Option<Language>,
}

impl Visit<'_> {
    pub(crate) fn language_in(&self, group: &Group) -> Language {
        self.language.or(group.charter.listing.language).unwrap_or_default()
    }

    pub(crate) fn look(&self) -> Result<Opened, Problem> {
        let look = |opened: &mut Opened| {
            opened.group.look(opened.role, opened.clock.now);
            Ok(())
        };
        match self.try_change(look)? {
            // She may see the result even if it cannot be noted that she has.
            Err(Failure::DiskFull | Failure::Unwritable(_)) => self.open(&mut self.context.linear()),
            stored => Ok(stored?.0),
        }
    }

    pub(crate) fn look_as_organiser(&self) -> Result<Opened, Problem> {
        self.apply(|opened| opened.role.require_organiser())
    }

    pub(crate) fn join(&self, secret: Option<&str>) -> Result<Issued, Problem> {
        self.change(|opened| opened.join(secret))?.1
    }

    pub(crate) fn put(&self, sent: &Sent) -> Result<Opened, Problem> {
        self.apply(|opened| opened.group.put(opened.role, sent, opened.clock.now))
    }

    /// `check` gives the new charter, and the revision that it was made from. Only the organiser can have it run.
    pub(crate) fn amend(&self, check: impl FnOnce() -> Result<(Charter, usize), Problem>) -> Result<Opened, Problem> {
        let old = self.look_as_organiser()?.group.charter;
        let (charter, seen) = check()?;
        let size = |charter: &Charter| serde_json::to_vec(&charter.listing.estate).map_or(0, |json| json.len());
        if size(&charter) > size(&old) {
            self.require_room(1)?;
        }
        self.apply(|opened| opened.amend(charter.clone(), seen))
    }

    pub(crate) fn set_photo(&self, item: &str, bytes: Option<&[u8]>) -> Result<(), Problem> {
        let set = |opened: &mut Opened| {
            opened.set_photo(item, bytes)?;
            opened.new_photo.iter().try_for_each(|photo| self.require_room(photo.sealed.len()))
        };
        self.apply(set).map(drop)
    }

    pub(crate) fn photo(&self, item: &str) -> Result<Vec<u8>, Problem> {
        let Opened { group, keyring, .. } = self.open(&mut self.context.linear())?;
        let none = || Problem::new(Code::NotFound, "This group has no photo of an item with that id.");
        let id = group.photo_of(item).ok_or_else(none)?;
        let sealed = self.groups.store.photo(&self.pass.id, id)?.ok_or_else(none)?;
        keyring.unseal_photo(id, &sealed).ok_or_else(damaged)
    }

    pub(crate) fn reset(&self, find: impl Fn(&Charter) -> Result<usize, Problem>) -> Result<Issued, Problem> {
        Ok(self.change(|opened| opened.reset(&find))?.1)
    }

    pub(crate) fn start(&self) -> Result<Opened, Problem> {
        self.apply(|opened| opened.group.start(opened.role, random_text()?, opened.clock))
    }

    pub(crate) fn pick(&self, pick: &Pick) -> Result<Opened, Problem> {
        self.apply(|opened| opened.group.pick(opened.role, pick, opened.clock))
    }

    pub(crate) fn agree_to_board(&self, agrees: bool) -> Result<Opened, Problem> {
        self.apply(|opened| opened.group.agree_to_board(opened.role, agrees))
    }

    /// Nobody sees a result that was not stored.
    pub(crate) fn close(&self) -> Result<Opened, Problem> {
        self.apply(|opened| opened.group.close(opened.role, self.decide, random_text()?, opened.clock))
    }

    /// With no trades, it is to reopen. It also gives the proposal's number.
    pub(crate) fn propose(&self, trades: Option<&Trades>, touch: Touch) -> Result<(Opened, usize), Problem> {
        self.change(|opened| opened.group.propose(opened.role, trades, (touch, self.decide), opened.clock.now))
    }

    pub(crate) fn reply(&self, number: usize, accepts: bool) -> Result<Opened, Problem> {
        self.apply(|opened| opened.group.reply(opened.role, number, accepts, self.decide, opened.clock.now))
    }

    pub(crate) fn erase(&self) -> Result<(), Problem> {
        for _ in 0..MAX_ROUNDS {
            let opened = self.look_as_organiser()?;
            opened.group.allow_erasing(opened.clock)?;
            if self.groups.erase(&self.pass.id, opened.version)? {
                return Ok(());
            }
        }
        Err(too_busy())
    }

    fn require_room(&self, bytes: usize) -> Result<(), Problem> {
        if self.groups.store.has_room(bytes, self.groups.capacity)? { Ok(()) } else { Err(storage_full()) }
    }

    pub(super) fn open(&self, work: &mut Work) -> Result<Opened, Problem> {
        let (Pass { id, token }, clock) = (self.pass, self.groups.clock());
        // No group has an id of another form, and the database need not be shown one.
        let id = if is_random_text(id) { id } else { "" };
        let record = self.groups.store.find(id, clock.now)?.ok_or_else(unknown)?;
        work.reserve(COPIES_IN_MEMORY * record.sealed.len())?;
        let Unsealed { keyring, slot, format, contents } =
            Keyring::unseal(&record.sealed, id, token).map_err(|refusal| match refusal {
                Refusal::WrongToken => unknown(),
                Refusal::EndedToken => replaced(),
                Refusal::NewerFormat => Failure::TooNew.into(),
                Refusal::Damaged => damaged(),
            })?;
        let group = match format {
            FIRST_FORMAT => serde_json::from_slice::<upgrade::First>(&contents).map(Group::from),
            _ => serde_json::from_slice(&contents),
        };
        let group = group.map_err(|_| damaged())?;
        let role = group.role_of(slot).ok_or_else(unknown)?;
        Ok(Opened { group, role, clock, token: token.clone(), keyring, version: record.version, new_photo: None })
    }

    fn apply(&self, act: impl Fn(&mut Opened) -> Result<(), Problem>) -> Result<Opened, Problem> {
        Ok(self.change(act)?.0)
    }

    fn change<T>(&self, act: impl Fn(&mut Opened) -> Result<T, Problem>) -> Result<(Opened, T), Problem> {
        Ok(self.try_change(act)??)
    }

    /// If `act` fails, nothing that it did is stored.
    fn try_change<T>(&self, act: impl Fn(&mut Opened) -> Result<T, Problem>) -> Result<Stored<T>, Problem> {
        let (store, work) = (&self.groups.store, &mut self.context.linear());
        for _ in 0..MAX_ROUNDS {
            let mut opened = work.scope(|work| self.open(work))?;
            let before = (opened.keyring.head(), opened.group.contents()?);
            let photos = opened.group.photos.clone();
            let turn = |group: &Group| group.play.as_ref().map_or(1, Play::number);
            let first_turn = turn(&opened.group);
            opened.group.play_on(self.decide, opened.clock, false)?;
            let result = act(&mut opened)?;
            opened.group.play_on(self.decide, opened.clock, false)?;
            let after = (opened.keyring.head(), opened.group.contents()?);
            if after == before {
                return Ok(Ok((opened, result)));
            }
            let has_picked = turn(&opened.group) > first_turn;
            opened.group.news.extend(has_picked.then_some(News::Picked));
            opened.group.news.extend((opened.group.photos != photos).then_some(News::Changed));
            let old_photos = photos.into_iter().filter(|(item, id)| opened.group.photos.get(item) != Some(id));
            let edit = Edit {
                id: &self.pass.id,
                version: opened.version,
                sealed: &opened.keyring.seal(after.1)?,
                expires: opened.group.expires(),
                new_photo: opened.new_photo.as_ref(),
                old_photos: old_photos.map(|(_, id)| id).collect(),
                letters: &self.groups.letters(&self.pass.id, opened.group.news.iter().copied()),
            };
            match store.swap(&edit) {
                Ok(false) => continue,
                Ok(true) => opened.version += 1,
                Err(failure) => return Ok(Err(failure)),
            }
            self.groups.tell(&self.pass.id, opened.version);
            return Ok(Ok((opened, result)));
        }
        Err(too_busy())
    }
}

fn replaced() -> Problem {
    let detail = "This token has ended: its invitation was used again, or the organiser gave the person a new one or took \
                  the person off the list. The group goes on. Use the newer link, or ask the organiser for one.";
    let mut problem = Problem::new(Code::NotFound, detail);
    problem.replaced = true;
    problem
}

fn too_busy() -> Problem {
    Problem::new(Code::Overloaded, "Others keep changing this group. Try again in a moment.")
}
