//! A table's header and body, and what each column holds, before anything is decided.

use std::collections::HashSet;

use super::cell::Kind;
use super::grid::{Grid, Row};
use super::heading::{Meaning, template};
use super::number::Written;
use super::words::{CHORES, DEBTS, INDEXES, KEPT, LOOSE_INDEXES, NAMES, NO, NOTES, THINGS, TICKS, YOUR, lowered};
use crate::input::Reader;
use crate::input::names::same;
use crate::input::parameters::Scale;
use crate::problem::wording::{clipped, did_you_mean, quoted};
use crate::problem::{Code, Place, Problem};
use crossout_core::internal::MAX_PLAYERS;

/// Rows whose values serve as evidence of what a column is.
const SAMPLE: usize = 500;
/// People's figures for one debt differ by up to this part of it.
pub(super) const NEARLY: f64 = 0.05;
/// Numbers up to this may be ratings or points, and no sums of money.
pub(super) const MAX_POINTS: f64 = 100.0;

pub(super) struct Survey<'a> {
    pub(super) header: Row<'a>,
    /// How many columns the header spans.
    pub(super) width: usize,
    pub(super) body: Vec<Row<'a>>,
    /// The columns that have a heading or a cell, from left to right.
    pub(super) columns: Vec<Profile>,
}

#[derive(Default)]
pub(super) struct Profile {
    /// From 0.
    pub(super) index: usize,
    pub(super) heading: String,
    pub(super) meaning: Meaning,
    /// Its cells, by kind.
    counts: [usize; Kind::COUNT],
    /// The numbers of the first rows.
    pub(super) values: Vec<f64>,
    /// The first currency or other unit among them.
    pub(super) unit: &'static str,
    /// Whether no text of the first rows stands twice.
    pub(super) is_distinct: bool,
    /// Whether it has one short mark, and otherwise only blanks and words for no.
    pub(super) has_ticks: bool,
}

impl<'a> Survey<'a> {
    pub(super) fn new(
        header: Row<'a>,
        headings: Vec<String>,
        body: Vec<Row<'a>>,
        reader: &mut Reader,
    ) -> Result<Self, Problem> {
        let width = headings.len();
        let mut headings = headings.into_iter();
        let profile = |index| Profile { index, heading: headings.next().unwrap_or_default(), ..Profile::default() };
        let mut columns: Vec<_> = (0..body.iter().map(Row::width).fold(width, usize::max)).map(profile).collect();
        for row in &body {
            reader.work.spend(row.width())?;
            for (column, &kind) in columns.iter_mut().zip(row.kinds()) {
                column.counts[kind as usize] += 1;
            }
        }
        columns.retain(|column| !column.heading.is_empty() || column.filled() > 0);
        let sample = &body[..body.len().min(SAMPLE)];
        for column in &mut columns {
            reader.work.spend(20 * sample.len())?;
            column.meaning = Meaning::of(&column.heading);
            column.values = sample.iter().filter_map(|row| row.roughly(column.index)).collect();
            let texts =
                sample.iter().filter(|row| !row.kind(column.index).is_empty()).map(|row| row.text(column.index));
            let mut units = texts.clone().filter_map(Written::new).map(|written| written.unit);
            column.unit = units.find(|unit| !unit.is_empty()).unwrap_or_default();
            let mut seen = HashSet::new();
            column.is_distinct = texts.clone().all(|text| seen.insert(text));
            column.has_ticks = column.numbers() == 0 && column.filled() > 0 && are_ticks(texts);
        }
        Ok(Self { header, width, body, columns })
    }

    /// Of a grid whose first row is its header.
    pub(super) fn of_whole(grid: &'a Grid, reader: &mut Reader) -> Result<Self, Problem> {
        let mut rows = grid.rows();
        let header = rows.next().ok_or_else(|| Problem::invalid(&Place::Root, "The table is empty."))?;
        Self::new(header, header.texts().map(Into::into).collect(), rows.collect(), reader)
    }

    pub(super) fn sample(&self) -> &[Row<'a>] {
        &self.body[..self.body.len().min(SAMPLE)]
    }

    /// A column that the survey has.
    pub(super) fn column(&self, index: usize) -> &Profile {
        &self.columns[self.columns.partition_point(|column| column.index < index)]
    }

    /// The column that a parameter names: by its heading, or as `#3`.
    pub(super) fn headed(&self, parameter: &str, heading: &str) -> Result<&Profile, Problem> {
        let by_heading = self.columns.iter().find(|column| same(&column.heading, heading));
        by_heading.or_else(|| self.columns.iter().find(|column| column.number() == heading)).ok_or_else(|| {
            let hint = did_you_mean(heading, self.columns.iter().map(|column| column.heading.as_str()));
            let detail = format!("No column is headed {}.{hint} Spell it as the header does.", quoted(heading));
            Problem::invalid(&Place::Root.key(parameter), detail)
        })
    }

    /// What a parameter must say to name this column.
    pub(super) fn reference(&self, index: usize) -> String {
        let column = self.column(index);
        let is_found = self.headed("", &column.heading).is_ok_and(|found| found.index == index);
        if is_found && !["", "none"].contains(&&*column.heading) { column.heading.clone() } else { column.number() }
    }

    /// Whether a third of a column's texts, or more, have stood in it before.
    pub(super) fn mostly_repeats(&self, column: &Profile) -> bool {
        let texts: Vec<&str> =
            self.sample().iter().map(|row| row.text(column.index)).filter(|text| !text.is_empty()).collect();
        3 * texts.iter().collect::<HashSet<_>>().len() <= 2 * texts.len()
    }

    pub(super) fn first_wordy(&self) -> Option<usize> {
        self.columns.iter().find(|column| column.is_wordy()).map(|column| column.index)
    }

    /// The columns of numbers, less those that only number the rows.
    pub(super) fn figures(&self) -> Vec<&Profile> {
        let first_wordy = self.first_wordy().unwrap_or(0);
        let numbers_rows = |column: &Profile| {
            let may_number = column.index < first_wordy || LOOSE_INDEXES.is(&column.heading);
            INDEXES.is(&column.heading) || may_number && column.counts_rows()
        };
        self.columns.iter().filter(|column| column.is_numeric() && !numbers_rows(column)).collect()
    }

    /// The columns of ticks, if the table is said to have those or has them in place of numbers.
    pub(super) fn ticked(&self, scale: Option<Scale>) -> Vec<&Profile> {
        let is_stated = scale == Some(Scale::Ticks);
        let is_ones =
            |column: &Profile| column.is_numeric() && column.values.iter().all(|value| [0.0, 1.0].contains(value));
        let is_other = |column: &Profile| {
            column.index == 0
                || column.meaning.is_fact()
                || [&NOTES, &KEPT, &DEBTS].iter().any(|words| words.is(&column.heading))
        };
        let is_ticked = |column: &&Profile| !is_other(column) && (column.has_ticks || is_stated && is_ones(column));
        let ticked: Vec<_> = self.columns.iter().filter(is_ticked).collect();
        let valuers = self.figures().iter().filter(|column| !column.meaning.is_fact()).count();
        let is_likely = scale.is_none() && ticked.len() >= 2 && valuers < 2;
        if is_stated || is_likely { ticked } else { Vec::new() }
    }

    pub(super) fn is_template(&self) -> bool {
        is_template_header(self.columns.iter().map(|column| column.heading.as_str()))
    }
}

pub(super) fn too_many_people(at: &Place) -> Problem {
    Problem::at(
        Code::LimitExceeded,
        at,
        format!("A table may have at most {MAX_PLAYERS} people, and this has more. Leave some out."),
    )
}

pub(super) fn is_template_header<'a>(mut headings: impl Iterator<Item = &'a str> + Clone) -> bool {
    headings.clone().any(|heading| heading == template::ITEM)
        && headings.any(|heading| heading == template::OWNED_OR_OWED)
}

fn are_ticks<'a>(texts: impl Iterator<Item = &'a str>) -> bool {
    let mut marks = texts.map(lowered).filter(|mark| !NO.has(mark));
    let Some(first) = marks.next() else { return true };
    let is_short = TICKS.has(&first) || first.chars().count() <= 3;
    is_short && marks.all(|mark| mark == first || TICKS.has(&mark) && TICKS.has(&first))
}

impl Profile {
    pub(super) fn count(&self, kinds: &[Kind]) -> usize {
        kinds.iter().map(|&kind| self.counts[kind as usize]).sum()
    }

    pub(super) fn numbers(&self) -> usize {
        self.count(&[Kind::Number, Kind::Stored])
    }

    /// Cells that were meant as numbers, and are none.
    pub(super) fn near_numbers(&self) -> usize {
        self.count(&[Kind::Near, Kind::Formula, Kind::Merged])
    }

    /// Whether any cell was meant as a number, even if it cannot be read as one.
    pub(super) fn has_figures(&self) -> bool {
        self.numbers() + self.near_numbers() + self.count(&[Kind::Coded]) > 0
    }

    pub(super) fn filled(&self) -> usize {
        self.counts.iter().sum::<usize>() - self.count(&[Kind::Blank, Kind::Nothing])
    }

    /// All the cells that say something and are no numbers.
    pub(super) fn texts(&self) -> usize {
        self.filled() - self.numbers()
    }

    /// A typing error or two do not make a column of numbers a column of words.
    pub(super) fn is_numeric(&self) -> bool {
        self.numbers() > 0 && self.numbers() >= self.texts()
    }

    pub(super) fn is_wordy(&self) -> bool {
        self.texts() > self.numbers()
    }

    /// Whether it could hold names.
    pub(super) fn is_labels(&self) -> bool {
        self.is_wordy() && 2 * self.count(&[Kind::Stamp, Kind::Date]) < self.texts()
    }

    pub(super) fn names_things(&self) -> bool {
        (THINGS.is(&self.heading) || CHORES.is(&self.heading)) && !self.asks_own_name()
    }

    /// Whether it is headed as a form asks who is answering: "What is your name?"
    pub(super) fn asks_own_name(&self) -> bool {
        NAMES.is_in(&self.heading) && YOUR.is_in(&self.heading)
    }

    /// pandas calls a column with no heading "Unnamed: 0".
    pub(super) fn is_unnamed(&self) -> bool {
        self.heading.is_empty() || self.heading.starts_with("Unnamed: ")
    }

    /// Whether its numbers go 0, 1, 2 or 1, 2, 3.
    pub(super) fn counts_rows(&self) -> bool {
        let counts_from =
            |start| self.values.iter().zip(start..).all(|(&value, count)| is_near(value, f64::from(count)));
        counts_from(0) || counts_from(1)
    }

    pub(super) fn has_years(&self) -> bool {
        self.values.len() > 1
            && self.values.iter().all(|value| value.fract() == 0.0 && (1700.0..=2100.0).contains(value))
    }

    pub(super) fn mean_size(&self) -> f64 {
        self.values.iter().map(|value| value.abs()).sum::<f64>() / self.values.len().max(1) as f64
    }

    pub(super) fn number(&self) -> String {
        format!("#{}", self.index + 1)
    }

    /// What a sentence calls it.
    pub(super) fn label(&self) -> String {
        if self.is_unnamed() { format!("column {}", self.index + 1) } else { format!("\"{}\"", clipped(&self.heading)) }
    }
}

/// Equal, but for the last digits of doubles.
pub(super) fn is_near(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-12 * one.abs().max(other.abs())
}

/// Whether these are 1 to n in any order, and too many for that to be chance.
pub(super) fn is_ranking(values: &[f64]) -> bool {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted.len() > 2 && sorted.iter().zip(1..).all(|(&value, rank)| is_near(value, f64::from(rank)))
}

/// Whether two or more lines add up to the same round number, as points to spend do.
pub(super) fn spend_alike<'a>(lines: impl IntoIterator<Item = &'a Vec<f64>>) -> bool {
    let sums: Vec<f64> = lines.into_iter().map(|line| line.iter().sum()).collect();
    let is_round =
        |sum: f64| [1.0, 2.0, 5.0].iter().any(|lead| (1..=6).any(|zeros| is_near(sum, lead * 10_f64.powi(zeros))));
    sums.len() > 1 && is_round(sums[0]) && sums.iter().all(|&sum| is_near(sum, sums[0]))
}

/// Whether everyone gives the same sum above 0, to within this part of it.
pub(super) fn is_agreed(mut values: impl Iterator<Item = f64> + Clone, within: f64) -> bool {
    let most = values.clone().fold(0.0, f64::max);
    most > 0.0 && values.all(|value| value >= (1.0 - within) * most)
}
