//! Groups on PostgreSQL with two replicas: how many requests they take, how soon a pick is seen, and what waiting costs.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::process::Command;
use std::thread;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::target::{Target, median};

const ITEMS: usize = 30;
const CLIENTS: usize = 16;
const RUNS: usize = 5;
const RUN: Duration = Duration::from_secs(2);
const WAITERS: usize = 1000;

struct Group {
    path: String,
    organiser: String,
    /// Ann's and Ben's.
    tokens: [String; 2],
}

fn parsed(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

fn charter(method: &str) -> String {
    let items: Vec<Value> = (0..ITEMS).map(|item| json!({"name": item.to_string()})).collect();
    let mut charter = json!({"method": method, "money": "none", "estate": {"people": [{"name": "Ann"}, {"name": "Ben"}], "items": items}});
    if method == "turns" {
        charter["order"] = json!(["Ann", "Ben"]);
    }
    charter.to_string()
}

impl Group {
    fn new(server: &Target, method: &str) -> Self {
        let made = parsed(&server.text("/groups", &charter(method)));
        let text = |value: &Value| value.as_str().unwrap().to_owned();
        let path = format!("/groups/{}", text(&made["id"]));
        let join = |name| server.as_member("POST", &format!("{path}/join"), &text(&made["invitations"][name]), "");
        Self {
            tokens: ["Ann", "Ben"].map(|name| text(&parsed(&join(name))["token"])),
            organiser: text(&made["organiser"]),
            path,
        }
    }

    /// A request of the organiser's that waits for what she sees to change.
    fn waiter(&self, server: &Target) -> TcpStream {
        let send = |more: &str| {
            let mut stream = TcpStream::connect(server.url.trim_start_matches("http://")).unwrap();
            let head = format!(
                "GET {} HTTP/1.1\r\nHost: bench\r\nConnection: close\r\nGroup-Token: {}\r\n{more}\r\n",
                self.path, self.organiser
            );
            stream.write_all(head.as_bytes()).unwrap();
            stream
        };
        let seen = answer(send(""));
        let tag = seen.lines().find_map(|line| line.strip_prefix("etag: ")).unwrap();
        send(&format!("If-None-Match: {tag}\r\nPrefer: wait=55\r\n"))
    }
}

fn answer(mut stream: TcpStream) -> String {
    let mut text = String::new();
    stream.read_to_string(&mut text).unwrap();
    assert!(text.starts_with("HTTP/1.1 200"), "{text}");
    text
}

fn spread(values: &[f64]) -> String {
    let [least, most] = [f64::min, f64::max].map(|pick| values.iter().copied().reduce(pick).unwrap());
    format!("{:.0} ({least:.0} to {most:.0})", median(values.to_vec()))
}

/// Each client has a group of its own, and half of them go to each replica.
fn rate(replicas: &[Target; 2], groups: &[Group], request: fn(&Target, &Group, usize)) -> String {
    let run = |_| {
        let start = Instant::now();
        let client = |index: usize| {
            let count = (0..).take_while(|_| start.elapsed() < RUN);
            count.inspect(|_: &usize| request(&replicas[index % 2], &groups[index], fastrand::usize(..1 << 30))).count()
        };
        let answered: usize = thread::scope(|scope| {
            let clients: Vec<_> = (0..CLIENTS).map(|index| scope.spawn(move || client(index))).collect();
            clients.into_iter().map(|client| client.join().unwrap()).sum()
        });
        answered as f64 / start.elapsed().as_secs_f64()
    };
    spread(&(0..RUNS).map(run).collect::<Vec<_>>())
}

fn put_values(server: &Target, group: &Group, value: usize) {
    let utilities: serde_json::Map<_, _> = (0..ITEMS).map(|item| (item.to_string(), (value + item).into())).collect();
    server.as_member(
        "PUT",
        &format!("{}/values", group.path),
        &group.tokens[0],
        &json!({"utilities": utilities}).to_string(),
    );
}

/// In milliseconds, from sending each pick of a group until a waiting request has its answer.
fn pick_to_seen(picked_on: &Target, seen_on: &Target) -> String {
    let group = Group::new(picked_on, "turns");
    picked_on.as_member("POST", &format!("{}/start", group.path), &group.organiser, "");
    let pick = |turn: usize| {
        let waiter = group.waiter(seen_on);
        // At any moment between two polls.
        thread::sleep(Duration::from_millis(fastrand::u64(50..250)));
        let (start, body) = (Instant::now(), json!({"turn": turn + 1, "item": turn.to_string()}));
        picked_on.as_member("POST", &format!("{}/picks", group.path), &group.tokens[turn % 2], &body.to_string());
        answer(waiter);
        start.elapsed().as_secs_f64() * 1000.0
    };
    spread(&(0..ITEMS).map(pick).collect::<Vec<_>>())
}

/// Copies of one group, counted all at once.
fn fill(database: &str, groups: usize) {
    let script = format!(
        "ALTER TABLE crossout_groups DISABLE TRIGGER USER; \
         INSERT INTO crossout_groups (id, version, expires, room, sealed) SELECT md5(n::text), 1, expires, room, sealed \
         FROM generate_series((SELECT count(*) + 1 FROM crossout_groups), {groups}) AS n, \
              (SELECT * FROM crossout_groups ORDER BY room LIMIT 1) AS one; \
         UPDATE crossout_usage SET (records, bytes) = (SELECT count(*), sum(room) FROM crossout_groups); \
         ALTER TABLE crossout_groups ENABLE TRIGGER USER"
    );
    let commands = ["-c", &script, "-c", "VACUUM ANALYZE", "-c", "CHECKPOINT"];
    assert!(Command::new("psql").args(["-Xq", database]).args(commands).status().unwrap().success());
}

pub(crate) fn on_postgres() {
    let database = std::env::var("BENCH_DATABASE").expect("set BENCH_DATABASE to an empty database's URL");
    let replicas = [(); 2].map(|()| Target::with_database(&database));
    let groups: Vec<Group> = (0..WAITERS).map(|_| Group::new(&replicas[0], "sealed")).collect();

    let fresh = Target::with_database(&database);
    fresh.as_member("GET", &groups[0].path, &groups[0].organiser, "");
    let before = fresh.megabytes("VmRSS");
    let waiters: Vec<TcpStream> = groups.iter().map(|group| group.waiter(&fresh)).collect();
    thread::sleep(Duration::from_secs(1));
    let load = |_| {
        let used = fresh.seconds();
        thread::sleep(RUN);
        100.0 * (fresh.seconds() - used) / RUN.as_secs_f64()
    };
    let loads = spread(&(0..RUNS).map(load).collect::<Vec<_>>());
    println!("{WAITERS} who wait: {:.0} MB, {loads} % of a core\n", fresh.megabytes("VmRSS") - before);
    drop((waiters, fresh));

    println!(
        "| groups stored | answers a second | views a second | new groups a second | pick to seen, ms | on the other replica |"
    );
    println!("| ---: | ---: | ---: | ---: | ---: | ---: |");
    for stored in [WAITERS, 1_000_000] {
        fill(&database, stored);
        let columns = [
            rate(&replicas, &groups, put_values),
            rate(&replicas, &groups, |server, group, _| _ = server.as_member("GET", &group.path, &group.tokens[0], "")),
            rate(&replicas, &groups, |server, _, _| assert_eq!(server.call("/groups", &charter("sealed")).0, 201)),
            pick_to_seen(&replicas[0], &replicas[0]),
            pick_to_seen(&replicas[0], &replicas[1]),
        ];
        println!("| {stored} | {} |", columns.join(" | "));
    }
}
