//! The method `turns`.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::{Value, json};

use super::database::Database;
use super::{Group, PEOPLE};
use crate::harness::{Answer, Server, rest_of};

/// The three people in the order of their list, unless `more` says otherwise.
fn body(items: &Value, more: &Value) -> Value {
    let people = PEOPLE.map(|name| json!({"name": name}));
    let mut body = json!({"method": "turns", "first": PEOPLE[0], "estate": {"people": people, "items": items}});
    body.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    body
}

fn things(names: &str) -> Value {
    names.chars().map(|name| json!({"name": name})).collect()
}

/// Such as `1Aa 2Bc`: each pick's turn, the initial of its person, and its item.
fn story(view: &Value) -> String {
    let told = |pick: &Value| {
        format!("{}{:.1}{}", pick["turn"], pick["player"].as_str().unwrap(), pick["item"].as_str().unwrap())
    };
    view["picks"].as_array().unwrap().iter().map(told).collect::<Vec<_>>().join(" ")
}

impl Group {
    fn start(&self, server: &Server) -> Value {
        self.call(server, "POST /start", &self.organiser, &Value::Null).ok()
    }

    /// An item of "" is a pass.
    fn pick(&self, server: &Server, name: &str, turn: u64, item: &str) -> Answer {
        let body =
            if item.is_empty() { json!({"turn": turn, "pass": true}) } else { json!({"turn": turn, "item": item}) };
        self.call(server, "POST /picks", &self.tokens[name], &body)
    }

    fn wish(&self, server: &Server, name: &str, values: &Value) -> Value {
        self.call(server, "PUT /values", &self.tokens[name], values).ok()
    }
}

#[test]
fn only_she_whose_turn_it_is_picks_and_only_once() {
    let database = Database::new();
    let server = database.serve();
    let group = Group::of(&server, &body(&things("abcd"), &json!({}))).joined(&server);
    group.pick(&server, "Annika", 1, "a").problem("not_your_turn", &["not started"]);
    group.call(&server, "POST /start", &group.tokens["Annika"], &Value::Null).problem("not_found", &[]);
    let started = group.start(&server);
    assert_eq!((&started["turn"], &started), (&json!({"number": 1, "player": "Annika"}), &group.start(&server)));
    assert_eq!(started["turns"]["next"], json!(["Benedikt", "Cyprian", "Cyprian"]));
    group.close(&server).problem("not_all_answered", &["closes by itself"]);

    group.pick(&server, "Benedikt", 1, "a").problem("not_your_turn", &["Annika"]);
    group.pick(&server, "Annika", 1, "z").problem("invalid_request", &["\"z\""]);
    assert_eq!(group.pick(&server, "Annika", 1, "a").ok(), group.pick(&server, "Annika", 1, "a").ok());
    group.call(&server, "POST /join", &group.invitations["Annika"], &Value::Null).problem("already_answered", &[]);
    group.pick(&server, "Benedikt", 2, "a").problem("item_taken", &[]);
    group.pick(&server, "Benedikt", 2, "").ok();
    // She has two turns in a row, and a second tap must not use the second.
    group.pick(&server, "Cyprian", 3, "b").ok();
    group.pick(&server, "Cyprian", 3, "c").problem("not_your_turn", &["turn 4"]);
    group.pick(&server, "Cyprian", 4, "c").ok();
    let last = group.pick(&server, "Annika", 5, "d").ok();
    assert_eq!((story(&last), &last["closed"], last.get("turn")), ("1Aa 3Cb 4Cc 5Ad".into(), &json!(true), None));
    group.pick(&server, "Annika", 5, "d").ok();
    group.pick(&server, "Annika", 6, "d").problem("group_closed", &[]);
}

#[test]
fn of_picks_that_race_on_two_replicas_one_is_made() {
    let database = Database::new();
    let servers = [database.serve(), database.serve()];
    let order = json!({"first": null, "order": ["Cyprian"]});
    let group = Group::of(&servers[0], &body(&things("abcdefgh"), &order)).joined(&servers[0]);
    group.start(&servers[1]);
    let statuses = std::thread::scope(|scope| {
        let race = |(at, item): (usize, char)| {
            let (group, server) = (&group, &servers[at % 2]);
            scope.spawn(move || group.pick(server, "Cyprian", 1, &item.to_string()).status)
        };
        let racers: Vec<_> = "abcdefgh".char_indices().map(race).collect();
        racers.into_iter().map(|racer| racer.join().unwrap()).collect::<Vec<_>>()
    });
    assert_eq!([200, 409].map(|status| statuses.iter().filter(|&&one| one == status).count()), [1, 7]);
    assert_eq!(group.seen_by(&servers[0], "Annika")["turn"]["number"], 2);
}

#[test]
fn wish_lists_pick_as_greedy_players_do_and_money_evens_it_out() {
    let database = Database::new();
    let (server, rng) = (database.serve(), &mut Rng::with_seed(34));
    for case in 0..12 {
        let amounts: BTreeMap<String, u32> =
            (0..3 + case).map(|thing| (format!("t{thing}"), 6 * rng.u32(..50))).collect();
        let items = amounts.iter().map(|(name, amount)| json!({"name": name, "amount": amount})).collect();
        let (shares, order) = [([1, 1, 1], "snake"), ([1, 3, 2], "adams"), ([1, 1, 1], "alternating")][case % 3];
        let mut sent = body(&items, &json!({"money": "appraisals", "first": null}));
        (0..3).for_each(|person| sent["estate"]["people"][person]["share"] = shares[person].into());
        sent["order"] = if order == "alternating" { order.into() } else { Value::Null };
        let group = Group::of(&server, &sent).joined(&server);
        let mut rankings = BTreeMap::new();
        for name in PEOPLE {
            let mut ranking: Vec<&String> = amounts.keys().collect();
            rng.shuffle(&mut ranking);
            group.wish(&server, name, &json!({"ranking": ranking, "auto": true}));
            rankings.insert(name, ranking);
        }
        let view = group.start(&server);
        assert_eq!((&view["turns"]["order"], view.get("values")), (&json!(order), None));

        let picks = view["picks"].as_array().unwrap();
        let seats: Vec<&Value> = picks[..3].iter().map(|pick| &pick["player"]).collect();
        let mut dinner = json!({"rankings": rankings, "players": seats, "order": order});
        if order == "adams" {
            dinner["entitlements"] = json!(PEOPLE.into_iter().zip(shares).collect::<BTreeMap<_, _>>());
        }
        let greedy = PEOPLE.map(|name| (name, "greedy")).into_iter().collect::<BTreeMap<_, _>>();
        let played = server.post("/play", json!({"dinner": dinner, "strategies": greedy}).to_string()).ok();
        let pick = |made: &Value| json!({"turn": made["turn"], "player": made["player"], "item": made["morsel"]});
        assert_eq!(*picks, played["moves"].as_array().unwrap().iter().map(pick).collect::<Vec<_>>());

        let (whole, all_shares) = (amounts.values().sum::<u32>(), shares.iter().sum::<u32>());
        for (name, share) in PEOPLE.into_iter().zip(shares) {
            let hers = picks.iter().filter(|pick| pick["player"] == name);
            let picked: u32 = hers.map(|pick| amounts[pick["item"].as_str().unwrap()]).sum();
            let paid = |side: &str| -> u32 {
                let payments = view["result"]["payments"].as_array().unwrap().iter();
                payments.filter(|made| made[side] == name).map(|made| made["amount"].as_u64().unwrap() as u32).sum()
            };
            assert_eq!(picked + paid("to") - paid("from"), whole * share / all_shares);
        }
    }
}

#[test]
fn time_runs_out_on_any_replica_and_while_none_runs() {
    let database = Database::new();
    let first = database.serve();
    let sent = body(&things("abc"), &json!({"pick_seconds": 1, "order": "alternating"}));
    let group = Group::of(&first, &sent).joined(&first);
    group.wish(&first, "Annika", &json!({"ranking": ["c", "b", "a"]}));
    group.wish(&first, "Cyprian", &json!({"ranking": ["c"], "pass": true}));
    assert!(group.start(&first)["turn"]["until"].is_string());
    drop(first);
    let (server, mut view) = (database.serve(), Value::Null);
    // Nobody does anything, so only the clock can end these waits.
    for _ in 0..6 {
        let seen = group.view(&server, &group.organiser);
        view = seen.ok();
        if view["closed"] == false {
            group.unless(&server, &group.organiser, seen.header("etag").unwrap(), "wait=55").ok();
        }
    }
    assert_eq!(story(&view), "1Ac 4Ab 6Aa");
    assert!(view["result"]["agreement"].as_str().unwrap().contains("Benedikt missed 2 turns"));
    let empty = |turn, player, missed| json!({"turn": turn, "player": player, "missed": missed});
    assert_eq!(
        view["turns"]["empty"],
        json!([empty(2, "Benedikt", true), empty(3, "Cyprian", false), empty(5, "Benedikt", true)])
    );
}

#[test]
fn with_no_money_what_is_left_over_brings_no_word_of_payments() {
    let database = Database::new();
    let server = database.serve();
    let group = Group::of(&server, &body(&things("abc"), &json!({"order": "alternating"}))).joined(&server);
    group.start(&server);
    for (turn, item) in (1..).zip(["b", "", "", ""]) {
        group.pick(&server, PEOPLE[(turn - 1) % 3], turn as u64, item).ok();
    }
    let of_group = group.seen_by(&server, "Annika")["result"]["agreement"].as_str().unwrap().to_owned();
    assert!(of_group.contains("In turn 4, Annika chose to take no more"));
    let items = json!([{"name": "a", "values": {"Ann": 0, "Ben": 0}}, {"name": "b", "values": {"Ann": 1, "Ben": 2}}]);
    let estate = json!({"money": "none", "estate": {"people": [{"name": "Ann"}, {"name": "Ben"}], "items": items}});
    let of_estate = server.send("POST", "/estate", &[("accept", "text/html")], estate.to_string()).text();
    for agreement in [of_group, of_estate] {
        assert!(agreement.contains("they are set aside: “a”"), "{agreement}");
        assert!(["Money", "ayments", "sums"].iter().all(|word| !agreement.contains(word)), "{agreement}");
    }
}

#[test]
fn what_is_left_is_sold_or_set_aside_piece_by_piece() {
    let database = Database::new();
    let server = database.serve();
    let items = json!([
        {"name": "chair", "count": 4, "amount": 30}, {"name": "plate", "count": 3, "amount": 9, "sale": 6},
        {"name": "boat", "amount": 900}, {"name": "loan", "kind": "debt", "amount": 300, "with": "boat"},
        {"name": "rug", "amount": 50, "sale": 48}, {"name": "vase", "amount": 7}, {"name": "ring", "amount": 3, "to": "Cyprian"}]);
    for money in ["appraisals", "none"] {
        let group = Group::of(&server, &body(&items, &json!({"money": money}))).joined(&server);
        assert_eq!(
            group.start(&server)["turns"]["left"],
            json!({"chair": 4, "plate": 3, "boat": 1, "rug": 1, "vase": 1})
        );
        group.pick(&server, "Annika", 1, "loan").problem("invalid_request", &["goes with \"boat\""]);
        group.pick(&server, "Annika", 1, "ring").problem("invalid_request", &["decided"]);
        group.wish(&server, "Benedikt", &json!({"ranking": ["boat"], "auto": true, "pass": true}));
        group.wish(&server, "Cyprian", &json!({"pass": true}));
        for (turn, item) in [(1, "chair"), (5, "plate"), (6, "")] {
            group.pick(&server, "Annika", turn, item).ok();
        }
        let result = group.seen_by(&server, "Annika")["result"].take();
        let fates: Vec<&Value> = result["items"].as_array().unwrap().iter().map(|item| &item["fate"]).collect();
        assert_eq!(json!(fates), json!(["split", "split", "given", "given", "sold", "set_aside", "given"]));
        assert_eq!((result["items"][0].get("sold"), &result["items"][1]["sold"]), (None, &json!(2)));
        // 30 + 9 + 600 + 3 are taken, and 12 + 48 come of the sale.
        let each = if money == "none" { 20 } else { 234 };
        assert!(result["people"].as_array().unwrap().iter().all(|person| person["counted"] == each), "{result}");
        let agreement = result["agreement"].as_str().unwrap();
        assert!(agreement.contains("set aside: “3 × chair” and “vase”") && !agreement.contains("rather have"));
        let text = server
            .send(
                "GET",
                &format!("/groups/{}/agreement", group.id),
                &[("group-token", &group.organiser), ("accept", "text/plain")],
                "",
            )
            .text();
        assert!(text.lines().any(|line| line.split_whitespace().eq(["2", "×", "plate", "12"])), "{text}");
    }
}

#[test]
fn after_the_start_the_list_can_change_but_for_what_the_picks_rest_on() {
    let database = Database::new();
    let server = database.serve_with(&["--least-notice", "0"]);
    let mut sent = body(&things("abc"), &json!({"revision": 1}));
    let group = Group::of(&server, &sent).joined(&server);
    group.wish(&server, "Cyprian", &json!({"ranking": ["c", "b"]}));
    group.start(&server);
    group.pick(&server, "Annika", 1, "a").ok();
    let refused = [
        ("/estate/items/0", json!({"name": "a", "count": 2})),
        ("/estate/items/0", json!({"name": "z"})),
        ("/estate/items/1", json!({"name": "b", "with": "a"})),
        ("/estate/people/1", json!({"name": "Benedikt", "share": 2})),
        ("/first", json!("Cyprian")),
        ("/method", json!("sealed")),
    ];
    for (place, value) in refused {
        let mut changed = sent.clone();
        changed["money"] = "none".into();
        *changed.pointer_mut(place).unwrap() = value;
        if place == "/method" {
            changed["estate"]["items"] = json!([{"name": "a"}]);
        }
        group.call(&server, "PUT", &group.organiser, &changed).problem("turns_started", &["must stay"]);
    }

    let waiter = group.waiter(&server, &group.tokens["Benedikt"]);
    sent["estate"]["items"] = json!([{"id": "a", "name": "A clock"}, {"name": "b"}, {"name": "c"}, {"name": "d"}]);
    sent["deadline"] = "2020-01-01T00:00:00Z".into();
    group.call(&server, "PUT", &group.organiser, &sent).ok();
    assert!(rest_of(waiter).contains("A clock"));
    let stale = json!({"turn": 2, "item": "b", "revision": 1});
    group.call(&server, "POST /picks", &group.tokens["Benedikt"], &stale).problem("list_changed", &[]);

    let closed = group.call(&server, "POST /close", &group.tokens["Annika"], &Value::Null).ok();
    assert_eq!((story(&closed), &closed["result"]["absent"]), ("1Aa 3Cc 4Cb".into(), &json!(PEOPLE)));
    let trade = json!({"trades": [{"item": "a", "to": "Benedikt", "price": 5}]});
    assert_eq!(group.call(&server, "POST /proposals", &group.tokens["Annika"], &trade).status, 201);
    let traded = group.call(&server, "POST /proposals/1/accept", &group.tokens["Benedikt"], &Value::Null).ok();
    assert_eq!(traded["result"]["items"][0]["to"], json!({"Benedikt": 1}));
    group.call(&server, "POST /proposals", &group.tokens["Annika"], &json!({"reopen": true}));
    for name in PEOPLE {
        group.call(&server, "POST /proposals/2/accept", &group.tokens[name], &Value::Null).ok();
    }
    assert_eq!(
        (story(&group.seen_by(&server, "Annika")), &group.start(&server)["turn"]["number"]),
        (String::new(), &json!(1))
    );
}

#[test]
fn the_agreement_tells_of_a_change_that_took_a_thing_off_the_wish_lists() {
    let database = Database::new();
    let server = database.serve();
    let mut sent = body(&things("abc"), &json!({"revision": 1}));
    let group = Group::of(&server, &sent).joined(&server);
    let mut rename = |item: usize, id: &str, name: &str| {
        sent["estate"]["items"][item] = json!({"id": id, "name": name});
        sent["revision"] = group.call(&server, "PUT", &group.organiser, &sent).ok()["revision"].clone();
    };
    rename(0, "a", "Lamp");
    group.wish(&server, "Benedikt", &json!({"ranking": ["b", "c"], "auto": true}));
    rename(1, "b", "Clock");
    group.start(&server);
    group.pick(&server, "Annika", 1, "a").ok();
    let closed = group.pick(&server, "Cyprian", 3, "b").ok();
    assert_eq!(story(&closed), "1Aa 2Bc 3Cb");
    let agreement = closed["result"]["agreement"].as_str().unwrap();
    assert!(agreement.contains("The organiser changed “Clock” after a wish list had been sent."), "{agreement}");
}

#[test]
fn terms_that_do_not_fit_the_method_are_refused_where_they_stand() {
    let database = Database::new();
    let server = database.serve();
    let cases = [
        (json!({"money": "bids"}), "#/money"),
        (json!({"method": "crossout"}), "#/method"),
        (json!({"method": "lottery"}), "#/method"),
        (json!({"rent": 900, "first": null}), "#/method"),
        (json!({"order": "thue_morse"}), "#/order"),
        (json!({"order": ["Annika", "Zed"], "first": null}), "#/order/1"),
        (json!({"order": ["Annika"]}), "#/first"),
        (json!({"method": "sealed", "money": "bids", "order": "snake"}), "#/order"),
        (json!({"pick_seconds": 0}), "#/pick_seconds"),
        (json!({"money": "appraisals"}), "#/estate/items/0"),
    ];
    for (more, pointer) in cases {
        assert_eq!(
            server.post("/groups", body(&things("a"), &more).to_string()).pointers("invalid_request", &[]),
            [pointer]
        );
    }
    let as_dinner =
        Group::of(&server, &json!({"method": "turns", "players": PEOPLE, "morsels": ["a"]})).joined(&server);
    let limited = json!({"ranking": ["a"], "limit": 5});
    as_dinner
        .call(&server, "PUT /values", &as_dinner.tokens["Annika"], &limited)
        .problem("invalid_request", &["instalments"]);
    let sealed = Group::new(&server);
    sealed.call(&server, "POST /start", &sealed.organiser, &Value::Null).problem("invalid_request", &["method"]);
}
