//! A balance sheet's own columns: one figure for each item, what comes off it, and what each person is awarded.

use std::collections::BTreeMap;

use super::columns::people_in;
use super::draft::{Draft, attempt};
use crate::input::Reader;
use crate::input::table::grid::Row;
use crate::input::table::heading::{Meaning, measures};
use crate::input::table::overrides::Overrides;
use crate::input::table::plan::{ColumnRole, Frame, Pick, Plan};
use crate::input::table::sheet::plan::Role;
use crate::input::table::sheet::remarks::said;
use crate::input::table::suggest;
use crate::input::table::survey::{Profile, Survey};
use crate::input::table::words::{DEBTS, NO, NOTES, lowered};
use crate::language::message;
use crate::problem::Problem;
use crossout_core::internal::MAX_PLAYERS;

/// Rows that serve as evidence, and columns that are tried against each other.
const SAMPLE: usize = 60;
const MAX_TRIED: usize = 8;

/// Columns count from 0.
#[derive(Default)]
pub(super) struct Ledger {
    amount: Option<usize>,
    owed: Vec<usize>,
    /// It comes off the amount, and is not headed as a debt.
    separate: Option<usize>,
    /// What is left of the amount.
    net: Option<usize>,
    pub(super) awards: Vec<usize>,
    are_marks: bool,
}

/// Whether there are two rows to judge by, and three in four fit.
fn mostly(fits: impl Iterator<Item = bool>) -> bool {
    let (fitting, all) = fits.fold((0, 0), |(fitting, all), fits| (fitting + usize::from(fits), all + 1));
    all >= 2 && 4 * fitting >= 3 * all
}

/// Halves may be rounded to whole units.
fn is_same(one: f64, other: f64) -> bool {
    (one.abs() - other.abs()).abs() <= 1.0_f64.min(0.01 * one.abs())
}

impl Ledger {
    pub(super) fn of(survey: &Survey) -> Self {
        let mut ledger = Self::default();
        ledger.find(survey);
        ledger
    }

    /// Whether a column comes off the amount, or is what is left of it.
    pub(super) fn is_part(&self, column: usize) -> bool {
        self.owed.contains(&column) || [self.separate, self.net].contains(&Some(column))
    }

    pub(super) fn add_parts(&self, plan: &mut Plan) {
        for &part in self.owed.iter().chain(&self.separate).chain(&self.net) {
            plan.columns.insert(part, Pick::guessed(ColumnRole::Owed));
        }
    }

    fn find(&mut self, survey: &Survey) {
        let rows: Vec<&Row> = survey.sample().iter().filter(|row| row.numbers() > 0).take(SAMPLE).collect();
        let mut figures = survey.figures();
        figures.retain(|column| column.meaning != Meaning::Copies && !column.has_years());
        // In a list of debts, the one figure is the amount.
        if figures.iter().any(|column| !DEBTS.is_in(&column.heading)) {
            self.owed = figures
                .extract_if(.., |column| DEBTS.is_in(&column.heading) && column.unit != "%")
                .map(|column| column.index)
                .collect();
        }
        self.find_net(&rows, &figures);
        figures.retain(|column| ![self.separate, self.net].contains(&Some(column.index)));
        self.find_awards(survey, &rows, &figures);
        // People's shares may stand below the sums, in the same column.
        let is_sum = |row: &Row, column: usize| row.figure(column).abs() > 100.0 && !row.text(column).contains('%');
        let has_sums = |column: &Profile| column.unit != "%" || rows.iter().any(|row| is_sum(row, column.index));
        figures.retain(|column| !self.awards.contains(&column.index) && has_sums(column));
        let headed = figures.iter().rfind(|column| column.meaning == Meaning::Appraisals);
        let measured = figures.iter().rfind(|column| !measures(&column.heading).is_empty());
        let fullest = figures.iter().max_by_key(|column| column.numbers());
        self.amount = self.amount.or(headed.or(measured).or(fullest).map(|column| column.index));
    }

    /// A column that is an earlier one less what is owed, or less a third.
    fn find_net(&mut self, rows: &[&Row], figures: &[&Profile]) {
        let figures = &figures[..figures.len().min(MAX_TRIED)];
        let is_name = |column: &Profile| column.meaning == Meaning::Name && !column.heading.contains(' ');
        for (place, gross) in figures.iter().enumerate() {
            for net in &figures[place + 1..] {
                let thirds = figures[place + 1..].iter().filter(|third| third.index != net.index && !is_name(third));
                let is_net = |third: &Option<usize>| {
                    let off =
                        |row: &Row| self.owed.iter().chain(third).map(|&column| row.figure(column).abs()).sum::<f64>();
                    let valued = || rows.iter().filter(|row| row.figure(gross.index) != 0.0);
                    valued()
                        .any(|row| off(row) > 0.0 && is_same(row.figure(gross.index) - off(row), row.figure(net.index)))
                        && valued().all(|row| row.kind(net.index).is_number())
                        && mostly(
                            valued().map(|row| is_same(row.figure(gross.index) - off(row), row.figure(net.index))),
                        )
                        && third.is_none_or(|third| third < net.index)
                };
                let mut tries = [None].into_iter().chain(thirds.map(|third| Some(third.index)));
                if let Some(third) = tries.find(is_net).filter(|_| !is_name(net)) {
                    (self.amount, self.separate, self.net) = (Some(gross.index), third, Some(net.index));
                    return;
                }
            }
        }
    }

    /// People's columns that make up each row's amount: as sums, as percentages or as one mark.
    fn find_awards(&mut self, survey: &Survey, rows: &[&Row], figures: &[&Profile]) {
        let indices = |columns: &[&Profile]| columns.iter().map(|column| column.index).collect::<Vec<_>>();
        let sum = |row: &Row, columns: &[usize]| columns.iter().map(|&column| row.figure(column)).sum::<f64>();
        let (parts, sums): (Vec<&Profile>, Vec<&Profile>) = figures.iter().partition(|column| column.unit == "%");
        let (parts, ticked) = (indices(&parts), indices(&survey.ticked(None)));
        let awarded = |columns: &'_ [usize]| rows.iter().filter(|row| !row.lacks(columns)).collect::<Vec<_>>();
        let has_one_mark = |row: &Row| {
            let is_marked = |&&column: &&usize| !row.kind(column).is_empty() && !NO.has(&lowered(row.text(column)));
            ticked.iter().filter(is_marked).count() == 1
        };
        if sums.is_empty() || figures.len() > 2 * MAX_PLAYERS {
            return;
        } else if parts.len() >= 2 && mostly(awarded(&parts).iter().map(|row| is_same(sum(row, &parts), 100.0))) {
            self.awards = parts;
            return;
        } else if ticked.len() >= 2 && mostly(awarded(&ticked).iter().map(|row| has_one_mark(row))) {
            (self.awards, self.are_marks) = (ticked, true);
            return;
        }
        let people: Vec<&Profile> = sums.iter().copied().filter(|column| !column.meaning.is_fact()).collect();
        for first in 0..people.len().saturating_sub(1) {
            let awards = indices(&people[first..]);
            let is_given_out = |gross: &&&Profile| {
                let net = |row: &Row| {
                    row.figure(gross.index) - sum(row, &self.owed).abs() - sum(row, self.separate.as_slice())
                };
                let rows = awarded(&awards).into_iter().filter(|row| row.kind(gross.index).is_number());
                let fits = |row: &Row| {
                    [net(row), row.figure(gross.index)].iter().any(|&whole| is_same(whole, sum(row, &awards)))
                };
                gross.index < awards[0] && mostly(rows.map(|row| fits(row)))
            };
            if let Some(gross) = sums.iter().rfind(is_given_out) {
                (self.amount, self.awards) = (Some(gross.index), awards);
                return;
            }
        }
    }

    fn names(&self, survey: &Survey) -> Option<usize> {
        let labels =
            || survey.columns.iter().filter(|column| column.is_wordy() && !self.awards.contains(&column.index));
        let headed = labels().find(|column| column.names_things() && !survey.mostly_repeats(column));
        let distinct =
            labels().find(|column| column.is_labels() && !survey.mostly_repeats(column) && !NOTES.is(&column.heading));
        headed.or(distinct).or(labels().next()).map(|column| column.index)
    }

    /// Its rows, judged as if the amounts were one person's values. `None` if there are no figures.
    pub(super) fn plan(
        &self,
        frame: &Frame,
        overrides: &Overrides,
        reader: &mut Reader,
    ) -> Result<Option<Plan>, Problem> {
        let survey = &frame.survey;
        let Some(amount) = self.amount else { return Ok(None) };
        let role = |column: &Profile| match Some(column.index) {
            index if index == Some(amount) => ColumnRole::Player,
            index if index == self.names(survey) => ColumnRole::Names,
            _ if self.owed.contains(&column.index) => ColumnRole::Owed,
            _ if column.is_wordy() && NOTES.is(&column.heading) => ColumnRole::Skipped,
            _ => ColumnRole::Undecided,
        };
        let roles: BTreeMap<_, _> =
            survey.columns.iter().map(|column| (column.index, Pick::guessed(role(column)))).collect();
        attempt(suggest::of_amounts(frame, Plan::new(vec![amount], roles, None), overrides, reader), reader)
    }

    /// For a tab in which nobody has values of her own.
    pub(super) fn cast(&self, survey: &Survey, draft: &mut Draft) {
        let counts = survey.columns.iter().find(|column| column.meaning == Meaning::Copies && column.is_numeric());
        let named = [
            (self.names(survey), Role::Name),
            (self.amount, Role::Amount),
            (counts.map(|counts| counts.index), Role::Count),
        ];
        for (column, role) in named.into_iter().filter_map(|(column, role)| Some((column?, role))) {
            draft.cast(column + 1, role, None);
        }
        let people =
            people_in(self.awards.iter().map(|&column| &*survey.column(column).heading), draft.unsure.language());
        for (&column, person) in self.awards.iter().zip(&people) {
            draft.cast(column + 1, Role::Award, Some(person));
        }
        draft.add_people(&people);
        if self.are_marks {
            draft.doubt_columns(&message!("marks_may_be_wishes"), self.awards.iter().map(|column| column + 1));
        }
        let own = survey.figures().into_iter().rfind(|column| !column.meaning.is_fact()).map(|column| column.index);
        draft.lone_figures = own.or(self.amount).filter(|_| people.is_empty()).map(|column| column + 1);
    }

    /// What comes off an amount, and what is left of it.
    pub(super) fn cast_parts(&self, survey: &Survey, draft: &mut Draft) {
        self.owed.iter().for_each(|owed| draft.cast(owed + 1, Role::Owed, None));
        self.net.iter().for_each(|net| draft.cast(net + 1, Role::Implied, None));
        let Some(third) = self.separate else { return };
        // A separate part has an owner, so where nothing is awarded it is more likely a debt.
        let is_own = !self.awards.is_empty();
        draft.cast(third + 1, if is_own { Role::Separate } else { Role::Owed }, None);
        let heading = said(&survey.column(third).heading);
        draft.doubt_columns(&message!("column_comes_off", heading = heading, own = is_own), [third + 1]);
    }
}
