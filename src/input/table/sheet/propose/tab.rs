//! The steps from one tab's cells to its draft.

use super::draft::{Draft, attempt};
use super::ledger::Ledger;
use super::{columns, joint, owners, rows};
use crate::input::Reader;
use crate::input::parameters::Layout;
use crate::input::table::grid::{Grid, Row};
use crate::input::table::overrides::Overrides;
use crate::input::table::plan::{Frame, Pick, Plan, Planned, Reason, Shape};
use crate::input::table::sheet::remarks::{Site, said};
use crate::input::table::survey::{Profile, Survey};
use crate::input::table::words::{CHORES, NAMES, ROOMS, THINGS};
use crate::input::table::{arrange, suggest};
use crate::language::message;
use crate::problem::Problem;

pub(super) fn draft(tab: usize, grid: &Grid, are_rooms: Option<bool>, reader: &mut Reader) -> Result<Draft, Problem> {
    let mut draft = of_kind(Draft::new(tab, are_rooms == Some(true), reader.language), grid, reader)?;
    if are_rooms.is_none() && draft.are_rooms {
        return of_kind(Draft::new(tab, true, reader.language), grid, reader);
    }
    draft.are_rooms = are_rooms == Some(true);
    Ok(draft)
}

/// If the items are not taken for rooms, the draft then says whether they seem to be.
fn of_kind(mut draft: Draft, grid: &Grid, reader: &mut Reader) -> Result<Draft, Problem> {
    let mut overrides = Overrides { are_rooms: draft.are_rooms, ..Overrides::default() };
    let guessed = attempt(suggest::frame(grid, &overrides, reader), reader)?;
    if let Some(frame) = &guessed {
        // An owner beside each item looks like a few rows of bids.
        let is_rearranged = frame.shape.value != Shape::Columns
            && frame.shape.dispute().is_none_or(|(reason, _)| reason != Reason::FewPairs);
        if is_rearranged && !leaves_figures(frame) && of_rearranged(frame, grid, &overrides, &mut draft, reader)? {
            return Ok(draft.finish(grid));
        } else if frame.shape.dispute().is_some() {
            draft.unsure.add(&message!("layout_is_open"), [Site::tab(draft.tab.tab)]);
        }
    }
    overrides.layout = Some(Layout::Columns);
    let has_header = |frame: &Frame| {
        guessed.is_some() && !frame.survey.body.is_empty() && frame.survey.columns.len() > 1
            || is_header(&frame.survey.header)
    };
    let frame = match attempt(suggest::frame(grid, &overrides, reader), reader)?.filter(has_header) {
        Some(frame) => frame,
        None => headless(grid, reader)?,
    };
    of_columns(frame, grid, &overrides, &mut draft, reader)?;
    Ok(draft.finish(grid))
}

/// Lists of names alone would make no use of a column of figures.
fn leaves_figures(frame: &Frame) -> bool {
    let Shape::Lists(lists) = &frame.shape.value else { return false };
    let is_listed = |column: usize| lists.iter().any(|list| [list.values, list.ranks].contains(&Some(column)));
    frame.survey.columns.iter().any(|column| column.numbers() > 1 && !is_listed(column.index))
}

/// A row for each item, with people's own figures or else one amount.
fn of_columns(
    mut frame: Frame,
    grid: &Grid,
    overrides: &Overrides,
    draft: &mut Draft,
    reader: &mut Reader,
) -> Result<(), Problem> {
    let ledger =
        if draft.are_rooms || frame.survey.is_template() { Ledger::default() } else { Ledger::of(&frame.survey) };
    // What comes off an amount, and what is left, could be taken for people's.
    let parts: Vec<Profile> = frame.survey.columns.extract_if(.., |column| ledger.is_part(column.index)).collect();
    let may_have_values = ledger.awards.is_empty() && *frame.header_rows.end() > 0;
    let valued =
        may_have_values.then(|| attempt(suggest::plan(&frame, &frame.survey, None, overrides, reader), reader));
    let valued = valued.transpose()?.flatten().filter(|plan| columns::are_people(&frame.survey, plan));
    let has_joint = |plan: &Plan| !draft.are_rooms && joint::find(&frame.survey, plan).is_some();
    let valued = valued.map(|plan| if has_joint(&plan) { plan } else { columns::without_sparse(&frame.survey, plan) });
    frame.survey.columns.extend(parts);
    frame.survey.columns.sort_by_key(|column| column.index);
    let (frame, survey, has_values) = (&frame, &frame.survey, valued.is_some());
    let mut plan = if has_values { valued } else { ledger.plan(frame, overrides, reader)? };
    if let Some(plan) = &mut plan {
        ledger.add_parts(plan);
    }

    draft.are_rooms |= heads_rooms(survey) || plan.as_ref().is_some_and(|plan| plan.are_likely_rooms);
    let table = plan.as_ref().map(|plan| Planned { frame, survey, plan, overrides, players: &[] });
    match table.as_ref().filter(|_| has_values) {
        Some(table) => {
            columns::of_values(table, draft);
            joint::recast(table, draft);
        }
        None => ledger.cast(survey, draft),
    }
    ledger.cast_parts(survey, draft);
    owners::cast(survey, has_values, draft);
    columns::cast_others(frame, survey, draft);
    rows::sort(frame, survey, table.as_ref(), grid, draft);
    if let Some(plan) = &plan {
        note_format(plan, draft);
    }
    Ok(())
}

/// People in rows, a row for each bid, or lists. It says whether the tab can be read so.
fn of_rearranged(
    frame: &Frame,
    grid: &Grid,
    overrides: &Overrides,
    draft: &mut Draft,
    reader: &mut Reader,
) -> Result<bool, Problem> {
    let arranged = attempt(arrange::arrange(&frame.survey, &frame.shape.value, reader), reader)?;
    let Some(arranged) = arranged.flatten() else { return Ok(false) };
    let survey = &Survey::of_whole(&arranged.grid, reader)?;
    let Some(plan) = attempt(suggest::plan(frame, survey, Some(arranged.players), overrides, reader), reader)? else {
        return Ok(false);
    };
    draft.tab.turned = frame.shape.value.is_turned().then_some(true);
    draft.are_rooms |= plan.are_likely_rooms;
    if frame.shape.dispute().is_some() {
        draft.unsure.add(&message!("people_and_items_may_swap"), [Site::tab(draft.tab.tab)]);
    }
    let table = Planned { frame, survey, plan: &plan, overrides, players: &[] };
    columns::of_values(&table, draft);
    rows::sort(frame, survey, Some(&table), grid, draft);
    note_format(&plan, draft);
    Ok(true)
}

fn note_format(Plan { format, .. }: &Plan, draft: &mut Draft) {
    draft.decimal = Some(format.value.mark);
    if let Some((text, place)) = format.value.two_faced.as_ref().filter(|_| format.dispute().is_some()) {
        if draft.unsure.language().has_decimal_comma() {
            draft.decimal = Some(crate::input::parameters::DecimalMark::Comma);
        }
        draft.unsure.add(&message!("decimal_mark_is_open", text = said(text)), [Site::cell(draft.tab.tab, *place)]);
    }
}

fn is_header(row: &Row) -> bool {
    row.numbers() == 0 && row.texts().any(|text| [&THINGS, &CHORES, &NAMES, &ROOMS].iter().any(|words| words.is(text)))
}

/// A list that somebody has pasted, in which every row is an item.
fn headless<'a>(grid: &'a Grid, reader: &mut Reader) -> Result<Frame<'a>, Problem> {
    let body: Vec<Row> = grid.rows().collect();
    Ok(Frame {
        survey: Survey::new(body[0], Vec::new(), body, reader)?,
        shape: Pick::guessed(Shape::Columns),
        header_rows: 0..=0,
        headings: Vec::new(),
        titles: Vec::new(),
        dropped_rows: Vec::new(),
        dropped_columns: Vec::new(),
    })
}

/// Whether its first words name rooms, and no column names things that stand in those.
fn heads_rooms(survey: &Survey) -> bool {
    let names = survey.first_wordy().map(|names| survey.column(names));
    names.is_some_and(|names| ROOMS.is(&names.heading) && names.is_distinct)
        && !survey.columns.iter().any(Profile::names_things)
}
