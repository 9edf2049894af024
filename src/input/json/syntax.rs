//! Explaining text that is not JSON.

use crate::problem::wording::quoted;
use crate::problem::{Code, Problem};

pub(super) fn problem(error: &serde_json::Error, text: &str) -> Problem {
    let message = error.to_string();
    let reason = message.rsplit_once(" at line ").map_or(&*message, |(reason, _)| reason);
    // serde_json counts columns in bytes, and an editor in characters.
    let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or_default();
    let (before, rest) = line.split_at(line.floor_char_boundary(error.column().saturating_sub(1)));
    let place = format!("line {}, column {}", error.line(), before.chars().count() + 1);
    if reason == "number out of range" {
        let detail = format!("At {place}: a number must be 0, or between 1e-100 and 1e100 in size.");
        return Problem::new(Code::LimitExceeded, detail);
    }

    let start = text.trim_start();
    let begins = |marks: &[&str]| marks.iter().any(|mark| rest.starts_with(mark));
    let mend = if start.is_empty() {
        r#"The body is empty. Send a dinner, such as {"morsels":[[1,2],[2,3],[3,1]]}."#.into()
    } else if start.starts_with('\'') {
        "The shell has passed its quotes on. Put the JSON in a file, and send that with `curl -d @FILE`.".into()
    } else if begins(&["/", "#", "`"]) {
        "JSON has no comments or code fences; remove this one.".into()
    } else if !start.starts_with(['{', '[']) {
        "Send a JSON object, or send a table with `Content-Type: text/csv`.".into()
    } else if error.is_eof() {
        "The text stops before its brackets or quotes are closed.".into()
    } else if begins(&["NaN", "Infinity"]) {
        "JSON has no NaN or Infinity; write a finite number.".into()
    } else if begins(&["'", "“", "”", "‘"]) || reason == "key must be a string" {
        "Put keys and texts in straight double quotes.".into()
    } else if reason == "trailing comma" {
        "Remove the comma before the closing bracket.".into()
    } else {
        format!("Mend the text at {}.", quoted(&rest[..rest.floor_char_boundary(24)]))
    };
    Problem::new(Code::MalformedBody, format!("The JSON is broken at {place}: {reason}. {mend}"))
}
