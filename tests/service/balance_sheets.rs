//! `POST /estate` and `crossout settle estate.json`, beyond the cases.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};

use crate::harness::Server;
use crate::settlement::settle;

const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

fn request(money: &str, items: &Value) -> Value {
    json!({"money": money, "estate": {"people": [{"name": "Ann"}, {"name": "Ben"}], "items": items}})
}

/// The agreement on one line.
fn words(server: &Server, request: &Value) -> String {
    let text = server.send("POST", "/estate", &[("accept", "text/plain")], request.to_string()).text();
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn a_fault_has_its_place_and_none_speaks_of_dinners() {
    let server = Server::start();
    let car = json!({"name": "Car", "amount": 9, "values": {"Ann": 12}});
    let item = |fields: Value| {
        let mut item = json!({"name": "X", "amount": 5});
        item.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
        request("bids", &json!([car, item]))
    };
    let with = |field: &str, value: Value| {
        let mut body = item(json!({"kind": "fund"}));
        *field.split('/').fold(&mut body, |at, key| match key.parse::<usize>() {
            Ok(index) => &mut at[index],
            Err(_) => &mut at[key],
        }) = value;
        body
    };
    let circle = json!([{"name": "A", "amount": 1, "with": "B"}, {"name": "B", "amount": 1, "with": "A"}]);
    for (body, pointer, mention) in [
        (item(json!({"name": "Car"})), "estate/items/1/name", "of its own"),
        (item(json!({"with": "Carr"})), "estate/items/1/with", "Did you mean \"Car\""),
        (item(json!({"to": {"Anne": 1}})), "estate/items/1/to/Anne", "no person"),
        (item(json!({"to": {"Ann": 0}})), "estate/items/1/to", "one above 0"),
        (item(json!({"to": {}})), "estate/items/1/to", "one above 0"),
        (item(json!({"values": [1, 2]})), "estate/items/1/values", "for each person"),
        (item(json!({"kind": "chore", "values": {"Ann": -3}})), "estate/items/1/values", "no minus sign"),
        (item(json!({"kind": "debt", "tax": 0.2})), "estate/items/1/tax", "only for a fund"),
        (item(json!({"kind": "fund", "tax": 20})), "estate/items/1/tax", "0.2"),
        (item(json!({"kind": "fund", "amount": null})), "estate/items/1", "its sum"),
        (item(json!({"counts": false})), "estate/items/1/counts", "\"to\""),
        (item(json!({"sell": true, "to": "Ann"})), "estate/items/1/sell", "Keep one"),
        (item(json!({"with": "Car", "to": "Ben"})), "estate/items/1/to", "goes where that does"),
        (request("bids", &circle), "estate/items/0/with", "circle"),
        (request("bids", &json!([])), "estate/items", "nothing to divide"),
        (with("estate/people/1/ranking", json!(["Car"])), "estate/people/1/ranking", "Bids are sums"),
        (with("estate/people/1/share", json!(0)), "estate/people/1/share", "above 0"),
        (with("trades", json!([{"item": "Car", "to": "Ann"}])), "trades/0/to", "already"),
        (with("trades", json!([{"item": "Car", "to": "Ben", "from": "Ben"}])), "trades/0/from", "Ann has"),
        (with("trades", json!([{"item": "X", "to": "Ben"}])), "trades/0/item", "Only a thing"),
        (with("instalments", json!({"count": 2, "first": "soon"})), "instalments/first", "2027-03-01"),
        (with("instalments", json!({"count": 2, "first": "2027-01-01", "rate": 4})), "instalments/rate", "0.04"),
    ] {
        let answer = server.post("/estate", body.to_string());
        assert_eq!(answer.pointers("invalid_request", &[mention]), [format!("#/{pointer}")], "{body}");
        assert!(!["morsel", "player", "dinner"].iter().any(|word| answer.text().contains(word)), "{}", answer.text());
    }
    server
        .post("/estate", with("money", Value::Null).to_string())
        .problem("invalid_request", &["\"money\" is missing"]);
    server.post("/estate", item(json!({"count": 1e12})).to_string()).problem("limit_exceeded", &["each piece"]);
    server
        .post("/estate", item(json!({"metadata": "x".repeat(5000)})).to_string())
        .problem("limit_exceeded", &["4096"]);
    server.table("/estate", "Item,Ann,Ben\nRug,1,2\n").problem("unsupported_media_type", &["JSON"]);
}

#[test]
fn ids_and_metadata_come_back_and_like_names_are_told_apart() {
    let server = Server::start();
    let body = r#"{"money":"bids","estate":{"people":[{"name":"Jo","id":"p1","metadata":{"n":1.10}},{"name":"Jo","id":"p2","description":"the younger"}],
        "items":[{"name":"Lamp","id":"hall","amount":8,"to":"p1","metadata":[1e400],"description":"brass"},{"name":"Lamp","id":"study","amount":2,"to":"p2"}]}}"#;
    let text = server.post("/estate", body).text();
    assert!(
        [r#""metadata":{"n":1.10}"#, r#""metadata":[1e400]"#, r#"{"from":"p1","to":"p2","amount":3}"#]
            .iter()
            .all(|part| text.contains(part)),
        "{text}"
    );
    let agreement = settle(&[], body).1;
    for words in ["Jo (p1) pays Jo (p2) 3.", "Lamp (hall) (brass; as agreed)", "Jo (p2): the younger"] {
        assert!(agreement.contains(words), "{agreement}");
    }
}

#[test]
fn the_agreement_says_what_a_lawyer_needs() {
    let server = Server::start();
    let mut divorce = request(
        "bids",
        &json!([
            {"name": "House", "amount": 300_000, "holder": "Ben", "values": {"Ann": 3_100_000}},
            {"name": "Mortgage", "kind": "debt", "amount": 90_000, "with": "House"},
            {"name": "Pension", "kind": "fund", "amount": 200_000, "tax": 0.25, "holder": "Ann"},
            {"name": "Cabin", "amount": 60_000, "to": {"Ann": 1, "Ben": 2}},
        ]),
    );
    let said = words(&server, &divorce);
    for part in [
        "House (highest bid) 3,100,000 Mortgage (owed on “House”) -90,000 1/3 of Cabin (as agreed) 20,000 Things less debts 3,030,000",
        "Ben hands over to Ann: House.",
        "Ann puts 3,100,000 on “House”, while its agreed amount is 300,000.",
        "needs the lender's consent",
    ] {
        assert!(said.contains(part), "{part}: {said}");
    }
    let findings = server.post("/estate", divorce.to_string()).ok()["findings"].take();
    assert!(findings.as_array().unwrap().iter().all(|finding| said.contains(finding["text"].as_str().unwrap())));
    let slip = findings.as_array().unwrap().iter().find(|finding| finding["code"] == "slip_from_amount").unwrap();
    let about = ["level", "people", "items", "sums"].map(|field| &slip[field]);
    assert_eq!(json!(about), json!(["warning", ["Ann"], ["House"], [3_100_000, 300_000]]));

    divorce["estate"]["items"][0] = json!({"name": "House", "amount": 100_000, "to": "Ben"});
    divorce["estate"]["people"][0]["cash_limit"] = 0.into();
    let said = words(&server, &divorce);
    for part in ["Pension Before tax Stays with Ann 120,000 To Ben 80,000 In all 200,000", "needs the scheme's consent"]
    {
        assert!(said.contains(part), "{part}: {said}");
    }
}

#[test]
fn ranks_are_never_shown_as_money() {
    let mut body =
        request("none", &json!([{"name": "Rug"}, {"name": "Urn"}, {"name": "Cash", "kind": "fund", "amount": 70}]));
    body["estate"]["people"] = json!([{"name": "Ann", "ranking": ["Urn", "Rug"]}, {"name": "Ben", "ranking": ["Rug"]}]);
    let server = Server::start();
    let said = words(&server, &body);
    assert!(
        said.contains("Ann Urn (by the fairest division found; Ann's choice number 1) Ann Money 35 of Cash"),
        "{said}"
    );
    assert_eq!(server.post("/estate", body.to_string()).ok()["people"][0]["total"], 35);
}

#[test]
fn each_sum_of_the_workbook_is_a_formula_over_its_entries() {
    let server = Server::start();
    for file in ["docs/divorce.json", "docs/probate.json"] {
        let bytes = server.send("POST", "/estate", &[("accept", XLSX)], std::fs::read(file).unwrap()).bytes;
        let mut workbook = Xlsx::new(Cursor::new(bytes)).unwrap();
        let (cells, formulas) =
            (workbook.worksheet_range("Agreement").unwrap(), workbook.worksheet_formula("Agreement").unwrap());
        let number = |row: u32| {
            if let Some(Data::Float(number)) = cells.get_value((row, 1)) { *number } else { panic!("row {row}") }
        };
        let is_sum = |label: &str| label == "Total" || label.ends_with("n all") || label.ends_with("less debts");
        let sums: Vec<u32> =
            (0..cells.height() as u32).filter(|&row| is_sum(&cells[(row as usize, 0)].to_string())).collect();
        assert!(sums.len() > 5);
        for row in sums {
            let formula = formulas.get_value((row, 1)).unwrap();
            let ends: Vec<u32> =
                formula.split(|c: char| !c.is_ascii_digit()).filter_map(|row| row.parse().ok()).collect();
            let sum: f64 = ends.chunks(2).flat_map(|ends| ends[0] - 1..ends[1]).map(number).sum();
            assert!(formula.starts_with("SUM(") && (sum - number(row)).abs() < 1e-6, "{formula}");
        }
    }
}

#[test]
fn the_command_prints_what_the_route_answers_and_its_flags_override_the_file() {
    let (server, file) = (Server::start(), std::fs::read_to_string("docs/divorce.json").unwrap());
    let answered = |accept| server.send("POST", "/estate", &[("accept", accept)], &file).text();
    assert_eq!(settle(&["docs/divorce.json"], "").1, answered("text/plain"));
    assert_eq!(settle(&["--json"], &format!("\u{FEFF}{file}")).1.trim_end(), answered("*/*"));
    assert_eq!(settle(&["--csv"], &file).1, answered("text/csv"));
    assert!(settle(&["--title", "Ours", "--money", "appraisals"], &file).1.starts_with("Ours\n"));
    assert!(settle(&["--cash-limits", "Priya:5"], &file).2.contains("Say it in the estate's file"));
}

#[test]
fn clauses_and_warnings_fit_the_case() {
    let server = Server::start();
    let with = |money: &str, items: Value, changes: &[(&str, Value)]| {
        let mut body = request(money, &items);
        for (field, value) in changes {
            match *field {
                "Ann" | "Ben" => {
                    let person = &mut body["estate"]["people"][usize::from(*field == "Ben")];
                    person.as_object_mut().unwrap().extend(value.as_object().unwrap().clone());
                }
                field => body[field] = value.clone(),
            }
        }
        body
    };
    let poor = || ("Ann", json!({"cash_limit": 0}));
    let later = |first: &str| {
        let plan = json!({"count": 1, "first": first, "rate": 0.05});
        let changes = [poor(), ("due", json!("2027-01-01")), ("instalments", plan)];
        with("bids", json!([{"name": "House", "amount": 900, "to": "Ann"}]), &changes)
    };
    let fund = json!({"name": "Bank", "kind": "fund", "amount": 100});
    let gift = json!({"name": "Gift", "kind": "advance", "amount": 2000, "to": "Ben"});
    let clock = json!({"name": "Clock", "amount": 50, "to": "Ben"});
    let buys = |item: &str, price: i32| ("trades", json!([{"item": item, "to": "Ann", "price": price}]));
    let some_chairs = ("trades", json!([{"item": "Chair", "from": "Ben", "to": "Ann", "count": 1}]));
    let debt = |amount: i32| json!({"name": "Care", "kind": "debt", "amount": amount});
    let ranks = [("Ann", json!({"ranking": ["Desk"]})), ("Ben", json!({"ranking": ["Desk", "House"]}))];
    for (body, said, unsaid) in [
        (
            with("bids", json!([{"name": "House", "amount": 900, "sell": true}, gift]), &[]),
            "the money is worked out again with the real price",
            "shared equally",
        ),
        (
            with("bids", json!([{"name": "House", "amount": 900, "sell": true}]), &[]),
            "shared equally",
            "worked out again",
        ),
        (later("2027-02-01"), "Interest runs from 1 January 2027.", "Before you sign"),
        (later("2032-01-01"), "which is not when the other payments are due", "Check both dates"),
        (later("2020-01-01"), "The first instalment is due before", "which is not when"),
        (
            with("bids", json!([{"name": "Lent", "kind": "loan", "amount": 300, "to": "Ann"}, fund]), &[poor()]),
            "does not write off",
            "no longer owed",
        ),
        (with("bids", json!([clock]), &[poor(), buys("Clock", 60)]), "more than Ann's cash limit", "pension"),
        (
            with("bids", json!([{"name": "Chair", "amount": 5, "count": 4}]), &[some_chairs]),
            "3 × Chair (1 by a trade)",
            "(by a trade)",
        ),
        (with("bids", json!([gift, clock, fund]), &[buys("Clock", 50)]), "more than a full share in advances", "loan"),
        (with("bids", json!([fund, debt(900)]), &[]), "The debts are 800 more than all", "pension"),
        (with("bids", json!([fund, debt(30)]), &[]), "paid from the funds Owed Care 30", "The debts are"),
        (
            with(
                "bids",
                json!([clock, {"name": "Loan", "kind": "debt", "amount": 9, "with": "Clock"}]),
                &[buys("Clock", 1)],
            ),
            "With it goes: “Loan”.",
            "cash limit",
        ),
        (
            with(
                "appraisals",
                json!([{"name": "House", "amount": 900}, {"name": "Desk", "amount": 5}]),
                &[ranks[0].clone(), ranks[1].clone(), ("lot", json!("abc"))],
            ),
            "Ann gets “House” and is charged for it",
            "Ben gets “",
        ),
        (
            with("appraisals", json!([{"name": "House", "amount": 900}, clock]), &[]),
            "Nobody said what they want, so the program decided who gets “House”.",
            "favourite",
        ),
        (
            with("appraisals", json!([{"name": "House", "amount": 900}, {"name": "Desk", "amount": 5}]), &ranks),
            "The program picked for the people in turns",
            "Nobody said",
        ),
    ] {
        let words = words(&server, &body);
        assert!(words.contains(said) && !words.contains(unsaid), "{said}: {words}");
    }
}

#[test]
fn who_is_first_can_be_said_and_a_thing_that_is_named_like_a_debt_is_pointed_out() {
    let server = Server::start();
    let people = json!([{"name": "Ann"}, {"name": "Cy"}, {"name": "Ben"}]);
    let mut request = json!({"money": "appraisals", "first": "Cy", "estate": {"people": people, "items": [
        {"name": "House", "amount": 90}, {"name": "Mortgage", "amount": 60}, {"name": "Loan of a picture", "kind": "thing", "amount": 3}]}});
    let settled = server.post("/estate", request.to_string()).ok();
    let owners: Vec<_> = settled["items"].as_array().unwrap().iter().map(|item| item["to"].clone()).collect();
    assert_eq!(owners, [json!({"Cy": 1}), json!({"Ben": 1}), json!({"Ann": 1})]);
    let warning = settled["findings"].as_array().unwrap().iter().find(|finding| finding["code"] == "named_like_debt");
    assert_eq!(warning.unwrap()["items"], json!(["Mortgage"]));
    request["lot"] = json!("7");
    assert_eq!(server.post("/estate", request.to_string()).pointers("invalid_request", &[]), ["#/first"]);
}

#[test]
fn nobody_is_said_to_lose_by_a_trade_what_rounding_took() {
    let server = Server::start();
    for price in [20, 40] {
        let estate = json!({
            "people": [{"name": "Ann"}, {"name": "Ben"}, {"name": "Cy"}],
            "items": [{"name": "Vase", "amount": 30, "to": "Ann"}, {"name": "Bank", "kind": "fund", "amount": 70}]});
        let trades = json!([{"item": "Vase", "to": "Ben", "price": price}]);
        let body = json!({"money": "appraisals", "estate": estate, "trades": trades});
        let answer = server.post("/estate", body.to_string()).ok();
        let uneven = answer["findings"].as_array().unwrap().iter().find(|one| one["code"] == "uneven_after_trades");
        assert_eq!(uneven.unwrap()["people"], json!([if price < 30 { "Ann" } else { "Ben" }]));
    }
}
