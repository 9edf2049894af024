//! The routes: a file for each resource, with its request, its job, its answer and its handler.

mod advice;
mod analysis;
mod batch;
mod common;
pub(crate) mod crossout;
mod dinner;
mod division;
mod equilibrium;
pub(crate) mod estate;
mod explain;
#[cfg(any(test, fuzzing))]
pub(crate) mod fuzz;
pub(crate) mod groups;
pub(crate) mod notes;
mod orders;
mod outcomes;
pub(crate) mod paper;
mod play;
mod prelude;
pub(crate) mod rent;
pub(crate) mod settlement;
pub(crate) mod sheet;
pub(crate) mod spec;
pub(crate) mod template;
mod uncertain;
mod wire;
mod write;

use std::sync::Arc;

pub(crate) use common::Solved;
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;

use crate::admission::Gate;

/// Each call registers a route and its part of the spec.
pub(crate) fn routes() -> OpenApiRouter<Arc<Gate>> {
    OpenApiRouter::with_openapi(spec::outline())
        .routes(routes!(estate::settle_estate))
        .routes(routes!(sheet::sheet))
        .routes(routes!(settlement::settlement))
        .routes(routes!(rent::rent))
        .routes(routes!(template::template_xlsx))
        .routes(routes!(template::template_csv))
        .routes(routes!(crossout::crossout))
        .routes(routes!(batch::batch))
        .routes(routes!(crossout::board))
        .routes(routes!(dinner::dinner))
        .routes(routes!(advice::advice))
        .routes(routes!(uncertain::uncertain_advice))
        .routes(routes!(play::play))
        .routes(routes!(analysis::analysis))
        .routes(routes!(outcomes::outcomes))
        .routes(routes!(outcomes::plot))
        .routes(routes!(orders::orders))
        .routes(routes!(division::division))
        .routes(routes!(equilibrium::equilibrium))
}
