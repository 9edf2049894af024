//! `POST /crossout`, and its board.

use super::prelude::*;
use super::write;
use crate::{Solution, draw};

const MAX_BOARD_MORSELS: usize = 200;

/// A dinner as two crossout players eat it.
#[derive(Serialize, ToSchema)]
#[schema(as = Solution)]
pub(super) struct SolutionBody<'a> {
    /// The two players.
    pub(super) players: Vec<&'a str>,
    /// The crossout sequence: the morsels from the last eaten to the first.
    #[schema(value_type = Vec<MorselRef>)]
    pub(super) sequence: List<'a, Label<'a>>,
    pub(super) moves: Moves<'a>,
    pub(super) bundles: Bundles<'a>,
    /// Each player's worth of her bundle, in the posted utilities.
    pub(super) scores: Scores<'a>,
    /// Whether the dinner that crossout ran on (D′, with weights) has two morsels of equal worth
    /// to one player.
    pub(super) ties_broken: bool,
    /// With weights: D′, in the order posted.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) equivalent_dinner: Option<Vec<Pair>>,
    /// With weights: each player's weighted payoff.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) payoffs: Option<Scores<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) notes: Option<Notes>,
}

/// Crossout, under the rules of the `/crossout` routes, of a dinner that is `at`.
pub(super) fn solve(named: &NamedDinner, at: &Place) -> Result<Solution, Problem> {
    named.require_game(at)?;
    named.require_two_players(at)?;
    let solution = crate::crossout(&named.dinner)?;
    // With weights the solution tells only of ties in D′, which are no error.
    if solution.ties_broken || solution.equivalent.is_some() {
        named.refuse_ties(at)?;
    }
    Ok(solution)
}

pub(crate) fn answer(named: NamedDinner, context: &Context) -> Result<Solved<Solution>, Problem> {
    context.linear().reserve(footprint(&named.dinner, 0))?;
    let solution = solve(&named, &Place::Root)?;
    Ok(Solved(named, solution))
}

impl Answer for Solved<Solution> {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        Ok(write::solution(&self.0, &self.1, out)?)
    }
}

pub(crate) fn draw_board(named: NamedDinner, context: &Context) -> Result<Svg, Problem> {
    captioned_board(named, draw::Captions::of_dinner, context)
}

pub(super) fn captioned_board(
    named: NamedDinner,
    captions: impl Fn(&NamedDinner, &Solution) -> draw::Captions,
    context: &Context,
) -> Result<Svg, Problem> {
    let morsels = named.dinner.morsel_count();
    if morsels > MAX_BOARD_MORSELS {
        let detail = format!(
            "A board shows at most {MAX_BOARD_MORSELS} morsels, and this dinner has {morsels}. POST /crossout solves it with no picture."
        );
        return Err(Problem::at(Code::LimitExceeded, &Place::Root, detail));
    }
    let Solved(named, solution) = answer(named, context)?;
    Ok(Svg(draw::board(&named, &solution, &captions(&named, &solution))?))
}

/// Divide a dinner by crossout
///
/// From the last turn to the first, each turn's owner gets the morsel left that her opponent likes
/// least. The result is a subgame perfect equilibrium: neither can do better by picking otherwise.
///
/// The body is read as JSON whatever its content type, unless it is a table or a workbook. The query
/// parameters are for tables only.
#[utoipa::path(
    post, path = "/crossout", tag = "crossout", params(Query<NamedDinner>),
    request_body(content = DinnerRequest, example = json!({"morsels": [[1, 2], [2, 3], [3, 1]], "first": "Alice"})),
    responses((status = 200, description = "The equilibrium.", body = SolutionBody)),
)]
pub(super) async fn crossout(request: Payload<NamedDinner>) -> Reply<Solved<Solution>> {
    request.run(Effort::Linear, answer).await
}

/// Draw the crossout board
///
/// The paper's board, for up to 200 morsels. Each axis has its player's utilities in rising order,
/// and beside each either its number in the crossout sequence or the turn on which she eats it.
#[utoipa::path(
    post, path = "/crossout/board", tag = "crossout", params(Query<NamedDinner>),
    request_body(content = DinnerRequest, example = json!({"morsels": [[1, 8], [2, 3], [3, 6], [4, 4], [5, 1], [6, 2], [7, 5], [8, 7]]})),
    responses((status = 200, description = "A self-contained picture.", body = String, content_type = "image/svg+xml")),
)]
pub(super) async fn board(request: Payload<NamedDinner>) -> Reply<Svg> {
    request.run(Effort::Linear, draw_board).await
}
