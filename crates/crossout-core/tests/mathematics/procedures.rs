use std::cmp::Reverse;

use crossout_core::{Decimal, Dinner, Division, Error, Procedure, Step, Weights, Work, divide};

use crate::draws::cases;
use crate::oracle::{Small, any_factor, wholes};

fn run(dinner: &Dinner, procedure: Procedure) -> Division {
    divide(dinner, procedure, &mut Work::default()).unwrap()
}

fn bundles(small: &Small, factor: &Decimal, procedure: Procedure) -> Vec<Vec<usize>> {
    let bundles = run(&small.scaled(factor), procedure).outcome.unwrap().bundles;
    small.assert_shares_out(&bundles);
    bundles
}

#[test]
fn undercut_finds_an_envy_free_split_whenever_one_exists() {
    cases(10_000, |draws| {
        let small = Small::goods(draws, 2, 8);
        let is_envy_free = |split: &[Vec<usize>]| (0..2).all(|me| 2 * small.worth(me, &split[me]) >= small.total(me));
        let division =
            run(&small.scaled(&any_factor(draws)).with_first(draws.usize(..2)).unwrap(), Procedure::Undercut);
        assert_eq!(division.outcome.is_some(), small.divisions().any(|split| is_envy_free(&split)), "{small:?}");
        let Some(outcome) = division.outcome else { return };
        small.assert_shares_out(&outcome.bundles);
        assert!(is_envy_free(&outcome.bundles), "{small:?}");

        // The story is true too.
        let is_minimal = |me: usize, bundle: &[usize]| {
            let excess = 2 * small.worth(me, bundle) - small.total(me);
            excess >= 0 && bundle.iter().all(|&morsel| 2 * small.utilities[morsel][me] > excess)
        };
        match division.steps.as_slice() {
            [Step::Propose { player, morsels }, reply] => {
                assert!(is_minimal(*player, morsels) && !is_minimal(1 - player, morsels), "{small:?}");
                assert_eq!(
                    matches!(reply, Step::Accept { .. }),
                    2 * small.worth(1 - player, morsels) <= small.total(1 - player)
                );
            }
            steps => {
                assert_eq!(steps, [Step::SplitInHalf]);
                assert!((0..2).all(|me| 2 * small.worth(me, &outcome.bundles[me]) == small.total(me)));
            }
        }
    });
}

#[test]
fn the_contested_pile_follows_its_rules() {
    cases(2000, |draws| {
        let (small, first) = (Small::any(draws, 2, 12), draws.usize(..2));
        let favourite = |me: usize, among: &[usize]| {
            *among.iter().max_by_key(|&&morsel| (small.utilities[morsel][me], Reverse(morsel))).unwrap()
        };
        let (mut left, mut pile, mut expected) =
            ((0..small.size()).collect::<Vec<_>>(), Vec::new(), vec![Vec::new(); 2]);
        while !left.is_empty() {
            let named = [favourite(0, &left), favourite(1, &left)];
            left.retain(|morsel| !named.contains(morsel));
            if named[0] == named[1] {
                pile.push(named[0]);
            } else {
                (0..2).for_each(|me| expected[me].push(named[me]));
            }
        }
        for me in [0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1].map(|turn| turn ^ first).into_iter().take(pile.len()) {
            expected[me].push(favourite(me, &pile));
            pile.retain(|morsel| !expected[me].contains(morsel));
        }
        assert_eq!(
            run(&small.dinner().with_first(first).unwrap(), Procedure::ContestedPile).outcome.unwrap().bundles,
            expected
        );
    });
}

#[test]
fn envy_cycle_is_envy_free_up_to_one_morsel() {
    cases(4000, |draws| {
        let players = draws.usize(2..=6);
        let small = Small::goods(draws, players, 25);
        let bundles = bundles(&small, &any_factor(draws), Procedure::EnvyCycle);
        for (me, other) in (0..players).flat_map(|me| bundles.iter().map(move |other| (me, other))) {
            let best = other.iter().map(|&morsel| small.utilities[morsel][me]).max().unwrap_or(0);
            assert!(small.worth(me, &bundles[me]) >= small.worth(me, other) - best, "{small:?}");
        }
    });
}

#[test]
fn adjusted_winner_is_equitable_envy_free_and_efficient() {
    cases(4000, |draws| {
        let small = Small::goods(draws, 2, 8);
        let totals = [0, 1].map(|me| small.total(me) as f64);
        if totals.contains(&0.0) {
            return;
        }
        let division = run(&small.dinner(), Procedure::AdjustedWinner);
        let outcome = division.outcome.unwrap();
        let mut scores: Vec<f64> = small.scores_of(&outcome.bundles).into_iter().map(|score| score as f64).collect();
        let mut holdings = outcome.bundles.clone();
        small.assert_shares_out(&[holdings.concat(), division.shared.iter().map(|shared| shared.morsel).collect()]);
        if let Some(shared) = division.shared {
            assert_eq!(&shared.fractions[0] + &shared.fractions[1], Decimal::ONE);
            for me in 0..2 {
                assert!(shared.fractions[me] > Decimal::ZERO);
                scores[me] += shared.fractions[me].to_f64() * small.utilities[shared.morsel][me] as f64;
                holdings[me].push(shared.morsel);
            }
        }
        assert!((0..2).all(|me| (outcome.scores[me].to_f64() - scores[me]).abs() < 1e-9));
        assert!(
            (scores[0] / totals[0] - scores[1] / totals[1]).abs() < 1e-12 && scores[0] / totals[0] > 0.5 - 1e-12,
            "{small:?}"
        );
        // Efficient: no trade of parts of two morsels helps both, and nothing is wasted.
        for (hers, his) in holdings[0].iter().flat_map(|&hers| holdings[1].iter().map(move |&his| (hers, his))) {
            let (hers, his) = (&small.utilities[hers], &small.utilities[his]);
            assert!(hers[0] * his[1] >= his[0] * hers[1], "{small:?}");
        }
        assert!((0..2).all(|me| {
            holdings[me].iter().all(|&morsel| small.utilities[morsel][me] > 0 || small.utilities[morsel][1 - me] == 0)
        }));
    });
}

#[test]
fn no_division_has_more_nash_welfare() {
    cases(2500, |draws| {
        let (players, most) = [(2, 9), (3, 6), (4, 5), (5, 4)][draws.usize(..4)];
        let mut small = Small::goods(draws, players, most);
        if draws.bool() {
            small.utilities.iter_mut().flatten().for_each(|utility| *utility *= i64::from(draws.bool()));
        }
        let welfare = |bundles: &[Vec<usize>]| {
            let positive: Vec<i64> = small.scores_of(bundles).into_iter().filter(|&score| score > 0).collect();
            (positive.len(), positive.into_iter().map(i128::from).product::<i128>())
        };
        let found = welfare(&bundles(&small, &any_factor(draws), Procedure::MaxNashWelfare));
        assert_eq!(Some(found), small.divisions().map(|other| welfare(&other)).max(), "{small:?}");
    });
}

#[test]
fn nash_welfare_is_exact_where_doubles_are_not() {
    let pool = ["0", "1e-100", "1e100", "1", "1.00000000000000000000001", "0.99999999999999999999999", "3e-50"];
    cases(400, |draws| {
        let rows: Vec<[Decimal; 3]> =
            (0..5).map(|_| [(); 3].map(|()| pool[draws.usize(..pool.len())].parse().unwrap())).collect();
        let welfare = |bundles: Vec<Vec<usize>>| {
            let scores = bundles
                .iter()
                .enumerate()
                .map(|(me, bundle)| bundle.iter().map(|&morsel| rows[morsel][me].clone()).sum::<Decimal>());
            scores
                .filter(|score| *score > Decimal::ZERO)
                .fold((0, Decimal::ONE), |(count, product), score| (count + 1, product * score))
        };
        let found = run(&Dinner::new(rows.clone()).unwrap(), Procedure::MaxNashWelfare).outcome.unwrap().bundles;
        assert_eq!(Some(welfare(found)), Small::new(3, vec![vec![0; 3]; 5]).divisions().map(welfare).max(), "{rows:?}");
    });
}

#[test]
fn no_division_is_better_by_leximin() {
    cases(2000, |draws| {
        let small = Small::goods(draws, 2, 9);
        if (0..2).any(|me| small.total(me) == 0) {
            return;
        }
        let shares = |bundles: &[Vec<usize>]| {
            let [a, b] = [0, 1].map(|me| small.worth(me, &bundles[me]) * small.total(1 - me));
            (a.min(b), a.max(b))
        };
        let found = shares(&bundles(&small, &any_factor(draws), Procedure::Leximin));
        assert_eq!(Some(found), small.divisions().map(|other| shares(&other)).max(), "{small:?}");
    });
}

#[test]
fn a_long_dinner_has_a_short_story() {
    let dinner = Dinner::new((0..5000).map(|morsel| [morsel * 7 % 5000, morsel * morsel % 1009])).unwrap();
    for procedure in [Procedure::Undercut, Procedure::ContestedPile, Procedure::EnvyCycle, Procedure::AdjustedWinner] {
        assert!((2..=42).contains(&run(&dinner, procedure).steps.len()), "{procedure:?}");
    }
}

#[test]
fn each_refuses_what_it_cannot_honour() {
    let refusal = |dinner: Result<Dinner, Error>, procedure| {
        divide(&dinner.unwrap(), procedure, &mut Work::default()).unwrap_err()
    };
    assert_eq!(
        refusal(Dinner::new([[1, 2], [3, -1]]), Procedure::EnvyCycle),
        Error::NegativeUtility { player: 1, morsel: 1 }
    );
    assert_eq!(refusal(Dinner::new([[1, 2, 3]]), Procedure::Undercut), Error::NeedsTwoPlayers);
    assert_eq!(refusal(Dinner::new([[1, 0]]), Procedure::AdjustedWinner), Error::ZeroTotal(1));
    let weighted = Dinner::new([[1, 2]]).unwrap().with_weights(Weights::new([1, 1], [1, 1]).unwrap());
    assert_eq!(refusal(weighted, Procedure::ContestedPile), Error::WeightsUnsupported);
    assert_eq!(
        wholes(&run(&Small::new(2, vec![]).dinner(), Procedure::AdjustedWinner).outcome.unwrap().scores),
        [0, 0]
    );
}
