//! The routes under `/groups`.

mod agreement;
mod circumstances;
mod decide;
mod desk;
mod history;
mod jobs;
mod method;
mod parameters;
mod photos;
mod request;
mod result;
mod tokens;
mod translation;
mod turns;
mod turns_view;
mod values;
mod view;
mod waiting;

use axum::extract::{Request, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
pub(crate) use desk::{Desk, GROUP_TOKEN};
pub(crate) use parameters::IDEMPOTENCY_KEY;
use parameters::{Conditions, Id, Idempotency, ProposalNumber, Token};
use request::{Founding, JoinRequest, Json, ProposalRequest, ResetRequest};
use serde::de::IgnoredAny;
use tokens::{Invitation, Invitations, Joined, NewGroup};
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;
use values::ValuesRequest;
use view::{GroupView, Shown};
pub(crate) use waiting::PREFER;

use super::prelude::*;
use crate::agreement::spreadsheet::File;
use crate::groups::Sent;
use crate::problem::public_path;

pub(crate) fn routes() -> OpenApiRouter<Desk> {
    OpenApiRouter::new()
        .routes(routes!(create_group))
        .routes(routes!(get_group, change_group, delete_group))
        .routes(routes!(get_invitations))
        .routes(routes!(join_group))
        .routes(routes!(put_values))
        .routes(routes!(reset_player))
        .routes(routes!(turns::start_turns))
        .routes(routes!(turns::pick))
        .routes(routes!(turns::agree_to_board, turns::withdraw_from_board, turns::get_board))
        .routes(routes!(photos::put_photo, photos::get_photo, photos::delete_photo))
        .routes(routes!(close_group))
        .routes(routes!(get_agreement))
        .routes(routes!(propose))
        .routes(routes!(accept_proposal))
        .routes(routes!(decline_proposal))
}

/// Start a group
///
/// For people who are apart, and enter their values unseen. Send each player her invitation. The terms are
/// checked now, so that the close cannot fail on them. Of the group routes, only this one needs the API key.
#[utoipa::path(
    post, path = "/groups", tag = "groups", params(Idempotency),
    request_body(content = Founding, example = json!({"title": "Mill Lane", "money": "bids", "estate": {"people": [{"name": "Ann"}, {"name": "Ben"}], "items": [{"name": "house"}, {"name": "car"}]}})),
    responses((status = 201, description = "The group, and its tokens.", body = NewGroup, headers(("Location" = String, description = "The group's path.")))),
)]
async fn create_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.gate.authorize(request.headers())?;
    let Idempotency { key } = Idempotency::of(request.headers())?;
    let served = desk.serve_and_note(request, move |visit, Json::<Founding>(body)| {
        let founded = visit.found(key.as_deref(), || Ok(body.charter(visit.context)?.0))?;
        let path = public_path(&format!("/groups/{}", founded.pass.id));
        Ok((founded, path))
    });
    Ok(match served.await? {
        (response, Some(path)) => (StatusCode::CREATED, [(header::LOCATION, path)], response).into_response(),
        (refusal, None) => refusal,
    })
}

/// See a group
///
/// Any of its tokens will do. A player's own shows her values, and after the close her part of the result.
#[utoipa::path(
    get, path = "/groups/{id}", tag = "groups", params(Id, Token, Conditions),
    responses(
        (status = 200, description = "The group.", body = GroupView, headers(("ETag" = String, description = "Of what this token sees."))),
        (status = 304, description = "Nothing that this token sees has changed."),
    ),
)]
async fn get_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    waiting::respond(desk, request).await
}

/// Change a group
///
/// For the organiser, before the close: the whole new body, with the `revision` that she saw. Values stay, by id. Whoever
/// had answered must send hers again, unless only the title, the language, the deadline, `pick_seconds`, `metadata` or a
/// person's name has changed.
#[utoipa::path(
    put, path = "/groups/{id}", tag = "groups", params(Id, Token),
    request_body(content = Founding, example = json!({"revision": 1, "title": "4 Mill Lane", "money": "bids", "estate": {"people": [{"name": "Ann"}, {"name": "Ben"}], "items": [{"name": "house"}, {"name": "car"}, {"name": "savings", "kind": "fund", "amount": 5000}]}})),
    responses((status = 200, description = "The group, with `invitations` for those who are new.", body = GroupView)),
)]
async fn change_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |visit, body: Founding| {
        let detail = r#""revision" is missing. Give the one that the group had when you fetched it."#;
        let opened = visit.amend(|| {
            let (charter, revision) = body.charter(visit.context)?;
            Ok((charter, revision.ok_or_else(|| Problem::invalid(&Place::Root, detail))?))
        })?;
        Ok(Shown { is_amended: true, ..Shown::new(visit, opened) })
    })
    .await
}

/// Get the invitations again
///
/// For the organiser.
#[utoipa::path(
    get, path = "/groups/{id}/invitations", tag = "groups", params(Id, Token),
    responses((status = 200, description = "The invitations.", body = Invitations)),
)]
async fn get_invitations(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |visit, IgnoredAny| visit.look_as_organiser().map(Invitations::from)).await
}

/// Erase a group
///
/// For the organiser. For 30 days after the close it is refused, until every player has fetched the result;
/// and for an estate, until the least notice has then passed.
#[utoipa::path(
    delete, path = "/groups/{id}", tag = "groups", params(Id, Token),
    responses((status = 204, description = "It is erased.")),
)]
async fn delete_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::NO_CONTENT, |visit, IgnoredAny| visit.erase()).await
}

/// Join a group
///
/// An invitation gives its player a token of her own, and ends any that it gave before. Once her values are
/// in it gives no more, so that whoever sent it can never read them. If she joins with a `secret`, it gives her the same
/// token whenever it has that word, and none without it.
#[utoipa::path(
    post, path = "/groups/{id}/join", tag = "groups", params(Id, Token),
    request_body(content = JoinRequest, example = json!({"secret": "marmalade"})),
    responses((status = 200, description = "Her own token.", body = Joined)),
)]
async fn join_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |visit, body: JoinRequest| {
        visit.join(body.secret()?.as_deref()).map(Joined::from)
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
    desk.serve(request, StatusCode::OK, |visit, body: ValuesRequest| {
        let ValuesRequest { revision, values_revision, draft, .. } = body;
        let sent =
            Sent { revision, values_revision, is_draft: draft == Some(true), read: &|charter| body.values(charter) };
        Ok(Shown::new(visit, visit.put(&sent)?))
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
    desk.serve(request, StatusCode::OK, |visit, body: ResetRequest| {
        visit.reset(|charter| body.player(charter)).map(Invitation::from)
    })
    .await
}

/// Close a group
///
/// For the organiser, and with an estate for any player: once all have answered, or from `closes_from` on. It works the
/// result out once, with a lot drawn then, and stores it. Asking again gives the same.
#[utoipa::path(
    post, path = "/groups/{id}/close", tag = "groups", params(Id, Token),
    responses((status = 200, description = "The group, with its `result`.", body = GroupView)),
)]
async fn close_group(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, |visit, IgnoredAny| Ok(Shown::new(visit, visit.close()?))).await
}

/// Propose to change the result
///
/// For a player, after the close. Trades need those whom they touch to accept, and reopening needs everyone.
#[utoipa::path(
    post, path = "/groups/{id}/proposals", tag = "groups", params(Id, Token),
    request_body(content = ProposalRequest, example = json!({"reopen": true})),
    responses((status = 201, description = "The group, with the proposal's `number`.", body = GroupView)),
)]
async fn propose(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::CREATED, |visit, body: ProposalRequest| {
        let touch = &|group: &_, trades: &_| decide::touched(group, trades, visit.context);
        let (opened, number) = visit.propose(body.trades()?.as_ref(), touch)?;
        Ok(Shown { proposal: Some(number), ..Shown::new(visit, opened) })
    })
    .await
}

async fn reply(desk: Desk, request: Request, accepts: bool) -> Result<Response, Problem> {
    // There is no proposal 0.
    let number = request.uri().path().split('/').nth(4).and_then(|number| number.parse().ok()).unwrap_or(0);
    desk.serve(request, StatusCode::OK, move |visit, IgnoredAny| Ok(Shown::new(visit, visit.reply(number, accepts)?)))
        .await
}

/// Accept a proposal
///
/// When the last who must has accepted, it is carried out.
#[utoipa::path(
    post, path = "/groups/{id}/proposals/{number}/accept", tag = "groups", params(Id, ProposalNumber, Token),
    responses((status = 200, description = "The group.", body = GroupView)),
)]
async fn accept_proposal(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    reply(desk, request, true).await
}

/// Decline a proposal
///
/// Whoever made it takes it back in the same way.
#[utoipa::path(
    post, path = "/groups/{id}/proposals/{number}/decline", tag = "groups", params(Id, ProposalNumber, Token),
    responses((status = 200, description = "The group.", body = GroupView)),
)]
async fn decline_proposal(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    reply(desk, request, false).await
}

/// Get the agreement
///
/// Any token will do. `Accept` chooses the form, which is by default a page. What an earlier release closed has no other.
#[utoipa::path(
    get, path = "/groups/{id}/agreement", tag = "groups", params(Id, Token),
    responses((status = 200, description = "The agreement.", content((String = "text/html"), (String = "text/plain"), (String = "text/csv"), (File = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")))),
)]
async fn get_agreement(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    agreement::respond(desk, request).await
}
