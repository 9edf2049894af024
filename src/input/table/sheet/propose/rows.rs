//! A draft's rows: each with its kind, its doubts, and what its odd cells mean.

use std::collections::BTreeMap;

use super::draft::Draft;
use super::kinds::{Doubt, Sorting, label};
use crate::input::estate::FiguresFor;
use crate::input::table::audit::{self, Mark, Sign};
use crate::input::table::cell::Kind;
use crate::input::table::grid::{Cell, Grid, Row};
use crate::input::table::number::is_number;
use crate::input::table::plan::{ColumnRole, Frame, Planned, RowRole, Shape};
use crate::input::table::sheet::plan::{Correction, Role, RowKind, RowRef, Sense, Word};
use crate::input::table::sheet::remarks::{Site, all_said, said};
use crate::input::table::suggest::{has_sum, states_rent};
use crate::input::table::survey::{Survey, is_near};
use crate::input::table::words::{CHORES, DEBTS, NO, ROUGHLY, TICKS, WORST, lowered, split};
use crate::language::message;

/// More different words than this in people's columns are no way of saying "not wanted".
const MAX_WORDS: usize = 50;

pub(super) fn sort(frame: &Frame, survey: &Survey, table: Option<&Planned>, grid: &Grid, draft: &mut Draft) {
    let has_rent_row = table.is_some_and(|table| !table.rows_with(|role| role == RowRole::Rent).is_empty());
    frame_rows(frame, has_rent_row, draft);
    let names = draft.having(&[Role::Name]).first().copied().filter(|_| frame.shape.value == Shape::Columns);
    let heading = names.map_or("", |names| &survey.column(names).heading);
    draft.lists_debts = DEBTS.is(heading);
    let Some(table) = table else {
        for row in &survey.body {
            let kind = if CHORES.is(heading) { RowKind::Chore } else { RowKind::Thing };
            draft.row(row.number as usize).kind = if row.label().ends_with(':') { RowKind::Heading } else { kind };
        }
        return;
    };
    let (signs, marks) = audit::evidence(table, grid);
    let sorting = Sorting::new(table, signs, draft);
    let lines = lines(table);
    let are_marks = !draft.having(&[Role::Ticks, Role::Award]).is_empty();
    let mut doubts = BTreeMap::<Doubt, Vec<usize>>::new();
    for (index, row) in survey.body.iter().enumerate() {
        let is_share = |index: usize| index < survey.body.len() && is_own_share(table, index, draft);
        let (kind, mut doubt) = match (is_share(index), row.numbers() == 0 && is_share(index + 1)) {
            (true, _) => (RowKind::Shares, None),
            (_, true) => (RowKind::Heading, None),
            _ => sorting.kind(index),
        };
        lines[index].iter().for_each(|&line| draft.row(line).kind = kind);
        if matches!(kind, RowKind::Thing | RowKind::Chore | RowKind::Debt) {
            draft.item_names.push(lowered(table.name(index)));
            table.plan.players.iter().for_each(|&column| explain(row.cell(column), are_marks, draft));
            doubt = doubt.or_else(|| names_somebody(table, row, draft).then_some(Doubt::NamesSomebody));
        }
        if let Some(doubt) = doubt {
            doubts.entry(doubt).or_default().push(index);
        }
    }
    for (doubt, rows) in doubts {
        let told = doubt.told(table, &rows);
        draft.doubt_rows(&told, rows.iter().flat_map(|&row| lines[row].clone()));
    }
    let is_debt = |row: &usize| sorting.signs.get(row) > Some(&Sign::Agreed);
    // A column with more marks than two sorts the items, as by kind.
    let is_telling =
        |mark: &&Mark| mark.says_gone || marks.iter().filter(|other| other.column == mark.column).count() <= 2;
    for &Mark { ref rows, column, .. } in marks.iter().filter(is_telling).filter(|mark| !mark.rows.iter().all(is_debt))
    {
        let (mark, heading) = (survey.body[rows[0]].text(column), &survey.column(column).heading);
        let names = all_said(rows.iter().map(|&row| label(table, row)));
        let told =
            message!("rows_are_marked", names = names, count = rows.len(), mark = said(mark), heading = said(heading));
        draft.doubt_rows(&told, rows.iter().flat_map(|&row| lines[row].clone()));
    }
    for &[row, head] in &table.plan.together {
        let tab = draft.tab.tab;
        lines[row].iter().for_each(|&line| draft.row(line).with = lines[head].first().map(|&row| RowRef { tab, row }));
    }
    if draft.are_rooms {
        shared_rooms(table, draft);
    }
}

/// The header, what is above it, and what a workbook hides.
fn frame_rows(frame: &Frame, has_rent_row: bool, draft: &mut Draft) {
    if let Shape::Rows { people, .. } | Shape::RowLists { people, .. } = frame.shape.value {
        draft.row(people + 1).kind = RowKind::Heading;
        let lost: Vec<usize> = frame.dropped_columns.iter().map(|pick| pick.value).collect();
        for (index, heading) in frame.headings.iter().filter(|(index, _)| lost.contains(index)) {
            draft.doubt_rows(&message!("column_is_left_out", heading = said(heading)), [index + 1]);
        }
        return;
    }
    for row in frame.header_rows.clone().filter(|&row| row > 0) {
        draft.row(row as usize).kind = RowKind::Heading;
    }
    for title in &frame.titles {
        // A line that speaks of the rent, and is not taken for it, is listed as unused.
        let speaks_of_rent = draft.are_rooms && states_rent(title);
        draft.row(title.number as usize).kind = if speaks_of_rent { RowKind::Nothing } else { RowKind::Heading };
    }
    let needs_rent = draft.are_rooms && !has_rent_row;
    if let Some(title) = frame.titles.iter().find(|title| needs_rent && states_rent(title) && has_sum(title)) {
        draft.row(title.number as usize).kind = RowKind::Rent;
        draft.doubt_rows(&message!("title_seems_rent", text = said(title.label())), [title.number as usize]);
    }
    let concealed: Vec<Row> =
        frame.dropped_rows.iter().filter(|pick| pick.dispute().is_some()).map(|pick| pick.value).collect();
    if !concealed.is_empty() {
        let told = message!("concealed_is_left_out", names = all_said(concealed.iter().map(|row| row.label())));
        draft.doubt_rows(&told, concealed.iter().map(|row| row.number as usize));
    }
}

/// By row of the table as it was arranged, its rows in the plan.
fn lines(table: &Planned) -> Vec<Vec<usize>> {
    let is_turned = table.frame.shape.value.is_turned();
    let of_row = |row: &Row| {
        let sources = table.plan.players.iter().map(|&player| row.cell(player).source);
        let mut lines: Vec<usize> =
            sources.map(|(row, column)| if is_turned { column } else { row } as usize).collect();
        lines.sort_unstable();
        lines.dedup();
        lines
    };
    table.survey.body.iter().map(of_row).collect()
}

/// A person's name, with a percentage for its one figure.
fn is_own_share(table: &Planned, index: usize, draft: &Draft) -> bool {
    let is_part = |&[column]: &[usize; 1]| table.survey.body[index].text(column).ends_with('%');
    table.plan.players[..].try_into().is_ok_and(is_part)
        && draft.people.iter().any(|person| lowered(&person.name) == lowered(table.name(index)))
}

/// Whether a remark has somebody's name, as "left to Ann" or "paid by Ben" has.
fn names_somebody(table: &Planned, row: &Row, draft: &Draft) -> bool {
    let is_decided = draft.having(&[Role::To, Role::Award]).iter().any(|&column| !row.kind(column).is_empty());
    let is_remark = |&column: &usize| {
        matches!(draft.role(column + 1), None | Some(Role::Remarks)) && split(row.text(column)).nth(1).is_some()
    };
    let has_name = |column: usize| {
        split(row.text(column))
            .any(|word| draft.people.iter().any(|person| word.len() > 1 && split(&person.name).next() == Some(word)))
    };
    table.frame.shape.value == Shape::Columns && !is_decided && (0..row.width()).filter(is_remark).any(has_name)
}

/// "~500" is corrected to 500, and a word for no is 0. Any other word is left for its writer to explain.
fn explain(cell: Cell, are_marks: bool, draft: &mut Draft) {
    let site = Site::cell(draft.tab.tab, cell.source);
    if cell.kind == Kind::Near {
        let (lead, rest) = cell.text.split_once(' ').unwrap_or(("", cell.text));
        let bare = if ROUGHLY.has(&lowered(lead)) { rest } else { cell.text }.trim_matches(['~', '≈', '?', ' ']);
        if is_number(bare) {
            let (row, column) = (cell.source.0 as usize, cell.source.1 as usize);
            draft.tab.cells.get_or_insert_default().push(Correction { row, column, text: bare.into() });
            draft.unsure.add(&message!("figure_is_rough", text = said(cell.text), figure = said(bare)), [site]);
        }
    } else if cell.is_word() && !are_marks && draft.words.len() < MAX_WORDS {
        let word = lowered(cell.text);
        // "Don't" is a word and a "t".
        let says_no = split(&word).any(|part| NO.has(part) || WORST.has(part) || part == "t");
        if says_no && (split(&word).count() == 1 || split(&word).any(|part| TICKS.has(part) || WORST.has(part))) {
            if draft.words.iter().all(|known| lowered(&known.text) != word) {
                draft.words.push(Word { text: cell.text.into(), means: Sense::Zero, person: None });
            }
            let first =
                draft.words.iter().find(|known| lowered(&known.text) == word).map_or(cell.text, |known| &known.text);
            draft.unsure.add(&message!("word_counts_as_zero", text = said(first)), [site]);
        }
    }
}

/// A figure for a shared room is for all of it if each person's figures then add up to the rent. It is always asked.
fn shared_rooms(table: &Planned, draft: &mut Draft) {
    let Planned { survey, plan, .. } = *table;
    let Some(counts) = plan.column(ColumnRole::Copies) else { return };
    let rooms = || plan.morsels().map(|row| &survey.body[row]);
    let shared: Vec<usize> = plan.morsels().filter(|&row| survey.body[row].roughly(counts) > Some(1.0)).collect();
    let spends_rent = |&player: &usize| {
        let sum = rooms().filter_map(|room| plan.format.value.roughly(room.cell(player))).sum();
        plan.rent.as_ref().is_some_and(|rent| is_near(rent.roughly(), sum))
    };
    if !shared.is_empty() {
        let is_whole = 2 * plan.players.iter().filter(|player| spends_rent(player)).count() > plan.players.len();
        draft.figures_for = Some(if is_whole { FiguresFor::All } else { FiguresFor::Each });
        let names = all_said(shared.iter().map(|&row| label(table, row)));
        let lines = lines(table);
        let places: f64 = rooms().map(|room| room.roughly(counts).unwrap_or(1.0)).sum();
        if is_whole && places > plan.players.len() as f64 {
            let told = message!("places_are_spare", heading = said(&survey.column(counts).heading));
            draft.doubt_rows(&told, shared.iter().flat_map(|&row| lines[row].clone()));
        }
        draft.doubt_rows(
            &message!("room_is_shared", names = names, whole = is_whole),
            shared.iter().flat_map(|&row| lines[row].clone()),
        );
    }
}
