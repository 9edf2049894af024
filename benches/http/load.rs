//! Memory and latency under more load than the service has room for. Default settings.

use std::collections::BTreeMap;
use std::thread;
use std::time::{Duration, Instant};

use crate::dinners::{self, around};
use crate::target::{Target, median};

fn tally(statuses: impl IntoIterator<Item = u16>) -> String {
    let mut counts = BTreeMap::new();
    for status in statuses {
        *counts.entry(status).or_insert(0) += 1;
    }
    counts.iter().map(|(status, count)| format!("{count} × {status}")).collect::<Vec<_>>().join(", ")
}

/// 24 clients post a million morsels at once, while another calls `/livez` and a small dinner.
pub(crate) fn burst() {
    println!(
        "| 24 × 1000000 | answers | peak MB | `/livez`, median and worst ms | 14 morsels |\n| --- | --- | ---: | ---: | ---: |"
    );
    let extremes = |size| {
        dinners::drawn(size, r#","ties":"break","weights":{"beta_a":0.5}"#, |rng| {
            vec![format!("{}e90", rng.u32(..)), format!("{}e-100", rng.u32(..))]
        })
    };
    let kinds = [
        ("permutations", dinners::plain as fn(usize) -> String),
        ("17-digit doubles", dinners::doubles),
        ("named morsels", dinners::named),
        ("1e-100 to 1e100, with weights", extremes),
    ];
    for (name, make) in kinds {
        let (product, large, small) = (Target::product(), make(1_000_000), dinners::plain(14));
        let mut probes = [Vec::new(), Vec::new()];
        let statuses = thread::scope(|scope| {
            let clients: Vec<_> = (0..24).map(|_| scope.spawn(|| product.call("/crossout", &large).0)).collect();
            while clients.iter().any(|client| !client.is_finished()) {
                for (times, (route, body)) in probes.iter_mut().zip([("/livez", ""), ("/crossout", &small)]) {
                    let (status, _, milliseconds) = product.call(route, body);
                    assert_eq!(status, 200);
                    times.push(milliseconds);
                }
                thread::sleep(Duration::from_millis(10));
            }
            tally(clients.into_iter().map(|client| client.join().unwrap()))
        });
        let probes =
            probes.map(|times| format!("{:.1}, {:.0}", median(times.clone()), times.into_iter().fold(0.0, f64::max)));
        println!("| {name} | {statuses} | {:.0} | {} |", product.megabytes("VmHWM"), probes.join(" | "));
    }
}

/// Four clients send a mix of all sizes and routes, bad requests too, for five minutes.
pub(crate) fn soak() {
    let three = dinners::json(dinners::permutations(16, 3, 0), "");
    let mix = [
        (400, "/crossout", dinners::plain(14)),
        (100, "/crossout", dinners::named(1000)),
        (50, "/crossout", r#"{"morsels":[[1,2],[1,"x"]"#.into()),
        (20, "/crossout", dinners::table(5000)),
        (20, "/crossout/board", dinners::prices(60)),
        (20, "/metrics", String::new()),
        (10, "/analysis", around(&dinners::plain(100), "")),
        (10, "/equilibrium", around(&three, "")),
        (5, "/advice", around(&dinners::doubles(100_000), "")),
        (5, "/crossout/batch", dinners::batch(10_000)),
        (2, "/crossout", dinners::plain(1_000_000)),
    ];
    let requests: Vec<_> =
        mix.iter().flat_map(|(share, route, body)| std::iter::repeat_n((*route, body.as_str()), *share)).collect();
    let product = Target::product();
    println!(
        "| minute | answers | MB at its end | MB after 3 s of quiet | peak MB |\n| ---: | --- | ---: | ---: | ---: |"
    );
    println!("| 0 | | | {:.0} | |", product.megabytes("VmRSS"));
    for minute in 1..=5 {
        let end = Instant::now() + Duration::from_mins(1);
        let client = |seed| {
            let mut rng = fastrand::Rng::with_seed(seed);
            let picks = std::iter::repeat_with(|| requests[rng.usize(..requests.len())]);
            picks
                .take_while(|_| Instant::now() < end)
                .map(|(route, body)| product.call(route, body).0)
                .collect::<Vec<_>>()
        };
        let statuses = thread::scope(|scope| {
            let clients = [0, 1, 2, 3].map(|index| scope.spawn(move || client(4 * minute + index)));
            tally(clients.into_iter().flat_map(|client| client.join().unwrap()))
        });
        let busy = product.megabytes("VmRSS");
        thread::sleep(Duration::from_secs(3));
        println!(
            "| {minute} | {statuses} | {busy:.0} | {:.0} | {:.0} |",
            product.megabytes("VmRSS"),
            product.megabytes("VmHWM")
        );
    }
}
