//! Workbooks as programs save them, and small ones that would be vast.

use std::fs;
use std::io::{Cursor, Read, Write};

use serde_json::{Value, json};

use crate::harness::{Server, doubts};
use crate::limits::{assert_peak_below, measured};
use crate::tables::digest;

const FORMATS: [&str; 3] = ["xlsx", "xls", "ods"];

fn file(name: &str) -> Vec<u8> {
    fs::read(format!("tests/cases/tables/{name}")).unwrap()
}

/// A workbook with one of its parts replaced.
fn with_part(name: &str, part: &str, text: &str) -> Vec<u8> {
    let mut old = zip::ZipArchive::new(Cursor::new(file(name))).unwrap();
    let mut new = zip::ZipWriter::new(Cursor::new(Vec::new()));
    assert!(old.index_for_name(part).is_some());
    for index in 0..old.len() {
        let (mut entry, mut bytes) = (old.by_index(index).unwrap(), Vec::new());
        entry.read_to_end(&mut bytes).unwrap();
        let name = String::from_utf8(entry.name_raw().into()).unwrap();
        new.start_file(&name, zip::write::SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        new.write_all(if name == part { text.as_bytes() } else { &bytes }).unwrap();
    }
    new.finish().unwrap().into_inner()
}

/// Each was saved by `LibreOffice`, with a sheet of remarks, a date, a comment and formulas.
#[test]
fn the_three_formats_are_read_as_they_are_shown() {
    let server = Server::start();
    for format in FORMATS {
        let dinner = server.post("/dinner", file(&format!("saved.{format}"))).ok();
        assert_eq!(digest(&dinner), "Zoë,Ben,Cy: Piano & stool 3.125 25 900; Clock 0.3 75 450");
        let reading = &dinner["reading"];
        assert_eq!(
            (&reading["sheet"], &reading["header_row"], &reading["skipped_rows"]),
            (&json!("Bids"), &json!(4), &json!([2, 7]))
        );
        assert_eq!(reading["currency"], "€");
    }
}

/// One workbook with a sheet for each case, as `LibreOffice` saves it in each format.
#[test]
fn what_is_merged_hidden_struck_out_or_formatted_is_read_alike_in_each_format() {
    const PLAIN: &str = "Ann,Ben: Piano 3000 6500; Car 9000 4100; Clock 700 250";
    let server = Server::start();
    for format in FORMATS {
        let post = |sheet: &str| {
            server.post(&format!("/dinner?strict=true&sheet={sheet}"), file(&format!("features.{format}")))
        };
        for (sheet, meaning, asked) in [
            ("promise", "Ann,Ben: Ring 1800 2000; Brooch 500 2900; Car 9000 4100", ""),
            (
                "debts",
                "Ann,Ben: House 300000 320000; Halifax 90000 80000; Barclays 7000 6000",
                "debts=Halifax,Barclays",
            ),
            ("across&debts=none", "Ann,Ben: Piano 3000 6500; Car 9000 9000; Clock 700 250", ""),
            ("hidden+row", "Ann,Ben: Piano 3000 6500; Clock 700 250; Desk 410 930", "skip_rows=3,6"),
            ("hidden+row&skip_rows=6,no_others", &format!("{PLAIN}; Desk 410 930"), ""),
            ("hidden+column", "Ann,Cy: Piano 3000 2000; Car 9000 8000; Clock 700 500", "skip_columns=3"),
            ("struck+row", "Ann,Ben: Piano 3000 6500; Clock 700 250", "skip_rows=3"),
            ("struck+column", PLAIN, "skip_columns=4"),
            ("two+currencies", PLAIN, "mixed_currencies=true"),
            ("padding", PLAIN, ""),
            ("times", "Ann,Ben: 09:00 30 65; 36:00 90 41", ""),
            ("formulas", "Ann,Ben: Piano 3000 6500; Car 9000 4100; Clock 700 0", ""),
        ] {
            let dinner = post(sheet).ok();
            let question = |doubt: &Value| format!("{}={}", doubt["parameter"], doubt["choices"][0]).replace('"', "");
            let questions: String = doubts(&dinner).iter().map(question).collect();
            assert_eq!((&*digest(&dinner), &*questions), (meaning, asked), "{sheet} in {format}");
        }
        for parameter in ["sale", "appraisals"] {
            let by_number = post(&format!("hidden+column&{parameter}=%233")).ok();
            assert_eq!(by_number, post(&format!("hidden+column&{parameter}=Ben")).ok(), "{parameter} in {format}");
        }
        assert_eq!(post("promise").ok()["kept"]["Ann"], json!(["Ring", "Brooch"]));
        for (sheet, currency) in [("real", json!("R$")), ("padding", Value::Null), ("skipped+currency", Value::Null)] {
            assert_eq!(post(sheet).ok()["reading"]["currency"], currency, "{sheet} in {format}");
        }
        for (sheet, words, cell) in
            [("down", "merged", "3,2"), ("currencies+in+a+column", "£", "3,2"), ("errors", "#DIV/0!", "3,3")]
        {
            assert_eq!(
                post(sheet).pointers("invalid_request", &[words]),
                [format!("#cell={cell}")],
                "{sheet} in {format}"
            );
        }
        let sheets =
            server.post("/dinner", file(&format!("features.{format}"))).json()["doubts"][0]["choices"].to_string();
        assert!(sheets.contains("formulas") && !sheets.contains("old"), "{sheets}");
    }
}

#[test]
fn the_copy_of_a_linked_file_is_no_sheet() {
    let table = |name: &str, item: &str| {
        let cell = |text: &str| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
        let row = |cells: [&str; 3]| format!("<table:table-row>{}</table:table-row>", cells.map(cell).concat());
        format!(
            r#"<table:table table:name="{name}">{}{}</table:table>"#,
            row(["Item", "Ann", "Ben"]),
            row([item, "5", "8"])
        )
    };
    let workbook =
        with_part("estate.ods", "content.xml", &(table("'file:///old.ods'#Sheet1", "Urn") + &table("Ours", "Rug")));
    assert_eq!(digest(&Server::start().post("/dinner", workbook).ok()), "Ann,Ben: Rug 5 8");
}

#[test]
fn a_file_of_another_kind_is_named() {
    let server = Server::start();
    let archive = |part: &str| {
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        archive.start_file(part, zip::write::SimpleFileOptions::default()).unwrap();
        archive.finish().unwrap().into_inner()
    };
    for (body, kind) in [
        (archive("xl/workbook.bin"), "xlsb"),
        (archive("Index/Document.iwa"), "Numbers"),
        (b"\xEF\xBB\xBF<html xmlns:x=\"urn:x\"><table><tr><td>1,2</td>".into(), "HTML"),
        (b"# FILE NAME: a.soc\n# DATA TYPE: soc\n2: 1,2,3\n1: 3,2,1\n".into(), "PrefLib"),
    ] {
        server.table("/dinner", body).problem("unsupported_media_type", &[kind]);
    }
}

#[test]
fn a_formula_with_no_saved_value_is_never_a_blank() {
    let answer = Server::start().post("/dinner?default_utility=0&players=Zo%C3%AB,Ben", file("unsaved-formulas.xlsx"));
    assert_eq!(answer.pointers("invalid_request", &["no saved value"])[0], "#cell=6,4");
}

#[test]
fn of_two_tables_one_must_be_named() {
    let (server, workbook) = (Server::start(), file("two-sheets.xlsx"));
    let problem = server.post("/dinner", &workbook).problem("ambiguous_table", &["`sheet`"]);
    assert_eq!(problem["doubts"][0]["choices"], json!(["House", "Garden"]));
    assert_eq!(digest(&server.post("/dinner?sheet=Garden", &workbook).ok()), "Ann,Ben: Rug 5 20; Urn 30 40");
    server.post("/dinner?sheet=Gardn", &workbook).problem("invalid_request", &[r#"Did you mean "Garden"?"#]);
}

#[test]
fn a_tab_that_is_too_wide_is_named() {
    let row = r#"<table:table-row><table:table-cell table:number-columns-repeated="300"><text:p>1</text:p></table:table-cell></table:table-row>"#;
    let workbook =
        with_part("estate.ods", "content.xml", &format!(r#"<table:table table:name="Log">{row}</table:table>"#));
    Server::start().post("/sheet", workbook).problem("limit_exceeded", &["256 columns", r#"the tab "Log""#]);
}

/// An xls file of one sheet, with these shared texts and records.
fn xls(text: &str, cells: &[u8]) -> Vec<u8> {
    let record = |kind: u16, data: &[u8]| [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat();
    let begin = |kind: u8| record(0x809, &[0, 6, kind, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    let strings = record(
        0xFC,
        &[&[1, 0, 0, 0, 1, 0, 0, 0][..], &(text.len() as u16).to_le_bytes(), &[0], text.as_bytes()].concat(),
    );
    let start = (20 + 13 + strings.len() + 4) as u32;
    let sheet = record(0x85, &[&start.to_le_bytes()[..], &[0, 0, 1, 0, b'S']].concat());
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    let stream = [begin(5), sheet, strings, record(10, &[]), begin(16), cells.into(), record(10, &[])].concat();
    file.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    file.into_inner().into_inner()
}

#[test]
fn a_small_workbook_that_would_be_vast_is_refused_in_little_memory() {
    let server = measured(&[]);
    let xlsx =
        |sheet: &str| with_part("estate.xlsx", "xl/worksheets/sheet1.xml", &format!("<worksheet>{sheet}</worksheet>"));
    let ods = |rows: &str| {
        with_part("estate.ods", "content.xml", &format!(r#"<table:table table:name="S">{rows}</table:table>"#))
    };
    let repeated = |rows: u32, columns: u32, text: &str| {
        ods(&format!(
            r#"<table:table-row table:number-rows-repeated="{rows}"><table:table-cell table:number-columns-repeated="{columns}">{text}</table:table-cell></table:table-row>"#
        ))
    };
    let text_at =
        |row: u16, column: u16| [&[0xFD, 0, 10, 0][..], &row.to_le_bytes(), &column.to_le_bytes(), &[0; 6]].concat();
    let corners = r#"<dimension ref="A1:XFD1048576"/><sheetData><row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>"#;
    let long = "x".repeat(8000);
    for (workbook, code, words) in [
        (xlsx(&" ".repeat(70 << 20)), "body_too_large", "after decompression"),
        (xlsx(corners), "limit_exceeded", "256 columns"),
        (with_part("estate.xlsx", "xl/styles.xml", &"<xf/>".repeat(500_000)), "limit_exceeded", "styles"),
        (repeated(4_000_000_000, 4_000_000_000, ""), "invalid_request", "empty"),
        (repeated(1_000_000, 200, &format!("<text:p>{long}</text:p>")), "body_too_large", "64 MiB"),
        (repeated(1_000_000, 200, "<text:p>1</text:p>"), "body_too_large", "64 MiB"),
        (xls("x", &[text_at(0, 0), text_at(65_535, 65_535)].concat()), "limit_exceeded", "1000000 cells"),
        (xls(&long, &(0..60_000).flat_map(|row| text_at(row, 0)).collect::<Vec<_>>()), "body_too_large", "64 MiB"),
    ] {
        assert!(workbook.len() < 1 << 20);
        server.post("/dinner", workbook).problem(code, &[words]);
    }
    assert_peak_below(&server, 100);
}
