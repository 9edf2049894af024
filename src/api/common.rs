//! What the routes' jobs share.

use crate::admission::{Answer, Output};
use crate::input::{Context, NamedDinner};
use crate::problem::wording::size;
use crate::problem::{Code, Problem};
use crate::{Dinner, Error};

/// A dinner, and what was found of it.
pub(crate) struct Solved<T>(pub(crate) NamedDinner, pub(crate) T);

pub(crate) struct Svg(pub(super) String);

impl Answer for Svg {
    const CONTENT_TYPE: &str = "image/svg+xml";

    fn write(self, out: &mut Output) -> Result<(), Problem> {
        Ok(out.text(&self.0)?)
    }
}

/// The bytes to sort a dinner's columns and record a game, with `sums` further numbers a morsel.
pub(super) fn footprint(dinner: &Dinner, sums: usize) -> usize {
    let sums = sums + if dinner.weights().is_some() { 2 } else { 0 };
    let sum_bytes = if sums > 0 { sums * dinner.sum_bytes() } else { 0 };
    dinner.morsel_count() * (64 + 4 * dinner.player_count() + sum_bytes)
}

/// Words a search's failure. `mend` says what would fit.
pub(super) fn work_limit(error: Error, context: &Context, mend: &str) -> Problem {
    if !matches!(error, Error::WorkLimit | Error::SearchTooLarge { .. }) {
        return error.into();
    }
    let steps = context.limits.search_steps;
    let bytes = size(context.limits.search_bytes);
    let detail = format!("An exact answer needs more than the work limit of {steps} steps and {bytes}. {mend}");
    Problem::new(Code::WorkLimit, detail)
}
