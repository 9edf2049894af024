//! `POST /advice`.

use super::prelude::*;
use super::write;
use crate::problem::wording::counted;
use crate::{BestReply, Choice, Error, Opponents, Precision, advise, best_reply};

/// A game under way.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct AdviceRequest {
    #[schema(value_type = DinnerRequest)]
    dinner: NamedDinner,
    /// The morsels taken so far, in order, wisely or not.
    eaten: Option<Vec<MorselRef>>,
    opponent: Option<Opponent>,
    /// Whether a search that is too large gives the best pick that it found, and not `work_limit`.
    estimate: Option<bool>,
}

object!(AdviceRequest, r#"a request such as {"dinner":{"morsels":…},"eaten":[0]}"#, required: [dinner], optional: [eaten, opponent, estimate]);

impl AroundDinner for AdviceRequest {
    const PARAMETERS: &[Parameter] = &[
        Parameter::word::<Opponent>("opponent", "STRATEGY", "How the others pick."),
        Parameter::word::<bool>("estimate", "BOOLEAN", "Whether an estimate will do."),
    ];

    fn new(dinner: NamedDinner, options: &Options, reader: &mut Reader) -> Option<Self> {
        Some(Self {
            dinner,
            eaten: None,
            opponent: options.word("opponent", &mut reader.faults),
            estimate: options.value("estimate", reader),
        })
    }

    fn dinner(&mut self) -> &mut NamedDinner {
        &mut self.dinner
    }
}

keywords! {
    /// How the others pick. `greedy`: each always takes his favourite; the default for more than two
    /// players. `equilibrium`: they play the subgame perfect equilibrium of what is left. `crossout`:
    /// the same, for two players only, and their default.
    Opponent, "opponent": Crossout = "crossout", Greedy = "greedy", Equilibrium = "equilibrium",
}

impl From<Opponent> for Opponents {
    fn from(opponent: Opponent) -> Self {
        if opponent == Opponent::Greedy { Self::Greedy } else { Self::Equilibrium }
    }
}

pub(super) fn precision(estimate: Option<bool>) -> Precision {
    if estimate == Some(true) { Precision::Estimate } else { Precision::Exact }
}

/// The positions of the morsels taken so far.
pub(super) fn history(named: &NamedDinner, eaten: Option<&[MorselRef]>) -> Result<Vec<usize>, Problem> {
    let (mut seen, mut faults) = (vec![false; named.dinner.morsel_count()], Faults::default());
    let eaten =
        named.find_distinct(eaten.unwrap_or_default(), &mut seen, "eaten", &Place::Root.key("eaten"), &mut faults);
    faults.finish().map(|()| eaten)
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
    /// Every morsel left: `best` first, then by rising regret. Only against one opponent who plays crossout.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) options: Option<Vec<OptionBody<'a>>>,
    /// False for an estimate: a good reply to greedy opponents, no worse than greed, but not proved best.
    pub(super) exact: bool,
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

/// A possible move, with the best play from then on.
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
    reply: BestReply,
    eaten: usize,
    choices: Option<Vec<Choice>>,
}

pub(crate) fn answer(request: AdviceRequest, context: &Context) -> Result<Solved<Advised>, Problem> {
    let AdviceRequest { dinner: named, eaten, opponent, estimate } = request;
    let (dinner, is_pair) = (&named.dinner, named.players.len() == 2);
    named.require_game(&named.place())?;
    if opponent == Some(Opponent::Crossout) && !is_pair {
        return Err(Problem::invalid(
            &Place::Root.key("opponent"),
            r#"Crossout is for two players. Use "greedy" or "equilibrium"."#,
        ));
    }
    context.linear().reserve(footprint(dinner, 2 * dinner.player_count()))?;
    let eaten = history(&named, eaten.as_deref())?;
    let opponents = opponent.unwrap_or(if is_pair { Opponent::Crossout } else { Opponent::Greedy }).into();
    let (reply, choices) = if is_pair && opponents == Opponents::Equilibrium {
        let advice = advise(dinner, &eaten)?;
        (BestReply { game: advice.game, is_exact: true }, Some(advice.choices))
    } else {
        let refusal = |error| {
            let fit = if let Error::SearchTooLarge { morsels, .. } = error {
                format!("It will fit when {} are left. ", counted(morsels, "morsel"))
            } else {
                String::new()
            };
            work_limit(
                error,
                context,
                &format!(r#"{fit}Add "estimate": true for a good pick that is not proved best."#),
            )
        };
        (best_reply(dinner, &eaten, opponents, precision(estimate), &mut context.search()).map_err(refusal)?, None)
    };
    Ok(Solved(named, Advised { reply, eaten: eaten.len(), choices }))
}

impl Answer for Solved<Advised> {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self(named, Advised { reply, eaten, choices }) = &self;
        Ok(write::advice(named, reply, *eaten, choices.as_deref(), out)?)
    }
}

/// Advise on the next pick
///
/// For any number of players, after any history: the best move, and how the game then ends. Against
/// one opponent who plays crossout, also the exact final score and regret of every possible move.
#[utoipa::path(
    post, path = "/advice", tag = "analysis", params(Query<AdviceRequest>),
    request_body(content = AdviceRequest, example = json!({"dinner": {"morsels": [[1, 2], [2, 3], [3, 1]], "first": "Alice"}, "eaten": [2]})),
    responses((status = 200, description = "The advice.", body = AdviceBody)),
)]
pub(super) async fn advice(request: Payload<AdviceRequest>) -> Reply<Solved<Advised>> {
    request.run(Effort::Linear, answer).await
}
