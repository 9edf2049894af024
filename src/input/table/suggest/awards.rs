//! A balance sheet whose division is already made: the people's cells add up to each row's value.

use crate::input::parameters::Scale;
use crate::input::table::grid::Row;
use crate::input::table::plan::{Pick, Plan, Reason, RowRole};
use crate::input::table::survey::{Profile, Survey};
use crate::problem::Weight;
use crossout_core::internal::MAX_PLAYERS;

/// Rows that serve as evidence.
const SAMPLE: usize = 60;

pub(super) struct Awards {
    /// The column of what each row comes to.
    value: usize,
    pub(super) players: Vec<usize>,
}

/// The people are the last columns in which some item has nothing, and most items have one taker.
pub(super) fn find(survey: &Survey, scale: Option<Scale>) -> Option<Awards> {
    if scale.map_or(survey.is_template(), |scale| scale != Scale::Awards) {
        return None;
    }
    let rows: Vec<&Row> = survey.sample().iter().filter(|row| row.numbers() >= 2).take(SAMPLE).collect();
    let figures = Some(survey.figures()).filter(|figures| figures.len() <= 2 * MAX_PLAYERS && rows.len() >= 2)?;
    let is_sparse =
        |column: &&&Profile| !column.meaning.is_fact() && rows.iter().any(|row| row.figure(column.index) == 0.0);
    let sparse: Vec<usize> = figures.iter().filter(is_sparse).map(|column| column.index).collect();
    (2..=sparse.len()).rev().find_map(|count| {
        let players = &sparse[sparse.len() - count..];
        let is_one_sided = 2 * rows.iter().filter(|row| takers(row, players) == 1).count() >= rows.len();
        // A column that is mostly blank balances every row, and so proves nothing.
        let is_filled =
            |column: &Profile| 2 * rows.iter().filter(|row| row.kind(column.index).is_number()).count() > rows.len();
        let values =
            figures.iter().rev().filter(|column| is_one_sided && !players.contains(&column.index) && is_filled(column));
        let mut readings = values.map(|column| Awards { value: column.index, players: players.to_vec() });
        readings.find(|awards| 4 * rows.iter().filter(|row| awards.is_balanced(row)).count() >= 3 * rows.len())
    })
}

/// How many of these people have a number other than 0 in a row.
pub(super) fn takers(row: &Row, players: &[usize]) -> usize {
    players.iter().filter(|&&player| row.figure(player) != 0.0).count()
}

impl Awards {
    fn is_balanced(&self, row: &Row) -> bool {
        let awarded: f64 = self.players.iter().map(|&player| row.figure(player)).sum();
        // Halves may be rounded to whole units.
        row.kind(self.value).is_empty()
            || (awarded.abs() - row.figure(self.value).abs()).abs() <= 1.0
                && (awarded != 0.0 || row.figure(self.value) == 0.0)
    }

    pub(super) fn dispute_unbalanced(&self, survey: &Survey, plan: &mut Plan) {
        for (row, pick) in survey.body.iter().zip(&mut plan.rows) {
            if pick.value.is_morsel() && !self.is_balanced(row) {
                *pick = Pick::disputed(RowRole::Morsel, Reason::Unbalanced, Weight::Doubt);
            }
        }
    }
}
