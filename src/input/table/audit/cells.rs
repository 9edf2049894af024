//! Questions about the cells that have no number.

use crate::input::parameters::Scale;
use crate::input::table::overrides::{MAX_GAPS, written_list};
use crate::input::table::plan::{ColumnRole, Planned, Reason};
use crate::input::table::words::lowered;
use crate::problem::wording::{counted, listed, quoted};
use crate::problem::{Doubt, Weight};

/// One question for all the blanks. A row that is all blanks has a question of its own, and so have awards.
pub(super) fn blanks(table: &Planned) -> Option<Doubt> {
    if table.overrides.default_utility.is_some() || table.plan.has_awards() {
        return None;
    }
    let is_unvalued = |row: usize| table.plan.rows[row].dispute().is_some_and(|(reason, _)| reason == Reason::Unvalued);
    let mut blanks =
        table.blanks().filter(|(row, cell)| !is_unvalued(*row) && table.overrides.worth_of_gap(cell.text).is_none());
    let (row, cell) = blanks.next()?;
    let detail = match blanks.count() {
        0 => format!(
            "A value for {} is blank. Does a blank mean that the person does not want the item?",
            table.label(row)
        ),
        more => format!(
            "{} are blank, such as one for {}. Does a blank mean that the person does not want the item?",
            counted(more + 1, "value"),
            table.label(row)
        ),
    };
    let doubt = Doubt::new("blanks", "default_utility", Weight::Doubt, detail + " If not, fill it in.");
    Some(
        Doubt { rows: vec![cell.source.0], columns: vec![cell.source.1], ..doubt }
            .assuming("0", "Count every blank as 0"),
    )
}

/// One question for all the words that stand where numbers should. Unless blanks get a worth
/// otherwise, the answer gives these one.
pub(super) fn gaps(table: &Planned, asks_about_blanks: bool) -> Option<Doubt> {
    let plan = table.plan;
    let overrides = table.overrides;
    let is_mixed =
        |column: &usize| plan.columns[column].dispute().is_some_and(|(reason, _)| reason == Reason::NumbersAndWords);
    let mut columns: Vec<usize> =
        plan.players.iter().copied().chain(plan.columns.keys().copied().filter(is_mixed)).collect();
    columns.retain(|&column| table.survey.column(column).texts() > 0);
    // With no column of names, the words may be the names.
    if plan.scale.value == Scale::Ticks || overrides.gaps.is_closed || plan.column(ColumnRole::Names).is_none() {
        return None;
    }
    let cells = plan.morsels().flat_map(|row| columns.iter().map(move |&column| table.survey.body[row].cell(column)));
    let mut words: Vec<String> = Vec::new();
    for word in cells.filter(super::super::grid::Cell::is_word).map(|cell| lowered(cell.text)) {
        if !words.contains(&word) && words.len() + overrides.gaps.entries.len() < MAX_GAPS {
            words.push(word);
        }
    }
    let detail = format!(
        "Some cells have words in place of a number: {}. Does each mean that the person does not want the item? If not, write a number there.",
        listed(words.iter().map(|word| quoted(word)), "and")
    );
    let worth = if asks_about_blanks || overrides.default_utility.is_some() { "" } else { ":0" };
    let entries =
        overrides.gaps.entries.iter().map(ToString::to_string).chain(words.iter().map(|word| format!("{word}{worth}")));
    let value = written_list(entries.collect(), false);
    (!words.is_empty())
        .then(|| Doubt::new("words", "gaps", Weight::Doubt, detail).assuming(value, "Yes, they mean \"not wanted\""))
}
