//! The agreement that people sign: what it says of a `settlement` or a `rent`, the `document` that this makes, and its
//! four forms.

pub(crate) mod csv;
mod document;
mod frame;
pub(crate) mod html;
mod money;
mod paper;
mod rent;
mod schedule;
mod settlement;
pub(crate) mod spreadsheet;
mod tabulating;
pub(crate) mod text;
pub(crate) mod xlsx;

pub(crate) use document::{Agreement, Block, Entry};
pub(crate) use paper::Paper;
pub(crate) use rent::of_rent;
pub(crate) use settlement::of_settlement;
