//! A checked dinner, with the names and places that its sender knows it by.

use std::borrow::Cow;

use super::morsels::Origin;
use super::names::{Label, MorselRef, Names, find_player};
use crate::Dinner;
use crate::problem::wording::{counted, did_you_mean, listed, quoted};
use crate::problem::{Code, Faults, MAX_FAULTS, Place, Problem};

pub(crate) struct NamedDinner {
    pub(crate) dinner: Dinner,
    pub(crate) players: Vec<Cow<'static, str>>,
    pub(crate) names: Option<Box<Names>>,
    pub(super) origin: Origin,
    /// Whether the order was given, and is not just the default.
    pub(crate) has_order: bool,
    pub(crate) break_ties: bool,
    /// What a table reader skipped or assumed.
    pub(crate) notes: Vec<String>,
}

impl NamedDinner {
    #[inline]
    pub(crate) fn label(&self, morsel: usize) -> Label<'_> {
        self.names.as_ref().map_or(Label::Position(morsel), |names| Label::Name(&names[morsel]))
    }

    pub(crate) fn find_player(&self, name: &str, at: &Place, faults: &mut Faults) -> Option<usize> {
        find_player(&self.players, name, at, faults)
    }

    pub(crate) fn find_morsel(&self, morsel: &MorselRef, at: &Place, faults: &mut Faults) -> Option<usize> {
        let count = self.dinner.morsel_count();
        let found = match (morsel, &self.names) {
            (MorselRef::Position(position), None) => Some(*position).filter(|&position| position < count),
            (MorselRef::Name(name), Some(names)) => names.get_index_of(name.as_str()),
            _ => None,
        };
        if found.is_none() {
            faults.invalid(at, || match (morsel, &self.names) {
                (MorselRef::Position(position), None) => {
                    format!(
                        "There is no morsel {position}: the dinner has {}, counted from 0.",
                        counted(count, "morsel")
                    )
                }
                (MorselRef::Position(_), Some(_)) => {
                    "This dinner's morsels have names. Give the name, not a position.".into()
                }
                (MorselRef::Name(_), None) => "This dinner's morsels have no names. Give the position, from 0.".into(),
                (MorselRef::Name(name), Some(names)) => {
                    let hint = did_you_mean(name, names.iter().map(AsRef::as_ref));
                    format!("There is no morsel {}.{hint} Use a name from the dinner.", quoted(name))
                }
            });
        }
        found
    }

    /// The morsels of a list, each of which must not be `seen` yet. `verb` says what a repeat is.
    pub(crate) fn find_distinct(
        &self,
        list: &[MorselRef],
        seen: &mut [bool],
        verb: &str,
        at: &Place,
        faults: &mut Faults,
    ) -> Vec<usize> {
        let find = |(index, morsel)| {
            let morsel = self.find_morsel(morsel, &at.index(index), faults)?;
            if std::mem::replace(&mut seen[morsel], true) {
                faults.invalid(&at.index(index), || {
                    format!("This has {} {verb} twice. List it once.", self.label(morsel))
                });
            }
            Some(morsel)
        };
        list.iter().enumerate().filter_map(find).collect()
    }

    /// Calls `report` with the place of one utility, in a dinner that is `at`.
    pub(crate) fn at_utility<T>(
        &self,
        at: &Place,
        player: usize,
        morsel: usize,
        report: impl FnOnce(&Place) -> T,
    ) -> T {
        match (&self.origin, self.label(morsel)) {
            (Origin::Pairs, _) => report(&at.key("morsels").index(morsel).index(player)),
            (Origin::Named, _) => report(&at.key("morsels").index(morsel).key("utilities").index(player)),
            (Origin::Valuations, Label::Name(name)) => {
                report(&at.key("valuations").key(&self.players[player]).key(name))
            }
            (Origin::Valuations, _) => report(&at.key("valuations").key(&self.players[player]).index(morsel)),
            (Origin::Rankings, _) => report(&at.key("rankings").key(&self.players[player])),
            (Origin::Table(cells), _) => {
                report(&Place::Cell { row: cells.rows[morsel] as usize, column: cells.columns[player] })
            }
        }
    }

    pub(crate) fn require_two_players(&self, at: &Place) -> Result<(), Problem> {
        let count = self.players.len();
        if count == 2 {
            return Ok(());
        }
        let (code, field) = match self.origin {
            Origin::Table(_) => (Code::AmbiguousTable, "players"),
            Origin::Pairs | Origin::Named => (Code::InvalidRequest, "players"),
            Origin::Valuations => (Code::InvalidRequest, "valuations"),
            Origin::Rankings => (Code::InvalidRequest, "rankings"),
        };
        let detail = if code == Code::AmbiguousTable {
            format!(
                "This is for two players, and {count} columns hold numbers: {}. Name two with `players`. For more \
                 players, post the table to /dinner and its answer to /equilibrium.",
                listed(self.players.iter().map(|name| quoted(name)), "and")
            )
        } else {
            format!("This is for two players, and the dinner has {count}. POST /equilibrium takes any number.")
        };
        Err(Problem::at(code, &at.key(field), detail))
    }

    /// Refuses equal utilities, unless the sender has asked for ties to be broken.
    pub(crate) fn refuse_ties(&self, at: &Place) -> Result<(), Problem> {
        if self.break_ties {
            return Ok(());
        }
        let option = if matches!(self.origin, Origin::Table(_)) { "`ties` to `break`" } else { r#""ties": "break""# };
        let mut faults = Faults::default();
        for tie in self.dinner.ties().take(MAX_FAULTS + 1) {
            let [one, other] = tie.morsels.map(|morsel| self.label(morsel));
            let detail = || {
                let (player, worth) = (&self.players[tie.player], self.dinner.utility(tie.player, tie.morsels[0]));
                format!(
                    "{player} values {one} and {other} equally ({worth}). Give them different utilities, or set {option}."
                )
            };
            self.at_utility(at, tie.player, tie.morsels[1], |place| faults.add(Code::TiedUtilities, place, detail));
        }
        faults.finish()
    }
}
