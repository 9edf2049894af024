//! Columns that say who has an item, or gets it; and which of their words are people.

use super::draft::Draft;
use crate::input::table::grid::Row;
use crate::input::table::sheet::plan::{Role, Sense, Word};
use crate::input::table::sheet::remarks::{all_said, said};
use crate::input::table::survey::{Profile, Survey};
use crate::input::table::words::{DEBTS, GETS, GONE, HOLDS, KEPT, NOTES, PEOPLE, lowered, split};
use crate::language::message;
use crossout_core::internal::MAX_PLAYERS;

/// A column with more different words than this is no list of owners, unless its heading says so.
const FEW_OWNERS: usize = 6;
/// A name has no more words.
const MAX_WORDS: usize = 3;

/// A column's different texts as they were first written, each with the rows of the body that have it.
struct Owners<'a> {
    column: &'a Profile,
    words: Vec<(&'a str, Vec<usize>)>,
}

impl<'a> Owners<'a> {
    fn new(survey: &'a Survey, column: &'a Profile) -> Option<Self> {
        let mut words: Vec<(&str, Vec<usize>)> = Vec::new();
        let is_line = |row: &Row| row.filled().count() > 1 && row.text(column.index) != column.heading;
        for (index, row) in
            survey.body.iter().enumerate().filter(|(_, row)| !row.kind(column.index).is_empty() && is_line(row))
        {
            let text = row.text(column.index);
            match words.iter().position(|(word, _)| *word == text || lowered(word) == lowered(text)) {
                Some(known) => words[known].1.push(index),
                None if words.len() > 2 * MAX_PLAYERS => return None,
                None => words.push((text, vec![index])),
            }
        }
        (!words.is_empty()).then_some(Self { column, words })
    }

    /// Whether its heading says who gets an item: "Promised to", "Who keeps it".
    fn is_decided(&self) -> bool {
        let heading = &self.column.heading;
        KEPT.is_in(heading) || GETS.is_in(heading) || split(&lowered(heading)).last() == Some("to")
    }

    fn says_people(&self) -> bool {
        self.is_decided() || PEOPLE.is_in(&self.column.heading)
    }

    fn cells(&self) -> usize {
        self.words.iter().map(|(_, rows)| rows.len()).sum()
    }

    /// Whether a third of its cells name one of these people.
    fn names(&self, people: &[String]) -> bool {
        3 * self
            .words
            .iter()
            .filter(|(word, _)| named(word, people).is_some())
            .map(|(_, rows)| rows.len())
            .sum::<usize>()
            >= self.cells()
    }

    /// Whether it could name the people of a sheet that has no others.
    fn could_name_people(&self) -> bool {
        let are_short = self.words.iter().all(|(word, _)| split(word).count() <= MAX_WORDS && !DEBTS.is(word));
        let are_few = (2..=FEW_OWNERS).contains(&self.words.len()) && self.cells() > self.words.len();
        self.says_people() && !NOTES.is(&self.column.heading)
            || are_short && are_few && !NOTES.is_in(&self.column.heading)
    }

    /// The words that seem to be people, in a column that may have others, such as "Joint" or "sell".
    /// Also the one, if any, that looks like a name and is taken for two people together.
    fn people(&self, survey: &Survey, amounts: Option<usize>) -> (Vec<String>, Option<&'a str>) {
        let all: Vec<String> = self.words.iter().map(|(word, _)| (*word).into()).collect();
        let mut words: Vec<&(&str, Vec<usize>)> = self.words.iter().collect();
        let mut keep = |is_like: &dyn Fn(&str) -> bool| {
            if words.iter().filter(|(word, _)| is_like(word)).count() >= 2 {
                words.retain(|(word, _)| is_like(word));
            }
        };
        keep(&|word| !is_several(word, &all) && !GONE.is_in(word) && word.starts_with(char::is_alphabetic));
        keep(&|word| !word.starts_with(char::is_lowercase));
        // Initials stand beside no names, and "TBD" beside none that has small letters.
        keep(&|word| word.chars().count() == 1);
        keep(&|word| word.contains(char::is_lowercase));
        // Things are held by two who part, or by both. What they hold together is then the dearest: their home.
        let size = |row: &usize| amounts.and_then(|amounts| survey.body[*row].roughly(amounts)).unwrap_or(0.0);
        let is_in_names = |word: &str| survey.sample().iter().any(|row| split(row.label()).any(|part| part == word));
        let dearest = |index: &usize| words[*index].1.iter().map(size).fold(0.0, f64::max);
        // Three heirs with a thing each look the same, so the other two must be known as owners by more than one row.
        let is_known = |index: usize| words[index].1.len() > 1 || is_in_names(words[index].0);
        let joint = (0..words.len())
            .filter(|&index| words.len() == 3 && !self.is_decided() && !is_in_names(words[index].0))
            .max_by(|one, other| dearest(one).total_cmp(&dearest(other)))
            .filter(|&joint| (0..3).all(|index| index == joint || is_known(index)));
        let joint = joint.map(|index| words.remove(index).0);
        (words.iter().take(MAX_PLAYERS).map(|(word, _)| (*word).into()).collect(), joint)
    }
}

/// The one person whom a word names: in full, by her first name or by her initial.
fn named<'a>(word: &str, people: &'a [String]) -> Option<&'a String> {
    let word = lowered(word);
    let word = word.strip_suffix("'s").unwrap_or(word.trim_end_matches('.'));
    let only = |fits: &dyn Fn(&str) -> bool| {
        let mut fitting = people.iter().filter(|name| fits(&lowered(name)));
        fitting.next().filter(|_| fitting.next().is_none())
    };
    (only(&|name| name == word))
        .or_else(|| only(&|name| split(name).next() == Some(word)))
        .or_else(|| only(&|name| word.chars().count() == 1 && name.starts_with(word)))
}

/// "Ann & Ben", or "50/50".
fn is_several(word: &str, people: &[String]) -> bool {
    let others: Vec<String> = people.iter().filter(|name| *name != word).cloned().collect();
    split(word).filter(|part| named(part, &others).is_some()).count() > 1
        || word.contains(['/', '%']) && word.contains(char::is_numeric)
}

pub(super) fn cast(survey: &Survey, has_values: bool, draft: &mut Draft) {
    let is_open = |column: &&Profile| match draft.role(column.index + 1) {
        Some(role) => role == Role::To,
        None => column.is_wordy() && !column.has_ticks || KEPT.is_in(&column.heading) && column.numbers() == 0,
    };
    let mut columns: Vec<Owners> =
        survey.columns.iter().filter(is_open).filter_map(|column| Owners::new(survey, column)).collect();
    if draft.people.is_empty() {
        let likely = columns.iter().filter(|owners| owners.could_name_people());
        let Some(best) = likely.max_by_key(|owners| (owners.is_decided(), owners.says_people())) else { return };
        let (people, joint) = best.people(survey, draft.having(&[Role::Amount]).first().copied());
        if people.len() != 2 || best.words.len() != 2 || !best.says_people() {
            let (names, heading) = (all_said(people.iter().map(String::as_str)), said(&best.column.heading));
            let told = match joint {
                Some(word) => message!("word_seems_joint", word = said(word), people = names, heading = heading),
                None => message!("people_are_from_cells", people = names, heading = heading),
            };
            draft.doubt_columns(&told, [best.column.index + 1]);
        }
        draft.add_people(&people);
    }
    let people: Vec<String> = draft.people.iter().map(|person| person.name.clone()).collect();
    columns.retain(|owners| owners.names(&people) || draft.role(owners.column.index + 1).is_some());
    let has_awards = !draft.having(&[Role::Award]).is_empty();
    let recipients =
        columns.iter().rposition(Owners::is_decided).or((columns.len() > 1 && !has_values).then(|| columns.len() - 1));
    let recipients = recipients.filter(|_| !has_awards);
    let holders = (0..columns.len()).find(|&index| Some(index) != recipients && !has_values);
    for (index, owners) in columns.iter().enumerate() {
        let (column, heading) = (owners.column.index + 1, said(&owners.column.heading));
        if Some(index) == recipients {
            draft.cast(column, Role::To, None);
            explain(owners, &people, true, draft);
        } else if Some(index) == holders {
            draft.cast(column, Role::Holder, None);
            explain(owners, &people, false, draft);
        }
        match (Some(index) == recipients, Some(index) == holders) {
            (true, _) if !owners.is_decided() => {
                draft.doubt_columns(&message!("column_seems_recipients", heading = heading), [column]);
            }
            (_, true) if !HOLDS.is_in(&owners.column.heading) => {
                draft.doubt_columns(&message!("column_seems_holders", heading = heading), [column]);
            }
            (false, false) => draft.doubt_columns(&message!("column_names_people", heading = heading), [column]),
            _ => {}
        }
    }
}

/// Gives each of a column's words a meaning. To hold a thing jointly is to have no one holder.
fn explain(owners: &Owners, people: &[String], is_decided: bool, draft: &mut Draft) {
    let mut strangers = Vec::new();
    for &(text, _) in &owners.words {
        let person = named(text, people).cloned();
        let means = match person {
            Some(_) => Sense::Person,
            None if GONE.is_in(text) => Sense::Sold,
            None if is_several(text, people) || !is_decided => Sense::Everyone,
            None => Sense::Nothing,
        };
        if draft.words.iter().all(|word| lowered(&word.text) != lowered(text)) {
            strangers.extend((person.is_none() && is_decided).then_some(text));
            draft.words.push(Word { text: text.into(), means, person });
        }
    }
    if !strangers.is_empty() {
        draft.doubt_columns(&message!("words_name_nobody", words = all_said(strangers)), [owners.column.index + 1]);
    }
}
