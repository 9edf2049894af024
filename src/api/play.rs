//! `POST /play`.

use super::prelude::*;
use crate::Game;

/// A dinner, and how each player picks.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct PlayRequest {
    #[schema(value_type = DinnerRequest)]
    dinner: NamedDinner,
    /// By player. One left out plays `crossout`, or `greedy` among more than two.
    #[schema(value_type = Option<BTreeMap<String, Strategy>>)]
    strategies: Option<ByName<Strategy>>,
}

object!(PlayRequest, r#"a request such as {"dinner":{"morsels":…},"strategies":{"Bob":"greedy"}}"#, required: [dinner], optional: [strategies]);

impl AroundDinner for PlayRequest {
    fn new(dinner: NamedDinner, _: &Options, _: &mut Reader) -> Option<Self> {
        Some(Self { dinner, strategies: None })
    }

    fn dinner(&mut self) -> &mut NamedDinner {
        &mut self.dinner
    }
}

keywords! {
    /// `crossout` plans afresh after each deviation. The others take the morsel with the largest
    /// key, the first listed among equals: `greedy` own utility, `spiteful` the opponent's,
    /// `competitive` their sum, `cooperative` own minus the opponent's, `masochistic` minus own.
    /// More than two players have only `greedy` and `masochistic`.
    Strategy as crate::Strategy, "strategy":
    Crossout = "crossout", Greedy = "greedy", Spiteful = "spiteful", Competitive = "competitive",
    Cooperative = "cooperative", Masochistic = "masochistic",
}

/// A game played out.
#[derive(Serialize, ToSchema)]
#[schema(as = Game)]
struct GameBody<'a> {
    moves: Moves<'a>,
    bundles: Bundles<'a>,
    /// Each player's worth of her bundle.
    scores: Scores<'a>,
    /// With weights: each player's weighted payoff.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    payoffs: Option<Scores<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    notes: Option<Notes>,
}

impl PlayRequest {
    fn strategies(&self) -> Result<Vec<crate::Strategy>, Problem> {
        let players = self.dinner.players.len();
        let mut strategies =
            vec![if players == 2 { crate::Strategy::Crossout } else { crate::Strategy::Greedy }; players];
        let field = Place::Root.key("strategies");
        let mut faults = Faults::default();
        for &(ref name, chosen) in self.strategies.iter().flat_map(|given| &given.0) {
            let Some(player) = self.dinner.find_player(name, &field.key(name), &mut faults) else { continue };
            strategies[player] = chosen.into();
            if players > 2 && strategies[player].needs_two_players() {
                faults.invalid(&field.key(name), || {
                    format!("\"{}\" is for two players. Use \"greedy\" or \"masochistic\", or POST /equilibrium for shrewd play.", chosen.word())
                });
            }
        }
        faults.finish().map(|()| strategies)
    }
}

pub(crate) fn answer(request: PlayRequest, context: &Context) -> Result<Solved<Game>, Problem> {
    let strategies = request.strategies()?;
    let named = request.dinner;
    named.require_game(&named.place())?;
    context.linear().reserve(footprint(&named.dinner, 1))?;
    let mend = "Crossout must plan afresh whenever the other player strays from it. Send at most 40,000 morsels, which \
                fit the default limit, or raise --work-limit.";
    let game = crate::play(&named.dinner, &strategies, &mut context.search())
        .map_err(|error| work_limit(error, context, mend))?;
    Ok(Solved(named, game))
}

impl Answer for Solved<Game> {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self(named, game) = &self;
        out.json(&GameBody {
            moves: Moves::of(named, game),
            bundles: Bundles::of_game(named, game),
            scores: Scores::of(named, game.scores()),
            payoffs: Scores::payoffs(named, game),
            notes: Notes::of(named, Use::Turns),
        })
    }
}

/// Play strategies against each other
///
/// Plays the dinner out with any of the paper's strategies for each player.
#[utoipa::path(
    post, path = "/play", tag = "analysis", params(Query<PlayRequest>),
    request_body(content = PlayRequest, example = json!({"dinner": {"morsels": [[1, 2], [2, 3], [3, 1]], "first": "Alice"}, "strategies": {"Alice": "greedy"}})),
    responses((status = 200, description = "The game.", body = GameBody)),
)]
pub(super) async fn play(request: Payload<PlayRequest>) -> Reply<Solved<Game>> {
    request.run(Effort::Search, answer).await
}
