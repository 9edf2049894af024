//! What a division of rent is asked for, and what it cannot honour.

use crate::api::paper::{CURRENCY, LANGUAGE, REMARKS, TITLE};
use crate::api::prelude::*;
use crate::estate::{NamedEstate, Particulars};
use crate::input::{Term, limits};
use crate::language::smallest_unit;
use crate::problem::wording::counted;
use crate::problem::{Doubt, Weight};
use crate::{Basis, Decimal, Rules};

/// Rooms to share. The dinner's morsels are the rooms, and a utility is what that room is worth to
/// her each month. Only the differences between a player's own numbers matter. A room for two is `copies`.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct RentRequest {
    #[schema(value_type = DinnerRequest)]
    pub(crate) dinner: NamedDinner,
    /// The rent of the whole home.
    #[schema(required, value_type = f64, format = "decimal", exclusive_minimum = 0)]
    pub(crate) rent: Option<Decimal>,
    /// By player, the most that she can pay.
    #[schema(value_type = Option<BTreeMap<String, f64>>)]
    pub(crate) budgets: Option<ByName<Decimal>>,
    /// Each rent is a multiple of this; by default the currency's smallest, or else 0.01.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0)]
    pub(crate) unit: Option<Decimal>,
    /// The agreement's heading.
    pub(crate) title: Option<String>,
    /// The sign or code of the agreement's sums, such as `€` or `CHF`. Nothing is converted.
    pub(crate) currency: Option<String>,
    /// When the rent is to be paid, in any words, such as `the first of each month`.
    pub(crate) due: Option<String>,
    /// Anything else that the agreement should say, in up to 10,000 characters. Each line is a paragraph.
    pub(crate) remarks: Option<String>,
    /// Of the sentences, sums and dates: `en`, `de`, `fr` or `es`, with or without a region, as in `de-CH`.
    #[schema(value_type = Option<String>)]
    pub(crate) language: Option<Language>,
}

object!(RentRequest, r#"a request such as {"dinner":{"valuations":…},"rent":2400}"#, required: [dinner], optional: [rent, budgets, unit, title, currency, due, remarks, language]);

impl AroundDinner for RentRequest {
    const ARE_ROOMS: bool = true;
    const PARAMETERS: &[Parameter] = &[
        Parameter::number("rent", "The rent of the whole home. By default what the table's row for it says."),
        Parameter::text(
            "budgets",
            "SUMS",
            "The most that each can pay, such as `Ann:900,Ben:750`; or `none`. Anyone else keeps the table's budget.",
        ),
        Parameter::number("unit", "Each rent is a multiple of this; by default the currency's smallest, or else 0.01."),
        TITLE,
        CURRENCY,
        Parameter::text("due", "WHEN", "When the rent is to be paid, such as `the first of each month`."),
        REMARKS,
        LANGUAGE,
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
            language: options.language(&mut reader.faults),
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
    /// The rooms as an estate, and their rent.
    pub(super) fn estate(&mut self, context: &Context) -> Result<(NamedEstate, Decimal), Problem> {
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
        let texts = [&self.title, &self.currency, &self.due, &self.remarks].map(Option::as_deref);
        let particulars = Particulars::of_dinner(named, texts, self.language, faults);
        let mut rules = Rules::new(Basis::Bids);
        rules.unit = smallest_unit(particulars.currency_of(named, rules.basis));
        let rent = checked_rent(self.rent.clone(), self.unit.clone(), &mut rules, &named.beside(), faults);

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
        faults.finish()?;
        let mut rooms = NamedEstate::of_dinner(named, rules, particulars, true, context)?;
        for (person, budget) in rooms.estate.people.iter_mut().zip(budgets) {
            person.cash_limit = budget;
        }
        Ok((rooms, rent))
    }
}

/// It sets the unit of the rules, which so far is the smallest of the currency.
pub(super) fn checked_rent(
    rent: Option<Decimal>,
    unit: Option<Decimal>,
    rules: &mut Rules,
    beside: &Place,
    faults: &mut Faults,
) -> Decimal {
    // A rent that is finer than its currency is divided in hundredths.
    let divides_rent = |unit: &Decimal| rent.as_ref().is_some_and(|rent| rent.remainder(unit).sign().is_eq());
    rules.unit = unit.or(Some(rules.unit.clone()).filter(divides_rent)).unwrap_or(Rules::new(rules.basis).unit);
    let unit = &rules.unit;
    let at = beside.key("rent");
    match &rent {
        None => faults
            .push(|| Problem::invalid(&at, "The rent of the whole home is missing.").or("Say what it is", "rent", "")),
        Some(rent) if *rent <= Decimal::ZERO => {
            faults.invalid(&at, || {
                format!("Expected a rent above 0, but found {rent}. Give the rent of the whole home.")
            });
        }
        Some(_) if *unit <= Decimal::ZERO => {
            faults.invalid(&beside.key("unit"), || "Expected a number above 0, such as 0.01 or 1.".into());
        }
        Some(rent) if rent.remainder(unit) != Decimal::ZERO => faults.invalid(&beside.key("unit"), || {
            format!("Multiples of {unit} cannot add up to a rent of {rent}. Give a unit that divides the rent.")
        }),
        Some(_) => {}
    }
    rent.unwrap_or_default()
}

fn refuse_other_terms(named: &NamedDinner, faults: &mut Faults) {
    let dinner = &named.dinner;
    let at = named.place();
    for detail in named.twins() {
        faults.invalid(&at.key("default_utility"), || detail);
    }
    let is_json = named.reading().is_none();
    let refusals = [
        ("weights", dinner.weights().is_some(), "Rent is divided by each person's own values alone."),
        ("entitlements", !dinner.has_equal_claims(), "Everyone has one room, and an equal claim to each."),
        ("order", dinner.has_order(), "Nobody takes turns here."),
        ("first", dinner.first().is_some(), "Nobody takes turns here."),
    ];
    // A table's limits are its budgets.
    let terms = named.terms().map(|term| (term.field(), term != Term::CashLimits || is_json, term.why_not_for_rent()));
    for (field, _, why) in refusals.into_iter().chain(terms).filter(|(_, is_given, _)| *is_given) {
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
