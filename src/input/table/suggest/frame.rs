//! The header, the layout, and the rows and columns that are left out whatever they hold.

use super::{header, layout};
use crate::input::Reader;
use crate::input::names::same;
use crate::input::table::grid::{Grid, Row};
use crate::input::table::overrides::Overrides;
use crate::input::table::plan::{Basis, Frame, Pick, Reason, Shape};
use crate::input::table::survey::{Profile, Survey};
use crate::input::table::words::{FACTS, TOTALS};
use crate::problem::{Problem, Weight};

pub(super) fn find<'a>(grid: &'a Grid, overrides: &Overrides, reader: &mut Reader) -> Result<Frame<'a>, Problem> {
    let (skipped, mut body): (Vec<Row>, Vec<Row>) = grid.rows().partition(|row| overrides.skip_rows.has(row.number));
    let header = header::find(&body, overrides)?;
    let top = body[header.rows.end - 1];
    let header_rows = body[header.rows.start].number..=top.number;
    let titles = body.drain(..header.rows.end).take(header.rows.start).collect();

    let mut dropped_rows: Vec<_> = skipped.into_iter().map(|row| Pick::new(row, Basis::Stated)).collect();
    if !overrides.skip_rows.is_closed && grid.concealed.has_rows() {
        body.retain(|row| {
            let reason = concealment(row, &top);
            dropped_rows.extend(reason.map(|reason| Pick::disputed(*row, reason, Weight::Assumption)));
            reason.is_none()
        });
    }
    let mut survey = Survey::new(top, header.headings, body, reader)?;
    let headings = survey.columns.iter().map(|column| (column.index, column.heading.clone())).collect();
    survey.columns.retain(|column| !overrides.skip_columns.has(column.index as u32 + 1));
    let mut dropped_columns = concealed_columns(&survey, overrides);
    survey.columns.retain(|column| dropped_columns.iter().all(|dropped| dropped.value != column.index));

    let shape = layout::find(&survey, overrides)?;
    if shape.value != Shape::Columns {
        dropped_rows.extend(take_remarks(&mut survey, &shape.value).into_iter().map(Pick::guessed));
    }
    if let Shape::Rows { people, morsels } = &shape.value {
        // A heading such as Age or Balance may be a fact about the people, or a morsel.
        let is_lost = |column: &&Profile| {
            column.index > *people && !morsels.contains(&column.index) && !TOTALS.is(&column.heading)
        };
        let lost = survey.figures().into_iter().filter(is_lost);
        dropped_columns
            .extend(lost.map(|column| Pick::disputed(column.index, Reason::LeftOutNumbers, Weight::Assumption)));
    }
    Ok(Frame { survey, shape, header_rows, headings, titles, dropped_rows, dropped_columns })
}

/// A row counts as struck out if its label is, or any number in a column that is not struck out itself.
fn concealment(row: &Row, header: &Row) -> Option<Reason> {
    let label = (0..row.width()).find(|&column| !row.kind(column).is_empty() && !row.kind(column).is_number());
    let matters = |column: usize| Some(column) == label || row.kind(column).is_number();
    let is_struck = |column: usize| matters(column) && row.has_struck(column) && !header.has_struck(column);
    if row.is_hidden() { Some(Reason::Hidden) } else { (0..row.width()).any(is_struck).then_some(Reason::Struck) }
}

/// The hidden and struck-out columns that no parameter names, unless the table is nothing without them.
fn concealed_columns(survey: &Survey, overrides: &Overrides) -> Vec<Pick<usize>> {
    let Overrides { names, copies, appraisals, kept, owed, sale, together, .. } = overrides;
    let singles = [names, copies, appraisals, kept, owed, sale, together];
    let named = singles.into_iter().filter_map(|given| given.stated()).chain(overrides.players.iter().flatten());
    let reason = |column: &Profile| {
        let is_named = |name: &String| same(name, &column.heading) || *name == column.number();
        let is_wanted = named.clone().any(is_named) || overrides.skip_columns.is_closed;
        if is_wanted || column.filled() == 0 {
            None
        } else if survey.header.has_hidden(column.index) {
            Some(Reason::Hidden)
        } else {
            survey.header.has_struck(column.index).then_some(Reason::Struck)
        }
    };
    let figures = survey.figures();
    let is_needed = figures.len() >= 2 && figures.iter().filter(|column| reason(column).is_none()).count() < 2;
    let droppable = survey.columns.iter().filter(|column| !(is_needed && column.is_numeric()));
    droppable.filter_map(|column| Some(Pick::disputed(column.index, reason(column)?, Weight::Assumption))).collect()
}

/// Takes out the rows that belong to no player: a lone text after a gap, and the totals of a long table.
fn take_remarks<'a>(survey: &mut Survey<'a>, shape: &Shape) -> Vec<Row<'a>> {
    let mut previous = survey.header.number;
    let is_remark = |row: &mut Row| {
        let is_lone = row.filled().count() == 1 && row.numbers() == 0;
        if is_lone && row.number > previous + 1 {
            return true;
        }
        previous = row.number;
        let &Shape::Long { people, names, .. } = shape else { return false };
        let labels = [row.text(people), row.text(names)];
        labels.contains(&"") && labels.iter().any(|label| FACTS.is(label))
    };
    survey.body.extract_if(.., is_remark).collect()
}
