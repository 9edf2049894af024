//! An axis of scores, with round ticks.

use super::svg::{brief, width};
use crate::Decimal;

pub(super) struct Scale {
    start: Decimal,
    span: f64,
    /// Evenly spaced, from one end to the other.
    pub(super) ticks: Vec<String>,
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
        let step = steps.into_iter().find(|step| step * &Decimal::from(5) >= range).unwrap_or(Decimal::ONE);

        let room = range * Decimal::small(3, -2);
        let (low, high) = (least - &room, most + &room);
        let rest = low.remainder(&step);
        let start = low - if rest.sign().is_lt() { rest + &step } else { rest };
        let mut marks = vec![Decimal::ZERO];
        while &start + &marks[marks.len() - 1] < high {
            marks.push(&marks[marks.len() - 1] + &step);
        }

        let whole: Vec<String> = marks.iter().map(|mark| brief(&(&start + mark))).collect();
        let is_exact = whole.iter().all(|tick| !tick.starts_with('≈'));
        Self {
            span: marks[marks.len() - 1].to_f64(),
            ticks: if is_exact { whole } else { marks.iter().map(|mark| format!("+{}", brief(mark))).collect() },
            offset: (!is_exact).then(|| start.to_string()),
            start,
        }
    }

    /// From 0 at one end to 1 at the other.
    pub(super) fn fraction(&self, score: &Decimal) -> f64 {
        (score - &self.start).to_f64() / self.span
    }

    pub(super) fn widest_tick(&self) -> f64 {
        self.ticks.iter().map(|tick| width(tick)).fold(0.0, f64::max)
    }
}
