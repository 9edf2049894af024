//! An agreement for a terminal or a plain file.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::document::{Agreement, Block, RowKind, Table};
use crate::problem::wording::ISOLATES;

/// Columns of text on a page.
const WIDTH: usize = 78;
const INDENT: &str = "   ";

pub(crate) fn write(agreement: &Agreement, out: &mut impl Write) -> io::Result<()> {
    let title = wrapped(&agreement.title, WIDTH);
    writeln!(out, "{}\n{}", title.join("\n"), "=".repeat(title.iter().map(|line| line.width()).max().unwrap_or(0)))?;
    for sentence in &agreement.opening {
        writeln!(out, "\n{}", wrapped(sentence, WIDTH).join("\n"))?;
    }
    for (heading, blocks) in agreement.numbered() {
        writeln!(out, "\n{heading}")?;
        for block in blocks {
            writeln!(out)?;
            match block {
                Block::Paragraph(text) | Block::Warning(text) | Block::Duty(text) => {
                    wrapped(text, WIDTH - INDENT.len()).iter().try_for_each(|line| writeln!(out, "{INDENT}{line}"))?;
                }
                Block::Table(table) => write_table(table, out)?,
            }
        }
    }
    writeln!(out, "\n{}", wrapped(&agreement.closing, WIDTH).join("\n"))?;
    agreement.parties.iter().try_for_each(|name| {
        writeln!(
            out,
            "\n______________________________  {} ____________  {}",
            agreement.date_label,
            name.replace(ISOLATES, "")
        )
    })
}

fn write_table(table: &Table, out: &mut impl Write) -> io::Result<()> {
    let heading = [("", table.heading.clone(), &table.measure)];
    let rows = table
        .rows
        .iter()
        .map(|row| (if row.kind == RowKind::Entry { "    " } else { "  " }, row.label_with_note(), &row.figure));
    for (inset, label, figure) in heading.into_iter().chain(rows) {
        let figure = figure.replace(ISOLATES, "");
        let room = WIDTH - INDENT.len() - inset.len();
        let lines = wrapped(&label, room.saturating_sub(figure.width() + 2).max(WIDTH / 3));
        for (number, line) in lines.iter().enumerate() {
            if number + 1 < lines.len() || figure.is_empty() {
                writeln!(out, "{INDENT}{inset}{line}")?;
            } else {
                let gap = " ".repeat(room.saturating_sub(line.width() + figure.width()).max(2));
                writeln!(out, "{INDENT}{inset}{line}{gap}{figure}")?;
            }
        }
    }
    Ok(())
}

/// Lines of at most `width` columns, unless one word is longer. Many terminals would show isolates as boxes.
fn wrapped(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.replace(ISOLATES, "").split(' ') {
        match lines.last_mut() {
            Some(line) if line.width() + 1 + word.width() <= width => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines
}
