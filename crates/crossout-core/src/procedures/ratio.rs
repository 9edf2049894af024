//! Morsels in the order of how much more one of two players wants them.

use crate::number::column::Column;
use crate::number::width::Width;
use crate::{Dinner, Error, Work};

/// The morsels, from those that `player` values most relative to the other to those she values
/// least. Morsels worth 0 to both come last.
pub(super) fn by_falling_ratio(dinner: &Dinner, player: usize, work: &mut Work) -> Result<Vec<usize>, Error> {
    let width = dinner.width();
    work.scope(|work| work.reserve(dinner.morsel_count() * (2 * width.bytes + 16)))?;
    // Products of narrow numbers fit machine integers. The sort cannot be stopped, so it is paid for first.
    let is_narrow = dinner.columns.iter().all(|column| matches!(column, Column::Narrow { .. }));
    let comparison = if is_narrow { 4 } else { 3 * Width::of_digits(2 * width.digits).steps };
    work.spend(dinner.morsel_count() * dinner.morsel_count().max(1).ilog2() as usize * comparison)?;
    let entry = |morsel| (dinner.utility(player, morsel), dinner.utility(1 - player, morsel), morsel);
    let (mut valued, worthless): (Vec<_>, Vec<_>) =
        (0..dinner.morsel_count()).map(entry).partition(|(own, other, _)| own.sign().is_gt() || other.sign().is_gt());
    valued.sort_unstable_by(|x, y| (&y.0 * &x.1).cmp(&(&x.0 * &y.1)).then(x.2.cmp(&y.2)));
    Ok(valued.iter().chain(&worthless).map(|entry| entry.2).collect())
}
