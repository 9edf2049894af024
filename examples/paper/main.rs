//! The results of Levine and Stange's paper, beside the published values.
//!
//! `cargo run --release --example paper` fails if an exact result differs. With `-- picture` it prints `docs/orders.svg`.

mod orders;

use std::collections::HashSet;
use std::process::ExitCode;

use crossout::{
    Belief, Decimal, Dinner, Error, Opponents, Outcome, Pareto, Precision, Strategy, TurnOrder, Variant, Work, advise,
    advise_uncertain, analyse, crossout, equilibrium, frontier, play,
};

/// Alice's utilities rise from 1, and these are Bob's.
fn dinner(his: &[usize]) -> Result<Dinner, Error> {
    Dinner::new((1..).zip(his).map(|(a, &b)| [a, b]))
}

fn permutations(size: usize) -> Vec<Vec<usize>> {
    let extend = |start: Vec<usize>| {
        (1..=size).filter(|next| !start.contains(next)).map(|next| [&start[..], &[next]].concat()).collect::<Vec<_>>()
    };
    (0..size).fold(vec![vec![]], |starts, _| starts.into_iter().flat_map(extend).collect())
}

/// The labels on both axes from the origin outwards: crossout numbers, and turns or else dashes.
fn board(dinner: &Dinner, with_turns: bool) -> Result<String, Error> {
    let mut moves: Vec<_> = crossout(dinner)?.game.moves().collect();
    let axes = [0, 1].map(|player| {
        moves.sort_by_key(|made| dinner.utility(player, made.morsel));
        let labels = moves.iter().map(|made| match (made.player == player, with_turns) {
            (false, _) => (dinner.morsel_count() + 1 - made.turn).to_string(),
            (true, true) => format!("{}{}", ["A", "B"][player], made.turn),
            (true, false) => "-".into(),
        });
        labels.collect::<Vec<_>>().join(" ")
    });
    Ok(axes.join(" / "))
}

fn efficiency(dinner: &Dinner) -> Result<Pareto, Error> {
    let analysis = analyse(dinner, &Outcome::from(&crossout(dinner)?.game), &mut Work::default())?;
    Ok(analysis.pair.ok_or(Error::NeedsTwoPlayers)?.same_sizes)
}

fn inefficient(sizes: impl Iterator<Item = usize>) -> Result<String, Error> {
    let mut found = Vec::new();
    for his in sizes.flat_map(permutations) {
        if efficiency(&dinner(&his)?)? != Pareto::Efficient {
            found.push(his);
        }
    }
    Ok(format!("{found:?}"))
}

fn distinct_outcomes(player: usize) -> Result<String, Error> {
    let count = |half: usize| {
        let meal = |his: &Vec<usize>| {
            let worths = crossout(&dinner(his)?)?
                .game
                .bundle(player)
                .map(|morsel| [morsel, his[morsel]][player])
                .collect::<Vec<_>>();
            Ok(worths.iter().map(|worth| 1_u32 << worth).sum::<u32>())
        };
        Ok(permutations(2 * half).iter().map(meal).collect::<Result<HashSet<_>, Error>>()?.len())
    };
    Ok(format!("{:?}", (1..=4).map(count).collect::<Result<Vec<_>, Error>>()?))
}

/// Of 10,000 random dinners of 16: the inefficient, the not even weakly efficient, and the largest
/// gain to a player that costs the other nothing, in percent.
fn experiment() -> Result<(usize, usize, f64), Error> {
    let (mut rng, mut his) = (fastrand::Rng::with_seed(2011), (1..=16).collect::<Vec<_>>());
    let (mut dominated, mut strictly, mut largest) = (0, 0, 0.0_f64);
    for _ in 0..10_000 {
        rng.shuffle(&mut his);
        let dinner = dinner(&his)?;
        let own: Vec<f64> = crossout(&dinner)?.game.scores().iter().map(Decimal::to_f64).collect();
        let gains = frontier(&dinner, &mut Work::default())?
            .into_iter()
            .map(|pair| [0, 1].map(|player| pair[player].to_f64() / own[player] - 1.0));
        let gains: Vec<_> = gains.filter(|[a, b]| a.min(*b) >= 0.0 && a.max(*b) > 0.0).collect();
        dominated += usize::from(!gains.is_empty());
        strictly += usize::from(gains.iter().any(|[a, b]| a.min(*b) > 0.0));
        largest = gains.iter().flatten().fold(largest, |largest, gain| largest.max(100.0 * gain));
    }
    Ok((dominated, strictly, largest))
}

/// Bob's score when he opens as if his utilities were `shown`, against an Alice who takes both kinds of Bob as likely.
fn bluff(shown: [usize; 4]) -> Result<Decimal, Error> {
    let (truth, other) = ([1, 2, 4, 3], [2, 3, 1, 4]);
    let his_turn_first = |his: &[usize]| dinner(his)?.with_first(1);
    let beliefs = [
        Belief::new(his_turn_first(&truth)?, Opponents::Equilibrium),
        Belief::new(his_turn_first(&other)?, Opponents::Equilibrium),
    ];
    let mut eaten = Vec::new();
    for his in [shown, truth] {
        eaten.push(advise(&his_turn_first(&his)?, &eaten)?.choices[0].morsel);
        eaten.extend(advise_uncertain(&beliefs, &eaten, Precision::Exact, &mut Work::default())?.best);
    }
    Ok((truth[eaten[0]] + truth[eaten[2]]).into())
}

/// Brams and Straffin's three teams all do worse by being shrewd than by being greedy.
fn dilemma() -> Result<String, Error> {
    let rankings = ["123456", "562143", "365412"];
    let dinner = Dinner::new(('1'..='6').map(|morsel| rankings.map(|ranking| 6 - ranking.find(morsel).unwrap_or(6))))?;
    let greedy = play(&dinner, &[Strategy::Greedy; 3], &mut Work::default())?;
    let shrewd = equilibrium(&dinner, &Variant::default(), &mut Work::default())?.game;
    Ok(format!("{:?} {:?}", greedy.scores(), shrewd.scores()))
}

/// The order in which Northern Ireland's parties chose ministries in 1999, from their seats.
fn ministries() -> Result<String, Error> {
    let dinner = Dinner::new([[0; 4]; 10])?.with_entitlements([28, 24, 20, 18])?.with_order(TurnOrder::Jefferson)?;
    Ok(dinner.turns().map(|party| ["UUP", "SDLP", "DUP", "SF"][party]).collect::<Vec<_>>().join(" "))
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    if std::env::args().nth(1).is_some_and(|argument| argument == "picture") {
        println!("{}", orders::picture()?);
        return Ok(ExitCode::SUCCESS);
    }
    let scores = |dinner: &Dinner| Ok::<_, Error>(format!("{:?}", crossout(dinner)?.game.scores()));
    let eight = dinner(&[8, 3, 6, 4, 1, 2, 5, 7])?;
    let seven = Dinner::new([[1, 8], [2, 3], [3, 6], [4, 4], [5, 1], [7, 5], [8, 7]])?;
    let fourteen = dinner(&[6, 14, 10, 3, 7, 5, 9, 8, 4, 13, 12, 11, 2, 1])?;
    let exact = [
        (
            "opening example, Alice's score",
            "5",
            crossout(&dinner(&[2, 3, 1])?.with_first(0)?)?.game.scores()[0].to_string(),
        ),
        ("board of 8", "1 3 5 A3 A7 A5 7 A1 / 2 4 B6 6 B2 B4 8 B8", board(&eight, true)?),
        ("its scores", "[23, 22]", scores(&eight)?),
        ("the same less (6,2)", "1 3 5 - - - 7 / 2 - 4 6 - - -", board(&seven, false)?),
        ("competitive board", "1 - 3 - 5 - 7 - / - 2 - 4 - 6 - 8", board(&dinner(&[1, 2, 3, 4, 5, 6, 7, 8])?, false)?),
        ("cooperative board", "1 3 5 7 - - - - / 2 4 6 8 - - - -", board(&dinner(&[8, 7, 6, 5, 4, 3, 2, 1])?, false)?),
        ("dinner of 14", "Efficient", format!("{:?}", efficiency(&fourteen)?)),
        ("inefficient below size 6", "[]", inefficient(0..6)?),
        ("inefficient of size 6", "[[5, 1, 2, 3, 4, 6], [5, 1, 2, 4, 6, 3]]", inefficient(6..7)?),
        ("Alice's outcomes, sizes 2 to 8", "[1, 2, 5, 14]", distinct_outcomes(0)?),
        ("Bob's outcomes, sizes 2 to 8", "[2, 5, 14, 42]", distinct_outcomes(1)?),
        ("Bob honest, and bluffing", "6 7", format!("{} {}", bluff([1, 2, 4, 3])?, bluff([2, 3, 1, 4])?)),
        ("Brams and Straffin's dilemma", "[11, 11, 9] [10, 10, 8]", dilemma()?),
        ("Northern Ireland, 1999", "UUP SDLP DUP SF UUP SDLP DUP UUP SF SDLP", ministries()?),
        (
            "Thue-Morse fairest, even worths",
            "[1, 2, 3, 4, 6, 8, 10]",
            orders::where_thue_morse_is_fairest(orders::EVEN)?,
        ),
        ("the same, doubling worths", "[1, 2, 3, 4, 5]", orders::where_thue_morse_is_fairest(orders::DOUBLING)?),
        ("the starter's lead, 16 morsels", "4.55 0.61 0.36", orders::leads(16)?),
        ("the same, 64 morsels", "19.51 1.35 0.70", orders::leads(64)?),
    ];
    println!("{:34}{:44}here", "", "expected");
    for (result, published, found) in &exact {
        println!("{result:34}{published:44}{found}{}", if published == found { "" } else { "  DIFFERS" });
    }
    let (dominated, strictly, largest) = experiment()?;
    println!("\nOf 10,000 random dinners of 16 (another sample, so the figures differ by chance):");
    println!("{:34}{:44}{dominated}", "not efficient", "672");
    println!("{:34}{:44}{strictly}", "not even weakly efficient", "241");
    println!("{:34}{:44}{largest:.1}%", "largest improvement", "under 8%");
    Ok(if exact.iter().all(|(_, published, found)| published == found) { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
