//! Excel's workbooks since 2007, a cell at a time.

use std::collections::HashSet;
use std::io::Cursor;

use calamine::{DataRef, Reader as _, SheetType, SheetVisible, Xlsx};

use super::sheets::{Sheet, Wanted, damaged, text};
use crate::input::Reader;
use crate::input::table::cell::Kind;
use crate::input::table::grid::Grid;
use crate::problem::{Code, Problem};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Sheets can share one part of the file, so their cells are counted together.
struct Cells(usize);

impl Cells {
    fn count(&mut self, reader: &mut Reader) -> Result<(), Problem> {
        self.0 = self.0.checked_sub(1).ok_or_else(|| reader.limits.body_too_large())?;
        Ok(reader.work.spend(40)?)
    }
}

const MAX_SHEETS: usize = 64;

pub(super) fn read(bytes: &[u8], wanted: Wanted, reader: &mut Reader) -> Result<Vec<Sheet>, Problem> {
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut cells, mut opened) = (Vec::new(), Cells(reader.limits.body_bytes / 4), 0);
    for about in workbook.sheets_metadata().to_vec() {
        let is_wanted =
            about.typ == SheetType::WorkSheet && wanted.is(&about.name, about.visible != SheetVisible::Visible);
        opened += usize::from(is_wanted);
        if opened > MAX_SHEETS {
            let detail = format!("The workbook has more than {MAX_SHEETS} sheets. Name one with `sheet`.");
            return Err(Problem::new(Code::LimitExceeded, detail));
        }
        let grid = if is_wanted { grid(&mut workbook, &about.name, &mut cells, reader) } else { Ok(Grid::default()) };
        sheets.push(Sheet::new(about.name, grid)?);
    }
    Ok(sheets)
}

fn grid(workbook: &mut Workbook, name: &str, budget: &mut Cells, reader: &mut Reader) -> Result<Grid, Problem> {
    // calamine gives a cell with its formula or with its style, so there is a pass for each.
    let mut unsaved = HashSet::new();
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        budget.count(reader)?;
        if cell.formula.is_some() && cell.value == DataRef::Empty {
            reader.work.reserve(32)?;
            unsaved.insert(cell.pos);
        }
    }
    drop(cells);

    let (mut grid, mut cells) = (Grid::default(), workbook.worksheet_cells_reader(name).map_err(damaged)?);
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        budget.count(reader)?;
        let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
        let code = format.map(|format| format.format_code.as_str()).filter(|code| code.len() < 256).unwrap_or_default();
        // What stands in quotes or after a backslash is only shown.
        let is_percent = code.split('"').step_by(2).any(|part| part.contains('%') && !part.contains("\\%"));
        let (row, column) = cell.get_position();
        let (text, kind) = if unsaved.contains(&(row, column)) {
            ("=…".into(), Some(Kind::Formula))
        } else {
            text(cell.get_value().clone().into(), is_percent)
        };
        if kind == Some(Kind::Stored) && grid.currency.is_empty() {
            // `[$€-407]` is a euro, and `[$-409]` only a language.
            let shown = |sign: &&str| code.replace("[$", "").contains(sign);
            grid.currency = ["€", "£", "¥", "₹", "$"].into_iter().find(shown).unwrap_or_default();
        }
        grid.put((row.saturating_add(1), column.saturating_add(1)), &text, kind, reader)?;
    }
    Ok(grid)
}
