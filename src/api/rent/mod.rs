//! `POST /rent`.

pub(crate) mod rented;
pub(crate) mod request;

use axum::http::HeaderMap;
use axum::response::Response;
use rented::Rented;
use request::RentRequest;

use super::paper::{self, Agreed, unconfirmed};
use super::prelude::*;
use crate::agreement::spreadsheet::File;
use crate::agreement::{Agreement, Block, Entry};
use crate::input::Reading;

/// Who gets which room, what she pays, and why nobody would rather swap.
#[derive(Serialize, ToSchema)]
#[schema(as = Tenancy)]
struct TenancyBody<'a> {
    /// The players.
    players: Vec<&'a str>,
    /// By player, her room.
    #[schema(value_type = BTreeMap<String, MorselRef>)]
    rooms: ByPlayer<'a, Label<'a>>,
    /// By player: multiples of `unit` that add up to exactly the rent. Below 0, she is paid to take her room.
    rents: Scores<'a>,
    /// The rent of the whole home.
    rent: Number,
    /// With budgets: the least by which they must be overstepped for nobody to envy; 0 if they hold.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    over_budget: Option<Number>,
    verdicts: RentVerdicts,
    /// How it was divided, in a few sentences for a lay reader.
    summary: Vec<String>,
    /// By player, in her own numbers, why no other room at its rent would suit her better.
    #[schema(value_type = BTreeMap<String, String>)]
    explanations: ByPlayer<'a, String>,
    /// What to know before signing.
    suggestions: Vec<String>,
    /// What a player who states her true utilities is sure of, and the known way to cheat.
    guarantee: &'static str,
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
struct RentVerdicts {
    /// Nobody would rather have another's room at its rent, before rounding. After it, envy is at most a `unit`,
    /// unless more is needed to keep within a budget.
    envy_free: bool,
    /// Each of the `rents` is within its player's budget, if she has one.
    within_budgets: bool,
}

impl Agreed for Rented {
    type Request = RentRequest;

    fn answer(request: RentRequest, context: &Context) -> Result<Self, Problem> {
        Self::new(request, context)
    }

    fn named(&self) -> &NamedDinner {
        &self.named
    }

    fn agreement(&self) -> Agreement {
        let particulars = &self.terms.particulars;
        let promise = format!("to share a home whose rent is {}, as set out here.", self.cash(&self.terms.rent));
        let mut agreement = particulars.frame("Agreement to share rooms and rent", &promise);
        let due = particulars.due.iter().map(|due| format!("Each pays by {}.", due.trim_end_matches('.')));
        let scope = "This is between the people who sign it. It does not change what any of them owes the landlord.";
        let duties = self.players().map(|player| Block::Duty(self.duty(player)));
        agreement.add(
            "Rooms and rents",
            duties.chain(due.chain(self.budgets()).chain([scope.into()]).map(Block::Paragraph)),
        );
        agreement.add("Before you sign", unconfirmed(&self.named).chain(self.suggestions()).map(Block::Warning));
        let standings = self.players().filter(|_| !particulars.are_values_secret).map(|player| self.standing(player));
        let method = [self.summary().join(" ")].into_iter().chain(standings).chain([Self::GUARANTEE.into()]);
        agreement.add("How it was divided", method.map(Block::Paragraph));
        agreement.add_notes(&self.named, particulars);
        agreement
    }

    fn keep_secrets(&mut self) {
        self.terms.particulars.are_values_secret = true;
    }

    fn disclosure(&self) -> &'static str {
        "The result shows nobody's values, but some follow from it. The rents show roughly how much more each person values \
         their own room than the others. Where a budget held a rent down, that rent is the budget."
    }

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> + Clone {
        self.players().map(|player| Entry {
            kind: "room",
            item: Some(self.named.label(self.tenancy.rooms[player])),
            to: Some(&self.named.players[player]),
            amount: Some(self.tenancy.rents[player].clone()),
            ..Entry::default()
        })
    }
}

impl Answer for Rented {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self { named, terms, tenancy } = &self;
        out.json(&TenancyBody {
            players: named.players.iter().map(|name| &**name).collect(),
            rooms: ByPlayer::new(named, |player| named.label(tenancy.rooms[player])),
            rents: Scores::of(named, &tenancy.rents),
            rent: Number(terms.rent.clone()),
            over_budget: terms.budgets.iter().any(Option::is_some).then(|| Number(tenancy.over_budget.clone())),
            verdicts: RentVerdicts { envy_free: tenancy.envy_free, within_budgets: tenancy.within_budgets },
            summary: self.summary(),
            explanations: ByPlayer::new(named, |player| self.explanation(player)),
            suggestions: self.suggestions(),
            guarantee: Self::GUARANTEE,
            notes: Notes::of(named, Use::Settles),
            reading: named.reading(),
        })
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
    paper::respond::<Rented>(&headers, request).await
}
