//! What a failure of the database means, for the operator and for the client.

use crate::problem::{Code, Problem};
use crate::store::Failure;

pub(super) fn storage_full() -> Problem {
    let detail =
        "This service holds as much as it may. The groups that exist can be answered and closed; try this later.";
    Problem::new(Code::StorageFull, detail)
}

pub(super) fn log(failure: &Failure) {
    match failure {
        Failure::Absent => {}
        Failure::DiskFull => tracing::error!("the database's disk is full"),
        Failure::TooNew => tracing::error!("a newer release has written to the database; upgrade this replica"),
        Failure::Unreachable(cause) => tracing::error!(cause, "the database failed"),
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
            Failure::TooNew => (
                Code::DatabaseUnavailable,
                "A newer release has written to the database, and this one leaves it alone. Its operator must upgrade it.",
            ),
            Failure::Unreachable(_) => (
                Code::DatabaseUnavailable,
                "The database did not answer, so this may not have been saved. It is safe to send it again.",
            ),
        };
        Self::new(code, detail)
    }
}
