//! A balance sheet as it is sent.

use std::marker::PhantomData;

use serde::de::MapAccess;
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;
use utoipa::ToSchema;
use utoipa::openapi::Type;

use super::json::{self, FromJson, Number, Read, Shape, keywords, object};
use super::names::Name;
use super::reader::Reader;
use super::schema::{self, schema};
use crate::Decimal;
use crate::problem::{Code, Place};

const MAX_METADATA_BYTES: usize = 4096;

/// Who shares, and what.
#[derive(Clone, ToSchema)]
#[schema(as = Estate)]
#[serde(deny_unknown_fields)]
pub(crate) struct EstateBody {
    #[schema(min_items = 2, max_items = 20)]
    pub(crate) people: Vec<PersonBody>,
    #[schema(min_items = 1)]
    pub(crate) items: Vec<ItemBody>,
}

object!(written EstateBody, r#"an estate such as {"people":[{"name":"Ann"},{"name":"Ben"}],"items":[{"name":"Car","amount":7500}]}"#, required: [people, items], optional: []);

/// Somebody who has a share.
#[derive(Clone, Default, ToSchema)]
#[schema(as = Person)]
#[serde(deny_unknown_fields)]
pub(crate) struct PersonBody {
    #[schema(value_type = String)]
    pub(crate) name: Name,
    /// What everything else calls her; by default her name.
    #[schema(value_type = Option<String>)]
    pub(crate) id: Option<Name>,
    /// For the agreement, in up to 1,000 characters.
    pub(crate) description: Option<String>,
    /// Any JSON of up to 4 KiB. It is given back untouched.
    #[schema(value_type = Option<serde_json::Value>)]
    pub(crate) metadata: Option<Metadata>,
    /// Her entitlement; by default 1. Only its ratio to the others' matters.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0)]
    pub(crate) share: Option<Number>,
    /// The most that she can pay at once.
    #[schema(value_type = Option<f64>, format = "decimal", minimum = 0)]
    pub(crate) cash_limit: Option<Number>,
    /// In place of her `values`, unless money is `bids`: the things that she wants, best first.
    pub(crate) ranking: Option<Vec<String>>,
    /// Only for `/rent`: the person with whom she must share a room.
    pub(crate) with: Option<String>,
    /// Only with `appraisals`: she wants her share and no things, so she takes no turn.
    pub(crate) pass: Option<bool>,
}

object!(written PersonBody, r#"a person, such as {"name":"Ann"}"#, required: [name], optional: [id, description, metadata, share, cash_limit, ranking, with, pass]);

impl PersonBody {
    pub(crate) fn id(&self) -> &str {
        &self.id.as_ref().unwrap_or(&self.name).0
    }
}

/// One line of a balance sheet.
#[derive(Clone, Default, ToSchema)]
#[schema(as = Item)]
#[serde(deny_unknown_fields)]
pub(crate) struct ItemBody {
    #[schema(value_type = String)]
    pub(crate) name: Name,
    /// What everything else calls it; by default its name.
    #[schema(value_type = Option<String>)]
    pub(crate) id: Option<Name>,
    /// For the agreement, in up to 1,000 characters.
    pub(crate) description: Option<String>,
    /// Any JSON of up to 4 KiB. It is given back untouched.
    #[schema(value_type = Option<serde_json::Value>)]
    pub(crate) metadata: Option<Metadata>,
    pub(crate) kind: Option<Kind>,
    /// The one agreed figure: a market value, a balance, what is owed.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(crate) amount: Option<Number>,
    /// By person, her own figure for a thing or a chore. Whoever gives none counts at `amount`.
    pub(crate) values: Option<ByPerson>,
    /// How many like pieces of a thing or a chore. The other figures are for one.
    #[schema(value_type = Option<u32>, minimum = 1)]
    pub(crate) count: Option<usize>,
    pub(crate) figures_for: Option<FiguresFor>,
    /// The item that it goes with, whoever gets that. A debt on what is sold is paid from the price.
    pub(crate) with: Option<String>,
    /// Who has it now. She wins a tie, and the agreement says what changes hands.
    pub(crate) holder: Option<String>,
    pub(crate) to: Option<Recipients>,
    /// What a thing would fetch after costs.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(crate) sale: Option<Number>,
    /// Whether a thing must be sold: for its `sale`, or else for its `amount`.
    pub(crate) sell: Option<bool>,
    /// The part of a fund that is lost on drawing it, such as 0.2. The fund counts at the rest.
    #[schema(value_type = Option<f64>, format = "decimal", minimum = 0, exclusive_maximum = 1)]
    pub(crate) tax: Option<Number>,
    /// With `false`, it goes `to` someone outside the shares, as a bequest does. It is listed, and counts as 0.
    pub(crate) counts: Option<bool>,
}

object!(written ItemBody, r#"an item, such as {"name":"Car","amount":7500}"#, required: [name], optional: [id, description, metadata, kind, amount, values, count, figures_for, with, holder, to, sale, sell, tax, counts]);

impl ItemBody {
    pub(crate) fn id(&self) -> &str {
        &self.id.as_ref().unwrap_or(&self.name).0
    }
}

keywords! {
    /// Whether an item's figures are for `each` piece (the default), or for `all` together, as for a whole room. They are
    /// then divided by its `count`: in hundredths, which only for a room may be rounded.
    FiguresFor, "word": Each = "each", All = "all",
}

keywords! {
    /// `thing` (the default): what cannot be cut. `chore`: a burden, whose numbers say how much it is minded. `debt`: what
    /// is owed. `fund`: money that can be split. `advance`: what `to` has had already, and never pays back. `loan`: what
    /// `to` owes the estate. `credit`: what `to` is due off the top. No kind needs a minus sign.
    Kind as crate::Kind, "kind": Thing = "thing", Chore = "chore", Debt = "debt", Fund = "fund", Advance = "advance",
    Loan = "loan", Credit = "credit",
}

/// An item that passes from one person to another after the result.
#[derive(Clone, ToSchema)]
#[schema(as = AgreedTrade)]
#[serde(deny_unknown_fields)]
pub(crate) struct TradeBody {
    /// A thing, a chore or a debt. What goes with it follows.
    pub(crate) item: String,
    /// Its new owner.
    pub(crate) to: String,
    /// What she pays the old one in all; by default 0. Below 0, she is paid to take it.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(crate) price: Option<Number>,
    /// Its old owner. It is needed only if several others have pieces.
    pub(crate) from: Option<String>,
    /// How many pieces; by default all that she has.
    #[schema(value_type = Option<u32>, minimum = 1)]
    pub(crate) count: Option<usize>,
}

object!(written TradeBody, r#"a trade, such as {"item":"Piano","to":"Ben","price":100}"#, required: [item, to], optional: [price, from, count]);

/// Cash limits then no longer decide who gets what. What is over a limit is paid in level instalments, and held funds stay whole.
#[derive(Clone, ToSchema)]
#[schema(as = Instalments)]
#[serde(deny_unknown_fields)]
pub(crate) struct InstalmentsBody {
    #[schema(value_type = u32, minimum = 1, maximum = 600)]
    pub(crate) count: usize,
    /// The day of the first, such as `2027-03-01`. A day that a later month lacks is that month's last.
    pub(crate) first: String,
    /// From one to the next; by default 1.
    #[schema(value_type = Option<u32>, minimum = 1, maximum = 120)]
    pub(crate) months: Option<usize>,
    /// The yearly interest, such as 0.04; by default 0.
    #[schema(value_type = Option<f64>, format = "decimal", minimum = 0, exclusive_maximum = 1)]
    pub(crate) rate: Option<Number>,
}

object!(written InstalmentsBody, r#"instalments such as {"count":24,"first":"2027-03-01","rate":0.04}"#, required: [count, first], optional: [months, rate]);

/// As it was written.
#[derive(Clone)]
pub(crate) struct ByPerson(pub(crate) Vec<(String, Decimal)>);

impl Serialize for ByPerson {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(id, number)| (id, Number(number.clone()))))
    }
}

schema!(ByPerson as "ByPerson" => schema::map(schema::of(Type::Number)).description(Some("A number for each of some people, by id.")));

impl Shape for PhantomData<ByPerson> {
    type Output = ByPerson;
    const EXPECTED: &str = r#"a number for each person, such as {"Ann":900}"#;

    fn object<'de, A: MapAccess<'de>>(
        self,
        mut object: A,
        at: &Place,
        reader: &mut Reader,
    ) -> Read<ByPerson, A::Error> {
        let mut entries = Vec::new();
        while let Some(id) = json::key(&mut object)? {
            reader.or_stop(|reader| reader.work.reserve(id.len() + 2 * size_of::<(String, Decimal)>()))?;
            // `null` is as good as absent.
            let number: Option<Option<Decimal>> = json::value(&mut object, &at.key(&id), reader)?;
            entries.extend(number.flatten().map(|number| (id.into_owned(), number)));
        }
        entries.shrink_to_fit();
        Ok(Some(ByPerson(entries)))
    }
}

#[derive(Clone, Serialize)]
#[serde(untagged)]
pub(crate) enum Recipients {
    One(String),
    Ratios(ByPerson),
}

schema!(Recipients as "Recipients" with ByPerson => schema::either(schema::of(Type::String), schema::reference::<ByPerson>())
    .description(Some("Who gets an item, if that is decided: a person, or ratios for a split or for joint ownership. It then counts at `amount` for everyone.")));

impl Shape for PhantomData<Recipients> {
    type Output = Recipients;
    const EXPECTED: &str = r#"a person, or ratios such as {"Hal":80,"Wendy":20}"#;

    fn object<'de, A: MapAccess<'de>>(self, object: A, at: &Place, reader: &mut Reader) -> Read<Recipients, A::Error> {
        Ok(PhantomData::<ByPerson>.object(object, at, reader)?.map(Recipients::Ratios))
    }

    fn text(self, id: &str, _: &Place, _: &mut Reader) -> Option<Recipients> {
        Some(Recipients::One(id.into()))
    }
}

#[derive(Clone, Serialize)]
pub(crate) struct Metadata(pub(crate) Box<RawValue>);

impl FromJson for Metadata {
    fn read<'de, D: serde::Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let value: &RawValue = serde::Deserialize::deserialize(json)?;
        if value.get().len() > MAX_METADATA_BYTES {
            let detail =
                || format!("This may have at most {MAX_METADATA_BYTES} bytes. Keep the rest yourself, by the id.");
            reader.faults.add(Code::LimitExceeded, at, detail);
            return Ok(None);
        }
        reader.or_stop(|reader| reader.work.reserve(value.get().len()))?;
        Ok(Some(Self(value.to_owned())))
    }
}
