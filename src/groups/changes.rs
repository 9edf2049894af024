//! How one charter differs from the one before it.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use super::charter::Charter;
use super::terms::fields_of;
use crate::input::estate::ItemBody;
use crate::input::normal;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum What {
    Person,
    Item,
    Terms,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum How {
    Added,
    Removed,
    Changed,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Change {
    pub(crate) what: What,
    pub(crate) how: How,
    /// Of a person or an item.
    pub(crate) id: Option<String>,
    pub(crate) name: Option<String>,
    /// Those that have changed.
    pub(crate) fields: Vec<String>,
}

impl Change {
    /// A field that is not named here does.
    pub(super) fn needs_answers(&self) -> bool {
        let harmless: &[&str] = match self.what {
            What::Person => &["metadata", "name"],
            What::Item => &["metadata"],
            What::Terms => &["title", "language", "deadline", "pick_seconds"],
        };
        self.how != How::Changed || self.fields.iter().any(|field| !harmless.contains(&field.as_str()))
    }

    /// The id, in normal form, of the item for which earlier answers no longer stand.
    pub(crate) fn lapsed_item(&self) -> Option<Cow<'_, str>> {
        self.id.as_deref().filter(|_| self.what == What::Item && self.needs_answers()).map(normal)
    }

    /// Whether people's figures now mean something else.
    pub(super) fn voids_figures(&self) -> bool {
        self.what == What::Terms
            && self.fields.iter().any(|field| ["money", "currency", "method"].contains(&field.as_str()))
    }
}

fn differing(old: &impl Serialize, new: &impl Serialize) -> Vec<String> {
    let (old, new) = (fields_of(old), fields_of(new));
    let differs = |key: &&String| old.get(*key).map(|text| text.get()) != new.get(*key).map(|text| text.get());
    let keys: BTreeSet<&String> = old.keys().chain(new.keys()).filter(differs).collect();
    // An id may be written out where it was implied, and the estate is compared line by line.
    keys.into_iter().filter(|key| !["id", "estate"].contains(&key.as_str())).cloned().collect()
}

/// By each of the `new`, its place among the `old`.
pub(super) fn origins<'a>(
    old: impl Iterator<Item = &'a str>,
    new: impl Iterator<Item = &'a str>,
) -> Vec<Option<usize>> {
    let places: HashMap<_, _> = old.map(normal).zip(0..).collect();
    new.map(|id| places.get(&normal(id)).copied()).collect()
}

/// `label` gives a line's id and name.
fn of_lines<T: Serialize>(what: What, old: &[T], new: &[T], label: fn(&T) -> [&str; 2]) -> Vec<Change> {
    let change = |how, line: &T, fields| {
        let [id, name] = label(line).map(|text| Some(text.into()));
        Change { what, how, id, name, fields }
    };
    let found = |among: &[T], lines: &[T]| {
        origins(among.iter().map(|line| label(line)[0]), lines.iter().map(|line| label(line)[0]))
    };
    let mut changes = Vec::new();
    for (line, origin) in new.iter().zip(found(old, new)) {
        match origin.map(|origin| differing(&old[origin], line)) {
            None => changes.push(change(How::Added, line, Vec::new())),
            Some(fields) if fields.is_empty() => {}
            Some(fields) => changes.push(change(How::Changed, line, fields)),
        }
    }
    let gone = old.iter().zip(found(new, old)).filter(|(_, place)| place.is_none());
    changes.extend(gone.map(|(line, _)| change(How::Removed, line, Vec::new())));
    changes
}

pub(super) fn between(old: &Charter, new: &Charter) -> Vec<Change> {
    let (before, after) = (&old.listing.estate, &new.listing.estate);
    let mut changes = of_lines(What::Person, &before.people, &after.people, |one| [one.id(), &one.name.0]);
    changes.extend(of_lines(What::Item, &before.items, &after.items, |one| [one.id(), &one.name.0]));
    let mut fields = differing(&old.listing, &new.listing);
    // Here `order` is that of the lists.
    fields.iter_mut().filter(|field| *field == "order").for_each(|field| *field = "turn_order".into());
    let people = origins(old.people(), new.people());
    let items = origins(before.items.iter().map(ItemBody::id), after.items.iter().map(ItemBody::id));
    // Turns and ties may follow the order of the lists.
    if ![people, items].iter().all(|places| places.iter().flatten().is_sorted()) {
        fields.push("order".into());
    }
    // What a listing cannot say of a dinner may have changed too.
    let dinners = [&old.dinner, &new.dinner];
    let [before, after] = dinners.map(|dinner| dinner.as_ref().map(|dinner| &dinner.terms));
    if dinners.into_iter().flatten().any(|dinner| !dinner.is_an_estate()) && !differing(&before, &after).is_empty() {
        fields.push("terms".into());
    }
    if !fields.is_empty() {
        changes.push(Change { what: What::Terms, how: How::Changed, id: None, name: None, fields });
    }
    changes
}
