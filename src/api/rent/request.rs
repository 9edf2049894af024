//! What a division of rent is asked for, and what it cannot honour.

use crate::api::paper::Particulars;
use crate::api::prelude::*;
use crate::input::limits;
use crate::problem::wording::counted;
use crate::problem::{Doubt, Weight};
use crate::{Decimal, Lease};

/// Rooms to share. The dinner's morsels are the rooms, and a utility is what that room is worth to
/// her each month. Only the differences between a player's own numbers matter. A room for two is `copies`.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct RentRequest {
    #[schema(value_type = DinnerRequest)]
    pub(super) dinner: NamedDinner,
    /// The rent of the whole home.
    #[schema(required, value_type = f64, format = "decimal", exclusive_minimum = 0)]
    rent: Option<Decimal>,
    /// By player, the most that she can pay.
    #[schema(value_type = Option<BTreeMap<String, f64>>)]
    budgets: Option<ByName<Decimal>>,
    /// Each rent is a multiple of this; by default 0.01.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0)]
    unit: Option<Decimal>,
    /// The agreement's heading.
    title: Option<String>,
    /// The sign or code of the agreement's sums, such as `€` or `CHF`. Nothing is converted.
    currency: Option<String>,
    /// When the rent is to be paid, in any words, such as `the first of each month`.
    due: Option<String>,
    /// Anything else that the agreement should say, in up to 10,000 characters. Each line is a paragraph.
    remarks: Option<String>,
}

object!(RentRequest, r#"a request such as {"dinner":{"valuations":…},"rent":2400}"#, required: [dinner], optional: [rent, budgets, unit, title, currency, due, remarks]);

/// A request that has been checked.
pub(super) struct RentTerms {
    pub(super) rent: Decimal,
    pub(super) unit: Decimal,
    /// By player.
    pub(super) budgets: Vec<Option<Decimal>>,
    pub(super) particulars: Particulars,
}

impl AroundDinner for RentRequest {
    const ARE_ROOMS: bool = true;
    const PARAMETERS: &[Parameter] = &[
        Parameter::number("rent", "The rent of the whole home. By default what the table's row for it says."),
        Parameter::text(
            "budgets",
            "SUMS",
            "The most that each can pay, such as `Ann:900,Ben:750`; or `none`. Anyone else keeps the table's budget.",
        ),
        Parameter::number("unit", "Each rent is a multiple of this; by default 0.01."),
        Particulars::TITLE,
        Particulars::CURRENCY,
        Parameter::text("due", "WHEN", "When the rent is to be paid, such as `the first of each month`."),
        Particulars::REMARKS,
    ];

    fn new(mut dinner: NamedDinner, options: &Options, reader: &mut Reader) -> Option<Self> {
        let rent = options.number("rent", &mut reader.faults).or_else(|| offered_rent(&mut dinner, options));
        if let Some((reading, rent)) = dinner.reading_mut().zip(rent.as_ref()) {
            reading.query.extend(["&rent=", &rent.to_string()]);
        }
        let [title, currency, due, remarks] =
            ["title", "currency", "due", "remarks"].map(|name| options.text(name).map(Into::into));
        Some(Self {
            dinner,
            rent,
            title,
            currency,
            due,
            remarks,
            budgets: options.sums("budgets", &mut reader.faults),
            unit: options.number("unit", &mut reader.faults),
        })
    }

    fn dinner(&mut self) -> &mut NamedDinner {
        &mut self.dinner
    }
}

/// The rent that a table states, or that all its columns add up to. Unless it does both, that becomes a question.
fn offered_rent(named: &mut NamedDinner, options: &Options) -> Option<Decimal> {
    let mut sums: Vec<Decimal> = named.dinner.columns().iter().map(|column| column.iter().sum()).collect();
    sums.dedup();
    let summed = sums.pop().filter(|sum| sums.is_empty() && *sum > Decimal::ZERO && named.has_sums());
    let reading = named.reading_mut()?;
    let stated = reading.rent.as_ref().and_then(|rent| rent.parse::<Decimal>().ok());
    let (rent, weight, cause) = match (stated, &summed) {
        (Some(stated), Some(summed)) if stated == *summed => return Some(stated),
        (Some(stated), _) => (stated, Weight::Assumption, "The sheet has a line that seems to say so."),
        (None, summed) => (summed.clone()?, Weight::Doubt, "Each person's numbers add up to that."),
    };
    let detail = format!("Is the rent of the whole home {rent}? {cause}");
    let mut question =
        Doubt::new("rent", "rent", weight, detail).assuming(rent.to_string(), format!("Yes, it is {rent}"));
    if let Some(summed) = summed {
        question =
            question.or(summed.to_string(), format!("No, it is {summed}, which each person's numbers add up to"));
    }
    let is_strict = options.text(crate::input::parameters::STRICT).is_some_and(|value| value.trim() == "true");
    if is_strict || weight == Weight::Doubt { &mut reading.doubts } else { &mut reading.assumptions }.push(question);
    Some(rent)
}

impl RentRequest {
    pub(super) fn terms(&mut self) -> Result<RentTerms, Problem> {
        let named = &self.dinner;
        let faults = &mut Faults::default();
        named.refuse_doubts()?;
        refuse_other_terms(named, faults);
        let people = named.players.len();
        let rooms = named.dinner.morsel_count();
        if rooms < people {
            let detail = format!("There are {people} people and only {}.", counted(rooms, "room"));
            let problem =
                Problem::invalid(&named.place(), detail + " Each needs a place; a room for two counts as two.");
            faults.push(|| match named.reading() {
                Some(_) => problem.or("Name the column that says how many each room sleeps", "copies", ""),
                None => problem.advised(r#"Give such a room "copies", as in {"double":2}."#),
            });
        }
        let unit = self.unit.clone().unwrap_or(Decimal::small(1, -2));
        let rent = self.checked_rent(&unit, faults);

        let mut budgets = vec![None; people];
        for (player, limit) in named.cash_limits() {
            budgets[player] = Some(limit.clone());
        }
        if let Some(given) = self.budgets.take() {
            // Those that are given go before a table's, and `none` ends them all.
            let keeps_others = !given.0.is_empty();
            let given = limits(given, &named.players, &Place::Root.key("budgets"), faults);
            budgets =
                given.into_iter().zip(budgets).map(|(given, read)| given.or(read.filter(|_| keeps_others))).collect();
        }
        let particulars = Particulars::new(
            named,
            [&self.title, &self.currency, &self.due, &self.remarks].map(Option::as_deref),
            faults,
        );
        faults.finish().map(|()| RentTerms { rent, unit, budgets, particulars })
    }

    fn checked_rent(&self, unit: &Decimal, faults: &mut Faults) -> Decimal {
        let at = Place::Root.key("rent");
        match &self.rent {
            None => faults.push(|| {
                Problem::invalid(&at, "The rent of the whole home is missing.").or("Say what it is", "rent", "")
            }),
            Some(rent) if *rent <= Decimal::ZERO => {
                faults.invalid(&at, || {
                    format!("Expected a rent above 0, but found {rent}. Give the rent of the whole home.")
                });
            }
            Some(_) if *unit <= Decimal::ZERO => {
                faults.invalid(&Place::Root.key("unit"), || "Expected a number above 0, such as 0.01 or 1.".into());
            }
            Some(rent) if rent.remainder(unit) != Decimal::ZERO => faults.invalid(&Place::Root.key("unit"), || {
                format!("Multiples of {unit} cannot add up to a rent of {rent}. Give a unit that divides the rent.")
            }),
            Some(_) => {}
        }
        self.rent.clone().unwrap_or_default()
    }
}

fn refuse_other_terms(named: &NamedDinner, faults: &mut Faults) {
    let dinner = &named.dinner;
    let at = named.place();
    for detail in named.twins() {
        faults.invalid(&at.key("default_utility"), || detail);
    }
    let has = |field: &str| named.terms().any(|(own, _)| own == field);
    let is_json = named.reading().is_none();
    let refusals = [
        ("weights", dinner.weights().is_some(), "Rent is divided by each person's own values alone."),
        ("entitlements", !dinner.has_equal_claims(), "Everyone has one room, and an equal claim to each."),
        ("order", dinner.has_order(), "Nobody takes turns here."),
        ("first", dinner.first().is_some(), "Nobody takes turns here."),
        ("kept", has("kept"), "If a room were promised, there might be no rents at which nobody envies."),
        ("together", has("together"), "Each person gets just one room."),
        ("sale", has("sale"), "No room is sold."),
        ("cash_limits", has("cash_limits") && is_json, r#"What each can pay goes in "budgets", beside "rent"."#),
    ];
    for (field, _, why) in refusals.into_iter().filter(|(_, is_given, _)| *is_given) {
        let problem = Problem::invalid(&at.key(field), format!("{why} Remove this."));
        let can_be_unsaid = !is_json && !["weights", "order", "first"].contains(&field);
        faults.push(|| if can_be_unsaid { problem.or("Or leave it aside", field, "none") } else { problem });
    }
    if !named.has_sums() {
        let detail =
            "Rent needs what each room is worth in money, and these are ranks, percentages or ticks. Give sums.";
        faults.invalid(&at, || detail.into());
    } else if named.reading().is_some_and(|reading| {
        reading.currency.is_none() && reading.units[..dinner.player_count()].iter().any(|unit| !unit.is_empty())
    }) {
        faults.invalid(&at, || "The sums are in more than one currency. Write them all in one.".into());
    }
}

impl RentTerms {
    pub(super) fn lease(&self) -> Lease {
        let mut lease = Lease::new(self.rent.clone()).with_unit(self.unit.clone());
        for (player, budget) in self.budgets.iter().enumerate() {
            if let Some(budget) = budget {
                lease = lease.with_budget(player, budget.clone());
            }
        }
        lease
    }
}
