//! `POST /analysis`.

use utoipa::openapi::Type;

use super::explain;
use super::prelude::*;
use crate::input::Label;
use crate::input::schema::{self, schema};
use crate::problem::wording::listed;
use crate::{Analysis, Decimal, Outcome, Pareto, analyse, crossout};

/// A dinner, and perhaps a division of it to judge.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct AnalysisRequest {
    #[schema(value_type = DinnerRequest)]
    dinner: NamedDinner,
    /// Who gets what, with each morsel exactly once. By default the crossout outcome; needed for
    /// more than two players.
    #[schema(value_type = Option<Bundles>)]
    bundles: Option<ByName<Vec<MorselRef>>>,
}

object!(AnalysisRequest, r#"a request such as {"dinner":{"morsels":…},"bundles":{"Alice":[0],"Bob":[1]}}"#, required: [dinner], optional: [bundles]);

impl AroundDinner for AnalysisRequest {
    fn new(dinner: NamedDinner, _: &Options, _: &mut Reader) -> Option<Self> {
        Some(Self { dinner, bundles: None })
    }

    fn dinner(&mut self) -> &mut NamedDinner {
        &mut self.dinner
    }
}

impl AnalysisRequest {
    fn outcome(&self) -> Result<Outcome, Problem> {
        let named = &self.dinner;
        let field = Place::Root.key("bundles");
        let Some(ByName(given)) = &self.bundles else {
            if named.players.len() > 2 {
                let detail = "Crossout is for two players, so say who gets what. POST /settlement and /equilibrium give \"bundles\" for any number.";
                return Err(Problem::invalid(&field, detail));
            }
            named.require_game(&named.place())?;
            return Ok(Outcome::from(&crossout(&named.dinner)?.game));
        };
        let (mut seen, mut faults) = (vec![false; named.dinner.morsel_count()], Faults::default());
        let mut bundles = vec![Vec::new(); named.players.len()];
        for (name, morsels) in given {
            let player = named.find_player(name, &field.key(name), &mut faults);
            let bundle = named.find_distinct(morsels, &mut seen, "given", &field.key(name), &mut faults);
            if let Some(player) = player {
                bundles[player] = bundle;
            }
        }
        if seen.contains(&false) {
            let missing = (0..seen.len()).filter(|&morsel| !seen[morsel]).map(|morsel| named.label(morsel));
            faults.invalid(&field, || {
                format!("No bundle has {}. Give each morsel to one player.", listed(missing, "or"))
            });
        }
        faults.finish()?;
        Ok(Outcome::scored(&named.dinner, bundles))
    }
}

/// How fair and how efficient a division is, in the posted utilities. With entitlements, envy and
/// proportionality are weighted, and there is no maximin share.
#[derive(Serialize, ToSchema)]
#[schema(as = Analysis)]
#[expect(clippy::struct_excessive_bools, reason = "they are four separate verdicts")]
struct AnalysisBody<'a> {
    bundles: Bundles<'a>,
    /// Each player's worth of her own bundle.
    scores: Scores<'a>,
    /// By player, her worth of each player's bundle.
    #[schema(value_type = BTreeMap<String, Scores>)]
    values: ByPlayer<'a, Scores<'a>>,
    /// How much more each player values the best other bundle than her own, or 0.
    envy: Scores<'a>,
    /// By player, a few sentences for a lay reader.
    #[schema(value_type = BTreeMap<String, String>)]
    explanations: ByPlayer<'a, String>,
    /// Nobody would rather have another's bundle.
    envy_free: bool,
    /// Each envy ends when some one morsel leaves one of the two bundles.
    ef1: bool,
    /// Each envy ends whichever morsel leaves, of those worth more than 0 to her in the other
    /// bundle or less than 0 in her own.
    efx: bool,
    /// Each player has at least her entitlement's share of her total.
    proportional: bool,
    /// The most that each can secure by cutting a part for everyone and taking the worst; `null`
    /// past the work limit. Absent with entitlements.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    maximin_share: Option<MaximinShares<'a>>,
    /// With two players: the pairs of morsels that they rank in strictly opposite ways.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    inversions: Option<u64>,
    pareto: Efficiency<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    notes: Option<Notes>,
}

type MaximinShares<'a> = ByPlayer<'a, Option<Number>>;

schema!(MaximinShares<'_> as "MaximinShares" => schema::map(schema::either(schema::reference::<Number>(), schema::of(Type::Null)))
    .description(Some("For each player by name, a number, or `null` past the work limit.")));

/// Whether the players could do better.
#[derive(Serialize, ToSchema)]
struct Efficiency<'a> {
    /// Among outcomes with the same bundle sizes.
    same_sizes: Verdict<'a>,
    /// Among all outcomes.
    any_sizes: Verdict<'a>,
}

/// A Pareto verdict, and its proof.
#[derive(Serialize, ToSchema)]
struct Verdict<'a> {
    status: ParetoStatus,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    improvement: Option<Improvement<'a>>,
}

keywords! {
    /// `efficient`; `dominated` (one could gain, and nobody lose); `strictly_dominated` (all could gain);
    /// or `unknown` (past the work limit).
    ParetoStatus, "status":
    Efficient = "efficient", Dominated = "dominated", StrictlyDominated = "strictly_dominated", Unknown = "unknown",
}

/// An outcome that is better. Of two players it is efficient, and of all such makes the smaller gain the largest.
#[derive(Serialize, ToSchema)]
struct Improvement<'a> {
    bundles: Bundles<'a>,
    scores: Scores<'a>,
    /// The morsels that change hands.
    #[schema(value_type = Vec<Trade>)]
    trades: List<'a, Trade<'a>>,
}

/// A morsel that changes hands.
#[derive(Serialize, ToSchema)]
struct Trade<'a> {
    #[schema(value_type = MorselRef)]
    morsel: Label<'a>,
    from: &'a str,
    to: &'a str,
}

impl<'a> Verdict<'a> {
    fn new(named: &'a NamedDinner, owners: &'a [u8], pareto: &'a Pareto) -> Self {
        let (status, better) = match pareto {
            Pareto::Efficient => (ParetoStatus::Efficient, None),
            Pareto::Dominated(better) => (ParetoStatus::Dominated, Some(better)),
            Pareto::StrictlyDominated(better) => (ParetoStatus::StrictlyDominated, Some(better)),
            _ => (ParetoStatus::Unknown, None),
        };
        let improvement = |better: &'a Outcome| Improvement {
            bundles: Bundles::of(named, &better.bundles),
            scores: Scores::of(named, &better.scores),
            trades: List::new(better.bundles.iter().enumerate().flat_map(move |(to, bundle)| {
                let moved = bundle
                    .iter()
                    .map(|&morsel| (morsel, usize::from(owners[morsel])))
                    .filter(move |&(_, from)| from != to);
                moved.map(move |(morsel, from)| Trade {
                    morsel: named.label(morsel),
                    from: &named.players[from],
                    to: &named.players[to],
                })
            })),
        };
        Self { status, improvement: better.map(improvement) }
    }
}

impl Answer for Solved<(Outcome, Analysis)> {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self(named, (outcome, analysis)) = &self;
        let views = &analysis.views;
        let owners = outcome.owners();
        out.json(&AnalysisBody {
            bundles: Bundles::of(named, &outcome.bundles),
            scores: Scores::of(named, &outcome.scores),
            values: ByPlayer::new(named, |player| Scores::of(named, &views[player].values)),
            envy: Scores::new(named, |player| {
                Number(views[player].envy.as_ref().map_or(Decimal::ZERO, |envy| envy.amount.clone()))
            }),
            explanations: ByPlayer::new(named, |player| explain::view(named, player, outcome, &views[player])),
            notes: Notes::of(named, Use::Turns),
            envy_free: analysis.envy_free(),
            ef1: analysis.ef1(),
            efx: analysis.efx(),
            proportional: analysis.proportional(),
            maximin_share: named
                .dinner
                .entitlements()
                .is_none()
                .then(|| ByPlayer::new(named, |player| analysis.maximin_shares[player].clone().map(Number))),
            inversions: analysis.pair.as_ref().map(|pair| pair.inversions),
            pareto: Efficiency {
                same_sizes: Verdict::new(named, &owners, &analysis.same_sizes),
                any_sizes: Verdict::new(named, &owners, &analysis.any_sizes),
            },
        })
    }
}

pub(crate) fn answer(request: AnalysisRequest, context: &Context) -> Result<Solved<(Outcome, Analysis)>, Problem> {
    request.dinner.refuse_terms(&request.dinner.place())?;
    context.linear().reserve(footprint(&request.dinner.dinner, 0))?;
    let outcome = request.outcome()?;
    let analysis = analyse(&request.dinner.dinner, &outcome, &mut context.search())?;
    Ok(Solved(request.dinner, (outcome, analysis)))
}

/// Judge a division
///
/// Envy, proportionality, maximin shares and exact Pareto verdicts, for the crossout outcome or for
/// any bundles. Past the work limit the hard parts are `unknown` or `null`, and the rest is answered.
#[utoipa::path(
    post, path = "/analysis", tag = "analysis", params(Query<AnalysisRequest>),
    request_body(content = AnalysisRequest, example = json!({"dinner": {"morsels": [[1, 5], [2, 1], [3, 2], [4, 4], [5, 6], [6, 3]]}})),
    responses((status = 200, description = "The verdicts.", body = AnalysisBody)),
)]
pub(super) async fn analysis(request: Payload<AnalysisRequest>) -> Reply<Solved<(Outcome, Analysis)>> {
    request.run(Effort::Search, answer).await
}
