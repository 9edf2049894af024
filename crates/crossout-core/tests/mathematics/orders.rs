use crossout_core::{Decimal, Error, Tastes, TurnOrder, Work, compare_orders, compare_orders_for_strangers};

use crate::draws::cases;
use crate::oracle::{Small, permutations, whole, wholes};

fn every_order(size: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..1 << size).map(move |bits: usize| (0..size).map(|turn| bits >> turn & 1).collect())
}

fn scores(small: &Small, turns: &[usize]) -> Vec<i64> {
    let eaten = Small { turns: turns.to_vec(), ..small.clone() }.crossout();
    let score = |player| {
        (0..turns.len()).filter(|&turn| turns[turn] == player).map(|turn| small.utilities[eaten[turn]][player]).sum()
    };
    vec![score(0), score(1)]
}

fn named_turns(order: &TurnOrder, first: usize, size: usize) -> Vec<usize> {
    let flips = |turn: usize| match order {
        TurnOrder::Alternating => turn,
        TurnOrder::Snake => turn.div_ceil(2),
        _ => turn.count_ones() as usize,
    };
    (0..size).map(|turn| (first + flips(turn)) % 2).collect()
}

/// The smaller share and then the larger, each times both totals.
fn fairness(small: &Small, scores: &[i64]) -> [i64; 2] {
    let [hers, his] = [scores[0] * small.total(1).abs(), scores[1] * small.total(0).abs()];
    [hers.min(his), hers.max(his)]
}

#[test]
fn the_fairest_order_of_a_dinner_is_the_best_of_all_orders() {
    cases(400, |draws| {
        let small = Small::any(draws, 2, 8).maybe_weighted(draws);
        let comparison = compare_orders(&small.dinner(), &mut Work::default());
        if let Some(player) = (0..2).find(|&player| small.total(player) == 0) {
            return assert_eq!(comparison, Err(Error::ZeroTotal(player)));
        }
        let comparison = comparison.unwrap();
        assert!(comparison.is_proved && comparison.named.len() == 6);
        for named in &comparison.named {
            assert_eq!(wholes(&named.scores), scores(&small, &named_turns(&named.order, named.first, small.size())));
        }
        let found = wholes(&comparison.fairest_scores);
        assert_eq!(found, scores(&small, &comparison.fairest_turns), "{small:?}");
        let best = every_order(small.size()).map(|turns| fairness(&small, &scores(&small, &turns))).max();
        assert_eq!(Some(fairness(&small, &found)), best, "{small:?}");
    });
}

#[test]
fn beyond_twenty_morsels_it_is_no_worse_than_the_named_orders() {
    cases(4, |draws| {
        let small = Small::new(2, (0..draws.usize(21..60)).map(|_| vec![draws.i64(1..99), draws.i64(1..9)]).collect());
        let comparison = compare_orders(&small.dinner(), &mut Work::default()).unwrap();
        let found = wholes(&comparison.fairest_scores);
        assert!(!comparison.is_proved && found == scores(&small, &comparison.fairest_turns));
        assert!(
            comparison.named.iter().all(|named| fairness(&small, &wholes(&named.scores)) <= fairness(&small, &found))
        );
    });
}

#[test]
fn strangers_means_are_those_over_every_pair_of_rankings() {
    cases(40, |draws| {
        // With no two worths equal, no rule for ties comes into it.
        let mut worths: Vec<i64> = (-4..30).collect();
        draws.shuffle(&mut worths);
        worths.truncate(draws.usize(1..=5));
        let decimals: Vec<Decimal> = worths.iter().map(|&worth| worth.into()).collect();
        let Ok(comparison) = compare_orders_for_strangers(&decimals, Tastes::Independent, &mut Work::default()) else {
            return assert_eq!(worths.iter().sum::<i64>(), 0);
        };
        let dinner = |his: &Vec<i64>| {
            Small::new(
                2,
                worths.iter().zip(his).map(|(&a, &b)| vec![a, worths[usize::try_from(b - 1).unwrap()]]).collect(),
            )
        };
        let dinners: Vec<Small> = permutations(worths.len()).iter().map(dinner).collect();
        let sums = |turns: &[usize]| {
            [0, 1].map(|player| dinners.iter().map(|small| scores(small, turns)[player]).sum::<i64>())
        };
        let assert_means = |means: &[Decimal; 2], turns: &[usize]| {
            for (mean, sum) in means.iter().zip(sums(turns)) {
                let exact = sum as f64 / dinners.len() as f64;
                assert!((mean.to_f64() - exact).abs() <= 1e-14 * exact.abs(), "{worths:?}: {mean} for {exact}");
            }
        };
        for named in &comparison.named {
            assert_means(&named.scores, &named_turns(&named.order, 0, worths.len()));
        }
        assert_means(&comparison.fairest_scores, &comparison.fairest_turns);
        let least = |turns: &[usize]| sums(turns).into_iter().min();
        assert_eq!(Some(least(&comparison.fairest_turns)), every_order(worths.len()).map(|turns| least(&turns)).max());
        assert_eq!(comparison.fairest_turns[0], 0);

        let alike = compare_orders_for_strangers(&decimals, Tastes::Same, &mut Work::default()).unwrap();
        let small = Small::new(2, worths.iter().map(|&worth| vec![worth; 2]).collect());
        assert_eq!(alike.fairest_scores.iter().map(whole).collect::<Vec<_>>(), scores(&small, &alike.fairest_turns));
    });
}

#[test]
fn whoever_drops_out_changes_nothing_in_the_turns_of_the_others() {
    use TurnOrder::{Adams, Alternating, Jefferson, List, Snake, ThueMorse, Webster};
    let rng = &mut fastrand::Rng::with_seed(1);
    for case in 0..700 {
        let mut seats: Vec<usize> = (0..if case % 7 == 0 { 2 } else { rng.usize(2..6) }).collect();
        rng.shuffle(&mut seats);
        let list = List((0..rng.usize(1..8)).map(|_| rng.usize(..seats.len())).collect());
        let order = &[ThueMorse, Alternating, Snake, Adams, Webster, Jefferson, list][case % 7];
        let shares: Vec<_> = seats.iter().map(|_| rng.usize(1..5).into()).collect();
        let staying: Vec<usize> = seats.iter().copied().filter(|_| rng.bool()).collect();
        let mut theirs = order.among(&seats, &shares, 0..400);
        theirs.retain(|player| staying.contains(player));
        assert_eq!(order.among(&staying, &shares, 3..15), theirs.get(3..15).unwrap_or_default(), "{order:?}");
    }
}
