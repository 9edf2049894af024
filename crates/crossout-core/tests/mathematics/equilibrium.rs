use crossout_core::{Decimal, Dinner, Error, Method, Motive, TurnOrder, Variant, Work, equilibrium};

use crate::draws::{Draws, cases};
use crate::oracle::{Small, any_factor, eaten, wholes};

fn variant(turns: usize, requires: &[(usize, usize)]) -> Variant {
    requires.iter().fold(Variant::default().with_turns(turns), |rules, &(morsel, earlier)| {
        rules.with_requirement(morsel, [earlier])
    })
}

fn acyclic(size: usize, pairs: usize, draws: &mut Draws) -> Vec<(usize, usize)> {
    let mut order: Vec<usize> = (0..size).collect();
    draws.shuffle(&mut order);
    let pair = |_| {
        let later = draws.usize(1..size);
        (order[later], order[draws.usize(..later)])
    };
    (0..if size > 1 { pairs } else { 0 }).map(pair).collect()
}

#[test]
fn combined_variants_agree_with_plain_recursion() {
    cases(2500, |draws| {
        let players = draws.usize(2..=4);
        let (small, factor) = (Small::any(draws, players, 7).maybe_weighted(draws), any_factor(draws));
        let tenths: i64 = [10, 9, 5][draws.usize(..3)];
        let turns = if draws.bool() { small.size() } else { draws.usize(..=small.size()) };
        let requires = acyclic(small.size(), draws.usize(..5), draws);
        let rules = variant(turns, &requires).with_discount(format!("{tenths}e-1").parse().unwrap());
        let found = equilibrium(&small.scaled(&factor), &rules, &mut Work::default()).unwrap();
        let is_plain = players == 2 && tenths == 10 && turns == small.size() && requires.is_empty();
        assert_eq!(found.method, if is_plain { Method::Crossout } else { Method::BackwardInduction });

        // In units of 10^-7.
        let factors: Vec<i64> = (1..=turns as u32).map(|turn| tenths.pow(turn) * 10_i64.pow(7 - turn)).collect();
        let expected = if is_plain { small.crossout() } else { small.induction(&factors, &requires) };
        assert_eq!(eaten(&found.game), expected, "{small:?} {rules:?}");
        assert_eq!(found.uneaten, small.after(&expected).1);
        for (player, score) in found.game.scores().iter().enumerate() {
            let own = (0..turns).filter(|&turn| small.turns[turn] == player);
            let units: i64 = own.map(|turn| factors[turn] * small.utilities[expected[turn]][player]).sum();
            assert_eq!(score * &Decimal::from(10_000_000), Decimal::from(units) * &factor);
        }
    });
}

#[test]
fn more_than_64_morsels_are_solved_when_positions_are_few() {
    let mut draws = Draws::with_seed(0);
    let small = Small::new(3, (0..70).map(|_| (0..3).map(|_| draws.i64(0..50)).collect()).collect());
    let two_chains: Vec<_> = (2..70).map(|morsel| (morsel - 2, morsel)).collect();
    for (turns, requires) in [(2, vec![]), (70, two_chains)] {
        let rules = variant(turns, &requires);
        let found = equilibrium(&small.dinner(), &rules, &mut Work::default()).unwrap();
        assert_eq!(eaten(&found.game), small.induction(&vec![1; turns], &requires));
    }
}

/// A knight eats what leaves the others best off, and thinks of herself only after that.
#[test]
fn gallant_knights_divide_as_backward_induction_says() {
    fn search(small: &Small, past: &[usize]) -> Vec<usize> {
        let Some(&mover) = small.turns.get(past.len()) else { return past.to_vec() };
        let games = small.after(past).1.into_iter().map(|morsel| search(small, &[past, &[morsel]].concat()));
        let others = |game: &Vec<usize>| {
            (0..small.players).filter(|&other| other != mover).map(|other| small.payoff(other, game)).sum::<i64>()
        };
        games.max_by_key(|game| (others(game), small.payoff(mover, game))).unwrap()
    }
    cases(200, |draws| {
        let mut small = Small::distinct(draws, 6);
        let found =
            equilibrium(&small.dinner(), &Variant::default().with_motive(Motive::Gallant), &mut Work::default())
                .unwrap();
        assert_eq!(found.method, Method::ReversedGreedy);
        assert_eq!(
            wholes(found.game.scores()),
            [0, 1].map(|player| small.payoff(player, &search(&small, &[]))),
            "{small:?}"
        );

        small = Small::any(draws, 4, 12);
        let mut moves = eaten(
            &equilibrium(&small.dinner(), &Variant::default().with_motive(Motive::Gallant), &mut Work::default())
                .unwrap()
                .game,
        );
        while let Some(last) = moves.pop() {
            let player = small.turns[moves.len()];
            assert!(moves.iter().all(|&earlier| small.utilities[earlier][player] <= small.utilities[last][player]));
        }
    });
}

/// Brams and Straffin's paradox, in a dinner found by search and confirmed here by plain recursion.
#[test]
fn among_three_it_can_be_better_to_pick_later() {
    let utilities = [[1, 6, 4], [2, 3, 2], [3, 1, 5], [4, 5, 1], [5, 2, 6], [6, 4, 3]];
    let score = |round: [usize; 3]| {
        let small = Small { turns: round.repeat(2), ..Small::new(3, utilities.map(Vec::from).into()) };
        let dinner = Dinner::new(utilities).unwrap().with_order(TurnOrder::List(round.into())).unwrap();
        let score = wholes(equilibrium(&dinner, &Variant::default(), &mut Work::default()).unwrap().game.scores())[0];
        assert_eq!(score, small.payoff(0, &small.induction(&[1; 6], &[])));
        score
    };
    assert_eq!((score([0, 1, 2]), score([1, 0, 2])), (10, 11));
}

#[test]
fn what_is_said_to_fit_does_and_no_more() {
    let dinner = |size: i32| Dinner::new((0..size).map(|morsel| [morsel, morsel * 7 % 11, morsel * 5 % 13])).unwrap();
    let solve = |size, turns| equilibrium(&dinner(size), &variant(turns, &[]), &mut Work::new(1_000_000, 1 << 20));
    let Err(Error::SearchTooLarge { morsels, turns }) = solve(40, 99) else { panic!() };
    let morsels = i32::try_from(morsels).unwrap();
    assert!(solve(morsels, 99).is_ok() && solve(morsels + 1, 99).is_err());
    assert!(solve(40, turns).is_ok() && solve(40, turns + 1).is_err());
}

#[test]
fn a_cycle_is_named() {
    let rules = variant(4, &[(0, 1), (1, 2), (2, 3), (3, 1)]);
    let dinner = Small::permutation(&[1, 2, 3, 4]).dinner();
    assert_eq!(equilibrium(&dinner, &rules, &mut Work::default()).unwrap_err(), Error::Cycle(vec![1, 2, 3]));
}
