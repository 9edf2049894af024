//! An estate's items, kept so that a million plain ones take little room.

use std::ops::Index;

use super::ids::ItemId;
use super::lines::Item;

/// Neighbours that differ only in their names share one `Item`. So the names are kept apart, and an `Item` here has none.
#[derive(Clone, Debug, Default)]
pub struct Shelf {
    terms: Vec<Item>,
    /// By item, where its terms are.
    places: Vec<u32>,
    /// End to end.
    names: String,
    /// By item.
    name_ends: Vec<usize>,
}

impl Shelf {
    /// The item's own name is dropped.
    pub fn push(&mut self, name: &str, mut item: Item) {
        item.name = String::new();
        if self.terms.last() != Some(&item) {
            self.terms.push(item);
        }
        self.places.push(self.terms.len() as u32 - 1);
        self.names.push_str(name);
        self.name_ends.push(self.names.len());
    }

    /// How many items there are.
    pub fn count(&self) -> usize {
        self.places.len()
    }

    /// The terms of each, in order.
    pub fn iter(&self) -> impl Iterator<Item = &Item> + Clone {
        self.places.iter().map(|&place| &self.terms[place as usize])
    }

    /// Whether any item has such terms.
    pub fn any(&self, has_terms: impl FnMut(&Item) -> bool) -> bool {
        self.terms.iter().any(has_terms)
    }

    /// What an item is called.
    pub fn name(&self, item: ItemId) -> &str {
        let start = item.index().checked_sub(1).map_or(0, |before| self.name_ends[before]);
        &self.names[start..self.name_ends[item]]
    }

    /// Of all the names.
    pub fn name_bytes(&self) -> usize {
        self.names.len()
    }
}

impl Index<ItemId> for Shelf {
    type Output = Item;

    fn index(&self, item: ItemId) -> &Item {
        &self.terms[self.places[item] as usize]
    }
}
