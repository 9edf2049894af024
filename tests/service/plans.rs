//! `POST /sheet` with a plan, and the commands that write one and take it back.

use std::fs;

use serde_json::{Value, json};

use crate::harness::{Answer, Server, case_count, command, run};
use crate::ordinary::{list, tables};

fn planned(server: &Server, sheet: &[u8], plan: &Value) -> Answer {
    let part = |name: &str| {
        format!("\r\n--part\r\nContent-Disposition: form-data; name=\"{name}\"; filename=\"{name}\"\r\n\r\n")
    };
    let body =
        [part("plan").as_bytes(), plan.to_string().as_bytes(), part("file").as_bytes(), sheet, b"\r\n--part--\r\n"]
            .concat();
    server.send("POST", "/sheet", &[("content-type", "multipart/form-data; boundary=part")], &body[2..])
}

/// For Ann and Ben. A column is its role, and after a space its person; the first row is a heading.
fn plan(columns: &[&str], kinds: &[&str]) -> Value {
    let column = |(role, column): (&&str, usize)| match role.split_once(' ') {
        Some((role, person)) => json!({"column": column, "role": role, "person": person}),
        None => json!({"column": column, "role": role}),
    };
    let rows: Vec<Value> =
        ["heading"].iter().chain(kinds).zip(1..).map(|(kind, row)| json!({"row": row, "kind": kind})).collect();
    json!({"people": [{"name": "Ann"}, {"name": "Ben"}], "tabs": [{"tab": 1, "columns": columns.iter().zip(1..).map(column).collect::<Vec<_>>(), "rows": rows}]})
}

#[test]
fn each_role_and_kind_means_what_it_says() {
    let server = Server::start();
    let cases: [(&str, &[&str], &[&str], Value); 9] = [
        (
            "Car,10,8,Ben",
            &["name", "holds Ann", "holds Ben", "to"],
            &["thing"],
            json!([{"name": "Car (Ann)", "amount": 10, "holder": "Ann", "to": "Ben"},
                   {"name": "Car (Ben)", "amount": 8, "holder": "Ben", "to": "Ben"}]),
        ),
        (
            "Car,10,8\nCard,-5,",
            &["name", "holds Ann", "holds Ben"],
            &["thing", "thing"],
            json!([{"name": "Car (Ann)", "amount": 10, "holder": "Ann"}, {"name": "Car (Ben)", "amount": 8, "holder": "Ben"},
                   {"name": "Card", "kind": "debt", "amount": 5, "holder": "Ann"}]),
        ),
        (
            "Car,10,x,\nBank,8,25%,75%",
            &["name", "amount", "award Ann", "award Ben"],
            &["thing", "fund"],
            json!([{"name": "Car", "amount": 10, "to": "Ann"}, {"name": "Bank", "kind": "fund", "amount": 8, "to": {"Ann": 25, "Ben": 75}}]),
        ),
        (
            "Pension,300,60,120,120",
            &["name", "amount", "separate Ann", "award Ann", "award Ben"],
            &["fund"],
            json!([{"name": "Pension", "kind": "fund", "amount": 300, "to": {"Ann": 180, "Ben": 120}},
                   {"name": "Separate part of Pension", "kind": "credit", "amount": 60, "to": "Ann"}]),
        ),
        (
            "Ann,Rug,5\nBen,Lamp,2\nBen,rug,7\nAnn,Lamp,1",
            &["person", "name", "values"],
            &["thing"; 4],
            json!([{"name": "Rug", "values": {"Ann": 5, "Ben": 7}}, {"name": "Lamp", "values": {"Ann": 1, "Ben": 2}}]),
        ),
        (
            "Rug,5,Lamp,2\nLamp,1,Rug,7",
            &["list Ann", "values Ann", "list Ben", "values Ben"],
            &["thing"; 2],
            json!([{"name": "Rug", "values": {"Ann": 5, "Ben": 7}}, {"name": "Lamp", "values": {"Ann": 1, "Ben": 2}}]),
        ),
        (
            "Chair,6,40,30,oak,Ben\nChair,1,90,,,",
            &["name", "count", "amount", "sale", "remarks", "holder"],
            &["thing"; 2],
            json!([{"name": "Chair", "id": "line 2", "description": "oak", "amount": 40, "count": 6, "holder": "Ben", "sale": 30},
                   {"name": "Chair", "id": "line 3", "amount": 90}]),
        ),
        (
            "Dishes,-3,4\nLent,0,50\nBill,20,20",
            &["name", "values Ann", "values Ben"],
            &["chore", "loan", "debt"],
            json!([{"name": "Dishes", "kind": "chore", "values": {"Ann": 3, "Ben": 4}},
                   {"name": "Lent", "kind": "loan", "amount": 50, "to": "Ben"}, {"name": "Bill", "kind": "debt", "amount": 20}]),
        ),
        (
            "Rug,x,no",
            &["name", "ticks Ann", "ticks Ben"],
            &["thing"],
            json!([{"name": "Rug", "values": {"Ann": 1, "Ben": 0}}]),
        ),
    ];
    for (rows, columns, kinds, items) in cases {
        let proposal = planned(&server, format!("heading,,\n{rows}").as_bytes(), &plan(columns, kinds)).ok();
        assert_eq!(proposal["estate"]["items"], items, "{rows}");
        assert!(["unsure", "unused", "faults"].iter().all(|field| proposal[field] == json!([])), "{proposal}");
    }
}

#[test]
fn a_plan_overrules_cells_words_and_blanks() {
    let server = Server::start();
    let sheet = b"Item,A,B,To\nShare,1/3,2/3,\nMost,50,,\nHouse,900,?,\nLoan,100,120,\nRug,,5,both\nOld,7,7,";
    let mut plan =
        plan(&["name", "values Ann", "values Ben", "to"], &["shares", "limits", "thing", "debt", "thing", "nothing"]);
    let first = planned(&server, sheet, &plan).ok();
    assert_eq!(
        (codes(&first["faults"]), codes(&first["unsure"])),
        (vec!["no_number", "no_person", "value_is_blank"], vec!["figures_differ"])
    );
    assert_eq!(first["faults"][0]["places"], json!([{"tab": 1, "row": 4, "column": 3}]));

    plan["tabs"][0]["cells"] = json!([{"row": 4, "column": 3, "text": "$800"}]);
    plan["tabs"][0]["rows"][4]["with"] = json!({"tab": 1, "row": 4});
    (plan["words"], plan["one_figure"]) = (json!([{"text": "Both", "means": "everyone"}]), json!("highest"));
    let second = planned(&server, sheet, &plan).ok();
    let estate = json!({
        "people": [{"name": "Ann", "share": 1, "cash_limit": 50}, {"name": "Ben", "share": 2}],
        "items": [{"name": "House", "values": {"Ann": 900, "Ben": 800}}, {"name": "Loan", "kind": "debt", "amount": 120, "with": "House"},
                  {"name": "Rug", "amount": 5, "values": {"Ben": 5}, "to": {"Ann": 1, "Ben": 1}}]});
    assert_eq!((&second["estate"], &second["currency"], &second["faults"]), (&estate, &json!("$"), &json!([])));
    assert_eq!(unused(&second), ["Old", "7", "7"]);

    plan["tabs"][0]["columns"][1]["person"] = json!("Anne");
    plan["tabs"][0]["tab"] = json!(2);
    let pointers = planned(&server, sheet, &plan).pointers("invalid_request", &[]);
    assert_eq!(pointers, ["#/plan/tabs/0/tab", "#/plan/tabs/0/columns/1/person"]);
}

#[test]
fn a_plan_that_is_given_back_gives_the_same_and_any_other_is_followed_or_faulted() {
    const ROLES: &str = "name values ranks ticks award holds list separate amount owed holder to count sale remarks person implied nothing";
    const KINDS: &str = "thing chore debt fund advance loan credit heading total shares limits rent nothing";
    let (server, rng, tables) = (Server::start(), &mut fastrand::Rng::with_seed(1), tables());
    let mut whole = 0;
    for table in tables.iter().cycle().take(tables.len().max(2 * case_count() as usize)) {
        let first = server.table("/sheet", table);
        if first.status != 200 {
            assert!(
                [415, 422].contains(&first.status) && first.json()["code"] != "ambiguous_table",
                "{}",
                first.text()
            );
            continue;
        }
        let (first, word) = (first.json(), |words: &str, rng: &mut fastrand::Rng| {
            json!(rng.choice(words.split(' ').collect::<Vec<_>>()))
        });
        let mut plan = first["plan"].clone();
        let again = planned(&server, table, &plan).ok();
        assert!(
            ["estate", "unused", "faults", "plan"].iter().all(|field| again[field] == first[field]),
            "{first}\n{again}"
        );

        let people = list(&plan["people"]).to_vec();
        for _ in 0..rng.usize(1..4) {
            let tab = &mut plan["tabs"][0];
            let (column, row) = (rng.usize(..list(&tab["columns"]).len()), rng.usize(..list(&tab["rows"]).len()));
            match rng.u8(..8) {
                0 => tab["turned"] = json!(true),
                1 => tab["rows"][row]["with"] = json!({"tab": tab["tab"], "row": rng.usize(1..6)}),
                2 => tab["rows"][row]["to"] = rng.choice(&people).map_or(Value::Null, |person| person["name"].clone()),
                3..6 => tab["columns"][column]["role"] = word(ROLES, rng),
                _ => tab["rows"][row]["kind"] = word(KINDS, rng),
            }
        }
        let changed = planned(&server, table, &plan).ok();
        if changed["faults"] == json!([]) && changed["rooms"] == false {
            server.post("/estate", json!({"money": changed["money"], "estate": changed["estate"]}).to_string()).ok();
            whole += 1;
        }
    }
    assert!(whole > 50, "{whole}");
}

#[test]
fn the_command_settles_a_balance_sheet_and_takes_its_plan_back() {
    let settle = |file: &str, flags: &[&str]| {
        let output = run(
            command(env!("CARGO_BIN_EXE_crossout"))
                .args(["settle", &format!("tests/cases/ordinary/{file}")])
                .args(flags),
            b"",
        );
        (output.status.success(), String::from_utf8([output.stderr, output.stdout].concat()).unwrap())
    };
    for (file, words) in [("already-evened-out.csv", "Wife pays Husband $39,400"), ("owed-column.csv", "Barclaycard")] {
        let (is_settled, said) = settle(file, &[]);
        assert!(is_settled && said.contains(words), "{said}");
    }
    let (is_settled, said) = settle("form-e-schedule.csv", &[]);
    assert!(
        !is_settled && said.contains("Check: The people are taken from") && said.contains("--write-plan"),
        "{said}"
    );

    let path = std::env::temp_dir().join(format!("crossout-plan-{}.json", std::process::id()));
    let name = path.to_str().unwrap();
    assert!(settle("own-assets.csv", &["--write-plan", name]).0);
    fs::write(&path, fs::read_to_string(&path).unwrap().replace(r#""values""#, r#""holds""#)).unwrap();
    let (is_settled, said) = settle("own-assets.csv", &["--plan", name]);
    fs::remove_file(&path).unwrap();
    assert!(is_settled && said.contains("Husband pays Wife 38,500"), "{said}");
}

#[test]
fn heirs_their_shares_and_plain_lists_are_proposed_whole() {
    let server = Server::start();
    let propose = |sheet: &str| server.send("POST", "/sheet", &[("content-type", "text/csv")], sheet).ok();
    let names = |of: &Value| list(of).iter().map(|one| one["name"].clone()).collect::<Vec<_>>();
    let codes = |of: &Value| list(of).iter().map(|one| one["code"].clone()).collect::<Vec<_>>();

    let heirs = propose("Item,Value,Who gets it\nHouse,300000,Anna\nCar,12000,Ben\nSavings,108000,Carl");
    assert_eq!(names(&heirs["estate"]["people"]), ["Anna", "Ben", "Carl"]);
    let parts = propose("Property,Value,Marcus %,Elena %\nCondo,300000,0%,100%\nSavings,50000,60%,40%");
    assert_eq!(names(&parts["estate"]["people"]), ["Marcus", "Elena"]);
    assert_eq!(names(&propose("Sofa\nTV\nKayak")["estate"]["items"]), ["Sofa", "TV", "Kayak"]);

    let will = propose(
        "Asset,Value,Goes to\nFlat,200000,Meg\nShares,120000,Simon\nBank account,80000,Claire\n,,\n\
         Beneficiary,Share under will,\nMeg,50%,\nSimon,25%,\nClaire,25%,",
    );
    let settled = server.post("/estate", json!({"money": will["money"], "estate": will["estate"]}).to_string()).ok();
    assert_eq!(settled["payments"], json!([{"from": "Simon", "to": "Claire", "amount": 20000}]));

    let sheet = b"Item,Value\nCar,9000\nBoat,4000\nShares,50%";
    let nobodys = planned(&server, sheet, &plan(&["name", "amount"], &["thing", "thing", "shares"])).ok();
    assert_eq!(codes(&nobodys["faults"]), ["row_is_nobodys"]);
    let idle = planned(&server, sheet, &plan(&["name", "nothing"], &["thing"; 3])).ok();
    assert_eq!(codes(&idle["unsure"]), ["most_figures_are_unused"]);
    let couple = propose("Room,Sleeps,Mia & Josh,Ollie\nMaster,2,1500,1200\nAttic,1,500,800\nRent,,2000,2000");
    assert!(codes(&couple["unsure"]).contains(&json!("places_are_spare")), "{couple}");
}

#[test]
fn a_debt_that_has_only_its_agreed_figure_is_a_debt() {
    let server = Server::start();
    for owed in ["-85.000,00 €", "85.000,00 €"] {
        let sheet = format!(
            "Gegenstand;Schätzwert;Jürgen;Käthe\nHaus;320.000,00 €;330.000;310.000,00\nHypothek;{owed};;\nKlavier;1.250,50;900;2.400\n"
        );
        let debt = server.table("/sheet", sheet).ok()["estate"]["items"][1].take();
        assert_eq!(debt, json!({"name": "Hypothek", "kind": "debt", "amount": 85_000, "with": "Haus"}), "{owed}");
    }
}

#[test]
fn a_column_of_kinds_tells_a_debt_whatever_its_heading() {
    let server = Server::start();
    for (heading, [thing, debt]) in
        [("Art", ["Sache", "Schulden"]), ("Nature", ["Bien", "Dette"]), ("Side", ["Asset", "Debt"])]
    {
        let sheet = format!("Item,{heading},Value\nVilla,{thing},400000\nOrbis,{debt},120000\nPiano,{thing},3000\n");
        let proposal = server.table("/sheet", sheet).ok();
        let kinds: Vec<&Value> = list(&proposal["estate"]["items"]).iter().map(|item| &item["kind"]).collect();
        assert_eq!(json!(kinds), json!([null, "debt", null]), "{heading}");
        assert_eq!(proposal["unsure"][0]["code"], "rows_seem_debts", "{heading}");
    }
    let burdened = server.table("/sheet", "Item,Burden,Value\nVilla,Mortgage,400000\nVan,,9000\nPiano,,3000\n").ok();
    assert_eq!(burdened["estate"]["items"][0], json!({"name": "Villa", "amount": 400_000}));
}

#[test]
fn who_gets_a_thing_is_never_taken_in_silence_for_who_has_it() {
    let server = Server::start();
    let read = |heading: &str| {
        let proposal = server
            .table("/sheet", format!("Item,Value,{heading}\nHouse,300000,Anna\nCar,9000,Bernd\nClock,500,Anna"))
            .ok();
        let is_asked = list(&proposal["unsure"]).iter().any(|doubt| doubt["code"] == "column_seems_holders");
        (proposal["plan"]["tabs"][0]["columns"][2]["role"].clone(), is_asked)
    };
    for heading in ["Who gets it", "Wer bekommt es", "Wer es erhält", "Geht an", "Revient à", "Quién la recibe"] {
        assert_eq!(read(heading), (json!("to"), false), "{heading}");
    }
    for heading in ["Owner", "Whose name", "Eigentümer", "Titulaire"] {
        assert_eq!(read(heading), (json!("holder"), false), "{heading}");
    }
    for heading in ["Para quién", "Heir", "Kenelle"] {
        assert_eq!(read(heading), (json!("holder"), true), "{heading}");
    }
}

#[test]
fn a_total_that_the_items_do_not_come_to_is_pointed_out() {
    let server = Server::start();
    let doubts = |total: u32| {
        let sheet = format!("Item,Value,Goes to\nHouse,312000,Ann\nCar,9400,Ben\nClock,530,Ann\nTotal,{total},");
        let proposal = server.table("/sheet", sheet).ok();
        assert_eq!(list(&proposal["estate"]["items"]).len(), 3);
        json!(list(&proposal["unsure"]).iter().map(|doubt| [&doubt["code"], &doubt["places"]]).collect::<Vec<_>>())
    };
    assert_eq!(doubts(321_930), json!([]));
    assert_eq!(doubts(339_930), json!([["totals_do_not_add_up", [{"tab": 1, "row": 5}]]]));
    let rough = server.table("/sheet", "Item,Value\nHouse,1000\nShares,~500\nCar,200\nTotal,1700").ok();
    assert_eq!(codes(&rough["unsure"]), ["figure_is_rough", "rows_seem_totals"]);
}

fn codes(remarks: &Value) -> Vec<&str> {
    list(remarks).iter().map(|remark| remark["code"].as_str().unwrap()).collect()
}

fn unused(proposal: &Value) -> Vec<&str> {
    list(&proposal["unused"]).iter().map(|cell| cell["text"].as_str().unwrap()).collect()
}

#[test]
fn a_rent_is_never_taken_in_silence_from_a_line_that_only_speaks_of_it() {
    const ROOMS: &str = "Room,Ann,Ben\nBig room,1400,1500\nSmall room,1000,900";
    const DUE: &str = "Rent is due on the 1st";
    let server = Server::start();
    let cases: [(String, Value, &[&str], &[&str]); 6] = [
        (format!("Rent: 2400\n{DUE}\n{ROOMS}"), json!(2400), &["title_seems_rent"], &[DUE]),
        (format!("{DUE}\nRent: 2400\n{ROOMS}"), json!(2400), &["title_seems_rent"], &[DUE]),
        (format!("{DUE}\n{ROOMS}"), json!(null), &[], &[DUE]),
        (format!("Rent split 2026\n{ROOMS}"), json!(2026), &["title_seems_rent"], &[]),
        (format!("Rent split 2026\n{ROOMS}\nRent,2400,2400"), json!(2400), &[], &["Rent split 2026"]),
        (format!("{ROOMS}\nRent for 2 rooms,2400,2400"), json!(2400), &[], &[]),
    ];
    for (sheet, rent, unsure, left) in cases {
        let proposal = server.table("/sheet", &sheet).ok();
        assert_eq!((&proposal["rent"], &proposal["faults"]), (&rent, &json!([])), "{sheet}");
        assert_eq!((&*codes(&proposal["unsure"]), &*unused(&proposal)), (unsure, left), "{sheet}");
    }
    let mut plan = plan(&["name", "values Ann", "values Ben"], &["thing", "thing", "rent", "rent"]);
    plan["rooms"] = json!(true);
    let twice = planned(&server, format!("{ROOMS}\nRent,2400,\nRent,2500,").as_bytes(), &plan).ok();
    assert_eq!(codes(&twice["faults"]), ["cells_disagree"]);
}

#[test]
fn a_share_that_cannot_be_read_is_a_fault_and_no_equal_share() {
    let mut plan = plan(&["name", "amount"], &["thing"]);
    plan["people"] = json!([{"name": "Ann", "share": "70 percent"}, {"name": "Ben", "share": "1.250"}]);
    let proposal = planned(&Server::start(), b"Item,Value\nHouse,900", &plan).ok();
    assert_eq!(codes(&proposal["faults"]), ["no_share", "no_share"]);
}

#[test]
fn a_percentage_among_sums_is_a_fault() {
    let server = Server::start();
    let cases = [
        ("Item,Value,Who gets it\nHouse,300000,Ann\nCar,9000,Ben\nStake in firm,25%,Ben", Some((4, 2))),
        ("Item,Ann,Ben\nHouse,3000,2800\nCar,900,700\nRing,£500,50%", Some((4, 3))),
        ("Item,Ann,Ben\nHouse,70%,55%\nCar,30%,25%\nRing,0,20%", None),
    ];
    for (sheet, cell) in cases {
        let proposal = server.table("/sheet", sheet).ok();
        let faults: Vec<_> = list(&proposal["faults"]).iter().map(|fault| [&fault["code"], &fault["places"]]).collect();
        let fault = |(row, column)| json!(["percentage_among_sums", [{"tab": 1, "row": row, "column": column}]]);
        assert_eq!(json!(faults), json!(cell.map(fault).as_slice()), "{sheet}");
    }
}

#[test]
fn a_figure_that_has_no_place_in_its_item_is_listed_as_unused() {
    let server = Server::start();
    let cases: [(&str, &[&str], &str, &[&str]); 3] = [
        (
            "Boat,,500,7000,3,200",
            &["name", "amount", "owed", "sale", "count", "separate"],
            "thing",
            &["7000", "3", "200"],
        ),
        ("Boat,40,7000,3", &["name", "holds Ann", "sale", "count"], "thing", &["7000", "3"]),
        ("Had,40,7000,3", &["name", "values Ann", "sale", "count"], "advance", &["7000", "3"]),
    ];
    for (row, columns, kind, left) in cases {
        let proposal = planned(&server, format!("heading,,\n{row}").as_bytes(), &plan(columns, &[kind])).ok();
        assert_eq!(unused(&proposal), left, "{row}");
    }
}

#[test]
fn a_sheet_of_too_many_people_is_refused() {
    let (server, people) = (Server::start(), 34);
    let names: Vec<String> = (0..people).map(|person| format!("Heir {person}")).collect();
    let marked = |person: usize| format!("Box {person},{}{}x", 100 + 7 * person, ",".repeat(person + 1));
    let rows: Vec<String> = (0..people).map(marked).collect();
    let refusal = server.table("/sheet", format!("Item,Value,{}\n{}", names.join(","), rows.join("\n")));
    refusal.pointers("limit_exceeded", &["34 people"]);
}

#[test]
fn what_a_couple_holds_together_is_no_third_person() {
    let server = Server::start();
    let sheets = [
        "Was;Sabine;Thomas;gemeinsam\nHaus;;;420.000 €\nRestschuld Hypothek;;;-187.350 €\nGirokonto;2.100 €;1.300 €;\n\
         Tagesgeld;;28.000 €;\nAuto;6.000 €;14.000 €;\nGesamt;8.100 €;43.300 €;232.650 €",
        "Asset,Ours,Sabine,Thomas\nHouse,230000,,\nBoat,2650,,\nBank,,2100,1300\nSavings,,,28000\nCars,,6000,14000",
        "Asset,Sabine,Thomas,Yhteinen\nHouse,,,232650\nBank,2100,,\nSavings,,29300,\nPolo,6000,,\nVan,,14000,",
    ];
    for sheet in sheets {
        let proposal = server.table("/sheet", sheet).ok();
        assert_eq!((codes(&proposal["unsure"])[0], &proposal["faults"]), ("column_seems_joint", &json!([])), "{sheet}");
        let request = json!({"money": proposal["money"], "estate": proposal["estate"]});
        let settled = server.post("/estate", request.to_string()).ok();
        let totals: Vec<_> = list(&settled["people"]).iter().map(|person| [&person["id"], &person["total"]]).collect();
        assert_eq!(json!(totals), json!([["Sabine", 142_025], ["Thomas", 142_025]]), "{sheet}");
    }
    let heirs =
        server.table("/sheet", "Item,Ann,Ben,Cy\nHouse,232650,,\nBank,,2100,\nSavings,,,28000\nPolo,,6000,").ok();
    assert_eq!(list(&heirs["estate"]["people"]).len(), 3);
    let bids = "Item,Ann,Ben,Saldo\nHouse,300000,320000,\nCar,9000,7000,\nBank,,,38000\nBonds,,,5000";
    assert_eq!(server.table("/sheet", bids).ok()["estate"]["items"][1]["values"], json!({"Ann": 9000, "Ben": 7000}));
}
