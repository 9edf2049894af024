//! The items' photos.

use serde_json::{Value, json};

use super::Group;
use super::database::{Database, contains};
use crate::harness::{Answer, Server};

const JPEG: &[u8] = b"\xFF\xD8\xFF\xE0 the grandfather clock";
const CLOCK: &str = "Gran's clock / 1 ½";
const CLOCK_IN_A_PATH: &str = "Gran's%20clock%20%2F%201%20%C2%BD";

fn body(items: &[&str]) -> Value {
    let items: Vec<Value> = items.iter().map(|name| json!({"name": name})).collect();
    json!({"method": "turns", "revision": 1, "estate": {"people": [{"name": "Ann"}, {"name": "Ben"}], "items": items}})
}

impl Group {
    pub(super) fn photo(&self, server: &Server, method: &str, item: &str, token: &str, bytes: &[u8]) -> Answer {
        let headers = [("group-token", token), ("content-type", "text/html")];
        server.send(method, &format!("/groups/{}/items/{item}/photo", self.id), &headers, bytes)
    }
}

#[test]
fn the_organiser_sets_a_photo_and_members_get_it_as_what_its_bytes_are() {
    let database = Database::new();
    let server = database.serve();
    let group = Group::of(&server, &body(&[CLOCK, "rug"])).joined(&server);
    let put = |token: &str, bytes: &[u8]| group.photo(&server, "PUT", CLOCK_IN_A_PATH, token, bytes);
    let get = |token: &str| group.photo(&server, "GET", CLOCK_IN_A_PATH, token, b"");
    get(&group.organiser).problem("not_found", &["no photo"]);
    let largest = [JPEG, &vec![7; (500 << 10) - JPEG.len()]].concat();
    let photos: [(&[u8], _); 4] = [
        (b"\x89PNG\r\n\x1A\n<script>alert(1)</script>", "image/png"),
        (b"RIFF\0\0\0\0WEBPVP8 ", "image/webp"),
        (&largest, "image/jpeg"),
        (JPEG, "image/jpeg"),
    ];
    for (bytes, media_type) in photos {
        let before = group.seen_by(&server, "Ann")["photos"].take();
        assert_eq!(put(&group.organiser, bytes).status, 204);
        assert_ne!(group.seen_by(&server, "Ann")["photos"][CLOCK], before[CLOCK]);
        for photo in group.all_tokens().map(|token| get(token)) {
            assert_eq!((&photo.bytes[..], photo.header("content-type")), (bytes, Some(media_type)));
            assert_eq!(photo.header("x-content-type-options"), Some("nosniff"));
            assert!(photo.header("content-security-policy").unwrap().starts_with("default-src 'none'"));
        }
    }
    for bytes in [&b"<svg xmlns='http://www.w3.org/2000/svg'/>"[..], b"GIF89a", b"RIFF\0\0\0\0WAVE", b""] {
        put(&group.organiser, bytes).problem("unsupported_media_type", &["JPEG"]);
    }
    let path = format!("/groups/{}/items/rug/photo", group.id);
    let too_large = server.open(&format!("PUT {path} HTTP/1.1\r\nHost: test\r\nContent-Length: 512001\r\n\r\n"));
    assert!(crate::harness::rest_of(too_large).starts_with("HTTP/1.1 413"));
    put(&group.tokens["Ann"], JPEG).problem("not_found", &[]);
    get("wrong").problem("not_found", &[]);
    group.photo(&server, "PUT", "vase", &group.organiser, JPEG).problem("not_found", &["no item"]);
    assert!(!contains(&database.bytes(), &JPEG[4..]) && !server.log().contains("clock"));
}

#[test]
fn photos_count_towards_the_space_and_go_with_their_item_or_group() {
    let database = Database::new();
    let server = database.serve_with(&["--group-space", "256KiB"]);
    let group = Group::of(&server, &body(&["clock", "rug", "vase"]));
    let large = [JPEG, &vec![7; 100 << 10]].concat();
    let send = |method: &str, item: &str| {
        group.photo(&server, method, item, &group.organiser, if method == "PUT" { &large } else { b"" })
    };
    let count = || {
        let sum = |table: &str| database.number(&format!("SELECT coalesce(sum(length(sealed)), 0) FROM {table}"));
        assert_eq!(
            database.number("SELECT bytes FROM crossout_usage"),
            sum("crossout_groups") + sum("crossout_photos")
        );
        database.number("SELECT count(*) FROM crossout_photos")
    };
    assert_eq!((["clock", "clock", "rug"].map(|item| send("PUT", item).status), count()), ([204; 3], 2));
    send("PUT", "vase").problem("storage_full", &[]);
    assert_eq!((send("DELETE", "rug").status, send("DELETE", "rug").status, count()), (204, 204, 1));
    assert_eq!(send("PUT", "vase").status, 204);
    let view = group.call(&server, "PUT", &group.organiser, &body(&["rug", "vase"])).ok();
    assert_eq!((view["photos"].as_object().unwrap().len(), count(), send("GET", "vase").status), (1, 1, 200));
    assert_eq!((group.erase(&server).status, count()), (204, 0));
}
