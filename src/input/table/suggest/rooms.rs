//! A table of rooms: the row that gives the rent, and the columns that only measure the rooms.

use std::collections::HashSet;

use super::oddity::oddity;
use crate::Decimal;
use crate::input::table::format::Format;
use crate::input::table::grid::Row;
use crate::input::table::number::{PLACE, Written};
use crate::input::table::plan::{Basis, ColumnRole, Frame, Pick, Plan, Reason, RowRole};
use crate::input::table::survey::{Profile, Survey};
use crate::input::table::words::{AREAS, BUDGETS, RENT, ROOMS};
use crate::problem::Weight;

/// The row of the body that speaks of the rent, and has one sum however often it is written.
pub(super) fn rent_row(survey: &Survey, format: &Format) -> Option<usize> {
    survey.sample().iter().position(|row| sum_of_rent(row, format).is_some())
}

/// The rent that the table states, in its body or in a line above its header.
pub(super) fn rent(frame: &Frame, survey: &Survey, format: &Format) -> Option<Decimal> {
    survey.sample().iter().chain(&frame.titles).find_map(|row| sum_of_rent(row, format))
}

/// "Max rent" is a row of budgets.
pub(crate) fn states_rent(row: &Row) -> bool {
    row.filled().any(|text| RENT.is_in(text) && !BUDGETS.is_in(text))
        && row.filled().any(|text| text.contains(char::is_numeric))
}

/// As in "Rent: $2400". Neither "1st" nor "10%" is a sum.
fn written_sums(text: &str) -> impl Iterator<Item = Written<'_>> {
    text.split_whitespace().filter_map(Written::new).filter(|written| !["%", PLACE].contains(&written.unit))
}

pub(crate) fn has_sum(row: &Row) -> bool {
    row.numbers() > 0 || row.filled().flat_map(written_sums).next().is_some()
}

pub(crate) fn sums_in_text(text: &str, format: &Format) -> Vec<Decimal> {
    written_sums(text).filter_map(|written| written.plain(format.mark)?.parse().ok()).collect()
}

fn sum_of_rent(row: &Row, format: &Format) -> Option<Decimal> {
    if !states_rent(row) {
        return None;
    }
    let mut sums: Vec<Decimal> = (0..row.width()).filter_map(|column| format.sum(row.cell(column))).collect();
    if row.filled().count() == 1 {
        sums.extend(sums_in_text(row.label(), format));
    } else if row.label().ends_with(|c: char| c.is_ascii_digit()) {
        // The comma of "Rent: $2,400" has cut it in two.
        return None;
    }
    sums.dedup();
    if let [sum] = &sums[..] { Some(sum.clone()).filter(|sum| *sum > Decimal::ZERO) } else { None }
}

/// Takes out of the players the columns that count places or measure floors. There are three signs of an area:
/// its heading, numbers unlike the others', and no rent where the others have it. Two of them end the doubt.
pub(super) fn leave_out_measures(survey: &Survey, plan: &mut Plan) {
    let rent_row = rent_row(survey, &plan.format.value).map(|row| &survey.body[row]);
    let seems_counts = |pick: &Pick<ColumnRole>| pick.dispute().is_some_and(|(reason, _)| reason == Reason::Counts);
    let leaves_two = plan.players.iter().filter(|player| !seems_counts(&plan.columns[player])).count() >= 2;
    for pick in plan.columns.values_mut().filter(|pick| leaves_two && seems_counts(pick)) {
        pick.value = ColumnRole::Copies;
    }
    plan.players.retain(|player| plan.columns[player].value == ColumnRole::Player);
    for column in survey.figures() {
        let others: Vec<&Profile> = plan
            .players
            .iter()
            .filter(|&&player| player != column.index)
            .map(|&player| survey.column(player))
            .collect();
        let Some(pick) = plan.columns.get_mut(&column.index) else { continue };
        let is_guess = matches!(pick.value, ColumnRole::Player | ColumnRole::Skipped)
            && !matches!(pick.basis, Basis::Stated | Basis::Template | Basis::Arithmetic);
        if !is_guess || others.len() < 2 {
            continue;
        }
        let lacks_rent = rent_row.is_some_and(|row| {
            row.kind(column.index).is_empty() && others.iter().all(|other| row.kind(other.index).is_number())
        });
        let signs = [AREAS.is_in(&column.heading), oddity(survey, column, &others).is_some(), lacks_rent];
        *pick = match signs {
            [true, true, _] | [true, _, true] | [_, true, true] => Pick::new(ColumnRole::Skipped, Basis::Arithmetic),
            [true, ..] => Pick::disputed(ColumnRole::Skipped, Reason::LeftOutNumbers, Weight::Assumption),
            _ => continue,
        };
        plan.players.retain(|&player| player != column.index);
    }
}

/// With more rows than people, one may be a bill, a total or the budgets, and no spare room. Those cost everybody
/// the same, or stand below the rooms.
pub(super) fn dispute_spare_rows(survey: &Survey, plan: &mut Plan) {
    let Some(names) = plan.column(ColumnRole::Names).filter(|_| plan.morsels().count() > plan.players.len()) else {
        return;
    };
    let spare: HashSet<usize> = plan.morsels().skip(plan.players.len()).collect();
    for (index, (row, pick)) in survey.body.iter().zip(&mut plan.rows).enumerate() {
        let is_agreed = plan.players.iter().all(|&player| row.text(player) == row.text(plan.players[0]));
        let is_odd = is_agreed || spare.contains(&index);
        if *pick == Pick::guessed(RowRole::Morsel) && is_odd && !ROOMS.is_in(row.text(names)) {
            *pick = Pick::disputed(RowRole::Morsel, Reason::NoRoom, Weight::Assumption);
        }
    }
}

/// Whether a table that was not said to be of rooms seems so: it has about one for each person, and names them so.
pub(super) fn are_likely(survey: &Survey, plan: &Plan) -> bool {
    let Some(names) = plan.column(ColumnRole::Names) else { return false };
    let count = plan.morsels().count();
    if count > 2 * plan.players.len() {
        return false;
    }
    let named_so = plan.morsels().filter(|&row| ROOMS.is_in(survey.body[row].text(names))).count();
    ROOMS.is(&survey.column(names).heading) || 2 * named_so > count
}
