//! What goes with what, and how much each can pay. Neither is guessed: a parameter or a row of its own says so.

use std::collections::HashMap;

use crate::Decimal;
use crate::input::Reader;
use crate::input::names::{NAME_BYTES, normal};
use crate::input::table::grid::Row;
use crate::input::table::heading::template;
use crate::input::table::overrides::{Overrides, WITH};
use crate::input::table::plan::{Basis, ColumnRole, Frame, Plan};
use crate::input::table::survey::Survey;
use crate::input::table::words::{BUDGETS, ROOMS};
use crate::problem::wording::{did_you_mean, quoted};
use crate::problem::{Faults, Place, Problem};

/// A longer entry cannot be two names.
const MAX_PAIR_BYTES: usize = 2000;

/// The template's row of cash limits, or a row of budgets among rooms.
pub(super) fn limits_row(survey: &Survey, plan: &Plan, overrides: &Overrides) -> Option<usize> {
    let names = plan.column(ColumnRole::Names)?;
    if survey.is_template() {
        return survey.body.iter().position(|row| row.text(names) == template::CASH_LIMIT);
    }
    // "Max's room" and "Budget room" are rooms.
    let is_budgets = |label: &str| BUDGETS.is_in(label) && !ROOMS.is_in(label);
    survey.sample().iter().rposition(|row| overrides.are_rooms && is_budgets(row.text(names)))
}

/// By player. A blank is no limit.
pub(super) fn limits(row: &Row, plan: &Plan, faults: &mut Faults) -> Vec<Option<Decimal>> {
    let format = &plan.format.value;
    let limit = |&column: &usize| {
        let cell = Some(row.cell(column)).filter(|cell| !cell.kind.is_empty())?;
        format.exactly(cell, format.unit(column), faults)
    };
    plan.players.iter().map(limit).collect()
}

/// Finds the rows of morsels: by name, or as `#7`.
struct Rows {
    /// Each key has the rows that answer to it.
    by_key: HashMap<String, Vec<usize>>,
}

impl Rows {
    /// As it is spelt, or else in any case.
    fn find(&self, name: &str) -> &[usize] {
        let name = normal(name.trim());
        self.by_key.get(&*name).or_else(|| self.by_key.get(&name.to_lowercase())).map_or(&[], Vec::as_slice)
    }

    fn only(&self, name: &str) -> Option<usize> {
        if let [row] = self.find(name) { Some(*row) } else { None }
    }
}

/// Pairs of rows of the body.
pub(super) fn together(
    frame: &Frame,
    survey: &Survey,
    plan: &Plan,
    overrides: &Overrides,
    reader: &mut Reader,
) -> Result<Vec<[usize; 2]>, Problem> {
    let column = plan.column(ColumnRole::Together);
    let is_heading = column.is_some_and(|column| plan.columns[&column].basis == Basis::Stated);
    let entries = if is_heading { &[][..] } else { &overrides.pairs.entries };
    if column.is_none() && entries.is_empty() {
        return Ok(Vec::new());
    }
    let names = plan.column(ColumnRole::Names);
    let name = |row: usize| names.map_or("", |names| survey.body[row].text(names));
    let mut rows = Rows { by_key: HashMap::new() };
    for row in plan.morsels() {
        reader.work.reserve(3 * (2 * NAME_BYTES + name(row).len()))?;
        let line = survey.body[row].cell(names.unwrap_or(0)).line(frame.shape.value.layout());
        let mut keys = vec![normal(name(row)).into_owned(), normal(name(row)).to_lowercase(), format!("#{line}")];
        keys.dedup();
        for key in keys {
            rows.by_key.entry(key).or_default().push(row);
        }
    }

    let mut pairs = Vec::new();
    for (row, cell) in
        column.iter().flat_map(|&column| plan.morsels().map(move |row| (row, survey.body[row].cell(column))))
    {
        match rows.find(cell.text) {
            _ if cell.kind.is_empty() => {}
            [other] => pairs.push([row, *other]),
            [] => reader.faults.invalid(&cell.place(), || {
                let hint = did_you_mean(cell.text, plan.morsels().map(name));
                format!(
                    "No item is called {}.{hint} Write the name of the item that this one goes with.",
                    quoted(cell.text)
                )
            }),
            _ => reader.faults.invalid(&cell.place(), || {
                format!("Several items are called {}. Give each a name of its own.", quoted(cell.text))
            }),
        }
    }
    for entry in entries {
        // A name may have "with" in it too.
        let mut splits = entry.match_indices(WITH).take_while(|_| entry.len() <= MAX_PAIR_BYTES);
        match splits.find_map(|(at, _)| Some([rows.only(&entry[..at])?, rows.only(&entry[at + WITH.len()..])?])) {
            Some(pair) => pairs.push(pair),
            None => reader.faults.invalid(&Place::Root.key("together"), || {
                format!("{} does not name two of the items. Spell them as the table does, or give a row's number, as in #3 with #2.", quoted(entry))
            }),
        }
    }
    reader.faults.finish().map(|()| pairs)
}
