//! What a handler takes and gives: a request that has been let in, and its answer.

use std::marker::PhantomData;
use std::sync::Arc;

use axum::extract::{FromRequest, Request};
use axum::http::{HeaderValue, header};
use axum::response::{IntoResponse, Response};

use super::accept::quality;
use super::budget::QueueTime;
use super::gate::Gate;
use super::output::{Answer, Output};
use super::respond::Admitted;
use super::upload::Upload;
use crate::input::{Context, FromBody, Limits};
use crate::problem::Problem;

/// How a route's work grows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effort {
    /// With the body, so a small one is answered inline.
    Linear,
    /// Even a small body may need a long search.
    Search,
    /// A search that stops by itself, after a second or so if the body is small.
    Settling,
}

impl Effort {
    /// How long it may go on while the workers are busy, in reports of its meters. Each is a millisecond or two.
    fn spare_reports(self) -> usize {
        match self {
            Self::Linear => 0,
            Self::Search => 32,
            Self::Settling => 2048,
        }
    }
}

/// A body that will be read as a `T`, once it is on the right thread.
pub(crate) struct Payload<T>(Admitted, PhantomData<fn() -> T>);

/// A response that is an `A`, or a problem.
pub(crate) struct Reply<A>(Response, PhantomData<fn() -> A>);

impl<T> FromRequest<Arc<Gate>> for Payload<T> {
    type Rejection = Problem;

    async fn from_request(request: Request, gate: &Arc<Gate>) -> Result<Self, Problem> {
        gate.authorize(request.headers())?;
        Self::receive(request, gate, gate.limits).await
    }
}

impl<T> Payload<T> {
    /// For a route that has limits of its own, and checks for itself who may call it.
    pub(crate) async fn receive(request: Request, gate: &Arc<Gate>, limits: Limits) -> Result<Self, Problem> {
        let mut queue_time = QueueTime(gate.queue_timeout);
        let accepts_gzip = quality(request.headers(), &header::ACCEPT_ENCODING, "gzip") > Some(0.0);
        let upload = Arc::new(Upload::receive(request, gate, &limits, &mut queue_time).await?);
        Ok(Self(Admitted { gate: Arc::clone(gate), limits, upload, queue_time, accepts_gzip }, PhantomData))
    }
}

impl<T: FromBody + 'static> Payload<T> {
    /// Reads the request, has `job` answer it, and responds with that.
    pub(crate) async fn run<A: Answer + 'static>(
        self,
        effort: Effort,
        job: impl Fn(T, &Context) -> Result<A, Problem> + Send + 'static,
    ) -> Reply<A> {
        let whole_job = move |upload: Arc<Upload>, context: &Context, out: &mut Output| {
            let request = upload.read(context)?;
            drop(upload);
            job(request, context)?.write(out)
        };
        let Self(admitted, _) = self;
        let is_quick = effort == Effort::Linear && admitted.upload.is_quick_to_read();
        let result = match is_quick.then(|| admitted.run_inline(&whole_job)).flatten() {
            Some(result) => result,
            None => admitted.run_on_thread(Box::new(whole_job), effort.spare_reports()).await,
        };
        let response = result.map_or_else(IntoResponse::into_response, |mut response| {
            response.headers_mut().insert(header::CONTENT_TYPE, const { HeaderValue::from_static(A::CONTENT_TYPE) });
            response
        });
        Reply(response, PhantomData)
    }
}

impl<A> IntoResponse for Reply<A> {
    fn into_response(self) -> Response {
        self.0
    }
}
