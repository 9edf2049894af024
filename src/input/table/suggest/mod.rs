//! The guesses at a table's form. It says nothing and asks nothing: it only makes plans, with the basis of each part.

mod awards;
mod columns;
mod decimal;
mod frame;
mod header;
mod layout;
mod oddity;
mod people;
mod rooms;
mod rows;
mod scale;
mod shares;
mod sums;
mod terms;
mod totals;

use std::collections::{HashMap, HashSet};

pub(super) use rooms::{has_sum, states_rent, sums_in_text};
pub(super) use totals::Label;

use super::grid::{Grid, Row};
use super::number::Entitlement;
use super::overrides::Overrides;
use super::plan::{ColumnRole, Frame, Plan, Reason, RowRole};
use super::survey::{Profile, Survey};
use super::words::INDEXES;
use crate::input::Reader;
use crate::input::parameters::Scale;
use crate::problem::Problem;

/// The plan of a table as it was sent.
pub(super) fn frame<'a>(grid: &'a Grid, overrides: &Overrides, reader: &mut Reader) -> Result<Frame<'a>, Problem> {
    frame::find(grid, overrides, reader)
}

/// The plan of a table that has a column for each player. If it was arranged so, `arranged` is how many
/// columns after the first are surely players'.
pub(super) fn plan(
    frame: &Frame,
    survey: &Survey,
    arranged: Option<usize>,
    overrides: &Overrides,
    reader: &mut Reader,
) -> Result<Plan, Problem> {
    let awards = awards::find(survey, overrides.scale);
    let cast = columns::cast(survey, arranged, awards.as_ref(), overrides)?;
    let mut plan = Plan::new(cast.players, cast.roles, cast.kept);
    if overrides.are_rooms && overrides.players.is_none() {
        rooms::leave_out_measures(survey, &mut plan);
    }
    let shares = shares::find(survey, &plan, overrides)?;
    plan.format = decimal::find(survey, shares.row, &plan, overrides.decimal, reader)?;
    let limits_row = terms::limits_row(survey, &plan, overrides);
    let rent_row = overrides.are_rooms.then(|| rooms::rent_row(survey, &plan.format.value)).flatten();
    plan.rent = overrides.are_rooms.then(|| rooms::rent(frame, survey, &plan.format.value)).flatten();
    let terms = [(shares.row, RowRole::Shares), (limits_row, RowRole::Limits), (rent_row, RowRole::Rent)];
    let terms: Vec<_> = terms.into_iter().filter_map(|(row, role)| Some((row?, role))).collect();
    plan.rows = rows::find(frame, survey, &plan, &terms, overrides, reader)?;
    if overrides.are_rooms {
        rooms::dispute_spare_rows(survey, &mut plan);
    }
    // A row of equal halves needs no second question, if it may be half of the total.
    let has_halves = plan.rows.iter().any(|pick| pick.dispute().is_some_and(|(reason, _)| reason == Reason::PartOfSum));
    let are_equal = |shares: &[Entitlement]| shares.iter().all(|share| share.text == shares[0].text);
    plan.shares =
        shares.shares.filter(|shares| !(has_halves && shares.dispute().is_some() && are_equal(&shares.value)));
    plan.scale = scale::find(frame, survey, &plan, awards.as_ref(), overrides)?;
    if let Some(awards) = awards.filter(|_| plan.scale.value == Scale::Awards && !overrides.skip_rows.is_closed) {
        awards.dispute_unbalanced(survey, &mut plan);
    }
    rows::mark_debts(frame, survey, &mut plan, overrides)?;
    plan.together = terms::together(frame, survey, &plan, overrides, reader)?;
    if let Some(row) = limits_row.filter(|_| overrides.cash_limits.is_none()) {
        plan.cash_limits = terms::limits(&survey.body[row], &plan, &mut reader.faults);
    }
    plan.nets_utilities = plan.column(ColumnRole::Owed).is_some_and(|owed| are_sums(survey, &plan, owed));
    if let Some(qualifier) = qualifier(survey, &plan) {
        plan.columns.entry(qualifier).and_modify(|pick| pick.value = ColumnRole::Qualifier);
    }
    plan.are_likely_rooms = !overrides.are_rooms && rooms::are_likely(survey, &plan);
    Ok(plan)
}

/// The rest of a plan whose one column of figures is everybody's.
pub(super) fn of_amounts(
    frame: &Frame,
    mut plan: Plan,
    overrides: &Overrides,
    reader: &mut Reader,
) -> Result<Plan, Problem> {
    plan.format = decimal::find(&frame.survey, None, &plan, None, reader)?;
    plan.rows = rows::find(frame, &frame.survey, &plan, &[], overrides, reader)?;
    Ok(plan)
}

/// Whether the players' numbers are sums of money, like what is owed, and not ranks or points.
fn are_sums(survey: &Survey, plan: &Plan, owed: usize) -> bool {
    let size = |column: usize| survey.column(column).values.iter().map(|value| value.abs()).sum::<f64>();
    plan.scale.value == Scale::Values
        && plan.players.iter().all(|&player| plan.format.value.unit(player) != "%")
        && plan.players.iter().any(|&player| 10.0 * size(player) >= size(owed))
}

/// A column, such as Room, that tells apart all the morsels that share a name.
fn qualifier(survey: &Survey, plan: &Plan) -> Option<usize> {
    let names = plan.column(ColumnRole::Names)?;
    let could_tell = |column: &&Profile| {
        let has_ids = INDEXES.is(&column.heading) && !column.counts_rows();
        plan.columns[&column.index].value == ColumnRole::Skipped && (column.is_labels() || has_ids)
    };
    let mut candidates = survey.columns.iter().filter(could_tell).take(4).map(|column| column.index).peekable();
    candidates.peek()?;
    let morsels = plan.morsels().map(|row| &survey.body[row]);
    let mut counts = HashMap::<&str, usize>::new();
    morsels.clone().for_each(|row| *counts.entry(row.text(names)).or_default() += 1);
    let repeated: Vec<&Row> = morsels.filter(|row| counts[row.text(names)] > 1).collect();
    candidates.filter(|_| !repeated.is_empty()).find(|&column| {
        let mut seen = HashSet::new();
        repeated
            .iter()
            .all(|row| (1..=40).contains(&row.text(column).len()) && seen.insert((row.text(names), row.text(column))))
    })
}
