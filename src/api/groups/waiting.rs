//! `GET /groups/{id}`: its `ETag`, and waiting until that changes.

use std::time::Duration;

use axum::body::Body;
use axum::extract::Request;
use axum::http::{HeaderMap, HeaderName, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::de::IgnoredAny;
use tokio::time::{Instant, timeout, timeout_at};

use super::desk::{Desk, Written, pass_of};
use super::request::Json;
use super::view::Shown;
use crate::admission::ETag;
use crate::api::prelude::*;

pub(crate) const PREFER: HeaderName = HeaderName::from_static("prefer");
/// Proxies commonly give up after a minute.
const LONGEST_WAIT: Duration = Duration::from_secs(55);
/// For its turn to look at the group.
const LONGEST_QUEUE: Duration = Duration::from_secs(20);

/// What one look at a group found, besides its view.
struct Seen {
    tag: ETag,
    version: i64,
    /// When a turn's time is up, which changes the view although nobody has done anything.
    due: Option<Instant>,
}

/// By RFC 7240, a preference that is not understood is ignored.
fn wait_asked(headers: &HeaderMap) -> Duration {
    let preferences = headers.get_all(PREFER).into_iter().flat_map(|all| all.to_str().unwrap_or_default().split(','));
    let seconds = preferences.filter_map(|one| one.split(';').next()?.split_once('=')).find_map(|(name, value)| {
        name.trim().eq_ignore_ascii_case("wait").then(|| value.trim().trim_matches('"').parse().ok())?
    });
    Duration::from_secs(seconds.unwrap_or(0)).min(LONGEST_WAIT)
}

async fn look(desk: Desk, request: Request) -> Result<(Response, Option<Seen>), Problem> {
    desk.serve_and_note(request, |visit, Json(IgnoredAny)| {
        let opened = visit.look()?;
        let version = opened.version;
        let until = opened.group.running().and_then(|play| play.until(&opened.group.charter));
        let millis = until.and_then(|until| u64::try_from(until - opened.clock.millis).ok());
        let due = millis.map(|millis| Instant::now() + Duration::from_millis(millis));
        let view = Shown::new(visit, opened).json()?;
        // With the token in it, the tag is of no use to someone who would guess at what she sees.
        let tag = ETag::of(&[visit.pass.token.as_bytes(), &view]);
        Ok((Written(view), Seen { tag, version, due }))
    })
    .await
}

fn too_many() -> Problem {
    Problem::new(Code::Overloaded, "Too many requests are waiting for changes. Try again in a moment.")
}

/// While it waits it holds no thread, no worker and none of the memory budget.
pub(super) async fn respond(desk: Desk, mut request: Request) -> Result<Response, Problem> {
    let (uri, headers, connections) = (request.uri().clone(), request.headers().clone(), &desk.gate.connections);
    let wait = if headers.contains_key(header::IF_NONE_MATCH) { wait_asked(&headers) } else { Duration::ZERO };
    let deadline = Instant::now() + wait;
    let mut watch = if wait.is_zero() { None } else { desk.groups.watch(&pass_of(&request).id) };
    let place = watch.as_ref().and_then(|_| connections.waiting_place());
    loop {
        let turn = match place {
            Some(_) => Some(timeout(LONGEST_QUEUE, connections.looks.acquire()).await.map_err(|_| too_many())?),
            None => None,
        };
        let (mut response, seen) = look(desk.clone(), request).await?;
        drop(turn);
        let Some(Seen { tag, version, due }) = seen else { return Ok(response) };
        if !tag.is_known_to(&headers) {
            response.headers_mut().insert(header::ETAG, tag.0);
            return Ok(response);
        }
        drop(response);
        let due = due.filter(|due| *due < deadline);
        let has_changed = match &mut watch {
            Some(_) if place.is_none() => return Err(too_many()),
            Some(watch) => {
                timeout_at(due.unwrap_or(deadline), watch.differs_from(version)).await.unwrap_or(due.is_some())
            }
            None => false,
        };
        if !has_changed {
            return Ok((StatusCode::NOT_MODIFIED, [(header::ETAG, tag.0)]).into_response());
        }
        request = Request::new(Body::empty());
        (*request.uri_mut(), *request.headers_mut()) = (uri.clone(), headers.clone());
    }
}
