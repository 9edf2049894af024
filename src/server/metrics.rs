//! Prometheus metrics. Every label comes from a fixed set.

use std::time::Duration;

use prometheus_client::encoding::{EncodeLabelSet, text};
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::Histogram;
use prometheus_client::registry::Registry;

use crate::admission::Gate;

const SECONDS: [f64; 11] = [0.0001, 0.0005, 0.001, 0.005, 0.025, 0.1, 0.25, 1.0, 2.5, 10.0, 30.0];

#[derive(Clone, Debug, PartialEq, Eq, Hash, EncodeLabelSet)]
struct Outcome {
    route: &'static str,
    method: &'static str,
    status: u16,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, EncodeLabelSet)]
struct Route {
    route: &'static str,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, EncodeLabelSet)]
struct Fate {
    outcome: &'static str,
}

pub(super) struct Metrics {
    registry: Registry,
    requests: Family<Outcome, Counter>,
    durations: Family<Route, Histogram, fn() -> Histogram>,
    pub(super) in_flight: Gauge,
    pub(super) connections: Gauge,
    letters: Family<Fate, Counter>,
    pub(super) letters_waiting: Gauge,
    waiting: Gauge,
    memory_used: Gauge,
    memory_total: Gauge,
    idle_workers: Gauge,
}

/// Counts one thing for as long as it lives.
pub(super) struct Counted<'a>(&'a Gauge);

impl<'a> Counted<'a> {
    pub(super) fn new(gauge: &'a Gauge) -> Self {
        gauge.inc();
        Self(gauge)
    }
}

impl Drop for Counted<'_> {
    fn drop(&mut self) {
        self.0.dec();
    }
}

impl Metrics {
    pub(super) fn new() -> Self {
        let mut registry = Registry::with_prefix("crossout");
        let requests = Family::default();
        registry.register("http_requests", "Requests answered", requests.clone());
        let durations = Family::new_with_constructor((|| Histogram::new(SECONDS)) as fn() -> Histogram);
        registry.register(
            "http_request_duration_seconds",
            "Time from a request's headers to its response's",
            durations.clone(),
        );
        let letters = Family::default();
        registry.register("webhook_events", "Tries to post an event, and events that were dropped", letters.clone());
        let mut gauge = |name: &str, help: &str| {
            let gauge = Gauge::default();
            registry.register(name, help, gauge.clone());
            gauge
        };
        Self {
            in_flight: gauge("http_requests_in_flight", "Requests whose response has not begun"),
            connections: gauge("connections", "Open connections"),
            letters_waiting: gauge("webhook_queue", "Events that have not been delivered, of all replicas"),
            waiting: gauge("waiting_requests", "Requests that wait for a group to change"),
            memory_used: gauge("memory_reserved_bytes", "The part of the memory budget in use"),
            memory_total: gauge("memory_budget_bytes", "The memory budget"),
            idle_workers: gauge("idle_workers", "Workers free for a large request or a search"),
            registry,
            requests,
            durations,
            letters,
        }
    }

    pub(super) fn record(&self, route: &'static str, method: &'static str, status: u16, elapsed: Duration) {
        self.requests.get_or_create(&Outcome { route, method, status }).inc();
        self.durations.get_or_create(&Route { route }).observe(elapsed.as_secs_f64());
    }

    pub(super) fn count_letters(&self, outcome: &'static str, count: usize) {
        self.letters.get_or_create(&Fate { outcome }).inc_by(count as u64);
    }

    pub(super) fn render(&self, Gate { budget, connections, .. }: &Gate) -> String {
        for (gauge, value) in [
            (&self.waiting, connections.waiting()),
            (&self.memory_used, budget.used()),
            (&self.memory_total, budget.total),
            (&self.idle_workers, budget.workers.available_permits()),
        ] {
            gauge.set(value.try_into().unwrap_or(i64::MAX));
        }
        let mut page = String::new();
        // Writing to a string cannot fail.
        let _ = text::encode(&mut page, &self.registry);
        page
    }
}
