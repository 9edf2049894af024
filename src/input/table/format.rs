//! Reading cells as numbers, once the table's decimal mark is known.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::cell::Kind;
use super::grid::Cell;
use super::number::{Written, is_digits};
use crate::Decimal;
use crate::input::json::{Keyword, number};
use crate::input::parameters::DecimalMark;
use crate::problem::wording::{clipped, quoted};
use crate::problem::{Faults, Problem};

pub(super) struct Format {
    pub(super) mark: DecimalMark,
    /// By column of numbers, the first currency or other unit in it.
    pub(super) units: BTreeMap<usize, &'static str>,
    /// The first cell that would be another number with the other mark: its text, row and column.
    pub(super) two_faced: Option<(String, (u32, u32))>,
}

impl Format {
    pub(super) fn new(mark: DecimalMark) -> Self {
        Self { mark, units: BTreeMap::new(), two_faced: None }
    }

    pub(super) fn unit(&self, column: usize) -> &'static str {
        self.units.get(&column).copied().unwrap_or_default()
    }

    /// A cell in the form `-1234.5e6`, and its unit.
    fn plain<'a>(&self, cell: Cell<'a>) -> Option<(Cow<'a, str>, &'static str)> {
        if !cell.kind.is_number() {
            return None;
        }
        if is_digits(cell.text) {
            return Some((cell.text.into(), ""));
        }
        let written = Written::new(cell.text)?;
        let mark = if cell.kind == Kind::Stored { DecimalMark::Point } else { self.mark };
        Some((written.plain(mark)?.into(), written.unit))
    }

    /// A cell's number as evidence. It never becomes a utility.
    pub(super) fn roughly(&self, cell: Cell) -> Option<f64> {
        super::number::double(&self.plain(cell)?.0)
    }

    /// A cell's exact number, in whatever unit.
    pub(super) fn sum(&self, cell: Cell) -> Option<Decimal> {
        number(&self.plain(cell)?.0, &cell.place(), &mut Faults::default()).ok()?
    }

    /// The size of the last digit that a cell shows, if it has a fraction.
    pub(super) fn last_digit(&self, cell: Cell) -> Option<f64> {
        let (plain, _) = self.plain(cell)?;
        let (_, fraction) = plain.split_once('.').filter(|_| !plain.contains(['e', 'E']))?;
        Some(0.1_f64.powf(fraction.len().min(30) as f64))
    }

    /// The number of a cell that is not blank, in a column whose unit is `usual`.
    pub(super) fn exactly(&self, cell: Cell, usual: &str, faults: &mut Faults) -> Option<Decimal> {
        let Some((plain, unit)) = self.plain(cell) else {
            faults.push(|| self.fault(cell));
            return None;
        };
        let value = number(&plain, &cell.place(), faults).ok()??;
        // A bare number among prices is a price, but 0.3 among percentages may be 30%.
        let is_stray = unit != usual && (!unit.is_empty() || usual == "%");
        if is_stray && value.sign().is_ne() {
            faults.invalid(&cell.place(), || {
                format!(
                    "{} is in a column of {}. Use one unit or currency for each person.",
                    quoted(cell.text),
                    clipped(usual)
                )
            });
        }
        Some(value)
    }

    fn fault(&self, cell: Cell) -> Problem {
        let text = quoted(cell.text);
        let detail = match cell.kind {
            Kind::Number => {
                format!("{text} does not fit this table's decimal {}. Write it like the others.", self.mark.word())
            }
            Kind::Formula => {
                "This formula has no saved value. Open the workbook in a spreadsheet program, and save it again.".into()
            }
            Kind::Merged => "This cell is merged with the one above. Give each item a number of its own.".into(),
            Kind::Date | Kind::Stamp => {
                format!(
                    "Expected a number, but {text} is a date, a time or an address. Correct the cell or its format."
                )
            }
            Kind::Coded => {
                let unit = quoted(cell.text.split(char::is_numeric).next().unwrap_or_default().trim());
                format!(
                    "{text} has the unit {unit}, which is no known currency. Remove it, or write a code such as USD."
                )
            }
            _ => format!("Expected a number, but found {text}. Correct the cell."),
        };
        let problem = Problem::invalid(&cell.place(), detail);
        match cell.kind {
            Kind::Number => problem.or("Or say which mark the table has", "decimal", ""),
            _ if cell.is_word() => problem.or("Or count it as a blank", "gaps", cell.text),
            _ => problem.or("Or, if this column is no person's, name the people", "players", ""),
        }
    }
}
