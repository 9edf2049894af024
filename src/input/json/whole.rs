//! The quick reader of a morsel that is a pair of integers. It fails on anything else.
//!
//! `[i64; 2]` would do, but that its error for a text repeats all of that text, however long.

use std::fmt;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

pub(crate) struct WholePair(pub(crate) [i64; 2]);
struct Whole(i64);

/// A visitor of one type, which takes only what `$visits` read.
macro_rules! reader {
    ($type:ident, $visitor:ident, $($visits:item)*) => {
        struct $visitor;

        impl<'de> Visitor<'de> for $visitor {
            type Value = $type;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a pair of integers")
            }

            fn visit_str<E: Error>(self, _: &str) -> Result<$type, E> {
                Err(E::custom("a text"))
            }

            $(#[inline] $visits)*
        }

        impl<'de> Deserialize<'de> for $type {
            #[inline]
            fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
                json.deserialize_any($visitor)
            }
        }
    };
}

reader! {
    Whole, WholeVisitor,
    fn visit_i64<E>(self, whole: i64) -> Result<Whole, E> {
        Ok(Whole(whole))
    }
    fn visit_u64<E: Error>(self, whole: u64) -> Result<Whole, E> {
        whole.try_into().map(Whole).map_err(E::custom)
    }
}

reader! {
    WholePair, PairVisitor,
    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<WholePair, A::Error> {
        match (list.next_element()?, list.next_element()?) {
            (Some(Whole(a)), Some(Whole(b))) => Ok(WholePair([a, b])),
            _ => Err(A::Error::custom("too short")),
        }
    }
}
