//! Telling a column of facts about the morsels from a column of somebody's utilities.

use super::survey::{Profile, Survey, is_near, is_permutation, spend_alike};
use super::words::{ALSO_PEOPLE, APPRAISALS, COPIES, DEBTS, FACTS, FILLERS, RANKS, UNITS, VALUES, lowered, split};

/// What a heading says of the numbers under it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Heading {
    /// Nothing: it is likely a name.
    Name,
    Copies,
    Appraisals,
    Fact,
    /// One word that may be a fact or a name: Price.
    Either,
    /// A name and a fact: Ann's value, or Sotheby's estimate.
    Mixed,
}

impl Heading {
    pub(super) fn of(heading: &str) -> Self {
        let is_fact = |word: &str| [&APPRAISALS, &COPIES, &DEBTS, &FACTS].iter().any(|words| words.has(word));
        let is_filler =
            |word: &str| FILLERS.has(word) || UNITS.has(&word.to_uppercase()) || !word.contains(char::is_alphabetic);
        let lowered = lowered(heading);
        let words: Vec<&str> = split(&lowered).filter(|word| !is_filler(word)).collect();
        let facts: Vec<&str> = words.iter().copied().filter(|word| is_fact(word)).collect();
        let is_surname = || {
            facts.iter().all(|word| ALSO_PEOPLE.has(word))
                && split(heading).all(|word| !word.starts_with(char::is_lowercase))
        };
        match () {
            () if facts.is_empty() => Self::Name,
            () if facts.len() < words.len() => {
                if is_surname() {
                    Self::Name
                } else {
                    Self::Mixed
                }
            }
            () if words.len() == 1 && ALSO_PEOPLE.has(&lowered) => Self::Either,
            () if facts.iter().all(|word| COPIES.has(word)) => Self::Copies,
            () if facts.iter().all(|word| APPRAISALS.has(word)) => Self::Appraisals,
            () => Self::Fact,
        }
    }
}

/// The words of a heading that say what is measured, as "value" does in "Ann's value".
pub(super) fn measures(heading: &str) -> Vec<String> {
    let lists = [&APPRAISALS, &COPIES, &DEBTS, &FACTS, &RANKS, &VALUES];
    split(&lowered(heading)).filter(|word| lists.iter().any(|words| words.has(word))).map(Into::into).collect()
}

/// Whether its numbers are small counts, mostly 1, while the others' are not.
pub(super) fn looks_like_counts(column: &Profile, others: &[&Profile]) -> bool {
    let values = &column.values;
    let ones = values.iter().filter(|&&value| is_near(value, 1.0)).count();
    values.iter().all(|value| value.fract() == 0.0 && (1.0..=100.0).contains(value))
        && values.len() > 1
        && (2 * ones >= values.len() || ones > 0 && column.mean_size() <= 4.0)
        && !(values.len() > 2 && is_permutation(values))
        && others.iter().all(|other| {
            other.mean_size() > 3.0 * column.mean_size()
                || values.len() > 7 && 4 * ones >= 3 * values.len() && other.mean_size() > 2.5
        })
}

/// Whether each of its numbers is the sum, or else the mean, of the others in its row.
pub(super) fn sums_up(survey: &Survey, column: &Profile, others: &[&Profile]) -> bool {
    let agree = others.iter().all(|other| other.values == others[0].values);
    let fits = |divisor: f64, slack: f64| {
        survey.sample().iter().all(|row| {
            let sum: f64 = others.iter().filter_map(|other| row.roughly(other.index)).sum();
            (row.roughly(column.index).unwrap_or(0.0) - sum / divisor).abs() <= slack + 1e-9 * sum.abs()
        })
    };
    column.values.len() >= 3
        && column.mean_size() > 2.0
        && (fits(1.0, 0.0) || !agree && column.values.len() > 3 && fits(others.len() as f64, 0.051))
}

/// Why a column is unlike two or more others, which are like each other.
pub(super) fn oddity(survey: &Survey, column: &Profile, others: &[&Profile]) -> Option<&'static str> {
    let is_phrase = |column: &Profile| {
        let mut words = column.heading.split([' ', '(', ')', '[', ']']).filter(|word| !word.is_empty());
        let has_unit = words.clone().any(|word| UNITS.has(word));
        let is_capital = words.next().is_some_and(|first| first.starts_with(char::is_uppercase));
        has_unit
            || is_capital
                && !column.heading.contains('(')
                && words.next_back().is_some_and(|word| word.len() > 2 && word.starts_with(char::is_lowercase))
    };
    let is_years = |column: &Profile| {
        column.values.len() > 1
            && column.values.iter().all(|value| value.fract() == 0.0 && (1800.0..=2100.0).contains(value))
    };
    let is_ranking = |column: &Profile| column.values.len() > 2 && is_permutation(&column.values);
    let alone = |test: &dyn Fn(&Profile) -> bool| test(column) && !others.iter().any(|other| test(other));
    let sizes = others.iter().map(|other| other.mean_size());
    let (least, most, own) =
        (sizes.clone().fold(f64::INFINITY, f64::min), sizes.fold(0.0, f64::max), column.mean_size());
    let spent = others[0].values.iter().sum::<f64>();
    let is_apart = {
        let (from, to) = (others.iter().map(|other| other.index).min()?, others.iter().map(|other| other.index).max()?);
        let has_text = |from: usize, to: usize| {
            survey.columns.iter().any(|text| text.is_wordy() && (from..to).contains(&text.index))
        };
        !has_text(from, to) && (has_text(column.index, from) || has_text(to, column.index))
    };
    Some(match () {
        () if alone(&is_phrase) => "its heading is not like a name",
        () if alone(&is_years) && others.iter().all(|other| !(1500.0..2500.0).contains(&other.mean_size())) => {
            "its numbers look like years"
        }
        () if spend_alike(others.iter().map(|other| &other.values))
            && (column.values.iter().sum::<f64>() - spent).abs() > 0.2 * spent =>
        {
            "the others spend the same points, and it does not"
        }
        () if others.iter().all(|other| is_ranking(other)) && own > 2.0 * most => {
            "the others rank the items, and it does not"
        }
        () if column.values.len() > 1
            && own.min(least) > 0.5
            && most <= 3.0 * least
            && (own > 10.0 * most || 20.0 * own < least) =>
        {
            "its numbers are of another size than the others'"
        }
        () if is_apart => "it stands apart from the others",
        () => return None,
    })
}
