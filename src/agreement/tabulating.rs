//! Making a table whose sums are worked out from its own rows, so that they add up as they are printed.

use super::document::{Row, RowKind, Table};
use crate::estate::NamedEstate;
use crate::language::{Arg, Message, Subject};
use crate::{Decimal, PersonId};

/// What a table's figures are.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Figures {
    None,
    Money,
    /// One person's points.
    Worth(PersonId),
}

pub(super) struct Tabulating<'a> {
    named: &'a NamedEstate,
    figures: Figures,
    table: Table,
}

impl<'a> Tabulating<'a> {
    pub(super) fn new(
        named: &'a NamedEstate,
        heading: impl Into<Arg>,
        measure: Option<Message>,
        figures: Figures,
    ) -> Self {
        let measure = measure.map(|measure| named.say(&measure)).unwrap_or_default();
        Self { named, figures, table: Table { heading: named.write(&heading.into()), measure, rows: Vec::new() } }
    }

    pub(super) fn len(&self) -> usize {
        self.table.rows.len()
    }

    /// A row with no figure.
    pub(super) fn words(&mut self, kind: RowKind, label: Message) {
        self.push(kind, &label.into(), &[], None);
    }

    pub(super) fn entry(&mut self, label: impl Into<Arg>, notes: &[Arg], value: Decimal) {
        self.push(RowKind::Entry, &label.into(), notes, Some(value));
    }

    /// Of the entries from this row on.
    pub(super) fn sum(&mut self, label: Message, from: usize) {
        if self.figures != Figures::None {
            let entries = self.table.rows[from..].iter().filter(|row| row.kind == RowKind::Entry);
            let sum = entries.filter_map(|row| row.value.clone()).sum();
            self.push(RowKind::Sum { from }, &label.into(), &[], Some(sum));
        }
    }

    fn push(&mut self, kind: RowKind, label: &Arg, notes: &[Arg], value: Option<Decimal>) {
        let value = value.filter(|_| self.figures != Figures::None);
        let figure = value.clone().map(|value| match self.figures {
            Figures::Worth(person) => Subject::Worth(person, value),
            _ => Subject::Money(value),
        });
        self.table.rows.push(Row {
            kind,
            label: self.named.write(label),
            note: notes.iter().map(|note| self.named.write(note)).collect::<Vec<_>>().join("; "),
            figure: figure.map(|figure| self.named.write(&figure.into())).unwrap_or_default(),
            value,
        });
    }

    pub(super) fn finish(self) -> Table {
        self.table
    }
}
