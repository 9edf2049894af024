//! Each shape of the same dinner gives the same answer.

use serde_json::json;

use crate::harness::Server;

#[test]
fn every_shape_gives_the_same_bytes() {
    let server = Server::start();
    for seed in 0..30 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let size = rng.usize(1..9);
        let names: Vec<String> = (0..size).map(|morsel| format!("thing {}", char::from(b'z' - morsel as u8))).collect();
        // Ann ranks them as listed, so that every shape meets them in one order.
        let mut his: Vec<usize> = (1..=size).collect();
        rng.shuffle(&mut his);
        let columns = [(1..=size).rev().collect(), his];
        let joined =
            |each: &dyn Fn(usize) -> String, between: &str| (0..size).map(each).collect::<Vec<_>>().join(between);
        let valued =
            |player: usize| joined(&|morsel| format!(r#""{}":{}"#, names[morsel], columns[player][morsel]), ",");
        let ranked = |player: usize| {
            joined(
                &|rank| {
                    format!(r#""{}""#, names[columns[player].iter().position(|&worth| worth == size - rank).unwrap()])
                },
                ",",
            )
        };
        let morsels = joined(
            &|morsel| {
                format!(
                    r#"{{"utilities":[{}.0,{}e0],"name":"{}"}}"#,
                    columns[0][morsel], columns[1][morsel], names[morsel]
                )
            },
            ",",
        );
        let options = r#""players":["Ann","Ben"],"order":"snake","first":"Ben","weights":{"beta_a":0.5}"#;

        let expected = server.post("/crossout", format!(r#"{{"morsels":[{morsels}],{options}}}"#));
        expected.ok();
        let table = "Item,Ann,Ben\n".to_owned()
            + &joined(&|morsel| format!("{},{},{}", names[morsel], columns[0][morsel], columns[1][morsel]), "\n");
        let query = "?order=snake&first=Ben&beta_a=0.5&last_row=morsel&scale=values";
        let with_notes = expected.text().strip_suffix('}').unwrap().to_owned() + r#","notes":[]}"#;
        assert_eq!(server.table(&format!("/crossout{query}"), &table).text(), with_notes);
        for shape in [
            format!(r#"{{{options},"valuations":{{"Ben":{{{}}},"Ann":{{{}}}}}}}"#, valued(1), valued(0)),
            format!(r#"{{{options},"rankings":{{"Ann":[{}],"Ben":[{}]}}}}"#, ranked(0), ranked(1)),
            server.table(&format!("/dinner{query}"), &table).text(),
        ] {
            assert_eq!(server.post("/crossout", &shape).text(), expected.text(), "{shape}");
            assert_eq!(server.post("/crossout", server.post("/dinner", &shape).bytes).text(), expected.text());
        }
    }
}

#[test]
fn a_dinner_is_repeated_with_gaps_filled_and_digits_kept() {
    let server = Server::start();
    let body = r#"{"valuations":{"C":[9007199254740993],"B":[null,1e-3],"A":[]},"default_utility":-1.50,"order":["A","C"],"ties":"break"}"#;
    assert_eq!(
        server.post("/dinner", body).text(),
        r#"{"players":["C","B","A"],"morsels":[[9007199254740993,-1.5,-1.5],[-1.5,0.001,-1.5]],"order":["A","C"],"ties":"break","notes":[]}"#
    );
    let short = server.post("/dinner", r#"{"rankings":{"A":["x"],"B":["y","z"]},"default_utility":0}"#).ok();
    let morsel = |name, a, b| json!({"name": name, "utilities": [a, b]});
    assert_eq!(short["morsels"], json!([morsel("x", 3, 0), morsel("y", 0, 3), morsel("z", 0, 2)]));
}

#[test]
fn copies_stand_side_by_side_and_are_no_ties_even_after_a_round_trip() {
    let server = Server::start();
    let body = r#"{"rankings":{"A":["chair",["rug","urn"]],"B":["urn","rug","chair"]},"copies":{"chair":2,"urn":1},"appraisals":{"chair":9}}"#;
    let dinner = server.post("/dinner", body).ok();
    assert_eq!(crate::tables::digest(&dinner), "A,B: chair #1 3 1; chair #2 3 1; rug 2 2; urn 2 3");
    assert_eq!(dinner["appraisals"], json!({"chair #1": 9, "chair #2": 9}));
    let body = body.replace(r#"["rug","urn"]"#, r#""rug","urn""#);
    let solution = server.post("/crossout", &body).ok();
    assert_eq!(solution["bundles"]["A"], json!(["chair #2", "chair #1"]));
    assert_eq!(server.post("/crossout", server.post("/dinner", &body).bytes).ok(), solution);
}

#[test]
fn a_name_matches_in_any_unicode_form_and_keeps_its_own() {
    let body = r#"{"valuations":{"Zoe\u0308":{"cafe\u0301":1},"B":{"café":2}},"first":"Zoë"}"#;
    assert_eq!(
        Server::start().post("/crossout", body).ok()["bundles"],
        json!({"Zoe\u{308}": ["cafe\u{301}"], "B": []})
    );
}
