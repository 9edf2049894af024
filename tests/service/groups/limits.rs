//! Strangers can neither fill the disk nor push a group out.

use serde_json::json;

use super::database::Database;
use super::{Group, charter};

#[test]
fn at_each_limit_new_groups_are_refused_and_living_ones_go_on() {
    let limits = [
        ("--max-groups", "2", "storage_full"),
        ("--group-space", "80KiB", "storage_full"),
        ("--groups-per-hour", "2", "too_many_groups"),
    ];
    for (flag, value, code) in limits {
        let database = Database::new();
        let server = database.serve_with(&[flag, value]);
        let groups = [Group::new(&server), Group::new(&server)];
        let refusal = server.post("/groups", charter(&json!({})).to_string());
        refusal.problem(code, &[]);
        assert_eq!(refusal.header("retry-after").is_some(), code == "too_many_groups");
        groups[0].clone().answered(&server).close(&server).ok();
        assert_eq!(groups[1].erase(&server).status, 204);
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
