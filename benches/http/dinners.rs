//! Seeded dinners, as JSON.

use fastrand::Rng;

/// Each player's column is a random permutation of 1 to `size`.
pub(crate) fn permutations(size: usize, players: usize, seed: u64) -> Vec<Vec<usize>> {
    let mut rng = Rng::with_seed(seed);
    let column = |_| {
        let mut column: Vec<usize> = (1..=size).collect();
        rng.shuffle(&mut column);
        column
    };
    let columns: Vec<_> = (0..players).map(column).collect();
    (0..size).map(|morsel| columns.iter().map(|column| column[morsel]).collect()).collect()
}

/// `more` is further fields, each with a comma before it.
pub(crate) fn json<T: ToString>(morsels: impl IntoIterator<Item = Vec<T>>, more: &str) -> String {
    let rows: Vec<Vec<String>> = morsels.into_iter().map(|row| row.iter().map(T::to_string).collect()).collect();
    let names: Vec<String> = (0..rows[0].len()).map(|player| format!("P{player}")).collect();
    let players = if names.len() > 2 { format!(r#","players":{names:?}"#) } else { String::new() };
    let rows: Vec<String> = rows.iter().map(|row| format!("[{}]", row.join(","))).collect();
    format!(r#"{{"morsels":[{}]{players}{more}}}"#, rows.join(","))
}

pub(crate) fn plain(size: usize) -> String {
    json(permutations(size, 2, 0), "")
}

pub(crate) fn drawn(size: usize, more: &str, mut morsel: impl FnMut(&mut Rng) -> Vec<String>) -> String {
    let mut rng = Rng::with_seed(0);
    json((0..size).map(|_| morsel(&mut rng)), more)
}

fn price(rng: &mut Rng) -> String {
    format!("{}.{:02}", rng.u32(5..500_000), rng.u8(..100))
}

pub(crate) fn prices(size: usize) -> String {
    drawn(size, r#","ties":"break""#, |rng| vec![price(rng), price(rng)])
}

pub(crate) fn doubles(size: usize) -> String {
    drawn(size, "", |rng| vec![rng.f64().to_string(), rng.f64().to_string()])
}

pub(crate) fn weighted(size: usize) -> String {
    json(permutations(size, 2, 0), r#","weights":{"beta_a":0.5,"alpha_b":0.25}"#)
}

/// With two-decimal prices.
pub(crate) fn named(size: usize) -> String {
    let rng = &mut Rng::with_seed(0);
    let morsels: Vec<_> = (0..size)
        .map(|index| format!(r#"{{"name":"item {index}","utilities":[{},{}]}}"#, price(rng), price(rng)))
        .collect();
    format!(r#"{{"morsels":[{}],"ties":"break"}}"#, morsels.join(","))
}

pub(crate) fn table(size: usize) -> String {
    let row = |(index, row): (usize, &Vec<usize>)| format!("item {index},{},{}\n", row[0], row[1]);
    "Item,Ann,Ben\n".to_owned() + &permutations(size, 2, 0).iter().enumerate().map(row).collect::<String>()
}

/// The worst case of the Pareto searches: both players have the same long random utilities.
pub(crate) fn agreeing(size: usize) -> String {
    drawn(size, "", |rng| vec![rng.u64(1..1 << 56).to_string(); 2])
}

pub(crate) fn batch(dinners: u64) -> String {
    let dinners: Vec<String> = (0..dinners).map(|seed| json(permutations(14, 2, seed), "")).collect();
    format!(r#"{{"dinners":[{}]}}"#, dinners.join(","))
}

/// A body with a dinner and further fields, each with a comma before it.
pub(crate) fn around(dinner: &str, more: &str) -> String {
    format!(r#"{{"dinner":{dinner}{more}}}"#)
}
