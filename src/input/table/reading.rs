//! What an answer tells of how a table was understood.

use std::collections::BTreeMap;

use serde::Serialize;
use utoipa::ToSchema;

use super::words::{UNITS, usual_sign};
use crate::input::json::keywords;
use crate::input::parameters::{DecimalMark, Layout, Scale};
use crate::input::terms::Term;
use crate::language::{Language, Message};
use crate::problem::Doubt;

keywords! {
    /// What a column holds. `player`: one player's numbers, or her list. `names`: the morsels'
    /// names. `players`: the players' names, and `morsel`: one morsel's numbers, in the layout
    /// `rows`. `values`: the numbers of the layout `long`. `owed`: what is owed on each morsel.
    Role, "role": Player = "player", Names = "names", Players = "players", Morsel = "morsel", Values = "values",
    Copies = "copies", Appraisals = "appraisals", Kept = "kept", Owed = "owed", Skipped = "skipped",
}

/// How a table was understood. Rows and columns count from 1, as a spreadsheet shows them.
#[derive(Serialize, ToSchema)]
pub(crate) struct Reading {
    pub(crate) layout: Layout,
    pub(crate) scale: Scale,
    /// The row of the headings; of two such rows, the lower.
    pub(super) header_row: u32,
    /// Rows that have cells, but were left out.
    pub(super) skipped_rows: Vec<u32>,
    /// Each column that has a heading or a cell.
    pub(super) columns: Vec<ColumnReading>,
    /// Readings that were assumed, that would change who gets what, and that the table does not prove.
    pub(crate) doubts: Vec<Doubt>,
    /// Like doubts, but likely. They stop nothing; with `strict` they are among the doubts instead.
    #[schema(required = false)]
    pub(crate) assumptions: Vec<Doubt>,
    /// What was left out, and what was taken as what.
    #[schema(required = false)]
    pub(crate) notes: Vec<Note>,
    /// A query string that gives this very reading, with nothing left to guess.
    #[schema(required = false)]
    pub(crate) query: String,
    #[schema(required = false, inline)]
    pub(super) decimal: DecimalMark,
    /// The sheet of a workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) sheet: Option<String>,
    /// The sign or code of the currency, if the numbers have just one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) currency: Option<&'static str>,
    /// Of a table of rooms, the rent that it states, as a value for the parameter `rent`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) rent: Option<String>,
    /// Present and true if the table was not said to be of rooms, but seems to be.
    #[serde(rename = "like_rooms", skip_serializing_if = "std::ops::Not::not")]
    #[schema(required = false)]
    pub(crate) are_likely_rooms: bool,
    /// By name, how many there are of each item that has several. They are written out as `name #1` and so on.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    #[schema(required = false)]
    pub(crate) copies: BTreeMap<String, usize>,
    /// Of each player's numbers, and then of the market values: a currency, `%`, or nothing.
    #[serde(skip)]
    pub(crate) units: Vec<&'static str>,
    /// The terms that were asked for, and not just found.
    #[serde(skip)]
    pub(crate) stated_terms: Vec<Term>,
    /// By player, her name without what else her heading says.
    #[serde(skip)]
    pub(crate) people: Vec<String>,
}

/// One column of a table.
#[derive(Serialize, ToSchema)]
pub(super) struct ColumnReading {
    pub(super) column: usize,
    pub(super) heading: String,
    pub(super) role: Role,
    /// Of a column whose role is `skipped` and that is used all the same: `debts` if it says which
    /// morsels are owed, `sale` and `together` for those parameters' columns,
    /// `qualifier` if it tells apart those of one name, `ranks` if it numbers the places of lists.
    /// More may be added.
    #[serde(rename = "use", skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) usage: Option<&'static str>,
}

/// One thing that the reader did.
#[derive(Serialize, ToSchema)]
pub(crate) struct Note {
    /// The kind of note, such as `left_out`. More kinds may be added.
    pub(crate) code: &'static str,
    /// For a lay reader.
    pub(crate) detail: String,
    /// The same, for an agreement in any language.
    #[serde(skip)]
    pub(crate) message: Message,
    /// The rows that it is about.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(required = false)]
    pub(super) rows: Vec<u32>,
    /// The columns that it is about.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(required = false)]
    pub(super) columns: Vec<u32>,
}

impl Note {
    /// The code of a note about rows or columns that do not count.
    pub(crate) const LEFT_OUT: &str = "left_out";
    /// The code of the note that a column of debts was taken off the items' values.
    pub(super) const OWED: &str = "owed";

    pub(super) fn new(code: &'static str, message: &Message) -> Self {
        Self {
            code,
            detail: message.text(Language::default()),
            message: message.clone(),
            rows: Vec::new(),
            columns: Vec::new(),
        }
    }
}

impl ColumnReading {
    pub(super) fn is_skipped(&self) -> bool {
        self.role == Role::Skipped && self.usage.is_none()
    }
}

impl Reading {
    /// Whether the figures are what is left of each item's value after any debt on it.
    pub(crate) fn is_net_of_debts(&self) -> bool {
        self.scale == Scale::Awards || self.notes.iter().any(|note| note.code == Note::OWED)
    }

    /// Whether the table's currency is surely another than this one.
    pub(crate) fn contradicts(&self, currency: &str) -> bool {
        let sign = |unit: &str| UNITS.get(unit).map(usual_sign).filter(|sign| ["$", "€", "£", "¥", "₹"].contains(sign));
        self.currency.and_then(sign).zip(sign(currency)).is_some_and(|(own, other)| own != other)
    }
}
