//! Sorting morsels by machine integers, with exact comparisons only where those cannot tell.

use std::cmp::Ordering;

/// Positions in the order of `exact`, then `tie_break`, then position; and whether `exact`
/// found two equal. A key must never fall as its number rises, but may stay the same.
pub(super) fn by_keys(
    keys: &[i64],
    exact: impl Fn(u32, u32) -> Ordering,
    tie_break: impl Fn(u32, u32) -> Ordering,
) -> (Vec<u32>, bool) {
    let (least, most) = keys.iter().fold((i64::MAX, i64::MIN), |(lo, hi), &key| (lo.min(key), hi.max(key)));
    let offsets = keys.iter().map(|key| key.abs_diff(least));
    let range = most.abs_diff(least);
    if range < 2 * keys.len() as u64
        && let Some(order) = by_placing(offsets.clone(), range as usize)
    {
        return (order, false);
    }

    // A word holds a key's leading 32 bits above its position.
    let dropped = 32_u32.saturating_sub(range.leading_zeros());
    let mut words: Vec<u64> = offsets.zip(0..).map(|(offset, position)| (offset >> dropped) << 32 | position).collect();
    if words.len() < 256 {
        words.sort_unstable();
    } else {
        radsort::sort_by_key(&mut words, |word| (word >> 32) as u32);
    }
    let mut tied = false;
    for run in words.chunk_by_mut(|a, b| a >> 32 == b >> 32).filter(|run| run.len() > 1) {
        run.sort_unstable_by(|&a, &b| {
            exact(a as u32, b as u32).then_with(|| tie_break(a as u32, b as u32)).then(a.cmp(&b))
        });
        tied = tied || run.windows(2).any(|pair| exact(pair[0] as u32, pair[1] as u32).is_eq());
    }
    (words.iter().map(|&word| word as u32).collect(), tied)
}

/// Keys from 0 to `range`, if no two are equal. Those of a ranking lie so close together that each
/// can simply be put in its place.
fn by_placing(keys: impl ExactSizeIterator<Item = u64>, range: usize) -> Option<Vec<u32>> {
    const EMPTY: u32 = u32::MAX;
    let (mut places, count) = (vec![EMPTY; range + 1], keys.len());
    // Looking before each write would wait for the cache; equal keys show in the count.
    for (key, position) in keys.zip(0..) {
        places[key as usize] = position;
    }
    if places.iter().map(|&position| u32::from(position != EMPTY)).sum::<u32>() as usize != count {
        return None;
    }
    if places.len() > count {
        places.retain(|&position| position != EMPTY);
    }
    Some(places)
}
