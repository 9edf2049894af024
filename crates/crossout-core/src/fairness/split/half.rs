//! The undominated scores that some flips can give, built up a flip at a time (Nemhauser and Ullmann).

use std::collections::BTreeMap;

use super::flips::Flip;
use super::goal::Pair;
use crate::number::width::Width;
use crate::{Decimal, Error, Work};

#[derive(Clone)]
pub(super) struct Point {
    pub(super) scores: Pair,
    loss: Decimal,
    /// Where its list of flips ends in [`Half::trails`].
    trail: u32,
}

pub(super) struct Half {
    /// By the change in the number of morsels: points whose first score falls as the second rises.
    pub(super) lists: BTreeMap<isize, Vec<Point>>,
    pub(super) points: usize,
    /// Linked lists that share their beginnings: `(previous, flip)`, ended by 0.
    trails: Vec<(u32, u32)>,
    reserved: usize,
    width: Width,
}

impl Half {
    pub(super) fn new(scores: Pair, width: Width) -> Self {
        let lists = [(0, vec![Point { scores, loss: Decimal::ZERO, trail: 0 }])].into();
        Self { lists, points: 1, trails: vec![(0, 0)], reserved: 0, width }
    }

    /// Takes a further flip in, and drops the points that waste more than `slack`.
    pub(super) fn add(&mut self, flip: &Flip, number: usize, slack: &Decimal, work: &mut Work) -> Result<(), Error> {
        let mut counts: Vec<isize> = self.lists.keys().copied().collect();
        // Each list is read before it is changed.
        if flip.count > 0 {
            counts.reverse();
        }
        let room = slack - &flip.loss;
        for count in counts {
            let before = self.lists.get(&(count + flip.count)).map_or(&[][..], Vec::as_slice);
            let source = &self.lists[&count];
            let size = before.len() + self.lists[&count].len();
            work.spend(40 + 4 * size * self.width.steps)?;
            // A growing vector briefly stands twice.
            let bytes = (self.points + size) * (3 * self.width.bytes + 8)
                + 2 * size_of_val(self.trails.as_slice())
                + 128 * self.lists.len();
            work.reserve(bytes.saturating_sub(self.reserved))?;
            self.reserved = self.reserved.max(bytes);

            let mut merged: Vec<Point> = Vec::with_capacity(size);
            let is_new = |merged: &[Point], scores: &Pair| merged.last().is_none_or(|last| scores[1] > last.scores[1]);
            let mut unchanged = before.iter().filter(|point| point.loss <= *slack).peekable();
            for point in source.iter().filter(|point| point.loss <= room) {
                let scores = [0, 1].map(|player| &point.scores[player] + &flip.change[player]);
                while let Some(earlier) = unchanged.next_if(|other| other.scores >= scores) {
                    if is_new(&merged, &earlier.scores) {
                        merged.push(earlier.clone());
                    }
                }
                if is_new(&merged, &scores) {
                    merged.push(Point { scores, loss: &point.loss + &flip.loss, trail: self.trails.len() as u32 });
                    self.trails.push((point.trail, number as u32));
                }
            }
            for later in unchanged {
                if is_new(&merged, &later.scores) {
                    merged.push(later.clone());
                }
            }
            merged.shrink_to_fit();
            self.points = self.points + merged.len() - before.len();
            self.lists.insert(count + flip.count, merged);
        }
        self.lists.retain(|_, list| !list.is_empty());
        Ok(())
    }

    /// The numbers of the flips that lead to a point.
    pub(super) fn flips(&self, point: &Point) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(point.trail), |&link| Some(self.trails[link as usize].0))
            .take_while(|&link| link != 0)
            .map(|link| self.trails[link as usize].1 as usize)
    }
}
