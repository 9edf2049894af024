//! A small canvas. All text is monospaced, so that its width is known without the viewer's fonts.

use std::fmt::{self, Write};

use unicode_width::UnicodeWidthChar;

use crate::Decimal;
use crate::problem::wording::is_control;

/// The width of a character and the height of a line, at 12 px.
pub(super) const CHAR: f64 = 7.3;
pub(super) const LINE: f64 = 15.0;
pub(super) const MARGIN: f64 = 18.0;

pub(super) const INK: &str = "#1c1c1c";
pub(super) const MUTED: &str = "#5c5c5c";
pub(super) const RULE: &str = "#dcdcdc";
/// Okabe and Ito's blue and vermilion, the second darkened for text. Shapes differ too.
pub(super) const PLAYER_COLOURS: [&str; 2] = ["#0072b2", "#c04f00"];

#[derive(Clone, Copy)]
pub(super) enum Mark {
    Disc,
    Square,
    Ring,
    Frame,
    Diamond,
}

/// How a text stands to its point.
#[derive(Clone, Copy)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
    /// Read upwards, and centred on the point.
    UpwardMiddle,
    /// Read upwards, and ending at the point.
    UpwardEnd,
}

#[derive(Default)]
pub(super) struct Svg {
    body: String,
}

impl Svg {
    fn add(&mut self, element: fmt::Arguments) {
        // Writing to a string cannot fail.
        let _ = writeln!(self.body, "{element}");
    }

    pub(super) fn line(&mut self, points: impl IntoIterator<Item = (f64, f64)>, colour: &str) {
        let points: Vec<String> = points.into_iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        self.add(format_args!(r#"<polyline points="{}" fill="none" stroke="{colour}"/>"#, points.join(" ")));
    }

    /// One element for all the points, since a cloud has tens of thousands.
    pub(super) fn marks(
        &mut self,
        points: impl IntoIterator<Item = (f64, f64)>,
        mark: Mark,
        radius: f64,
        colour: &str,
    ) {
        let r = radius;
        let d = 2.0 * radius;
        let mut path = String::new();
        for (x, y) in points {
            let _ = match mark {
                Mark::Disc => write!(path, "M{x:.1} {y:.1}h.01"),
                Mark::Ring => write!(path, "M{:.1} {y:.1}a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0-{d} 0", x - r),
                Mark::Square | Mark::Frame => write!(path, "M{:.1} {:.1}h{d}v{d}h-{d}z", x - r, y - r),
                Mark::Diamond => write!(path, "M{:.1} {y:.1}l{r}-{r}l{r} {r}l-{r} {r}z", x - r),
            };
        }
        let paint = match mark {
            Mark::Disc => format!(r#"stroke="{colour}" stroke-width="{d}" stroke-linecap="round""#),
            Mark::Ring | Mark::Frame => format!(r#"stroke="{colour}" stroke-width="1.3" fill="none""#),
            Mark::Square => format!(r#"fill="{colour}""#),
            Mark::Diamond => format!(r#"fill="{colour}" stroke="{INK}" stroke-width="1.5""#),
        };
        self.add(format_args!(r#"<path d="{path}" {paint}/>"#));
    }

    /// Text whose middle is at height `y`.
    pub(super) fn text(&mut self, (x, y): (f64, f64), anchor: Anchor, colour: &str, text: &str) {
        let name = match anchor {
            Anchor::Start => "start",
            Anchor::Middle | Anchor::UpwardMiddle => "middle",
            Anchor::End | Anchor::UpwardEnd => "end",
        };
        let is_upward = matches!(anchor, Anchor::UpwardMiddle | Anchor::UpwardEnd);
        let turn = if is_upward { format!(r#" transform="rotate(-90 {x:.1} {y:.1})""#) } else { String::new() };
        self.add(format_args!(
            r#"<text x="{x:.1}" y="{:.1}" text-anchor="{name}" fill="{colour}"{turn}>{}</text>"#,
            y + 4.0,
            escaped(text)
        ));
    }

    /// Wraps text to a width, from a top left corner. Returns the height below it.
    pub(super) fn paragraph(&mut self, (x, y): (f64, f64), room: f64, colour: &str, text: &str) -> f64 {
        wrapped(text, room).iter().fold(y, |top, line| {
            self.text((x, top + LINE / 2.0), Anchor::Start, colour, line);
            top + LINE
        })
    }

    /// A line of the legend. Returns the height below it.
    pub(super) fn legend(&mut self, top: f64, room: f64, (mark, radius, colour): (Mark, f64, &str), text: &str) -> f64 {
        self.marks([(MARGIN + 8.0, top + LINE / 2.0)], mark, radius, colour);
        self.paragraph((MARGIN + 24.0, top), room - 24.0, INK, text) + 4.0
    }

    /// The document. Its first 48 px are left for the title; `description` is the text alternative.
    pub(super) fn finish(self, (width, height): (f64, f64), title: &str, description: &str) -> String {
        let width = width.ceil();
        let height = height.ceil();
        let body = self.body;
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="12">
<title>{title}</title>
<desc>{}</desc>
<rect width="{width}" height="{height}" fill="white"/>
<text x="{MARGIN}" y="32" font-size="16" font-weight="bold" fill="{INK}">{title}</text>
{body}</svg>
"#,
            escaped(description)
        )
    }
}

/// Markup stays text, and what XML forbids or a viewer would obey becomes a visible mark.
fn escaped(text: &str) -> String {
    let visible = text.replace(['\n', '\r', '\t'], " ").replace(is_control, "\u{FFFD}");
    visible.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Scripts that a monospaced font lacks come from another, which may be wider.
fn char_width(c: char) -> f64 {
    match c.width() {
        Some(0) => 0.0,
        Some(2) => 2.2 * CHAR,
        _ if c > '\u{52F}' => 1.7 * CHAR,
        _ => CHAR,
    }
}

pub(super) fn width(text: &str) -> f64 {
    text.chars().map(char_width).sum()
}

/// Lines no wider than `room`, broken between words where that is possible.
pub(super) fn wrapped(text: &str, room: f64) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut used = 0.0;
    for word in text.split_inclusive(' ') {
        let needed = width(word.trim_end());
        for (index, c) in word.chars().enumerate() {
            let ahead = if index == 0 && needed <= room { needed } else { char_width(c) };
            if used + ahead > room && c != ' ' && !line.is_empty() {
                lines.push(std::mem::take(&mut line));
                used = 0.0;
            }
            line.push(c);
            used += char_width(c);
        }
    }
    lines.push(line);
    lines
}

/// A number in at most a dozen characters, marked if that rounds it.
pub(super) fn brief(number: &Decimal) -> String {
    let exact = number.to_string();
    if exact.len() <= 12 {
        return exact;
    }
    let rounded = number.rounded_quotient(&Decimal::ONE, 5);
    let plain = Some(rounded.to_string()).filter(|plain| plain.len() <= 11);
    format!(
        "{}{}",
        if rounded == *number { "" } else { "≈" },
        plain.unwrap_or_else(|| format!("{:e}", rounded.to_f64()))
    )
}
