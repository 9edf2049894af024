//! The routes: one file for each resource, with its types and its handler.

mod advice;
mod analysis;
mod batch;
mod crossout;
mod dinner;
mod division;
mod equilibrium;
mod explain;
#[cfg(fuzzing)]
pub(crate) mod fuzz;
mod meta;
mod outcomes;
mod play;
mod spec;
mod wire;
mod write;

use std::sync::Arc;

use axum::Router;
use axum::http::{Method, Uri};
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;

pub(crate) use crossout::solve;
pub(crate) use spec::spec_json;
pub(crate) use write::solution as write_solution;

use crate::problem::wording::{did_you_mean, quoted};
use crate::problem::{Code, Place, Problem};
use crate::server::{Job, Service};
use crate::{Error, web};

/// Where the dinner is in a body that has other fields too.
const DINNER: Place = Place::Key(&Place::Root, "dinner");

/// Each call registers a route and its part of the spec.
fn routes() -> OpenApiRouter<Arc<Service>> {
    OpenApiRouter::with_openapi(spec::outline())
        .routes(routes!(crossout::crossout))
        .routes(routes!(batch::batch))
        .routes(routes!(crossout::board))
        .routes(routes!(dinner::dinner))
        .routes(routes!(advice::advice))
        .routes(routes!(play::play))
        .routes(routes!(analysis::analysis))
        .routes(routes!(outcomes::outcomes))
        .routes(routes!(outcomes::plot))
        .routes(routes!(division::division))
        .routes(routes!(equilibrium::equilibrium))
        .routes(routes!(meta::livez))
        .routes(routes!(meta::readyz))
        .routes(routes!(meta::metrics))
        .routes(routes!(meta::problem_type))
        .routes(routes!(meta::openapi))
}

/// The whole service, and its fixed paths.
pub(crate) fn router() -> (Router<Arc<Service>>, Vec<String>) {
    let (router, spec) = routes().split_for_parts();
    let paths: Vec<String> =
        spec.paths.paths.into_keys().chain(["/".into(), "/docs".into()]).filter(|path| !path.contains('{')).collect();
    let known: Arc<[String]> = paths.clone().into();
    let router = router
        .merge(web::router())
        .fallback(async move |uri: Uri| not_found(&uri, &did_you_mean(uri.path(), known.iter().map(String::as_str))))
        .method_not_allowed_fallback(method_not_allowed);
    (router, paths)
}

pub(crate) fn not_found(uri: &Uri, hint: &str) -> Problem {
    Problem::new(
        Code::NotFound,
        format!("There is nothing at {}.{hint} The routes are listed at /docs.", quoted(uri.path())),
    )
}

async fn method_not_allowed(method: Method, uri: Uri) -> Problem {
    let detail = format!(
        "{} does not take {}. Use a method in the `Allow` header; /docs has examples.",
        quoted(uri.path()),
        quoted(method.as_str())
    );
    Problem::new(Code::MethodNotAllowed, detail)
}

/// For what a handler has no better words for. An interrupted job gives its own reason.
impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        Self::new(Code::InvalidRequest, format!("The request cannot be answered: {error}."))
    }
}

/// Words a search's failure. `mend` says what would fit.
fn work_limit(error: Error, job: &Job, mend: &str) -> Problem {
    if !matches!(error, Error::WorkLimit | Error::SearchTooLarge { .. }) {
        return error.into();
    }
    Problem::new(
        Code::WorkLimit,
        format!("An exact answer needs more than the work limit of {}. {mend}", job.work_limit()),
    )
}
