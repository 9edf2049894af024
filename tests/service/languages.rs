//! The agreement in each language.

use std::collections::BTreeSet;
use std::io::Cursor;

use calamine::{Reader, Xlsx};
use serde_json::{Value, json};

use crate::harness::Server;

const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

fn house(language: &str) -> Value {
    let people = json!([{"name": "Ana"}, {"name": "Isabel"}]);
    let items = json!([{"name": "Weiß", "amount": 490_001, "to": "Ana"}]);
    json!({"money": "bids", "currency": "€", "due": "2027-03-01", "language": language, "estate": {"people": people, "items": items}})
}

/// With every kind of space as a plain one, and no break in its lines.
fn text(server: &Server, route: &str, body: &impl ToString) -> String {
    let answer = server.send("POST", route, &[("accept", "text/html")], body.to_string());
    assert_eq!(answer.status, 200, "{}", answer.text());
    let page = answer.text();
    let pieces = page[page.find("<article").unwrap()..].split('<').filter_map(|tag| Some(tag.split_once('>')?.1));
    pieces.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
}

#[test]
fn sums_dates_lists_and_csv_follow_the_region() {
    let server = Server::start();
    for (language, words, row) in [
        ("en", ["€245,000.50", "1 March 2027", "Ana and Isabel"], r#","Ana","Isabel",245000.5,"#),
        ("en-US", ["€245,000.50", "March 1, 2027", "Ana and Isabel"], r#","Ana","Isabel",245000.5,"#),
        ("de", ["245.000,50 €", "1. März 2027", "Ana und Isabel"], r#";"Ana";"Isabel";245000,5;"#),
        ("de_ch", ["€ 245'000.50", "1. März 2027", "Weiß"], r#";"Ana";"Isabel";245000.5;"#),
        ("fr-BE", ["245 000,50 €", "1er mars 2027", "Ana et Isabel"], r#";"Ana";"Isabel";245000,5;"#),
        ("es", ["245.000,50 €", "1 de marzo de 2027", "Ana e Isabel"], r#";"Ana";"Isabel";245000,5;"#),
        ("es-MX", ["€245,000.50", "1 de marzo de 2027", "Ana e Isabel"], r#","Ana","Isabel",245000.5,"#),
    ] {
        let (body, agreement) = (house(language), text(&server, "/estate", &house(language)));
        assert!(words.iter().all(|word| agreement.contains(word)), "{agreement}");
        assert!(language == "de" || !agreement.replace("Weiß", "").contains('ß'));
        let form = |accept| server.send("POST", "/estate", &[("accept", accept)], body.to_string());
        assert!(form("text/csv").text().contains(row), "{}", form("text/csv").text());
        assert_eq!(
            form("application/json").ok()["payments"],
            json!([{"from": "Ana", "to": "Isabel", "amount": 245_000.5}])
        );
        let tabs = Xlsx::new(Cursor::new(form(XLSX).bytes)).unwrap().sheet_names();
        assert_eq!(tabs[0] == "Agreement", language.starts_with("en"));
    }
}

#[test]
fn a_translation_says_what_it_is_and_only_the_request_chooses_it() {
    let server = Server::start();
    for (language, notice) in [("de", "Sprachmodell"), ("fr", "modèle de langage"), ("es", "modelo de lenguaje")] {
        assert!(text(&server, "/estate", &house(language)).contains(notice), "{language}");
    }
    let mut plain = house("en");
    plain.as_object_mut().unwrap().remove("language");
    let by_header = server.send("POST", "/estate", &[("accept-language", "de")], plain.to_string());
    assert_eq!(by_header.ok(), server.post("/estate", house("en").to_string()).ok());

    let known = ["\"it\"", "de, en, es or fr"];
    assert_eq!(server.post("/estate", house("it").to_string()).pointers("invalid_request", &known), ["#/language"]);
    for route in ["/sheet", "/settlement", "/rent"] {
        server
            .table(&format!("{route}?language=it"), "Item,Ann,Ben\nRug,1,2\nCar,3,4\n")
            .problem("invalid_request", &known);
    }
}

/// Every case of the other tests. In the made-up language no word of the catalogue has a plain letter, and in the real
/// ones the agreement has the same digits as in English.
#[test]
fn every_agreement_is_wholly_from_the_catalogue_and_has_the_same_figures() {
    let words = |text: &str| -> BTreeSet<String> {
        text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 1).map(String::from).collect()
    };
    let figures = |text: &str| -> BTreeSet<String> {
        let digits = |number: &str| number.chars().filter(char::is_ascii_digit).collect::<String>();
        text.split(|c: char| !c.is_ascii_digit() && !".,".contains(c))
            .map(digits)
            .filter(|number| number.len() > 2)
            .collect()
    };
    let (server, mut count) = (Server::start(), 0);
    for file in ["balance-sheets", "estates", "rent", "settlement", "untrue"] {
        let cases: Vec<Value> =
            serde_json::from_slice(&std::fs::read(format!("tests/cases/{file}.json")).unwrap()).unwrap();
        for case in cases.iter().filter(|case| case["body"].is_string()) {
            let (route, sent) = (case["route"].as_str().unwrap(), case["body"].as_str().unwrap());
            if !["/estate", "/settlement", "/rent"].contains(&route) || server.post(route, sent).status != 200 {
                continue;
            }
            let agreement = |language: &str| {
                text(&server, route, &sent.replacen('{', &format!(r#"{{"language":"{language}","#), 1))
            };
            let own = words(&format!("{sent} and amp quot Alice Bob"));
            assert_eq!(words(&agreement("en-XA")).difference(&own).collect::<Vec<_>>(), [""; 0], "{sent}");
            let english = figures(&agreement("en"));
            for language in ["de", "fr-LU", "es"] {
                assert_eq!(figures(&agreement(language)), english, "{language}: {sent}");
            }
            count += 1;
        }
    }
    assert!(count > 40, "{count}");
}

#[test]
fn a_sheet_is_spoken_of_in_the_language_and_guessed_by_it() {
    let (server, sheet) = (Server::start(), "Posten;Anna;Ben\nUhr;1,250;3\nHypothek;20;20\n");
    let [english, german] =
        ["en", "de"].map(|language| server.table(&format!("/sheet?language={language}"), sheet).ok());
    assert_eq!(
        [&english, &german].map(|answer| &answer["estate"]["items"][0]["values"]["Anna"]),
        [&json!(1250), &json!(1.25)]
    );
    let remarks = |answer: &Value, field| {
        answer["unsure"].as_array().unwrap().iter().map(|one| one[field].clone()).collect::<Vec<_>>()
    };
    assert!(remarks(&german, "code").contains(&json!("decimal_mark_is_open")));
    assert!(remarks(&german, "detail").iter().all(|detail| detail.as_str().unwrap().contains('„')), "{german}");
}
