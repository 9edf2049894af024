//! What a settlement is asked for, and what it cannot honour.

use crate::api::prelude::*;
use crate::input::parameters::Scale;
use crate::problem::wording::{counted, listed};
use crate::{Decimal, Terms};

/// A dinner to settle. It takes `entitlements`, `kept` and `copies` in any mix, and no `weights`.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct SettlementRequest {
    #[schema(value_type = DinnerRequest)]
    pub(super) dinner: NamedDinner,
    money: Option<Money>,
    /// Cash is paid in multiples of this; by default 0.01.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0)]
    unit: Option<Decimal>,
}

object!(SettlementRequest, r#"a request such as {"dinner":{"valuations":…},"money":"bids"}"#, required: [dinner], optional: [money, unit]);

keywords! {
    /// `none` (the default): no money changes hands. `bids`: the utilities are sums of money; each
    /// morsel goes to whoever values it most, and everyone ends with her entitlement's part of the
    /// winning bids. `appraisals`: everyone picks her favourite in turn, in the dinner's `order` or
    /// else `snake` (`adams` with entitlements), and ends with her part of the appraised total.
    Money, "kind of money": None = "none", Bids = "bids", Appraisals = "appraisals",
}

impl AroundDinner for SettlementRequest {
    const PARAMETERS: &[Parameter] = &[
        Parameter::word::<Money>(
            "money",
            "MONEY",
            "`none`; `bids`, if the numbers are sums of money; or `appraisals`, to even out by market values.",
        ),
        Parameter::number("unit", "Cash is paid in multiples of this; by default 0.01."),
    ];

    fn new(dinner: NamedDinner, options: &Options, reader: &mut Reader) -> Option<Self> {
        Some(Self {
            dinner,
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
    pub(super) fn money(&self) -> Money {
        let has_awards = self.dinner.reading().is_some_and(|reading| reading.scale == Scale::Awards);
        self.money.unwrap_or(if has_awards { Money::Appraisals } else { Money::None })
    }

    pub(super) fn terms(&self) -> Result<Terms, Problem> {
        let (named, money) = (&self.dinner, self.money());
        if let Some(doubts @ [first, rest @ ..]) = named.reading().map(|reading| &reading.doubts[..]) {
            let mut problem = Problem::in_doubt(first, &Place::Root.key(first.parameter))
                .advised("Nothing is handed out on a guess.");
            if !rest.is_empty() {
                problem = problem.advised(&format!("`doubts` has {}.", counted(rest.len(), "more question")));
            }
            return Err(problem.with_doubts(doubts));
        }
        let (at, dinner, mut faults) = (named.place(), &named.dinner, Faults::default());
        for detail in named.twins() {
            faults.invalid(&at.key("default_utility"), || detail);
        }
        if dinner.weights().is_some() {
            faults.invalid(&at.key("weights"), || {
                r#"A settlement takes no weights. For unequal shares, give "entitlements"."#.into()
            });
        }
        for (field, is_given) in [("order", dinner.has_order), ("first", dinner.first.is_some())] {
            if is_given && money != Money::Appraisals {
                faults.invalid(&at.key(field), || {
                    r#"Nobody takes turns unless "money" is "appraisals". Remove this."#.into()
                });
            }
        }
        if money == Money::Appraisals && dinner.first.is_some() && !dinner.has_order && dinner.entitlements().is_some()
        {
            faults.invalid(&at.key("first"), || {
                r#"With entitlements the largest starts. Remove this, or give an "order"."#.into()
            });
        }
        if self.unit.as_ref().is_some_and(|unit| *unit <= Decimal::ZERO) {
            faults.invalid(&Place::Root.key("unit"), || "Expected a number above 0, such as 0.01 or 1.".into());
        }
        let money = match money {
            Money::None => crate::Money::None,
            Money::Bids => self.bids(&mut faults),
            Money::Appraisals => self.appraisals(&mut faults),
        };
        faults.finish()?;
        let terms = named
            .kept()
            .fold(Terms::default().with_money(money), |terms, (morsel, player)| terms.with_kept(player, [morsel]));
        Ok(self.unit.iter().cloned().fold(terms, Terms::with_unit))
    }

    fn bids(&self, faults: &mut Faults) -> crate::Money {
        let (named, at) = (&self.dinner, Place::Root.key("money"));
        let units = named.reading().map_or(&[][..], |reading| &reading.units[..named.players.len()]);
        let mut currencies: Vec<_> = units.iter().filter(|unit| !unit.is_empty()).collect();
        currencies.sort_unstable();
        currencies.dedup();
        let has_ticks = named.reading().is_some_and(|reading| reading.scale == Scale::Ticks);
        if named.is_ranked() || units.contains(&"%") || has_ticks {
            let detail = "Bids are sums of money, and these are ranks, percentages or ticks. Give sums.";
            faults.push(|| Problem::invalid(&at, detail).or("Or even it out by market values", "money", "appraisals"));
        } else if currencies.len() > 1 {
            faults.invalid(&at, || {
                format!("The bids are in {}. Write them all in one currency.", listed(currencies, "and"))
            });
        }
        crate::Money::Bids
    }

    fn appraisals(&self, faults: &mut Faults) -> crate::Money {
        let (named, at) = (&self.dinner, self.dinner.place());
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
        crate::Money::Appraisals(values.iter().flatten().cloned().collect())
    }
}
