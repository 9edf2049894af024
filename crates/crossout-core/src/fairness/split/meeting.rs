//! The best sum of a point from each half, by branch and bound.

use super::goal::{Goal, Pair};
use super::half::{Half, Point};
use crate::{Error, Work};

pub(super) struct Meeting<'a> {
    pub(super) goal: &'a Goal,
    /// Steps to multiply two sums.
    pub(super) steps: usize,
    /// What there is to beat.
    pub(super) merit: &'a mut Pair,
    pub(super) points: Option<[&'a Point; 2]>,
}

impl<'a> Meeting<'a> {
    pub(super) fn hold(&mut self, [left, right]: &'a [Half; 2], work: &mut Work) -> Result<(), Error> {
        for (count, one) in &left.lists {
            if let Some(other) = right.lists.get(&-count) {
                self.descend(self.bound([one, other]), [one, other], work)?;
            }
        }
        Ok(())
    }

    /// No point of one range plus a point of the other can beat their ends together.
    fn bound(&self, [one, other]: [&[Point]; 2]) -> Pair {
        let hers = &one[0].scores[0] + &other[0].scores[0];
        let his = &one[one.len() - 1].scores[1] + &other[other.len() - 1].scores[1];
        self.goal.merit(&[hers, his])
    }

    fn descend(&mut self, bound: Pair, ranges: [&'a [Point]; 2], work: &mut Work) -> Result<(), Error> {
        if bound <= *self.merit {
            return Ok(());
        }
        if let [[one], [other]] = ranges {
            (*self.merit, self.points) = (bound, Some([one, other]));
            return Ok(());
        }
        work.spend(24 * self.steps)?;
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
