//! `POST /rent`.

pub(crate) mod request;

use axum::http::HeaderMap;
use axum::response::Response;
use request::RentRequest;

use super::paper::{self, Agreed};
use super::prelude::*;
use crate::agreement::spreadsheet::File;
use crate::agreement::{self, Agreement, Entry};
use crate::estate::Rented;
use crate::findings::{self, Finding, Report, Topic, Viewer};
use crate::input::Reading;
use crate::{Estate, PersonId};

/// Who gets which room, what she pays, and why nobody would rather swap.
#[derive(Serialize, ToSchema)]
#[schema(as = Tenancy)]
pub(super) struct TenancyBody<'a> {
    /// The players.
    pub(super) players: Vec<&'a str>,
    /// By player, her room.
    #[schema(value_type = BTreeMap<String, MorselRef>)]
    pub(super) rooms: ByPlayer<'a, Label<'a>>,
    /// By player: multiples of `unit` that add up to exactly the rent. Below 0, she is paid to take her room.
    pub(super) rents: Scores<'a>,
    /// The rent of the whole home.
    pub(super) rent: Number,
    /// With budgets: the least by which they must be overstepped for nobody to envy; 0 if they hold.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    over_budget: Option<Number>,
    pub(super) verdicts: RentVerdicts,
    /// How it was divided, in a few sentences for a lay reader.
    pub(super) summary: Vec<String>,
    /// By player, in her own numbers, why no other room at its rent would suit her better.
    #[schema(value_type = BTreeMap<String, String>)]
    pub(super) explanations: ByPlayer<'a, String>,
    /// What to know before signing.
    pub(super) suggestions: Vec<String>,
    /// What a player who states her true utilities is sure of, and the known way to cheat.
    pub(super) guarantee: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    notes: Option<Notes>,
    /// Of a table: how it was understood, and what was assumed.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    reading: Option<&'a Reading>,
}

/// Worked out from the result.
#[derive(Serialize, ToSchema)]
pub(super) struct RentVerdicts {
    /// Nobody would rather have another's room at its rent, before rounding. After it, envy is at most a `unit`,
    /// unless more is needed to keep within a budget.
    envy_free: bool,
    /// Each of the `rents` is within its player's budget, if she has one.
    within_budgets: bool,
}

/// A dinner of rooms that have been let, to be answered in the dinner's own terms.
pub(crate) struct RentedDinner {
    named: NamedDinner,
    rented: Rented,
    findings: Vec<Finding>,
}

impl Agreed for RentedDinner {
    type Request = RentRequest;

    fn answer(mut request: RentRequest, context: &Context) -> Result<Self, Problem> {
        let (rooms, whole_rent) = request.estate(context)?;
        context.linear().reserve(footprint(&request.dinner.dinner, 0))?;
        let rented = Rented::new(rooms, whole_rent, context)?;
        Ok(Self { findings: findings::of_rent(&rented), named: request.dinner, rented })
    }

    fn estate(&self) -> &Estate {
        &self.rented.named.estate
    }

    fn dinner(&self) -> Option<&NamedDinner> {
        Some(&self.named)
    }

    fn agreement(&self, viewer: Viewer) -> Agreement {
        agreement::of_rent(&self.rented, &Report::new(&self.findings, viewer, &self.rented.named))
    }

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> + Clone {
        let tenancy = &self.rented.tenancy;
        self.named.players.iter().enumerate().map(|(player, name)| Entry {
            kind: "room",
            item: Some(self.named.label(tenancy.rooms[player])),
            to: Some(name),
            amount: Some(tenancy.rents[player].clone()),
            ..Entry::default()
        })
    }
}

impl Answer for RentedDinner {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        out.json(&self.body(Viewer::Sender))
    }
}

impl RentedDinner {
    /// Only its sentences depend on the viewer.
    pub(super) fn body(&self, viewer: Viewer) -> TenancyBody<'_> {
        let (named, tenancy) = (&self.named, &self.rented.tenancy);
        let report = Report::new(&self.findings, viewer, &self.rented.named);
        TenancyBody {
            players: named.players.iter().map(|name| &**name).collect(),
            rooms: ByPlayer::new(named, |player| named.label(tenancy.rooms[player])),
            rents: Scores::of(named, &tenancy.rents),
            rent: Number(self.rented.rent.clone()),
            over_budget: self.rented.has_budgets().then(|| Number(tenancy.over_budget.clone())),
            verdicts: RentVerdicts { envy_free: tenancy.envy_free, within_budgets: tenancy.within_budgets },
            summary: report.on(Topic::Division),
            explanations: ByPlayer::new(named, |player| report.explanation(PersonId::new(player))),
            suggestions: report.on(Topic::Warning),
            guarantee: report.paragraph([Topic::Guarantee]),
            notes: Notes::of(named, Use::Settles),
            reading: named.reading(),
        }
    }
}

/// Divide rooms and rent
///
/// A room for each player, and rents at which nobody would rather have another's. Of all such rents
/// within the budgets, it takes the best for whoever gains least. Spare rooms stay empty. In a table, a
/// row may give the rent and another the budgets. `Accept` chooses the form, as for `/settlement`.
#[utoipa::path(
    post, path = "/rent", tag = "settlement", params(Query<RentRequest>),
    request_body(content = RentRequest, example = json!({"dinner": {"valuations": {"Ann": {"big": 700, "small": 300}, "Ben": {"big": 600, "small": 400}}}, "rent": 1000})),
    responses((status = 200, description = "The rooms and their rents.", content((TenancyBody = "application/json"), (String = "text/csv"), (String = "text/html"), (File = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")))),
)]
pub(super) async fn rent(headers: HeaderMap, request: Payload<RentRequest>) -> Response {
    paper::respond::<RentedDinner>(&headers, request).await
}
