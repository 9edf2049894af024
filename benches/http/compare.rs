//! `/crossout` beside the references.

use serde_json::Value;

use crate::dinners;
use crate::target::{Target, median};

/// The medians for floor, plain and the product, and each round's product over plain.
/// They are measured in turn, and compared within a round, since a machine's speed drifts.
fn in_turn(plain: &str, body: &str, measure: impl Fn(&Target) -> f64) -> ([f64; 3], Vec<f64>, [Target; 3]) {
    let product = Target::product();
    let targets = [Target::reference("floor", product.call("/crossout", body).1), Target::reference(plain, 0), product];
    let rounds: Vec<_> = (0..15).map(|_| targets.each_ref().map(&measure)).collect();
    (medians(&rounds), rounds.iter().map(|[_, plain, product]| product / plain).collect(), targets)
}

/// Their median and their range.
fn spread(ratios: impl IntoIterator<Item = f64>) -> String {
    let mut ratios: Vec<f64> = ratios.into_iter().collect();
    ratios.sort_by(f64::total_cmp);
    format!("{:.2} × ({:.2} to {:.2})", ratios[ratios.len() / 2], ratios[0], ratios[ratios.len() - 1])
}

fn medians<const FIGURES: usize>(rounds: &[[f64; FIGURES]]) -> [f64; FIGURES] {
    std::array::from_fn(|figure| median(rounds.iter().map(|round| round[figure]).collect()))
}

pub(crate) fn with_references() {
    let sequence = |target: Target| {
        serde_json::from_str::<Value>(&target.text("/crossout", &dinners::plain(1001))).unwrap()["sequence"].take()
    };
    assert_eq!(sequence(Target::reference("plain", 0)), sequence(Target::product()));

    println!("| work | floor | plain | crossout | against plain |\n| --- | ---: | ---: | ---: | ---: |");
    for size in [14, 1000] {
        let body = dinners::plain(size);
        let ([floor, plain, product], ratios, _) = in_turn("plain", &body, |target| target.rate(&body));
        println!("| {size} morsels, requests/s | {floor:.0} | {plain:.0} | {product:.0} | {} |", spread(ratios));
    }
    let body = dinners::plain(1_000_000);
    let ([floor, plain, product], ratios, targets) =
        in_turn("plain", &body, |target| target.milliseconds("/crossout", &body, 1));
    println!(
        "| 1000000 morsels, ms | {floor:.0} | {plain:.0} | {product:.0} | {} |",
        spread(ratios.into_iter().map(f64::recip))
    );
    let fresh = [Target::reference("plain", 0), Target::product()];
    let [plain, product] = fresh.map(|target| (target.call("/crossout", &body), target.megabytes("VmHWM")).1);
    println!("| its peak MB, in a fresh process | | {plain:.0} | {product:.0} | |");
    let [floor, plain, product] = targets.map(|target| target.megabytes("VmHWM"));
    println!("| its peak MB, over 30 requests | {floor:.0} | {plain:.0} | {product:.0} | |");
    let (small, batch, targets) =
        (dinners::plain(14), dinners::batch(10_000), [Target::reference("plain", 0), Target::product()]);
    let round = |_| [targets[0].rate(&small), 10_000_000.0 / targets[1].milliseconds("/crossout/batch", &batch, 15)];
    let rounds: Vec<_> = (0..15).map(round).collect();
    let ([plain, product], ratios) = (medians(&rounds), rounds.iter().map(|[plain, product]| product / plain));
    println!("| a batch of 10000 of 14, dinners/s | | {plain:.0} | {product:.0} | {} |", spread(ratios));
    let body = dinners::named(1000);
    let ([floor, plain, product], ratios, _) = in_turn("plain-named", &body, |target| target.rate(&body));
    println!("| 1000 named prices, requests/s | {floor:.0} | {plain:.0} | {product:.0} | {} |", spread(ratios));
    let body = dinners::named(1_000_000);
    let ([floor, plain, product], ratios, _) =
        in_turn("plain-named", &body, |target| target.milliseconds("/crossout", &body, 1));
    println!(
        "| 1000000 named prices, ms | {floor:.0} | {plain:.0} | {product:.0} | {} |",
        spread(ratios.into_iter().map(f64::recip))
    );
}

pub(crate) fn shapes() {
    println!("| dinner | 100000, ms | plain | 1000000, ms | plain |\n| --- | ---: | ---: | ---: | ---: |");
    let (product, plain) = (Target::product(), Target::reference("plain", 0));
    let row = |name: &str, make: fn(usize) -> String, plain_reads_it: bool| {
        let cells = [100_000, 1_000_000].map(|size| {
            let body = make(size);
            let targets = [&product, &plain].into_iter().take(1 + usize::from(plain_reads_it));
            let rounds: Vec<Vec<f64>> = (0..7)
                .map(|_| targets.clone().map(|target| target.milliseconds("/crossout", &body, 1)).collect())
                .collect();
            let time = |target: usize| format!("{:.0}", median(rounds.iter().map(|round| round[target]).collect()));
            format!("{} | {}", time(0), if plain_reads_it { time(1) } else { String::new() })
        });
        println!("| {name} | {} |", cells.join(" | "));
    };
    row("permutations", dinners::plain, true);
    row("two-decimal prices", dinners::prices, true);
    row("17-digit doubles", dinners::doubles, true);
    row("weights", dinners::weighted, false);
}
