//! Columns that are left out, and yet set some rows apart: as owed, or sold, or in any other way.

use std::collections::BTreeMap;

use super::{columns, whole};
use crate::input::parameters::Scale;
use crate::input::table::cell::Kind;
use crate::input::table::plan::{ColumnRole, Planned, Reason, RowRole};
use crate::input::table::promises::Keepers;
use crate::input::table::survey::{NEARLY, Profile, is_agreed};
use crate::input::table::words::{DEBTS, GONE, NO, NOTES, PLACES, lowered, split};
use crate::problem::wording::quoted;

/// The rows that are looked at. A longer table is a program's, and has its signs and no remarks.
const MAX_ROWS: usize = 10_000;
/// A question is worth asking if it is about this part of the whole.
pub(super) const REAL_PART: f64 = 0.02;
/// A row that is marked, or that a question lists among others, needs to be only this part of it.
pub(super) const SMALL_PART: f64 = 0.001;
/// More kinds of mark than this are descriptions.
const MAX_GROUPS: usize = 6;

/// How much of the whole each morsel is.
pub(super) struct Sizes {
    /// By row of the body; none for a row that is no morsel or may be a total.
    pub(super) parts: BTreeMap<usize, f64>,
}

impl Sizes {
    pub(super) fn new(table: &Planned) -> Self {
        let plan = table.plan;
        let players = table.plan.sure_players();
        let is_morsel = |row: &usize| {
            plan.rows[*row]
                .dispute()
                .is_none_or(|(reason, _)| matches!(reason, Reason::Subtracted | Reason::BelowTotal))
        };
        let size = |row: usize| {
            let size =
                |&player: &usize| plan.format.value.roughly(table.survey.body[row].cell(player)).map_or(0.0, f64::abs);
            if plan.scale.value == Scale::Ticks { 1.0 } else { players.iter().map(size).sum() }
        };
        let rows = plan.morsels().take_while(|_| plan.rows.len() <= MAX_ROWS).filter(is_morsel);
        let mut parts: BTreeMap<usize, f64> = rows.map(|row| (row, size(row))).collect();
        let whole = parts.values().sum::<f64>().max(f64::MIN_POSITIVE);
        for part in parts.values_mut() {
            *part /= whole;
        }
        Self { parts }
    }
}

/// Some rows, and the words that set them apart.
pub(crate) struct Mark {
    pub(crate) rows: Vec<usize>,
    /// From 0.
    pub(crate) column: usize,
    /// `marked "SOLD" under "Status"`.
    pub(super) description: String,
    /// Whether a known word says that they are gone.
    pub(crate) says_gone: bool,
}

pub(super) fn find(table: &Planned, sizes: &Sizes) -> Vec<Mark> {
    let plan = table.plan;
    let are_chores = plan.scale.value == Scale::Costs
        || plan.scale.dispute().is_some_and(|(reason, _)| reason == Reason::LikeChores);
    let skipped = table.overrides.skipped_morsels(table.layout()).1;
    if are_chores || skipped.is_closed {
        return Vec::new();
    }
    let mut marks = Vec::new();
    for column in table.survey.columns.iter().filter(|column| column.is_wordy() && column.count(&[Kind::Conflict]) == 0)
    {
        let role = plan.columns[&column.index].value;
        let mut groups = BTreeMap::<String, Vec<usize>>::new();
        for &row in sizes.parts.keys().filter(|&&row| !table.survey.body[row].kind(column.index).is_empty()) {
            groups.entry(lowered(table.survey.body[row].text(column.index))).or_default().push(row);
        }
        groups.retain(|mark, _| !NO.has(mark));
        let is_left_out = matches!(role, ColumnRole::Skipped | ColumnRole::Qualifier);
        let is_telling =
            is_left_out && !is_explained(table, column, &groups) && sets_apart(column, &mut groups, sizes.parts.len());
        for (mark, rows) in groups.into_iter().filter(|_| is_left_out || role == ColumnRole::Names) {
            let text = table.survey.body[rows[0]].text(column.index);
            // In a name the word must stand apart: "Car (sold)", and not "Gone with the Wind".
            let aside = if is_left_out {
                &*mark
            } else {
                mark.rsplit_once(['(', '-', '–', ':']).map_or("", |(_, aside)| aside)
            };
            let says_gone = GONE.is_in(aside);
            let is_shouted = is_left_out
                && NOTES.is(&column.heading)
                && !PLACES.is(&column.heading)
                && text.chars().count() > 4
                && text.chars().all(char::is_uppercase);
            let matters = rows.iter().map(|row| sizes.parts[row]).sum::<f64>() >= SMALL_PART;
            let is_answered = rows.iter().all(|&row| is_known_as_debt_or_none(table, row));
            if says_gone || (is_telling || is_shouted) && matters && !is_answered {
                marks.push(Mark {
                    rows,
                    column: column.index,
                    description: format!("marked {} under {}", quoted(text), column.label()),
                    says_gone,
                });
            }
        }
    }
    marks
}

/// Whether a row is owed, or was the kind that `debts` has answered for.
fn is_known_as_debt_or_none(table: &Planned, row: usize) -> bool {
    let values = table.plan.players.iter().map(|&player| table.survey.body[row].figure(player));
    table.plan.rows[row].value == RowRole::Debt
        || values.clone().all(|value| value < 0.0)
        || !table.overrides.debts.is_unstated() && is_agreed(values, NEARLY)
}

/// Whether it says where things are or whose they were, or another question is about it.
fn is_explained(table: &Planned, column: &Profile, groups: &BTreeMap<String, Vec<usize>>) -> bool {
    let keepers = Keepers::new(table.survey, &table.plan.players, column);
    let names: usize =
        groups.iter().filter(|(mark, _)| keepers.named(mark).is_some()).map(|(_, rows)| rows.len()).sum();
    // A category may be written once, before the first name of its group.
    let heads_groups = table.plan.column(ColumnRole::Names).is_some_and(|names| column.index < names)
        && groups.len() > 1
        && groups.values().all(|rows| rows.len() == 1)
        && groups.values().any(|rows| table.plan.morsels().next() == Some(rows[0]));
    heads_groups
        || PLACES.is(&column.heading)
        || 3 * names >= groups.values().map(Vec::len).sum()
        || DEBTS.is_in(&column.heading)
        || groups.keys().any(|mark| DEBTS.is(mark))
        || columns::promises(table, column).is_some()
        || whole::currencies_under(table, column).len() > 1
}

/// Whether a column sorts `count` rows into a few groups, or marks a few. Of groups that take in every row,
/// the largest is the ordinary one, and is removed.
fn sets_apart(column: &Profile, groups: &mut BTreeMap<String, Vec<usize>>, count: usize) -> bool {
    let filled: usize = groups.values().map(Vec::len).sum();
    if groups.len() <= MAX_GROUPS && 3 * groups.len() <= 2 * filled {
        let most = groups.values().map(Vec::len).max().unwrap_or(0);
        if filled == count && groups.values().filter(|rows| rows.len() == most).count() == 1 {
            groups.retain(|mark, rows| rows.len() < most || GONE.is_in(mark));
        }
        return true;
    }
    // Remarks are longer than marks, and more rows have one.
    let is_notes = NOTES.is(&column.heading);
    let are_short = groups.keys().all(|mark| split(mark).count() <= if is_notes { 1 } else { 2 });
    2 * filled <= count && are_short || 3 * filled <= count && !is_notes
}
