//! Flags, and their `CROSSOUT_*` variables.

use std::num::NonZero;
use std::path::Path;
use std::time::Duration;

use axum::http::{HeaderValue, Uri};
use clap::{Args, ValueEnum, value_parser};
use tracing_subscriber::EnvFilter;
use tracing_subscriber::filter::LevelFilter;

use super::memory;
use crate::Work;
use crate::input::Limits;
use crate::store::Store;

const LEAST_LISTED_KEY: usize = 16;

#[derive(Args)]
pub(crate) struct Address {
    /// The address to listen on; 0.0.0.0 for all of IPv4, and :: for all of both kinds.
    #[arg(long, env = "CROSSOUT_HOST", default_value = "127.0.0.1")]
    pub(crate) host: String,
    /// The port; 0 for any free one. Plain PORT is read too. [default: 8080]
    #[arg(long, env = "CROSSOUT_PORT")]
    port: Option<u16>,
}

impl Address {
    pub(crate) fn port(&self) -> Result<u16, String> {
        match (self.port, std::env::var("PORT")) {
            (Some(port), _) => Ok(port),
            (None, Ok(text)) if !text.trim().is_empty() => {
                text.parse().map_err(|_| format!("PORT is {text:?}; expected a number from 0 to 65535"))
            }
            (None, _) => Ok(8080),
        }
    }
}

#[derive(Args)]
pub(crate) struct Database {
    /// Where groups are kept: a path for SQLite, a `postgres://` URL or a libpq string, or `none`. [default: a file in the user's data folder]
    #[arg(long, env = "CROSSOUT_DATABASE", hide_env_values = true, value_name = "WHERE", help_heading = "Groups")]
    database: Option<String>,
}

impl Database {
    pub(crate) fn store(&self) -> Result<Store, String> {
        Store::new(self.database.as_deref()).map_err(|error| format!("--database (CROSSOUT_DATABASE): {error}"))
    }
}

/// The limits that `solve` and `settle` share with `serve`.
#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub(crate) struct DinnerLimits {
    /// The largest body, after decompression.
    #[arg(long, env = "CROSSOUT_MAX_BODY", default_value = "64MiB", value_name = "SIZE", value_parser = body_size)]
    max_body: usize,
    /// The most morsels in a request.
    #[arg(long, env = "CROSSOUT_MAX_MORSELS", default_value_t = 1_000_000, value_name = "COUNT", value_parser = value_parser!(u32).range(1..))]
    max_morsels: u32,
}

impl DinnerLimits {
    pub(crate) fn limits(&self) -> Limits {
        Limits::new(self.max_body, self.max_morsels as usize)
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum LogFormat {
    /// Text on a terminal, JSON otherwise.
    Auto,
    Text,
    Json,
}

#[derive(Args)]
pub(crate) struct Settings {
    #[command(flatten)]
    pub(super) address: Address,
    /// A level (error, warn, info, debug, off), or a filter such as `crossout=info`.
    #[arg(long, env = "CROSSOUT_LOG", default_value = "info", value_name = "FILTER", value_parser = filter)]
    pub(super) log: String,
    /// How log lines are written.
    #[arg(long, env = "CROSSOUT_LOG_FORMAT", default_value = "auto", value_name = "FORMAT")]
    pub(super) log_format: LogFormat,
    /// A bearer token that /metrics and the POST routes then require, but for a group's own. Repeat it for several.
    #[arg(long, env = "CROSSOUT_API_KEY", hide_env_values = true, value_name = "KEY")]
    api_key: Vec<String>,
    /// Origins whose pages may call the API, comma-separated, or `*`.
    #[arg(long, env = "CROSSOUT_CORS_ORIGIN", value_delimiter = ',', value_name = "ORIGIN", value_parser = origin)]
    pub(super) cors_origin: Vec<HeaderValue>,
    /// The path that a proxy serves it under and strips, such as /fair.
    #[arg(long, env = "CROSSOUT_BASE_PATH", default_value = "/", value_name = "PATH", value_parser = base_path)]
    pub(super) base_path: String,

    #[command(flatten)]
    pub(super) dinner: DinnerLimits,
    /// Steps of search in one request.
    #[arg(long, env = "CROSSOUT_WORK_LIMIT", default_value_t = Work::DEFAULT_STEPS, value_name = "STEPS", value_parser = value_parser!(u64).range(1..))]
    pub(super) work_limit: u64,
    /// Memory for all requests in flight. [default: what fits the container, or else 768MiB]
    #[arg(long, env = "CROSSOUT_MEMORY_BUDGET", value_name = "SIZE", value_parser = budget_size)]
    memory_budget: Option<usize>,
    /// Large requests and searches that run at once. [default: the number of cores]
    #[arg(long, env = "CROSSOUT_WORKERS", value_name = "COUNT", value_parser = value_parser!(u16).range(1..))]
    workers: Option<u16>,
    /// Open connections. More wait until one closes.
    #[arg(long, env = "CROSSOUT_MAX_CONNECTIONS", default_value_t = 1024, value_name = "COUNT", value_parser = value_parser!(u32).range(1..=1_000_000))]
    pub(super) max_connections: u32,
    /// Requests that wait for a group to change. They are not counted among those connections.
    #[arg(long, env = "CROSSOUT_MAX_WAITING", default_value_t = 10_000, value_name = "COUNT", value_parser = value_parser!(u32).range(1..=1_000_000))]
    pub(super) max_waiting: u32,

    #[command(flatten)]
    pub(super) database: Database,
    /// The most groups in the database.
    #[arg(long, env = "CROSSOUT_MAX_GROUPS", default_value_t = 200_000, value_name = "COUNT", help_heading = "Groups")]
    pub(super) max_groups: u32,
    /// The space for all groups, past which no new one is made.
    #[arg(long, env = "CROSSOUT_GROUP_SPACE", default_value = "8GiB", value_name = "SIZE", value_parser = space, help_heading = "Groups")]
    pub(super) group_space: i64,
    /// The most new groups in an hour, on this replica.
    #[arg(
        long,
        env = "CROSSOUT_GROUPS_PER_HOUR",
        default_value_t = 1000,
        value_name = "COUNT",
        help_heading = "Groups"
    )]
    pub(super) groups_per_hour: u32,
    /// How long people have to answer before a group may close without them, and to read a result before it may be erased.
    #[arg(
        long,
        env = "CROSSOUT_LEAST_NOTICE",
        default_value_t = 86_400,
        value_name = "SECONDS",
        help_heading = "Groups"
    )]
    pub(super) least_notice: u32,

    /// A URL to which each change to a group is posted.
    #[arg(long, env = "CROSSOUT_WEBHOOK", hide_env_values = true, value_name = "URL", help_heading = "Webhook")]
    pub(super) webhook: Option<String>,
    /// What signs the posts: whsec_ and random bytes in base64. Repeat it for several.
    #[arg(
        long,
        env = "CROSSOUT_WEBHOOK_SECRET",
        hide_env_values = true,
        value_name = "SECRET",
        help_heading = "Webhook"
    )]
    pub(super) webhook_secret: Vec<String>,
    /// The most events that wait to be delivered. Past it the oldest are dropped.
    #[arg(long, env = "CROSSOUT_WEBHOOK_QUEUE", default_value_t = 100_000, value_name = "COUNT", value_parser = value_parser!(u32).range(1..), help_heading = "Webhook")]
    pub(super) webhook_queue: u32,

    /// How long a request waits for memory or a worker before it gets 503.
    #[arg(long, env = "CROSSOUT_QUEUE_TIMEOUT", default_value = "3", value_name = "SECONDS", value_parser = pause, help_heading = "Deadlines")]
    pub(super) queue_timeout: Duration,
    /// How long a connection may take to send its next request's headers.
    #[arg(long, env = "CROSSOUT_HEADER_TIMEOUT", default_value = "10", value_name = "SECONDS", value_parser = deadline, help_heading = "Deadlines")]
    pub(super) header_timeout: Duration,
    /// How long a client may take to send a body.
    #[arg(long, env = "CROSSOUT_BODY_TIMEOUT", default_value = "30", value_name = "SECONDS", value_parser = deadline, help_heading = "Deadlines")]
    pub(super) body_timeout: Duration,
    /// How long a client may take to read a response.
    #[arg(long, env = "CROSSOUT_RESPONSE_TIMEOUT", default_value = "30", value_name = "SECONDS", value_parser = deadline, help_heading = "Deadlines")]
    pub(super) response_timeout: Duration,
    /// How long after a signal new requests are still taken, while /readyz fails. At most 8.
    #[arg(long, env = "CROSSOUT_DRAIN_DELAY", default_value = "1", value_name = "SECONDS", value_parser = drain_delay, help_heading = "Deadlines")]
    pub(super) drain_delay: Duration,
}

impl Settings {
    pub(super) fn memory_budget(&self) -> usize {
        self.memory_budget.unwrap_or_else(|| memory::budget(Path::new("/")))
    }

    pub(super) fn workers(&self) -> usize {
        self.workers.map_or_else(|| std::thread::available_parallelism().map_or(1, NonZero::get), usize::from)
    }

    /// Checked here and not by clap, which would repeat the secret in its message.
    pub(super) fn api_keys(&self) -> Result<Vec<String>, String> {
        let mut keys = Vec::new();
        for setting in &self.api_key {
            // A variable cannot be repeated, so it may list them. The words of one phrase must not each become a key.
            let listed: Vec<&str> = setting.split_whitespace().collect();
            let least_length = if listed.len() > 1 { LEAST_LISTED_KEY } else { 1 };
            let is_key = |key: &&str| key.len() >= least_length && key.bytes().all(|byte| byte.is_ascii_graphic());
            if listed.is_empty() || !listed.iter().all(is_key) {
                return Err(format!(
                    "--api-key (CROSSOUT_API_KEY) must be visible ASCII with no spaces, or keys of {LEAST_LISTED_KEY} or \
                     more characters with spaces between them; unset it for an open service"
                ));
            }
            keys.extend(listed.into_iter().map(String::from));
        }
        Ok(keys)
    }
}

fn size(text: &str) -> Option<usize> {
    let (number, unit) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    let scale = match unit.trim().to_ascii_lowercase().as_str() {
        "" | "b" => 1,
        "kb" => 1_000,
        "mb" => 1_000_000,
        "gb" => 1_000_000_000,
        "k" | "ki" | "kib" => 1 << 10,
        "m" | "mi" | "mib" => 1 << 20,
        "g" | "gi" | "gib" => 1 << 30,
        _ => return None,
    };
    number.parse::<usize>().ok()?.checked_mul(scale)
}

fn body_size(text: &str) -> Result<usize, &'static str> {
    size(text).filter(|bytes| (1..=1 << 30).contains(bytes)).ok_or("expected a size up to 1GiB, such as 64MiB")
}

fn budget_size(text: &str) -> Result<usize, &'static str> {
    size(text).filter(|&bytes| bytes >= memory::LEAST).ok_or("expected a size of 8MiB or more, such as 768MiB")
}

fn space(text: &str) -> Result<i64, &'static str> {
    size(text).and_then(|bytes| bytes.try_into().ok()).ok_or("expected a size, such as 8GiB")
}

fn pause(text: &str) -> Result<Duration, &'static str> {
    let seconds =
        text.strip_suffix('s').unwrap_or(text).parse().ok().filter(|seconds| (0.0..=86_400.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("expected seconds, such as 10 or 0.5, up to a day")
}

fn deadline(text: &str) -> Result<Duration, &'static str> {
    Some(pause(text)?).filter(|time| !time.is_zero()).ok_or("expected more than 0 seconds")
}

fn drain_delay(text: &str) -> Result<Duration, &'static str> {
    Some(pause(text)?).filter(|time| time.as_secs_f64() <= 8.0).ok_or("expected at most 8 seconds")
}

fn filter(text: &str) -> Result<String, &'static str> {
    // To tracing a misspelt level is the name of a module, and would silence the log.
    let is_meant = |part: &str| {
        part.contains('=') || part.starts_with("crossout") || !part.is_empty() && part.parse::<LevelFilter>().is_ok()
    };
    if text.split(',').all(is_meant) && EnvFilter::try_new(text).is_ok() {
        Ok(text.into())
    } else {
        Err("expected error, warn, info, debug or off, or a filter such as crossout=info")
    }
}

/// With no final slash.
fn base_path(text: &str) -> Result<String, &'static str> {
    let is_path = text.is_ascii() && !text.contains("//") && text.parse::<Uri>().is_ok_and(|uri| uri.path() == text);
    (is_path && text.starts_with('/')).then(|| text.trim_end_matches('/').into()).ok_or("expected a path such as /fair")
}

fn origin(text: &str) -> Result<HeaderValue, &'static str> {
    let text = text.trim().to_ascii_lowercase();
    let rebuilt = text.parse::<Uri>().ok().and_then(|uri| Some(format!("{}://{}", uri.scheme()?, uri.authority()?)));
    let is_origin = text == "*" || rebuilt.is_some_and(|rebuilt| rebuilt == text && !text.contains('*'));
    // Browsers leave a scheme's own port out.
    let usual = [("https://", ":443"), ("http://", ":80")]
        .iter()
        .find_map(|(scheme, port)| text.strip_suffix(port).filter(|_| text.starts_with(scheme)));
    usual
        .unwrap_or(&text)
        .parse()
        .ok()
        .filter(|_| is_origin)
        .ok_or("expected an origin such as https://app.example, with no path or final slash")
}
