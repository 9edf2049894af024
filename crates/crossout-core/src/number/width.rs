//! The cost of long numbers.

use crate::Decimal;

/// What one number of some length costs, so that long numbers cannot stretch the limits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Width {
    pub(crate) digits: u32,
    /// Steps to add and compare it.
    pub(crate) steps: usize,
    /// Bytes to store it.
    pub(crate) bytes: usize,
}

impl Width {
    pub(crate) fn of_digits(digits: u32) -> Self {
        let (steps, heap) = match digits as usize {
            ..=38 => (1, 0),
            digits => (10 + digits / 30, 64 + digits / 2),
        };
        Self { digits, steps, bytes: size_of::<Decimal>() + heap }
    }

    /// For a search that stores sums of this width, and multiplies them in pairs.
    pub(crate) fn of_product(sums: Self) -> Self {
        Self { steps: sums.steps + Self::of_digits(2 * sums.digits).steps / 4, ..sums }
    }
}
