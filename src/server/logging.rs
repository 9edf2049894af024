//! Logs to standard output, by a thread of their own: a full pipe loses lines and blocks nothing.

use std::io::{IsTerminal, stdout};
use std::sync::mpsc;
use std::time::Duration;

use tracing_appender::non_blocking::{NonBlockingBuilder, WorkerGuard};
use tracing_subscriber::EnvFilter;

use super::settings::{LogFormat, Settings};

pub(super) struct Log(WorkerGuard);

pub(super) fn start(settings: &Settings) -> Result<Log, String> {
    let (writer, guard) = NonBlockingBuilder::default().lossy(true).buffered_lines_limit(16_384).finish(stdout());
    let is_terminal = stdout().is_terminal();
    let logger =
        tracing_subscriber::fmt().with_env_filter(EnvFilter::new(&settings.log)).with_writer(writer).with_target(false);
    let started = if settings.log_format == LogFormat::Text || settings.log_format == LogFormat::Auto && is_terminal {
        logger.with_ansi(is_terminal && std::env::var_os("NO_COLOR").is_none()).try_init()
    } else {
        logger.json().flatten_event(true).try_init()
    };
    started.map_err(|error| format!("cannot start the log: {error}"))?;
    // The default hook blocks on standard error, and prints a message that may quote a user's text.
    std::panic::set_hook(Box::new(|panic| tracing::error!(at = panic.location().map(ToString::to_string), "panic")));
    Ok(Log(guard))
}

impl Log {
    /// Writes what is queued, but does not wait long: the guard blocks for good on a full pipe.
    pub(super) fn finish(self) {
        let (flushed, wait) = mpsc::channel::<()>();
        std::thread::spawn(move || drop((self.0, flushed)));
        let _ = wait.recv_timeout(Duration::from_millis(300));
    }
}
