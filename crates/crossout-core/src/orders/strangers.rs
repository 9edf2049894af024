//! Crossing out, for two strangers whose rankings are independent and random.
//!
//! Each player keeps the means e₁ ≤ … ≤ eₘ of what is left, as she ranks it. For the other's turn she crosses out e₁.
//! For her own, he crosses out what to her is a random morsel: she gains the mean of all, and eₖ becomes
//! (eₖ·(m − k) + eₖ₊₁·k) / m. That is O(m) a turn.
//!
//! Exact fractions would have n! below the line. So the means are whole numbers of a unit that is 10⁻³⁰ of the
//! largest worth. Each turn errs by less than a unit, which stays far below the 15 digits that are given.

use super::search::Crossing;
use crate::{Decimal, Error, Work};

const WORKING_DIGITS: i32 = 30;
/// The last digits of a score, which the errors of all the turns may have reached.
const NOISY_DIGITS: u32 = 9;
const GIVEN_DIGITS: u32 = 15;
/// Up to this many, no sum overflows.
const MAX_WORTHS: usize = 100_000;
/// For one mean of one turn: mostly a division of 128 bits.
const MEAN_STEPS: usize = 3;

#[derive(Clone)]
pub(super) struct Means {
    /// By player, rising.
    left: [Vec<i128>; 2],
    scores: [i128; 2],
}

/// The exponent of the power of ten in which the means are counted.
pub(super) struct Unit(i32);

impl Means {
    pub(super) fn new(worths: &[Decimal], work: &mut Work) -> Result<(Self, Unit), Error> {
        let count = worths.len();
        if !work.fits((MEAN_STEPS * count) as f64 * count as f64, 0.0) || count > MAX_WORTHS {
            return Err(Error::WorkLimit);
        }
        work.reserve(6 * count * size_of::<i128>())?;
        let largest = worths.iter().map(Decimal::abs).max().unwrap_or_default();
        let exponent = largest.magnitude() - WORKING_DIGITS;
        let in_units = |worth: &Decimal| worth.floor_quotient(&Decimal::small(1, exponent)).units_at(0).unwrap_or(0);
        let mut means: Vec<i128> = worths.iter().map(in_units).collect();
        means.sort_unstable();
        Ok((Self { left: [means.clone(), means], scores: [0, 0] }, Unit(exponent)))
    }
}

impl Unit {
    pub(super) fn rounded(&self, score: i128) -> Decimal {
        let noise = 10_i128.pow(NOISY_DIGITS);
        let sure = (score + noise / 2).div_euclid(noise);
        Decimal::small(sure, self.0 + NOISY_DIGITS.cast_signed()).rounded_quotient(&Decimal::ONE, GIVEN_DIGITS)
    }
}

impl Crossing for Means {
    type Score = i128;

    fn follow(&mut self, before: &Self, owner: u8) {
        let owner = usize::from(owner);
        let crosser = 1 - owner;
        self.left[crosser].clear();
        self.left[crosser].extend_from_slice(&before.left[crosser][1..]);

        let means = &before.left[owner];
        let count = i128::from(means.len() as u64);
        let blended = |(pair, rank): (&[i128], i128)| pair[0] + (pair[1] - pair[0]) * rank / count;
        self.left[owner].clear();
        self.left[owner].extend(means.windows(2).zip(1..).map(blended));
        self.scores = before.scores;
        self.scores[owner] += means.iter().sum::<i128>() / count;
    }

    fn scores(&self) -> &[i128; 2] {
        &self.scores
    }

    fn steps(&self) -> usize {
        4 + MEAN_STEPS * self.left[0].len()
    }
}
