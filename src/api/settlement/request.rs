//! What a settlement is asked for, and what it cannot honour.

use crate::api::paper::{CURRENCY, LANGUAGE, REMARKS, TITLE};
use crate::api::prelude::*;
use crate::estate::{NamedEstate, Particulars, checked_lot};
use crate::input::Money;
use crate::input::parameters::Scale;
use crate::language::smallest_unit;
use crate::problem::wording::listed;
use crate::{Decimal, Error, Rules, TurnOrder};

/// A dinner to settle. It takes `entitlements`, `kept`, `copies`, `together`, `sale` and `cash_limits`
/// in any mix, and no `weights`.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct SettlementRequest {
    #[schema(value_type = DinnerRequest)]
    pub(crate) dinner: NamedDinner,
    pub(crate) money: Option<Money>,
    /// Cash is paid in multiples of this; by default the currency's smallest, or else 0.01.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0)]
    pub(crate) unit: Option<Decimal>,
    /// Any text that everyone has seen. The order of turns, and who gets a tied morsel where the cash
    /// does not decide it, are drawn from it, the same way in every release.
    pub(crate) lot: Option<String>,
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
}

object!(SettlementRequest, r#"a request such as {"dinner":{"valuations":…},"money":"bids"}"#, required: [dinner], optional: [money, unit, lot, title, currency, due, remarks, language]);

impl AroundDinner for SettlementRequest {
    const PARAMETERS: &[Parameter] = &[
        Parameter::word::<Money>(
            "money",
            "MONEY",
            "`none`; `bids`, if the numbers are sums of money; or `appraisals`, to even out by market values.",
        ),
        Parameter::number(
            "unit",
            "Cash is paid in multiples of this; by default the currency's smallest, or else 0.01.",
        ),
        Parameter::text(
            "lot",
            "TEXT",
            "Any text that everyone has seen, from which to draw who picks first and who wins a tie.",
        ),
        TITLE,
        CURRENCY,
        Parameter::text("due", "DATE", "The date by which to pay, such as `2027-03-01`."),
        REMARKS,
        LANGUAGE,
    ];

    fn new(dinner: NamedDinner, options: &Options, reader: &mut Reader) -> Option<Self> {
        let [lot, title, currency, due, remarks] =
            ["lot", "title", "currency", "due", "remarks"].map(|name| options.text(name).map(Into::into));
        Some(Self {
            dinner,
            lot,
            title,
            currency,
            due,
            remarks,
            language: options.language(&mut reader.faults),
            money: options.word("money", &mut reader.faults),
            unit: options.number("unit", &mut reader.faults),
        })
    }

    fn dinner(&mut self) -> &mut NamedDinner {
        &mut self.dinner
    }
}

impl SettlementRequest {
    /// Awards are settled by the payment that evens them out.
    fn money(&self) -> Money {
        let has_awards = self.dinner.reading().is_some_and(|reading| reading.scale == Scale::Awards);
        self.money.unwrap_or(if has_awards { Money::Appraisals } else { Money::None })
    }

    pub(crate) fn estate(&self, context: &Context) -> Result<NamedEstate, Problem> {
        let named = &self.dinner;
        let money = self.money();
        named.refuse_doubts()?;
        let at = named.place();
        let dinner = &named.dinner;
        let mut faults = Faults::default();
        for detail in named.twins() {
            faults.invalid(&at.key("default_utility"), || detail);
        }
        if dinner.weights().is_some() {
            faults.invalid(&at.key("weights"), || {
                r#"A settlement takes no weights. For unequal shares, give "entitlements"."#.into()
            });
        }
        for (field, is_given) in [("order", dinner.has_order()), ("first", dinner.first().is_some())] {
            if is_given && money != Money::Appraisals {
                faults.invalid(&at.key(field), || {
                    r#"Nobody takes turns unless "money" is "appraisals". Remove this."#.into()
                });
            }
        }
        if money == Money::Appraisals
            && dinner.first().is_some()
            && !dinner.has_order()
            && dinner.entitlements().is_some()
        {
            faults.invalid(&at.key("first"), || {
                r#"With entitlements the largest starts. Remove this, or give an "order"."#.into()
            });
        }
        if self.unit.as_ref().is_some_and(|unit| *unit <= Decimal::ZERO) {
            faults.invalid(&named.beside().key("unit"), || "Expected a number above 0, such as 0.01 or 1.".into());
        }
        let lot = self.lot(&mut faults);
        for term in named.terms().filter(|term| money == Money::None && term.needs_money()) {
            let (field, meaning) = (term.field(), term.meaning());
            let detail = format!(r#""{field}" says {meaning}, and "money" is "none", so that no money changes hands."#);
            let problem = Problem::invalid(&at.key(field), detail);
            faults.push(|| {
                problem.or("Take the numbers as bids", "money", "bids").or(
                    "Or even it out by market values",
                    "money",
                    "appraisals",
                )
            });
        }
        match money {
            Money::None => {}
            Money::Bids => self.check_bids(&mut faults),
            Money::Appraisals => self.check_appraisals(&mut faults),
        }
        let texts = [&self.title, &self.currency, &self.due, &self.remarks].map(Option::as_deref);
        let particulars = Particulars::of_dinner(named, texts, self.language, &mut faults);
        faults.finish()?;

        let mut rules = Rules::new(money.into());
        rules.unit = self.unit.clone().unwrap_or_else(|| smallest_unit(particulars.currency_of(named, rules.basis)));
        rules.lot = lot;
        NamedEstate::of_dinner(named, rules, particulars, false, context)
    }

    /// Words what only the settlement itself finds.
    pub(super) fn refusal(&self, error: Error) -> Problem {
        let (Error::PartedGroup(morsels), named) = (&error, &self.dinner) else { return error.into() };
        let promise = |morsel: usize| {
            let keeper = named.keeper(morsel).map_or("", |keeper| &named.players[keeper]);
            format!("{} to {keeper}", named.label(morsel))
        };
        let detail = format!(
            r#""kept" promises {} and {}, and "together" says that they go to one person. Change one of the two."#,
            promise(morsels[0]),
            promise(morsels[1])
        );
        Problem::invalid(&named.place().key("together"), detail)
    }

    fn lot(&self, faults: &mut Faults) -> Option<String> {
        let (dinner, at) = (&self.dinner.dinner, Place::Root.key("lot"));
        let lot = checked_lot(self.lot.as_ref()?, faults);
        for (field, is_given) in
            [("first", dinner.first().is_some()), ("order", matches!(dinner.order(), TurnOrder::List(_)))]
        {
            if is_given {
                faults.invalid(&at, || {
                    format!(
                        r#""lot" would draw who picks first, and "{field}" says so already. Remove one of the two."#
                    )
                });
            }
        }
        Some(lot)
    }

    fn check_bids(&self, faults: &mut Faults) {
        let named = &self.dinner;
        let beside = named.beside();
        let at = beside.key("money");
        let units = named.reading().map_or(&[][..], |reading| &reading.units[..named.players.len()]);
        let mut currencies: Vec<_> = units.iter().filter(|unit| !unit.is_empty()).collect();
        currencies.sort_unstable();
        currencies.dedup();
        if !named.has_sums() {
            let detail = "Bids are sums of money, and these are ranks, percentages or ticks. Give sums.";
            faults.push(|| Problem::invalid(&at, detail).or("Or even it out by market values", "money", "appraisals"));
        } else if currencies.len() > 1 {
            faults.invalid(&at, || {
                format!("The bids are in {}. Write them all in one currency.", listed(currencies, "and"))
            });
        }
    }

    fn check_appraisals(&self, faults: &mut Faults) {
        let named = &self.dinner;
        let at = self.dinner.place();
        let values = named.appraisals();
        if values.is_empty() && named.dinner.morsel_count() > 0 {
            let problem = Problem::invalid(&at.key("appraisals"), "This needs a market value for every item.");
            faults.push(|| match named.reading() {
                Some(_) => problem.or("Name their column", "appraisals", ""),
                None => problem.advised(r#"Add "appraisals", such as {"house":310000}."#),
            });
        } else if values.contains(&None) {
            let missing =
                (0..values.len()).filter(|&morsel| values[morsel].is_none()).map(|morsel| named.label(morsel));
            faults.invalid(&at.key("appraisals"), || {
                format!(
                    "There is no market value for {}. Give each a number, 0 if it is worth nothing.",
                    listed(missing, "or")
                )
            });
        }
    }
}
