//! Merged cells. A file may keep old values under a merge, which nobody sees.

use std::ops::Range;

use crate::input::Reader;
use crate::input::table::cell::Kind;
use crate::input::table::grid::{Cell, Grid, MAX_COLUMNS};
use crate::problem::Problem;

/// Rows and columns count from 1.
pub(super) struct Merge {
    pub(super) rows: Range<u32>,
    pub(super) columns: Range<u32>,
}

/// The grid as it is seen. A text merged downwards holds for each row, and a number merged across for each
/// person. A number merged downwards is for several rows together, and so is marked as no row's own.
pub(super) fn apply(mut grid: Grid, mut merges: Vec<Merge>, reader: &mut Reader) -> Result<Grid, Problem> {
    if merges.is_empty() {
        return Ok(grid);
    }
    merges.sort_by_key(|merge| merge.rows.start);
    let mut seen = Grid::default();
    seen.concealed = std::mem::take(&mut grid.concealed);
    let mut merges = merges.iter().peekable();
    // By column from 0, the latest merge that reaches it, and its first cell.
    let mut covers: Vec<Option<(&Merge, Cell)>> = Vec::new();
    for row in grid.rows() {
        while let Some(merge) = merges.next_if(|merge| merge.rows.start <= row.number) {
            let columns = merge.columns.start as usize - 1..(merge.columns.end as usize - 1).min(MAX_COLUMNS);
            // Its first row may have no cells at all.
            let first = row.cell(if merge.rows.start == row.number { columns.start } else { MAX_COLUMNS });
            reader.work.spend(columns.len())?;
            covers.resize(covers.len().max(columns.end), None);
            covers.iter_mut().take(columns.end).skip(columns.start).for_each(|cover| *cover = Some((merge, first)));
        }
        reader.work.spend(covers.len())?;
        for column in 0..row.width().max(covers.len()) {
            let cover = covers.get(column).copied().flatten().filter(|(merge, _)| merge.rows.contains(&row.number));
            let cell = match cover {
                None => row.cell(column),
                Some((merge, first)) if first.kind.is_number() && merge.rows.start < row.number => {
                    Cell { kind: Kind::Merged, ..first }
                }
                Some((merge, first)) if first.kind.is_number() || merge.columns.start as usize == column + 1 => first,
                Some(_) => continue,
            };
            seen.put((row.number, column as u32 + 1), cell.text, Some(cell.kind), reader)?;
        }
    }
    Ok(seen)
}
