//! What the routes add to the library: names, sentences and the shape of their answers.

use serde_json::json;

use crate::harness::{DINNER, Server, dinner_of, large_dinner};

const ESTATE: &str =
    r#"{"valuations":{"Ann":{"house":90,"car":6,"debt":-4},"Ben":{"house":80,"car":15,"debt":-5}},"first":"Ann"}"#;

fn around(dinner: &str, more: &str) -> String {
    format!(r#"{{"dinner":{dinner}{more}}}"#)
}

#[test]
fn a_bad_dinner_spoils_only_its_own_entry_of_a_batch() {
    let server = Server::start();
    let decimals = r#"{"morsels":[[0.1,2]]}"#;
    let body =
        format!(r#"{{"dinners":[{DINNER},7,{{"morsels":[[1,1],[1,2]]}},{{"morsels":[[1e999,1]]}},{decimals}]}}"#);
    let results = server.post("/crossout/batch", body).ok()["results"].take();
    assert_eq!(results[0], json!({"solution": server.post("/crossout", DINNER).ok()}));
    assert_eq!(results[4], json!({"solution": server.post("/crossout", decimals).ok()}));
    for (index, code, pointer) in [
        (1, "invalid_request", "#/dinners/1"),
        (2, "tied_utilities", "#/dinners/2/morsels/1/0"),
        (3, "limit_exceeded", "#/dinners/3/morsels/0/0"),
    ] {
        let problem = &results[index]["problem"];
        assert_eq!((&problem["code"], &problem["errors"][0]["pointer"]), (&json!(code), &json!(pointer)));
    }
}

#[test]
fn a_large_answer_is_the_librarys_and_always_the_same() {
    let (server, body) = (Server::start(), large_dinner(60_000));
    let answer = server.post("/crossout", &body);
    let dinner = crossout::Dinner::new((0..60_000_usize).map(|morsel| [morsel, morsel * 7919 % 1_000_003])).unwrap();
    assert_eq!(answer.ok()["sequence"], json!(crossout::crossout(&dinner).unwrap().sequence().collect::<Vec<_>>()));
    assert!(server.post("/crossout", &body).bytes == answer.bytes);
}

#[test]
fn whole_numbers_that_give_way_to_others_lose_nothing() {
    let server = Server::start();
    for last in ["0.5", "-0", "9223372036854775808", "1e3", "18446744073709551617"] {
        let body =
            dinner_of(
                5000,
                r#","ties":"break""#,
                |morsel| if morsel < 4999 { "[1,-1]".into() } else { format!("[{last},-1]") },
            );
        let exact = last.parse::<crossout::Decimal>().unwrap();
        assert!(
            server.post("/dinner", body).text().contains(&format!("[{}[{exact},-1]]", "[1,-1],".repeat(4999))),
            "{last}"
        );
    }
}

#[test]
fn advice_follows_a_named_game_to_its_end() {
    let server = Server::start();
    let advice = server.post("/advice", around(ESTATE, r#","eaten":["car"]"#)).ok();
    assert_eq!((&advice["turn"], &advice["player"], &advice["best"]), (&json!(2), &json!("Ben"), &json!("house")));
    assert_eq!(advice["options"][1], json!({"morsel": "debt", "score": -5, "regret": 85}));
    let over = server.post("/advice", around(ESTATE, r#","eaten":["car","debt","house"]"#)).ok();
    assert_eq!(
        over.as_object().unwrap().keys().collect::<Vec<_>>(),
        ["bundles", "exact", "moves", "options", "scores"]
    );
    assert_eq!(over["scores"], json!({"Ann": 96, "Ben": -5}));
    let reply = server.post("/advice", around(DINNER, r#","opponent":"greedy""#)).ok();
    assert_eq!((reply.get("options"), &reply["scores"]["Alice"]), (None, &json!(5)));
}

#[test]
fn an_explanation_names_the_item_behind_the_envy() {
    let analysis = Server::start().post("/analysis", around(ESTATE, "")).ok();
    assert_eq!(analysis["values"], json!({"Ann": {"Ann": 86, "Ben": 6}, "Ben": {"Ann": 75, "Ben": 15}}));
    assert_eq!(analysis["maximin_share"], json!({"Ann": 6, "Ben": 15}));
    assert_eq!(
        analysis["explanations"]["Ben"],
        "Ben gets 1 item, worth 15 to Ben, out of 90 for everything. Ann's share would be worth 75 to Ben, which is 60 more, so Ben \
         would rather swap. One item accounts for it: without \"house\" (in Ann's share, worth 80 to Ben) the envy would be gone."
    );
}

#[test]
fn three_players_play_and_are_judged() {
    let (server, three) = (Server::start(), r#"{"valuations":{"A":[3,2,1],"B":[3,2,1],"C":[1,2,3]}}"#);
    let game = server.post("/play", around(three, r#","strategies":{"B":"masochistic"}"#)).ok();
    assert_eq!(game["bundles"], json!({"A": [0], "B": [2], "C": [1]}));
    let analysis = server.post("/analysis", around(three, &format!(r#","bundles":{}"#, game["bundles"]))).ok();
    assert_eq!(
        (&analysis["envy"], &analysis["ef1"], analysis.get("inversions")),
        (&json!({"A": 0, "B": 2, "C": 1}), &json!(true), None)
    );
}

#[test]
fn adjusted_winner_reports_the_morsel_that_it_splits() {
    let body = around(r#"{"morsels":[[90,80],[6,15],[4,5]]}"#, r#","procedure":"adjusted_winner""#);
    let division = Server::start().post("/division", body).ok();
    // 90x = 20 + 80(1 − x), so x = 10/17.
    assert_eq!(
        division["shared"],
        json!({"morsel": 0, "fractions": {"Alice": 0.588_235_294_117_647, "Bob": 0.411_764_705_882_353}})
    );
    assert_eq!(division["bundles"], json!({"Alice": [], "Bob": [1, 2]}));
    assert_eq!(division["scores"], json!({"Alice": 52.941_176_470_588_2, "Bob": 52.941_176_470_588_2}));
    assert!(division["steps"].to_string().contains("Alice gets about 58.8% and Bob gets about 41.2%"), "{division}");
}

#[test]
fn the_work_limit_gives_unknowns_refusals_and_a_barer_picture() {
    let server = Server::with(&["--work-limit", "300000"]);
    let agreeing = |size| {
        dinner_of(size, "", |morsel| format!("[{0},{0}]", fastrand::Rng::with_seed(morsel as u64).u64(..1 << 50)))
    };
    let analysis = server.post("/analysis", around(&agreeing(40), "")).ok();
    assert_eq!(analysis["maximin_share"], json!({"Alice": null, "Bob": null}));
    let nearly = agreeing(40).replacen("[[", "[[1", 1).replacen("]]", "1]]", 1);
    let lopsided =
        format!(r#","bundles":{{"Alice":{:?},"Bob":{:?}}}"#, (20..40).collect::<Vec<_>>(), (0..20).collect::<Vec<_>>());
    assert_eq!(
        Server::with(&["--work-limit", "1000"]).post("/analysis", around(&nearly, &lopsided)).ok()["pareto"]["any_sizes"],
        json!({"status": "unknown"})
    );
    assert_eq!(analysis["ef1"], true);
    server.post("/outcomes", around(&agreeing(40), "")).problem("work_limit", &["300000 steps"]);
    server.post("/division", around(&agreeing(40), r#","procedure":"leximin""#)).problem("work_limit", &["envy_cycle"]);
    server
        .post("/equilibrium", around(&agreeing(40), r#","discount":0.9"#))
        .problem("work_limit", &["morsels would fit", "\"turns\": 3"]);
    server
        .post("/play", around(&large_dinner(2000), r#","strategies":{"Bob":"masochistic"}"#))
        .problem("work_limit", &["plan afresh", "--work-limit"]);
    server
        .post("/outcomes", around(&large_dinner(24), r#","cloud":true"#))
        .problem("work_limit", &["Leave out \"cloud\""]);
    assert!(server.post("/outcomes/plot", around(&large_dinner(24), "")).text().contains("too many to draw"));
}

#[test]
#[ignore = "slow: it runs searches up to the default work limit"]
fn what_a_refusal_says_would_fit_does() {
    let server = Server::start();
    let agreeing = |size, most: u64| {
        dinner_of(size, "", |morsel| format!("[{0},{0}]", fastrand::Rng::with_seed(morsel as u64).u64(..=most)))
    };
    let (long, too_long) = (|size| agreeing(size, 1 << 56), agreeing(100, 1 << 56));
    let deviant = r#","strategies":{"Bob":"masochistic"}"#;
    for (route, body) in [
        ("/outcomes", around(&long(22), "")),
        ("/outcomes", around(&agreeing(120, 100), "")),
        ("/outcomes", around(&long(20), r#","cloud":true"#)),
        ("/play", around(&large_dinner(40_000), deviant)),
        ("/settlement", around(&too_long, "")),
        ("/division", around(&too_long, r#","procedure":"envy_cycle""#)),
    ] {
        server.post(route, body).ok();
    }

    let server = Server::with(&["--work-limit", "300000"]);
    server.post("/outcomes", around(&too_long, "")).problem("work_limit", &["22 at worst, and 120 whose", "0 to 100"]);
    server.post("/outcomes", around(&large_dinner(24), r#","cloud":true"#)).problem("work_limit", &["fits 20"]);
    server.post("/play", around(&large_dinner(2000), deviant)).problem("work_limit", &["40,000"]);
    let refusal = server.post("/equilibrium", around(&too_long, r#","discount":0.9"#)).problem("work_limit", &[]);
    let after = |words: &str| -> usize {
        let rest = refusal["detail"].as_str().unwrap().split(words).nth(1).unwrap();
        rest.split([' ', '.']).next().unwrap().parse().unwrap()
    };
    server.post("/equilibrium", around(&long(after("game of ")), r#","discount":0.9"#)).ok();
    server
        .post("/equilibrium", around(&too_long, &format!(r#","discount":0.9,"turns":{}"#, after(r#""turns": "#))))
        .ok();
}

#[test]
fn three_players_are_told_what_to_trade() {
    let body = json!({"dinner": {"valuations": {"A": [1, 2, 0], "B": [0, 1, 2], "C": [2, 0, 1]}}, "bundles": {"A": [0], "B": [1], "C": [2]}});
    let analysis = Server::start().post("/analysis", body.to_string()).ok();
    let (verdict, trade) =
        (&analysis["pareto"]["same_sizes"], |morsel, from, to| json!({"morsel": morsel, "from": from, "to": to}));
    assert_eq!((&verdict["status"], &analysis["maximin_share"]["A"]), (&json!("strictly_dominated"), &json!(0)));
    assert_eq!(verdict["improvement"]["trades"], json!([trade(1, "B", "A"), trade(2, "C", "B"), trade(0, "A", "C")]));
}

#[test]
fn beliefs_may_list_their_morsels_in_any_order() {
    let belief = |his: [&str; 3]| json!({"opponent": "greedy", "dinner": {"players": ["Me", "You"], "first": "You", "rankings": {"You": his, "Me": ["a", "b", "c"]}}});
    let body = json!({"beliefs": [belief(["a", "b", "c"]), belief(["c", "a", "b"])], "eaten": ["c"]});
    let advice = Server::start().post("/advice/uncertain", body.to_string()).ok();
    assert_eq!((&advice["best"], &advice["chances"]), (&json!("a"), &json!([0, 1])));
}

#[test]
fn a_draft_that_is_too_large_is_refused_or_estimated() {
    let server = Server::with(&["--work-limit", "30000"]);
    let draft = dinner_of(60, r#","players":["A","B","C"]"#, |morsel| {
        format!("[{morsel},{},{}]", morsel * 7 % 61, morsel * 23 % 61)
    });
    let beliefs = format!(r#"{{"beliefs":[{{"dinner":{0}}},{{"dinner":{0},"opponent":"greedy"}}]"#, large_dinner(40));
    for (route, start) in [
        ("/advice", format!(r#"{{"dinner":{draft}"#)),
        ("/advice", format!(r#"{{"dinner":{draft},"opponent":"equilibrium""#)),
        ("/advice/uncertain", beliefs),
    ] {
        server.post(route, format!("{start}}}")).problem("work_limit", &["\"estimate\": true"]);
        let estimate = server.post(route, format!(r#"{start},"estimate":true}}"#)).ok();
        assert!(estimate["exact"] == false && estimate["best"].is_number());
    }
}
