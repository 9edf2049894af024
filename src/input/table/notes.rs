//! The notes of a reading: what was left out, and what was taken as what.

use super::number::Written;
use super::plan::{Basis, ColumnRole, Planned, Reason, RowRole};
use super::reading::{Note, Reading};
use crate::input::json::Keyword;
use crate::input::parameters::{DecimalMark, Layout, Scale};
use crate::language::{Arg, Message, message};
use crate::problem::wording::quoted;

/// A row or a column of the table as it was sent: its number, and its first text.
type Line<'a> = (u32, &'a str);

pub(super) fn of(table: &Planned, reading: &Reading) -> Vec<Note> {
    left_out(table, reading).into_iter().chain(taken(table)).flatten().collect()
}

/// `None` if there are no such lines.
fn about(are_rows: bool, lines: &[Line], code: &'static str, sentence: impl FnOnce(Arg) -> Message) -> Option<Note> {
    lines.first()?;
    let label = |&(number, text): &Line| match (are_rows, text) {
        (true, "") => message!("row", number = number.to_string()),
        (true, _) => message!("row_named", number = number.to_string(), text = quoted(text)),
        (false, "") => message!("column", number = number.to_string()),
        (false, _) => message!("column_named", number = number.to_string(), text = quoted(text)),
    };
    let note = Note::new(code, &sentence(Arg::short_list(lines.iter().map(label))));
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
    let note = |are_rows, lines: Vec<Line>, why: &'static str| {
        about(are_rows, &lines, Note::LEFT_OUT, |lines| message!("left_out", lines = lines, why = why))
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
        note(true, titles, "title"),
        note(true, dropped(&|basis| basis == Basis::Stated), "asked"),
        note(true, dropped(&|basis| basis == Basis::Guessed), "summary"),
        note(true, dropped(&is_concealed), "concealed"),
        note(has_morsels_in_rows, lines_with(table, RowRole::Total), "total"),
        note(has_morsels_in_rows, lines_with(table, RowRole::Text), "text"),
        note(has_morsels_in_rows, overridden(RowRole::Shares, &table.overrides.entitlements), "shares"),
        note(has_morsels_in_rows, overridden(RowRole::Limits, &table.overrides.cash_limits), "limits"),
        note(true, no_people, "stranger"),
        note(false, concealed, "concealed"),
        note(false, others, "other"),
    ]
}

/// What was taken as what. Mostly it is not told if a parameter said so.
fn taken(table: &Planned) -> [Option<Note>; 16] {
    let survey = table.survey;
    let plan = table.plan;
    let format = &table.plan.format.value;
    let column = |role, code, sentence: &dyn Fn(String) -> Message| {
        let column = plan.column(role)?;
        let note = Note::new(code, &sentence(quoted(&survey.column(column).heading)));
        Some(Note { columns: vec![survey.header.cell(column).source.1], ..note })
    };
    let read_as = |role, code| column(role, code, &|heading| message!("read_column", heading = heading, role = code));
    let rows = |role, code, sentence: &dyn Fn(Arg) -> Message| {
        about(table.layout() != Layout::Rows, &lines_with(table, role), code, sentence)
    };
    let is_layout_notable = table.overrides.layout.is_none() && table.layout() != Layout::Columns;
    let mark = match &format.two_faced {
        _ if table.overrides.decimal.is_some() => None,
        Some((text, _)) => {
            let number = Written::shown(text, format.mark);
            Some(message!("read_decimal_example", mark = format.mark.word(), text = quoted(text), number = number))
        }
        None => (format.mark == DecimalMark::Comma).then(|| message!("read_decimal_mark", mark = format.mark.word())),
    };
    let are_ranks_guessed = plan.scale.value == Scale::Ranks && plan.scale.basis != Basis::Stated;
    let netted = match plan.scale.value {
        _ if plan.nets_utilities => "all",
        Scale::Awards => "awards",
        _ => "market",
    };
    let shares = || Arg::list(plan.shares.iter().flat_map(|shares| &shares.value).map(|share| share.text.clone()));
    let pair =
        |&[one, other]: &[usize; 2]| message!("one_with_other", one = table.label(one), other = table.label(other));
    let blanks = table.overrides.default_utility.as_ref().map(|worth| (table.blanks().count(), worth));
    let has_percentages = format.units.values().any(|&unit| unit == "%");
    [
        is_layout_notable.then(|| Note::new("layout", &message!("read_layout", layout = table.layout().word()))),
        read_as(ColumnRole::Appraisals, "appraisals"),
        read_as(ColumnRole::Kept, "kept"),
        column(ColumnRole::Owed, Note::OWED, &|heading| message!("read_owed", heading = heading, from = netted)),
        read_as(ColumnRole::Sale, "sale"),
        (!plan.together.is_empty()).then(|| {
            Note::new("together", &message!("read_together", pairs = Arg::short_list(plan.together.iter().map(pair))))
        }),
        rows(RowRole::Limits, "cash_limits", &|lines| message!("read_limits", lines = lines))
            .filter(|_| plan.cash_limits.iter().any(Option::is_some)),
        rows(RowRole::Rent, "rent", &|lines| message!("read_rent", lines = lines)),
        read_as(ColumnRole::Qualifier, "qualifier"),
        rows(RowRole::Shares, "shares", &|lines| message!("read_shares", lines = lines, shares = shares()))
            .filter(|_| table.overrides.entitlements.is_none()),
        rows(RowRole::Debt, "debts", &|lines| message!("read_debts", lines = lines)),
        mark.map(|told| Note::new("decimal", &told)),
        has_percentages.then(|| Note::new("percentages", &message!("read_percentages"))),
        (plan.scale.value == Scale::Awards).then(|| Note::new("awards", &message!("read_awards"))),
        are_ranks_guessed.then(|| Note::new("ranks", &message!("read_ranks"))),
        blanks.filter(|(count, _)| *count > 0).map(|(count, worth)| {
            Note::new("blanks", &message!("read_blanks", count = count, worth = Arg::Number(worth.to_string())))
        }),
    ]
}
