//! `POST /settlement` and `crossout settle`, beyond the cases.

use serde_json::json;

use crate::harness::{PROGRAM, Server, command, dinner_of, run};

const SHEET: &str = "Item,Maria,David\nHouse,\"$320,000\",\"$300,000\"\nVan,\"$18,000\",\"$26,000.50\"\n";

pub(crate) fn settle(arguments: &[&str], input: &str) -> (i32, String, String) {
    let output = run(command(PROGRAM).arg("settle").args(arguments), input.as_bytes());
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn explanations_write_sums_as_the_sheet_does() {
    let answer = Server::start().table("/settlement?money=bids", SHEET).ok();
    assert_eq!(answer["payments"], json!([{"from": "Maria", "to": "David", "amount": 146_999.75}]));
    assert!(answer["explanations"]["David"].as_str().unwrap().contains("receives $146,999.75 from Maria"));
    let bare = settle(&["--money", "bids"], "Item,Ann,Ben\nRug,47,20\nUrn,0,0\nJug,0,0\n").1;
    assert!(bare.contains("Ann pays Ben 23.50."), "{bare}");
}

#[test]
fn a_house_that_is_most_of_the_whole_points_to_money() {
    let answer = Server::start().table("/settlement", SHEET).ok();
    assert_eq!(answer["verdicts"]["envy_free"], false);
    assert_eq!(answer["suggestions"][0], "For David, “House” outweighs all the other items together.");
    assert!(answer["suggestions"][1].as_str().unwrap().contains("If money can change hands"));
}

#[test]
fn the_summary_allows_for_promises_and_burdens() {
    let server = Server::start();
    let summary =
        |query: &str, sheet: &str| server.table(&format!("/settlement?{query}"), sheet).ok()["summary"].to_string();
    let promised = summary("money=bids", "Item,Promised to,Tom,Sue\nHouse,Sue,420,100\nCar,,10,13\n");
    assert!(
        promised.contains("Of the things that were left to divide, each item")
            && promised.contains("Tom gets less than"),
        "{promised}"
    );
    let chores = summary("money=bids&scale=costs", "Chore,Amy,Ben\nDishes,7,3\nBins,2,6\n");
    assert!(chores.contains("Nobody carries more than"), "{chores}");
}

#[test]
fn names_stay_text_in_the_csv() {
    let body = json!({"money": "bids", "dinner": {"valuations": {"@Ann": {"=1+1": 4, " -2;\"x\"": 2}, "Bé": {"=1+1": 1, " -2;\"x\"": 1}}}});
    let answer = Server::start().send("POST", "/settlement", &[("accept", "text/csv")], body.to_string());
    assert_eq!(answer.header("content-type"), Some("text/csv; charset=utf-8"));
    let rows = [
        "\u{FEFF}kind,item,from,to,amount,appraisal",
        r#"item,"' -2;""x""",,"'@Ann",2,"#,
        r#"item,"'=1+1",,"'@Ann",4,"#,
        r#"payment,,"'@Ann","Bé",3,"#,
    ];
    let text = answer.text();
    assert!(text.lines().count() == 4 && rows.iter().all(|row| text.lines().any(|line| line == *row)), "{text}");
}

#[test]
fn faults_in_the_terms_have_a_pointer() {
    let server = Server::start();
    for (inner, outer, pointer) in [
        (r#","entitlements":{"Alice":0,"Bob":1}"#, "", "#/dinner/entitlements/Alice"),
        (r#","entitlements":{"Alice":2}"#, "", "#/dinner/entitlements"),
        (r#","kept":{"Alice":[7]}"#, "", "#/dinner/kept/Alice/0"),
        (r#","appraisals":{"0":5}"#, r#","money":"appraisals""#, "#/dinner/appraisals"),
        (r#","weights":{"beta_a":1}"#, "", "#/dinner/weights"),
        (r#","order":"snake""#, "", "#/dinner/order"),
        ("", r#","money":"bids","unit":0"#, "#/unit"),
    ] {
        let answer = server.post("/settlement", format!(r#"{{"dinner":{{"morsels":[[1,2],[2,1]]{inner}}}{outer}}}"#));
        assert_eq!(answer.pointers("invalid_request", &[]), [pointer]);
    }
}

#[test]
fn nothing_is_handed_out_on_a_guess() {
    let (server, ranks) = (Server::start(), "Item,Ann,Ben\nPiano,1,3\nRug,2,1\nLamp,3,2\n");
    assert_eq!(server.table("/settlement", ranks).problem("ambiguous_table", &[])["doubts"][0]["parameter"], "scale");
    assert_eq!(server.table("/settlement?scale=ranks", ranks).ok()["bundles"]["Ann"], json!(["Piano"]));
    let (code, _, message) = settle(&[], ranks);
    assert!(code == 1 && message.contains("--scale ranks") && !message.contains("assumed"), "{message}");
}

#[test]
fn a_search_that_is_cut_short_still_answers_with_the_same_bytes() {
    let server = Server::with(&["--work-limit", "10000"]);
    let dinner = dinner_of(60, r#","players":["A","B","C"]"#, |morsel| {
        format!("{:?}", [fastrand::Rng::with_seed(morsel as u64).u64(..1 << 50); 3])
    });
    let [first, second] = [(); 2].map(|()| server.post("/settlement", format!(r#"{{"dinner":{dinner}}}"#)));
    assert_eq!((&first.ok()["proved"], &first.ok()["verdicts"]["ef1"]), (&json!(false), &json!(true)));
    assert!(first.bytes == second.bytes);
}

#[test]
fn the_command_prints_what_the_route_answers() {
    let (server, path) = (Server::start(), "/settlement?money=bids&unit=100&entitlements=Maria:60%25,David:40%25");
    let flags = |last| ["--money", "bids", "--unit", "100", "--entitlements", "Maria:60%,David:40%", last];
    assert_eq!(settle(&flags("--json"), SHEET).1.trim_end(), server.table(path, SHEET).text());
    assert_eq!(
        settle(&flags("--csv"), SHEET).1,
        server.send("POST", path, &[("content-type", "text/csv"), ("accept", "text/csv")], SHEET).text()
    );
    let (code, agreement, _) = settle(&flags("-"), &SHEET.replace("Van", "V\u{1b}[2Jan"));
    assert!(
        code == 0 && agreement.contains("Maria pays David $112,400.") && !agreement.contains('\u{1b}'),
        "{agreement}"
    );
}
