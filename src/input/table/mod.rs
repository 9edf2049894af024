//! Tables, as spreadsheets save them and people paste them.
//!
//! A silent misread is the worst outcome. What is safe to skip is skipped with a note; what
//! could be read in two ways is refused, with the parameter that settles it.

mod columns;
mod format;
mod grid;
mod header;
mod number;
mod totals;
mod words;

use columns::Layout;
use format::Format;
use grid::{Grid, Row};

use super::dinner::DinnerRequest;
use super::morsels::{Cells, Morsels, Origin};
use super::names::{NAME_BYTES, Name, Names, add_name, check_name};
use super::reader::NUMBER_BYTES;
use super::{Options, Reader, Source};
use crate::number::column::Column;
use crate::problem::wording::{counted, quoted};
use crate::problem::{Place, Problem};

pub(super) fn read(source: &Source, options: &Options, reader: &mut Reader) -> Result<DinnerRequest, Problem> {
    let faults = &mut reader.faults;
    let (mark, last_row) = (options.word("decimal", faults), options.word("last_row", faults));
    let (default, players) = (options.number("default_utility", faults), options.list("players"));
    faults.finish()?;

    let mut notes = Vec::new();
    let (text, guessed_encoding) = source.table_text(reader)?;
    if let Some(encoding) = guessed_encoding {
        notes.push(format!("The text is not UTF-8, and was read as {encoding}. Check any accents in the names."));
    }
    let grid = Grid::new(&text, reader)?;
    drop(text);
    let rows: Vec<Row> = grid.rows().collect();
    let top = header::find(&rows, players.as_deref())?;
    let (header, body) = (rows[top], &rows[top + 1..]);
    if top > 0 {
        notes.push(format!("Skipped {} above the header in row {}.", counted(top, "row"), header.number));
    }
    let layout = Layout::new(header, body, players.as_deref(), &mut notes, reader)?;
    let format = Format::new(body, &layout.players, mark, &mut notes, reader)?;
    let body = totals::without_footer(body, &layout, &mut notes);
    let body = totals::without_totals(body, &layout, &format, last_row, &mut notes)?;

    let mut columns = vec![Column::with_capacity(body.len()); layout.players.len()];
    let mut names = layout.names.map(|_| Box::new(Names::with_capacity(body.len())));
    let mut blanks = 0;
    for row in body {
        reader.count_morsels(1, &Place::Root)?;
        reader.work.reserve(NAME_BYTES + layout.players.len() * NUMBER_BYTES + 2 * row.bytes())?;
        if let Some((names, column)) = names.as_mut().zip(layout.names) {
            if row.cell(column).is_empty() {
                reader.faults.invalid(&row.place(column), || {
                    "The name is blank. Name the morsel, or remove the row if it is none.".into()
                });
            } else if check_name(row.cell(column), &row.place(column), &mut reader.faults) {
                add_name(names, row.cell(column).into(), &row.place(column), &mut reader.faults);
            }
        }
        for (player, (&column, utilities)) in layout.players.iter().zip(&mut columns).enumerate() {
            let utility = if row.cell(column).is_empty() {
                blanks += 1;
                default.clone().or_else(|| {
                    reader.faults.invalid(&row.place(column), || {
                        let morsel = layout.names.map_or_else(|| "this row".into(), |names| quoted(row.cell(names)));
                        let remove = if row.lacks(&layout.players) {
                            " If the row is a heading or a remark, remove it."
                        } else {
                            ""
                        };
                        format!(
                            "{} has no utility for {morsel}. Fill in the cell, or set `default_utility`.{remove}",
                            quoted(header.cell(column))
                        )
                    });
                    None
                })
            } else {
                format.utility(row, player, column, &mut reader.faults)
            };
            utilities.push(utility.unwrap_or_default());
        }
    }
    if let Some(default) = default.filter(|_| blanks > 0) {
        notes.push(format!("Read {} as {default}.", counted(blanks, "blank cell")));
    }

    let name = |&column: &usize| {
        check_name(header.cell(column), &header.place(column), &mut reader.faults);
        Name(header.cell(column).into())
    };
    let players = layout.players.iter().map(name).collect();
    reader.faults.finish()?;
    let cells = Cells {
        rows: body.iter().map(|row| row.number).collect(),
        columns: layout.players.iter().map(|column| column + 1).collect(),
    };
    let morsels = Morsels { columns, names, lengths: Vec::new(), origin: Origin::Table(Box::new(cells)) };
    Ok(DinnerRequest { morsels: Some(morsels), players: Some(players), notes: Some(notes), ..DinnerRequest::default() })
}
