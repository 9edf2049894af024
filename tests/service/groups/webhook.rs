//! The webhook, with the Standard Webhooks project's own library as the judge of its signatures.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::sync::atomic::{AtomicU16, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};
use standardwebhooks::Webhook;
use ureq::http::{HeaderMap, HeaderName};

use super::database::{Database, output};
use super::{Group, VALUES};
use crate::harness::{PROGRAM, Server, command, eventually, run};

const SECRETS: [&str; 2] = ["whsec_dGhlIG9sZCBzZWNyZXQgb2YgdGhlIHRlc3Rz", "whsec_dGhlIG5ldyBzZWNyZXQgb2YgdGhlIHRlc3Rz"];
/// In place of a status: it never answers.
const HANGS: u16 = 0;

struct Receiver {
    port: u16,
    status: Arc<AtomicU16>,
    posts: mpsc::Receiver<(String, HeaderMap, Vec<u8>)>,
}

trait Stream: Read + Write + Send {}
impl<T: Read + Write + Send> Stream for T {}

impl Receiver {
    fn new(status: u16) -> Self {
        Self::wrapping(status, |stream| Box::new(stream))
    }

    fn wrapping(status: u16, wrap: impl Fn(std::net::TcpStream) -> Box<dyn Stream> + Send + 'static) -> Self {
        let (listener, (sender, posts)) = (TcpListener::bind("127.0.0.1:0").unwrap(), mpsc::channel());
        let receiver = Self { port: listener.local_addr().unwrap().port(), status: Arc::new(status.into()), posts };
        let status = Arc::clone(&receiver.status);
        thread::spawn(move || {
            let mut held = Vec::new();
            for stream in listener.incoming() {
                let mut stream = BufReader::new(wrap(stream.unwrap()));
                let mut lines = stream.by_ref().lines().map_while(Result::ok).take_while(|line| !line.is_empty());
                let Some(start) = lines.next() else { continue };
                let header = |line: String| {
                    let (name, value) = line.split_once(": ").unwrap();
                    (name.parse::<HeaderName>().unwrap(), value.parse().unwrap())
                };
                let headers: HeaderMap = lines.map(header).collect();
                let mut body = vec![0; headers["content-length"].to_str().unwrap().parse().unwrap()];
                stream.read_exact(&mut body).unwrap();
                let status = status.load(Ordering::SeqCst);
                let _ = sender.send((start, headers, body));
                if status == HANGS {
                    held.push(stream);
                } else {
                    let answer = format!(
                        "HTTP/1.1 {status} -\r\nLocation: /elsewhere\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"
                    );
                    let _ = stream.get_mut().write_all(answer.as_bytes());
                }
            }
        });
        receiver
    }

    fn serve(&self, database: &Database, more: &[&str]) -> Server {
        let url = format!("http://127.0.0.1:{}/hook?from=crossout", self.port);
        let flags =
            ["--webhook", &url, "--webhook-secret", SECRETS[0], "--webhook-secret", SECRETS[1], "--least-notice", "0"];
        database.serve_with(&[&flags, more].concat())
    }

    /// The next post's id, its type, and its group's id.
    fn next(&self) -> (String, String, String) {
        let (start, headers, body) = self.posts.recv_timeout(Duration::from_mins(2)).unwrap();
        assert_eq!(
            (&*start, headers["content-type"].as_bytes()),
            ("POST /hook?from=crossout HTTP/1.1", &b"application/json"[..])
        );
        for secret in SECRETS {
            Webhook::new(secret).unwrap().verify(&body, &headers).unwrap();
        }
        assert!(Webhook::new("whsec_YW5vdGhlcg==").unwrap().verify(&body, &headers).is_err());
        let event: Value = serde_json::from_slice(&body).unwrap();
        let [kind, time, group] =
            [&event["type"], &event["timestamp"], &event["data"]["id"]].map(|text| text.as_str().unwrap());
        assert_eq!(event, json!({"type": kind, "timestamp": time, "data": {"id": group}}));
        time.parse::<jiff::Timestamp>().unwrap();
        (headers["webhook-id"].to_str().unwrap().into(), kind.into(), group.into())
    }

    /// These are all that comes until the outbox is empty.
    #[track_caller]
    fn expect(&self, database: &Database, group: &Group, kinds: &[&str]) {
        let mut posts: Vec<_> = kinds.iter().map(|_| self.next()).map(|(_, kind, group)| (kind, group)).collect();
        posts.sort();
        assert_eq!(posts, kinds.iter().map(|kind| (format!("group.{kind}"), group.id.clone())).collect::<Vec<_>>());
        eventually("the outbox is empty", || waiting(database) == 0);
        assert!(self.posts.try_recv().is_err());
    }
}

fn waiting(database: &Database) -> i64 {
    database.number("SELECT count(*) FROM crossout_outbox")
}

fn turns() -> Value {
    let (people, items) = (json!([{"name": "Ann"}, {"name": "Ben"}]), json!([{"name": "clock"}, {"name": "rug"}]));
    json!({"method": "turns", "first": "Ann", "estate": {"people": people, "items": items}})
}

#[test]
fn each_change_is_posted_once_by_one_of_the_replicas() {
    let (database, receiver) = (Database::new(), Receiver::new(204));
    let servers = [receiver.serve(&database, &[]), receiver.serve(&database, &[])];
    let group = Group::of(&servers[0], &turns()).joined(&servers[1]);
    receiver.expect(&database, &group, &["changed", "changed"]);
    let (organiser, ann, ben) = (&group.organiser, &group.tokens["Ann"], &group.tokens["Ben"]);
    let mut renamed = turns();
    (renamed["title"], renamed["revision"]) = (json!("Mill Lane"), json!(1));
    let steps: [(&str, &String, Value, &[&str]); 13] = [
        ("PUT", organiser, renamed, &["changed"]),
        ("PUT /values", ben, json!({"draft": true}), &[]),
        ("PUT /values", ben, json!({"ranking": ["rug"]}), &["answered"]),
        ("PUT /values", ben, json!({"ranking": ["rug"]}), &[]),
        ("PUT /values", ben, json!({"ranking": ["rug"], "auto": true}), &["answered"]),
        ("POST /start", organiser, Value::Null, &["changed"]),
        ("POST /picks", ann, json!({"turn": 1, "item": "clock"}), &["closed", "picked"]),
        ("POST /proposals", ann, json!({"trades": [{"item": "clock", "to": "Ben"}]}), &["proposed"]),
        ("POST /proposals/1/accept", ben, Value::Null, &["changed", "closed"]),
        ("GET", ann, Value::Null, &[]),
        ("GET", ben, Value::Null, &[]),
        ("DELETE /items/rug/photo", organiser, Value::Null, &[]),
        ("DELETE", organiser, Value::Null, &["erased"]),
    ];
    for ((route, token, body, kinds), server) in steps.into_iter().zip(servers.iter().cycle()) {
        let answer = group.call(server, route, token, &body);
        assert!(answer.status < 300, "{route}: {}", answer.text());
        receiver.expect(&database, &group, kinds);
    }
    let delivered = |server: &Server| server.metric(r#"webhook_events_total{outcome="delivered"}"#);
    assert_eq!(servers.iter().map(delivered).sum::<f64>().to_string(), "12");

    let group = Group::of(&servers[0], &turns());
    servers[0].send(
        "PUT",
        &format!("/groups/{}/items/rug/photo", group.id),
        &[("group-token", &group.organiser)],
        b"\xFF\xD8\xFF",
    );
    receiver.expect(&database, &group, &["changed"]);
    database.execute("UPDATE crossout_groups SET expires = 1");
    let _sweeps_as_it_starts = receiver.serve(&database, &[]);
    receiver.expect(&database, &group, &["erased"]);
}

#[test]
fn a_failure_or_a_redirect_is_tried_again_at_the_same_url() {
    let (database, receiver) = (Database::new(), Receiver::new(500));
    let server = receiver.serve(&database, &[]);
    let group = Group::new(&server);
    group.erase(&server);
    let first = receiver.next();
    for status in [307, 200] {
        receiver.status.store(status, Ordering::SeqCst);
        assert_eq!(receiver.next(), first);
    }
    receiver.expect(&database, &group, &[]);
    assert!(server.metric(r#"webhook_events_total{outcome="failed"}"#) >= 2.0);
    let log = server.log();
    assert!(log.contains("it answered 307") && !log.contains(&group.id) && !log.contains("from=crossout"), "{log}");
}

#[test]
fn a_receiver_that_hangs_holds_no_request_and_a_kill_loses_no_event() {
    let (database, receiver) = (Database::new(), Receiver::new(HANGS));
    let mut server = receiver.serve(&database, &[]);
    let group = Group::new(&server);
    group.call(&server, "POST /reset", &group.organiser, &json!({"player": "Annika"})).ok();
    receiver.next();
    assert_eq!(group.erase(&server).status, 204);
    assert_eq!(receiver.next().1, "group.erased");
    // The first try has not ended, so neither the request nor the second event has waited for it.
    assert!(!server.get("/metrics").text().contains("outcome="));
    server.child.kill().unwrap();
    server.child.wait().unwrap();

    receiver.status.store(200, Ordering::SeqCst);
    database.execute("UPDATE crossout_outbox SET due = due - 30000");
    let _next = receiver.serve(&database, &[]);
    receiver.expect(&database, &group, &["changed", "erased"]);
}

#[test]
fn a_full_queue_drops_its_oldest_events() {
    let (database, receiver) = (Database::new(), Receiver::new(503));
    let server = receiver.serve(&database, &["--webhook-queue", "2"]);
    let group = Group::new(&server).answered(&server);
    group.close(&server).ok();
    eventually("five are dropped", || server.metric(r#"webhook_events_total{outcome="dropped"}"#) >= 5.0);
    eventually("two are counted", || server.metric("webhook_queue").to_string() == "2");
    receiver.status.store(200, Ordering::SeqCst);
    eventually("the outbox is empty", || waiting(&database) == 0);
    let posts: Vec<_> = receiver.posts.try_iter().map(|(_, _, body)| String::from_utf8(body).unwrap()).collect();
    assert!(posts.iter().rev().take(2).any(|post| post.contains("group.closed")));
}

#[test]
fn a_change_is_not_stored_without_its_event_and_with_no_webhook_there_are_none() {
    let (database, receiver) = (Database::new(), Receiver::new(200));
    let plain = database.serve();
    let group = Group::new(&plain).joined(&plain);
    assert_eq!(waiting(&database), 0);
    database.execute("DROP TABLE crossout_outbox");
    group.put(&receiver.serve(&database, &[]), "Annika", VALUES[0]).problem("database_unavailable", &[]);
    assert_eq!(group.seen_by(&plain, "Annika")["answered"], json!([]));
}

#[test]
fn a_wrong_setting_is_refused_and_not_repeated() {
    for (url, secret, hint) in [
        ("ftp://host/hunter2", SECRETS[0], "https://"),
        ("https://user:hunter2@host/", SECRETS[0], "no user or password"),
        ("http://host/hunter2", "", "openssl rand"),
        ("http://host/", "whsec_hunter2=", "24 or more"),
    ] {
        let refused = run(command(PROGRAM).env("CROSSOUT_WEBHOOK", url).env("CROSSOUT_WEBHOOK_SECRET", secret), b"");
        let message = String::from_utf8(refused.stderr).unwrap();
        assert!(message.contains(hint) && !message.contains("hunter2"), "{message}");
    }
}

#[test]
#[ignore = "needs the program openssl"]
#[expect(deprecated, reason = "it is the provider that the service is built with")]
fn an_https_receiver_is_checked() {
    use rustls::pki_types::pem::PemObject;
    use rustls::pki_types::{CertificateDer, PrivateKeyDer};
    let database = Database::new();
    let script = "cd $0; for name in own other; do openssl req -x509 -nodes -keyout $name.key -out $name.crt -subj /CN=$name \
                  -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE; done";
    output("sh", &["-c", script, database.folder.to_str().unwrap()], b"");
    let file = |name: &str| database.folder.join(name);
    let (chain, key) = (CertificateDer::from_pem_file(file("own.crt")), PrivateKeyDer::from_pem_file(file("own.key")));
    let config = rustls::ServerConfig::builder_with_provider(rustls::crypto::ring::default_provider().into());
    let config = config.with_safe_default_protocol_versions().unwrap().with_no_client_auth();
    let config = Arc::new(config.with_single_cert(vec![chain.unwrap()], key.unwrap()).unwrap());
    let receiver = Receiver::wrapping(200, move |stream| {
        Box::new(rustls::StreamOwned::new(rustls::ServerConnection::new(Arc::clone(&config)).unwrap(), stream))
    });
    let trusting = |root: &str| {
        let url = format!("https://localhost:{}/hook?from=crossout", receiver.port);
        let flags = ["--port", "0", "--drain-delay", "0", "--database", &database.address, "--webhook", &url];
        let mut program = command(PROGRAM);
        program.args(flags).env("SSL_CERT_FILE", file(root)).env_remove("SSL_CERT_DIR");
        Server::spawn(program.env("CROSSOUT_WEBHOOK_SECRET", SECRETS.join(" ")))
    };
    let wary = trusting("other.crt");
    let group = Group::new(&wary);
    group.erase(&wary);
    eventually("it fails", || wary.metric(r#"webhook_events_total{outcome="failed"}"#) > 0.0);
    assert!(wary.log().contains("certificate") && receiver.posts.try_recv().is_err());
    let _trusting = trusting("own.crt");
    receiver.expect(&database, &group, &["erased"]);
}
