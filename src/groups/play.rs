//! Turns as they are taken: who sits where, what each has done, and whose turn is next. Its JSON is stored.

use crossout_core::internal::seats;
use serde::{Deserialize, Serialize};

use super::charter::Charter;
use crate::PersonId;
use crate::estate::checked_lot;
use crate::problem::Faults;

/// When so many rounds in a row have been missed, nobody is there, and the clock stops until the next pick.
const MAX_MISSED_ROUNDS: usize = 5;

/// People are their places in the list, which cannot change while there is one.
#[derive(Serialize, Deserialize)]
pub(crate) struct Play {
    pub(crate) lot: String,
    /// The people in the order that was drawn.
    seats: Vec<usize>,
    /// By person, her turns so far, with those that she missed.
    had: Vec<usize>,
    /// Those who have had a turn, in the order of their first ones.
    pub(crate) starters: Vec<usize>,
    pub(crate) moves: Vec<Move>,
    /// The turns whose time ran out, each with its person.
    pub(crate) misses: Vec<(usize, usize)>,
    /// Those who were still to pick when a deadline ended it.
    pub(crate) cut_short: Vec<usize>,
    /// When this turn began, in milliseconds since 1970.
    began_at: i64,
    /// Turns in a row.
    missed: usize,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub(crate) struct Move {
    /// From 1.
    pub(crate) turn: usize,
    pub(crate) person: usize,
    /// Its id. With none she passes, and takes no more turns.
    pub(crate) item: Option<String>,
}

impl Play {
    /// The lot is drawn from unless the charter says who is first, or has one of its own.
    pub(super) fn new(charter: &Charter, lot: String, millis: i64) -> Self {
        let names: Vec<&str> = (0..charter.people().count()).map(|person| charter.name(person)).collect();
        let first = charter.listing.first.as_ref().and_then(|id| charter.position_of(id)).map(PersonId::new);
        let drawn = checked_lot(charter.listing.lot.as_ref().unwrap_or(&lot), &mut Faults::default());
        let seats = seats(&names, first, Some(&*drawn).filter(|_| first.is_none()));
        let had = vec![0; names.len()];
        Self {
            lot,
            seats,
            had,
            starters: Vec::new(),
            moves: Vec::new(),
            misses: Vec::new(),
            cut_short: Vec::new(),
            began_at: millis,
            missed: 0,
        }
    }

    /// Of the turn that is now.
    pub(crate) fn number(&self) -> usize {
        self.had.iter().sum::<usize>() + 1
    }

    /// Each with its item's id.
    pub(crate) fn picks(&self) -> impl Iterator<Item = (&Move, &str)> {
        self.moves.iter().filter_map(|made| Some((made, made.item.as_deref()?)))
    }

    pub(crate) fn passes(&self) -> impl Iterator<Item = &Move> {
        self.moves.iter().filter(|made| made.item.is_none())
    }

    pub(crate) fn passers(&self) -> impl Iterator<Item = usize> {
        self.passes().map(|made| made.person)
    }

    pub(crate) fn missed_by(&self, person: usize) -> usize {
        self.misses.iter().filter(|(_, missing)| *missing == person).count()
    }

    /// By item, how often it can still be picked.
    pub(crate) fn left(&self, charter: &Charter) -> Vec<usize> {
        let (mut left, ids) = (charter.pieces(), charter.item_ids());
        for item in self.picks().filter_map(|(_, id)| ids.position(id)) {
            left[item] = left[item].saturating_sub(1);
        }
        left
    }

    /// Whose this turn is and those after it, unless somebody passes. There are none once all have.
    pub(crate) fn upcoming(&self, charter: &Charter, count: usize) -> Vec<usize> {
        let passers: Vec<usize> = self.passers().collect();
        let seats: Vec<usize> = self.seats.iter().copied().filter(|person| !passers.contains(person)).collect();
        let had: usize = seats.iter().map(|&person| self.had[person]).sum();
        charter.order().among(&seats, &charter.shares(), had..had + count)
    }

    /// When this turn's time is up, in milliseconds since 1970.
    pub(crate) fn until(&self, charter: &Charter) -> Option<i64> {
        let is_running = self.missed < MAX_MISSED_ROUNDS * self.seats.len();
        let seconds = i64::try_from(charter.listing.pick_seconds.filter(|_| is_running)?).ok()?;
        Some(self.began_at + 1000 * seconds)
    }

    /// With no item, she passes.
    pub(super) fn take(&mut self, person: usize, item: Option<&str>, millis: i64) {
        self.moves.push(Move { turn: self.number(), person, item: item.map(Into::into) });
        self.count_turn(person);
        self.restart_clock(millis);
    }

    pub(super) fn miss(&mut self, person: usize, millis: i64) {
        self.misses.push((self.number(), person));
        self.count_turn(person);
        (self.began_at, self.missed) = (millis, self.missed + 1);
    }

    fn count_turn(&mut self, person: usize) {
        self.starters.extend((self.had[person] == 0).then_some(person));
        self.had[person] += 1;
    }

    pub(super) fn restart_clock(&mut self, millis: i64) {
        (self.began_at, self.missed) = (millis, 0);
    }

    /// They have no turn at all.
    pub(super) fn unseat(&mut self, people: &[usize]) {
        self.seats.retain(|seated| !people.contains(seated));
    }
}
