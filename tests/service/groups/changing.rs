//! Groups that are estates: their changes, their deadlines, secret words, and what may follow the close.

use serde_json::{Value, json};

use super::database::Database;
use super::{Group, PEOPLE, charter};
use crate::harness::{Answer, Server};

const PAST: &str = "2020-01-01T00:00:00Z";

fn estate() -> Value {
    json!({"money": "bids", "currency": "GBP", "estate": {
        "people": [{"name": "Annika", "id": "a"}, {"name": "Benedikt", "id": "b"}, {"name": "Cyprian", "id": "c"}],
        "items": [
            {"name": "House", "amount": 300_000},
            {"name": "Mortgage", "kind": "debt", "amount": 60_000, "with": "House"},
            {"name": "Piano"},
            {"name": "Clearing out", "kind": "chore"},
            {"name": "Bank", "kind": "fund", "amount": 9000},
            {"name": "Car", "amount": 3000, "to": "b"}]}})
}

fn figures(person: &str) -> Value {
    match person {
        "a" => json!({"House": 321_111, "Piano": 1222, "Clearing out": 733}),
        "b" => json!({"Piano": 4555, "Clearing out": 666}),
        _ => json!({"House": 287_777, "Piano": 4555, "Clearing out": 199}),
    }
}

impl Group {
    fn sends(&self, server: &Server, person: &str, body: &Value) -> Answer {
        self.call(server, "PUT /values", &self.tokens[person], body)
    }

    fn with_answers(self, server: &Server, people: &[&str]) -> Self {
        for person in people {
            self.sends(server, person, &json!({"utilities": figures(person)})).ok();
        }
        self
    }

    fn change(&self, server: &Server, body: &Value, revision: u32) -> Answer {
        let mut body = body.clone();
        body["revision"] = json!(revision);
        self.call(server, "PUT", &self.organiser, &body)
    }

    fn does(&self, server: &Server, person: &str, route: &str, body: &Value) -> Answer {
        self.call(server, route, &self.tokens[person], body)
    }
}

#[test]
fn a_group_gets_what_estate_gives_and_shows_only_the_winning_figures() {
    let database = Database::new();
    let server = database.serve();
    let group = Group::of(&server, &estate()).joined(&server);
    let view = group.seen_by(&server, "a");
    assert_eq!((&view["asked"], &view["estate"]), (&json!(["House", "Piano", "Clearing out"]), &estate()["estate"]));
    assert!(view["disclosure"].as_str().unwrap().starts_with("A winning figure is shown"));
    let refused = group.sends(&server, "a", &json!({"utilities": {"Bank": 1, "Car": 1, "Clearing out": -1}}));
    let places = ["#/utilities/Bank", "#/utilities/Car", "#/utilities/Clearing%20out", "#/utilities"];
    assert_eq!(refused.pointers("invalid_request", &["agreed figure", "Piano"]), places);

    let group = group.with_answers(&server, &["a", "b", "c"]);
    let own = group.does(&server, "c", "POST /close", &Value::Null).ok()["result"].take();
    let mut request = estate();
    request["lot"] = own["lot"].clone();
    for item in request["estate"]["items"].as_array_mut().unwrap() {
        for person in ["a", "b", "c"] {
            if let Some(figure) = figures(person).get(item["name"].as_str().unwrap()) {
                item["values"][person] = figure.clone();
            }
        }
    }
    let direct = server.post("/estate", request.to_string()).ok();
    assert_eq!((&own["payments"], &own["people"][2]), (&direct["payments"], &direct["people"][2]));
    assert_eq!(own["items"][2]["to"], direct["items"][2]["to"]);
    assert_eq!([&direct["items"][2]["reason"], &own["items"][2]["reason"]], ["tie", "highest_bid"]);
    assert!(own["people"][0].get("total").is_none());

    let path = format!("/groups/{}/agreement", group.id);
    for form in ["text/html", "text/plain", "text/csv"] {
        let answer = server.send("GET", &path, &[("group-token", &group.invitations["b"]), ("accept", form)], "");
        let text = answer.text().replace(',', "");
        assert!(answer.header("content-type").unwrap().starts_with(form) && text.contains("321111"), "{text}");
        assert!(["287777", "1222", "733", "666"].iter().all(|lost| !text.contains(&format!("£{lost}"))), "{text}");
        assert!(!text.contains("287777") && !text.contains("tied for"), "{text}");
    }
    for person in ["a", "b", "c"] {
        group.seen_by(&server, person);
    }
    group.erase(&server).problem("result_not_seen", &["time to read"]);
    assert_eq!(group.erase(&database.serve_with(&["--least-notice", "0"])).status, 204);
}

#[test]
fn no_losing_figure_shows_through_somebody_who_passes_and_cannot_pay() {
    let database = Database::new();
    let server = database.serve();
    let people = json!([{"name": "a"}, {"name": "b"}, {"name": "c", "share": 3}]);
    for burden in [json!({"kind": "chore"}), json!({"kind": "chore", "count": 2}), json!({"kind": "thing"})] {
        let mut items = json!([burden, {"name": "Car", "amount": 5000, "to": "c"}]);
        items[0]["name"] = json!("Shed");
        let sign = if burden["kind"] == "chore" { 1 } else { -1 };
        let result_with = |losing: i32| {
            let body = json!({"money": "bids", "lot": "1", "estate": {"people": people, "items": items}});
            let group = Group::of(&server, &body).joined(&server);
            group.sends(&server, "a", &json!({"utilities": {"Shed": sign * 138}})).ok();
            group.sends(&server, "b", &json!({"utilities": {"Shed": sign * losing}})).ok();
            group.sends(&server, "c", &json!({"pass": true, "limit": 0})).ok();
            group.close(&server).ok()["result"].take()
        };
        let (one, other) = (result_with(212), result_with(346));
        assert_eq!(one["items"][0]["to"], json!({"a": burden["count"].as_u64().unwrap_or(1)}));
        assert_eq!(one, other);
    }
}

#[test]
fn a_change_keeps_values_and_asks_again_only_if_it_matters() {
    let database = Database::new();
    let server = database.serve();
    let mut group = Group::of(&server, &estate()).joined(&server).with_answers(&server, &["a", "b"]);
    let mut body = estate();
    (body["title"], body["deadline"]) = (json!("Mill Lane"), json!(PAST));
    (body["estate"]["people"][0]["name"], body["estate"]["items"][2]["metadata"]) = (json!("Anni"), json!([1]));
    assert_eq!(group.change(&server, &body, 1).ok()["answered"], json!(["a", "b"]));
    group.close(&server).problem("not_all_answered", &["Cyprian", "or from 20"]);

    body["estate"]["people"][2] = json!({"name": "Dora", "id": "d"});
    body["estate"]["items"].as_array_mut().unwrap().insert(0, json!({"name": "Clock"}));
    group.change(&server, &body, 1).problem("list_changed", &[]);
    let changed = group.change(&server, &body, 2).ok();
    assert_eq!((group.change(&server, &body, 2).ok(), &changed["answered"]), (changed.clone(), &json!([])));
    assert_eq!(group.view(&server, &group.tokens["c"]).problem("not_found", &[])["replaced"], true);
    group.invitations.remove("c");
    group
        .invitations
        .extend(serde_json::from_value::<Vec<(String, String)>>(json!([["d", changed["invitations"]["d"]]])).unwrap());
    assert_eq!(
        group.call(&server, "GET /invitations", &group.organiser, &Value::Null).ok()["invitations"],
        json!(group.invitations)
    );
    assert_eq!(group.view(&server, &group.invitations["d"]).ok()["player"], "d");

    let seen = group.seen_by(&server, "a");
    let told = |change: &Value| format!("{} {}", change["how"], change["id"]).replace('"', "");
    let since: Vec<String> = seen["changes"].as_array().unwrap().iter().map(told).collect();
    assert_eq!(since[3..], ["added d", "removed c", "added Clock"]);
    assert_eq!(seen["values"]["utilities"], figures("a"));

    let mut values = json!({"utilities": {"Clock": 5}, "draft": true, "revision": 2, "values_revision": 1});
    group.sends(&server, "a", &values).problem("list_changed", &[]);
    values["revision"] = json!(3);
    let saved = group.sends(&server, "a", &values).ok();
    assert_eq!(
        (&saved["values"], &saved["answered"]),
        (&json!({"utilities": {"Clock": 5}, "draft": true}), &json!([]))
    );
    group.sends(&server, "a", &values).ok();
    values["utilities"]["Clock"] = json!(6);
    group.sends(&server, "a", &values).problem("values_changed", &[]);
}

#[test]
fn after_the_deadline_and_the_notice_the_silent_keep_their_shares() {
    let database = Database::new();
    let server = database.serve_with(&["--least-notice", "0"]);
    let mut body = estate();
    body["deadline"] = json!("1 March");
    assert_eq!(server.post("/groups", body.to_string()).pointers("invalid_request", &[]), ["#/deadline"]);
    body["deadline"] = json!(PAST);
    let group = Group::of(&server, &body).joined(&server);
    group.close(&server).problem("not_all_answered", &[]);
    let group = group.with_answers(&server, &["a", "b"]);
    body["estate"]["items"][2]["count"] = json!(2);
    group.change(&server, &body, 1).ok();
    let result = group.with_answers(&server, &["a"]).close(&server).ok()["result"].take();

    // Benedikt's figure for the piano has lapsed, and that for the chore stands.
    assert_eq!(result["absent"], json!(["b", "c"]));
    assert_eq!([&result["items"][2]["to"], &result["items"][3]["to"]], [&json!({"a": 2}), &json!({"b": 1})]);
    let share = f64::from(321_111 - 60_000 + 2 * 1222 - 666 + 9000 + 3000) / 3.0;
    assert!((result["people"][2]["counted"].as_f64().unwrap() - share).abs() < 0.01, "{}", result["people"]);
    assert!(result["agreement"].as_str().unwrap().contains("no answer from Cyprian"));
    assert!(result["agreement"].as_str().unwrap().contains("does not stand for “Piano”,"));
}

#[test]
fn rankings_passes_and_rooms_are_taken_as_the_other_routes_take_them() {
    let database = Database::new();
    let server = database.serve();
    let people = json!([{"name": "a"}, {"name": "b"}, {"name": "c"}]);
    let items = json!([{"name": "Ring", "amount": 30}, {"name": "Rug", "amount": 60}, {"name": "Vase", "amount": 90}]);
    for money in ["none", "appraisals"] {
        let group =
            Group::of(&server, &json!({"money": money, "first": "a", "estate": {"people": people, "items": items}}))
                .joined(&server);
        group.sends(&server, "a", &json!({"ranking": ["Ring", "Ring"]})).problem("invalid_request", &["twice"]);
        group.sends(&server, "a", &json!({"ranking": ["Ring", "Vase"]})).ok();
        group.sends(&server, "b", &json!({"ranking": ["Rug"]})).ok();
        group.sends(&server, "c", &json!({"pass": true})).ok();
        let result = group.close(&server).ok()["result"].take();
        let owners: Vec<&Value> = result["items"].as_array().unwrap().iter().map(|item| &item["to"]).collect();
        assert_eq!(owners, [&json!({"a": 1}), &json!({"b": 1}), &json!({"a": 1})], "{money}");
        assert_eq!(
            result["payments"],
            if money == "none" { json!([]) } else { json!([{"from": "a", "to": "c", "amount": 60}]) }
        );
    }
    let rooms = json!({"people": [{"name": "Ann"}, {"name": "Ben"}], "items": [{"name": "big"}, {"name": "small"}]});
    let group = Group::of(&server, &json!({"rent": 1000, "estate": rooms})).joined(&server);
    group.sends(&server, "Ann", &json!({"utilities": {"big": 700, "small": 300}, "limit": 620})).ok();
    group.sends(&server, "Ben", &json!({"utilities": {"big": 600, "small": 400}})).ok();
    assert_eq!(group.close(&server).ok()["result"]["rents"], json!({"Ann": 620, "Ben": 380}));
}

#[test]
fn a_secret_word_opens_her_place_anywhere_and_nothing_else_does() {
    let database = Database::new();
    let server = database.serve();
    let mut group = Group::of(&server, &estate()).joined(&server);
    let (invitation, meddler) = (group.invitations["a"].clone(), group.tokens["a"].clone());
    let join = |group: &Group, word: Value| group.call(&server, "POST /join", &invitation, &json!({"secret": word}));
    let token = join(&group, json!("Marmalade")).ok()["token"].take();
    group.view(&server, &meddler).problem("not_found", &["invitation was used again"]);
    group.tokens.insert("a".into(), token.as_str().unwrap().into());
    let group = group.with_answers(&server, &["a"]);
    assert_eq!(join(&group, json!(" marmalade")).ok()["token"], token);
    join(&group, Value::Null).problem("wrong_secret", &[]);
    for _ in 0..5 {
        join(&group, json!("jam")).problem("wrong_secret", &[]);
    }
    join(&group, json!("Marmalade")).problem("too_many_tries", &[]);
    let history = group.seen_by(&server, "a")["history"].take();
    assert_eq!(
        history.as_array().unwrap().iter().filter(|one| one["event"] == "joined" && one["player"] == "a").count(),
        3
    );

    group.sends(&server, "b", &json!({"utilities": {"Piano": 1}, "draft": true})).ok();
    group
        .call(&server, "POST /join", &group.invitations["b"], &json!({"secret": "x"}))
        .problem("already_answered", &[]);
}

#[test]
fn a_trade_needs_those_it_touches_and_reopening_needs_everyone() {
    let database = Database::new();
    let server = database.serve();
    let group = Group::of(&server, &estate()).joined(&server).with_answers(&server, &["a", "b", "c"]);
    let propose = |person: &str, body: Value| group.does(&server, person, "POST /proposals", &body);
    let reply =
        |person: &str, route: &str| group.does(&server, person, &format!("POST /proposals/{route}"), &Value::Null);
    propose("a", json!({"reopen": true})).problem("group_open", &[]);
    let first = group.close(&server).ok()["result"].take();

    let trade = json!({"trades": [{"item": "House", "to": "c", "price": 250_000}]});
    assert_eq!(
        [propose("b", json!({"reopen": true})), propose("c", trade.clone()), propose("c", trade)]
            .map(|made| made.json()["number"].take()),
        [1, 2, 2]
    );
    reply("b", "2/accept").problem("invalid_request", &["does not touch you"]);
    let traded = reply("a", "2/accept").ok();
    assert_eq!(
        (&traded["result"]["items"][1]["to"], &traded["proposals"][0]["state"]),
        (&json!({"c": 60_000}), &json!("lapsed"))
    );
    let for_all = group.view(&server, &group.organiser).ok();
    assert_eq!(for_all["earlier_results"], json!([first]));
    assert!(!for_all.to_string().replace(',', "").contains("287777"));
    assert!(!for_all["result"].to_string().contains("less than a full share"));
    reply("a", "1/accept").problem("proposal_ended", &[]);
    let stray = propose("a", json!({"trades": [{"item": "Boat", "to": "a"}]}));
    assert_eq!(stray.pointers("invalid_request", &[]), ["#/trades/0/item"]);

    propose("a", json!({"reopen": true}));
    assert_eq!(reply("b", "3/decline").ok()["proposals"][2]["state"], "declined");
    propose("a", json!({"reopen": true}));
    assert_eq!(reply("b", "4/accept").ok()["closed"], true);
    let open = reply("c", "4/accept").ok();
    assert_eq!(
        (&open["closed"], &open["answered"], &open["values"]["utilities"]),
        (&json!(false), &json!([]), &figures("c"))
    );
    assert!(open["earlier_results"][1]["explanations"]["c"].is_string());
    group.erase(&server).problem("result_not_seen", &[]);

    // Whoever takes her place learns nothing of what she was told.
    let reset = group.call(&server, "POST /reset", &group.organiser, &json!({"player": "c"})).ok();
    let joined = group.call(&server, "POST /join", reset["invitation"].as_str().unwrap(), &Value::Null).ok();
    assert!(!group.view(&server, joined["token"].as_str().unwrap()).text().contains("explanations"));
}

#[test]
fn a_dinner_is_shown_as_an_estate_and_can_become_one() {
    let database = Database::new();
    let server = database.serve();
    let terms = json!({"money": "bids", "together": [["farmhouse", "sailboat"]], "entitlements": {"Annika": 2, "Benedikt": 1, "Cyprian": 1}});
    let group = Group::of(&server, &charter(&terms)).answered(&server);
    let view = group.view(&server, &group.organiser).ok();
    assert_eq!(
        (&view["estate"]["items"][1]["with"], &view["estate"]["people"][0]["share"]),
        (&json!("farmhouse"), &json!(2))
    );
    let changed = group.change(&server, &json!({"money": "bids", "estate": view["estate"]}), 1).ok();
    assert_eq!((&changed["form"], &changed["answered"]), (&json!("estate"), &json!(PEOPLE)));
    group.change(&server, &charter(&terms), 2).problem("invalid_request", &["in that form"]);
    assert_eq!(group.close(&server).ok()["result"]["items"][1]["to"], json!({"Annika": 1}));
}
