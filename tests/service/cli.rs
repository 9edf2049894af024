//! `crossout solve`.

use std::io::Write;
use std::process::Stdio;

use crate::harness::{DINNER, PROGRAM, Server, command, large_dinner, run, utf16};

/// The exit code, the output and the messages.
fn solve(arguments: &[&str], input: impl AsRef<[u8]>) -> (i32, String, String) {
    let output = run(command(PROGRAM).arg("solve").args(arguments), input.as_ref());
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn in_a_pipe_it_prints_the_apis_json() {
    let server = Server::start();
    for dinner in [DINNER, &large_dinner(20_000)] {
        let expected = (0, server.post("/crossout", dinner).text() + "\n", String::new());
        assert_eq!(solve(&[], dinner), expected);
        assert_eq!(solve(&["-", "--json"], utf16(&format!("\u{FEFF}{dinner}"), u16::to_le_bytes)), expected);
    }
    let file = "tests/cases/tables/title-and-total.csv";
    let (_, json, notes) = solve(&[file, "--first", "Ben", "--beta-a", "-0.5"], "");
    assert_eq!(json.trim(), server.table("/crossout?first=Ben&beta_a=-0.5", std::fs::read(file).unwrap()).text());
    assert!(notes.contains("note: Left out row 8 (\"Total\"): totals."), "{notes}");
}

#[test]
fn flags_override_a_json_file() {
    let expected = r#"{"morsels":[[1,2],[2,3],[3,1]],"players":["X","Y"],"first":"Y","order":"snake"}"#;
    assert_eq!(solve(&["--players", "X,Y", "--first", "Y", "--order", "snake"], DINNER), solve(&[], expected));
    assert!(solve(&["--decimal", "comma"], DINNER).2.contains("for tables"));
}

#[test]
fn the_table_lines_up_and_names_cannot_steer_the_terminal() {
    let dinner = r#"{"valuations":{"李":{"a\u001b[2J":10,"rug":2},"Bo":{"a\u001b[2J":1,"rug":3.5}}}"#;
    let expected = [
        r"Turn  Player  Morsel      Utility",
        r"   1  李      a\u{1b}[2J       10",
        r"   2  Bo      rug             3.5",
        r"",
        r"Player  Morsels  Score",
        r"李            1     10",
        r"Bo            1    3.5",
    ];
    assert_eq!(solve(&["--table"], dinner).1.lines().collect::<Vec<_>>(), expected);
    assert!(solve(&["--first", "\u{1b}[2J"], dinner).2.contains(r#"no person "\u{1b}[2J""#));
}

#[test]
fn bad_input_fails_with_the_apis_message() {
    let bad = r#"{"morsels":[[1,"x"],[2]]}"#;
    let problem = Server::start().post("/crossout", bad).problem("invalid_request", &[]);
    let (status, output, message) = solve(&[], bad);
    assert_eq!((status, output.as_str()), (1, ""));
    assert!(
        [&problem["detail"], &problem["errors"][1]["detail"]]
            .iter()
            .all(|detail| message.contains(detail.as_str().unwrap())),
        "{message}"
    );
    assert!(solve(&["no-such-file.csv"], "").2.contains("cannot read no-such-file.csv"));
    assert!(solve(&["--max-body", "9"], DINNER).2.contains("at most 9 bytes"));
}

#[test]
fn a_closed_pipe_is_no_failure() {
    for format in ["--json", "--table"] {
        let mut child = command(PROGRAM)
            .args(["solve", format])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        drop(child.stdout.take());
        child.stdin.take().unwrap().write_all(large_dinner(20_000).as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
    }
}

#[test]
fn it_reads_workbooks_and_prints_each_doubt_with_its_flag() {
    assert!(solve(&["tests/cases/tables/estate.xlsx"], "").1.contains(r#""scores":{"Mira":900,"Teo":700}"#));
    let ranks = "Item,Ann,Ben\nRug,1,2\nCar,2,1\n";
    let (status, _, messages) = solve(&[], ranks);
    assert!(status == 0 && messages.ends_with("  Add --scale values (assumed) or --scale ranks.\n"), "{messages}");
    assert_eq!(solve(&["--scale", "ranks"], ranks).2, "");
    let (status, _, messages) = solve(&["tests/cases/tables/two-sheets.xlsx"], "");
    assert!(status == 1 && messages.contains("--sheet Garden"), "{messages}");
}
