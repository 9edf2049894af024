//! Finding the row of headings, below any titles. It may be two rows.

use std::ops::Range;

use crate::input::names::same;
use crate::input::options::WHOLE_WITHIN;
use crate::input::parameters::Layout;
use crate::input::table::cell::Kind;
use crate::input::table::grid::Row;
use crate::input::table::number::Entitlement;
use crate::input::table::overrides::Overrides;
use crate::input::table::survey::is_template_header;
use crate::input::table::words::{CHORES, NAMES, RANKS, THINGS, UNITS, VALUES};
use crate::problem::wording::{listed, quoted};
use crate::problem::{Code, Place, Problem};

/// Rows in which the header is looked for.
const DEPTH: usize = 200;

pub(super) struct Header {
    /// The indices of its rows.
    pub(super) rows: Range<usize>,
    pub(super) headings: Vec<String>,
}

/// The top of a table.
struct Top<'a> {
    rows: &'a [Row<'a>],
    is_numeric: Vec<bool>,
}

pub(super) fn find(rows: &[Row], overrides: &Overrides) -> Result<Header, Problem> {
    let rows = &rows[..rows.len().min(DEPTH)];
    if rows.is_empty() {
        let detail = "The table is empty. It needs a header such as Item,Ann,Ben and a row for each item.";
        return Err(Problem::invalid(&Place::Root, detail));
    }
    let width = rows.iter().map(Row::width).max().unwrap_or(0);
    let is_figure = |kind: Kind| kind.is_number() || kind == Kind::Formula;
    let is_numeric = (0..width).map(|column| rows.iter().any(|row| is_figure(row.kind(column)))).collect();
    let top = Top { rows, is_numeric };

    if let Some(given) = &overrides.header_rows {
        let stated: Vec<usize> = (0..rows.len()).filter(|&row| given.contains(&rows[row].number)).collect();
        let header = match stated[..] {
            [row] => Some(top.single(row)),
            [upper, _] => top.joined(upper),
            _ => None,
        };
        let detail = format!("Expected one row of headings, or two that belong together, among the first {DEPTH}.");
        return header.ok_or_else(|| Problem::invalid(&Place::Root.key("header_rows"), detail));
    }
    if let Some(row) = rows.iter().position(|row| is_template_header(row.texts())) {
        return Ok(top.single(row));
    }
    if let Some(row) = rows.iter().position(|row| names_players(row.texts(), overrides)) {
        return Ok(top.is_covering(row + 1).then(|| top.joined(row)).flatten().unwrap_or_else(|| top.single(row)));
    }
    top.guess(overrides.layout.is_some_and(|layout| layout != Layout::Columns))
}

/// Whether these headings have the names of all the players that were given.
pub(super) fn names_players<'a>(headings: impl IntoIterator<Item = &'a str>, overrides: &Overrides) -> bool {
    let headings: Vec<&str> = headings.into_iter().collect();
    let players = overrides.players.as_ref().filter(|_| !matches!(overrides.layout, Some(Layout::Rows | Layout::Long)));
    players.is_some_and(|names| names.iter().all(|name| headings.iter().any(|heading| same(heading, name))))
}

impl Top<'_> {
    /// The header is a row of words above the first row of numbers, and stands over their columns. If
    /// another layout `is_told`, the first full row will do when nothing else does.
    fn guess(&self, is_told: bool) -> Result<Header, Problem> {
        let rows = self.rows;
        let having = |least: usize| (0..rows.len()).filter(move |&row| rows[row].numbers() >= least);
        let has_words_above = |&data: &usize| (0..data).any(|row| self.is_wordy(row));
        let first_data = (having(2).take(2).find(has_words_above))
            .or(having(2).next())
            .or_else(|| having(1).filter(|&row| self.is_full(row)).find(has_words_above))
            .or(having(1).next_back());
        let Some(first_data) = first_data else {
            return Ok(self.single((0..rows.len()).find(|&row| self.is_full(row) && self.is_wordy(row)).unwrap_or(0)));
        };
        let covering: Vec<usize> = (0..first_data).filter(|&row| self.is_covering(row)).collect();
        match (covering.as_slice(), (0..first_data).rfind(|&row| self.is_wordy(row))) {
            (&[row], _) | (&[], Some(row)) => {
                let above = row.checked_sub(1).filter(|&above| self.is_wordy(above) && self.has_twins(row));
                Ok(above.and_then(|above| self.joined(above)).unwrap_or_else(|| self.single(row)))
            }
            ([], None) if is_told => Ok(self.single((0..rows.len()).find(|&row| self.is_full(row)).unwrap_or(0))),
            ([], None) => {
                let detail = "No row above the numbers names two people. Add a header such as Item,Ann,Ben, with commas, \
                              semicolons or tabs between the cells.";
                let problem = Problem::at(Code::AmbiguousTable, &rows[first_data].place(0), detail);
                let problem = problem.or("Or, if there is one, name its people", "players", "");
                let curl = "If you sent it with `curl -d`, which joins lines, use `--data-binary`.";
                Err(if rows.len() == 1 { problem.advised(curl) } else { problem })
            }
            (several @ &[.., upper, lower], _) => {
                let both = (upper + 1 == lower).then(|| self.joined(upper)).flatten();
                let is_under_title = self.names_things(lower) && !self.has_twins(lower);
                both.or_else(|| is_under_title.then(|| self.single(lower))).ok_or_else(|| self.rivals(several))
            }
        }
    }

    fn rivals(&self, rivals: &[usize]) -> Problem {
        let numbers = rivals.iter().map(|&row| self.rows[row].number);
        let word = quoted(self.over_numbers(rivals[rivals.len() - 1]).next().unwrap_or_default());
        let detail = format!(
            "Rows {} could each be the header. If {word} should be a number, mend it.",
            listed(numbers.clone(), "and")
        );
        let problem = Problem::at(Code::AmbiguousTable, &self.rows[rivals[0]].place(0), detail);
        numbers.take(3).fold(problem, |problem, row| {
            problem.or(format!("Take row {row} as the header"), "header_rows", row.to_string())
        })
    }

    fn is_full(&self, row: usize) -> bool {
        let labels = self.labels(row).count();
        let width = self.is_numeric.len();
        2 * labels > width.min(5) || labels == width
    }

    fn labels(&self, row: usize) -> impl Iterator<Item = usize> + Clone {
        let kinds = self.rows.get(row).map_or(&[][..], Row::kinds);
        (0..kinds.len()).filter(|&column| !kinds[column].is_empty())
    }

    fn is_wordy(&self, row: usize) -> bool {
        let Some(cells) = self.rows.get(row) else { return false };
        let is_word = |column: usize| !matches!(cells.kind(column), Kind::Formula | Kind::Stamp);
        // A row of fractions that make a whole gives the shares.
        let parts = || cells.texts().filter_map(Entitlement::new).map(|share| share.value).sum::<f64>();
        self.labels(row).filter(|&column| is_word(column)).count() >= 2
            && cells.numbers() == 0
            && (parts() - 1.0).abs() > WHOLE_WITHIN
    }

    /// The labels that stand over numbers.
    fn over_numbers(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        self.labels(row).filter(|&column| self.is_numeric[column]).map(move |column| self.rows[row].text(column))
    }

    fn is_covering(&self, row: usize) -> bool {
        self.is_wordy(row) && self.over_numbers(row).count() >= 2
    }

    fn has_twins(&self, row: usize) -> bool {
        let labels = self.over_numbers(row);
        labels.clone().enumerate().any(|(index, label)| labels.clone().take(index).any(|earlier| earlier == label))
    }

    fn single(&self, row: usize) -> Header {
        Header { rows: row..row + 1, headings: self.rows[row].texts().map(Into::into).collect() }
    }

    fn names_things(&self, row: usize) -> bool {
        self.rows[row].texts().any(|text| THINGS.is(text) || CHORES.is(text) || NAMES.is(text))
    }

    /// The header of this row and the next, if the next is no row of mistyped numbers.
    fn joined(&self, upper: usize) -> Option<Header> {
        let above = self.rows[upper];
        let below = self.rows[upper + 1];
        let corner = self.is_numeric.iter().position(|&is_numeric| is_numeric).unwrap_or(0).saturating_sub(1);
        let is_morsel = !above.text(corner).is_empty()
            && !below.text(corner).is_empty()
            && above.text(corner) != below.text(corner);
        if is_morsel && !self.names_things(upper + 1) {
            return None;
        }
        let is_measure = |label: &str| VALUES.is(label) || RANKS.is(label) || UNITS.has(label.trim_matches(['(', ')']));
        let lower_tells = !self.has_twins(upper + 1) && !self.over_numbers(upper + 1).all(is_measure);
        // Under a heading that spans several columns stand their own, and nothing in the first.
        let fills_gap = |column: usize| self.is_numeric[column] && above.text(column).is_empty();
        let is_spanned = below.text(corner).is_empty() && self.labels(upper + 1).any(fills_gap);
        if lower_tells
            && !is_spanned
            && !self.has_twins(upper)
            && self.over_numbers(upper).count() >= self.over_numbers(upper + 1).count()
        {
            return None;
        }
        // A merged cell has its text in its first column only.
        let group = |column: usize| {
            (0..=column).rev().map(|column| above.text(column)).find(|text| !text.is_empty()).unwrap_or("")
        };
        let heading = |column: usize| {
            let own = below.text(column);
            let group_name = group(column);
            let twins = (0..self.is_numeric.len())
                .filter(|&other| self.is_numeric[other] && !below.text(other).is_empty() && group(other) == group_name);
            match () {
                () if own.is_empty() => above.text(column).into(),
                () if lower_tells || !self.is_numeric[column] || group_name.is_empty() => own.into(),
                () if twins.count() > 1 => format!("{group_name} {own}"),
                () => group_name.into(),
            }
        };
        let headings = (0..above.width().max(below.width())).map(heading).collect();
        Some(Header { rows: upper..upper + 2, headings })
    }
}
