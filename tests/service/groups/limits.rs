//! Strangers can neither fill the disk nor push a group out.

use std::collections::BTreeMap;

use serde_json::json;

use super::database::Database;
use super::{Group, PEOPLE, charter};
use crate::harness::eventually;
use crate::load::endless_search;

#[test]
fn at_each_limit_new_groups_are_refused_and_living_ones_go_on() {
    let limits = [
        ("--max-groups", "2", "storage_full"),
        ("--group-space", "8KiB", "storage_full"),
        ("--groups-per-hour", "2", "too_many_groups"),
    ];
    for (flag, value, code) in limits {
        let database = Database::new();
        let server = database.serve_with(&[flag, value]);
        let groups = [Group::new(&server), Group::new(&server)];
        let refusal = server.post("/groups", charter(&json!({})).to_string());
        refusal.problem(code, &[]);
        assert_eq!(refusal.header("retry-after").is_some(), code == "too_many_groups");
        let group = groups[0].clone().answered(&server);
        group.close(&server).ok();
        for name in PEOPLE {
            group.seen_by(&server, name);
        }
        assert_eq!(group.erase(&server).status, 204);
        assert_eq!(server.post("/groups", charter(&json!({})).to_string()).status == 201, code == "storage_full");
    }
}

#[test]
fn a_group_and_its_history_have_a_size() {
    let database = Database::new();
    let server = database.serve();
    let made = |morsels: Vec<String>, terms| {
        server.post("/groups", json!({"players": ["Ann", "Ben"], "morsels": morsels, "terms": terms}).to_string())
    };
    made((0..1001).map(|item| format!("item {item}")).collect(), json!({})).problem("limit_exceeded", &["1000"]);
    made(vec!["cup".into()], json!({"copies": {"cup": 1001}})).problem("limit_exceeded", &["1000"]);
    made(vec!["x".repeat(300 << 10)], json!({})).problem("body_too_large", &["256 KiB"]);

    let group = Group::new(&server);
    let reset = |name: &str| group.call(&server, "POST /reset", &group.organiser, &json!({"player": name}));
    for _ in 0..40 {
        let invitation = reset("Annika").ok()["invitation"].take();
        group.call(&server, "POST /join", invitation.as_str().unwrap(), &json!(null)).ok();
    }
    reset("Annika").problem("limit_exceeded", &["40 resets"]);
}

#[test]
fn the_values_of_the_largest_list_are_taken_however_they_are_written() {
    let database = Database::new();
    let server = database.serve();
    let names: Vec<String> = (0..1000).map(|item| format!("{}{item}", "é".repeat(110))).collect();
    let group = Group::of(&server, &json!({"players": ["Ann", "Ben"], "morsels": names})).joined(&server);
    let values: Vec<String> = names.iter().map(|name| format!(r#""{}":1e-90"#, name.replace('é', "\\u00e9"))).collect();
    let body = format!(r#"{{"utilities":{{{}}}}}"#, values.join(","));
    server.send("PUT", &format!("/groups/{}/values", group.id), &[("group-token", &group.tokens["Ann"])], body).ok();
}

#[test]
fn a_settlement_and_a_close_do_not_wait_for_slow_searches() {
    let database = Database::new();
    let server = database.serve_with(&["--workers", "1", "--queue-timeout", "2", "--work-limit", "1000000000000000"]);
    // Burdens are searched for, which takes more than the few milliseconds that any request has.
    let mut rng = fastrand::Rng::with_seed(1);
    let items: Vec<String> = (0..12).map(|item| format!("Chore {item}")).collect();
    let rows: Vec<[i32; 3]> = items.iter().map(|_| [(); 3].map(|()| -rng.i32(1..1000))).collect();
    let group = Group::of(&server, &json!({"title": "Chores", "players": PEOPLE, "morsels": items})).joined(&server);
    for (at, name) in PEOPLE.into_iter().enumerate() {
        let hers: BTreeMap<_, _> = items.iter().zip(rows.iter().map(|row| row[at])).collect();
        group.call(&server, "PUT /values", &group.tokens[name], &json!({"utilities": hers})).ok();
    }
    let search = endless_search();
    let _clients = [(); 3].map(|()| server.begin("/division", search.len(), &search));
    eventually("a search has the worker", || server.metric("idle_workers") < 1.0);

    server.post("/settlement", json!({"dinner": {"players": PEOPLE, "morsels": rows}}).to_string()).ok();
    group.close(&server).ok();
    assert!(server.metric("idle_workers") < 1.0);
}
