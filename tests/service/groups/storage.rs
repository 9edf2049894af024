//! The database itself: where it is, what erasing leaves in it, its formats, and its failing.

use std::fs;
use std::net::TcpListener;

use serde_json::{Value, json};

use super::database::{Database, contains};
use super::{Group, PEOPLE, charter};
use crate::harness::{DINNER, PROGRAM, Server, command, eventually, run};

#[test]
#[cfg(target_os = "linux")]
fn by_default_a_private_file_is_made_with_the_first_group() {
    use std::os::unix::fs::PermissionsExt;
    let database = Database::sqlite();
    let server = Server::spawn(
        command(PROGRAM).args(["--port", "0"]).env_remove("CROSSOUT_DATABASE").env("XDG_DATA_HOME", &database.folder),
    );
    server.get("/groups/any").problem("not_found", &[]);
    assert_eq!(fs::read_dir(&database.folder).unwrap().count(), 0);
    Group::new(&server);
    assert_eq!(
        fs::metadata(database.folder.join("crossout/groups.sqlite")).unwrap().permissions().mode() & 0o777,
        0o600
    );
}

#[test]
fn with_no_database_or_one_that_is_down_the_other_routes_go_on() {
    let closed_port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
    let down = format!("postgres://user:hunter2@{closed_port}/groups");
    for (address, code) in [("none", "groups_unavailable"), (&down, "database_unavailable")] {
        let server = Server::with(&["--database", address, "--drain-delay", "0"]);
        server.post("/groups", charter(&json!({})).to_string()).problem(code, &[]);
        server.get("/groups/any").problem(code, &[]);
        server.post("/crossout", DINNER).ok();
        assert_eq!(server.get("/readyz").status, 200);
        assert!(!server.log().contains("hunter2"));
    }
}

#[test]
fn what_is_meant_for_a_server_is_never_a_files_name_nor_shown() {
    let folder = Database::sqlite();
    for address in [
        "mysql://user:hunter2@host/groups",
        "user:hunter2@host/groups",
        "postgres:/user:hunter2@host/groups",
        "Server=db;Password=hunter2",
        "host=db password='hunter2",
    ] {
        let refused = run(command(PROGRAM).args(["--database", address]).current_dir(&folder.folder), b"");
        let message = String::from_utf8(refused.stderr).unwrap();
        assert!(message.contains("--database") && !message.contains("hunter2"), "{message}");
    }
    assert_eq!(fs::read_dir(&folder.folder).unwrap().count(), 0);

    // A release took this for a path, and may have kept groups there.
    let old = Server::with(&["--database", folder.folder.join("host=db").to_str().unwrap()]);
    let group = Group::new(&old);
    let flags = ["--port", "0", "--database", "host=db", "--log", "crossout::server=info"];
    group.view(&Server::spawn(command(PROGRAM).args(flags).current_dir(&folder.folder)), &group.organiser).ok();
}

#[test]
fn deleted_and_expired_groups_are_erased() {
    let database = Database::new();
    let server = database.serve();
    let [deleted, expired, living] = [(); 3].map(|()| Group::new(&server).answered(&server));
    let records = [&deleted, &expired, &living].map(|group| database.record(&group.id));
    assert_eq!(deleted.erase(&server).status, 204);
    database.execute(&format!("UPDATE crossout_groups SET expires = 1 WHERE id = '{}'", expired.id));
    expired.view(&server, &expired.organiser).problem("not_found", &[]);

    let _sweeps_as_it_starts = database.serve();
    eventually("it is swept", || database.number("SELECT count(*) FROM crossout_groups") == 1);
    assert_eq!(database.number("SELECT records FROM crossout_usage"), 1);
    // No version of a record opens without its slots, and the organiser's is the same in them all.
    let is_left = |record: &Vec<u8>| contains(&database.bytes(), &record[2..74]);
    eventually("the files have nothing of them", || {
        // PostgreSQL keeps a row while any older transaction runs, such as another test's.
        let _sweeps_again = database.serve();
        (0..3).any(|_| records.each_ref().map(is_left) == [false, false, true])
    });
}

#[test]
fn what_a_newer_release_wrote_is_refused_and_left_as_it_is() {
    let database = Database::new();
    let group = Group::new(&database.serve()).joined(&database.serve());
    let record = database.record(&group.id);
    let refuses_everything = || {
        let (server, before) = (database.serve(), database.record(&group.id));
        for answer in [group.put(&server, "Annika", [1, 2, 3]), group.erase(&server)] {
            answer.problem("database_unavailable", &["newer release"]);
        }
        server.post("/crossout", DINNER).ok();
        assert_eq!(database.record(&group.id), before);
    };
    database.set_record(&group.id, &[&[3], &record[1..]].concat());
    refuses_everything();
    database.set_record(&group.id, &record);
    database.execute("INSERT INTO crossout_schema VALUES (99); UPDATE crossout_groups SET expires = 1");
    refuses_everything();
}

/// `tests/stored` has a database of each format, with its tokens and what they showed.
#[test]
fn a_database_of_the_first_format_opens_whole() {
    let database = Database::new();
    let sample = database.load("groups-1");
    let server = database.serve();
    for stored in &sample {
        let group: Group = serde_json::from_value(stored["group"].clone()).unwrap();
        for name in PEOPLE {
            let seen = group.seen_by(&server, name);
            for (field, value) in stored["views"][name].as_object().unwrap() {
                assert_eq!(seen[field], *value, "{field}");
            }
        }
        if group.view(&server, &group.organiser).ok()["closed"] == false {
            let mut renamed = charter(&stored["views"][PEOPLE[0]]["terms"]);
            (renamed["title"], renamed["revision"]) = (json!("A new title"), json!(1));
            assert_eq!(group.call(&server, "PUT", &group.organiser, &renamed).ok()["answered"], json!(PEOPLE));
            assert_eq!(database.record(&group.id)[0], 2);
        }
        let agreement = group.close(&server).ok()["result"]["agreement"].take();
        for token in group.all_tokens() {
            assert_eq!(group.call(&server, "GET /agreement", token, &Value::Null).text(), agreement);
        }
    }
    database.assert_usage_is(2);
}

/// It has an open group with a receipt, a closed one after a trade, turns under way with a photo, and a crossout.
#[test]
fn a_database_of_the_second_format_opens_whole() {
    fn is_part_of(stored: &Value, seen: &Value) -> bool {
        match (stored, seen) {
            (Value::Object(fields), _) => fields.iter().all(|(name, value)| is_part_of(value, &seen[name])),
            (Value::Array(old), Value::Array(new)) => {
                old.len() == new.len() && old.iter().zip(new).all(|(old, new)| is_part_of(old, new))
            }
            // An agreement's words are stored, and its style is not.
            (Value::String(old), Value::String(new)) => old.rsplit("</style>").next() == new.rsplit("</style>").next(),
            _ => stored == seen,
        }
    }
    let database = Database::new();
    let sample = database.load("groups-2");
    let (server, mut groups) = (database.serve(), Vec::new());
    for stored in &sample {
        let group: Group = serde_json::from_value(stored["group"].clone()).unwrap();
        for (name, view) in stored["views"].as_object().unwrap() {
            assert!(is_part_of(view, &group.seen_by(&server, name)), "{name} in {}", group.id);
        }
        let joined = group.call(&server, "POST /join", &group.invitations["Annika"], &json!({"secret": "marmalade"}));
        assert_eq!(joined.ok()["token"], group.tokens["Annika"]);
        groups.push(group);
    }
    let in_german = groups[1].call(&server, "GET /agreement?language=de", &groups[1].organiser, &Value::Null);
    assert!(in_german.text().contains(r#"<html lang="de">"#), "a message that it has stored can no longer be worded");
    let call = |route, body| groups[2].call(&server, route, &groups[2].tokens["Cyprian"], &body);
    assert_eq!(call("GET /items/sailboat/photo", Value::Null).bytes, b"\xFF\xD8\xFFa sailboat");
    assert_eq!(call("POST /picks", json!({"turn": 3, "item": "sailboat"})).ok()["turn"]["number"], 4);
    database.assert_usage_is(4);
}
