//! A proof of efficiency: rates above 0 at which each morsel is with a player who pays the most for it.
//!
//! Such an outcome has the largest sum of scores at those rates, so none can be better for all. Each morsel bounds the
//! ratio of two players' rates, and Bellman and Ford's method finds whether the bounds agree, with products in place of
//! sums. It takes O(morsels × players + players³).

use crate::number::column::Column;
use crate::{Decimal, Error, Work};

/// A numerator and a denominator, both above 0.
type Ratio = (Decimal, Decimal);

fn is_below(one: &Ratio, other: &Ratio) -> bool {
    &one.0 * &other.1 < &other.0 * &one.1
}

/// Whether there are such rates, in exact arithmetic. If so, not even cutting morsels could better
/// the outcome. It takes O(players × morsels), and Bellman and Ford's search for a gainful circle.
pub(super) fn exist(columns: &[Column], morsels: &[usize], owners: &[u8], work: &mut Work) -> Result<bool, Error> {
    let players = columns.len();
    // The most that the second player's rate may be, for each of the first's.
    let mut limits: Vec<Option<Ratio>> = vec![None; players * players];
    for (&morsel, &owner) in morsels.iter().zip(owners) {
        work.spend(10 * players)?;
        let (owner, own) = (usize::from(owner), columns[usize::from(owner)].get(morsel));
        for other in (0..players).filter(|&other| other != owner) {
            let theirs = columns[other].get(morsel);
            let (from, to, ratio) = match own.sign() {
                sign if sign < theirs.sign() => return Ok(false),
                sign if sign > theirs.sign() || sign.is_eq() => continue,
                sign if sign.is_gt() => (owner, other, (own.clone(), theirs)),
                _ => (other, owner, (-theirs, -&own)),
            };
            let limit = &mut limits[from * players + to];
            if limit.as_ref().is_none_or(|limit| is_below(&ratio, limit)) {
                *limit = Some(ratio);
            }
        }
    }
    let mut rates = vec![(Decimal::ONE, Decimal::ONE); players];
    for _ in 0..players {
        work.spend(500 * players * players)?;
        let before = rates.clone();
        let mut has_changed = false;
        for (pair, limit) in limits.iter().enumerate().filter_map(|(pair, limit)| Some((pair, limit.as_ref()?))) {
            let from = &before[pair / players];
            let most = (&from.0 * &limit.0, &from.1 * &limit.1);
            if is_below(&most, &rates[pair % players]) {
                (rates[pair % players], has_changed) = (most, true);
            }
        }
        if !has_changed {
            return Ok(true);
        }
    }
    Ok(false)
}
