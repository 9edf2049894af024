//! From bytes to a checked dinner, with errors that say where.
//!
//! Data goes one way: the `body` as sent, read into a `dinner` request by `scan`, `json` or
//! `table`; then the `check`; then the `named` dinner.

pub(crate) mod belonging;
mod body;
mod check;
mod context;
pub(crate) mod dinner;
pub(crate) mod estate;
pub(crate) mod json;
mod morsels;
mod named;
mod names;
mod options;
pub(crate) mod parameters;
mod preferences;
mod reader;
mod scan;
pub(crate) mod schema;
mod table;
mod terms;
mod text;

pub(crate) use body::{AroundDinner, FromBody, dinner};
pub(crate) use context::{Context, Limits};
pub(crate) use named::NamedDinner;
pub(crate) use names::{Label, MorselRef, Name, Names, add_name, check_name, find_morsel, find_player, normal};
pub(crate) use options::Options;
pub(crate) use reader::Reader;
pub(crate) use scan::Scanner;

pub(crate) use table::heading::template;
pub(crate) use table::reading::{Note, Reading};
pub(crate) use table::sheet;
pub(crate) use table::words::is_named_like_debt;
pub(crate) use terms::{Money, Term, limits};
pub(crate) use text::Source;
