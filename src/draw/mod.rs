//! The paper's figures, as self-contained SVG.

mod board;
mod plot;
mod scale;
mod svg;

pub(crate) use board::{Captions, board};
pub(crate) use plot::{Cloud, Figure, plot};
