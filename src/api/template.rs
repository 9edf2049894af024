//! `GET /template.xlsx` and `/template.csv`: a sheet to fill in, which is then read with no question.

use axum::extract::RawQuery;
use axum::http::header;
use axum::response::IntoResponse;
use rust_xlsxwriter::{DataValidation, Format, Workbook, XlsxError};

use super::prelude::*;
use crate::agreement::spreadsheet::{self, CSV, XLSX};
use crate::input::template::{CASH_LIMIT, FACTS, ITEM, OWED, OWNED, OWNED_OR_OWED, SHARE};
use crate::input::{check_name, normal};
use crate::problem::wording::{quoted, unknown};
use crossout_core::internal::MAX_PLAYERS;

/// Rows that are ready for items.
const ROWS: u32 = 500;
const HELP: [&str; 11] = [
    "How to fill in the sheet",
    "Give each item a row. Under each person's name goes what it is worth to that person, with no minus sign.",
    "Owned or owed: choose \"owed\" for a mortgage, a loan or a bill. A blank means \"owned\".",
    "How many: for several pieces that are alike. The other numbers are then for one piece.",
    "Market value: needed only if you even things out by market values.",
    "Sale price: only if the item may be sold. Give what would be left after the costs of selling.",
    "Goes with: the name of an item that this one must stay with, as a mortgage does with its house.",
    "Promised to: the name of the person who keeps the item.",
    "Share: leave the 1s for equal shares, or write 2 and 1, or 60% and 40%.",
    "Cash limit: the most that each person can pay to the others. A blank means no limit.",
    "Do not change the headings, except for the people's names. To add a person, add a column.",
];

pub(crate) struct Template {
    players: Vec<String>,
}

impl Template {
    /// From the value of `players`.
    pub(crate) fn new(players: Option<&str>) -> Result<Self, Problem> {
        let options = Options(vec![("players", players.unwrap_or("Person 1,Person 2").into())]);
        let (players, at, mut faults) =
            (options.list("players").unwrap_or_default(), Place::Root.key("players"), Faults::default());
        if !(2..=MAX_PLAYERS).contains(&players.len()) {
            return Err(Problem::invalid(
                &at,
                format!("Name from 2 to {MAX_PLAYERS} people, separated by commas, such as Ann,Ben."),
            ));
        }
        let key = |name: &str| normal(name).to_lowercase().split_whitespace().collect::<String>();
        for (index, name) in players.iter().enumerate() {
            check_name(name, &at, &mut faults);
            if [ITEM].iter().chain(&FACTS).any(|heading| key(heading) == key(name)) {
                faults
                    .invalid(&at, || format!("{} is one of the sheet's own headings. Use another name.", quoted(name)));
            } else if players[..index].iter().any(|earlier| key(earlier) == key(name)) {
                faults
                    .invalid(&at, || format!("{} is named twice. Give each person a name of their own.", quoted(name)));
            }
        }
        faults.finish().map(|()| Self { players })
    }

    fn from_query(query: Option<&str>) -> Result<Self, Problem> {
        let pairs: Vec<_> = form_urlencoded::parse(query.unwrap_or_default().as_bytes()).collect();
        match &pairs[..] {
            [] => Self::new(None),
            [(name, players)] if name == "players" => Self::new(Some(players)),
            [.., (name, _)] => {
                let stray = pairs
                    .iter()
                    .find(|pair| pair.0 != "players")
                    .map(|pair| unknown("query parameter", &pair.0, ["players"]));
                Err(Problem::invalid(&Place::Root.key(name), stray.unwrap_or("It is given twice. Keep one.".into())))
            }
        }
    }

    fn headings(&self) -> impl Iterator<Item = &str> {
        [ITEM].into_iter().chain(FACTS).chain(self.players.iter().map(String::as_str))
    }

    pub(crate) fn csv(&self) -> Vec<u8> {
        let header: Vec<String> = self.headings().map(spreadsheet::text).collect();
        let shares = format!("{SHARE}{}{}", ",".repeat(FACTS.len()), ",1".repeat(self.players.len()));
        let limits = format!("{CASH_LIMIT}{}", ",".repeat(FACTS.len() + self.players.len()));
        let text = format!("{}\r\n{shares}\r\n{limits}\r\n", header.join(","));
        format!("{}{text}", spreadsheet::mark(text.is_ascii())).into()
    }

    pub(crate) fn xlsx(&self) -> Result<Vec<u8>, Problem> {
        spreadsheet::workbook(|workbook| self.fill(workbook))
    }

    fn fill(&self, workbook: &mut Workbook) -> Result<(), XlsxError> {
        let bold = Format::new().set_bold();
        let sheet = workbook.add_worksheet().set_name("Items")?;
        for (heading, column) in self.headings().zip(0..) {
            sheet
                .write_string_with_format(0, column, spreadsheet::harmless(heading), &bold)?
                .set_column_width(column, if column == 0 { 32 } else { 15 })?;
            if heading == OWNED_OR_OWED {
                sheet.add_data_validation(
                    3,
                    column,
                    ROWS,
                    column,
                    &DataValidation::new().allow_list_strings(&[OWNED, OWED])?,
                )?;
            } else if usize::from(column) > FACTS.len() {
                sheet.write_number(1, column, 1)?;
            }
        }
        sheet
            .write_string_with_format(1, 0, SHARE, &bold)?
            .write_string_with_format(2, 0, CASH_LIMIT, &bold)?
            .set_freeze_panes(1, 1)?;
        workbook.add_worksheet().set_name("Help")?.set_column_width(0, 110)?.write_column(0, 0, HELP)?;
        Ok(())
    }
}

/// A workbook to fill in
///
/// It has a row for each item and a column for each player, and a sheet of help. Filled in, it is
/// read with no doubt and no assumption.
#[utoipa::path(
    get, path = "/template.xlsx", tag = "settlement",
    params(("players" = Option<String>, Query, nullable = false, description = "The people's names, comma-separated.")),
    responses((status = 200, description = "The workbook.", body = spreadsheet::File, content_type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")),
)]
pub(super) async fn template_xlsx(RawQuery(query): RawQuery) -> Result<impl IntoResponse, Problem> {
    let file = Template::from_query(query.as_deref())?.xlsx()?;
    Ok(([(header::CONTENT_TYPE, XLSX), (header::CONTENT_DISPOSITION, "attachment; filename=template.xlsx")], file))
}

/// A CSV file to fill in
///
/// The first sheet of `/template.xlsx`.
#[utoipa::path(
    get, path = "/template.csv", tag = "settlement",
    params(("players" = Option<String>, Query, nullable = false, description = "The people's names, comma-separated.")),
    responses((status = 200, description = "The table.", body = String, content_type = "text/csv")),
)]
pub(super) async fn template_csv(RawQuery(query): RawQuery) -> Result<impl IntoResponse, Problem> {
    let file = Template::from_query(query.as_deref())?.csv();
    Ok(([(header::CONTENT_TYPE, CSV), (header::CONTENT_DISPOSITION, "attachment; filename=template.csv")], file))
}
