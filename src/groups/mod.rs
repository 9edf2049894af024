//! Groups: people who are apart enter their values unseen. Nothing here knows SQL, or how a result is worked out.
//!
//! Each request unseals the record, applies the `rules`, and swaps the record for the new one if its version is
//! still the same. If another request came between, it starts again. So replicas need no locks.

mod pace;
mod rules;
mod seal;
mod terms;

use std::sync::{Mutex, PoisonError};
use std::time::{Instant, SystemTime};

use pace::Pace;
use rules::unknown;
pub(crate) use rules::{Act, Charter, Group, Outcome, Role, Values};
use seal::{Keyring, Refusal, Unsealed, is_random_text, random_text};
pub(crate) use terms::{Fields, GroupTerms, Terms, fields};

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
}

/// What a request shows in order to reach a group.
pub(crate) struct Pass {
    pub(crate) id: String,
    pub(crate) token: String,
}

/// A group as one request has it.
pub(crate) struct Opened {
    pub(crate) group: Group,
    pub(crate) role: Role,
    keyring: Keyring,
    version: i64,
}

pub(crate) struct Founded {
    pub(crate) id: String,
    pub(crate) group: Group,
    pub(crate) organiser: String,
    /// By player.
    pub(crate) invitations: Vec<String>,
}

/// A new token, and the name of the player that it is for.
pub(crate) struct Issued {
    pub(crate) player: String,
    pub(crate) token: String,
}

fn now() -> i64 {
    SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_secs().cast_signed())
}

impl Groups {
    pub(crate) fn new(store: Store, capacity: Capacity, per_hour: u32) -> Self {
        Self { store, capacity, pace: Mutex::new(Pace::new(per_hour)) }
    }

    /// `check` gives the charter, and the bytes that the group may come to need. Those are set aside now, so
    /// that later groups cannot take them.
    pub(crate) fn found(&self, check: impl FnOnce() -> Result<(Charter, u32), Problem>) -> Result<Founded, Problem> {
        if matches!(self.store, Store::Absent) {
            return Err(Failure::Absent.into());
        }
        let (charter, room) = check()?;
        if !self.pace.lock().unwrap_or_else(PoisonError::into_inner).allows(Instant::now()) {
            return Err(Problem::new(
                Code::TooManyGroups,
                "Groups are being made faster than this service allows. Try again later.",
            ));
        }
        let id = random_text()?;
        let players = charter.players.len();
        let mut keyring = Keyring::new(id.clone(), players)?;
        let organiser = keyring.issue(Role::Organiser)?;
        let invitations = (0..players).map(|player| keyring.issue(Role::Invited(player))).collect::<Result<_, _>>()?;
        let group = Group::new(charter, now());
        let sealed = keyring.seal(&contents(&group)?)?;
        if !self.store.insert(&id, &sealed, group.expires(), i64::from(room), self.capacity)? {
            let detail = "This service holds as many groups as it may. Those that exist go on; try a new one later.";
            return Err(Problem::new(Code::StorageFull, detail));
        }
        Ok(Founded { id, group, organiser, invitations })
    }

    pub(crate) fn look(&self, pass: &Pass, work: &mut Work) -> Result<Opened, Problem> {
        let looked = self.change(pass, work, |opened| {
            opened.group.look(opened.role);
            Ok(())
        });
        match looked {
            // She may see the result even if there is no room to note that she has.
            Err(problem) if problem.code == Code::StorageFull => self.open(pass, work),
            looked => looked.map(|(opened, ())| opened),
        }
    }

    pub(crate) fn join(&self, pass: &Pass, work: &mut Work) -> Result<Issued, Problem> {
        let join = |opened: &mut Opened| {
            let player = opened.group.join(opened.role, now())?;
            opened.issue(player, Role::Player(player))
        };
        Ok(self.change(pass, work, join)?.1)
    }

    pub(crate) fn put(
        &self,
        pass: &Pass,
        work: &mut Work,
        check: impl Fn(&Charter) -> Result<Values, Problem>,
    ) -> Result<Opened, Problem> {
        Ok(self.change(pass, work, |opened| opened.group.put(opened.role, &check, now()))?.0)
    }

    pub(crate) fn reset(
        &self,
        pass: &Pass,
        work: &mut Work,
        find: impl Fn(&Charter) -> Result<usize, Problem>,
    ) -> Result<Issued, Problem> {
        let reset = |opened: &mut Opened| {
            let player = opened.group.reset(opened.role, &find, now())?;
            opened.keyring.revoke(Role::Player(player))?;
            opened.issue(player, Role::Invited(player))
        };
        Ok(self.change(pass, work, reset)?.1)
    }

    /// `decide` has the group, its players' values, and a lot. Nobody sees a result that was not stored.
    pub(crate) fn close(
        &self,
        pass: &Pass,
        work: &mut Work,
        decide: impl Fn(&Group, &[&Values], &str) -> Result<Outcome, Problem>,
    ) -> Result<Opened, Problem> {
        let draw_and_decide = |group: &Group, values: &[&Values]| decide(group, values, &random_text()?);
        Ok(self.change(pass, work, |opened| opened.group.close(opened.role, draw_and_decide, now()))?.0)
    }

    pub(crate) fn erase(&self, pass: &Pass, work: &mut Work) -> Result<(), Problem> {
        for _ in 0..MAX_ROUNDS {
            let opened = self.open(pass, work)?;
            opened.group.allow_erasing(opened.role, now())?;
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
        let Unsealed { keyring, role, contents } =
            Keyring::unseal(&record.sealed, id, &pass.token).map_err(|refusal| match refusal {
                Refusal::WrongToken => unknown(),
                Refusal::NewerFormat => Failure::TooNew.into(),
                Refusal::Damaged => Failure::Unreachable("a group's record is damaged".into()).into(),
            })?;
        let group = serde_json::from_slice(&contents).map_err(|_| internal())?;
        Ok(Opened { group, role, keyring, version: record.version })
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
                || self.store.swap(&pass.id, opened.version, &opened.keyring.seal(&after.1)?, opened.group.expires())?
            {
                return Ok((opened, result));
            }
        }
        Err(too_busy())
    }
}

impl Opened {
    fn issue(&mut self, player: usize, role: Role) -> Result<Issued, Problem> {
        Ok(Issued { player: self.group.charter.players[player].clone(), token: self.keyring.issue(role)? })
    }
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
