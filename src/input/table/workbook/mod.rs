//! From an xlsx, xls or ods workbook to a grid.
//!
//! A small file can inflate hugely or declare a vast sheet, so each is measured before it is
//! opened, and its cells are counted as they come.

mod merges;
mod ods;
mod sheets;
mod shown;
mod xls;
mod xlsx;

use std::io::{Cursor, Read};

use sheets::{Archive, Sheet, Wanted, damaged};

use super::grid::Grid;
use crate::input::Reader;
use crate::language::{Arg, Message, message};
use crate::problem::wording::{listed, quoted, unknown};
use crate::problem::{Code, Doubt, Place, Problem, Weight};

/// Each of a stylesheet's tags may become a few hundred bytes.
const MAX_STYLE_TAGS: usize = 400_000;

/// The sheet that is read.
pub(super) struct Chosen {
    pub(super) name: String,
    pub(super) grid: Result<Grid, Problem>,
    /// If there are other sheets, a sentence that says so.
    pub(super) note: Option<Message>,
    pub(super) question: Option<Doubt>,
}

/// Each sheet with its name. One that is hidden has no cells.
pub(super) fn read_all(bytes: &[u8], reader: &mut Reader) -> Result<Vec<(String, Grid)>, Problem> {
    let whole = |Sheet { name, grid }| match grid {
        Ok(grid) => Ok((name, grid)),
        Err(problem) => Err(problem.advised(&format!("That is in the tab {}. Mend it, or hide it.", quoted(&name)))),
    };
    sheets(bytes, Wanted(None), reader)?.into_iter().map(whole).collect()
}

fn sheets(bytes: &[u8], wanted: Wanted, reader: &mut Reader) -> Result<Vec<Sheet>, Problem> {
    if bytes.starts_with(b"PK") {
        let mut archive = Archive::new(Cursor::new(bytes)).map_err(damaged)?;
        refuse_other_kinds(&archive)?;
        measure(&mut archive, reader)?;
        if archive.index_for_name("content.xml").is_some() {
            let mut styles = Vec::new();
            if let Ok(mut part) = archive.by_name("styles.xml") {
                part.read_to_end(&mut styles).map_err(damaged)?;
            }
            ods::read(styles.chain(archive.by_name("content.xml").map_err(damaged)?), wanted, reader)
        } else {
            xlsx::read(bytes, archive, wanted, reader)
        }
    } else {
        xls::read(bytes, wanted, reader)
    }
}

/// The sheet of this name, or else the only one that holds a table.
pub(super) fn read(bytes: &[u8], name: Option<&str>, reader: &mut Reader) -> Result<Chosen, Problem> {
    let wanted = Wanted(name);
    let mut sheets = sheets(bytes, wanted, reader)?;
    let at = Place::Root.key("sheet");
    if let Some(name) = name {
        let known = sheets.iter().map(|sheet| sheet.name.as_str());
        let found = sheets.iter().position(|sheet| wanted.is(&sheet.name, false));
        let found = found.ok_or_else(|| Problem::invalid(&at, unknown("sheet", name, known)))?;
        sheets = vec![sheets.swap_remove(found)];
    }
    let others = sheets.len() - usize::from(!sheets.is_empty());
    let tables: Vec<String> =
        sheets.iter().filter(|sheet| sheet.likeness() > 0).map(|sheet| sheet.name.clone()).collect();
    let best = sheets.iter().map(Sheet::likeness).max().unwrap_or(0);
    sheets.retain(|sheet| sheet.likeness() == best);
    let question = (sheets.len() > 1 && best > 0).then(|| {
        let names = || sheets.iter().take(50).map(|sheet| sheet.name.as_str());
        let detail =
            format!("The sheets {} each hold a table. Which is the one to divide?", listed(names().map(quoted), "and"));
        let doubt =
            Doubt::new("sheet", "sheet", Weight::Blocking, detail).assuming(&sheets[0].name, quoted(&sheets[0].name));
        names().fold(doubt, |doubt, name| doubt.or(name, quoted(name)))
    });
    let Sheet { name, grid } = sheets.into_iter().next().ok_or_else(|| damaged("it has no sheet"))?;
    let unread: Vec<_> = tables.iter().filter(|&other| *other != name).map(|other| quoted(other)).collect();
    let note = (others > 0)
        .then(|| message!("read_sheet", sheet = quoted(&name), count = unread.len(), unread = Arg::short_list(unread)));
    Ok(Chosen { name, grid, note, question })
}

/// Other programs' files are zip archives too.
fn refuse_other_kinds(archive: &Archive) -> Result<(), Problem> {
    const KINDS: [(&str, &str); 4] = [
        ("xl/workbook.bin", "an Excel binary workbook (xlsb). Save it as xlsx or CSV"),
        ("Index/Document.iwa", "an Apple Numbers file. In Numbers, export it to Excel or CSV"),
        ("Index.zip", "an Apple Numbers file. In Numbers, export it to Excel or CSV"),
        ("word/document.xml", "a Word document. Copy its table into a spreadsheet"),
    ];
    match KINDS.iter().find(|(part, _)| archive.index_for_name(part).is_some()) {
        Some((_, kind)) => Err(Problem::new(Code::UnsupportedMediaType, format!("This is {kind}."))),
        None => Ok(()),
    }
}

/// Unpacks every part to nowhere, as far as the limit on a body, and pays for what will be held.
fn measure(archive: &mut Archive, reader: &mut Reader) -> Result<(), Problem> {
    let (mut total, mut buffer) = (0, vec![0; 1 << 16]);
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?;
        let is_styles = part.name_raw().to_ascii_lowercase().ends_with(b"styles.xml");
        let is_strings = part.name_raw().to_ascii_lowercase().ends_with(b"strings.xml");
        let mut style_tags = 0;
        loop {
            let length = part.read(&mut buffer).map_err(damaged)?;
            let tags = buffer[..length].split(|&byte| byte == b'<').count();
            // An empty part costs something too, since there can be very many.
            (total, style_tags) = (total + length.max(256), style_tags + if is_styles { tags } else { 0 });
            if total > reader.limits.body_bytes {
                return Err(reader.limits.body_too_large());
            }
            if style_tags > MAX_STYLE_TAGS {
                return Err(Problem::new(
                    Code::LimitExceeded,
                    "The workbook has too many styles. Save the sheet as CSV.",
                ));
            }
            reader.work.spend(8 * length)?;
            let tag_bytes = if is_styles {
                400
            } else if is_strings {
                48
            } else {
                0
            };
            reader.work.reserve(length + tags * tag_bytes)?;
            if length == 0 {
                break;
            }
        }
    }
    Ok(())
}
