//! `valuations` and `rankings`: preferences given player by player.

use std::marker::PhantomData;

use serde::Deserializer;
use serde::de::{MapAccess, SeqAccess};
use utoipa::openapi::Type;

use super::Reader;
use super::json::{self, ByName, FromJson, Read, Shape, Visit};
use super::morsels::{Morsels, Origin};
use super::names::{NAME_BYTES, Name, Names, check_name, same};
use super::reader::NUMBER_BYTES;
use super::schema::{self, schema};
use crate::Decimal;
use crate::problem::wording::{closest, quoted};
use crate::problem::{Place, Problem};

pub(crate) struct Valuations(pub(super) Preferences);
pub(crate) struct Rankings(pub(super) Preferences);

schema!(Valuations as "Valuations" => schema::map(schema::either(schema::map(schema::of(Type::Number)), schema::list(schema::of(Type::Number))))
    .description(Some(r#"By player, her utilities: `{"Ann":{"house":9,"car":2},"Ben":{"house":4,"car":3}}` or `{"Ann":[9,2],"Ben":[4,3]}`."#)));

schema!(Rankings as "Rankings" => schema::map(schema::list(schema::either(schema::name(), schema::list(schema::name()))))
    .description(Some(r#"By player, the morsels' names, best first. Of n morsels the best is worth n, the next n − 1, and so on. A place may be a list of equals: `["house",["car","boat"],"rug"]` is worth 4, 3, 3, 1."#)));

impl FromJson for Valuations {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        Ok(Preferences::default().read(json, at, reader)?.map(Self))
    }
}

impl FromJson for Rankings {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        Ok(Preferences { ranked: true, ..Preferences::default() }.read(json, at, reader)?.map(Self))
    }
}

/// What one player says of one morsel.
#[derive(Clone)]
enum Cell {
    Unlisted,
    Null,
    /// In a ranking, minus the number of morsels before it.
    Given(Decimal),
}

#[derive(Default)]
pub(super) struct Preferences {
    ranked: bool,
    /// Whether morsels go by name, once a player has shown it.
    named: Option<bool>,
    names: Names,
    morsels: usize,
    by_player: Vec<(String, Vec<Cell>)>,
}

impl Shape for Preferences {
    type Output = Self;
    const EXPECTED: &'static str = r#"an object whose keys are the players' names, such as {"Ann":…,"Ben":…}"#;

    fn object<'de, A: MapAccess<'de>>(mut self, object: A, at: &Place, reader: &mut Reader) -> Read<Self, A::Error> {
        let by_player = ByName::read_with(object, at, reader, |object, here, reader| {
            if self.ranked {
                object.next_value_seed(Visit(Ranking(&mut self), here, reader))
            } else {
                object.next_value_seed(Visit(Valuation(&mut self), here, reader))
            }
        })?;
        Ok(by_player.map(|ByName(by_player)| Self { by_player, ..self }))
    }
}

impl Preferences {
    /// Records what a player says of a morsel with a name.
    fn record(
        &mut self,
        cells: &mut Vec<Cell>,
        name: &str,
        cell: Cell,
        at: &Place,
        reader: &mut Reader,
    ) -> Result<(), Problem> {
        let (morsel, is_new) = self.names.insert(name);
        if is_new {
            reader.count_morsels(1, at)?;
            reader.work.reserve(NAME_BYTES + 2 * name.len())?;
            self.morsels += 1;
        }
        if morsel >= cells.len() {
            reader.work.reserve((morsel + 1 - cells.len()) * size_of::<Cell>())?;
            cells.resize(morsel + 1, Cell::Unlisted);
        }
        if !matches!(std::mem::replace(&mut cells[morsel], cell), Cell::Unlisted) {
            reader.faults.invalid(at, || format!("This player lists {} twice. Keep one.", quoted(name)));
        }
        Ok(())
    }

    /// Whether this player writes as those before her did: by name, or by position.
    fn agrees(&mut self, named: bool, at: &Place, reader: &mut Reader) -> bool {
        let agrees = *self.named.get_or_insert(named) == named;
        if !agrees {
            reader.faults.invalid(at, || {
                "One player names the morsels and another only lists numbers. Use one form for all.".into()
            });
        }
        agrees
    }

    pub(super) fn field(&self) -> &'static str {
        if self.ranked { "rankings" } else { "valuations" }
    }

    pub(super) fn players(&self) -> impl Iterator<Item = &str> + Clone {
        self.by_player.iter().map(|(name, _)| name.as_str())
    }

    /// The columns of these players, with gaps filled or reported. `at` is the dinner's place.
    pub(super) fn into_morsels(
        self,
        players: &[impl AsRef<str>],
        default: Option<&Decimal>,
        at: &Place,
        reader: &mut Reader,
    ) -> Result<Morsels, Problem> {
        let named = self.named.unwrap_or(true);
        let field = at.key(self.field());
        let offset = Decimal::from(if self.ranked { self.morsels } else { 0 });
        let (mut columns, mut has_gap) = (Vec::new(), vec![false; self.morsels]);
        for player in players.iter().map(AsRef::as_ref) {
            let cells = self.by_player.iter().find(|(name, _)| same(name, player)).map_or(&[][..], |(_, cells)| cells);
            reader.work.reserve(self.morsels * if default.is_some() { 4 * NUMBER_BYTES } else { NUMBER_BYTES })?;
            let utility = |morsel: usize| match (cells.get(morsel), default) {
                (Some(Cell::Given(utility)), _) => utility + &offset,
                (_, Some(default)) => {
                    has_gap[morsel] = true;
                    default.clone()
                }
                (_, None) => {
                    reader.faults.invalid(&field.key(player), || {
                        let name = if named { quoted(&self.names[morsel]) } else { format!("morsel {morsel}") };
                        let lack = if self.ranked { "does not rank" } else { "gives no utility for" };
                        format!(
                            "{player} {lack} {name}.{} Add it, or set \"default_utility\".",
                            self.misspelling(cells, morsel)
                        )
                    });
                    Decimal::ZERO
                }
            };
            columns.push((0..self.morsels).map(utility).collect());
        }
        let origin = if self.ranked { Origin::Rankings } else { Origin::Valuations };
        let gaps = (0..self.morsels).filter(|&morsel| has_gap[morsel]).collect();
        Ok(Morsels { columns, gaps, names: named.then(|| Box::new(self.names)), lengths: Vec::new(), origin })
    }

    /// A hint, if the player lists a name much like that of the morsel which she lacks.
    fn misspelling(&self, cells: &[Cell], morsel: usize) -> String {
        let lacks = |cells: &[Cell], morsel: usize| matches!(cells.get(morsel), None | Some(Cell::Unlisted));
        let is_stray =
            |other: usize| !lacks(cells, other) && self.by_player.iter().any(|(_, cells)| lacks(cells, other));
        let strays = self.names.iter().enumerate().take(2000).filter(|&(other, _)| other != morsel && is_stray(other));
        let near =
            (morsel < self.names.len()).then(|| closest(&self.names[morsel], strays.map(|(_, name)| name))).flatten();
        near.map_or_else(String::new, |near| format!(" Did you mean {} to be the same morsel?", quoted(near)))
    }
}

struct Valuation<'a>(&'a mut Preferences);

impl From<Option<Option<Decimal>>> for Cell {
    fn from(read: Option<Option<Decimal>>) -> Self {
        // A faulty number is reported already, and must not also count as a gap.
        read.unwrap_or(Some(Decimal::ZERO)).map_or(Self::Null, Self::Given)
    }
}

impl Shape for Valuation<'_> {
    type Output = Vec<Cell>;
    const EXPECTED: &'static str = r#"utilities by name, such as {"house":9,"car":2}, or a list such as [9,2]"#;

    fn list<'de, A: SeqAccess<'de>>(self, mut list: A, at: &Place, reader: &mut Reader) -> Read<Vec<Cell>, A::Error> {
        let mut cells = Vec::new();
        while let Some(utility) = json::item::<Option<Decimal>, A>(&mut list, &at.index(cells.len()), reader)? {
            cells.push(utility.into());
            reader.or_stop(|reader| reader.work.reserve(size_of::<Cell>()))?;
            if cells.len() > self.0.morsels {
                self.0.morsels += 1;
                reader.or_stop(|reader| reader.count_morsels(1, at))?;
            }
        }
        Ok(self.0.agrees(false, at, reader).then_some(cells))
    }

    fn object<'de, A: MapAccess<'de>>(
        self,
        mut object: A,
        at: &Place,
        reader: &mut Reader,
    ) -> Read<Vec<Cell>, A::Error> {
        let mut cells = Vec::new();
        while let Some(name) = json::key(&mut object)? {
            let here = at.key(&name);
            let utility = json::value::<Option<Decimal>, A>(&mut object, &here, reader)?;
            if check_name(&name, &here, &mut reader.faults) {
                reader.or_stop(|reader| self.0.record(&mut cells, &name, utility.into(), &here, reader))?;
            }
        }
        Ok(self.0.agrees(true, at, reader).then_some(cells))
    }
}

struct Ranking<'a>(&'a mut Preferences);

impl Shape for Ranking<'_> {
    type Output = Vec<Cell>;
    const EXPECTED: &'static str = r#"a list of names, best first, such as ["house","car"]"#;

    fn list<'de, A: SeqAccess<'de>>(self, mut list: A, at: &Place, reader: &mut Reader) -> Read<Vec<Cell>, A::Error> {
        let mut cells = Vec::new();
        let mut place = 0;
        let mut before = 0;
        let mut sound = true;
        while let Some(equals) = json::item::<Equals, A>(&mut list, &at.index(place), reader)? {
            sound &= equals.is_some();
            let names = equals.map_or_else(Vec::new, |equals| equals.0);
            for Name(name) in &names {
                let cell = Cell::Given(-Decimal::from(before));
                reader.or_stop(|reader| self.0.record(&mut cells, name, cell, &at.index(place), reader))?;
            }
            (place, before) = (place + 1, before + names.len());
        }
        Ok(sound.then_some(cells))
    }
}

/// The morsels that share one place of a ranking.
struct Equals(Vec<Name>);

impl Shape for PhantomData<Equals> {
    type Output = Equals;
    const EXPECTED: &'static str = r#"a name in quotes, or a list of equals such as ["car","boat"]"#;

    fn list<'de, A: SeqAccess<'de>>(self, list: A, at: &Place, reader: &mut Reader) -> Read<Equals, A::Error> {
        Ok(PhantomData::<Vec<Name>>.list(list, at, reader)?.map(Equals))
    }

    fn text(self, name: &str, at: &Place, reader: &mut Reader) -> Option<Equals> {
        check_name(name, at, &mut reader.faults).then(|| Equals(vec![Name(name.into())]))
    }
}
