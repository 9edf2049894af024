//! From a plan to its reading: the role of each column as it was sent, and the query that repeats it all.

use std::collections::BTreeMap;

use super::heading::spoken_names;
use super::number::{PLACE, written_shares};
use super::overrides::{NONE, written_lines, written_list};
use super::plan::{Basis, ColumnRole, Planned, RowRole, Shape};
use super::reading::{ColumnReading, Reading, Role};
use crate::input::json::Keyword;
use crate::input::options::joined;
use crate::input::parameters::{Layout, ROOMS, Scale};
use crate::input::terms::Term;

impl Reading {
    /// With no notes or questions yet.
    pub(super) fn new(table: &Planned, sheet: Option<String>, has_mixed_currencies: bool) -> Self {
        let plan = table.plan;
        let format = &table.plan.format.value;
        let valued = plan.players.iter().copied().chain(plan.column(ColumnRole::Appraisals));
        let units: Vec<_> = valued.map(|column| format.unit(column)).collect();
        let mut currencies = units.iter().copied().filter(|unit| !["", "%", PLACE].contains(unit));
        let columns: Vec<_> =
            table.frame.headings.iter().map(|(index, heading)| column(table, *index, heading)).collect();
        let skipped_rows = skipped_rows(table);
        let mut parameters = parameters(table, &skipped_rows, &columns);
        parameters.extend(sheet.clone().map(|sheet| ("sheet", sheet)));
        parameters.extend(has_mixed_currencies.then(|| ("mixed_currencies", "true".into())));
        parameters.extend(table.overrides.are_rooms.then(|| (ROOMS, "true".into())));
        Self {
            layout: table.layout(),
            scale: plan.scale.value,
            header_row: *table.frame.header_rows.end(),
            skipped_rows,
            columns,
            doubts: Vec::new(),
            assumptions: Vec::new(),
            notes: Vec::new(),
            query: form_urlencoded::Serializer::new(String::new()).extend_pairs(&parameters).finish(),
            decimal: format.mark,
            sheet,
            currency: currencies.next().filter(|first| currencies.all(|other| other == *first)),
            rent: plan.rent.as_ref().map(ToString::to_string),
            are_likely_rooms: plan.are_likely_rooms,
            copies: BTreeMap::new(),
            units,
            stated_terms: stated_terms(table),
            people: spoken_names(table.players),
        }
    }
}

fn stated_terms(Planned { plan, overrides, .. }: &Planned) -> Vec<Term> {
    let terms = [
        (Term::Kept, plan.scale.value == Scale::Awards || overrides.kept.stated().is_some()),
        (Term::Together, overrides.together.stated().is_some()),
        (Term::Sale, overrides.sale.stated().is_some()),
        (Term::CashLimits, overrides.cash_limits.is_some()),
    ];
    terms.into_iter().filter(|(_, is_stated)| *is_stated).map(|(term, _)| term).collect()
}

/// A column of the table as it was sent.
fn column(table: &Planned, index: usize, heading: &str) -> ColumnReading {
    let survey = table.survey;
    let plan = table.plan;
    let is_moved_from_here = |column: &&usize| survey.header.cell(**column).source.1 as usize == index + 1;
    let own =
        plan.columns.keys().find(is_moved_from_here).map_or(ColumnRole::Skipped, |column| plan.columns[column].value);
    let is_morsel = || plan.morsels().any(|row| table.lines(row) == [index as u32 + 1]);
    let role = match &table.frame.shape.value {
        Shape::Rows { people, .. } | Shape::Long { people, .. } | Shape::RowLists { people, .. }
            if *people == index =>
        {
            Role::Players
        }
        Shape::Rows { .. } if is_morsel() => Role::Morsel,
        Shape::Long { values, .. } if *values == index => Role::Values,
        Shape::Lists(lists) if lists.iter().any(|list| list.values.unwrap_or(list.names) == index) => Role::Player,
        Shape::Lists(lists) if lists.iter().any(|list| list.names == index) => Role::Names,
        Shape::RowLists { places, .. } if places.contains(&index) => Role::Names,
        Shape::Rows { .. } | Shape::Lists(_) | Shape::RowLists { .. } => Role::Skipped,
        Shape::Columns | Shape::Long { .. } => match own {
            ColumnRole::Player => Role::Player,
            ColumnRole::Names => Role::Names,
            ColumnRole::Copies => Role::Copies,
            ColumnRole::Appraisals => Role::Appraisals,
            ColumnRole::Kept => Role::Kept,
            ColumnRole::Owed => Role::Owed,
            ColumnRole::Qualifier
            | ColumnRole::Debts
            | ColumnRole::Sale
            | ColumnRole::Together
            | ColumnRole::Undecided
            | ColumnRole::Skipped => Role::Skipped,
        },
    };
    let usage = match own {
        ColumnRole::Debts => Some("debts"),
        ColumnRole::Sale => Some("sale"),
        ColumnRole::Together => Some("together"),
        ColumnRole::Qualifier => Some("qualifier"),
        _ if matches!(&table.frame.shape.value, Shape::Lists(lists) if lists[0].ranks == Some(index)) => Some("ranks"),
        _ => None,
    };
    ColumnReading { column: index + 1, heading: heading.chars().take(200).collect(), role, usage }
}

fn skipped_rows(table: &Planned) -> Vec<u32> {
    let frame = table.frame;
    let plan = table.plan;
    let mut rows: Vec<u32> =
        frame.titles.iter().chain(frame.dropped_rows.iter().map(|pick| &pick.value)).map(|row| row.number).collect();
    if table.layout() == Layout::Rows {
        let unused = plan.columns.iter().filter(|(_, pick)| pick.value == ColumnRole::Skipped);
        rows.extend(unused.map(|(&column, _)| table.survey.header.cell(column).source.0));
    } else {
        rows.extend(table.rows_with(|role| !role.is_morsel()).into_iter().flat_map(|row| table.lines(row)));
    }
    rows.sort_unstable();
    rows.dedup();
    rows
}

fn parameters(table: &Planned, skipped_rows: &[u32], columns: &[ColumnReading]) -> Vec<(&'static str, String)> {
    let frame = table.frame;
    let plan = table.plan;
    let overrides = table.overrides;
    let heading = |column: Option<usize>| column.map_or(NONE.into(), |column| table.survey.reference(column));
    let names = match frame.shape.value {
        Shape::Rows { people: column, .. } | Shape::Long { names: column, .. } => frame.survey.reference(column),
        Shape::Columns => heading(plan.column(ColumnRole::Names)),
        Shape::Lists(_) | Shape::RowLists { .. } => NONE.into(),
    };
    let shares = plan
        .shares
        .as_ref()
        .filter(|shares| shares.dispute().is_none())
        .map(|shares| written_shares(table.players, &shares.value));
    // In lists side by side, one row may have one person's total and another's morsel.
    let is_shared = |row: &u32| plan.morsels().any(|morsel| table.lines(morsel).contains(row));
    let has_shared = table.layout() == Layout::Lists && skipped_rows.iter().take(100).any(is_shared);
    let stated = frame.dropped_rows.iter().filter(|pick| pick.basis != Basis::Guessed).map(|pick| pick.value.number);
    let skip_rows = if has_shared {
        written_list(stated.map(|row| row.to_string()).collect(), false)
    } else {
        written_lines(skipped_rows.iter().copied(), true)
    };
    let together = match plan.column(ColumnRole::Together) {
        Some(column) if plan.columns[&column].basis == Basis::Stated => heading(Some(column)),
        _ => written_list(table.pair_entries(&plan.together), true),
    };
    let limits = table
        .players
        .iter()
        .zip(&plan.cash_limits)
        .filter_map(|(name, limit)| Some(format!("{name}:{}", limit.as_ref()?)));
    let mut parameters = vec![
        ("layout", table.layout().word().into()),
        ("header_rows", written_range(&frame.header_rows)),
        ("scale", plan.scale.value.word().into()),
        ("decimal", plan.format.value.mark.word().into()),
        ("players", joined(table.players)),
        ("names", names),
        ("copies", heading(plan.column(ColumnRole::Copies))),
        ("appraisals", heading(plan.column(ColumnRole::Appraisals))),
        ("kept", heading(plan.kept)),
        ("owed", heading(plan.column(ColumnRole::Owed))),
        ("debts", written_list(table.row_entries(&table.rows_with(|role| role == RowRole::Debt)), true)),
        ("sale", heading(plan.column(ColumnRole::Sale))),
        ("together", together),
        ("cash_limits", overrides.cash_limits.clone().unwrap_or_else(|| written_list(limits.collect(), false))),
        ("entitlements", shares.or(overrides.entitlements.clone()).unwrap_or(NONE.into())),
        ("skip_rows", skip_rows),
        (
            "skip_columns",
            written_lines(columns.iter().filter(|column| column.is_skipped()).map(|column| column.column as u32), true),
        ),
    ];
    parameters.retain(|(name, value)| !(has_shared && *name == "skip_rows" && value == NONE));
    if !overrides.gaps.entries.is_empty() {
        parameters
            .push(("gaps", written_list(overrides.gaps.entries.iter().map(ToString::to_string).collect(), false)));
    }
    parameters.extend(overrides.default_utility.as_ref().map(|worth| ("default_utility", worth.to_string())));
    parameters
}

fn written_range(rows: &std::ops::RangeInclusive<u32>) -> String {
    if rows.start() == rows.end() { rows.end().to_string() } else { format!("{}-{}", rows.start(), rows.end()) }
}
