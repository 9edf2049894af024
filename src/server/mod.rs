//! Serving HTTP: connections, admission, middleware, metrics and shutdown.

mod listener;
mod logging;
mod metrics;
mod middleware;
mod settings;
mod socket;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use axum::http::{HeaderMap, header};
use subtle::ConstantTimeEq;

pub(crate) use crate::admission::extract::{Call, Effort, JSON, SVG};
pub(crate) use crate::admission::output::Output;
pub(crate) use crate::admission::permit::Job;
pub(crate) use crate::admission::upload::too_large;
pub(crate) use settings::{Address, DinnerLimits, Settings};

use crate::admission::budget::Budget;
use crate::problem::{Code, Problem};
use metrics::Metrics;

/// What all requests share.
pub(crate) struct Service {
    pub(crate) settings: Settings,
    pub(crate) budget: Arc<Budget>,
    metrics: Metrics,
    draining: AtomicBool,
}

impl Service {
    pub(crate) fn is_draining(&self) -> bool {
        self.draining.load(Ordering::Relaxed)
    }

    /// Checks the bearer token, if the service has a key.
    pub(crate) fn authorize(&self, headers: &HeaderMap) -> Result<(), Problem> {
        let Some(key) = &self.settings.api_key else { return Ok(()) };
        let credentials = headers.get(header::AUTHORIZATION).and_then(|value| value.to_str().ok()?.split_once(' '));
        let detail = match credentials.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer")) {
            Some((_, token)) if token.trim().as_bytes().ct_eq(key.as_bytes()).into() => return Ok(()),
            Some(_) => "The API key is wrong. Ask the service's operator for the right one.",
            None => "This service needs an API key. Send it in the header `Authorization: Bearer KEY`.",
        };
        Err(Problem::new(Code::Unauthorized, detail))
    }

    pub(crate) fn metrics_text(&self) -> String {
        self.metrics.render(&self.budget)
    }
}

/// Serves until a signal says to stop. An error is one line for the operator.
pub(crate) fn serve(settings: Settings) -> Result<(), String> {
    let log = logging::start(&settings)?;
    let runtime = tokio::runtime::Builder::new_multi_thread()
        // A large request has a thread until its answer is written, and must not queue for one.
        .max_blocking_threads(settings.max_connections as usize + settings.workers())
        .enable_all()
        .build()
        .map_err(|error| format!("cannot start: {error}"))?;
    let budget = Arc::new(Budget::new(settings.memory_budget, settings.workers()));
    let service = Service { settings, budget, metrics: Metrics::new(), draining: AtomicBool::new(false) };
    let result = runtime.block_on(listener::run(Arc::new(service)));
    runtime.shutdown_background();
    log.finish();
    result
}
