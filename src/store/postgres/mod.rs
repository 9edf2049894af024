//! PostgreSQL, which replicas can share.

mod address;
mod certificate;
mod tls;

use std::error::Error as _;
use std::time::Duration;

use address::Address;
use deadpool_postgres::{Manager, Object, Pool, PoolError};
use tokio::runtime::Handle;
use tokio::time::{Instant, timeout_at};
use tokio_postgres::error::SqlState;
use tokio_postgres::types::{ToSql, Type};
use tokio_postgres::{Client, Row};

use super::exchange::{Failure, Record, Statement, Value};
use super::schema;

const CONNECTIONS: usize = 8;
/// For a statement, with its wait for a connection.
const PATIENCE: Duration = Duration::from_secs(5);
/// The key of the lock under which a replica migrates: "crossout" in ASCII.
const MIGRATION_LOCK: i64 = i64::from_be_bytes(*b"crossout");
/// A larger table would be locked for too long while it was written anew.
const MAX_REWRITTEN_BYTES: i64 = 64 << 20;

pub(crate) struct Postgres(Pool);

impl Postgres {
    /// An error never repeats the text, which may have a password.
    pub(super) fn new(text: &str) -> Result<Self, String> {
        let Address { mut config, ssl_mode, root_file } = Address::read(text, |name| std::env::var(name).ok())?;
        let (mode, tls) = tls::connector(ssl_mode.as_deref(), root_file.as_deref())?;
        config.ssl_mode(mode);
        let pool = Pool::builder(Manager::new(config, tls)).max_size(CONNECTIONS).build();
        pool.map(Self).map_err(|error| error.to_string())
    }

    pub(super) fn select(&self, query: &str, values: &[Value]) -> Result<Vec<Record>, Failure> {
        let record = |row: &Row| Ok(Record { id: row.try_get(0)?, version: row.try_get(1)?, sealed: row.try_get(2)? });
        self.run(async |client| client.query_typed(query, &typed(values)).await)?.iter().map(record).collect()
    }

    pub(super) fn commit(&self, (sql, values): &Statement, rest: &[Statement]) -> Result<bool, Failure> {
        self.run(async |client| {
            // One statement is a transaction by itself, and needs one round trip.
            if rest.is_empty() {
                return Ok(client.execute_typed(sql, &typed(values)).await? > 0);
            }
            let transaction = client.transaction().await?;
            if transaction.execute_typed(sql, &typed(values)).await? == 0 {
                return Ok(false);
            }
            for (sql, values) in rest {
                transaction.execute_typed(sql, &typed(values)).await?;
            }
            transaction.commit().await.map(|()| true)
        })
    }

    /// Old versions of rows stay in the table's file. A plain vacuum frees their space, and a full one drops their bytes.
    pub(super) fn vacuum(&self) -> Result<(), Failure> {
        self.run(async |client| {
            for table in ["crossout_groups", "crossout_photos"] {
                let size = client.query_typed_one(&format!("SELECT pg_total_relation_size('{table}')"), &[]).await?;
                let is_full = size.try_get::<_, i64>(0)? <= MAX_REWRITTEN_BYTES;
                client.batch_execute(&format!("VACUUM (FULL {is_full}, SKIP_LOCKED) {table}")).await?;
            }
            Ok(())
        })
    }

    fn run<T>(&self, act: impl AsyncFnOnce(&mut Client) -> Result<T, tokio_postgres::Error>) -> Result<T, Failure> {
        let too_slow = |_| Failure::Unreachable(format!("no answer within {} s", PATIENCE.as_secs()));
        Handle::current().block_on(async {
            let deadline = Instant::now() + PATIENCE;
            let mut client = timeout_at(deadline, self.0.get()).await.map_err(too_slow)??;
            let work = async {
                // Each new connection looks, since the database may have been restored or upgraded meanwhile.
                if Object::metrics(&client).recycle_count == 0 {
                    migrate(&mut client).await?;
                }
                Ok(act(&mut client).await?)
            };
            let result = timeout_at(deadline, work).await.map_err(too_slow).flatten();
            if result.is_err() {
                drop(Object::take(client));
            }
            result
        })
    }
}

async fn migrate(client: &mut Client) -> Result<(), Failure> {
    let transaction = client.transaction().await?;
    transaction.batch_execute(&format!("SELECT pg_advisory_xact_lock({MIGRATION_LOCK}); {}", schema::PREPARE)).await?;
    let version = transaction.query_one(schema::VERSION, &[]).await?.try_get(0)?;
    transaction.batch_execute(&schema::upgrade(version, |migration| migration.postgres)?).await?;
    Ok(transaction.commit().await?)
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
        if error.code() == Some(&SqlState::DISK_FULL) { Self::DiskFull } else { Self::Unreachable(explained(&error)) }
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
