//! `POST /advice`.

use super::prelude::*;
use super::write;
use crate::{Choice, Game, advise, best_reply_to_greedy};

/// A game under way.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct AdviceRequest {
    #[schema(value_type = DinnerRequest)]
    dinner: NamedDinner,
    /// The morsels taken so far, in order, wisely or not.
    eaten: Option<Vec<MorselRef>>,
    opponent: Option<Opponent>,
}

object!(AdviceRequest, r#"a request such as {"dinner":{"morsels":…},"eaten":[0]}"#, required: [dinner], optional: [eaten, opponent]);

impl AroundDinner for AdviceRequest {
    const PARAMETERS: &[Parameter] = &[Parameter::word::<Opponent>("opponent", "STRATEGY", "How the others pick.")];

    fn new(dinner: NamedDinner, options: &Options, reader: &mut Reader) -> Option<Self> {
        Some(Self { dinner, eaten: None, opponent: options.word("opponent", &mut reader.faults) })
    }

    fn dinner(&mut self) -> &mut NamedDinner {
        &mut self.dinner
    }
}

keywords! {
    /// How the other player picks: by `crossout` (the default), or `greedy`, always his favourite.
    Opponent, "opponent": Crossout = "crossout", Greedy = "greedy",
}

/// The best move, the cost of each other, and how the game then ends.
#[derive(Serialize, ToSchema)]
#[schema(as = Advice)]
pub(super) struct AdviceBody<'a> {
    /// The turn to be played, from 1. Absent when nothing is left.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) turn: Option<usize>,
    /// Whose turn it is. Absent when nothing is left.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) player: Option<&'a str>,
    /// What she should take. Absent when nothing is left.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<MorselRef>, nullable = false)]
    pub(super) best: Option<Label<'a>>,
    /// Every morsel left: `best` first, then by rising regret. Absent against a greedy opponent.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) options: Option<Vec<OptionBody<'a>>>,
    pub(super) moves: Moves<'a>,
    pub(super) bundles: Bundles<'a>,
    /// The final scores, if the advice is taken.
    pub(super) scores: Scores<'a>,
    /// With weights: the final payoffs.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) payoffs: Option<Scores<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) notes: Option<Notes>,
}

/// A possible move, with crossout played by both from then on.
#[derive(Serialize, ToSchema)]
#[schema(as = Choice)]
pub(super) struct OptionBody<'a> {
    #[schema(value_type = MorselRef)]
    pub(super) morsel: Label<'a>,
    /// The mover's final score, or her payoff with weights.
    pub(super) score: Number,
    /// How far that falls short of the best.
    pub(super) regret: Number,
}

/// A game of which `eaten` moves are past, and the choices at the next.
pub(crate) struct Advised {
    game: Game,
    eaten: usize,
    choices: Option<Vec<Choice>>,
}

pub(crate) fn answer(request: AdviceRequest, context: &Context) -> Result<Solved<Advised>, Problem> {
    let AdviceRequest { dinner: named, eaten, opponent } = request;
    named.require_game(&named.place())?;
    named.require_two_players(&named.place())?;
    context.linear().reserve(footprint(&named.dinner, 4))?;
    let (mut seen, mut faults) = (vec![false; named.dinner.morsel_count()], Faults::default());
    let eaten =
        named.find_distinct(&eaten.unwrap_or_default(), &mut seen, "eaten", &Place::Root.key("eaten"), &mut faults);
    faults.finish()?;

    let (game, choices) = if opponent == Some(Opponent::Greedy) {
        (best_reply_to_greedy(&named.dinner, &eaten)?, None)
    } else {
        let advice = advise(&named.dinner, &eaten)?;
        (advice.game, Some(advice.choices))
    };
    Ok(Solved(named, Advised { game, eaten: eaten.len(), choices }))
}

impl Answer for Solved<Advised> {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self(named, Advised { game, eaten, choices }) = &self;
        Ok(write::advice(named, game, *eaten, choices.as_deref(), out)?)
    }
}

/// Advise on the next pick
///
/// After any history: the best move, and the exact final score and regret of every possible move.
#[utoipa::path(
    post, path = "/advice", tag = "analysis", params(Query<AdviceRequest>),
    request_body(content = AdviceRequest, example = json!({"dinner": {"morsels": [[1, 2], [2, 3], [3, 1]], "first": "Alice"}, "eaten": [2]})),
    responses((status = 200, description = "The advice.", body = AdviceBody)),
)]
pub(super) async fn advice(request: Payload<AdviceRequest>) -> Reply<Solved<Advised>> {
    request.run(Effort::Linear, answer).await
}
