//! Decimals from text and back.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigInt;

use super::{Decimal, Repr};

const MAX_DIGITS: usize = 40;
const MAX_POWER: i64 = 100;

/// Why a text is not a [`Decimal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseDecimalError {
    /// The text is not of the form `-12.5e3`.
    #[error("not a number")]
    Syntax,
    /// The number has more than 40 significant digits.
    #[error("a number may have at most 40 significant digits")]
    TooManyDigits,
    /// The number is neither 0 nor between 1e-100 and 1e100 in size.
    #[error("a number must be 0, or between 1e-100 and 1e100 in size")]
    OutOfRange,
}

impl FromStr for Decimal {
    type Err = ParseDecimalError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        parse_short(text).map_or_else(|| parse_any(text), |(units, exponent)| Ok(Self::small(units.into(), exponent)))
    }
}

/// Nearly all real input, as units and an exponent: digits that fit an `i64`, perhaps a minus and
/// a point, and no limit in reach.
#[inline]
fn parse_short(text: &str) -> Option<(i64, i32)> {
    let digits = text.strip_prefix('-').unwrap_or(text).as_bytes();
    if digits.is_empty() || digits.len() > 30 {
        return None;
    }
    let mut units = 0_i64;
    let mut places = 0;
    for (i, &byte) in digits.iter().enumerate() {
        match byte {
            b'0'..=b'9' if units < i64::MAX / 10 => units = units * 10 + i64::from(byte - b'0'),
            b'.' if places == 0 && i + 1 < digits.len() => places = digits.len() - i - 1,
            _ => return None,
        }
    }
    Some((if digits.len() < text.len() { -units } else { units }, -i32::try_from(places).ok()?))
}

/// Splits off a sign, as ±1.
fn signed(text: &str) -> (i8, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (-1, rest),
        None => (1, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn parse_any(text: &str) -> Result<Decimal, ParseDecimalError> {
    let (sign, text) = signed(text);
    let (whole, rest) = split_digits(text);
    let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
    let power = match rest.strip_prefix(['e', 'E']).map(signed) {
        None if rest.is_empty() => 0,
        Some((sign, power)) if !power.is_empty() && split_digits(power).1.is_empty() => {
            i64::from(sign) * power.parse::<u32>().map_or(1 << 40, i64::from)
        }
        _ => return Err(ParseDecimalError::Syntax),
    };
    if whole.is_empty() && fraction.is_empty() {
        return Err(ParseDecimalError::Syntax);
    }

    let digits = || whole.bytes().chain(fraction.bytes()).map(|digit| digit - b'0');
    let Some(leading) = digits().position(|digit| digit != 0) else {
        return Ok(Decimal::ZERO);
    };
    let trailing = digits().rev().take_while(|&digit| digit == 0).count();
    let count = whole.len() + fraction.len() - leading - trailing;
    if count > MAX_DIGITS {
        return Err(ParseDecimalError::TooManyDigits);
    }
    let significant = digits().skip(leading).take(count);
    let length = |count: usize| (count as u64).cast_signed();
    let first_place = power + length(whole.len()) - length(leading) - 1;
    let is_largest = first_place == MAX_POWER && significant.clone().eq([1]);
    if !(-MAX_POWER..MAX_POWER).contains(&first_place) && !is_largest {
        return Err(ParseDecimalError::OutOfRange);
    }
    let exponent = (first_place + 1 - length(count)) as i32;
    Ok(if count <= 38 {
        let units = significant.fold(0, |units, digit| units * 10 + i128::from(digit));
        Decimal::small(i128::from(sign) * units, exponent)
    } else {
        let units = significant.fold(BigInt::ZERO, |units, digit| units * 10_u8 + digit);
        Decimal::big(units * sign, exponent)
    })
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

impl Decimal {
    /// Appends the number in plain digits: no exponent, and no zeros ending a fraction.
    #[inline]
    #[doc(hidden)]
    pub fn print(&self, out: &mut Vec<u8>) {
        let mut buffer = itoa::Buffer::new();
        match &self.0 {
            Repr::Small(units, exponent) => match i64::try_from(units.0) {
                Ok(units) if *exponent == 0 || units == 0 => out.extend_from_slice(buffer.format(units).as_bytes()),
                Ok(units) => place_point(buffer.format(units), *exponent, out),
                Err(_) => place_point(buffer.format(units.0), *exponent, out),
            },
            Repr::Big(units, exponent) => place_point(&units.to_string(), *exponent, out),
        }
    }

    /// The nearest `f64`.
    pub fn to_f64(&self) -> f64 {
        // Plain digits always parse.
        self.to_string().parse().unwrap_or(f64::NAN)
    }
}

fn place_point(units: &str, exponent: i32, out: &mut Vec<u8>) {
    let places = exponent.unsigned_abs() as usize;
    if exponent >= 0 {
        out.extend_from_slice(units.as_bytes());
        out.resize(out.len() + places, b'0');
        return;
    }
    let (sign, digits) = signed(units);
    if sign < 0 {
        out.push(b'-');
    }
    let (whole, fraction) = digits.split_at(digits.len().saturating_sub(places));
    out.extend_from_slice(if whole.is_empty() { b"0" } else { whole.as_bytes() });
    let shown = fraction.trim_end_matches('0');
    if !shown.is_empty() {
        out.push(b'.');
        out.resize(out.len() + places - fraction.len(), b'0');
        out.extend_from_slice(shown.as_bytes());
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = Vec::new();
        self.print(&mut text);
        let text = String::from_utf8_lossy(&text);
        f.pad_integral(self.sign().is_ge(), "", signed(&text).1)
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
