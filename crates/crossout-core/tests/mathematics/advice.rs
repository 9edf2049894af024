use std::cmp::Reverse;

use crossout_core::{Error, Strategy, Work, advise, best_reply_to_greedy, play};

use crate::draws::{Draws, cases};
use crate::oracle::{Small, any_factor, eaten, times};

fn history(small: &Small, draws: &mut Draws) -> Vec<usize> {
    let mut morsels: Vec<usize> = (0..small.size()).collect();
    draws.shuffle(&mut morsels);
    morsels.truncate(draws.usize(..=small.size()) * usize::from(draws.bool()));
    morsels
}

/// The first listed of the morsels left that have the largest key.
fn largest(small: &Small, eaten: &[usize], key: impl Fn(&[i64]) -> i64) -> usize {
    small.after(eaten).1.into_iter().max_by_key(|&morsel| (key(&small.utilities[morsel]), Reverse(morsel))).unwrap()
}

#[test]
fn each_choice_is_worth_what_playing_it_out_gives() {
    cases(2000, |draws| {
        let (small, factor) = (Small::any(draws, 2, 14).maybe_weighted(draws), any_factor(draws));
        let past = history(&small, draws);
        let (advice, faithful) = (advise(&small.scaled(&factor), &past).unwrap(), small.crossout_after(&past));
        assert_eq!(eaten(&advice.game), faithful);

        let payoff = |morsel: usize| {
            small.payoff(small.turns[past.len()], &small.crossout_after(&[&past[..], &[morsel]].concat()))
        };
        let mut left = small.after(&past).1;
        left.sort_by_key(|&morsel| (morsel != faithful[past.len()], -payoff(morsel)));
        assert_eq!(advice.choices.iter().map(|choice| choice.morsel).collect::<Vec<_>>(), left, "{small:?}");
        for choice in advice.choices {
            let expected = [payoff(choice.morsel), payoff(left[0]) - payoff(choice.morsel)];
            assert_eq!(vec![choice.score, choice.regret], times(&expected, &factor));
        }
    });
}

#[test]
fn no_reply_to_greed_is_better() {
    fn best(small: &Small, me: usize, past: &[usize]) -> i64 {
        let choices = match small.turns.get(past.len()) {
            None => return small.payoff(me, past),
            Some(&mover) if mover == me => small.after(past).1,
            Some(&him) => vec![largest(small, past, |worth| worth[him])],
        };
        choices.into_iter().map(|morsel| best(small, me, &[past, &[morsel]].concat())).max().unwrap()
    }
    cases(1000, |draws| {
        let small = Small::any(draws, 2, 7).maybe_weighted(draws);
        let past = history(&small, draws);
        let moves = eaten(&best_reply_to_greedy(&small.dinner(), &past).unwrap());
        small.assert_shares_out(std::slice::from_ref(&moves));
        assert!(moves.starts_with(&past));
        let Some(&me) = small.turns.get(past.len()) else { return };
        assert_eq!(small.payoff(me, &moves), best(&small, me, &past), "{small:?}");
        for turn in (past.len()..small.size()).filter(|&turn| small.turns[turn] != me) {
            assert_eq!(moves[turn], largest(&small, &moves[..turn], |worth| worth[1 - me]));
        }
    });
}

#[test]
fn each_strategy_picks_by_its_definition() {
    use Strategy::{Competitive, Cooperative, Crossout, Greedy, Masochistic, Spiteful};
    cases(3000, |draws| {
        let players = [2, 2, 2, 4][draws.usize(..4)];
        let small = Small::any(draws, players, 12).maybe_weighted(draws);
        let known = [Greedy, Masochistic, Crossout, Crossout, Spiteful, Competitive, Cooperative];
        let strategies: Vec<_> = (0..players).map(|_| known[draws.usize(..if players == 2 { 7 } else { 2 })]).collect();
        let moves = eaten(&play(&small.scaled(&any_factor(draws)), &strategies, &mut Work::default()).unwrap());
        assert_eq!(moves.len(), small.size());
        for (turn, &me) in small.turns.iter().enumerate() {
            let past = &moves[..turn];
            let expected = match strategies[me] {
                Greedy => largest(&small, past, |worth| worth[me]),
                Masochistic => largest(&small, past, |worth| -worth[me]),
                Spiteful => largest(&small, past, |worth| worth[1 - me]),
                Competitive => largest(&small, past, |worth| worth[0] + worth[1]),
                Cooperative => largest(&small, past, |worth| worth[me] - worth[1 - me]),
                _ => small.crossout_after(past)[turn],
            };
            assert_eq!(moves[turn], expected, "{strategies:?} {small:?}");
        }
    });
}

#[test]
fn an_impossible_history_is_refused() {
    let dinner = Small::permutation(&[2, 1]).dinner();
    assert_eq!(advise(&dinner, &[1, 1]).unwrap_err(), Error::RepeatedMorsel(1));
    assert_eq!(advise(&dinner, &[2]).unwrap_err(), Error::UnknownMorsel(2));
}

#[test]
fn what_cannot_be_finished_is_refused_before_the_work_is_spent() {
    const STEPS: u64 = 1_000_000;
    let mut rng = fastrand::Rng::with_seed(1);
    let rows: Vec<[u32; 2]> = (0..5000).map(|_| [rng.u32(..), rng.u32(..)]).collect();
    let dinner = |rows: &[[u32; 2]]| crossout_core::Dinner::new(rows.iter().copied()).unwrap();
    let strategies = [Strategy::Greedy, Strategy::Crossout];
    let mut work = Work::new(STEPS, usize::MAX);
    assert!(matches!(play(&dinner(&rows), &strategies, &mut work), Err(Error::WorkLimit)));
    assert!(matches!(crossout_core::frontier(&dinner(&rows), &mut work), Err(Error::WorkLimit)));
    assert!(work.fits(STEPS as f64, 0.0));

    // They agree on all but the best 60, so greed strays only at first.
    let alike: Vec<[u32; 2]> = (0..5000).map(|at| if at < 60 { rows[at as usize] } else { [at; 2] }).collect();
    play(&dinner(&alike), &strategies, &mut work).unwrap();
}
