//! The paper's counts. Its dinners are among the cases that the service's tests post.

use std::collections::HashSet;

use crossout_core::{Outcome, Pareto, Work, analyse, crossout};

use crate::oracle::{Small, permutations};

fn outcome(his: &[i64]) -> Outcome {
    Outcome::from(&crossout(&Small::permutation(his).dinner()).unwrap().game)
}

#[test]
fn the_smallest_inefficient_dinners_are_the_two_of_size_six() {
    let inefficient = |size| {
        let verdict = |his: &[i64]| {
            analyse(&Small::permutation(his).dinner(), &outcome(his), &mut Work::default())
                .unwrap()
                .pair
                .unwrap()
                .same_sizes
        };
        let mut found: Vec<_> =
            permutations(size).into_iter().filter(|his| verdict(his) != Pareto::Efficient).collect();
        found.sort();
        found
    };
    assert!((0..6).all(|size| inefficient(size).is_empty()));
    assert_eq!(inefficient(6), [[5, 1, 2, 3, 4, 6], [5, 1, 2, 4, 6, 3]]);
    assert_eq!(inefficient(7).len(), 43);
}

#[test]
fn outcomes_are_counted_by_the_catalan_numbers() {
    let counts = |half: usize| {
        let mut seen = [HashSet::new(), HashSet::new()];
        for his in permutations(2 * half) {
            let bundles = outcome(&his).bundles;
            seen[0].insert(bundles[0].iter().map(|morsel| 1_u32 << morsel).sum::<u32>());
            seen[1].insert(bundles[1].iter().map(|&morsel| 1_u32 << his[morsel]).sum());
        }
        seen.map(|outcomes| outcomes.len())
    };
    assert_eq!([1, 2, 3, 4].map(counts), [[1, 2], [2, 5], [5, 14], [14, 42]]);
}
