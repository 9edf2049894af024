//! Tables as people lay them out: read rightly, or asked about, and never misread.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::fs;

use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};
use serde::Deserialize;
use serde_json::{Value, json};
use unicode_normalization::UnicodeNormalization;

use crate::harness::{Answer, Server, case_count, doubts, query};

type Query = BTreeMap<String, Value>;

/// A table with its right reading, in which a name need only contain the one given.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
struct Case {
    name: String,
    text: String,
    file: Option<String>,
    #[serde(rename = "type")]
    content_type: Option<String>,
    query: Query,
    players: Vec<String>,
    /// Each a name, and then its utilities.
    morsels: Vec<Vec<Value>>,
    /// The parameters that the service may ask for first.
    settle: Query,
    /// Words of the refusal, if there must be one.
    refused: Vec<String>,
}

impl Case {
    fn post(&self, server: &Server, more: &Query) -> Answer {
        let query = query(self.query.iter().chain(more));
        let body = self
            .file
            .as_ref()
            .map_or(self.text.clone().into(), |file| fs::read(format!("tests/cases/tables/{file}")).unwrap());
        let content_type = self.content_type.as_deref().unwrap_or("text/csv");
        server.send("POST", &format!("/dinner?{query}"), &[("content-type", content_type)], body)
    }

    fn is_read_by(&self, answer: &Value) -> bool {
        let has = |got: &Value, want: &str| {
            got.as_str().unwrap().nfc().collect::<String>().contains(&want.nfc().collect::<String>())
        };
        let (Some(players), Some(morsels)) = (answer["players"].as_array(), answer["morsels"].as_array()) else {
            return false;
        };
        let fits = |(got, want): (&Value, &Vec<Value>)| {
            has(&got["name"], want[0].as_str().unwrap()) && got["utilities"] == json!(want[1..])
        };
        (players.len(), morsels.len()) == (self.players.len(), self.morsels.len())
            && players.iter().zip(&self.players).all(|(got, want)| has(got, want))
            && morsels.iter().zip(&self.morsels).all(fits)
    }

    /// Whether answering the questions, each with one of its own choices, gives the right reading and no more questions.
    fn can_be_answered(&self, server: &Server, questions: &[Value], answers: &Query) -> bool {
        let Some((question, others)) = questions.split_first() else {
            let answer = self.post(server, answers).json();
            // Until it is known where the people are, nothing can be asked about them.
            let has_turned = answers.len() <= 2 && ["layout", "names"].iter().any(|name| answers.contains_key(*name));
            return match doubts(&answer) {
                [] => self.is_read_by(&answer),
                more => {
                    has_turned
                        && more.iter().all(|doubt| !answers.contains_key(doubt["parameter"].as_str().unwrap()))
                        && self.can_be_answered(server, more, answers)
                }
            };
        };
        question["choices"].as_array().unwrap().iter().any(|choice| {
            let mut answers = answers.clone();
            answers.insert(question["parameter"].as_str().unwrap().into(), choice.clone());
            // The other questions were about the table the wrong way round.
            let turns = ["layout", "names"].contains(&question["parameter"].as_str().unwrap())
                && *choice != question["assumed"];
            self.can_be_answered(server, if turns { &[] } else { others }, &answers)
        })
    }

    /// The parameters that were asked for. Each must be among those that may be, and some answer must be right.
    fn check(&self, server: &Server, is_strict: bool) -> Vec<String> {
        let mode = Query::from([("strict".into(), json!(is_strict))]);
        let first = self.post(server, &mode);
        if !self.refused.is_empty() {
            let has = |word: &String| first.text().to_lowercase().contains(&word.to_lowercase());
            assert!(first.status == 422 && self.refused.iter().all(has), "{}: {}", self.name, first.text());
            return Vec::new();
        }
        let first = first.json();
        let asked: Vec<String> =
            doubts(&first).iter().map(|doubt| doubt["parameter"].as_str().unwrap().into()).collect();
        assert!(asked.iter().all(|name| self.settle.contains_key(name)), "{}\n{}\n{first}", self.name, self.text);
        assert!(self.can_be_answered(server, doubts(&first), &mode), "{}\n{}\n{first}", self.name, self.text);
        let settled = self.post(server, &self.settle).json();
        assert!(self.is_read_by(&settled) && doubts(&settled).is_empty(), "{}\n{}\n{settled}", self.name, self.text);
        asked
    }
}

#[test]
fn each_table_is_read_rightly_or_asked_about() {
    let server = Server::start();
    for (file, count) in [("layouts", 45), ("executors", 41)] {
        let cases: Vec<Case> =
            serde_json::from_slice(&fs::read(format!("tests/cases/tables/{file}.cases")).unwrap()).unwrap();
        assert_eq!(cases.len(), count);
        for case in cases {
            case.check(&server, false);
        }
    }
}

/// A parameter overrides the evidence, and so leads where no table alone does.
#[test]
fn any_part_of_a_table_with_any_parameters_is_read_or_refused() {
    let (server, rng) = (Server::start(), &mut fastrand::Rng::with_seed(1));
    let cases: Vec<Case> = serde_json::from_slice(&fs::read("tests/cases/tables/executors.cases").unwrap()).unwrap();
    let terms = "Item,Qty,Owed,Value,Kept,Ann,Ben\nShare,,,,,1/3,2/3\nHouse,1,50,90,Ann,95,80\nLoan,2,,9,,9,9\n";
    let tables: Vec<&str> = cases.iter().map(|case| &*case.text).chain([terms; 10]).collect();
    assert_eq!(server.table("/dinner?players=Ann,Ben", "Item,Ann,Ben").ok()["morsels"], json!([]));
    let (mut read, mut refused) = (0, 0);
    for _ in 0..2 * case_count() {
        let lines: Vec<&str> = rng.choice(&tables).unwrap().lines().filter(|_| rng.u8(..5) > 0).collect();
        let cells: Vec<&str> =
            lines.iter().take(3).flat_map(|line| line.split([',', ';'])).chain(["", "none"]).collect();
        let mut query = Query::new();
        for _ in 0..rng.usize(1..4) {
            let [one, other] = [(); 2].map(|()| *rng.choice(&cells).unwrap());
            let (name, value) = match rng.u8(..10) {
                8 => ("scale", rng.choice(["awards", "ticks"]).unwrap().into()),
                9 => rng
                    .choice([
                        ("gaps", one.into()),
                        ("header_rows", "2".into()),
                        ("header_rows", "1-2".into()),
                        ("strict", "true".into()),
                    ])
                    .unwrap(),
                0 => ("players", format!("{one},{other}")),
                1 => ("entitlements", format!("{one}:1/3,{other}:2/3")),
                2 => ("layout", rng.choice(["columns", "rows", "long", "lists"]).unwrap().into()),
                3 => (rng.choice(["skip_rows", "skip_columns"]).unwrap(), format!("{}-{}", rng.u8(1..4), rng.u8(3..8))),
                4 => rng
                    .choice([("scale", "ranks"), ("last_row", "total"), ("default_utility", "0")])
                    .map(|(name, value)| (name, value.into()))
                    .unwrap(),
                _ => (rng.choice(["names", "copies", "appraisals", "kept", "owed", "debts"]).unwrap(), one.into()),
            };
            query.insert(name.into(), json!(value));
        }
        let case = Case { text: lines.join("\n"), ..Case::default() };
        match case.post(&server, &query).status {
            200 => read += 1,
            422 => refused += 1,
            status => panic!("{status} for {query:?}\n{}", case.text),
        }
    }
    assert!(10 * read > case_count() && 10 * refused > case_count(), "{read} read, {refused} refused");
}

/// A dinner, and a way to write it down.
#[derive(Debug)]
struct Sheet {
    /// By morsel, for up to four players.
    values: Vec<[i64; 4]>,
    players: usize,
    layout: &'static str,
    scale: &'static str,
    /// For a morsel, a person, a number and a total. The last set is in no word list.
    words: [&'static str; 4],
    has_title: bool,
    has_total: bool,
    has_spares: bool,
}

fn sheets() -> impl Strategy<Value = Sheet> {
    let words =
        [["Item", "Person", "Points", "Total"], ["Objet", "Qui", "Points", "Somme"], ["Kitu", "Mtu", "Alama", "Jumla"]];
    let values = prop::collection::vec((1..2000_i64, [50..150_i64, 50..150, 50..150, 50..150]), 3..12);
    let layouts = prop::sample::select(&["columns", "rows", "long", "lists"]);
    let scales = prop::sample::select(&["values", "ranks", "costs"]);
    (values, 2..=4_usize, layouts, scales, prop::sample::select(words.to_vec()), any::<[bool; 3]>()).prop_map(
        |(values, players, layout, scale, words, [has_title, has_total, has_spares])| {
            let values: Vec<_> =
                values.into_iter().map(|(worth, tastes)| tastes.map(|taste| 20 + worth * taste / 100)).collect();
            Sheet {
                values,
                players,
                layout,
                scale,
                words,
                has_title,
                has_total: has_total && scale != "ranks",
                has_spares,
            }
        },
    )
}

const PEOPLE: [&str; 4] = ["Mira", "Teo", "Line", "Zoë"];
const THINGS: [&str; 12] =
    ["Sofa", "Desk", "Lamp", "Vase", "Bed", "Quilt", "Kettle", "Mirror", "Piano", "Clock", "Rug", "Boat"];

impl Sheet {
    fn favourites(&self, player: usize) -> Vec<usize> {
        let mut morsels: Vec<usize> = (0..self.values.len()).collect();
        morsels.sort_by_key(|&morsel| -self.values[morsel][player]);
        morsels
    }

    /// What is written, and what it is worth.
    fn cell(&self, morsel: usize, player: usize) -> (i64, i64) {
        let (value, count) = (self.values[morsel][player], i64::try_from(self.values.len()).unwrap());
        let rank = (1..).zip(self.favourites(player)).find(|place| place.1 == morsel).unwrap().0;
        match self.scale {
            "ranks" => (rank, count + 1 - rank),
            "costs" => (value, -value),
            _ => (value, value),
        }
    }

    /// The rows, and the order in which they bring the morsels up.
    fn rows(&self) -> (Vec<Vec<String>>, Vec<usize>) {
        let [thing, person, points, total] = self.words.map(String::from);
        let points = if self.scale == "ranks" { "Nafasi".into() } else { points };
        let (players, listed) = (0..self.players, (0..self.values.len()).collect::<Vec<_>>());
        let cell = |morsel, player| self.cell(morsel, player).0.to_string();
        let sum = |player| listed.iter().map(|&morsel| self.cell(morsel, player).0).sum::<i64>().to_string();
        let mut columns = vec![
            [thing.clone()].into_iter().chain(players.clone().map(|player| PEOPLE[player].into())).collect::<Vec<_>>(),
        ];
        columns.extend(listed.iter().map(|&morsel| {
            [THINGS[morsel].into()].into_iter().chain(players.clone().map(|player| cell(morsel, player))).collect()
        }));
        columns.extend(self.has_total.then(|| [total.clone()].into_iter().chain(players.clone().map(sum)).collect()));
        match self.layout {
            "columns" => (columns, listed),
            "rows" => {
                columns[0][0] = person;
                (
                    (0..=self.players).map(|player| columns.iter().map(|row| row[player].clone()).collect()).collect(),
                    listed,
                )
            }
            "long" => {
                let entry = |player: usize| {
                    listed
                        .iter()
                        .map(move |&morsel| vec![THINGS[morsel].into(), PEOPLE[player].into(), cell(morsel, player)])
                };
                ([vec![thing, person, points]].into_iter().chain(players.flat_map(entry)).collect(), listed)
            }
            _ => {
                let list = |player: usize, place: Option<usize>| match (
                    place.map(|place| self.favourites(player)[place]),
                    self.scale,
                ) {
                    (None, "ranks") => vec![PEOPLE[player].into()],
                    (None, _) => vec![thing.clone(), PEOPLE[player].into()],
                    (Some(morsel), "ranks") => vec![THINGS[morsel].into()],
                    (Some(morsel), _) => vec![THINGS[morsel].into(), cell(morsel, player)],
                };
                let places = [None].into_iter().chain(listed.iter().copied().map(Some));
                (
                    places.map(|place| players.clone().flat_map(|player| list(player, place)).collect()).collect(),
                    self.favourites(0),
                )
            }
        }
    }

    fn case(&self) -> Case {
        let (mut rows, order) = self.rows();
        let (width, is_columns) = (rows[0].len(), self.layout == "columns");
        let mut settle = Query::from([("layout".into(), json!(self.layout)), ("scale".into(), json!(self.scale))]);
        if self.has_spares {
            for (index, row) in rows.iter_mut().enumerate() {
                row.insert(0, if index == 0 { "#".into() } else { index.to_string() });
                row.push(if index == 0 { "Notes".into() } else { format!("see the list from 19{index:02}") });
            }
        }
        if self.has_title {
            rows.splice(0..0, [vec!["What we own".into()], vec![]]);
        }
        // Questions of these kinds may also be raised by chance, and are counted.
        settle.insert("debts".into(), json!("none"));
        if matches!(self.layout, "columns" | "rows") {
            settle.insert("players".into(), json!(PEOPLE[..self.players].join(",")));
        }
        let total = |number: usize| json!(if self.has_total { number.to_string() } else { "none".into() });
        settle.insert("skip_rows".into(), if is_columns { total(rows.len()) } else { json!("none") });
        if self.layout == "rows" {
            settle.insert("skip_columns".into(), total(width + usize::from(self.has_spares)));
        }
        if self.layout == "long" {
            settle.insert("names".into(), json!(self.words[0]));
        }
        let morsel = |&morsel: &usize| {
            [json!(THINGS[morsel])]
                .into_iter()
                .chain((0..self.players).map(|player| json!(self.cell(morsel, player).1)))
                .collect()
        };
        Case {
            text: rows.iter().map(|row| row.join(",") + "\n").collect(),
            // Nothing in a table tells costs from values.
            query: settle
                .iter()
                .filter(|(_, value)| *value == "costs")
                .map(|(name, value)| (name.clone(), value.clone()))
                .collect(),
            players: PEOPLE[..self.players].iter().map(|&name| name.into()).collect(),
            morsels: order.iter().map(morsel).collect(),
            settle: settle.into_iter().filter(|(_, value)| *value != "costs").collect(),
            ..Case::default()
        }
    }
}

#[test]
fn a_dinner_in_any_layout_and_scale_is_read_rightly_or_asked_about() {
    let (server, plain, asked) = (Server::start(), Cell::new(0), Cell::new(0));
    let config = ProptestConfig {
        cases: case_count(),
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    let outcome = TestRunner::new(config).run(&sheets(), |sheet| {
        let questions = sheet.case().check(&server, true);
        if sheet.scale != "ranks" && sheet.words[0] != "Kitu" {
            plain.set(plain.get() + 1);
            asked.set(asked.get() + questions.len());
        }
        Ok(())
    });
    outcome.unwrap();
    // Fewer than one table in ten raises a question. A small sample can stray above that by chance.
    let one_in = if case_count() >= 2000 { 10 } else { 7 };
    assert!(
        one_in * asked.get() < plain.get(),
        "{asked:?} questions about {plain:?} tables of values with known headings"
    );
}

#[test]
fn every_route_of_one_dinner_takes_a_table_and_passes_its_doubts_on() {
    let (server, table) = (Server::start(), "Item,Ann,Ben\nRug,1,3\nCar,2,1\nUrn,3,2\n");
    let dinner = server.table("/dinner", table).ok();
    let reading = json!({
        "layout": "columns", "scale": "values", "header_row": 1, "skipped_rows": [],
        "columns": [
            {"column": 1, "heading": "Item", "role": "names"},
            {"column": 2, "heading": "Ann", "role": "player"},
            {"column": 3, "heading": "Ben", "role": "player"},
        ],
        "doubts": [{
            "parameter": "scale", "assumed": "values", "choices": ["values", "ranks"],
            "detail": "Each person's numbers lie between 1 and 3, as ranks would. Is 1 the most wanted?",
            "code": "ranks",
            "options": [
                {"label": "Higher is better", "parameters": {"scale": "values"}},
                {"label": "1 is the most wanted", "parameters": {"scale": "ranks"}},
                {"label": "They are chores: higher is worse", "parameters": {"scale": "costs"}},
            ],
        }],
        "assumptions": [], "notes": [], "decimal": "point",
        "query": "layout=columns&header_rows=1&scale=values&decimal=point&players=Ann%2CBen&names=Item&copies=none&\
                  appraisals=none&kept=none&owed=none&debts=none&sale=none&together=none&cash_limits=none&\
                  entitlements=none&skip_rows=none&skip_columns=none",
    });
    assert_eq!(dinner["reading"], reading);
    for (route, query, mut body) in [
        ("/advice", "opponent=greedy", json!({"opponent": "greedy"})),
        ("/play", "", json!({})),
        ("/analysis", "", json!({})),
        ("/outcomes", "cloud=true", json!({"cloud": true})),
        ("/division", "procedure=leximin", json!({"procedure": "leximin"})),
        ("/equilibrium", "turns=2&discount=0.5", json!({"turns": 2, "discount": 0.5})),
    ] {
        let mut answer = server.table(&format!("{route}?{query}"), table).ok();
        let notes = answer.as_object_mut().unwrap().remove("notes").unwrap().to_string();
        assert!(
            notes.contains("`scale`") && notes.contains("Ben starts") == (route != "/division"),
            "{route}: {notes}"
        );
        body["dinner"] = dinner.clone();
        assert_eq!(answer, server.post(route, body.to_string()).ok(), "{route}");
    }
    server.table("/division", table).problem("invalid_request", &["`procedure`"]);
    server.table("/equilibrium?turns=few", table).problem("invalid_request", &["few"]);
}
