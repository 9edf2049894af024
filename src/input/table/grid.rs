//! A table's cells, trimmed and each with its kind, whatever they were read from.

use std::ops::Range;

use super::cell::Kind;
use super::number::{is_digits, roughly};
use crate::input::Reader;
use crate::input::parameters::Layout;
use crate::problem::{Code, Place, Problem};

pub(super) const MAX_COLUMNS: usize = 256;
/// Rows allowed besides the morsels: titles, the header, totals.
const SPARE_ROWS: usize = 1000;

/// The rows that are not empty, less the empty cells at their ends.
#[derive(Default)]
pub(super) struct Grid {
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<u32>,
    kinds: Vec<Kind>,
    /// In a grid that was reshaped from another, each cell's row and column in that one.
    sources: Vec<(u32, u32)>,
    /// Each row's number, and its first cell.
    rows: Vec<(u32, u32)>,
    pub(super) concealed: Concealed,
    /// Whether commas part its cells, and so may have parted a number.
    pub(super) has_commas: bool,
}

/// What a workbook holds and does not plainly show. Each list rises, and counts from 1.
#[derive(Default)]
pub(super) struct Concealed {
    pub(super) hidden_rows: Vec<Range<u32>>,
    pub(super) hidden_columns: Vec<Range<u32>>,
    /// By row and column.
    pub(super) struck: Vec<(u32, u32)>,
}

impl Concealed {
    pub(super) fn has_rows(&self) -> bool {
        !self.hidden_rows.is_empty() || !self.struck.is_empty()
    }
}

fn covers(ranges: &[Range<u32>], number: u32) -> bool {
    ranges[..ranges.partition_point(|range| range.start <= number)].last().is_some_and(|range| range.contains(&number))
}

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    /// As a spreadsheet shows it, from 1.
    pub(super) number: u32,
    start: u32,
    width: u32,
    grid: &'a Grid,
}

/// A cell that keeps its place when it is moved.
#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub(super) text: &'a str,
    pub(super) kind: Kind,
    pub(super) source: (u32, u32),
}

impl Cell<'_> {
    /// The number of its morsel's line in the table as it was sent: a column in the layout `rows`, else a row.
    pub(super) fn line(&self, layout: Layout) -> u32 {
        if layout == Layout::Rows { self.source.1 } else { self.source.0 }
    }

    /// Whether it is a short remark with no digit, such as "don't want".
    pub(super) fn is_word(&self) -> bool {
        self.kind == Kind::Text && self.text.len() <= 40 && !self.text.contains(char::is_numeric)
    }

    pub(super) fn place(&self) -> Place<'static> {
        Place::Cell { row: self.source.0 as usize, column: self.source.1 as usize }
    }
}

impl<'a> Row<'a> {
    fn index(&self, column: usize) -> Option<usize> {
        (column < self.width()).then_some(self.start as usize + column)
    }

    /// Empty past the row's end.
    pub(super) fn text(&self, column: usize) -> &'a str {
        let Grid { text, ends, .. } = self.grid;
        self.index(column).map_or("", |cell| {
            &text[cell.checked_sub(1).map_or(0, |before| ends[before]) as usize..ends[cell] as usize]
        })
    }

    pub(super) fn kind(&self, column: usize) -> Kind {
        self.index(column).map_or(Kind::Blank, |cell| self.grid.kinds[cell])
    }

    pub(super) fn cell(&self, column: usize) -> Cell<'a> {
        let moved = self.index(column).and_then(|cell| self.grid.sources.get(cell).copied());
        Cell {
            text: self.text(column),
            kind: self.kind(column),
            source: moved.unwrap_or((self.number, column as u32 + 1)),
        }
    }

    /// As `roughly`, with 0 for what is no number.
    pub(super) fn figure(&self, column: usize) -> f64 {
        self.roughly(column).unwrap_or(0.0)
    }

    /// Good enough for evidence, and never for a utility.
    pub(super) fn roughly(&self, column: usize) -> Option<f64> {
        match self.kind(column) {
            Kind::Stored => self.text(column).split([' ', '%']).next()?.parse().ok(),
            Kind::Number => roughly(self.text(column)),
            _ => None,
        }
    }

    pub(super) fn is_hidden(&self) -> bool {
        covers(&self.grid.concealed.hidden_rows, self.number)
    }

    pub(super) fn has_hidden(&self, column: usize) -> bool {
        covers(&self.grid.concealed.hidden_columns, column as u32 + 1)
    }

    pub(super) fn has_struck(&self, column: usize) -> bool {
        self.grid.concealed.struck.binary_search(&(self.number, column as u32 + 1)).is_ok()
    }

    pub(super) fn has_commas(&self) -> bool {
        self.grid.has_commas
    }

    pub(super) fn width(&self) -> usize {
        self.width as usize
    }

    pub(super) fn texts(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.width()).map(move |column| self.text(column))
    }

    pub(super) fn kinds(&self) -> &'a [Kind] {
        &self.grid.kinds[self.start as usize..][..self.width()]
    }

    pub(super) fn numbers(&self) -> usize {
        self.kinds().iter().filter(|kind| kind.is_number()).count()
    }

    /// The cells that are not blank.
    pub(super) fn filled(self) -> impl Iterator<Item = &'a str> + Clone {
        self.texts().filter(|text| !text.is_empty())
    }

    /// Its first text.
    pub(super) fn label(self) -> &'a str {
        self.filled().next().unwrap_or_default()
    }

    /// Whether these columns are all blank.
    pub(super) fn lacks(&self, columns: &[usize]) -> bool {
        columns.iter().all(|&column| self.kind(column) == Kind::Blank)
    }

    pub(super) fn place(&self, column: usize) -> Place<'static> {
        self.cell(column).place()
    }
}

impl Grid {
    /// Puts a cell after those so far. Rows and columns count from 1; the kind is found if not given.
    pub(super) fn put(
        &mut self,
        (row, column): (u32, u32),
        text: &str,
        kind: Option<Kind>,
        reader: &mut Reader,
    ) -> Result<(), Problem> {
        let text = trim(text);
        if text.is_empty() {
            return Ok(());
        }
        if column as usize > MAX_COLUMNS {
            let detail = format!(
                "A table may have at most {MAX_COLUMNS} columns. Give a row to each item, and a column to each person."
            );
            return Err(Problem::at(
                Code::LimitExceeded,
                &Place::Cell { row: row as usize, column: column as usize },
                detail,
            ));
        }
        if self.rows.last().is_none_or(|last| last.0 < row) {
            // The long layout has a row for each of a morsel's utilities.
            if self.rows.len() > reader.limits.morsels.saturating_mul(2) + SPARE_ROWS {
                return Err(reader.too_many(reader.noun, &Place::Root));
            }
            reader.work.reserve(16 + 4 * size_of::<Row>())?;
            self.rows.push((row, self.ends.len() as u32));
        }
        let (number, start) = self.rows[self.rows.len() - 1];
        let Some(gap) = (start as usize + column as usize - 1).checked_sub(self.ends.len()).filter(|_| number == row)
        else {
            return Err(Problem::new(
                Code::MalformedBody,
                "The sheet's cells are out of order. Save it again, or as CSV.",
            ));
        };
        // A workbook can repeat a text. Decoding can double one.
        reader.cell_bytes += text.len() + gap + 1;
        if reader.cell_bytes > 2 * reader.limits.body_bytes {
            return Err(reader.limits.body_too_large());
        }
        reader.work.reserve(2 * text.len() + 10 * (gap + 1))?;
        reader.work.spend(text.len() + gap)?;
        (0..gap).for_each(|_| self.append("", Kind::Blank));
        // In the first column R101 is a room, and no sum in rand.
        let is_code = column == 1 && text.strip_prefix('R').is_some_and(is_digits);
        self.append(text, kind.unwrap_or_else(|| if is_code { Kind::Text } else { Kind::of(text) }));
        Ok(())
    }

    /// Adds a row of cells from another grid.
    pub(super) fn push<'a>(
        &mut self,
        number: u32,
        cells: impl IntoIterator<Item = Cell<'a>>,
        reader: &mut Reader,
    ) -> Result<(), Problem> {
        self.rows.push((number, self.ends.len() as u32));
        for cell in cells {
            reader.work.reserve(2 * cell.text.len() + 40)?;
            self.append(cell.text, cell.kind);
            self.sources.push(cell.source);
        }
        Ok(())
    }

    fn append(&mut self, text: &str, kind: Kind) {
        self.text.push_str(text);
        self.ends.push(self.text.len() as u32);
        self.kinds.push(kind);
    }

    /// Makes the cells that pass a test as good as blank.
    pub(super) fn void(&mut self, is_gap: impl Fn(&str) -> bool) {
        let starts = [&0].into_iter().chain(&self.ends);
        for ((&start, &end), kind) in starts.zip(&self.ends).zip(&mut self.kinds) {
            if start < end && is_gap(&self.text[start as usize..end as usize]) {
                *kind = Kind::Nothing;
            }
        }
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.rows.iter().enumerate().map(|(index, &(number, start))| {
            let end = self.rows.get(index + 1).map_or(self.ends.len() as u32, |next| next.1);
            Row { number, start, width: end - start, grid: self }
        })
    }
}

/// Spaces go, and so do the invisible marks that come with pasted text and old editors.
pub(super) fn trim(cell: &str) -> &str {
    cell.trim_matches(|c: char| {
        c.is_whitespace() || matches!(c, '\0' | '\x1A' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{FEFF}')
    })
}
