//! From text to rows of trimmed cells.

use super::number::is_number;
use crate::input::Reader;
use crate::problem::wording::quoted;
use crate::problem::{Code, Place, Problem};

const MAX_COLUMNS: usize = 256;
/// Rows allowed besides the morsels: titles, the header, totals.
const SPARE_ROWS: usize = 1000;
/// In order of trust: a comma is the likeliest to stand inside a cell.
const SEPARATORS: [u8; 3] = [b'\t', b';', b','];

/// The rows that are not empty, less the empty cells at their ends.
pub(super) struct Grid {
    text: String,
    /// Where each cell begins in `text`, and where the last ends.
    bounds: Vec<u32>,
    /// Each row's number, and its first entry of `bounds`.
    rows: Vec<(u32, u32)>,
}

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    /// As a spreadsheet shows it, from 1.
    pub(super) number: u32,
    text: &'a str,
    bounds: &'a [u32],
}

impl<'a> Row<'a> {
    /// Empty past the row's end.
    pub(super) fn cell(&self, column: usize) -> &'a str {
        self.bounds.get(column..column + 2).map_or("", |ends| &self.text[ends[0] as usize..ends[1] as usize])
    }

    pub(super) fn width(&self) -> usize {
        self.bounds.len() - 1
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &'a str> {
        (0..self.width()).map(|column| self.cell(column))
    }

    pub(super) fn bytes(&self) -> usize {
        (self.bounds[self.width()] - self.bounds[0]) as usize
    }

    /// Whether these columns are all blank.
    pub(super) fn lacks(&self, columns: &[usize]) -> bool {
        columns.iter().all(|&column| self.cell(column).is_empty())
    }

    pub(super) fn place(&self, column: usize) -> Place<'static> {
        Place::Cell { row: self.number as usize, column: column + 1 }
    }
}

impl Grid {
    pub(super) fn new(text: &str, reader: &mut Reader) -> Result<Self, Problem> {
        // Excel's own hint, which it does not show as a row.
        let (separator, text) = match text.as_bytes() {
            [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, b'\r' | b'\n', ..] => {
                (*separator, text[5..].strip_prefix("\r\n").unwrap_or(&text[6..]))
            }
            _ => (sniff(&text[..text.floor_char_boundary(1 << 16)]), text),
        };
        // The tidied text and the cells, and then the reader's buffers for the longest row.
        reader.work.reserve(3 * text.len())?;
        let (tidied, longest) = tidy(text, separator);
        if longest > 1 << 20 {
            let detail = "A row may have at most 1 MiB. Put each morsel on a line of its own, and close every quote.";
            return Err(Problem::new(Code::LimitExceeded, detail));
        }
        reader.work.reserve(24 * longest)?;
        let mut records = csv_reader(&tidied, separator);
        let mut record = csv::StringRecord::new();
        let mut grid = Self { text: String::with_capacity(text.len()), bounds: vec![0], rows: Vec::new() };
        let mut number = 0;
        let unreadable =
            |_| Problem::new(Code::MalformedBody, "The table cannot be split into cells. Save it again as CSV.");
        while records.read_record(&mut record).map_err(unreadable)? {
            number += 1;
            reader.work.spend(record.len() + record.as_slice().len())?;
            let cells = || record.iter().map(trim);
            let width = record.len() - cells().rev().take_while(|cell| cell.is_empty()).count();
            let place = |column: usize| Place::Cell { row: number as usize, column };
            if width > MAX_COLUMNS {
                let detail = format!(
                    "A table may have at most {MAX_COLUMNS} columns. Give a row to each morsel, and a column to each player."
                );
                return Err(Problem::at(Code::LimitExceeded, &place(width), detail));
            }
            if width == 0 {
                continue;
            }
            if grid.rows.len() > reader.limits.morsels + SPARE_ROWS {
                return Err(reader.too_many("morsels", &Place::Root));
            }
            reader.work.reserve(8 * width + 16 + size_of::<Row>())?;
            grid.rows.push((number, grid.bounds.len() as u32 - 1));
            for (column, cell) in cells().take(width).enumerate() {
                if let Some(line) = swallowed_row(cell, separator) {
                    let detail = format!(
                        "A quote opens here and takes in the row {}. Close the quote, or remove it.",
                        quoted(line)
                    );
                    return Err(Problem::invalid(&place(column + 1), detail));
                }
                grid.text.push_str(cell);
                grid.bounds.push(grid.text.len() as u32);
            }
        }
        Ok(grid)
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.rows.iter().enumerate().map(|(index, &(number, start))| {
            let end = self.rows.get(index + 1).map_or(self.bounds.len() - 1, |next| next.1 as usize);
            Row { number, text: &self.text, bounds: &self.bounds[start as usize..=end] }
        })
    }
}

/// Spaces go, and so do the invisible marks that come with pasted text and old editors.
fn trim(cell: &str) -> &str {
    cell.trim_matches(|c: char| {
        c.is_whitespace() || matches!(c, '\0' | '\x1A' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{FEFF}')
    })
}

fn csv_reader(text: &[u8], separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text)
}

/// The first separator that yields more than half as many numbers as the best.
fn sniff(sample: &str) -> u8 {
    let scores = SEPARATORS.map(|separator| {
        let (tidied, _) = tidy(sample, separator);
        let rows: Vec<_> =
            csv_reader(&tidied, separator).into_records().take(200).flatten().filter(|row| row.len() > 1).collect();
        let numbers = rows.iter().map(|row| row.iter().filter(|cell| is_number(trim(cell))).take(2).count());
        (numbers.sum::<usize>(), rows.len())
    });
    let best = scores.into_iter().max().unwrap_or_default();
    let is_good = |&score: &(usize, usize)| 2 * score.0 > best.0 || score == best;
    scores.iter().position(is_good).map_or(b',', |index| SEPARATORS[index])
}

/// Mends what the csv crate would misread: it skips empty lines, which shifts row numbers, and
/// takes a quote after a space for text. Also gives the length of the longest row.
fn tidy(text: &str, separator: u8) -> (Vec<u8>, usize) {
    #[derive(Clone, Copy, PartialEq)]
    enum In {
        RowStart,
        CellStart,
        Cell,
        Quotes,
        QuoteEnd,
    }
    let mut tidied = Vec::with_capacity(text.len() + 1);
    let (mut state, mut previous, mut row_start, mut longest) = (In::RowStart, 0, 0, 0);
    for byte in text.bytes() {
        let byte = match (std::mem::replace(&mut previous, byte), byte) {
            (b'\r', b'\n') => continue,
            (_, b'\r') => b'\n',
            _ => byte,
        };
        state = match (state, byte) {
            (In::Quotes, b'"') => In::QuoteEnd,
            (In::Quotes, _) | (In::RowStart | In::CellStart | In::QuoteEnd, b'"') => In::Quotes,
            (In::RowStart, b'\n') => {
                tidied.push(b' ');
                In::RowStart
            }
            (_, b'\n') => In::RowStart,
            _ if byte == separator => In::CellStart,
            (In::RowStart | In::CellStart, b' ' | b'\t') => continue,
            _ => In::Cell,
        };
        tidied.push(byte);
        longest = longest.max(tidied.len() - row_start);
        if state == In::RowStart {
            row_start = tidied.len();
        }
    }
    (tidied, longest)
}

/// A line inside a cell that looks like a row of the table: the sign of an unclosed quote.
fn swallowed_row(cell: &str, separator: u8) -> Option<&str> {
    let numbers =
        |line: &str| line.split(char::from(separator)).filter(|part| is_number(trim(part).trim_matches('"'))).count();
    cell.contains('\n').then(|| cell.lines().find(|line| numbers(line) >= 2))?
}
