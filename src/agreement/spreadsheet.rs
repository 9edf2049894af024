//! Writing files for spreadsheets, in which users' text stays text.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, XlsxError};
use utoipa::openapi::{KnownFormat, SchemaFormat, Type};

use crate::input::schema::{self, schema};
use crate::problem::Problem;
use crate::problem::response::internal;
use crate::problem::wording::is_control;

pub(crate) const CSV: &str = "text/csv; charset=utf-8";
pub(crate) const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

pub(crate) enum File {}

schema!(File as "File" => schema::of(Type::String).format(Some(SchemaFormat::KnownFormat(KnownFormat::Binary))).description(Some("The bytes of a file.")));

/// A cell may have tabs and line breaks, but nothing else that steers what shows it.
pub(crate) fn harmless(text: &str) -> String {
    text.replace(|c| is_control(c) && !matches!(c, '\t' | '\n' | '\r'), "\u{FFFD}")
}

/// A cell of CSV. It is in quotes, and has an apostrophe before whatever a spreadsheet would run as a formula.
/// One that splits lines at another separator than the comma does not see those quotes, so for it a cell
/// may also begin after a semicolon, a tab or a line break.
pub(crate) fn text(name: &str) -> String {
    let mut cell = String::from("\"");
    for piece in harmless(name).split_inclusive([';', '\t', '\n', '\r']) {
        let first = piece.trim_start_matches(|c: char| c.is_whitespace() || c.is_control() || c == '"');
        let starts_with_control = cell.len() == 1 && piece.starts_with(char::is_control);
        if first.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) || starts_with_control {
            cell.push('\'');
        }
        cell += &piece.replace('"', "\"\"");
    }
    cell + "\""
}

/// Without this mark at its start Excel takes UTF-8 for its own code page. Plain ASCII needs none.
pub(crate) fn mark(is_ascii: bool) -> &'static str {
    if is_ascii { "" } else { "\u{FEFF}" }
}

/// An xlsx file. Its date is fixed, so that the same request gives the same bytes.
pub(crate) fn workbook(fill: impl FnOnce(&mut Workbook) -> Result<(), XlsxError>) -> Result<Vec<u8>, Problem> {
    let write = || {
        let mut workbook = Workbook::new();
        workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
        fill(&mut workbook)?;
        workbook.save_to_buffer()
    };
    write().map_err(|_| internal())
}
