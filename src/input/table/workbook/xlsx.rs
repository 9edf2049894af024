//! Excel's workbooks since 2007. calamine gives the cells; what is hidden or merged is read from the XML.

use std::collections::{HashMap, HashSet};
use std::io::{BufReader, Cursor};

use calamine::{DataRef, Reader as _, SheetType, SheetVisible, Xlsx};
use quick_xml::events::{BytesStart, Event};

use super::merges::Merge;
use super::sheets::{Archive, Draft, Sheet, Wanted, attribute, damaged};
use super::shown::{self, Style};
use crate::input::Reader;
use crate::input::table::grid::Grid;
use crate::problem::{Code, Place, Problem};

const MAX_SHEETS: usize = 64;

struct Workbook<'a> {
    cells: Xlsx<Cursor<&'a [u8]>>,
    archive: Archive<'a>,
    /// By sheet, the name of its part of the archive, or the end of that.
    parts: HashMap<String, String>,
    /// Whether it asks to be calculated when it is opened, as those do that a program wrote.
    is_uncalculated: bool,
    /// The cells and tags that may still be read. Sheets can share one part, so they are counted together.
    budget: usize,
}

pub(super) fn read<'a>(
    bytes: &'a [u8],
    archive: Archive<'a>,
    wanted: Wanted,
    reader: &mut Reader,
) -> Result<Vec<Sheet>, Problem> {
    let cells = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut workbook = Workbook {
        cells,
        archive,
        parts: HashMap::new(),
        is_uncalculated: false,
        budget: reader.limits.body_bytes / 2,
    };
    workbook.find_parts(reader)?;
    let mut sheets = Vec::new();
    let mut opened = 0;
    for about in workbook.cells.sheets_metadata().to_vec() {
        let is_wanted =
            about.typ == SheetType::WorkSheet && wanted.is(&about.name, about.visible != SheetVisible::Visible);
        opened += usize::from(is_wanted);
        if opened > MAX_SHEETS {
            let problem = Problem::at(
                Code::LimitExceeded,
                &Place::Root,
                format!("The workbook has more than {MAX_SHEETS} sheets."),
            );
            return Err(problem.or("Name one", "sheet", ""));
        }
        let grid = if is_wanted { workbook.grid(&about.name, reader) } else { Ok(Grid::default()) };
        sheets.push(Sheet::new(about.name, grid)?);
    }
    Ok(sheets)
}

fn charge(budget: &mut usize, reader: &mut Reader) -> Result<(), Problem> {
    *budget = budget.checked_sub(1).ok_or_else(|| reader.limits.body_too_large())?;
    Ok(reader.work.spend(40)?)
}

fn is_set(tag: &BytesStart, name: &str) -> bool {
    attribute(tag, name).is_some_and(|value| value == "1" || value == "true")
}

/// The row and column of a cell such as `B12`.
fn position(cell: &str) -> Option<(u32, u32)> {
    let (letters, digits) =
        cell.split_at(cell.find(|c: char| c.is_ascii_digit()).filter(|length| (1..=3).contains(length))?);
    let column = letters
        .bytes()
        .try_fold(0, |column, letter| letter.is_ascii_uppercase().then(|| 26 * column + u32::from(letter - b'@')))?;
    Some((digits.parse().ok().filter(|row| (1..u32::MAX).contains(row))?, column))
}

impl Workbook<'_> {
    /// Visits each tag of the part whose name has this ending.
    fn tags(
        &mut self,
        ending: &str,
        reader: &mut Reader,
        mut visit: impl FnMut(&str, &BytesStart),
    ) -> Result<(), Problem> {
        let ending = format!("/{}", ending.trim_start_matches(['/', '.']).to_lowercase());
        let is_named = |name: &[u8]| {
            format!("/{}", String::from_utf8_lossy(name)).replace('\\', "/").to_lowercase().ends_with(&ending)
        };
        let archive = &mut self.archive;
        let found =
            (0..archive.len()).find(|&index| archive.by_index_raw(index).is_ok_and(|part| is_named(part.name_raw())));
        let Some(index) = found else { return Ok(()) };
        let mut xml = quick_xml::Reader::from_reader(BufReader::new(archive.by_index(index).map_err(damaged)?));
        xml.config_mut().check_end_names = false;
        let mut buffer = Vec::new();
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Eof => return Ok(()),
                Event::Start(tag) | Event::Empty(tag) => {
                    charge(&mut self.budget, reader)?;
                    visit(tag.local_name().as_ref(), &tag);
                }
                _ => {}
            }
        }
    }

    fn find_parts(&mut self, reader: &mut Reader) -> Result<(), Problem> {
        let mut targets = HashMap::new();
        let mut parts = HashMap::new();
        let mut is_uncalculated = false;
        self.tags("workbook.xml.rels", reader, |_, tag| {
            targets.extend(attribute(tag, "Id").zip(attribute(tag, "Target")));
        })?;
        self.tags("workbook.xml", reader, |name, tag| match name {
            "sheet" => {
                parts.extend(attribute(tag, "name").zip(attribute(tag, "id").and_then(|id| targets.remove(&id))));
            }
            "calcPr" => is_uncalculated = is_set(tag, "fullCalcOnLoad"),
            _ => {}
        })?;
        (self.parts, self.is_uncalculated) = (parts, is_uncalculated);
        Ok(())
    }

    fn grid(&mut self, sheet: &str, reader: &mut Reader) -> Result<Grid, Problem> {
        let mut draft = Draft::default();
        let mut row = 0_u32;
        let number = |tag: &BytesStart, name| attribute(tag, name).and_then(|number| number.parse::<u32>().ok());
        let part = self.parts.get(sheet).cloned().unwrap_or_default();
        self.tags(&part, reader, |name, tag| match name {
            "row" => {
                row = number(tag, "r").unwrap_or(row.saturating_add(1));
                draft.hidden_rows.extend(
                    (is_set(tag, "hidden") || number(tag, "ht") == Some(0)).then(|| row..row.saturating_add(1)),
                );
            }
            "col" if is_set(tag, "hidden") || number(tag, "width") == Some(0) => {
                draft.hidden_columns.extend(
                    number(tag, "min").zip(number(tag, "max")).map(|(first, last)| first..last.saturating_add(1)),
                );
            }
            "mergeCell" => {
                let corners = attribute(tag, "ref").and_then(|span| {
                    span.split_once(':').and_then(|(first, last)| position(first).zip(position(last)))
                });
                draft.merges.extend(
                    corners.map(|((top, left), (bottom, right))| Merge {
                        rows: top..bottom + 1,
                        columns: left..right + 1,
                    }),
                );
            }
            _ => {}
        })?;

        // calamine gives a cell with its formula or with its style, so there is a pass for each.
        let mut unsaved = HashSet::new();
        let mut cells = self.cells.worksheet_cells_reader(sheet).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            charge(&mut self.budget, reader)?;
            let is_placeholder = self.is_uncalculated && matches!(cell.value, DataRef::Float(0.0) | DataRef::Int(0));
            if cell.formula.is_some() && (cell.value == DataRef::Empty || is_placeholder) {
                reader.work.reserve(32)?;
                unsaved.insert(cell.pos);
            }
        }
        drop(cells);

        let mut cells = self.cells.worksheet_cells_reader(sheet).map_err(damaged)?;
        let mut styles = HashMap::new();
        while let Some((cell, id)) = cells.next_cell_with_style_id().map_err(damaged)? {
            charge(&mut self.budget, reader)?;
            let of = |found: &calamine::Style| Style {
                unit: found.number_format.as_ref().map_or("", |format| shown::unit_of_format(&format.format_code)),
                is_struck: found.font.as_ref().is_some_and(|font| font.strikethrough),
            };
            let style =
                cells.styles().get(id).map_or(Style::default(), |found| *styles.entry(id).or_insert_with(|| of(found)));
            let (row, column) = cell.get_position();
            let is_unsaved = unsaved.contains(&(row, column));
            let shown = if is_unsaved {
                shown::unsaved_formula()
            } else {
                shown::value(&cell.get_value().clone().into(), style.unit)
            };
            draft.put((row.saturating_add(1), column.saturating_add(1)), &shown, style.is_struck, reader)?;
        }
        draft.finish(reader)
    }
}
