//! What kind of thing a cell holds.

use super::number::{begins_with_digit, is_digits, is_number, latin};
use super::words::{NOTHING, ROUGHLY};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Blank,
    /// A dash, n/a, or a word of `gaps`.
    Nothing,
    Number,
    /// A number of a workbook's, which has a decimal point whatever its sheet shows.
    Stored,
    /// Meant as a number: `4o`, `~5000`, `#DIV/0!`.
    Near,
    /// A formula of a workbook's that has no saved value.
    Formula,
    /// Under a number that a workbook merges down over several rows.
    Merged,
    /// In the layout `long`, a fact of a morsel on which its rows differ.
    Conflict,
    /// A few letters and a number: an unknown currency, or a shelf mark.
    Coded,
    Date,
    /// A time of day or an e-mail address, as forms record them.
    Stamp,
    Text,
}

impl Kind {
    pub(super) const COUNT: usize = Self::Text as usize + 1;

    pub(super) fn of(cell: &str) -> Self {
        if cell.is_empty() {
            return Self::Blank;
        }
        if is_number(cell) {
            return Self::Number;
        }
        let cell = &*latin(cell);
        let (lead, rest) = cell.split_at(cell.find(|c: char| c.is_ascii_digit()).unwrap_or(cell.len()));
        let lead = lead.trim_end();
        let has_thousands = || cell.split('.').nth(1).is_some_and(|group| group.len() == 3 && is_digits(group));
        match () {
            () if cell.len() <= 6 && NOTHING.has(&cell.to_lowercase()) => Self::Nothing,
            () if cell.starts_with('#') && cell.ends_with(['!', '?', '#']) && cell.len() > 3 => Self::Near,
            () if cell.contains('@') && !cell.contains(' ') => Self::Stamp,
            () if rest.is_empty() || lead.len() > 8 => Self::Text,
            () if begins_with_digit(cell) && cell.matches(['-', '/', '.', ':']).count() >= 2 && !has_thousands() => {
                if cell.contains(':') {
                    Self::Stamp
                } else {
                    Self::Date
                }
            }
            () if !lead.contains(|c: char| c.is_alphabetic() || c == '#') || ROUGHLY.has(&lead.to_lowercase()) => {
                Self::Near
            }
            () if lead.chars().count() <= 3 && rest.len() >= 2 && lead != "#" && is_number(rest) => Self::Coded,
            () => Self::Text,
        }
    }

    pub(super) fn is_number(self) -> bool {
        matches!(self, Self::Number | Self::Stored)
    }

    pub(super) fn is_empty(self) -> bool {
        matches!(self, Self::Blank | Self::Nothing)
    }
}
