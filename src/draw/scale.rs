//! An axis of scores, with round ticks.

use std::iter::successors;

use super::svg::{brief, width};
use crate::Decimal;

pub(super) struct Scale {
    start: Decimal,
    span: f64,
    /// Each with its place, from 0 at one end to 1 at the other.
    pub(super) ticks: Vec<(f64, String)>,
    /// What the ticks are counted from, if the scores differ only in late digits.
    pub(super) offset: Option<String>,
}

impl Scale {
    /// An axis that holds these scores with a little room at each end.
    pub(super) fn new<'a>(scores: impl Iterator<Item = &'a Decimal> + Clone) -> Self {
        let least = scores.clone().min().cloned().unwrap_or_default();
        let most = scores.max().cloned().unwrap_or_default();
        let range = Some(&most - &least).filter(|range| range.sign().is_gt()).unwrap_or(Decimal::from(4));
        let steps = (range.magnitude() - 3..).flat_map(|power| [1, 2, 5].map(|digit| Decimal::small(digit, power)));
        let step = steps.into_iter().find(|step| step * &Decimal::from(6) >= range).unwrap_or(Decimal::ONE);

        let room = range * if least == most { Decimal::HALF } else { Decimal::small(6, -2) };
        let start = least - &room;
        let end = most + &room;
        let rest = start.remainder(&step);
        let first = &start - &if rest.sign().is_gt() { rest - &step } else { rest };
        let marks: Vec<Decimal> =
            successors(Some(first.clone()), |mark| Some(mark + &step)).take_while(|mark| *mark <= end).collect();

        let is_exact = marks.iter().all(|mark| !brief(mark).starts_with('≈'));
        let label = |mark: &Decimal| if is_exact { brief(mark) } else { format!("+{}", brief(&(mark - &first))) };
        let span = (end - &start).to_f64();
        let ticks = marks.iter().map(|mark| ((mark - &start).to_f64() / span, label(mark))).collect();
        Self { start, span, ticks, offset: (!is_exact).then(|| first.to_string()) }
    }

    /// From 0 at one end to 1 at the other.
    pub(super) fn fraction(&self, score: &Decimal) -> f64 {
        (score - &self.start).to_f64() / self.span
    }

    pub(super) fn widest_tick(&self) -> f64 {
        self.ticks.iter().map(|(_, tick)| width(tick)).fold(0.0, f64::max)
    }
}
