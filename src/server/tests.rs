//! A route that panics, behind the real listener, middleware and admission.

use std::io::{BufRead, BufReader, Read};
use std::process::{Command, Stdio};

use axum::routing::post;
use clap::{Args, FromArgMatches};

use super::{Settings, serve_routes};
use crate::admission::{Effort, Payload, Reply};
use crate::api;
use crate::input::NamedDinner;

const IS_SERVER: &str = "PANICKING_SERVER";

async fn panics(request: Payload<NamedDinner>) -> Reply<NamedDinner> {
    request.run(Effort::Linear, |named, _| panic!("private: {}", named.players[0])).await
}

/// The log and the panic hook belong to a process, so the test runs itself again as the server.
#[test]
#[cfg(unix)]
fn a_panic_costs_one_request_and_logs_no_text() {
    if std::env::var_os(IS_SERVER).is_some() {
        let flags = ["", "--port", "0", "--workers", "1", "--drain-delay", "0", "--database", "none"];
        let settings =
            Settings::from_arg_matches(&Settings::augment_args(clap::Command::new("")).get_matches_from(flags));
        return serve_routes(settings.unwrap(), axum::Router::from(api::routes()).route("/panic", post(panics)))
            .unwrap();
    }
    let mut program = Command::new(std::env::current_exe().unwrap());
    program.arg("a_panic_costs_one_request").env_clear().env(IS_SERVER, "1").stdout(Stdio::piped());
    let mut server = program.spawn().unwrap();
    let mut log = BufReader::new(server.stdout.take().unwrap());
    let url =
        log.by_ref().lines().find_map(|line| Some(line.ok()?.split_once("http://")?.1.split('"').next()?.to_owned()));
    let url = |path: &str| format!("http://{}{path}", url.as_ref().unwrap());
    let agent: ureq::Agent = ureq::Agent::config_builder().http_status_as_error(false).proxy(None).build().into();

    let checks = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        // One is answered inline, and one on a thread.
        for size in [3, 20_000] {
            let body = format!(r#"{{"morsels":{:?}}}"#, (0..size).map(|morsel| [morsel; 2]).collect::<Vec<_>>());
            let mut answer = agent.post(url("/panic")).send(&body).unwrap();
            assert!(answer.status() == 500 && answer.headers().contains_key("x-request-id"));
            assert_eq!(answer.headers()["content-type"], "application/problem+json");
            let problem = answer.body_mut().read_to_string().unwrap();
            assert!(problem.contains(r#""code":"internal""#) && problem.contains("x-request-id"), "{problem}");
            assert_eq!(agent.post(url("/crossout")).send(&body).unwrap().status(), 200);
        }
        let budget_is_free = |_| {
            std::thread::sleep(std::time::Duration::from_millis(10));
            let page = agent.get(url("/metrics")).call().unwrap().body_mut().read_to_string().unwrap();
            page.contains("crossout_memory_reserved_bytes 0\n")
        };
        assert!((0..6000).any(budget_is_free));
    }));
    Command::new("sh").args(["-c", &format!("kill {}", server.id())]).status().unwrap();
    let mut rest = String::new();
    log.read_to_string(&mut rest).unwrap();
    assert!(server.wait().unwrap().success() && checks.is_ok());
    assert!(rest.matches(r#""message":"panic""#).count() == 2 && !rest.contains("private"), "{rest}");
}
