//! SQLite: one file, and one connection to it.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use rusqlite::types::{Assign, Type};
use rusqlite::{Connection, ErrorCode, ToSql, TransactionBehavior, params_from_iter};

use super::exchange::{Failure, Row, Statement, Value};
use super::schema;

/// How long to wait for another process, such as a backup, that has the file locked.
const PATIENCE: Duration = Duration::from_secs(5);
/// A rollback journal, unlike a write-ahead log, leaves no old page in any file; `secure_delete` zeroes the rest.
/// `EXTRA` makes a commit outlast a power cut in that mode.
const SETTINGS: &str = "PRAGMA journal_mode = DELETE; PRAGMA synchronous = EXTRA; PRAGMA secure_delete = ON;";

pub(crate) struct Sqlite {
    path: PathBuf,
    /// Nobody has asked for this file, so it is no fault if it cannot be made.
    is_default: bool,
    connection: Mutex<Option<Connection>>,
}

impl Sqlite {
    pub(super) fn named(path: PathBuf) -> Self {
        Self { path, is_default: false, connection: Mutex::new(None) }
    }

    pub(super) fn by_default(path: PathBuf) -> Self {
        Self { is_default: true, ..Self::named(path) }
    }

    /// Makes the file if there is none, for its owner alone to read.
    pub(super) fn create(&self) -> Result<(), Failure> {
        // Closing any handle of the file would release the locks that SQLite holds on it.
        let connection = self.lock();
        if connection.is_some() {
            return Ok(());
        }
        let mut options = fs::OpenOptions::new();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        let folder = self.path.parent().unwrap_or(Path::new(""));
        match fs::create_dir_all(folder).and_then(|()| options.append(true).create(true).open(&self.path)) {
            Ok(_) => Ok(()),
            Err(error) if error.kind() == std::io::ErrorKind::StorageFull => Err(Failure::DiskFull),
            Err(_) if self.is_default && !self.path.exists() => Err(Failure::Absent),
            Err(error) => Err(Failure::Unreachable(format!("cannot open {}: {error}", self.path.display()))),
        }
    }

    pub(super) fn select(&self, query: &str, values: &[Value]) -> Result<Vec<Row>, Failure> {
        self.run(|connection| connection.prepare(&numbered(query))?.query_map(params_from_iter(values), row)?.collect())
    }

    pub(super) fn commit(&self, first: Option<&Statement>, rest: &[Statement]) -> Result<bool, Failure> {
        self.run(|connection| {
            let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
            let execute = |(sql, values): &Statement| transaction.execute(&numbered(sql), params_from_iter(values));
            if first.map(execute).transpose()? == Some(0) {
                return Ok(false);
            }
            rest.iter().try_for_each(|statement| execute(statement).map(drop))?;
            transaction.commit().map(|()| true)
        })
    }

    fn lock(&self) -> MutexGuard<'_, Option<Connection>> {
        self.connection.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// While there is no file there are no records, and the result is the default.
    fn run<T: Default>(&self, act: impl FnOnce(&mut Connection) -> rusqlite::Result<T>) -> Result<T, Failure> {
        let arrived = Instant::now();
        let mut held = self.lock();
        let mut connection = match held.take() {
            Some(connection) => connection,
            None if self.path.exists() => open(&self.path, PATIENCE.saturating_sub(arrived.elapsed()))?,
            None if self.is_default && !can_be_made(&self.path) => return Err(Failure::Absent),
            None => return Ok(T::default()),
        };
        // Those who queued behind a wait do not each wait as long again.
        connection.busy_timeout(PATIENCE.saturating_sub(arrived.elapsed()))?;
        // After a failure the connection is dropped, and the next request opens the file afresh.
        let result = act(&mut connection)?;
        *held = Some(connection);
        Ok(result)
    }
}

fn open(path: &Path, patience: Duration) -> Result<Connection, Failure> {
    let mut connection = Connection::open(path)?;
    connection.busy_timeout(patience)?;
    let version = |connection: &Connection| connection.query_row(schema::VERSION, [], |row| row.get(0));
    let script = |version| schema::upgrade(version, |migration| migration.sqlite);
    // It only reads if there is nothing to do.
    if !connection.table_exists(None, "crossout_schema")? || !script(version(&connection)?)?.is_empty() {
        let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        transaction.execute_batch(schema::PREPARE)?;
        transaction.execute_batch(&script(version(&transaction)?)?)?;
        transaction.commit()?;
    }
    // Only now, so that a newer database is left as it was.
    connection.execute_batch(SETTINGS)?;
    Ok(connection)
}

fn row(columns: &rusqlite::Row) -> rusqlite::Result<Row> {
    let mut row = Row::default();
    for index in 0..columns.as_ref().column_count() {
        match columns.get_ref(index)?.data_type() {
            Type::Text => row.text = columns.get(index)?,
            Type::Blob => row.bytes = columns.get(index)?,
            _ => row.integer = columns.get(index)?,
        }
    }
    Ok(row)
}

/// Permissions do not show a read-only file system, so this makes a folder and takes it away again.
fn can_be_made(path: &Path) -> bool {
    let probe = path.ancestors().find(|folder| folder.exists()).map(|folder| folder.join(".crossout-probe"));
    probe.is_some_and(|probe| fs::create_dir_all(&probe).inspect(|()| _ = fs::remove_dir(&probe)).is_ok())
}

/// SQLite would number `$2` by where it first stands.
fn numbered(statement: &str) -> String {
    statement.replace('$', "?")
}

impl ToSql for Value<'_> {
    fn to_sql(&self, parameter: Assign) -> rusqlite::Result<()> {
        match *self {
            Self::Integer(number) => number.to_sql(parameter),
            Self::Text(text) => text.to_sql(parameter),
            Self::Bytes(bytes) => bytes.to_sql(parameter),
        }
    }
}

impl From<rusqlite::Error> for Failure {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            Some(ErrorCode::DiskFull) => Self::DiskFull,
            Some(ErrorCode::ReadOnly) => Self::Unwritable(error.to_string()),
            Some(ErrorCode::CannotOpen) => Self::Unreachable(format!(
                "{error}; the service's user must own the file, and be able to write to its folder"
            )),
            // As under a limit on the size of files.
            _ if error.sqlite_extended_error_code() == Some(rusqlite::ffi::SQLITE_IOERR_WRITE) => {
                Self::Unwritable(error.to_string())
            }
            _ => Self::Unreachable(error.to_string()),
        }
    }
}
