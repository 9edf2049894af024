//! A first plan for a sheet. The guesses are those of `suggest` and `audit`, and besides: a `ledger` of one figure and an
//! `owner` for each item, and which `tabs` belong together. A `draft` puts them as a plan that people can change.

mod columns;
mod draft;
mod joint;
mod kinds;
mod ledger;
mod owners;
mod rows;
mod tab;
mod tabs;

use std::collections::HashMap;

use super::follow::{Outcome, Proposal, follow};
use super::plan::{RowRef, SheetPlan};
use super::remarks::{Remarks, said};
use super::tabs::Tab;
use crate::input::Reader;
use crate::input::belonging::{self, Belonging, Entry};
use crate::input::estate::{ItemBody, Kind, Recipients};
use crate::language::message;
use crate::problem::Problem;

pub(super) fn propose(tabs: Vec<Tab>, are_rooms: Option<bool>, reader: &mut Reader) -> Result<Proposal, Problem> {
    let (mut plan, mut unsure) = tabs::plan(&tabs, are_rooms, reader)?;
    let mut outcome = follow(&tabs, &plan, reader)?;
    if pair_debts(&outcome, &mut plan, &mut unsure) {
        outcome = follow(&tabs, &plan, reader)?;
    }
    outcome.unsure.0.splice(..0, unsure.0);
    Ok(Proposal { tabs, plan, outcome })
}

/// Lets each debt that is nobody's go with the item that it seems to be owed on, and says whether there was one.
fn pair_debts(outcome: &Outcome, plan: &mut SheetPlan, unsure: &mut Remarks) -> bool {
    let items = &outcome.estate.items;
    let entry = |item: &'_ ItemBody| {
        let values = item.values.iter().flat_map(|values| &values.0).map(|(_, value)| value.roughly());
        let size = item.amount.as_ref().map_or_else(|| values.fold(0.0, f64::max), |amount| amount.0.roughly());
        match item.kind {
            None => size,
            Some(Kind::Debt) if item.with.is_none() && item.holder.is_none() => -size,
            Some(_) => 0.0,
        }
    };
    let entries: Vec<Entry> = items.iter().map(|item| Entry::new(&item.name.0, [entry(item)].into_iter())).collect();
    let mut pairs = HashMap::<RowRef, RowRef>::new();
    for Belonging { debt, item } in belonging::likely(&entries) {
        let has_debt = items.iter().any(|other| other.with.as_deref() == Some(items[item].id()));
        if items[debt].kind != Some(Kind::Debt) || items[debt].to.is_some() || has_debt {
            continue;
        }
        // To tie it to what is somebody's would decide who bears it.
        if !matches!(items[item].to, Some(Recipients::Ratios(_))) && outcome.rows[debt] != outcome.rows[item] {
            pairs.insert(outcome.rows[debt], outcome.rows[item]);
            let told =
                message!("debt_seems_owed_on", debt = said(&items[debt].name.0), item = said(&items[item].name.0));
            unsure.add(&told, [outcome.sites[debt]]);
        }
    }
    for tab in &mut plan.tabs {
        for row in &mut tab.rows {
            row.with = pairs.get(&RowRef { tab: tab.tab, row: row.row }).copied().or(row.with);
        }
    }
    !pairs.is_empty()
}
