//! Cutting into three or more parts so that the worst is worth the most: multiway number partitioning.
//!
//! This is Korf's sequential method. It chooses all of one part and then cuts the rest, by depth-first search. Each part
//! must be worth the target, which is just above the worst part of the best cut so far, and must leave enough for the
//! others to be so too. It takes partsⁿ steps at worst.

use crate::number::column::Column;
use crate::number::width::Width;
use crate::{Decimal, Error, Work};

/// The search recurses once for each morsel.
const MAX_MORSELS: usize = 500;

struct Cutting {
    /// What every worth is a multiple of.
    unit: Decimal,
    /// What each part of a better cut must be worth.
    target: Decimal,
    steps: usize,
}

/// What is left to cut, while one part is being chosen from it.
struct Rest<'a> {
    /// The largest first, of either sign.
    worths: &'a [&'a Decimal],
    /// From each of them on: the sum of the goods, and of the burdens.
    reach: Vec<[Decimal; 2]>,
    total: Decimal,
    /// The parts after this one.
    others: usize,
    /// The worst of the parts before it.
    worst: Option<&'a Decimal>,
}

/// The worth of the worst part.
pub(super) fn best(utility: &Column, parts: usize, width: Width, work: &mut Work) -> Result<Decimal, Error> {
    work.reserve(utility.len() * width.bytes)?;
    let mut worths: Vec<Decimal> = utility.iter().filter(|worth| worth.sign().is_ne()).collect();
    worths.sort_by_cached_key(|worth| (-worth.abs(), worth.sign()));
    let mut sums = vec![Decimal::ZERO; parts];
    for worth in &worths {
        let part = if worth.sign().is_gt() { sums.iter_mut().min() } else { sums.iter_mut().max() };
        *part.expect("there are parts") += worth;
    }
    let greedy = sums.into_iter().min().unwrap_or_default();
    let unit = worths.iter().fold(Decimal::ZERO, |unit, worth| worth.common_divisor(&unit));
    let mut search = Cutting { target: &greedy + &unit, unit, steps: width.steps };
    if worths.is_empty() || &search.target * &Decimal::from(parts) > utility.total() {
        return Ok(greedy);
    }
    if worths.len() > MAX_MORSELS {
        return Err(Error::WorkLimit);
    }
    search.cut(&worths.iter().collect::<Vec<_>>(), parts, None, work)?;
    Ok(search.target - &search.unit)
}

impl Cutting {
    fn cut(
        &mut self,
        worths: &[&Decimal],
        parts: usize,
        worst: Option<&Decimal>,
        work: &mut Work,
    ) -> Result<(), Error> {
        work.spend(10 + 6 * worths.len() * self.steps)?;
        let total: Decimal = worths.iter().copied().cloned().sum();
        if parts == 1 || worths.is_empty() {
            self.target = (worst.map_or(&total, |worst| worst.min(&total)) + &self.unit).max(self.target.clone());
            return Ok(());
        }
        let mut reach = vec![<[Decimal; 2]>::default(); worths.len() + 1];
        for (index, worth) in worths.iter().enumerate().rev() {
            let mut sums = reach[index + 1].clone();
            sums[usize::from(worth.sign().is_lt())] += worth;
            reach[index] = sums;
        }
        // The parts have no order, so this one is that of the first morsel.
        self.grow(&Rest { worths, reach, total, others: parts - 1, worst }, &mut vec![0], worths[0], work)
    }

    /// Tries the part as it is, and then with each later morsel more.
    fn grow(&mut self, rest: &Rest, part: &mut Vec<usize>, sum: &Decimal, work: &mut Work) -> Result<(), Error> {
        let most = |target: &Decimal| &rest.total - &(target * &Decimal::from(rest.others));
        if self.target <= *sum && *sum <= most(&self.target) {
            let left = (0..rest.worths.len())
                .filter(|index| part.binary_search(index).is_err())
                .map(|index| rest.worths[index]);
            self.cut(
                &left.collect::<Vec<_>>(),
                rest.others,
                Some(rest.worst.map_or(sum, |worst| worst.min(sum))),
                work,
            )?;
        }
        let from = part[part.len() - 1] + 1;
        for next in (from..rest.worths.len()).filter(|&next| next == from || rest.worths[next] != rest.worths[next - 1])
        {
            work.spend(8 * self.steps)?;
            let [goods, burdens] = &rest.reach[next];
            let most = most(&self.target);
            // A part that is good enough has no use for more goods.
            let is_sated = *sum >= self.target && burdens.sign().is_eq();
            let is_beaten = most < self.target || rest.worst.is_some_and(|worst| *worst < self.target);
            if is_sated || is_beaten || sum + goods < self.target || sum + burdens > most {
                break;
            }
            part.push(next);
            self.grow(rest, part, &(sum + rest.worths[next]), work)?;
            part.pop();
        }
        Ok(())
    }
}
