//! Exact decimal arithmetic.

pub(crate) mod text;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};
use std::sync::LazyLock;

use num_bigint::{BigInt, Sign};

/// An exact decimal number. Sums, differences and products never round, and take as many
/// digits as they need.
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::Decimal;
///
/// let [a, b]: [Decimal; 2] = ["0.1".parse()?, "0.2".parse()?];
/// assert_eq!((a + b).to_string(), "0.3");
/// assert_eq!("1.0".parse::<Decimal>()?, Decimal::from(1));
/// # Ok::<(), crossout::ParseDecimalError>(())
/// ```
#[derive(Clone)]
pub struct Decimal(Repr);

/// Units × 10^exponent. Units that fit an `i128` are always `Small`.
#[derive(Clone)]
enum Repr {
    Small(Units, i32),
    Big(Box<BigInt>, i32),
}

/// Aligned to 8, so that a `Decimal` takes 24 bytes and not 32.
#[derive(Clone, Copy)]
#[repr(C, packed(8))]
struct Units(i128);

/// All that fit in 128 bits.
pub const POWERS_OF_TEN: [i128; 39] = {
    let mut powers = [1; 39];
    let mut i = 1;
    while i < powers.len() {
        powers[i] = powers[i - 1] * 10;
        i += 1;
    }
    powers
};

fn big_power_of_ten(power: u32) -> Cow<'static, BigInt> {
    // Covers the span of any product of two parsed numbers.
    static TABLE: LazyLock<Vec<BigInt>> = LazyLock::new(|| (0..512).map(|i| BigInt::from(10).pow(i)).collect());
    TABLE.get(power as usize).map_or_else(|| Cow::Owned(BigInt::from(10).pow(power)), Cow::Borrowed)
}

/// The first 16 digits of a longer number, and how many are dropped.
fn shortened(size: u128) -> (u64, u32) {
    let dropped = size.ilog10() - 15;
    ((size / POWERS_OF_TEN[dropped as usize].unsigned_abs()) as u64, dropped)
}

impl Decimal {
    /// The number 0.
    pub const ZERO: Self = Self::small(0, 0);
    /// The number 1.
    pub const ONE: Self = Self::small(1, 0);
    #[doc(hidden)]
    pub const HALF: Self = Self::small(5, -1);

    #[inline]
    #[doc(hidden)]
    pub const fn small(units: i128, exponent: i32) -> Self {
        Self(Repr::Small(Units(units), exponent))
    }

    fn big(units: BigInt, exponent: i32) -> Self {
        match i128::try_from(&units) {
            Ok(units) => Self::small(units, exponent),
            Err(_) => Self(Repr::Big(Box::new(units), exponent)),
        }
    }

    #[inline]
    pub(crate) fn exponent(&self) -> i32 {
        let (Repr::Small(_, exponent) | Repr::Big(_, exponent)) = self.0;
        exponent
    }

    /// The number in units of 10^`exponent`, if that is no coarser than its own and fits.
    #[inline]
    #[doc(hidden)]
    pub fn units_at(&self, exponent: i32) -> Option<i128> {
        match self.0 {
            Repr::Small(units, own) if own == exponent || units.0 == 0 => Some(units.0),
            Repr::Small(Units(units), own) => {
                units.checked_mul(*POWERS_OF_TEN.get(usize::try_from(own - exponent).ok()?)?)
            }
            Repr::Big(..) => None,
        }
    }

    fn big_units_at(&self, exponent: i32) -> Cow<'_, BigInt> {
        let units = match &self.0 {
            Repr::Small(units, _) => Cow::Owned(BigInt::from(units.0)),
            Repr::Big(units, _) => Cow::Borrowed(&**units),
        };
        match self.exponent().abs_diff(exponent) {
            0 => units,
            shift => Cow::Owned(&*units * &*big_power_of_ten(shift)),
        }
    }

    /// The same number in finer units. Numbers of one exponent add and compare fastest.
    pub(crate) fn rescaled(&self, exponent: i32) -> Self {
        match self.units_at(exponent) {
            Some(units) => Self::small(units, exponent),
            None => Self::big(self.big_units_at(exponent).into_owned(), exponent),
        }
    }

    /// How the number compares with 0.
    #[inline]
    #[doc(hidden)]
    pub fn sign(&self) -> Ordering {
        match &self.0 {
            Repr::Small(units, _) => { units.0 }.cmp(&0),
            Repr::Big(units, _) => units.sign().cmp(&Sign::NoSign),
        }
    }

    #[doc(hidden)]
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.sign().is_lt() { -self } else { self.clone() }
    }

    /// A power of ten that the number's size is below, at most one more than the least such.
    #[doc(hidden)]
    pub fn magnitude(&self) -> i32 {
        let digits = match &self.0 {
            Repr::Small(units, _) => { units.0 }.unsigned_abs().checked_ilog10().unwrap_or(0),
            Repr::Big(units, _) => (units.bits() * 30_103 / 100_000) as u32,
        };
        self.exponent() + digits.cast_signed() + 1
    }

    /// A key that never falls as the number rises: its magnitude and first 16 digits.
    pub(crate) fn sort_key(&self) -> i64 {
        const LEADS: i64 = 9_000_000_000_000_000;
        let (lead, digits) = match &self.0 {
            Repr::Small(units, _) => {
                // Wide division is slow, and seldom needed.
                let size = { units.0 }.unsigned_abs();
                let (size, dropped) = u64::try_from(size).map_or_else(|_| shortened(size), |size| (size, 0));
                let Some(log) = size.checked_ilog10() else { return 0 };
                let power = POWERS_OF_TEN[log.abs_diff(15) as usize].unsigned_abs() as u64;
                ((if log > 15 { size / power } else { size * power }).cast_signed(), log + 1 + dropped)
            }
            Repr::Big(units, _) => {
                let text = units.magnitude().to_string();
                let lead = text.bytes().take(16).fold(0, |n, d| n * 10 + i64::from(d - b'0'));
                (lead, text.len() as u32)
            }
        };
        let size = match i64::from(digits) + i64::from(self.exponent()) + 500 {
            ..=0 => 1,
            1000.. => i64::MAX,
            magnitude => magnitude * LEADS + (lead - LEADS / 9),
        };
        if self.sign().is_lt() { -size } else { size }
    }

    /// What is left after dividing by a number that is not 0. It has this number's sign.
    #[doc(hidden)]
    #[must_use]
    pub fn remainder(&self, divisor: &Self) -> Self {
        let exponent = self.exponent().min(divisor.exponent());
        if let Some(rest) = self.units_at(exponent).and_then(|above| above.checked_rem(divisor.units_at(exponent)?)) {
            return Self::small(rest, exponent);
        }
        Self::big(&*self.big_units_at(exponent) % &*divisor.big_units_at(exponent), exponent)
    }

    /// The quotient by a number above 0, rounded down to a whole number.
    #[doc(hidden)]
    #[must_use]
    pub fn floor_quotient(&self, divisor: &Self) -> Self {
        let exponent = self.exponent().min(divisor.exponent());
        if let Some(quotient) =
            self.units_at(exponent).and_then(|above| above.checked_div_euclid(divisor.units_at(exponent)?))
        {
            return Self::small(quotient, 0);
        }
        let above = self.big_units_at(exponent);
        let below = divisor.big_units_at(exponent);
        let is_short = self.sign().is_lt() && (&*above % &*below).sign() != Sign::NoSign;
        Self::big(&*above / &*below - u8::from(is_short), 0)
    }

    /// The square root of a whole number that is not below 0, rounded down.
    pub(crate) fn floor_root(&self) -> Self {
        Self::big(self.big_units_at(0).sqrt(), 0)
    }

    /// The largest number of which both are whole multiples.
    #[doc(hidden)]
    #[must_use]
    pub fn common_divisor(&self, other: &Self) -> Self {
        let mut one = self.abs();
        let mut other = other.abs();
        while other.sign().is_ne() {
            (other, one) = (one.remainder(&other), other);
        }
        one
    }

    /// The nearest multiple of a unit, with a half going up.
    #[doc(hidden)]
    #[must_use]
    pub fn rounded_to(&self, unit: &Self) -> Self {
        (self + &(unit * &Self::HALF)).floor_quotient(unit) * unit
    }

    pub(crate) fn power(&self, times: u32) -> Self {
        Self::big(self.big_units_at(self.exponent()).pow(times), self.exponent() * times.cast_signed())
    }

    /// A double that is off by a few units in its last place at most. Much faster than the nearest.
    #[doc(hidden)]
    pub fn roughly(&self) -> f64 {
        match self.0 {
            Repr::Small(Units(units), exponent @ -22..=0) => {
                units as f64 / POWERS_OF_TEN[exponent.unsigned_abs() as usize] as f64
            }
            _ => self.to_f64(),
        }
    }

    /// One of so many equal parts, to the nearest hundredth.
    #[doc(hidden)]
    #[must_use]
    pub fn part(&self, parts: usize) -> Self {
        let hundredth = Self::small(1, -2);
        let step = Self::from(parts) * &hundredth;
        self.rounded_to(&step).floor_quotient(&step) * hundredth
    }

    /// The quotient, rounded to the nearest number of `digits` significant digits.
    #[doc(hidden)]
    #[must_use]
    pub fn rounded_quotient(&self, divisor: &Self, digits: u32) -> Self {
        // Magnitudes are rough, so this starts with digits to spare.
        let mut exponent = self.magnitude() - divisor.magnitude() - digits.cast_signed() - 1;
        loop {
            let units = (exponent + divisor.exponent()).min(self.exponent());
            let doubled: BigInt = &*self.big_units_at(units) * 2 / &*divisor.big_units_at(units - exponent);
            let away = if doubled.sign() == Sign::Minus { -1 } else { 1 };
            let rounded: BigInt = (doubled + away) / 2;
            if rounded.magnitude() <= big_power_of_ten(digits).magnitude() {
                return Self::big(rounded, exponent);
            }
            exponent += 1;
        }
    }

    #[inline(never)]
    fn add_unaligned(&self, other: &Self) -> Self {
        if self.sign().is_eq() {
            return other.clone();
        }
        if other.sign().is_eq() {
            return self.clone();
        }
        let exponent = self.exponent().min(other.exponent());
        let small = || self.units_at(exponent)?.checked_add(other.units_at(exponent)?);
        match small() {
            Some(sum) => Self::small(sum, exponent),
            None => Self::big(&*self.big_units_at(exponent) + &*other.big_units_at(exponent), exponent),
        }
    }

    #[inline(never)]
    fn cmp_unaligned(&self, other: &Self) -> Ordering {
        let exponent = self.exponent().min(other.exponent());
        if let (Some(a), Some(b)) = (self.units_at(exponent), other.units_at(exponent)) {
            return a.cmp(&b);
        }
        let sign = self.sign();
        match self.magnitude() - other.magnitude() {
            _ if sign != other.sign() => sign.cmp(&other.sign()),
            2.. => sign,
            ..=-2 => sign.reverse(),
            _ => self.big_units_at(exponent).cmp(&other.big_units_at(exponent)),
        }
    }

    /// Both numbers' units, when they are small and of one exponent.
    #[inline]
    fn aligned_with(&self, other: &Self) -> Option<(i128, i128)> {
        match (&self.0, &other.0) {
            (Repr::Small(a, e), Repr::Small(b, f)) if e == f => Some((a.0, b.0)),
            _ => None,
        }
    }
}

impl Add for &Decimal {
    type Output = Decimal;
    #[inline]
    fn add(self, other: Self) -> Decimal {
        match self.aligned_with(other).and_then(|(a, b)| a.checked_add(b)) {
            Some(sum) => Decimal::small(sum, self.exponent()),
            None => self.add_unaligned(other),
        }
    }
}

impl Sub for &Decimal {
    type Output = Decimal;
    #[inline]
    fn sub(self, other: Self) -> Decimal {
        match self.aligned_with(other).and_then(|(a, b)| a.checked_sub(b)) {
            Some(difference) => Decimal::small(difference, self.exponent()),
            None => self.add_unaligned(&-other),
        }
    }
}

impl Mul for &Decimal {
    type Output = Decimal;
    #[inline]
    fn mul(self, other: Self) -> Decimal {
        let e = self.exponent();
        let f = other.exponent();
        let small = || self.units_at(e)?.checked_mul(other.units_at(f)?);
        match small() {
            Some(product) => Decimal::small(product, e + f),
            None => Decimal::big(&*self.big_units_at(e) * &*other.big_units_at(f), e + f),
        }
    }
}

impl Neg for &Decimal {
    type Output = Decimal;
    fn neg(self) -> Decimal {
        let exponent = self.exponent();
        match self.units_at(exponent).and_then(i128::checked_neg) {
            Some(units) => Decimal::small(units, exponent),
            None => Decimal::big(-self.big_units_at(exponent).into_owned(), exponent),
        }
    }
}

impl Neg for Decimal {
    type Output = Self;
    fn neg(self) -> Self {
        -&self
    }
}

macro_rules! owned_operands {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Decimal {
            type Output = Decimal;
            #[inline]
            fn $method(self, other: Decimal) -> Decimal {
                (&self).$method(&other)
            }
        }
        impl $operator<&Decimal> for Decimal {
            type Output = Decimal;
            #[inline]
            fn $method(self, other: &Decimal) -> Decimal {
                (&self).$method(other)
            }
        }
    )*};
}
owned_operands!(Add add, Sub sub, Mul mul);

impl AddAssign<&Self> for Decimal {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        *self = &*self + other;
    }
}

impl SubAssign<&Self> for Decimal {
    #[inline]
    fn sub_assign(&mut self, other: &Self) {
        *self = &*self - other;
    }
}

impl Sum for Decimal {
    fn sum<I: Iterator<Item = Self>>(numbers: I) -> Self {
        numbers.fold(Self::ZERO, Add::add)
    }
}

impl Ord for Decimal {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match self.aligned_with(other) {
            Some((a, b)) => a.cmp(&b),
            None => self.cmp_unaligned(other),
        }
    }
}

impl PartialOrd for Decimal {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Decimal {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Decimal {}

impl Default for Decimal {
    fn default() -> Self {
        Self::ZERO
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Decimal {
            #[inline]
            fn from(whole: $integer) -> Self {
                Self::small(whole.into(), 0)
            }
        }
    )*};
}
from_integers!(i8, i16, i32, i64, i128, u8, u16, u32, u64);

impl From<usize> for Decimal {
    fn from(whole: usize) -> Self {
        Self::from(whole as u64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotients_round_to_nearest() {
        for (above, below, expected) in [
            ("2", "3", "0.66667"),
            ("-2", "3", "-0.66667"),
            ("1", "8", "0.125"),
            ("9", "7", "1.2857"),
            ("0.999999", "1", "1"),
            ("0", "7", "0"),
            ("1234567890123", "1", "1234600000000"),
            ("1e-20", "3e5", "3.3333e-26"),
        ] {
            let [above, below, expected] = [above, below, expected].map(|text| text.parse::<Decimal>().unwrap());
            assert_eq!(above.rounded_quotient(&below, 5), expected);
        }
    }
}
