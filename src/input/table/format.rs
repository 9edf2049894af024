//! The number format, decided from the whole table.

use super::grid::Row;
use super::number::Written;
use super::words::ambiguous;
use crate::Decimal;
use crate::input::Reader;
use crate::input::json::{Keyword, number};
use crate::input::parameters::DecimalMark;
use crate::problem::wording::{clipped, quoted};
use crate::problem::{Faults, Problem};

pub(super) struct Format<'a> {
    mark: DecimalMark,
    /// By player, the first currency or percent sign in her column.
    units: Vec<&'a str>,
}

impl<'a> Format<'a> {
    pub(super) fn new(
        body: &[Row<'a>],
        players: &[usize],
        given: Option<DecimalMark>,
        notes: &mut Vec<String>,
        reader: &mut Reader,
    ) -> Result<Self, Problem> {
        let mut units = vec![""; players.len()];
        // Cells that can be read with a point only, and with a comma only.
        let (mut points, mut commas) = (0_usize, 0_usize);
        let (mut doubtful, mut suggests_point) = (None, false);
        for row in body {
            reader.work.spend(row.bytes())?;
            for (&column, unit) in players.iter().zip(&mut units) {
                let Some(written) = Written::new(row.cell(column)) else { continue };
                match (written.plain(DecimalMark::Point), written.plain(DecimalMark::Comma)) {
                    (None, None) => continue,
                    (Some(_), None) => points += 1,
                    (None, Some(_)) => commas += 1,
                    (Some(one), Some(other)) if one == other => {}
                    (Some(one), Some(other)) => {
                        suggests_point |= written.suggests_point();
                        doubtful.get_or_insert_with(|| (row, column, tidied(one), tidied(other)));
                    }
                }
                if unit.is_empty() {
                    *unit = written.unit;
                }
            }
        }

        let mark = match (given, &doubtful) {
            (Some(mark), _) => mark,
            (None, Some((row, column, one, other))) if points == 0 && commas == 0 && !suggests_point => {
                let detail = format!(
                    "{} is {one} with a decimal point and {other} with a decimal comma, and no other cell settles it. \
                     Set `decimal` to `point` or `comma`.",
                    quoted(row.cell(*column))
                );
                return Err(ambiguous(&row.place(*column), detail));
            }
            (None, _) if commas > points => DecimalMark::Comma,
            (None, _) => DecimalMark::Point,
        };
        if let Some((row, column, one, other)) = doubtful.filter(|_| given.is_none()) {
            let value = if mark == DecimalMark::Point { one } else { other };
            notes.push(format!(
                "Took the decimal mark to be a {}, so {} is {value}.",
                mark.word(),
                quoted(row.cell(column))
            ));
        } else if given.is_none() && mark == DecimalMark::Comma {
            notes.push("Took the decimal mark to be a comma.".into());
        }
        if units.contains(&"%") {
            notes.push("Read percentages as points: 25% is 25.".into());
        }
        Ok(Self { mark, units })
    }

    /// A cell's number, and nothing if it has none in this format.
    pub(super) fn value(&self, cell: &str) -> Option<Decimal> {
        Written::new(cell)?.plain(self.mark)?.parse().ok()
    }

    /// A cell that is not blank, in a player's column.
    pub(super) fn utility(&self, row: &Row, player: usize, column: usize, faults: &mut Faults) -> Option<Decimal> {
        let (cell, at) = (row.cell(column), row.place(column));
        let Some((plain, unit)) =
            Written::new(cell).and_then(|written| Some((written.plain(self.mark)?, written.unit)))
        else {
            faults.invalid(&at, || {
                if super::number::is_number(cell) {
                    let mark = self.mark.word();
                    format!("{} does not fit this table's decimal {mark}. Write it like the others, or set `decimal`.", quoted(cell))
                } else {
                    format!("Expected a number, but found {}. Correct the cell; or, if this column is no player's, name the players with `players`.", quoted(cell))
                }
            });
            return None;
        };
        let utility = number(&plain, &at, faults).ok()??;
        // A bare number among prices is a price, but 0.3 among percentages may be 30%.
        let usual = self.units[player];
        if unit != usual && (!unit.is_empty() || usual == "%") && utility.sign().is_ne() {
            faults.invalid(&at, || {
                format!("{} is in a column of {}. Use one unit for each player.", quoted(cell), clipped(usual))
            });
        }
        Some(utility)
    }
}

/// 3.2 for 3.200, which in a message would look like the very thing in doubt.
fn tidied(plain: String) -> String {
    plain.parse::<Decimal>().map_or(plain, |number| number.to_string())
}
