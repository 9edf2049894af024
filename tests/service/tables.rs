//! Tables as people save them: read rightly, or refused with the cause.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::harness::{Server, case_count, command, run, utf16};

/// `Ann,Ben: Rug 1 2; Car 3 4`, to compare at a glance.
pub(crate) fn digest(dinner: &Value) -> String {
    let words = |list: &Value, between: &str| {
        let word = |value: &Value| value.as_str().map_or_else(|| value.to_string(), Into::into);
        list.as_array().unwrap().iter().map(word).collect::<Vec<_>>().join(between)
    };
    let morsel = |morsel: &Value| match morsel["name"].as_str() {
        Some(name) => format!("{name} {}", words(&morsel["utilities"], " ")),
        None => words(morsel, " "),
    };
    format!(
        "{}: {}",
        words(&dinner["players"], ","),
        dinner["morsels"].as_array().unwrap().iter().map(morsel).collect::<Vec<_>>().join("; ")
    )
}

/// Each line is a query, a table with `/` for its line ends, what it means, and words of a note.
const READ: &str = r#"
 | Ann,Ben/1,2/2,1/3,3 | Ann,Ben: 1 2; 2 1; 3 3 | may be a total
 | ,Item,Ann,Ben/0,Rug,1,2/7,Car,3,4 | Ann,Ben: Rug 1 2; Car 3 4 | Left out column 1
 | Unnamed: 0,Ann,Ben/Rug,1,2/Car,3,4 | Ann,Ben: Rug 1 2; Car 3 4 |
 | Nº.,Thing,Ann,Ben/1.,Rug,1,2/2.,Car,3,4/Total,,4,6 | Ann,Ben: Rug 1 2; Car 3 4 | row 4
 | Stück,Was,Ann,Ben/1,Rug,1,2/2,Car,3,4 | Ann,Ben: Rug 1 2; Car 3 4 | Left out column 1
 | Room,Item,Ann,Ben,Notes/hall,Rug,1,2,1920/hall,Car,3,4, | Ann,Ben: Rug 1 2; Car 3 4 | column 5 ("Notes")
 | Item,Ann,Ben/101,1,2/205,3,4 | Ann,Ben: 101 1 2; 205 3 4 |
 | Books,Ann,Ben/1984,1,2/Emma,3,4/Ulysses,5,7 | Ann,Ben: 1984 1 2; Emma 3 4; Ulysses 5 7 |
 | Estate of Jo, 2024/Drawn up,May//,Item,,Ann,Ben/,Rug,,1,2/,,,,/,Car,,3,4/,,,4,6/,Signed | Ann,Ben: Rug 1 2; Car 3 4 | above the header
 | sep=;/Item;Ann;Ben/Rug, red;1,5;2/Car;3;4.000 | Ann,Ben: Rug, red 1.5 2; Car 3 4000 | "4.000" is 4000
 | Ann;Ben/1,5;2,5/3,5;4,5 | Ann,Ben: 1.5 2.5; 3.5 4.5 | comma
 | Item, Ann, Ben/Rug, "$1,200", " $ -   "/Car, ($3), −4 | Ann,Ben: Rug 1200 0; Car -3 -4 |
 | Item;Ann;Ben/Rug;1'200.50 CHF;12,34,567/Car;3-;1.5E+03 | Ann,Ben: Rug 1200.5 1234567; Car -3 1500 |
 | Item,Ann,Ben/Rug,25%,60 %/Car,75%,40%/Sum:,100%,100% | Ann,Ben: Rug 25 60; Car 75 40 | percentages
 | Item,Ann,Ben/Rug,1,2/Total Recall,3,4 | Ann,Ben: Rug 1 2; Total Recall 3 4 |
 | Item,Ann,Ben/Rug,33.3,1/Car,33.3,1/Urn,33.3,1/TOTAL,100.0,3 | Ann,Ben: Rug 33.3 1; Car 33.3 1; Urn 33.3 1 | totals
 | Item,Ann,Ben,Cy/Rug,1,2,3 | Ann,Ben,Cy: Rug 1 2 3 |
 | Item;Ann;Ben/Rug;300,-;1.400,--/Car;-2,50;7,- € | Ann,Ben: Rug 300 1400; Car -2.5 7 | comma
 | Item,Ann,Ben/Rug,Fr. 40.-,CHF 3’200.– | Ann,Ben: Rug 40 3200 |
 | Lot,Ann,Ben/1,30,40/2,25,80 | Ann,Ben: 1 30 40; 2 25 80 |
 | No.,Ann,Ben/101,30,40/205,25,80 | Ann,Ben: 101 30 40; 205 25 80 |
 | No.,Ann,Ben/1,30,40/2,25,80 | Ann,Ben: 30 40; 25 80 | Left out column 1
 | Item,Ann,Ben/Rug,1,2/Car,3,4/Household total,4,6 | Ann,Ben: Rug 1 2; Car 3 4 | totals
 | Player,Owls,Foxes/Kim,1,2 | Owls,Foxes: Kim 1 2 |
 | Item,Ann,Ben/Rug,1,2/Rug,3,4 | Ann,Ben: Rug #1 1 2; Rug #2 3 4 |
 | Item,Qty,Ann,Ben/Rug,1,1,2 | Ann,Ben: Rug 1 2 | ("Qty")
 | Item,Ann,Ben/Rug,1,2/Subtotal,1,2/Car,3,4 | Ann,Ben: Rug 1 2; Car 3 4 | Left out row 3
 | Item,Ann,Ben/Rug,1,2/Car,3,4/Urn,5,6/Yhteensä,9,12 | Ann,Ben: Rug 1 2; Car 3 4; Urn 5 6 | Left out row 5
 | Item,Ann,Ben/Rug,1,2/Car,3,4/Hall total,4,6/Urn,5,9 | Ann,Ben: Rug 1 2; Car 3 4; Urn 5 9 | Left out row 4
 | Item,Weight (kg),Ann,Ben/Piano,200,30,1 | Ann,Ben: Piano 30 1 | Weight
 | Person,Piano,Car/Ann,30,25/Ben,40,80 | Ann,Ben: Piano 30 40; Car 25 80 | a row for each person
 | Item,Ann rank,Ben rank/Rug,1,2/Car,2,1 | Ann,Ben: Rug 2 1; Car 1 2 | as ranks
 | Item,Ann,Ben/Rug,5k,$1.2M/Car,2万,€0 | Ann,Ben: Rug 5000 1200000; Car 20000 0 |
 | Item,Ann,Ben/Rug,1,5/Car,4,7/Urn,2,9 | Ann,Ben: Rug 1 5; Car 4 7; Urn 2 9 | Ben starts
 | ```csv/Item,Ann,Ben/,-,-/Rug,1,2/``` | Ann,Ben: Rug 1 2 |
?skip_columns=2 | Item,Cy,Ann,Ben/Rug,1,2,3 | Ann,Ben: Rug 2 3 |
?skip_rows=2-3&last_row=total | Item,Ann,Ben/a,1,2/b,3,4/c,5,6/d,7,8 | Ann,Ben: c 5 6 |
?default_utility=0 | Item,Ann,Ben/Rug,1,/rug,,2 | Ann,Ben: Rug 1 0; rug 0 2 | likely one
?default_utility=0 | Item,Ann,Ben/Rug,1,2/Urn,,//Drawn up in May | Ann,Ben: Rug 1 2; Urn 0 0 | row 5
?players=Cy,Ann | Item,Ann,Ben,Cy/Rug,1,2,3 | Cy,Ann: Rug 3 1 | column 3 ("Ben")
?players=0,1 | ,0,1/0,5,6/1,7,8 | 0,1: 5 6; 7 8 |
?decimal=comma | Item;Ann;Ben/Rug;3.200;1 | Ann,Ben: Rug 3200 1 |
?decimal=point | Item;Ann;Ben/Rug;3.200;1 | Ann,Ben: Rug 3.2 1 |
?default_utility=0 | Item,Ann,Ben/Rug,,2/Car,3 | Ann,Ben: Rug 0 2; Car 3 0 | 2 blanks
?last_row=morsel | Item,Ann,Ben/Rug,1,2/Total,3,4 | Ann,Ben: Rug 1 2; Total 3 4 |
?last_row=total | Item,Ann,Ben/Rug,1,2/Yhteensä,3,4 | Ann,Ben: Rug 1 2 | totals
"#;

/// Each line is a query, a table, a code, the first pointer, and words of the detail.
const REFUSED: &str = r#"
 | Item,Ann,Ben//Rug,1,2//Car,3,4o | invalid_request | #cell=5,3 | "4o"
 | Item,Ann,Ben/Car,3,4o | invalid_request | #cell=2,3 | "4o"
 | Item,Ann,Ben,Cy/Rug,1,2,3/Car,3,4,5o | invalid_request | #cell=3,4 | "5o"
 | Item,Ann,Ben,Cy/Car,3,4,5o | ambiguous_table | #cell=1,4 | `players`
 | Item,Ann,Ben,Cy/Rug,1,2,3/Car,3,4,lots/Urn,5,7,tbd | ambiguous_table | #cell=1,4 | both numbers and words
 | Item,Ann,Ben/Rug,1,/Car,3, | invalid_request | #cell=2,3 | default_utility
 | Item,Ann,Ben/Rug,1,2/,3,4 | invalid_request | #cell=3,1 | blank
 | Item,Ann,Ann/Rug,1,2 | invalid_request | #cell=1,3 | two people
 | Item,Ann,Ben/Rug,1,200,2/Car,3,4 | invalid_request | #cell=2,4 | double quotes
 | Item,Ann,Ben,Notes/Rug,1,2,"old/Car,3,4,new | invalid_request | #cell=2,4 | quote
 | Item;Ann;Ben/Rug;1.5;2.5/Car;3,5;4 | invalid_request | #cell=3,2 | decimal point
 | Item,Ann,Ben/Rug,$1,2/Car,€3,4 | invalid_request | #cell=3,2 | one unit
 | Item,Ann,Ben/Rug,0.3,2/Car,70%,4 | invalid_request | #cell=2,2 | one unit
 | Item,Ann,Ben/Rug,1.125,2 | ambiguous_table | #cell=2,2 | `decimal`
 | Item,Ann,Ben/Rug,tbd,tbd/Car,3,4 | ambiguous_table | #cell=1,1 | Rows 1 and 2
 | Rug,1,2/Car,3,4 | ambiguous_table | #cell=1,1 | Add a header
 | Item,Ann/Rug,1/Car,3 | ambiguous_table | #/players | Two columns
 | Item,Ann,Ben/Rug,1,2/Total,3,4 | ambiguous_table | #cell=3,1 | `skip_rows`
 | Item,Ann,Ben/Rug,1,2/Car,3,4/Total (USD),5,6 | ambiguous_table | #cell=4,1 | `skip_rows`
 | Item,Ann,Ben/Rug,1,2/Car,3,4/Average,2,3 | ambiguous_table | #cell=4,1 | `skip_rows`
 | Item,Ann,Ben,Notes/Piano,$3,200,$400/Car,$25,$80, | ambiguous_table | #cell=2,4 | thousands comma
 | Item,Cy,Ann,Ben/Piano,200,30,/Car,900,25, | ambiguous_table | #cell=1,4 | It is empty
 | Item,Insured,Ann,Ben/Piano,200,30,/Car,900,25, | invalid_request | #cell=2,4 | "Ben" has left
 | Item,Ann,Ben/All items,4,6/Rug,1,2/Car,3,4 | ambiguous_table | #cell=2,1 | sum of other rows
 | Item,Price,Ann,Ben/Piano,200,30,1 | ambiguous_table | #cell=1,2 | not like a name
 | Item,Ann,Ben/Rug,1,2/Car,3,4/Urn,5,6/Jumla,9,12 | ambiguous_table | #cell=5,1 | `skip_rows`
 | Heir,Rug,Car/Ann,1,2/Ben,3,9/Cy,5,4 | ambiguous_table | #cell=1,1 | `layout`
?scale=ranks | Item,Ann,Ben/Rug,1,2/Car,3,1 | invalid_request | #cell=3,2 | from 1 to 2
?copies=Qty | Item,Qty,Ann,Ben/Rug,1.5,1,2 | invalid_request | #cell=2,2 | count
?kept=To | Item,To,Ann,Ben/Rug,Bem,1,2 | invalid_request | #cell=2,2 | Did you mean "Ben"?
?names=Iten | Item,Ann,Ben/Rug,1,2 | invalid_request | #/names | Did you mean "Item"?
?skip_rows=two | Item,Ann,Ben/Rug,1,2 | invalid_request | #/skip_rows | 2,5
?sheet=One | Item,Ann,Ben/Rug,1,2 | invalid_request | #/sheet | workbook
 | Item,Ann,Ben/Hall,,/Rug,1,2 | invalid_request | #cell=2,2 | blank
?players=Ann,Bem | Item,Ann,Ben/Rug,1,2 | invalid_request | #/players | Did you mean "Ben"?
?frist=Ann | Item,Ann,Ben/Rug,1,2 | invalid_request | #/frist | Did you mean "first"?
?beta_a=half | Item,Ann,Ben/Rug,1,2 | invalid_request | #/beta_a | "half"
?ties=break&ties=break | Item,Ann,Ben/Rug,1,2 | invalid_request | #/ties | twice
"#;

fn lines(list: &str) -> impl Iterator<Item = Vec<&str>> {
    list.lines().skip(1).map(|line| line.split(" |").map(str::trim).collect())
}

#[test]
fn untidy_tables_are_read() {
    let server = Server::start();
    for line in lines(READ) {
        let dinner = server.table(&format!("/dinner{}", line[0]), line[1].replace('/', "\n")).ok();
        assert_eq!(digest(&dinner), line[2]);
        assert!(dinner["notes"].to_string().replace('\\', "").contains(line[3]), "{line:?}: {dinner}");
    }
}

#[test]
fn doubtful_tables_are_refused_with_the_cause() {
    let server = Server::start();
    for line in lines(REFUSED) {
        let answer = server.table(&format!("/dinner{}", line[0]), line[1].replace('/', "\r\n"));
        assert_eq!(answer.pointers(line[2], &[line[4]])[0], line[3], "{line:?}");
    }
    let wide: Vec<u8> = "Item,Ann,Ben\nRug,1,2".chars().flat_map(|c| u32::from(c).to_le_bytes()).collect();
    server.table("/dinner", wide).problem("unsupported_media_type", &["UTF-32"]);
    let form = "--5f3a9c\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\nItem,Ann,Ben";
    server.post("/dinner", form).problem("unsupported_media_type", &["form upload"]);
    server.table("/crossout", "Item,Ann,Ben,Cy\nRug,1,2,3").problem("ambiguous_table", &["`players`", "/equilibrium"]);
    server.table("/crossout", "Item,Ann,BenRug,1,2Car,3,4").problem("ambiguous_table", &["--data-binary"]);
    let tie = server.table("/crossout", "Item,Ann,Ben\nRug,1,2\nCar,3,2").problem("tied_utilities", &["`ties`"]);
    assert_eq!((&tie["errors"][0]["row"], &tie["errors"][0]["column"]), (&json!(3), &json!(3)));
    for workbook in [&b"PK\x03\x04\x14\0\0\0"[..], b"\xD0\xCF\x11\xE0\xA1\xB1"] {
        server.table("/crossout", workbook).problem("unsupported_media_type", &["workbook", "CSV"]);
        server.post("/crossout", workbook).problem("unsupported_media_type", &["workbook", "CSV"]);
    }
}

/// With the real curl, since what matters is the form that clients send.
#[test]
fn a_table_may_be_the_one_file_of_a_form() {
    let server = Server::start();
    let upload = |route: &str, fields: &[&str]| {
        let mut curl = command("curl");
        curl.args(["-s", "--noproxy", "*", &format!("{}{route}", server.address)]).current_dir("tests/cases");
        serde_json::from_slice::<Value>(&run(curl.args(fields.iter().flat_map(|field| ["-F", field])), b"").stdout)
            .unwrap()
    };
    for file in ["tables/clean.csv", "tables/estate.xlsx", "tables/excel-unicode-text.csv"] {
        let direct =
            server.table("/settlement?money=bids&unit=1", std::fs::read(format!("tests/cases/{file}")).unwrap()).ok();
        assert_eq!(upload("/settlement?money=bids&unit=1", &[&format!("file=@{file}")]), direct);
        assert_eq!(upload("/settlement?unit=1", &["money=bids", &format!("sheet=@{file}")]), direct);
    }
    for (fields, words) in [
        (["a=@tables/clean.csv", "b=@tables/clean.csv"], "several files"),
        (["money=bids", "unit=1"], "no file"),
        (["a=@tables/clean.csv", "mony=bids"], "Did you mean"),
    ] {
        assert!(upload("/settlement", &fields)["detail"].as_str().unwrap().contains(words), "{fields:?}");
    }
    let broken = [("content-type", "multipart/form-data; boundary=b")];
    server.send("POST", "/dinner", &broken, "--b\r\nItem,Ann").problem("malformed_body", &["curl -F"]);
}

#[test]
fn legacy_code_pages_are_recognised() {
    let server = Server::start();
    for (encoding, table, meaning) in [
        (encoding_rs::WINDOWS_1252, "Item,Ann,Ben\nRug,£1,£2", "Ann,Ben: Rug 1 2"),
        (
            encoding_rs::WINDOWS_1251,
            "Предмет;Анна;Борис\nПианино;1;2\nМашина;3;5",
            "Анна,Борис: Пианино 1 2; Машина 3 5",
        ),
        (encoding_rs::SHIFT_JIS, "品物,さくら,たろう\nピアノ,1,2\n自動車,3,5", "さくら,たろう: ピアノ 1 2; 自動車 3 5"),
    ] {
        let dinner = server.table("/dinner", encoding.encode(table).0).ok();
        assert_eq!(digest(&dinner), meaning);
        assert!(dinner["notes"][0].as_str().unwrap().contains(encoding.name()));
    }
    server
        .table("/dinner", b"Item,Zo\xC3\xAB,B\nCaf\xC3\xA9,1,2\nR\x96g,3,4")
        .problem("malformed_body", &["line 3, column 2"]);
    let declared = [("content-type", "text/tab-separated-values; charset=macintosh")];
    assert_eq!(digest(&server.send("POST", "/dinner", &declared, b"Item\tA\tB\rCaf\x8E\t1\t2").ok()), "A,B: Café 1 2");
}

/// One way of saving a table.
struct Style {
    separator: &'static str,
    point: char,
    group: &'static str,
    unit: (&'static str, &'static str),
    negative: (&'static str, &'static str),
    /// Whether a cell needs no fraction to be shown with one.
    always_cents: bool,
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

impl Style {
    fn any(rng: &mut Rng) -> Self {
        let (point, other) = pick(rng, &[('.', ","), (',', ".")]);
        Self {
            separator: pick(rng, &[",", ";", "\t"]),
            point,
            group: pick(rng, &["", other, other, " ", "\u{202F}", "'"]),
            unit: pick(rng, &[("", ""), ("", ""), ("$", ""), ("", "\u{A0}€"), ("CHF ", ""), ("", "%")]),
            negative: pick(rng, &[("-", ""), ("−", ""), ("(", ")"), ("", "-")]),
            always_cents: rng.bool(),
        }
    }

    fn number(&self, cents: i64) -> String {
        let digits = (cents.abs() / 100).to_string();
        let groups: Vec<&str> =
            digits.as_bytes().rchunks(3).rev().map(|group| str::from_utf8(group).unwrap()).collect();
        let fraction = if self.always_cents || cents % 100 != 0 {
            format!("{}{:02}", self.point, cents.abs() % 100)
        } else {
            String::new()
        };
        let (before, after) = if cents < 0 { self.negative } else { ("", "") };
        format!("{before}{}{}{fraction}{}{after}", self.unit.0, groups.join(self.group), self.unit.1)
    }

    fn row(&self, cells: &[String], rng: &mut Rng) -> String {
        let cell = |cell: &String| {
            let needs_quotes = cell.contains(self.separator) || cell.contains(['"', '\n']) || rng.u8(..9) == 0;
            let text = if needs_quotes { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell.clone() };
            format!("{}{text}{}", pick(rng, &["", "", " "]), pick(rng, &["", "", "  "]))
        };
        cells.iter().map(cell).collect::<Vec<_>>().join(self.separator)
    }
}

#[test]
fn a_table_saved_in_any_style_is_read_rightly_or_said_to_be_ambiguous() {
    let (server, mut read) = (Server::start(), 0);
    for seed in 0..u64::from(case_count()) {
        let rng = &mut Rng::with_seed(seed);
        let style = Style::any(rng);
        let cents = |rng: &mut Rng| (rng.i64(-99_999..9_999_999) >> rng.u8(..18)) * pick(rng, &[1, 100, 100]);
        let name = |rng: &mut Rng, index| {
            format!("{} {index}", pick(rng, &["Café", "a, b; c", "12\" disc", "李", "two\nlines"]))
        };
        let morsels: Vec<_> = (0..rng.usize(1..7)).map(|index| (name(rng, index), [cents(rng), cents(rng)])).collect();

        let (numbered, noted) = (rng.bool(), rng.bool());
        let line = |index: String, name: &str, cells: [String; 2], note: &str| {
            [numbered.then_some(index), Some(name.into()), noted.then(|| note.into())]
                .into_iter()
                .flatten()
                .chain(cells)
                .collect::<Vec<_>>()
        };
        let mut rows = vec![line(pick(rng, &["", "#"]).into(), "Item", ["Zoë".into(), "Ben".into()], "Condition")];
        for (index, (name, worths)) in morsels.iter().enumerate() {
            rows.push(line(
                (index + 1).to_string(),
                name,
                worths.map(|cents| style.number(cents)),
                pick(rng, &["", "worn, but fine"]),
            ));
            rows.extend((rng.u8(..6) == 0).then(|| vec![String::new(); rng.usize(..4)]));
        }
        let totals = [0, 1].map(|player| style.number(morsels.iter().map(|morsel| morsel.1[player]).sum()));
        rows.extend(rng.bool().then(|| line(String::new(), "Total", totals, "")));
        if rng.bool() {
            rows.insert(0, vec!["Estate list, May 2024".into(), String::new()]);
        }
        let text =
            rows.iter().map(|row| style.row(row, rng)).collect::<Vec<_>>().join(pick(rng, &["\n", "\r\n", "\r"]));
        let marked = format!("\u{FEFF}{text}");
        let bytes = [
            text.clone().into(),
            marked.clone().into(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
        ];

        let answer = server.table("/dinner", &bytes[rng.usize(..4)]);
        if answer.status != 200 {
            answer.problem("ambiguous_table", &["`decimal`"]);
            assert!(!style.always_cents && [",", "."].contains(&style.group), "{text}");
            continue;
        }
        let meant = morsels.iter().map(|(name, [a, b])| format!("{name} {} {}", *a as f64 / 100.0, *b as f64 / 100.0));
        assert_eq!(digest(&answer.ok()), format!("Zoë,Ben: {}", meant.collect::<Vec<_>>().join("; ")), "{text}");
        read += 1;
    }
    assert!(10 * read > 9 * case_count());
}

#[test]
fn two_header_rows_may_be_listed_or_given_as_a_range() {
    let server = Server::start();
    let read = |rows: &str| {
        server.table(&format!("/dinner?header_rows={rows}"), "Item,Ann,Ben\n,Value,Value\nRug,5,9\nUrn,7,2").ok()
    };
    assert_eq!(read("1,2"), read("1-2"));
    assert_eq!(read("1,2")["players"], json!(["Ann", "Ben"]));
}
