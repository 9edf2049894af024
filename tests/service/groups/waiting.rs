//! A group's `ETag`, and requests that wait for it to change.

use std::net::TcpStream;

use serde_json::json;

use super::database::Database;
use super::{Group, VALUES, utilities};
use crate::harness::{Answer, DINNER, Server, eventually, rest_of};

impl Group {
    fn tag(&self, server: &Server, token: &str) -> String {
        self.view(server, token).header("etag").unwrap().into()
    }

    pub(super) fn unless(&self, server: &Server, token: &str, tag: &str, prefer: &str) -> Answer {
        let headers = [("group-token", token), ("if-none-match", tag), ("prefer", prefer)];
        server.send("GET", &format!("/groups/{}", self.id), &headers, "")
    }

    /// A request that the server has taken, and that waits for what this token sees now to change.
    pub(super) fn waiter(&self, server: &Server, token: &str) -> TcpStream {
        let before = server.metric("waiting_requests");
        let stream = self.wait(server, token, &self.tag(server, token));
        eventually("it waits", || server.metric("waiting_requests") > before);
        stream
    }

    fn wait(&self, server: &Server, token: &str, tag: &str) -> TcpStream {
        server.open(&format!(
            "GET /groups/{} HTTP/1.1\r\nHost: test\r\nConnection: close\r\nGroup-Token: {token}\r\n\
             If-None-Match: {tag}\r\nPrefer: respond-async, wait=55\r\n\r\n",
            self.id
        ))
    }
}

#[test]
fn the_tag_changes_only_with_what_the_token_sees() {
    let database = Database::new();
    let server = database.serve();
    let group = Group::new(&server).answered(&server);
    let [own, other] = ["Annika", "Benedikt"].map(|name| &*group.tokens[name]);
    let [own_tag, other_tag] = [own, other].map(|token| group.tag(&server, token));
    for known in [&own_tag, &format!(r#""old", {}"#, &own_tag[2..]), "*"] {
        let same = group.unless(&server, own, known, "wait=soon");
        assert_eq!((same.status, same.header("etag"), same.bytes.len()), (304, Some(&*own_tag), 0));
    }
    group.unless(&server, other, &own_tag, "wait=55").ok();
    group.unless(&server, "wrong", "*", "wait=55").problem("not_found", &[]);

    // In the second that this waits, the clock passes a whole one.
    assert_eq!(group.unless(&server, own, &own_tag, "wait=1").status, 304);
    group.call(&server, "PUT /values", own, &json!({"utilities": utilities([1, 2, 3])})).ok();
    assert_eq!(group.unless(&server, other, &other_tag, "").status, 304);
    assert_eq!(group.unless(&server, own, &own_tag, "").ok()["values"]["utilities"], utilities([1, 2, 3]));
}

#[test]
fn a_wait_ends_with_a_change_on_any_replica_with_erasing_or_with_a_shutdown() {
    let database = Database::new();
    let [here, there] = [database.serve(), database.serve()];
    let group = Group::new(&here).joined(&here);
    for (name, server) in [("Annika", &here), ("Benedikt", &there)] {
        let waiter = group.waiter(&here, &group.organiser);
        // A draft is stored, and shows the organiser nothing.
        group.call(server, "PUT /values", &group.tokens[name], &json!({"draft": true})).ok();
        group.put(server, name, VALUES[0]).ok();
        let answer = rest_of(waiter);
        assert!(answer.starts_with("HTTP/1.1 200") && answer.contains(&format!(r#""{name}"],"history""#)), "{answer}");
    }
    let waiter = group.waiter(&here, &group.organiser);
    assert_eq!(group.erase(&there).status, 204);
    assert!(rest_of(waiter).starts_with("HTTP/1.1 404"));

    let group = Group::new(&here);
    let waiter = group.waiter(&here, &group.organiser);
    assert!(!here.log().contains("unfinished"));
    assert!(rest_of(waiter).starts_with("HTTP/1.1 304"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_thousand_who_wait_take_no_room_from_work_and_do_not_hold_a_shutdown_up() {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
    let maximum = getrlimit(Resource::Nofile).maximum;
    setrlimit(Resource::Nofile, Rlimit { current: maximum, maximum }).unwrap();

    let database = Database::new();
    let server = database.serve_with(&[
        "--max-connections",
        "16",
        "--max-waiting",
        "1000",
        "--log",
        "crossout::server::listener=info",
    ]);
    let groups = [(); 2].map(|()| Group::new(&server).joined(&server));
    let [woken, left] = groups.each_ref().map(|group| {
        let tag = group.tag(&server, &group.organiser);
        (0..500).map(|_| group.wait(&server, &group.organiser, &tag)).collect::<Vec<_>>()
    });
    eventually("they all wait", || server.metric("waiting_requests") >= 1000.0);
    server.post("/crossout", DINNER).ok();
    groups[0].unless(&server, &groups[0].organiser, "*", "wait=55").problem("overloaded", &["waiting"]);

    groups[0].put(&server, "Annika", VALUES[0]).ok();
    assert!(woken.into_iter().all(|waiter| rest_of(waiter).contains(r#""answered":["Annika"]"#)));
    let threads = std::fs::read_dir(format!("/proc/{}/task", server.child.id())).unwrap().count();
    assert!(threads < 50 + std::thread::available_parallelism().unwrap().get(), "{threads}");
    assert!(!server.log().contains("unfinished"));
    assert!(left.into_iter().all(|waiter| rest_of(waiter).starts_with("HTTP/1.1 304")));
}
