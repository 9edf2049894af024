//! Finding the row of headings, below any titles. It may be two rows.

use super::cell::Kind;
use super::grid::Row;
use super::number::Share;
use super::plan::ambiguous;
use super::words::{CHORES, NAMES, RANKS, THINGS, UNITS, VALUES};
use crate::input::names::same;
use crate::input::options::WHOLE_WITHIN;
use crate::problem::wording::{listed, quoted};
use crate::problem::{Place, Problem};

/// Rows in which the header is looked for.
const DEPTH: usize = 200;

pub(super) struct Header {
    /// The indices of its rows.
    pub(super) rows: std::ops::Range<usize>,
    pub(super) headings: Vec<String>,
    /// Whether it has the names of all the players that were given.
    pub(super) names_players: bool,
}

/// The top of a table.
struct Top<'a> {
    rows: &'a [Row<'a>],
    is_numeric: Vec<bool>,
}

/// `is_told` is whether the layout was given, so that the first full row will do if nothing else does.
pub(super) fn find(rows: &[Row], players: Option<&[String]>, is_told: bool) -> Result<Header, Problem> {
    let rows = &rows[..rows.len().min(DEPTH)];
    if rows.is_empty() {
        let detail = "The table is empty. Send a header such as Item,Ann,Ben and a row for each morsel.";
        return Err(Problem::invalid(&Place::Root, detail));
    }
    let width = rows.iter().map(Row::width).max().unwrap_or(0);
    let is_figure = |kind: Kind| kind.is_number() || kind == Kind::Formula;
    let top =
        Top { rows, is_numeric: (0..width).map(|column| rows.iter().any(|row| is_figure(row.kind(column)))).collect() };
    let has_all =
        |row: &Row| players.is_some_and(|names| names.iter().all(|name| row.texts().any(|text| same(text, name))));
    if let Some(row) = rows.iter().position(has_all) {
        let header = top.is_covering(row + 1).then(|| top.joined(row)).flatten().unwrap_or_else(|| top.single(row));
        return Ok(Header { names_players: true, ..header });
    }

    // It is a row of words above the first row of numbers, and stands over their columns.
    let having = |least: usize| (0..rows.len()).filter(move |&row| rows[row].numbers() >= least);
    let has_words_above = |&data: &usize| (0..data).any(|row| top.is_wordy(row));
    let first_data = having(2).take(2).find(has_words_above).or(having(2).next());
    let is_full = |row: usize| top.labels(row).count() * 2 > width.min(5) || top.labels(row).count() == width;
    let Some(first_data) =
        first_data.or_else(|| having(1).filter(|&row| is_full(row)).find(has_words_above)).or(having(1).next_back())
    else {
        return Ok(top.single((0..rows.len()).find(|&row| is_full(row) && top.is_wordy(row)).unwrap_or(0)));
    };
    let covering: Vec<usize> = (0..first_data).filter(|&row| top.is_covering(row)).collect();
    match (covering.as_slice(), (0..first_data).rfind(|&row| top.is_wordy(row))) {
        (&[row], _) | (&[], Some(row)) => {
            let above = row.checked_sub(1).filter(|&above| top.is_wordy(above) && top.has_twins(row));
            Ok(above.and_then(|above| top.joined(above)).unwrap_or_else(|| top.single(row)))
        }
        ([], None) if is_told => Ok(top.single((0..rows.len()).find(|&row| is_full(row)).unwrap_or(0))),
        ([], None) => {
            let hint = if rows.len() == 1 { " If you sent it with `curl -d`, which joins lines, use `--data-binary`." } else { "" };
            let detail = format!(
                "No row above the numbers names two players. Add a header such as Item,Ann,Ben, with commas, semicolons \
                 or tabs between the cells; or, if there is one, name its players with `players`.{hint}"
            );
            Err(ambiguous(&rows[first_data].place(0), detail))
        }
        (several @ &[.., upper, lower], _) => (upper + 1 == lower).then(|| top.joined(upper)).flatten().or_else(|| top.under_title(lower)).ok_or_else(|| {
            let numbers = listed(several.iter().map(|&row| rows[row].number), "and");
            let near = rows[lower].texts().zip(&top.is_numeric).find(|(text, is_numeric)| **is_numeric && !text.is_empty());
            let detail = format!(
                "Rows {numbers} could each be the header. If {} should be a number, mend it; if a row is a title, name it \
                 in `skip_rows`, or name the players' columns with `players`.",
                quoted(near.map_or("", |(text, _)| text))
            );
            ambiguous(&rows[several[0]].place(0), detail)
        }),
    }
}

impl Top<'_> {
    fn labels(&self, row: usize) -> impl Iterator<Item = usize> + Clone {
        let kinds = self.rows.get(row).map_or(&[][..], Row::kinds);
        (0..kinds.len()).filter(|&column| !kinds[column].is_empty())
    }

    fn is_wordy(&self, row: usize) -> bool {
        let Some(cells) = self.rows.get(row) else { return false };
        let is_word = |column: usize| !matches!(cells.kind(column), Kind::Formula | Kind::Stamp);
        // A row of fractions that make a whole gives the shares.
        let parts = || cells.texts().filter_map(Share::new).map(|share| share.value).sum::<f64>();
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
        Header { rows: row..row + 1, headings: self.rows[row].texts().map(Into::into).collect(), names_players: false }
    }

    fn names_things(&self, row: usize) -> bool {
        self.rows[row].texts().any(|text| THINGS.is(text) || CHORES.is(text) || NAMES.is(text))
    }

    fn under_title(&self, row: usize) -> Option<Header> {
        (self.names_things(row) && !self.has_twins(row)).then(|| self.single(row))
    }

    /// The header of this row and the next, if the next is no row of mistyped numbers.
    fn joined(&self, upper: usize) -> Option<Header> {
        let (above, below) = (self.rows[upper], self.rows[upper + 1]);
        let corner = self.is_numeric.iter().position(|&is_numeric| is_numeric).unwrap_or(0).saturating_sub(1);
        let is_morsel = !above.text(corner).is_empty()
            && !below.text(corner).is_empty()
            && above.text(corner) != below.text(corner);
        if is_morsel && !self.names_things(upper + 1) {
            return None;
        }
        let is_measure = |label: &str| VALUES.is(label) || RANKS.is(label) || UNITS.has(label.trim_matches(['(', ')']));
        let lower_tells = !self.has_twins(upper + 1) && !self.over_numbers(upper + 1).all(is_measure);
        if lower_tells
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
            let (own, group_name) = (below.text(column), group(column));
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
        Some(Header { rows: upper..upper + 2, headings, names_players: false })
    }
}
