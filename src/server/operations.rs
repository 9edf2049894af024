//! What the service says of itself: probes, metrics, error types and the spec.

use std::sync::{Arc, LazyLock};

use axum::extract::State;
use axum::http::{HeaderMap, Uri, header};
use axum::response::IntoResponse;
use utoipa::openapi::OpenApi;
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;

use super::state::Service;
use crate::api;
use crate::problem::response::not_found;
use crate::problem::{Code, Problem};

const OPEN_METRICS: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

pub(super) fn routes() -> OpenApiRouter<Arc<Service>> {
    let router = OpenApiRouter::new().routes(routes!(livez)).routes(routes!(readyz)).routes(routes!(metrics));
    router.routes(routes!(problem_type)).routes(routes!(openapi))
}

pub(super) fn spec() -> OpenApi {
    let api = api::routes().into_openapi().merge_from(api::groups::routes().into_openapi());
    api::spec::complete(api.merge_from(routes().into_openapi()))
}

pub(crate) fn spec_json() -> &'static str {
    static JSON: LazyLock<String> = LazyLock::new(|| spec().to_pretty_json().unwrap_or_default() + "\n");
    &JSON
}

/// Is it alive?
///
/// Answers whenever the process can, even under overload.
#[utoipa::path(get, path = "/livez", tag = "operations", responses((status = 200, description = "Alive.", body = String)))]
async fn livez() -> &'static str {
    "ok\n"
}

/// Should it get requests?
///
/// Fails from the moment that a signal tells the service to stop.
#[utoipa::path(get, path = "/readyz", tag = "operations", responses((status = 200, description = "Ready.", body = String)))]
async fn readyz(State(service): State<Arc<Service>>) -> Result<&'static str, Problem> {
    if service.is_draining() {
        return Err(Problem::new(Code::Overloaded, "The service is shutting down. Send requests to another replica."));
    }
    Ok("ok\n")
}

/// Read the metrics
///
/// For Prometheus. It needs the API key, if the service has one.
#[utoipa::path(
    get, path = "/metrics", tag = "operations",
    responses((status = 200, description = "The metrics.", body = String, content_type = "application/openmetrics-text")),
)]
async fn metrics(State(service): State<Arc<Service>>, headers: HeaderMap) -> Result<impl IntoResponse, Problem> {
    service.gate.authorize(&headers)?;
    Ok(([(header::CONTENT_TYPE, OPEN_METRICS)], service.metrics.render(&service.gate)))
}

/// Explain a kind of problem
///
/// The `type` of each problem leads here.
#[utoipa::path(
    get, path = "/problems/{code}", tag = "operations", params(("code" = Code, Path, description = "The problem's code.")),
    responses((status = 200, description = "The explanation.", body = String)),
)]
async fn problem_type(uri: Uri) -> Result<String, Problem> {
    let kind = Code::ALL
        .iter()
        .map(|code| code.kind())
        .find(|kind| kind.path == uri.path())
        .ok_or_else(|| not_found(&uri, ""))?;
    Ok(format!("{} ({} {})\n\n{}\n", kind.title, kind.status, kind.name, kind.explanation))
}

/// Get this spec
///
/// `crossout openapi` prints the same.
#[utoipa::path(get, path = "/openapi.json", tag = "operations", responses((status = 200, description = "OpenAPI 3.1.", body = Object)))]
async fn openapi() -> impl IntoResponse {
    ([(header::CONTENT_TYPE, "application/json")], spec_json())
}
