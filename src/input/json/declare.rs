//! Readers for the structs and enums that the spec is made from.

use crate::problem::wording::{quoted, unknown};
use crate::problem::{Faults, Place};

/// Makes a struct readable as an object. The compiler holds the list of fields to the struct's.
macro_rules! object {
    // With `written`, an answer can have it too. An optional field that it lacks is left out.
    (written $type:ident, $expected:literal, required: [$($required:ident),*], optional: [$($optional:ident),*]) => {
        $crate::input::json::object!($type, $expected, required: [$($required),*], optional: [$($optional),*]);

        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                use serde::ser::SerializeMap;

                let mut map = serializer.serialize_map(None)?;
                $(map.serialize_entry(stringify!($required), &self.$required)?;)*
                $(if let Some(value) = &self.$optional {
                    map.serialize_entry(stringify!($optional), value)?;
                })*
                map.end()
            }
        }
    };
    ($type:ident, $expected:literal, required: [$($required:ident),*], optional: [$($optional:ident),*]) => {
        const _: () = {
            use std::marker::PhantomData;

            use $crate::input::Reader;
            use $crate::input::json::{self, Read, Shape};
            use $crate::problem::Place;

            impl Shape for PhantomData<$type> {
                type Output = $type;
                const EXPECTED: &str = $expected;

                fn object<'de, A>(self, mut object: A, at: &Place, reader: &mut Reader) -> Read<$type, A::Error>
                where
                    A: serde::de::MapAccess<'de>,
                {
                    const FIELDS: &[&str] = &[$(stringify!($required),)* $(stringify!($optional),)*];
                    // `None` until seen; `Some(None)` if seen and faulty.
                    $(let mut $required = None;)*
                    $(let mut $optional: Option<Option<Option<_>>> = None;)*
                    while let Some(key) = json::key(&mut object)? {
                        let here = at.key(&key);
                        match &*key {
                            $(stringify!($required) if $required.is_none() => {
                                $required = Some(json::value(&mut object, &here, reader)?);
                            })*
                            $(stringify!($optional) if $optional.is_none() => {
                                $optional = Some(json::value(&mut object, &here, reader)?);
                            })*
                            _ => {
                                json::stray_field(&key, FIELDS, &here, &mut reader.faults);
                                json::skip_value(&mut object)?;
                            }
                        }
                    }
                    $(if $required.is_none() {
                        let detail = concat!("\"", stringify!($required), "\" is missing. Expected ", $expected, ".");
                        reader.faults.invalid(at, || detail.into());
                    })*
                    $(let Some(Some($required)) = $required else { return Ok(None) };)*
                    Ok(Some($type { $($required,)* $($optional: $optional.flatten().flatten(),)* }))
                }
            }
        };
    };
}
pub(crate) use object;

/// What other tools call the fields of a dinner.
const OTHERS_WORDS: [(&str, &str); 9] = [
    ("items", r#""morsels", such as [{"name":"house","utilities":[9,4]}], or the names within "valuations""#),
    ("goods", r#""morsels""#),
    ("chores", r#""morsels", with utilities below 0"#),
    ("agents", r#""players""#),
    ("people", r#""players""#),
    ("item_capacities", r#""copies", such as {"chair":6}"#),
    ("agent_weights", r#""entitlements""#),
    ("agent_entitlements", r#""entitlements""#),
    ("preferences", r#""rankings" or "valuations""#),
];

/// Reports a key that is unknown, or known and repeated.
pub(crate) fn stray_field(key: &str, fields: &[&str], at: &Place, faults: &mut Faults) {
    faults.invalid(at, || {
        if fields.contains(&key) {
            format!("The field {} is given twice. Keep one.", quoted(key))
        } else if key == "dinner" && fields.contains(&"morsels") {
            "This route takes the dinner itself. Move its fields out of \"dinner\".".into()
        } else if let Some((_, ours)) =
            OTHERS_WORDS.iter().find(|(theirs, _)| *theirs == key && fields.contains(&"morsels"))
        {
            format!("There is no field {}. Here that is {ours}.", quoted(key))
        } else if fields.contains(&"alpha_a") {
            unknown("field", key, fields.iter().copied())
                + r#" For unequal shares by player, give "entitlements", not "weights"."#
        } else {
            unknown("field", key, fields.iter().copied())
        }
    });
}

/// One of a few fixed words.
pub(crate) trait Keyword: Copy + PartialEq + 'static {
    /// What one is called in a message.
    const NOUN: &str;
    const WORDS: &[(&str, Self)];

    fn from_word(word: &str, at: &Place, faults: &mut Faults) -> Option<Self> {
        let found = Self::WORDS.iter().find(|(known, _)| *known == word);
        if found.is_none() {
            faults.invalid(at, || unknown(Self::NOUN, word, Self::WORDS.iter().map(|(known, _)| *known)));
        }
        found.map(|&(_, keyword)| keyword)
    }

    fn word(self) -> &'static str {
        Self::WORDS.iter().find(|(_, keyword)| *keyword == self).map_or("", |(word, _)| word)
    }
}

/// Declares an enum of words, with its reader, its writer and its schema.
///
/// A word is matched as a token: utoipa ignores a `rename` that comes as a `literal` fragment.
macro_rules! keywords {
    // With `as`, it converts to the library's enum of the same variants.
    ($(#[$meta:meta])* $type:ident as $library:ty, $noun:literal: $($variant:ident = $word:tt),+ $(,)?) => {
        $crate::input::json::keywords! { $(#[$meta])* $type, $noun: $($variant = $word),+ }

        impl From<$type> for $library {
            fn from(word: $type) -> Self {
                match word { $($type::$variant => Self::$variant),+ }
            }
        }
    };
    ($(#[$meta:meta])* $type:ident, $noun:literal: $($variant:ident = $word:tt),+ $(,)?) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, utoipa::ToSchema)]
        pub(crate) enum $type {
            $(#[serde(rename = $word)] $variant),+
        }

        impl $crate::input::json::Keyword for $type {
            const NOUN: &str = $noun;
            const WORDS: &[(&str, Self)] = &[$(($word, Self::$variant)),+];
        }

        impl $crate::input::json::Shape for std::marker::PhantomData<$type> {
            type Output = $type;
            const EXPECTED: &str = "a text in quotes";

            fn text(self, word: &str, at: &$crate::problem::Place, reader: &mut $crate::input::Reader) -> Option<$type> {
                $crate::input::json::Keyword::from_word(word, at, &mut reader.faults)
            }
        }
    };
}
pub(crate) use keywords;
