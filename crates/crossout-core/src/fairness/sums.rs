//! The score pairs that a dinner can give, by Nemhauser and Ullmann's dynamic programming.
//!
//! After each morsel there is a sorted list of the pairs that the morsels so far can give. The next list is a merge of
//! two shifted copies. A step is linear in the list, which may double each time.

use crate::number::width::Width;
use crate::{Decimal, Error, Work};

/// Steps to carry one pair through a merge.
const PAIR_STEPS: usize = 4;

type Pair = [Decimal; 2];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keep {
    /// Only pairs that no other betters. The second score then rises as the first falls.
    Efficient,
    Distinct,
}

/// The pairs in which the first player has `size` morsels, in falling order.
pub(super) fn sums(
    morsels: &[Pair],
    size: usize,
    keep: Keep,
    width: Width,
    work: &mut Work,
) -> Result<Vec<Pair>, Error> {
    // However short the lists stay, there are this many rounds, each merging at least one pair.
    let rounds = size as f64 * (morsels.len() + 1 - size) as f64;
    if !work.fits(rounds * (5 * PAIR_STEPS * width.steps) as f64, 0.0) {
        return Err(Error::WorkLimit);
    }
    // By the number of morsels that she has so far.
    let mut lists = vec![Vec::new(); size + 1];
    lists[0].push([Decimal::ZERO, morsels.iter().map(|[_, b]| b.clone()).sum()]);
    let mut pairs = 1;
    let mut reserved = 0;
    for (index, morsel) in morsels.iter().enumerate() {
        // Lists that can no longer reach the size are dropped.
        let least = size.saturating_sub(morsels.len() - index - 1);
        for count in (least.max(1)..=size.min(index + 1)).rev() {
            let merged = lists[count].len() + lists[count - 1].len();
            work.spend((merged + 4) * PAIR_STEPS * width.steps)?;
            let more = ((pairs + merged) * 2 * width.bytes).saturating_sub(reserved);
            work.reserve(more)?;
            reserved += more;
            pairs -= lists[count].len();
            lists[count] = merge(&lists[count], &lists[count - 1], morsel, keep);
            pairs += lists[count].len();
        }
        if least > 0 {
            pairs -= std::mem::take(&mut lists[least - 1]).len();
        }
    }
    Ok(lists.swap_remove(size))
}

/// One list as it is, merged with another in which the first player also takes this morsel.
fn merge(left: &[Pair], taken: &[Pair], [a, b]: &Pair, keep: Keep) -> Vec<Pair> {
    let mut merged: Vec<Pair> = Vec::with_capacity(left.len() + taken.len());
    let mut push = |scores: Pair| {
        if merged.last().is_none_or(|last| if keep == Keep::Efficient { scores[1] > last[1] } else { scores != *last })
        {
            merged.push(scores);
        }
    };
    let mut unchanged = left.iter().peekable();
    for [hers, his] in taken {
        let scores = [hers + a, his - b];
        while let Some(earlier) = unchanged.next_if(|&other| *other >= scores) {
            push(earlier.clone());
        }
        push(scores);
    }
    unchanged.cloned().for_each(push);
    merged.shrink_to_fit();
    merged
}
