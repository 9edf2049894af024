//! The way in for `cargo fuzz`. No other build has it.

use super::dinner::Understood;
use crate::input::{self, Limits, NamedDinner, Options, Reader, Source};
use crate::problem::{Code, Place, Problem};

/// A body is refused for a stated reason, or else is understood as a dinner that reads back the same.
///
/// # Panics
/// If it is neither.
pub fn fuzz_dinner(bytes: &[u8], is_table: bool) {
    let read = |bytes: &[u8], is_table| -> Result<NamedDinner, Problem> {
        let limits = Limits { body_bytes: bytes.len(), morsels: 1000 };
        input::dinner(
            &Source { bytes, is_table, charset: None },
            &Options::default(),
            &mut Reader::new(limits, &|_| Ok(())),
        )
    };
    let understood = |named: &NamedDinner| serde_json::to_vec(&Understood::new(named)).unwrap();
    match read(bytes, is_table) {
        Ok(mut named) => {
            named.notes.clear();
            assert_eq!(understood(&read(&understood(&named), false).unwrap()), understood(&named));
            assert!(super::solve(&named, &Place::Root).err().is_none_or(|problem| problem.status == 422));
        }
        Err(problem) => assert_ne!(problem.code, Code::Internal),
    }
}
