//! The sheets of an ods file, a cell at a time. calamine would first copy out every repeated row and
//! cell, and a few bytes can repeat a long text a million times.

use std::collections::HashSet;
use std::io::{BufReader, Read};
use std::ops::Range;

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::name::QName;

use super::merges::Merge;
use super::sheets::{Draft, Sheet, Wanted, attribute, damaged};
use super::shown::{self, Shown};
use crate::input::Reader;
use crate::input::table::cell::Kind;
use crate::input::table::grid::{MAX_COLUMNS, trim};
use crate::input::table::number::Written;
use crate::input::table::words::UNITS;
use crate::problem::Problem;

/// The names of the styles that strike a text out, or hide a sheet.
#[derive(Default)]
struct Styles {
    current: String,
    concealing: HashSet<String>,
}

impl Styles {
    fn read(&mut self, tag: &BytesStart) {
        let is = |name, test: fn(&str) -> bool| attribute(tag, name).is_some_and(|value| test(&value));
        let conceals = match tag.local_name().as_ref() {
            "style" => {
                self.current = attribute(tag, "name").unwrap_or_default();
                self.conceals(tag, "parent-style-name") == Some(true)
            }
            "text-properties" if is("text-line-through-style", |line| line == "none") => {
                self.concealing.remove(&self.current);
                false
            }
            "text-properties" => is("text-line-through-style", |_| true),
            "table-properties" => is("display", |display| display == "false"),
            _ => false,
        };
        if conceals {
            self.concealing.insert(self.current.clone());
        }
    }

    /// Of the style that an attribute names, if the tag has it.
    fn conceals(&self, tag: &BytesStart, name: &str) -> Option<bool> {
        attribute(tag, name).map(|style| self.concealing.contains(&style))
    }
}

struct Cell {
    tag: BytesStart<'static>,
    columns: Range<u32>,
    paragraphs: String,
    is_struck: bool,
}

/// The sheet that is being read. Rows and columns count from 1.
struct Open {
    name: String,
    is_wanted: bool,
    draft: Result<Draft, Problem>,
    rows: Range<u32>,
    next_column: u32,
    /// Whether the row's own style, if it has one, strikes out.
    is_row_struck: Option<bool>,
    struck_columns: Vec<Range<u32>>,
    cell: Option<Cell>,
    /// The row so far: its cells that are not empty, and whether each is struck out.
    cells: Vec<(Range<u32>, Shown, bool)>,
}

fn span(start: u32, tag: &BytesStart, name: &str) -> Range<u32> {
    start..start.saturating_add(attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1))
}

/// Comments, drawings, and the copies that a file keeps of what it links to or once had.
fn is_aside(name: QName) -> bool {
    name.prefix().is_some_and(|prefix| ["draw", "dr3d"].contains(&prefix.as_ref()))
        || ["annotation", "shapes", "dde-links", "tracked-changes", "master-styles"]
            .contains(&name.local_name().as_ref())
}

/// `xml` is the file's styles, and then its content.
pub(super) fn read(xml: impl Read, wanted: Wanted, reader: &mut Reader) -> Result<Vec<Sheet>, Problem> {
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(xml));
    xml.config_mut().expand_empty_elements = true;
    let mut sheets = Vec::new();
    let mut styles = Styles::default();
    let mut buffer = Vec::new();
    let mut open = None::<Open>;
    // How many asides the reader is inside, and how many paragraphs.
    let mut asides = 0_usize;
    let mut paragraphs = 0_usize;
    loop {
        buffer.clear();
        reader.work.spend(20)?;
        match (xml.read_event_into(&mut buffer).map_err(damaged)?, &mut open) {
            (Event::Eof, _) => return Ok(sheets),
            (Event::Start(tag), _) if is_aside(tag.name()) => asides += 1,
            (Event::End(tag), _) if is_aside(tag.name()) => asides = asides.saturating_sub(1),
            _ if asides > 0 => {}
            (Event::Start(tag), None) if tag.local_name().as_ref() == "table" => {
                reader.work.reserve(4 * size_of::<Sheet>())?;
                open = Some(Open::new(&tag, &styles, wanted));
            }
            (Event::Start(tag), None) => styles.read(&tag),
            (Event::Start(tag), Some(sheet)) if sheet.is_wanted => {
                paragraphs += usize::from(tag.local_name().as_ref() == "p");
                sheet.begin(&tag, &styles);
            }
            (Event::Text(text), Some(sheet)) if paragraphs > 0 => sheet.write(&text.xml10_content()),
            (Event::GeneralRef(name), Some(sheet)) if paragraphs > 0 => {
                match name.resolve_char_ref().map_err(damaged)? {
                    Some(character) => sheet.write(character.encode_utf8(&mut [0; 4])),
                    None => sheet.write(resolve_predefined_entity(&name).unwrap_or_default()),
                }
            }
            (Event::End(tag), Some(sheet)) => match tag.local_name().as_ref() {
                "p" => paragraphs = paragraphs.saturating_sub(1),
                "table-cell" | "covered-table-cell" => sheet.end_cell(reader)?,
                "table-row" => sheet.end_row(reader),
                "table" => {
                    let finish = |done: Open| Sheet::new(done.name, done.draft.and_then(|draft| draft.finish(reader)));
                    sheets.extend(open.take().map(finish).transpose()?);
                }
                _ => {}
            },
            _ => {}
        }
    }
}

impl Cell {
    fn shown(&self) -> Shown {
        let tag = &self.tag;
        let text = trim(&self.paragraphs);
        let kind = attribute(tag, "value-type");
        let is_formula = attribute(tag, "formula").is_some();
        let value = attribute(tag, "value").and_then(|value| value.parse::<f64>().ok());
        // Some programs save an error as the number 0. A column that is too narrow shows ### too.
        let is_error = text.starts_with("Err:") || text.starts_with('#') && value.is_none_or(|value| value == 0.0);
        if is_formula && is_error {
            (text.into(), Some(Kind::Near))
        } else if is_formula && self.paragraphs.is_empty() && (kind.is_none() || value == Some(0.0)) {
            // One that has been worked out has a paragraph.
            shown::unsaved_formula()
        } else if let Some(value) = value {
            let typed = Written::new(text).map(|written| written.unit).filter(|unit| !["", "%"].contains(unit));
            let currency = typed.or_else(|| UNITS.get(&attribute(tag, "currency")?));
            shown::number(value, if kind.as_deref() == Some("percentage") { "%" } else { currency.unwrap_or_default() })
        } else if let Some(seconds) = attribute(tag, "time-value").and_then(|time| seconds(&time)) {
            shown::clock(seconds)
        } else {
            let date = attribute(tag, "date-value").filter(|date| !date.starts_with("1899-"));
            (date.map_or_else(|| text.into(), |date| date.replace('T', " ")), None)
        }
    }
}

/// Of a duration such as `PT09H30M00S`.
fn seconds(duration: &str) -> Option<f64> {
    let parts: Vec<f64> = duration
        .strip_prefix("PT")?
        .split_terminator(['H', 'M', 'S'])
        .map(|part| part.parse().ok())
        .collect::<Option<_>>()?;
    let [hours, minutes, seconds] = parts[..] else { return None };
    Some(3600.0 * hours + 60.0 * minutes + seconds).filter(|seconds| seconds.abs() < 1e12)
}

impl Open {
    fn new(tag: &BytesStart, styles: &Styles, wanted: Wanted) -> Self {
        let name = attribute(tag, "name").unwrap_or_default();
        // The copy of another file's sheet is named 'file:///…'#Sheet.
        let is_hidden =
            styles.conceals(tag, "style-name") == Some(true) || name.starts_with('\'') && name.contains("'#");
        Self {
            is_wanted: wanted.is(&name, is_hidden),
            name,
            draft: Ok(Draft::default()),
            rows: 1..1,
            next_column: 1,
            is_row_struck: None,
            struck_columns: Vec::new(),
            cell: None,
            cells: Vec::new(),
        }
    }

    fn begin(&mut self, tag: &BytesStart, styles: &Styles) {
        let Ok(draft) = &mut self.draft else { return };
        let is_hidden = || attribute(tag, "visibility").is_some_and(|visibility| visibility != "visible");
        match tag.local_name().as_ref() {
            "table-column" => {
                let columns = span(self.next_column, tag, "number-columns-repeated");
                self.next_column = columns.end;
                if columns.start <= MAX_COLUMNS as u32 && !columns.is_empty() {
                    draft.hidden_columns.extend(is_hidden().then(|| columns.clone()));
                    self.struck_columns
                        .extend((styles.conceals(tag, "default-cell-style-name") == Some(true)).then_some(columns));
                }
            }
            "table-row" => {
                self.rows = span(self.rows.end, tag, "number-rows-repeated");
                self.next_column = 1;
                self.is_row_struck = styles.conceals(tag, "default-cell-style-name");
                draft.hidden_rows.extend(is_hidden().then(|| self.rows.clone()));
            }
            "table-cell" | "covered-table-cell" => {
                let columns = span(self.next_column, tag, "number-columns-repeated");
                self.next_column = columns.end;
                let merge = Merge {
                    rows: span(self.rows.start, tag, "number-rows-spanned"),
                    columns: span(columns.start, tag, "number-columns-spanned"),
                };
                draft.merges.extend((merge.rows.len() > 1 || merge.columns.len() > 1).then_some(merge));
                let is_struck = styles.conceals(tag, "style-name").or(self.is_row_struck);
                let is_struck = is_struck
                    .unwrap_or_else(|| self.struck_columns.iter().any(|struck| struck.contains(&columns.start)));
                self.cell = Some(Cell { tag: tag.to_owned(), columns, paragraphs: String::new(), is_struck });
            }
            "span" => {
                self.cell
                    .iter_mut()
                    .for_each(|cell| cell.is_struck |= styles.conceals(tag, "style-name") == Some(true));
            }
            "p" => self.write("\n"),
            "s" | "tab" | "line-break" => self.write(" "),
            _ => {}
        }
    }

    fn write(&mut self, text: &str) {
        if let Some(cell) = &mut self.cell {
            cell.paragraphs.push_str(text);
        }
    }

    fn end_cell(&mut self, reader: &mut Reader) -> Result<(), Problem> {
        let Some(cell) = self.cell.take().filter(|cell| !cell.columns.is_empty()) else { return Ok(()) };
        let shown = cell.shown();
        if !shown.0.is_empty() {
            reader.work.reserve(2 * size_of::<Cell>())?;
            self.cells.push((cell.columns, shown, cell.is_struck));
        }
        Ok(())
    }

    fn end_row(&mut self, reader: &mut Reader) {
        let cells = std::mem::take(&mut self.cells);
        let (Ok(draft), Some((last, ..))) = (&mut self.draft, cells.last()) else { return };
        let texts: usize =
            cells.iter().map(|(columns, (text, _), _)| text.len() * columns.len().min(MAX_COLUMNS)).sum();
        let row_size = texts + 3 * (last.end as usize).min(MAX_COLUMNS);
        let mut put_all = || {
            if row_size.saturating_mul(self.rows.len()) > reader.limits.body_bytes {
                return Err(reader.limits.body_too_large());
            }
            for row in self.rows.clone() {
                for (columns, shown, is_struck) in &cells {
                    columns.clone().try_for_each(|column| draft.put((row, column), shown, *is_struck, reader))?;
                }
            }
            Ok(())
        };
        if let Err(problem) = put_all() {
            self.draft = Err(problem);
        }
    }
}
