//! A server under measurement, in a process of its own.

use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, io, thread};

pub(crate) struct Target {
    child: Child,
    pub(crate) url: String,
    agent: ureq::Agent,
}

impl Target {
    pub(crate) fn product() -> Self {
        Self::with_database("none")
    }

    pub(crate) fn with_database(path: &str) -> Self {
        let flags = ["--log", "warn", "--database", path, "--groups-per-hour", "100000", "--max-groups", "2000000"];
        Self::start(Command::new(env!("CARGO_BIN_EXE_crossout")).args(flags).arg("--port"))
    }

    pub(crate) fn reference(name: &str, floor_bytes: u64) -> Self {
        Self::start(
            Command::new(std::env::current_exe().unwrap()).env("FLOOR_BYTES", floor_bytes.to_string()).arg(name),
        )
    }

    fn start(command: &mut Command) -> Self {
        let address = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
        let child = command.arg(address.port().to_string()).stdout(Stdio::null()).spawn().unwrap();
        let config = ureq::Agent::config_builder()
            .http_status_as_error(false)
            .proxy(None)
            .max_idle_connections_per_host(16)
            .max_idle_connections(16)
            .timeout_global(Some(Duration::from_mins(1)));
        let target = Self { child, url: format!("http://{address}"), agent: config.build().into() };
        let is_up = |_| {
            thread::sleep(Duration::from_millis(10));
            TcpStream::connect(address).is_ok()
        };
        assert!((0..500).any(is_up), "the server did not start");
        target
    }

    /// With an empty body, a GET.
    fn send(&self, route: &str, body: &str) -> ureq::http::Response<ureq::Body> {
        let url = format!("{}{route}", self.url);
        let content_type = if body.starts_with('{') { "application/json" } else { "text/csv" };
        if body.is_empty() {
            self.agent.get(url).call()
        } else {
            self.agent.post(url).content_type(content_type).send(body)
        }
        .unwrap()
    }

    /// The status, the bytes of the answer, and the milliseconds to the last of them.
    pub(crate) fn call(&self, route: &str, body: &str) -> (u16, u64, f64) {
        let start = Instant::now();
        let mut response = self.send(route, body);
        let bytes =
            io::copy(&mut io::BufReader::with_capacity(1 << 17, response.body_mut().as_reader()), &mut io::sink())
                .unwrap();
        (response.status().as_u16(), bytes, start.elapsed().as_secs_f64() * 1000.0)
    }

    pub(crate) fn text(&self, route: &str, body: &str) -> String {
        self.send(route, body).body_mut().with_config().read_to_string().unwrap()
    }

    /// The answer to a request with a group's token.
    pub(crate) fn as_member(&self, method: &str, route: &str, token: &str, body: &str) -> String {
        let request = ureq::http::Request::builder().method(method).uri(format!("{}{route}", self.url));
        let mut response = self.agent.run(request.header("group-token", token).body(body).unwrap()).unwrap();
        assert_eq!(response.status(), 200);
        response.body_mut().read_to_string().unwrap()
    }

    /// The median time of some requests, one at a time, after one to warm up.
    pub(crate) fn milliseconds(&self, route: &str, body: &str, runs: usize) -> f64 {
        let calls: Vec<_> = (0..=runs).map(|_| self.call(route, body)).collect();
        assert!(calls.iter().all(|call| call.0 == 200), "{}", self.text(route, body));
        median(calls[1..].iter().map(|call| call.2).collect())
    }

    /// Requests a second on 32 connections, by wrk.
    pub(crate) fn rate(&self, body: &str) -> f64 {
        let script = format!("{}/post.lua", env!("CARGO_TARGET_TMPDIR"));
        fs::write(
            &script,
            format!("wrk.method = 'POST'\nwrk.headers['Content-Type'] = 'application/json'\nwrk.body = '{body}'\n"),
        )
        .unwrap();
        let output = Command::new("wrk")
            .args(["-t1", "-c32", "-d1s", "-s", &script, &format!("{}/crossout", self.url)])
            .output();
        let report = String::from_utf8(output.expect("wrk must be installed").stdout).unwrap();
        assert!(!report.contains("Non-2xx") && !report.contains("Socket errors"), "{report}");
        report.lines().find_map(|line| line.strip_prefix("Requests/sec:")).unwrap().trim().parse().unwrap()
    }

    /// Of the processor, that it has used so far.
    pub(crate) fn seconds(&self) -> f64 {
        const TICKS_A_SECOND: f64 = 100.0;
        let stat = fs::read_to_string(format!("/proc/{}/stat", self.child.id())).unwrap();
        stat.split(' ').skip(13).take(2).map(|ticks| ticks.parse::<f64>().unwrap()).sum::<f64>() / TICKS_A_SECOND
    }

    /// `VmHWM` for the peak, or `VmRSS` for the present.
    pub(crate) fn megabytes(&self, field: &str) -> f64 {
        let status = fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        let line = status.lines().find(|line| line.starts_with(field)).unwrap();
        line.split_whitespace().nth(1).unwrap().parse::<f64>().unwrap() * 1024.0 / 1e6
    }
}

impl Drop for Target {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

pub(crate) fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
