//! The sheets of an ods file, a cell at a time. calamine would first copy out every repeated row and
//! cell, and a few bytes can repeat a long text a million times.

use std::io::{BufReader, Read};

use quick_xml::XmlVersion;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

use super::sheets::{Sheet, Wanted, damaged, number};
use crate::input::Reader;
use crate::input::table::cell::Kind;
use crate::input::table::grid::{Grid, MAX_COLUMNS, trim};
use crate::input::table::words::UNITS;
use crate::problem::Problem;

/// A cell that is not empty.
struct Cell {
    columns: std::ops::Range<u32>,
    text: String,
    kind: Option<Kind>,
    /// Whether its text is that of its paragraphs, and not of an attribute.
    is_typed: bool,
}

/// The sheet that is being read. Rows and columns count from 1.
struct Open {
    name: String,
    is_wanted: bool,
    grid: Result<Grid, Problem>,
    rows: std::ops::Range<u32>,
    next_column: u32,
    cells: Vec<Cell>,
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let found =
        attributes.with_checks(false).map_while(Result::ok).find(|found| found.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

fn repeated(start: u32, tag: &BytesStart, name: &str) -> std::ops::Range<u32> {
    start..start.saturating_add(attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1))
}

pub(super) fn read(content: impl Read, wanted: Wanted, reader: &mut Reader) -> Result<Vec<Sheet>, Problem> {
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    let (mut sheets, mut open, mut buffer) = (Vec::new(), None::<Open>, Vec::new());
    // How many comments and drawings the reader is inside, and how many paragraphs.
    let (mut asides, mut paragraphs) = (0_usize, 0_usize);
    let is_aside = |name: &str| matches!(name, "annotation" | "frame" | "shapes" | "custom-shape");
    loop {
        buffer.clear();
        reader.work.spend(20)?;
        match (xml.read_event_into(&mut buffer).map_err(damaged)?, &mut open) {
            (Event::Eof, _) => return Ok(sheets),
            (Event::Start(tag), _) if is_aside(tag.local_name().as_ref()) => asides += 1,
            (Event::End(tag), _) if is_aside(tag.local_name().as_ref()) => asides = asides.saturating_sub(1),
            _ if asides > 0 => {}
            (Event::Start(tag), None) if tag.local_name().as_ref() == "table" => {
                let name = attribute(&tag, "name").unwrap_or_default();
                reader.work.reserve(4 * size_of::<Sheet>())?;
                let is_wanted = wanted.is(&name, false);
                open = Some(Open {
                    name,
                    is_wanted,
                    grid: Ok(Grid::default()),
                    rows: 1..1,
                    next_column: 1,
                    cells: Vec::new(),
                });
            }
            (Event::Start(tag), Some(sheet)) if sheet.is_wanted => match tag.local_name().as_ref() {
                "table-row" => {
                    (sheet.rows, sheet.next_column) = (repeated(sheet.rows.end, &tag, "number-rows-repeated"), 1);
                }
                "table-cell" | "covered-table-cell" => sheet.begin_cell(&tag, reader)?,
                "p" => {
                    paragraphs += 1;
                    sheet.write("\n");
                }
                "s" | "tab" | "line-break" => sheet.write(" "),
                _ => {}
            },
            (Event::Text(text), Some(sheet)) if paragraphs > 0 => sheet.write(&text.xml10_content()),
            (Event::GeneralRef(name), Some(sheet)) if paragraphs > 0 => {
                match name.resolve_char_ref().map_err(damaged)? {
                    Some(character) => sheet.write(character.encode_utf8(&mut [0; 4])),
                    None => sheet.write(resolve_predefined_entity(&name).unwrap_or_default()),
                }
            }
            (Event::End(tag), Some(sheet)) => match tag.local_name().as_ref() {
                "p" => paragraphs = paragraphs.saturating_sub(1),
                "table-row" => sheet.end_row(reader),
                "table" => sheets.extend(open.take().map(|done| Sheet::new(done.name, done.grid)).transpose()?),
                _ => {}
            },
            _ => {}
        }
    }
}

impl Open {
    fn begin_cell(&mut self, tag: &BytesStart, reader: &mut Reader) -> Result<(), Problem> {
        let columns = repeated(self.next_column, tag, "number-columns-repeated");
        self.next_column = columns.end;
        let kind = attribute(tag, "value-type");
        let value = attribute(tag, "value").and_then(|value| value.parse().ok());
        let stored = match (value, attribute(tag, "date-value")) {
            (Some(value), _) => Some(number(value, kind.as_deref() == Some("percentage"))),
            (_, Some(date)) => Some((date.replace('T', " "), None)),
            _ if kind.is_none() && attribute(tag, "formula").is_some() => Some((String::new(), Some(Kind::Formula))),
            _ => None,
        };
        if let (Ok(grid), Some(currency)) = (&mut self.grid, attribute(tag, "currency")) {
            grid.currency = UNITS.get(&currency).unwrap_or_default();
        }
        self.cells.pop_if(|cell| cell.text.trim().is_empty() && cell.kind.is_none());
        reader.work.reserve(2 * size_of::<Cell>())?;
        let (text, kind) = stored.unwrap_or_default();
        self.cells.push(Cell { columns, is_typed: text.is_empty(), text, kind });
        Ok(())
    }

    fn write(&mut self, text: &str) {
        if let Some(cell) = self.cells.last_mut().filter(|cell| cell.is_typed) {
            // A formula that has a paragraph has been worked out.
            cell.kind = None;
            cell.text.push_str(text);
        }
    }

    fn end_row(&mut self, reader: &mut Reader) {
        let mut cells = std::mem::take(&mut self.cells);
        cells.retain(|cell| !cell.columns.is_empty() && (cell.kind.is_some() || !trim(&cell.text).is_empty()));
        let Ok(grid) = &mut self.grid else { return };
        let width = cells.last().map_or(0, |last| last.columns.end.min(MAX_COLUMNS as u32));
        let row_size = cells.iter().map(|cell| cell.text.len() * cell.columns.len().min(MAX_COLUMNS)).sum::<usize>()
            + 3 * width as usize;
        if row_size.saturating_mul(self.rows.len()) > reader.limits.body_bytes {
            self.grid = Err(reader.limits.body_too_large());
            return;
        }
        let rows = self.rows.clone().take_while(|_| !cells.is_empty());
        let places = rows.flat_map(|row| {
            cells.iter().flat_map(move |cell| cell.columns.clone().map(move |column| ((row, column), cell)))
        });
        for (place, cell) in places {
            let text = if cell.kind == Some(Kind::Formula) { "=…" } else { &cell.text };
            if let Err(problem) = grid.put(place, text, cell.kind, reader) {
                self.grid = Err(problem);
                return;
            }
        }
    }
}
