//! How far two players disagree.
//!
//! This is Kendall's tau distance, counted with a Fenwick tree in O(n log n). It goes through the morsels from the first
//! player's worst to her best. The tree counts those seen so far by the second player's rank, so each morsel is inverted
//! with every seen one that he ranks higher.

use std::cmp::Ordering;

use crate::number::column::Column;

/// The pairs of morsels that the players rank in strictly opposite ways, in O(n log n).
pub(super) fn inversions([a, b]: &[Column; 2]) -> u64 {
    // Rank 1 is his favourite, and equals share a rank.
    let (by_b, _) = b.ascending(|_, _| Ordering::Equal);
    let mut rank = vec![0; b.len()];
    for (equals, place) in by_b.chunk_by(|&x, &y| b.compare(x, y).is_eq()).rev().zip(1_u32..) {
        for &morsel in equals {
            rank[morsel as usize] = place;
        }
    }
    // Her equals come in his rising order, so that none of them counts against another.
    let (by_a, _) = a.ascending(|x, y| b.compare(x, y));
    // A Fenwick tree of the ranks seen so far.
    let mut seen = vec![0_u32; b.len() + 1];
    let mut count = 0;
    for morsel in by_a {
        let mut better = rank[morsel as usize] as usize - 1;
        let mut own = better + 1;
        while better > 0 {
            count += u64::from(seen[better]);
            better &= better - 1;
        }
        while own < seen.len() {
            seen[own] += 1;
            own += 1 << own.trailing_zeros();
        }
    }
    count
}
