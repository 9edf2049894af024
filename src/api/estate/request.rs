//! A request to settle a balance sheet.

use crate::Decimal;
use crate::api::prelude::*;
use crate::input::estate::{EstateBody, InstalmentsBody, TradeBody};
use crate::input::{Money, Source};

/// A balance sheet to settle.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct EstateRequest {
    pub(crate) estate: EstateBody,
    /// `bids`: each thing goes to whoever values it most, and money evens out those values. `appraisals`: things are
    /// picked in turns, and money evens out their amounts. `none`: things and chores are divided with no money, and the
    /// other lines are evened out by themselves.
    #[schema(required, value_type = Money)]
    pub(crate) money: Option<Money>,
    /// Cash is paid in multiples of this; by default the currency's smallest, or else 0.01.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0)]
    pub(crate) unit: Option<Decimal>,
    /// Any text that everyone has seen. The order of turns and of ties is drawn from it. Without it they follow the names.
    pub(crate) lot: Option<String>,
    /// In place of a lot: who starts, and wins a tie. The others follow her round the list.
    pub(crate) first: Option<String>,
    /// The agreement's heading.
    pub(crate) title: Option<String>,
    /// The sign or code of the agreement's sums, such as `€` or `CHF`. Nothing is converted.
    pub(crate) currency: Option<String>,
    /// The date by which to pay, such as `2027-03-01`, or in any words.
    pub(crate) due: Option<String>,
    /// Anything else that the agreement should say, in up to 10,000 characters. Each line is a paragraph.
    pub(crate) remarks: Option<String>,
    /// Of the sentences, sums and dates: `en`, `de`, `fr` or `es`, with or without a region, as in `de-CH`.
    #[schema(value_type = Option<String>)]
    pub(crate) language: Option<Language>,
    /// Changes that were agreed after the result, in order. Nobody else's things or money change.
    pub(crate) trades: Option<Vec<TradeBody>>,
    pub(crate) instalments: Option<InstalmentsBody>,
    /// With `true`, no finding and no form of the agreement has anybody's own values, ranking or limit. The JSON still has
    /// each `total`.
    pub(crate) unseen: Option<bool>,
}

object!(EstateRequest, r#"a request such as {"money":"bids","estate":{"people":[…],"items":[…]}}"#, required: [estate], optional: [money, unit, lot, first, title, currency, due, remarks, language, trades, instalments, unseen]);

impl EstateRequest {
    pub(crate) fn new(estate: EstateBody, money: Money, currency: Option<String>) -> Self {
        Self {
            estate,
            money: Some(money),
            currency,
            unit: None,
            lot: None,
            first: None,
            title: None,
            due: None,
            remarks: None,
            language: None,
            trades: None,
            instalments: None,
            unseen: None,
        }
    }

    /// A command's flags override the file's own fields.
    pub(crate) fn with_flags(mut self, flags: &Options) -> Result<Self, Problem> {
        let faults = &mut Faults::default();
        for (name, value) in &flags.0 {
            let text = Some(value.clone());
            match *name {
                "money" => self.money = flags.word(name, faults),
                "unit" => self.unit = flags.number(name, faults),
                "lot" => self.lot = text,
                "first" => self.first = text,
                "title" => self.title = text,
                "currency" => self.currency = text,
                "due" => self.due = text,
                "remarks" => self.remarks = text,
                "language" => self.language = flags.language(faults),
                _ => refuse_flag(name, faults),
            }
        }
        faults.finish().map(|()| self)
    }
}

pub(crate) fn refuse_flag(name: &str, faults: &mut Faults) {
    faults.invalid(&Place::Root.key(name), || {
        "This flag is for a table or a dinner. Say it in the estate's file, or in the plan.".into()
    });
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
