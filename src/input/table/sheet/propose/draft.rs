//! The first plan of one tab, while it is being made.

use std::collections::BTreeMap;

use crate::input::Reader;
use crate::input::estate::FiguresFor;
use crate::input::parameters::DecimalMark;
use crate::input::table::grid::{Grid, MAX_COLUMNS};
use crate::input::table::sheet::plan::{ColumnPlan, PlannedPerson, Role, RowKind, RowPlan, TabPlan, Word};
use crate::input::table::sheet::remarks::{Remarks, Site};
use crate::language::{Language, Message};
use crate::problem::{Code, Fault, Faults, Problem};

#[derive(Default)]
pub(super) struct Draft {
    pub(super) tab: TabPlan,
    pub(super) people: Vec<PlannedPerson>,
    pub(super) words: Vec<Word>,
    pub(super) unsure: Remarks,
    pub(super) decimal: Option<DecimalMark>,
    pub(super) figures_for: Option<FiguresFor>,
    pub(super) are_rooms: bool,
    /// In lower case.
    pub(super) item_names: Vec<String>,
    /// Whether its names stand under a word for debts.
    pub(super) lists_debts: bool,
    /// Its last column of figures that are nobody's, if no column is anybody's.
    pub(super) lone_figures: Option<usize>,
    columns: BTreeMap<usize, ColumnPlan>,
    rows: BTreeMap<usize, RowPlan>,
}

/// A fault that is no limit only means that the tab is not of the form that was tried.
pub(super) fn attempt<T>(result: Result<T, Problem>, reader: &mut Reader) -> Result<Option<T>, Problem> {
    reader.faults = Faults::default();
    match result {
        Ok(value) => Ok(Some(value)),
        Err(problem) if matches!(problem.code, Code::InvalidRequest | Code::AmbiguousTable) => Ok(None),
        // Too many people are a misreading, which a plan can mend.
        Err(problem) if problem.errors.first().is_some_and(Fault::is_cell) => Ok(None),
        Err(problem) => Err(problem),
    }
}

impl Draft {
    pub(super) fn new(tab: usize, are_rooms: bool, language: Language) -> Self {
        Self {
            tab: TabPlan { tab, ..TabPlan::default() },
            unsure: Remarks::new(language),
            are_rooms,
            ..Self::default()
        }
    }

    /// Lists every row and column that has a cell, so that each has a setting to change.
    pub(super) fn finish(mut self, grid: &Grid) -> Self {
        let width = grid.rows().map(|row| row.width()).max().unwrap_or(0);
        let down: Vec<usize> = grid.rows().map(|row| row.number as usize).collect();
        let across: Vec<usize> = (1..=width).collect();
        let (rows, columns) = if self.tab.turned == Some(true) { (across, down) } else { (down, across) };
        for row in rows {
            self.rows.entry(row).or_insert_with(|| RowPlan::new(row, RowKind::Nothing));
        }
        for column in columns.into_iter().take(MAX_COLUMNS - self.columns.len()) {
            self.columns.entry(column).or_insert(ColumnPlan { column, role: Role::Nothing, person: None });
        }
        self.tab.rows = std::mem::take(&mut self.rows).into_values().collect();
        self.tab.columns = std::mem::take(&mut self.columns).into_values().collect();
        self
    }

    /// Columns here count from 1, as in a plan.
    pub(super) fn cast(&mut self, column: usize, role: Role, person: Option<&str>) {
        self.columns.insert(column, ColumnPlan { column, role, person: person.map(Into::into) });
    }

    pub(super) fn role(&self, column: usize) -> Option<Role> {
        self.columns.get(&column).map(|column| column.role)
    }

    /// From 0, as a survey counts.
    pub(super) fn having(&self, roles: &[Role]) -> Vec<usize> {
        self.columns.values().filter(|column| roles.contains(&column.role)).map(|column| column.column - 1).collect()
    }

    pub(super) fn row(&mut self, row: usize) -> &mut RowPlan {
        self.rows.entry(row).or_insert_with(|| RowPlan::new(row, RowKind::Nothing))
    }

    pub(super) fn add_people(&mut self, names: &[String]) {
        self.people.extend(names.iter().map(|name| PlannedPerson { name: name.clone(), share: None, with: None }));
    }

    pub(super) fn doubt_columns(&mut self, message: &Message, columns: impl IntoIterator<Item = usize>) {
        let sites: Vec<Site> = columns.into_iter().map(|column| self.site(None, Some(column))).collect();
        self.unsure.add(message, sites);
    }

    pub(super) fn doubt_rows(&mut self, message: &Message, rows: impl IntoIterator<Item = usize>) {
        let sites: Vec<Site> = rows.into_iter().map(|row| self.site(Some(row), None)).collect();
        self.unsure.add(message, sites);
    }

    fn site(&self, row: Option<usize>, column: Option<usize>) -> Site {
        let (row, column) = if self.tab.turned == Some(true) { (column, row) } else { (row, column) };
        Site { tab: self.tab.tab, row: row.map(|row| row as u32), column: column.map(|column| column as u32) }
    }
}
