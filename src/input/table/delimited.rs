//! From CSV, TSV or Markdown to a grid.

use super::grid::{Grid, trim};
use super::number::is_number;
use crate::input::Reader;
use crate::problem::wording::quoted;
use crate::problem::{Code, Place, Problem};

/// In order of trust: a comma is the likeliest to stand inside a cell.
const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];

pub(super) fn read(text: &str, reader: &mut Reader) -> Result<Grid, Problem> {
    let sample = &text[..text.floor_char_boundary(1 << 16)];
    if sample.lines().take(200).any(is_markdown_rule) {
        return markdown(text, reader);
    }
    // Excel's own hint, which it does not show as a row.
    let (separator, text) = match text.as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, b'\r' | b'\n', ..] => {
            (*separator, text[5..].strip_prefix("\r\n").unwrap_or(&text[6..]))
        }
        _ => (sniff(sample), text),
    };
    // The tidied text, and then the reader's buffers for the longest row.
    reader.work.reserve(2 * text.len())?;
    let Tidied { bytes, longest_row, is_in_quotes } = tidy(text, separator);
    if longest_row > 1 << 20 {
        let detail = "A row may have at most 1 MiB. Put each item on a line of its own, and close every quote.";
        return Err(Problem::new(Code::LimitExceeded, detail));
    }
    reader.work.reserve(24 * longest_row)?;
    let mut records = csv_reader(&bytes, separator);
    let mut record = csv::StringRecord::new();
    let mut grid = Grid::default();
    let mut row = 0;
    let mut widest = 0;
    grid.has_commas = separator == b',';
    let unreadable =
        |_| Problem::new(Code::MalformedBody, "The table cannot be split into cells. Save it again as CSV.");
    while records.read_record(&mut record).map_err(unreadable)? {
        (row, widest) = (row + 1, widest.max(record.len()));
        reader.work.spend(record.len())?;
        // The fence around a table that was copied out of a chat.
        if record.len() == 1 && record[0].starts_with("```") {
            continue;
        }
        let is_unclosed = is_in_quotes && records.position().byte() == bytes.len() as u64;
        for (cell, column) in record.iter().zip(1_u32..) {
            let is_unclosed = is_unclosed && column as usize == record.len();
            if let Some(line) = swallowed_row(trim(cell), separator, is_unclosed, widest) {
                let detail =
                    format!("A quote opens here and takes in the row {}. Close the quote, or remove it.", quoted(line));
                return Err(Problem::invalid(&Place::Cell { row: row as usize, column: column as usize }, detail));
            }
            grid.put((row, column), cell, None, reader)?;
        }
    }
    Ok(grid)
}

/// The line under a Markdown table's header.
fn is_markdown_rule(line: &str) -> bool {
    line.contains('|') && line.contains("--") && line.chars().all(|c| "|-:+ \t\r".contains(c))
}

fn markdown(text: &str, reader: &mut Reader) -> Result<Grid, Problem> {
    let mut grid = Grid::default();
    for (line, row) in text.lines().zip(1..).filter(|(line, _)| !is_markdown_rule(line) && !line.starts_with("```")) {
        reader.work.spend(line.len())?;
        let mut previous = ' ';
        let is_bar = |c| std::mem::replace(&mut previous, c) != '\\' && c == '|';
        for (cell, column) in trim(line).strip_prefix('|').unwrap_or(line).split(is_bar).zip(1..) {
            let marks = ["**", "__", "*", "`"].into_iter();
            let plain = marks.fold(trim(cell), |cell, mark| {
                cell.strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark)).unwrap_or(cell)
            });
            grid.put((row, column), &plain.replace("\\|", "|"), None, reader)?;
        }
    }
    Ok(grid)
}

fn csv_reader(text: &[u8], separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text)
}

/// The first separator that yields more than half as many numbers as the best.
fn sniff(sample: &str) -> u8 {
    let scores = SEPARATORS.map(|separator| {
        let tidied = tidy(sample, separator).bytes;
        let rows: Vec<_> =
            csv_reader(&tidied, separator).into_records().take(200).flatten().filter(|row| row.len() > 1).collect();
        let numbers = rows.iter().map(|row| row.iter().filter(|cell| is_number(trim(cell))).take(2).count());
        (numbers.sum::<usize>(), rows.len())
    });
    let best = scores.into_iter().max().unwrap_or_default();
    let is_good = |&score: &(usize, usize)| 2 * score.0 > best.0 || score == best;
    scores.iter().position(is_good).map_or(b',', |index| SEPARATORS[index])
}

struct Tidied {
    bytes: Vec<u8>,
    longest_row: usize,
    /// Whether the text ends with a quote open.
    is_in_quotes: bool,
}

/// Mends what the csv crate would misread: it skips empty lines, which shifts row numbers, and
/// takes a quote after a space for text.
fn tidy(text: &str, separator: u8) -> Tidied {
    #[derive(Clone, Copy, PartialEq)]
    enum In {
        RowStart,
        CellStart,
        Cell,
        Quotes,
        QuoteEnd,
    }
    let mut tidied = Vec::with_capacity(text.len() + 1);
    let mut state = In::RowStart;
    let mut previous = 0;
    let mut row_start = 0;
    let mut longest = 0;
    for byte in text.bytes() {
        let byte = match (std::mem::replace(&mut previous, byte), byte) {
            (b'\r', b'\n') => continue,
            (_, b'\r') => b'\n',
            _ => byte,
        };
        state = match (state, byte) {
            (In::Quotes, b'"') => In::QuoteEnd,
            (In::Quotes, _) | (In::RowStart | In::CellStart | In::QuoteEnd, b'"') => In::Quotes,
            (In::RowStart, b'\n') => {
                tidied.push(b' ');
                In::RowStart
            }
            (_, b'\n') => In::RowStart,
            _ if byte == separator => In::CellStart,
            (In::RowStart | In::CellStart, b' ' | b'\t') => continue,
            _ => In::Cell,
        };
        tidied.push(byte);
        longest = longest.max(tidied.len() - row_start);
        if state == In::RowStart {
            row_start = tidied.len();
        }
    }
    Tidied { bytes: tidied, longest_row: longest, is_in_quotes: state == In::Quotes }
}

/// A line inside a cell that belongs to the table: any after a quote that never closes, or one
/// that looks like a row after a quote that a later one closed by chance.
fn swallowed_row(cell: &str, separator: u8, is_unclosed: bool, width: usize) -> Option<&str> {
    let is_row = |line: &&str| {
        let parts: Vec<&str> = line.split(char::from(separator)).collect();
        let numbers = parts.iter().filter(|part| is_number(trim(part).trim_matches('"'))).count();
        // A lone 3,500 or 1,250,000 is one number.
        let is_grouped = separator == b','
            && parts[1..]
                .iter()
                .all(|part| part.len() >= 3 && part.bytes().take_while(u8::is_ascii_digit).count() == 3);
        !is_grouped
            && parts.len() >= 3.min(width)
            && (numbers >= 2 || numbers == 1 && parts.len() >= width && !line.contains(", "))
    };
    cell.contains('\n').then(|| cell.lines().skip(1).find(|line| is_unclosed || is_row(line)))?
}
