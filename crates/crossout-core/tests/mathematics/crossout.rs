use crossout_core::{Decimal, Dinner, Error, TurnOrder, Weights, crossout};

use crate::draws::{Draws, cases};
use crate::oracle::{Small, any_factor, eaten, permutations, times, wholes};

fn moves(small: &Small) -> Vec<usize> {
    eaten(&crossout(&small.dinner()).unwrap().game)
}

fn bundle(small: &Small, player: usize) -> Vec<usize> {
    crossout(&small.dinner()).unwrap().game.bundle(player).collect()
}

/// A player's utilities of a bundle, in rising order.
fn worths(small: &Small, player: usize, bundle: &[usize]) -> Vec<i64> {
    let mut worths: Vec<i64> = bundle.iter().map(|&morsel| small.utilities[morsel][player]).collect();
    worths.sort_unstable();
    worths
}

#[test]
fn without_ties_it_has_the_payoffs_of_backward_induction() {
    cases(1500, |draws| {
        let small = Small::distinct(draws, 8).maybe_weighted(draws);
        let solution = crossout(&small.dinner()).unwrap();
        if !solution.ties_broken {
            let searched = small.induction(&vec![1; small.size()], &[]);
            for player in 0..2 {
                assert_eq!(small.payoff(player, &eaten(&solution.game)), small.payoff(player, &searched), "{small:?}");
            }
        }
    });
}

/// Theorem 1 and the Main Lemma. In a finite game that is subgame perfection.
#[test]
fn no_single_deviation_pays_on_any_subdinner() {
    cases(400, |draws| {
        let whole = Small::any(draws, 2, 6).maybe_weighted(draws);
        for set in 0..1 << whole.size() {
            let gone: Vec<usize> = (0..whole.size()).filter(|morsel| set >> morsel & 1 == 1).collect();
            let (small, _) = whole.after(&gone);
            let Some(&mover) = small.turns.first() else { continue };
            let faithful = small.payoff(mover, &moves(&small));
            for morsel in 0..small.size() {
                let (rest, _) = small.after(&[morsel]);
                assert!(small.gain(mover, mover, morsel) + rest.payoff(mover, &moves(&rest)) <= faithful, "{small:?}");
            }
        }
    });
}

#[test]
fn it_follows_the_definition_with_numbers_of_any_width() {
    cases(1500, |draws| {
        let most = if draws.u8(..30) == 0 { 700 } else { 12 };
        let (small, factor) = (Small::any(draws, 2, most).maybe_weighted(draws), any_factor(draws));
        let dinner = small.scaled(&factor);
        let (game, expected) = (crossout(&dinner).unwrap().game, small.crossout());
        assert_eq!(eaten(&game), expected, "{small:?}");
        let plain = Small { weights: None, ..small.clone() };
        assert_eq!(game.scores(), times(&[0, 1].map(|player| plain.payoff(player, &expected)), &factor));
        let payoffs = small.weights.map(|_| times(&[0, 1].map(|player| small.payoff(player, &expected)), &factor));
        assert_eq!(dinner.payoffs(game.scores()).map(Vec::from), payoffs);
    });
}

#[test]
fn a_dinner_large_enough_for_two_threads_is_crossed_out_in_order() {
    let mut draws = Draws::with_seed(0);
    let small = Small::new(2, (0..50_000).map(|_| vec![draws.i64(-1 << 40..1 << 40), draws.i64(0..9000)]).collect());
    let mut axes = [0, 1].map(|player| {
        let key = |(morsel, worth): (usize, &Vec<i64>)| (worth[player], -worth[1 - player], morsel);
        small.utilities.iter().enumerate().map(key).collect::<std::collections::BTreeSet<_>>()
    });
    for (morsel, &owner) in moves(&small).into_iter().zip(&small.turns).rev() {
        let (least, most, crossed) = axes[1 - owner].pop_first().unwrap();
        assert_eq!(morsel, crossed);
        axes[owner].remove(&(-most, -least, crossed));
    }
}

#[test]
fn ties_are_found_and_the_order_of_listing_does_not_matter() {
    cases(1000, |draws| {
        let mut small = Small::any(draws, 2, 9);
        let pairs = |player: usize| {
            worths(&small, player, &(0..small.size()).collect::<Vec<_>>())
                .windows(2)
                .filter(|pair| pair[0] == pair[1])
                .count()
        };
        let solution = crossout(&small.dinner()).unwrap();
        assert_eq!(small.dinner().ties().count(), pairs(0) + pairs(1));
        assert_eq!(solution.ties_broken, pairs(0) + pairs(1) > 0);
        draws.shuffle(&mut small.utilities);
        assert_eq!(crossout(&small.dinner()).unwrap().game.scores(), solution.game.scores());
    });
}

#[test]
fn the_crossout_board_lemma_holds() {
    cases(1000, |draws| {
        let mut small = Small::distinct(draws, 12);
        let labels = |small: &Small| -> Vec<i64> {
            let sequence = moves(&Small::new(2, small.utilities.clone())).into_iter().rev();
            sequence.enumerate().map(|(label, morsel)| small.utilities[morsel][label % 2]).collect()
        };
        let before = labels(&small);
        small.utilities.retain(|_| draws.bool());
        assert!(labels(&small).iter().zip(&before).all(|(after, before)| after >= before));
    });
}

#[test]
fn an_increasing_change_of_utilities_leaves_the_moves_alone() {
    cases(500, |draws| {
        let small = Small::any(draws, 2, 10);
        let (mut changed, player) = (small.clone(), draws.usize(..2));
        changed.utilities.iter_mut().for_each(|morsel| morsel[player] = morsel[player].pow(3) - 77);
        assert_eq!(moves(&changed), moves(&small));
    });
}

#[test]
fn the_first_mover_eats_her_favourite_and_envy_is_bounded() {
    cases(1000, |draws| {
        let small = Small::goods(draws, 2, 11);
        let Some(&first) = small.turns.first() else { return };
        let (second, hers, his) = (1 - first, bundle(&small, first), bundle(&small, 1 - first));
        let favourite = |player: usize| small.utilities.iter().map(|morsel| morsel[player]).max().unwrap();
        assert_eq!(worths(&small, first, &hers).last(), Some(&favourite(first)));
        assert!(small.worth(first, &hers) >= small.worth(first, &his));
        assert!(small.worth(second, &hers) - small.worth(second, &his) <= favourite(second));
    });
}

#[test]
fn zero_sum_and_cooperative_weights_play_as_the_paper_says() {
    cases(500, |draws| {
        let plain = Small::any(draws, 2, 10);
        let zero_sum = moves(&Small { weights: Some([[1, -1], [-1, 1]]), ..plain.clone() });
        assert!(zero_sum.iter().rev().map(|&morsel| plain.utilities[morsel].iter().sum::<i64>()).is_sorted());

        let friends = Small { weights: Some([[1, 1], [1, 1]]), ..plain.clone() };
        let leads = |player| {
            bundle(&friends, player).into_iter().map(|morsel| plain.utilities[morsel][0] - plain.utilities[morsel][1])
        };
        assert!(leads(0).all(|hers| leads(1).all(|his| hers >= his)));
    });
}

#[test]
fn a_payoff_is_the_score_in_the_equivalent_dinner_plus_a_constant() {
    cases(500, |draws| {
        let small = Small::any(draws, 2, 9).maybe_weighted(draws);
        let (Some([[_, beta_a], [alpha_b, _]]), Some(equivalent)) = (small.weights, small.dinner().equivalent()) else {
            return;
        };
        let scores = wholes(crossout(&equivalent).unwrap().game.scores());
        assert_eq!(small.payoff(0, &moves(&small)), scores[0] + beta_a * small.total(1));
        assert_eq!(small.payoff(1, &moves(&small)), scores[1] + alpha_b * small.total(0));
    });
}

#[test]
fn more_left_inversions_never_hurt_alice() {
    let inversions = |his: &[i64]| {
        (0..36)
            .filter(|pair| pair / 6 < pair % 6 && his[pair / 6] > his[pair % 6])
            .fold(0_u64, |set, pair| set | 1 << pair)
    };
    let solved = permutations(6).into_iter().map(|his| {
        let small = Small::permutation(&his);
        (inversions(&his), worths(&small, 0, &bundle(&small, 0)))
    });
    let solved: Vec<_> = solved.collect();
    for (fewer, before) in &solved {
        for (_, after) in solved.iter().filter(|(more, _)| fewer & more == *fewer) {
            assert!(before.iter().zip(after).all(|(before, after)| after >= before));
        }
    }
}

#[test]
fn no_outcome_beats_it_item_by_item_for_both() {
    cases(300, |draws| {
        let small = Small::distinct(draws, 8);
        let own = [0, 1].map(|player| worths(&small, player, &bundle(&small, player)));
        for other in small.divisions().filter(|other| other[0].len() == own[0].len()) {
            let other = [0, 1].map(|player| worths(&small, player, &other[player]));
            assert!(other == own || other.concat().iter().zip(own.concat()).any(|(other, own)| *other < own));
        }
    });
}

#[test]
fn doubles_mixed_with_whole_numbers_are_weighted_exactly() {
    let number = |text: &str| text.parse::<Decimal>().unwrap();
    let dinner = Dinner::new(
        [["0.30000000000000004", "1000000"], ["7", "1.2345678901234567e-7"]].map(|morsel| morsel.map(number)),
    );
    let weights = Weights::new(["1", "0.3333333333333333"].map(number), ["0", "1"].map(number)).unwrap();
    let equivalent = dinner.unwrap().with_weights(weights).unwrap().equivalent().unwrap();
    // From Python's `decimal`.
    assert_eq!(equivalent.utility(0, 0).to_string(), "-333333.03333333329999996");
    assert_eq!(equivalent.utility(0, 1).to_string(), "6.999999958847736995884780781892967078189");
}

#[test]
fn named_orders_take_their_turns() {
    let spelt = |players: usize, order, first| {
        let dinner =
            Dinner::new(vec![vec![0; players]; 9]).unwrap().with_order(order).unwrap().with_first(first).unwrap();
        dinner.turns().map(|player| ['A', 'B', 'C'][player]).collect::<String>()
    };
    assert_eq!(spelt(2, TurnOrder::ThueMorse, 0), "ABBABAABB");
    assert_eq!(spelt(2, TurnOrder::ThueMorse, 1), "BAABABBAA");
    assert_eq!(spelt(2, TurnOrder::Snake, 0), "ABBAABBAA");
    assert_eq!(spelt(3, TurnOrder::Snake, 1), "BCAACBBCA");
    assert_eq!(spelt(3, TurnOrder::Alternating, 2), "CABCABCAB");
    assert_eq!(spelt(3, TurnOrder::List(vec![2, 2, 0, 1]), 0), "CCABCCABC");
}

#[test]
fn an_invalid_dinner_cannot_be_made() {
    let three = || Dinner::new([[1, 2, 3]]).unwrap();
    assert_eq!(Dinner::new([vec![1, 2], vec![3]]).unwrap_err(), Error::UnevenMorsel(1));
    assert_eq!(Dinner::new([[1]]).unwrap_err(), Error::PlayerCount(1));
    assert_eq!(three().with_first(3).unwrap_err(), Error::UnknownPlayer(3));
    assert_eq!(three().with_order(TurnOrder::List(vec![])).unwrap_err(), Error::EmptyOrder);
    assert_eq!(three().with_order(TurnOrder::ThueMorse).unwrap_err(), Error::NeedsTwoPlayers);
    assert_eq!(crossout(&three()).unwrap_err(), Error::NeedsTwoPlayers);
    assert_eq!(Weights::new([1, 0], [0, 0]).unwrap_err(), Error::ZeroWeights(1));
}
