//! What all connections share.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::metrics::Metrics;
use super::receiver::Receiver;
use super::settings::Settings;
use crate::Work;
use crate::admission::{Budget, Connections, Gate};
use crate::groups::Groups;
use crate::input::Limits;
use crate::store::Capacity;

pub(super) struct Service {
    pub(super) settings: Settings,
    pub(super) gate: Arc<Gate>,
    pub(super) groups: Arc<Groups>,
    pub(super) receiver: Option<Arc<Receiver>>,
    pub(super) metrics: Metrics,
    pub(super) draining: AtomicBool,
}

impl Service {
    pub(super) fn new(settings: Settings) -> Result<Self, String> {
        let memory_budget = settings.memory_budget();
        let search_bytes = Work::DEFAULT_BYTES.min((memory_budget / 3 * 2) >> 20 << 20);
        let gate = Gate {
            budget: Arc::new(Budget::new(memory_budget, settings.workers())),
            connections: Connections::new(settings.max_connections, most_waiting(&settings)),
            limits: Limits { search_steps: settings.work_limit, search_bytes, ..settings.dinner.limits() },
            api_keys: settings.api_keys()?,
            queue_timeout: settings.queue_timeout,
            body_timeout: settings.body_timeout,
        };
        let store = settings.database.store()?;
        let capacity = Capacity { records: settings.max_groups.into(), bytes: settings.group_space };
        let receiver = settings
            .webhook
            .as_ref()
            .map(|url| Receiver::new(url, &settings.webhook_secret).map(Arc::new))
            .transpose()?;
        let groups = Groups::new(store, capacity, settings.groups_per_hour, settings.least_notice, receiver.is_some());
        let (gate, groups) = (Arc::new(gate), Arc::new(groups));
        Ok(Self { settings, gate, groups, receiver, metrics: Metrics::new(), draining: AtomicBool::new(false) })
    }

    pub(super) fn is_draining(&self) -> bool {
        self.draining.load(Ordering::Relaxed)
    }
}

/// Many systems start a process with 1,024 files, and let it ask for more. Those who wait get at most half of them.
fn most_waiting(settings: &Settings) -> usize {
    let asked = settings.max_waiting as usize;
    #[cfg(unix)]
    {
        use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
        let Rlimit { current, maximum } = getrlimit(Resource::Nofile);
        let wanted = 2 * (u64::from(settings.max_waiting) + u64::from(settings.max_connections));
        if current.is_some_and(|current| current < wanted) {
            let _ =
                setrlimit(Resource::Nofile, Rlimit { current: Some(wanted.min(maximum.unwrap_or(wanted))), maximum });
        }
        if let Some(files) = getrlimit(Resource::Nofile).current {
            return asked.min(usize::try_from(files / 2).unwrap_or(asked));
        }
    }
    asked
}
