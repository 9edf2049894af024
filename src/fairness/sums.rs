//! The score pairs that some morsels can give, built up a morsel at a time (Nemhauser and Ullmann).

use crate::number::width::Width;
use crate::{Decimal, Error, Work};

/// Steps to carry one point through a merge.
const POINT_STEPS: usize = 4;

#[derive(Clone)]
pub(super) struct Point {
    pub(super) scores: [Decimal; 2],
    /// Where the list of the first player's morsels ends in [`Sums::trails`].
    trail: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keep {
    /// Only points that no other betters. The second score then rises as the first falls.
    Efficient,
    Distinct,
}

pub(super) struct Sums {
    /// By the number of morsels that the first player has (or one list for any number), the
    /// points in falling order.
    pub(super) lists: Vec<Vec<Point>>,
    /// Linked lists of morsels that share their beginnings: `(previous, morsel)`, ended by 0.
    trails: Vec<(u32, u32)>,
    width: Width,
}

impl Sums {
    /// The ways to share `morsels` in which the first player has from `counts.0` to `counts.1`, if given.
    pub(super) fn new(
        morsels: &[[Decimal; 2]],
        counts: Option<(usize, usize)>,
        keep: Keep,
        width: Width,
        work: &mut Work,
    ) -> Result<Self, Error> {
        let all_his = morsels.iter().map(|[_, b]| b.clone()).sum();
        let start = Point { scores: [Decimal::ZERO, all_his], trail: 0 };
        let mut sums = Self { lists: vec![vec![start]], trails: vec![(0, 0)], width };
        let (mut points, mut reserved) = (1, 0);
        for (index, morsel) in morsels.iter().enumerate() {
            // Lists that can no longer reach the counts wanted are dropped.
            let (least, most, step) = match counts {
                Some((least, most)) => (least.saturating_sub(morsels.len() - index - 1), (index + 1).min(most), 1),
                None => (0, 0, 0),
            };
            sums.lists.resize(most + 1, Vec::new());
            for count in (least.max(step)..=most).rev() {
                let merged = sums.lists[count].len() + sums.lists[count - step].len();
                work.spend((merged + 4) * POINT_STEPS * width.steps)?;
                let more = sums.bytes_with(points + merged).saturating_sub(reserved);
                work.reserve(more)?;
                reserved += more;
                points -= sums.lists[count].len();
                sums.lists[count] = sums.merge(count, count - step, morsel, index, keep);
                points += sums.lists[count].len();
            }
            if least > 0 {
                points -= std::mem::take(&mut sums.lists[least - 1]).len();
            }
        }
        Ok(sums)
    }

    /// One list as it is, merged with another in which the first player also takes this morsel.
    fn merge(&mut self, left: usize, taken: usize, [a, b]: &[Decimal; 2], index: usize, keep: Keep) -> Vec<Point> {
        let mut merged: Vec<Point> = Vec::with_capacity(self.lists[left].len() + self.lists[taken].len());
        let is_new = |merged: &[Point], scores: &[Decimal; 2]| {
            merged.last().is_none_or(|last| match keep {
                Keep::Efficient => scores[1] > last.scores[1],
                Keep::Distinct => *scores != last.scores,
            })
        };
        let mut unchanged = self.lists[left].iter().peekable();
        for point in &self.lists[taken] {
            let scores = [&point.scores[0] + a, &point.scores[1] - b];
            while let Some(earlier) = unchanged.next_if(|other| other.scores >= scores) {
                if is_new(&merged, &earlier.scores) {
                    merged.push(earlier.clone());
                }
            }
            if is_new(&merged, &scores) {
                merged.push(Point { scores, trail: self.trails.len() as u32 });
                self.trails.push((point.trail, index as u32));
            }
        }
        for later in unchanged {
            if is_new(&merged, &later.scores) {
                merged.push(later.clone());
            }
        }
        merged.shrink_to_fit();
        merged
    }

    /// The first player's morsels at a point.
    pub(super) fn bundle(&self, point: &Point) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(point.trail), |&link| Some(self.trails[link as usize].0))
            .take_while(|&link| link != 0)
            .map(|link| self.trails[link as usize].1 as usize)
    }

    fn bytes_with(&self, points: usize) -> usize {
        // A growing vector briefly stands twice.
        points * (2 * self.width.bytes + 8) + 2 * size_of_val(self.trails.as_slice())
    }
}
