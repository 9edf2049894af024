//! What a group holds, and who may do what to it. The JSON of these types is stored, so it is a format.
//!
//! Times are seconds since 1970. A request that is sent twice changes nothing more the second time.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::terms::{Fields, Terms};
use crate::Decimal;
use crate::problem::wording::listed_in_full;
use crate::problem::{Code, Problem};

const DAY: i64 = 24 * 60 * 60;
const LIFETIME: i64 = 180 * DAY;
/// For so long after the close, a result that somebody has not seen cannot be erased.
const TIME_TO_SEE: i64 = 30 * DAY;
/// This keeps the history short.
const MAX_RESETS: usize = 40;

/// Whose token it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Organiser,
    /// The organiser has seen this token, so it shows nothing of the player's own.
    Invited(usize),
    Player(usize),
}

/// What the organiser set down. It never changes.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Charter {
    pub(crate) title: Option<String>,
    pub(crate) players: Vec<String>,
    pub(crate) morsels: Vec<String>,
    pub(crate) terms: Terms,
}

/// One player's secret numbers.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Values {
    /// By morsel.
    pub(crate) utilities: Vec<String>,
    pub(crate) limit: Option<String>,
}

impl Values {
    pub(crate) fn utilities(&self) -> impl Iterator<Item = Decimal> {
        self.utilities.iter().filter_map(|digits| digits.parse().ok())
    }

    pub(crate) fn limit(&self) -> Option<Decimal> {
        self.limit.as_ref()?.parse().ok()
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Outcome {
    pub(crate) for_all: Fields,
    /// By player, for her alone.
    pub(crate) own: Vec<Fields>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Act {
    Created,
    Joined,
    Answered,
    Reset,
    Closed,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Event {
    pub(crate) act: Act,
    pub(crate) player: Option<usize>,
    pub(crate) at: i64,
}

#[derive(Clone, Default, Serialize, Deserialize)]
struct Member {
    values: Option<Values>,
    has_seen_result: bool,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Group {
    pub(crate) charter: Charter,
    members: Vec<Member>,
    history: Vec<Event>,
    outcome: Option<Outcome>,
    changed_at: i64,
}

/// The answer to an unknown id, and to a token that is not the one needed.
pub(super) fn unknown() -> Problem {
    let detail = "There is no such group, or the token in the header `Group-Token` is not one that may do this. \
                  A group may have expired, and a link may have been replaced by a newer one.";
    Problem::new(Code::NotFound, detail)
}

fn closed() -> Problem {
    Problem::new(Code::GroupClosed, "The group is closed, so nothing in it can change. Fetch it to see the result.")
}

impl Role {
    fn require_organiser(self) -> Result<(), Problem> {
        if self == Self::Organiser { Ok(()) } else { Err(unknown()) }
    }
}

impl Group {
    pub(super) fn new(charter: Charter, now: i64) -> Self {
        let members = vec![Member::default(); charter.players.len()];
        let history = vec![Event { act: Act::Created, player: None, at: now }];
        Self { charter, members, history, outcome: None, changed_at: now }
    }

    pub(crate) fn expires(&self) -> i64 {
        self.changed_at + LIFETIME
    }

    pub(crate) fn history(&self) -> &[Event] {
        &self.history
    }

    pub(crate) fn has_answered(&self, player: usize) -> bool {
        self.members[player].values.is_some()
    }

    pub(crate) fn own_values(&self, role: Role) -> Option<&Values> {
        if let Role::Player(player) = role { self.members[player].values.as_ref() } else { None }
    }

    /// After the close, the fields of the result that this role may see.
    pub(crate) fn result(&self, role: Role) -> Option<impl Iterator<Item = (&String, &RawValue)>> {
        let outcome = self.outcome.as_ref()?;
        let own = if let Role::Player(player) = role { Some(&outcome.own[player]) } else { None };
        Some(outcome.for_all.iter().chain(own.into_iter().flatten()).map(|(name, value)| (name, &**value)))
    }

    /// The history tells of each act once, until the player has done another.
    fn record(&mut self, act: Act, player: Option<usize>, now: i64) {
        if self.history.iter().rfind(|event| event.player == player).is_none_or(|last| last.act != act) {
            self.history.push(Event { act, player, at: now });
        }
        self.changed_at = now;
    }

    /// The player who is to have a new token of her own.
    pub(super) fn join(&mut self, role: Role, now: i64) -> Result<usize, Problem> {
        let Role::Invited(player) = role else { return Err(unknown()) };
        if self.has_answered(player) {
            let detail = "Values have been given with this invitation already, so it no longer opens them. Use the link \
                          that you were given then. If you have lost it, or gave no values, ask the organiser for a new invitation.";
            return Err(Problem::new(Code::AlreadyAnswered, detail));
        }
        self.record(Act::Joined, Some(player), now);
        Ok(player)
    }

    /// `check` reads her values against the charter.
    pub(super) fn put(
        &mut self,
        role: Role,
        check: impl FnOnce(&Charter) -> Result<Values, Problem>,
        now: i64,
    ) -> Result<(), Problem> {
        let Role::Player(player) = role else { return Err(unknown()) };
        let values = check(&self.charter);
        if values.as_ref().is_ok_and(|values| Some(values) == self.members[player].values.as_ref()) {
            return Ok(());
        } else if self.outcome.is_some() {
            return Err(closed());
        }
        self.members[player].values = Some(values?);
        self.record(Act::Answered, Some(player), now);
        Ok(())
    }

    /// Wipes the values of the player that `find` names, who is to have a new invitation.
    pub(super) fn reset(
        &mut self,
        role: Role,
        find: impl FnOnce(&Charter) -> Result<usize, Problem>,
        now: i64,
    ) -> Result<usize, Problem> {
        role.require_organiser()?;
        if self.outcome.is_some() {
            return Err(closed());
        }
        let player = find(&self.charter)?;
        self.record(Act::Reset, Some(player), now);
        if self.history.iter().filter(|event| event.act == Act::Reset).count() > MAX_RESETS {
            return Err(Problem::new(
                Code::LimitExceeded,
                format!("A group may have at most {MAX_RESETS} resets. Start a new one."),
            ));
        }
        self.members[player].values = None;
        Ok(player)
    }

    /// `decide` works the outcome out from everyone's values, unless that has been done.
    pub(super) fn close(
        &mut self,
        role: Role,
        decide: impl FnOnce(&Self, &[&Values]) -> Result<Outcome, Problem>,
        now: i64,
    ) -> Result<(), Problem> {
        role.require_organiser()?;
        if self.outcome.is_some() {
            return Ok(());
        }
        let Some(values) = self.members.iter().map(|member| member.values.as_ref()).collect::<Option<Vec<_>>>() else {
            let missing = self.names(|member| member.values.is_none());
            return Err(Problem::new(
                Code::NotAllAnswered,
                format!("There are no values yet from {missing}. Close it once everyone has answered."),
            ));
        };
        self.outcome = Some(decide(self, &values)?);
        self.record(Act::Closed, None, now);
        Ok(())
    }

    /// Only her own token counts, since the organiser has her invitation too.
    pub(super) fn look(&mut self, role: Role) {
        if let (Role::Player(player), Some(_)) = (role, &self.outcome) {
            self.members[player].has_seen_result = true;
        }
    }

    pub(super) fn allow_erasing(&self, role: Role, now: i64) -> Result<(), Problem> {
        role.require_organiser()?;
        let is_fresh = self.outcome.is_some() && now < self.changed_at + TIME_TO_SEE;
        if is_fresh && self.members.iter().any(|member| !member.has_seen_result) {
            let detail = format!(
                "The result has not been seen by {}. The group can be erased once everyone has seen it, or 30 days after its close.",
                self.names(|member| !member.has_seen_result)
            );
            return Err(Problem::new(Code::ResultNotSeen, detail));
        }
        Ok(())
    }

    fn names(&self, is_meant: impl Fn(&Member) -> bool) -> String {
        let players = self.members.iter().zip(&self.charter.players);
        listed_in_full(players.filter(|(member, _)| is_meant(member)).map(|(_, name)| name), "and")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unseen_result_is_kept_for_thirty_days_and_looking_does_not_prolong_it() {
        let charter = Charter {
            title: None,
            players: vec!["A".into(), "B".into()],
            morsels: Vec::new(),
            terms: Terms::default(),
        };
        let mut group = Group::new(charter, 0);
        for player in 0..2 {
            group.put(Role::Player(player), |_| Ok(Values { utilities: Vec::new(), limit: None }), DAY).unwrap();
        }
        assert_eq!(group.expires(), 181 * DAY);
        group.close(Role::Organiser, |_, _| Ok(Outcome { for_all: Fields::new(), own: Vec::new() }), 5 * DAY).unwrap();
        group.look(Role::Player(0));
        group.look(Role::Invited(1));
        assert_eq!(group.allow_erasing(Role::Organiser, 35 * DAY - 1).unwrap_err().code, Code::ResultNotSeen);
        assert!(group.allow_erasing(Role::Organiser, 35 * DAY).is_ok());
        assert_eq!(group.expires(), 185 * DAY);
    }
}
