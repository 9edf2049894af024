//! PostgreSQL as operators have it: locked, read-only, pooled, replicated, and with few rights.

use std::io::Write;
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Stdio};
use std::{fs, thread};

use serde_json::json;

use super::super::database::{Database, psql};
use super::super::{Group, charter};
use super::{database, port};
use crate::harness::{Server, command, eventually};

struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// A pooler in transaction mode, which resets each backend between transactions; and the database's URL through it.
fn pooler(database: &Database, name: &str) -> (Process, String) {
    let address = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
    let settings = format!(
        "[databases]\n* = host=127.0.0.1 port={} user=postgres password=secret\n[pgbouncer]\nlisten_addr = 127.0.0.1\n\
         listen_port = {}\nunix_socket_dir =\nauth_type = any\npool_mode = transaction\nserver_tls_sslmode = require\n\
         server_reset_query_always = 1\nuser = postgres\n",
        port(),
        address.port()
    );
    let file = database.folder.join("pgbouncer.ini");
    fs::write(&file, settings).unwrap();
    let process = Process(command("pgbouncer").arg("--quiet").arg(file).spawn().unwrap());
    eventually("it listens", || TcpStream::connect(address).is_ok());
    (process, format!("postgres://postgres@{address}/{name}"))
}

/// A group's whole life, with a sweep that has something to erase, and no error in the log.
fn assert_all_works(database: &Database, address: &str) {
    let serve = || Server::with(&["--database", address, "--drain-delay", "0"]);
    let server = serve();
    let [group, expired] = [(); 2].map(|()| Group::new(&server).answered(&server));
    let path = format!("/groups/{}/items/sailboat/photo", expired.id);
    assert_eq!(server.send("PUT", &path, &[("group-token", &expired.organiser)], b"\xFF\xD8\xFF").status, 204);
    group.close(&server).ok();
    database.execute(&format!("UPDATE crossout_groups SET expires = 1 WHERE id = '{}'", expired.id));
    let sweeper = serve();
    eventually("it is swept", || database.number("SELECT count(*) FROM crossout_groups") == 1);
    database.assert_usage_is(1);
    for log in [server.log(), sweeper.log()] {
        assert!(!log.contains("ERROR"), "{log}");
    }
}

#[test]
#[ignore = "needs PostgreSQL and PgBouncer"]
fn it_works_behind_a_pooler_and_under_logical_replication() {
    let (database, name) = database();
    database.execute("CREATE PUBLICATION everything FOR ALL TABLES");
    let (_pooler, url) = pooler(&database, &name);
    assert_all_works(&database, &url);
    let keyless = "SELECT count(*) FROM pg_tables WHERE schemaname = 'public' AND NOT EXISTS \
                   (SELECT FROM pg_index WHERE indrelid = tablename::regclass AND indisprimary)";
    assert_eq!(database.number(keyless), 0);

    // A table that is written anew has another file.
    let file = || database.number("SELECT pg_relation_filenode('crossout_photos')");
    let before = file();
    let _sweeps_as_it_starts = Server::with(&["--database", &url]);
    eventually("it is vacuumed", || file() != before);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn rights_on_the_rows_will_do_but_not_for_a_role_that_was_taken_on() {
    let (database, name) = database();
    database.execute(&format!(
        "REVOKE CREATE ON SCHEMA public FROM PUBLIC; CREATE ROLE {name} LOGIN PASSWORD 'secret'; \
         CREATE ROLE {name}_http LOGIN NOINHERIT PASSWORD 'secret' IN ROLE {name}"
    ));
    let url = |role: &str| format!("postgres://{role}:secret@localhost:{}/{name}", port());
    let early = Server::with(&["--database", &url(&name), "--drain-delay", "0"]);
    early.get("/groups/any").problem("database_unavailable", &[]);
    assert!(early.log().contains("run `crossout migrate`"));

    database.follow_manual("Setting PostgreSQL up", 0, &[("OWNER_URL", &database.address), ("ROLE", &name)]);
    assert_all_works(&database, &url(&name));
    let count = format!("SET ROLE {name}; SELECT count(*) FROM crossout_groups");
    assert_eq!([psql(&url(&name), &count), psql(&url(&format!("{name}_http")), &count)], ["1\n", "0\n"]);
    assert_eq!(database.number("SELECT count(*) FROM pg_tables WHERE schemaname = 'public' AND NOT rowsecurity"), 0);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_read_only_server_still_shows_groups() {
    let (database, name) = database();
    let server = database.serve();
    let [open, closed] = [(); 2].map(|()| Group::new(&server).answered(&server));
    let result = closed.close(&server).ok()["result"]["payments"].take();
    let set =
        |is_on| format!("BEGIN READ WRITE; ALTER DATABASE {name} SET default_transaction_read_only = {is_on}; END");

    database.execute(&set(true));
    let server = database.serve();
    // Her first look at a result would be noted.
    assert_eq!(closed.seen_by(&server, "Annika")["result"]["payments"], result);
    open.seen_by(&server, "Annika");
    open.put(&server, "Annika", [1, 2, 3]).problem("database_unavailable", &["takes no changes", "not saved"]);
    database.execute(&set(false));
    eventually("it writes again", || open.put(&server, "Annika", [1, 2, 3]).status == 200);
}

#[test]
#[ignore = "needs PostgreSQL and PgBouncer"]
fn statements_that_time_out_are_cancelled() {
    let (database, name) = database();
    let (_pooler, url) = pooler(&database, &name);
    let servers = [database.serve(), Server::with(&["--database", &url])];
    let group = Group::new(&servers[0]);
    group.view(&servers[1], &group.organiser).ok();
    let mut holder = Process(command("psql").args(["-Xq", &database.address]).stdin(Stdio::piped()).spawn().unwrap());
    holder.0.stdin.as_ref().unwrap().write_all(b"BEGIN; LOCK crossout_usage;\n").unwrap();
    let locks = |kind: &str| {
        let of_this_database = "database = (SELECT oid FROM pg_database WHERE datname = current_database())";
        database.number(&format!("SELECT count(*) FROM pg_locks WHERE {of_this_database} AND {kind}"))
    };
    eventually("it is locked", || locks("relation = 'crossout_usage'::regclass AND mode = 'AccessExclusiveLock'") == 1);

    thread::scope(|scope| {
        for server in servers.iter().cycle().take(24) {
            scope
                .spawn(|| server.post("/groups", charter(&json!({})).to_string()).problem("database_unavailable", &[]));
        }
    });
    eventually("no backend waits", || locks("NOT granted") == 0);
    drop(holder.0.stdin.take());
    for server in &servers {
        Group::new(server);
    }
    database.assert_usage_is(3);
}
