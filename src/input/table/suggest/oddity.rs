//! Telling a column of facts about the morsels from a column of somebody's utilities, by its numbers.

use crate::input::table::plan::Reason;
use crate::input::table::survey::{Profile, Survey, is_near, is_ranking, spend_alike};
use crate::input::table::words::UNITS;
use crate::problem::Weight;

/// Whether its numbers are small counts, mostly 1, while the others' are not.
pub(super) fn looks_like_counts(column: &Profile, others: &[&Profile]) -> bool {
    let values = &column.values;
    let size = column.mean_size();
    let ones = values.iter().filter(|&&value| is_near(value, 1.0)).count();
    let are_counts =
        values.len() > 1 && values.iter().all(|value| value.fract() == 0.0 && (1.0..=100.0).contains(value));
    let are_few = 2 * ones >= values.len() || ones > 0 && size <= 4.0;
    let is_nearly_all_ones = values.len() > 7 && 4 * ones >= 3 * values.len();
    let is_larger = |other: &&Profile| other.mean_size() > 3.0 * size || is_nearly_all_ones && other.mean_size() > 2.5;
    are_counts && are_few && !is_ranking(values) && others.iter().all(is_larger)
}

/// Whether each of its numbers is the sum, the mean or the highest of the others in its row.
pub(super) fn is_worked_out(survey: &Survey, column: &Profile, others: &[&Profile]) -> bool {
    let fits = |slack: f64, work_out: &dyn Fn(&[f64]) -> f64| {
        survey.sample().iter().all(|row| {
            let result = work_out(&others.iter().filter_map(|other| row.roughly(other.index)).collect::<Vec<_>>());
            (row.figure(column.index) - result).abs() <= slack + 1e-9 * result.abs()
        })
    };
    let others_differ = others.iter().any(|other| other.values != others[0].values) && column.values.len() > 3;
    let is_no_copy = others.iter().all(|other| other.values != column.values) && column.mean_size() > 10.0;
    let is_sum = || fits(0.0, &|values| values.iter().sum());
    // A mean may be rounded to one place.
    let is_mean = || others_differ && fits(0.051, &|values| values.iter().sum::<f64>() / others.len() as f64);
    let is_highest = || others_differ && is_no_copy && fits(0.0, &|values| values.iter().copied().fold(0.0, f64::max));
    column.values.len() >= 3 && column.mean_size() > 2.0 && (is_sum() || is_mean() || is_highest())
}

/// Whether a heading reads as a phrase, such as "Sq ft", or has a unit.
fn is_phrase(column: &Profile) -> bool {
    let mut words = column.heading.split([' ', '(', ')', '[', ']']).filter(|word| !word.is_empty());
    let has_unit = words.clone().any(|word| word.len() > 1 && UNITS.has(word) || word == "$");
    let starts_upper = words.next().is_some_and(|first| first.starts_with(char::is_uppercase));
    let ends_lower = words.next_back().is_some_and(|word| word.len() > 2 && word.starts_with(char::is_lowercase));
    has_unit || starts_upper && ends_lower && !column.heading.contains('(')
}

/// How a column is unlike two or more others, which are like each other.
pub(super) fn oddity(survey: &Survey, column: &Profile, others: &[&Profile]) -> Option<(Reason, Weight)> {
    let first = others.first()?;
    let last = others.last()?;
    let is_alone = |test: &dyn Fn(&Profile) -> bool| test(column) && !others.iter().any(|other| test(other));
    let sizes = others.iter().map(|other| other.mean_size());
    let smallest = sizes.clone().fold(f64::INFINITY, f64::min);
    let most = sizes.fold(0.0, f64::max);
    let own = column.mean_size();
    let are_sizes_telling = column.values.len() > 1 && own.min(smallest) > 0.5 && most <= 3.0 * smallest;
    let spent = first.values.iter().sum::<f64>();
    let spends_otherwise = spend_alike(others.iter().map(|other| &other.values))
        && (column.values.iter().sum::<f64>() - spent).abs() > 0.2 * spent;
    let alone_does_not_rank = others.iter().all(|other| is_ranking(&other.values)) && own > 2.0 * most;
    let has_text =
        |from: usize, to: usize| survey.columns.iter().any(|text| text.is_wordy() && (from..to).contains(&text.index));
    let is_apart = !has_text(first.index, last.index)
        && (has_text(column.index, first.index) || has_text(last.index, column.index));
    // What is owed, or what was paid, is 0 for most things.
    let nonzero = |column: &Profile| column.values.iter().filter(|&&value| value != 0.0).count();
    let is_sparse =
        others.iter().all(|other| nonzero(other) >= 2 * nonzero(column) && nonzero(other) == other.values.len());

    Some(if is_alone(&is_phrase) {
        (Reason::OddHeading, Weight::Doubt)
    } else if is_alone(&Profile::has_years) && others.iter().all(|other| !(1500.0..2500.0).contains(&other.mean_size()))
    {
        (Reason::Years, Weight::Doubt)
    } else if spends_otherwise
        || alone_does_not_rank
        || are_sizes_telling && (own > 10.0 * most || 20.0 * own < smallest)
    {
        (Reason::OddSize, Weight::Doubt)
    } else if is_apart {
        (Reason::OddPlace, Weight::Doubt)
    } else if others.iter().all(|other| other.unit == first.unit) && column.unit.is_empty() != first.unit.is_empty() {
        (Reason::OddUnit, Weight::Assumption)
    } else if is_sparse || are_sizes_telling && (own > 4.0 * most || 4.0 * own < smallest) {
        (Reason::OddSize, Weight::Assumption)
    } else {
        return None;
    })
}
