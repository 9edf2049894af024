//! From a group's charter and values to its result, by the very job that `/settlement` or `/rent` runs.

use serde_json::value::{RawValue, to_raw_value};

use super::result::GroupResult;
use crate::PersonId;
use crate::agreement::{Block, html};
use crate::api::paper::Agreed;
use crate::api::prelude::*;
use crate::api::rent::Tenants;
use crate::api::rent::request::RentRequest;
use crate::api::settlement::SettledDinner;
use crate::api::settlement::request::SettlementRequest;
use crate::findings::Viewer;
use crate::groups::{Act, Charter, Fields, Group, Outcome, Values, fields};
use crate::input::Money;
use crate::language::message;
use crate::problem::response::internal;
use crate::problem::wording::spoken;

/// The longest number, written out.
const NUMBER_BYTES: usize = 150;
/// For a group's slots and history, and for the warnings that a trial does not show.
const SPARE_BYTES: usize = 16 << 10;

fn stored(value: &impl Serialize) -> Result<Box<RawValue>, Problem> {
    to_raw_value(value).map_err(|_| internal())
}

/// Tries the terms on made-up values, so that a close cannot fail on them. It gives about the most bytes
/// that the group can come to need.
pub(super) fn try_terms(charter: &Charter, context: &Context) -> Result<u32, Problem> {
    // Each wants other things, which makes the search short.
    let made_up = |player: usize| {
        let utility = |morsel: usize| u8::from(morsel % charter.players.len() == player).to_string();
        Values { utilities: (0..charter.morsels.len()).map(utility).collect(), limit: None }
    };
    let values: Vec<Values> = (0..charter.players.len()).map(made_up).collect();
    let trial = outcome(charter, &values.iter().collect::<Vec<_>>(), "trial", &[], context)?;
    let numbers = charter.players.len() * charter.morsels.len();
    let bytes = stored(charter)?.get().len() + 2 * stored(&trial)?.get().len() + numbers * NUMBER_BYTES + SPARE_BYTES;
    bytes.try_into().map_err(|_| internal())
}

pub(super) fn result(group: &Group, values: &[&Values], lot: &str, context: &Context) -> Result<Outcome, Problem> {
    let was_reset =
        |&player: &usize| group.history().iter().any(|event| event.act == Act::Reset && event.player == Some(player));
    outcome(&group.charter, values, lot, &(0..values.len()).filter(was_reset).collect::<Vec<_>>(), context)
}

fn outcome(
    charter: &Charter,
    values: &[&Values],
    lot: &str,
    reset: &[usize],
    context: &Context,
) -> Result<Outcome, Problem> {
    let terms = charter.terms.meaning.clone();
    let limit = |(name, own): (&String, &&Values)| Some((name.clone(), own.limit()?));
    let limits = Some(ByName(charter.players.iter().zip(values).filter_map(limit).collect()));
    let mut dinner = DinnerRequest::default();
    (dinner.entitlements, dinner.copies, dinner.appraisals) = (terms.entitlements, terms.copies, terms.appraisals);
    (dinner.kept, dinner.together, dinner.sale) = (terms.kept, terms.together, terms.sale);
    dinner.cash_limits = limits.clone().filter(|_| terms.rent.is_none());
    let utilities = values.iter().map(|own| own.utilities().collect()).collect();
    let dinner = dinner.of_group(&charter.players, &charter.morsels, utilities, &mut Reader::new(context))?;
    let (title, unit, currency, due, remarks) =
        (charter.title.clone(), terms.unit, terms.currency, terms.due, terms.remarks);

    if terms.rent.is_some() {
        let request = RentRequest { dinner, rent: terms.rent, budgets: limits, unit, title, currency, due, remarks };
        let rented = Tenants::answer(request.into(), context)?;
        return parted(&rented, "rent", reset, |viewer, player| GroupResult::of_rent(rented.body(viewer), player));
    }
    let request =
        SettlementRequest { dinner, money: terms.money, unit, lot: Some(lot.into()), title, currency, due, remarks };
    let settled = SettledDinner::answer(request, context)?;
    parted(&settled, terms.money.unwrap_or(Money::None).word(), reset, |viewer, player| {
        let mut result = GroupResult::of_settlement(settled.body(viewer), player);
        result.lot = Some(lot);
        result
    })
}

/// What all see, and for each player what she sees otherwise.
fn parted<'a>(
    agreed: &impl Agreed,
    basis: &'static str,
    reset: &[usize],
    seen_by: impl Fn(Viewer, Option<usize>) -> GroupResult<'a>,
) -> Result<Outcome, Problem> {
    let people = &agreed.named().estate.people;
    let disclosure = message!("disclosure", basis = basis).text();
    let resets = reset.iter().map(|&player| message!("link_replaced", person = spoken(&people[player].name)).text());
    let paragraphs = [message!("values_by_link").text(), disclosure.clone()].into_iter().chain(resets);
    let mut agreement = agreed.agreement(Viewer::Member);
    agreement.add(&message!("heading_values"), paragraphs.map(Block::Paragraph));

    let mut result = seen_by(Viewer::Member, None);
    let shared = fields(&stored(&result)?);
    let own = |player: usize| -> Result<Fields, Problem> {
        let mut own = fields(&stored(&seen_by(Viewer::Person(PersonId::new(player)), Some(player)))?);
        own.retain(|field, value| shared.get(field).is_none_or(|same| same.get() != value.get()));
        Ok(own)
    };
    (result.disclosure, result.agreement) = (disclosure, html::page(&agreement));
    Ok(Outcome { for_all: fields(&stored(&result)?), own: (0..people.len()).map(own).collect::<Result<_, _>>()? })
}
