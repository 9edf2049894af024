//! A scanner for the dinners that programs send most: `morsels` of whole or decimal numbers.
//!
//! It words no errors. At anything that it does not expect it gives `None`, and the general reader
//! takes the body from its start.

use serde::de::IgnoredAny;

use super::dinner::DinnerRequest;
use super::morsels::{Morsels, Origin};
use super::reader::NUMBER_BYTES;
use super::{Context, NamedDinner, Reader, json};
use crate::game::dinner::MAX_PLAYERS;
use crate::number::column::Column;
use crate::problem::Place;

/// Morsels that are paid for together.
const BLOCK: usize = 1 << 12;

pub(crate) struct Scanner<'a> {
    text: &'a str,
    at: usize,
    pub(crate) reader: Reader<'a>,
}

impl<'a> Scanner<'a> {
    /// What `read` makes of the text, if that is all of it, and sound.
    pub(crate) fn scan<T>(
        text: &'a str,
        context: &Context<'a>,
        read: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        let mut scanner = Self { text, at: 0, reader: Reader::new(context) };
        let value = read(&mut scanner)?;
        scanner.skip_spaces();
        (scanner.at == text.len() && scanner.reader.faults.is_empty()).then_some(value)
    }

    #[inline]
    fn peek(&self) -> u8 {
        self.text.as_bytes().get(self.at).copied().unwrap_or(0)
    }

    #[inline]
    fn skip_spaces(&mut self) {
        while matches!(self.peek(), b' ' | b'\n' | b'\r' | b'\t') {
            self.at += 1;
        }
    }

    /// Steps over this text, if it comes next.
    #[inline]
    pub(crate) fn token(&mut self, token: &str) -> Option<()> {
        self.skip_spaces();
        self.text.as_bytes()[self.at..].starts_with(token.as_bytes()).then(|| self.at += token.len())
    }

    /// Calls `item` for each of the one or more items between two brackets.
    #[inline]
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
        let (start, mut list, mut has_more) = (self.at, None, false);
        self.each(["{", "}"], |scanner| {
            if list.is_none() && scanner.token("\"morsels\"").is_some() {
                scanner.token(":")?;
                list = Some((scanner.at, scanner.morsels(capacity)?, scanner.at));
                return Some(());
            }
            has_more = true;
            scanner.skip_value()?;
            scanner.token(":")?;
            scanner.skip_value()
        })?;
        let (list_start, morsels, list_end) = list?;
        let mut request = DinnerRequest::default();
        if has_more {
            let (before, after) = (&self.text[start..list_start], &self.text[list_end..self.at]);
            self.reader.work.reserve(before.len() + after.len()).ok()?;
            request = json::parse(&[before, "[]", after].concat(), &mut self.reader).ok()??;
        }
        request.morsels = Some(morsels);
        Some(request)
    }

    /// Steps over a short value. A long one is no option, and is not worth reading twice.
    fn skip_value(&mut self) -> Option<()> {
        let rest = &self.text.as_bytes()[self.at..];
        let mut values =
            serde_json::Deserializer::from_slice(&rest[..rest.len().min(1 << 16)]).into_iter::<IgnoredAny>();
        values.next()?.ok()?;
        self.at += values.byte_offset();
        Some(())
    }

    fn morsels(&mut self, capacity: usize) -> Option<Morsels> {
        let (mut columns, mut count, mut reserved) = (Vec::<Column>::with_capacity(2), 0, 0);
        let mut pay = |reader: &mut Reader, columns: &[Column], more: usize| {
            let each = |column: &Column| column.len() * if let Column::Wide(_) = column { NUMBER_BYTES } else { 10 };
            let bytes: usize = columns.iter().map(each).sum();
            reader.work.reserve(bytes - std::mem::replace(&mut reserved, bytes)).ok()?;
            reader.count_morsels(more, &Place::Root).ok()
        };
        self.each(["[", "]"], |scanner| {
            let mut player = 0;
            scanner.each(["[", "]"], |scanner| {
                if count == 0 && player < MAX_PLAYERS {
                    columns.push(Column::with_capacity(capacity));
                }
                let (units, exponent) = scanner.number()?;
                columns.get_mut(player)?.push_units(units, exponent);
                player += 1;
                Some(())
            })?;
            count += 1;
            if count % BLOCK == 0 {
                pay(&mut scanner.reader, &columns, BLOCK)?;
            }
            (player == columns.len()).then_some(())
        })?;
        pay(&mut self.reader, &columns, count % BLOCK)?;
        Some(Morsels { lengths: vec![columns.len() as u8; count], columns, names: None, origin: Origin::Pairs })
    }

    /// Units and an exponent, of a number with no exponent of its own whose digits fit an `i64`.
    #[inline]
    fn number(&mut self) -> Option<(i64, i32)> {
        let sign = if self.token("-").is_some() { -1 } else { 1 };
        let begins_with_zero = self.peek() == b'0';
        let (mut units, length) = self.digits(0)?;
        let mut places = 0;
        if self.peek() == b'.' {
            self.at += 1;
            (units, places) = self.digits(units)?;
        }
        (!begins_with_zero || length == 1).then_some((sign * units, -places))
    }

    /// `units` with the next digits after it, and how many they are: from 1 to 30.
    #[inline]
    fn digits(&mut self, mut units: i64) -> Option<(i64, i32)> {
        let start = self.at;
        while self.peek().is_ascii_digit() {
            units = units.checked_mul(10)?.checked_add((self.peek() - b'0').into())?;
            self.at += 1;
        }
        Some((units, i32::try_from(self.at - start).ok().filter(|length| (1..=30).contains(length))?))
    }
}
