//! The names of players and morsels, and references to them.

use std::borrow::Cow;
use std::fmt;
use std::hash::BuildHasher;
use std::ops::Index;

use hashbrown::HashTable;
use serde::Serialize;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::problem::wording::{counted, did_you_mean, quoted, unknown};
use crate::problem::{Code, Faults, Place};
use crossout_core::internal::MAX_PLAYERS;

pub(super) const MAX_NAME: usize = 200;

/// A name in Unicode's normal form C, in which names are compared.
#[inline]
pub(crate) fn normal(name: &str) -> Cow<'_, str> {
    if name.is_ascii() || is_nfc_quick(name.chars()) == IsNormalized::Yes { name.into() } else { name.nfc().collect() }
}

pub(crate) fn same(one: &str, other: &str) -> bool {
    one == other || normal(one) == normal(other)
}

/// Distinct names, as they were listed and spelt. They stand end to end in one text.
#[derive(Default)]
pub(crate) struct Names {
    text: String,
    ends: Vec<usize>,
    /// Each name's position, and its hash, so that growing need not read the names again.
    table: HashTable<(u32, u32)>,
    hasher: foldhash::quality::RandomState,
}

impl Names {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|position| &self[position])
    }

    /// The bytes of the longest, if no name has anything that JSON escapes.
    pub(crate) fn longest_if_plain(&self) -> Option<usize> {
        let has_escapes = self.text.bytes().fold(false, |any, byte| any | matches!(byte, ..0x20 | b'"' | b'\\'));
        let lengths = self.ends.iter().zip([&0].into_iter().chain(&self.ends)).map(|(end, start)| end - start);
        (!has_escapes).then(|| lengths.max().unwrap_or(0))
    }

    /// The text from a name's start on, and the name's length.
    #[inline]
    pub(crate) fn onward(&self, position: usize) -> (&[u8], usize) {
        let start = self.start(position);
        (&self.text.as_bytes()[start..], self.ends[position] - start)
    }

    #[inline]
    fn start(&self, position: usize) -> usize {
        position.checked_sub(1).map_or(0, |before| self.ends[before])
    }

    fn hash(&self, name: &str) -> u32 {
        self.hasher.hash_one(normal(name).as_bytes()) as u32
    }

    fn find(&self, name: &str, hash: u32) -> Option<usize> {
        let found =
            self.table.find(widened(hash), |&(position, own)| own == hash && same(&self[position as usize], name));
        found.map(|&(position, _)| position as usize)
    }

    pub(crate) fn position(&self, name: &str) -> Option<usize> {
        self.find(name, self.hash(name))
    }

    /// The name's position, and whether it is new.
    pub(crate) fn insert(&mut self, name: &str) -> (usize, bool) {
        let hash = self.hash(name);
        if let Some(position) = self.find(name, hash) {
            return (position, false);
        }
        self.table.insert_unique(widened(hash), (self.ends.len() as u32, hash), |&(_, hash)| widened(hash));
        self.append(name);
        (self.len() - 1, true)
    }

    /// Adds a name that cannot be found until [`index_all`](Self::index_all).
    pub(super) fn append(&mut self, name: &str) {
        self.text.push_str(name);
        self.ends.push(self.text.len());
    }

    /// Makes the table at once, which spares it growing, and lets cache misses overlap. `None` if two names are the same.
    pub(super) fn index_all(&mut self) -> Option<()> {
        let hashes: Vec<u32> = self.iter().map(|name| self.hash(name)).collect();
        self.table = HashTable::with_capacity(hashes.len());
        for (position, hash) in hashes.into_iter().enumerate() {
            let is_same = |&(earlier, own): &(u32, u32)| own == hash && same(&self[earlier as usize], &self[position]);
            if self.table.find(widened(hash), is_same).is_some() {
                return None;
            }
            self.table.insert_unique(widened(hash), (position as u32, hash), |&(_, hash)| widened(hash));
        }
        Some(())
    }
}

/// The table takes its bucket from a hash's low bits, and its tag from the high ones.
fn widened(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Index<usize> for Names {
    type Output = str;

    #[inline]
    fn index(&self, position: usize) -> &str {
        &self.text[self.start(position)..self.ends[position]]
    }
}

/// What a name takes in [`Names`] besides its text, growth included.
pub(super) const NAME_BYTES: usize = 64;

impl<T: AsRef<str>> FromIterator<T> for Names {
    fn from_iter<I: IntoIterator<Item = T>>(list: I) -> Self {
        let mut names = Self::default();
        for name in list {
            names.insert(name.as_ref());
        }
        names
    }
}

/// The name of a player or a morsel.
#[derive(Clone, Default, Serialize)]
pub(crate) struct Name(pub(crate) String);

/// Whether a text will do as a name. If not, there is a fault.
pub(crate) fn check_name(name: &str, at: &Place, faults: &mut Faults) -> bool {
    if name.len() > MAX_NAME && name.chars().nth(MAX_NAME).is_some() {
        let detail = || format!("A name may have at most {MAX_NAME} characters. Shorten {}.", quoted(name));
        faults.add(Code::LimitExceeded, at, detail);
        return false;
    }
    let is_blank = name.chars().all(char::is_whitespace);
    if is_blank {
        faults.invalid(at, || "The name is blank. Give it at least one visible character.".into());
    }
    !is_blank
}

/// Adds a morsel's name, which must be new.
pub(crate) fn add_name(names: &mut Names, name: &str, at: &Place, faults: &mut Faults) {
    if let (earlier, false) = names.insert(name) {
        let detail = || format!("Two morsels are called {}. Give each a name of its own.", quoted(&names[earlier]));
        faults.invalid(at, detail);
    }
}

/// A morsel as a request refers to it.
#[derive(Clone)]
pub(crate) enum MorselRef {
    Position(usize),
    Name(String),
}

/// A morsel as an answer refers to it.
#[derive(Clone, Copy, Serialize)]
#[serde(untagged)]
pub(crate) enum Label<'a> {
    Position(usize),
    Name(&'a str),
}

/// For use in a sentence.
impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Position(position) => write!(f, "morsel {position}"),
            Self::Name(name) => write!(f, "\"{name}\""),
        }
    }
}

pub(crate) fn find_player(players: &[Cow<str>], name: &str, at: &Place, faults: &mut Faults) -> Option<usize> {
    let player = players.iter().position(|player| same(player, name));
    if player.is_none() {
        faults.invalid(at, || unknown("person", name, players.iter().map(AsRef::as_ref)));
    }
    player
}

pub(super) fn too_many_players(at: &Place, faults: &mut Faults) {
    let detail = || format!("A dinner may have at most {MAX_PLAYERS} players, and this has more. Leave some out.");
    faults.add(Code::LimitExceeded, at, detail);
}

/// Among `count` morsels, which may have names.
pub(crate) fn find_morsel(
    names: Option<&Names>,
    count: usize,
    morsel: &MorselRef,
    at: &Place,
    faults: &mut Faults,
) -> Option<usize> {
    let found = match (morsel, names) {
        (MorselRef::Position(position), None) => Some(*position).filter(|&position| position < count),
        (MorselRef::Name(name), Some(names)) => names.position(name),
        _ => None,
    };
    if found.is_none() {
        faults.invalid(at, || match (morsel, names) {
            (MorselRef::Position(position), None) => {
                format!("There is no morsel {position}: the dinner has {}, counted from 0.", counted(count, "morsel"))
            }
            (MorselRef::Position(_), Some(_)) => {
                "This dinner's morsels have names. Give the name, not a position.".into()
            }
            (MorselRef::Name(_), None) => "This dinner's morsels have no names. Give the position, from 0.".into(),
            (MorselRef::Name(name), Some(names)) if names.position(&format!("{name} #1")).is_some() => {
                format!("There are several of {}. Name one, such as {}.", quoted(name), quoted(&format!("{name} #1")))
            }
            (MorselRef::Name(name), Some(names)) => {
                format!(
                    "There is no morsel {}.{} Use a name from the dinner.",
                    quoted(name),
                    did_you_mean(name, names.iter())
                )
            }
        });
    }
    found
}
