//! Cash that evens shares out: exact, then rounded, then as payments.

use crate::Decimal;

/// One player paying another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Payment {
    /// Who pays.
    pub from: usize,
    /// Who is paid.
    pub to: usize,
    /// How much: above 0.
    pub amount: Decimal,
}

/// What each must receive to end with her part of all that is held, times the sum of the claims.
pub(super) fn exact(held: &[Decimal], claims: &[Decimal]) -> Vec<Decimal> {
    let [all_held, all_claims] = [held, claims].map(|numbers| numbers.iter().cloned().sum::<Decimal>());
    held.iter().zip(claims).map(|(held, claim)| claim * &all_held - held * &all_claims).collect()
}

/// Multiples of `unit` that still add up to 0: all are rounded down, and then those that lost the
/// most are rounded up.
pub(super) fn rounded(exact: &[Decimal], claims: &[Decimal], unit: &Decimal) -> Vec<Decimal> {
    let step = claims.iter().cloned().sum::<Decimal>() * unit;
    let mut units: Vec<Decimal> = exact.iter().map(|sum| sum.floor_quotient(&step)).collect();
    let mut losers: Vec<usize> = (0..exact.len()).collect();
    losers.sort_by_cached_key(|&player| &units[player] * &step - &exact[player]);
    let mut missing = -units.iter().cloned().sum::<Decimal>();
    for player in losers {
        if missing.sign().is_gt() {
            units[player] += &Decimal::ONE;
            missing -= &Decimal::ONE;
        }
    }
    units.into_iter().map(|units| units * unit).collect()
}

/// Each payment clears a debt or a claim, and the last clears both, so there are fewer than players.
pub(super) fn payments(cash: &[Decimal]) -> Vec<Payment> {
    let (mut open, mut payments) = (cash.to_vec(), Vec::new());
    loop {
        let players = 0..open.len();
        let debtors = players.clone().filter(|&player| open[player].sign().is_lt());
        let mut opposites =
            debtors.clone().filter_map(|from| Some((from, players.clone().find(|&to| open[to] == -&open[from])?)));
        let largest = || debtors.min_by_key(|&from| &open[from]).zip(players.clone().rev().max_by_key(|&to| &open[to]));
        let Some((from, to)) = opposites.next().or_else(largest) else { return payments };
        let amount = (-&open[from]).min(open[to].clone());
        open[from] += &amount;
        open[to] -= &amount;
        payments.push(Payment { from, to, amount });
    }
}
