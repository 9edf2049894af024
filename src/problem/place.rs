//! Where in a request something is.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::wording::quoted;

/// A longer key is no valid name or field, and is not echoed in a pointer.
const MAX_KEY_BYTES: usize = 800;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'~');

/// A place, as a chain of stack frames: it costs nothing until there is a fault to report.
#[derive(Clone, Copy)]
pub(crate) enum Place<'a> {
    Root,
    Key(&'a Place<'a>, &'a str),
    Index(&'a Place<'a>, usize),
    /// In a table, from 1.
    Cell {
        row: usize,
        column: usize,
    },
}

impl<'a> Place<'a> {
    pub(crate) fn key(&'a self, key: &'a str) -> Self {
        Self::Key(self, key)
    }

    pub(crate) fn index(&'a self, index: usize) -> Self {
        Self::Index(self, index)
    }

    /// As a URI fragment: RFC 6901 for JSON, RFC 7111 for a table.
    pub(super) fn pointer(&self) -> String {
        match *self {
            Self::Root => "#".into(),
            Self::Key(parent, key) if key.len() > MAX_KEY_BYTES => parent.pointer(),
            Self::Key(parent, key) => {
                let token = key.replace('~', "~0").replace('/', "~1");
                format!("{}/{}", parent.pointer(), utf8_percent_encode(&token, ESCAPED))
            }
            Self::Index(parent, index) => format!("{}/{index}", parent.pointer()),
            Self::Cell { row, column } => format!("#cell={row},{column}"),
        }
    }
}

impl fmt::Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_word = |key: &str| (1..=40).contains(&key.len()) && key.chars().all(|c| c.is_alphanumeric() || c == '_');
        match *self {
            Self::Root => Ok(()),
            Self::Key(Self::Root, key) if is_word(key) => f.write_str(key),
            Self::Key(parent, key) if is_word(key) => write!(f, "{parent}.{key}"),
            Self::Key(parent, key) => write!(f, "{parent}[{}]", quoted(key)),
            Self::Index(parent, index) => write!(f, "{parent}[{index}]"),
            Self::Cell { row, column } => write!(f, "row {row}, column {column}"),
        }
    }
}
