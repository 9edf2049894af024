//! Excel's workbooks up to 2003, which calamine reads whole.

use std::io::{Cursor, Read};

use calamine::{Reader as _, SheetVisible, Xls, XlsError, XlsOptions};

use super::sheets::{Sheet, Wanted, damaged, text};
use crate::input::Reader;
use crate::input::table::grid::Grid;
use crate::problem::{Code, Problem};

/// From the first cell used to the last, in all the sheets. calamine holds each, empty or not.
const MAX_CELLS: usize = 1_000_000;

// The types of record, from Microsoft's [MS-XLS].
const END: u16 = 0x0A;
const CONTINUE: u16 = 0x3C;
const SHEET: u16 = 0x85;
const STRINGS: u16 = 0xFC;
const STRING_CELL: u16 = 0xFD;

pub(super) fn read(bytes: &[u8], wanted: Wanted, reader: &mut Reader) -> Result<Vec<Sheet>, Problem> {
    measure(bytes, reader)?;
    let mut options = XlsOptions::default();
    options.max_cells = MAX_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => Problem::new(
            Code::LimitExceeded,
            format!("An xls workbook may span {MAX_CELLS} cells. Delete stray cells, or save it as xlsx or CSV."),
        ),
        error => damaged(error),
    })?;
    let mut sheets = Vec::new();
    for about in workbook.sheets_metadata().to_vec() {
        let mut grid = Ok(Grid::default());
        if wanted.is(&about.name, about.visible != SheetVisible::Visible) {
            let range = workbook.worksheet_range(&about.name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            grid = range.used_cells().try_fold(Grid::default(), |mut grid, (row, column, value)| {
                let (text, kind) = text(value.clone(), false);
                grid.put((top + row as u32 + 1, left + column as u32 + 1), &text, kind, reader).map(|()| grid)
            });
        }
        sheets.push(Sheet::new(about.name, grid)?);
    }
    Ok(sheets)
}

/// Each record's type and data, up to the end of a sheet or of the workbook's own part.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> + Clone {
    std::iter::from_fn(move || {
        let (&[a, b, c, d], rest) = stream.split_first_chunk()?;
        let data;
        (data, stream) = rest.split_at_checked(u16::from_le_bytes([c, d]).into())?;
        Some((u16::from_le_bytes([a, b]), data)).filter(|record| record.0 != END)
    })
}

fn whole(bytes: &[u8]) -> usize {
    bytes.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte))
}

/// Pays for what calamine will hold: it copies a shared text into each cell that refers to it.
fn measure(bytes: &[u8], reader: &mut Reader) -> Result<(), Problem> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    let mut stream = Vec::new();
    let found =
        file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).map_err(|_| damaged("it has no sheets"))?;
    found.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    reader.work.reserve(8 * bytes.len())?;

    let strings = records(&stream).skip_while(|record| record.0 != STRINGS).enumerate();
    let strings = strings.take_while(|(index, record)| *index == 0 || record.0 == CONTINUE).map(|(_, record)| record.1);
    let (lengths, mut total) = (string_lengths(strings), 0);
    for (_, sheet) in records(&stream).filter(|record| record.0 == SHEET) {
        for (kind, data) in records(stream.get(whole(sheet.get(..4).unwrap_or_default())..).unwrap_or_default()) {
            let shared = data.get(6..10).filter(|_| kind == STRING_CELL).and_then(|index| lengths.get(whole(index)));
            let size = 4 + data.len() + shared.unwrap_or(&0);
            total += size;
            if total > reader.limits.body_bytes {
                return Err(reader.limits.body_too_large());
            }
            reader.work.spend(8 * size)?;
            reader.work.reserve(6 * size)?;
        }
    }
    Ok(())
}

/// The characters of each shared text. Where one runs over into the next record, that says anew
/// whether its characters have one byte or two.
fn string_lengths<'a>(mut records: impl Iterator<Item = &'a [u8]>) -> Vec<usize> {
    let mut data = records.next().and_then(|first| first.get(8..)).unwrap_or_default();
    let next = || {
        if data.is_empty() {
            data = records.next()?;
        }
        let (length, flags) = (whole(data.split_off(..2)?), *data.split_off_first()?);
        let runs = if flags & 8 == 0 { 0 } else { 4 * whole(data.split_off(..2)?) };
        let mut extra = runs + if flags & 4 == 0 { 0 } else { whole(data.split_off(..4)?) };
        let (mut left, mut shift) = (length, flags & 1);
        while left > data.len() >> shift {
            left -= data.len() >> shift;
            data = records.next()?;
            shift = data.split_off_first()? & 1;
        }
        data = &data[left << shift..];
        while extra > data.len() {
            extra -= data.len();
            data = records.next()?;
        }
        data = &data[extra..];
        Some(length)
    };
    std::iter::from_fn(next).collect()
}
