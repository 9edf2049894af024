//! Slow clients, failures within, and signals.
#![cfg(unix)]

use std::io::{Read, Write};
use std::time::Duration;

use crate::harness::{DINNER, PROGRAM, Server, command, eventually, large_dinner, rest_of};

const PROBE: &str = "GET /livez HTTP/1.1\r\nHost: test\r\nConnection: close\r\n\r\n";

#[test]
fn headers_that_never_end_lose_their_connection() {
    let server = Server::with(&["--header-timeout", "0.2"]);
    assert_eq!(rest_of(server.open("POST /crossout HTTP/1.1\r\nHost:")), "");
    assert_eq!(rest_of(server.open("")), "");
}

#[test]
fn a_body_that_trickles_in_does_not_restart_its_deadline() {
    let server = Server::with(&["--body-timeout", "0.5"]);
    let mut client = server.begin("/crossout", 1 << 20, "");
    client.set_nonblocking(true).unwrap();
    eventually("the server answers", || client.write_all(b" ").is_err() || client.peek(&mut [0]).is_ok());
    client.set_nonblocking(false).unwrap();
    let answer = rest_of(client);
    assert!(answer.starts_with("HTTP/1.1 408") && answer.contains("request_timeout"), "{answer}");
}

#[test]
fn connections_past_the_cap_wait_for_a_place() {
    let server = Server::with(&["--max-connections", "2", "--header-timeout", "600"]);
    let holders = [server.open(""), server.open("")];
    let mut third = server.open(PROBE);
    third.set_read_timeout(Some(Duration::from_millis(300))).unwrap();
    assert!(third.read(&mut [0]).is_err());
    drop(holders);
    third.set_read_timeout(Some(Duration::from_mins(1))).unwrap();
    assert!(rest_of(third).starts_with("HTTP/1.1 200"));
}

#[test]
fn running_out_of_file_descriptors_leaves_it_up() {
    let server =
        Server::spawn(command("sh").args(["-c", "ulimit -n 40 && exec \"$0\" --port 0 --drain-delay 0", PROGRAM]));
    let crowd: Vec<_> = (0..80).map(|_| server.open("")).collect();
    let mut last = server.open(PROBE);
    last.set_read_timeout(Some(Duration::from_millis(500))).unwrap();
    assert!(last.read(&mut [0]).is_err());
    drop((crowd, last));
    server.post("/crossout", DINNER).ok();
    assert!(server.log().contains("cannot accept a connection"));
}

#[test]
fn a_blocked_stdout_stops_neither_requests_nor_the_exit() {
    let mut server = Server::with(&["--drain-delay", "0"]);
    // More lines than the pipe and the log's queue hold together.
    let requests = "GET /nothing HTTP/1.1\r\nHost: test\r\n\r\n".repeat(99) + PROBE;
    for _ in 0..200 {
        assert_eq!(rest_of(server.open(&requests)).matches("HTTP/1.1 404").count(), 99);
    }
    server.post("/crossout", DINNER).ok();
    server.signal("TERM");
    server.assert_exits_well();
}

#[test]
fn a_signal_fails_readiness_and_lets_requests_finish() {
    for signal in ["TERM", "INT"] {
        let mut server = Server::with(&["--drain-delay", "2"]);
        let mut halfway = server.begin("/crossout", DINNER.len(), &DINNER[..9]);
        assert_eq!(server.get("/readyz").status, 200);
        server.signal(signal);
        eventually("readiness fails", || server.get("/readyz").status == 503);
        assert_eq!(server.get("/livez").header("connection"), Some("close"));
        eventually("the listener closes", || std::net::TcpStream::connect(&server.address).is_err());
        halfway.write_all(&DINNER.as_bytes()[9..]).unwrap();
        assert!(rest_of(halfway).contains(r#""scores":{"Alice":5,"Bob":2}"#));
        server.assert_exits_well();
    }
}

#[test]
fn no_client_can_keep_it_from_exiting() {
    let mut server = Server::with(&["--header-timeout", "600", "--body-timeout", "600", "--response-timeout", "600"]);
    let large = large_dinner(600_000);
    let stubborn = [
        server.open("POST /cross"),
        server.begin("/crossout", 100, "{"),
        server.begin("/crossout", large.len(), &large),
    ];
    stubborn[2].peek(&mut [0]).unwrap();
    server.signal("TERM");
    server.assert_exits_well();
}
