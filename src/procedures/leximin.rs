//! The best outcome for whoever does worse, as a share of her own total. Exponential at worst.

use crate::fairness::halves::{self, smaller_first};
use crate::number::width::Width;
use crate::{Dinner, Error, Outcome, Work};

pub(super) fn divide(dinner: &Dinner, work: &mut Work) -> Result<Outcome, Error> {
    let [a, b] = dinner.pair()?;
    let totals = [a.total(), b.total()];
    // Shares compare as scores times the other's total do.
    let shares = |hers, his| smaller_first(hers * &totals[1], his * &totals[0]);
    let (_, owners) = halves::best([a, b], None, Width::of_product(dinner.width()), shares, work)?;
    Ok(Outcome::of_owners(dinner, owners))
}
