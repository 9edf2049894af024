//! An agreement as one table that is safe to open in a spreadsheet.

use std::io::{self, Write};

use super::document::{Agreement, Block, Entry};
use super::spreadsheet::{harmless, mark, text};
use crate::Decimal;
use crate::input::Label;
use crate::language::message;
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
    let language = agreement.map(|agreement| agreement.language).unwrap_or_default();
    // A spreadsheet reads CSV by the settings of its own locale.
    let (point, separator) =
        if language.has_decimal_comma() { (",", ";".into()) } else { (".", message!("cell_separator").text(language)) };
    write!(out, "{}", mark(agreement.is_none() && entries.clone().all(is_ascii)))?;
    let mut line = |cells: [String; 6]| write!(out, "{}\r\n", cells.join(&separator));
    line(Entry::headings(language))?;
    let name = |name: Option<&str>| name.map(text).unwrap_or_default();
    let number =
        |number: Option<Decimal>| number.map(|number| number.to_string().replace('.', point)).unwrap_or_default();
    for Entry { kind, item, from, to, amount, appraisal } in entries {
        let item = match item {
            Some(Label::Name(name)) => text(name),
            Some(Label::Position(position)) => position.to_string(),
            None => String::new(),
        };
        line([Entry::kind_in_words(kind, language), item, name(from), name(to), number(amount), number(appraisal)])?;
    }
    let Some(agreement) = agreement else { return Ok(()) };
    let mut row = |kind: &str, words: &str| {
        let mut cells = <[String; 6]>::default();
        (cells[0], cells[1]) = (Entry::kind_in_words(kind, language), text(&words.replace(ISOLATES, "")));
        line(cells)
    };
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
