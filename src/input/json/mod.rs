//! Reading JSON in one pass that goes on after a fault.
//!
//! serde's derived readers stop at the first error, round numbers, and keep the last of a repeated
//! key. These report a fault, skip the value and yield `None`. Only broken syntax or a limit
//! stops them.

mod declare;
mod shape;
mod syntax;
mod values;
mod whole;

use std::borrow::Cow;
use std::marker::PhantomData;

use serde::de::{DeserializeSeed, IgnoredAny, MapAccess, SeqAccess};
use serde::{Deserialize, Deserializer};

pub(crate) use declare::{Keyword, keywords, object, stray_field};
pub(crate) use shape::{Shape, Visit};
pub(crate) use values::{ByName, Name, check_name, decimal, number};
pub(crate) use whole::WholePair;

use super::Reader;
use crate::problem::{Place, Problem};

/// What reading a value gives: an error stops everything, and `None` follows a reported fault.
pub(crate) type Read<T, E> = Result<Option<T>, E>;

pub(crate) trait FromJson: Sized {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error>;
}

/// `serde_json` reads integers exactly, and twice as fast as it hands over a number's text. So a
/// first pass asks for integers where it expects them, and a second runs if that bet is lost.
pub(super) fn parse<T: FromJson>(text: &str, reader: &mut Reader) -> Read<T, Problem> {
    reader.room = reader.limits.morsels.min(text.len() / "[0,0],".len());
    let used_bytes = reader.used_bytes;
    let pass = |reader: &mut Reader, expects_whole| {
        reader.expects_whole = expects_whole;
        let mut json = serde_json::Deserializer::from_str(text);
        T::read(&mut json, &Place::Root, reader).and_then(|value| json.end().map(|()| value))
    };
    let mut value = pass(reader, true);
    if value.is_err() && reader.stopped.is_none() {
        reader.start_again(used_bytes);
        value = pass(reader, false);
    }
    value.map_err(|error| reader.stopped.take().unwrap_or_else(|| syntax::problem(&error, text)))
}

impl Reader<'_> {
    /// Carries a problem that ends all reading out through serde.
    #[inline]
    pub(crate) fn or_stop<T, E: serde::de::Error>(
        &mut self,
        act: impl FnOnce(&mut Self) -> Result<T, Problem>,
    ) -> Result<T, E> {
        act(self).map_err(|problem| {
            self.stopped = Some(problem);
            E::custom("stopped")
        })
    }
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
