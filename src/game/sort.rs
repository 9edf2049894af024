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
    let mut tied = false;
    let settle = |run: &mut [u32]| {
        run.sort_unstable_by(|&a, &b| exact(a, b).then_with(|| tie_break(a, b)).then(a.cmp(&b)));
        tied = tied || run.windows(2).any(|pair| exact(pair[0], pair[1]).is_eq());
    };
    // Rankings, ratings and points lie close enough together to be counted.
    let order = match most.abs_diff(least) {
        range if range < 2 * keys.len() as u64 => by_counting(offsets, range as usize, settle),
        range => by_digits(offsets.map(|offset| offset >> 32_u32.saturating_sub(range.leading_zeros())), settle),
    };
    (order, tied)
}

/// Keys from 0 to `range`. `settle` orders each run of equal keys.
fn by_counting(
    keys: impl ExactSizeIterator<Item = u64> + Clone,
    range: usize,
    mut settle: impl FnMut(&mut [u32]),
) -> Vec<u32> {
    // First each key's count, then where its run starts, then where it ends.
    let mut bounds = vec![0_u32; range + 1];
    keys.clone().for_each(|key| bounds[key as usize] += 1);
    bounds.iter_mut().fold(0, |start, bound| start + std::mem::replace(bound, start));
    let mut order = vec![0; keys.len()];
    for (key, position) in keys.zip(0..) {
        order[bounds[key as usize] as usize] = position;
        bounds[key as usize] += 1;
    }
    let mut start = 0;
    for end in bounds {
        if end - start > 1 {
            settle(&mut order[start as usize..end as usize]);
        }
        start = end;
    }
    order
}

/// Keys of 32 bits, each packed into a word above its position.
fn by_digits(keys: impl Iterator<Item = u64>, mut settle: impl FnMut(&mut [u32])) -> Vec<u32> {
    let mut words: Vec<u64> = keys.zip(0..).map(|(key, position)| key << 32 | position).collect();
    if words.len() < 256 {
        words.sort_unstable();
    } else {
        radsort::sort_by_key(&mut words, |word| (word >> 32) as u32);
    }
    let mut order: Vec<u32> = words.iter().map(|&word| word as u32).collect();
    let mut start = 0;
    for run in words.chunk_by(|a, b| a >> 32 == b >> 32) {
        if run.len() > 1 {
            settle(&mut order[start..start + run.len()]);
        }
        start += run.len();
    }
    order
}
