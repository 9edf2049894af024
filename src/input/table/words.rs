//! What the parts of the table reader share.

use crate::problem::{Code, Place, Problem};

/// Notes of one kind that are told one by one.
pub(super) const MAX_NOTES: usize = 10;

pub(super) fn ambiguous(at: &Place, detail: impl Into<String>) -> Problem {
    Problem::at(Code::AmbiguousTable, at, detail)
}

/// Whether a label is one of a space-separated list of words, whatever its case and end marks.
pub(super) fn is_one_of(label: &str, words: &str) -> bool {
    let label = label.trim_end_matches(['.', ':']).to_lowercase();
    // Most labels are in no list, and a search tells that much faster than splitting does.
    words.contains(&label) && words.split(' ').any(|word| word == label)
}
