//! What all connections share.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::metrics::Metrics;
use super::settings::Settings;
use crate::Work;
use crate::admission::{Budget, Gate};
use crate::input::Limits;

pub(super) struct Service {
    pub(super) settings: Settings,
    pub(super) gate: Arc<Gate>,
    pub(super) metrics: Metrics,
    pub(super) draining: AtomicBool,
}

impl Service {
    pub(super) fn new(settings: Settings) -> Self {
        let memory_budget = settings.memory_budget();
        let search_bytes = Work::DEFAULT_BYTES.min((memory_budget / 3 * 2) >> 20 << 20);
        let gate = Gate {
            budget: Arc::new(Budget::new(memory_budget, settings.workers())),
            limits: Limits { search_steps: settings.work_limit, search_bytes, ..settings.dinner.limits() },
            api_key: settings.api_key.clone(),
            queue_timeout: settings.queue_timeout,
            body_timeout: settings.body_timeout,
        };
        Self { settings, gate: Arc::new(gate), metrics: Metrics::new(), draining: AtomicBool::new(false) }
    }

    pub(super) fn is_draining(&self) -> bool {
        self.draining.load(Ordering::Relaxed)
    }
}
