//! Rooms and rent: from tables, in words, and what is refused.

use serde_json::{Value, json};

use crate::harness::{PROGRAM, Server, command, doubts, query, run};

const TWO: &str = r#""valuations":{"Ann":{"big":700,"small":300},"Ben":{"big":600,"small":400}}"#;

fn rent(server: &Server, dinner: &str, more: &str) -> crate::harness::Answer {
    server.post("/rent", format!(r#"{{"dinner":{{{dinner}}}{more}}}"#))
}

fn parameters(answer: &Value) -> Vec<&str> {
    doubts(answer).iter().map(|doubt| doubt["parameter"].as_str().unwrap()).collect()
}

#[test]
fn a_sheet_of_rooms_needs_no_question_and_its_reading_repeats() {
    let (server, sheet) = (Server::start(), std::fs::read("tests/cases/jobs/rooms.csv").unwrap());
    let answer = server.table("/rent?strict=true", &sheet).ok();
    assert_eq!(answer["rents"], json!({"Jake": 737.5, "Wei": 587.5, "Diego": 1137.5, "Hannah": 837.5}));
    let repeated =
        server.table(&format!("/rent?strict=true&{}", answer["reading"]["query"].as_str().unwrap()), &sheet).ok();
    assert_eq!(repeated["explanations"], answer["explanations"]);
    let page = server.send("POST", "/rent", &[("content-type", "text/csv"), ("accept", "text/html")], &sheet).text();
    assert!(page.contains("Wei has “Attic”, and pays $587.50."));
    let printed = run(command(PROGRAM).args(["rent", "--csv"]), &sheet).stdout;
    assert!(String::from_utf8(printed).unwrap().contains(r#"room,"Attic",,"Wei",587.5,"#));

    server.table("/settlement?strict=true", &sheet).problem("ambiguous_table", &["/rent"]);
    assert!(server.table("/settlement", &sheet).ok()["suggestions"].to_string().contains("/rent"));
}

#[test]
fn what_a_sheet_only_hints_at_is_asked() {
    let server = Server::start();
    for (sheet, asked) in [
        ("Room,Ann,Ben\nBig,700,600\nSmall,300,400", &["rent"][..]),
        ("Rent: $1000\nRoom,Ann,Ben\nBig,700,650\nSmall,300,400", &["rent"]),
        ("Room,Ann,Ben\nA,700,650\nB,300,400\nPoplatky,90,90\nRent,1000", &["skip_rows", "rent"]),
        ("Room,Kerros,Ann,Ben\nA,30,700,600\nB,20,300,400\nRent,,1000,1000", &[]),
        ("Zimmer;qm;Ann;Ben\nGroß;20;700;600\nKlein;12;300;400\nKaltmiete;;1000;", &[]),
        ("Name,Big room,Small room,Rent\nAnn,700,300,1000\nBen,600,400,1000", &[]),
    ] {
        let answer = server.table("/rent?strict=true", sheet).json();
        assert_eq!(parameters(&answer), asked, "{sheet}");
        if asked.is_empty() {
            assert_eq!(answer["rents"], json!({"Ann": 650, "Ben": 350}), "{sheet}");
        }
    }
    let cut = "Rent: $2,400\nRoom,Ann,Ben\nBig,700,650\nSmall,300,400";
    server.table("/rent", cut).problem("invalid_request", &["rent of the whole home is missing"]);
    let limited = "Room,Ann,Ben\nBig,700,600\nSmall,300,400\nRent,1000,1000\nMax rent,620,";
    assert_eq!(server.table("/rent?strict=true", limited).ok()["rents"]["Ann"], 620);
    assert!(
        server.table("/rent?rent=900", limited).ok()["suggestions"]
            .to_string()
            .contains("The sheet gives the rent as 1,000")
    );
}

#[test]
fn each_is_told_why_and_what_does_not_hold() {
    let server = Server::start();
    let said = |dinner: &str, more: &str| rent(&server, dinner, more).ok().to_string();
    let twins = r#""valuations":{"A":{"double":5,"box":3},"B":{"double":5,"box":3},"C":{"double":1,"box":9}},"copies":{"double":2}"#;
    for (dinner, more, words) in [
        (
            TWO,
            r#","rent":1000"#,
            "“small” costs 300 less, and is worth 400 less to Ann. So at these rents, every other",
        ),
        (TWO, r#","rent":1000,"budgets":{"Ann":550}"#, "go over a budget: Ann's by 50."),
        (TWO, r#","rent":1000,"budgets":{"Ann":600}"#, "“big” would suit Ben just as well"),
        (TWO, r#","rent":100"#, "Ben has “small”, and is paid 100 by the others."),
        (TWO, r#","rent":1000,"unit":500"#, "“big” would suit Ben better by 200, which is only the rounding"),
        (twins, r#","rent":20"#, "A shares “double” with B, and pays 5.33."),
        (
            r#""valuations":{"A":{"loft":5},"B":{"loft":7}},"copies":{"loft":2}"#,
            r#","rent":21,"unit":1"#,
            "Places in one room have different rents",
        ),
        (r#""morsels":[[5,4],[1,1],[3,4]]"#, r#","rent":8"#, "Left empty: “room 1”."),
    ] {
        assert!(said(dinner, more).contains(words), "{words}: {}", said(dinner, more));
    }
}

#[test]
fn what_it_cannot_honour_is_refused_by_name() {
    let server = Server::start();
    for (inner, outer, pointer, words) in [
        ("", "", "#/rent", "missing"),
        ("", r#","rent":0"#, "#/rent", "above 0"),
        ("", r#","rent":1001,"unit":5"#, "#/unit", "cannot add up"),
        ("", r#","rent":9,"budgets":{"Anne":5}"#, "#/budgets/Anne", "Did you mean"),
        ("", r#","rent":9,"budgets":{"Ann":-5}"#, "#/budgets/Ann", "0 or more"),
        (r#","kept":{"Ann":["big"]}"#, r#","rent":9"#, "#/dinner/kept", "promised"),
        (r#","cash_limits":{"Ann":5}"#, r#","rent":9"#, "#/dinner/cash_limits", "budgets"),
        (r#","entitlements":{"Ann":2,"Ben":1}"#, r#","rent":9"#, "#/dinner/entitlements", "equal"),
        (r#","first":"Ann""#, r#","rent":9"#, "#/dinner/first", "turns"),
    ] {
        assert_eq!(rent(&server, &format!("{TWO}{inner}"), outer).pointers("invalid_request", &[words]), [pointer]);
    }
    rent(&server, r#""rankings":{"A":["x","y"],"B":["y","x"]}"#, r#","rent":9"#).problem("invalid_request", &["ranks"]);
}

#[test]
fn budgets_in_any_words_are_not_let_as_a_room_and_none_is_dropped() {
    let server = Server::start();
    let sheet = "Room,Ann,Ben\nBig,700,600\nSmall,300,400\nMost I can spend,620,900";
    let asked = server.table("/rent?strict=true&rent=1000", sheet).json();
    let answer = doubts(&asked)[0]["options"].as_array().unwrap().last().unwrap()["parameters"].as_object().unwrap();
    assert_eq!(
        server.table(&format!("/rent?strict=true&rent=1000&{}", query(answer)), sheet).ok()["rents"]["Ann"],
        620
    );

    let sheet = "Room,Ann,Ben\nBig,700,600\nSmall,300,400\nRent,1000,1000\nBudget,620,";
    let page = |budgets: &str| {
        let headers = [("content-type", "text/csv"), ("accept", "text/html")];
        server.send("POST", &format!("/rent?budgets={budgets}"), &headers, sheet).text()
    };
    assert!(page("Ben:900").contains("Ann can pay at most 620. Ben can pay at most 900."));
    assert!(page("Ben:100").contains("The budgets add up to less than the rent."));
    assert!(page("none").contains("pays 650."));
}

#[test]
fn a_sheets_rooms_can_be_whole_promised_or_shared() {
    let server = Server::start();
    let rooms = |file: &str| {
        let proposal = server.table("/sheet", std::fs::read(format!("tests/cases/ordinary/{file}.csv")).unwrap()).ok();
        json!({"estate": proposal["estate"], "rent": proposal.get("rent").unwrap_or(&json!(1500))})
    };
    let whole = server.post("/rent", rooms("whole-room-bids").to_string()).ok();
    assert_eq!(whole["rents"], json!({"Ann": 616.67, "Ben": 616.67, "Cy": 866.66}));
    let as_places =
        server.table("/rent?copies=Sleeps", std::fs::read("tests/cases/ordinary/whole-room-bids.csv").unwrap()).ok();
    assert!(as_places["suggestions"].to_string().contains("whole room"), "{as_places}");

    let mut couple = rooms("couple");
    couple["estate"]["people"][0]["with"] = json!("Bea");
    let shared = server.post("/rent", couple.to_string()).ok();
    assert_eq!(shared["rooms"], json!({"Jo": "Double", "Bea": "Double", "Kev": "Single"}));
    assert_eq!(
        (&shared["rents"], &shared["verdicts"]["envy_free"]),
        (&json!({"Jo": 380, "Bea": 380, "Kev": 440}), &json!(false))
    );
    assert!(shared["explanations"]["Jo"].as_str().unwrap().contains("if Jo were free"), "{shared}");
    couple["estate"]["items"][1]["to"] = json!("Jo");
    server.post("/rent", couple.to_string()).problem("invalid_request", &["too few places"]);

    let mut promised = rooms("promised-room");
    assert_eq!(server.post("/rent", promised.to_string()).ok()["rooms"]["Kev"], "Single");
    promised["estate"]["items"][0]["sale"] = json!(1);
    assert_eq!(server.post("/rent", promised.to_string()).pointers("invalid_request", &[]), ["#/estate/items/0/sale"]);
}

#[test]
fn values_that_were_given_unseen_are_in_no_form_of_the_agreement() {
    let server = Server::start();
    let estate = json!({
        "people": [{"name": "Ann", "cash_limit": 7771}, {"name": "Ben"}],
        "items": [{"name": "Big", "values": {"Ann": 777, "Ben": 677}}, {"name": "Small", "values": {"Ann": 177, "Ben": 277}}]});
    for (route, field, value) in [("/rent", "rent", json!(1000)), ("/estate", "money", json!("bids"))] {
        for accept in ["text/html", "text/csv"] {
            let has_values = |unseen: bool| {
                let body = json!({"estate": estate, field: value, "unseen": unseen}).to_string();
                let answer = server.send("POST", route, &[("accept", accept)], body);
                assert_eq!(answer.status, 200);
                ["777", "677", "177", "277", "7,771"].iter().any(|figure| answer.text().contains(figure))
            };
            assert!(has_values(false) && !has_values(true), "{route} {accept}");
        }
    }
}

#[test]
fn people_whose_figures_all_look_like_counts_stay_people() {
    let rooms: Vec<String> = ('a'..='g').map(|letter| format!("R{letter},1,1,1")).collect();
    let sheet = format!("Room,Ann,Ben,Cy\n{}\nRh,50,40,30", rooms.join("\n"));
    assert_eq!(Server::start().table("/dinner?rooms=true", sheet).ok()["players"], json!(["Ann", "Ben", "Cy"]));
}
