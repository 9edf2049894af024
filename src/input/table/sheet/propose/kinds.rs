//! The kind of one row, and why that may be wrong.

use std::collections::HashMap;

use super::draft::Draft;
use crate::input::parameters::Scale;
use crate::input::table::audit::Sign;
use crate::input::table::grid::Row;
use crate::input::table::plan::{ColumnRole, Planned, Reason, RowRole, Shape};
use crate::input::table::sheet::plan::{Role, RowKind};
use crate::input::table::sheet::remarks::all_said;
use crate::input::table::suggest::Label;
use crate::input::table::survey::MAX_POINTS;
use crate::input::table::words::{BUDGETS, DEBTS, TERMS};
use crate::language::{Message, message};
use crate::problem::Weight;

/// Why a row is worth a look.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Doubt {
    Total,
    MayBeTotal,
    Debt,
    MayBeDebt,
    Advance,
    Limits,
    Shares,
    Unvalued,
    NoRoom,
    NamesSomebody,
}

impl Doubt {
    pub(super) fn told(self, table: &Planned, rows: &[usize]) -> Message {
        let listed = |rows: &[usize]| all_said(rows.iter().map(|&row| label(table, row)));
        let (names, count) = (listed(rows), rows.len());
        match self {
            Self::Total => match &wrong_totals(table, rows)[..] {
                [] => message!("rows_seem_totals", names = names, count = count),
                wrong => message!("totals_do_not_add_up", names = names, count = count, wrong = listed(wrong)),
            },
            Self::MayBeTotal => message!("rows_may_be_totals", names = names, count = count),
            Self::Debt => message!("rows_seem_debts", names = names, count = count),
            Self::MayBeDebt => message!("rows_may_be_debts", names = names),
            Self::Advance => message!("row_seems_advances", names = names),
            Self::Limits => message!("row_seems_limits", names = names),
            Self::Shares => message!("row_seems_shares", names = names),
            Self::Unvalued => message!("rows_have_no_figure", names = names, count = count),
            Self::NoRoom => message!("rows_may_be_no_rooms", names = names, count = count),
            Self::NamesSomebody => message!("remarks_name_somebody", names = names),
        }
    }
}

/// Those of these rows that are surely not the sums of the items.
fn wrong_totals(table: &Planned, rows: &[usize]) -> Vec<usize> {
    // A figure such as "~500" was left out of the sums that the totals were held to.
    let is_all_summed = table.plan.players.iter().all(|&column| table.survey.column(column).near_numbers() == 0);
    let is_wrong = |&row: &usize| matches!(table.plan.rows[row].dispute(), Some((Reason::NamedTotal, _)));
    rows.iter().copied().filter(|row| is_all_summed && is_wrong(row)).collect()
}

/// The rows of a table that has a column for each person, or one of amounts. Columns count from 0.
#[expect(clippy::struct_excessive_bools, reason = "each is a fact of its own about the table")]
pub(super) struct Sorting<'a> {
    table: &'a Planned<'a>,
    owed: Vec<usize>,
    awards: Vec<usize>,
    pub(super) signs: HashMap<usize, Sign>,
    are_chores: bool,
    are_sums: bool,
    /// Whether it has a way of its own to mark a debt.
    tells_debts: bool,
    /// Whether anybody has filled in a number yet.
    has_figures: bool,
}

pub(super) fn label<'a>(table: &'a Planned, row: usize) -> &'a str {
    Some(table.name(row)).filter(|name| !name.is_empty()).unwrap_or(table.survey.body[row].label())
}

impl<'a> Sorting<'a> {
    pub(super) fn new(table: &'a Planned, signs: HashMap<usize, Sign>, draft: &Draft) -> Self {
        let Planned { survey, plan, .. } = *table;
        let values = || plan.players.iter().flat_map(|&player| &survey.column(player).values);
        let is_sums = |&player: &usize| !["", "%"].contains(&plan.format.value.unit(player));
        let are_sums = plan.players.iter().any(is_sums) || values().any(|value| value.abs() > MAX_POINTS);
        let says_chores = matches!(plan.scale.dispute(), Some((Reason::LikeChores | Reason::LikeRanksOfChores, _)));
        let of_columns =
            |role| if table.frame.shape.value == Shape::Columns { draft.having(&[role]) } else { Vec::new() };
        Self {
            table,
            owed: of_columns(Role::Owed),
            awards: of_columns(Role::Award),
            tells_debts: !of_columns(Role::Owed).is_empty()
                || values().any(|value| *value < 0.0)
                || signs.values().any(|sign| *sign == Sign::Listed),
            signs,
            are_chores: says_chores
                || !are_sums && values().all(|value| *value <= 0.0) && values().any(|value| *value < 0.0),
            are_sums,
            has_figures: plan.scale.value != Scale::Ticks && values().next().is_some(),
        }
    }

    fn figures(&self, index: usize, columns: &[usize]) -> Vec<f64> {
        columns
            .iter()
            .filter_map(|&column| self.table.survey.body[index].roughly(column))
            .filter(|figure| *figure != 0.0)
            .collect()
    }

    pub(super) fn kind(&self, index: usize) -> (RowKind, Option<Doubt>) {
        let Planned { plan, survey, .. } = *self.table;
        let (pick, row, name) = (plan.rows[index], &survey.body[index], label(self.table, index));
        let [own, owed, awards] = [&plan.players, &self.owed, &self.awards].map(|columns| self.figures(index, columns));
        let says_total = Label::of(name) != Label::Plain && Label::of(name) != Label::Term;
        // A payment that evens things out is taken from one person and given to another.
        let is_payment = awards.len() > 1 && awards.iter().sum::<f64>().abs() <= 1.0;
        let is_only_awards = !awards.is_empty() && plan.players != self.awards && own.is_empty() && owed.is_empty();
        let is_below_total = || plan.rows[..index].iter().rev().take(4).any(|above| above.value == RowRole::Total);
        let is_blank = row.numbers() == 0 && plan.players.iter().all(|&player| row.kind(player).is_empty());
        let has_shares = plan.shares.as_ref().is_some_and(|shares| shares.dispute().is_some());
        match (pick.value, pick.dispute()) {
            (RowRole::Shares, _) => (RowKind::Shares, has_shares.then_some(Doubt::Shares)),
            (RowRole::Limits, _) => (RowKind::Limits, None),
            (RowRole::Rent, _) => (RowKind::Rent, None),
            (RowRole::Total, _) => (RowKind::Total, None),
            (RowRole::Debt, _) => (RowKind::Debt, None),
            _ if is_payment && (is_only_awards || plan.players == self.awards) => (RowKind::Total, None),
            _ if is_only_awards && (says_total || is_below_total()) => {
                (RowKind::Total, (!says_total).then_some(Doubt::Total))
            }
            _ if own.is_empty() && !owed.is_empty() => (if says_total { RowKind::Total } else { RowKind::Debt }, None),
            (RowRole::Text, _) if awards.is_empty() => {
                (if row.filled().count() == 1 && !is_below_total() { RowKind::Heading } else { RowKind::Nothing }, None)
            }
            _ if has_shares && self.has_the_shares(row) => (RowKind::Shares, Some(Doubt::Shares)),
            _ if plan.players.len() > 1 && (TERMS.is(name) || Label::of(name) == Label::Term) => {
                if BUDGETS.is_in(name) {
                    (RowKind::Limits, Some(Doubt::Limits))
                } else {
                    (RowKind::Advance, Some(Doubt::Advance))
                }
            }
            _ if is_blank && self.has_figures => (RowKind::Nothing, Some(Doubt::Unvalued)),
            (_, Some((Reason::NamedTotal, _))) => (RowKind::Total, Some(Doubt::Total)),
            (_, Some((Reason::Sum | Reason::NearlySum | Reason::PartOfSum | Reason::BelowTotal, weight))) => {
                let (kind, doubt) = self.kind_of_item(index);
                let ends_totals =
                    index + 1 == plan.rows.len() && index > 0 && plan.rows[index - 1].value == RowRole::Total;
                let is_likely = says_total || ends_totals || weight == Weight::Blocking && plan.players.len() > 1;
                match kind {
                    RowKind::Debt if !says_total => (kind, doubt),
                    _ if is_likely => (RowKind::Total, Some(Doubt::Total)),
                    _ => (kind, Some(Doubt::MayBeTotal).filter(|_| weight > Weight::Assumption)),
                }
            }
            (_, Some((Reason::NoRoom, _))) => (RowKind::Thing, Some(Doubt::NoRoom)),
            _ => self.kind_of_item(index),
        }
    }

    /// Whole numbers such as 2 and 1, which `/dinner` only asks about.
    fn has_the_shares(&self, row: &Row) -> bool {
        let plan = self.table.plan;
        let shares = plan.shares.iter().flat_map(|shares| &shares.value);
        plan.players.iter().zip(shares).all(|(&player, share)| row.text(player).replace(',', ".") == share.text)
    }

    fn kind_of_item(&self, index: usize) -> (RowKind, Option<Doubt>) {
        let plan = self.table.plan;
        let own = self.figures(index, &plan.players);
        let figures = if own.is_empty() { self.figures(index, &self.awards) } else { own };
        // People often leave a debt blank, since it has its one agreed figure.
        let has_only_amount = figures.is_empty();
        let figures =
            if has_only_amount { self.figures(index, plan.column(ColumnRole::Appraisals).as_slice()) } else { figures };
        let is_subtracted =
            |row: usize| plan.rows[row].dispute().is_some_and(|(reason, _)| reason == Reason::Subtracted);
        // Of many rows, some set comes to any sum. So the total proves only one, or those that are named as debts too.
        let is_unnamed = |row: &usize| is_subtracted(*row) && !DEBTS.is_in(self.table.name(*row));
        let is_proved = || is_subtracted(index) && self.signs.keys().filter(|row| is_unnamed(row)).count() <= 1;
        let has_debt = !self.figures(index, &self.owed).is_empty();
        match self.signs.get(&index) {
            _ if self.are_chores => (RowKind::Chore, None),
            _ if !figures.is_empty() && figures.iter().all(|figure| *figure < 0.0) => {
                (if self.are_sums { RowKind::Debt } else { RowKind::Chore }, None)
            }
            _ if has_debt => (RowKind::Thing, None),
            Some(Sign::Listed) => (RowKind::Debt, None),
            Some(Sign::Declared | Sign::Hinted) => (RowKind::Debt, (!is_proved()).then_some(Doubt::Debt)),
            _ if has_only_amount && !figures.is_empty() && DEBTS.is_in(self.table.name(index)) => {
                (RowKind::Debt, Some(Doubt::Debt))
            }
            Some(Sign::Agreed) if plan.players.len() > 1 && !self.tells_debts => {
                (RowKind::Thing, Some(Doubt::MayBeDebt))
            }
            _ => (RowKind::Thing, None),
        }
    }
}
