//! The best outcome of two players by any measure that rises with both scores.
//!
//! It meets in the middle: when the players agree, 30 morsels have 2³⁰ efficient outcomes, but
//! each half has only 2¹⁵.

use super::sums::{Keep, Point, Sums};
use crate::number::column::Column;
use crate::number::width::Width;
use crate::{Decimal, Error, Work};

/// Steps to bound one pair of ranges.
const BOUND_STEPS: usize = 12;

/// Two columns as pairs in common units, charged to the work.
pub(super) fn aligned_pairs(columns: [&Column; 2], width: Width, work: &mut Work) -> Result<Vec<[Decimal; 2]>, Error> {
    work.reserve(4 * columns[0].len() * width.bytes)?;
    let [a, b] = columns.map(Column::aligned);
    Ok(a.into_iter().zip(b).map(Into::into).collect())
}

/// The best outcome's measure, and the owner of each morsel in it.
///
/// `size` fixes how many morsels the first player has. `measure` must not fall when a score rises.
pub(crate) fn best<M: Ord>(
    columns: [&Column; 2],
    size: Option<usize>,
    width: Width,
    measure: impl Fn(Decimal, Decimal) -> M,
    work: &mut Work,
) -> Result<(M, Vec<usize>), Error> {
    let morsels = aligned_pairs(columns, width, work)?;
    let (front, back) = morsels.split_at(morsels.len() / 2);
    let counts = |other_half: usize| size.map(|size| (size.saturating_sub(other_half), size));
    let left = Sums::new(front, counts(back.len()), Keep::Efficient, width, work)?;
    let right = Sums::new(back, counts(front.len()), Keep::Efficient, width, work)?;

    let mut search = Search { measure, steps: BOUND_STEPS * width.steps, best: None };
    for (count, one) in left.lists.iter().enumerate() {
        let other = right.lists.get(size.map_or(0, |size| size - count));
        if let Some(other) = other.filter(|other| !other.is_empty() && !one.is_empty()) {
            search.descend(search.bound([one, other]), [one, other], work)?;
        }
    }
    let (measure, [one, other]) = search.best.expect("some outcome has each size up to the number of morsels");
    let mut owners = vec![1; morsels.len()];
    for morsel in left.bundle(one).chain(right.bundle(other).map(|index| index + front.len())) {
        owners[morsel] = 0;
    }
    Ok((measure, owners))
}

/// The measure of leximin: the smaller, then the larger.
pub(crate) fn smaller_first(a: Decimal, b: Decimal) -> [Decimal; 2] {
    if a <= b { [a, b] } else { [b, a] }
}

struct Search<'a, M, F> {
    measure: F,
    steps: usize,
    best: Option<(M, [&'a Point; 2])>,
}

impl<'a, M: Ord, F: Fn(Decimal, Decimal) -> M> Search<'a, M, F> {
    /// No point of one range plus a point of the other can beat their ends together.
    fn bound(&self, [one, other]: [&[Point]; 2]) -> M {
        let hers = &one[0].scores[0] + &other[0].scores[0];
        let his = &one[one.len() - 1].scores[1] + &other[other.len() - 1].scores[1];
        (self.measure)(hers, his)
    }

    fn descend(&mut self, bound: M, ranges: [&'a [Point]; 2], work: &mut Work) -> Result<(), Error> {
        if self.best.as_ref().is_some_and(|(best, _)| bound <= *best) {
            return Ok(());
        }
        if let [[one], [other]] = ranges {
            self.best = Some((bound, [one, other]));
            return Ok(());
        }
        work.spend(2 * self.steps)?;
        let longer = usize::from(ranges[1].len() > ranges[0].len());
        let mut parts = <[_; 2]>::from(ranges[longer].split_at(ranges[longer].len() / 2)).map(|part| {
            let mut ranges = ranges;
            ranges[longer] = part;
            (self.bound(ranges), ranges)
        });
        if parts[0].0 < parts[1].0 {
            parts.swap(0, 1);
        }
        parts.into_iter().try_for_each(|(bound, ranges)| self.descend(bound, ranges, work))
    }
}
