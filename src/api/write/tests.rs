use fastrand::Rng;
use serde_json::json;

use crate::admission::Output;
use crate::api::advice::{AdviceBody, OptionBody};
use crate::api::batch::{BatchResult, BatchResults};
use crate::api::crossout::{SolutionBody, solve};
use crate::api::wire::{Bundles, List, Moves, Scores};
use crate::input::json::Number;
use crate::input::{self, Context, Limits, NamedDinner, Options, Source};
use crate::problem::Place;
use crate::{Solution, advise, crossout};

fn random_dinner(rng: &mut Rng) -> NamedDinner {
    // The first marks need escapes, and a dinner without them is written another way.
    let first_mark = 4 * rng.usize(..2);
    let places = rng.u8(..12);
    let name = |rng: &mut Rng, index: usize| {
        let marks = ["\"", "\\", "\n", "\u{1}", "é", "李", "😀", "<", "a", " "];
        json!(format!(
            "{index}{}",
            (0..rng.usize(..12)).map(|_| marks[rng.usize(first_mark..marks.len())]).collect::<String>()
        ))
    };
    let kinds = rng.u8(1..=5).min(rng.u8(1..=5));
    let most = [9, 99_999_999, 101_000_000, 1 << 40][rng.usize(..4)];
    let least = -i64::from(rng.u8(..4) == 0);
    let number = |rng: &mut Rng| match rng.u8(..kinds) {
        0 => format!("{}e-{}", rng.i64(least..=most), places.saturating_sub(3)),
        1 => format!("{}.{:02}", rng.i32(-999..999), rng.u8(..100)),
        2 => rng.f64().to_string(),
        3 => rng.i128(..).to_string(),
        _ => format!("{}e{}", rng.i32(-99..99), rng.i32(-99..98)),
    };
    let has_names = rng.bool();
    let size = [0, 1, 2, 7, 64, 65, 200][rng.usize(..7)];
    let morsel = |index: usize| {
        let pair = format!("[{},{}]", number(rng), number(rng));
        if has_names { format!(r#"{{"name":{},"utilities":{pair}}}"#, name(rng, index + 1000)) } else { pair }
    };
    let morsels: Vec<String> = (0..size).map(morsel).collect();
    let weights = if rng.bool() {
        format!(r#","weights":{{"beta_a":{},"alpha_b":{}}}"#, number(rng), number(rng))
    } else {
        String::new()
    };
    let body =
        format!(r#"{{"morsels":[{}],"players":[{},{}]{weights}}}"#, morsels.join(","), name(rng, 0), name(rng, 1));
    let source = Source { bytes: body.as_bytes(), is_table: false, charset: None };
    input::dinner(&source, &Options::default(), &Context::unwatched(Limits::new(0, 1000))).unwrap()
}

fn by_hand<E: std::fmt::Debug>(write: impl FnOnce(&mut Output) -> Result<(), E>) -> String {
    let mut keep = |_: &mut Vec<u8>| Ok(());
    let mut output = Output::new(&mut keep);
    write(&mut output).unwrap();
    String::from_utf8(output.buffer).unwrap()
}

fn derived_solution<'a>(named: &'a NamedDinner, solution: &'a Solution) -> SolutionBody<'a> {
    SolutionBody {
        players: named.players.iter().map(AsRef::as_ref).collect(),
        sequence: List::of_morsels(named, solution.sequence()),
        moves: Moves::of(named, &solution.game),
        bundles: Bundles::of_game(named, &solution.game),
        scores: Scores::of(named, solution.game.scores()),
        ties_broken: solution.ties_broken,
        equivalent_dinner: solution.equivalent.as_ref().map(|dinner| {
            (0..dinner.morsel_count())
                .map(|morsel| [0, 1].map(|player| dinner.utility(player, morsel)).into())
                .collect()
        }),
        payoffs: Scores::payoffs(named, &solution.game),
        notes: None,
    }
}

#[test]
fn a_batch_by_hand_is_its_derived_serialisation() {
    let mut rng = Rng::with_seed(3);
    for size in 0..20 {
        let entry = |_| {
            let named = random_dinner(&mut rng);
            solve(&named, &Place::Root).map(|solution| (solution, named))
        };
        let entries: Vec<_> = (0..size).map(entry).collect();
        let results = entries.iter().map(|entry| BatchResult {
            solution: entry.as_ref().ok().map(|(solution, named)| derived_solution(named, solution)),
            problem: entry.as_ref().err().cloned(),
        });
        let derived = serde_json::to_string(&BatchResults { results: results.collect() }).unwrap();
        assert_eq!(by_hand(|out| super::batch(entries.into_iter(), out)), derived);
    }
}

#[test]
fn a_solution_by_hand_is_its_derived_serialisation() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..400 {
        let named = &random_dinner(&mut rng);
        let solution = crossout(&named.dinner).unwrap();
        let derived = derived_solution(named, &solution);
        assert_eq!(by_hand(|out| super::solution(named, &solution, out)), serde_json::to_string(&derived).unwrap());
    }
}

#[test]
fn advice_by_hand_is_its_derived_serialisation() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..400 {
        let named = &random_dinner(&mut rng);
        let eaten: Vec<usize> = (0..rng.usize(..=named.dinner.morsel_count())).collect();
        let advice = advise(&named.dinner, &eaten).unwrap();
        let choices = rng.bool().then_some(advice.choices.as_slice());
        let next = advice.game.moves().nth(eaten.len());
        let option = |choice: &crate::Choice| OptionBody {
            morsel: named.label(choice.morsel),
            score: Number(choice.score.clone()),
            regret: Number(choice.regret.clone()),
        };
        let derived = AdviceBody {
            turn: next.map(|next| next.turn),
            player: next.map(|next| &*named.players[next.player]),
            best: next.map(|next| named.label(next.morsel)),
            exact: eaten.len().is_multiple_of(2),
            options: choices.map(|choices| choices.iter().map(option).collect()),
            moves: Moves::of(named, &advice.game),
            bundles: Bundles::of_game(named, &advice.game),
            scores: Scores::of(named, advice.game.scores()),
            payoffs: Scores::payoffs(named, &advice.game),
            notes: None,
        };
        let mut reply = crate::BestReply::exact(advice.game.clone());
        reply.is_exact = derived.exact;
        let written = by_hand(|out| super::advice(named, &reply, eaten.len(), choices, out));
        assert_eq!(written, serde_json::to_string(&derived).unwrap());
    }
}
