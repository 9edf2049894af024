//! Nobody gets in, and nobody learns another's numbers.

use serde_json::{Value, json};

use super::database::{Database, contains};
use super::{Group, ITEMS, PEOPLE, VALUES, charter, utilities};

const ROUTES: [&str; 6] = ["GET", "POST /join", "PUT /values", "POST /reset", "POST /close", "DELETE"];

/// Whether the text has any of this person's values, bare or as a sentence writes them.
fn tells_of(text: &str, person: usize) -> bool {
    let text = text.replace(',', "");
    VALUES[person].iter().any(|value| text.contains(&value.to_string()))
}

#[test]
fn every_route_answers_every_kind_of_token_as_it_should() {
    let database = Database::new();
    let server = database.serve();
    let other = Group::new(&server).answered(&server);
    let nowhere = Group { id: "0".repeat(26), ..other.clone() }.view(&server, &other.organiser).bytes;
    // By route, before the close and after it.
    let statuses = [
        ("organiser", [200, 404, 404, 200, 200, 204], [200, 404, 404, 409, 200, 409]),
        ("invitation", [200, 409, 404, 404, 404, 404], [200, 409, 404, 404, 404, 404]),
        ("own", [200, 404, 200, 404, 404, 404], [200, 404, 409, 404, 404, 404]),
        ("stranger", [404; 6], [404; 6]),
    ];
    for (kind, before, after) in statuses {
        for (is_closed, (route, status)) in [(false, before), (true, after)]
            .into_iter()
            .flat_map(|(is, row)| [is; 6].into_iter().zip(ROUTES.into_iter().zip(row)))
        {
            let group = Group::new(&server).answered(&server);
            if is_closed {
                group.close(&server).ok();
            }
            let tokens = match kind {
                "organiser" => vec![group.organiser.clone()],
                "invitation" => vec![group.invitations["Annika"].clone()],
                "own" => vec![group.tokens["Annika"].clone()],
                _ => other.all_tokens().cloned().chain([String::new(), group.id.clone(), "x".repeat(900)]).collect(),
            };
            let body = match route {
                "PUT /values" => json!({"utilities": utilities([1, 2, 3])}),
                "POST /reset" => json!({"player": "Cyprian"}),
                _ => Value::Null,
            };
            for token in tokens {
                let answer = group.call(&server, route, &token, &body);
                let (text, case) = (answer.text(), format!("{kind}, {route}, closed: {is_closed}"));
                assert_eq!(answer.status, status, "{case}: {text}");
                assert!(status != 404 || answer.bytes == nowhere, "{case}");
                assert_eq!(tells_of(&text, 0), kind == "own" && route == "GET", "{case}: {text}");
                assert!(!tells_of(&text, 1) && !tells_of(&text, 2), "{case}: {text}");
                assert!(group.all_tokens().all(|token| !text.contains(token)), "{case}");
            }
        }
    }
}

#[test]
fn no_sentence_for_all_gives_a_number_away_on_any_terms() {
    let database = Database::new();
    let server = database.serve();
    let terms = [
        json!({}),
        json!({"money": "bids", "kept": {"Benedikt": ["harpsichord"]}}),
        json!({"money": "appraisals", "appraisals": utilities([300_000, 20_000, 8000])}),
        json!({"rent": 3000}),
    ];
    for terms in terms {
        let group = Group::of(&server, &charter(&terms)).answered(&server);
        if terms != json!({}) {
            // A limit that holds nothing back must not show.
            let body = json!({"utilities": utilities(VALUES[1]), "limit": 987_654});
            group.call(&server, "PUT /values", &group.tokens["Benedikt"], &body).ok();
        }
        let for_all = group.close(&server).text();
        assert!((0..3).all(|person| !tells_of(&for_all, person)), "{for_all}");
        assert!(PEOPLE.iter().all(|name| !for_all.contains(&format!("{name} would rather"))), "{for_all}");
        let own = group.seen_by(&server, "Annika").to_string();
        assert!(!tells_of(&own, 1) && !tells_of(&own, 2), "{own}");
        assert!([for_all, own].iter().all(|text| !text.replace(',', "").contains("987654")));
    }
}

#[test]
fn neither_the_files_nor_the_log_have_a_name_a_value_or_a_token() {
    let database = Database::new();
    let server = database.serve_with(&["--log", "trace"]);
    let group = Group::new(&server).answered(&server);
    group.close(&server).ok();
    let in_query = server.get(&format!("/groups/{}?token={}", group.id, group.organiser));
    in_query.problem("invalid_request", &["Group-Token"]);
    assert!(group.all_tokens().all(|token| token.len() == 26 && token.chars().all(|c| c.is_ascii_alphanumeric())));

    let (metrics, files) = (server.get("/metrics").text(), database.bytes());
    let log = server.log();
    assert!(contains(&files, group.id.as_bytes()) && log.contains("/groups/{id}/close"));
    let words = PEOPLE.into_iter().chain(ITEMS).chain(["Grandfather"]).map(String::from);
    let values = VALUES.map(|own| own[0].to_string());
    for secret in words.chain(values).chain(group.all_tokens().cloned()) {
        assert!(!contains(&files, secret.as_bytes()) && !log.contains(&secret), "{secret}");
    }
    assert!(!log.contains(&group.id) && !metrics.contains(&group.id));
}

#[test]
fn only_making_a_group_needs_the_api_key() {
    let database = Database::new();
    let server = database.serve_with(&["--api-key", "sesame"]);
    let body = charter(&json!({})).to_string();
    server.post("/groups", &body).problem("unauthorized", &[]);
    let made = server.send("POST", "/groups", &[("authorization", "Bearer sesame")], body);
    serde_json::from_slice::<Group>(&made.bytes).unwrap().answered(&server).close(&server).ok();
}
