//! Past each limit the refusal is small, states the limit, and takes little memory.

use std::io::Write;

use crate::harness::{DINNER, PROGRAM, Server, command, dinner_of, gzip, large_dinner, rest_of};

/// A server whose allocator keeps nothing back, so that its peak is what the program held, and
/// does not vary with where each thread's memory happened to fall.
pub(crate) fn measured(flags: &[&str]) -> Server {
    let frugal = [("MIMALLOC_PURGE_DELAY", "0"), ("MIMALLOC_ALLOW_THP", "0")];
    Server::spawn(command(PROGRAM).args(["--port", "0"]).args(flags).envs(frugal))
}

#[track_caller]
pub(crate) fn assert_peak_below(server: &Server, mebibytes: usize) {
    assert!(server.peak_mebibytes().is_none_or(|peak| peak < mebibytes), "{:?} MiB", server.peak_mebibytes());
    server.post("/crossout", DINNER).ok();
}

#[test]
fn a_body_past_the_limit_is_refused_however_it_comes() {
    let server = Server::with(&["--max-body", "1KiB"]);
    let padded = |length: usize| DINNER.to_owned() + &" ".repeat(length - DINNER.len());
    server.post("/crossout", padded(1024)).ok();
    server.post("/crossout", padded(1025)).problem("body_too_large", &["1 KiB"]);
    // This client sends it all before it reads, and must still get its answer.
    server.post("/crossout", padded(30 << 20)).problem("body_too_large", &[]);
    assert!(rest_of(server.begin("/crossout", 1 << 40, "")).starts_with("HTTP/1.1 413"));
    let mut chunked = server.open("POST /crossout HTTP/1.1\r\nHost: test\r\nTransfer-Encoding: chunked\r\n\r\n");
    chunked.write_all(format!("200\r\n{}\r\n", padded(512)).repeat(3).as_bytes()).unwrap();
    assert!(rest_of(chunked).contains("body_too_large"));
    let packed =
        |length| server.send("POST", "/crossout", &[("content-encoding", "gzip")], gzip(padded(length).as_bytes()));
    packed(1024).ok();
    packed(1025).problem("body_too_large", &["after decompression"]);
}

#[test]
fn a_gzip_bomb_is_unpacked_only_as_far_as_the_limit() {
    let (server, four_gibibytes) = (measured(&[]), gzip(&vec![b' '; 1 << 20]).repeat(4096));
    server
        .send("POST", "/crossout", &[("content-encoding", "gzip")], four_gibibytes)
        .problem("body_too_large", &["64 MiB"]);
    assert_peak_below(&server, 150);
}

#[test]
fn deep_nesting_and_long_tokens_cost_no_more_than_their_length() {
    let (server, million) = (measured(&[]), |part: &str| part.repeat(1_000_000));
    for (body, code, words) in [
        (million("["), "malformed_body", "line 1"),
        (format!(r#"{{"morsels":[[{}{},1]]}}"#, million("["), million("]")), "invalid_request", "found a list"),
        (format!(r#"{{"morsels":[],"x":{}1{}}}"#, million("{\"x\":"), million("}")), "invalid_request", "no field"),
        (format!(r#"{{"morsels":[[{},1]]}}"#, million("7")), "limit_exceeded", "40 significant digits"),
        (format!(r#"{{"morsels":[[0.{}1,1]]}}"#, million("0")), "limit_exceeded", "1e-100"),
        (format!(r#"{{"morsels":[[1e{},1]]}}"#, million("9")), "limit_exceeded", "1e100"),
        (format!(r#"{{"morsels":[[{}1]]}}"#, million("1,")), "limit_exceeded", "20 players"),
        (format!(r#"{{"morsels":[],"players":["{}","B"]}}"#, million("é")), "limit_exceeded", "200 characters"),
        (format!(r#"{{"morsels":[],"{}":1}}"#, million("k")), "invalid_request", "no field"),
        (format!(r#"{{"morsels":[],"ties":"{}"}}"#, million("k")), "invalid_request", "\"break\""),
    ] {
        server.post("/crossout", body).problem(code, &[words]);
    }
    server.table("/crossout", million("1,") + "1,1").problem("limit_exceeded", &["1 MiB"]);
    server.table("/crossout", "1,".repeat(300)).problem("limit_exceeded", &["256 columns"]);
    assert_peak_below(&server, 100);
}

#[test]
fn a_million_ties_make_a_short_list() {
    let server = measured(&[]);
    assert_eq!(
        server
            .post("/crossout", dinner_of(1_000_000, "", |_| "[1,1]".into()))
            .pointers("tied_utilities", &["more than 20"])
            .len(),
        20
    );
    server
        .post("/crossout", dinner_of(1_000_001, "", |_| "[1,1]".into()))
        .problem("limit_exceeded", &["1000000 morsels"]);
    assert_peak_below(&server, 250);
}

#[test]
fn morsels_players_and_names_are_counted_in_every_shape() {
    let server = Server::with(&["--max-morsels", "3"]);
    server.post("/crossout", large_dinner(3)).ok();
    for (route, body) in [
        ("/crossout", large_dinner(4).as_str()),
        ("/crossout", r#"{"valuations":{"A":[1],"B":[1,2,3,4]}}"#),
        ("/crossout", r#"{"rankings":{"A":["a","b"],"B":["c","d"]}}"#),
        ("/crossout/batch", &format!(r#"{{"dinners":[{0},{0}]}}"#, large_dinner(2))),
        ("/crossout/batch", r#"{"dinners":[{},{},{},{}]}"#),
    ] {
        server.post(route, body).problem("limit_exceeded", &["at most 3 morsels"]);
    }
    server.table("/crossout", "A,B\n1,1\n2,2\n4,4\n8,8").problem("limit_exceeded", &["at most 3 items"]);

    let players = |count: usize| {
        format!(
            r#"{{"rankings":{{{}}}}}"#,
            (0..count).map(|player| format!(r#""{player}":[]"#)).collect::<Vec<_>>().join(",")
        )
    };
    server.post("/dinner", players(20)).ok();
    server.post("/dinner", players(21)).problem("limit_exceeded", &["20 players"]);
    let named = |length: usize| format!(r#"{{"morsels":[],"players":["{}","B"]}}"#, "李".repeat(length));
    server.post("/crossout", named(200)).ok();
    server.post("/crossout", named(201)).problem("limit_exceeded", &["200 characters"]);
}

#[test]
fn numbers_at_the_ends_of_the_range_keep_to_the_budget() {
    let server = measured(&["--memory-budget", "64MiB"]);
    let extreme = |size, more| {
        dinner_of(size, more, |morsel| {
            format!("[{0}e{1},{0}e{2}]", morsel + 1, [90, -100][morsel % 2], [-100, 90][morsel % 2])
        })
    };
    let weights = r#","weights":{"alpha_a":1e100,"beta_a":1e-100,"alpha_b":1e-100,"beta_b":1e100}"#;
    assert_eq!(server.post("/crossout", extreme(200_000, "")).status, 200);
    assert_eq!(server.post("/crossout", extreme(40_000, weights)).status, 200);
    server.post("/crossout", extreme(200_000, weights)).problem("limit_exceeded", &["64 MiB"]);
    server.post("/advice", format!(r#"{{"dinner":{}}}"#, extreme(200_000, ""))).problem("limit_exceeded", &["64 MiB"]);
    assert_peak_below(&server, 128);
}

#[test]
fn an_answer_far_larger_than_the_budget_is_streamed() {
    let server = measured(&["--memory-budget", "16MiB"]);
    let names = format!(r#","ties":"break","players":["{}","{}"]"#, r"\u0001".repeat(200), r"\u0002".repeat(200));
    assert!(server.post("/crossout", dinner_of(100_000, &names, |_| "[1,1]".into())).bytes.len() > 120_000_000);
    assert_peak_below(&server, 64);
}

#[test]
fn bodies_that_a_library_would_blow_up_stay_near_their_own_size() {
    let server = measured(&[]);
    // serde's error for a text in place of a number repeats the text, escaped.
    let text = format!("\"{}\"", "\x7f".repeat(16 << 20));
    for morsel in [format!("[1,{text}]"), text] {
        server
            .post("/crossout", format!(r#"{{"morsels":[[1,2],{morsel}]}}"#))
            .problem("invalid_request", &["the text"]);
    }
    // The csv crate keeps an offset for each empty cell, and quoted line ends hide a row's length.
    let row = (",".repeat(1_000_000) + "\"\n\"").repeat(16);
    server.table("/dinner", format!("Item,A,B\nx,1,2{row}")).problem("limit_exceeded", &["1 MiB"]);
    let padded = [gzip(b"").repeat(10_000), gzip(DINNER.as_bytes())].concat();
    server.send("POST", "/crossout", &[("content-encoding", "gzip")], padded).problem("malformed_body", &["gzip"]);
    assert_peak_below(&server, 160);
}

#[test]
fn a_small_body_with_a_large_answer_leaves_the_async_threads() {
    let others: Vec<String> = (1..20).map(|player| format!(r#""{player}":[]"#)).collect();
    let body = format!(r#"{{"valuations":{{"0":{:?},{}}},"default_utility":1e-100}}"#, [0; 2000], others.join(","));
    let answer = Server::start().post("/dinner", body);
    // Only a job on a thread of its own sends chunks.
    assert_eq!(answer.header("transfer-encoding"), Some("chunked"));
    assert_eq!(answer.ok()["morsels"].as_array().unwrap().len(), 2000);
}
