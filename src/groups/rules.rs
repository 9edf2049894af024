//! Who may do what to a group. A request that is sent twice changes nothing more the second time.

use std::collections::HashSet;

use super::changes::{self, Change, origins};
use super::charter::Charter;
use super::group::{Act, Answer, Clock, DAY, Group, Member, Outcome, Role, Round, time};
use super::news::News;
use super::values::{Standing, Values};
use crate::input::estate::{ItemBody, Kind};
use crate::input::normal;
use crate::problem::wording::listed_in_full;
use crate::problem::{Code, Place, Problem};

/// For so long after it is made, a result that somebody has not seen cannot be erased.
const TIME_TO_SEE: i64 = 30 * DAY;
/// These keep the history short. Of a person's joins, the first and the last are always in it.
const MAX_RESETS: usize = 40;
const MAX_JOINS: usize = 50;
/// Of the history, the proposals and the results together.
const MAX_PAST_BYTES: usize = 4 << 20;

/// A person's values as she sent them.
pub(crate) struct Sent<'a> {
    /// Of the charter, and of her values, as she last saw them.
    pub(crate) revision: Option<usize>,
    pub(crate) values_revision: Option<usize>,
    pub(crate) is_draft: bool,
    pub(crate) read: &'a dyn Fn(&Charter) -> Result<Values, Problem>,
}

/// Works a result out.
pub(crate) type Decide<'a> = &'a dyn Fn(&Group, Round) -> Result<Outcome, Problem>;

/// The answer to an unknown id, and to a token that is not the one needed.
pub(super) fn unknown() -> Problem {
    let detail = "There is no such group, or the token in the header `Group-Token` is not one that may do this. \
                  The group may have been erased, or have expired.";
    Problem::new(Code::NotFound, detail)
}

fn closed() -> Problem {
    Problem::new(Code::GroupClosed, "The group is closed, so nothing in it can change. Fetch it to see the result.")
}

fn list_changed() -> Problem {
    Problem::new(
        Code::ListChanged,
        "The list or the terms have changed. Fetch the group, check it, and send this again.",
    )
}

impl Role {
    pub(super) fn require_organiser(self) -> Result<(), Problem> {
        if self == Self::Organiser { Ok(()) } else { Err(unknown()) }
    }

    pub(super) fn player(self) -> Result<usize, Problem> {
        if let Self::Player(person) = self { Ok(person) } else { Err(unknown()) }
    }
}

impl Group {
    /// `seen` is the revision of the charter that she acts on, if she says.
    pub(super) fn require_revision(&self, seen: Option<usize>) -> Result<(), Problem> {
        if seen.is_none_or(|seen| (self.asked_in..=self.revision).contains(&seen)) {
            Ok(())
        } else {
            Err(list_changed())
        }
    }

    pub(super) fn require_open(&self) -> Result<(), Problem> {
        if self.is_closed { Err(closed()) } else { Ok(()) }
    }

    /// Answers are never refused for their size, so what else can grow must stop.
    pub(super) fn require_room(&self) -> Result<(), Problem> {
        let past = serde_json::to_vec(&(&self.history, &self.proposals, &self.outcomes));
        if past.is_ok_and(|past| past.len() <= MAX_PAST_BYTES) {
            return Ok(());
        }
        Err(Problem::new(Code::LimitExceeded, "This group has changed as often as a group may. Start a new one."))
    }

    /// Whoever sent the invitation must never get a token that shows her figures.
    pub(super) fn allow_first_join(&self, person: usize) -> Result<(), Problem> {
        if !self.members[person].has_acted() {
            return Ok(());
        }
        let detail = "Values have been given with this invitation already, so it no longer opens them. Use the link \
                      that you were given then. If you have lost it, or gave no values, ask the organiser for a new invitation.";
        Err(Problem::new(Code::AlreadyAnswered, detail))
    }

    pub(super) fn note_join(&mut self, person: usize, now: i64) {
        let id = self.charter.person(person);
        let is_hers = |at: &usize| self.history[*at].act == Act::Joined && self.history[*at].is_of(id);
        let joins: Vec<usize> = (0..self.history.len()).filter(is_hers).collect();
        if let Some(&last) = joins.get(MAX_JOINS - 1) {
            self.history.remove(last);
        }
        self.record(Act::Joined, Some(person), now);
    }

    pub(super) fn put(&mut self, role: Role, sent: &Sent, now: i64) -> Result<(), Problem> {
        let person = role.player()?;
        self.require_revision(sent.revision)?;
        let (values, had_answered, member) =
            ((sent.read)(&self.charter), self.has_answered(person), &self.members[person]);
        let answer = member.answer.as_ref().filter(|_| had_answered && member.draft.is_none());
        let stored = if sent.is_draft { member.draft.as_ref() } else { answer.map(|answer| &answer.values) };
        if values.as_ref().is_ok_and(|values| Some(values) == stored) {
            return Ok(());
        }
        self.require_open()?;
        if sent.values_revision.is_some_and(|seen| seen != member.values_revision) {
            let detail = "Your values have been changed since, perhaps on another device. Fetch the group, and look at them first.";
            return Err(Problem::new(Code::ValuesChanged, detail));
        }
        let (values, member) = (values?, &mut self.members[person]);
        member.values_revision += 1;
        // Everyone sees when the group expires, and must not learn from that when she changes her mind.
        if now - self.changed_at >= DAY {
            self.changed_at = now;
        }
        if sent.is_draft {
            member.draft = Some(values);
            return Ok(());
        }
        (member.answer, member.draft) = (Some(Answer { values, revision: self.revision }), None);
        self.news.insert(News::Answered);
        if !had_answered {
            self.record(Act::Answered, Some(person), now);
        }
        Ok(())
    }

    /// Gives the seats of those who are gone. Whoever is new has no invitation yet.
    pub(super) fn amend(&mut self, new: Charter, seen: usize, clock: Clock) -> Result<Vec<usize>, Problem> {
        let (changes, now) = (changes::between(&self.charter, &new), clock.now);
        let is_same = changes.is_empty() && self.charter.dinner.is_some() == new.dinner.is_some();
        if is_same && (seen == self.revision || seen.checked_add(1) == Some(self.revision)) {
            return Ok(Vec::new());
        }
        self.require_open()?;
        if seen != self.revision {
            return Err(list_changed());
        } else if self.charter.dinner.is_none() && new.dinner.is_some() {
            return Err(Problem::invalid(&Place::Root, r#"This group has an "estate". Send the change in that form."#));
        }
        self.require_room()?;
        self.allow_in_play(&new, &changes)?;
        if let Some(play) = self.play.as_mut().filter(|_| new.listing.pick_seconds != self.charter.listing.pick_seconds)
        {
            play.restart_clock(clock.millis);
        }
        self.revision += 1;
        if changes.iter().any(Change::needs_answers) {
            (self.asked_in, self.asked_at) = (self.revision, now);
        }
        self.move_values(&new, changes.iter().any(Change::voids_figures));
        let gone = self.move_members(&new);
        self.forget_own_parts(|id| !new.people().any(|kept| kept == id));
        let items = new.item_ids();
        self.photos.retain(|item, _| items.position(item).is_some());
        self.charter = new;
        self.record(Act::Changed, None, now).changes = changes;
        Ok(gone)
    }

    /// A figure stays with its item while that is asked about, and is of the same kind.
    fn move_values(&mut self, new: &Charter, are_void: bool) {
        let (before, after) = (self.charter.items(), new.items());
        let kind = |item: &ItemBody| item.kind.unwrap_or(Kind::Thing);
        let mut places = origins(before.iter().map(ItemBody::id), after.iter().map(ItemBody::id));
        for ((place, item), is_asked) in places.iter_mut().zip(after).zip(new.asked()) {
            *place = place.filter(|&old| is_asked && kind(&before[old]) == kind(item));
        }
        for member in &mut self.members {
            for values in member.answer.iter_mut().map(|answer| &mut answer.values).chain(&mut member.draft) {
                *values = values.moved(&places);
                values.ranking.take_if(|_| are_void && !new.takes_rankings());
            }
        }
    }

    fn move_members(&mut self, new: &Charter) -> Vec<usize> {
        let places = origins(self.charter.people(), new.people());
        let mut old: Vec<Option<Member>> = self.members.drain(..).map(Some).collect();
        let taken: HashSet<usize> =
            places.iter().flatten().filter_map(|&place| Some(old[place].as_ref()?.seat)).collect();
        let mut free = (0..).filter(|seat| !taken.contains(seat));
        for place in places {
            let newcomer =
                || Member { seat: free.next().unwrap_or_default(), since: self.revision, ..Member::default() };
            self.members.push(place.and_then(|place| old[place].take()).unwrap_or_else(newcomer));
        }
        old.into_iter().flatten().map(|member| member.seat).collect()
    }

    /// Wipes her values and her secret. She is to have a new invitation, and the time to answer it.
    pub(super) fn reset(
        &mut self,
        person: impl FnOnce(&Charter) -> Result<usize, Problem>,
        now: i64,
    ) -> Result<usize, Problem> {
        self.require_open()?;
        let person = person(&self.charter)?;
        let last = self.history.iter().rfind(|event| event.is_of(self.charter.person(person)));
        if last.is_none_or(|last| last.act != Act::Reset) {
            self.record(Act::Reset, Some(person), now);
        }
        if self.history.iter().filter(|event| event.act == Act::Reset).count() > MAX_RESETS {
            let detail = format!("A group may have at most {MAX_RESETS} resets. Start a new one.");
            return Err(Problem::new(Code::LimitExceeded, detail));
        }
        let Member { seat, since, values_revision, .. } = self.members[person];
        self.members[person] = Member { seat, since, values_revision: values_revision + 1, ..Member::default() };
        (self.asked_at, self.changed_at) = (now, now);
        let id = self.charter.person(person).to_owned();
        self.forget_own_parts(|other| other == id);
        Ok(person)
    }

    /// Whoever comes to have one of these ids must not read what earlier results told its owner.
    fn forget_own_parts(&mut self, is_gone: impl Fn(&str) -> bool) {
        for Outcome { own, postponed, .. } in &mut self.outcomes {
            for own in postponed.iter_mut().map(|postponed| &mut postponed.own).chain([own]) {
                own.retain(|id, _| !is_gone(id));
            }
        }
    }

    /// By person, what she counts as having said.
    pub(crate) fn standings(&self) -> Vec<Standing> {
        let (ids, asked) = (self.charter.items().iter().map(|item| normal(item.id())), self.charter.asked());
        let standing = |person: usize| {
            let since: Vec<&Change> = self.changes_since_answer(person).filter(|one| one.needs_answers()).collect();
            let are_void = since.iter().any(|change| change.voids_figures());
            let Some(answer) = self.members[person].answer.as_ref().filter(|_| !are_void) else {
                return Standing::absent(asked.len());
            };
            let changed: HashSet<_> = since.iter().filter_map(|change| change.lapsed_item()).collect();
            let has_answered = self.has_answered(person);
            // An item that nobody changed may have come to be asked about, with the one that it goes with.
            let is_known = |item: usize| {
                has_answered
                    || answer.values.ranking.is_some()
                    || answer.values.utility(item).is_some()
                    || self.charter.items()[item].amount.is_some()
            };
            let stands =
                ids.clone().enumerate().map(|(item, id)| !asked[item] || !changed.contains(&id) && is_known(item));
            Standing::new(&answer.values, &stands.collect::<Vec<_>>())
        };
        (0..self.members.len()).map(standing).collect()
    }

    pub(super) fn publish(&mut self, outcome: Outcome, act: Act, now: i64) {
        self.outcomes.push(Outcome { at: now, ..outcome });
        self.members.iter_mut().for_each(|member| member.saw_result_at = None);
        self.is_closed = true;
        self.record(act, None, now);
    }

    /// Only her own token counts, since the organiser has her invitation too. He could get the token of one who never answered.
    pub(super) fn look(&mut self, role: Role, now: i64) {
        let member = role.player().ok().filter(|_| !self.outcomes.is_empty()).map(|person| &mut self.members[person]);
        if let Some(member) = member.filter(|member| member.answer.is_some() || member.has_picked) {
            member.saw_result_at.get_or_insert(now);
        }
    }

    pub(super) fn allow_erasing(&self, clock: Clock) -> Result<(), Problem> {
        if self.outcomes.last().is_none_or(|outcome| clock.now >= outcome.at + TIME_TO_SEE) {
            return Ok(());
        }
        let unseen = (0..self.members.len()).filter(|&person| self.members[person].saw_result_at.is_none());
        if unseen.clone().next().is_some() {
            let detail = format!(
                "The result has not been seen by {}. The group can be erased once everyone has seen it, or 30 days after its close.",
                self.names(unseen)
            );
            return Err(Problem::new(Code::ResultNotSeen, detail));
        }
        // A page that was left open fetches the result by itself. Programs that send a dinner count on no wait.
        let last_look = self.members.iter().filter_map(|member| member.saw_result_at).max().unwrap_or_default();
        let from = last_look.saturating_add(clock.least_notice);
        if self.charter.dinner.is_none() && clock.now < from {
            let detail = format!(
                "Everyone must have time to read the result and keep it. The group can be erased from {} on.",
                time(from)
            );
            return Err(Problem::new(Code::ResultNotSeen, detail));
        }
        Ok(())
    }

    pub(super) fn names(&self, people: impl Iterator<Item = usize>) -> String {
        listed_in_full(people.map(|person| self.charter.name(person)), "and")
    }
}
