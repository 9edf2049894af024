//! Owned or owed? People write debts with no minus sign, and then they read as the dearest goods.

use std::collections::{BTreeMap, HashSet};

use super::leave_out::on_lines;
use super::marks::{Mark, REAL_PART, SMALL_PART, Sizes};
use super::together;
use crate::input::options::joined;
use crate::input::parameters::{Layout, Scale};
use crate::input::table::grid::{Grid, Row};
use crate::input::table::overrides::{NO_OTHERS, written_list};
use crate::input::table::plan::{ColumnRole, Planned, Reason, RowRole};
use crate::input::table::survey::{MAX_POINTS, NEARLY, is_agreed, spend_alike};
use crate::input::table::words::{CHARGES, CHORES, DEBTS, NO, TOTALS, before_brackets, lowered, split};
use crate::problem::wording::listed;
use crate::problem::{Checklist, ChecklistEntry, Doubt, Remedy, Weight};

/// Where people's figures only nearly agree, or the table's own total adds the row in, a row must be
/// this part of the whole to be asked about.
const LARGE_PART: f64 = 0.08;
/// The same, where the table writes other debts with a minus sign.
const HUGE_PART: f64 = 0.15;
/// Up to this many rows get a choice each.
const FEW: usize = 4;

/// Why a row may be a debt, from the weakest reason to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Sign {
    /// It is agreed, but too small for a question of its own.
    Slight,
    /// Everyone gives it the same sum, as people do for what they owe.
    Agreed,
    /// Its name has a word for a debt.
    Hinted,
    /// It is named as one, or the table's net sum takes it off.
    Declared,
    /// It is marked as one, or stands under a heading for debts.
    Listed,
}

pub(super) struct Candidate {
    pub(super) row: usize,
    pub(super) sign: Sign,
}

/// The rows that head or end a section, which `skip_rows` may have taken from the body, and whether debts follow.
fn sections(grid: &Grid, header_row: u32) -> Vec<(u32, bool)> {
    let mut sections: Vec<(u32, bool)> = Vec::new();
    for row in grid.rows().filter(|row| row.number > header_row) {
        let label = row.label();
        if row.numbers() == 0 {
            sections.push((row.number, DEBTS.is(label)));
        } else if sections.last().is_some_and(|section| section.1) && TOTALS.is_in(label) {
            sections.push((row.number, false));
        }
    }
    sections
}

/// The rows that may be debts, if any of them is worth a question.
pub(super) fn find(table: &Planned, grid: &Grid, sizes: &Sizes, marks: &[Mark]) -> Vec<Candidate> {
    let survey = table.survey;
    let plan = table.plan;
    let are_chores = plan.column(ColumnRole::Names).is_some_and(|names| CHORES.is(&survey.column(names).heading));
    // People may well agree on what a room is worth, and no room is owed.
    let could_be_owed =
        matches!(plan.scale.value, Scale::Values | Scale::Awards) && !are_chores && !table.overrides.are_rooms;
    if !could_be_owed || sizes.parts.is_empty() || table.overrides.debts.is_closed {
        return Vec::new();
    }
    let evidence = Evidence::new(table, grid, sizes);
    let gone: HashSet<usize> = marks.iter().filter(|mark| mark.says_gone).flat_map(|mark| mark.rows.clone()).collect();
    let is_open = |row: usize| {
        let is_stated = plan.column(ColumnRole::Debts).is_some_and(|column| !survey.body[row].kind(column).is_empty());
        plan.rows[row].value == RowRole::Morsel && !is_stated && !gone.contains(&row)
    };
    let open = sizes.parts.iter().filter(|(row, _)| is_open(**row));
    let candidates: Vec<_> =
        open.filter_map(|(&row, &part)| Some(Candidate { row, sign: evidence.sign(row, part)? })).collect();
    if candidates.iter().any(|candidate| candidate.sign > Sign::Slight) { candidates } else { Vec::new() }
}

struct Evidence<'a> {
    table: &'a Planned<'a>,
    players: Vec<usize>,
    sections: Vec<(u32, bool)>,
    /// Whether the numbers are sums of money, and no points or ratings.
    are_sums: bool,
    largest_part: f64,
    /// The part of the whole from which a row is asked about, if everyone gives it the very same sum.
    agreed_part: f64,
}

impl<'a> Evidence<'a> {
    fn new(table: &'a Planned, grid: &Grid, sizes: &Sizes) -> Self {
        let survey = table.survey;
        let plan = table.plan;
        let players = table.plan.sure_players();
        let column = |&player: &usize| {
            sizes.parts.keys().filter_map(|&row| plan.format.value.roughly(survey.body[row].cell(player))).collect()
        };
        let columns: Vec<Vec<f64>> = players.iter().map(column).collect();
        let are_sums = match plan.format.value.unit(players[0]) {
            "" => columns.iter().flatten().any(|&value| value > MAX_POINTS) && !spend_alike(&columns),
            unit => unit != "%",
        };
        let has_one_total = plan.rows.iter().filter(|pick| pick.value == RowRole::Total).count() == 1;
        let has_minus_signs = columns.iter().all(|column| column.iter().any(|&value| value < 0.0));
        // Two people often agree by chance, and three seldom.
        let agreed_part = if players.len() == 2 { REAL_PART } else { REAL_PART / 4.0 };
        Self {
            table,
            sections: if table.layout() == Layout::Columns { sections(grid, survey.header.number) } else { Vec::new() },
            are_sums,
            largest_part: sizes.parts.values().copied().fold(0.0, f64::max),
            agreed_part: match (has_minus_signs, has_one_total) {
                (true, _) => HUGE_PART,
                (false, true) => LARGE_PART,
                (false, false) => agreed_part,
            },
            players,
        }
    }

    /// Of a row that is this part of the whole.
    fn sign(&self, index: usize, part: f64) -> Option<Sign> {
        let plan = self.table.plan;
        let row = &self.table.survey.body[index];
        let values = self.players.iter().map(|&player| plan.format.value.roughly(row.cell(player)).unwrap_or(0.0));
        let positive = values.clone().filter(|&value| value > 0.0);
        positive.clone().next()?;

        let name = lowered(before_brackets(self.table.name(index)));
        let has_word = split(&name).any(|word| DEBTS.has(word) || CHARGES.has(word)) && !name.contains("refund");
        let ends_as_debt = split(&name).count() <= 3 && split(&name).last().is_some_and(|word| DEBTS.has(word));
        let is_named = has_word && (ends_as_debt || is_agreed(positive.clone(), 0.03));
        let section = self.sections[..self.sections.partition_point(|section| section.0 <= row.number)].last();
        let is_subtracted = plan.rows[index].dispute().is_some_and(|(reason, _)| reason == Reason::Subtracted);
        if section.is_some_and(|section| section.1) || is_marked(self.table, row) {
            return Some(Sign::Listed);
        } else if is_named || is_subtracted || is_sorted_as_debt(self.table, row) {
            return Some(Sign::Declared);
        }
        let ends_as_charge = split(&name).last().is_some_and(|word| CHARGES.has(word));
        let is_plainly_named = (DEBTS.is_in(&name) || ends_as_charge) && part >= REAL_PART;
        if self.are_sums && has_word && (is_agreed(positive, NEARLY) || is_plainly_named) {
            return Some(Sign::Hinted);
        }
        // Whoever names the debts, or fills in the template, has answered for the rows that merely agree.
        let is_answered = !self.table.overrides.debts.is_unstated() || self.table.survey.is_template();
        // What is promised has one agreed value.
        let is_promised = plan.kept.is_some_and(|kept| !row.kind(kept).is_empty());
        if is_answered || is_promised || !self.are_sums || plan.has_awards() {
            return None;
        }
        let is_same = is_agreed(values.clone(), 0.0);
        // A mortgage is smaller than its house.
        let is_like_mortgage = is_agreed(values, NEARLY) && (LARGE_PART..self.largest_part).contains(&part);
        // Somebody has thought the row worth a remark, in words that we may not know.
        let least_part = if has_remark(self.table, row) { SMALL_PART } else { self.agreed_part };
        if is_like_mortgage || is_same && part >= least_part {
            return Some(Sign::Agreed);
        }
        (is_same && part >= SMALL_PART).then_some(Sign::Slight)
    }
}

/// Whether the row has words in a column that is left out, and in which most rows have none.
fn has_remark(table: &Planned, row: &Row) -> bool {
    table.survey.columns.iter().any(|column| {
        let is_left_out = table.plan.columns[&column.index].value == ColumnRole::Skipped;
        is_left_out && row.cell(column.index).is_word() && 2 * column.filled() <= table.survey.body.len()
    })
}

/// Whether a cell says "Debt", or says yes under a heading such as "Debt?".
fn is_marked(table: &Planned, row: &Row) -> bool {
    table.survey.columns.iter().filter(|column| column.texts() > 0).any(|column| {
        let cell = row.cell(column.index);
        let role = table.plan.columns[&column.index].value;
        let is_free = matches!(role, ColumnRole::Skipped | ColumnRole::Qualifier) && cell.is_word();
        is_free
            && (DEBTS.is(cell.text) || column.has_ticks && DEBTS.is_in(&column.heading) && !NO.has(&lowered(cell.text)))
    })
}

/// Whether a column that has a word for most rows has "Debt" for this one. Its heading is unknown, so this proves nothing.
fn is_sorted_as_debt(table: &Planned, row: &Row) -> bool {
    table.survey.columns.iter().any(|column| {
        let is_undecided = table.plan.columns[&column.index].value == ColumnRole::Undecided;
        is_undecided && 2 * column.texts() > table.survey.body.len() && DEBTS.is(row.text(column.index))
    })
}

pub(super) fn question(table: &Planned, sizes: &Sizes, candidates: &[Candidate], marks: &[Mark]) -> Option<Doubt> {
    let rows =
        |test: fn(Sign) -> bool| candidates.iter().filter(|one| test(one.sign)).map(|one| one.row).collect::<Vec<_>>();
    let all = rows(|_| true);
    let likely = rows(|sign| sign > Sign::Agreed);
    let entries: BTreeMap<usize, String> = all.iter().copied().zip(table.row_entries(&all)).collect();
    // A name that stands twice is no use without its row.
    let label = |row: &usize| match entries[row].strip_prefix('#').filter(|_| !table.name(*row).is_empty()) {
        Some(number) => format!("{} in row {number}", table.label(*row)),
        None => table.label(*row),
    };
    let names = |rows: &[usize]| listed(rows.iter().map(label), "and");
    let mut detail = match all.len() {
        0 => return None,
        1 => format!("Is {} owned or owed? It has no minus sign, so it counts as something worth having.", names(&all)),
        _ => {
            format!("Which of {} are owed? They have no minus sign, so they count as things worth having.", names(&all))
        }
    };
    if likely.is_empty() {
        detail += " Everyone gives the same sum, or nearly, as people do for a debt.";
    }
    let verb = |mark: &Mark| if mark.rows.len() == 1 { "is" } else { "are" };
    detail.extend(
        marks.iter().take(FEW).map(|mark| format!(" {} {} {}.", names(&mark.rows), verb(mark), mark.description)),
    );
    let is_declared = candidates.iter().any(|one| one.sign >= Sign::Declared) && table.overrides.debts.is_unstated();
    let mut doubt = Doubt::new("debts", "debts", if is_declared { Weight::Doubt } else { Weight::Assumption }, detail);

    let known = table.row_entries(&table.rows_with(|role| role == RowRole::Debt));
    // A likely debt that the answer leaves out would be asked about again, unless the list is closed.
    let value = |rows: &[usize]| {
        let omits_likely = likely.iter().any(|row| rows.binary_search(row).is_err());
        written_list(known.iter().chain(rows.iter().map(|row| &entries[row])).cloned().collect(), omits_likely)
    };
    let singles = all.chunks(1).filter(|_| all.len() <= FEW);
    let mut apart = None;
    for rows in [&likely[..], &all].into_iter().chain(singles).filter(|rows| !rows.is_empty()) {
        let label = match (all.len(), rows.len()) {
            (1, _) => "Owed: count it against whoever takes it on".into(),
            (_, 1) => format!("Only {} is owed", names(rows)),
            _ => format!("{} are owed", names(rows)),
        };
        // Saying what a debt goes with in the same answer spares a second round.
        let mut pairs = together::pairs(table, sizes, rows);
        // One likely debt is no security for another.
        pairs.retain(|[debt, item]| rows.binary_search(debt).is_ok() && likely.binary_search(item).is_err());
        if pairs.is_empty() || doubt.choices.contains(&value(rows)) {
            doubt = doubt.or(value(rows), label);
            continue;
        }
        let remedy = |label: String, pairs: String| Remedy {
            label,
            parameters: [("debts", value(rows)), ("together", pairs)].into(),
        };
        let paired = match pairs[..] {
            [[_, item]] if all.len() == 1 => format!("Owed, and it goes with {}", table.label(item)),
            _ => format!("{label}, and {}", together::sentence(table, &pairs)),
        };
        doubt.choices.push(value(rows));
        doubt.options.push(remedy(paired, together::value(table, &pairs, false)));
        if all.len() == 1 {
            apart = Some(remedy("Owed, and anyone may take it on".into(), together::value(table, &[], true)));
        }
    }
    doubt = doubt.assuming(value(&[]), if all.len() == 1 { "Owned: it is worth having" } else { "None is owed" });
    doubt.options.extend(apart);
    doubt.checklist = (all.len() > 1).then(|| Checklist {
        prompt: "Mark those that are owed",
        with: BTreeMap::new(),
        entries: entries
            .iter()
            .map(|(row, entry)| ChecklistEntry { label: label(row), value: joined([entry]) })
            .collect(),
        rest: joined(known.iter().map(String::as_str).chain([NO_OTHERS])),
    });
    Some(on_lines(table, all.iter().flat_map(|&row| table.lines(row)).collect(), doubt))
}
