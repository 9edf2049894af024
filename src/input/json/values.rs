//! Readers of the common kinds of value.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use super::shape::mismatch;
use super::{FromJson, Read, Shape};
use crate::input::Reader;
use crate::input::names::{MorselRef, Name, check_name, same, too_many_players};
use crate::input::reader::NUMBER_BYTES;
use crate::language::Language;
use crate::problem::wording::{clipped, quoted};
use crate::problem::{Code, Faults, Place, Problem};
use crate::{Decimal, ParseDecimalError};
use crossout_core::internal::MAX_PLAYERS;

/// A value as typed, so that a number keeps its digits.
#[inline]
fn raw<'de, D: Deserializer<'de>>(json: D) -> Result<&'de str, D::Error> {
    Ok(<&RawValue>::deserialize(json)?.get())
}

fn describe(raw: &str) -> String {
    match raw.as_bytes().first() {
        Some(b'[') => "a list".into(),
        Some(b'{') => "an object".into(),
        Some(b'"') => format!("the text {}", clipped(raw)),
        _ => clipped(raw),
    }
}

/// The number that a text spells, with a fault if it is past a limit. `Err` if it spells none.
#[inline]
pub(crate) fn number(text: &str, at: &Place, faults: &mut Faults) -> Read<Decimal, ParseDecimalError> {
    match text.parse() {
        Ok(number) => Ok(Some(number)),
        Err(ParseDecimalError::Syntax) => Err(ParseDecimalError::Syntax),
        Err(limit) => {
            let detail = || format!("{} is past a limit: {limit}. Round it, or use other units.", clipped(text));
            faults.add(Code::LimitExceeded, at, detail);
            Ok(None)
        }
    }
}

/// A JSON value, as typed, that should be a number.
pub(crate) fn decimal(raw: &str, at: &Place, reader: &mut Reader) -> Read<Decimal, Problem> {
    // One of 39 or 40 digits has a part on the heap.
    reader.work.reserve(if raw.len() < 39 { NUMBER_BYTES } else { 4 * NUMBER_BYTES })?;
    Ok(number(raw, at, &mut reader.faults).unwrap_or_else(|_| {
        let is_quoted_number = raw.trim_matches('"').parse::<Decimal>().is_ok();
        let hint = if is_quoted_number { "; write it without the quotes" } else { "" };
        mismatch("a number", at, reader, || describe(raw) + hint)
    }))
}

impl FromJson for Decimal {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let raw = raw(json)?;
        reader.or_stop(|reader| decimal(raw, at, reader))
    }
}

/// 3, 3.0 and 3e0 alike. One too large for a `usize` is as good as the largest.
fn whole(raw: &str) -> Option<usize> {
    raw.parse().ok().or_else(|| {
        let digits = raw.parse::<Decimal>().ok()?.to_string();
        digits.bytes().all(|byte| byte.is_ascii_digit()).then(|| digits.parse().unwrap_or(usize::MAX))
    })
}

impl FromJson for usize {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let raw = raw(json)?;
        Ok(whole(raw).or_else(|| mismatch("a whole number of 0 or more", at, reader, || describe(raw))))
    }
}

impl FromJson for bool {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let raw = raw(json)?;
        Ok(raw.parse().ok().or_else(|| mismatch("true or false", at, reader, || describe(raw))))
    }
}

impl FromJson for MorselRef {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let raw = raw(json)?;
        reader.or_stop(|reader| reader.work.reserve(raw.len() + 16))?;
        let name = || serde_json::from_str(raw).ok().map(Self::Name);
        let reference = if raw.starts_with('"') { name() } else { whole(raw).map(Self::Position) };
        Ok(reference.or_else(|| mismatch("a morsel's name, or its position from 0", at, reader, || describe(raw))))
    }
}

struct Text;

impl Shape for Text {
    type Output = String;
    const EXPECTED: &str = "a text in quotes";

    fn text(self, text: &str, _: &Place, _: &mut Reader) -> Option<String> {
        Some(text.into())
    }
}

impl FromJson for String {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let text = Text.read(json, at, reader)?;
        reader.or_stop(|reader| reader.work.reserve(text.as_ref().map_or(0, Self::len) + 16))?;
        Ok(text)
    }
}

impl FromJson for Language {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        Ok(String::read(json, at, reader)?.and_then(|tag| Self::checked(&tag, at, &mut reader.faults)))
    }
}

impl FromJson for Name {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        Ok(String::read(json, at, reader)?.filter(|name| check_name(name, at, &mut reader.faults)).map(Self))
    }
}

/// `null` is as good as absent.
impl<T: FromJson> FromJson for Option<T> {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        struct Nullable<'a, 'r, T>(&'a Place<'a>, &'a mut Reader<'r>, PhantomData<T>);

        impl<'de, T: FromJson> Visitor<'de> for Nullable<'_, '_, T> {
            type Value = Option<Option<T>>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("any value")
            }

            fn visit_none<E>(self) -> Result<Self::Value, E> {
                Ok(Some(None))
            }

            fn visit_some<D: Deserializer<'de>>(self, json: D) -> Result<Self::Value, D::Error> {
                Ok(T::read(json, self.0, self.1)?.map(Some))
            }
        }
        json.deserialize_option(Nullable(at, reader, PhantomData))
    }
}

impl<T: FromJson> Shape for PhantomData<Vec<T>> {
    type Output = Vec<T>;
    const EXPECTED: &str = "a list";

    fn list<'de, A: SeqAccess<'de>>(self, mut list: A, at: &Place, reader: &mut Reader) -> Read<Vec<T>, A::Error> {
        let mut items = Vec::new();
        let mut count = 0;
        while let Some(item) = super::item(&mut list, &at.index(count), reader)? {
            items.extend(item);
            count += 1;
            // No list has a use for more entries than there may be morsels, or players.
            let is_too_long = count > reader.limits.morsels.max(MAX_PLAYERS);
            if is_too_long {
                return reader.or_stop(|reader| Err(reader.too_many("entries in a list", at)));
            }
            reader.or_stop(|reader| reader.work.reserve(3 * size_of::<T>()))?;
        }
        Ok((items.len() == count).then_some(items))
    }
}

/// An object with a value for each of some players, as written.
#[derive(Clone)]
pub(crate) struct ByName<T>(pub(crate) Vec<(String, T)>);

impl<T> ByName<T> {
    /// Reads each player's value with `read_value`.
    pub(crate) fn read_with<'de, A: MapAccess<'de>>(
        mut object: A,
        at: &Place,
        reader: &mut Reader,
        mut read_value: impl FnMut(&mut A, &Place, &mut Reader) -> Read<T, A::Error>,
    ) -> Read<Self, A::Error> {
        let mut entries = Vec::<(String, T)>::new();
        let mut count = 0;
        while let Some(name) = super::key(&mut object)? {
            let here = at.key(&name);
            count += 1;
            if count > MAX_PLAYERS {
                if count == MAX_PLAYERS + 1 {
                    too_many_players(at, &mut reader.faults);
                }
            } else if entries.iter().any(|(earlier, _)| same(earlier, &name)) {
                reader.faults.invalid(&here, || format!("The player {} is given twice. Keep one.", quoted(&name)));
            } else if check_name(&name, &here, &mut reader.faults) {
                let value = read_value(&mut object, &here, reader)?;
                entries.extend(value.map(|value| (name.into_owned(), value)));
                continue;
            }
            super::skip_value(&mut object)?;
        }
        Ok((entries.len() == count).then_some(Self(entries)))
    }
}

impl<T: FromJson> Shape for PhantomData<ByName<T>> {
    type Output = ByName<T>;
    const EXPECTED: &str = "an object whose keys are the players' names";

    fn object<'de, A: MapAccess<'de>>(self, object: A, at: &Place, reader: &mut Reader) -> Read<ByName<T>, A::Error> {
        ByName::read_with(object, at, reader, super::value)
    }
}

/// An object with a value for each of some morsels, by name or else by position.
#[derive(Clone)]
pub(crate) struct ByMorsel<T>(pub(crate) Vec<(String, T)>);

impl<T: FromJson> Shape for PhantomData<ByMorsel<T>> {
    type Output = ByMorsel<T>;
    const EXPECTED: &str = "an object whose keys are the morsels' names";

    fn object<'de, A: MapAccess<'de>>(
        self,
        mut object: A,
        at: &Place,
        reader: &mut Reader,
    ) -> Read<ByMorsel<T>, A::Error> {
        let mut entries = Vec::new();
        while let Some(name) = super::key(&mut object)? {
            if entries.len() == reader.limits.morsels {
                return reader.or_stop(|reader| Err(reader.too_many("morsels", at)));
            }
            reader.or_stop(|reader| reader.work.reserve(name.len() + 3 * size_of::<(String, T)>()))?;
            let value = super::value(&mut object, &at.key(&name), reader)?;
            entries.extend(value.map(|value| (name.into_owned(), value)));
        }
        Ok(Some(ByMorsel(entries)))
    }
}

impl FromJson for IgnoredAny {
    fn read<'de, D: Deserializer<'de>>(json: D, _: &Place, _: &mut Reader) -> Read<Self, D::Error> {
        Self::deserialize(json).map(Some)
    }
}
