//! The database. It keeps sealed records, each with a version to swap it by, and knows nothing of what is in them.
//!
//! Every operation is one transaction, the same for SQLite and PostgreSQL, and is durable when it returns.
//! All of them block, so they are for a job's own thread.

mod exchange;
mod outbox;
mod postgres;
mod schema;
mod sqlite;

use std::collections::HashMap;
use std::path::{Component, Path, PathBuf};

use exchange::Value::{self, Bytes, Integer, Text};
pub(crate) use exchange::{Failure, Letter};
use exchange::{Row, Statement};
use postgres::Postgres;
use sqlite::Sqlite;

const IDS_PER_QUERY: usize = 1000;

pub(crate) enum Store {
    Absent,
    Sqlite(Sqlite),
    Postgres(Postgres),
}

/// A number of records, and of bytes.
#[derive(Clone, Copy)]
pub(crate) struct Capacity {
    pub(crate) records: i64,
    pub(crate) bytes: i64,
}

pub(crate) struct Record {
    pub(crate) version: i64,
    pub(crate) sealed: Vec<u8>,
}

pub(crate) struct Photo {
    pub(crate) id: String,
    pub(crate) sealed: Vec<u8>,
}

/// What lets the request that made a record find it again. No two records have one with the same id.
pub(crate) struct Receipt {
    pub(crate) id: String,
    pub(crate) expires: i64,
    pub(crate) sealed: Vec<u8>,
}

/// A record in place of the one that has this `version`, and what changes with it.
pub(crate) struct Edit<'a> {
    pub(crate) id: &'a str,
    pub(crate) version: i64,
    pub(crate) sealed: &'a [u8],
    pub(crate) expires: i64,
    pub(crate) new_photo: Option<&'a Photo>,
    /// Their ids.
    pub(crate) old_photos: Vec<String>,
    pub(crate) letters: &'a [Letter],
}

/// They are due at once.
fn posted(letters: &[Letter]) -> Vec<Statement<'_>> {
    let insert = "INSERT INTO crossout_outbox (id, due, tries, body) VALUES ($1, 0, 0, $2)";
    letters.iter().map(|letter| (insert, vec![Text(&letter.id), Bytes(&letter.body)])).collect()
}

fn size(sealed: &[u8]) -> i64 {
    i64::try_from(sealed.len()).unwrap_or(i64::MAX)
}

/// What is meant for a server must not become the name of a file, since it may have a password.
fn is_path(setting: &str) -> bool {
    let first = Path::new(setting).components().next();
    let is_odd = matches!(first, Some(Component::Normal(name)) if name.to_string_lossy().contains(['=', ':']));
    if is_odd && Path::new(setting).is_file() {
        tracing::warn!("--database looks meant for a server, but a file has that name, so the groups in it are used");
        return true;
    }
    !is_odd && !setting.contains("://")
}

impl Store {
    /// From the setting `--database`. Nothing is opened until it is needed.
    pub(crate) fn new(setting: Option<&str>) -> Result<Self, String> {
        let default = || dirs::data_dir().map(|folder| folder.join("crossout").join("groups.sqlite"));
        Ok(match setting {
            Some("none") => Self::Absent,
            Some(url) if url.starts_with("postgres://") || url.starts_with("postgresql://") => {
                Self::Postgres(Postgres::new(url)?)
            }
            Some(text) if !is_path(text) => Self::Postgres(Postgres::new(text)?),
            Some(path) => Self::Sqlite(Sqlite::named(PathBuf::from(path))),
            None => default().map_or(Self::Absent, |path| Self::Sqlite(Sqlite::by_default(path))),
        })
    }

    /// SQLite's file is not made until it is needed.
    pub(crate) fn create(&self) -> Result<(), Failure> {
        if let Self::Sqlite(sqlite) = self { sqlite.create() } else { Ok(()) }
    }

    /// `false` if it would pass the capacity, or if another has its receipt's id.
    pub(crate) fn insert(
        &self,
        id: &str,
        sealed: &[u8],
        expires: i64,
        receipt: Option<&Receipt>,
        most: Capacity,
    ) -> Result<bool, Failure> {
        self.create()?;
        let insert = "INSERT INTO crossout_groups (id, version, expires, room, sealed, receipt_id, receipt_expires, receipt) \
                      SELECT $1, 1, $2, $3, $4, nullif($7, ''), $8, $9 FROM crossout_usage \
                      WHERE records < $5 AND bytes + $3 <= $6 ON CONFLICT DO NOTHING";
        let mut values = vec![Text(id), Integer(expires), Integer(size(sealed)), Bytes(sealed)];
        values.extend([Integer(most.records), Integer(most.bytes)]);
        values.extend(match receipt {
            Some(Receipt { id, expires, sealed }) => [Text(id), Integer(*expires), Bytes(sealed)],
            None => [Text(""), Integer(0), Bytes(&[])],
        });
        self.commit(Some(&(insert, values)), &[])
    }

    /// Its record's id, and what is sealed in it.
    pub(crate) fn receipt(&self, id: &str) -> Result<Option<(String, Vec<u8>)>, Failure> {
        let query = "SELECT id, receipt FROM crossout_groups WHERE receipt_id = $1";
        Ok(self.select(query, &[Text(id)])?.pop().map(|row| (row.text, row.bytes)))
    }

    pub(crate) fn erase_expired_receipts(&self, now: i64) -> Result<(), Failure> {
        let update = "UPDATE crossout_groups SET receipt_id = NULL, receipt = NULL WHERE id IN \
                      (SELECT id FROM crossout_groups WHERE receipt_id IS NOT NULL AND receipt_expires <= $1 LIMIT 100)";
        while self.commit(Some(&(update, vec![Integer(now)])), &[])? {}
        Ok(())
    }

    pub(crate) fn find(&self, id: &str, now: i64) -> Result<Option<Record>, Failure> {
        let query = "SELECT version, sealed FROM crossout_groups WHERE id = $1 AND expires > $2";
        let row = self.select(query, &[Text(id), Integer(now)])?.pop();
        Ok(row.map(|row| Record { version: row.integer, sealed: row.bytes }))
    }

    /// By id, of those that exist.
    pub(crate) fn versions(&self, ids: &[String]) -> Result<HashMap<String, i64>, Failure> {
        let mut versions = HashMap::new();
        for ids in ids.chunks(IDS_PER_QUERY) {
            let places: Vec<String> = (1..=ids.len()).map(|place| format!("${place}")).collect();
            let query = format!("SELECT id, version FROM crossout_groups WHERE id IN ({})", places.join(","));
            let values: Vec<Value> = ids.iter().map(|id| Text(id)).collect();
            versions.extend(self.select(&query, &values)?.into_iter().map(|row| (row.text, row.integer)));
        }
        Ok(versions)
    }

    /// The ids and versions of some that have expired.
    pub(crate) fn expired(&self, now: i64) -> Result<Vec<(String, i64)>, Failure> {
        let query = format!("SELECT id, version FROM crossout_groups WHERE expires <= $1 LIMIT {IDS_PER_QUERY}");
        Ok(self.select(&query, &[Integer(now)])?.into_iter().map(|row| (row.text, row.integer)).collect())
    }

    pub(crate) fn photo(&self, group: &str, id: &str) -> Result<Option<Vec<u8>>, Failure> {
        let query = "SELECT sealed FROM crossout_photos WHERE group_id = $1 AND id = $2";
        Ok(self.select(query, &[Text(group), Text(id)])?.pop().map(|row| row.bytes))
    }

    /// Whether so many more bytes would fit.
    pub(crate) fn has_room(&self, bytes: usize, most: Capacity) -> Result<bool, Failure> {
        let used = self.select("SELECT bytes FROM crossout_usage", &[])?.pop().map_or(0, |row| row.integer);
        Ok(i64::try_from(bytes).is_ok_and(|bytes| used + bytes <= most.bytes))
    }

    /// `false` if the record no longer has its version. It may grow past the capacity.
    pub(crate) fn swap(&self, edit: &Edit) -> Result<bool, Failure> {
        let Edit { id, version, sealed, expires, .. } = *edit;
        let update = "UPDATE crossout_groups SET version = version + 1, sealed = $3, expires = $4, room = $5 \
                      WHERE id = $1 AND version = $2";
        let mut rest = posted(edit.letters);
        for old in &edit.old_photos {
            rest.push(("DELETE FROM crossout_photos WHERE group_id = $1 AND id = $2", vec![Text(id), Text(old)]));
        }
        if let Some(Photo { id: new, sealed }) = edit.new_photo {
            let insert = "INSERT INTO crossout_photos (group_id, id, room, sealed) VALUES ($1, $2, $3, $4)";
            rest.push((insert, vec![Text(id), Text(new), Integer(size(sealed)), Bytes(sealed)]));
        }
        let values = vec![Text(id), Integer(version), Bytes(sealed), Integer(expires), Integer(size(sealed))];
        self.commit(Some(&(update, values)), &rest)
    }

    /// `false` if the record no longer has this version.
    pub(crate) fn erase(&self, id: &str, version: i64, letters: &[Letter]) -> Result<bool, Failure> {
        let delete = "DELETE FROM crossout_groups WHERE id = $1 AND version = $2";
        self.commit(Some(&(delete, vec![Text(id), Integer(version)])), &posted(letters))
    }

    /// Takes what has been erased out of the files. SQLite has done that already.
    pub(crate) fn scrub(&self) -> Result<(), Failure> {
        if let Self::Postgres(postgres) = self { postgres.vacuum() } else { Ok(()) }
    }

    /// Any operation does this first, but gives up sooner than a large database may need.
    pub(crate) fn migrate(&self) -> Result<(), Failure> {
        match self {
            Self::Absent => Err(Failure::Absent),
            Self::Sqlite(sqlite) => sqlite.select(schema::VERSION, &[]).map(drop),
            Self::Postgres(postgres) => postgres.migrate(),
        }
    }

    fn select(&self, query: &str, values: &[Value]) -> Result<Vec<Row>, Failure> {
        match self {
            Self::Absent => Err(Failure::Absent),
            Self::Sqlite(sqlite) => sqlite.select(query, values),
            Self::Postgres(postgres) => postgres.select(query, values),
        }
    }

    /// One transaction. It is `false`, and the rest are not run, if there is a `first` and it changes no row.
    fn commit(&self, first: Option<&Statement>, rest: &[Statement]) -> Result<bool, Failure> {
        match self {
            Self::Absent => Err(Failure::Absent),
            Self::Sqlite(sqlite) => sqlite.commit(first, rest),
            Self::Postgres(postgres) => postgres.commit(first, rest),
        }
    }
}
