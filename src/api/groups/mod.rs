//! The routes under `/groups`.

mod decide;
mod request;
mod result;
mod view;

use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::{HeaderName, StatusCode, header};
use axum::response::{IntoResponse, Response};
use request::{GroupRequest, Json, ResetRequest, ValuesRequest};
use serde::de::IgnoredAny;
use utoipa::IntoParams;
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;
use view::{GroupView, Invitation, Joined, NewGroup};

use super::prelude::*;
use crate::admission::Gate;
use crate::groups::{Groups, Pass};
use crate::input::Limits;
use crate::input::json::FromJson;

pub(crate) const GROUP_TOKEN: HeaderName = HeaderName::from_static("group-token");
/// These two are no settings, so that every replica can close what another has made.
const MAX_BODY: usize = 256 << 10;
const MAX_MORSELS: usize = 1000;

/// The state of the group routes.
#[derive(Clone)]
pub(crate) struct Desk {
    pub(crate) gate: Arc<Gate>,
    pub(crate) groups: Arc<Groups>,
}

pub(crate) fn routes() -> OpenApiRouter<Desk> {
    OpenApiRouter::new()
        .routes(routes!(create_group))
        .routes(routes!(get_group, delete_group))
        .routes(routes!(join_group))
        .routes(routes!(put_values))
        .routes(routes!(reset_player))
        .routes(routes!(close_group))
}

#[derive(IntoParams)]
#[into_params(parameter_in = Path)]
#[expect(dead_code, reason = "it is only described")]
struct Id {
    /// The group's id.
    id: String,
}

#[derive(IntoParams)]
#[into_params(parameter_in = Header)]
#[expect(dead_code, reason = "it is only described")]
struct Token {
    /// A wrong token gets the same 404 as an unknown id.
    #[param(rename = "Group-Token")]
    token: String,
}

impl Desk {
    /// Runs a job on a thread of its own, where it may wait for the database. `status` is that of its success.
    async fn serve<T: FromJson + 'static, A: Answer + 'static>(
        self,
        request: Request,
        status: StatusCode,
        job: fn(&Groups, &Pass, T, &Context) -> Result<A, Problem>,
    ) -> Result<Response, Problem> {
        let token = request.headers().get(GROUP_TOKEN).and_then(|token| token.to_str().ok()).unwrap_or_default();
        let pass = Pass { id: request.uri().path().split('/').nth(2).unwrap_or_default().into(), token: token.into() };
        let limits = Limits { body_bytes: MAX_BODY, morsels: MAX_MORSELS, ..self.gate.limits };
        let payload = Payload::receive(request, &self.gate, limits).await?;
        let reply = payload.run(Effort::Settling, move |Json(body), context| job(&self.groups, &pass, body, context));
        let mut response = reply.await.into_response();
        if response.status().is_success() {
            *response.status_mut() = status;
        }
        if response.status() == StatusCode::NO_CONTENT {
            response.headers_mut().remove(header::CONTENT_TYPE);
        }
        Ok(response)
    }
}

/// Start a group
///
/// For people who are apart, and enter their values unseen. Send each player her invitation. The terms are
/// checked now, so that the close cannot fail on them. Of the group routes, only this one needs the API key.
#[utoipa::path(
    post, path = "/groups", tag = "groups",
    request_body(content = GroupRequest, example = json!({"title": "Mill Lane", "players": ["Ann", "Ben"], "morsels": ["house", "car"], "terms": {"money": "bids"}})),
    responses((status = 201, description = "The group, and its tokens.", body = NewGroup)),
)]
async fn create_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.gate.authorize(request.headers())?;
    desk.serve(request, StatusCode::CREATED, |groups, _, body: GroupRequest, context| {
        groups.found(|| {
            let charter = body.charter()?;
            let room = decide::try_terms(&charter, context)?;
            Ok((charter, room))
        })
    })
    .await
}

/// See a group
///
/// Any of its tokens will do. A player's own shows her values, and after the close her part of the result.
#[utoipa::path(
    get, path = "/groups/{id}", tag = "groups", params(Id, Token),
    responses((status = 200, description = "The group.", body = GroupView)),
)]
async fn get_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |groups, pass, IgnoredAny, context| groups.look(pass, &mut context.linear()))
        .await
}

/// Erase a group
///
/// For the organiser. For 30 days after the close it is refused, until every player has fetched the result.
#[utoipa::path(
    delete, path = "/groups/{id}", tag = "groups", params(Id, Token),
    responses((status = 204, description = "It is erased.")),
)]
async fn delete_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::NO_CONTENT, |groups, pass, IgnoredAny, context| {
        groups.erase(pass, &mut context.linear())
    })
    .await
}

/// Join a group
///
/// An invitation gives its player a token of her own, and ends any that it gave before. Once her values are
/// in it gives no more, so that whoever sent it can never read them.
#[utoipa::path(
    post, path = "/groups/{id}/join", tag = "groups", params(Id, Token),
    responses((status = 200, description = "Her own token.", body = Joined)),
)]
async fn join_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |groups, pass, IgnoredAny, context| {
        groups.join(pass, &mut context.linear()).map(Joined::from)
    })
    .await
}

/// Put one's values
///
/// With her own token. She may change them until the close.
#[utoipa::path(
    put, path = "/groups/{id}/values", tag = "groups", params(Id, Token),
    request_body(content = ValuesRequest, example = json!({"utilities": {"house": 320_000, "car": 9000}, "limit": 200_000})),
    responses((status = 200, description = "They are stored. This is the group.", body = GroupView)),
)]
async fn put_values(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |groups, pass, body: ValuesRequest, context| {
        groups.put(pass, &mut context.linear(), |charter| body.values(charter))
    })
    .await
}

/// Replace a lost link
///
/// For the organiser, before the close. It wipes the player's values and ends her tokens. Everyone sees it in the `history`.
#[utoipa::path(
    post, path = "/groups/{id}/reset", tag = "groups", params(Id, Token),
    request_body(content = ResetRequest, example = json!({"player": "Ben"})),
    responses((status = 200, description = "Her new invitation.", body = Invitation)),
)]
async fn reset_player(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |groups, pass, body: ResetRequest, context| {
        groups.reset(pass, &mut context.linear(), |charter| body.player(charter)).map(Invitation::from)
    })
    .await
}

/// Close a group
///
/// For the organiser, once all have answered. It works the result out once, with a lot drawn then, and
/// stores it. Asking again gives the same.
#[utoipa::path(
    post, path = "/groups/{id}/close", tag = "groups", params(Id, Token),
    responses((status = 200, description = "The group, with its `result`.", body = GroupView)),
)]
async fn close_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |groups, pass, IgnoredAny, context| {
        groups.close(pass, &mut context.linear(), |group, values, lot| decide::result(group, values, lot, context))
    })
    .await
}
