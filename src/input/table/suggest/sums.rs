//! Rows that are sums of other rows, and how likely that is to be chance.

use crate::input::table::format::Format;
use crate::input::table::grid::Row;
use crate::input::table::number::is_digits;
use crate::input::table::survey::{NEARLY, is_agreed, is_near};
use crossout_core::internal::MAX_PLAYERS;

/// The most rows that a subtotal is tried against.
const SECTION: usize = 200;
/// The most rows that are tried as debts, in every combination.
const MAX_DEBTS: usize = 8;

/// The players' numbers as doubles. They are evidence, and never become utilities.
pub(super) struct Sums {
    /// By player and row; NaN where there is no number.
    values: Vec<Vec<f64>>,
    /// By player, the size of the last digit shown, or 0 if all are whole.
    digits: Vec<f64>,
    /// By player, the largest number that divides all of hers.
    grains: Vec<f64>,
    /// The players less those who copy another's numbers, and so add no evidence.
    independent: Vec<usize>,
}

impl Sums {
    pub(super) fn new(body: &[Row], players: &[usize], format: &Format) -> Self {
        let mut sums = Self { values: Vec::new(), digits: Vec::new(), grains: Vec::new(), independent: Vec::new() };
        for (player, &column) in players.iter().enumerate() {
            let mut digit = f64::INFINITY;
            let mut cents = 0_u64;
            let value = |row: &Row| {
                let cell = row.cell(column);
                let Some(value) = format.roughly(cell) else { return f64::NAN };
                if !is_digits(cell.text) {
                    digit = format.last_digit(cell).map_or(digit, |last| digit.min(last));
                }
                // Euclid's algorithm.
                #[expect(clippy::cast_sign_loss, reason = "it is a size")]
                let mut other = (value.abs() * 100.0).round() as u64;
                while other > 0 && cents != 1 {
                    (cents, other) = (other, cents % other);
                }
                value
            };
            let values: Vec<f64> = body.iter().map(value).collect();
            let is_copy =
                |earlier: &Vec<f64>| earlier.iter().zip(&values).all(|(one, other)| one.to_bits() == other.to_bits());
            if !sums.values.iter().any(is_copy) {
                sums.independent.push(player);
            }
            sums.digits.push(if digit.is_finite() { digit } else { 0.0 });
            sums.grains.push(cents.max(1) as f64 / 100.0);
            sums.values.push(values);
        }
        sums
    }

    pub(super) fn row(&self, row: usize) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().map(move |values| values[row])
    }

    /// Adds a row, some number of times, to running sums.
    pub(super) fn add(&self, row: usize, times: f64, sums: &mut [f64]) {
        for (sum, value) in sums.iter_mut().zip(self.row(row)).filter(|(_, value)| !value.is_nan()) {
            *sum += times * value;
        }
    }

    pub(super) fn of(&self, rows: &[usize]) -> Vec<f64> {
        let mut sums = vec![0.0; self.values.len()];
        for &row in rows {
            self.add(row, 1.0, &mut sums);
        }
        sums
    }

    /// Whether a row has these sums of `count` rows, but for the rounding of shown fractions.
    pub(super) fn matches(&self, row: usize, sums: &[f64], count: usize) -> bool {
        let fits = |((value, &sum), digit): ((f64, &f64), &f64)| {
            // A gap of a hundredth is no rounding.
            is_near(value, sum) || (value - sum).abs() <= (0.5 * digit * count as f64).min(0.01 * sum.abs())
        };
        self.row(row).zip(sums).zip(&self.digits).all(fits) && sums.iter().any(|&sum| sum != 0.0)
    }

    /// Whether each of a row's numbers is within this part of its sum.
    pub(super) fn is_within(&self, row: usize, sums: &[f64], part: f64) -> bool {
        self.row(row).zip(sums).all(|(value, sum)| (value - sum).abs() <= part * sum.abs() && *sum != 0.0)
    }

    /// Roughly the chance that one player's number in a row is any given sum.
    pub(super) fn chance_for(&self, player: usize, row: usize) -> f64 {
        (self.grains[player].max(4.0 * self.digits[player]) / self.values[player][row].abs()).min(1.0)
    }

    /// The same for all the players at once.
    pub(super) fn chance(&self, row: usize) -> f64 {
        self.independent.iter().map(|&player| self.chance_for(player, row)).product()
    }

    /// How many of these rows, from the first on, add up to a row: at least `least`.
    pub(super) fn section(&self, row: usize, rows: impl Iterator<Item = usize>, least: usize) -> Option<usize> {
        let mut sums = [0.0; MAX_PLAYERS];
        let sums = &mut sums[..self.values.len()];
        for (other, count) in rows.take(SECTION).zip(1..) {
            self.add(other, 1.0, sums);
            if count >= least && self.matches(row, sums, count) {
                return Some(count);
            }
            // A debt among the goods can make a sum pass its total, but not by much.
            if self.row(row).zip(&*sums).all(|(value, sum)| value.is_nan() || sum.abs() > 4.0 * value.abs()) {
                break;
            }
        }
        None
    }

    /// The debts among these rows, if a row is what is left when they are taken from the others. People
    /// agree on what a debt comes to, and so only such rows are tried.
    pub(super) fn subtracted(&self, row: usize, rows: &[usize]) -> Option<Vec<usize>> {
        let rows = Some(rows).filter(|rows| rows.len() <= SECTION)?;
        let agreed = rows.iter().rev().copied().filter(|&row| is_agreed(self.row(row), NEARLY));
        let agreed: Vec<usize> = agreed.take(MAX_DEBTS).collect();
        let all = self.of(rows);
        (1..1_usize << agreed.len()).find_map(|choice| {
            let debts: Vec<usize> =
                (0..agreed.len()).filter(|bit| choice >> bit & 1 == 1).map(|bit| agreed[bit]).collect();
            let mut net = all.clone();
            for &debt in &debts {
                self.add(debt, -2.0, &mut net);
            }
            (debts.len() < rows.len() && self.matches(row, &net, rows.len())).then_some(debts)
        })
    }
}
