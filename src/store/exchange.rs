//! What passes between the store and its drivers.

/// The text is for the operator's log.
#[derive(Debug)]
pub(crate) enum Failure {
    /// There is no database, nor a place for the default one.
    Absent,
    DiskFull,
    /// A later release has changed the schema.
    TooNew,
    Unreachable(String),
}

pub(crate) struct Record {
    pub(crate) id: String,
    pub(crate) version: i64,
    pub(crate) sealed: Vec<u8>,
}

#[derive(Clone, Copy)]
pub(super) enum Value<'a> {
    Integer(i64),
    Text(&'a str),
    Bytes(&'a [u8]),
}

/// SQL that is the same for both databases, and the values of its parameters.
pub(super) type Statement<'a> = (&'static str, Vec<Value<'a>>);
