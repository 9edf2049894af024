//! What the three kinds of workbook share.

use std::fmt::Display;
use std::io::Cursor;
use std::ops::Range;

use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;

use super::merges::{self, Merge};
use super::shown::Shown;
use crate::input::Reader;
use crate::input::names::normal;
use crate::input::table::grid::Grid;
use crate::problem::wording::clipped;
use crate::problem::{Code, Problem};

pub(super) type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

/// A sheet that is being read. Rows and columns count from 1.
#[derive(Default)]
pub(super) struct Draft {
    grid: Grid,
    pub(super) merges: Vec<Merge>,
    pub(super) hidden_rows: Vec<Range<u32>>,
    pub(super) hidden_columns: Vec<Range<u32>>,
}

impl Draft {
    /// Cells come row by row.
    pub(super) fn put(
        &mut self,
        place: (u32, u32),
        (text, kind): &Shown,
        is_struck: bool,
        reader: &mut Reader,
    ) -> Result<(), Problem> {
        if is_struck && !text.is_empty() {
            reader.work.reserve(16)?;
            self.grid.concealed.struck.push(place);
        }
        self.grid.put(place, text, *kind, reader)
    }

    pub(super) fn finish(mut self, reader: &mut Reader) -> Result<Grid, Problem> {
        for ranges in [&mut self.hidden_rows, &mut self.hidden_columns] {
            ranges.sort_by_key(|range| range.start);
        }
        self.merges.retain(|merge| !merge.rows.is_empty() && !merge.columns.is_empty());
        self.grid.concealed.hidden_rows = self.hidden_rows;
        self.grid.concealed.hidden_columns = self.hidden_columns;
        merges::apply(self.grid, self.merges, reader)
    }
}

pub(super) struct Sheet {
    pub(super) name: String,
    /// Empty if the sheet is not wanted. A fault does not keep another sheet from being chosen.
    pub(super) grid: Result<Grid, Problem>,
}

/// The sheet that was asked for, if any.
#[derive(Clone, Copy)]
pub(super) struct Wanted<'a>(pub(super) Option<&'a str>);

impl Wanted<'_> {
    pub(super) fn is(self, name: &str, is_hidden: bool) -> bool {
        self.0.map_or(!is_hidden, |wanted| normal(wanted.trim()) == normal(name.trim()))
    }
}

impl Sheet {
    /// Only too many columns are a fault of one sheet: any other limit is the whole request's.
    pub(super) fn new(name: String, grid: Result<Grid, Problem>) -> Result<Self, Problem> {
        match grid {
            Err(problem) if problem.errors.first().is_none_or(|fault| !fault.is_cell()) => Err(problem),
            grid => Ok(Self { name, grid }),
        }
    }

    /// How much it looks like a table: 2 with numbers, 1 with only rows of words, or 0.
    pub(super) fn likeness(&self) -> u8 {
        let Ok(grid) = &self.grid else { return 2 };
        let rows = || grid.rows().filter(|row| row.filled().count() >= 2);
        let has_numbers = rows().any(|row| row.width() >= 3 && row.numbers() > 0 || row.numbers() >= 2);
        u8::from(rows().nth(1).is_some()) * (1 + u8::from(has_numbers))
    }
}

pub(super) fn damaged(cause: impl Display) -> Problem {
    let detail = format!(
        "This cannot be read as an xlsx, xls or ods workbook ({}). If it has a password, remove that; or else save the \
         sheet as \"CSV UTF-8\".",
        clipped(&cause.to_string())
    );
    Problem::new(Code::UnsupportedMediaType, detail)
}

/// The value of an attribute, whatever its prefix.
pub(super) fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let found =
        attributes.with_checks(false).map_while(Result::ok).find(|found| found.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}
