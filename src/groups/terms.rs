//! The terms of a group that is sent as a dinner, and JSON that is stored as it was sent.

use std::collections::BTreeMap;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;
use utoipa::ToSchema;

use crate::Decimal;
use crate::input::json::{self, ByMorsel, ByName, FromJson, Read, object};
use crate::input::{Context, Limits, Money, MorselRef, Reader};
use crate::problem::Place;

/// The fields of a JSON object, with every digit of their numbers.
pub(crate) type Fields = BTreeMap<String, Box<RawValue>>;

/// The fields of a settlement and its dinner that are nobody's secret; or `rent`, to divide rooms.
/// Each means what it does for `/settlement` or `/rent`.
#[derive(Clone, Default, ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct GroupTerms {
    pub(crate) money: Option<Money>,
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(crate) rent: Option<Decimal>,
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(crate) unit: Option<Decimal>,
    pub(crate) currency: Option<String>,
    pub(crate) due: Option<String>,
    pub(crate) remarks: Option<String>,
    /// The names of the morsels that are debts or chores. Nobody may give one a utility above 0.
    pub(crate) burdens: Option<Vec<String>>,
    #[schema(value_type = Option<BTreeMap<String, f64>>)]
    pub(crate) entitlements: Option<ByName<Decimal>>,
    #[schema(value_type = Option<BTreeMap<String, u32>>)]
    pub(crate) copies: Option<ByMorsel<usize>>,
    #[schema(value_type = Option<BTreeMap<String, f64>>)]
    pub(crate) appraisals: Option<ByMorsel<Decimal>>,
    #[schema(value_type = Option<BTreeMap<String, Vec<MorselRef>>>)]
    pub(crate) kept: Option<ByName<Vec<MorselRef>>>,
    pub(crate) together: Option<Vec<Vec<MorselRef>>>,
    #[schema(value_type = Option<BTreeMap<String, f64>>)]
    pub(crate) sale: Option<ByMorsel<Decimal>>,
}

object!(GroupTerms, r#"terms such as {"money":"bids"} or {"rent":2400}"#, required: [], optional: [money, rent, unit, currency, due, remarks, burdens, entitlements, copies, appraisals, kept, together, sale]);

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Dinner {
    pub(crate) players: Vec<String>,
    pub(crate) morsels: Vec<String>,
    pub(crate) terms: Terms,
}

/// They are stored and shown as they were sent.
#[derive(Clone, Default, Serialize)]
#[serde(transparent)]
pub(crate) struct Terms {
    #[serde(skip)]
    pub(crate) meaning: GroupTerms,
    sent: Fields,
}

impl FromJson for Terms {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let text = Box::<RawValue>::deserialize(json)?;
        let Some(meaning) = reader.or_stop(|reader| json::parse(text.get(), at, reader))? else { return Ok(None) };
        Ok(Some(Self { meaning, sent: fields(&text) }))
    }
}

impl<'de> Deserialize<'de> for Terms {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        stored(json)
    }
}

/// What is stored as it is sent is read by the same reader.
pub(super) fn stored<'de, D: Deserializer<'de>, T: FromJson>(json: D) -> Result<T, D::Error> {
    let reader = &mut Reader::new(&Context::unwatched(Limits::new(usize::MAX, usize::MAX)));
    T::read(json, &Place::Root, reader)?.ok_or_else(|| D::Error::custom("it is not as it was sent"))
}

/// Of an object, as it is stored: `null` is as good as absent.
pub(crate) fn fields(object: &RawValue) -> Fields {
    let mut fields: Fields = serde_json::from_str(object.get()).unwrap_or_default();
    fields.retain(|_, value| value.get() != "null");
    fields
}

pub(crate) fn fields_of(value: &impl Serialize) -> Fields {
    serde_json::value::to_raw_value(value).map(|object| fields(&object)).unwrap_or_default()
}
