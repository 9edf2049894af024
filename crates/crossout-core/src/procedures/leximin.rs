//! The best outcome for whoever does worse, as a share of her own total. Exponential at worst.

use crate::fairness::split::{self, Goal};
use crate::{Dinner, Error, Outcome, Work};

pub(super) fn divide(dinner: &Dinner, work: &mut Work) -> Result<Outcome, Error> {
    let [a, b] = dinner.pair()?;
    let (_, owners) = split::best([a, b], None, dinner.width(), Goal::shares([a.total(), b.total()]), work)?;
    Ok(Outcome::of_owners(dinner, owners))
}
