use std::collections::BTreeSet;

use crossout_core::{Decimal, Error, Outcome, Pareto, Work, analyse, cloud, deviations, frontier};

use crate::draws::{Draws, cases};
use crate::oracle::{Small, any_factor, times, whole, wholes};

fn any_bundles(small: &Small, draws: &mut Draws) -> Vec<Vec<usize>> {
    let mut bundles = vec![Vec::new(); small.players];
    (0..small.size()).for_each(|morsel| bundles[draws.usize(..small.players)].push(morsel));
    bundles
}

fn dominates(one: &[i64], other: &[i64]) -> bool {
    one != other && one.iter().zip(other).all(|(one, other)| one >= other)
}

#[test]
fn envy_follows_its_definitions() {
    cases(4000, |draws| {
        let players = draws.usize(2..=4);
        let small = Small::any(draws, players, 7);
        let (bundles, dinner) = (any_bundles(&small, draws), small.dinner());
        let analysis =
            analyse(&dinner, &Outcome::new(&dinner, bundles.clone()).unwrap(), &mut Work::default()).unwrap();
        assert_eq!(analysis.pair.is_some(), players == 2);
        for (me, view) in analysis.views.iter().enumerate() {
            let values: Vec<i64> = bundles.iter().map(|bundle| small.worth(me, bundle)).collect();
            let envied = || (0..players).filter(|&other| values[other] > values[me]);
            // For each morsel of the two bundles: how much her envy falls if it leaves.
            let reliefs = |other: usize| -> Vec<i64> {
                let worth = |morsel: &usize| small.utilities[*morsel][me];
                bundles[other].iter().map(worth).chain(bundles[me].iter().map(|morsel| -worth(morsel))).collect()
            };
            let ends = |other: usize, relief: i64| values[other] - relief <= values[me];
            assert_eq!(wholes(&view.values), values);
            assert_eq!(
                view.envy.as_ref().map_or(0, |envy| whole(&envy.amount)),
                values.iter().max().unwrap() - values[me]
            );
            assert_eq!(view.ef1, envied().all(|other| reliefs(other).into_iter().any(|relief| ends(other, relief))));
            assert_eq!(
                view.efx,
                envied().all(|other| reliefs(other).into_iter().all(|relief| relief <= 0 || ends(other, relief)))
            );
            assert_eq!(view.proportional, values[me] * i64::try_from(players).unwrap() >= small.total(me));
            if let Some(envy) = &view.envy {
                assert_eq!(Some(small.utilities[envy.morsel][me].abs()), reliefs(envy.of).into_iter().max());
            }
        }
    });
}

#[test]
fn verdicts_of_two_agree_with_listing_every_outcome() {
    cases(2000, |draws| {
        let (small, factor) = (Small::any(draws, 2, 9), any_factor(draws));
        let (bundles, dinner) = (any_bundles(&small, draws), small.scaled(&factor));
        let pair = analyse(&dinner, &Outcome::new(&dinner, bundles.clone()).unwrap(), &mut Work::default())
            .unwrap()
            .pair
            .unwrap();

        let maximin = |me: usize| {
            small.divisions().map(|cut| small.worth(me, &cut[0]).min(small.worth(me, &cut[1]))).max().unwrap()
        };
        assert_eq!(
            pair.maximin_shares.map(Option::unwrap).to_vec(),
            times(&[maximin(0), maximin(1)], &factor),
            "{small:?}"
        );
        let opposed = small
            .utilities
            .iter()
            .flat_map(|one| small.utilities.iter().filter(|other| one[0] < other[0] && one[1] > other[1]));
        assert_eq!(pair.inversions, opposed.count() as u64);

        let own = small.scores_of(&bundles);
        for (verdict, size) in [(pair.same_sizes, Some(bundles[0].len())), (pair.any_sizes, None)] {
            let rivals = small.divisions().filter(|rival| size.is_none_or(|size| rival[0].len() == size));
            let rivals: Vec<_> = rivals.map(|rival| small.scores_of(&rival)).collect();
            let both_can_gain = rivals.iter().any(|rival| rival[0] > own[0] && rival[1] > own[1]);
            let (better, is_strict) = match verdict {
                Pareto::Efficient => {
                    assert!(!rivals.iter().any(|rival| dominates(rival, &own)), "{small:?}");
                    continue;
                }
                Pareto::Dominated(better) => (better, false),
                Pareto::StrictlyDominated(better) => (better, true),
                other => panic!("{other:?}"),
            };
            let scores = small.scores_of(&better.bundles);
            small.assert_shares_out(&better.bundles);
            assert_eq!(better.scores, times(&scores, &factor));
            assert!(size.is_none_or(|size| better.bundles[0].len() == size));
            assert!(dominates(&scores, &own) && !rivals.iter().any(|rival| dominates(rival, &scores)));
            assert_eq!((is_strict, scores[0] > own[0] && scores[1] > own[1]), (both_can_gain, both_can_gain));
        }
    });
}

#[test]
fn verdicts_of_more_agree_with_listing_every_outcome() {
    cases(700, |draws| {
        let players = draws.usize(3..=4);
        let (small, factor) = (Small::any(draws, players, 10 - players), any_factor(draws));
        let (bundles, dinner) = (any_bundles(&small, draws), small.scaled(&factor));
        let outcome = Outcome::new(&dinner, bundles.clone()).unwrap();
        let analysis = analyse(&dinner, &outcome, &mut Work::default()).unwrap();
        for (me, share) in analysis.maximin_shares.into_iter().enumerate() {
            let best = small.divisions().filter_map(|cut| cut.iter().map(|part| small.worth(me, part)).min()).max();
            assert_eq!(share, best.map(|best| Decimal::from(best) * &factor), "{small:?}");
        }
        let own = small.scores_of(&bundles);
        let all_gain = |scores: &Vec<i64>| scores.iter().zip(&own).all(|(after, before)| after > before);
        for (verdict, keeps_sizes) in [(analysis.same_sizes, true), (analysis.any_sizes, false)] {
            let fits =
                |rival: &Vec<Vec<usize>>| !keeps_sizes || rival.iter().map(Vec::len).eq(bundles.iter().map(Vec::len));
            let rivals: Vec<_> = small.divisions().filter(fits).map(|rival| small.scores_of(&rival)).collect();
            assert_eq!(verdict == Pareto::Efficient, !rivals.iter().any(|rival| dominates(rival, &own)), "{small:?}");
            assert_eq!(matches!(verdict, Pareto::StrictlyDominated(_)), rivals.iter().any(all_gain), "{small:?}");
            assert_ne!(verdict, Pareto::Unknown);
            if let Pareto::Dominated(better) | Pareto::StrictlyDominated(better) = verdict {
                small.assert_shares_out(&better.bundles);
                assert!(fits(&better.bundles) && dominates(&small.scores_of(&better.bundles), &own));
            }
        }
    });
}

#[test]
fn score_pairs_agree_with_playing_every_game() {
    fn reach(small: &Small, me: usize, past: &[usize], found: &mut BTreeSet<Vec<i64>>) {
        let choices = match small.turns.get(past.len()) {
            Some(&mover) if mover == me => small.after(past).1,
            Some(_) => vec![small.crossout_after(past)[past.len()]],
            None => {
                let plain = Small { weights: None, ..small.clone() };
                found.insert(vec![plain.payoff(0, past), plain.payoff(1, past)]);
                return;
            }
        };
        for morsel in choices {
            reach(small, me, &[past, &[morsel]].concat(), found);
        }
    }
    cases(400, |draws| {
        let (small, factor) = (Small::any(draws, 2, 7).maybe_weighted(draws), any_factor(draws));
        let (dinner, work) = (small.scaled(&factor), &mut Work::default());
        let check = |found: Result<Vec<[Decimal; 2]>, Error>, expected: &BTreeSet<Vec<i64>>| {
            assert!(
                found.unwrap().into_iter().map(Vec::from).eq(expected.iter().map(|pair| times(pair, &factor))),
                "{small:?}"
            );
        };
        let size = small.turns.iter().filter(|&&player| player == 0).count();
        let all: BTreeSet<_> =
            small.divisions().filter(|one| one[0].len() == size).map(|one| small.scores_of(&one)).collect();
        check(cloud(&dinner, work), &all);
        check(
            frontier(&dinner, work),
            &all.iter().filter(|pair| !all.iter().any(|other| dominates(other, pair))).cloned().collect(),
        );
        for player in 0..2 {
            let mut reached = BTreeSet::new();
            reach(&small, player, &[], &mut reached);
            check(deviations(&dinner, player, work), &reached);
        }
    });
}

/// Players who agree on long random numbers: every outcome is efficient, and none is like another.
fn agreeing(size: usize) -> (crossout_core::Dinner, Outcome) {
    let mut draws = Draws::with_seed(1);
    let dinner = Small::new(2, (0..size).map(|_| vec![draws.i64(1..1 << 56); 2]).collect()).dinner();
    let outcome = Outcome::from(&crossout_core::crossout(&dinner).unwrap().game);
    (dinner, outcome)
}

#[test]
fn the_hardest_dinner_of_thirty_gets_exact_verdicts() {
    let (dinner, outcome) = agreeing(30);
    let pair = analyse(&dinner, &outcome, &mut Work::default()).unwrap().pair.unwrap();
    assert_eq!((pair.same_sizes, pair.any_sizes), (Pareto::Efficient, Pareto::Efficient));
    assert!(pair.maximin_shares.iter().all(Option::is_some));
}

#[test]
fn past_the_work_limit_the_hard_parts_are_unknown_and_the_rest_is_answered() {
    let mut draws = Draws::with_seed(1);
    // They agree, except that each has the other's keepsake.
    let morsels = (0..40).map(|_| [draws.i64(1..1 << 56); 2]).chain([[0, 1 << 55], [1 << 56, 0]]);
    let dinner = crossout_core::Dinner::new(morsels).unwrap();
    let outcome = Outcome::new(&dinner, [0, 1].map(|first| (first..42).step_by(2).collect()).into()).unwrap();
    for mut work in [Work::new(100_000, 1 << 30), Work::new(1 << 40, 100_000)] {
        let analysis = analyse(&dinner, &outcome, &mut work).unwrap();
        assert!(!analysis.envy_free());
        let pair = analysis.pair.unwrap();
        assert_eq!(pair.maximin_shares, [None, None]);
        // A gain for both is a verdict, even if it is not known to be the best one.
        let Pareto::StrictlyDominated(better) = pair.same_sizes else { panic!("{:?}", pair.same_sizes) };
        assert_eq!(Outcome::new(&dinner, better.bundles.clone()).unwrap().scores, better.scores);
        assert!(better.bundles[0].len() == 21 && (0..2).all(|player| better.scores[player] > outcome.scores[player]));
    }
    let pair = analyse(&dinner, &outcome, &mut Work::new(1000, 1 << 30)).unwrap().pair.unwrap();
    assert_eq!((pair.same_sizes, pair.any_sizes), (Pareto::Unknown, Pareto::Unknown));
}

#[test]
fn a_watcher_can_call_a_search_off() {
    let (dinner, outcome) = agreeing(40);
    assert_eq!(
        analyse(&dinner, &outcome, &mut Work::default().watched_by(&|_| false)).unwrap_err(),
        Error::Interrupted
    );
}
