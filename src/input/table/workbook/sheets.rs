//! What the three kinds of workbook share.

use std::fmt::Display;

use calamine::{Data, ExcelDateTime};

use crate::input::names::normal;
use crate::input::table::cell::Kind;
use crate::input::table::grid::Grid;
use crate::problem::wording::clipped;
use crate::problem::{Code, Problem};

pub(super) struct Sheet {
    pub(super) name: String,
    /// Empty if the sheet is not wanted. A fault matters only if the sheet is chosen.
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
        let rows = || grid.rows().filter(|row| row.texts().filter(|text| !text.is_empty()).count() >= 2);
        let has_numbers = rows().any(|row| row.width() >= 3 && row.numbers() > 0 || row.numbers() >= 2);
        u8::from(rows().nth(1).is_some()) * (1 + u8::from(has_numbers))
    }
}

pub(super) fn damaged(cause: impl Display) -> Problem {
    let detail = format!(
        "This cannot be read as an xlsx, xls or ods workbook ({}). If it has a password, remove that; or else save the \
         sheet as \"CSV UTF-8\", and send that file as text/csv.",
        clipped(&cause.to_string())
    );
    Problem::new(Code::UnsupportedMediaType, detail)
}

/// A number in the 15 digits that a spreadsheet shows, so that 0.1 + 0.2 is 0.3 here too.
pub(super) fn number(value: f64, is_percent: bool) -> (String, Option<Kind>) {
    let value = if is_percent { value * 100.0 } else { value };
    let shown = format!("{value:.14e}").parse().unwrap_or(value);
    (
        format!("{shown}{}", if is_percent { "%" } else { "" }),
        Some(if value.is_finite() { Kind::Stored } else { Kind::Near }),
    )
}

/// A cell's text, and its kind if the text does not tell.
pub(super) fn text(value: Data, is_percent: bool) -> (String, Option<Kind>) {
    match value {
        Data::Int(whole) => number(whole as f64, is_percent),
        Data::Float(value) => number(value, is_percent),
        Data::DateTime(time) => (date(&time), None),
        Data::Error(error) => (error.to_string(), Some(Kind::Near)),
        other => (other.to_string(), None),
    }
}

fn date(time: &ExcelDateTime) -> String {
    // Past the year 9999 it is no date to a spreadsheet either.
    if !(0.0..3e6).contains(&time.as_f64()) {
        return "####".into();
    }
    match time.to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, ..) => format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}"),
    }
}
