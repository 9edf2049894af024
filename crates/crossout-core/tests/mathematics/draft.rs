use std::collections::BTreeMap;

use crossout_core::{
    Belief, Decimal, Dinner, Opponents, Precision, Variant, Work, advise_uncertain, best_choices, best_reply,
    equilibrium,
};

use crate::draws::{Draws, cases};
use crate::oracle::{Small, any_factor, eaten, wholes};

fn any_past(small: &Small, draws: &mut Draws) -> Vec<usize> {
    let mut past: Vec<usize> = (0..small.size()).collect();
    draws.shuffle(&mut past);
    past.truncate(draws.usize(..small.size().max(1)).min(draws.usize(..4)));
    past
}

fn favourite(small: &Small, past: &[usize]) -> usize {
    small.after(past).1.into_iter().min_by_key(|&morsel| -small.utilities[morsel][small.turns[past.len()]]).unwrap()
}

fn then(past: &[usize], morsel: usize) -> Vec<usize> {
    [past, &[morsel]].concat()
}

/// The most that she can end with, against greedy opponents.
fn best_against_greed(small: &Small, me: usize, past: &[usize]) -> i64 {
    match small.turns.get(past.len()) {
        None => small.payoff(me, past),
        Some(&mover) if mover == me => small
            .after(past)
            .1
            .into_iter()
            .map(|morsel| best_against_greed(small, me, &then(past, morsel)))
            .max()
            .unwrap(),
        Some(_) => best_against_greed(small, me, &then(past, favourite(small, past))),
    }
}

#[test]
fn the_best_few_picks_are_the_best_of_all_with_their_exact_regret() {
    cases(500, |draws| {
        let players = draws.usize(2..=4);
        let small = Small::any(draws, players, 7);
        let small = if players == 2 { small.maybe_weighted(draws) } else { small };
        let (dinner, past, work) = (small.dinner(), any_past(&small, draws), &mut Work::default());
        let Some(&me) = small.turns.get(past.len()) else { return };
        let count = draws.usize(1..6);
        for opponents in [Opponents::Greedy, Opponents::Equilibrium] {
            let score = |morsel: usize| {
                if opponents == Opponents::Greedy {
                    return best_against_greed(&small, me, &then(&past, morsel));
                }
                let after =
                    best_reply(&dinner, &then(&past, morsel), opponents, Precision::Exact, &mut Work::default());
                small.payoff(me, &eaten(&after.unwrap().game))
            };
            let mut scores: Vec<i64> = small.after(&past).1.into_iter().map(score).collect();
            scores.sort_by_key(|score| -score);
            scores.truncate(count);
            let reply = best_reply(&dinner, &past, opponents, Precision::Exact, work).unwrap();
            let choices = best_choices(&dinner, &past, &reply, count, opponents, Precision::Exact, work).unwrap();
            assert_eq!(choices[0].morsel, eaten(&reply.game)[past.len()]);
            assert_eq!(choices.iter().map(|choice| score(choice.morsel)).collect::<Vec<_>>(), scores, "{small:?}");
            for (choice, score) in choices.iter().zip(&scores) {
                assert_eq!((&choice.score, &choice.regret), (&(*score).into(), &(scores[0] - score).into()));
            }
        }
    });
}

#[test]
fn the_reply_to_greedy_opponents_is_the_best_of_all_her_plays() {
    cases(1500, |draws| {
        let players = draws.usize(3..=5);
        let small = Small::any(draws, players, 9);
        let past = any_past(&small, draws);
        let reply = best_reply(
            &small.scaled(&any_factor(draws)),
            &past,
            Opponents::Greedy,
            Precision::Exact,
            &mut Work::default(),
        )
        .unwrap();
        let (game, me) = (eaten(&reply.game), small.turns[past.len()]);
        assert!(reply.is_exact && game.starts_with(&past));
        assert!(
            (past.len()..game.len())
                .all(|turn| small.turns[turn] == me || game[turn] == favourite(&small, &game[..turn]))
        );
        assert_eq!(small.payoff(me, &game), best_against_greed(&small, me, &past), "{small:?} {past:?}");
    });
}

#[test]
fn an_estimate_lies_between_greed_and_the_best_reply() {
    cases(60, |draws| {
        let players = draws.usize(3..=5);
        let small = Small::any(draws, players, 80);
        let reply =
            |precision, mut work| best_reply(&small.dinner(), &[], Opponents::Greedy, precision, &mut work).unwrap();
        let (estimate, exact) =
            (reply(Precision::Estimate, Work::new(0, 1 << 30)), reply(Precision::Exact, Work::default()));
        let greed = (0..small.size()).fold(Vec::new(), |past, _| then(&past, favourite(&small, &past)));
        let scores = [greed, eaten(&estimate.game), eaten(&exact.game)].map(|game| small.payoff(small.turns[0], &game));
        assert!(!estimate.is_exact && scores.is_sorted(), "{small:?}");
    });
}

#[test]
fn the_equilibrium_of_what_is_left_is_backward_induction_with_or_without_copies() {
    cases(500, |draws| {
        let players = draws.usize(3..=4);
        let mut small = Small::any(draws, players, 9);
        for morsel in (1..small.size()).filter(|_| draws.bool()) {
            small.utilities[morsel] = small.utilities[morsel - 1].clone();
        }
        let past = any_past(&small, draws);
        let reply =
            best_reply(&small.dinner(), &past, Opponents::Equilibrium, Precision::Exact, &mut Work::default()).unwrap();
        let (rest, left) = small.after(&past);
        let expected = rest.induction(&vec![1; rest.size()], &[]).into_iter().map(|morsel| left[morsel]);
        assert!(eaten(&reply.game).into_iter().eq(past.iter().copied().chain(expected)), "{small:?}");
    });
}

#[test]
fn the_end_of_a_long_draft_and_six_kinds_of_eight_fit() {
    let long = Dinner::new((0..3000).map(|morsel| [morsel, morsel * 7 % 3001, morsel * 11 % 3001])).unwrap();
    let past: Vec<usize> = (0..2988).collect();
    assert!(best_reply(&long, &past, Opponents::Equilibrium, Precision::Exact, &mut Work::default()).unwrap().is_exact);
    let kinds = Dinner::new((0..48).map(|morsel| [1, 5, 3].map(|step| morsel / 8 * step % 7))).unwrap();
    assert_eq!(equilibrium(&kinds, &Variant::default(), &mut Work::default()).unwrap().game.moves().len(), 48);
}

#[test]
fn a_game_without_choices_takes_linear_work() {
    let dinner = Dinner::new((0..10_000).map(|morsel| [morsel, 1])).unwrap();
    let chain = (1..10_000).fold(Variant::default(), |variant, morsel| variant.with_requirement(morsel - 1, [morsel]));
    let game = equilibrium(&dinner, &chain, &mut Work::new(100_000, 1 << 20)).unwrap().game;
    assert!(eaten(&game).into_iter().eq((0..10_000).rev()));
    assert_eq!(wholes(game.scores()), [25_000_000, 5000]);
}

/// A dinner, its weight, and whether he is greedy.
type Guess = (Small, i64, bool);

fn his_pick((small, _, is_greedy): &Guess, past: &[usize]) -> usize {
    if *is_greedy { favourite(small, past) } else { small.crossout_after(past)[past.len()] }
}

/// Her final score with the best of all her plans, summed over the guesses by weight.
fn expected(guesses: &[&Guess], me: usize, past: &[usize]) -> i64 {
    let small = &guesses[0].0;
    match small.turns.get(past.len()) {
        None => small.payoff(me, past) * guesses.iter().map(|guess| guess.1).sum::<i64>(),
        Some(&mover) if mover == me => {
            small.after(past).1.into_iter().map(|morsel| expected(guesses, me, &then(past, morsel))).max().unwrap()
        }
        Some(_) => {
            let mut parts = BTreeMap::<_, Vec<_>>::new();
            for &guess in guesses {
                parts.entry(his_pick(guess, past)).or_default().push(guess);
            }
            parts.iter().map(|(&morsel, part)| expected(part, me, &then(past, morsel))).sum()
        }
    }
}

#[test]
fn uncertain_advice_is_the_best_of_all_her_plans() {
    cases(500, |draws| {
        let small = Small::any(draws, 2, 7);
        let past = any_past(&small, draws);
        let Some(&me) = small.turns.get(past.len()) else { return };
        let guess = |draws: &mut Draws| {
            let mut own = small.clone();
            own.utilities.iter_mut().for_each(|morsel| morsel[1 - me] += draws.i64(-3..=3));
            (own, draws.i64(1..=3), draws.bool())
        };
        let guesses: Vec<Guess> = (0..draws.usize(1..=5)).map(|_| guess(draws)).collect();
        let belief = |(small, weight, is_greedy): &Guess| {
            Belief::new(small.dinner(), if *is_greedy { Opponents::Greedy } else { Opponents::Equilibrium })
                .with_weight((*weight).into())
        };
        let beliefs: Vec<_> = guesses.iter().map(belief).collect();
        let advice = advise_uncertain(&beliefs, &past, Precision::Exact, &mut Work::default()).unwrap();

        let misses = |guess: &Guess| {
            (0..past.len())
                .filter(|&turn| small.turns[turn] != me && his_pick(guess, &past[..turn]) != past[turn])
                .count()
        };
        assert_eq!(Some(advice.surprises), guesses.iter().map(misses).min());
        let alive: Vec<&Guess> = guesses.iter().filter(|guess| misses(guess) == advice.surprises).collect();
        let weight = alive.iter().map(|guess| guess.1).sum::<i64>() as f64;
        let is_near = |found: &Decimal, sum: i64| (found.to_f64() * weight - sum as f64).abs() < 1e-6;
        assert!(
            guesses
                .iter()
                .zip(&advice.chances)
                .all(|(guess, chance)| is_near(chance, if misses(guess) == advice.surprises { guess.1 } else { 0 }))
        );
        assert_eq!((advice.choices.len(), advice.best), (small.size() - past.len(), Some(advice.choices[0].morsel)));
        let best = expected(&alive, me, &past);
        assert_eq!(advice.choices[0].regret, Decimal::ZERO);
        for choice in &advice.choices {
            let value = expected(&alive, me, &then(&past, choice.morsel));
            assert!(is_near(&choice.score, value) && is_near(&choice.regret, best - value), "{guesses:?} {past:?}");
        }
    });
}

#[test]
fn a_draft_that_is_too_large_by_its_size_is_refused_before_any_work() {
    let dinner = Dinner::new((0..10_000).map(|morsel| [morsel; 4])).unwrap();
    let at_once = &mut Work::default().watched_by(&|_| false);
    let refusal = best_reply(&dinner, &[], Opponents::Greedy, Precision::Exact, at_once).unwrap_err();
    assert!(matches!(refusal, crossout_core::Error::WorkLimit), "{refusal:?}");
}
