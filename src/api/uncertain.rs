//! `POST /advice/uncertain`.

use serde::Deserializer;

use super::advice::{Opponent, OptionBody, history, precision};
use super::prelude::*;
use crate::input::json::{FromJson, Read};
use crate::problem::wording::{counted, listed, quoted};
use crate::{Belief, Choice, Decimal, Dinner, Error, UncertainAdvice, advise_uncertain};

/// What a belief takes, however few its morsels.
const BELIEF_BYTES: usize = 2048;

/// A game of two under way, in which the mover can only guess at her opponent.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct UncertainRequest {
    /// Her guesses. Their dinners must agree on the players, the morsels, the turns and her own utilities.
    #[schema(value_type = Vec<BeliefRequest>, min_items = 1)]
    beliefs: Vec<Charged>,
    /// The morsels taken so far, in order, wisely or not.
    eaten: Option<Vec<MorselRef>>,
    /// Whether a search that is too large gives the best pick that it found, and not `work_limit`.
    estimate: Option<bool>,
}

object!(UncertainRequest, r#"a request such as {"beliefs":[{"dinner":{"morsels":…}}],"eaten":[0]}"#, required: [beliefs], optional: [eaten, estimate]);

impl FromBody for UncertainRequest {}

/// What the opponent might want, and how he might pick.
#[derive(ToSchema)]
#[schema(as = Belief)]
#[serde(deny_unknown_fields)]
struct BeliefRequest {
    #[schema(value_type = DinnerRequest)]
    dinner: NamedDinner,
    /// How likely this is, in proportion to the others; by default 1.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0)]
    weight: Option<Decimal>,
    opponent: Option<Opponent>,
}

object!(BeliefRequest, r#"a belief such as {"dinner":{"morsels":…},"weight":2}"#, required: [dinner], optional: [weight, opponent]);

struct Charged(BeliefRequest);

impl FromJson for Charged {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        reader.or_stop(|reader| reader.work.reserve(BELIEF_BYTES))?;
        Ok(BeliefRequest::read(json, at, reader)?.map(Self))
    }
}

/// The best move on average, and what his picks have shown.
#[derive(Serialize, ToSchema)]
#[schema(as = UncertainAdvice)]
struct UncertainBody<'a> {
    /// The turn to be played, from 1. Absent when nothing is left.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    turn: Option<usize>,
    /// Whose turn it is. Absent when nothing is left.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    player: Option<&'a str>,
    /// What she should take. Absent when nothing is left.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<MorselRef>, nullable = false)]
    best: Option<Label<'a>>,
    /// Every morsel left, best first, with her expected final score to 15 digits. In an estimate the
    /// scores are as if she then learnt his mind at once, and of a vast dinner there are none.
    #[schema(value_type = Vec<OptionBody>)]
    options: List<'a, OptionBody<'a>>,
    /// False for an estimate.
    exact: bool,
    /// The probability of each belief after his picks so far.
    chances: Vec<Number>,
    /// How many of his picks the likeliest beliefs did not foretell. Only those with the fewest stay.
    surprises: usize,
}

/// A belief's dinner, with its morsels in the order of the first belief's.
fn aligned(own: &NamedDinner, first: &NamedDinner, at: &Place) -> Result<Dinner, Problem> {
    own.require_game(at)?;
    own.require_two_players(at)?;
    let count = first.dinner.morsel_count();
    let dinner = &own.dinner;
    let refuse = |detail: String| Problem::invalid(at, detail);
    if dinner.weights().is_some() {
        return Err(Problem::invalid(&at.key("weights"), "This route takes no payoff weights. Remove them."));
    }
    if own.players != first.players {
        let players = listed(first.players.iter().map(|name| quoted(name)), "and");
        return Err(Problem::invalid(
            &at.key("players"),
            format!("The first belief has {players}. Give the same players, in that order."),
        ));
    }
    if dinner.morsel_count() != count || own.names.is_some() != first.names.is_some() {
        let names = if first.names.is_some() { "with" } else { "without" };
        return Err(refuse(format!(
            "The first belief has {}, {names} names. Give the same morsels.",
            counted(count, "morsel")
        )));
    }
    let Some((names, wanted)) = own.names.as_ref().zip(first.names.as_ref()) else { return Ok(dinner.clone()) };
    let find = |name| {
        names.position(name).map(|morsel| morsel as u32).ok_or_else(|| {
            refuse(format!("The first belief has {}, and this has not. Give the same morsels.", quoted(name)))
        })
    };
    let order = wanted.iter().map(find).collect::<Result<Vec<_>, _>>()?;
    Ok(dinner.reordered(&order))
}

pub(crate) fn answer(
    request: UncertainRequest,
    context: &Context,
) -> Result<Solved<(usize, UncertainAdvice)>, Problem> {
    let field = Place::Root.key("beliefs");
    let mut guesses = request.beliefs.into_iter().map(|Charged(guess)| guess).collect::<Vec<_>>();
    let Some(BeliefRequest { dinner: named, .. }) = guesses.first() else {
        return Err(Problem::invalid(
            &field,
            r#"Give at least one belief, such as {"dinner":{"morsels":[[1,2],[2,1]]}}."#,
        ));
    };
    context.linear().reserve(guesses.iter().map(|guess| footprint(&guess.dinner.dinner, 2)).sum())?;
    let belief = |(index, guess): (usize, &BeliefRequest)| {
        let dinner = aligned(&guess.dinner, named, &field.index(index).key("dinner"))?;
        Ok(Belief::new(dinner, guess.opponent.unwrap_or(Opponent::Crossout).into())
            .with_weight(guess.weight.clone().unwrap_or(Decimal::ONE)))
    };
    let beliefs = guesses.iter().enumerate().map(belief).collect::<Result<Vec<_>, Problem>>()?;
    let eaten = history(named, request.eaten.as_deref())?;
    let refusal = |error| match error {
        Error::WeightlessBelief(index) => Problem::invalid(
            &field.index(index).key("weight"),
            "Expected a number above 0. Leave out a belief that has no chance.",
        ),
        Error::BeliefOfOtherTurns(index) => Problem::invalid(
            &field.index(index).key("dinner").key("order"),
            r#"The turns differ from the first belief's. Give the same "order" and "first"."#,
        ),
        Error::BeliefOfOtherUtility { belief, player, morsel, .. } => {
            let name = quoted(&named.players[player]);
            let worth = named.dinner.utility(player, morsel);
            let detail = format!(
                "The advice is for {name}, whose turn it is, so only the other's utilities may differ. In the first belief {} is worth {worth} to {name}.",
                named.label(morsel)
            );
            Problem::invalid(&field.index(belief).key("dinner"), detail)
        }
        other => work_limit(other, context, r#"Add "estimate": true for a good pick that is not proved best."#),
    };
    let advice =
        advise_uncertain(&beliefs, &eaten, precision(request.estimate), &mut context.search()).map_err(refusal)?;
    Ok(Solved(guesses.swap_remove(0).dinner, (eaten.len(), advice)))
}

impl Answer for Solved<(usize, UncertainAdvice)> {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self(named, (eaten, advice)) = &self;
        let mover = named.dinner.turns().nth(*eaten);
        let option = |choice: &Choice| OptionBody {
            morsel: named.label(choice.morsel),
            score: Number(choice.score.clone()),
            regret: Number(choice.regret.clone()),
        };
        out.json(&UncertainBody {
            turn: mover.map(|_| eaten + 1),
            player: mover.map(|player| &*named.players[player]),
            best: advice.best.map(|morsel| named.label(morsel)),
            options: List::new(advice.choices.iter().map(option)),
            exact: advice.is_exact,
            chances: advice.chances.iter().cloned().map(Number).collect(),
            surprises: advice.surprises,
        })
    }
}

/// Advise against an unknown opponent
///
/// The pick with the best expected score against weighted guesses at one opponent, allowing for what
/// his later picks will give away. It is a best reply, and no equilibrium.
#[utoipa::path(
    post, path = "/advice/uncertain", tag = "analysis",
    request_body(content = UncertainRequest, example = json!({"beliefs": [
        {"weight": 2, "dinner": {"valuations": {"Ann": [1, 2, 3, 4], "Ben": [4, 1, 2, 3]}}, "opponent": "greedy"},
        {"dinner": {"valuations": {"Ann": [1, 2, 3, 4], "Ben": [1, 4, 3, 2]}}},
    ]})),
    responses((status = 200, description = "The advice.", body = UncertainBody)),
)]
pub(super) async fn uncertain_advice(request: Payload<UncertainRequest>) -> Reply<Solved<(usize, UncertainAdvice)>> {
    request.run(Effort::Search, answer).await
}
