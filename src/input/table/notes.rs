//! The notes of a reading: what was left out, and what was taken as what.

use super::number::Written;
use super::plan::{Basis, ColumnRole, Planned, Reason, RowRole};
use super::reading::{Note, Reading};
use crate::input::json::Keyword;
use crate::input::parameters::{DecimalMark, Layout, Scale};
use crate::problem::wording::{counted, listed, quoted};

/// A row or a column of the table as it was sent: its number, and its first text.
type Line<'a> = (u32, &'a str);

pub(super) fn of(table: &Planned, reading: &Reading) -> Vec<Note> {
    left_out(table, reading).into_iter().chain(taken(table)).flatten().collect()
}

/// `None` if there are no such lines.
fn about(are_rows: bool, lines: &[Line], code: &'static str, sentence: impl FnOnce(String) -> String) -> Option<Note> {
    lines.first()?;
    let noun = if are_rows { "row" } else { "column" };
    let label = |&(number, text): &Line| match text {
        "" => format!("{noun} {number}"),
        _ => format!("{noun} {number} ({})", quoted(text)),
    };
    let note = Note::new(code, sentence(listed(lines.iter().map(label), "and")));
    let numbers = lines.iter().map(|line| line.0).collect();
    Some(if are_rows { Note { rows: numbers, ..note } } else { Note { columns: numbers, ..note } })
}

fn lines_with<'a>(table: &'a Planned, role: RowRole) -> Vec<Line<'a>> {
    let lines = |row: usize| table.lines(row).into_iter().map(move |line| (line, table.name(row)));
    table.rows_with(|own| own == role).into_iter().flat_map(lines).collect()
}

fn left_out(table: &Planned, reading: &Reading) -> [Option<Note>; 11] {
    let frame = table.frame;
    let has_morsels_in_rows = table.layout() != Layout::Rows;
    let note = |are_rows, lines: Vec<Line>, why: &str| {
        about(are_rows, &lines, Note::LEFT_OUT, |lines| format!("Left out {lines}{why}."))
    };
    let is_concealed = |basis: Basis| matches!(basis, Basis::Disputed(Reason::Hidden | Reason::Struck, _));
    let titles = frame.titles.iter().map(|row| (row.number, row.label())).collect();
    let dropped = |test: &dyn Fn(Basis) -> bool| {
        frame
            .dropped_rows
            .iter()
            .filter(|pick| test(pick.basis))
            .map(|pick| (pick.value.number, pick.value.label()))
            .collect()
    };
    let unused =
        table.plan.columns.iter().filter(|(_, pick)| pick.value == ColumnRole::Skipped && !has_morsels_in_rows);
    let no_people =
        unused.map(|(&column, _)| table.survey.header.cell(column)).map(|cell| (cell.source.0, cell.text)).collect();

    let overridden = |role, given: &Option<String>| if given.is_some() { lines_with(table, role) } else { Vec::new() };
    let is_told = |number: u32| {
        let is_summary = !has_morsels_in_rows && (0..table.plan.rows.len()).any(|row| table.lines(row) == [number]);
        let is_idle = frame.survey.is_template()
            && frame.survey.columns.iter().any(|column| column.index + 1 == number as usize && column.filled() == 0);
        is_summary || is_idle
    };
    let skipped = reading
        .columns
        .iter()
        .filter(|column| column.is_skipped())
        .map(|column| (column.column as u32, &*column.heading));
    let (concealed, others) = skipped.filter(|(number, _)| !is_told(*number)).partition(|(number, _)| {
        frame.dropped_columns.iter().any(|pick| pick.value + 1 == *number as usize && is_concealed(pick.basis))
    });
    [
        note(true, titles, ", above the header"),
        note(true, dropped(&|basis| basis == Basis::Stated), ", as asked"),
        note(true, dropped(&|basis| basis == Basis::Guessed), ": totals or remarks"),
        note(true, dropped(&is_concealed), ": hidden or struck out"),
        note(has_morsels_in_rows, lines_with(table, RowRole::Total), ": totals"),
        note(has_morsels_in_rows, lines_with(table, RowRole::Text), ": headings or remarks"),
        note(
            has_morsels_in_rows,
            overridden(RowRole::Shares, &table.overrides.entitlements),
            ": other shares were given",
        ),
        note(
            has_morsels_in_rows,
            overridden(RowRole::Limits, &table.overrides.cash_limits),
            ": other limits were given",
        ),
        note(true, no_people, ": not among the people"),
        note(false, concealed, ": hidden or struck out"),
        note(false, others, ""),
    ]
}

/// What was taken as what. Mostly it is not told if a parameter said so.
fn taken(table: &Planned) -> [Option<Note>; 16] {
    let survey = table.survey;
    let plan = table.plan;
    let format = &table.plan.format.value;
    let column = |role, code, sentence: &dyn Fn(String) -> String| {
        let cell = survey.header.cell(plan.column(role)?);
        Some(Note {
            columns: vec![cell.source.1],
            ..Note::new(code, sentence(quoted(&survey.column(plan.column(role)?).heading)))
        })
    };
    let layout = match table.layout() {
        _ if table.overrides.layout.is_some() => None,
        Layout::Columns => None,
        Layout::Rows => Some("a row for each person"),
        Layout::Long => Some("a row for each value"),
        Layout::Lists => Some("a list for each person"),
    };
    let example = format
        .two_faced
        .as_ref()
        .map(|(text, _)| format!(", so {} is {}", quoted(text), Written::shown(text, format.mark)));
    let is_mark_notable = table.overrides.decimal.is_none() && (example.is_some() || format.mark == DecimalMark::Comma);
    let are_ranks_guessed = plan.scale.value == Scale::Ranks && plan.scale.basis != Basis::Stated;
    let netted = if plan.nets_utilities {
        "every value"
    } else if plan.scale.value == Scale::Awards {
        "each item's value"
    } else {
        "the market values alone, since the people's numbers are no sums of money"
    };
    let shares =
        plan.shares.as_ref().map(|shares| format!(": {}", listed(shares.value.iter().map(|share| &share.text), "and")));
    let blanks = table
        .overrides
        .default_utility
        .as_ref()
        .map(|worth| (table.blanks().count(), worth))
        .filter(|(count, _)| *count > 0);
    let are_rows = table.layout() != Layout::Rows;
    [
        layout.map(|layout| Note::new("layout", format!("Read the table as {layout}."))),
        column(ColumnRole::Appraisals, "appraisals", &|heading| format!("Read {heading} as market values.")),
        column(ColumnRole::Kept, "kept", &|heading| format!("Read {heading} as who keeps what.")),
        column(ColumnRole::Owed, Note::OWED, &|heading| format!("Took {heading} off {netted}.")),
        column(ColumnRole::Sale, "sale", &|heading| format!("Read {heading} as what each item would fetch.")),
        plan.together.first().map(|_| {
            let pair = |&[one, other]: &[usize; 2]| format!("{} with {}", table.label(one), table.label(other));
            Note::new("together", format!("Kept {}.", listed(plan.together.iter().map(pair), "and")))
        }),
        about(are_rows, &lines_with(table, RowRole::Limits), "cash_limits", |lines| {
            format!("Read {lines} as the most that each can pay.")
        })
        .filter(|_| plan.cash_limits.iter().any(Option::is_some)),
        about(are_rows, &lines_with(table, RowRole::Rent), "rent", |lines| format!("Read {lines} as the whole rent.")),
        column(ColumnRole::Qualifier, "qualifier", &|heading| {
            format!("Told items of the same name apart by {heading}.")
        }),
        about(are_rows, &lines_with(table, RowRole::Shares), "shares", |lines| {
            format!("Read {lines} as the shares{}.", shares.unwrap_or_default())
        })
        .filter(|_| table.overrides.entitlements.is_none()),
        about(are_rows, &lines_with(table, RowRole::Debt), "debts", |lines| format!("Counted {lines} as owed.")),
        is_mark_notable.then(|| {
            Note::new(
                "decimal",
                format!("Took the decimal mark to be a {}{}.", format.mark.word(), example.unwrap_or_default()),
            )
        }),
        format
            .units
            .values()
            .any(|&unit| unit == "%")
            .then(|| Note::new("percentages", "Read percentages as points: 25% is 25.")),
        (plan.scale.value == Scale::Awards).then(|| {
            Note::new("awards", "Read each person's number as their part of that item's value, less any debt on it.")
        }),
        are_ranks_guessed.then(|| Note::new("ranks", "Read the numbers as ranks: 1 is the most wanted.")),
        blanks.map(|(count, worth)| Note::new("blanks", format!("Read {} as {worth}.", counted(count, "blank")))),
    ]
}
