//! Who keeps what: a column of names, or promises among the notes.

use super::heading::bare_name;
use super::survey::{Profile, Survey};
use super::words::{KEPT, LEFT_TO, NOTES, lowered, split};

/// A longer cell is no remark about who keeps an item.
const MAX_REMARK: usize = 200;

/// A player's heading, and the name in it, in lower case.
struct Person {
    heading: String,
    name: String,
}

/// Reads the cells of one column.
pub(super) struct Keepers {
    people: Vec<Person>,
    /// Whether the column has other remarks too.
    pub(super) is_notes: bool,
}

impl Keepers {
    pub(super) fn new(survey: &Survey, players: &[usize], column: &Profile) -> Self {
        let person = |&player: &usize| {
            let heading = &survey.column(player).heading;
            Person { heading: lowered(heading), name: lowered(bare_name(heading)) }
        };
        let keepers = Self { people: players.iter().map(person).collect(), is_notes: false };
        let is_remark = |cell: &str| keepers.promised(cell).is_some() && keepers.named(cell).is_none();
        let has_remarks = || survey.sample().iter().any(|row| is_remark(row.text(column.index)));
        Self { is_notes: NOTES.is(&column.heading) || !KEPT.is_in(&column.heading) && has_remarks(), ..keepers }
    }

    fn only(&self, test: impl Fn(&Person) -> bool) -> Option<usize> {
        let mut fitting = (0..self.people.len()).filter(|&player| test(&self.people[player]));
        fitting.next().filter(|_| fitting.next().is_none())
    }

    /// The one player whom a cell names: in full, or by her first name.
    pub(super) fn named(&self, cell: &str) -> Option<usize> {
        let [whole, bare] = [cell, bare_name(cell)].map(lowered);
        (self.only(|person| person.heading == whole))
            .or_else(|| self.only(|person| person.name == bare))
            .or_else(|| self.only(|person| person.name.split_whitespace().next() == Some(&bare)))
    }

    /// The one player in a remark such as "Promised to Sue".
    pub(super) fn promised(&self, cell: &str) -> Option<usize> {
        let cell = lowered(Some(cell).filter(|cell| cell.len() <= MAX_REMARK)?);
        let is_named = |person: &Person| split(&cell).any(|word| split(&person.name).next() == Some(word));
        split(&cell).any(|word| KEPT.has(word) || LEFT_TO.has(word)).then(|| self.only(is_named))?
    }

    pub(super) fn of(&self, cell: &str) -> Option<usize> {
        self.named(cell).or_else(|| self.promised(cell).filter(|_| self.is_notes))
    }
}
