//! Tables, as spreadsheets save them and people paste them.
//!
//! A silent misreading is the worst outcome, and a needless question the next. No reader can know
//! that "Nationwide" is a loan, but it can know that it does not know. So there are five stages:
//!
//! 1. `overrides`: the parameters, typed.
//! 2. `grid`: the cells, from `delimited` text or a `workbook`.
//! 3. `suggest`: the guess at each row's and column's role, which gives a `plan`. Halfway, `arrange` brings every layout to one form.
//! 4. `audit`: the questions that the plan leaves, with a guess at each answer.
//! 5. `apply`: the dinner, by the plan. The `reading` and its `notes` tell the plan to whoever sent the table.
//!
//! `sheet` makes an estate from the same grid and the same guesses, by a plan that its sender can change.

mod apply;
mod arrange;
mod audit;
mod cell;
mod delimited;
mod format;
mod grid;
pub(crate) mod heading;
mod notes;
mod number;
mod overrides;
mod plan;
mod promises;
pub(crate) mod reading;
mod report;
pub(crate) mod sheet;
mod suggest;
mod survey;
#[cfg(test)]
mod tests;
pub(super) mod words;
mod workbook;

use grid::Grid;
use overrides::Overrides;
use plan::Planned;
use reading::{Note, Reading};
use survey::Survey;

use super::dinner::DinnerRequest;
use super::{Options, Reader, Source};
use crate::language::message;
use crate::problem::{Code, Doubt, Place, Problem, Weight};

/// What the stages have found so far. A refusal lists the questions too, since one may be its cause.
#[derive(Default)]
struct Findings {
    sheet: Option<String>,
    notes: Vec<Note>,
    questions: Vec<Doubt>,
    header_row: u32,
}

pub(super) fn read(
    source: &Source,
    options: &Options,
    reader: &mut Reader,
) -> Result<(DinnerRequest, Reading), Problem> {
    reader.noun = "items";
    let overrides = Overrides::new(options, reader)?;
    let mut found = Findings::default();
    let result =
        grid(source, &overrides, &mut found, reader).and_then(|grid| read_grid(&grid, &overrides, &mut found, reader));

    let is_doubt = |question: &Doubt| overrides.is_strict || question.weight > Weight::Assumption;
    let (doubts, assumptions): (Vec<_>, Vec<_>) = found.questions.into_iter().partition(is_doubt);
    match (result, doubts.iter().find(|doubt| doubt.weight == Weight::Blocking)) {
        (Err(problem), _) if problem.code == Code::LimitExceeded => Err(problem),
        (_, Some(doubt)) => Err(Problem::in_doubt(doubt, &place(doubt, found.header_row)).with_doubts(&doubts)),
        (Err(problem), None) => Err(problem.with_doubts(&doubts)),
        (Ok((request, mut reading)), None) => {
            (reading.doubts, reading.assumptions, reading.notes) = (doubts, assumptions, found.notes);
            reading.copies =
                request.copies.iter().flat_map(|copies| &copies.0).filter(|(_, count)| *count > 1).cloned().collect();
            Ok((request, reading))
        }
    }
}

fn place(doubt: &Doubt, header_row: u32) -> Place<'static> {
    match doubt.rows.first().copied().unwrap_or(header_row) {
        0 => Place::Key(&Place::Root, doubt.parameter),
        row => Place::Cell { row: row as usize, column: doubt.columns.first().map_or(1, |&column| column as usize) },
    }
}

fn grid(source: &Source, overrides: &Overrides, found: &mut Findings, reader: &mut Reader) -> Result<Grid, Problem> {
    let mut grid = if Source::is_workbook(source.bytes) {
        let chosen = workbook::read(source.bytes, overrides.sheet.as_deref(), reader)?;
        found.notes.extend(chosen.note.map(|told| Note::new("sheet", &told)));
        found.questions.extend(chosen.question);
        found.sheet = Some(chosen.name);
        chosen.grid?
    } else if overrides.sheet.is_some() {
        return Err(Problem::invalid(&Place::Root.key("sheet"), "Only a workbook has sheets. Remove it."));
    } else {
        let (text, guessed_encoding) = source.table_text(reader)?;
        let told = |encoding: &str| message!("read_encoding", encoding = encoding.to_owned());
        found.notes.extend(guessed_encoding.map(|encoding| Note::new("encoding", &told(encoding))));
        delimited::read(&text, reader)?
    };
    if !overrides.gaps.entries.is_empty() {
        grid.void(|text| overrides.gap(text).is_some());
    }
    Ok(grid)
}

fn read_grid(
    grid: &Grid,
    overrides: &Overrides,
    found: &mut Findings,
    reader: &mut Reader,
) -> Result<(DinnerRequest, Reading), Problem> {
    let frame = suggest::frame(grid, overrides, reader)?;
    found.header_row = *frame.header_rows.end();
    found.questions.extend(audit::layout(&frame));

    let arranged = arrange::arrange(&frame.survey, &frame.shape.value, reader)?;
    let rearranged = arranged.as_ref().map(|arranged| Survey::of_whole(&arranged.grid, reader)).transpose()?;
    let survey = rearranged.as_ref().unwrap_or(&frame.survey);
    let plan = suggest::plan(&frame, survey, arranged.as_ref().map(|arranged| arranged.players), overrides, reader)?;

    let players = apply::player_names(survey, &plan, overrides);
    let table = Planned { frame: &frame, survey, plan: &plan, overrides, players: &players };
    found.questions.extend(audit::audit(&table, grid));
    let request = apply::apply(survey, &plan, &players, overrides, reader)?;

    let has_mixed_currencies = overrides.allows_mixed_currencies
        || found.questions.iter().any(|question| question.parameter == "mixed_currencies");
    let reading = Reading::new(&table, found.sheet.take(), has_mixed_currencies);
    found.notes.extend(notes::of(&table, &reading));
    Ok((request, reading))
}
