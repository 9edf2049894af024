//! The way in for `cargo fuzz`. No other build has it.

use super::dinner::Understood;
use crate::input::{self, Limits, Options, Posted, Reading, Source};
use crate::problem::{Code, Place, Problem};

/// A body is refused for a stated reason, or else is understood as a dinner that reads back the same.
///
/// # Panics
/// If it is neither.
pub fn fuzz_dinner(bytes: &[u8], is_table: bool) {
    let read = |bytes: &[u8], is_table| -> Result<Posted, Problem> {
        let limits = Limits { body_bytes: bytes.len(), morsels: 1000 };
        input::dinner(
            &Source { bytes, is_table, charset: None },
            &Options::default(),
            &mut Reading::new(limits, &|_| Ok(())),
        )
    };
    let understood = |posted: &Posted| serde_json::to_vec(&Understood::new(posted)).unwrap();
    match read(bytes, is_table) {
        Ok(mut posted) => {
            posted.notes.clear();
            assert_eq!(understood(&read(&understood(&posted), false).unwrap()), understood(&posted));
            assert!(super::solve(&posted, &Place::Root).err().is_none_or(|problem| problem.status == 422));
        }
        Err(problem) => assert_ne!(problem.code, Code::Internal),
    }
}
