//! Does a debt go with an item? If nobody says so, one person may get the house and another its mortgage.

use std::collections::{BTreeMap, HashSet};

use super::leave_out::on_lines;
use super::marks::Sizes;
use crate::input::belonging::{self, Entry};
use crate::input::options::joined;
use crate::input::parameters::Scale;
use crate::input::table::overrides::{NO_OTHERS, written_list};
use crate::input::table::plan::{ColumnRole, Planned, RowRole};
use crate::problem::wording::listed;
use crate::problem::{Checklist, ChecklistEntry, Doubt, Weight};

/// The rows of each debt and its likely item, if the rows in `also_owed` are debts too.
pub(super) fn pairs(table: &Planned, sizes: &Sizes, also_owed: &[usize]) -> Vec<[usize; 2]> {
    let plan = table.plan;
    let players = table.plan.sure_players();
    let is_answered =
        table.overrides.pairs.is_closed || plan.column(ColumnRole::Together).is_some() || table.survey.is_template();
    if is_answered || plan.scale.value != Scale::Values || plan.has_awards() {
        return Vec::new();
    }
    let rows: Vec<usize> = sizes.parts.keys().copied().collect();
    let entry = |&row: &usize| {
        let values =
            players.iter().filter_map(|&player| plan.format.value.roughly(table.survey.body[row].cell(player)));
        let is_owed = plan.rows[row].value == RowRole::Debt || also_owed.binary_search(&row).is_ok();
        Entry::new(table.name(row), values.map(|value| if is_owed { -value.abs() } else { value }))
    };
    // A debt that is promised, or paired already, has found its place.
    let paired: HashSet<usize> = plan.together.iter().flatten().copied().collect();
    let is_open = |debt: usize| {
        !paired.contains(&debt) && plan.kept.is_none_or(|kept| table.survey.body[debt].kind(kept).is_empty())
    };
    let likely = belonging::likely(&rows.iter().map(entry).collect::<Vec<_>>());
    likely.iter().map(|pair| [rows[pair.debt], rows[pair.item]]).filter(|&[debt, _]| is_open(debt)).collect()
}

/// The value of `together` that adds these pairs, and ends the question.
pub(super) fn value(table: &Planned, pairs: &[[usize; 2]], is_closed: bool) -> String {
    written_list(table.pair_entries(&[&table.plan.together, pairs].concat()), is_closed)
}

/// `"Mortgage" goes with "House"`.
pub(super) fn sentence(table: &Planned, pairs: &[[usize; 2]]) -> String {
    listed(pairs.iter().map(|&[debt, item]| format!("{} goes with {}", table.label(debt), table.label(item))), "and")
}

pub(super) fn question(table: &Planned, sizes: &Sizes) -> Option<Doubt> {
    let pairs = pairs(table, sizes, &[]);
    let detail = match pairs[..] {
        [] => return None,
        [[debt, item]] => format!(
            "Does {} go with {}? If not, they may go to different people.",
            table.label(debt),
            table.label(item)
        ),
        _ => format!(
            "Is it so that {}? If not, a debt and its item may go to different people.",
            sentence(table, &pairs)
        ),
    };
    let mut doubt = Doubt::new("together", "together", Weight::Assumption, detail)
        .or(value(table, &pairs, false), "Yes: whoever gets the item takes on its debt")
        .assuming(value(table, &[], true), "No: they may be parted");
    let entry =
        |pair: &[[usize; 2]]| ChecklistEntry { label: sentence(table, pair), value: joined(table.pair_entries(pair)) };
    doubt.checklist = (pairs.len() > 1).then(|| Checklist {
        prompt: "Mark those that are so",
        entries: pairs.chunks(1).map(entry).collect(),
        rest: joined(table.pair_entries(&table.plan.together).iter().map(String::as_str).chain([NO_OTHERS])),
        with: BTreeMap::new(),
    });
    Some(on_lines(table, pairs.iter().flat_map(|&[debt, _]| table.lines(debt)).collect(), doubt))
}
