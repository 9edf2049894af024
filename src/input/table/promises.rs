//! Who keeps what: a column of names, or promises among the notes.

use super::plan::{Plan, Role};
use super::roles::{Roles, bare_name};
use super::survey::{Profile, Survey};
use super::words::{KEPT, LEFT_TO, NOTES, lowered, split};
use crate::problem::Doubt;
use crate::problem::wording::{listed, quoted};

/// Reads the cells of one column.
pub(super) struct Keepers {
    /// By player: her heading, and the name in it, both lowered.
    names: Vec<[String; 2]>,
    /// Whether the column has other remarks too.
    pub(super) is_notes: bool,
}

impl Keepers {
    pub(super) fn new(survey: &Survey, roles: &Roles, column: &Profile) -> Self {
        let names = |player: &&Profile| [&player.heading, bare_name(&player.heading)].map(lowered);
        let keepers = Self { names: roles.players.iter().map(names).collect(), is_notes: false };
        let is_remark = |cell: &str| keepers.promised(cell).is_some() && keepers.named(cell).is_none();
        let has_remarks = || survey.sample().iter().any(|row| is_remark(row.text(column.index)));
        Self { is_notes: NOTES.is(&column.heading) || !KEPT.is_in(&column.heading) && has_remarks(), ..keepers }
    }

    fn only(&self, test: impl Fn(&[String; 2]) -> bool) -> Option<usize> {
        let mut fitting = (0..self.names.len()).filter(|&player| test(&self.names[player]));
        fitting.next().filter(|_| fitting.next().is_none())
    }

    /// The one player whom a cell names: in full, or by her first name.
    fn named(&self, cell: &str) -> Option<usize> {
        let [whole, bare] = [cell, bare_name(cell)].map(lowered);
        (self.only(|names| names[0] == whole))
            .or_else(|| self.only(|names| names[1] == bare))
            .or_else(|| self.only(|names| names[1].split_whitespace().next() == Some(&bare)))
    }

    /// The one player in a remark such as "Promised to Sue".
    fn promised(&self, cell: &str) -> Option<usize> {
        let cell = lowered(Some(cell).filter(|cell| cell.len() <= 200)?);
        let is_named = |names: &[String; 2]| split(&cell).any(|word| split(&names[1]).next() == Some(word));
        split(&cell).any(|word| KEPT.has(word) || LEFT_TO.has(word)).then(|| self.only(is_named))?
    }

    pub(super) fn of(&self, cell: &str) -> Option<usize> {
        self.named(cell).or_else(|| self.promised(cell).filter(|_| self.is_notes))
    }
}

/// The column of who keeps what, if its heading and all its cells say so. Any other likely one is asked about.
pub(super) fn find<'a>(survey: &'a Survey, roles: &Roles, plan: &mut Plan) -> Option<&'a Profile> {
    // A name may say it too: "Ring (promised to Ben)".
    let may_promise = |column: &&Profile| {
        matches!(roles.of(column), Role::Skipped | Role::Names) && column.texts > 0 && !column.is_unnamed()
    };
    for column in survey.columns.iter().filter(may_promise) {
        let (keepers, heading) = (Keepers::new(survey, roles, column), quoted(&column.heading));
        let filled = survey.sample().iter().filter(|row| !row.kind(column.index).is_empty());
        let mut cells = filled.map(|row| row.text(column.index));
        let stranger = cells.clone().find(|cell| keepers.of(cell).is_none());
        let detail = match stranger {
            _ if keepers.is_notes || roles.of(column) == Role::Names => {
                let mut promises = cells.filter(|cell| keepers.promised(cell).is_some()).map(quoted).peekable();
                if promises.peek().is_none() {
                    continue;
                }
                format!("{heading} says {}. Does whoever is named there keep that item?", listed(promises, "and"))
            }
            None if KEPT.is_in(&column.heading) => {
                plan.note(format!("Read {heading} as who keeps what."));
                return Some(column);
            }
            None if cells.clone().next().is_some() => {
                format!("{heading} names some of the people. Does each keep the item beside her name?")
            }
            Some(stranger)
                if KEPT.is(&column.heading)
                    || KEPT.is_in(&column.heading) && cells.any(|cell| keepers.of(cell).is_some()) =>
            {
                format!(
                    "{heading} seems to say who keeps an item, but {} is none of the people. Should the column count?",
                    quoted(stranger)
                )
            }
            _ => continue,
        };
        plan.ask(Doubt::new("kept", "none", [column.heading.as_str(), "none"], detail));
        break;
    }
    None
}
