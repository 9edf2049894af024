//! Each stage by itself, and then what must hold of any sheet.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::cell::Kind;
use super::overrides::{Given, Overrides, written_lines};
use super::plan::{Basis, ColumnRole, Pick, Plan, Reason, RowRole, Shape};
use super::survey::Survey;
use super::{apply, arrange, delimited, suggest};
use crate::input::{self, Context, Limits, NamedDinner, Options, Reader, Source};
use crate::problem::{Doubt, Problem, Weight};

fn context() -> Context<'static> {
    Context::unwatched(Limits::new(1 << 20, 1000))
}

fn overrides(query: &str) -> Overrides {
    Overrides::new(&Options::from_query(query, &[]).unwrap(), &mut Reader::new(&context())).unwrap()
}

/// Plans a table that has a column for each player, and `|` for its line ends.
fn planned<T>(table: &str, then: impl FnOnce(&Survey, Plan) -> T) -> T {
    let reader = &mut Reader::new(&context());
    let none = Overrides::default();
    let grid = delimited::read(&table.replace('|', "\n"), reader).unwrap();
    let frame = suggest::frame(&grid, &none, reader).unwrap();
    then(&frame.survey, suggest::plan(&frame, &frame.survey, None, &none, reader).unwrap())
}

fn read(table: &str, query: &str) -> Result<NamedDinner, Problem> {
    let source = Source { bytes: &table.replace('|', "\n").into_bytes(), is_table: true, charset: None };
    input::dinner(&source, &Options::from_query(query, &[]).unwrap(), &context())
}

fn questions(table: &str, query: &str) -> Vec<Doubt> {
    match read(table, &format!("strict=true&{query}")) {
        Ok(named) => named.reading().unwrap().doubts.clone(),
        Err(problem) => problem.doubts.into(),
    }
}

/// All that a settlement would use.
fn content(named: &NamedDinner) -> String {
    let dinner = &named.dinner;
    let morsel = |morsel| {
        format!(
            "{} {:?}",
            named.label(morsel),
            dinner.columns().iter().map(|column| column.get(morsel)).collect::<Vec<_>>()
        )
    };
    let morsels: Vec<_> = (0..dinner.morsel_count()).map(morsel).collect();
    format!(
        "{:?} {morsels:?} {:?} {:?} {:?}",
        named.players,
        named.appraisals(),
        named.kept().collect::<Vec<_>>(),
        dinner.entitlements()
    )
}

#[test]
fn overrides_are_typed_and_lists_may_be_closed() {
    let given = overrides("skip_rows=9,2-5,4-6&skip_columns=3,no_others&copies=none&kept=To&debts=none&gaps=No,x:0");
    assert_eq!((&given.skip_rows.entries[..], given.skip_rows.is_closed), (&[2..=6, 9..=9][..], false));
    assert!(given.skip_rows.has(6) && !given.skip_rows.has(7) && given.skip_columns.is_closed && given.debts.is_closed);
    assert_eq!(
        [&given.copies, &given.kept, &given.owed],
        [&Given::Absent, &Given::Stated("To".into()), &Given::Unstated]
    );
    assert_eq!([given.worth_of_gap("NO"), given.worth_of_gap("x")], [None, Some(&0.into())]);
    assert_eq!(written_lines([9, 2, 3, 4, 7, 8, 11, 12], true), "2-4,7-9,11,12,no_others");
}

#[test]
fn the_grid_keeps_row_numbers_and_tells_kinds() {
    let grid = delimited::read("R101;R 5;-\n\n 4o ;2026-01-05;tbd", &mut Reader::new(&context())).unwrap();
    let rows: Vec<_> = grid.rows().map(|row| (row.number, row.kinds())).collect();
    assert_eq!(rows, [(1, &[Kind::Text, Kind::Number, Kind::Nothing][..]), (3, &[Kind::Near, Kind::Date, Kind::Text])]);
}

#[test]
fn suggest_gives_each_row_and_column_a_role_and_a_basis() {
    let table = "#,Item,Ann,Ben,Total,Weight|,HALL,,,,|1,Rug,410,930,1340,30|2,Urn,725,180,905,3|3,Car,9000,4100,13100,8|,Jumla,10135,5210,15345,";
    planned(table, |_, plan| {
        assert_eq!((&plan.players[..], plan.column(ColumnRole::Names)), (&[2, 3][..], Some(1)));
        assert_eq!(plan.columns[&4].dispute(), None);
        assert_eq!(plan.columns[&5], Pick::disputed(ColumnRole::Skipped, Reason::LeftOutNumbers, Weight::Assumption));
        assert_eq!(plan.rows[..2], [Pick::guessed(RowRole::Text), Pick::guessed(RowRole::Morsel)]);
        assert_eq!(plan.rows[4], Pick::new(RowRole::Total, Basis::Arithmetic));
    });
}

#[test]
fn arrange_keeps_each_cells_place() {
    let reader = &mut Reader::new(&context());
    let grid = delimited::read("Who,What,Bid\nAnn,Rug,5\nBen,Rug,7\nBen,Urn,1", reader).unwrap();
    let shape = Shape::Long { people: 0, names: 1, values: 2 };
    let arranged = arrange::arrange(&Survey::of_whole(&grid, reader).unwrap(), &shape, reader).unwrap().unwrap();
    let rows: Vec<_> = arranged.grid.rows().collect();
    assert_eq!(
        rows.iter().map(|row| row.texts().collect::<Vec<_>>().join(",")).collect::<Vec<_>>(),
        ["What,Ann,Ben", "Rug,5,7", "Urn,,1"]
    );
    assert_eq!(rows[2].cell(2).source, (4, 3));
}

#[test]
fn apply_follows_the_plan_whatever_the_words_say() {
    planned("Item,Ann,Ben|Rug,10,20|Mortgage,30,45|Total,40,65", |survey, mut plan| {
        plan.rows = [RowRole::Debt, RowRole::Text, RowRole::Morsel].map(Pick::guessed).into();
        plan.players.reverse();
        let players = ["B".into(), "A".into()];
        let context = context();
        let request = apply::apply(survey, &plan, &players, &Overrides::default(), &mut Reader::new(&context)).unwrap();
        let morsels = request.morsels.unwrap();
        assert_eq!(morsels.names.unwrap().iter().collect::<Vec<_>>(), ["Rug", "Total"]);
        assert_eq!(morsels.columns[0].iter().collect::<Vec<_>>(), [(-20).into(), 65.into()]);
    });
}

/// No list has a word of these.
#[test]
fn audit_asks_by_structure_alone() {
    let things = "Jengo,320000,290000|Gari,9000,12000|Meza,400,700";
    for (table, query, expected) in [
        (format!("Kitu,Ann,Ben|{things}"), "", ""),
        (format!("Kitu,Ann,Ben|{things}|Mkopo,120000,115000"), "", "debts=Mkopo"),
        (format!("Kitu,Ann,Ben|{things}|Mkopo,30,30"), "", ""),
        (format!("Kitu,Ann,Ben|{things}|Gari,7000,7000"), "", "debts=#5"),
        (format!("Kitu,Ann,Ben|{things}|Mkopo,50000,50000|Baki,279400,252700"), "", "skip_rows=6 debts=Mkopo"),
        (format!("Kitu,Ann,Ben,Hali|Shamba,80000,60000,imeuzwa|{things}"), "", "skip_rows=2,no_others"),
        (format!("Kitu,Ann,Ben|Chumba,,|{things}|Jikoni,,|Jiko,50,90"), "", ""),
        (format!("Kitu,Ann,ann|{things}"), "", "players=Ann,ann"),
        (format!("Kitu,Ann,Ben|{things}|Kiti,hapana,50"), "", "gaps=hapana:0"),
        ("Kitu,Ann,Ben,Rok|Jengo,320,290,300|Gari,90,120,70|Meza,5,9,7|Kiti,2,4,1".into(), "", "players=Ann,Ben"),
        ("Kitu,Bei,Ann,Ben|Jengo,300,,300|Gari,90,90,|Fedha,40,20,20".into(), "", "scale=values"),
        ("Kitu,Ann,Ben|Jengo,ndi,|Gari,ndi,ndi|Meza,,ndi".into(), "", "layout=columns scale=ticks"),
        // A parameter settles only what it names.
        (format!("Kitu,Ann,Ben|{things}|Mkopo,120000,115000"), "players=Ann,Ben&skip_rows=4", "debts=Mkopo"),
        (format!("Item,Ann,Ben|{things}|Already received,500,0"), "skip_rows=4", "skip_rows=4,5"),
        (format!("Item,Ann,Ben|{things}|Car loan,500,400|Mkopo,9000,9000"), "debts=Mkopo", "debts=Mkopo,Car loan"),
    ] {
        let asked: Vec<_> =
            questions(&table, query).iter().map(|doubt| format!("{}={}", doubt.parameter, doubt.choices[0])).collect();
        assert_eq!(asked.join(" "), expected, "{table}");
    }
}

const SHEETS: [&str; 8] = [
    "Our things,,,,|Item,Market value,Ann,Ben,Notes|HALL,,,,|Rug,400,410,930,worn|Urn,600,725,180,|SHED,,,,|Saw,80,35,95,|Total,1080,1170,1205,",
    "Item,Promised to,Ann,Ben,Cy|Share,,50%,25%,25%|Ring,Ben,1800,2000,900|Car,,9000,4100,7000|Loan,,-500,-500,-500",
    "Timestamp,Name,Piano,Clock,Rug|3/1/2026 9:15:02,Eva,900,300,15|3/1/2026 9:40:11,Jan,400,700,45",
    "Item,Person,Bid,Value|Piano,Eva,900,800|Piano,Jan,300,800|Clock,Eva,150,400|Clock,Jan,700,400",
    "Eva,Jan|Piano,Clock|Clock,Rug|Rug,Piano",
    "Item,Value,Husband,Wife|House,1500,0,1500|Truck,200,200,0|Bank,80,40,40|Car,90,90,0",
    "Room,Item,Qty,Ann,Ben|Hall,Lamp,1,40,50|Study,Lamp,2,15,30|Study,Desk,1,200,120",
    "Item,Owned or owed,Promised to,Ann,Ben|Share,,,2,1|House,owned,,3200,3000|Halifax,owed,,900,900",
];

/// A sheet, the same with one cell changed, and that cell's row and column.
fn changes() -> impl Strategy<Value = (String, String, u32, u32)> {
    let texts = ["", "7", "4321", "-60", "£55", "tbd", "SOLD", "Ann", "Total", "Mortgage", "Zed", "x", "1/2", "none"];
    (prop::sample::select(&SHEETS), any::<[prop::sample::Index; 2]>(), prop::sample::select(texts.to_vec())).prop_map(
        |(sheet, [row, column], text)| {
            let mut rows: Vec<Vec<&str>> = sheet.split('|').map(|row| row.split(',').collect()).collect();
            let row = row.index(rows.len());
            let column = column.index(rows[0].len());
            rows[row][column] = text;
            let changed = rows.iter().map(|row| row.join(",")).collect::<Vec<_>>().join("|");
            (sheet.into(), changed, row as u32 + 1, column as u32 + 1)
        },
    )
}

/// Whether a note or a question is about a cell's row or its column.
fn tells_of(reading: &serde_json::Value, row: u32, column: u32) -> bool {
    let has =
        |numbers: &serde_json::Value, number: u32| numbers.as_array().is_some_and(|all| all.contains(&number.into()));
    let mut told = ["notes", "doubts", "assumptions"].into_iter().flat_map(|list| reading[list].as_array().unwrap());
    told.any(|entry| has(&entry["rows"], row) || has(&entry["columns"], column))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 800, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn a_changed_cell_shows_in_the_dinner_or_is_accounted_for((sheet, changed, row, column) in changes()) {
        // A refusal hands nothing out.
        let Ok(after) = read(&changed, "") else { return Ok(()) };
        let before = read(&sheet, "").unwrap();
        let [old, new] = [&before, &after].map(|named| serde_json::to_value(named.reading()).unwrap());
        let cell = |sheet: &str| sheet.split('|').nth(row as usize - 1).unwrap().split(',').nth(column as usize - 1).unwrap().to_owned();
        let was = cell(&sheet);
        let now = cell(&changed);
        // A blank means one piece, or "owned"; and a long table need give a market value only once.
        let means_the_same = was == now || ["", "none"].contains(&&*now) && ["", "1", "owned", "800", "400"].contains(&&*was);
        let is_shown_heading = new["header_row"] == row && new["columns"] != old["columns"];
        let is_told = tells_of(&new, row, column) || now.is_empty() && tells_of(&old, row, column);
        prop_assert!(means_the_same || content(&after) != content(&before) || is_shown_heading || is_told, "{changed}\n{new}");
    }

    #[test]
    fn a_reading_repeats_from_its_query((_, sheet, ..) in changes()) {
        let Ok(first) = read(&sheet, "") else { return Ok(()) };
        let reading = serde_json::to_value(first.reading()).unwrap();
        let query = reading["query"].as_str().unwrap();
        prop_assert_eq!(read(&sheet, query).map(|again| content(&again)).map_err(|problem| problem.detail), Ok(content(&first)), "{}", query);
        prop_assert!(questions(&sheet, query).is_empty(), "{:?}", questions(&sheet, query));
    }

    #[test]
    fn every_choice_ends_its_question((_, sheet, ..) in changes()) {
        for doubt in questions(&sheet, "") {
            prop_assert!(doubt.choices.contains(&doubt.assumed), "{doubt:?}");
            for choice in &doubt.choices {
                let query = form_urlencoded::Serializer::new(String::new()).append_pair(doubt.parameter, choice).finish();
                prop_assert!(questions(&sheet, &query).iter().all(|next| next.parameter != doubt.parameter), "{query}");
            }
        }
    }
}
