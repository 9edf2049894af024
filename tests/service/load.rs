//! Admission and cancellation.

use std::thread;

use crate::harness::{DINNER, Server, dinner_of, eventually, gzip, large_dinner, rest_of};

/// A search that would run for hours in little memory, given the steps.
pub(crate) fn endless_search() -> String {
    let alike = dinner_of(60, r#","players":["A","B","C","D","E"]"#, |morsel| {
        format!("{:?}", [fastrand::Rng::with_seed(morsel as u64).u64(..1 << 50); 5])
    });
    format!(r#"{{"dinner":{alike},"procedure":"max_nash_welfare"}}"#)
}

#[test]
#[ignore = "slow: it posts many dinners of a million morsels"]
fn a_burst_of_large_dinners_stays_within_a_gibibyte() {
    let (server, dinner) = (Server::with(&["--memory-budget", "768MiB"]), large_dinner(1_000_000));
    let around = |start: &str, end: &str| [start, &dinner, end].concat();
    let requests = [
        ("/crossout", around("", "")),
        ("/settlement", around(r#"{"dinner":"#, "}")),
        ("/settlement", around(r#"{"money":"bids","dinner":"#, "}")),
        ("/advice/uncertain", around(r#"{"estimate":true,"beliefs":[{"dinner":"#, "}]}")),
    ];
    let status = |client: usize| {
        let (route, body) = &requests[client % requests.len()];
        let mut stream = server.begin(route, body.len(), "");
        // A refusal may come, and the connection close, before all is sent.
        let _ = std::io::Write::write_all(&mut stream, body.as_bytes());
        let mut line = [0; 12];
        std::io::Read::read_exact(&mut stream, &mut line).unwrap();
        let _ = std::io::copy(&mut stream, &mut std::io::sink());
        String::from_utf8_lossy(&line[9..]).into_owned()
    };
    let statuses: Vec<String> = thread::scope(|scope| {
        let clients: Vec<_> = (0..24).map(|client| scope.spawn(move || status(client))).collect();
        while clients.iter().any(|client| !client.is_finished()) {
            assert_eq!(server.get("/livez").status, 200);
            server.post("/crossout", DINNER).ok();
            thread::sleep(std::time::Duration::from_millis(20));
        }
        clients.into_iter().map(|client| client.join().unwrap()).collect()
    });
    assert!(
        statuses.contains(&"200".into()) && statuses.iter().all(|status| status == "200" || status == "503"),
        "{statuses:?}"
    );
    assert!(server.peak_mebibytes().is_none_or(|peak| peak < 1024), "{:?}", server.peak_mebibytes());
    eventually("the budget is free again", || server.metric("memory_reserved_bytes") < 1.0);
}

#[test]
fn a_search_holds_its_worker_until_its_client_goes() {
    let server = Server::with(&["--workers", "1", "--queue-timeout", "0.1", "--work-limit", "1000000000000000"]);
    let search = endless_search();
    let client = server.begin("/division", search.len(), &search);
    eventually("the search has the worker", || server.metric("idle_workers") < 1.0);

    let refusal = server.post("/crossout", large_dinner(20_000));
    refusal.problem("overloaded", &[]);
    assert_eq!(refusal.header("retry-after"), Some("1"));
    server.post("/division", &search).problem("overloaded", &[]);
    server.post("/crossout", DINNER).ok();
    let packed = |body: &str| server.send("POST", "/crossout", &[("content-encoding", "gzip")], gzip(body.as_bytes()));
    packed(DINNER).ok();
    packed(&(" ".repeat(1 << 20) + DINNER)).problem("overloaded", &[]);
    server.post("/analysis", format!(r#"{{"dinner":{DINNER}}}"#)).ok();

    drop(client);
    eventually("the search has stopped", || server.metric("idle_workers") > 0.0);
    server.post("/crossout", large_dinner(20_000)).ok();
}

#[test]
fn only_bytes_that_are_sent_count_against_the_budget() {
    let server = Server::with(&["--memory-budget", "32MiB", "--queue-timeout", "0.1"]);
    let announcers: Vec<_> = (0..50).map(|_| server.begin("/crossout", 15 << 20, "{")).collect();
    eventually("all have begun", || server.metric("http_requests_in_flight") > 50.0);
    server.post("/crossout", large_dinner(100_000)).ok();

    let hoarder = server.begin("/crossout", 16 << 20, &" ".repeat(15 << 20));
    eventually("its bytes are charged", || server.metric("memory_reserved_bytes") >= f64::from(15 << 20));
    server.post("/crossout", large_dinner(100_000)).problem("overloaded", &[]);
    server.post("/crossout", DINNER).ok();
    drop((announcers, hoarder));
    eventually("the budget is free again", || server.metric("memory_reserved_bytes") < 1.0);
}

#[test]
fn an_unread_answer_is_charged_until_its_deadline_and_then_cut_off() {
    let server = Server::with(&["--response-timeout", "2", "--workers", "1"]);
    let body = large_dinner(600_000);
    let idler = server.begin("/crossout", body.len(), &body);
    idler.peek(&mut [0]).unwrap();
    assert!(server.metric("memory_reserved_bytes") > 1e6);
    server.post("/crossout", large_dinner(20_000)).ok();
    eventually("the budget is free again", || server.metric("memory_reserved_bytes") < 1.0);
    let received = rest_of(idler);
    assert!(received.starts_with("HTTP/1.1 200") && !received.ends_with("0\r\n\r\n"));
}
