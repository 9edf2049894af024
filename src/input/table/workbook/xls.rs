//! Excel's workbooks up to 2003, which calamine reads whole.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use calamine::{Reader as _, SheetVisible, Xls, XlsError, XlsOptions};

use super::merges::Merge;
use super::sheets::{Draft, Sheet, Wanted, damaged};
use super::shown::{self, Style};
use crate::input::Reader;
use crate::input::table::grid::Grid;
use crate::problem::{Code, Problem};

/// From the first cell used to the last, in all the sheets. calamine holds each, empty or not.
const MAX_CELLS: usize = 1_000_000;

// The types of record, from Microsoft's [MS-XLS].
const BEGIN: u16 = 0x809;
const END: u16 = 0x0A;
const CONTINUE: u16 = 0x3C;
const SHEET: u16 = 0x85;
const STRINGS: u16 = 0xFC;
const FONT: u16 = 0x31;
const FORMAT: u16 = 0x41E;
const STYLE: u16 = 0xE0;
const UNCALCULATED: u16 = 0x5E;
const ROW: u16 = 0x208;
const COLUMNS: u16 = 0x7D;
const MERGES: u16 = 0xE5;
const STRING_CELL: u16 = 0xFD;
const FORMULA_CELL: u16 = 0x06;
const NUMBER_CELLS: u16 = 0xBD;
/// Number, RK and Label, which like the first two above begin with a row, a column and a style.
const OTHER_CELLS: [u16; 3] = [0x203, 0x27E, 0x204];

pub(super) fn read(bytes: &[u8], wanted: Wanted, reader: &mut Reader) -> Result<Vec<Sheet>, Problem> {
    let stream = stream(bytes, reader)?;
    measure(&stream, reader)?;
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
    let styles = styles(&stream);
    for (about, part) in workbook.sheets_metadata().to_vec().into_iter().zip(parts(&stream)) {
        let mut grid = Ok(Grid::default());
        if wanted.is(&about.name, about.visible != SheetVisible::Visible) {
            grid = self::grid(&workbook.worksheet_range(&about.name).map_err(damaged)?, part, &styles, reader);
        }
        sheets.push(Sheet::new(about.name, grid)?);
    }
    Ok(sheets)
}

/// calamine gives the values. Their styles, and what is hidden or merged, are read from the sheet's records.
fn grid(
    values: &calamine::Range<calamine::Data>,
    part: &[u8],
    styles: &[Style],
    reader: &mut Reader,
) -> Result<Grid, Problem> {
    let mut draft = Draft::default();
    let mut is_uncalculated = false;
    // By row and column from 0: the style, and whether it is a formula that was never worked out.
    let mut cells = HashMap::new();
    for (kind, data) in records(part) {
        let at = |index: usize| word(data, index);
        let span = |first: usize, last: usize| at(first) + 1..at(last) + 2;
        match kind {
            UNCALCULATED => is_uncalculated = true,
            ROW if at(6) & 0x20 != 0 => draft.hidden_rows.push(span(0, 0)),
            COLUMNS if at(4) & 1 != 0 || at(2) == 0 => draft.hidden_columns.push(span(0, 1)),
            MERGES => {
                let merge = |first: usize| Merge { rows: span(first, first + 1), columns: span(first + 2, first + 3) };
                draft.merges.extend((0..data.len() / 8).map(|index| merge(1 + 4 * index)));
            }
            NUMBER_CELLS => cells.extend(
                (0..data.len().saturating_sub(6) / 6)
                    .map(|index| ((at(0), at(1) + index as u32), (at(2 + 3 * index), false))),
            ),
            FORMULA_CELL => {
                // Programs that do not calculate write 0, and set both of the flags that ask for it to be done.
                let is_placeholder = (3..7).all(|index| at(index) == 0) && (is_uncalculated || at(7) & 3 == 3);
                cells.insert((at(0), at(1)), (at(2), is_placeholder));
            }
            _ if kind == STRING_CELL || OTHER_CELLS.contains(&kind) => _ = cells.insert((at(0), at(1)), (at(2), false)),
            _ => {}
        }
    }
    let (top, left) = values.start().unwrap_or_default();
    for (row, column, value) in values.used_cells() {
        let row = top + row as u32;
        let column = left + column as u32;
        let (style, is_placeholder) = cells.get(&(row, column)).copied().unwrap_or_default();
        let style = styles.get(style as usize).copied().unwrap_or_default();
        let shown = if is_placeholder { shown::unsaved_formula() } else { shown::value(value, style.unit) };
        draft.put((row + 1, column + 1), &shown, style.is_struck, reader)?;
    }
    draft.finish(reader)
}

fn styles(stream: &[u8]) -> Vec<Style> {
    let of = |wanted: u16| records(stream).filter(move |(kind, _)| *kind == wanted).map(|(_, data)| data);
    let struck: Vec<bool> = of(FONT).map(|font| word(font, 1) & 8 != 0).collect();
    let format = |data: &[u8]| {
        let (&flags, text) = data.get(4..)?.split_first()?;
        let code: String = text
            .chunks(if flags & 1 == 0 { 1 } else { 2 })
            .filter_map(|unit| char::from_u32(whole(unit) as u32))
            .collect();
        Some((word(data, 0), shown::unit_of_format(&code)))
    };
    // The formats 9 and 10 are built in.
    let units: HashMap<u32, &str> = [(9, "%"), (10, "%")].into_iter().chain(of(FORMAT).filter_map(format)).collect();
    let style = |data: &[u8]| {
        // No font has the number 4.
        let font = word(data, 0) as usize;
        let is_struck = struck.get(if font > 4 { font - 1 } else { font }) == Some(&true);
        Style { unit: units.get(&word(data, 1)).copied().unwrap_or_default(), is_struck }
    };
    of(STYLE).map(style).collect()
}

/// Each record's type and data, up to the end of a sheet or of the workbook's own part. A sheet may have charts within it.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> + Clone {
    let mut depth = 0_usize;
    std::iter::from_fn(move || {
        let (&[a, b, c, d], rest) = stream.split_first_chunk()?;
        let (kind, data);
        (kind, (data, stream)) =
            (u16::from_le_bytes([a, b]), rest.split_at_checked(u16::from_le_bytes([c, d]).into())?);
        match kind {
            BEGIN => depth += 1,
            END => depth = depth.checked_sub(1).filter(|&depth| depth > 0)?,
            _ => {}
        }
        Some((if depth > 1 { 0 } else { kind }, data))
    })
}

/// The stream from each sheet's first record on.
fn parts(stream: &[u8]) -> impl Iterator<Item = &[u8]> {
    let starts =
        records(stream).filter(|record| record.0 == SHEET).map(|(_, sheet)| whole(sheet.get(..4).unwrap_or_default()));
    starts.map(|start| stream.get(start..).unwrap_or_default())
}

/// A record's number of 16 bits at this index, or 0 past its end.
fn word(data: &[u8], index: usize) -> u32 {
    whole(data.get(2 * index..2 * index + 2).unwrap_or_default()) as u32
}

fn whole(bytes: &[u8]) -> usize {
    bytes.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte))
}

fn stream(bytes: &[u8], reader: &mut Reader) -> Result<Vec<u8>, Problem> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    let mut stream = Vec::new();
    let found =
        file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).map_err(|_| damaged("it has no sheets"))?;
    found.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    reader.work.reserve(8 * bytes.len())?;
    Ok(stream)
}

/// Pays for what calamine will hold: it copies a shared text into each cell that refers to it.
fn measure(stream: &[u8], reader: &mut Reader) -> Result<(), Problem> {
    let strings = records(stream).skip_while(|record| record.0 != STRINGS).enumerate();
    let strings = strings.take_while(|(index, record)| *index == 0 || record.0 == CONTINUE).map(|(_, record)| record.1);
    let lengths = string_lengths(strings);
    let mut total = 0;
    for part in parts(stream) {
        for (kind, data) in records(part) {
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
        let length = whole(data.split_off(..2)?);
        let flags = *data.split_off_first()?;
        let runs = if flags & 8 == 0 { 0 } else { 4 * whole(data.split_off(..2)?) };
        let mut extra = runs + if flags & 4 == 0 { 0 } else { whole(data.split_off(..4)?) };
        let mut left = length;
        let mut shift = flags & 1;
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
