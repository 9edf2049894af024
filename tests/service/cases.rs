//! The requests in `tests/cases` and `tests/released`, whose `expect` is a subset of the right answer.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use crate::harness::Server;

#[derive(Deserialize)]
struct Case {
    name: String,
    route: String,
    body: Option<String>,
    file: Option<String>,
    #[serde(rename = "type")]
    content_type: Option<String>,
    status: u16,
    accept: Option<String>,
    expect: Option<Box<RawValue>>,
    #[serde(default)]
    mentions: Vec<String>,
    #[serde(default)]
    never: Vec<String>,
    /// What whoever fares worst must get.
    least: Option<f64>,
}

/// Numbers are compared as text, since a double would hide a wrong digit.
fn contains(got: &str, want: &str) -> bool {
    let object = |text| serde_json::from_str::<BTreeMap<String, &RawValue>>(text);
    let list = |text| serde_json::from_str::<Vec<&RawValue>>(text);
    if let (Ok(got), Ok(want)) = (object(got), object(want)) {
        want.iter().all(|(key, want)| got.get(key).is_some_and(|got| contains(got.get(), want.get())))
    } else if let (Ok(got), Ok(want)) = (list(got), list(want)) {
        got.len() == want.len() && got.iter().zip(want).all(|(got, want)| contains(got.get(), want.get()))
    } else {
        got == want.strip_suffix(".0").unwrap_or(want)
    }
}

fn check(file: impl AsRef<Path>) {
    let (server, path) = (Server::start(), file.as_ref());
    let cases: Vec<Case> = serde_json::from_slice(&fs::read(path).unwrap()).unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let answer = match (case.body, case.file) {
            (Some(body), _) => {
                let content_type = case.content_type.as_deref().unwrap_or("application/x-www-form-urlencoded");
                let accept = case.accept.as_deref().unwrap_or("*/*");
                server.send("POST", &case.route, &[("content-type", content_type), ("accept", accept)], body)
            }
            (None, file) => server.table(&case.route, fs::read(path.with_file_name(file.unwrap())).unwrap()),
        };
        let text = answer.text();
        let is_expected = case.expect.is_none_or(|expect| contains(&text, expect.get()));
        assert!(answer.status == case.status && is_expected, "{}: {text}", case.name);
        if let Some(least) = case.least {
            let settled = answer.json();
            let end =
                |(name, score): (&String, &Value)| score.as_f64().unwrap() + settled["cash"][name].as_f64().unwrap();
            assert!(
                settled["scores"].as_object().unwrap().iter().map(end).all(|end| end >= least),
                "{}: {text}",
                case.name
            );
            assert!(
                settled["gap"].as_f64().unwrap() < 0.005 * least
                    && text.contains("For certain") == (settled["gap"] != 0)
            );
        }
        assert!(!case.never.iter().any(|words| text.contains(words)), "{}: {text}", case.name);
        assert!(case.mentions.iter().all(|word| text.contains(word)), "{}: {text}", case.name);
    }
}

#[test]
fn crossout() {
    check("tests/cases/crossout.json");
}

#[test]
fn shapes() {
    check("tests/cases/shapes.json");
}

#[test]
fn tables() {
    check("tests/cases/tables/expected.json");
}

#[test]
fn analysis() {
    check("tests/cases/analysis.json");
}

#[test]
fn division() {
    check("tests/cases/division.json");
}

#[test]
fn equilibrium() {
    check("tests/cases/equilibrium.json");
}

#[test]
fn settlement() {
    check("tests/cases/settlement.json");
}

#[test]
fn estates() {
    check("tests/cases/estates.json");
}

#[test]
fn rent() {
    check("tests/cases/rent.json");
}

#[test]
fn limits() {
    check("tests/cases/limits.json");
}

#[test]
fn balance_sheets() {
    check("tests/cases/balance-sheets.json");
}

#[test]
fn what_was_once_untrue() {
    check("tests/cases/untrue.json");
}

#[test]
fn orders() {
    check("tests/cases/orders.json");
}

#[test]
fn draft() {
    check("tests/cases/draft.json");
}

#[test]
fn what_each_release_answered_still_holds() {
    for release in fs::read_dir("tests/released").unwrap() {
        check(release.unwrap().path().join("answers.json"));
    }
}
