//! The decimal mark and the units, from all the numbers of a table.

use crate::input::Reader;
use crate::input::parameters::DecimalMark::{self, Comma, Point};
use crate::input::table::cell::Kind;
use crate::input::table::format::Format;
use crate::input::table::number::{Written, is_digits};
use crate::input::table::plan::{Basis, ColumnRole, Pick, Plan, Reason};
use crate::input::table::survey::Survey;
use crate::problem::{Problem, Weight};

/// What the cells say of the decimal mark. A two-faced one, such as 3.200, is a number with either.
#[derive(Default)]
struct Evidence {
    /// Cells that can be read with a point only.
    points: usize,
    commas: usize,
    /// Two-faced cells, by the mark with which they are thousands.
    thousands_with_point: usize,
    thousands_with_comma: usize,
    /// Whether one is like 285,000, which nobody writes to mean 285.
    has_round_thousands: bool,
    /// Whether one does not end in 0, as a measurement to three places would not.
    has_fine_digits: bool,
    has_point_currency: bool,
}

impl Evidence {
    fn weigh(&self) -> (DecimalMark, Basis) {
        let thousands = match (self.thousands_with_point, self.thousands_with_comma) {
            (2.., 0) => Some(Point),
            (0, 2..) => Some(Comma),
            _ => None,
        };
        if self.points + self.commas > 0 {
            (if self.commas > self.points { Comma } else { Point }, Basis::Arithmetic)
        } else if self.has_point_currency || self.thousands_with_point + self.thousands_with_comma == 0 {
            (Point, Basis::Guessed)
        } else if let Some(mark) =
            thousands.filter(|&mark| self.has_round_thousands && (mark == Point || !self.has_fine_digits))
        {
            (mark, Basis::Guessed)
        } else {
            (Point, Basis::Disputed(Reason::EitherMark, Weight::Blocking))
        }
    }
}

pub(super) fn find(
    survey: &Survey,
    shares_row: Option<usize>,
    plan: &Plan,
    given: Option<DecimalMark>,
    reader: &mut Reader,
) -> Result<Pick<Format>, Problem> {
    let facts =
        [ColumnRole::Appraisals, ColumnRole::Owed, ColumnRole::Sale].into_iter().filter_map(|role| plan.column(role));
    let columns: Vec<usize> = plan.players.iter().copied().chain(facts).collect();
    let mut format = Format::new(Point);
    let mut evidence = Evidence::default();
    for (_, row) in survey.body.iter().enumerate().filter(|(index, _)| Some(*index) != shares_row) {
        reader.work.spend(8 * columns.len())?;
        for &column in columns.iter().filter(|&&column| row.kind(column).is_number() && !is_digits(row.text(column))) {
            let cell = row.cell(column);
            let Some(written) = Written::new(cell.text) else { continue };
            if !written.unit.is_empty() {
                format.units.entry(column).or_insert(written.unit);
            }
            match (written.plain(Point), written.plain(Comma)) {
                _ if cell.kind == Kind::Stored => {}
                (Some(_), None) => evidence.points += 1,
                (None, Some(_)) => evidence.commas += 1,
                (Some(with_point), Some(with_comma)) if with_point != with_comma => {
                    let (count, whole) = if with_point.contains('.') {
                        (&mut evidence.thousands_with_comma, with_comma)
                    } else {
                        (&mut evidence.thousands_with_point, with_point)
                    };
                    *count += 1;
                    evidence.has_round_thousands |= whole.ends_with("000") && whole.trim_start_matches('-').len() > 4;
                    evidence.has_fine_digits |= !whole.ends_with('0');
                    evidence.has_point_currency |= written.suggests_point();
                    format.two_faced.get_or_insert_with(|| (cell.text.into(), cell.source));
                }
                _ => {}
            }
        }
    }
    let (mark, basis) = given.map_or_else(|| evidence.weigh(), |mark| (mark, Basis::Stated));
    Ok(Pick::new(Format { mark, ..format }, basis))
}
