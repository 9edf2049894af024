//! A workbook's value as its sheet shows it.

use calamine::{Data, ExcelDateTime};

use crate::input::table::cell::Kind;
use crate::input::table::words::UNITS;

/// A cell's text, and its kind if the text does not tell.
pub(super) type Shown = (String, Option<Kind>);

/// What a cell's style adds to its value.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Style {
    /// A currency, `%`, or nothing.
    pub(super) unit: &'static str,
    pub(super) is_struck: bool,
}

/// The unit that one of Excel's number formats shows, such as `#,##0.00\ [$€-407]`.
pub(super) fn unit_of_format(code: &str) -> &'static str {
    let mut literal = String::new();
    let mut rest = code.chars().take(256);
    while let Some(c) = rest.next() {
        match c {
            '%' => return "%",
            // The other parts are for numbers below 0.
            ';' => break,
            // These pad with the next character, which is not shown.
            '_' | '*' => _ = rest.next(),
            '\\' => literal.extend(rest.next()),
            '"' => literal.extend(rest.by_ref().take_while(|&c| c != '"')),
            '[' => {
                // `[$€-407]` is a euro, `[$-409]` only a language, and `[Red]` a colour.
                let inside: String = rest.by_ref().take_while(|&c| c != ']').collect();
                literal.extend(inside.strip_prefix('$').and_then(|currency| currency.split('-').next()));
            }
            '#' | '0' | '?' | ',' | '.' => literal.push(' '),
            _ => literal.push(c),
        }
    }
    let words = literal.split(|c: char| c.is_whitespace() || "()-+".contains(c));
    words.filter(|&word| word != "%").find_map(|word| UNITS.get(word)).unwrap_or_default()
}

/// A number in the 15 digits that a spreadsheet shows, so that 0.1 + 0.2 is 0.3 here too.
pub(super) fn number(value: f64, unit: &str) -> Shown {
    let value = if unit == "%" { value * 100.0 } else { value };
    let rounded = format!("{value:.14e}").parse().unwrap_or(value);
    let space = if ["", "%"].contains(&unit) { "" } else { " " };
    (format!("{rounded}{space}{unit}"), Some(if value.is_finite() { Kind::Stored } else { Kind::Near }))
}

pub(super) fn unsaved_formula() -> Shown {
    ("=…".into(), Some(Kind::Formula))
}

pub(super) fn value(value: &Data, unit: &str) -> Shown {
    match value {
        Data::Int(whole) => number(*whole as f64, unit),
        Data::Float(value) => number(*value, unit),
        Data::DateTime(time) => date(time),
        Data::Error(error) => (error.to_string(), Some(Kind::Near)),
        other => (other.to_string(), None),
    }
}

/// A time of day or a duration, such as 09:00 or 36:15:30.
pub(super) fn clock(seconds: f64) -> Shown {
    let sign = if seconds < 0.0 { "-" } else { "" };
    let whole = seconds.abs().round();
    let hours = (whole / 3600.0).floor();
    let minutes = (whole / 60.0).floor() % 60.0;
    let seconds = whole % 60.0;
    let end = if seconds > 0.0 { format!(":{seconds:02}") } else { String::new() };
    (format!("{sign}{hours:02}:{minutes:02}{end}"), Some(Kind::Near))
}

fn date(time: &ExcelDateTime) -> Shown {
    let days = time.as_f64();
    // Past the year 9999 it is no date to a spreadsheet either.
    if !(-3e6..3e6).contains(&days) {
        return ("####".into(), None);
    }
    if time.is_duration() || days < 1.0 {
        return clock(days * 86_400.0);
    }
    let text = match time.to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, ..) => format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}"),
    };
    (text, None)
}

#[test]
fn a_format_shows_its_unit_and_not_its_padding() {
    for (code, unit) in [
        (r"#,##0.00\ [$€-407]", "€"),
        (r"[$R$-416]\ #,##0.00;[Red]\-[$R$-416]\ #,##0.00", "R$"),
        (r#"_("$"* #,##0_);_("$"* \(#,##0\)"#, "$"),
        (r#"#,##0\ "kr.""#, "kr."),
        (r"_-* #,##0\ _€_-", ""),
        ("#,##0_%", ""),
        ("[$-409]0.0%", "%"),
        (r#"0"%""#, ""),
        ("General", ""),
    ] {
        assert_eq!(unit_of_format(code), unit, "{code}");
    }
}
