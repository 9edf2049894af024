//! Messages: what is to be said, as data, and the Fluent catalogue that words it.

mod sums;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
pub(crate) use sums::{percent, share, smallest_unit, written};

use crate::{Decimal, ItemId, PersonId};

const ENGLISH: &str = concat!(
    include_str!("en/agreement.ftl"),
    include_str!("en/findings.ftl"),
    include_str!("en/proposal.ftl"),
    include_str!("en/rent.ftl"),
    include_str!("en/sheet.ftl"),
    include_str!("en/turns.ftl"),
    include_str!("en/words.ftl"),
);
/// Of a list that may be cut short, the entries that are named.
const MAX_NAMED: usize = 10;

static CATALOGUE: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let mut bundle = FluentBundle::new_concurrent("en".parse().into_iter().collect());
    // Only right-to-left text needs isolating, and `wording::spoken` has done that.
    bundle.set_use_isolating(false);
    bundle
        .add_resource_overriding(FluentResource::try_new(ENGLISH.into()).unwrap_or_else(|(sound_part, _)| sound_part));
    bundle
});

/// A [`Message`]. A test holds each use of this to the catalogue, so the id must be written out.
macro_rules! message {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::language::Message { id: $id, args: vec![$((stringify!($name), $value.into())),*] }
    };
}
pub(crate) use message;

/// An entry of the catalogue, and what stands in its places.
#[derive(Clone, Debug)]
pub(crate) struct Message {
    pub(crate) id: &'static str,
    pub(crate) args: Vec<(&'static str, Arg)>,
}

#[derive(Clone, Debug)]
pub(crate) enum Arg {
    Subject(Subject),
    /// A number that chooses a plural.
    Count(usize),
    /// A word that chooses a variant.
    Case(&'static str),
    /// Text that is ready to stand in a sentence.
    Text(String),
    Message(Message),
    /// "a, b and c".
    List(Vec<Arg>),
}

/// What a message is about. Only its estate knows how to write it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Subject {
    Person(PersonId),
    Item(ItemId),
    Money(Decimal),
    /// A sum of one person's own figures, which may be points.
    Worth(PersonId, Decimal),
}

impl Message {
    pub(crate) fn words(&self, name: &dyn Fn(&Subject) -> String) -> String {
        let args: FluentArgs = self.args.iter().map(|(key, arg)| (*key, arg.value(name))).collect();
        let Some(pattern) = CATALOGUE.get_message(self.id).and_then(|entry| entry.value()) else {
            return self.id.into();
        };
        // The catalogue breaks its lines only for the eye.
        CATALOGUE.format_pattern(pattern, Some(&args), &mut Vec::new()).replace('\n', " ")
    }

    /// The words of a message that has no subject.
    pub(crate) fn text(&self) -> String {
        self.words(&|_| String::new())
    }

    /// The people, items and sums that it is about.
    pub(crate) fn subjects(&self) -> Vec<&Subject> {
        self.args.iter().flat_map(|(_, arg)| arg.subjects()).collect()
    }
}

impl Arg {
    pub(crate) fn subjects(&self) -> Vec<&Subject> {
        match self {
            Self::Subject(subject) => vec![subject],
            Self::Message(message) => message.subjects(),
            Self::List(entries) => entries.iter().flat_map(Self::subjects).collect(),
            Self::Count(_) | Self::Case(_) | Self::Text(_) => Vec::new(),
        }
    }

    pub(crate) fn list<T: Into<Self>>(entries: impl IntoIterator<Item = T>) -> Self {
        Self::List(entries.into_iter().map(Into::into).collect())
    }

    /// A list of the first few, and a count of the rest.
    pub(crate) fn short_list<T: Into<Self>>(entries: impl IntoIterator<Item = T>) -> Self {
        let mut entries = entries.into_iter();
        let mut named: Vec<Self> = entries.by_ref().take(MAX_NAMED).map(Into::into).collect();
        let rest = entries.count();
        named.extend((rest > 0).then(|| message!("list_more", count = rest).into()));
        Self::List(named)
    }

    fn value(&self, name: &dyn Fn(&Subject) -> String) -> FluentValue<'static> {
        if let Self::Count(count) = *self { count.into() } else { self.words(name).into() }
    }

    pub(crate) fn words(&self, name: &dyn Fn(&Subject) -> String) -> String {
        match self {
            Self::Subject(subject) => name(subject),
            Self::Count(count) => count.to_string(),
            Self::Case(word) => (*word).into(),
            Self::Text(text) => text.clone(),
            Self::Message(message) => message.words(name),
            Self::List(entries) => match &entries.iter().map(|entry| entry.words(name)).collect::<Vec<_>>()[..] {
                [others @ .., last] if !others.is_empty() => {
                    message!("list", others = others.join(", "), last = last.clone()).text()
                }
                one => one.concat(),
            },
        }
    }
}

macro_rules! args {
    ($($type:ty => $make:expr,)*) => {
        $(impl From<$type> for Arg {
            fn from(value: $type) -> Self {
                $make(value)
            }
        })*
    };
}

args! {
    Subject => Arg::Subject,
    PersonId => |person| Arg::Subject(Subject::Person(person)),
    ItemId => |item| Arg::Subject(Subject::Item(item)),
    Decimal => |sum| Arg::Subject(Subject::Money(sum)),
    usize => Arg::Count,
    bool => |is_so| Arg::Case(if is_so { "yes" } else { "no" }),
    &'static str => Arg::Case,
    String => Arg::Text,
    Message => Arg::Message,
}
