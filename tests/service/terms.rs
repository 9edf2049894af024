//! What a sheet says besides the values: shares, debts and promises are honoured, or asked about.

use serde_json::{Value, json};

use crate::harness::Server;

const HEIRS: &str = "Item,Tom,Sue,Raj\n";
const ITEMS: &str = "House,420000,395000,400000\nCar,10000,13500,11000\nPiano,1000,2000,5000\n";

/// The settlement by bids after the first choice of each doubt, and those choices.
fn settled(server: &Server, sheet: &str) -> (Value, Vec<String>) {
    let (mut path, mut choices) = (String::from("/settlement?money=bids"), Vec::new());
    for _ in 0..4 {
        let answer: Value = serde_json::from_slice(&server.table(&path, sheet).bytes).unwrap();
        let Some(doubt) = answer["doubts"].get(0) else { return (answer, choices) };
        let [parameter, choice] = [&doubt["parameter"], &doubt["choices"][0]].map(|text| text.as_str().unwrap());
        choices.push(format!("{parameter}={choice}"));
        path = form_urlencoded::Serializer::new(path).append_pair(parameter, choice).finish();
    }
    panic!("the questions do not end: {choices:?}");
}

#[test]
fn shares_in_a_sheet_are_the_entitlements() {
    let server = Server::start();
    for (sheet, asked) in [
        (format!("{HEIRS}Share,50%,25%,25%\n{ITEMS}"), None),
        (format!("{HEIRS}{ITEMS}Miras payı,%50,%25,%25\n"), None),
        (format!("{HEIRS}Urithi,1/2,1/4,¼\n{ITEMS}"), None),
        (format!("{HEIRS}{ITEMS}Total,431000,410500,416000\n\nErbteil,1/2,1/4,1/4\n"), None),
        ("Heir,Share,House,Car,Piano\nTom,50%,420000,10000,1000\nSue,25%,395000,13500,2000\nRaj,25%,400000,11000,5000\n".into(), None),
        (format!("{HEIRS}Share,2,1,1\n{ITEMS}"), Some("Tom:2,Sue:1,Raj:1")),
        (format!("{HEIRS}{ITEMS}Share of estate (%),50,25,25\n"), Some("Tom:50,Sue:25,Raj:25")),
        (format!("{HEIRS}{ITEMS}Per the will,0.5,0.25,0.25\n"), Some("Tom:0.5,Sue:0.25,Raj:0.25")),
        (format!("Item,Tom (50%),Sue (25%),Raj 1/4\n{ITEMS}"), Some("Tom:50%,Sue:25%,Raj:1/4")),
    ] {
        let (answer, choices) = settled(&server, &sheet);
        // Half of the winning bids, 438,500, is 219,250.
        assert_eq!(answer["cash"], json!({"Tom": -200_750, "Sue": 96_125, "Raj": 104_625}), "{sheet}{answer}");
        assert_eq!(choices, Vec::from_iter(asked.map(|shares| format!("entitlements={shares}"))), "{sheet}");
    }
}

#[test]
fn stocks_and_points_are_no_shares() {
    let server = Server::start();
    for sheet in [
        format!("{HEIRS}{ITEMS}Shares,\"$4,000\",\"$4,100\",\"$3,900\"\n"),
        format!("{HEIRS}{ITEMS}Lamp,50,25,25\n"),
        "Item,Ann,Ben\nCar,40%,60%\nRug,35%,10%\nUrn,25%,30%\n".into(),
        "Item,Ann,Ben\nShares,7,4\nRug,9,3\nUrn,5,8\n".into(),
    ] {
        let dinner = server.table("/dinner", &sheet).ok();
        assert!(dinner["reading"]["doubts"] == json!([]) && dinner.get("entitlements").is_none(), "{dinner}");
    }
    let sheet = format!("{HEIRS}Share,2,1,1\n{ITEMS}");
    assert_eq!(
        server.table("/settlement?entitlements=none", &sheet).ok()["bundles"].to_string().matches("Share").count(),
        1
    );
}

#[test]
fn parts_that_miss_the_whole_are_refused() {
    let (server, sheet) = (Server::start(), format!("{HEIRS}{ITEMS}"));
    let with = |shares: &str| server.table(&format!("/settlement?entitlements={shares}"), &sheet);
    with("Tom:50%25,Sue:25%25,Raj:20%25").problem("invalid_request", &["95%"]);
    with("Tom:50%25,Sue:1/4,Raj:1").problem("invalid_request", &["175%"]);
    with("Tom:33%25,Sue:33%25,Raj:33%25").ok();
    let (answer, _) = settled(&server, &format!("{HEIRS}Share,50%,25%,20%\n{ITEMS}"));
    assert!(answer["detail"].as_str().unwrap().contains("95%"), "{answer}");
}

#[test]
fn debts_with_no_minus_sign_are_asked_about() {
    let server = Server::start();
    for (sheet, asked) in [
        ("Item,Maria,David\nHouse,450000,430000\nCar,18000,21000\nMortgage,-280000,-280000\n", &[][..]),
        (
            "Item,Maria,David\nHouse,450000,430000\nCar,18000,21000\nMortgage on the house,280000,280000\n",
            &["debts=Mortgage on the house"],
        ),
        (
            "Item,Type,Maria,David\nHouse,Asset,450000,430000\nCar,Asset,18000,21000\nHalifax,Debt,280000,280000\n",
            &["debts=Halifax"],
        ),
        (
            "Item,Maria,David\nLIABILITIES,,\nHalifax,280000,280000\nASSETS,,\nHouse,450000,430000\nCar,18000,21000\n",
            &["debts=Halifax"],
        ),
        (
            "Item,Maria,David\nHouse,450000,430000\nLess mortgage,280000,280000\nNet equity,170000,150000\nCar,18000,21000\n",
            &["debts=Less mortgage"],
        ),
        ("Person,House,Car,Mortgage\nMaria,450000,18000,280000\nDavid,430000,21000,280000\n", &["debts=Mortgage"]),
        (
            "Asset,Market value,Mortgage outstanding,Maria,David\nHouse,440000,280000,450000,430000\nCar,20000,,18000,21000\n",
            &["owed=Mortgage outstanding"],
        ),
        ("Gegenstand;Maria;David;Restschuld\nHaus;450000;430000;-280000\nAuto;18000;21000;0\n", &["owed=Restschuld"]),
    ] {
        // Maria has 450,000 less 280,000, and David 21,000.
        let (answer, choices) = settled(&server, sheet);
        assert_eq!(answer["payments"], json!([{"from": "Maria", "to": "David", "amount": 74_500}]), "{sheet}{answer}");
        assert_eq!(choices, asked, "{sheet}");
    }
    let others =
        "Item,Ann,Ben\nHouse,900,800\nOverdraft,-8,-8\nCrédit immobilier,90,90\nFuneral costs,6,6\nTax refund,7,7\n";
    assert_eq!(settled(&server, others).1, ["debts=Crédit immobilier,Funeral costs"]);
    let balance = "Item,Ann,Ben\nHouse,400,380\nCar,12,15\nLIABILITIES,,\nBank,150,150\nAmex,3,3\nTotal,153,153\nNet worth,259,242\n";
    assert_eq!(settled(&server, balance).1, ["debts=Bank,Amex"]);
    server.table("/settlement?skip_rows=4,6-8&debts=Bank,Amex", balance).ok();
    let sheet = "Item,Ann,Ben\nDebt of Honour,40,12\nLamp,7,25\nThe Net,90,31\nVisa,33,80\nLoan chair,15,70\n";
    assert_eq!(server.table("/dinner", sheet).ok()["reading"]["doubts"], json!([]));
    server.table("/dinner?debts=Lamb", sheet).problem("invalid_request", &["Did you mean \"Lamp\""]);
}

#[test]
fn what_is_owed_comes_off_market_values_but_not_off_points() {
    let sheet = "Item,Market value,Owed,Ann,Ben\nHouse,440000,280000,70,55\nCar,20000,,30,45\n";
    let dinner = Server::start().table("/dinner?owed=Owed", sheet).ok();
    assert_eq!(dinner["appraisals"], json!({"House": 160_000, "Car": 20_000}));
    assert_eq!(dinner["morsels"][0]["utilities"], json!([70, 55]));
}

#[test]
fn a_promise_is_kept_or_asked_about() {
    let server = Server::start();
    let sheet = |heading: &str, house: &str, ring: &str| {
        format!("Item,Tom Hill,Sue Hill,{heading}\nHouse,420000,395000,{house}\nRing,2500,1800,{ring}\n")
    };
    for (sheet, is_asked) in [
        (sheet("Promised to", "", "Sue"), false),
        (sheet("Promised to", "-", "sue hill (per will)"), false),
        (sheet("Notes", "Tom grew up here", "Mum left this to Sue"), true),
        (sheet("Mum's wishes", "sell it", "promised to Sue"), true),
        (sheet("Notes", "", "Mum wanted Sue to have this"), true),
    ] {
        let (answer, choices) = settled(&server, &sheet);
        assert_eq!(answer["bundles"], json!({"Tom Hill": ["House"], "Sue Hill": ["Ring"]}), "{sheet}{answer}");
        assert_eq!(choices.len(), usize::from(is_asked), "{sheet}");
    }
    for stranger in ["Aunt May", "Hill", "left to Sue's son"] {
        let sheet = sheet("Promised to", "", stranger);
        server.table("/settlement", &sheet).problem("ambiguous_table", &[stranger]);
        server.table("/settlement?kept=Promised+to", &sheet).problem("invalid_request", &[stranger, "`skip_rows`"]);
        server.table("/settlement?skip_rows=3", &sheet).ok();
        server.table("/crossout", &sheet).ok();
    }
    let (answer, _) = settled(&server, "Item,Ann,Ben\nRug,900,700\nRing (promised to Ben),200,100\n");
    assert_eq!(answer["bundles"]["Ben"], json!(["Ring (promised to Ben)"]));
    let unvalued = "Item,Promised to,Tom,Sue\nHouse,,9000,8000\nRing,Sue,,\nRug,,30,70\n";
    server.table("/settlement", unvalued).problem("invalid_request", &["promised still counts"]);
}

#[test]
fn what_each_has_had_or_can_pay_is_not_handed_out() {
    let server = Server::start();
    for row in ["Already received,0,20000,5000", "Max cash I can pay,100000,50000,250000"] {
        assert_eq!(settled(&server, &format!("{HEIRS}{ITEMS}{row}\n")).1, ["skip_rows=5"]);
    }
    assert!(settled(&server, &format!("{HEIRS}{ITEMS}Max the dog,300,900,40\n")).1.is_empty());
}

#[test]
fn rooms_keep_their_names_and_ticks_are_asked_about() {
    let server = Server::start();
    let rooms = server.table("/settlement", "Room,Amy,Ben\nFront,900,500\nAttic,600,700\nBox,40,450\n").ok();
    assert_eq!(rooms["bundles"]["Amy"], json!(["Front"]));
    let ticks = "Item,Value,Tom,Sue,Raj\nRing,2000,x,x,\nWatch,900,x,,\nPiano,3000,,x,x\nClock,500,,,x\n";
    server.table("/settlement", ticks).problem("ambiguous_table", &["Does a tick mean"]);
}

#[test]
fn a_whole_row_has_the_market_value_that_the_sheet_works_out() {
    let server = Server::start();
    let counts = "Item,Qty,Unit value,Total value,Ann,Ben\nCoin,10,500,5000,5200,4800\nCar,1,9000,9000,9500,8000\n";
    let equity = "Item,Value,Mortgage,Equity,Ann,Ben\nCoin,7000,2000,5000,5200,4800\nCar,9000,,9000,9500,8000\n";
    for (query, sheet) in [("copies=none", counts), ("owed=none", equity), ("owed=Mortgage", equity)] {
        assert_eq!(
            server.table(&format!("/dinner?{query}"), sheet).ok()["appraisals"],
            json!({"Coin": 5000, "Car": 9000})
        );
    }
}

#[test]
fn one_of_several_copies_must_be_named() {
    let dinner = json!({"valuations": {"Ann": {"chair": 2}, "Ben": {"chair": 3}}, "copies": {"chair": 3}});
    let body = json!({"dinner": dinner, "eaten": ["chair"]});
    Server::start().post("/advice", body.to_string()).problem("invalid_request", &["\"chair #1\""]);
}
