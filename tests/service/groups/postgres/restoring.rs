//! Restores under a running replica, and over a database of another release.

use serde_json::Value;

use super::super::Group;
use super::super::database::{Database, output};
use super::database;
use crate::harness::{Server, command, eventually, run};

fn assert_serves(server: &Server, database: &Database, stored: &[Value]) {
    for stored in stored {
        let group: Group = serde_json::from_value(stored["group"].clone()).unwrap();
        assert_eq!(group.seen_by(server, "Annika")["values"], stored["views"]["Annika"]["values"]);
    }
    Group::new(server);
    database.assert_usage_is(i64::try_from(stored.len()).unwrap() + 1);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_doubled_count_is_repaired_and_a_careless_restore_cannot_double_it() {
    let (doubled, _) = database();
    let stored = doubled.load("groups-1");
    let dump = output("pg_dump", &["--format=custom", &doubled.address], b"");
    doubled.execute("INSERT INTO crossout_usage VALUES (7, 7); INSERT INTO crossout_schema VALUES (1)");
    assert_serves(&doubled.serve(), &doubled, &stored);

    let (running, _) = database();
    let server = running.serve();
    assert_eq!(server.get("/groups/any").status, 404);
    run(command("pg_restore").args(["--dbname", &running.address]), &dump);
    for stored in &stored {
        let group: Group = serde_json::from_value(stored["group"].clone()).unwrap();
        group.seen_by(&server, "Annika");
    }
    Group::new(&server);
    assert_eq!(running.number("SELECT records FROM crossout_usage"), 3);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn the_first_releases_backup_is_restored_over_todays_tables() {
    let (database, _) = database();
    let stored = database.load("groups-1");
    database.back_up();
    let server = database.serve();
    let later = Group::new(&server);
    let token = [("group-token", &*later.organiser)];
    let path = format!("/groups/{}/items/sailboat/photo", later.id);
    assert_eq!(server.send("PUT", &path, &token, b"\xFF\xD8\xFF").status, 204);

    database.restore();
    eventually("it is upgraded", || {
        later.view(&server, &later.organiser);
        database.number("SELECT max(version) FROM crossout_schema") > 1
    });
    assert_serves(&server, &database, &stored);
    assert_eq!(database.number("SELECT count(*) FROM crossout_photos"), 0);
}
