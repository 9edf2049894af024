//! Reading JSON in one pass that goes on after a fault.
//!
//! serde's derived readers stop at the first error, round numbers, and keep the last of a repeated
//! key. These report a fault, skip the value and yield `None`. Only broken syntax or a limit
//! stops them.

mod declare;
mod exact;
mod read;
mod shape;
mod syntax;
mod values;

pub(crate) use declare::{Keyword, keywords, object, stray_field};
pub(crate) use exact::Number;
pub(crate) use read::{FromJson, Read, item, key, parse, skip_value, value};
pub(crate) use shape::{Shape, Visit};
pub(crate) use values::{ByMorsel, ByName, decimal, number};
