//! Starting the program, and talking to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, ChildStdout, Command, Output, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;
use ureq::http::{HeaderMap, Request};

pub(crate) const PROGRAM: &str = env!("CARGO_BIN_EXE_crossout");
pub(crate) const DINNER: &str = r#"{"morsels":[[1,2],[2,3],[3,1]],"first":"Alice"}"#;
/// Only a hang reaches this; no test measures speed.
const PATIENCE: Duration = Duration::from_mins(2);

pub(crate) struct Server {
    pub(crate) child: Child,
    pub(crate) address: String,
    /// Nobody reads it while the server runs, so a test of many requests also has a blocked stdout.
    log: BufReader<ChildStdout>,
    agent: ureq::Agent,
}

pub(crate) struct Answer {
    pub(crate) status: u16,
    pub(crate) headers: HeaderMap,
    pub(crate) bytes: Vec<u8>,
}

/// A command that the settings of whoever runs the tests do not reach.
pub(crate) fn command(program: &str) -> Command {
    let mut command = Command::new(program);
    for (name, _) in
        std::env::vars().filter(|(name, _)| name.starts_with("CROSSOUT_") || name.starts_with("PG") || name == "PORT")
    {
        command.env_remove(name);
    }
    // No test may touch the groups of whoever runs it.
    command.env("CROSSOUT_DATABASE", "none");
    command
}

/// Runs a command to its end on this input.
pub(crate) fn run(command: &mut Command, input: &[u8]) -> Output {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap()
}

impl Server {
    pub(crate) fn start() -> Self {
        Self::with(&[])
    }

    pub(crate) fn with(flags: &[&str]) -> Self {
        Self::spawn(command(PROGRAM).args(["--port", "0"]).args(flags))
    }

    pub(crate) fn spawn(command: &mut Command) -> Self {
        let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
        let mut log = BufReader::new(child.stdout.take().unwrap());
        let mut line = String::new();
        log.read_line(&mut line).unwrap();
        let address =
            line.split("http://").nth(1).and_then(|rest| rest.split('"').next()).expect("no address in the log").into();
        let config = ureq::Agent::config_builder().http_status_as_error(false).proxy(None).max_idle_connections(0);
        Self {
            child,
            address,
            log,
            agent: config.allow_non_standard_methods(true).timeout_global(Some(PATIENCE)).build().into(),
        }
    }

    pub(crate) fn send(&self, method: &str, path: &str, headers: &[(&str, &str)], body: impl AsRef<[u8]>) -> Answer {
        let request = Request::builder().method(method).uri(format!("http://{}{path}", self.address));
        let request = headers.iter().fold(request, |request, &(name, value)| request.header(name, value));
        let (head, mut body) = self.agent.run(request.body(body.as_ref()).unwrap()).unwrap().into_parts();
        Answer { status: head.status.as_u16(), headers: head.headers, bytes: body.with_config().read_to_vec().unwrap() }
    }

    pub(crate) fn get(&self, path: &str) -> Answer {
        self.send("GET", path, &[], "")
    }

    /// As a bare `curl -d` does.
    pub(crate) fn post(&self, path: &str, body: impl AsRef<[u8]>) -> Answer {
        self.send("POST", path, &[("content-type", "application/x-www-form-urlencoded")], body)
    }

    pub(crate) fn table(&self, path: &str, body: impl AsRef<[u8]>) -> Answer {
        self.send("POST", path, &[("content-type", "text/csv")], body)
    }

    /// A connection that has sent these bytes.
    pub(crate) fn open(&self, bytes: &str) -> TcpStream {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        stream.write_all(bytes.as_bytes()).unwrap();
        stream
    }

    /// A connection that has announced `length` bytes of body, and sent these.
    pub(crate) fn begin(&self, path: &str, length: usize, body: &str) -> TcpStream {
        self.open(&format!(
            "POST {path} HTTP/1.1\r\nHost: test\r\nConnection: close\r\nContent-Length: {length}\r\n\r\n{body}"
        ))
    }

    pub(crate) fn metric(&self, name: &str) -> f64 {
        let page = self.get("/metrics").text();
        page.lines()
            .find_map(|line| line.strip_prefix("crossout_")?.strip_prefix(name)?.trim().parse().ok())
            .unwrap_or(0.0)
    }

    /// The most memory that the process has had, where the system tells.
    pub(crate) fn peak_mebibytes(&self) -> Option<usize> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).ok()?;
        Some(
            status.lines().find(|line| line.starts_with("VmHWM"))?.split_whitespace().nth(1)?.parse::<usize>().ok()?
                >> 10,
        )
    }

    pub(crate) fn signal(&self, name: &str) {
        assert!(
            Command::new("sh").args(["-c", &format!("kill -{name} {}", self.child.id())]).status().unwrap().success()
        );
    }

    pub(crate) fn assert_exits_well(&mut self) {
        eventually("the process exits", || self.child.try_wait().unwrap().is_some());
        assert_eq!(self.child.wait().unwrap().code(), Some(0));
    }

    /// Stops the server, and gives the rest of its log.
    pub(crate) fn log(mut self) -> String {
        self.signal("TERM");
        let mut log = String::new();
        self.log.read_to_string(&mut log).unwrap();
        log
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Answer {
    pub(crate) fn text(&self) -> String {
        String::from_utf8(self.bytes.clone()).unwrap()
    }

    pub(crate) fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name).map(|value| value.to_str().unwrap())
    }

    pub(crate) fn json(&self) -> Value {
        serde_json::from_slice(&self.bytes).unwrap()
    }

    #[track_caller]
    pub(crate) fn ok(&self) -> Value {
        assert_eq!((self.status, self.header("content-type")), (200, Some("application/json")), "{}", self.text());
        serde_json::from_slice(&self.bytes).unwrap()
    }

    /// The body of a well-formed, small problem with this code, whose details have these words.
    #[track_caller]
    pub(crate) fn problem(&self, code: &str, mentions: &[&str]) -> Value {
        assert_eq!(self.header("content-type"), Some("application/problem+json"), "{:.300}", self.text());
        let problem: Value = serde_json::from_slice(&self.bytes).unwrap();
        assert_eq!((problem["code"].as_str(), &problem["status"]), (Some(code), &self.status.into()), "{problem}");
        assert_eq!(problem["type"], format!("/problems/{code}"));
        assert!(self.bytes.len() < 16 << 10);
        let faults = problem["errors"].as_array().into_iter().flatten();
        let details: String = faults.chain([&problem]).map(|part| part["detail"].as_str().unwrap()).collect();
        assert!(mentions.iter().all(|word| details.contains(word)), "{mentions:?} in {problem}");
        problem
    }

    #[track_caller]
    pub(crate) fn pointers(&self, code: &str, mentions: &[&str]) -> Vec<String> {
        let problem = self.problem(code, mentions);
        problem["errors"].as_array().unwrap().iter().map(|fault| fault["pointer"].as_str().unwrap().into()).collect()
    }
}

/// Of an answer to a table, or of a problem.
pub(crate) fn doubts(answer: &Value) -> &[Value] {
    answer.get("reading").unwrap_or(answer)["doubts"].as_array().map_or(&[], Vec::as_slice)
}

pub(crate) fn query<'a>(parameters: impl IntoIterator<Item = (&'a String, &'a Value)>) -> String {
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), Into::into);
    form_urlencoded::Serializer::new(String::new())
        .extend_pairs(parameters.into_iter().map(|(name, value)| (name, text(value))))
        .finish()
}

#[track_caller]
pub(crate) fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < PATIENCE, "waited in vain until {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// All that the server sends until it hangs up. It is a failure if it never does.
pub(crate) fn rest_of(mut stream: TcpStream) -> String {
    let mut bytes = Vec::new();
    if let Err(error) = stream.read_to_end(&mut bytes) {
        assert_eq!(error.kind(), std::io::ErrorKind::ConnectionReset);
    }
    String::from_utf8_lossy(&bytes).into()
}

/// A dinner with a morsel from each position. `more` is further fields, each after a comma.
pub(crate) fn dinner_of(size: usize, more: &str, morsel: impl Fn(usize) -> String) -> String {
    format!(r#"{{"morsels":[{}]{more}}}"#, (0..size).map(morsel).collect::<Vec<_>>().join(","))
}

/// A dinner with no ties.
pub(crate) fn large_dinner(size: usize) -> String {
    dinner_of(size, "", |morsel| format!("[{morsel},{}]", morsel * 7919 % 1_000_003))
}

pub(crate) fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

pub(crate) fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// How many cases a long property test tries: a quick few, unless `PROPTEST_CASES` asks for more.
pub(crate) fn case_count() -> u32 {
    std::env::var("PROPTEST_CASES").map_or(400, |count| count.parse().unwrap())
}
