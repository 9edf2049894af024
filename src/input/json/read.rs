//! The trait that readers of JSON implement, and stepping through lists and objects.

use std::borrow::Cow;
use std::marker::PhantomData;

use serde::de::{DeserializeSeed, IgnoredAny, MapAccess, SeqAccess};
use serde::{Deserialize, Deserializer};

use super::syntax;
use crate::input::Reader;
use crate::problem::{Place, Problem};

/// What reading a value gives: an error stops everything, and `None` follows a reported fault.
pub(crate) type Read<T, E> = Result<Option<T>, E>;

pub(crate) trait FromJson: Sized {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error>;
}

pub(crate) fn parse<T: FromJson>(text: &str, at: &Place, reader: &mut Reader) -> Read<T, Problem> {
    let mut json = serde_json::Deserializer::from_str(text);
    let value = T::read(&mut json, at, reader).and_then(|value| json.end().map(|()| value));
    value.map_err(|error| reader.stopped.take().unwrap_or_else(|| syntax::problem(&error, text)))
}

struct Seed<'a, 'r, T>(&'a Place<'a>, &'a mut Reader<'r>, PhantomData<T>);

impl<'de, T: FromJson> DeserializeSeed<'de> for Seed<'_, '_, T> {
    type Value = Option<T>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Read<T, D::Error> {
        T::read(json, self.0, self.1)
    }
}

/// The next item of a list. The outer `None` is the list's end.
#[inline]
pub(crate) fn item<'de, T: FromJson, A: SeqAccess<'de>>(
    list: &mut A,
    at: &Place,
    reader: &mut Reader,
) -> Read<Option<T>, A::Error> {
    list.next_element_seed(Seed(at, reader, PhantomData))
}

/// The next key of an object, borrowed unless it has escapes.
pub(crate) fn key<'de, A: MapAccess<'de>>(object: &mut A) -> Read<Cow<'de, str>, A::Error> {
    #[derive(Deserialize)]
    #[serde(transparent)]
    struct Key<'a>(#[serde(borrow)] Cow<'a, str>);
    Ok(object.next_key::<Key>()?.map(|key| key.0))
}

/// The value after a key.
pub(crate) fn value<'de, T: FromJson, A: MapAccess<'de>>(
    object: &mut A,
    at: &Place,
    reader: &mut Reader,
) -> Read<T, A::Error> {
    object.next_value_seed(Seed(at, reader, PhantomData))
}

pub(crate) fn skip_value<'de, A: MapAccess<'de>>(object: &mut A) -> Result<(), A::Error> {
    object.next_value::<IgnoredAny>().map(drop)
}
