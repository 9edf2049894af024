//! A settlement's groups, sales, cash limits and lot, from JSON and from tables; and what it then says.

use serde_json::{Value, json};

use crate::harness::{Server, doubts, query};

const DIVORCE: &str = "Item,Ann,Ben\nHouse with garden,320000,300000\nNationwide,-120000,-115000\nCar,12000,15000\n";

/// All the sentences of an answer.
fn said(answer: &Value) -> String {
    ["summary", "explanations", "suggestions"].map(|field| answer[field].to_string()).concat()
}

#[test]
fn a_debt_beside_an_item_is_asked_about_and_a_parted_one_is_pointed_out() {
    let server = Server::start();
    let parted = server.table("/settlement?money=bids", DIVORCE).ok();
    assert!(said(&parted).contains("“Nationwide” goes to Ben, while “House with garden” goes to Ann. If that debt"));
    let question = &parted["reading"]["assumptions"][0];
    assert_eq!(question["choices"], json!(["Nationwide with House with garden", "none"]));
    for (option, ann) in [(0, json!(["House with garden", "Nationwide"])), (1, json!(["House with garden"]))] {
        let answer = query(question["options"][option]["parameters"].as_object().unwrap());
        let settled = server.table(&format!("/settlement?money=bids&strict=true&{answer}"), DIVORCE).ok();
        assert_eq!((&settled["bundles"]["Ann"], settled["suggestions"].as_array().unwrap().len()), (&ann, option));
    }
    let small = server
        .table("/dinner?strict=true", "Item,Ann,Ben\nHouse,320000,300000\nVisa,-900,-900\nCar,12000,15000\n")
        .ok();
    assert!(doubts(&small).is_empty());
}

#[test]
fn columns_and_parameters_give_the_same_terms_as_json_and_dinner_repeats_them() {
    let server = Server::start();
    let sheet =
        "Item,Fetches,Part of,Ann,Ben\nHouse,280,,320,300\nLoan,-100,House,-100,-100\nBoat,40,,0,5\nDesk,,,3,2\n";
    let parameters = "sale=Fetches&together=Part+of&cash_limits=Ann:10,Ben:20&strict=true";
    let table = server.table(&format!("/settlement?money=bids&{parameters}"), sheet).ok();
    assert_eq!((&table["sold"], &table["proceeds"]), (&json!(["House", "Loan", "Boat"]), &json!(220)));
    let dinner = server.table(&format!("/dinner?{parameters}"), sheet).ok();
    let sent_on = server.post("/settlement", json!({"money": "bids", "dinner": dinner}).to_string()).ok();
    assert!(
        ["bundles", "sold", "cash", "from_sale", "shortfall", "summary"]
            .iter()
            .all(|field| sent_on[field] == table[field])
    );
    server
        .post("/crossout", dinner.to_string())
        .problem("invalid_request", &["Only POST /settlement honours what goes together"]);
    server.table("/dinner?together=Loan+with+Hose", sheet).problem("invalid_request", &["two of the items"]);
}

#[test]
fn contradictory_terms_get_an_error_that_names_both() {
    let server = Server::start();
    let appraised = r#","appraisals":{"cup":1,"saucer":1}"#;
    for (inner, outer, mentions) in [
        (r#","sale":{"cup":4}"#.into(), "", ["\"sale\"", "\"money\""]),
        (r#","cash_limits":{"Ann":4}"#.into(), "", ["\"cash_limits\"", "\"money\""]),
        (
            r#","together":[["cup","saucer"]],"kept":{"Ann":["cup"],"Ben":["saucer"]}"#.into(),
            "",
            ["\"kept\"", "\"together\""],
        ),
        (format!(r#"{appraised},"first":"Ben""#), r#","money":"appraisals","lot":"7""#, ["\"lot\"", "\"first\""]),
        (
            format!(r#"{appraised},"order":["Ben","Ann"]"#),
            r#","money":"appraisals","lot":"7""#,
            ["\"lot\"", "\"order\""],
        ),
        (r#","cash_limits":{"Ann":-4}"#.into(), r#","money":"bids""#, ["cash_limits.Ann", "0 or more"]),
        (String::new(), r#","due":"2027-02-29""#, ["due", "no day"]),
    ] {
        let body = format!(
            r#"{{"dinner":{{"valuations":{{"Ann":{{"cup":1,"saucer":1}},"Ben":{{"cup":2,"saucer":1}}}}{inner}}}{outer}}}"#
        );
        server.post("/settlement", body).problem("invalid_request", &mentions);
    }
    let dollars = "Item,Ann,Ben\nRug,$40,$20\n";
    server.table("/settlement?money=bids&currency=EUR", dollars).problem("invalid_request", &["EUR", "$"]);
    assert!(said(&server.table("/settlement?money=bids&currency=CAD", dollars).ok()).contains("pays Ben 20 CAD"));
}

#[test]
fn a_lot_decides_who_picks_first_and_who_gets_a_tie_and_that_is_said() {
    let server = Server::start();
    for money in ["appraisals", "bids", "none"] {
        let settle = |lot: &str| {
            let dinner = json!({"valuations": {"Ann": {"dog": 10}, "Ben": {"dog": 10}}, "appraisals": {"dog": 10}});
            server.post("/settlement", json!({"dinner": dinner, "money": money, "lot": lot}).to_string()).ok()
        };
        let answers = ["1", "2", "3", "4", "5", "6"].map(settle);
        assert!(
            ["Ann", "Ben"].iter().all(|name| answers.iter().any(|answer| answer["bundles"][name] == json!(["dog"])))
        );
        assert!(said(&answers[0]).contains("a lot drawn from the text “1”"), "{}", answers[0]);
        assert_eq!(settle(" é ")["bundles"], settle("e\u{301}")["bundles"]);
    }
}

fn page(server: &Server, route: &str, body: &Value) -> String {
    server.send("POST", route, &[("accept", "text/html")], body.to_string()).text()
}

#[test]
fn json_and_the_agreement_have_the_same_findings() {
    let server = Server::start();
    let path = "/settlement?money=bids&cash_limits=Ann:0,Ben:900000";
    let answer = server.table(path, DIVORCE).ok();
    let page = server.send("POST", path, &[("content-type", "text/csv"), ("accept", "text/html")], DIVORCE).text();
    let page = page.replace("&quot;", "\"");
    let warnings: Vec<&str> =
        page.split("<p class=\"warning\">").skip(1).filter_map(|rest| rest.split("</p>").next()).collect();
    assert!(warnings.len() > 1 && answer["suggestions"] == json!(warnings), "{warnings:?} {answer}");
    let mut others = answer["summary"].as_array().unwrap().iter().chain([&answer["guarantee"]]);
    assert_eq!(others.find(|sentence| !page.contains(sentence.as_str().unwrap())), None);
}

#[test]
fn an_agreement_reads_as_english_and_counts_only_real_copies() {
    let server = Server::start();
    let rug = json!({"valuations": {"Ann": {"Rug": 4}, "Ben": {"Rug": 2}}});
    let chores = json!({"valuations": {"Ann": {"Bins": -4}, "Ben": {"Bins": -9}}});
    let chairs = json!({"valuations": {"Ann": {"Chair": 4}, "Ben": {"Chair": 2}}, "copies": {"Chair": 3}, "kept": {"Ben": ["Chair #3"]}});
    let tiny = json!({"valuations": {"Ann": {"Rug": 158}, "Ben": {"Rug": 3}}});
    for (dinner, due, words) in [
        (&rug, "in 24 monthly payments", "When payment is due: in 24 monthly payments."),
        (&chores, "soon", "From Ben</th><td>2<"),
        (&chairs, "soon", "2 × Chair <small>"),
        (&chairs, "soon", "Chair #3 <small>(as agreed)"),
        (&tiny, "soon", "That is 2,633.3%"),
    ] {
        let page = page(&server, "/settlement", &json!({"money": "bids", "dinner": dinner, "due": due}));
        assert!(page.contains(words), "{words}: {page}");
    }
}

#[test]
fn the_default_unit_is_the_smallest_of_the_currency() {
    let server = Server::start();
    let dinner = json!({"morsels": [[100, 0, 0], [0, 0, 0], [0, 0, 0]], "players": ["A", "B", "C"]});
    for (currency, third) in [("jpy", json!(33)), ("₩", json!(33)), ("€", json!(33.33)), ("KWD", json!(33.333))] {
        let settled =
            server.post("/settlement", json!({"money": "bids", "currency": currency, "dinner": dinner}).to_string());
        assert_eq!(settled.ok()["cash"]["C"], third);
        let flat = json!({"players": ["A", "B", "C"], "morsels": [[1, 1, 1], [1, 1, 1], [1, 1, 1]]});
        let rented = server.post("/rent", json!({"rent": 100, "currency": currency, "dinner": flat}).to_string());
        assert_eq!(rented.ok()["rents"]["C"], third);
    }
    assert_eq!(server.table("/settlement?money=bids", "Item,Ann,Ben\nRug,¥101,¥20\n").ok()["cash"]["Ben"], 50);
}

#[test]
fn sentences_that_were_false_are_not_said() {
    let server = Server::start();
    for (values, inner, outer, false_words, true_words) in [
        (
            [200, 400],
            r#","appraisals":{"iPad":300}"#,
            r#","money":"appraisals""#,
            "No other division",
            "would be better for A and B",
        ),
        ([0, 5], r#","appraisals":{"iPad":49}"#, r#","money":"appraisals""#, "Passing", "A had the first turn"),
        ([0, 5], r#","kept":{"A":["iPad"]}"#, r#","money":"bids""#, "leaves no envy", "Agree on one value"),
        ([-5, -1], "", "", "least envy", "A carries 100%"),
        ([5, 7], "", "", "IPad", "For A, “iPad” outweighs"),
        (
            [-1, -6],
            r#","kept":{"B":["iPad"]}"#,
            r#","money":"bids""#,
            "items. As",
            "items and money. As A values them, the difference is 5.",
        ),
        ([8, 5], "", r#","money":"bids","unit":5"#, "as they value it.", "but for the rounding"),
    ] {
        let [a, b] = values;
        let body = format!(r#"{{"dinner":{{"valuations":{{"A":{{"iPad":{a}}},"B":{{"iPad":{b}}}}}{inner}}}{outer}}}"#);
        let said = said(&server.post("/settlement", body).ok());
        assert!(!said.contains(false_words) && said.contains(true_words), "{said}");
    }
}

#[test]
fn a_difference_too_small_to_show_is_not_called_uneven() {
    let server = Server::start();
    let is_called_uneven = |worth: u32| {
        let body = json!({"dinner": {"morsels": [[1000, 1000], [worth, worth]]}});
        said(&server.post("/settlement", body.to_string()).ok()).contains("The result is uneven")
    };
    assert!(!is_called_uneven(1001) && is_called_uneven(1100));
}
