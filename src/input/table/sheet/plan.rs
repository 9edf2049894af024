//! What a sheet means, as plain data that its owner can change.

use std::collections::HashSet;

use crossout_core::internal::MAX_PLAYERS;
use utoipa::ToSchema;

use crate::input::estate::FiguresFor;
use crate::input::json::{keywords, object};
use crate::input::names::same;
use crate::input::parameters::DecimalMark;
use crate::input::table::grid::MAX_COLUMNS;
use crate::problem::wording::unknown;
use crate::problem::{Faults, Place, Problem};

/// A spreadsheet has no more rows.
const MAX_LINE: usize = 1 << 24;

/// How a sheet is to be read. Tabs, rows and columns count from 1. What it does not list is not used.
#[derive(Default, ToSchema)]
#[schema(as = Plan)]
#[serde(deny_unknown_fields)]
pub(crate) struct SheetPlan {
    /// All else calls them by their names.
    pub(super) people: Vec<PlannedPerson>,
    pub(super) tabs: Vec<TabPlan>,
    /// What words mean that stand where a number or a person should.
    pub(super) words: Option<Vec<Word>>,
    pub(super) decimal: Option<DecimalMark>,
    pub(super) blanks: Option<Blanks>,
    pub(super) one_figure: Option<OneFigure>,
    pub(super) figures_for: Option<FiguresFor>,
    /// Whether the items are rooms, for `/rent`.
    pub(super) rooms: Option<bool>,
}

object!(written SheetPlan, "a plan, as an answer of this route has it", required: [people, tabs], optional: [words, decimal, blanks, one_figure, figures_for, rooms]);

/// Somebody who has a share.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct PlannedPerson {
    pub(super) name: String,
    /// Such as `2`, `60%` or `1/3`, if no row has the shares.
    pub(super) share: Option<String>,
    /// Of rooms: the person with whom she must share one.
    pub(super) with: Option<String>,
}

object!(written PlannedPerson, r#"a person, such as {"name":"Ann"}"#, required: [name], optional: [share, with]);

/// How one tab is read. A row adds to an earlier item of its name and kind, in any tab, if it has other people's figures.
#[derive(Default, ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct TabPlan {
    pub(super) tab: usize,
    pub(super) columns: Vec<ColumnPlan>,
    pub(super) rows: Vec<RowPlan>,
    /// With the people in rows: `columns` then tell of the tab's rows, and `rows` of its columns.
    pub(super) turned: Option<bool>,
    /// Corrected cells, by their places in the tab as it is.
    pub(super) cells: Option<Vec<Correction>>,
}

object!(written TabPlan, r#"a tab, such as {"tab":1,"columns":[…],"rows":[…]}"#, required: [tab, columns, rows], optional: [turned, cells]);

/// What one column holds.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct ColumnPlan {
    pub(super) column: usize,
    pub(super) role: PlannedRole,
    /// Whose it is. Without her, it is of whoever a column of the role `person` names in each row.
    pub(super) person: Option<String>,
}

object!(written ColumnPlan, r#"a column, such as {"column":2,"role":"values","person":"Ann"}"#, required: [column, role], optional: [person]);

keywords! {
    /// Of a person: `values`; `ranks`, with 1 the best; `ticks` for what she wants; `award`, a mark, a sum or a percentage of
    /// what she gets; `holds`, the worth of what she has; `list`, names of items, best first or beside her `values`; and
    /// `separate`, the part of an item that is her own, or by default its owner's. Of an item: `name`, `amount`, `owed` against
    /// it, `holder`, `to`, `count`, `sale` and `remarks`. `person` says whose a row's figures are. `implied` says only
    /// what follows from the rest, as a net sum does.
    PlannedRole, "role": Name = "name", Values = "values", Ranks = "ranks", Ticks = "ticks", Award = "award", Holds = "holds",
    List = "list", Separate = "separate", Amount = "amount", Owed = "owed", Holder = "holder", To = "to", Count = "count",
    Sale = "sale", Remarks = "remarks", Person = "person", Implied = "implied", Nothing = "nothing",
}

pub(super) use PlannedRole as Role;

impl Role {
    /// Whether it must be somebody's.
    pub(super) fn is_personal(self) -> bool {
        matches!(self, Self::Values | Self::Ranks | Self::Ticks | Self::Award | Self::Holds | Self::List)
    }
}

/// What one row is.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct RowPlan {
    pub(super) row: usize,
    pub(super) kind: RowKind,
    /// The row of the item that it goes with.
    pub(super) with: Option<RowRef>,
    /// Who gets it, whatever its cells say.
    pub(super) to: Option<String>,
    /// Whether it must be sold.
    pub(super) sell: Option<bool>,
    /// With `false`, it is outside the shares.
    pub(super) counts: Option<bool>,
}

object!(written RowPlan, r#"a row, such as {"row":2,"kind":"thing"}"#, required: [row, kind], optional: [with, to, sell, counts]);

impl RowPlan {
    pub(super) fn new(row: usize, kind: RowKind) -> Self {
        Self { row, kind, with: None, to: None, sell: None, counts: None }
    }
}

keywords! {
    /// A kind of item; or a `heading`, a `total`, each person's `shares`, her cash `limits` or budget, the whole `rent`, or
    /// `nothing`.
    RowKind, "kind": Thing = "thing", Chore = "chore", Debt = "debt", Fund = "fund", Advance = "advance", Loan = "loan",
    Credit = "credit", Heading = "heading", Total = "total", Shares = "shares", Limits = "limits", Rent = "rent",
    Nothing = "nothing",
}

/// A row of a tab's plan.
#[derive(Clone, Copy, PartialEq, Eq, Hash, ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct RowRef {
    pub(super) tab: usize,
    pub(super) row: usize,
}

object!(written RowRef, r#"a row, such as {"tab":1,"row":2}"#, required: [tab, row], optional: []);

/// What a cell should say.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Correction {
    pub(super) row: usize,
    pub(super) column: usize,
    pub(super) text: String,
}

object!(written Correction, r#"a cell, such as {"row":2,"column":3,"text":"500"}"#, required: [row, column, text], optional: []);

/// The whole text of some cells, in any case.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Word {
    pub(super) text: String,
    pub(super) means: Sense,
    /// With `person`: who.
    pub(super) person: Option<String>,
}

object!(written Word, r#"a word, such as {"text":"H","means":"person","person":"Hal"}"#, required: [text, means], optional: [person]);

keywords! {
    /// A `person`; `everyone`, in equal parts; that the item is to be `sold`; the number `zero`; or `nothing`, as if blank.
    Sense, "meaning": Person = "person", Everyone = "everyone", Sold = "sold", Zero = "zero", Nothing = "nothing",
}

keywords! {
    /// What a blank among a person's values is: `unsaid` (the default), so that the agreed amount counts; or `zero`.
    Blanks, "rule for blanks": Unsaid = "unsaid", Zero = "zero",
}

keywords! {
    /// Which figure counts where one is needed, as for a debt or for what is promised, and people's figures differ: their
    /// `mean` (the default), the `highest`, the `lowest`, or that of its `recipient`.
    OneFigure, "rule for one figure": Mean = "mean", Highest = "highest", Lowest = "lowest", Recipient = "recipient",
}

impl SheetPlan {
    pub(super) fn person(&self, name: &str) -> Option<usize> {
        self.people.iter().position(|person| same(&person.name, name))
    }

    pub(super) fn are_rooms(&self) -> bool {
        self.rooms == Some(true)
    }

    /// No dinner does.
    pub(crate) fn joins_tabs(&self) -> bool {
        self.tabs.len() > 1
    }

    /// Whether it takes every figure as a person's value, rank or tick, as a dinner does.
    pub(crate) fn is_matrix(&self) -> bool {
        let roles = || self.tabs.iter().flat_map(|tab| &tab.columns).map(|column| column.role);
        roles().any(|role| matches!(role, Role::Values | Role::Ranks | Role::Ticks | Role::List))
            && !roles().any(|role| matches!(role, Role::Owed | Role::Separate | Role::To))
    }

    /// Refuses a plan that is not of this sheet, or refers to somebody whom it does not list.
    pub(super) fn check(&self, tab_count: usize) -> Result<(), Problem> {
        let faults = &mut Faults::default();
        let at = Place::Root.key("plan");
        if self.people.len() > MAX_PLAYERS {
            return Err(Problem::invalid(&at.key("people"), format!("Expected at most {MAX_PLAYERS} people.")));
        }
        let known = |name: Option<&String>, at: &Place, faults: &mut Faults| {
            if let Some(name) = name.filter(|name| self.person(name).is_none()) {
                faults.invalid(at, || unknown("person", name, self.people.iter().map(|person| &*person.name)));
            }
        };
        for (index, person) in self.people.iter().enumerate() {
            known(person.with.as_ref(), &at.key("people").index(index).key("with"), faults);
        }
        for (index, word) in self.words.iter().flatten().enumerate() {
            let name = word.person.clone().or_else(|| (word.means == Sense::Person).then(String::new));
            known(name.as_ref(), &at.key("words").index(index).key("person"), faults);
        }
        let tabs = at.key("tabs");
        numbered(self.tabs.iter().map(|tab| tab.tab), tab_count, &tabs, "tab", faults);
        for (index, tab) in self.tabs.iter().enumerate() {
            let at = tabs.index(index);
            let [columns, rows, cells] = ["columns", "rows", "cells"].map(|field| at.key(field));
            if tab.columns.len() > MAX_COLUMNS {
                faults.invalid(&columns, || format!("Expected at most {MAX_COLUMNS}."));
            }
            numbered(tab.columns.iter().map(|column| column.column), MAX_LINE, &columns, "column", faults);
            numbered(tab.rows.iter().map(|row| row.row), MAX_LINE, &rows, "row", faults);
            for (index, column) in tab.columns.iter().enumerate() {
                known(column.person.as_ref(), &columns.index(index).key("person"), faults);
            }
            for (index, row) in tab.rows.iter().enumerate() {
                known(row.to.as_ref(), &rows.index(index).key("to"), faults);
            }
            for (index, cell) in tab.cells.iter().flatten().enumerate() {
                if ![cell.row, cell.column].iter().all(|number| (1..=MAX_LINE).contains(number)) {
                    faults
                        .invalid(&cells.index(index), || format!("Expected a row and a column from 1 to {MAX_LINE}."));
                }
            }
        }
        faults.finish()
    }
}

fn numbered(numbers: impl Iterator<Item = usize>, most: usize, at: &Place, field: &str, faults: &mut Faults) {
    let mut seen = HashSet::new();
    for (index, number) in numbers.enumerate() {
        if !(1..=most).contains(&number) {
            faults.invalid(&at.index(index).key(field), || format!("Expected a {field} from 1 to {most}."));
        } else if !seen.insert(number) {
            faults.invalid(&at.index(index).key(field), || format!("The plan has this {field} twice. Keep one."));
        }
    }
}
