//! One player's utilities, stored as compactly as their digits allow.

use std::cmp::Ordering;

use super::decimal::{Decimal, POWERS_OF_TEN};
use super::sort;

/// A number for each morsel.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub enum Column {
    /// Whole multiples of one power of ten: counts, points, prices.
    Narrow { units: Vec<i64>, exponent: i32 },
    /// The rest. Each keeps its own exponent, so one extreme number does not widen the others.
    Wide(Vec<Decimal>),
}

#[expect(clippy::len_without_is_empty, reason = "nothing needs it")]
impl Column {
    pub fn with_capacity(morsels: usize) -> Self {
        Self::Narrow { units: Vec::with_capacity(morsels), exponent: 0 }
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Narrow { units, .. } => units.len(),
            Self::Wide(numbers) => numbers.len(),
        }
    }

    #[inline]
    pub fn get(&self, morsel: usize) -> Decimal {
        match self {
            Self::Narrow { units, exponent } => Decimal::small(units[morsel].into(), *exponent),
            Self::Wide(numbers) => numbers[morsel].clone(),
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Decimal> + Clone {
        (0..self.len()).map(|morsel| self.get(morsel))
    }

    /// Pushes `units` × 10^`exponent`, without making a `Decimal` if it can.
    #[inline]
    pub fn push_units(&mut self, new_units: i64, new_exponent: i32) {
        match self {
            Self::Narrow { units, exponent } if *exponent == new_exponent => units.push(new_units),
            Self::Narrow { .. } => self.push(Decimal::small(new_units.into(), new_exponent)),
            Self::Wide(numbers) => numbers.push(Decimal::small(new_units.into(), new_exponent)),
        }
    }

    #[inline]
    pub fn push(&mut self, number: Decimal) {
        match self {
            Self::Narrow { units, exponent } => match number.units_at(*exponent).map(i64::try_from) {
                Some(Ok(scaled)) => units.push(scaled),
                _ => self.make_room_for(number),
            },
            Self::Wide(numbers) => numbers.push(number),
        }
    }

    /// Moves to finer units, which can happen at most 18 times, or else to the wide form.
    #[cold]
    fn make_room_for(&mut self, number: Decimal) {
        if let Self::Narrow { units, exponent } = self
            && (-18..*exponent).contains(&number.exponent())
            && let factor = POWERS_OF_TEN[exponent.abs_diff(number.exponent()) as usize] as i64
            && units.iter().all(|old| old.checked_mul(factor).is_some())
        {
            for old in units {
                *old *= factor;
            }
            *exponent = number.exponent();
        } else {
            let mut numbers =
                Vec::with_capacity(if let Self::Narrow { units, .. } = self { units.capacity() } else { 0 });
            numbers.extend(self.iter());
            *self = Self::Wide(numbers);
        }
        self.push(number);
    }

    /// The numbers of these morsels. In a loop this tight the cache misses overlap.
    #[must_use]
    pub fn gather(&self, morsels: &[u32]) -> Self {
        match self {
            Self::Narrow { units, exponent } => Self::Narrow {
                units: morsels.iter().map(|&morsel| units[morsel as usize]).collect(),
                exponent: *exponent,
            },
            Self::Wide(numbers) => Self::Wide(morsels.iter().map(|&morsel| numbers[morsel as usize].clone()).collect()),
        }
    }

    pub fn sum(&self, morsels: impl Iterator<Item = usize>) -> Decimal {
        match self {
            Self::Narrow { units, exponent } => {
                Decimal::small(morsels.map(|morsel| i128::from(units[morsel])).sum(), *exponent)
            }
            Self::Wide(numbers) => {
                // Numbers of one exponent add fastest, and doubles have only a few exponents.
                let mut sums = [Decimal::ZERO; 16];
                for number in morsels.map(|morsel| &numbers[morsel]) {
                    sums[number.exponent().unsigned_abs() as usize % 16] += number;
                }
                sums.into_iter().sum()
            }
        }
    }

    pub fn total(&self) -> Decimal {
        self.sum(0..self.len())
    }

    #[inline]
    pub fn compare(&self, one: u32, other: u32) -> Ordering {
        match self {
            Self::Narrow { units, .. } => units[one as usize].cmp(&units[other as usize]),
            Self::Wide(numbers) => numbers[one as usize].cmp(&numbers[other as usize]),
        }
    }

    /// The morsels from least to greatest, and whether any two are equal.
    /// Equals stand in the order of `tie_break`, and then as listed.
    pub(crate) fn ascending(&self, tie_break: impl Fn(u32, u32) -> Ordering) -> (Vec<u32>, bool) {
        let exact = |one, other| self.compare(one, other);
        match self {
            Self::Narrow { units, .. } => sort::by_keys(units, exact, tie_break),
            Self::Wide(numbers) => {
                let keys: Vec<i64> = numbers.iter().map(Decimal::sort_key).collect();
                sort::by_keys(&keys, exact, tie_break)
            }
        }
    }

    /// The morsels from greatest to least, the first listed among equals.
    pub(crate) fn descending(&self) -> Vec<u32> {
        let (mut morsels, _) = self.ascending(|one, other| other.cmp(&one));
        morsels.reverse();
        morsels
    }

    /// The column `x·self + y·other`.
    pub(crate) fn combine(&self, x: &Decimal, other: &Self, y: &Decimal) -> Self {
        let general = || self.iter().zip(other.iter()).map(|(a, b)| a * x + b * y).collect();
        self.combine_narrow(x, other, y).unwrap_or_else(general)
    }

    /// The same in machine integers, if everything fits them.
    fn combine_narrow(&self, x: &Decimal, other: &Self, y: &Decimal) -> Option<Self> {
        let (Self::Narrow { units: ours, exponent: e }, Self::Narrow { units: theirs, exponent: f }) = (self, other)
        else {
            return None;
        };
        let exponent = (e + x.exponent()).min(f + y.exponent());
        let x = i64::try_from(x.units_at(exponent - e)?).ok()?;
        let y = i64::try_from(y.units_at(exponent - f)?).ok()?;
        let mut units = Vec::with_capacity(ours.len());
        for (a, b) in ours.iter().zip(theirs) {
            units.push(a.checked_mul(x)?.checked_add(b.checked_mul(y)?)?);
        }
        Some(Self::Narrow { units, exponent })
    }

    /// The power of ten of which each number is a multiple, and one that each is below in size.
    pub(crate) fn span(&self) -> (i32, i32) {
        match self {
            Self::Narrow { exponent, .. } => (*exponent, exponent + 19),
            Self::Wide(numbers) => numbers.iter().fold((0, 0), |(finest, largest), number| {
                (finest.min(number.exponent()), largest.max(number.magnitude()))
            }),
        }
    }

    /// The numbers in common units, for searches that add them many times.
    pub(crate) fn aligned(&self) -> Vec<Decimal> {
        let (finest, _) = self.span();
        self.iter().map(|number| number.rescaled(finest)).collect()
    }
}

impl FromIterator<Decimal> for Column {
    fn from_iter<I: IntoIterator<Item = Decimal>>(numbers: I) -> Self {
        let numbers = numbers.into_iter();
        let mut column = Self::with_capacity(numbers.size_hint().0);
        numbers.for_each(|number| column.push(number));
        column
    }
}
