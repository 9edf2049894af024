//! The search of two players, on dinners too long to list, against a plain table of best scores.

use std::collections::HashMap;

use crossout_core::{Outcome, Pareto, Procedure, Work, analyse, divide};

use crate::draws::{Draws, cases};
use crate::oracle::{Small, wholes};

/// Small goods with many ties, often nearly agreed on, and perhaps a few giants.
fn long(draws: &mut Draws) -> Small {
    let (top, noise, step) = ([1, 5, 30][draws.usize(..3)], [0, 2, 30][draws.usize(..3)], draws.i64(1..=2));
    let mut utilities: Vec<Vec<i64>> = (0..draws.usize(10..45))
        .map(|_| {
            let worth = step * draws.i64(0..=top);
            vec![worth, (worth + draws.i64(-noise..=noise)).clamp(0, step * top)]
        })
        .collect();
    for giant in utilities.iter_mut().take(draws.usize(..3)) {
        giant.fill_with(|| top * draws.i64(20..40));
    }
    utilities.push(vec![draws.i64(1..4), draws.i64(1..4)]);
    Small::new(2, utilities)
}

/// By the first player's number of morsels and her score, the second's best score.
fn table(small: &Small) -> HashMap<(usize, i64), i64> {
    small.utilities.iter().fold([((0, 0), small.total(1))].into(), |before, morsel| {
        let mut after = before.clone();
        for ((count, hers), his) in before {
            let best = after.entry((count + 1, hers + morsel[0])).or_insert(i64::MIN);
            *best = (his - morsel[1]).max(*best);
        }
        after
    })
}

#[test]
fn every_goal_is_met_exactly() {
    cases(300, |draws| {
        let small = long(draws);
        let (table, dinner) = (table(&small), small.dinner());
        let sorted = |one: i64, other: i64| [one.min(other), one.max(other)];
        let best = |size: Option<usize>, merit: &dyn Fn(i64, i64) -> [i64; 2]| {
            let fitting = table.iter().filter(|((count, _), _)| size.is_none_or(|size| size == *count));
            fitting.map(|(&(_, hers), &his)| merit(hers, his)).max().unwrap()
        };
        let shares = |hers, his| sorted(hers * small.total(1), his * small.total(0));
        let product = |hers: i64, his: i64| [hers * his, 0];
        for (procedure, merit) in
            [(Procedure::Leximin, &shares as &dyn Fn(_, _) -> _), (Procedure::MaxNashWelfare, &product)]
        {
            let scores = wholes(&divide(&dinner, procedure, &mut Work::default()).unwrap().outcome.unwrap().scores);
            assert_eq!(merit(scores[0], scores[1]), best(None, merit), "{small:?}");
        }

        let (hers, his): (Vec<usize>, _) = (0..small.size()).partition(|_| draws.bool());
        let (size, outcome) = (hers.len(), Outcome::new(&dinner, vec![hers, his]).unwrap());
        let (own, analysis) = (wholes(&outcome.scores), analyse(&dinner, &outcome, &mut Work::default()).unwrap());
        let gains = |hers, his| sorted(hers - own[0], his - own[1]);
        for (verdict, size) in [(analysis.same_sizes, Some(size)), (analysis.any_sizes, None)] {
            let found = match verdict {
                Pareto::Dominated(better) | Pareto::StrictlyDominated(better) => better,
                Pareto::Efficient => outcome.clone(),
                other => panic!("{other:?}"),
            };
            let scores = small.scores_of(&found.bundles);
            assert!(size.is_none_or(|size| size == found.bundles[0].len()));
            assert_eq!(gains(scores[0], scores[1]), best(size, &gains), "{small:?}");
        }
    });
}

#[test]
fn ten_thousand_morsels_take_a_small_part_of_the_limit_even_with_a_house() {
    for (noise, house) in [(0, 1), (40, 1), (40, 5_000_000)] {
        let mut draws = Draws::with_seed(1);
        let worths = (0..10_000).map(|_| draws.i64(50..900)).chain([house]).collect::<Vec<_>>();
        let dinner =
            Small::new(2, worths.into_iter().map(|worth| vec![worth, worth + draws.i64(0..=noise)]).collect()).dinner();
        for procedure in [Procedure::Leximin, Procedure::MaxNashWelfare, Procedure::Undercut] {
            assert!(
                divide(&dinner, procedure, &mut Work::new(100_000_000, 64 << 20)).is_ok(),
                "{procedure:?} {noise} {house}"
            );
        }
    }
}
