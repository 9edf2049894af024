//! Whether putting values gets slower as the database fills.

use serde_json::{Value, json};

use crate::target::{Target, median};

const PUTS: usize = 300;

/// A server whose database has this many groups: one made by its routes, and the rest copies under other ids.
struct Filled {
    server: Target,
    url: String,
    token: String,
}

impl Filled {
    fn new(groups: u32) -> Self {
        let path = format!("{}/groups-{groups}.sqlite", env!("CARGO_TARGET_TMPDIR"));
        let _ = std::fs::remove_file(&path);
        let server = Target::with_database(&path);
        let charter = json!({"players": ["Ann", "Ben", "Cy"], "morsels": items().collect::<Vec<_>>()});
        let group: Value = serde_json::from_str(&server.text("/groups", &charter.to_string())).unwrap();
        let url = format!("/groups/{}", group["id"].as_str().unwrap());
        let joined =
            server.as_member("POST", &format!("{url}/join"), group["invitations"]["Ann"].as_str().unwrap(), "");
        let token = serde_json::from_str::<Value>(&joined).unwrap()["token"].as_str().unwrap().into();
        let copy = "WITH RECURSIVE copies(n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM copies WHERE n < ?) \
                    INSERT INTO crossout_groups (id, version, expires, room, sealed) \
                    SELECT lower(hex(randomblob(13))), version, expires + n, room, sealed \
                    FROM copies, (SELECT * FROM crossout_groups LIMIT 1)";
        rusqlite::Connection::open(&path).unwrap().execute(copy, [groups]).unwrap();
        Self { server, url: format!("{url}/values"), token }
    }

    fn milliseconds_to_put(&self, value: usize) -> f64 {
        let utilities: serde_json::Map<_, _> = items().map(|item| (item, value.into())).collect();
        let start = std::time::Instant::now();
        self.server.as_member("PUT", &self.url, &self.token, &json!({"utilities": utilities}).to_string());
        start.elapsed().as_secs_f64() * 1000.0
    }
}

fn items() -> impl Iterator<Item = String> {
    (0..20).map(|item| format!("item {item}"))
}

pub(crate) fn puts() {
    println!("| groups stored | putting values, ms |\n| ---: | ---: |");
    let sizes = [100, 100_000];
    let databases = sizes.map(Filled::new);
    let rounds: Vec<_> =
        (0..PUTS).map(|round| databases.each_ref().map(|one| one.milliseconds_to_put(round))).collect();
    for (index, size) in sizes.into_iter().enumerate() {
        println!("| {size} | {:.2} |", median(rounds.iter().map(|round| round[index]).collect()));
    }
}
