//! `morsels`: read straight into columns, with no allocation for each morsel.

use serde::Deserializer;
use serde::de::{IgnoredAny, MapAccess, SeqAccess};
use serde_json::value::RawValue;
use utoipa::openapi::Type;
use utoipa::openapi::schema::{AdditionalProperties, ArrayBuilder};

use super::Reader;
use super::json::{self, FromJson, Read, Shape, Visit};
use super::names::{NAME_BYTES, Name, Names, add_name, too_many_players};
use super::schema::{self, schema};
use crate::problem::Place;
use crossout_core::internal::{Column, MAX_PLAYERS};

/// The length of a morsel that has a fault of its own.
pub(super) const FAULTY: u8 = u8::MAX;

/// Utilities by player, and what is known of their morsels.
pub(crate) struct Morsels {
    pub(super) columns: Vec<Column>,
    pub(super) names: Option<Box<Names>>,
    /// How many utilities each morsel gave. `players` may come later, so they are checked later.
    pub(super) lengths: Vec<u8>,
    /// The morsels for which `default_utility` filled a gap.
    pub(super) gaps: Vec<usize>,
    pub(super) origin: Origin,
}

/// The shape that the utilities came in.
pub(super) enum Origin {
    Pairs,
    Named,
    Valuations,
    Rankings,
    /// Each player sent her own.
    Group,
    /// The row and column of each utility, from 1, morsel by morsel.
    Table(Vec<(u32, u32)>),
}

fn utilities_schema() -> ArrayBuilder {
    let list = schema::list(schema::of(Type::Number)).min_items(Some(2)).max_items(Some(MAX_PLAYERS));
    list.description(Some("The morsel's worth to each player."))
}

schema!(Morsels as "Morsels" with NamedMorsel => schema::list(schema::either(utilities_schema(), schema::reference::<NamedMorsel>()))
    .description(Some("The things to divide: `[[1,2],[2,3]]`, or each with a name. All are named or none is.")));

/// An entry of `morsels` with a name.
enum NamedMorsel {}

schema!(NamedMorsel as "NamedMorsel" => schema::of(Type::Object)
    .description(Some("A morsel with a name of its own."))
    .property("name", schema::name())
    .required("name")
    .property("utilities", utilities_schema())
    .required("utilities")
    .additional_properties(Some(AdditionalProperties::FreeForm(false))));

impl FromJson for Morsels {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        Self { columns: Vec::new(), names: None, lengths: Vec::new(), gaps: Vec::new(), origin: Origin::Pairs }
            .read(json, at, reader)
    }
}

impl Shape for Morsels {
    type Output = Self;
    const EXPECTED: &'static str = "a list of morsels, such as [[1,2],[2,3]]";

    fn list<'de, A: SeqAccess<'de>>(mut self, mut list: A, at: &Place, reader: &mut Reader) -> Read<Self, A::Error> {
        loop {
            let here = at.index(self.lengths.len());
            let Some(length) = list.next_element_seed(Visit(Morsel(&mut self), &here, reader))? else {
                return Ok(Some(self));
            };
            self.lengths.push(length.unwrap_or(FAULTY));
            reader.or_stop(|reader| reader.count_morsels(1, at))?;
        }
    }
}

/// Adds one morsel, and gives its number of utilities.
struct Morsel<'a>(&'a mut Morsels);

#[cold]
fn half_named(at: &Place, reader: &mut Reader) {
    reader.faults.invalid(at, || "Some morsels have names and some have none. Name all of them, or none.".into());
}

impl Shape for Morsel<'_> {
    type Output = u8;
    const EXPECTED: &'static str = r#"a morsel, such as [9,4] or {"name":"house","utilities":[9,4]}"#;

    #[inline]
    fn list<'de, A: SeqAccess<'de>>(self, list: A, at: &Place, reader: &mut Reader) -> Read<u8, A::Error> {
        let length = Utilities(&mut self.0.columns).list(list, at, reader)?;
        if self.0.names.is_some() {
            half_named(at, reader);
            return Ok(None);
        }
        Ok(length)
    }

    fn object<'de, A: MapAccess<'de>>(self, mut object: A, at: &Place, reader: &mut Reader) -> Read<u8, A::Error> {
        if self.0.columns.is_empty() && self.0.names.is_none() {
            (self.0.names, self.0.origin) = (Some(Box::default()), Origin::Named);
        }
        let mut name = None;
        let mut length = None;
        while let Some(key) = json::key(&mut object)? {
            let here = at.key(&key);
            match &*key {
                "name" if name.is_none() => name = Some(json::value::<Name, A>(&mut object, &here, reader)?),
                "utilities" if length.is_none() => {
                    length = Some(object.next_value_seed(Visit(Utilities(&mut self.0.columns), &here, reader))?);
                }
                _ => {
                    json::stray_field(&key, &["name", "utilities"], &here, &mut reader.faults);
                    json::skip_value(&mut object)?;
                }
            }
        }
        for (field, _) in [("name", name.is_none()), ("utilities", length.is_none())].iter().filter(|field| field.1) {
            reader.faults.invalid(at, || format!("\"{field}\" is missing. Expected {}.", Self::EXPECTED));
        }
        let Some(names) = &mut self.0.names else {
            half_named(at, reader);
            return Ok(None);
        };
        if let Some(Some(Name(name))) = name {
            reader.or_stop(|reader| reader.work.reserve(NAME_BYTES))?;
            add_name(names, &name, &at.key("name"), &mut reader.faults);
        }
        Ok(length.flatten())
    }
}

/// Adds one morsel's utilities to the columns, and gives their number.
struct Utilities<'a>(&'a mut Vec<Column>);

impl Shape for Utilities<'_> {
    type Output = u8;
    const EXPECTED: &'static str = "a list with a utility for each player, such as [9,4]";

    #[inline]
    fn list<'de, A: SeqAccess<'de>>(self, mut list: A, at: &Place, reader: &mut Reader) -> Read<u8, A::Error> {
        let mut count = 0;
        while let Some(raw) = list.next_element::<&RawValue>()?.map(RawValue::get) {
            if count == self.0.len() {
                self.0.push(Column::with_capacity(16));
            }
            let utility = reader.or_stop(|reader| json::decimal(raw, &at.index(count), reader))?;
            self.0[count].push(utility.unwrap_or_default());
            count += 1;
            if count > MAX_PLAYERS {
                too_many_players(at, &mut reader.faults);
                while list.next_element::<IgnoredAny>()?.is_some() {}
                break;
            }
        }
        Ok((count <= MAX_PLAYERS).then_some(count as u8))
    }
}
