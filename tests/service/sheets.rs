//! Sheets as lay people write them. With `strict`, each is read rightly, or asked about in words that
//! point at the cause, and with no more questions than it deserves.

use std::collections::BTreeMap;
use std::fs;

use serde::Deserialize;
use serde_json::{Value, json};

use crate::harness::{Server, doubts, query};

#[derive(Deserialize)]
struct Case {
    name: String,
    text: Option<String>,
    file: Option<String>,
    /// `None` if no reading is right.
    people: Option<Vec<String>>,
    #[serde(default)]
    items: Vec<String>,
    #[serde(default)]
    debts: Vec<String>,
    #[serde(default)]
    values: BTreeMap<String, Value>,
    #[serde(default)]
    has: Value,
    #[serde(default)]
    culprits: Vec<String>,
    questions: Option<usize>,
    answers: Option<BTreeMap<String, Value>>,
}

fn contains(got: &Value, want: &Value) -> bool {
    match want {
        Value::Null => true,
        Value::Object(fields) => fields.iter().all(|(key, want)| contains(&got[key], want)),
        want => got == want,
    }
}

impl Case {
    fn is_read_by(&self, answer: &Value) -> bool {
        let (Some(people), Some(morsels)) = (&self.people, answer["morsels"].as_array()) else { return false };
        let fits = |(morsel, item): (&Value, &String)| {
            let is_owed = morsel["utilities"].as_array().unwrap().iter().all(|utility| utility.as_f64().unwrap() < 0.0);
            morsel["name"].as_str().unwrap().contains(item)
                && is_owed == self.debts.contains(item)
                && self.values.get(item).is_none_or(|values| *values == morsel["utilities"])
        };
        answer["players"] == json!(people)
            && morsels.len() == self.items.len()
            && morsels.iter().zip(&self.items).all(fits)
            && contains(answer, &self.has)
    }
}

#[test]
fn each_sheet_is_read_rightly_or_its_culprit_is_named() {
    let server = Server::start();
    let cases: Vec<Case> = serde_json::from_slice(&fs::read("tests/cases/sheets/sheets.cases").unwrap()).unwrap();
    assert_eq!(cases.len(), 41);
    for case in cases {
        let body = match &case.file {
            Some(file) => fs::read(format!("tests/cases/sheets/{file}")).unwrap(),
            None => case.text.clone().unwrap().into(),
        };
        let post = |query: &str| server.table(&format!("/dinner?{query}"), &body).json();
        let answer = post("strict=true");
        let details = doubts(&answer).iter().chain([&answer]).filter_map(|part| part["detail"].as_str());
        let said = details.collect::<String>().to_lowercase();
        let names_culprit = case.culprits.iter().any(|culprit| said.contains(&culprit.to_lowercase()));
        assert!(case.is_read_by(&answer) || names_culprit, "{}: {answer}", case.name);
        let allowed = case.questions.unwrap_or(usize::from(!case.culprits.is_empty()));
        assert!(doubts(&answer).len() <= allowed, "{} nags: {said}", case.name);
        assert!(["morsel", "utilit"].iter().all(|word| !said.replace("default_utility", "").contains(word)), "{said}");

        if let Some(answers) = &case.answers {
            let answered = post(&query(answers));
            assert!(case.is_read_by(&answered), "{}: {answered}", case.name);
            let repeated = post(&format!("strict=true&{}", answered["reading"]["query"].as_str().unwrap()));
            assert!(case.is_read_by(&repeated) && doubts(&repeated).is_empty(), "{}: {repeated}", case.name);
        }
    }
}

#[test]
fn an_assumption_stops_a_settlement_only_if_it_is_strict() {
    let (server, sheet) = (Server::start(), fs::read("tests/cases/jobs/mortgage.csv").unwrap());
    let lenient = server.table("/settlement?money=bids", &sheet).ok();
    let assumption = &lenient["reading"]["assumptions"][0];
    assert_eq!((&assumption["code"], &assumption["rows"]), (&json!("debts"), &json!([3])));
    assert!(lenient["notes"].to_string().contains("Mortgage balance"));

    let problem = server.table("/settlement?money=bids&strict=true", &sheet).problem("ambiguous_table", &[]);
    assert_eq!(problem["doubts"], json!([assumption]));
    // One answer says both that it is owed and what it goes with.
    let answer = query(assumption["options"][0]["parameters"].as_object().unwrap());
    let settled = server.table(&format!("/settlement?money=bids&strict=true&{answer}"), &sheet).ok();
    // Maria holds 320,000 - 120,000 + 5,000, and David 15,000.
    assert_eq!(settled["payments"], json!([{"from": "Maria", "to": "David", "amount": 95_000}]));
    server.post("/dinner?strict=true", r#"{"morsels":[[1,2]]}"#).ok();
}

#[test]
fn awards_are_evened_out_by_one_payment() {
    let (server, sheet) = (Server::start(), fs::read("tests/cases/jobs/balance-sheet.csv").unwrap());
    let problem = server.table("/settlement", &sheet).problem("invalid_request", &[]);
    assert_eq!(problem["doubts"][0]["choices"], json!(["values", "awards"]));
    let settled = server.table("/settlement?scale=awards&strict=true", &sheet).ok();
    // She has 172,000 and he has 114,000.
    assert_eq!(settled["payments"], json!([{"from": "Wife", "to": "Husband", "amount": 29_000}]));
    assert_eq!(settled["bundles"]["Husband"], json!(["Truck", "401(k)", "Checking (Husband)"]));
    let headers = [("content-type", "text/csv"), ("accept", "text/html")];
    let page = server.send("POST", "/settlement?scale=awards", &headers, &sheet).text();
    assert!(page.contains("Value, less any debt") && page.contains("does not bind the lender"));

    let forgotten =
        [&sheet[..sheet.len() - "Total,546000,260000,286000,114000,172000\n".len()], b"Boat,900,0,900,,"].concat();
    server.table("/settlement?scale=awards", forgotten).problem("ambiguous_table", &["Boat", "not given out"]);
}

#[test]
fn ticks_are_no_bids() {
    let (server, sheet) = (Server::start(), "Item,Ann,Ben\nRug,✓,\nUrn,no,x\nJug,✓,x\n");
    assert_eq!(server.table("/settlement?scale=ticks", sheet).ok()["bundles"]["Ben"][0], "Urn");
    server.table("/settlement?scale=ticks&money=bids", sheet).problem("invalid_request", &["ticks"]);
}

#[test]
fn a_small_row_is_asked_about_if_anything_sets_it_apart() {
    let server = Server::start();
    let large = "House,300000,280000,\nFlat,90000,99000,\nCar,9000,12000,\nPiano,5000,1500,\n";
    for (row, parameter) in [
        ("Rower,900,700,sprzedany", "skip_rows"),
        ("IMI 2025,1200,1200,a pagar até maio deste ano", "debts"),
        ("Care home fees,18000,16000,", "debts"),
    ] {
        let answer = server.table("/dinner?strict=true", format!("Item,Ann,Ben,Notes\n{large}{row}\n")).ok();
        let [doubt] = doubts(&answer) else { panic!("{answer}") };
        assert_eq!((&doubt["parameter"], &doubt["rows"]), (&json!(parameter), &json!([6])));
    }
    let chores = server
        .table("/dinner", "Klusjes (minuten per week),Jan,Els\nAfwas,90,60\nStrijken,45,80\nKoken,200,150\nWas,60,70\n")
        .ok();
    assert_eq!(doubts(&chores)[0]["code"], "chores");
    let ranked = server.table("/dinner", "Item,Jan,Els\nAfwas,1,2\nStrijken,2,3\nKoken,3,1\n").ok();
    assert_eq!(doubts(&ranked)[0]["options"][2]["parameters"], json!({"scale": "costs"}));
}

#[test]
fn a_row_that_a_parameter_overrides_is_told_as_left_out() {
    let sheet = "Item,Ann,Ben\nShare,2/3,1/3\nRug,90,40\nUrn,20,45\n";
    let notes = Server::start().table("/settlement?entitlements=Ann:1,Ben:3", sheet).ok()["notes"].to_string();
    assert!(notes.contains("other shares were given") && !notes.contains("as the shares"), "{notes}");
}
