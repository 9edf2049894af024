//! `POST /advice`.

use super::prelude::*;
use super::write;
use crate::problem::wording::counted;
use crate::{BestReply, Choice, Error, Opponents, Precision, advise, best_choices, best_reply};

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
    /// How many of the best picks to list in `options`, whoever the opponents are.
    #[schema(minimum = 1)]
    options: Option<usize>,
}

object!(AdviceRequest, r#"a request such as {"dinner":{"morsels":…},"eaten":[0]}"#, required: [dinner], optional: [eaten, opponent, estimate, options]);

impl AroundDinner for AdviceRequest {
    const PARAMETERS: &[Parameter] = &[
        Parameter::word::<Opponent>("opponent", "STRATEGY", "How the others pick."),
        Parameter::word::<bool>("estimate", "BOOLEAN", "Whether an estimate will do."),
        Parameter::number("options", "How many of the best picks to list."),
    ];

    fn new(dinner: NamedDinner, options: &Options, reader: &mut Reader) -> Option<Self> {
        Some(Self {
            dinner,
            eaten: None,
            opponent: options.word("opponent", &mut reader.faults),
            estimate: options.value("estimate", reader),
            options: options.value("options", reader),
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
    /// `best` first, then by rising regret: as many as `options` asks for; or else, against one opponent who plays
    /// crossout, every morsel left. With `estimate` they are the best of those that there was time to try, and
    /// there are none unless `exact` is true.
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
    let AdviceRequest { dinner: named, eaten, opponent, estimate, options } = request;
    let dinner = &named.dinner;
    let is_pair = named.players.len() == 2;
    named.require_game(&named.place())?;
    if opponent == Some(Opponent::Crossout) && !is_pair {
        let detail = r#"Crossout is for two players. Use "greedy" or "equilibrium"."#;
        return Err(Problem::invalid(&Place::Root.key("opponent"), detail));
    }
    if options == Some(0) {
        return Err(Problem::invalid(&Place::Root.key("options"), "Expected 1 or more. Or leave it out."));
    }
    context.linear().reserve(footprint(dinner, 2 * dinner.player_count()))?;
    let eaten = history(&named, eaten.as_deref())?;
    let opponents = opponent.unwrap_or(if is_pair { Opponent::Crossout } else { Opponent::Greedy }).into();

    if is_pair && opponents == Opponents::Equilibrium {
        let mut advice = advise(dinner, &eaten)?;
        advice.choices.truncate(options.unwrap_or(usize::MAX));
        let reply = BestReply::exact(advice.game);
        return Ok(Solved(named, Advised { reply, eaten: eaten.len(), choices: Some(advice.choices) }));
    }
    let precision = precision(estimate);
    let work = &mut context.search();
    let reply = best_reply(dinner, &eaten, opponents, precision, work).map_err(|error| too_large(error, context))?;
    let choices = options.map(|count| best_choices(dinner, &eaten, &reply, count, opponents, precision, work));
    let mend = r#"Leave out "options", or add "estimate": true for the best of those that there is time to try."#;
    let choices = choices.transpose().map_err(|error| work_limit(error, context, mend))?;
    Ok(Solved(named, Advised { reply, eaten: eaten.len(), choices }))
}

fn too_large(error: Error, context: &Context) -> Problem {
    let fit = match error {
        Error::SearchTooLarge { morsels, .. } => format!("It will fit when {} are left. ", counted(morsels, "morsel")),
        _ => "The default limit usually fits four players and 200 morsels. ".into(),
    };
    work_limit(error, context, &format!(r#"{fit}Add "estimate": true for a good pick that is not proved best."#))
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
/// Against others, `options` asks for those of the best few.
#[utoipa::path(
    post, path = "/advice", tag = "analysis", params(Query<AdviceRequest>),
    request_body(content = AdviceRequest, example = json!({"dinner": {"morsels": [[1, 2], [2, 3], [3, 1]], "first": "Alice"}, "eaten": [2]})),
    responses((status = 200, description = "The advice.", body = AdviceBody)),
)]
pub(super) async fn advice(request: Payload<AdviceRequest>) -> Reply<Solved<Advised>> {
    request.run(Effort::Linear, answer).await
}
