//! A couple's balance sheet with three columns of sums: what each holds, and what they hold together.

use super::draft::Draft;
use crate::input::table::plan::{ColumnRole, Plan, Planned};
use crate::input::table::sheet::plan::Role;
use crate::input::table::sheet::remarks::{all_said, said};
use crate::input::table::survey::{MAX_POINTS, Survey};
use crate::language::message;

/// Among the three that were taken for people's, the place of a column that has a sum only where the others have none.
pub(super) fn find(survey: &Survey, plan: &Plan) -> Option<usize> {
    let columns: [usize; 3] = plan.players[..].try_into().ok()?;
    if plan.column(ColumnRole::Appraisals).is_some() || survey.is_template() {
        return None;
    }
    let sums = |row: usize| columns.map(|column| survey.body[row].figure(column).abs());
    let rows: Vec<[f64; 3]> = plan.morsels().map(sums).collect();
    let dearest = |place: usize| rows.iter().map(|sums| sums[place]).fold(0.0, f64::max);
    let holders = |sums: &[f64; 3]| sums.iter().filter(|sum| **sum > 0.0).count();
    let stands_alone = |&place: &usize| {
        dearest(place) > MAX_POINTS && rows.iter().all(|sums| sums[place] == 0.0 || holders(sums) == 1)
    };
    if (0..3).any(|place| dearest(place) == 0.0) {
        return None;
    }
    match (0..3).filter(stands_alone).collect::<Vec<_>>()[..] {
        // Two who give values have a figure each for every item, and the third column is then some other fact.
        [only] => Some(only).filter(|_| rows.iter().any(|sums| sums[only] == 0.0 && holders(sums) == 1)),
        // Three heirs with things of their own look the same. What a couple holds together comes last, and has their home.
        [.., last] => Some(last).filter(|&last| last == 2 && dearest(2) > dearest(0).max(dearest(1))),
        [] => None,
    }
}

/// Takes such a column out of the people. What was said of the three as people's values is taken back.
pub(super) fn recast(table: &Planned, draft: &mut Draft) {
    const TAKEN_BACK: [&str; 2] = ["column_may_be_no_persons", "figures_seem_awards"];
    let Some(joint) = find(table.survey, table.plan).filter(|_| !draft.are_rooms) else { return };
    let mut columns: Vec<usize> = table.plan.players.iter().map(|column| column + 1).collect();
    let (column, heading) = (columns.remove(joint), draft.people.remove(joint).name);
    let people: Vec<String> = draft.people.iter().map(|person| person.name.clone()).collect();
    draft.cast(column, Role::Amount, None);
    columns.iter().zip(&people).for_each(|(&column, person)| draft.cast(column, Role::Holds, Some(person)));
    draft.unsure.0.retain(|remark| !TAKEN_BACK.contains(&remark.code));
    let people = all_said(people.iter().map(String::as_str));
    draft.doubt_columns(&message!("column_seems_joint", heading = said(&heading), people = people), [column]);
}
