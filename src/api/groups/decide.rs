//! From a group's charter and values to its result, by the very job that `/settlement` or `/rent` runs.

use std::collections::BTreeMap;

use serde_json::value::{RawValue, to_raw_value};

use crate::agreement::{Block, html};
use crate::api::paper::{Agreed, Form};
use crate::api::prelude::*;
use crate::api::rent::rented::Rented;
use crate::api::settlement::settled::Settled;
use crate::groups::{Act, Charter, Fields, Group, Outcome, Values};
use crate::input::Source;
use crate::problem::response::internal;
use crate::problem::wording::spoken;

/// The terms that are fields of the dinner. The others stand beside it.
const OF_DINNER: [&str; 6] = ["entitlements", "copies", "appraisals", "kept", "together", "sale"];
/// The one term that is only for checking values, and no field of a settlement.
pub(super) const BURDENS: &str = "burdens";
/// The fields of an answer that everyone sees. One that is in neither list, such as `tied`, nobody sees.
const FOR_ALL: [&str; 17] = [
    "players",
    "bundles",
    "method",
    "proved",
    "cash",
    "payments",
    "sold",
    "proceeds",
    "from_sale",
    "shortfall",
    "rooms",
    "rents",
    "rent",
    "verdicts",
    "summary",
    "suggestions",
    "guarantee",
];
/// The fields that are by player, and of which each sees her own entry.
const OWN: [&str; 3] = ["scores", "shares", "explanations"];
/// Where a fault of the request that is made here stands in the request for a group.
const PLACES: [(&str, &str); 6] = [
    ("dinner.players", "players"),
    ("dinner.morsels", "morsels"),
    ("dinner.", "terms."),
    ("dinner", "morsels"),
    ("title", "title"),
    ("", "terms."),
];
/// The longest number, written out.
const NUMBER_BYTES: usize = 150;
/// For a group's slots and history, and for the warnings that a trial does not show.
const SPARE_BYTES: usize = 16 << 10;

pub(super) fn fields(json: &[u8]) -> Result<Fields, Problem> {
    serde_json::from_slice(json).map_err(|_| internal())
}

fn raw(value: &impl Serialize) -> Result<Box<RawValue>, Problem> {
    to_raw_value(value).map_err(|_| internal())
}

pub(super) fn number(text: &str) -> Result<&RawValue, Problem> {
    serde_json::from_str(text).map_err(|_| internal())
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
    let trial = outcome(charter, &values.iter().collect::<Vec<_>>(), "trial", &[], context);
    let trial = trial.map_err(|problem| problem.relocated(&PLACES))?;
    let numbers = charter.players.len() * charter.morsels.len();
    let bytes = raw(charter)?.get().len() + 2 * raw(&trial)?.get().len() + numbers * NUMBER_BYTES + SPARE_BYTES;
    bytes.try_into().map_err(|_| internal())
}

pub(super) fn result(group: &Group, values: &[&Values], lot: &str, context: &Context) -> Result<Outcome, Problem> {
    let mut reset: Vec<usize> =
        group.history().iter().filter(|event| event.act == Act::Reset).filter_map(|event| event.player).collect();
    reset.sort_unstable();
    reset.dedup();
    outcome(&group.charter, values, lot, &reset, context)
}

fn outcome(
    charter: &Charter,
    values: &[&Values],
    lot: &str,
    reset: &[usize],
    context: &Context,
) -> Result<Outcome, Problem> {
    let request = request(charter, values, lot)?;
    let source = Source { bytes: request.get().as_bytes(), is_table: false, charset: None };
    if charter.terms.contains_key("rent") {
        return parted::<Rented>(&source, reset, context);
    }
    let mut outcome = parted::<Settled>(&source, reset, context)?;
    outcome.for_all.insert("lot".into(), raw(&lot)?);
    Ok(outcome)
}

/// The body that one who knew all the values would post.
fn request(charter: &Charter, values: &[&Values], lot: &str) -> Result<Box<RawValue>, Problem> {
    #[derive(Serialize)]
    struct Morsel<'a> {
        name: &'a str,
        utilities: Vec<&'a RawValue>,
    }

    let (mut dinner, mut request): (Fields, Fields) =
        charter.terms.clone().into_iter().partition(|(name, _)| OF_DINNER.contains(&name.as_str()));
    request.remove(BURDENS);
    let mut morsels = Vec::new();
    for (morsel, name) in charter.morsels.iter().enumerate() {
        let utilities = values.iter().map(|own| number(&own.utilities[morsel])).collect::<Result<_, _>>()?;
        morsels.push(Morsel { name, utilities });
    }
    dinner.extend([("players".into(), raw(&charter.players)?), ("morsels".into(), raw(&morsels)?)]);

    let mut limits = BTreeMap::new();
    for (name, own) in charter.players.iter().zip(values) {
        if let Some(limit) = &own.limit {
            limits.insert(name, number(limit)?);
        }
    }
    if request.contains_key("rent") {
        request.insert("budgets".into(), raw(&limits)?);
    } else {
        dinner.insert("cash_limits".into(), raw(&limits)?);
        request.insert("lot".into(), raw(&lot)?);
    }
    request.extend([("title".into(), raw(&charter.title)?), ("dinner".into(), raw(&dinner)?)]);
    raw(&request)
}

/// Answers the request, and parts the answer into what is for all and what is each player's own.
fn parted<A: Agreed>(source: &Source, reset: &[usize], context: &Context) -> Result<Outcome, Problem> {
    let mut agreed = A::answer(A::Request::from_json(source, context)?, context)?;
    agreed.keep_secrets();
    let players: Vec<String> = agreed.named().players.iter().map(ToString::to_string).collect();
    let disclosure = agreed.disclosure();

    let mut agreement = agreed.agreement();
    let unseen = "Each person gave their values with a link of their own, unseen by the others and by the organiser. The \
                  result was worked out once. Each can see through that link what it comes to by their own values.";
    let resets = reset.iter().map(|&player| {
        format!("The organiser replaced {0}'s link before the close. {0} should sign only if {0} gave the values that were used.", spoken(&players[player]))
    });
    agreement.add(
        "How the values were given",
        [unseen.into(), disclosure.into()].into_iter().chain(resets).map(Block::Paragraph),
    );

    let mut answer = fields(&Form::Json.file(agreed, context)?)?;
    let mut own = vec![Fields::new(); players.len()];
    for (field, by_player) in OWN.into_iter().filter_map(|field| answer.remove_entry(field)) {
        let by_player = fields(by_player.get().as_bytes())?;
        for (own, name) in own.iter_mut().zip(&players) {
            own.insert(field.clone(), raw(&BTreeMap::from([(name, by_player.get(name))]))?);
        }
    }
    answer.retain(|field, _| FOR_ALL.contains(&field.as_str()));
    answer.extend([("disclosure".into(), raw(&disclosure)?), ("agreement".into(), raw(&html::page(&agreement))?)]);
    Ok(Outcome { for_all: answer, own })
}
