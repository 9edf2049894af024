//! Settings, logs, metrics, the key, and headers.

use std::io::Read;

use serde_json::Value;

use crate::harness::{DINNER, PROGRAM, Server, command, gzip, large_dinner, run};

#[test]
fn a_bad_setting_or_a_busy_port_gives_one_clear_line() {
    let server = Server::start();
    let busy = server.address.rsplit(':').next().unwrap();
    for (variable, value, words) in [
        ("CROSSOUT_PORT", busy, "in use"),
        ("CROSSOUT_PORT", "eighty", "CROSSOUT_PORT"),
        ("PORT", "99999", "PORT"),
        ("CROSSOUT_MAX_BODY", "lots", "such as 64MiB"),
        ("CROSSOUT_LOG", "verbose", "warn, info"),
        ("CROSSOUT_LOG_FORMAT", "xml", "json"),
        ("CROSSOUT_WORKERS", "0", "--workers"),
        ("CROSSOUT_BODY_TIMEOUT", "NaN", "seconds"),
        ("CROSSOUT_CORS_ORIGIN", "https://app.example/", "final slash"),
        ("CROSSOUT_API_KEY", "", "--api-key"),
        ("CROSSOUT_API_KEY", "top secret", "no spaces"),
    ] {
        let output = run(command(PROGRAM).env(variable, value), b"");
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(!output.status.success() && message.lines().count() == 1, "{variable}: {message}");
        assert!(message.contains(words) && !message.contains("secret"), "{variable}: {message}");
    }
}

#[test]
fn variables_are_read_and_health_asks_the_service() {
    let server = Server::spawn(command(PROGRAM).env("PORT", "0").env("CROSSOUT_MAX_MORSELS", "2"));
    server.post("/crossout", DINNER).problem("limit_exceeded", &["at most 2"]);
    let mut health = command(PROGRAM);
    health.arg("health").env("CROSSOUT_HOST", "0.0.0.0").env("PORT", server.address.rsplit(':').next().unwrap());
    assert!(run(&mut health, b"").status.success());
    drop(server);
    assert_eq!(run(&mut health, b"").status.code(), Some(1));
}

#[test]
#[cfg(unix)]
fn logs_are_json_with_a_checked_id_and_nothing_private() {
    let server = Server::with(&["--log", "trace", "--drain-delay", "0"]);
    let id = |sent: &str| {
        server.send("POST", "/crossout", &[("x-request-id", sent)], DINNER).header("x-request-id").unwrap().to_owned()
    };
    assert_eq!(id("trace-1.a_b"), "trace-1.a_b");
    assert!(
        [id("Zelda\" injected"), id(&"Zelda".repeat(13)), id("")]
            .iter()
            .all(|made| made.len() == 16 && !made.contains("Zelda"))
    );
    server
        .post("/crossout", r#"{"valuations":{"Zelda":[31337424,31337424],"B":[1,2]}}"#)
        .problem("tied_utilities", &["Zelda"]);
    server.table("/crossout?first=Zelda", "Zelda,B\n31337424,1").ok();
    server.get("/Zelda").problem("not_found", &[]);

    let log = server.log();
    assert!(!log.contains("Zelda") && !log.contains("31337424"), "{log}");
    let lines: Vec<Value> = log.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let traced = lines.iter().find(|line| line["request_id"] == "trace-1.a_b").unwrap();
    assert_eq!((&traced["route"], &traced["status"]), (&"/crossout".into(), &200.into()));
    assert!(lines.iter().any(|line| line["code"] == "tied_utilities"));
}

#[test]
#[cfg(unix)]
fn logs_can_be_text() {
    let server = Server::with(&["--log-format", "text", "--drain-delay", "0"]);
    server.post("/crossout", DINNER).ok();
    assert!(server.log().contains(r#"method="POST" route="/crossout" status=200"#));
}

#[test]
fn metrics_count_requests_under_bounded_labels() {
    let server = Server::start();
    for index in 0..30 {
        server.send(&format!("M{index}"), &format!("/path{index}"), &[], "");
        server.post("/crossout", DINNER);
    }
    let page = server.get("/metrics").text();
    let mut counts: Vec<&str> =
        page.lines().filter_map(|line| line.strip_prefix("crossout_http_requests_total")).collect();
    counts.sort_unstable();
    assert_eq!(
        counts,
        [r#"{route="/crossout",method="POST",status="200"} 30"#, r#"{route="other",method="other",status="404"} 30"#]
    );
    assert!(page.contains(r#"crossout_http_request_duration_seconds_count{route="/crossout"} 30"#));
}

#[test]
fn a_key_guards_the_work_and_the_metrics_but_not_probes_or_pages() {
    let server = Server::with(&["--api-key", "s3cret"]);
    let spec = server.get("/openapi.json").ok();
    assert_eq!(spec["security"], serde_json::json!([{}, {"api_key": []}]));
    // A group's own routes are guarded by its tokens.
    for (path, item) in spec["paths"].as_object().unwrap().iter().filter(|(path, _)| !path.starts_with("/groups/")) {
        let (method, operation) = item.as_object().unwrap().iter().next().unwrap();
        let answer = server.send(&method.to_uppercase(), &path.replace("{code}", "internal"), &[], "");
        let is_guarded = method == "post" || path == "/metrics";
        assert_eq!(
            (answer.status, operation.get("security").is_none()),
            (if is_guarded { 401 } else { 200 }, is_guarded),
            "{path}"
        );
    }
    for wrong in ["Bearer s3cre", "Bearer s3cret2", "Basic s3cret", "s3cret", "Bearer "] {
        let answer = server.send("POST", "/crossout", &[("authorization", wrong)], DINNER);
        answer.problem("unauthorized", &["key"]);
        assert_eq!(answer.header("www-authenticate"), Some(r#"Bearer realm="crossout""#));
    }
    server.send("POST", "/crossout", &[("authorization", "bearer s3cret")], DINNER).ok();
    assert_eq!([server.get("/").status, server.get("/docs").status], [200, 200]);
}

#[test]
fn only_configured_origins_get_cors_headers() {
    let allowed = |server: &Server, method: &str, path: &str, origin: &str| {
        let headers = [("origin", origin), ("access-control-request-method", "POST")];
        server.send(method, path, &headers, "").header("access-control-allow-origin").map(str::to_owned)
    };
    let open = Server::with(&["--cors-origin", "https://a.example,https://b.example", "--api-key", "k"]);
    for (method, path) in [("OPTIONS", "/crossout"), ("POST", "/crossout"), ("POST", "/nothing")] {
        assert_eq!(allowed(&open, method, path, "https://b.example").as_deref(), Some("https://b.example"));
        assert_eq!(allowed(&open, method, path, "https://c.example"), None);
        assert_eq!(allowed(&Server::start(), method, path, "https://b.example"), None);
    }
}

#[test]
fn every_response_has_security_headers() {
    let server = Server::start();
    assert_eq!(server.get("/").header("referrer-policy"), Some("no-referrer"));
    for answer in [server.get("/"), server.get("/docs"), server.get("/nothing"), server.post("/crossout/board", DINNER)]
    {
        assert_eq!(answer.header("x-content-type-options"), Some("nosniff"));
        let policy = answer.header("content-security-policy").unwrap();
        assert!(policy.starts_with("default-src 'none'") && policy.ends_with("frame-ancestors 'none'"));
    }
}

#[test]
fn gzip_goes_both_ways_on_request_only() {
    let server = Server::start();
    for body in [large_dinner(30), large_dinner(30_000)] {
        let plain = server.send("POST", "/crossout", &[("accept-encoding", "gzip;q=0, br")], &body);
        plain.ok();
        let packed = server.send(
            "POST",
            "/crossout",
            &[("accept-encoding", "br, gzip"), ("content-encoding", "gzip")],
            gzip(body.as_bytes()),
        );
        assert_eq!((packed.header("content-encoding"), packed.header("vary")), (Some("gzip"), Some("accept-encoding")));
        let mut unpacked = Vec::new();
        flate2::read::GzDecoder::new(packed.bytes.as_slice()).read_to_end(&mut unpacked).unwrap();
        assert!(unpacked == plain.bytes);
    }
}

#[test]
fn any_of_several_keys_will_do() {
    let [old, new] = ["the-old-key,with-a-comma", "the-new-key-of-this-year"];
    let by_variable =
        Server::spawn(command(PROGRAM).args(["--port", "0"]).env("CROSSOUT_API_KEY", format!("{old} {new}")));
    for server in [by_variable, Server::with(&["--api-key", old, "--api-key", new])] {
        let status =
            |key: &str| server.send("POST", "/crossout", &[("authorization", &format!("Bearer {key}"))], DINNER).status;
        assert_eq!([old, new, "the-old-key", &format!("{old} {new}"), ""].map(status), [200, 200, 401, 401, 401]);
    }
}
