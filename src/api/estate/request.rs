//! A balance sheet as it is sent.

use std::marker::PhantomData;

use serde::de::MapAccess;
use serde_json::value::RawValue;
use utoipa::openapi::Type;

use crate::Decimal;
use crate::api::prelude::*;
use crate::input::json::{self, FromJson, Read, Shape};
use crate::input::schema::{self, schema};
use crate::input::{Money, Name, Source};

const MAX_METADATA_BYTES: usize = 4096;

/// A balance sheet to settle.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct EstateRequest {
    pub(super) estate: EstateBody,
    /// `bids`: each thing goes to whoever values it most, and money evens out those values. `appraisals`: things are
    /// picked in turns, and money evens out their amounts. `none`: things and chores are divided with no money, and the
    /// other lines are evened out by themselves.
    #[schema(required, value_type = Money)]
    pub(super) money: Option<Money>,
    /// Cash is paid in multiples of this; by default the currency's smallest, or else 0.01.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0)]
    pub(super) unit: Option<Decimal>,
    /// Any text that everyone has seen. The order of turns and of ties is drawn from it. Without it they follow the names.
    pub(super) lot: Option<String>,
    /// The agreement's heading.
    pub(super) title: Option<String>,
    /// The sign or code of the agreement's sums, such as `€` or `CHF`. Nothing is converted.
    pub(super) currency: Option<String>,
    /// The date by which to pay, such as `2027-03-01`, or in any words.
    pub(super) due: Option<String>,
    /// Anything else that the agreement should say, in up to 10,000 characters. Each line is a paragraph.
    pub(super) remarks: Option<String>,
    /// Changes that were agreed after the result, in order. Nobody else's things or money change.
    pub(super) trades: Option<Vec<TradeBody>>,
    pub(super) instalments: Option<InstalmentsBody>,
}

object!(EstateRequest, r#"a request such as {"money":"bids","estate":{"people":[…],"items":[…]}}"#, required: [estate], optional: [money, unit, lot, title, currency, due, remarks, trades, instalments]);

/// Who shares, and what.
#[derive(ToSchema)]
#[schema(as = Estate)]
#[serde(deny_unknown_fields)]
pub(super) struct EstateBody {
    #[schema(min_items = 2, max_items = 20)]
    pub(super) people: Vec<PersonBody>,
    #[schema(min_items = 1)]
    pub(super) items: Vec<ItemBody>,
}

object!(EstateBody, r#"an estate such as {"people":[{"name":"Ann"},{"name":"Ben"}],"items":[{"name":"Car","amount":7500}]}"#, required: [people, items], optional: []);

/// Somebody who has a share.
#[derive(ToSchema)]
#[schema(as = Person)]
#[serde(deny_unknown_fields)]
pub(super) struct PersonBody {
    #[schema(value_type = String)]
    pub(super) name: Name,
    /// What everything else calls her; by default her name.
    #[schema(value_type = Option<String>)]
    pub(super) id: Option<Name>,
    /// For the agreement, in up to 1,000 characters.
    pub(super) description: Option<String>,
    /// Any JSON of up to 4 KiB. It is given back untouched.
    #[schema(value_type = Option<serde_json::Value>)]
    pub(super) metadata: Option<Metadata>,
    /// Her entitlement; by default 1. Only its ratio to the others' matters.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0)]
    pub(super) share: Option<Decimal>,
    /// The most that she can pay at once.
    #[schema(value_type = Option<f64>, format = "decimal", minimum = 0)]
    pub(super) cash_limit: Option<Decimal>,
    /// In place of her `values`, unless money is `bids`: the things that she wants, best first.
    pub(super) ranking: Option<Vec<String>>,
}

object!(PersonBody, r#"a person, such as {"name":"Ann"}"#, required: [name], optional: [id, description, metadata, share, cash_limit, ranking]);

/// One line of a balance sheet.
#[derive(ToSchema)]
#[schema(as = Item)]
#[serde(deny_unknown_fields)]
pub(super) struct ItemBody {
    #[schema(value_type = String)]
    pub(super) name: Name,
    /// What everything else calls it; by default its name.
    #[schema(value_type = Option<String>)]
    pub(super) id: Option<Name>,
    /// For the agreement, in up to 1,000 characters.
    pub(super) description: Option<String>,
    /// Any JSON of up to 4 KiB. It is given back untouched.
    #[schema(value_type = Option<serde_json::Value>)]
    pub(super) metadata: Option<Metadata>,
    pub(super) kind: Option<Kind>,
    /// The one agreed figure: a market value, a balance, what is owed.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(super) amount: Option<Decimal>,
    /// By person, her own figure for a thing or a chore. Whoever gives none counts at `amount`.
    pub(super) values: Option<ByPerson>,
    /// How many like pieces of a thing or a chore. The other figures are for one.
    #[schema(value_type = Option<u32>, minimum = 1)]
    pub(super) count: Option<usize>,
    /// The item that it goes with, whoever gets that. A debt on what is sold is paid from the price.
    pub(super) with: Option<String>,
    /// Who has it now. She wins a tie, and the agreement says what changes hands.
    pub(super) holder: Option<String>,
    pub(super) to: Option<Recipients>,
    /// What a thing would fetch after costs.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(super) sale: Option<Decimal>,
    /// Whether a thing must be sold: for its `sale`, or else for its `amount`.
    pub(super) sell: Option<bool>,
    /// The part of a fund that is lost on drawing it, such as 0.2. The fund counts at the rest.
    #[schema(value_type = Option<f64>, format = "decimal", minimum = 0, exclusive_maximum = 1)]
    pub(super) tax: Option<Decimal>,
    /// With `false`, it goes `to` someone outside the shares, as a bequest does. It is listed, and counts as 0.
    pub(super) counts: Option<bool>,
}

object!(ItemBody, r#"an item, such as {"name":"Car","amount":7500}"#, required: [name], optional: [id, description, metadata, kind, amount, values, count, with, holder, to, sale, sell, tax, counts]);

keywords! {
    /// `thing` (the default): what cannot be cut. `chore`: a burden, whose numbers say how much it is minded. `debt`: what
    /// is owed. `fund`: money that can be split. `advance`: what `to` has had already, and never pays back. `loan`: what
    /// `to` owes the estate. `credit`: what `to` is due off the top. No kind needs a minus sign.
    Kind as crate::Kind, "kind": Thing = "thing", Chore = "chore", Debt = "debt", Fund = "fund", Advance = "advance",
    Loan = "loan", Credit = "credit",
}

/// An item that passes from one person to another after the result.
#[derive(ToSchema)]
#[schema(as = AgreedTrade)]
#[serde(deny_unknown_fields)]
pub(super) struct TradeBody {
    /// A thing, a chore or a debt. What goes with it follows.
    pub(super) item: String,
    /// Its new owner.
    pub(super) to: String,
    /// What she pays the old one in all; by default 0. Below 0, she is paid to take it.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(super) price: Option<Decimal>,
    /// Its old owner. It is needed only if several others have pieces.
    pub(super) from: Option<String>,
    /// How many pieces; by default all that she has.
    #[schema(value_type = Option<u32>, minimum = 1)]
    pub(super) count: Option<usize>,
}

object!(TradeBody, r#"a trade, such as {"item":"Piano","to":"Ben","price":100}"#, required: [item, to], optional: [price, from, count]);

/// Cash limits then no longer decide who gets what. What is over a limit is paid in level instalments, and held funds stay whole.
#[derive(ToSchema)]
#[schema(as = Instalments)]
#[serde(deny_unknown_fields)]
pub(super) struct InstalmentsBody {
    #[schema(value_type = u32, minimum = 1, maximum = 600)]
    pub(super) count: usize,
    /// The day of the first, such as `2027-03-01`. A day that a later month lacks is that month's last.
    pub(super) first: String,
    /// From one to the next; by default 1.
    #[schema(value_type = Option<u32>, minimum = 1, maximum = 120)]
    pub(super) months: Option<usize>,
    /// The yearly interest, such as 0.04; by default 0.
    #[schema(value_type = Option<f64>, format = "decimal", minimum = 0, exclusive_maximum = 1)]
    pub(super) rate: Option<Decimal>,
}

object!(InstalmentsBody, r#"instalments such as {"count":24,"first":"2027-03-01","rate":0.04}"#, required: [count, first], optional: [months, rate]);

/// As it was written.
pub(super) struct ByPerson(pub(super) Vec<(String, Decimal)>);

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

pub(super) enum Recipients {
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

pub(super) struct Metadata(pub(super) Box<RawValue>);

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

impl EstateRequest {
    /// A command's flags override the file's own fields.
    pub(crate) fn with_flags(mut self, flags: &Options) -> Result<Self, Problem> {
        let faults = &mut Faults::default();
        for (name, value) in &flags.0 {
            let text = Some(value.clone());
            match *name {
                "money" => self.money = flags.word(name, faults),
                "unit" => self.unit = flags.number(name, faults),
                "lot" => self.lot = text,
                "title" => self.title = text,
                "currency" => self.currency = text,
                "due" => self.due = text,
                "remarks" => self.remarks = text,
                _ => faults.invalid(&Place::Root.key(name), || {
                    "This flag is for a table or a dinner. Say it in the estate's file.".into()
                }),
            }
        }
        faults.finish().map(|()| self)
    }
}

impl FromBody for EstateRequest {
    fn from_body(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        if source.is_table {
            return Err(Problem::new(
                Code::UnsupportedMediaType,
                "This route takes JSON. POST /settlement takes a table.",
            ));
        } else if !query.is_empty() {
            return Err(Problem::invalid(
                &Place::Root,
                "This route takes no query string. Put everything in the body.",
            ));
        }
        Self::from_json(source, context)
    }
}
