//! `POST /division`.

use axum::response::Response;
use serde::Serialize;
use utoipa::ToSchema;

use super::wire::{Bundles, Scores};
use super::{DINNER, explain, work_limit};
use crate::input::dinner::DinnerRequest;
use crate::input::json::{Keyword, keywords, object};
use crate::input::{Label, MorselRef, NamedDinner};
use crate::problem::wording::{listed, quoted};
use crate::problem::{Faults, Place, Problem};
use crate::server::{Call, Effort, JSON};
use crate::{Error, TurnOrder, divide};

/// A dinner, and a way to divide it.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
struct DivisionRequest {
    #[schema(value_type = DinnerRequest)]
    dinner: NamedDinner,
    procedure: Procedure,
}

object!(DivisionRequest, r#"a request such as {"dinner":{"morsels":…},"procedure":"undercut"}"#, required: [dinner, procedure], optional: []);

keywords! {
    /// `envy_cycle` and `max_nash_welfare` take any number of players, and the others two. All but
    /// `contested_pile` need utilities of 0 or more. None takes weights or an order of turns;
    /// `contested_pile` and `undercut` take `first`.
    Procedure, "procedure":
    Undercut = "undercut", ContestedPile = "contested_pile", EnvyCycle = "envy_cycle",
    AdjustedWinner = "adjusted_winner", MaxNashWelfare = "max_nash_welfare", Leximin = "leximin",
}

impl From<Procedure> for crate::Procedure {
    fn from(procedure: Procedure) -> Self {
        match procedure {
            Procedure::Undercut => Self::Undercut,
            Procedure::ContestedPile => Self::ContestedPile,
            Procedure::EnvyCycle => Self::EnvyCycle,
            Procedure::AdjustedWinner => Self::AdjustedWinner,
            Procedure::MaxNashWelfare => Self::MaxNashWelfare,
            Procedure::Leximin => Self::Leximin,
        }
    }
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
        let (named, word) = (&self.dinner, self.procedure.word());
        let admit = |procedure: Procedure| crate::Procedure::from(procedure).admit(&named.dinner);
        let turn_taking = if named.players.len() == 2 { "POST /crossout" } else { "POST /equilibrium" };
        let instead = || {
            let able = Procedure::WORDS.iter().filter(|(_, other)| admit(*other).is_ok()).map(|(word, _)| quoted(word));
            format!("Use {}.", listed(able.chain([turn_taking.into()]), "or"))
        };
        let mut faults = Faults::default();
        match admit(self.procedure) {
            Ok(()) => {}
            Err(Error::WeightsUnsupported) => faults.invalid(&DINNER.key("weights"), || {
                format!("{word} cannot honour weights. Remove them, or use {turn_taking}.")
            }),
            Err(Error::NeedsTwoPlayers) => faults.invalid(&Place::Root.key("procedure"), || {
                format!("{word} is for two players, and the dinner has {}. {}", named.players.len(), instead())
            }),
            Err(Error::NegativeUtility { player, morsel }) => named.at_utility(&DINNER, player, morsel, |place| {
                let (name, worth) = (&named.players[player], named.dinner.utility(player, morsel));
                faults.invalid(place, || {
                    format!(
                        "{word} cannot honour negative utilities, and {name} values {} at {worth}. {}",
                        named.label(morsel),
                        instead()
                    )
                });
            }),
            Err(Error::ZeroTotal(player)) => faults.invalid(&DINNER, || {
                format!(
                    "{word} compares shares of each player's total, and {}'s total is 0. {}",
                    named.players[player],
                    instead()
                )
            }),
            Err(other) => return Err(other.into()),
        }
        let is_pile = self.procedure == Procedure::ContestedPile;
        if named.has_order && !(is_pile && named.dinner.order == TurnOrder::ThueMorse) {
            faults.invalid(&DINNER.key("order"), || {
                format!("{word} cannot honour an order of turns. Remove it, or use {turn_taking}.")
            });
        }
        if named.dinner.first.is_some() && !is_pile && self.procedure != Procedure::Undercut {
            faults.invalid(&DINNER.key("first"), || {
                format!("Nobody goes first in {word}. Remove \"first\", or use {turn_taking}.")
            });
        }
        faults.finish()
    }
}

/// Divide in another way
///
/// The other procedures that the paper names, and two that optimise. Each is exact.
#[utoipa::path(
    post, path = "/division", tag = "other rules",
    request_body(content = DivisionRequest, example = json!({"dinner": {"morsels": [[9, 1], [8, 4], [7, 3], [6, 2]]}, "procedure": "undercut"})),
    responses((status = 200, description = "The division.", body = DivisionBody)),
)]
pub(super) async fn division(call: Call) -> Response {
    let work = call.answer(Effort::Search, JSON, |job, out| {
        let request: DivisionRequest = job.request()?;
        request.check()?;
        let (named, procedure) = (&request.dinner, request.procedure.into());
        job.reserve_for(&named.dinner, 0)?;
        let division = job.search(|work| divide(&named.dinner, procedure, work)).map_err(|error| {
            work_limit(
                error,
                job,
                "Send fewer morsels or rounder utilities, or use \"envy_cycle\", which needs no search.",
            )
        })?;
        let outcome = division.outcome.as_ref();
        out.json(&DivisionBody {
            found: outcome.is_some(),
            bundles: outcome.map(|outcome| Bundles::of(named, &outcome.bundles)),
            scores: outcome.map(|outcome| Scores::of(named, &outcome.scores)),
            shared: division.shared.as_ref().map(|shared| Shared {
                morsel: named.label(shared.morsel),
                fractions: Scores::of(named, &shared.fractions),
            }),
            steps: explain::division(named, procedure, &division),
        })
    });
    work.await
}
