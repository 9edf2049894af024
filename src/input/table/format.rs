//! The number format, decided from the whole table.

use super::cell::Kind;
use super::grid::{Cell, Row};
use super::number::{PLACE, Written, is_digits};
use super::plan::Plan;
use crate::Decimal;
use crate::input::Reader;
use crate::input::json::{Keyword, number};
use crate::input::parameters::DecimalMark;
use crate::problem::wording::{clipped, quoted};
use crate::problem::{Doubt, Faults, Problem};

pub(super) struct Format {
    mark: DecimalMark,
    /// By column of numbers, the first currency or other unit in it.
    pub(super) units: Vec<&'static str>,
}

impl Format {
    pub(super) fn new(
        body: &[Row],
        columns: &[usize],
        given: Option<DecimalMark>,
        plan: &mut Plan,
        reader: &mut Reader,
    ) -> Result<Self, Problem> {
        let mut units = vec![""; columns.len()];
        // Cells that can be read with a point only, and with a comma only.
        let (mut points, mut commas) = (0_usize, 0_usize);
        let (mut doubtful, mut suggests_point) = (None, false);
        for row in body {
            reader.work.spend(8 * columns.len())?;
            for (cell, unit) in columns.iter().map(|&column| row.cell(column)).zip(&mut units) {
                let Some(written) =
                    (cell.kind.is_number() && !is_digits(cell.text)).then(|| Written::new(cell.text)).flatten()
                else {
                    continue;
                };
                match (written.plain(DecimalMark::Point), written.plain(DecimalMark::Comma)) {
                    _ if cell.kind == Kind::Stored => {}
                    (Some(_), None) => points += 1,
                    (None, Some(_)) => commas += 1,
                    (Some(one), Some(other)) if one != other => {
                        suggests_point |= written.suggests_point();
                        doubtful.get_or_insert_with(|| (cell, tidied(one), tidied(other)));
                    }
                    _ => {}
                }
                if unit.is_empty() {
                    *unit = written.unit;
                }
            }
        }

        let mark = given.unwrap_or(if commas > points { DecimalMark::Comma } else { DecimalMark::Point });
        match doubtful {
            _ if given.is_some() => {}
            Some((cell, one, other)) if points == 0 && commas == 0 && !suggests_point => {
                let detail = format!(
                    "{} is {one} with a decimal point and {other} with a decimal comma, and no other cell settles it. Which is meant?",
                    quoted(cell.text)
                );
                plan.block(Doubt::new("decimal", "point", ["point", "comma"], detail), &cell.place());
            }
            Some((cell, one, other)) => {
                let value = if mark == DecimalMark::Point { one } else { other };
                plan.note(format!(
                    "Took the decimal mark to be a {}, so {} is {value}.",
                    mark.word(),
                    quoted(cell.text)
                ));
            }
            None if mark == DecimalMark::Comma => plan.note("Took the decimal mark to be a comma."),
            None => {}
        }
        if units.contains(&"%") {
            plan.note("Read percentages as points: 25% is 25.");
        }
        Ok(Self { mark, units })
    }

    /// The currencies of the columns, each once.
    pub(super) fn currencies(&self) -> Vec<&'static str> {
        let mut found: Vec<_> = self.units.iter().copied().filter(|unit| !["", "%", PLACE].contains(unit)).collect();
        found.sort_unstable();
        found.dedup();
        found
    }

    /// A cell in the form `-1234.5e6`, and its unit.
    fn plain<'a>(&self, cell: Cell<'a>) -> Option<(std::borrow::Cow<'a, str>, &'static str)> {
        if is_digits(cell.text) {
            return Some((cell.text.into(), ""));
        }
        let written = cell.kind.is_number().then(|| Written::new(cell.text))??;
        Some((
            written.plain(if cell.kind == Kind::Stored { DecimalMark::Point } else { self.mark })?.into(),
            written.unit,
        ))
    }

    /// A cell's number as evidence, and the size of its last digit if it has a fraction.
    pub(super) fn roughly(&self, cell: Cell) -> Option<(f64, f64)> {
        let (plain, _) = self.plain(cell)?;
        let places =
            plain.split_once('.').filter(|_| !plain.contains(['e', 'E'])).map(|(_, fraction)| fraction.len().min(30));
        Some((plain.parse().ok()?, places.map_or(0.0, |places| 0.1_f64.powf(places as f64))))
    }

    /// The number of a cell that is not blank, in the column of numbers that is `which`.
    pub(super) fn exactly(&self, cell: Cell, which: usize, faults: &mut Faults) -> Option<Decimal> {
        let at = cell.place();
        let Some((plain, unit)) = self.plain(cell) else {
            faults.invalid(&at, || self.cause(cell));
            return None;
        };
        let value = number(&plain, &at, faults).ok()??;
        // A bare number among prices is a price, but 0.3 among percentages may be 30%.
        let usual = self.units[which];
        if unit != usual && (!unit.is_empty() || usual == "%") && value.sign().is_ne() {
            faults.invalid(&at, || {
                format!("{} is in a column of {}. Use one unit for each player.", quoted(cell.text), clipped(usual))
            });
        }
        Some(value)
    }

    fn cause(&self, cell: Cell) -> String {
        let text = quoted(cell.text);
        let or = "or, if this column is no player's, name the players with `players`";
        match cell.kind {
            Kind::Number => format!(
                "{text} does not fit this table's decimal {}. Write it like the others, or set `decimal`.",
                self.mark.word()
            ),
            Kind::Formula => {
                "This formula has no saved value. Open the workbook in a spreadsheet program, and save it again.".into()
            }
            Kind::Date | Kind::Stamp => format!(
                "Expected a number, but {text} is a date, a time or an address. Correct the cell or its format; {or}."
            ),
            Kind::Coded => {
                let unit = cell.text.split(char::is_numeric).next().unwrap_or_default().trim();
                format!(
                    "{text} has the unit {}, which is no known currency. Remove it, or write a code such as USD or ZAR.",
                    quoted(unit)
                )
            }
            _ => format!("Expected a number, but found {text}. Correct the cell; {or}."),
        }
    }
}

/// 3.2 for 3.200, which in a message would look like the very thing in doubt.
fn tidied(plain: String) -> String {
    plain.parse::<Decimal>().map_or(plain, |number| number.to_string())
}
