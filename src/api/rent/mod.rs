//! `POST /rent`.

pub(crate) mod request;
pub(crate) mod rooms;

use std::borrow::Cow;

use axum::http::HeaderMap;
use axum::response::Response;
use request::{RentRequest, checked_rent};
use rooms::RoomsRequest;
use serde::Deserializer;

use super::estate::reading::Registers;
use super::paper::{self, Agreed};
use super::prelude::*;
use crate::agreement::spreadsheet::File;
use crate::agreement::{self, Agreement, Entry};
use crate::estate::{NamedEstate, Rented};
use crate::findings::{self, Finding, Report, Topic, Viewer};
use crate::input::json::{FromJson, Read};
use crate::input::schema::{self, schema};
use crate::input::{Reading, Source};
use crate::{Error, PersonId};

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
    /// unless more is needed to keep within a budget. It is false only if a promise, or having to share, makes it so.
    envy_free: bool,
    /// Each of the `rents` is within its player's budget, if she has one.
    within_budgets: bool,
}

pub(crate) enum Letting {
    Dinner(Box<RentRequest>),
    Rooms(Box<RoomsRequest>),
}

schema!(Letting as "Letting" with RentRequest, RoomsRequest => schema::either(schema::reference::<RentRequest>(), schema::reference::<RoomsRequest>())
    .description(Some("Rooms and their rent, with a `dinner` or with an `estate`.")));

impl From<RentRequest> for Letting {
    fn from(request: RentRequest) -> Self {
        Self::Dinner(request.into())
    }
}

impl FromJson for Letting {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        Ok(RentRequest::read(json, at, reader)?.map(Into::into))
    }
}

impl FromBody for Letting {
    const PARAMETERS: &[Parameter] = <RentRequest as FromBody>::PARAMETERS;

    fn from_body(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        if source.has_field("estate", context) {
            return Ok(Self::Rooms(RoomsRequest::from_body(source, query, context)?.into()));
        }
        RentRequest::from_body(source, query, context).map(Into::into)
    }
}

/// What the sender knows the people and the rooms by.
enum Known {
    Dinner(NamedDinner),
    Ids(Registers, Vec<Cow<'static, str>>),
}

/// Rooms that have been let, to be answered in their sender's own terms.
pub(crate) struct Tenants {
    known: Known,
    rented: Rented,
    findings: Vec<Finding>,
}

fn let_rooms(request: Letting, context: &Context) -> Result<(Known, Rented), Problem> {
    let request = match request {
        Letting::Dinner(mut request) => {
            let (rooms, rent) = request.estate(context)?;
            context.linear().reserve(footprint(rooms.estate.dinner(), 0))?;
            return Ok((Known::Dinner(request.dinner), Rented::new(rooms, rent, Vec::new(), context)?));
        }
        Letting::Rooms(request) => *request,
    };
    let (rent, unit, faults) = (request.rent.clone(), request.unit.clone(), &mut Faults::default());
    let (mut rooms, registers, parties) = request.read(context)?;
    let rent = checked_rent(rent, unit, &mut rooms.estate.rules, &Place::Root, faults);
    faults.finish()?;
    context.linear().reserve(footprint(rooms.estate.dinner(), 0))?;
    let at = Place::Root.key("estate");
    let rented = Rented::new(rooms, rent, parties, context).map_err(|error| match error {
        Error::TooFewRooms => Problem::invalid(&at, "The rooms have too few places for all who are promised one or must share one. Free somebody, or add places."),
        Error::WorkLimit => Problem::at(Code::LimitExceeded, &at, "Those who must share could have rooms in too many ways. Promise a room to some of them."),
        error => error.into(),
    })?;
    let ids = registers.people.ids.iter().map(|id| id.to_owned().into()).collect();
    Ok((Known::Ids(registers, ids), rented))
}

impl Agreed for Tenants {
    type Request = Letting;

    fn answer(request: Letting, context: &Context) -> Result<Self, Problem> {
        let (known, rented) = let_rooms(request, context)?;
        Ok(Self { findings: findings::of_rent(&rented), known, rented })
    }

    fn named(&self) -> &NamedEstate {
        &self.rented.named
    }

    fn dinner(&self) -> Option<&NamedDinner> {
        if let Known::Dinner(named) = &self.known { Some(named) } else { None }
    }

    fn agreement(&self, viewer: Viewer) -> Agreement {
        agreement::of_rent(&self.rented, &Report::new(&self.findings, viewer, &self.rented.named))
    }

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> + Clone {
        self.players().iter().enumerate().map(|(player, name)| Entry {
            kind: "room",
            item: Some(self.room(player)),
            to: Some(name),
            amount: Some(self.rented.tenancy.rents[player].clone()),
            ..Entry::default()
        })
    }
}

impl Answer for Tenants {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        out.json(&self.body(self.viewer()))
    }
}

impl Tenants {
    fn players(&self) -> &[Cow<'static, str>] {
        match &self.known {
            Known::Dinner(named) => &named.players,
            Known::Ids(_, people) => people,
        }
    }

    fn room(&self, player: usize) -> Label<'_> {
        match &self.known {
            Known::Dinner(named) => named.label(self.rented.tenancy.rooms[player]),
            Known::Ids(registers, _) => Label::Name(registers.item_id(self.rented.room(PersonId::new(player)))),
        }
    }

    /// Only its sentences depend on the viewer.
    pub(super) fn body(&self, viewer: Viewer) -> TenancyBody<'_> {
        let (players, tenancy) = (self.players(), &self.rented.tenancy);
        let report = Report::new(&self.findings, viewer, &self.rented.named);
        TenancyBody {
            players: players.iter().map(|name| &**name).collect(),
            rooms: ByPlayer::among(players, |player| self.room(player)),
            rents: Scores::among(players, |player| Number(tenancy.rents[player].clone())),
            rent: Number(self.rented.rent.clone()),
            over_budget: self.rented.has_budgets().then(|| Number(tenancy.over_budget.clone())),
            verdicts: RentVerdicts { envy_free: tenancy.envy_free, within_budgets: tenancy.within_budgets },
            summary: report.on(Topic::Division),
            explanations: ByPlayer::among(players, |player| report.explanation(PersonId::new(player))),
            suggestions: report.on(Topic::Warning),
            guarantee: report.paragraph([Topic::Guarantee]),
            notes: self.dinner().and_then(|named| Notes::of(named, Use::Settles)),
            reading: self.dinner().and_then(NamedDinner::reading),
        }
    }
}

/// Divide rooms and rent
///
/// A room for each player, and rents at which nobody would rather have another's. Of all such rents
/// within the budgets, it takes the best for whoever gains least. Spare rooms stay empty. With `estate` in place of
/// `dinner`, a room can be promised and people can stay together; the answer then goes by ids. In a table, a
/// row may give the rent and another the budgets. `Accept` chooses the form, as for `/settlement`.
#[utoipa::path(
    post, path = "/rent", tag = "settlement", params(Query<Letting>),
    request_body(content = Letting, example = json!({"dinner": {"valuations": {"Ann": {"big": 700, "small": 300}, "Ben": {"big": 600, "small": 400}}}, "rent": 1000})),
    responses((status = 200, description = "The rooms and their rents.", content((TenancyBody = "application/json"), (String = "text/csv"), (String = "text/html"), (File = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")))),
)]
pub(super) async fn rent(headers: HeaderMap, request: Payload<Letting>) -> Response {
    paper::respond::<Tenants>(&headers, request).await
}
