//! Which rows, and which columns, are to be left out: one question for each of the two.

use std::collections::BTreeMap;

use super::marks::Mark;
use crate::input::parameters::Layout;
use crate::input::table::overrides::{NO_OTHERS, NONE, written_lines, written_list};
use crate::input::table::plan::{Basis, Planned, Reason};
use crate::problem::wording::{listed, quoted};
use crate::problem::{Checklist, ChecklistEntry, Doubt, Remedy, Weight};

/// Suspects that a question describes, and that get a choice each.
const DESCRIBED: usize = 5;

/// Some rows or columns that perhaps should be left out, or perhaps should not have been.
struct Suspect {
    lines: Vec<u32>,
    label: String,
    is_plural: bool,
    /// To follow "It is".
    why: String,
    weight: Weight,
    is_left_out: bool,
}

impl Suspect {
    fn new(lines: Vec<u32>, label: String, (reason, weight): (Reason, Weight)) -> Self {
        let why = match reason {
            Reason::Sum => "the sum of other rows, and so may be a total",
            Reason::NearlySum => "nearly the sum of the rows above it, and so may be a total",
            Reason::PartOfSum => "a share of the sum of the rows above it",
            Reason::NamedTotal => "named like a total, though it is not the sum of the rows above it",
            Reason::BelowTotal => "below what seems to be the total",
            Reason::NamedTerm => "named like what each has had or can pay",
            Reason::NoRoom => "perhaps no room, since the sheet has more rows than people",
            Reason::Unvalued => "blank for everyone",
            Reason::Unbalanced => "not given out in full: the people's parts do not add up to its value",
            Reason::Hidden => "hidden in the workbook",
            Reason::Struck => "struck out",
            _ => "headed like a fact about the people",
        };
        let is_left_out = matches!(reason, Reason::Hidden | Reason::Struck | Reason::LeftOutNumbers);
        Self { lines, label, is_plural: false, why: why.into(), weight, is_left_out }
    }
}

/// The rows or the columns that the frame left out: those that are settled, and those that are suspects.
fn dropped(table: &Planned, are_rows: bool) -> (Vec<u32>, Vec<Suspect>) {
    let frame = table.frame;
    let mut settled = Vec::new();
    let mut suspects = Vec::new();
    if are_rows {
        for pick in &frame.dropped_rows {
            let row = pick.value;
            match pick.dispute().filter(|_| row.filled().count() > 1) {
                Some(dispute) => {
                    let label = row
                        .filled()
                        .find(|text| text.contains(char::is_alphabetic))
                        .map_or(format!("row {}", row.number), quoted);
                    suspects.push(Suspect::new(vec![row.number], label, dispute));
                }
                None if pick.basis != Basis::Guessed => settled.push(row.number),
                None => {}
            }
        }
        return (settled, suspects);
    }
    for (index, heading) in &frame.headings {
        let number = *index as u32 + 1;
        if let Some(dispute) =
            frame.dropped_columns.iter().find(|pick| pick.value == *index).and_then(super::super::plan::Pick::dispute)
        {
            suspects.push(Suspect::new(vec![number], format!("the column {}", quoted(heading)), dispute));
        } else if table.overrides.skip_columns.has(number) || table.layout() == Layout::Rows && !frame.uses(*index) {
            settled.push(number);
        }
    }
    (settled, suspects)
}

/// The lines of morsels that are left out with no question, and the suspects that the frame has among them.
fn settled_morsels(table: &Planned) -> (Vec<u32>, Vec<Suspect>) {
    let (mut settled, suspects) = dropped(table, table.layout() != Layout::Rows);
    // Left out by `skip_rows`, the shares would be lost.
    settled.extend(
        table.rows_with(|role| !role.is_morsel() && !role.is_term()).into_iter().flat_map(|row| table.lines(row)),
    );
    (settled, suspects)
}

/// The parameter, and its value, that leaves out these rows of the body as well.
pub(super) fn also(table: &Planned, rows: &[usize]) -> (&'static str, String) {
    let lines = settled_morsels(table).0.into_iter().chain(rows.iter().flat_map(|&row| table.lines(row)));
    (table.overrides.skipped_morsels(table.layout()).0, written_lines(lines, true))
}

/// A question about lines of morsels.
pub(super) fn on_lines(table: &Planned, lines: Vec<u32>, doubt: Doubt) -> Doubt {
    if table.layout() == Layout::Rows { Doubt { columns: lines, ..doubt } } else { Doubt { rows: lines, ..doubt } }
}

pub(super) fn morsels(table: &Planned, marks: &[Mark], asks_about_blanks: bool) -> Option<Doubt> {
    let (parameter, given) = table.overrides.skipped_morsels(table.layout());
    let (settled, mut suspects) = settled_morsels(table);
    let mut has_unvalued = false;
    for row in table.plan.morsels() {
        if let Some((reason, weight)) =
            table.plan.rows[row].dispute().filter(|(reason, _)| *reason != Reason::Subtracted)
        {
            has_unvalued |= reason == Reason::Unvalued;
            // Whoever has named some rows has likely seen these too.
            suspects.push(Suspect::new(
                table.lines(row),
                table.label(row),
                (reason, if given.is_unstated() { weight } else { Weight::Assumption }),
            ));
        }
    }
    suspects.extend(marks.iter().map(|mark| Suspect {
        lines: mark.rows.iter().flat_map(|&row| table.lines(row)).collect(),
        label: listed(mark.rows.iter().map(|&row| table.label(row)), "and"),
        is_plural: mark.rows.len() > 1,
        why: mark.description.clone(),
        weight: Weight::Assumption,
        is_left_out: false,
    }));
    suspects.sort_by_key(|suspect| (std::cmp::Reverse(suspect.weight), suspect.lines[0]));
    // With fewer rows, a column of remarks may come to look like marks.
    let has_remarks = table.survey.columns.iter().filter(|column| column.texts() > 0).count() > 1;
    let mut doubt = question(parameter, &settled, &suspects, has_remarks || !marks.is_empty())?;
    if !marks.is_empty() {
        doubt.detail += " Leave out what is sold, or is not to be divided for another reason.";
    }
    if has_unvalued && !asks_about_blanks && table.overrides.default_utility.is_none() {
        // A row that is kept needs a worth. The first option keeps none.
        let keeping = doubt.options[1..].iter_mut().map(|option| &mut option.parameters);
        for parameters in keeping.chain(doubt.checklist.as_mut().map(|checklist| &mut checklist.with)) {
            parameters.insert("default_utility", "0".into());
        }
    }
    if suspects.len() == 1 {
        doubt.options.extend(as_limits(table));
    }
    Some(on_lines(table, suspects.iter().flat_map(|suspect| suspect.lines.clone()).collect(), doubt))
}

/// The answer that a row which may be no morsel has the most that each can pay.
fn as_limits(table: &Planned) -> Option<Remedy> {
    let plan = table.plan;
    let may_be_limits =
        |row: &usize| matches!(plan.rows[*row].dispute(), Some((Reason::NamedTerm | Reason::NoRoom, _)));
    let row = plan.morsels().find(may_be_limits)?;
    let limit = |(name, &column): (&String, &usize)| {
        Some(format!("{name}:{}", plan.format.value.sum(table.survey.body[row].cell(column))?.abs()))
    };
    let limits = written_list(table.players.iter().zip(&plan.players).filter_map(limit).collect(), false);
    let label = "It is the most that each can pay".into();
    Some(Remedy { label, parameters: [also(table, &[row]), ("cash_limits", limits)].into() })
}

/// The other way across the table: columns, or in the layout `rows` the people's rows.
pub(super) fn across(table: &Planned) -> Option<Doubt> {
    let are_rows = table.layout() == Layout::Rows;
    let (settled, suspects) = dropped(table, are_rows);
    let doubt = question(if are_rows { "skip_rows" } else { "skip_columns" }, &settled, &suspects, false)?;
    let lines = suspects.iter().flat_map(|suspect| suspect.lines.clone()).collect();
    Some(if are_rows { Doubt { rows: lines, ..doubt } } else { Doubt { columns: lines, ..doubt } })
}

/// With `is_final`, even the answer that leaves out all of them closes the list.
fn question(parameter: &'static str, settled: &[u32], suspects: &[Suspect], is_final: bool) -> Option<Doubt> {
    let first = suspects.first()?;
    let is_one = suspects.len() == 1;
    let sentence = |subject: &str, suspect: &Suspect| {
        format!(" {subject} {} {}.", if suspect.is_plural { "are" } else { "is" }, suspect.why)
    };
    let detail = if is_one {
        format!("Should {} be left out?{}", first.label, sentence(if first.is_plural { "They" } else { "It" }, first))
    } else {
        let described: String =
            suspects.iter().take(DESCRIBED).map(|suspect| sentence(&capitalised(&suspect.label), suspect)).collect();
        let more = suspects.len().checked_sub(DESCRIBED + 1).map(|more| format!(" There are {} more.", more + 1));
        format!("Should any of these be left out?{described}{}", more.unwrap_or_default())
    };
    // A suspect that the answer keeps would be asked about again, unless the list is closed.
    let value = |chosen: &[&Suspect]| {
        written_lines(
            settled.iter().chain(chosen.iter().flat_map(|suspect| &suspect.lines)).copied(),
            is_final || chosen.len() < suspects.len(),
        )
    };
    let all: Vec<&Suspect> = suspects.iter().collect();
    let [leave, keep] =
        if is_one && !first.is_plural { ["Leave it out", "Keep it"] } else { ["Leave them all out", "Keep them all"] };
    let mut doubt =
        Doubt::new("leave_out", parameter, first.weight, detail).or(value(&all), leave).or(value(&[]), keep);
    for one in all.chunks(1).filter(|_| all.len() <= DESCRIBED) {
        doubt = doubt.or(value(one), format!("Leave out only {}", one[0].label));
    }
    let left_out: Vec<&Suspect> = suspects.iter().filter(|suspect| suspect.is_left_out).collect();
    doubt = doubt.assuming(value(&left_out), "Leave out only what is hidden or struck out");
    let entry = |suspect: &Suspect| ChecklistEntry {
        label: format!("{}: {}", suspect.label, suspect.why),
        value: written_lines(suspect.lines.clone(), false),
    };
    let rest =
        Some(written_lines(settled.iter().copied(), true)).filter(|rest| rest != NONE).unwrap_or(NO_OTHERS.into());
    doubt.checklist = (!is_one).then(|| Checklist {
        prompt: "Mark those to leave out",
        with: BTreeMap::new(),
        entries: suspects.iter().map(entry).collect(),
        rest,
    });
    Some(doubt)
}

/// Of a label that we made. One in quotes is the user's, and stays as it is.
fn capitalised(label: &str) -> String {
    label.chars().take(1).flat_map(char::to_uppercase).chain(label.chars().skip(1)).collect()
}
