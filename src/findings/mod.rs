//! What is true of a result, as data that says who may see it. `tests` holds those of a settlement to brute force.

mod balance;
mod division;
mod finding;
mod rent;
mod standing;
mod taking;
#[cfg(test)]
mod tests;
mod turns;
mod warnings;

pub(crate) use finding::{Finding, Report, Told, Topic, Viewer};
pub(crate) use standing::receipts;
pub(crate) use taking::guarantee;

use crate::PersonId;
use crate::estate::{NamedEstate, Rented, Settled};
use crate::language::message;

pub(crate) fn of_settlement(settled: &Settled) -> Vec<Finding> {
    let mut findings = of_terms(&settled.named);
    findings.extend(settled.taking().into_iter().flat_map(|taking| taking::findings(settled, taking)));
    findings.extend(division::findings(settled));
    findings.extend(turns::findings(settled));
    findings.extend(settled.estate().everyone().flat_map(|person| standing::findings(settled, person)));
    findings.extend(balance::findings(settled));
    findings.extend(warnings::findings(settled));
    findings
}

pub(crate) fn of_rent(rented: &Rented) -> Vec<Finding> {
    let mut findings = of_terms(&rented.named);
    findings.extend(rent::findings(rented));
    findings
}

/// What the result rests on: the limits, and what was assumed of a sheet.
fn of_terms(named: &NamedEstate) -> Vec<Finding> {
    let limit = |person: PersonId| {
        let sum = named.estate.people[person].cash_limit.clone()?;
        Some(
            Finding::new(
                Topic::Limit(person),
                message!("can_pay", person = person, sum = sum, later = named.estate.rules.instalments.is_some()),
            )
            .known_to(person),
        )
    };
    let assumptions = named.sheet.iter().flat_map(|sheet| sheet.assumptions.iter().cloned());
    let unconfirmed = |[question, answer]: [String; 2]| {
        Finding::new(Topic::Warning, message!("unconfirmed", question = question, answer = answer))
    };
    named.estate.everyone().filter_map(limit).chain(assumptions.map(unconfirmed)).collect()
}
