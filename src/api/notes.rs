//! What an answer says of the table that it was made from.

use serde::Serialize;
use utoipa::openapi::Type;

use crate::input::schema::{self, schema};
use crate::input::{NamedDinner, Term};
use crate::problem::wording::capitalised;

#[derive(Serialize)]
pub(crate) struct Notes(pub(crate) Vec<String>);

schema!(Notes as "Notes" => schema::list(schema::of(Type::String))
    .description(Some("Of a table: what its reader skipped or assumed, and then what is in doubt. Absent for JSON.")));

/// What a route does with a dinner, as far as its notes go.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Use {
    Turns,
    NoTurns,
    /// It honours who keeps what.
    Settles,
    /// It only shows the dinner.
    Shows,
}

impl Notes {
    /// `None` unless the dinner came as a table.
    pub(super) fn of(named: &NamedDinner, route: Use) -> Option<Self> {
        let Self(mut notes) = Self::without_doubts(named, route);
        let reading = named.reading()?;
        for (lead, questions) in [("In doubt, and taken as", &reading.doubts), ("Assumed to be", &reading.assumptions)]
        {
            notes.extend(
                questions
                    .iter()
                    .map(|doubt| format!("{lead} `{}`: {} {}", doubt.assumed, doubt.detail, doubt.advice())),
            );
        }
        Some(Self(notes))
    }

    pub(crate) fn without_doubts(named: &NamedDinner, route: Use) -> Self {
        let Some(reading) = named.reading() else { return Self(named.twins().collect()) };
        let mut notes: Vec<String> =
            reading.notes.iter().map(|note| note.detail.clone()).chain(named.twins()).collect();
        if matches!(route, Use::Turns | Use::NoTurns) {
            let aside = |term: Term| {
                format!("{} is left aside here: only a settlement honours it.", capitalised(term.meaning()))
            };
            notes.extend(named.terms().map(aside));
        }
        let dinner = &named.dinner;
        let is_by_convention = dinner.first().is_none() && *dinner.order() == crate::TurnOrder::Alternating;
        if matches!(route, Use::Turns | Use::Shows) && is_by_convention && dinner.turns().next() == Some(1) {
            notes.push(format!(
                "In taking turns {} starts, since the second person picks last and the number of items is odd. Set `first` to choose.",
                named.players[1]
            ));
        }
        Self(notes)
    }
}
