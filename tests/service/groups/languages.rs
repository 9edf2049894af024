//! One result, read in many languages.

use serde_json::{Value, json};

use super::database::Database;
use super::{Group, ITEMS, PEOPLE, charter};

#[test]
fn a_result_is_read_in_any_language_as_if_the_group_had_that_one() {
    let database = Database::new();
    let server = database.serve();
    let (people, items) = (PEOPLE.map(|name| json!({"name": name})), ITEMS.map(|name| json!({"name": name})));
    let estate = json!({"money": "bids", "lot": "7", "currency": "CHF", "estate": {"people": people, "items": items}});
    for mut body in [estate, charter(&json!({"rent": 3000}))] {
        let [english, swiss] = ["en", "de-CH"].map(|language| {
            body["language"] = language.into();
            let group = Group::of(&server, &body).answered(&server);
            assert_eq!(group.close(&server).ok()["language"], language);
            group
        });
        let seen = |group: &Group, route: &str| group.call(&server, route, &group.tokens["Annika"], &Value::Null);
        for (own, other, language) in [(&swiss, &english, "de-CH"), (&english, &swiss, "en")] {
            let [stored, worded] = [seen(own, "GET").ok(), seen(other, &format!("GET ?language={language}")).ok()];
            assert_eq!((&stored["result"], &stored["disclosure"]), (&worded["result"], &worded["disclosure"]));
            let agreement = seen(other, &format!("GET /agreement?language={language}")).text();
            assert!(
                agreement.contains(&format!(r#"<html lang="{language}">"#))
                    && agreement == stored["result"]["agreement"]
            );
        }
        let [in_english, in_french] =
            ["GET", "GET ?language=fr"].map(|route| seen(&english, route).ok()["result"].take());
        for (field, value) in in_english.as_object().unwrap().iter().filter(|(_, value)| **value != json!([])) {
            let is_in_words =
                "agreement disclosure explanations findings guarantee suggestions summary".contains(field);
            assert_eq!(in_french[field] != *value, is_in_words, "{field}");
        }
        assert!(!in_french.to_string().contains(r"\u0002"));
        seen(&english, "GET ?language=it").problem("invalid_request", &["de, en, es or fr"]);
    }
}

#[test]
fn another_language_for_the_group_needs_no_new_answers() {
    let database = Database::new();
    let server = database.serve();
    let (group, mut body) = (Group::new(&server).answered(&server), charter(&json!({"money": "bids"})));
    (body["language"], body["revision"]) = (json!("es"), json!(1));
    assert_eq!(group.call(&server, "PUT", &group.organiser, &body).ok()["answered"], json!(PEOPLE));
}
