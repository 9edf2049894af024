//! Serving HTTP: settings, connections, middleware, logs, metrics and shutdown.

mod courier;
mod listener;
mod logging;
mod memory;
mod metrics;
mod middleware;
mod operations;
mod receiver;
mod router;
mod settings;
mod socket;
mod state;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use axum::Router;
use middleware::Middleware;
pub(crate) use operations::spec_json;
pub(crate) use settings::{Address, Database, DinnerLimits, Settings};
use state::Service;

use crate::admission::Gate;
use crate::api;

/// Serves until a signal says to stop. An error is one line for the operator.
pub(crate) fn serve(settings: Settings) -> Result<(), String> {
    serve_routes(settings, api::routes().into())
}

pub(crate) fn migrate(database: &Database) -> Result<(), String> {
    let runtime = tokio::runtime::Runtime::new().map_err(|error| format!("cannot start: {error}"))?;
    let _entered = runtime.enter();
    let store = database.store()?;
    store.create().and_then(|()| store.migrate()).map_err(|failure| failure.to_string())
}

fn serve_routes(settings: Settings, routes: Router<Arc<Gate>>) -> Result<(), String> {
    let log = logging::start(&settings)?;
    crate::problem::set_base_path(&settings.base_path);
    let runtime = tokio::runtime::Builder::new_multi_thread()
        // A large request has a thread until its answer is written, and must not queue for one.
        .max_blocking_threads(settings.max_connections as usize + settings.workers())
        .enable_all()
        .build()
        .map_err(|error| format!("cannot start: {error}"))?;
    let service = Arc::new(Service::new(settings)?);
    let middleware = Middleware::new(Arc::clone(&service), router::whole(&service, routes), router::paths());
    let result = runtime.block_on(listener::run(service, Arc::new(middleware)));
    runtime.shutdown_background();
    log.finish();
    result
}
