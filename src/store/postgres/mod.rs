//! PostgreSQL, which replicas can share.

mod address;
mod certificate;
mod tls;

use std::error::Error as _;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use address::Address;
use deadpool_postgres::{Manager, Object, Pool, PoolError};
use futures_util::future::{join3, try_join, try_join3};
use tokio::runtime::Handle;
use tokio::time::{Instant, timeout, timeout_at};
use tokio_postgres::Client;
use tokio_postgres::error::SqlState;
use tokio_postgres::types::{ToSql, Type};
use tokio_postgres_rustls::MakeRustlsConnect;

use super::exchange::{Failure, Row, Statement, Value};
use super::schema;

const CONNECTIONS: usize = 8;
/// For a request's statement, with its wait for a connection.
const PATIENCE: Duration = Duration::from_secs(5);
/// For a migration or a vacuum that no request waits for.
const LONG_PATIENCE: Duration = Duration::from_mins(10);
/// For one that has spent its time waiting for a connection.
const LEAST_TIME: Duration = Duration::from_millis(250);
/// For the server to say that time is up.
const TIME_TO_HEAR: Duration = Duration::from_secs(1);
const TIME_TO_CANCEL: Duration = Duration::from_secs(5);
/// The database may be restored or upgraded at any time, so its schema is looked at this often.
const SCHEMA_INTERVAL: Duration = Duration::from_secs(1);
/// The key of the lock under which a replica migrates: "crossout" in ASCII.
const MIGRATION_LOCK: i64 = i64::from_be_bytes(*b"crossout");
/// A larger table would be locked for too long while it was written anew.
const MAX_REWRITTEN_BYTES: i64 = 64 << 20;

/// No statement has a name, and nothing is set for a session, so a pooler may give each transaction another backend.
pub(crate) struct Postgres {
    pool: Pool,
    tls: MakeRustlsConnect,
    schema_seen_at: Mutex<Option<Instant>>,
}

impl Postgres {
    /// An error never repeats the text, which may have a password.
    pub(super) fn new(text: &str) -> Result<Self, String> {
        let Address { mut config, ssl_mode, root_file } = Address::read(text, |name| std::env::var(name).ok())?;
        let (mode, tls) = tls::connector(ssl_mode.as_deref(), root_file.as_deref())?;
        config.ssl_mode(mode);
        let pool = Pool::builder(Manager::new(config, tls.clone())).max_size(CONNECTIONS).build();
        Ok(Self { pool: pool.map_err(|error| error.to_string())?, tls, schema_seen_at: Mutex::default() })
    }

    pub(super) fn select(&self, query: &str, values: &[Value]) -> Result<Vec<Row>, Failure> {
        self.run(PATIENCE, async |client, begin| {
            let values = typed(values);
            let rows = client.query_typed(query, &values);
            try_join3(client.batch_execute(begin), rows, client.batch_execute("COMMIT"))
                .await?
                .1
                .iter()
                .map(row)
                .collect()
        })
    }

    pub(super) fn migrate(&self) -> Result<(), Failure> {
        self.run(LONG_PATIENCE, async |_, _| Ok(()))
    }

    pub(super) fn commit(&self, first: Option<&Statement>, rest: &[Statement]) -> Result<bool, Failure> {
        self.run(PATIENCE, async |client, begin| {
            let execute = async |(sql, values): &Statement| client.execute_typed(sql, &typed(values)).await;
            let first = async { if let Some(first) = first { execute(first).await } else { Ok(1) } };
            let (begin, end) = (client.batch_execute(begin), client.batch_execute("COMMIT"));
            if rest.is_empty() {
                return Ok(try_join3(begin, first, end).await?.1 > 0);
            }
            let goes_on = try_join(begin, first).await?.1 > 0;
            for statement in rest.iter().filter(|_| goes_on) {
                execute(statement).await?;
            }
            end.await.map(|()| goes_on)
        })
    }

    /// Old versions of rows stay in the table's file. A plain vacuum frees their space, and a full one drops their bytes.
    pub(super) fn vacuum(&self) -> Result<(), Failure> {
        self.run(LONG_PATIENCE, async |client, _| {
            for table in ["crossout_groups", "crossout_photos"] {
                let size = client.query_typed_one(&format!("SELECT pg_total_relation_size('{table}')"), &[]).await?;
                let is_full = size.try_get::<_, i64>(0)? <= MAX_REWRITTEN_BYTES;
                client.batch_execute(&format!("VACUUM (FULL {is_full}, SKIP_LOCKED) {table}")).await?;
            }
            Ok(())
        })
    }

    /// `act` is given what begins a transaction. Statements that are joined go out together, in one round trip.
    fn run<T>(
        &self,
        patience: Duration,
        act: impl AsyncFnOnce(&Client, &str) -> Result<T, tokio_postgres::Error>,
    ) -> Result<T, Failure> {
        let too_slow = |_| Failure::Unreachable(format!("no answer within {} s", patience.as_secs()));
        let schema_seen_at = || self.schema_seen_at.lock().unwrap_or_else(PoisonError::into_inner);
        Handle::current().block_on(async {
            let deadline = Instant::now() + patience;
            let client = timeout_at(deadline, self.pool.get()).await.map_err(too_slow)??;
            // The server keeps the time, since a pooler may lose a request to cancel.
            let time_left = (deadline - Instant::now()).max(LEAST_TIME);
            let begin = format!("BEGIN; SET LOCAL statement_timeout = {}", time_left.as_millis());
            let work = async {
                if schema_seen_at().is_none_or(|seen| seen.elapsed() > SCHEMA_INTERVAL) {
                    migrate(&client, &begin).await?;
                    *schema_seen_at() = Some(Instant::now());
                }
                Ok(act(&client, &begin).await?)
            };
            match timeout(time_left + TIME_TO_HEAR, work).await {
                Ok(Ok(result)) => Ok(result),
                Ok(Err(failure)) => {
                    // That rolls back, and a new connection may reach the server that has taken over.
                    drop(Object::take(client));
                    *schema_seen_at() = None;
                    Err(failure)
                }
                Err(elapsed) => {
                    tokio::spawn(cancel(client, self.tls.clone()));
                    Err(too_slow(elapsed))
                }
            }
        })
    }
}

/// For what the server's own timeout does not end, such as a commit that waits for a standby. A backend that waits does not
/// notice that its client has gone, so the connection keeps its place in the pool meanwhile.
async fn cancel(client: Object, tls: MakeRustlsConnect) {
    let ended = async {
        client.cancel_token().cancel_query(tls).await?;
        client.batch_execute("").await
    };
    let _ = timeout(TIME_TO_CANCEL, ended).await;
    drop(Object::take(client));
}

/// It only reads if there is nothing to do.
async fn migrate(client: &Client, begin: &str) -> Result<(), Failure> {
    let script = |version| schema::upgrade(version, |migration| migration.postgres);
    let version = || client.query_typed_one(schema::VERSION, &[]);
    let (started, found, ended) = join3(client.batch_execute(begin), version(), client.batch_execute("COMMIT")).await;
    started.and(ended)?;
    match found {
        Ok(row) if script(row.try_get(0)?)?.is_empty() => return Ok(()),
        Err(error) if error.code() != Some(&SqlState::UNDEFINED_TABLE) => return Err(error.into()),
        _ => {}
    }
    let refused = |error: tokio_postgres::Error| match error.code() {
        Some(&SqlState::INSUFFICIENT_PRIVILEGE) => Failure::Unreachable(format!(
            "the tables must be made or upgraded, but: {}; run `crossout migrate` as their owner",
            explained(&error)
        )),
        _ => error.into(),
    };
    let lock = format!("{begin}; SELECT pg_advisory_xact_lock({MIGRATION_LOCK}); {}", schema::PREPARE);
    client.batch_execute(&lock).await.map_err(refused)?;
    let script = script(version().await?.try_get(0)?)?;
    client.batch_execute(&format!("{script} COMMIT")).await.map_err(refused)
}

fn row(columns: &tokio_postgres::Row) -> Result<Row, tokio_postgres::Error> {
    let mut row = Row::default();
    for (index, column) in columns.columns().iter().enumerate() {
        match *column.type_() {
            Type::TEXT => row.text = columns.try_get(index)?,
            Type::BYTEA => row.bytes = columns.try_get(index)?,
            _ => row.integer = columns.try_get(index)?,
        }
    }
    Ok(row)
}

fn typed<'a>(values: &'a [Value]) -> Vec<(&'a (dyn ToSql + Sync), Type)> {
    let typed = |value: &'a Value| -> (&(dyn ToSql + Sync), Type) {
        match value {
            Value::Integer(number) => (number, Type::INT8),
            Value::Text(text) => (text, Type::TEXT),
            Value::Bytes(bytes) => (bytes, Type::BYTEA),
        }
    };
    values.iter().map(typed).collect()
}

/// Without the server's `DETAIL`, which may quote a row.
fn explained(error: &tokio_postgres::Error) -> String {
    match (error.as_db_error(), error.source()) {
        (Some(refusal), _) => refusal.message().into(),
        (None, Some(cause)) => format!("{error}: {cause}"),
        (None, None) => error.to_string(),
    }
}

impl From<tokio_postgres::Error> for Failure {
    fn from(error: tokio_postgres::Error) -> Self {
        match error.code() {
            Some(&SqlState::DISK_FULL) => Self::DiskFull,
            Some(&SqlState::READ_ONLY_SQL_TRANSACTION) => Self::Unwritable(explained(&error)),
            _ => Self::Unreachable(explained(&error)),
        }
    }
}

impl From<PoolError> for Failure {
    fn from(error: PoolError) -> Self {
        match error {
            PoolError::Backend(error) => error.into(),
            other => Self::Unreachable(other.to_string()),
        }
    }
}
