//! The plan: how a table is to be read, as plain data, and what is in doubt.

use serde::Serialize;
use utoipa::ToSchema;

use crate::input::json::keywords;
use crate::input::parameters::{Layout, Scale};
use crate::problem::wording::clipped;
use crate::problem::{Code, Doubt, Place, Problem};

/// Notes of one kind that are told one by one.
pub(super) const MAX_NOTES: usize = 10;

keywords! {
    /// What a column holds. `player`: one player's numbers, or her list. `names`: the morsels'
    /// names. `players`: the players' names, and `morsel`: one morsel's numbers, in the layout
    /// `rows`. `values`: the numbers of the layout `long`. `owed`: what is owed on each morsel.
    Role, "role": Player = "player", Names = "names", Players = "players", Morsel = "morsel", Values = "values",
    Copies = "copies", Appraisals = "appraisals", Kept = "kept", Owed = "owed", Skipped = "skipped",
}

/// How a table was understood. Rows and columns count from 1, as a spreadsheet shows them.
#[derive(Serialize, ToSchema)]
pub(crate) struct Reading {
    pub(crate) layout: Layout,
    pub(crate) scale: Scale,
    /// The row of the headings; of two such rows, the lower.
    pub(super) header_row: u32,
    /// Rows that have cells, but were left out.
    pub(super) skipped_rows: Vec<u32>,
    /// Each column that has a heading or a cell.
    pub(super) columns: Vec<ColumnReading>,
    /// Readings that were assumed, that would change who gets what, and that the table does not prove.
    pub(crate) doubts: Vec<Doubt>,
    /// The sheet of a workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) sheet: Option<String>,
    /// The sign or code of the currency, if the numbers have just one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) currency: Option<&'static str>,
}

/// One column of a table.
#[derive(Serialize, ToSchema)]
pub(super) struct ColumnReading {
    pub(super) column: usize,
    pub(super) heading: String,
    pub(super) role: Role,
}

pub(crate) struct Plan {
    pub(crate) reading: Reading,
    pub(crate) notes: Vec<String>,
    /// Of each player's numbers, and then of the market values: a currency, `%`, or nothing.
    pub(crate) units: Vec<&'static str>,
    /// Whether the column of who keeps what was named, and not just found.
    pub(crate) is_kept_given: bool,
    /// For a doubt that has no answer likely enough to go on with.
    refusal: Option<Problem>,
}

impl Plan {
    pub(super) fn new() -> Self {
        let reading = Reading {
            layout: Layout::Columns,
            scale: Scale::Values,
            header_row: 1,
            skipped_rows: Vec::new(),
            columns: Vec::new(),
            doubts: Vec::new(),
            sheet: None,
            currency: None,
        };
        Self { reading, notes: Vec::new(), units: Vec::new(), is_kept_given: false, refusal: None }
    }

    pub(super) fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Only the first doubt of each parameter is kept, since one answer ends them all.
    pub(super) fn ask(&mut self, doubt: Doubt) {
        if self.reading.doubts.iter().all(|earlier| earlier.parameter != doubt.parameter) {
            self.reading.doubts.push(doubt);
        }
    }

    /// Asks, and has the table refused once all its doubts are known.
    pub(super) fn block(&mut self, doubt: Doubt, at: &Place) {
        self.refuse(ambiguous(at, doubt.question()));
        self.ask(doubt);
    }

    pub(super) fn refuse(&mut self, problem: Problem) {
        self.refusal.get_or_insert(problem);
    }

    /// `shown` is the one that a workbook's formats show, if any.
    pub(super) fn set_currency(&mut self, typed: &[&'static str], shown: &'static str) {
        self.reading.currency = match *typed {
            [] => Some(shown).filter(|shown| !shown.is_empty()),
            [only] => Some(only),
            _ => None,
        };
    }

    /// `column` counts from 0.
    pub(super) fn assign(&mut self, column: usize, role: Role) {
        if let Some(found) = self.reading.columns.iter_mut().find(|found| found.column == column + 1) {
            found.role = role;
        }
    }

    /// Records that these lines hold no morsels: columns in the layout `rows`, else rows.
    pub(super) fn skip(&mut self, lines: impl Iterator<Item = u32>) {
        if self.reading.layout == Layout::Rows {
            lines.for_each(|column| self.assign(column as usize - 1, Role::Skipped));
        } else {
            self.reading.skipped_rows.extend(lines);
        }
    }

    /// A result, unless a doubt blocks it. A problem lists the doubts, one of which may be its cause.
    pub(super) fn conclude<T>(&mut self, result: Result<T, Problem>) -> Result<T, Problem> {
        let is_limit = result.as_ref().is_err_and(|problem| problem.code == Code::LimitExceeded);
        let refusal = self.refusal.take().filter(|_| !is_limit);
        refusal.map_or(result, Err).map_err(|problem| problem.with_doubts(&self.reading.doubts))
    }
}

pub(super) fn ambiguous(at: &Place, detail: impl Into<String>) -> Problem {
    Problem::at(Code::AmbiguousTable, at, detail)
}

/// `column 3 ("Notes")`, of a column that counts from 0.
pub(super) fn column_label(column: usize, heading: &str) -> String {
    if heading.is_empty() {
        format!("column {}", column + 1)
    } else {
        format!("column {} (\"{}\")", column + 1, clipped(heading))
    }
}
