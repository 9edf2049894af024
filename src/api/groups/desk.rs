//! How a request to a group becomes a job.

use std::sync::{Arc, mpsc};

use axum::extract::Request;
use axum::http::{HeaderName, StatusCode, header};
use axum::response::{IntoResponse, Response};

use super::decide;
use super::request::{Json, MAX_MORSELS};
use crate::admission::Gate;
use crate::api::prelude::*;
use crate::groups::{Groups, Pass, Visit};
use crate::input::Limits;
use crate::input::json::FromJson;

pub(crate) const GROUP_TOKEN: HeaderName = HeaderName::from_static("group-token");
/// These are no settings, so that every replica can close what another has made.
const MAX_BODY: usize = 256 << 10;
/// Enough for the ids of any list with each of their bytes escaped, and the longest number for each.
const MAX_VALUES_BODY: usize = 2 << 20;
const MAX_PHOTO: usize = 500 << 10;

/// The state of the group routes.
#[derive(Clone)]
pub(crate) struct Desk {
    pub(crate) gate: Arc<Gate>,
    pub(crate) groups: Arc<Groups>,
}

/// An answer that is bytes already.
pub(super) struct Written(pub(super) Vec<u8>);

impl Answer for Written {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        Ok(std::io::Write::write_all(out, &self.0)?)
    }
}

/// No body.
impl Answer for () {
    fn write(self, _: &mut Output) -> Result<(), Problem> {
        Ok(())
    }
}

pub(super) fn pass_of(request: &Request) -> Pass {
    let token = request.headers().get(GROUP_TOKEN).and_then(|token| token.to_str().ok()).unwrap_or_default();
    Pass { id: request.uri().path().split('/').nth(2).unwrap_or_default().into(), token: token.into() }
}

fn language_of(request: &Request) -> Result<Option<Language>, Problem> {
    let mut parameters = form_urlencoded::parse(request.uri().query().unwrap_or_default().as_bytes());
    let Some((name, tag)) = parameters.find(|(name, _)| name == "language") else { return Ok(None) };
    let mut faults = Faults::default();
    let language = Language::checked(&tag, &Place::Root.key(&name), &mut faults);
    faults.finish().map(|()| language)
}

impl Desk {
    /// For a job that takes JSON. `status` is that of its success.
    pub(super) async fn serve<T: FromJson + 'static, A: Answer + 'static>(
        self,
        request: Request,
        status: StatusCode,
        job: impl Fn(&Visit, T) -> Result<A, Problem> + Send + 'static,
    ) -> Result<Response, Problem> {
        let (mut response, _) =
            self.serve_and_note(request, move |visit, Json(body)| Ok((job(visit, body)?, ()))).await?;
        if response.status().is_success() {
            *response.status_mut() = status;
        }
        if response.status() == StatusCode::NO_CONTENT {
            response.headers_mut().remove(header::CONTENT_TYPE);
        }
        Ok(response)
    }

    /// Runs a job on a thread of its own, where it may wait for the database. Beside its answer the job gives a note,
    /// which is handed on if all went well.
    pub(super) async fn serve_and_note<T: FromBody + 'static, A: Answer + 'static, Note: Send + 'static>(
        self,
        request: Request,
        job: impl Fn(&Visit, T) -> Result<(A, Note), Problem> + Send + 'static,
    ) -> Result<(Response, Option<Note>), Problem> {
        let (pass, language) = (pass_of(&request), language_of(&request));
        let body_bytes = match request.uri().path().rsplit('/').next() {
            Some("values") => MAX_VALUES_BODY,
            Some("photo") => MAX_PHOTO,
            _ => MAX_BODY,
        };
        let limits = Limits { body_bytes, morsels: MAX_MORSELS, ..self.gate.limits };
        let payload = Payload::receive(request, &self.gate, limits).await?;
        // Only now, so that the body has been read.
        let language = language?;
        let (sender, notes) = mpsc::channel();
        let reply = payload.run(Effort::Settling, move |body, context| {
            let decide = &|group: &_, round| decide::outcome(group, round, context);
            let (answer, note) = job(&Visit { groups: &self.groups, pass: &pass, context, decide, language }, body)?;
            let _ = sender.send(note);
            Ok(answer)
        });
        let response = reply.await.into_response();
        let note = notes.try_recv().ok().filter(|_| response.status().is_success());
        Ok((response, note))
    }
}
