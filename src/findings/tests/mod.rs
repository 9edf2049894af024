//! The findings of a settlement, each held to what its sentence says, by trying every division of small estates.

mod case;
mod claims;
mod sheet;

use std::collections::{BTreeMap, BTreeSet};

use case::{Case, Division};
use claims::{Check, Said};
use fastrand::Rng;

use super::Viewer;
use crate::estate::code;
use crate::language::Subject;

/// They need a table, a long list, dates, or a search that was cut short. Other tests have them.
const UNREACHED: [&str; 16] = [
    "named_like_debt",
    "order_from_first",
    "instalments_start_early",
    "interest_starts_elsewhen",
    "gap_in_money",
    "gap_in_welfare",
    "best_found_within_limits",
    "best_rank",
    "like_rooms",
    "more_ties",
    "nash_found",
    "starter_given",
    "tie",
    "trade_would_help",
    "turns_listed",
    "item_to_person",
];

#[test]
fn every_finding_is_true_and_no_secret_is_told() {
    let mut reached = BTreeSet::from(UNREACHED);
    // The first case of each kind.
    let mut untrue = BTreeMap::new();
    for seed in 0..std::env::var("PROPTEST_CASES").map_or(5000, |count| 5 * count.parse::<u64>().unwrap()) {
        let case = &[Case::any, sheet::any][seed as usize % 2](&mut Rng::with_seed(seed));
        let Some(settled) = case.settled() else { continue };
        let check = Check::new(Division::of(case, settled.settlement()), &settled.distribution);
        for morsel in case.morsels().filter(|&morsel| !check.has_its_reason(morsel)) {
            let reason = settled.distribution.items[morsel].reason;
            untrue.entry(code(reason)).or_insert_with(|| format!("m{morsel} is {reason:?} in {case:?}"));
        }
        let receipts = super::receipts(&settled).filter(|_| case.sheet.is_none());
        for finding in super::of_settlement(&settled).into_iter().chain(receipts) {
            let words = || settled.named.say(&finding.message);
            if !check.holds(&Said(&finding.message), finding.topic) {
                untrue.entry(finding.message.id).or_insert_with(|| format!("{} in {case:?}", words()));
            }
            assert!(!words().contains(['{', '$']) && !words().contains("  ") && !words().contains(" ,"), "{}", words());
            let told = finding.seen_by(Viewer::Member).map(|message| message.subjects()).unwrap_or_default();
            assert!(!told.iter().any(|subject| matches!(subject, Subject::Worth(..))), "{}", words());
            reached.extend(finding.seen_by(Viewer::Member).map(|message| message.id));
            reached.insert(finding.message.id);
        }
    }
    assert!(untrue.is_empty(), "{}", untrue.into_values().collect::<Vec<_>>().join("\n"));
    let catalogue = include_str!("../../language/en/findings.ftl").lines().filter_map(|line| line.split_once(" ="));
    let unreached: Vec<&str> =
        catalogue.map(|(id, _)| id).filter(|id| !reached.contains(id) && !id.starts_with("order_of")).collect();
    assert_eq!(unreached, [""; 0]);
}
