//! Visiting a value that should be a list, an object or a text.

use std::fmt;
use std::marker::PhantomData;

use serde::Deserializer;
use serde::de::{DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::{FromJson, Read};
use crate::input::Reader;
use crate::problem::Place;
use crate::problem::wording::quoted;

/// Reads the kinds of value that it overrides. Any other kind is a fault.
pub(crate) trait Shape: Sized {
    type Output;
    /// Completes "Expected …".
    const EXPECTED: &str;

    fn list<'de, A: SeqAccess<'de>>(self, list: A, at: &Place, reader: &mut Reader) -> Read<Self::Output, A::Error> {
        IgnoredAny.visit_seq(list)?;
        Ok(mismatch(Self::EXPECTED, at, reader, || "a list".into()))
    }

    fn object<'de, A: MapAccess<'de>>(
        self,
        object: A,
        at: &Place,
        reader: &mut Reader,
    ) -> Read<Self::Output, A::Error> {
        IgnoredAny.visit_map(object)?;
        Ok(mismatch(Self::EXPECTED, at, reader, || "an object".into()))
    }

    fn text(self, text: &str, at: &Place, reader: &mut Reader) -> Option<Self::Output> {
        mismatch(Self::EXPECTED, at, reader, || format!("the text {}", quoted(text)))
    }

    fn read<'de, D: Deserializer<'de>>(self, json: D, at: &Place, reader: &mut Reader) -> Read<Self::Output, D::Error> {
        Visit(self, at, reader).deserialize(json)
    }
}

/// A type that needs no state to be read gives its shape to its `PhantomData`.
impl<T> FromJson for T
where
    PhantomData<T>: Shape<Output = T>,
{
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        PhantomData::<T>.read(json, at, reader)
    }
}

#[cold]
pub(super) fn mismatch<T>(
    expected: &str,
    at: &Place,
    reader: &mut Reader,
    found: impl FnOnce() -> String,
) -> Option<T> {
    reader.faults.invalid(at, || format!("Expected {expected}, but found {}.", found()));
    None
}

/// A [`Shape`] as a serde seed.
pub(crate) struct Visit<'a, 'r, S>(pub(crate) S, pub(crate) &'a Place<'a>, pub(crate) &'a mut Reader<'r>);

impl<'de, S: Shape> DeserializeSeed<'de> for Visit<'_, '_, S> {
    type Value = Option<S::Output>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<Self::Value, D::Error> {
        json.deserialize_any(self)
    }
}

impl<S: Shape> Visit<'_, '_, S> {
    fn found(self, what: impl fmt::Display) -> Option<S::Output> {
        mismatch(S::EXPECTED, self.1, self.2, || what.to_string())
    }
}

impl<'de, S: Shape> Visitor<'de> for Visit<'_, '_, S> {
    type Value = Option<S::Output>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(S::EXPECTED)
    }

    #[inline]
    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
        self.0.list(list, self.1, self.2)
    }

    fn visit_map<A: MapAccess<'de>>(self, object: A) -> Result<Self::Value, A::Error> {
        self.0.object(object, self.1, self.2)
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(self.0.text(text, self.1, self.2))
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(self.found("null"))
    }

    fn visit_bool<E>(self, truth: bool) -> Result<Self::Value, E> {
        Ok(self.found(truth))
    }

    fn visit_i64<E>(self, _: i64) -> Result<Self::Value, E> {
        Ok(self.found("a number"))
    }

    fn visit_u64<E>(self, _: u64) -> Result<Self::Value, E> {
        Ok(self.found("a number"))
    }

    fn visit_f64<E>(self, _: f64) -> Result<Self::Value, E> {
        Ok(self.found("a number"))
    }
}
