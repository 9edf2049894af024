//! How release a039aba read each table of these tests. Today's reader must agree, or the entry says why not.

use std::fs;

use serde::Deserialize;
use serde_json::Value;

use crate::harness::Server;
use crate::tables::digest;

const SNAPSHOT: &str = "tests/released/a039aba/readings.jsonl";

#[derive(Deserialize)]
struct Entry {
    query: String,
    text: Option<String>,
    file: Option<String>,
    released: String,
    /// Today's reading, if it differs on purpose.
    now: Option<String>,
    why: Option<String>,
}

/// All of an answer that a program may rely on, on one line.
fn summary(answer: &Value) -> String {
    let words = |list: &Value, field: &str| {
        let word = |entry: &Value| entry[field].as_str().unwrap().to_owned();
        list.as_array().into_iter().flatten().map(word).collect::<Vec<_>>()
    };
    if let Some(code) = answer["code"].as_str() {
        return format!("refused: {code}");
    }
    let reading = &answer["reading"];
    let mut parts = vec![digest(answer)];
    for field in ["appraisals", "kept", "entitlements"] {
        parts.extend(answer.get(field).map(|value| format!("{field} {value}")));
    }
    parts.push(format!("{} {}", reading["layout"], reading["scale"]));
    parts.push(format!("header {} skipped {}", reading["header_row"], reading["skipped_rows"]));
    parts.push(words(&reading["columns"], "role").join(" "));
    let mut doubts = words(&reading["doubts"], "parameter");
    doubts.sort();
    parts.push(format!("doubts: {}", doubts.join(" ")));
    parts.join(" | ").replace('"', "").trim_end().into()
}

#[test]
fn each_table_is_read_as_the_release_read_it_unless_that_was_corrected() {
    let (server, snapshot) = (Server::start(), fs::read_to_string(SNAPSHOT).unwrap());
    let mut differences = Vec::new();
    for (index, line) in snapshot.lines().enumerate() {
        let entry: Entry = serde_json::from_str(line).unwrap();
        assert_eq!(entry.now.is_some(), entry.why.is_some(), "line {} must say why it differs", index + 1);
        let body = match &entry.file {
            Some(file) => fs::read(format!("tests/cases/tables/{file}")).unwrap(),
            None => entry.text.clone().unwrap().into(),
        };
        let answer = server.table(&format!("/dinner?{}", entry.query), body);
        let found = summary(&answer.json());
        let expected = entry.now.as_ref().unwrap_or(&entry.released);
        if found != *expected {
            differences.push(format!("line {}: {line}\n   found: {found}", index + 1));
        }
    }
    assert!(snapshot.lines().count() > 250);
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}
