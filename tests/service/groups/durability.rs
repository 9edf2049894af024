//! Nothing that was acknowledged is lost.

use std::sync::Barrier;
use std::thread;

use serde_json::json;

use super::database::Database;
use super::{Group, PEOPLE, VALUES, charter, utilities};
use crate::harness::{Answer, DINNER, PROGRAM, Server, command};

#[test]
fn values_that_were_acknowledged_survive_a_kill() {
    let database = Database::new();
    let group = Group::new(&database.serve()).joined(&database.serve());
    for round in 0..5 {
        let mut server = database.serve();
        group.put(&server, "Annika", [round, 2, 3]).ok();
        server.child.kill().unwrap();
        assert_eq!(group.seen_by(&database.serve(), "Annika")["values"]["utilities"], utilities([round, 2, 3]));
    }
}

#[test]
fn replicas_that_start_together_migrate_once() {
    let database = Database::new();
    let (servers, start) = ([(); 4].map(|()| database.serve()), Barrier::new(4));
    thread::scope(|scope| {
        for server in &servers {
            scope.spawn(|| {
                start.wait();
                Group::new(server)
            });
        }
    });
    assert_eq!(database.number("SELECT count(*) - max(version) FROM crossout_schema"), 0);
    assert_eq!(database.number("SELECT records FROM crossout_usage"), 4);
}

/// A request that keeps losing the race is told to try again, as a slow close can be by quick edits. The rivals here do stop.
fn until_it_wins(send: impl Fn() -> Answer) -> Answer {
    let has_lost = |answer: &Answer| answer.status == 503 && answer.text().contains("Others keep changing this group");
    std::iter::repeat_with(send).take(100).find(|answer| !has_lost(answer)).unwrap()
}

#[test]
fn edits_that_race_two_closes_give_one_result_from_the_values_acknowledged() {
    let database = Database::new();
    let replicas = [database.serve(), database.serve()];
    for _ in 0..4 {
        let (group, start) = (Group::new(&replicas[0]).answered(&replicas[1]), Barrier::new(5));
        // Each raises her bids until she is refused, and gives the last that were acknowledged.
        let edit = |person: usize| {
            let mut acknowledged = VALUES[person];
            for round in 1..200 {
                if round == 3 {
                    start.wait();
                }
                let values = acknowledged.map(|value| value + 3);
                let answer = until_it_wins(|| group.put(&replicas[round % 2], PEOPLE[person], values));
                if answer.status != 200 {
                    answer.problem("group_closed", &[]);
                    break;
                }
                acknowledged = values;
            }
            acknowledged
        };
        let close = |replica: &Server| {
            start.wait();
            until_it_wins(|| group.close(replica)).ok()["result"].take()
        };
        let (values, results) = thread::scope(|scope| {
            let editors = [0, 1, 2].map(|person| scope.spawn(move || edit(person)));
            let closers = replicas.each_ref().map(|replica| scope.spawn(move || close(replica)));
            (editors.map(|editor| editor.join().unwrap()), closers.map(|closer| closer.join().unwrap()))
        });
        assert_eq!(results[0], results[1]);
        let valuations: serde_json::Map<_, _> = PEOPLE.into_iter().map(Into::into).zip(values.map(utilities)).collect();
        let request = json!({"money": "bids", "lot": results[0]["lot"], "dinner": {"valuations": valuations}});
        assert_eq!(results[0]["cash"], replicas[0].post("/settlement", request.to_string()).ok()["cash"]);
        for (name, values) in PEOPLE.into_iter().zip(values) {
            assert_eq!(group.seen_by(&replicas[1], name)["values"]["utilities"], utilities(values));
        }
    }
}

/// By the commands in the manual, while the service is busy.
#[test]
#[cfg(unix)]
#[ignore = "needs the program sqlite3 or pg_dump"]
fn a_backup_restores_every_group() {
    use std::os::unix::fs::PermissionsExt;
    let database = Database::new();
    let mut server = database.serve();
    let [group, busy] = [(); 2].map(|()| Group::new(&server).answered(&server));
    let seen = group.seen_by(&server, "Cyprian");
    thread::scope(|scope| {
        let backups = scope.spawn(|| (0..10).for_each(|_| database.back_up()));
        (0..i64::MAX)
            .take_while(|_| !backups.is_finished())
            .for_each(|bid| _ = busy.put(&server, "Annika", [bid, 2, 3]).ok());
    });
    assert_eq!(database.folder.join("backup").metadata().unwrap().permissions().mode() & 0o777, 0o600);

    let later = Group::new(&server);
    assert_eq!(group.erase(&server).status, 204);
    if database.is_postgres() {
        database.restore();
    } else {
        drop(server);
        database.restore();
        server = database.serve();
    }
    later.view(&server, &later.organiser).problem("not_found", &[]);
    assert_eq!(group.seen_by(&server, "Cyprian"), seen);
    group.close(&server).ok();
    Group::new(&server);
    database.assert_usage_is(3);
}

#[test]
#[cfg(unix)]
fn a_limit_on_the_size_of_files_refuses_changes_and_no_more() {
    let database = Database::sqlite();
    let script = r#"ulimit -f 256 && exec "$0" --port 0 --database "$1""#;
    let server = Server::spawn(command("sh").args(["-c", script, PROGRAM, &database.address]));
    let group = Group::new(&server).answered(&server);
    let mut answers = (0..500).map(|_| server.post("/groups", charter(&json!({})).to_string()));
    answers.find(|answer| answer.status != 201).unwrap().problem("database_unavailable", &["not saved"]);
    assert_eq!(group.seen_by(&server, "Annika")["values"]["utilities"], utilities(VALUES[0]));
}

#[test]
fn a_damaged_record_is_said_to_be_so() {
    let database = Database::new();
    let server = database.serve();
    let group = Group::new(&server);
    let mut record = database.record(&group.id);
    record[3000] ^= 1;
    database.set_record(&group.id, &record);
    let answer = group.view(&server, &group.organiser);
    answer.problem("internal", &["damaged", "will not help", "backup"]);
    assert_eq!(answer.header("retry-after"), None);
}

/// A server whose data folder is a file system of its own, mounted with these options.
fn on_own_disk(database: &Database, options: &str) -> Server {
    let script = format!("mount -t tmpfs -o {options} disk \"$XDG_DATA_HOME\" && exec \"$0\" --port 0");
    let mut unshare = command("unshare");
    unshare.args(["--map-root-user", "--mount", "sh", "-c", &script, PROGRAM]);
    Server::spawn(unshare.env_remove("CROSSOUT_DATABASE").env("XDG_DATA_HOME", &database.folder))
}

#[test]
#[ignore = "needs to mount a file system"]
fn a_full_disk_is_a_clear_error_and_loses_nothing() {
    let database = Database::sqlite();
    let server = on_own_disk(&database, "size=128k");
    let group = Group::new(&server).answered(&server);
    let mut answers = (0..500).map(|_| server.post("/groups", charter(&json!({})).to_string()));
    answers.find(|answer| answer.status != 201).unwrap().problem("storage_full", &["disk is full", "not saved"]);
    assert_eq!(group.seen_by(&server, "Annika")["values"]["utilities"], utilities(VALUES[0]));
    server.post("/crossout", DINNER).ok();
}

#[test]
#[ignore = "needs to mount a file system"]
fn a_read_only_deployment_serves_all_but_groups() {
    let database = Database::sqlite();
    let server = on_own_disk(&database, "ro");
    server.post("/groups", charter(&json!({})).to_string()).problem("groups_unavailable", &["--database"]);
    server.get("/groups/any").problem("groups_unavailable", &[]);
    server.post("/crossout", DINNER).ok();
}
