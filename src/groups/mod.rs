//! Groups: people who are apart enter their values unseen. Nothing here knows SQL, or how a result is worked out.
//!
//! Each request unseals the record, applies the `rules`, and swaps the record for the new one if its version is
//! still the same. If another request came between, it starts again. So replicas need no locks.

mod access;
mod changes;
mod charter;
mod group;
mod pace;
mod proposals;
mod released;
mod rules;
mod seal;
mod terms;
mod upgrade;
mod values;

use std::sync::{Mutex, PoisonError};
use std::time::{Instant, SystemTime};

pub(crate) use access::{Issued, Opened};
pub(crate) use changes::{Change, How, What};
pub(crate) use charter::{Charter, Listing};
use group::Clock;
pub(crate) use group::{Act, Group, Outcome, Role, Round, State, Trades, time};
use pace::Pace;
use proposals::Touch;
pub(crate) use rules::Sent;
use rules::{Decide, unknown};
use seal::{FIRST_FORMAT, Keyring, Refusal, Slot, Unsealed, is_random_text, random_text};
pub(crate) use terms::{Dinner, Fields, GroupTerms, Terms, fields};
pub(crate) use values::{Standing, Values, worths};

use crate::Work;
use crate::problem::response::internal;
use crate::problem::{Code, Problem};
use crate::store::{Capacity, Failure, Store};

/// One of the rivals wins each round, so this is enough for everyone in a group at once.
const MAX_ROUNDS: usize = 100;
/// A record is in memory sealed, unsealed, parsed, and written again.
const COPIES_IN_MEMORY: usize = 8;

pub(crate) struct Groups {
    store: Store,
    capacity: Capacity,
    pace: Mutex<Pace>,
    /// In seconds.
    least_notice: i64,
}

/// What a request shows in order to reach a group.
pub(crate) struct Pass {
    pub(crate) id: String,
    pub(crate) token: String,
}

/// A new group, as its organiser has it.
pub(crate) struct Founded {
    pub(crate) pass: Pass,
    pub(crate) opened: Opened,
}

fn now() -> i64 {
    SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_secs().cast_signed())
}

fn storage_full() -> Problem {
    let detail =
        "This service holds as much as it may. The groups that exist can be answered and closed; try this later.";
    Problem::new(Code::StorageFull, detail)
}

impl Groups {
    pub(crate) fn new(store: Store, capacity: Capacity, per_hour: u32, least_notice: u32) -> Self {
        Self { store, capacity, pace: Mutex::new(Pace::new(per_hour)), least_notice: least_notice.into() }
    }

    fn clock(&self) -> Clock {
        Clock { now: now(), least_notice: self.least_notice }
    }

    pub(crate) fn found(&self, check: impl FnOnce() -> Result<Charter, Problem>) -> Result<Founded, Problem> {
        if matches!(self.store, Store::Absent) {
            return Err(Failure::Absent.into());
        }
        let charter = check()?;
        if !self.pace.lock().unwrap_or_else(PoisonError::into_inner).allows(Instant::now()) {
            return Err(Problem::new(
                Code::TooManyGroups,
                "Groups are being made faster than this service allows. Try again later.",
            ));
        }
        let (pass, clock) = (Pass { id: random_text()?, token: random_text()? }, self.clock());
        let (group, mut keyring) = (Group::new(charter, clock.now), Keyring::new(pass.id.clone())?);
        keyring.admit(Slot::Organiser, &pass.token)?;
        let mut opened = Opened { group, role: Role::Organiser, clock, token: pass.token.clone(), keyring, version: 1 };
        (0..opened.group.members.len()).try_for_each(|person| opened.invite(person).map(drop))?;
        let sealed = opened.keyring.seal(contents(&opened.group)?)?;
        if !self.store.insert(&pass.id, &sealed, opened.group.expires(), self.capacity)? {
            return Err(storage_full());
        }
        Ok(Founded { pass, opened })
    }

    pub(crate) fn look(&self, pass: &Pass, work: &mut Work) -> Result<Opened, Problem> {
        let looked = self.change(pass, work, |opened| {
            opened.group.look(opened.role, opened.clock.now);
            Ok(())
        });
        match looked {
            // She may see the result even if there is no room to note that she has.
            Err(problem) if problem.code == Code::StorageFull => self.open(pass, work),
            looked => looked.map(|(opened, ())| opened),
        }
    }

    pub(crate) fn look_as_organiser(&self, pass: &Pass, work: &mut Work) -> Result<Opened, Problem> {
        let opened = self.open(pass, work)?;
        opened.role.require_organiser().map(|()| opened)
    }

    pub(crate) fn join(&self, pass: &Pass, work: &mut Work, secret: Option<&str>) -> Result<Issued, Problem> {
        self.change(pass, work, |opened| opened.join(secret))?.1
    }

    pub(crate) fn put(&self, pass: &Pass, work: &mut Work, sent: &Sent) -> Result<Opened, Problem> {
        Ok(self.change(pass, work, |opened| opened.group.put(opened.role, sent, opened.clock.now))?.0)
    }

    /// `check` gives the new charter, and the revision that it was made from. Only the organiser can have it run.
    pub(crate) fn amend(
        &self,
        pass: &Pass,
        work: &mut Work,
        check: impl FnOnce() -> Result<(Charter, usize), Problem>,
    ) -> Result<Opened, Problem> {
        let old = work.scope(|work| self.look_as_organiser(pass, work))?.group.charter;
        let (charter, seen) = check()?;
        let size = |charter: &Charter| serde_json::to_vec(&charter.listing.estate).map_or(0, |json| json.len());
        if size(&charter) > size(&old) && !self.store.has_room(self.capacity)? {
            return Err(storage_full());
        }
        Ok(self.change(pass, work, |opened| opened.amend(charter.clone(), seen))?.0)
    }

    pub(crate) fn reset(
        &self,
        pass: &Pass,
        work: &mut Work,
        find: impl Fn(&Charter) -> Result<usize, Problem>,
    ) -> Result<Issued, Problem> {
        Ok(self.change(pass, work, |opened| opened.reset(&find))?.1)
    }

    /// Nobody sees a result that was not stored.
    pub(crate) fn close(&self, pass: &Pass, work: &mut Work, decide: Decide) -> Result<Opened, Problem> {
        Ok(self.change(pass, work, |opened| opened.group.close(opened.role, decide, random_text()?, opened.clock))?.0)
    }

    /// With no trades, it is to reopen. It also gives the proposal's number.
    pub(crate) fn propose(
        &self,
        pass: &Pass,
        work: &mut Work,
        trades: Option<&Trades>,
        jobs: (Touch, Decide),
    ) -> Result<(Opened, usize), Problem> {
        self.change(pass, work, |opened| opened.group.propose(opened.role, trades, jobs, opened.clock.now))
    }

    pub(crate) fn reply(
        &self,
        pass: &Pass,
        work: &mut Work,
        (number, accepts): (usize, bool),
        decide: Decide,
    ) -> Result<Opened, Problem> {
        let reply = |opened: &mut Opened| opened.group.reply(opened.role, number, accepts, decide, opened.clock.now);
        Ok(self.change(pass, work, reply)?.0)
    }

    pub(crate) fn erase(&self, pass: &Pass, work: &mut Work) -> Result<(), Problem> {
        for _ in 0..MAX_ROUNDS {
            let opened = self.look_as_organiser(pass, work)?;
            opened.group.allow_erasing(opened.clock)?;
            if self.store.erase(&pass.id, opened.version)? {
                return Ok(());
            }
        }
        Err(too_busy())
    }

    pub(crate) fn erase_expired(&self) {
        if let Err(failure) = self.store.erase_expired(now()) {
            log(&failure);
        }
    }

    fn open(&self, pass: &Pass, work: &mut Work) -> Result<Opened, Problem> {
        // No group has an id of another form, and the database need not be shown one.
        let id = if is_random_text(&pass.id) { &pass.id } else { "" };
        let record = self.store.find(id, now())?.ok_or_else(unknown)?;
        work.reserve(COPIES_IN_MEMORY * record.sealed.len())?;
        let Unsealed { keyring, slot, format, contents } =
            Keyring::unseal(&record.sealed, id, &pass.token).map_err(|refusal| match refusal {
                Refusal::WrongToken => unknown(),
                Refusal::EndedToken => replaced(),
                Refusal::NewerFormat => Failure::TooNew.into(),
                Refusal::Damaged => Failure::Unreachable("a group's record is damaged".into()).into(),
            })?;
        let group = match format {
            FIRST_FORMAT => serde_json::from_slice::<upgrade::First>(&contents).map(Group::from),
            _ => serde_json::from_slice(&contents),
        };
        let group = group.map_err(|_| internal())?;
        let role = group.role_of(slot).ok_or_else(unknown)?;
        Ok(Opened { group, role, clock: self.clock(), token: pass.token.clone(), keyring, version: record.version })
    }

    /// If `act` fails, nothing that it did is stored.
    fn change<T>(
        &self,
        pass: &Pass,
        work: &mut Work,
        act: impl Fn(&mut Opened) -> Result<T, Problem>,
    ) -> Result<(Opened, T), Problem> {
        for _ in 0..MAX_ROUNDS {
            let mut opened = work.scope(|work| self.open(pass, work))?;
            let before = (opened.keyring.head(), contents(&opened.group)?);
            let result = act(&mut opened)?;
            let after = (opened.keyring.head(), contents(&opened.group)?);
            if after == before
                || self.store.swap(&pass.id, opened.version, &opened.keyring.seal(after.1)?, opened.group.expires())?
            {
                return Ok((opened, result));
            }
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

fn contents(group: &Group) -> Result<Vec<u8>, Problem> {
    serde_json::to_vec(group).map_err(|_| internal())
}

fn too_busy() -> Problem {
    Problem::new(Code::Overloaded, "Others keep changing this group. Try again in a moment.")
}

fn log(failure: &Failure) {
    match failure {
        Failure::Absent => {}
        Failure::DiskFull => tracing::error!("the database's disk is full"),
        Failure::TooNew => tracing::error!("a newer release has written to the database; upgrade this replica"),
        Failure::Unreachable(cause) => tracing::error!(cause, "the database failed"),
    }
}

/// The cause goes to the log, and the client learns what it means for her.
impl From<Failure> for Problem {
    fn from(failure: Failure) -> Self {
        log(&failure);
        let (code, detail) = match failure {
            Failure::Absent => (
                Code::GroupsUnavailable,
                "This service has no database, so it keeps no groups. Its operator can set `--database`.",
            ),
            Failure::DiskFull => (
                Code::StorageFull,
                "The service's disk is full, so this was not saved. What was saved before is safe. Tell its operator.",
            ),
            Failure::TooNew => (
                Code::DatabaseUnavailable,
                "A newer release has written to the database, and this one leaves it alone. Its operator must upgrade it.",
            ),
            Failure::Unreachable(_) => (
                Code::DatabaseUnavailable,
                "The database did not answer, so this may not have been saved. It is safe to send it again.",
            ),
        };
        Self::new(code, detail)
    }
}
