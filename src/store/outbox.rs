//! The outbox: letters that are stored with the change that they tell of, and stay until they are delivered.
//!
//! Times are milliseconds since 1970.

use super::Store;
use super::exchange::Value::{Integer, Text};
use super::exchange::{Failure, Letter, Statement};

impl Store {
    pub(crate) fn letters_waiting(&self) -> Result<i64, Failure> {
        Ok(self.select("SELECT count(*) FROM crossout_outbox", &[])?.pop().map_or(0, |row| row.integer))
    }

    /// Erases some of the oldest if there are more than `most`, and says how many.
    pub(crate) fn drop_letters(&self, most: i64) -> Result<usize, Failure> {
        let delete = "DELETE FROM crossout_outbox WHERE id IN (SELECT id FROM crossout_outbox \
                      WHERE id < (SELECT id FROM crossout_outbox ORDER BY id DESC LIMIT 1 OFFSET $1 - 1) \
                      ORDER BY id LIMIT 1000) RETURNING id";
        Ok(self.select(delete, &[Integer(most)])?.len())
    }

    /// Up to `count` that are due. No other replica gets them before `until`; then they are due again.
    pub(crate) fn take_letters(&self, count: usize, now: i64, until: i64) -> Result<Vec<Letter>, Failure> {
        let lock = if matches!(self, Self::Postgres(_)) { "FOR UPDATE SKIP LOCKED" } else { "" };
        let update = format!(
            "WITH taken AS MATERIALIZED (SELECT id FROM crossout_outbox WHERE due <= $1 ORDER BY due LIMIT {count} {lock}) \
             UPDATE crossout_outbox SET due = $2, tries = tries + 1 WHERE id IN (SELECT id FROM taken) RETURNING id, tries, body"
        );
        let rows = self.select(&update, &[Integer(now), Integer(until)])?;
        Ok(rows.into_iter().map(|row| Letter { id: row.text, tries: row.integer, body: row.bytes }).collect())
    }

    /// Each id has the time of its next try, or none if it has been delivered.
    pub(crate) fn return_letters(&self, letters: &[(String, Option<i64>)]) -> Result<(), Failure> {
        let statements = letters.iter().map(|(id, due)| match *due {
            Some(due) => ("UPDATE crossout_outbox SET due = $2 WHERE id = $1", vec![Text(id), Integer(due)]),
            None => ("DELETE FROM crossout_outbox WHERE id = $1", vec![Text(id)]),
        });
        self.commit(None, &statements.collect::<Vec<Statement>>()).map(drop)
    }
}
