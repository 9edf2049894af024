//! `POST /sheet` with no plan: sheets as people keep them, and the tables that `/dinner` reads.

use std::fs;

use serde::Deserialize;
use serde_json::{Value, json};

use crate::harness::Server;

#[derive(Deserialize)]
struct Case {
    file: String,
    people: Vec<String>,
    #[serde(default)]
    items: Vec<String>,
    #[serde(default)]
    debts: Vec<String>,
    #[serde(default)]
    mentions: Vec<String>,
    #[serde(default)]
    ambiguous: bool,
    rent: Option<Value>,
    whole: Option<f64>,
    payment: Option<Value>,
}

pub(crate) fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn texts<'a>(entries: impl IntoIterator<Item = &'a Value>, field: &str) -> Vec<&'a str> {
    entries.into_iter().map(|entry| entry[field].as_str().unwrap()).collect()
}

fn is_right(server: &Server, case: &Case, proposal: &Value) -> bool {
    let items = list(&proposal["estate"]["items"]);
    let people = texts(list(&proposal["estate"]["people"]), "name");
    let has_all =
        |words: &[String], names: Vec<&str>| words.iter().all(|word| names.iter().any(|name| name.contains(word)));
    let is_read = people.len() == case.people.len()
        && case.people.iter().all(|person| people.contains(&&**person))
        && has_all(&case.items, texts(items, "name"))
        && has_all(&case.debts, texts(items.iter().filter(|item| item["kind"] == "debt"), "name"))
        && proposal.get("rent") == case.rent.as_ref();
    if !is_read || case.whole.is_none() && case.payment.is_none() {
        return is_read;
    }
    let settled = server.post("/estate", json!({"money": "bids", "estate": proposal["estate"]}).to_string()).ok();
    let whole: f64 = list(&settled["people"]).iter().map(|person| person["total"].as_f64().unwrap()).sum();
    let payments: Vec<Value> =
        list(&settled["payments"]).iter().map(|paid| json!([paid["from"], paid["to"], paid["amount"]])).collect();
    case.whole.is_none_or(|right| (whole - right).abs() < 0.05)
        && case.payment.clone().is_none_or(|right| payments == [right])
}

#[test]
fn ordinary_sheets_are_right_at_once_or_are_ambiguous_and_say_so() {
    let server = Server::start();
    let cases: Vec<Case> = serde_json::from_slice(&fs::read("tests/cases/ordinary/ordinary.cases").unwrap()).unwrap();
    let mut needless = 0;
    for case in &cases {
        let proposal = server.table("/sheet", fs::read(format!("tests/cases/ordinary/{}", case.file)).unwrap()).ok();
        let doubts = list(&proposal["unsure"]).len() + list(&proposal["faults"]).len();
        assert!(is_right(&server, case, &proposal) || case.ambiguous && doubts > 0, "{}: {proposal}", case.file);
        let shown = ["estate", "unused", "unsure", "faults"].map(|field| proposal[field].to_string()).concat();
        assert!(case.mentions.iter().all(|words| shown.contains(words)), "{}", case.file);
        needless += if case.ambiguous || !case.mentions.is_empty() { 0 } else { doubts };
    }
    assert!(2 * needless <= cases.len(), "{needless}");
}

/// The tables of the other tests, as they are sent with no parameter.
pub(crate) fn tables() -> Vec<Vec<u8>> {
    let cases = ["layouts", "executors"].map(|name| fs::read(format!("tests/cases/tables/{name}.cases")).unwrap());
    let cases = cases.iter().flat_map(|text| serde_json::from_slice::<Vec<Value>>(text).unwrap());
    let readings = fs::read_to_string("tests/released/a039aba/readings.jsonl").unwrap();
    let readings = readings.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let files =
        ["tables", "sheets", "jobs", "ordinary"].map(|folder| fs::read_dir(format!("tests/cases/{folder}")).unwrap());
    let files = files.into_iter().flatten().map(|entry| entry.unwrap().path());
    let files = files.filter(|path| !["json", "cases"].iter().any(|other| path.extension().unwrap() == *other));
    let mut tables: Vec<Vec<u8>> =
        cases.chain(readings).filter_map(|case| Some(case["text"].as_str()?.into())).collect();
    tables.extend(files.map(|path| fs::read(path).unwrap()));
    tables.sort();
    tables.dedup();
    tables
}

/// By piece, each person's figure as a dinner has it, in any order.
fn matrix(estate: &Value) -> Vec<String> {
    let (people, items) = (list(&estate["people"]), list(&estate["items"]));
    let row = |item: &Value| {
        let sign = if item["kind"] == "debt" || item["kind"] == "chore" { -1.0 } else { 1.0 };
        let figure = |person: &Value| match list(&person["ranking"])
            .iter()
            .position(|id| id == item.get("id").unwrap_or(&item["name"]))
        {
            Some(above) => (items.len() - above) as f64,
            None => {
                sign * item["values"]
                    .get(person["name"].as_str().unwrap())
                    .unwrap_or(&item["amount"])
                    .as_f64()
                    .unwrap_or(0.0)
                    + 0.0
            }
        };
        vec![
            format!("{:?}", people.iter().map(figure).collect::<Vec<_>>());
            item["count"].as_u64().unwrap_or(1) as usize
        ]
    };
    let mut rows: Vec<String> = items.iter().flat_map(row).collect();
    rows.sort();
    rows
}

#[test]
fn what_dinner_reads_with_no_doubt_is_proposed_alike_or_doubted() {
    let (server, mut alike, mut others) = (Server::start(), 0, Vec::new());
    for table in tables() {
        let dinner = server.table("/dinner?strict=true", &table).json();
        if dinner["reading"]["doubts"] != json!([]) || list(&dinner["morsels"]).is_empty() {
            continue;
        }
        let figures = |morsel: &Value| {
            list(morsel.get("utilities").unwrap_or(morsel)).iter().map(|one| one.as_f64().unwrap()).collect::<Vec<_>>()
        };
        let mut rows: Vec<String> =
            list(&dinner["morsels"]).iter().map(|morsel| format!("{:?}", figures(morsel))).collect();
        rows.sort();
        let proposal = server.table("/sheet", &table).ok();
        if matrix(&proposal["estate"]) == rows && proposal["faults"] == json!([]) {
            alike += 1;
        } else if proposal["unsure"] == json!([]) {
            others.push(String::from_utf8(table).unwrap());
        }
    }
    // A dinner takes these percentages for points, which is wrong.
    assert_eq!(others, [fs::read_to_string("tests/cases/ordinary/percent-awards.csv").unwrap()]);
    assert!(alike > 100, "{alike}");
}

#[test]
fn a_list_with_no_header_or_no_people_is_still_proposed() {
    let server = Server::start();
    for (sheet, items) in [
        ("Piano\nClock\nRug", json!([{"name": "Piano"}, {"name": "Clock"}, {"name": "Rug"}])),
        ("Item\nPiano", json!([{"name": "Piano"}])),
        (
            "Piano\t$900\nVisa debt\t$50",
            json!([{"name": "Piano", "amount": 900}, {"name": "Visa debt", "kind": "debt", "amount": 50}]),
        ),
        ("Item,Ann,Ben\nPiano\nRug", json!([{"name": "Piano"}, {"name": "Rug"}])),
    ] {
        let proposal = server.table("/sheet", sheet).ok();
        assert_eq!(proposal["estate"]["items"], items, "{sheet}");
        assert_ne!(proposal["faults"], json!([]));
    }
    server.table("/sheet", " \n,,\n").problem("invalid_request", &["no cells"]);
    server.post("/sheet", r#"{"estate":1}"#).problem("unsupported_media_type", &["/estate"]);
    server.table("/sheet?players=A,B", "a,b").problem("invalid_request", &["plan"]);
}

#[test]
fn a_total_that_adds_up_only_with_a_debt_settles_it() {
    let sheet =
        "Asset,Value,Goes to\nHouse,412300,Ann\nNationwide,187650,Ann\nCar,9100,Ben\nSavings,20411,Ben\nTotal,254161,";
    let proposal = Server::start().table("/sheet", sheet).ok();
    assert_eq!(
        proposal["estate"]["items"][1],
        json!({"name": "Nationwide", "kind": "debt", "amount": 187_650, "to": "Ann"})
    );
    assert_eq!(proposal["unsure"], json!([]));
}

#[test]
fn people_are_named_without_the_words_that_all_their_headings_have() {
    let server = Server::start();
    for (headings, names) in [
        ("Valor según Marta,Valor según Luis", ["Marta", "Luis"]),
        ("To H,To W", ["H", "W"]),
        ("Ann Smith,Ben Smith", ["Ann Smith", "Ben Smith"]),
        ("Heir 1,Heir 2", ["Heir 1", "Heir 2"]),
    ] {
        let proposal = server.table("/sheet", format!("Item,{headings}\nPiano,900,700\nRug,50,80")).ok();
        assert_eq!(texts(list(&proposal["estate"]["people"]), "name"), names);
    }
}
