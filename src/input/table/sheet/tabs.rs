//! A file's tabs, and a tab as its plan has it: corrected, and perhaps turned.

use std::collections::BTreeMap;

use serde::Serialize;
use utoipa::ToSchema;

use super::plan::TabPlan;
use crate::input::table::cell::Kind;
use crate::input::table::grid::{Cell, Grid, Row, trim};
use crate::input::table::{delimited, workbook};
use crate::input::{Reader, Source};
use crate::problem::{Place, Problem};

/// A table of text is one tab with no name.
pub(crate) struct Tab {
    pub(super) name: String,
    pub(super) grid: Grid,
}

/// The cells of a tab, as its owner sees them.
#[derive(Serialize, ToSchema)]
#[schema(as = Tab)]
pub(crate) struct ShownTab<'a> {
    /// Empty unless the file is a workbook.
    name: &'a str,
    /// Those that are not empty. A hidden tab has none.
    rows: Vec<ShownRow<'a>>,
}

/// A row's cells, from its first column to its last that is not empty.
#[derive(Serialize, ToSchema)]
struct ShownRow<'a> {
    row: u32,
    cells: Vec<&'a str>,
}

impl Tab {
    pub(crate) fn shown(&self) -> ShownTab<'_> {
        let rows = self.grid.rows().map(|row| ShownRow { row: row.number, cells: row.texts().collect() });
        ShownTab { name: &self.name, rows: rows.collect() }
    }
}

pub(super) fn read(source: &Source, reader: &mut Reader) -> Result<Vec<Tab>, Problem> {
    let tabs = if Source::is_workbook(source.bytes) {
        workbook::read_all(source.bytes, reader)?.into_iter().map(|(name, grid)| Tab { name, grid }).collect()
    } else {
        vec![Tab { name: String::new(), grid: delimited::read(&source.table_text(reader)?.0, reader)? }]
    };
    let rows = || tabs.iter().flat_map(|tab| tab.grid.rows());
    if rows().next().is_none() {
        return Err(Problem::invalid(&Place::Root, "The sheet has no cells. Give a row to each item."));
    }
    // For a cell as it is shown, and as it is marked used or listed as unused.
    reader.work.reserve(rows().map(|row| 100 + row.texts().map(|text| 120 + text.len()).sum::<usize>()).sum())?;
    Ok(tabs)
}

pub(super) struct View<'a> {
    pub(super) plan: &'a TabPlan,
    rows: Vec<Row<'a>>,
    corrections: BTreeMap<(u32, u32), &'a str>,
}

impl<'a> View<'a> {
    pub(super) fn new(tabs: &'a [Tab], plan: &'a TabPlan) -> Self {
        let cells = plan.cells.iter().flatten();
        Self {
            plan,
            rows: tabs[plan.tab - 1].grid.rows().collect(),
            corrections: cells.map(|cell| ((cell.row as u32, cell.column as u32), trim(&cell.text))).collect(),
        }
    }

    /// From a row and a column of the plan to those of the tab, or back.
    pub(super) fn turn<T>(&self, (row, column): (T, T)) -> (T, T) {
        if self.plan.turned == Some(true) { (column, row) } else { (row, column) }
    }

    /// By the plan's row and column.
    pub(super) fn cell(&self, row: usize, column: usize) -> Cell<'a> {
        self.at(self.turn((row as u32, column as u32)))
    }

    fn at(&self, source: (u32, u32)) -> Cell<'a> {
        if let Some(text) = self.corrections.get(&source) {
            return Cell { text, kind: Kind::of(text), source };
        }
        match self.rows.binary_search_by_key(&source.0, |row| row.number) {
            Ok(index) => self.rows[index].cell(source.1 as usize - 1),
            Err(_) => Cell { text: "", kind: Kind::Blank, source },
        }
    }

    /// The cells that say something: the tab's own, and then the corrected ones.
    pub(super) fn filled(&self) -> impl Iterator<Item = Cell<'a>> {
        let own = self.rows.iter().flat_map(|row| (0..row.width()).map(|column| row.cell(column)));
        let corrected = self.corrections.keys().map(|&source| self.at(source));
        own.filter(|cell| !self.corrections.contains_key(&cell.source))
            .chain(corrected)
            .filter(|cell| !cell.kind.is_empty())
    }
}
