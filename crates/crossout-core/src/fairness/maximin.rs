//! The maximin share: cut a part for each player, and take the worst.
//!
//! The notion is Budish's. For two parts, Karmarkar and Karp's differencing finds a cut in O(n log n) that is often
//! provably the best. If it is not, `split` searches. For more parts, `cut` does.

use std::collections::BinaryHeap;

use super::cut;
use super::split::{self, Goal};
use crate::number::column::Column;
use crate::number::width::Width;
use crate::{Decimal, Error, Work};

pub(super) fn maximin_share(utility: &Column, parts: usize, width: Width, work: &mut Work) -> Result<Decimal, Error> {
    work.spend(utility.len() * 100 * width.steps)?;
    if parts > 2 {
        return cut::best(utility, parts, width, work);
    }
    if let Some(gap) = work.scope(|work| work.reserve(utility.len() * width.bytes).map(|()| perfect_cut(utility)))? {
        return Ok((utility.total() - gap) * Decimal::HALF);
    }
    let ([worse, _], _) = split::best([utility, utility], None, width, Goal::gains(Default::default()), work)?;
    Ok(worse)
}

/// The least gap between two halves, if Karmarkar and Karp's differencing finds a cut that is
/// plainly the best. On long dinners, where a search is hopeless, it nearly always does.
fn perfect_cut(utility: &Column) -> Option<Decimal> {
    let mut heap: BinaryHeap<Decimal> = utility.iter().map(|worth| worth.abs()).collect();
    let dominant = heap.peek().map(|largest| largest + largest - heap.iter().cloned().sum::<Decimal>());
    let gap = loop {
        match (heap.pop(), heap.pop()) {
            (Some(largest), Some(second)) => heap.push(largest - second),
            (last, _) => break last.unwrap_or_default(),
        }
    };
    // Moving a morsel changes the gap by twice its worth, so a gap that divides every worth can
    // only change by even multiples of itself, and cannot shrink.
    let is_least = gap.sign().is_eq()
        || dominant.is_some_and(|excess| excess == gap)
        || utility.iter().all(|worth| worth.remainder(&gap).sign().is_eq());
    is_least.then_some(gap)
}
