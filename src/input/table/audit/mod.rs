//! The questions that a plan leaves. Some are its own disputes. The others are a safety net that rests
//! on the table's structure: they ask about what no word in any list explains.

mod cells;
mod columns;
mod debts;
mod leave_out;
mod marks;
mod together;
mod whole;

use std::collections::HashMap;

pub(super) use debts::Sign;
pub(super) use marks::Mark;
pub(super) use whole::layout;

use super::grid::Grid;
use super::overrides::written_list;
use super::plan::{Planned, RowRole};
use crate::problem::{Doubt, Remedy, Weight};

/// What the questions about rows rest on: by row of the body, why it may be a debt; and the rows that are marked.
pub(super) fn evidence(table: &Planned, grid: &Grid) -> (HashMap<usize, Sign>, Vec<Mark>) {
    let sizes = marks::Sizes::new(table);
    let marks = marks::find(table, &sizes);
    let debts = debts::find(table, grid, &sizes, &marks);
    (debts.into_iter().map(|debt| (debt.row, debt.sign)).collect(), marks)
}

/// Every question of a table but that of its layout.
pub(super) fn audit(table: &Planned, grid: &Grid) -> Vec<Doubt> {
    let sizes = marks::Sizes::new(table);
    let marks = marks::find(table, &sizes);
    let debts = debts::find(table, grid, &sizes, &marks);
    // A mark on a row that may be a debt goes into the question about debts.
    let (on_debts, others): (Vec<_>, Vec<_>) = marks
        .into_iter()
        .partition(|mark| mark.rows.iter().all(|row| debts.binary_search_by_key(row, |debt| debt.row).is_ok()));
    let mut owed = debts::question(table, &sizes, &debts, &on_debts);
    let blanks = cells::blanks(table);
    let mut left_out = leave_out::morsels(table, &others, blanks.is_some());

    // A mark may mean either, so whichever question is asked alone offers the other answer too.
    match (&mut owed, &mut left_out) {
        (Some(owed), None) if !on_debts.is_empty() => {
            let rows: Vec<usize> = on_debts.iter().flat_map(|mark| mark.rows.clone()).collect();
            let (parameter, lines) = leave_out::also(table, &rows);
            let mut remedy = Remedy::new("Neither: leave out what is marked", parameter, lines);
            remedy.parameters.insert("debts", owed.assumed.clone());
            owed.options.push(remedy);
        }
        (None, Some(left_out)) if !others.is_empty() => {
            let mut rows = table.rows_with(|role| role == RowRole::Debt);
            rows.extend(others.iter().flat_map(|mark| &mark.rows));
            let mut remedy = Remedy::new(
                "Keep it all, but count what is marked as a debt",
                "debts",
                written_list(table.row_entries(&rows), false),
            );
            remedy.parameters.insert(left_out.parameter, left_out.assumed.clone());
            left_out.options.push(remedy);
        }
        _ => {}
    }
    let questions = [
        columns::people(table),
        columns::names(table),
        columns::copies(table),
        columns::kept(table),
        whole::shares(table),
        whole::decimal(table),
        left_out,
        leave_out::across(table),
        whole::scale(table),
        whole::currencies(table),
        columns::owed(table),
        owed,
        together::question(table, &sizes).filter(|_| !table.overrides.are_rooms),
        cells::gaps(table, blanks.is_some()),
        blanks,
    ];
    // If the people may well be in the rows, most questions about the columns may be nonsense.
    let may_turn = table.frame.shape.dispute().is_some_and(|(_, weight)| weight > Weight::Assumption);
    let holds_either_way = |question: &Doubt| ["decimal", "gaps", "default_utility"].contains(&question.parameter);
    questions.into_iter().flatten().filter(|question| !may_turn || holds_either_way(question)).collect()
}
