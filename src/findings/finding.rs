//! A finding, and who may see it.

use crate::PersonId;
use crate::estate::NamedEstate;
use crate::language::{Arg, Message, message};

#[derive(Debug)]
pub(crate) struct Finding {
    pub(crate) topic: Topic,
    pub(crate) message: Message,
    audience: Audience,
    /// What is said instead to those who may not see it.
    veiled: Option<Message>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Topic {
    /// How it was divided, and whether that is fair.
    Division,
    /// What she gets and pays.
    Receipt(PersonId),
    /// What that comes to for her.
    Standing(PersonId),
    /// The most that she can pay.
    Limit(PersonId),
    /// What to know before signing.
    Warning,
    /// What an honest person is sure of, and the known way to cheat.
    Guarantee,
}

/// Who may see a finding, besides whoever has all the figures already.
#[derive(Clone, Copy, Debug)]
enum Audience {
    Nobody,
    Person(PersonId),
    Everyone,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Viewer {
    /// She sent everyone's values and limits.
    Sender,
    /// She knows only her own.
    Person(PersonId),
    /// Anyone in a group.
    Member,
}

impl Finding {
    /// It is secret until it says otherwise.
    pub(super) fn new(topic: Topic, message: Message) -> Self {
        Self { topic, message, audience: Audience::Nobody, veiled: None }
    }

    pub(super) fn public(self) -> Self {
        Self { audience: Audience::Everyone, ..self }
    }

    pub(super) fn known_to(self, person: PersonId) -> Self {
        Self { audience: Audience::Person(person), ..self }
    }

    pub(super) fn veiled_as(self, message: Message) -> Self {
        Self { veiled: Some(message), ..self }
    }

    /// For a finding about some people that rests on their own values: the others learn only that it is so of somebody.
    pub(super) fn about(topic: Topic, people: &[PersonId], message: impl Fn(Arg, usize) -> Message) -> Self {
        let named = message(Arg::list(people.iter().copied()), people.len());
        Self::new(topic, named).veiled_as(message(message!("somebody").into(), 1))
    }

    pub(super) fn seen_by(&self, viewer: Viewer) -> Option<&Message> {
        let may_see = match self.audience {
            _ if viewer == Viewer::Sender => true,
            Audience::Nobody => false,
            Audience::Person(person) => viewer == Viewer::Person(person),
            Audience::Everyone => true,
        };
        if may_see { Some(&self.message) } else { self.veiled.as_ref() }
    }
}

/// The findings that one viewer may see, in words. Every form of an answer takes its claims from here.
pub(crate) struct Report<'a> {
    pub(crate) viewer: Viewer,
    pub(crate) told: Vec<Told<'a>>,
}

pub(crate) struct Told<'a> {
    pub(crate) topic: Topic,
    pub(crate) message: &'a Message,
    pub(crate) text: String,
}

impl<'a> Report<'a> {
    pub(crate) fn new(findings: &'a [Finding], viewer: Viewer, named: &NamedEstate) -> Self {
        let tell = |finding: &'a Finding| {
            let message = finding.seen_by(viewer)?;
            Some(Told { topic: finding.topic, message, text: named.say(message) })
        };
        Self { viewer, told: findings.iter().filter_map(tell).collect() }
    }

    pub(crate) fn on(&self, topic: Topic) -> Vec<String> {
        self.told.iter().filter(|told| told.topic == topic).map(|told| told.text.clone()).collect()
    }

    /// All that is said on these topics; nothing if there is none.
    pub(crate) fn paragraph(&self, topics: impl IntoIterator<Item = Topic>) -> String {
        topics.into_iter().flat_map(|topic| self.on(topic)).collect::<Vec<_>>().join(" ")
    }

    /// What she could read out to the others.
    pub(crate) fn explanation(&self, person: PersonId) -> String {
        self.paragraph([Topic::Receipt(person), Topic::Limit(person), Topic::Standing(person)])
    }
}
