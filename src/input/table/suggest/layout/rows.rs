//! Whether the people are in the columns or in the rows.

use crate::input::table::cell::Kind;
use crate::input::table::grid::Row;
use crate::input::table::heading::form_question;
use crate::input::table::overrides::Overrides;
use crate::input::table::plan::{Pick, Reason, Shape};
use crate::input::table::survey::{MAX_POINTS, Profile, Survey, is_ranking, spend_alike};
use crate::input::table::words::{APPRAISALS, COPIES, DEBTS, FACTS, NAMES, NOTES, PEOPLE, RENT, ROOMS, TOTALS, Words};
use crate::problem::Weight;
use crossout_core::internal::MAX_PLAYERS;

/// More people than this seldom fill in a table by hand.
pub(super) const FEW_PEOPLE: usize = 8;

/// The column that would name the people of a form.
pub(super) fn people<'a>(survey: &'a Survey) -> Option<&'a Profile> {
    let labels = survey.columns.iter().filter(|column| column.is_labels());
    let is_headed = |column: &&Profile| PEOPLE.is_in(&column.heading) || NAMES.is_in(&column.heading);
    // Comments differ too, but not everybody makes one.
    let most = survey.figures().into_iter().map(Profile::filled).max().unwrap_or(0);
    let is_distinct =
        |column: &&Profile| column.is_distinct && 4 * column.filled() >= 3 * most && !NOTES.is(&column.heading);
    let has_addresses = |column: &&Profile| {
        column.is_distinct && column.count(&[Kind::Stamp]) > 0 && survey.body[0].text(column.index).contains('@')
    };
    (labels.clone().find(is_headed))
        .or_else(|| labels.clone().find(is_distinct))
        .or_else(|| survey.columns.iter().rfind(has_addresses))
        .or(labels.clone().next())
}

/// Whether a heading says this and no more, and is no form's question.
fn is_headed(column: &Profile, words: &Words) -> bool {
    words.is(&column.heading) && form_question(&column.heading).is_none()
}

/// The layout `rows`, with the columns that are morsels.
pub(super) fn rows(survey: &Survey, people: &Profile, overrides: &Overrides) -> Shape {
    let mut valued = survey.figures();
    valued.extend(survey.ticked(overrides.scale));
    let is_morsel = |column: &&Profile| {
        let is_valued = valued.iter().any(|other| other.index == column.index);
        let is_mistyped = column.numbers() > 0 && column.is_wordy()
            || column.texts() == column.near_numbers()
                && column.numbers() == 0
                && column.filled() + column.count(&[Kind::Nothing]) > 0;
        let is_unwanted = column.filled() == 0 && valued.iter().any(|other| other.index > column.index);
        let is_likely = is_valued || column.index > people.index && (is_mistyped || is_unwanted);
        let is_fact = is_headed(column, &FACTS) && !overrides.skip_columns.is_closed;
        column.index != people.index && is_likely && !is_fact
    };
    Shape::Rows {
        people: people.index,
        morsels: survey.columns.iter().filter(is_morsel).map(|column| column.index).collect(),
    }
}

/// Whether the people are in the rows, or may be. `None` if they are in the columns.
pub(super) fn orientation(survey: &Survey, names: Option<&Profile>, overrides: &Overrides) -> Option<Pick<Shape>> {
    let people = names.or_else(|| people(survey))?;
    let is_aside = |label: &str| FACTS.is(label) || DEBTS.is(label);
    let ticked = survey.ticked(overrides.scale);
    let mut figures = survey.figures();
    figures.retain(|column| !is_headed(column, &FACTS) && !is_headed(column, &DEBTS));
    figures.extend(ticked.iter().filter(|column| column.has_ticks));
    let is_line = |row: &&Row| (row.numbers() > 0 || !ticked.is_empty()) && !is_aside(row.text(people.index));
    let lines: Vec<&Row> = survey.sample().iter().filter(is_line).collect();

    let says_things = |column: &Profile| column.names_things() && column.filled() > 0 && !column.is_numeric();
    let is_fact = |column: &&Profile| is_headed(column, &APPRAISALS) || is_headed(column, &COPIES);
    let says_people = PEOPLE.is(&people.heading) || people.asks_own_name();
    let is_too_long = lines.len() > MAX_PLAYERS && !says_people;
    let names_rooms = ROOMS.is(&people.heading)
        || overrides.are_rooms
            && lines.iter().any(|row| [&ROOMS, &RENT].iter().any(|words| words.is_in(row.text(people.index))));
    if survey.columns.iter().any(says_things)
        || names_rooms
        || figures.iter().any(is_fact)
        || figures.len() < 2
        || lines.len() < 2
        || is_too_long
    {
        return None;
    }
    let is_tall = lines.len() > figures.len();
    let is_form = survey.columns.iter().any(|column| column.count(&[Kind::Stamp]) >= lines.len());
    let has_questions = figures.iter().all(|column| form_question(&column.heading).is_some());
    let is_plainly_rows = if is_tall { is_form && (has_questions || says_people) } else { is_form || says_people };
    let headings_name_rooms =
        overrides.are_rooms && 2 * figures.iter().filter(|column| ROOMS.is_in(&column.heading)).count() > figures.len();
    if is_plainly_rows || headings_name_rooms || figures.len() > MAX_PLAYERS {
        return Some(Pick::guessed(rows(survey, people, overrides)));
    }

    let by_row: Vec<Vec<f64>> =
        lines.iter().map(|row| figures.iter().filter_map(|column| row.roughly(column.index)).collect()).collect();
    let by_column: Vec<Vec<f64>> =
        figures.iter().map(|column| lines.iter().filter_map(|row| row.roughly(column.index)).collect()).collect();
    let columns_vary = spread(&by_column) > 2.0 && spread(&by_column) > spread(&by_row).powi(2);
    let for_rows = are_people(&by_row) && !are_people(&by_column)
        || lines.len() <= FEW_PEOPLE && (are_things(&by_column) || columns_vary);
    let columns_are_people = are_people(&by_column) && !are_people(&by_row);
    let are_sums = by_row.iter().flatten().any(|value| value.abs() > MAX_POINTS);
    // One that `skip_rows` took away must not raise a question that it had prevented.
    let has_total_row =
        !overrides.skip_rows.is_unstated() || survey.sample().iter().any(|row| TOTALS.is(row.text(people.index)));
    let weight = if says_people {
        Weight::Blocking
    } else if ticked.is_empty() && (is_form || for_rows || !is_tall && !columns_are_people && !are_things(&by_row)) {
        Weight::Doubt
    } else if columns_are_people || are_sums && are_things(&by_row) || has_total_row || lines.len() > FEW_PEOPLE {
        return None;
    } else {
        Weight::Assumption
    };
    Some(Pick::disputed(Shape::Columns, Reason::PeopleInRows, weight))
}

/// People spend the same points, or rank the same things.
pub(super) fn are_people(lines: &[Vec<f64>]) -> bool {
    spend_alike(lines) || lines.iter().all(|line| is_ranking(line))
}

/// Some things are worth far more than others, to everyone.
pub(super) fn are_things(lines: &[Vec<f64>]) -> bool {
    let size = |line: &Vec<f64>, pick: fn(f64, f64) -> f64| line.iter().map(|value| value.abs()).reduce(pick);
    let dearest = lines.iter().filter_map(|line| size(line, f64::min)).fold(0.0, f64::max);
    lines.iter().filter_map(|line| size(line, f64::max)).any(|cheap| 3.0 * cheap < dearest)
}

/// How many times larger the largest line's numbers are than the smallest's.
fn spread(lines: &[Vec<f64>]) -> f64 {
    let sizes = lines.iter().map(|line| line.iter().map(|value| value.abs()).sum::<f64>());
    sizes.clone().fold(0.0, f64::max) / sizes.fold(f64::INFINITY, f64::min)
}
