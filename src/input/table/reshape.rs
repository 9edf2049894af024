//! Bringing any layout to one form: names in the first column, and a column for each player.

use super::cell::Kind;
use super::grid::{Cell, Grid, Row};
use super::layout::Shape;
use super::plan::{MAX_NOTES, Plan, Role};
use super::survey::{Profile, Survey};
use super::words::{APPRAISALS, COPIES, DEBTS, FACTS, KEPT, NOTES, RANKS, VALUES};
use crate::game::dinner::MAX_PLAYERS;
use crate::input::names::{Names, too_many_players};
use crate::input::parameters::Layout;
use crate::input::{Options, Reader};
use crate::problem::Problem;
use crate::problem::wording::quoted;

/// A grid whose first row is its header.
pub(super) struct Reshaped {
    pub(super) grid: Grid,
    /// Headings that are no longer in it, and may tell the scale.
    pub(super) hints: Vec<String>,
    /// Whether its numbers are places in lists.
    pub(super) is_ranked: bool,
    /// How many columns after the first are surely players'.
    pub(super) players: usize,
}

fn heading<'a>(survey: &Survey, column: &'a Profile) -> Cell<'a> {
    Cell { text: &column.heading, kind: Kind::Text, source: survey.header.cell(column.index).source }
}

/// `None` if the table has that form already.
pub(super) fn reshape(
    survey: &Survey,
    shape: Shape,
    options: &Options,
    plan: &mut Plan,
    reader: &mut Reader,
) -> Result<Option<Reshaped>, Problem> {
    let (layout, how, reshaped) = match shape {
        Shape::Columns => return Ok(None),
        Shape::Rows { people } => (Layout::Rows, "a row for each player", transposed(survey, people, plan, reader)?),
        Shape::Long { people, names, values } => {
            (Layout::Long, "a row for each value", long(survey, [people, names, values], options, plan, reader)?)
        }
        Shape::Lists(lists) => (Layout::Lists, "a list for each player", side_by_side(survey, &lists, plan, reader)?),
        Shape::RowLists { people } => {
            (Layout::Lists, "a list for each player", row_lists(survey, people, plan, reader)?)
        }
    };
    plan.reading.layout = layout;
    if options.text("layout").is_none() {
        plan.note(format!("Read the table as {how}."));
    }
    let is_skipped = |column: &&Profile| {
        plan.reading.columns.iter().any(|read| read.column == column.index + 1 && read.role == Role::Skipped)
    };
    let skipped = survey.columns.iter().filter(is_skipped).take(MAX_NOTES);
    let notes: Vec<_> = skipped.map(|column| format!("Skipped {}.", column.label())).collect();
    plan.notes.extend(notes);
    Ok(Some(reshaped))
}

/// The body less remarks: rows that have nothing but in their first cell.
fn without_remarks<'a>(survey: &Survey<'a>, plan: &mut Plan) -> Vec<Row<'a>> {
    let (mut rows, mut previous) = (Vec::new(), survey.header.number);
    for row in &survey.body {
        let is_lone = row.texts().filter(|text| !text.is_empty()).count() == 1 && row.numbers() == 0;
        if is_lone && row.number > previous + 1 {
            plan.reading.skipped_rows.push(row.number);
            if plan.notes.len() < 2 * MAX_NOTES {
                plan.note(format!("Skipped row {}: it has no utilities.", row.number));
            }
        } else {
            previous = row.number;
            rows.push(*row);
        }
    }
    rows
}

fn transposed(survey: &Survey, people: &Profile, plan: &mut Plan, reader: &mut Reader) -> Result<Reshaped, Problem> {
    let rows = without_remarks(survey, plan);
    if rows.len() > 2 * MAX_PLAYERS {
        too_many_players(&rows[MAX_PLAYERS].place(people.index), &mut reader.faults);
        reader.faults.finish()?;
    }
    let (mut grid, mut hints) = (Grid::default(), Vec::new());
    let mut push = |top: Cell, column: usize| {
        grid.push(column as u32 + 1, [top].into_iter().chain(rows.iter().map(|row| row.cell(column))), reader)
    };
    push(heading(survey, people), people.index)?;
    plan.assign(people.index, Role::Players);
    let is_morsel = |column: &&Profile| {
        let is_meant = column.index > people.index
            && column.texts == column.near_numbers
            && column.numbers == 0
            && column.filled() + column.nothings > 0;
        let is_mixed = column.index > people.index && column.is_wordy() && column.numbers > 0;
        let is_figure = survey.figures().any(|figure| figure.index == column.index);
        let is_unwanted = column.filled() == 0
            && column.index > people.index
            && survey.figures().any(|figure| figure.index > column.index);
        column.index != people.index && (is_figure || is_meant || is_mixed || is_unwanted) && !column.is_headed(&FACTS)
    };
    for column in survey.columns.iter().filter(is_morsel) {
        let question = column.question();
        hints.extend(question.map(|(question, _)| question.to_owned()));
        push(
            Cell { text: question.map_or(&column.heading, |(_, line)| line), ..heading(survey, column) },
            column.index,
        )?;
        plan.assign(column.index, Role::Morsel);
    }
    Ok(Reshaped { grid, hints, is_ranked: false, players: 0 })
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

    fn add(&mut self, name: Cell<'a>, player: usize, value: Cell<'a>, reader: &mut Reader) -> Result<(), Problem> {
        if name.text.is_empty() && value.text.is_empty() {
            return Ok(());
        }
        if let Some(earlier) = self.set(name, player, value, reader)? {
            reader.faults.invalid(&name.place(), || {
                let (who, what) = (quoted(self.headings[player].text), quoted(name.text));
                format!(
                    "{who} has {what} here and in row {}. Keep one, or give each a name of its own.",
                    earlier.source.0
                )
            });
        }
        Ok(())
    }

    /// A gap gets the place of its morsel's name.
    fn finish(
        self,
        players: usize,
        hints: Vec<String>,
        is_ranked: bool,
        reader: &mut Reader,
    ) -> Result<Reshaped, Problem> {
        reader.faults.finish()?;
        let (mut grid, width) = (Grid::default(), self.headings.len());
        grid.push(0, self.headings, reader)?;
        for (row, number) in self.rows.iter().zip(1..) {
            let gap = Cell { text: "", kind: Kind::Blank, source: row[0].map_or((1, 1), |name| name.source) };
            grid.push(number, (0..width).map(|column| row.get(column).copied().flatten().unwrap_or(gap)), reader)?;
        }
        Ok(Reshaped { grid, hints, is_ranked, players })
    }
}

fn long(
    survey: &Survey,
    [people, names, values]: [&Profile; 3],
    options: &Options,
    plan: &mut Plan,
    reader: &mut Reader,
) -> Result<Reshaped, Problem> {
    let (mut pivot, mut players) = (Pivot::new(heading(survey, names)), Names::default());
    let mut rows = without_remarks(survey, plan);
    rows.retain(|row| {
        let is_total = [people, names].iter().any(|column| FACTS.is(row.text(column.index)))
            && [people, names].iter().any(|column| row.text(column.index).is_empty());
        plan.reading.skipped_rows.extend(is_total.then_some(row.number));
        !is_total
    });
    for row in &rows {
        let (player, is_new) = players.insert(row.text(people.index));
        if player == MAX_PLAYERS {
            too_many_players(&row.place(people.index), &mut reader.faults);
            reader.faults.finish()?;
        }
        pivot.headings.extend(is_new.then(|| row.cell(people.index)));
        pivot.add(row.cell(names.index), player + 1, row.cell(values.index), reader)?;
    }
    for (column, role) in [(people, Role::Players), (names, Role::Names), (values, Role::Values)] {
        plan.assign(column.index, role);
    }
    // What a row says of its morsel comes along.
    for (parameter, words, role) in [
        ("copies", &COPIES, Role::Copies),
        ("appraisals", &APPRAISALS, Role::Appraisals),
        ("kept", &KEPT, Role::Kept),
        ("owed", &DEBTS, Role::Owed),
    ] {
        let mut others = survey
            .columns
            .iter()
            .filter(|column| [people, names, values].iter().all(|used| used.index != column.index));
        let Some(column) = others
            .find(|column| options.text(parameter).map_or(words.is(&column.heading), |given| given == column.heading))
        else {
            continue;
        };
        plan.assign(column.index, role);
        pivot.headings.push(heading(survey, column));
        for row in rows.iter().filter(|row| row.kind(column.index) != Kind::Blank) {
            let cell = row.cell(column.index);
            if let Some(earlier) = pivot
                .set(row.cell(names.index), pivot.headings.len() - 1, cell, reader)?
                .filter(|earlier| earlier.text != cell.text)
            {
                reader.faults.invalid(&cell.place(), || {
                    format!(
                        "Row {} says {} of the same morsel. Make them agree.",
                        earlier.source.0,
                        quoted(earlier.text)
                    )
                });
            }
        }
    }
    pivot.finish(players.len(), vec![values.heading.clone()], false, reader)
}

/// The texts of the places 1 to `count`.
fn places(count: usize, reader: &mut Reader) -> Result<Vec<String>, Problem> {
    reader.work.reserve(40 * count)?;
    Ok((1..=count).map(|place| place.to_string()).collect())
}

fn side_by_side(
    survey: &Survey,
    lists: &[(&Profile, Option<&Profile>)],
    plan: &mut Plan,
    reader: &mut Reader,
) -> Result<Reshaped, Problem> {
    let (rows, is_ranked) = (without_remarks(survey, plan), lists[0].1.is_none());
    let places = places(if is_ranked { rows.len() } else { 0 }, reader)?;
    let ranks = survey.columns.iter().find(|column| column.is_numeric() && RANKS.is(&column.heading));
    // A list is headed by its owner either over its names or over its values.
    let over_values = lists.iter().all(|&(_, values)| {
        let twins =
            lists.iter().filter(|other| other.1.map(|other| &other.heading) == values.map(|values| &values.heading));
        values.is_some_and(|values| !values.is_unnamed() && !VALUES.is(&values.heading)) && twins.count() == 1
    });
    let (mut pivot, mut hints) = (Pivot::new(Cell { text: "", ..heading(survey, lists[0].0) }), Vec::new());
    for &(names, values) in lists {
        let (owner, other) = values.filter(|_| over_values).map_or((names, values), |values| (values, Some(names)));
        pivot.headings.push(heading(survey, owner));
        hints.extend(other.map(|other| other.heading.clone()));
        plan.assign(names.index, Role::Names);
        plan.assign(values.unwrap_or(names).index, Role::Player);
        for (index, row) in
            rows.iter().enumerate().filter(|(_, row)| values.is_some() || !row.kind(names.index).is_empty())
        {
            let name = row.cell(names.index);
            let value = values.or(ranks).map_or_else(
                || Cell { text: &places[index], kind: Kind::Number, ..name },
                |values| row.cell(values.index),
            );
            pivot.add(name, pivot.headings.len() - 1, value, reader)?;
        }
    }
    pivot.finish(lists.len(), hints, is_ranked, reader)
}

fn row_lists(survey: &Survey, people: &Profile, plan: &mut Plan, reader: &mut Reader) -> Result<Reshaped, Problem> {
    let columns: Vec<_> = survey
        .columns
        .iter()
        .filter(|column| column.index > people.index && column.is_labels() && !NOTES.is(&column.heading))
        .collect();
    let (rows, places) = (without_remarks(survey, plan), places(columns.len(), reader)?);
    let mut pivot = Pivot::new(Cell { text: "", ..heading(survey, people) });
    plan.assign(people.index, Role::Players);
    for row in &rows {
        pivot.headings.push(row.cell(people.index));
        for (column, place) in columns.iter().zip(&places).filter(|(column, _)| !row.kind(column.index).is_empty()) {
            let name = row.cell(column.index);
            plan.assign(column.index, Role::Names);
            pivot.add(name, pivot.headings.len() - 1, Cell { text: place, kind: Kind::Number, ..name }, reader)?;
        }
    }
    pivot.finish(rows.len(), Vec::new(), true, reader)
}
