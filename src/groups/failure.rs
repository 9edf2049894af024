//! What a failure of the database means, for the operator and for the client.

use crate::problem::{Code, Problem};
use crate::store::Failure;

pub(super) fn storage_full() -> Problem {
    let detail =
        "This service holds as much as it may. The groups that exist can be answered and closed; try this later.";
    Problem::new(Code::StorageFull, detail)
}

/// The log cannot say which, since ids are private.
pub(super) fn damaged() -> Problem {
    tracing::error!("a group's record or photo is damaged");
    let detail = "What is stored of this group is damaged, and trying again will not help. Ask the service's operator to \
                  restore it from a backup.";
    Problem::new(Code::Internal, detail)
}

pub(super) fn log(failure: &Failure) {
    if !matches!(failure, Failure::Absent) {
        tracing::error!(%failure, "database");
    }
}

/// The cause goes to the log, and the client learns what it means for her.
impl From<Failure> for Problem {
    fn from(failure: Failure) -> Self {
        log(&failure);
        let (code, detail) = match failure {
            Failure::Absent => (
                Code::GroupsUnavailable,
                "This service has no database, so it keeps no groups. Its operator can set `--database`.",
            ),
            Failure::DiskFull => (
                Code::StorageFull,
                "The service's disk is full, so this was not saved. What was saved before is safe. Tell its operator.",
            ),
            Failure::Unwritable(_) => (
                Code::DatabaseUnavailable,
                "The database takes no changes just now, so this was not saved. What was saved before is safe. Try again later.",
            ),
            Failure::TooNew => (
                Code::DatabaseUnavailable,
                "A newer release has written to the database, and this one leaves it alone. Its operator must upgrade it.",
            ),
            Failure::Unreachable(_) => (
                Code::DatabaseUnavailable,
                "The database did not answer, so any change may not have been saved. It is safe to send it again, but a new \
                 group may be made twice unless it has an `Idempotency-Key`.",
            ),
        };
        Self::new(code, detail)
    }
}
