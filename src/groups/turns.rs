//! The rules of the method `turns`: starting, picking, and what wish lists and the clock do by themselves.
//!
//! The service holds no keys, so nothing happens at the moment that a turn's time is up. The next request that opens the
//! group plays what was due, as of the times when it was due. Every replica comes to the same.

use std::collections::{HashSet, VecDeque};

use super::changes::{Change, How, What};
use super::charter::{Charter, GroupMethod};
use super::group::{Act, Clock, Group, Role, Round};
use super::play::{Move, Play};
use super::rules::Decide;
use crate::input::normal;
use crate::problem::wording::quoted;
use crate::problem::{Code, Place, Problem};

/// So many turns are worked out at a time.
const LOOKAHEAD: usize = 256;
/// What may change of something that has been picked, or of a person.
const LABELS: [&str; 3] = ["name", "description", "metadata"];
/// The terms on which picks have been made.
const FIXED_TERMS: [&str; 7] = ["method", "money", "currency", "order", "turn_order", "first", "lot"];

/// A pick as it was sent.
pub(crate) struct Pick<'a> {
    pub(crate) turn: usize,
    /// Of the charter, as she last saw it.
    pub(crate) revision: Option<usize>,
    /// Finds the item. With none, she passes.
    pub(crate) find: &'a dyn Fn(&Charter) -> Result<Option<usize>, Problem>,
}

fn not_your_turn(detail: impl Into<String>) -> Problem {
    Problem::new(Code::NotYourTurn, detail.into())
}

impl Group {
    fn require_turns(&self) -> Result<(), Problem> {
        if self.charter.method() == GroupMethod::Turns {
            return Ok(());
        }
        Err(Problem::invalid(
            &Place::Root,
            r#"Only in a group whose "method" is "turns" do people pick for themselves."#,
        ))
    }

    /// The play, while people are picking.
    pub(crate) fn running(&self) -> Option<&Play> {
        self.play.as_ref().filter(|_| !self.is_closed)
    }

    pub(super) fn start(&mut self, role: Role, lot: String, clock: Clock) -> Result<(), Problem> {
        role.require_organiser()?;
        self.require_turns()?;
        if self.play.is_none() {
            self.play = Some(Play::new(&self.charter, lot, clock.millis));
            self.asked_at = clock.now;
            self.record(Act::Started, None, clock.now);
        }
        Ok(())
    }

    pub(super) fn pick(&mut self, role: Role, pick: &Pick, clock: Clock) -> Result<(), Problem> {
        let person = role.player()?;
        self.require_turns()?;
        let item = (pick.find)(&self.charter)?;
        let id = item.map(|item| self.charter.items()[item].id().to_owned());
        let made = Move { turn: pick.turn, person, item: id };
        if self.play.as_ref().is_some_and(|play| play.moves.contains(&made)) {
            return Ok(());
        }
        self.require_open()?;
        self.require_revision(pick.revision)?;
        let play = self.play.as_mut().ok_or_else(|| not_your_turn("The organiser has not started the turns yet."))?;
        let (number, mover) = (play.number(), play.upcoming(&self.charter, 1).pop().unwrap_or(person));
        if (pick.turn, person) != (number, mover) {
            let name = quoted(self.charter.name(mover));
            return Err(not_your_turn(format!("It is turn {number}, which {name} has. Fetch the group.")));
        } else if let Some(item) = item.filter(|&item| play.left(&self.charter)[item] == 0) {
            let name = quoted(&self.charter.items()[item].name.0);
            return Err(Problem::new(Code::ItemTaken, format!("{name} has been taken. Pick something else.")));
        }
        play.take(person, made.item.as_deref(), clock.millis);
        (self.members[person].has_picked, self.changed_at) = (true, clock.now);
        Ok(())
    }

    /// Takes the turns that need nobody, and closes the group if that was all. Once the turns `are_cut_short`, none does.
    pub(super) fn play_on(&mut self, decide: Decide, clock: Clock, are_cut_short: bool) -> Result<(), Problem> {
        if self.running().is_none() {
            return Ok(());
        }
        let (standings, charter) = (self.standings(), &self.charter);
        let Some(play) = &mut self.play else { return Ok(()) };
        let (mut left, mut upcoming, mut moment) = (play.left(charter), VecDeque::new(), clock.millis);
        while left.iter().any(|&pieces| pieces > 0) {
            if upcoming.is_empty() {
                upcoming.extend(play.upcoming(charter, LOOKAHEAD));
            }
            let Some(person) = upcoming.pop_front() else { break };
            let wishes = &standings[person].values;
            let favourite = wishes.ranking.iter().flatten().copied().find(|&item| left[item] > 0);
            let acts_at_once = are_cut_short || if favourite.is_some() { wishes.is_auto } else { wishes.passes };
            if !acts_at_once {
                let Some(due) = play.until(charter).filter(|&due| due <= clock.millis) else { return Ok(()) };
                moment = due;
            }
            if are_cut_short && !play.cut_short.contains(&person) {
                play.cut_short.push(person);
            }
            match favourite {
                Some(item) => {
                    left[item] -= 1;
                    play.take(person, Some(charter.items()[item].id()), moment);
                }
                None if acts_at_once => {
                    play.take(person, None, moment);
                    upcoming.clear();
                }
                None => play.miss(person, moment),
            }
        }
        let round = Round { lot: play.lot.clone(), ..Round::default() };
        self.publish(decide(self, round)?, Act::Closed, clock.now);
        Ok(())
    }

    /// The turns end by themselves, unless the deadline comes first.
    pub(super) fn cut_turns_short(&mut self, decide: Decide, clock: Clock) -> Result<(), Problem> {
        if self.play.is_some() && self.closes_from(clock).is_some_and(|from| from <= clock.now) {
            return self.play_on(decide, clock, true);
        }
        let detail = "This group closes by itself, when nothing is left or everyone has passed. Before then it can be \
                      closed only once the turns have started, and its deadline and notice have passed.";
        Err(Problem::new(Code::NotAllAnswered, detail))
    }

    /// Once the turns have started, a change must leave them, and what has been picked, as they are.
    pub(super) fn allow_in_play(&self, new: &Charter, changes: &[Change]) -> Result<(), Problem> {
        let Some(play) = &self.play else { return Ok(()) };
        let picks: HashSet<_> = play.picks().map(|(_, id)| normal(id)).collect();
        let mut picked = HashSet::new();
        for charter in [&self.charter, new] {
            let items = charter.items().iter().zip(charter.follows(|item| picks.contains(&normal(item.id()))));
            picked.extend(items.filter(|(_, is_picked)| *is_picked).map(|(item, _)| normal(item.id())));
        }
        let is_picked = |id: &str| picked.contains(&normal(id));
        for change in changes {
            let has = |is_fixed: &dyn Fn(&str) -> bool| change.fields.iter().any(|field| is_fixed(field));
            let is_more_than_label = change.how != How::Changed || has(&|field| !LABELS.contains(&field));
            let what = match change.what {
                What::Terms if has(&|field| FIXED_TERMS.contains(&field)) => {
                    "the method, the money and the order of the turns and of the lists".into()
                }
                What::Person if is_more_than_label => "the people and their shares".into(),
                What::Item if is_more_than_label && change.id.as_deref().is_some_and(is_picked) => {
                    format!("what has been picked, such as {},", quoted(change.name.as_deref().unwrap_or_default()))
                }
                _ => continue,
            };
            return Err(Problem::new(
                Code::TurnsStarted,
                format!("The turns have started, so {what} must stay the same."),
            ));
        }
        Ok(())
    }
}
