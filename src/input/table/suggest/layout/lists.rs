//! A table in which each player has a list of her own.

use std::collections::HashSet;

use super::rows::people;
use crate::input::table::grid::Row;
use crate::input::table::plan::{ListColumns, Shape};
use crate::input::table::survey::{Profile, Survey};
use crate::input::table::words::{NOTES, PEOPLE, RANKS, VALUES, lowered};
use crossout_core::internal::MAX_PLAYERS;

/// Columns, or rows, that have the same names in them.
pub(super) fn lists(survey: &Survey, is_told: bool) -> Option<Shape> {
    let labels: Vec<_> = survey.columns.iter().filter(|column| column.is_labels()).collect();
    let figures = survey.figures();
    if labels.len() < 2 || figures.len() > labels.len() {
        return None;
    }
    let alike = labels.iter().take(3).map(|anchor| like(survey, anchor, &labels)).find(|lists| lists.len() >= 2);
    let is_list = |people: &&Profile| alike.iter().flatten().any(|list| list.index == people.index);
    let people = people(survey).filter(|people| figures.is_empty() && people.is_distinct && !is_list(people));
    if let Some(shape) = people.and_then(|people| lists_along_rows(survey, people, &labels, is_told)) {
        return Some(shape);
    }

    let all = || labels.iter().copied().filter(|column| !NOTES.is(&column.heading)).collect();
    let names: Vec<&Profile> = alike.or_else(|| is_told.then(all)).filter(|names| names.len() >= 2)?;
    let beside = |step: isize| {
        let of = |names: &&Profile| {
            survey
                .columns
                .iter()
                .find(|other| other.is_numeric() && Some(other.index) == names.index.checked_add_signed(step))
        };
        let values: Vec<&Profile> = names.iter().map(of).collect::<Option<_>>()?;
        figures.iter().all(|figure| values.iter().any(|used| used.index == figure.index)).then_some(values)
    };
    let values = beside(1).or_else(|| beside(-1));
    if values.is_none() && figures.len() > 1 {
        return None;
    }
    // A list is headed by its owner either over its names or over its values.
    let is_owner = |column: &&Profile| {
        let namesakes = values.iter().flatten().filter(|other| other.heading == column.heading).count();
        !column.is_unnamed() && !VALUES.is(&column.heading) && namesakes == 1
    };
    let owners = values.as_ref().filter(|values| values.iter().all(is_owner)).unwrap_or(&names);
    let ranks = survey
        .columns
        .iter()
        .find(|column| column.is_numeric() && RANKS.is(&column.heading))
        .map(|column| column.index);
    let list = |index: usize| ListColumns {
        names: names[index].index,
        values: values.as_ref().map(|values| values[index].index),
        owner: owners[index].index,
        ranks,
    };
    Some(Shape::Lists((0..names.len()).map(list).collect()))
}

/// The columns that list mostly the same names as this one.
fn like<'a>(survey: &Survey, anchor: &Profile, labels: &[&'a Profile]) -> Vec<&'a Profile> {
    let names: HashSet<_> =
        survey.body.iter().map(|row| row.text(anchor.index)).filter(|name| !name.is_empty()).map(lowered).collect();
    let is_list = 10 * names.len() >= 7 * anchor.filled();
    let is_alike = |column: &&Profile| {
        let texts = survey.sample().iter().map(|row| row.text(column.index)).filter(|text| !text.is_empty());
        let shares_names = 2 * texts.clone().filter(|text| names.contains(&lowered(text))).count() >= texts.count();
        let has_same_heading = column.heading == anchor.heading && column.names_things();
        has_same_heading || is_list && shares_names && 3 * column.filled() >= anchor.filled()
    };
    labels.iter().copied().filter(is_alike).collect()
}

fn lists_along_rows(survey: &Survey, people: &Profile, labels: &[&Profile], is_told: bool) -> Option<Shape> {
    let places: Vec<_> = labels.iter().copied().filter(|column| column.index > people.index).collect();
    let rows = Some(&survey.body).filter(|rows| rows.len() <= MAX_PLAYERS)?;
    let list = |row: &Row| {
        places.iter().map(|column| lowered(row.text(column.index))).filter(|name| !name.is_empty()).collect()
    };
    let lists: Vec<Vec<String>> = rows.iter().map(list).collect();
    let distinct = |names: &[String]| names.iter().collect::<HashSet<_>>().len();
    let all = lists.concat();
    let repeats = places.len() > 1 && 3 * distinct(&all) <= 2 * all.len();
    let says_so = PEOPLE.is(&people.heading)
        || places.iter().all(|column| column.heading.contains(|c: char| c.is_ascii_digit()))
        || places.iter().any(|column| !column.is_distinct)
        || places.len() > rows.len();
    let places = places.iter().filter(|column| !NOTES.is(&column.heading)).map(|column| column.index).collect();
    let is_sound = lists.iter().all(|list| distinct(list) == list.len());
    (is_sound && says_so && (repeats || is_told)).then_some(Shape::RowLists { people: people.index, places })
}
