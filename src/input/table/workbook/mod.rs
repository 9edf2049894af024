//! From an xlsx, xls or ods workbook to a grid.
//!
//! A small file can inflate hugely or declare a vast sheet, so each is measured before it is
//! opened, and its cells are counted as they come.

mod ods;
mod sheets;
mod xls;
mod xlsx;

use std::io::{Cursor, Read};

use sheets::{Sheet, Wanted, damaged};
use zip::ZipArchive;

use super::grid::Grid;
use super::plan::Plan;
use crate::input::Reader;
use crate::problem::wording::{listed, quoted, unknown};
use crate::problem::{Code, Doubt, Place, Problem};

/// Each of a stylesheet's tags may become a few hundred bytes.
const MAX_STYLE_TAGS: usize = 400_000;

/// The sheet of this name, or else the only one that holds a table.
pub(super) fn read(bytes: &[u8], name: Option<&str>, plan: &mut Plan, reader: &mut Reader) -> Result<Grid, Problem> {
    let wanted = Wanted(name);
    let mut sheets = if bytes.starts_with(b"PK") {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        measure(&mut archive, reader)?;
        if archive.index_for_name("content.xml").is_some() {
            ods::read(archive.by_name("content.xml").map_err(damaged)?, wanted, reader)?
        } else {
            xlsx::read(bytes, wanted, reader)?
        }
    } else {
        xls::read(bytes, wanted, reader)?
    };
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
    if sheets.len() > 1 && best > 0 {
        let names: Vec<String> = sheets.iter().take(50).map(|sheet| sheet.name.clone()).collect();
        let detail = format!(
            "The sheets {} each hold a table. Which is the one to divide?",
            listed(names.iter().map(|name| quoted(name)), "and")
        );
        plan.block(Doubt::new("sheet", names[0].clone(), names, detail), &at);
    }
    let sheet = sheets.into_iter().next().ok_or_else(|| damaged("it has no sheet"))?;
    if others > 0 {
        let mut left = tables.iter().filter(|&name| *name != sheet.name).map(|name| quoted(name)).peekable();
        let left =
            if left.peek().is_some() { format!(", and nothing from {}", listed(left, "or")) } else { String::new() };
        plan.note(format!("Read the sheet {}{left}.", quoted(&sheet.name)));
    }
    plan.reading.sheet = Some(sheet.name);
    sheet.grid
}

/// Unpacks every part to nowhere, as far as the limit on a body, and pays for what will be held.
fn measure(archive: &mut ZipArchive<Cursor<&[u8]>>, reader: &mut Reader) -> Result<(), Problem> {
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
            reader.work.reserve(
                length
                    + tags
                        * if is_styles {
                            400
                        } else if is_strings {
                            48
                        } else {
                            0
                        },
            )?;
            if length == 0 {
                break;
            }
        }
    }
    Ok(())
}
