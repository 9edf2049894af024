//! A phrase: what is to be said, with its people and items named, but in no language yet.
//!
//! A group's result is worked out once, and read in many languages. So its texts are first made with each phrase
//! postponed: the phrase stands in the text as JSON, between two control characters that `wording::spoken` keeps out of users'
//! own text. Groups store that, so this JSON is a format, and so are the ids and arguments of the messages in it.

use std::borrow::Cow;

use fluent_bundle::{FluentArgs, FluentValue};
use serde::{Deserialize, Serialize};

use super::catalogue::formatted;
use super::locale::Language;

const START: char = '\u{2}';
const END: char = '\u{3}';

#[derive(Serialize, Deserialize)]
pub(super) enum Phrase {
    Count(usize),
    Text(String),
    /// Its digits, such as `1234.50`.
    Number(String),
    /// An id, and its arguments.
    Message(Cow<'static, str>, Vec<(Cow<'static, str>, Phrase)>),
    List(Vec<Phrase>),
}

impl Phrase {
    pub(super) fn words(&self, language: Language) -> String {
        match self {
            Self::Text(text) => text.clone(),
            _ if language.is_postponed => format!("{START}{}{END}", serde_json::to_string(self).unwrap_or_default()),
            // Tests hold each message to each catalogue.
            _ => self.try_words(language).unwrap_or_default(),
        }
    }

    fn try_words(&self, language: Language) -> Option<String> {
        match self {
            Self::Count(count) => Some(count.to_string()),
            Self::Text(text) => Some(text.clone()),
            Self::Number(digits) => language.number(digits),
            Self::List(entries) => {
                language.list(&entries.iter().map(|entry| entry.try_words(language)).collect::<Option<Vec<_>>>()?)
            }
            Self::Message(id, args) => {
                let value = |arg: &Self| match *arg {
                    Self::Count(count) => Some(FluentValue::from(count)),
                    _ => arg.try_words(language).map(FluentValue::from),
                };
                let args: Option<FluentArgs> = args.iter().map(|(name, arg)| Some((&**name, value(arg)?))).collect();
                let region = language.region.as_ref().map_or("none", |region| region.as_str());
                formatted(language.catalogue().bundle(), id, args?, region)
            }
        }
    }
}

/// A text whose phrases were postponed. `None` if an earlier release said what this one has no words for.
pub(crate) fn worded(text: &str, language: Language) -> Option<String> {
    let mut words = String::new();
    // The marks take turns, so every second piece is a phrase.
    for (index, piece) in text.split([START, END]).enumerate() {
        if index % 2 == 0 {
            words += piece;
        } else {
            words += &serde_json::from_str::<Phrase>(piece).ok()?.try_words(language)?;
        }
    }
    Some(words)
}
