//! The method `crossout`, against `POST /crossout` and against what its agreement promises.

use fastrand::Rng;
use serde_json::{Value, json};

use super::Group;
use super::database::Database;
use crate::harness::Server;

const PAIR: [&str; 2] = ["Annika", "Benedikt"];

fn founded(server: &Server, things: &[String], more: &Value) -> Group {
    let [people, items] = [json!(PAIR), json!(things)]
        .map(|names| names.as_array().unwrap().iter().map(|name| json!({"name": name})).collect::<Vec<_>>());
    let mut body = json!({"method": "crossout", "estate": {"people": people, "items": items}});
    body.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    Group::of(server, &body).joined(server)
}

fn closed(server: &Server, rankings: &[Vec<String>; 2], more: &Value) -> (Group, Value) {
    let mut things = rankings[0].clone();
    things.sort();
    let group = founded(server, &things, more);
    for (name, ranking) in PAIR.iter().zip(rankings) {
        group.call(server, "PUT /values", &group.tokens[*name], &json!({"ranking": ranking})).ok();
    }
    let view = group.close(server).ok();
    (group, view)
}

fn ranking(text: &str) -> Vec<String> {
    text.chars().map(String::from).collect()
}

fn things_of(view: &Value, name: &str) -> Vec<String> {
    let items = view["result"]["items"].as_array().unwrap().iter();
    items.filter(|item| item["to"].get(name).is_some()).map(|item| item["id"].as_str().unwrap().into()).collect()
}

#[test]
fn it_agrees_with_the_crossout_route_and_leaves_as_little_envy_as_it_says() {
    let database = Database::new();
    let (server, rng) = (database.serve(), &mut Rng::with_seed(34));
    let mut starters = Vec::new();
    for case in 0..40 {
        let mut rankings = [(); 2].map(|()| (0..=case % 13).map(|thing| format!("thing {thing}")).collect::<Vec<_>>());
        for ranking in &mut rankings {
            rng.shuffle(ranking);
        }
        let order = ["alternating", "snake", "alternating", "thue_morse"][case % 4];
        let (_, view) =
            closed(&server, &rankings, &if order == "alternating" { json!({}) } else { json!({"order": order}) });
        let first = &view["result"]["first"];
        let dinner = json!({"rankings": {PAIR[0]: rankings[0], PAIR[1]: rankings[1]}, "first": first, "order": order});
        let solved = server.post("/crossout", dinner.to_string()).ok();
        let pick = |made: &Value| json!({"turn": made["turn"], "player": made["player"], "item": made["morsel"]});
        assert_eq!(view["picks"], solved["moves"].as_array().unwrap().iter().map(pick).collect::<Value>());

        let promises_little_envy = view["turns"]["guarantee"].as_str().unwrap().contains("one thing less");
        assert_eq!(promises_little_envy, order == "alternating");
        for (name, ranking) in PAIR.iter().zip(&rankings) {
            let mut own: Vec<String> = serde_json::from_value(solved["bundles"][name].clone()).unwrap();
            own.sort();
            assert_eq!(things_of(&view, name), own);
            // Whatever her values are: of her best k things, for every k, the other has at most one more than she.
            let leads = ranking.iter().scan(0, |lead, thing| {
                *lead += if own.contains(thing) { -1 } else { 1 };
                Some(*lead)
            });
            assert!(!promises_little_envy || leads.max() <= Some(1));
        }
        starters.push(first.clone());
    }
    assert!(PAIR.iter().all(|name| starters.contains(&json!(name))));
}

#[test]
fn a_false_ranking_can_pay_and_the_agreement_says_so() {
    let database = Database::new();
    let server = database.serve();
    let outcome = |stated: &str| closed(&server, &[ranking(stated), ranking("dbca")], &json!({"first": "Benedikt"})).1;
    let (truthful, false_one) = (outcome("abcd"), outcome("abdc"));
    assert_eq!([&truthful, &false_one].map(|view| things_of(view, "Annika").concat()), ["ac", "ab"]);
    assert!(truthful["result"]["agreement"].as_str().unwrap().contains("can gain by giving a false one"));
}

#[test]
fn a_ranking_has_all_the_things_and_stays_unseen_until_both_agree_to_the_board() {
    let database = Database::new();
    let server = database.serve();
    let open = founded(&server, &ranking("abc"), &json!({}));
    let put = |body: Value| open.call(&server, "PUT /values", &open.tokens["Annika"], &body);
    put(json!({"ranking": ["b"]})).problem("invalid_request", &[r#"lacks "a" and "c""#]);
    put(json!({"utilities": {"a": 1, "b": 2, "c": 3}})).problem("invalid_request", &["ranking"]);
    put(json!({"ranking": ["a", "b", "c"], "auto": true})).problem("invalid_request", &["turns"]);
    put(json!({"ranking": ["b"], "draft": true})).ok();
    open.call(&server, "GET /board", &open.tokens["Annika"], &Value::Null).problem("group_open", &[]);

    let (group, view) = closed(&server, &[ranking("abc"), ranking("cab")], &json!({}));
    assert_eq!((view.get("values"), &view["result"]["verdicts"]), (None, &json!({})));
    let board = |method: &str, token: &str| group.call(&server, &format!("{method} /board"), token, &Value::Null);
    let [one, other] = PAIR.map(|name| &*group.tokens[name]);
    assert_eq!(board("PUT", one).ok()["turns"]["board"], json!(["Annika"]));
    board("GET", one).problem("not_agreed", &[]);
    board("PUT", other).ok();
    let picture = board("GET", one);
    assert_eq!(picture.header("content-type"), Some("image/svg+xml"));
    assert!(roxmltree::Document::parse(&picture.text()).unwrap().descendants().any(|node| node.text() == Some("c")));
    for token in [&group.organiser, &group.invitations["Annika"]] {
        board("GET", token).problem("not_found", &[]);
    }
    board("DELETE", other).ok();
    board("GET", one).problem("not_agreed", &[]);
}

#[test]
fn whoever_is_left_alone_takes_all_and_gives_no_ranking_away() {
    let database = Database::new();
    let server = database.serve_with(&["--least-notice", "0"]);
    let group = founded(&server, &ranking("abc"), &json!({"deadline": "2020-01-01T00:00:00Z"}));
    group.call(&server, "PUT /values", &group.tokens["Benedikt"], &json!({"ranking": ["c", "a", "b"]})).ok();
    let view = group.close(&server).ok();
    let items: Vec<&Value> = view["picks"].as_array().unwrap().iter().map(|pick| &pick["item"]).collect();
    assert_eq!((json!(items), &view["result"]["absent"]), (json!(["a", "b", "c"]), &json!(["Annika"])));
    assert_eq!(view["result"]["summary"], json!(["Only Benedikt took any turns."]));
}
