//! A table that has a row for each player's value of each morsel.

use std::collections::{BTreeMap, HashSet};

use super::rows::{FEW_PEOPLE, are_people, are_things};
use crate::input::parameters::Layout;
use crate::input::table::overrides::Overrides;
use crate::input::table::plan::{Pick, Reason, Shape};
use crate::input::table::survey::{Profile, Survey};
use crate::input::table::words::{APPRAISALS, COPIES, DEBTS, FACTS, NAMES, NOTES, PEOPLE, RANKS, VALUES};
use crate::problem::Weight;
use crossout_core::internal::MAX_PLAYERS;

/// Two columns of names, and how well they would do as a long table's people and morsels.
struct Pairing<'a> {
    columns: [&'a Profile; 2],
    /// The distinct names in each.
    counts: [usize; 2],
    /// Whether few pairs stand twice, and one side could be the people.
    is_sound: bool,
    says_people: bool,
    /// Of all possible pairs, the percentage that have a row.
    fullness: usize,
}

impl<'a> Pairing<'a> {
    fn new(survey: &Survey, columns: [&'a Profile; 2]) -> Self {
        let sample = survey.sample();
        let counts =
            columns.map(|column| sample.iter().map(|row| row.text(column.index)).collect::<HashSet<_>>().len());
        let pairs = sample.iter().map(|row| columns.map(|column| row.text(column.index))).collect::<HashSet<_>>().len();
        Self {
            columns,
            counts,
            is_sound: 10 * pairs >= 8 * sample.len() && counts[0].min(counts[1]) <= MAX_PLAYERS,
            says_people: columns.iter().any(|column| PEOPLE.is_in(&column.heading)),
            fullness: 100 * pairs / (counts[0] * counts[1]).max(1),
        }
    }

    fn repeats(&self, survey: &Survey) -> bool {
        // In a table longer than the sample, one player's rows may fill it.
        let rows = survey.sample().len();
        self.counts.iter().all(|&count| count < rows) || survey.body.len() > rows && self.counts.contains(&1)
    }
}

/// Two columns of names that each repeat, while their pairs do not.
pub(super) fn long(survey: &Survey, names: Option<&Profile>, overrides: &Overrides) -> Option<Pick<Shape>> {
    let is_told = overrides.layout == Some(Layout::Long);
    let is_names = |column: &Profile| names.is_some_and(|names| names.index == column.index);
    let is_label = |column: &&Profile| {
        column.is_labels() && !column.has_ticks
            || column.names_things()
            || PEOPLE.is_in(&column.heading)
            || is_names(column)
    };
    let labels: Vec<_> = survey.columns.iter().filter(is_label).take(6).collect();
    let mut figures = survey.figures();
    figures.retain(|column| !is_label(column));
    let is_measure = |column: &&&Profile| {
        (VALUES.is(&column.heading) || RANKS.is(&column.heading)) && !APPRAISALS.is(&column.heading)
    };
    let is_unknown =
        |column: &&&Profile| [&APPRAISALS, &COPIES, &DEBTS, &FACTS].iter().all(|words| !words.is(&column.heading));
    let values = *figures.iter().find(is_measure).or(figures.iter().rfind(is_unknown)).or(figures.last())?;
    if !is_told && figures.iter().filter(is_unknown).count() > 1 {
        return None;
    }

    let pairs = (0..labels.len()).flat_map(|one| (one + 1..labels.len()).map(move |other| [one, other]));
    let best = pairs
        .map(|pair| Pairing::new(survey, pair.map(|index| labels[index])))
        .filter(|pairing| names.is_none() || pairing.columns.iter().any(|column| is_names(column)))
        .filter(|pairing| is_told || pairing.is_sound && pairing.repeats(survey))
        .max_by_key(|pairing| (pairing.is_sound, pairing.says_people, pairing.fullness))?;
    // How much each heading speaks for the people. Failing that, they are the fewer.
    let leanings = best.columns.map(|column| match () {
        () if is_names(column) => -4,
        () if PEOPLE.is_in(&column.heading) => 2,
        () if column.names_things() => -2,
        () => i32::from(NAMES.is(&column.heading)),
    });
    let [first, second] = best.columns;
    let [people, things] =
        if (leanings[0], best.counts[1]) >= (leanings[1], best.counts[0]) { [first, second] } else { [second, first] };
    let is_said = is_told || best.says_people;
    if !is_said && (figures.len() > 1 || NOTES.is(&people.heading)) {
        return None;
    }

    let lines = |names: &Profile| {
        let mut lines = BTreeMap::<_, Vec<f64>>::new();
        for row in survey.sample() {
            lines.entry(row.text(names.index)).or_default().extend(row.roughly(values.index));
        }
        lines.into_values().collect::<Vec<_>>()
    };
    let by_person = lines(people);
    let by_thing = lines(things);
    let is_open = leanings[0] == leanings[1] && best.counts.iter().all(|&count| count <= MAX_PLAYERS);
    let could_swap = best.counts[0] == best.counts[1] || !are_people(&by_person) && are_people(&by_thing);
    let is_borne_out = are_people(&by_person) || are_things(&by_thing) || by_thing.len() > FEW_PEOPLE;
    let shape = Shape::Long { people: people.index, names: things.index, values: values.index };
    Some(if !is_said && best.fullness < 75 {
        Pick::disputed(shape, Reason::FewPairs, Weight::Blocking)
    } else if is_open && could_swap {
        Pick::disputed(shape, Reason::EitherNames, Weight::Blocking)
    } else if is_open && !is_borne_out {
        Pick::disputed(shape, Reason::EitherNames, Weight::Assumption)
    } else {
        Pick::guessed(shape)
    })
}
