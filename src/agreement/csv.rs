//! An agreement as one table that is safe to open in a spreadsheet.

use std::io::{self, Write};

use super::document::{Agreement, Block, Entry};
use super::spreadsheet::{harmless, mark, text};
use crate::Decimal;
use crate::input::Label;
use crate::problem::wording::ISOLATES;

/// A row for each entry. Then, if there is an `agreement`, one for each of its paragraphs and parties.
pub(crate) fn write<'a>(
    entries: impl Iterator<Item = Entry<'a>> + Clone,
    agreement: Option<&Agreement>,
    out: &mut impl Write,
) -> io::Result<()> {
    let is_ascii = |entry: Entry| {
        let item = entry.item.and_then(|item| if let Label::Name(name) = item { Some(name) } else { None });
        [item, entry.from, entry.to].into_iter().flatten().all(|name| harmless(name).is_ascii())
    };
    write!(out, "{}{}\r\n", mark(agreement.is_none() && entries.clone().all(is_ascii)), Entry::HEADINGS.join(","))?;
    let name = |name: Option<&str>| name.map(text).unwrap_or_default();
    let number = |number: Option<Decimal>| number.map(|number| number.to_string()).unwrap_or_default();
    for Entry { kind, item, from, to, amount, appraisal } in entries {
        let item = match item {
            Some(Label::Name(name)) => text(name),
            Some(Label::Position(position)) => position.to_string(),
            None => String::new(),
        };
        write!(out, "{kind},{item},{},{},{},{}\r\n", name(from), name(to), number(amount), number(appraisal))?;
    }
    let Some(agreement) = agreement else { return Ok(()) };
    let mut row = |kind: &str, words: &str| write!(out, "{kind},{},,,,\r\n", text(&words.replace(ISOLATES, "")));
    row("title", &agreement.title)?;
    agreement.opening.iter().try_for_each(|sentence| row("text", sentence))?;
    for section in &agreement.sections {
        // The tables' rows are among the entries.
        let words = |block: &'_ Block| {
            if let Block::Paragraph(words) | Block::Warning(words) | Block::Duty(words) = block {
                Some(words.clone())
            } else {
                None
            }
        };
        let paragraphs: Vec<String> = section.blocks.iter().filter_map(words).collect();
        if !paragraphs.is_empty() {
            row("heading", &section.heading)?;
        }
        paragraphs.iter().try_for_each(|words| row("text", words))?;
    }
    row("text", &agreement.closing)?;
    agreement.parties.iter().try_for_each(|name| row("signature", name))
}
