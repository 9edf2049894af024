//! The survey: what each column holds, before anything is decided.

use std::collections::HashSet;

use super::cell::Kind;
use super::grid::Row;
use super::plan::column_label;
use super::words::{CHORES, INDEXES, LOOSE_INDEXES, NAMES, THINGS, TICKS, UNITS, Words, YOUR, lowered};
use crate::input::Reader;
use crate::input::names::same;
use crate::problem::wording::{did_you_mean, quoted};
use crate::problem::{Place, Problem};

/// Rows whose values serve as evidence of what a column is.
const SAMPLE: usize = 500;

pub(super) struct Survey<'a> {
    pub(super) header: Row<'a>,
    /// How many columns the header spans.
    pub(super) width: usize,
    pub(super) body: Vec<Row<'a>>,
    /// The columns that have a heading or a cell.
    pub(super) columns: Vec<Profile>,
}

#[derive(Default)]
pub(super) struct Profile {
    /// From 0.
    pub(super) index: usize,
    pub(super) heading: String,
    pub(super) numbers: usize,
    /// All the other cells that say something, those of the four kinds below among them.
    pub(super) texts: usize,
    pub(super) near_numbers: usize,
    pub(super) coded: usize,
    pub(super) stamps: usize,
    pub(super) dates: usize,
    pub(super) nothings: usize,
    /// The numbers of the first rows.
    pub(super) values: Vec<f64>,
    /// Whether no text of the first rows stands twice.
    pub(super) is_distinct: bool,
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
                column.numbers += usize::from(kind.is_number());
                column.texts += usize::from(!kind.is_number() && !kind.is_empty());
                match kind {
                    Kind::Near | Kind::Formula => column.near_numbers += 1,
                    Kind::Coded => column.coded += 1,
                    Kind::Stamp => column.stamps += 1,
                    Kind::Date => column.dates += 1,
                    Kind::Nothing => column.nothings += 1,
                    _ => {}
                }
            }
        }
        columns.retain(|column| !column.heading.is_empty() || column.filled() > 0);
        let sample = &body[..body.len().min(SAMPLE)];
        for column in &mut columns {
            reader.work.spend(20 * sample.len())?;
            column.values = sample.iter().filter_map(|row| row.roughly(column.index)).collect();
            let (mut seen, mut texts) = (HashSet::new(), sample.iter().map(|row| row.text(column.index)));
            column.is_distinct = texts.all(|text| text.is_empty() || seen.insert(text));
        }
        Ok(Self { header, width, body, columns })
    }

    pub(super) fn sample(&self) -> &[Row<'a>] {
        &self.body[..self.body.len().min(SAMPLE)]
    }

    /// Whether a column only marks some rows.
    pub(super) fn has_ticks(&self, column: &Profile) -> bool {
        let is_tick = |row: &Row| row.kind(column.index).is_empty() || TICKS.has(&lowered(row.text(column.index)));
        column.texts > 0 && self.sample().iter().all(is_tick)
    }

    /// The column that a parameter names by its heading.
    pub(super) fn headed(&self, parameter: &str, heading: &str) -> Result<&Profile, Problem> {
        self.columns.iter().find(|column| same(&column.heading, heading.trim())).ok_or_else(|| {
            let hint = did_you_mean(heading, self.columns.iter().map(|column| column.heading.as_str()));
            let detail = format!("No column is headed {}.{hint} Spell it as the header does.", quoted(heading));
            Problem::invalid(&Place::Root.key(parameter), detail)
        })
    }

    /// The columns of numbers, less those that only number the rows.
    pub(super) fn figures(&self) -> impl Iterator<Item = &Profile> + Clone {
        let first_wordy = self.columns.iter().find(|column| column.is_wordy()).map_or(0, |column| column.index);
        self.columns.iter().filter(move |column| {
            let numbers_rows =
                (column.index < first_wordy || LOOSE_INDEXES.is(&column.heading)) && column.counts_rows();
            column.is_numeric() && !numbers_rows && !INDEXES.is(&column.heading)
        })
    }
}

impl Profile {
    pub(super) fn filled(&self) -> usize {
        self.numbers + self.texts
    }

    /// A typing error or two do not make a column of numbers a column of words.
    pub(super) fn is_numeric(&self) -> bool {
        self.numbers > 0 && self.numbers >= self.texts
    }

    pub(super) fn is_wordy(&self) -> bool {
        self.texts > self.numbers
    }

    /// Whether it could hold names.
    pub(super) fn is_labels(&self) -> bool {
        self.is_wordy() && 2 * (self.stamps + self.dates) < self.texts
    }

    pub(super) fn names_things(&self) -> bool {
        (THINGS.is(&self.heading) || CHORES.is(&self.heading)) && !self.asks_own_name()
    }

    /// Whether it is headed as a form asks who is answering: "What is your name?"
    pub(super) fn asks_own_name(&self) -> bool {
        NAMES.is_in(&self.heading) && YOUR.is_in(&self.heading)
    }

    /// A form heads each line of a grid "Question [Line]".
    pub(super) fn question(&self) -> Option<(&str, &str)> {
        let (question, line) = self.heading.strip_suffix(']')?.rsplit_once('[')?;
        (!UNITS.has(line.trim())).then_some((question, line.trim()))
    }

    /// Whether its heading says this and no more, and is no form's question.
    pub(super) fn is_headed(&self, words: &Words) -> bool {
        words.is(&self.heading) && self.question().is_none()
    }

    /// pandas calls a column with no heading "Unnamed: 0".
    pub(super) fn is_unnamed(&self) -> bool {
        self.heading.is_empty() || self.heading.starts_with("Unnamed: ")
    }

    /// Whether its numbers go 0, 1, 2 or 1, 2, 3.
    pub(super) fn counts_rows(&self) -> bool {
        [0, 1]
            .into_iter()
            .any(|start| self.values.iter().zip(start..).all(|(&value, count)| is_near(value, f64::from(count))))
    }

    pub(super) fn mean_size(&self) -> f64 {
        self.values.iter().map(|value| value.abs()).sum::<f64>() / self.values.len().max(1) as f64
    }

    pub(super) fn label(&self) -> String {
        column_label(self.index, &self.heading)
    }
}

/// Equal, but for the last digits of doubles.
pub(super) fn is_near(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-12 * one.abs().max(other.abs())
}

/// Whether these are 1 to n, in any order.
pub(super) fn is_permutation(values: &[f64]) -> bool {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted.len() > 1 && sorted.iter().zip(1..).all(|(&value, rank)| is_near(value, f64::from(rank)))
}

/// Whether two or more lines add up to the same round number, as points to spend do.
pub(super) fn spend_alike<'a>(lines: impl IntoIterator<Item = &'a Vec<f64>>) -> bool {
    let sums: Vec<f64> = lines.into_iter().map(|line| line.iter().sum()).collect();
    let is_round =
        |sum: f64| [1.0, 2.0, 5.0].iter().any(|lead| (1..=6).any(|zeros| is_near(sum, lead * 10_f64.powi(zeros))));
    sums.len() > 1 && is_round(sums[0]) && sums.iter().all(|&sum| is_near(sum, sums[0]))
}
