//! Messages: what is to be said, as data, and the Fluent catalogues that word it.

mod catalogue;
mod locale;
mod message;
mod pages;
mod phrase;
mod sums;
#[cfg(test)]
mod tests;

pub(crate) use catalogue::MADE_UP;
pub(crate) use locale::{Language, offered};
pub(crate) use message::{Arg, Message, Subject, message};
pub(crate) use pages::of_pages;
pub(crate) use phrase::worded;
pub(crate) use sums::{percent, percentage, points, share, smallest_unit, written};
