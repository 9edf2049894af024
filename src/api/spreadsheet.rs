//! Writing files for spreadsheets, in which users' text stays text.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, XlsxError};
use utoipa::openapi::{KnownFormat, SchemaFormat, Type};

use crate::input::schema::{self, schema};
use crate::problem::Problem;
use crate::problem::response::internal;

pub(crate) const CSV: &str = "text/csv; charset=utf-8";
pub(crate) const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

pub(super) enum File {}

schema!(File as "File" => schema::of(Type::String).format(Some(SchemaFormat::KnownFormat(KnownFormat::Binary))).description(Some("The bytes of a file.")));

/// A cell of CSV. It is in quotes, and has an apostrophe before whatever a spreadsheet would run as a formula.
pub(super) fn text(name: &str) -> String {
    let starts_formula = name.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || name.starts_with(char::is_control);
    format!("\"{}{}\"", if starts_formula { "'" } else { "" }, name.replace('"', "\"\""))
}

/// Without this mark at its start Excel takes UTF-8 for its own code page. Plain ASCII needs none.
pub(super) fn mark(is_ascii: bool) -> &'static str {
    if is_ascii { "" } else { "\u{FEFF}" }
}

/// An xlsx file. Its date is fixed, so that the same request gives the same bytes.
pub(super) fn workbook(fill: impl FnOnce(&mut Workbook) -> Result<(), XlsxError>) -> Result<Vec<u8>, Problem> {
    let write = || {
        let mut workbook = Workbook::new();
        workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
        fill(&mut workbook)?;
        workbook.save_to_buffer()
    };
    write().map_err(|_| internal())
}
