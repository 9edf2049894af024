//! What an app needs in order to make groups.

use std::thread;

use serde_json::json;

use super::database::{Database, contains};
use super::{Group, charter};
use crate::harness::{Answer, Server, eventually};

const KEY: &str = "0b9d6f0e-5c0a-4f7e-9d55";

fn make(server: &Server, key: &str, body: &str) -> Answer {
    server.send("POST", "/groups", &[("idempotency-key", key)], body)
}

#[test]
fn one_key_makes_one_group_on_any_replica_and_at_any_limit() {
    let (database, body) = (Database::new(), charter(&json!({})));
    let servers = [database.serve(), database.serve()];
    let answers = thread::scope(|scope| {
        let (body, servers) = (&body, &servers);
        [0, 1, 0, 1, 0, 1]
            .map(|server| scope.spawn(move || make(&servers[server], KEY, &body.to_string())))
            .map(|racer| racer.join().unwrap())
    });
    let full = database.serve_with(&["--max-groups", "1", "--groups-per-hour", "0"]);
    let retry = make(&full, &format!(r#""{KEY}""#), &format!("{body:#}"));
    for answer in &answers {
        assert_eq!(
            (answer.status, answer.text(), answer.header("location")),
            (201, retry.text(), retry.header("location"))
        );
    }
    database.assert_usage_is(1);

    make(&full, KEY, &charter(&json!({"money": "bids"})).to_string()).problem("invalid_request", &["another body"]);
    make(&full, &KEY[..21], &body.to_string()).problem("invalid_request", &["22 to 255", "random"]);
    assert_ne!(make(&servers[0], &KEY[1..], &body.to_string()).json()["id"], retry.json()["id"]);
    let (group, stolen): (Group, _) = (serde_json::from_slice(&retry.bytes).unwrap(), database.bytes());
    assert!(group.all_tokens().map(String::as_str).chain([KEY]).all(|secret| !contains(&stolen, secret.as_bytes())));
}

#[test]
fn a_key_is_forgotten_after_a_day_or_with_its_group() {
    let (database, body) = (Database::new(), charter(&json!({})).to_string());
    let server = database.serve();
    let group = || serde_json::from_slice::<Group>(&make(&server, KEY, &body).bytes).unwrap();
    let first = group();
    assert_eq!(database.number("SELECT expires - receipt_expires FROM crossout_groups"), 179 * 24 * 60 * 60);
    database.execute("UPDATE crossout_groups SET receipt_expires = 1");
    let _sweeps_as_it_starts = database.serve();
    eventually("it is swept", || database.number("SELECT count(receipt) FROM crossout_groups") == 0);
    let second = group();
    assert_eq!(second.erase(&server).status, 204);
    assert!(first.id != second.id && second.id != group().id);
    first.view(&server, &first.organiser).ok();
}

#[test]
fn the_paths_in_answers_are_right_under_a_sub_path() {
    let database = Database::new();
    for (setting, base) in [("/", ""), ("/fair/shares/", "/fair/shares")] {
        let server = database.serve_with(&["--base-path", setting]);
        let made = server.post("/groups", charter(&json!({})).to_string());
        assert_eq!(made.header("location").unwrap(), format!("{base}/groups/{}", made.json()["id"].as_str().unwrap()));
        let in_batch = server.post("/crossout/batch", r#"{"dinners":[{}]}"#).ok()["results"][0]["problem"].take();
        for problem in [server.get("/groups/any/agreement").json(), in_batch] {
            assert_eq!(problem["type"], format!("{base}/problems/{}", problem["code"].as_str().unwrap()));
        }
    }
}
