//! `POST /outcomes`, and its plot.

use super::prelude::*;
use crate::draw::{self, Cloud, Figure};
use crate::{Decimal, Error, Work, cloud, crossout, deviations, frontier};
use crossout_core::internal::deviation_steps;

/// A dinner whose outcomes are wanted.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct OutcomesRequest {
    #[schema(value_type = DinnerRequest)]
    dinner: NamedDinner,
    /// Whether to list every outcome, and not just the best. That works for 20 morsels or a few more.
    cloud: Option<bool>,
}

object!(OutcomesRequest, r#"a request such as {"dinner":{"morsels":…},"cloud":true}"#, required: [dinner], optional: [cloud]);

impl AroundDinner for OutcomesRequest {
    const PARAMETERS: &[Parameter] = &[Parameter::word::<bool>("cloud", "BOOLEAN", "Whether to list every outcome.")];

    fn new(dinner: NamedDinner, options: &Options, reader: &mut Reader) -> Option<Self> {
        Some(Self { dinner, cloud: options.value("cloud", reader) })
    }

    fn dinner(&mut self) -> &mut NamedDinner {
        &mut self.dinner
    }
}

/// A dinner whose outcomes are to be drawn.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct PlotRequest {
    #[schema(value_type = DinnerRequest)]
    dinner: NamedDinner,
}

object!(PlotRequest, r#"a request such as {"dinner":{"morsels":…}}"#, required: [dinner], optional: []);

impl AroundDinner for PlotRequest {
    fn new(dinner: NamedDinner, _: &Options, _: &mut Reader) -> Option<Self> {
        Some(Self { dinner })
    }

    fn dinner(&mut self) -> &mut NamedDinner {
        &mut self.dinner
    }
}

/// Score pairs, each list by rising first score. Each player keeps her number of turns.
#[derive(Serialize, ToSchema)]
#[schema(as = Outcomes)]
struct OutcomesBody<'a> {
    /// The scores when both play crossout.
    crossout: Pair,
    /// The pairs that no other betters.
    #[schema(value_type = Vec<Pair>)]
    frontier: List<'a, Pair>,
    /// With `cloud`: each distinct pair.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Vec<Pair>>, nullable = false)]
    cloud: Option<List<'a, Pair>>,
    /// With `cloud`: by player, the pairs that she can reach against crossout.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<BTreeMap<String, Vec<Pair>>>, nullable = false)]
    deviations: Option<ByPlayer<'a, List<'a, Pair>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    notes: Option<Notes>,
}

fn pairs(scores: &[[Decimal; 2]]) -> List<'_, Pair> {
    List::new(scores.iter().cloned().map(Pair::from))
}

/// The figure without its cloud.
fn outline(named: &NamedDinner, context: &Context, work: &mut Work) -> Result<Figure, Problem> {
    named.require_game(&named.place())?;
    named.require_two_players(&named.place())?;
    context.linear().reserve(footprint(&named.dinner, 0))?;
    let scores = crossout(&named.dinner)?.game.scores().to_vec();
    let mend = "Send fewer morsels: the default limit fits 22 at worst, and 120 whose utilities are whole numbers from 0 to 100.";
    let frontier = frontier(&named.dinner, work).map_err(|error| work_limit(error, context, mend))?;
    Ok(Figure { crossout: [scores[0].clone(), scores[1].clone()], frontier, cloud: None })
}

fn whole_cloud(named: &NamedDinner, work: &mut Work) -> Result<Cloud, Error> {
    let deviations = [deviations(&named.dinner, 0, work)?, deviations(&named.dinner, 1, work)?];
    Ok(Cloud { all: cloud(&named.dinner, work)?, deviations })
}

pub(crate) fn answer(request: OutcomesRequest, context: &Context) -> Result<Solved<Figure>, Problem> {
    let work = &mut context.search();
    let mut figure = outline(&request.dinner, context, work)?;
    if request.cloud == Some(true) {
        let mend = "Leave out \"cloud\", or send fewer morsels: the default limit fits 20 or a few more.";
        figure.cloud = Some(whole_cloud(&request.dinner, work).map_err(|error| work_limit(error, context, mend))?);
    }
    Ok(Solved(request.dinner, figure))
}

impl Answer for Solved<Figure> {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self(named, Figure { crossout, frontier, cloud }) = self;
        out.json(&OutcomesBody {
            crossout: crossout.into(),
            notes: Notes::of(&named, Use::Turns),
            frontier: pairs(&frontier),
            cloud: cloud.as_ref().map(|cloud| pairs(&cloud.all)),
            deviations: cloud.as_ref().map(|cloud| ByPlayer::new(&named, |player| pairs(&cloud.deviations[player]))),
        })
    }
}

pub(crate) fn draw_plot(PlotRequest { dinner: named }: PlotRequest, context: &Context) -> Result<Svg, Problem> {
    let work = &mut context.search();
    let mut figure = outline(&named, context, work)?;
    // A picture should not wait out the whole limit for a cloud that it can do without.
    figure.cloud = work.part(4, |work| {
        if work.fits(deviation_steps(&named.dinner), 0.0) { whole_cloud(&named, work) } else { Err(Error::WorkLimit) }
    })?;
    Ok(Svg(draw::plot(&named, &figure)))
}

/// List the possible outcomes
///
/// The Pareto frontier and, on request, the whole cloud of the paper's first figure.
#[utoipa::path(
    post, path = "/outcomes", tag = "analysis", params(Query<OutcomesRequest>),
    request_body(content = OutcomesRequest, example = json!({"dinner": {"morsels": [[1, 2], [2, 3], [3, 1]], "first": "Alice"}, "cloud": true})),
    responses((status = 200, description = "The score pairs.", body = OutcomesBody)),
)]
pub(super) async fn outcomes(request: Payload<OutcomesRequest>) -> Reply<Solved<Figure>> {
    request.run(Effort::Search, answer).await
}

/// Plot the possible outcomes
///
/// The paper's first figure for this dinner, or the frontier alone when the cloud is too large.
#[utoipa::path(
    post, path = "/outcomes/plot", tag = "analysis", params(Query<PlotRequest>),
    request_body(content = PlotRequest, example = json!({"dinner": {"morsels": [[1, 5], [2, 1], [3, 2], [4, 4], [5, 6], [6, 3]]}})),
    responses((status = 200, description = "A self-contained picture.", body = String, content_type = "image/svg+xml")),
)]
pub(super) async fn plot(request: Payload<PlotRequest>) -> Reply<Svg> {
    request.run(Effort::Search, draw_plot).await
}
