//! Bringing any layout to one form: names in the first column, and a column for each player.
//! Each cell keeps its place in the table as it was sent.

use super::cell::Kind;
use super::grid::{Cell, Grid};
use super::heading::form_question;
use super::plan::{ListColumns, Shape};
use super::survey::{Survey, too_many_people};
use crate::input::Reader;
use crate::input::names::Names;
use crate::problem::Problem;
use crate::problem::wording::quoted;
use crossout_core::internal::MAX_PLAYERS;

/// A grid whose first row is its header.
pub(super) struct Arranged {
    pub(super) grid: Grid,
    /// How many columns after the first are surely players'.
    pub(super) players: usize,
}

/// `None` if the table has that form already.
pub(super) fn arrange(survey: &Survey, shape: &Shape, reader: &mut Reader) -> Result<Option<Arranged>, Problem> {
    Ok(Some(match shape {
        Shape::Columns => return Ok(None),
        Shape::Rows { people, morsels } => transposed(survey, *people, morsels, reader)?,
        Shape::Long { people, names, values } => long(survey, [*people, *names, *values], reader)?,
        Shape::Lists(lists) => side_by_side(survey, lists, reader)?,
        Shape::RowLists { people, places } => along_rows(survey, *people, places, reader)?,
    }))
}

fn heading<'a>(survey: &'a Survey, column: usize) -> Cell<'a> {
    Cell { text: &survey.column(column).heading, kind: Kind::Text, source: survey.header.cell(column).source }
}

fn transposed(survey: &Survey, people: usize, morsels: &[usize], reader: &mut Reader) -> Result<Arranged, Problem> {
    // Some of the rows may yet prove to be totals.
    if survey.body.len() > 2 * MAX_PLAYERS {
        return Err(too_many_people(&survey.body[MAX_PLAYERS].place(people)));
    }
    let mut grid = Grid::default();
    for &column in [people].iter().chain(morsels) {
        let mut name = heading(survey, column);
        name.text = form_question(name.text).map_or(name.text, |(_, line)| line);
        let cells = survey.body.iter().map(|row| row.cell(column));
        grid.push(column as u32 + 1, [name].into_iter().chain(cells), reader)?;
    }
    Ok(Arranged { grid, players: 0 })
}

/// Gathers what each player says of each morsel.
struct Pivot<'a> {
    /// The names' heading, and then each column's.
    headings: Vec<Cell<'a>>,
    names: Names,
    /// By morsel: its name, and then a cell for each column.
    rows: Vec<Vec<Option<Cell<'a>>>>,
}

impl<'a> Pivot<'a> {
    fn new(corner: Cell<'a>) -> Self {
        Self { headings: vec![corner], names: Names::default(), rows: Vec::new() }
    }

    /// Gives what stood there before, which stays.
    fn set(
        &mut self,
        name: Cell<'a>,
        column: usize,
        value: Cell<'a>,
        reader: &mut Reader,
    ) -> Result<Option<Cell<'a>>, Problem> {
        let (morsel, is_new) = self.names.insert(name.text);
        if is_new {
            reader.work.reserve(100 + 2 * name.text.len())?;
            self.rows.push(vec![Some(name)]);
        }
        let row = &mut self.rows[morsel];
        reader.work.reserve(2 * size_of::<Cell>() * (column + 1).saturating_sub(row.len()))?;
        row.resize(row.len().max(column + 1), None);
        let before = row[column];
        row[column].get_or_insert(value);
        Ok(before)
    }

    fn add(&mut self, name: Cell<'a>, column: usize, value: Cell<'a>, reader: &mut Reader) -> Result<(), Problem> {
        if name.text.is_empty() && value.text.is_empty() {
            return Ok(());
        }
        if let Some(earlier) = self.set(name, column, value, reader)? {
            reader.faults.invalid(&name.place(), || {
                let [who, what] = [self.headings[column].text, name.text].map(quoted);
                format!(
                    "{who} has {what} here and in row {}. Keep one, or give each a name of its own.",
                    earlier.source.0
                )
            });
        }
        Ok(())
    }

    /// A gap gets the place of its morsel's name.
    fn finish(self, players: usize, reader: &mut Reader) -> Result<Arranged, Problem> {
        reader.faults.finish()?;
        let mut grid = Grid::default();
        let width = self.headings.len();
        grid.push(0, self.headings, reader)?;
        for (row, number) in self.rows.iter().zip(1..) {
            let gap = Cell { text: "", kind: Kind::Blank, source: row[0].map_or((1, 1), |name| name.source) };
            grid.push(number, (0..width).map(|column| row.get(column).copied().flatten().unwrap_or(gap)), reader)?;
        }
        Ok(Arranged { grid, players })
    }
}

fn long(survey: &Survey, [people, names, values]: [usize; 3], reader: &mut Reader) -> Result<Arranged, Problem> {
    let mut pivot = Pivot::new(heading(survey, names));
    let mut players = Names::default();
    for row in &survey.body {
        let (player, is_new) = players.insert(row.text(people));
        if player == MAX_PLAYERS {
            return Err(too_many_people(&row.place(people)));
        }
        if is_new {
            pivot.headings.push(row.cell(people));
        }
        pivot.add(row.cell(names), player + 1, row.cell(values), reader)?;
    }
    // What a row says of its morsel comes along. Where two rows differ, the cell is marked so.
    for column in
        survey.columns.iter().map(|column| column.index).filter(|index| ![people, names, values].contains(index))
    {
        let place = pivot.headings.len();
        pivot.headings.push(heading(survey, column));
        for row in survey.body.iter().filter(|row| row.kind(column) != Kind::Blank) {
            let name = row.cell(names);
            let cell = row.cell(column);
            let differs = pivot.set(name, place, cell, reader)?.is_some_and(|earlier| earlier.text != cell.text);
            if let Some(morsel) = pivot.names.position(name.text).filter(|_| differs) {
                pivot.rows[morsel][place] = Some(Cell { kind: Kind::Conflict, ..cell });
            }
        }
    }
    pivot.finish(players.len(), reader)
}

/// The texts of the places 1 to `count`.
fn places(count: usize, reader: &mut Reader) -> Result<Vec<String>, Problem> {
    reader.work.reserve(40 * count)?;
    Ok((1..=count).map(|place| place.to_string()).collect())
}

fn side_by_side(survey: &Survey, lists: &[ListColumns], reader: &mut Reader) -> Result<Arranged, Problem> {
    let places = places(survey.body.len(), reader)?;
    let mut pivot = Pivot::new(Cell { text: "", ..heading(survey, lists[0].names) });
    for (list, column) in lists.iter().zip(1..) {
        pivot.headings.push(heading(survey, list.owner));
        for (row, place) in survey.body.iter().zip(&places) {
            let name = row.cell(list.names);
            if list.values.is_some() || !name.kind.is_empty() {
                let given = list.values.or(list.ranks).map(|values| row.cell(values));
                pivot.add(name, column, given.unwrap_or(Cell { text: place, kind: Kind::Number, ..name }), reader)?;
            }
        }
    }
    pivot.finish(lists.len(), reader)
}

fn along_rows(survey: &Survey, people: usize, columns: &[usize], reader: &mut Reader) -> Result<Arranged, Problem> {
    let places = places(columns.len(), reader)?;
    let mut pivot = Pivot::new(Cell { text: "", ..heading(survey, people) });
    for (row, player) in survey.body.iter().zip(1..) {
        pivot.headings.push(row.cell(people));
        for (&column, place) in columns.iter().zip(&places).filter(|&(&column, _)| !row.kind(column).is_empty()) {
            let name = row.cell(column);
            pivot.add(name, player, Cell { text: place, kind: Kind::Number, ..name }, reader)?;
        }
    }
    pivot.finish(survey.body.len(), reader)
}
