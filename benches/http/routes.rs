//! How long the other routes take at the sizes that the docs promise.

use crate::dinners::{agreeing, around, drawn, json, named, permutations, plain, prices, table};
use crate::target::Target;

pub(crate) fn times() {
    println!("| route | request | ms |\n| --- | --- | ---: |");
    let product = Target::product();
    let row = |route: &str, request: &str, body: &str| {
        let text = product.text(route, body);
        assert!(!text.contains(r#""unknown""#) && !text.contains("null"), "{route}, {request}: not exact");
        let runs = if product.call(route, body).2 < 100.0 { 15 } else { 3 };
        println!("| `{route}` | {request} | {:.1} |", product.milliseconds(route, body, runs));
    };
    let divide = |procedure: &str, request: &str, dinner: &str| {
        row(
            "/division",
            &format!("`{procedure}`, {request}"),
            &around(dinner, &format!(r#","procedure":"{procedure}""#)),
        );
    };
    // Both alike, with the longest numbers allowed. Two tiny ones make every sum 240 digits long.
    let mut powers = [-138, -138].into_iter().chain(std::iter::repeat(60));
    let widest = drawn(30, "", |rng| {
        vec![format!("{}{:038}e{}", rng.u8(10..100), rng.u128(..10_u128.pow(38)), powers.next().unwrap()); 2]
    });

    row("/crossout", "100000 morsels", &plain(100_000));
    row("/advice", "100000 morsels", &around(&plain(100_000), ""));
    row("/advice", "100000 morsels, greedy opponent", &around(&plain(100_000), r#","opponent":"greedy""#));
    let three = json(permutations(30, 3, 0), "");
    row("/advice", "3 players, 30 morsels, the best 5", &around(&three, r#","options":5"#));
    row(
        "/advice",
        "1000 morsels, greedy opponent, the best 5",
        &around(&plain(1000), r#","opponent":"greedy","options":5"#),
    );
    for size in [20, 1000] {
        row("/orders", &format!("{size} prices"), &around(&prices(size), ""));
        row(
            "/orders",
            &format!("strangers, {size} worths"),
            &format!(r#"{{"worth":{:?}}}"#, (1..=size).collect::<Vec<_>>()),
        );
    }
    row("/crossout", "100000 named prices", &named(100_000));
    row("/crossout", "a table of 10000 rows", &table(10_000));
    row("/crossout", "a table of 100000 rows", &table(100_000));
    for size in [10_000, 40_000] {
        row(
            "/play",
            &format!("{size} morsels, crossout against masochistic"),
            &around(&plain(size), r#","strategies":{"Bob":"masochistic"}"#),
        );
    }
    // A division that is not efficient, so that both searches run.
    let lopsided = |size: usize| {
        format!(
            r#","bundles":{{"Alice":{:?},"Bob":{:?}}}"#,
            (0..size / 2).collect::<Vec<_>>(),
            (size / 2..size).collect::<Vec<_>>()
        )
    };
    row("/analysis", "200 morsels", &around(&plain(200), ""));
    row("/analysis", "200 morsels, arbitrary bundles", &around(&plain(200), &lopsided(200)));
    row("/analysis", "30 morsels, players agree", &around(&agreeing(30), ""));
    let nearly = drawn(30, "", |rng| {
        let shared = rng.u64(1..1 << 56);
        vec![shared.to_string(), (shared + rng.u64(..1 << 30)).to_string()]
    });
    row("/analysis", "30 morsels, players nearly agree", &around(&nearly, &lopsided(30)));
    row("/analysis", "30 morsels, players agree, 40 digits, 1e-100 to 1e100", &around(&widest, ""));
    row("/outcomes", "frontier, 300 morsels", &around(&plain(300), ""));
    row("/outcomes", "frontier, 22 morsels, players agree", &around(&agreeing(22), ""));
    row("/outcomes", "cloud, 20 prices", &around(&prices(20), r#","cloud":true"#));
    row("/outcomes", "cloud, 20 morsels, players agree", &around(&agreeing(20), r#","cloud":true"#));
    row("/outcomes/plot", "20 prices", &around(&prices(20), ""));
    row("/outcomes/plot", "60 prices", &around(&prices(60), ""));
    divide("undercut", "30 morsels, players agree", &agreeing(30));
    divide("undercut", "30 morsels, players agree, 40 digits, 1e-100 to 1e100", &widest);
    divide("leximin", "30 morsels, players agree", &agreeing(30));
    divide("max_nash_welfare", "26 morsels, players agree", &agreeing(26));
    divide("max_nash_welfare", "5 players, 18 morsels", &json(permutations(18, 5, 0), ""));
    for procedure in ["envy_cycle", "contested_pile", "adjusted_winner"] {
        divide(procedure, "100000 prices", &prices(100_000));
    }
    divide("envy_cycle", "20 players, 100000 morsels", &json(permutations(100_000, 20, 0), ""));
    for size in [20, 23] {
        row("/equilibrium", &format!("3 players, {size} morsels"), &around(&json(permutations(size, 3, 0), ""), ""));
    }
    row(
        "/equilibrium",
        "3 players, 16 morsels, discount 0.95",
        &around(&json(permutations(16, 3, 0), ""), r#","discount":0.95"#),
    );
}

/// Settlements, which may stop short of a proof.
pub(crate) fn settlements() {
    println!(
        "| players × morsels | goods, ms | burdens | both signs | goods, by bids |\n| --- | ---: | ---: | ---: | ---: |"
    );
    let product = Target::product();
    for (players, size) in [(4, 10), (5, 100), (20, 1000), (4, 10_000), (20, 10_000), (4, 100_000)] {
        let kinds = [(1, 100_000, "none"), (-100_000, -1, "none"), (-100_000, 100_000, "none"), (1, 100_000, "bids")];
        let times = kinds.map(|(least, most, money)| {
            let dinner = drawn(size, "", |rng| (0..players).map(|_| rng.i32(least..=most).to_string()).collect());
            format!(
                "{:.0}",
                product.milliseconds("/settlement", &around(&dinner, &format!(r#","money":"{money}""#)), 3)
            )
        });
        println!("| {players} × {size} | {} |", times.join(" | "));
    }
}

/// Balance sheets of 6 people and 300 items: a house with its mortgage, some of each sum of money, and things.
pub(crate) fn estates() {
    println!("| money | limits | median ms | least | most |\n| --- | --- | ---: | ---: | ---: |");
    let product = Target::product();
    for (money, has_limits) in [("bids", false), ("bids", true), ("appraisals", true), ("none", false)] {
        let mut times: Vec<f64> =
            (0..7).map(|seed| product.milliseconds("/estate", &estate(money, has_limits, seed), 3)).collect();
        times.sort_by(f64::total_cmp);
        println!(
            "| `{money}` | {} | {:.1} | {:.1} | {:.1} |",
            if has_limits { "yes" } else { "no" },
            times[3],
            times[0],
            times[6]
        );
    }
}

fn estate(money: &str, has_limits: bool, seed: u64) -> String {
    use serde_json::{Value, json};
    let rng = &mut fastrand::Rng::with_seed(seed);
    let names = ["A", "B", "C", "D", "E", "F"];
    let people = names.map(|name| json!({"name": name, "cash_limit": has_limits.then(|| rng.u32(..20_000))}));
    let item = |number: usize| {
        let amount = if number == 0 { 400_000 } else { 10_u32.pow(rng.u32(1..=3)) * rng.u32(1..=9) };
        let someone = names[number % names.len()];
        let mut item = match number {
            1 => json!({"kind": "debt", "with": "item 0"}),
            2..6 => json!({"kind": "fund"}),
            6..9 => json!({"kind": "fund", "holder": someone, "tax": 0.2}),
            9..12 => json!({"kind": (["advance", "loan", "credit"][number % 3]), "to": someone}),
            12..15 => json!({"kind": "debt"}),
            _ => json!({"values": Value::from_iter(names.map(|name| (name, amount * rng.u32(70..=130) / 100)))}),
        };
        (item["name"], item["amount"]) = (format!("item {number}").into(), amount.into());
        item
    };
    json!({"money": money, "estate": {"people": people, "items": (0..300).map(item).collect::<Vec<_>>()}}).to_string()
}
