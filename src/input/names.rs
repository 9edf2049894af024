//! The names of players and morsels, and references to them.

use std::borrow::Cow;
use std::fmt;

use indexmap::IndexSet;
use serde::Serialize;

use crate::game::dinner::MAX_PLAYERS;
use crate::problem::wording::{quoted, unknown};
use crate::problem::{Code, Faults, Place};

const MAX_NAME: usize = 200;

/// The morsels' names, as listed.
pub(crate) type Names = IndexSet<Box<str>>;

/// What a name takes in [`Names`] besides its text, growth included.
pub(super) const NAME_BYTES: usize = 80;

/// The name of a player or a morsel.
pub(crate) struct Name(pub(crate) String);

/// Whether a text will do as a name. If not, there is a fault.
pub(crate) fn check_name(name: &str, at: &Place, faults: &mut Faults) -> bool {
    if name.len() > MAX_NAME && name.chars().nth(MAX_NAME).is_some() {
        let detail = || format!("A name may have at most {MAX_NAME} characters. Shorten {}.", quoted(name));
        faults.add(Code::LimitExceeded, at, detail);
        return false;
    }
    let is_blank = name.trim().is_empty();
    if is_blank {
        faults.invalid(at, || "The name is blank. Give it at least one visible character.".into());
    }
    !is_blank
}

/// Adds a morsel's name, which must be new.
pub(super) fn add_name(names: &mut Names, name: Box<str>, at: &Place, faults: &mut Faults) {
    if let (earlier, false) = names.insert_full(name) {
        let detail = || format!("Two morsels are called {}. Give each a name of its own.", quoted(&names[earlier]));
        faults.invalid(at, detail);
    }
}

/// A morsel as a request refers to it.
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

pub(super) fn find_player(players: &[Cow<str>], name: &str, at: &Place, faults: &mut Faults) -> Option<usize> {
    let player = players.iter().position(|player| player == name);
    if player.is_none() {
        faults.invalid(at, || unknown("player", name, players.iter().map(AsRef::as_ref)));
    }
    player
}

pub(super) fn too_many_players(at: &Place, faults: &mut Faults) {
    let detail = || format!("A dinner may have at most {MAX_PLAYERS} players, and this has more. Leave some out.");
    faults.add(Code::LimitExceeded, at, detail);
}
