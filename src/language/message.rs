//! What is to be said, as data.

use super::locale::Language;
use super::phrase::Phrase;
use crate::{Decimal, ItemId, PersonId};

/// Of a list that may be cut short, the entries that are named.
const MAX_NAMED: usize = 10;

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
    /// Digits such as `1234.50`, to be written with the language's marks.
    Number(String),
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

/// Gives what stands for a subject.
type Naming<'a> = &'a dyn Fn(&Subject) -> Arg;

impl Message {
    pub(crate) fn words(&self, language: Language, name: Naming) -> String {
        self.phrase(name).words(language)
    }

    /// The words of a message that has no subject.
    pub(crate) fn text(&self, language: Language) -> String {
        self.words(language, &|_| String::new().into())
    }

    fn phrase(&self, name: Naming) -> Phrase {
        Phrase::Message(self.id.into(), self.args.iter().map(|(key, arg)| ((*key).into(), arg.phrase(name))).collect())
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
            Self::Count(_) | Self::Case(_) | Self::Text(_) | Self::Number(_) => Vec::new(),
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

    pub(crate) fn words(&self, language: Language, name: Naming) -> String {
        self.phrase(name).words(language)
    }

    fn phrase(&self, name: Naming) -> Phrase {
        match self {
            Self::Subject(subject) => name(subject).phrase(name),
            Self::Count(count) => Phrase::Count(*count),
            Self::Case(word) => Phrase::Text((*word).into()),
            Self::Text(text) => Phrase::Text(text.clone()),
            Self::Number(digits) => Phrase::Number(digits.clone()),
            Self::Message(message) => message.phrase(name),
            Self::List(entries) => Phrase::List(entries.iter().map(|entry| entry.phrase(name)).collect()),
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
