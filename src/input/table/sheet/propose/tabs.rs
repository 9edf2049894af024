//! Which tabs belong together: one for each person, or assets in one and debts in another.

use std::collections::HashSet;

use super::columns::people_in;
use super::draft::Draft;
use crate::input::Reader;
use crate::input::table::sheet::plan::{Role, RowKind, SheetPlan};
use crate::input::table::sheet::remarks::{Remarks, Site, all_said, said};
use crate::input::table::sheet::tabs::Tab;
use crate::input::table::words::{DEBTS, lowered};
use crate::language::message;
use crate::problem::Problem;
use crossout_core::internal::MAX_PLAYERS;

/// Of a workbook's tabs, so many are looked at.
const MAX_TABS: usize = 3 * MAX_PLAYERS;

pub(super) fn plan(
    tabs: &[Tab],
    are_rooms: Option<bool>,
    reader: &mut Reader,
) -> Result<(SheetPlan, Remarks), Problem> {
    let mut drafts = Vec::new();
    for (tab, number) in tabs.iter().zip(1..).filter(|(tab, _)| tab.grid.rows().next().is_some()).take(MAX_TABS) {
        drafts.push(super::tab::draft(number, &tab.grid, are_rooms, reader)?);
    }
    let name = |draft: &Draft| &*tabs[draft.tab.tab - 1].name;
    let mut unsure = Remarks::new(reader.language);
    let personal = personal_tabs(&drafts);
    let chosen = if personal.len() > 1 {
        let people = people_in(personal.iter().map(|&index| name(&drafts[index])), reader.language);
        personal.iter().zip(&people).for_each(|(&index, person)| give_to(person, &mut drafts[index]));
        let told = message!("tabs_seem_peoples", people = all_said(people.iter().map(String::as_str)));
        unsure.add(&told, personal.iter().map(|&index| Site::tab(drafts[index].tab.tab)));
        personal
    } else {
        for draft in &mut drafts {
            if (draft.lists_debts || DEBTS.is(name(draft))) && !draft.are_rooms {
                draft
                    .tab
                    .rows
                    .iter_mut()
                    .filter(|row| row.kind == RowKind::Thing)
                    .for_each(|row| row.kind = RowKind::Debt);
                draft.unsure.0.retain(|remark| !["rows_seem_debts", "layout_is_open"].contains(&remark.code));
                draft.lists_debts = true;
            }
        }
        let chosen = parts_of_one_list(&drafts);
        if chosen.iter().any(|&index| drafts[index].lists_debts) {
            for draft in &mut drafts {
                draft.unsure.0.retain(|remark| remark.code != "rows_may_be_debts");
            }
        }
        for draft in chosen.iter().skip(1).map(|&index| &drafts[index]).filter(|draft| !draft.lists_debts) {
            unsure.add(&message!("tab_is_added", tab = said(name(draft))), [Site::tab(draft.tab.tab)]);
        }
        chosen
    };

    let mut plan = SheetPlan::default();
    for (index, draft) in drafts.into_iter().enumerate() {
        if chosen.contains(&index) {
            add(draft, &mut plan, &mut unsure);
        } else if !draft.item_names.is_empty() {
            unsure.add(&message!("tab_is_left_out", tab = said(name(&draft))), [Site::tab(draft.tab.tab)]);
        }
    }
    Ok((plan, unsure))
}

/// Whether half the items of the shorter list are in the other too.
fn overlap(one: &Draft, other: &Draft) -> bool {
    let names: HashSet<&String> = one.item_names.iter().collect();
    let shared = other.item_names.iter().filter(|name| names.contains(name)).count();
    shared > 0 && 2 * shared >= one.item_names.len().min(other.item_names.len())
}

/// Tabs that list the same items, each with figures that are nobody's.
fn personal_tabs(drafts: &[Draft]) -> Vec<usize> {
    let is_lone = |index: &usize| {
        drafts[*index].lone_figures.is_some() && drafts[*index].people.is_empty() && !drafts[*index].lists_debts
    };
    let lone: Vec<usize> = (0..drafts.len()).filter(is_lone).collect();
    let alike = |first: &usize| {
        lone.iter()
            .copied()
            .filter(|&other| overlap(&drafts[*first], &drafts[other]))
            .take(MAX_PLAYERS)
            .collect::<Vec<_>>()
    };
    let has_matrix = drafts.iter().any(|draft| draft.people.len() > 1);
    lone.iter().rev().map(alike).max_by_key(Vec::len).filter(|_| !has_matrix).unwrap_or_default()
}

fn give_to(person: &str, draft: &mut Draft) {
    for column in draft.tab.columns.iter_mut().filter(|column| Some(column.column) == draft.lone_figures) {
        (column.role, column.person) = (Role::Values, Some(person.into()));
    }
    draft.unsure.0.retain(|remark| remark.code != "column_is_left_out");
    draft.add_people(&[person.into()]);
}

/// The likeliest tab, and then those that have its people, or none, and other items.
fn parts_of_one_list(drafts: &[Draft]) -> Vec<usize> {
    let merit = |&index: &usize| {
        (!drafts[index].item_names.is_empty(), drafts[index].people.len() > 1, !drafts[index].lists_debts)
    };
    let mut chosen = Vec::from_iter((0..drafts.len()).rev().max_by_key(merit));
    for (index, draft) in drafts.iter().enumerate() {
        let main = &drafts[chosen[0]];
        let is_known = |name: &str| main.people.iter().any(|person| lowered(&person.name) == lowered(name));
        let has_same_people = draft.people.iter().all(|person| is_known(&person.name));
        let is_alike = draft.lists_debts || draft.people.is_empty() == main.people.is_empty() && !main.are_rooms;
        let is_new = chosen
            .iter()
            .all(|&other| drafts[other].lists_debts != draft.lists_debts || !overlap(&drafts[other], draft));
        if index != chosen[0] && !draft.item_names.is_empty() && has_same_people && is_alike && is_new {
            chosen.push(index);
        }
    }
    chosen
}

fn add(mut draft: Draft, plan: &mut SheetPlan, unsure: &mut Remarks) {
    for person in std::mem::take(&mut draft.people) {
        let known = plan.people.iter().find(|known| lowered(&known.name) == lowered(&person.name));
        let Some(known) = known else {
            plan.people.push(person);
            continue;
        };
        let columns = draft.tab.columns.iter_mut().map(|column| &mut column.person);
        for name in columns
            .chain(draft.words.iter_mut().map(|word| &mut word.person))
            .flatten()
            .filter(|name| **name == person.name)
        {
            name.clone_from(&known.name);
        }
    }
    for word in draft.words {
        if plan.words.iter().flatten().all(|known| lowered(&known.text) != lowered(&word.text)) {
            plan.words.get_or_insert_default().push(word);
        }
    }
    // A point is what a tab with no fractions is read by, so a comma anywhere goes before it.
    plan.decimal = plan
        .decimal
        .filter(|mark| *mark == crate::input::parameters::DecimalMark::Comma)
        .or(draft.decimal)
        .or(plan.decimal);
    plan.figures_for = plan.figures_for.or(draft.figures_for);
    plan.rooms = plan.rooms.or(draft.are_rooms.then_some(true));
    plan.tabs.push(draft.tab);
    unsure.0.extend(draft.unsure.0);
}
