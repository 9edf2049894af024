//! One person's table: her things and debts, and what they come to with the money.

use super::document::{Row, RowKind, Table};
use crate::Decimal;
use crate::estate::{Basis, PersonId, Run, Scale, Settled};
use crate::findings::Viewer;
use crate::language::{Arg, Subject, message};

pub(super) fn schedule(settled: &Settled, person: PersonId, viewer: Viewer) -> Table {
    let named = &settled.named;
    let is_appraised = settled.basis() == Basis::Appraisals;
    let has_figures = is_appraised || named.scales[person] != Scale::Ranks && viewer == Viewer::Sender;
    // Chores need no minus sign, unless money is added to them.
    let is_burden = settled.are_chores && settled.basis() == Basis::None;
    let row = |kind, label: Arg, sum: Option<Decimal>| {
        let sum = sum.filter(|_| has_figures).map(|sum| if is_burden { -sum } else { sum });
        let figure = sum.map(|sum| if is_appraised { Subject::Money(sum) } else { Subject::Worth(person, sum) });
        Row { kind, label: named.write(&label), figure: figure.map(|figure| named.name(&figure)).unwrap_or_default() }
    };
    let worth = |run: &Run| settled.estate().counted(person, run.first) * Decimal::from(run.count);
    let runs = settled.runs(settled.bundle(person));
    let (debts, things): (Vec<Run>, Vec<Run>) = runs.partition(|run| worth(run).sign().is_lt() && !settled.are_chores);

    let mut rows = Vec::new();
    let marks_promises = settled.has_open_items();
    for (runs, heading, sum) in [
        (&things, message!("rows_things"), message!("rows_things_sum")),
        (&debts, message!("rows_debts"), message!("rows_debts_sum")),
    ] {
        if !debts.is_empty() && !runs.is_empty() {
            rows.push(row(RowKind::Heading, heading.into(), None));
        }
        for run in runs {
            let label = label(settled, person, *run, marks_promises, has_figures);
            rows.push(row(RowKind::Entry, label, Some(worth(run))));
        }
        if has_figures && !debts.is_empty() && !things.is_empty() && runs.len() > 1 {
            rows.push(row(RowKind::Sum, sum.into(), Some(runs.iter().map(worth).sum())));
        }
    }
    let (held, cash) = (settled.held(person), settled.cash(person));
    if rows.is_empty() {
        rows.push(row(RowKind::Entry, message!("row_no_item").into(), None));
    } else if has_figures && (things.len() + debts.len() > 1 || cash.sign().is_eq()) {
        let label = if debts.is_empty() { message!("row_items_sum") } else { message!("row_net_sum") };
        rows.push(row(RowKind::Sum, label.into(), Some(held.clone())));
    }
    if has_figures && cash.sign().is_ne() {
        if !debts.is_empty() {
            rows.push(row(RowKind::Heading, message!("rows_money").into(), None));
        }
        let label = if cash.sign().is_gt() { message!("row_to_receive") } else { message!("row_to_pay") };
        rows.push(row(RowKind::Entry, label.into(), Some(cash.clone())));
        rows.push(row(RowKind::Sum, message!("row_total").into(), Some(held + cash)));
    }
    let measure = match is_appraised {
        true if named.is_net_of_debts() => message!("measure_net"),
        true => message!("measure_market"),
        false if is_burden => message!("measure_burden"),
        false => message!("measure_own"),
    };
    let measure = if has_figures { measure.text() } else { String::new() };
    Table { heading: named.name(&Subject::Person(person)), measure, rows }
}

/// Where a table has no figures, a debt or a promised item may still have one that was no secret.
fn label(settled: &Settled, person: PersonId, run: Run, marks_promises: bool, has_figures: bool) -> Arg {
    let item = &settled.estate().items[run.item];
    let is_decided = settled.distribution.is_decided[run.first];
    let mut label = settled.pieces(run);
    if is_decided && marks_promises {
        label = message!("row_promised", item = label).into();
    }
    let worth = settled.worth(person, run.first);
    if !has_figures && item.amount.as_ref() == Some(&worth) && (is_decided || worth.sign().is_lt()) {
        label = message!("row_agreed_at", item = label, count = item.count, sum = worth.abs()).into();
    }
    label
}
