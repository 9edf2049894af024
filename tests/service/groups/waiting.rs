//! A group's `ETag`, and requests that wait for it to change.

use std::net::TcpStream;

use serde_json::json;

use super::database::Database;
use super::{Group, VALUES, utilities};
use crate::harness::{Answer, Server, eventually, rest_of};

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
        let (id, tag) = (&self.id, self.tag(server, token));
        let before = server.metric("http_requests_in_flight");
        let stream = server.open(&format!(
            "GET /groups/{id} HTTP/1.1\r\nHost: test\r\nConnection: close\r\nGroup-Token: {token}\r\n\
             If-None-Match: {tag}\r\nPrefer: respond-async, wait=55\r\n\r\n"
        ));
        eventually("it waits", || server.metric("http_requests_in_flight") > before);
        stream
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
