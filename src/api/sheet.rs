//! `POST /sheet`.

use serde::Deserializer;

use super::estate::request::EstateRequest;
use super::prelude::*;
use super::rent::rooms::RoomsRequest;
use crate::input::estate::EstateBody;
use crate::input::json::{FromJson, Read};
use crate::input::sheet::{self, Proposal, Remark, SheetPlan, ShownTab, Unused};
use crate::input::{Money, Source};
use crate::problem::wording::unknown;

/// A sheet, and beside it the plan by which to read it.
#[derive(ToSchema)]
#[expect(dead_code, reason = "it is only described")]
struct PlannedForm {
    #[schema(value_type = String, format = Binary)]
    file: Vec<u8>,
    /// A `Plan` as JSON, such as an earlier answer has. It is followed with no guessing.
    plan: Option<String>,
}

/// What a sheet seems to say, or says by the plan that came with it.
#[derive(Serialize, ToSchema)]
#[schema(as = Proposal)]
struct ProposalBody<'a> {
    tabs: Vec<ShownTab<'a>>,
    plan: &'a SheetPlan,
    /// What the plan gives: for `/estate`, or with `rooms` for `/rent`. Unless `faults` is empty it lacks something.
    #[schema(value_type = ProposedEstate)]
    estate: &'a EstateBody,
    /// `bids` if people's values are sums of money; or else `appraisals` if each item has an amount.
    money: Money,
    /// As the sheet writes it, if it has just one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    currency: Option<&'a str>,
    /// Whether the items are rooms.
    rooms: bool,
    /// The rent of the whole home, if the sheet states it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    rent: Option<Number>,
    /// What is worth a look. What was only guessed is not said again once a plan is given.
    unsure: &'a [Remark],
    /// Each cell and each tab that the plan does not use, but for the words of headings and totals.
    unused: &'a [Unused],
    /// What must be mended before `estate` is whole.
    faults: &'a [Remark],
}

/// An `Estate` that may have too few people or items yet.
#[derive(ToSchema)]
#[expect(dead_code, reason = "it is only described")]
struct ProposedEstate {
    people: Vec<crate::input::estate::PersonBody>,
    items: Vec<crate::input::estate::ItemBody>,
}

/// Reads a sheet, and holds an estate that seems whole to the checks of the route that will take it.
pub(crate) fn propose(
    source: &Source,
    plan: Option<&[u8]>,
    are_rooms: Option<bool>,
    language: Language,
    context: &Context,
) -> Result<Proposal, Problem> {
    if !source.is_table && Source::looks_like_json(source.bytes) {
        return Err(Problem::new(
            Code::UnsupportedMediaType,
            "This route takes a table or a workbook. POST /estate takes JSON.",
        ));
    }
    let mut proposal = sheet::read(source, plan, are_rooms, language, context)?;
    let outcome = &mut proposal.outcome;
    if !outcome.faults.0.is_empty() {
        return Ok(proposal);
    }
    let estate = outcome.estate.clone();
    let refusal = if outcome.are_rooms {
        RoomsRequest::new(estate, None, None).read(context).err()
    } else {
        EstateRequest::new(estate, outcome.money, None).read(context).err()
    };
    let Some(problem) = refusal else { return Ok(proposal) };
    if problem.errors.is_empty()
        || problem.code == Code::LimitExceeded && !problem.errors[0].pointer.ends_with("description")
    {
        return Err(problem);
    }
    for fault in problem.errors {
        let item = fault.pointer.strip_prefix("#/estate/items/").and_then(|rest| rest.split('/').next()?.parse().ok());
        outcome.refuse(item, fault.detail);
    }
    Ok(proposal)
}

impl FromJson for Proposal {
    fn read<'de, D: Deserializer<'de>>(_: D, _: &Place, _: &mut Reader) -> Read<Self, D::Error> {
        Ok(None)
    }
}

impl FromBody for Proposal {
    const LONG_PART: Option<&str> = Some("plan");

    fn from_body(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        Self::from_form(source, query, None, context)
    }

    fn from_form(source: &Source, query: &str, plan: Option<&[u8]>, context: &Context) -> Result<Self, Problem> {
        let (mut are_rooms, mut language, mut faults) = (None, None, Faults::default());
        for (name, value) in form_urlencoded::parse(query.as_bytes()) {
            let at = Place::Root.key(&name);
            match &*name {
                "rooms" => {
                    are_rooms = Some(value.parse().map_err(|_| Problem::invalid(&at, "Expected true or false."))?);
                }
                "language" => language = Language::checked(&value, &at, &mut faults),
                _ => {
                    let advice = " What a sheet means is said by its plan, as a part of a form.";
                    return Err(Problem::invalid(
                        &at,
                        unknown("query parameter", &name, ["rooms", "language"]) + advice,
                    ));
                }
            }
        }
        faults.finish()?;
        propose(source, plan, are_rooms, language.unwrap_or_default(), context)
    }
}

impl Answer for Proposal {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self { tabs, plan, outcome } = &self;
        out.json(&ProposalBody {
            tabs: tabs.iter().map(|tab| tab.shown()).collect(),
            plan,
            estate: &outcome.estate,
            money: outcome.money,
            currency: outcome.currency,
            rooms: outcome.are_rooms,
            rent: outcome.rent.clone().map(Number),
            unsure: &outcome.unsure.0,
            unused: &outcome.unused,
            faults: &outcome.faults.0,
        })
    }
}

/// Read a spreadsheet as a balance sheet
///
/// Proposes an estate, and divides nothing. Its `plan` has a role for each column and a kind for each row. Change what is
/// wrong, and send it back beside the file. It refuses only what has no cells, or is past a limit.
#[utoipa::path(
    post, path = "/sheet", tag = "settlement",
    params(("rooms" = Option<bool>, Query, description = "Whether the items are rooms; by default it is guessed. A plan says so itself."),
        ("language" = Option<String>, Query, description = "Of what is said of the sheet, and of names that are made: `en`, `de`, `fr` or `es`, with or without a region.")),
    request_body(content((PlannedForm = "multipart/form-data"))),
    responses((status = 200, description = "The cells, the plan, and what comes of them.", body = ProposalBody)),
)]
pub(super) async fn sheet(request: Payload<Proposal>) -> Reply<Proposal> {
    request.run(Effort::Linear, |proposal, _| Ok(proposal)).await
}
