//! A group from its making to its erasing.

use serde_json::{Value, json};

use super::database::Database;
use super::{Group, ITEMS, PEOPLE, VALUES, charter, utilities};

fn events(view: &Value) -> Vec<String> {
    let told =
        |event: &Value| format!("{} {}", event["event"].as_str().unwrap(), event["player"].as_str().unwrap_or("-"));
    view["history"].as_array().unwrap().iter().map(told).collect()
}

fn dinner() -> Value {
    let morsel = |item: usize| json!({"name": ITEMS[item], "utilities": VALUES.map(|own| own[item])});
    json!({"players": PEOPLE, "morsels": [morsel(0), morsel(1), morsel(2)]})
}

#[test]
fn the_result_is_that_of_settlement_with_the_lot_that_was_drawn() {
    let database = Database::new();
    let server = database.serve();
    let mut dinner = dinner();
    let terms = [
        ("entitlements", json!({"Annika": 2, "Benedikt": 1, "Cyprian": 1})),
        ("appraisals", json!({"farmhouse": 300_000, "sailboat": 20_000, "harpsichord": 8000})),
        ("sale", json!({"sailboat": 30_000})),
    ];
    for money in ["bids", "appraisals"] {
        let mut agreed = json!({"money": money, "unit": 1});
        for (field, value) in &terms {
            agreed[field] = value.clone();
            dinner[field] = value.clone();
        }
        let group = Group::of(&server, &charter(&agreed)).answered(&server);
        let limited = json!({"utilities": utilities(VALUES[0]), "limit": 50_000});
        assert_eq!(group.call(&server, "PUT /values", &group.tokens["Annika"], &limited).ok()["values"], limited);
        dinner["cash_limits"] = json!({"Annika": 50_000});

        let for_all = group.close(&server).ok()["result"].take();
        let request = json!({"dinner": dinner, "money": money, "unit": 1, "lot": for_all["lot"]});
        let direct = server.post("/settlement", request.to_string()).ok();
        for field in ["bundles", "cash", "payments", "sold", "from_sale", "shortfall", "verdicts"] {
            assert!(!direct[field].is_null() && for_all[field] == direct[field], "{field}");
        }
        for name in PEOPLE {
            let own = group.seen_by(&server, name)["result"].take();
            assert_eq!(own["agreement"], for_all["agreement"]);
            for field in ["scores", "shares", "explanations"] {
                assert_eq!(own[field], json!({name: direct[field][name]}));
                assert!(for_all.get(field).is_none());
            }
        }
    }
}

#[test]
fn rooms_and_rent_are_divided_with_each_persons_budget() {
    let database = Database::new();
    let server = database.serve();
    let flat = json!({"players": ["Ann", "Ben"], "morsels": ["big", "small"], "terms": {"rent": 1000}});
    let group = Group::of(&server, &flat).joined(&server);
    let put = |name: &str, body: Value| group.call(&server, "PUT /values", &group.tokens[name], &body).ok();
    put("Ann", json!({"utilities": {"big": 700, "small": 300}, "limit": 620}));
    put("Ben", json!({"utilities": {"big": 600, "small": 400}}));
    let result = group.close(&server).ok()["result"].take();
    assert_eq!(result["rooms"], json!({"Ann": "big", "Ben": "small"}));
    assert_eq!(result["rents"], json!({"Ann": 620, "Ben": 380}));
    assert!(!result.to_string().contains("700"));
}

#[test]
fn each_step_waits_for_the_one_before_and_may_be_sent_twice() {
    let database = Database::new();
    let server = database.serve();
    let first = Group::new(&server).joined(&server);
    let group = first.clone().joined(&server);
    first.put(&server, "Annika", VALUES[0]).problem("not_found", &[]);

    let put = group.put(&server, "Annika", VALUES[0]).ok();
    assert_eq!(group.put(&server, "Annika", VALUES[0]).ok(), put);
    assert_eq!((&put["answered"], &put["closed"]), (&json!(["Annika"]), &json!(false)));
    group.call(&server, "POST /join", &group.invitations["Annika"], &Value::Null).problem("already_answered", &[]);
    group.close(&server).problem("not_all_answered", &["Benedikt and Cyprian"]);

    group.put(&server, "Benedikt", VALUES[1]).ok();
    group.put(&server, "Cyprian", VALUES[2]).ok();
    let closed = group.close(&server).ok();
    assert_eq!(group.close(&server).ok(), closed);
    group.put(&server, "Cyprian", VALUES[2]).ok();
    group.put(&server, "Cyprian", [1, 2, 3]).problem("group_closed", &[]);
    group.call(&server, "POST /reset", &group.organiser, &json!({"player": "Annika"})).problem("group_closed", &[]);
    assert_eq!(events(&closed).len(), 11, "{closed}");

    // The organiser has the invitations, so those do not count as seeing.
    group.view(&server, &group.invitations["Cyprian"]).ok();
    group.seen_by(&server, "Annika");
    group.seen_by(&server, "Benedikt");
    group.erase(&server).problem("result_not_seen", &["seen by Cyprian."]);
    group.seen_by(&server, "Cyprian");
    assert_eq!(group.erase(&server).status, 204);
    group.erase(&server).problem("not_found", &[]);
}

#[test]
fn a_reset_wipes_values_ends_both_tokens_and_is_told_to_all() {
    let database = Database::new();
    let server = database.serve();
    let mut group = Group::new(&server).answered(&server);
    let reset = |name: &str| group.call(&server, "POST /reset", &group.organiser, &json!({"player": name}));
    reset("Anika").problem("invalid_request", &["Did you mean \"Annika\""]);
    let invitation = reset("Annika").ok()["invitation"].as_str().unwrap().to_owned();
    for token in [&group.tokens["Annika"], &group.invitations["Annika"]] {
        group.view(&server, token).problem("not_found", &[]);
    }
    let seen = group.seen_by(&server, "Cyprian");
    assert_eq!((events(&seen).pop().unwrap(), &seen["answered"]), ("reset Annika".into(), &json!(PEOPLE[1..])));

    let token = group.call(&server, "POST /join", &invitation, &Value::Null).ok()["token"].take();
    group.tokens.insert("Annika".into(), token.as_str().unwrap().into());
    assert!(group.seen_by(&server, "Annika").get("values").is_none());
    group.put(&server, "Annika", [1, 2, 3]).ok();
    let agreement = group.close(&server).ok()["result"]["agreement"].take();
    assert!(agreement.as_str().unwrap().contains("The organiser replaced Annika"));
}

#[test]
fn terms_are_refused_when_the_group_is_made_and_values_when_they_are_put() {
    let database = Database::new();
    let server = database.serve();
    let faults = [
        (json!({"money": "appraisals"}), "#/terms"),
        (json!({"money": "bids", "unit": 0}), "#/terms/unit"),
        (json!({"kept": {"Annika": ["castle"]}}), "#/terms/kept/Annika/0"),
        (json!({"kept": {"Annika": ["sailboat"], "Cyprian": ["farmhouse"]}, "together": [ITEMS]}), "#/terms"),
        (json!({"cash_limits": {"Annika": 1}}), "#/terms/cash_limits"),
        (json!({"burdens": ["sailbot"]}), "#/terms/burdens/0"),
        (json!({"rent": -5}), "#/terms/rent"),
        (json!({"rent": 900, "money": "bids"}), "#/terms/money"),
    ];
    for (terms, place) in faults {
        let pointers = server.post("/groups", charter(&terms).to_string()).pointers("invalid_request", &[]);
        assert!(pointers[0].starts_with(place), "{terms}: {pointers:?}");
    }
    let twins = json!({"players": ["Ann", "Ann"], "morsels": ["car"]});
    assert_eq!(server.post("/groups", twins.to_string()).pointers("invalid_request", &[]), ["#/players/1"]);
    let crowd = json!({"players": (0..21).map(|one| format!("P{one}")).collect::<Vec<_>>(), "morsels": ["car"]});
    assert_eq!(server.post("/groups", crowd.to_string()).pointers("limit_exceeded", &[]), ["#/players"]);

    let group = Group::of(&server, &charter(&json!({"burdens": ["sailboat"]}))).joined(&server);
    let put = |body: Value| group.call(&server, "PUT /values", &group.tokens["Annika"], &body);
    put(json!({"utilities": {"farmhouse": 1, "sailbot": 2}}))
        .problem("invalid_request", &["Did you mean", "harpsichord"]);
    put(json!({"utilities": utilities(VALUES[0]), "limit": 5}))
        .problem("invalid_request", &["No money", "debt or a chore"]);
    assert_eq!(group.seen_by(&server, "Annika")["answered"], json!([]));
}

#[test]
fn a_close_never_fails_on_terms_and_values_that_were_accepted() {
    const NUMBERS: [&str; 9] =
        ["0", "1", "1", "-7", "0.001", "250000", "1e-100", "-9.9e99", "1234567890123456789012345678901234567891e59"];
    let database = Database::new();
    let server = database.serve();
    let (mut rng, mut closed) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..60 {
        let mut terms = match rng.u8(..4) {
            0 => json!({}),
            1 => json!({"money": "bids"}),
            2 => json!({"money": "appraisals", "appraisals": utilities([90, -20, 5])}),
            _ => json!({"rent": 900}),
        };
        let options = [
            ("entitlements", json!({"Annika": 5, "Benedikt": 1, "Cyprian": 1})),
            ("copies", json!({"sailboat": 3})),
            ("kept", json!({"Cyprian": ["harpsichord"]})),
            ("together", json!([["farmhouse", "harpsichord"]])),
            ("sale", json!({"farmhouse": 40})),
            ("unit", json!(5)),
        ];
        for (field, value) in options.into_iter().filter(|_| rng.u8(..5) == 0) {
            terms[field] = value;
        }
        let made = server.post("/groups", charter(&terms).to_string());
        if made.status == 422 {
            continue;
        }
        let group = serde_json::from_slice::<Group>(&made.bytes).unwrap().joined(&server);
        let has_money = terms.get("money").or(terms.get("rent")).is_some();
        let bodies = PEOPLE.map(|name| {
            let values = ITEMS.map(|item| format!(r#""{item}":{}"#, rng.choice(NUMBERS).unwrap())).join(",");
            let limit = rng.choice(["null", "0", "3", "1e-100", "9e99"]).filter(|_| has_money).unwrap_or("null");
            let body = format!(r#"{{"utilities":{{{values}}},"limit":{limit}}}"#);
            let path = format!("/groups/{}/values", group.id);
            server.send("PUT", &path, &[("group-token", &group.tokens[name])], &body).ok();
            body
        });
        let answer = group.close(&server);
        assert_eq!(answer.status, 200, "{terms} {bodies:?}: {}", answer.text());
        assert!(database.record(&group.id).len().is_power_of_two());
        closed += 1;
    }
    assert!(closed > 30, "{closed}");
    let used = database.number("SELECT sum(length(sealed)) FROM crossout_groups");
    assert_eq!(database.number("SELECT bytes FROM crossout_usage"), used);
}
