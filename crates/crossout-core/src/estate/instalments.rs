//! Paying what is over a cash limit later, as an annuity.

use super::distribution::{Instalment, Transfer};
use super::lines::Instalments;
use super::sheet::Estate;
use crate::Decimal;
use crate::settlement::apportioned;

const MONTHS_A_YEAR: Decimal = Decimal::small(12, 0);

/// Cuts each payer's payments down to her limit, all in the same ratio, and gives the instalments on the rest.
/// `costs` is by person, what she pays towards a sale, which cannot wait.
pub(super) fn defer(estate: &Estate, payments: &mut Vec<Transfer>, costs: &[Decimal]) -> Vec<Instalment> {
    let Some(plan) = &estate.rules.instalments else { return Vec::new() };
    let unit = &estate.rules.unit;
    let mut instalments = Vec::new();
    for payer in estate.everyone() {
        let Some(limit) = estate.payable(payer) else { continue };
        let at_once = (limit - &costs[payer.index()]).max(Decimal::ZERO);
        let hers: Vec<&mut Transfer> = payments.iter_mut().filter(|payment| payment.from == payer).collect();
        let owed: Vec<Decimal> = hers.iter().map(|payment| payment.amount.clone()).collect();
        if owed.iter().cloned().sum::<Decimal>() <= at_once {
            continue;
        }
        for (payment, now) in hers.into_iter().zip(apportioned(&at_once, &owed, unit)) {
            let now = now.min(payment.amount.clone());
            instalments.extend(annuity(payment, &payment.amount - &now, plan, unit));
            payment.amount = now;
        }
    }
    payments.retain(|payment| payment.amount.sign().is_gt());
    instalments
}

/// With i the interest of one period, each is S·i / (1 − (1 + i)^−count), rounded. The last takes up the rounding.
fn annuity(payment: &Transfer, mut balance: Decimal, plan: &Instalments, unit: &Decimal) -> Vec<Instalment> {
    let in_units = |above: Decimal, below: &Decimal| {
        let step = below * unit;
        (above + &step * &Decimal::HALF).floor_quotient(&step) * unit
    };
    // Twelve times i, which unlike i is a decimal.
    let rate = &plan.rate * &Decimal::from(plan.months);
    let level = if rate.sign().is_eq() {
        in_units(balance.clone(), &plan.count.into())
    } else {
        let [grown, base] = [&MONTHS_A_YEAR + &rate, MONTHS_A_YEAR].map(|factor| factor.power(plan.count as u32));
        in_units(&balance * &rate * &grown, &((grown - &base) * &MONTHS_A_YEAR))
    };
    let mut instalments = Vec::new();
    for number in 0..plan.count {
        let interest = in_units(&balance * &rate, &MONTHS_A_YEAR);
        balance += &interest;
        // With a coarse unit, the level sum may be more than is left.
        let amount = if number + 1 == plan.count { balance.clone() } else { level.clone().min(balance.clone()) };
        balance -= &amount;
        if amount.sign().is_gt() {
            instalments.push(Instalment {
                from: payment.from,
                to: payment.to,
                months: number * plan.months,
                amount,
                interest,
            });
        }
    }
    instalments
}
