//! A scanner for the dinners that programs send most: `morsels` of whole or decimal numbers, named or not.
//!
//! It words no errors. At anything that it does not expect it gives `None`, and the general reader
//! takes the body from its start.

use serde::de::IgnoredAny;

use super::dinner::DinnerRequest;
use super::morsels::{Morsels, Origin};
use super::names::{NAME_BYTES, Names, check_name};
use super::reader::NUMBER_BYTES;
use super::{Context, NamedDinner, Reader, json};
use crate::problem::Place;
use crossout_core::internal::{Column, MAX_PLAYERS, POWERS_OF_TEN};

/// Morsels that are paid for together.
const BLOCK: usize = 1 << 12;

pub(crate) struct Scanner<'a> {
    text: &'a str,
    rest: &'a [u8],
    pub(crate) reader: Reader<'a>,
}

impl<'a> Scanner<'a> {
    /// What `read` makes of the text, if that is all of it, and sound.
    pub(crate) fn scan<T>(
        text: &'a str,
        context: &Context<'a>,
        read: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        let mut scanner = Self { text, rest: text.as_bytes(), reader: Reader::new(context) };
        let value = read(&mut scanner)?;
        (trimmed(scanner.rest).is_empty() && scanner.reader.faults.is_empty()).then_some(value)
    }

    /// Steps over this text, if it comes next.
    pub(crate) fn token(&mut self, token: &str) -> Option<()> {
        self.rest = trimmed(self.rest).strip_prefix(token.as_bytes())?;
        Some(())
    }

    fn position(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    /// Calls `item` for each of the one or more items between two brackets.
    pub(crate) fn each(
        &mut self,
        [open, close]: [&str; 2],
        mut item: impl FnMut(&mut Self) -> Option<()>,
    ) -> Option<()> {
        self.token(open)?;
        loop {
            item(self)?;
            if self.token(",").is_none() {
                return self.token(close);
            }
        }
    }

    /// A dinner that is one of many.
    pub(crate) fn named_dinner(&mut self) -> Option<NamedDinner> {
        self.dinner(16)?.check(&Place::Root, &mut self.reader).ok()?
    }

    /// A dinner, with room made for `capacity` morsels. Its other fields go to the general reader.
    pub(super) fn dinner(&mut self, capacity: usize) -> Option<DinnerRequest> {
        let (morsels, rest) = self.object("\"morsels\"", "[]", |scanner| scanner.morsels(capacity))?;
        let is_alone = rest == r#"{"morsels":[]}"#;
        let request = if is_alone {
            DinnerRequest::default()
        } else {
            json::parse(&rest, &Place::Root, &mut self.reader).ok()??
        };
        Some(DinnerRequest { morsels: Some(morsels), ..request })
    }

    /// What `read` makes of the value at one key of an object, and the object with `filler` there.
    pub(super) fn object<T>(
        &mut self,
        key: &str,
        filler: &str,
        read: impl Fn(&mut Self) -> Option<T>,
    ) -> Option<(T, String)> {
        let start = self.position();
        let mut found = None;
        self.each(["{", "}"], |scanner| {
            if found.is_none() && scanner.token(key).is_some() {
                scanner.token(":")?;
                found = Some((scanner.position(), read(scanner)?, scanner.position()));
                return Some(());
            }
            scanner.skip_value()?;
            scanner.token(":")?;
            scanner.skip_value()
        })?;
        let (from, value, to) = found?;
        let before = &self.text[start..from];
        let after = &self.text[to..self.position()];
        self.reader.work.reserve(before.len() + after.len()).ok()?;
        Some((value, [before, filler, after].concat()))
    }

    /// Steps over a short value. A long one is no option, and is not worth reading twice.
    fn skip_value(&mut self) -> Option<()> {
        let rest = self.rest;
        let mut values =
            serde_json::Deserializer::from_slice(&rest[..rest.len().min(1 << 16)]).into_iter::<IgnoredAny>();
        values.next()?.ok()?;
        self.rest = &rest[values.byte_offset()..];
        Some(())
    }

    fn morsels(&mut self, capacity: usize) -> Option<Morsels> {
        let mut rest = after(b'[', self.rest)?;
        let mut names = after(b'{', rest).map(|_| Box::<Names>::default());
        // If a name misleads this count, no morsel fits it.
        let first = rest.iter().skip_while(|&&byte| byte != b'[').take_while(|&&byte| byte != b']');
        let players = first.filter(|&&byte| byte == b',').take(MAX_PLAYERS - 1);
        let mut columns: Vec<_> = (0..=players.count()).map(|_| Column::with_capacity(capacity)).collect();
        let mut count = 0;
        let mut reserved = 0;
        loop {
            let (short, taken);
            (short, rest) = if names.is_none() { short_pairs(rest, &mut columns) } else { (0, rest) };
            let most = BLOCK - short;
            (taken, rest) = match &mut names {
                None => block(rest, most, |text| utilities(text, &mut columns)),
                Some(names) => block(rest, most, |text| self.named_morsel(text, names, &mut columns)),
            }?;
            count += short + taken;
            let width = |column: &Column| if let Column::Wide(_) = column { NUMBER_BYTES } else { 10 };
            let bytes = count * (columns.iter().map(width).sum::<usize>() + names.as_ref().map_or(0, |_| NAME_BYTES));
            self.reader.work.reserve(bytes - std::mem::replace(&mut reserved, bytes)).ok()?;
            self.reader.count_morsels(short + taken, &Place::Root).ok()?;
            let Some(next) = after(b',', rest) else { break };
            rest = next;
        }
        self.rest = after(b']', rest)?;
        let origin = if names.is_some() { Origin::Named } else { Origin::Pairs };
        names.as_mut().map_or(Some(()), |names| names.index_all())?;
        Some(Morsels { lengths: vec![columns.len() as u8; count], columns, names, gaps: Vec::new(), origin })
    }

    /// Takes a name and its utilities, in either order, and gives what follows.
    fn named_morsel(&mut self, text: &'a [u8], names: &mut Names, columns: &mut [Column]) -> Option<&'a [u8]> {
        let key = |key: &[u8], text: &'a [u8]| after(b':', trimmed(text).strip_prefix(key)?);
        let inside = after(b'{', text)?;
        let end = if let Some(value) = key(b"\"name\"", inside) {
            utilities(key(b"\"utilities\"", after(b',', self.name(value, names)?)?)?, columns)?
        } else {
            let rest = utilities(key(b"\"utilities\"", inside)?, columns)?;
            self.name(key(b"\"name\"", after(b',', rest)?)?, names)?
        };
        after(b'}', end)
    }

    fn name(&mut self, text: &'a [u8], names: &mut Names) -> Option<&'a [u8]> {
        let quoted = trimmed(text);
        let mut add = |name: &str| check_name(name, &Place::Root, &mut self.reader.faults).then(|| names.append(name));
        let inside = quoted.strip_prefix(b"\"")?;
        let length = inside.iter().position(|byte| matches!(byte, b'"' | b'\\' | ..0x20))?;
        if inside[length] == b'"' {
            add(&self.text[self.text.len() - inside.len()..][..length])?;
            return Some(&inside[length + 1..]);
        }
        let mut strings =
            serde_json::Deserializer::from_slice(&quoted[..quoted.len().min(1 << 12)]).into_iter::<String>();
        add(&strings.next()?.ok()?)?;
        Some(&quoted[strings.byte_offset()..])
    }
}

/// Takes morsels in their commonest form, `[12,345],`, while they last and are fewer than a
/// block. Gives their count and what follows.
#[inline(never)]
fn short_pairs<'a>(mut rest: &'a [u8], columns: &mut [Column]) -> (usize, &'a [u8]) {
    let [Column::Narrow { units: firsts, exponent: 0 }, Column::Narrow { units: seconds, exponent: 0 }] = columns
    else {
        return (0, rest);
    };
    let mut count = 0;
    while count + 1 < BLOCK
        && let Some([b'[', window @ ..]) = rest.first_chunk::<20>()
        && let (first, comma @ 1..8) = eight_digits(window)
        && let (second, length @ 1..8) = eight_digits(&window[comma + 1..])
        && window[comma] == b','
        && window[comma + 1 + length..].starts_with(b"],")
        && (window[0] != b'0' || comma == 1)
        && (window[comma + 1] != b'0' || length == 1)
    {
        firsts.push(first);
        seconds.push(second);
        (count, rest) = (count + 1, &rest[comma + length + 4..]);
    }
    (count, rest)
}

/// Takes from one to `most` morsels, and gives their count and what follows the last.
#[inline(never)]
fn block<'a>(
    mut rest: &'a [u8],
    most: usize,
    mut morsel: impl FnMut(&'a [u8]) -> Option<&'a [u8]>,
) -> Option<(usize, &'a [u8])> {
    let mut count = 0;
    loop {
        (count, rest) = (count + 1, morsel(rest)?);
        match after(b',', rest) {
            Some(next) if count < most => rest = next,
            _ => return Some((count, rest)),
        }
    }
}

/// Takes a list with a number for each column, and gives what follows.
#[expect(clippy::inline_always, reason = "with two callers it would be a call for each morsel")]
#[inline(always)]
fn utilities<'a>(mut rest: &'a [u8], columns: &mut [Column]) -> Option<&'a [u8]> {
    let mut mark = b'[';
    for column in columns {
        let (units, exponent);
        (units, exponent, rest) = number(after(std::mem::replace(&mut mark, b','), rest)?)?;
        column.push_units(units, exponent);
    }
    after(b']', rest)
}

#[inline]
fn trimmed(mut text: &[u8]) -> &[u8] {
    while let [byte @ ..=b' ', rest @ ..] = text
        && b" \n\r\t".contains(byte)
    {
        text = rest;
    }
    text
}

/// What follows this mark, if it comes next.
#[inline]
fn after(mark: u8, text: &[u8]) -> Option<&[u8]> {
    text.strip_prefix(&[mark]).or_else(|| trimmed(text).strip_prefix(&[mark]))
}

/// Units, an exponent and what follows, of a number with no `e` whose digits fit an `i64`.
#[expect(clippy::inline_always, reason = "a call would cost as much as the work")]
#[inline(always)]
fn number(text: &[u8]) -> Option<(i64, i32, &[u8])> {
    let text = text.strip_prefix(b" ").unwrap_or(text);
    // Most have no sign, and under eight digits on either side of the point.
    if let Some(window) = text.first_chunk::<16>()
        && let (whole, length @ 1..8) = eight_digits(window)
        && (window[0] != b'0' || length == 1)
    {
        if window[length] != b'.' {
            return Some((whole, 0, &text[length..]));
        }
        if let (fraction, places @ 1..8) = eight_digits(&window[length + 1..]) {
            let units = whole * POWERS_OF_TEN[places] as i64 + fraction;
            return Some((units, -i32::from(places as u8), &text[length + 1 + places..]));
        }
    }
    long_number(trimmed(text))
}

#[inline(never)]
fn long_number(text: &[u8]) -> Option<(i64, i32, &[u8])> {
    let (sign, text) = text.strip_prefix(b"-").map_or((1, text), |rest| (-1, rest));
    let (units, length) = digits(0, text).filter(|&(_, length)| length == 1 || text[0] != b'0')?;
    let Some(fraction) = text[length..].strip_prefix(b".") else { return Some((sign * units, 0, &text[length..])) };
    let (units, places) = digits(units, fraction)?;
    Some((sign * units, -i32::try_from(places).ok()?, &fraction[places..]))
}

/// `units` with the text's first digits after it, and how many they are: from 1 to 31.
#[inline]
fn digits(mut units: i64, text: &[u8]) -> Option<(i64, usize)> {
    for start in [0, 8, 16, 24] {
        let (eight, length) = eight_digits(&text[start..]);
        units = units.checked_mul(POWERS_OF_TEN[length] as i64)?.checked_add(eight)?;
        if length < 8 {
            return (start + length > 0).then_some((units, start + length));
        }
    }
    None
}

/// The value of up to eight leading digits, and how many they are. Taking them at once saves a
/// wrong guess of the processor's at the end of each number.
#[inline(always)]
fn eight_digits(text: &[u8]) -> (i64, usize) {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let padded = || std::array::from_fn(|place| text.get(place).copied().unwrap_or(0));
    let values = u64::from_le_bytes(text.first_chunk().copied().unwrap_or_else(padded)) ^ (0x30 * EACH);
    let length = ((values.wrapping_add(0x76 * EACH) | values) & (0x80 * EACH)).trailing_zeros() as usize / 8;
    // Each round joins neighbouring groups of digits.
    let ones = values.checked_shl(64 - 8 * length as u32).unwrap_or(0);
    let twos = (ones.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF_00FF_00FF;
    let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_FFFF_0000_FFFF;
    ((fours.wrapping_mul(10_000 << 32 | 1) >> 32).cast_signed(), length)
}
