//! A decimal in JSON, with every digit.

use serde::ser::Error;
use serde::{Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;
use utoipa::openapi::Type;

use super::{FromJson, Read};
use crate::Decimal;
use crate::input::Reader;
use crate::input::schema::{self, schema};
use crate::problem::Place;

#[derive(Clone)]
pub(crate) struct Number(pub(crate) Decimal);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.units_at(0).map(i64::try_from) {
            Some(Ok(whole)) => serializer.serialize_i64(whole),
            _ => RawValue::from_string(self.0.to_string()).map_err(S::Error::custom)?.serialize(serializer),
        }
    }
}

impl FromJson for Number {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        Ok(Decimal::read(json, at, reader)?.map(Self))
    }
}

schema!(Number as "Exact" => schema::of(Type::Number)
    .description(Some("An exact decimal. It may have more digits than a double holds.")));
