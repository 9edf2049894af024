//! The routes of groups that take turns.

use axum::extract::{Request, State};
use axum::http::StatusCode;
use axum::response::Response;
use crossout_core::internal::Column;
use serde::de::IgnoredAny;

use super::desk::Desk;
use super::parameters::{Id, Token};
use super::values::pickable;
use super::view::{GroupView, Shown};
use crate::api::crossout::captioned_board;
use crate::api::prelude::*;
use crate::draw::Captions;
use crate::groups::{Crossing, Pick};
use crate::input::dinner::Order;
use crate::input::parameters::Ties;
use crate::input::{Name, Names};

/// A pick, or with `pass` the end of her picking.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct PickRequest {
    /// The `number` of the turn that she means, so that a request that is sent twice makes one pick.
    #[schema(value_type = u32, minimum = 1)]
    turn: usize,
    /// Its id. She takes one piece, or a set that goes together.
    item: Option<String>,
    /// She takes no more.
    pass: Option<bool>,
    /// Of the list that she saw. If that has changed since, this is refused.
    #[schema(value_type = Option<u32>)]
    revision: Option<usize>,
}

object!(PickRequest, r#"a pick such as {"turn":3,"item":"clock"} or {"turn":3,"pass":true}"#, required: [turn], optional: [item, pass, revision]);

/// Start the turns
///
/// For the organiser of a group whose `method` is `turns`. It draws the lot for the seats. Asking again changes nothing.
#[utoipa::path(
    post, path = "/groups/{id}/start", tag = "groups", params(Id, Token),
    responses((status = 200, description = "The group, with its first `turn`.", body = GroupView)),
)]
pub(super) async fn start_turns(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |visit, IgnoredAny| Ok(Shown::new(visit, visit.start()?))).await
}

/// Pick
///
/// With her own token, in her turn. The same pick again is no error. The group closes by itself when no thing is left, or
/// everyone has passed.
#[utoipa::path(
    post, path = "/groups/{id}/picks", tag = "groups", params(Id, Token),
    request_body(content = PickRequest, example = json!({"turn": 1, "item": "house"})),
    responses((status = 200, description = "The group.", body = GroupView)),
)]
pub(super) async fn pick(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |visit, body: PickRequest| {
        let find = &|charter: &_| match (&body.item, body.pass == Some(true)) {
            (Some(id), false) => pickable(charter, id, &Place::Root.key("item")),
            (None, true) => Ok(None),
            _ => Err(Problem::invalid(&Place::Root, r#"Give either an "item", or "pass":true."#)),
        };
        Ok(Shown::new(visit, visit.pick(&Pick { turn: body.turn, revision: body.revision, find })?))
    })
    .await
}

/// Agree to the board
///
/// With her own token, after a group whose `method` is `crossout` has closed. The board shows both rankings.
#[utoipa::path(
    put, path = "/groups/{id}/board", tag = "groups", params(Id, Token),
    responses((status = 200, description = "The group.", body = GroupView)),
)]
pub(super) async fn agree_to_board(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |visit, IgnoredAny| Ok(Shown::new(visit, visit.agree_to_board(true)?))).await
}

/// Stop agreeing to the board
#[utoipa::path(
    delete, path = "/groups/{id}/board", tag = "groups", params(Id, Token),
    responses((status = 200, description = "The group.", body = GroupView)),
)]
pub(super) async fn withdraw_from_board(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |visit, IgnoredAny| Ok(Shown::new(visit, visit.agree_to_board(false)?))).await
}

/// Get the board
///
/// For either of the two players, once both have agreed. It shows their rankings, and no scores.
#[utoipa::path(
    get, path = "/groups/{id}/board", tag = "groups", params(Id, Token),
    responses((status = 200, description = "A self-contained picture.", body = String, content_type = "image/svg+xml")),
)]
pub(super) async fn get_board(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |visit, IgnoredAny| {
        let opened = visit.look()?;
        let (charter, (Crossing { items, worths }, play)) = (&opened.group.charter, opened.group.board(opened.role)?);
        let players = told_apart((0..2).map(|person| charter.name(person)));
        let morsels = told_apart(items.iter().map(|&item| &*charter.items()[item].name.0));
        let column = |person: usize| worths.iter().map(|pair| pair[person].into()).collect::<Column>();
        let mut dinner = DinnerRequest::default();
        dinner.order = Some(Order::List(play.moves.iter().map(|made| Name(players[made.person].clone())).collect()));
        dinner.ties = Some(Ties::Break);
        let reader = &mut Reader::new(visit.context);
        let named = dinner.of_group(&players, &morsels, vec![column(0), column(1)], reader)?;
        let language = visit.language_in(&opened.group);
        captioned_board(named, |named, solution| Captions::of_rankings(named, solution, language), visit.context)
    })
    .await
}

/// A name that stands again has a number added.
fn told_apart<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut used = Names::default();
    let fresh = |name: &str| {
        let numbered = (2..).map(|number| format!("{name} ({number})"));
        [name.to_owned()].into_iter().chain(numbered).find(|label| used.insert(label).1).unwrap_or_default()
    };
    names.map(fresh).collect()
}
