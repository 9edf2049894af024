//! Every kind of finding, held to what its sentence says, by trying every division of small estates.

mod case;
mod claims;

use std::collections::BTreeSet;

use case::{Case, Division};
use claims::{Check, Said};
use fastrand::Rng;

use super::Viewer;
use crate::language::Subject;

/// They need a table, a long list, or a search that was cut short. The service's tests have them.
const UNREACHED: [&str; 10] = [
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
    for seed in 0..std::env::var("PROPTEST_CASES").map_or(3000, |count| 5 * count.parse::<u64>().unwrap()) {
        let case = &Case::any(&mut Rng::with_seed(seed));
        let settled = case.settled();
        let check = Check::new(Division::of(case, settled.settlement()));
        for finding in super::of_settlement(&settled) {
            let words = || settled.named.say(&finding.message);
            assert!(check.holds(&Said(&finding.message), finding.topic), "{} of {case:?}", words());
            assert!(!words().contains(['{', '$']) && !words().contains("  ") && !words().contains(" ,"), "{}", words());
            let told = finding.seen_by(Viewer::Member).map(|message| message.subjects()).unwrap_or_default();
            assert!(!told.iter().any(|subject| matches!(subject, Subject::Worth(..))), "{}", words());
            reached.extend(finding.seen_by(Viewer::Member).map(|message| message.id));
            reached.insert(finding.message.id);
        }
    }
    let catalogue = include_str!("../../language/en/findings.ftl").lines().filter_map(|line| line.split_once(" ="));
    let unreached: Vec<&str> =
        catalogue.map(|(id, _)| id).filter(|id| !reached.contains(id) && !id.starts_with("order_of")).collect();
    assert_eq!(unreached, [""; 0]);
}
