//! `POST /division`.

use super::explain;
use super::prelude::*;
use crate::problem::wording::{listed, quoted};
use crate::{Division, Error, TurnOrder, divide};

/// A dinner, and a way to divide it.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct DivisionRequest {
    #[schema(value_type = DinnerRequest)]
    dinner: NamedDinner,
    procedure: Procedure,
}

object!(DivisionRequest, r#"a request such as {"dinner":{"morsels":…},"procedure":"undercut"}"#, required: [dinner, procedure], optional: []);

impl AroundDinner for DivisionRequest {
    const PARAMETERS: &[Parameter] =
        &[Parameter::word::<Procedure>("procedure", "PROCEDURE", "How to divide. A table needs it.")];

    fn new(dinner: NamedDinner, options: &Options, reader: &mut Reader) -> Option<Self> {
        if options.text("procedure").is_none() {
            reader.faults.invalid(&Place::Root, || {
                "`procedure` is missing. Add it to the query: ?procedure=max_nash_welfare.".into()
            });
        }
        Some(Self { dinner, procedure: options.word("procedure", &mut reader.faults)? })
    }

    fn dinner(&mut self) -> &mut NamedDinner {
        &mut self.dinner
    }
}

keywords! {
    /// `envy_cycle` and `max_nash_welfare` take any number of players, and the others two. All but
    /// `contested_pile` need utilities of 0 or more. None takes weights or an order of turns;
    /// `contested_pile` and `undercut` take `first`, and `max_nash_welfare` takes entitlements.
    Procedure as crate::Procedure, "procedure":
    Undercut = "undercut", ContestedPile = "contested_pile", EnvyCycle = "envy_cycle",
    AdjustedWinner = "adjusted_winner", MaxNashWelfare = "max_nash_welfare", Leximin = "leximin",
}

/// What a procedure arrived at, and how.
#[derive(Serialize, ToSchema)]
#[schema(as = Division)]
struct DivisionBody<'a> {
    /// False, with no bundles or scores, only where undercut proves that no envy-free split exists.
    found: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    bundles: Option<Bundles<'a>>,
    /// Each player's worth of her share. If a morsel is split they are rounded to 15 digits.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    scores: Option<Scores<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    shared: Option<Shared<'a>>,
    /// How it went, in at most a few dozen plain sentences.
    steps: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    notes: Option<Notes>,
}

/// The morsel that adjusted winner split, if it had to. It is in no bundle.
#[derive(Serialize, ToSchema)]
struct Shared<'a> {
    #[schema(value_type = MorselRef)]
    morsel: Label<'a>,
    /// Each player's part. The smaller is rounded to 15 digits, and they add up to 1.
    fractions: Scores<'a>,
}

impl DivisionRequest {
    /// Refuses what the procedure cannot honour, and names what can.
    fn check(&self) -> Result<(), Problem> {
        let named = &self.dinner;
        let word = self.procedure.word();
        let at = named.place();
        named.refuse_terms(&at)?;
        let admit = |procedure: Procedure| crate::Procedure::from(procedure).admit(&named.dinner);
        let turn_taking = if named.players.len() == 2 { "POST /crossout" } else { "POST /equilibrium" };
        let instead = || {
            let able = Procedure::WORDS.iter().filter(|(_, other)| admit(*other).is_ok()).map(|(word, _)| quoted(word));
            format!("Use {}.", listed(able.chain([turn_taking.into(), "POST /settlement".into()]), "or"))
        };
        let mut faults = Faults::default();
        match admit(self.procedure) {
            Ok(()) => {}
            Err(Error::WeightsUnsupported) => faults.invalid(&at.key("weights"), || {
                format!("{word} cannot honour weights. Remove them, or use {turn_taking}.")
            }),
            Err(Error::EntitlementsUnsupported) => faults.invalid(&at.key("entitlements"), || {
                format!(
                    "{word} cannot honour entitlements. Remove them, or use \"max_nash_welfare\" or POST /settlement."
                )
            }),
            Err(Error::NeedsTwoPlayers) => faults.invalid(&Place::Root.key("procedure"), || {
                format!("{word} is for two players, and the dinner has {}. {}", named.players.len(), instead())
            }),
            Err(Error::NegativeUtility { player, morsel }) => named.at_utility(&at, player, morsel, |place| {
                let name = &named.players[player];
                let worth = named.dinner.utility(player, morsel);
                faults.invalid(place, || {
                    format!(
                        "{word} cannot honour negative utilities, and {name} values {} at {worth}. {}",
                        named.label(morsel),
                        instead()
                    )
                });
            }),
            Err(Error::ZeroTotal(player)) => faults.invalid(&at, || {
                format!(
                    "{word} compares shares of each player's total, and {}'s total is 0. {}",
                    named.players[player],
                    instead()
                )
            }),
            Err(other) => return Err(other.into()),
        }
        let is_pile = self.procedure == Procedure::ContestedPile;
        if named.dinner.has_order() && !(is_pile && *named.dinner.order() == TurnOrder::ThueMorse) {
            faults.invalid(&at.key("order"), || {
                format!("{word} cannot honour an order of turns. Remove it, or use {turn_taking}.")
            });
        }
        if named.dinner.first().is_some() && !is_pile && self.procedure != Procedure::Undercut {
            faults.invalid(&at.key("first"), || {
                format!("Nobody goes first in {word}. Remove \"first\", or use {turn_taking}.")
            });
        }
        faults.finish()
    }
}

pub(crate) fn answer(
    request: DivisionRequest,
    context: &Context,
) -> Result<Solved<(crate::Procedure, Division)>, Problem> {
    request.check()?;
    let named = request.dinner;
    let procedure = request.procedure.into();
    context.linear().reserve(footprint(&named.dinner, 0))?;
    let mend = "POST /settlement gives the best that it finds, and \"envy_cycle\" needs no search.";
    let division =
        divide(&named.dinner, procedure, &mut context.search()).map_err(|error| work_limit(error, context, mend))?;
    Ok(Solved(named, (procedure, division)))
}

impl Answer for Solved<(crate::Procedure, Division)> {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self(named, (procedure, division)) = &self;
        let outcome = division.outcome.as_ref();
        out.json(&DivisionBody {
            notes: Notes::of(named, Use::NoTurns),
            found: outcome.is_some(),
            bundles: outcome.map(|outcome| Bundles::of(named, &outcome.bundles)),
            scores: outcome.map(|outcome| Scores::of(named, &outcome.scores)),
            shared: division.shared.as_ref().map(|shared| Shared {
                morsel: named.label(shared.morsel),
                fractions: Scores::of(named, &shared.fractions),
            }),
            steps: explain::division(named, *procedure, division),
        })
    }
}

/// Divide in another way
///
/// The other procedures that the paper names, and two that optimise. Each is exact.
#[utoipa::path(
    post, path = "/division", tag = "other rules", params(Query<DivisionRequest>),
    request_body(content = DivisionRequest, example = json!({"dinner": {"morsels": [[9, 1], [8, 4], [7, 3], [6, 2]]}, "procedure": "undercut"})),
    responses((status = 200, description = "The division.", body = DivisionBody)),
)]
pub(super) async fn division(request: Payload<DivisionRequest>) -> Reply<Solved<(crate::Procedure, Division)>> {
    request.run(Effort::Search, answer).await
}
