//! What passes between the store and its drivers.

/// The text is for the operator's log.
#[derive(Debug)]
pub(crate) enum Failure {
    /// There is no database, nor a place for the default one.
    Absent,
    DiskFull,
    /// It can be read, but has refused to change.
    Unwritable(String),
    /// A later release has changed the schema.
    TooNew,
    Unreachable(String),
}

/// A message in the outbox.
pub(crate) struct Letter {
    /// Ids are in the order of time.
    pub(crate) id: String,
    /// With the one that is under way.
    pub(crate) tries: i64,
    pub(crate) body: Vec<u8>,
}

/// A query selects at most one column of each type.
#[derive(Default)]
pub(super) struct Row {
    pub(super) text: String,
    pub(super) integer: i64,
    pub(super) bytes: Vec<u8>,
}

#[derive(Clone, Copy)]
pub(super) enum Value<'a> {
    Integer(i64),
    Text(&'a str),
    Bytes(&'a [u8]),
}

/// SQL that is the same for both databases, and the values of its parameters.
pub(super) type Statement<'a> = (&'static str, Vec<Value<'a>>);

impl std::fmt::Display for Failure {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Absent => write!(out, "there is no database"),
            Self::DiskFull => write!(out, "the database's disk is full"),
            Self::Unwritable(cause) => write!(out, "the database cannot be written to: {cause}"),
            Self::TooNew => write!(out, "a newer release has written to the database; upgrade this one"),
            Self::Unreachable(cause) => write!(out, "the database failed: {cause}"),
        }
    }
}
