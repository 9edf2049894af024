//! The path under which a proxy serves the service.

use std::sync::OnceLock;

use serde::{Serialize, Serializer};

/// It is the same for the whole process, and a problem is made in too many places to be handed it.
static BASE: OnceLock<String> = OnceLock::new();

pub(crate) fn set_base_path(path: &str) {
    BASE.get_or_init(|| path.into());
}

/// A path within the service, as a client must ask for it.
pub(crate) fn public_path(path: &str) -> String {
    [BASE.get().map_or("", String::as_str), path].concat()
}

pub(super) fn serialize_public<S: Serializer>(path: &str, json: S) -> Result<S::Ok, S::Error> {
    public_path(path).serialize(json)
}
