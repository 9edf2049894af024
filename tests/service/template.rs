//! The sheet to fill in.

use serde_json::json;

use crate::harness::{PROGRAM, Server, command, run};
use crate::tables::digest;

#[test]
fn filled_in_it_is_read_with_no_question() {
    let server = Server::start();
    // Each name would raise a question in any other sheet, and so would the savings and the counts.
    let template = server.get("/template.csv?players=Rok,Price,Zo%C3%AB").text();
    let printed = run(command(PROGRAM).args(["template", "--players", "Rok,Price,Zoë"]), b"").stdout;
    assert_eq!(printed, template.as_bytes());
    let filled = template.replace(",1,1,1", ",2,1,1").replace("limit,,,,,,,,,", "limit,,,,,,,,50000,0")
        + "House,owned,,300000,285000,,,310000,290000,280000\nHalifax,Owed,,90000,90000,house,,90000,90000,90000\n\
           Savings,,,40000,,,,40000,40000,40000\nChair,,2,50,,,,60,40,45\nRing,,,900,,,Zoë,900,900,900\n";
    let dinner = server.table("/dinner?strict=true", &filled).ok();
    assert_eq!(dinner["reading"]["doubts"], json!([]));
    assert_eq!(
        digest(&dinner),
        "Rok,Price,Zoë: House 310000 290000 280000; Halifax -90000 -90000 -90000; Savings 40000 40000 40000; \
         Chair #1 60 40 45; Chair #2 60 40 45; Ring 900 900 900"
    );
    assert_eq!(dinner["appraisals"]["Halifax"], -90_000);
    assert_eq!(dinner["kept"]["Zoë"], json!(["Ring"]));
    assert_eq!(dinner["entitlements"], json!({"Rok": 2, "Price": 1, "Zoë": 1}));
    assert_eq!(
        (&dinner["together"], &dinner["sale"]),
        (&json!([["Halifax", "House"]]), &json!({"House": 285_000, "Halifax": -90_000}))
    );
    assert_eq!(dinner["cash_limits"], json!({"Price": 50_000, "Zoë": 0}));
    let repeated =
        server.table(&format!("/dinner?strict=true&{}", dinner["reading"]["query"].as_str().unwrap()), &filled).ok();
    assert!(
        ["morsels", "together", "sale", "cash_limits", "entitlements"]
            .iter()
            .all(|field| repeated[field] == dinner[field])
    );
    server
        .table("/dinner", filled.replace(",house,", ",hose,"))
        .problem("invalid_request", &["row 5, column 6", "Did you mean \"House\""]);
    server
        .table("/dinner", filled.replace("Owed,,9", "ow,,9"))
        .problem("invalid_request", &["row 5, column 2", "\"owed\""]);
}

#[test]
fn the_workbook_has_the_same_sheet_and_names_stay_text() {
    let server = Server::start();
    let workbook = server.get("/template.xlsx?players=%3D1%2B1,Ben");
    let dinner = server.post("/dinner?strict=true", &workbook.bytes).ok();
    assert_eq!((&dinner["players"], &dinner["reading"]["doubts"]), (&json!(["=1+1", "Ben"]), &json!([])));
    assert!(server.get("/template.csv?players=%3D1%2B1,Ben").text().contains(r#""'=1+1""#));
    for (query, words) in [
        ("players=Ann", "2 to 20"),
        ("players=Ann,ann", "twice"),
        ("players=Ann,Item", "heading"),
        ("player=A", "Did you mean"),
    ] {
        server.get(&format!("/template.csv?{query}")).problem("invalid_request", &[words]);
    }
}

#[test]
fn the_command_never_overwrites_a_file() {
    let path = std::env::temp_dir().join(format!("crossout-template-{}.xlsx", std::process::id()));
    let write = || run(command(PROGRAM).args(["template", "--output"]).arg(&path), b"");
    assert!(write().status.success() && std::fs::read(&path).unwrap().starts_with(b"PK"));
    assert!(String::from_utf8(write().stderr).unwrap().contains("exists"));
    std::fs::remove_file(path).unwrap();
}
