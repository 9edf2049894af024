//! What real clients, proxies and platforms expect.

use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};

use serde_json::json;

use crate::harness::{DINNER, PROGRAM, Server, command, dinner_of, eventually, gzip, large_dinner, rest_of, run};

fn head_of(stream: &mut TcpStream) -> String {
    let mut head = String::new();
    while !head.ends_with("\r\n\r\n") {
        let mut byte = [0];
        stream.read_exact(&mut byte).unwrap();
        head.push(byte[0].into());
    }
    head
}

#[test]
fn an_answer_that_leaves_the_body_unread_says_that_the_connection_closes() {
    let server = Server::with(&["--api-key", "sesame"]);
    let request = |line: &str, more: &str, length: usize| {
        format!("{line} HTTP/1.1\r\nHost: test\r\n{more}Content-Length: {length}\r\n\r\n{{}}")
    };
    let key = "Authorization: Bearer sesame\r\n";
    for (line, more, status) in [
        ("POST /crossout", "", 401),
        ("POST /nothing", key, 404),
        ("PUT /crossout", key, 405),
        ("POST /crossout", &format!("{key}Content-Encoding: br\r\n"), 415),
        ("GET /livez", "", 200),
    ] {
        let head = head_of(&mut server.open(&request(line, more, 500_000)));
        assert!(head.contains(&format!(" {status} ")) && head.contains("connection: close"), "{head}");
    }
    let mut stream = server.open(&request("POST /crossout", key, 2));
    assert!(!head_of(&mut stream).contains("connection: close"));
    stream.write_all(b"GET /livez HTTP/1.1\r\nHost: test\r\nConnection: close\r\n\r\n").unwrap();
    assert!(rest_of(stream).contains("HTTP/1.1 200"));
}

#[test]
fn no_wish_for_an_encoding_changes_the_status() {
    let server = Server::start();
    for (wish, encoding) in [
        ("br, identity;q=0", None),
        ("*;q=0", None),
        ("gzip;q=0, *", None),
        ("*", Some("gzip")),
        ("GZip", Some("gzip")),
    ] {
        for (body, status) in
            [(large_dinner(20), 200), (large_dinner(20_000), 200), (dinner_of(9, "", |_| "[]".into()), 422)]
        {
            let answer = server.send("POST", "/crossout", &[("accept-encoding", wish)], body);
            assert_eq!((answer.status, answer.header("content-encoding")), (status, encoding), "{wish}");
        }
    }
}

#[test]
fn codings_have_no_case_and_gzip_may_have_a_member_for_each_row() {
    let (server, dinner) = (Server::start(), large_dinner(20_000));
    let members: Vec<u8> = dinner.split_inclusive(']').flat_map(|row| gzip(row.as_bytes())).collect();
    for (coding, body) in [("Identity", dinner.as_bytes()), ("X-GZIP", &gzip(dinner.as_bytes())), ("GZIP", &members)] {
        assert!(
            server.send("POST", "/crossout", &[("content-encoding", coding)], body).bytes
                == server.post("/crossout", &dinner).bytes,
            "{coding}"
        );
    }
}

#[test]
fn each_status_in_the_spec_has_an_example_of_its_own() {
    let spec = Server::start().get("/openapi.json").ok();
    for (name, response) in spec["components"]["responses"].as_object().unwrap() {
        assert_eq!(format!("Error{}", response["content"]["application/problem+json"]["example"]["status"]), *name);
    }
}

#[test]
fn a_query_overrides_a_json_dinner_on_every_route_that_shows_one() {
    let (server, tied) = (Server::start(), r#"{"morsels":[[1,2],[1,3]],"first":"Alice"}"#);
    assert_eq!(server.post("/crossout?ties=break&first=Bob", tied).ok()["moves"][0]["player"], "Bob");
    let advice = server.post("/advice?players=A,B&first=B", format!(r#"{{"dinner": {tied} ,"eaten":[0]}}"#)).ok();
    assert_eq!((&advice["turn"], &advice["player"]), (&json!(2), &json!("A")));
    for (path, body, pointer) in [
        ("/settlement?money=bids", r#"{"dinner":{"morsels":[]}}"#, "#/money"),
        ("/settlement?scale=ranks", r#"{"dinner":{"morsels":[]}}"#, "#/scale"),
        ("/play?first=Bob", r#"{"dinner":{"morsels":[[1,"x"]]}}"#, "#/dinner/morsels/0/1"),
        ("/play?first=Bob", "{}", "#"),
        ("/crossout/batch?ties=break", r#"{"dinners":[]}"#, "#"),
    ] {
        assert_eq!(server.post(path, body).pointers("invalid_request", &[]), [pointer]);
    }
}

#[test]
fn the_words_of_other_tools_lead_to_ours() {
    let server = Server::start();
    for (field, ours) in [
        (r#""items":["a"]"#, "morsels"),
        (r#""agents":["A"]"#, "players"),
        (r#""item_capacities":{}"#, "copies"),
        (r#""weights":{"Alice":2}"#, "entitlements"),
        (r#""weights":[2,1]"#, "entitlements"),
    ] {
        let problem =
            server.post("/crossout", format!(r#"{{"morsels":[],{field}}}"#)).problem("invalid_request", &[ours]);
        assert!(!problem.to_string().contains("Did you mean"), "{problem}");
    }
}

#[test]
fn a_client_that_gives_up_is_logged_and_counted() {
    let server = Server::with(&["--drain-delay", "0", "--work-limit", "1000000000000"]);
    let body = format!(r#"{{"dinner":{},"strategies":{{"Bob":"masochistic"}}}}"#, large_dinner(300_000));
    let workers = server.metric("idle_workers");
    let client = server.begin("/play", body.len(), &body);
    eventually("it is at work", || server.metric("idle_workers") < workers);
    drop(client);
    eventually("it is counted", || {
        server.metric(r#"http_requests_total{route="/play",method="POST",status="499"}"#) > 0.0
    });
    assert!(server.log().contains(r#""status":499"#));
}

#[test]
fn empty_variables_and_a_services_address_mean_unset() {
    let mut program = command(PROGRAM);
    for name in ["HOST", "LOG", "LOG_FORMAT", "CORS_ORIGIN", "MAX_BODY", "MEMORY_BUDGET", "WORKERS", "QUEUE_TIMEOUT"] {
        program.env(format!("CROSSOUT_{name}"), "");
    }
    Server::spawn(program.env("CROSSOUT_PORT", "tcp://10.96.0.7:8080").env("PORT", "0")).post("/crossout", DINNER).ok();
    // No system has this address, which is kept for documents, so the start fails and names its port.
    let start = run(command(PROGRAM).args(["--host", "192.0.2.1"]).env("PORT", "").env("CROSSOUT_PORT", ""), b"");
    assert!(String::from_utf8_lossy(&start.stderr).contains("192.0.2.1:8080"));
}

#[test]
fn an_origin_with_its_schemes_own_port_matches() {
    let server = Server::with(&["--cors-origin", "https://app.example:443,http://a.example:80,http://b.example:443"]);
    for origin in ["https://app.example", "http://a.example", "http://b.example:443"] {
        assert_eq!(
            server.send("POST", "/crossout", &[("origin", origin)], DINNER).header("access-control-allow-origin"),
            Some(origin)
        );
    }
}

#[test]
fn all_addresses_are_of_both_kinds_where_the_system_has_both() {
    let server = Server::with(&["--host", "::"]);
    let port = server.address.rsplit(':').next().unwrap();
    for host in ["127.0.0.1", "::1"].into_iter().filter(|&host| TcpListener::bind((host, 0)).is_ok()).chain(["::"]) {
        assert!(run(command(PROGRAM).args(["health", "--host", host, "--port", port]), b"").status.success(), "{host}");
    }
}

#[test]
fn a_page_or_an_asset_is_not_sent_again_to_whoever_has_it() {
    let (server, mut tags) = (Server::start(), std::collections::BTreeSet::new());
    for path in ["/", "/settle", "/docs", "/assets/api.js", "/assets/agreement.css", "/docs/swagger-ui.css"] {
        let first = server.get(path);
        let again = |tag| server.send("GET", path, &[("if-none-match", tag)], "");
        let same = again(first.header("etag").unwrap());
        assert_eq!((same.status, same.bytes.len()), (304, 0));
        // A browser takes these over from the 304.
        for name in ["etag", "cache-control", "content-security-policy"] {
            assert_eq!(same.header(name), first.header(name));
        }
        assert_eq!(again(r#"W/"older""#).bytes, first.bytes);
        assert!(tags.insert(first.header("etag").unwrap().to_owned()));
    }
}
