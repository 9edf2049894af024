//! `POST /orders`.

use super::prelude::*;
use crate::input::dinner::NamedOrder;
use crate::input::{self, Source};
use crate::{Decimal, Error, OrderComparison, TurnOrder, compare_orders, compare_orders_for_strangers};

const STRANGERS: [&str; 2] = ["Alice", "Bob"];

/// Two people's `dinner`, or the `worth` of morsels to two strangers.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct OrdersRequest {
    #[schema(value_type = Option<DinnerRequest>)]
    dinner: Option<NamedDinner>,
    /// What anyone's morsels are worth to her, in any order.
    #[schema(value_type = Option<Vec<f64>>)]
    worth: Option<Vec<Decimal>>,
    tastes: Option<Tastes>,
}

object!(OrdersRequest, r#"a request such as {"dinner":{"morsels":…}} or {"worth":[1,2,3,4]}"#, required: [], optional: [dinner, worth, tastes]);

keywords! {
    /// With `worth`: whether the strangers' rankings are `independent` and random (the default), or the `same`.
    Tastes as crate::Tastes, "kind of tastes": Independent = "independent", Same = "same",
}

impl FromBody for OrdersRequest {
    fn from_table(source: &Source, options: &Options, context: &Context) -> Result<Self, Problem> {
        Ok(Self { dinner: Some(input::dinner(source, options, context)?), worth: None, tastes: None })
    }
}

/// What the orders of turns give two players of crossout. Of independent strangers, scores are means, rounded to 15 digits.
#[derive(Serialize, ToSchema)]
#[schema(as = Orders)]
struct OrdersBody<'a> {
    /// The three named orders, with each player starting; of strangers, with Alice.
    orders: Vec<OrderBody<'a>>,
    fairest: FairestBody<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    notes: Option<Notes>,
}

/// One of the named orders.
#[derive(Serialize, ToSchema)]
#[schema(as = OrderScores)]
struct OrderBody<'a> {
    /// `alternating`, `snake` or `thue_morse`.
    order: &'static str,
    first: &'a str,
    #[schema(value_type = BTreeMap<String, Number>)]
    scores: OfBoth<'a>,
}

/// Of all orders, one that makes the smaller share of a player's own total the largest.
#[derive(Serialize, ToSchema)]
#[schema(as = FairestOrder)]
struct FairestBody<'a> {
    /// Whose each turn is. It can be a dinner's `order`.
    turns: Vec<&'a str>,
    #[schema(value_type = BTreeMap<String, Number>)]
    scores: OfBoth<'a>,
    /// True up to 20 morsels. If false, it is the best that was found, and no worse than the named orders.
    proved: bool,
}

/// Two scores by name, in the players' order.
struct OfBoth<'a>([&'a str; 2], &'a [Decimal; 2]);

impl Serialize for OfBoth<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().zip(self.1.iter().cloned().map(Number)))
    }
}

pub(crate) struct Compared {
    /// `None` for strangers.
    named: Option<NamedDinner>,
    comparison: OrderComparison,
}

fn of_dinner(named: &NamedDinner, context: &Context) -> Result<OrderComparison, Problem> {
    let dinner = &named.dinner;
    let at = named.place();
    let mut faults = Faults::default();
    named.refuse_terms(&at)?;
    named.require_two_players(&at)?;
    let unused = [
        ("order", dinner.has_order()),
        ("first", dinner.first().is_some()),
        ("entitlements", !dinner.has_equal_claims()),
    ];
    for (field, _) in unused.into_iter().filter(|(_, is_given)| *is_given) {
        faults.invalid(&at.key(field), || "This route tries every order, for equal shares. Remove this.".into());
    }
    faults.finish()?;
    context.linear().reserve(footprint(dinner, 0))?;
    compare_orders(dinner, &mut context.search()).map_err(|error| match error {
        Error::ZeroTotal(player) => no_total(&at, &format!("The utilities of {}", named.players[player])),
        error => work_limit(error, context, "Send fewer morsels, or shorter numbers."),
    })
}

fn of_strangers(worth: &[Decimal], tastes: Tastes, context: &Context) -> Result<OrderComparison, Problem> {
    let most = context.limits.morsels;
    if worth.len() > most {
        return Err(Problem::new(Code::LimitExceeded, format!("A request may have at most {most} morsels.")));
    }
    compare_orders_for_strangers(worth, tastes.into(), &mut context.search()).map_err(|error| match error {
        Error::ZeroTotal(_) => no_total(&Place::Root.key("worth"), "The worths"),
        error => work_limit(error, context, "Send fewer worths: the default limit fits 7,000."),
    })
}

fn no_total(at: &Place, subject: &str) -> Problem {
    Problem::invalid(
        at,
        format!("{subject} add up to 0, so there is no share of a total to compare. Give numbers that do not."),
    )
}

fn answer(request: OrdersRequest, context: &Context) -> Result<Compared, Problem> {
    let comparison = match (&request.dinner, &request.worth, request.tastes) {
        (Some(named), None, None) => of_dinner(named, context)?,
        (None, Some(worth), tastes) => of_strangers(worth, tastes.unwrap_or(Tastes::Independent), context)?,
        (Some(_), None, Some(_)) => {
            let detail = r#"A dinner shows its players' tastes. Remove this, or give "worth" in place of "dinner"."#;
            return Err(Problem::invalid(&Place::Root.key("tastes"), detail));
        }
        _ => {
            let detail = r#"Give either "dinner", for two people whom you know, or "worth", for two strangers."#;
            return Err(Problem::invalid(&Place::Root, detail));
        }
    };
    Ok(Compared { named: request.dinner, comparison })
}

fn word_for(order: &TurnOrder) -> &'static str {
    NamedOrder::WORDS.iter().find(|(_, named)| TurnOrder::from(*named) == *order).map_or("", |(word, _)| word)
}

impl Answer for Compared {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self { named, comparison } = &self;
        let names = named.as_ref().map_or(STRANGERS, |named| [&*named.players[0], &*named.players[1]]);
        let orders = comparison.named.iter().map(|named| OrderBody {
            order: word_for(&named.order),
            first: names[named.first],
            scores: OfBoth(names, &named.scores),
        });
        out.json(&OrdersBody {
            orders: orders.collect(),
            fairest: FairestBody {
                turns: comparison.fairest_turns.iter().map(|&player| names[player]).collect(),
                scores: OfBoth(names, &comparison.fairest_scores),
                proved: comparison.is_proved,
            },
            notes: named.as_ref().and_then(|named| Notes::of(named, Use::NoTurns)),
        })
    }
}

/// Compare orders of turns
///
/// Who should pick when, if both play crossout? It gives the scores of alternating, snake and Thue-Morse
/// turns, and the fairest order of all: for two people's dinner, or on average for two strangers.
#[utoipa::path(
    post, path = "/orders", tag = "analysis", params(Query<OrdersRequest>),
    request_body(content = OrdersRequest, example = json!({"dinner": {"morsels": [[10, 9], [3, 1], [2, 4], [1, 2]]}})),
    responses((status = 200, description = "The orders.", body = OrdersBody)),
)]
pub(super) async fn orders(request: Payload<OrdersRequest>) -> Reply<Compared> {
    request.run(Effort::Search, answer).await
}
