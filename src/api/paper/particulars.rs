//! What an agreement says of itself and its people, and the frame that every agreement has.

use crate::agreement::{Agreement, Block};
use crate::api::prelude::*;
use crate::input::Note;
use crate::problem::wording::{listed_in_full, quoted, spoken};

const MAX_WORDS: usize = 200;
const MAX_CURRENCY: usize = 10;
const MAX_REMARKS: usize = 10_000;
const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// All its text is ready to stand in a sentence.
pub(crate) struct Particulars {
    pub(crate) title: Option<String>,
    pub(crate) currency: Option<String>,
    pub(crate) due: Option<String>,
    /// Its paragraphs.
    remarks: Vec<String>,
    /// By player.
    pub(crate) people: Vec<String>,
    /// Whether nobody may learn another's values or limit, as in a group.
    pub(crate) are_values_secret: bool,
}

impl Particulars {
    pub(crate) const TITLE: Parameter = Parameter::text("title", "TEXT", "The agreement's heading.");
    pub(crate) const CURRENCY: Parameter =
        Parameter::text("currency", "SIGN", "The sign or code of the agreement's sums, such as `€` or `CHF`.");

    pub(crate) const REMARKS: Parameter =
        Parameter::text("remarks", "TEXT", "Anything else that the agreement should say, in your own words.");

    /// From a request's `title`, `currency`, `due` and `remarks`.
    pub(crate) fn new(named: &NamedDinner, texts: [Option<&str>; 4], faults: &mut Faults) -> Self {
        let [title, currency, due, remarks] = texts;
        let mut short = |field: &str, text: Option<&str>, most: usize| {
            let text = text?.trim();
            if text.is_empty() || text.chars().nth(most).is_some() {
                faults.invalid(&Place::Root.key(field), || {
                    format!("Expected from 1 to {most} characters. Change it, or leave it out.")
                });
                return None;
            }
            Some(spoken(text))
        };
        let title = short("title", title, MAX_WORDS);
        let currency = short("currency", currency, MAX_CURRENCY);
        let due = short("due", due, MAX_WORDS);
        let lines = short("remarks", remarks, MAX_REMARKS).and(remarks).unwrap_or_default().lines();
        let remarks = lines.map(spoken).filter(|line| !line.is_empty()).collect();
        let reading = named.reading();
        let at = Place::Root.key("currency");
        match currency.as_deref() {
            Some(sign) if sign.contains(|c: char| c.is_numeric() || "-,%".contains(c)) => {
                faults.invalid(&at, || format!("{} would change how a sum reads. Give a sign or a code, such as € or CHF.", quoted(sign)));
            }
            Some(sign) if reading.is_some_and(|reading| reading.contradicts(sign)) => faults.invalid(&at, || {
                let own = reading.and_then(|reading| reading.currency).unwrap_or_default();
                format!("The currency is given as {sign}, and the table's sums are in {own}. Nothing is converted, so make them agree.")
            }),
            _ => {}
        }
        let people = match reading {
            Some(reading) => reading.people.iter().map(|name| spoken(name)).collect(),
            None => named.players.iter().map(|name| spoken(name)).collect(),
        };
        Self { title, currency, due: due.map(|due| date(due, faults)), remarks, people, are_values_secret: false }
    }

    pub(crate) fn are_given(&self) -> bool {
        self.title.is_some() || self.currency.is_some() || self.due.is_some() || !self.remarks.is_empty()
    }

    /// "Ann, Ben and Cy".
    pub(crate) fn names(&self, players: impl IntoIterator<Item = usize>) -> String {
        listed_in_full(players.into_iter().map(|player| &self.people[player]), "and")
    }

    /// An agreement with no sections yet. `promise` goes on from "Ann and Ben agree".
    pub(crate) fn frame(&self, usual_title: &str, promise: &str) -> Agreement {
        let title = self.title.as_deref().unwrap_or(usual_title);
        let names = self.names(0..self.people.len());
        Agreement {
            title: title.into(),
            opening: vec![format!("{names} agree {promise}")],
            sections: Vec::new(),
            closing: format!(
                "This was worked out from the figures that {names} gave, which nobody has checked. It is no legal or tax \
                 advice. By signing, each says that they have read all of “{title}” above, and agree to it."
            ),
            parties: self.people.clone(),
        }
    }
}

/// 2027-03-01 is spelt out, so that nobody takes it for 3 January. Other words stay as they are.
fn date(due: String, faults: &mut Faults) -> String {
    let parts: Option<Vec<u16>> = due.split('-').map(|part| part.parse().ok()).collect();
    let Some(&[year @ 1000..=9999, month, day]) = parts.as_deref() else { return due };
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let days = match month {
        2 => 28 + u16::from(is_leap),
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => 0,
    };
    if (1..=days).contains(&day) {
        return format!("{day} {} {year}", MONTHS[usize::from(month) - 1]);
    }
    faults.invalid(&Place::Root.key("due"), || {
        format!("There is no day {due}. Write the year, the month and the day, as in 2027-03-01.")
    });
    due
}

impl Agreement {
    /// The request's remarks; and what was left out of a table, and what was taken as what.
    pub(crate) fn add_notes(&mut self, named: &NamedDinner, particulars: &Particulars) {
        self.add("Remarks", particulars.remarks.iter().cloned().map(Block::Paragraph));
        let Some(reading) = named.reading() else { return };
        let is_whole = reading.notes.iter().all(|note| note.code != Note::LEFT_OUT);
        let notes = reading.notes.iter().map(|note| spoken_within(&note.detail));
        let sentences: Vec<String> =
            is_whole.then(|| "Nothing in the sheet was left out.".into()).into_iter().chain(notes).collect();
        self.add("How the sheet was read", [Block::Paragraph(sentences.join(" "))]);
    }
}

/// A warning for each of a table's assumptions.
pub(crate) fn unconfirmed(named: &NamedDinner) -> impl Iterator<Item = String> {
    named.reading().into_iter().flat_map(|reading| &reading.assumptions).map(|assumption| {
        let assumed = assumption.choices.iter().position(|choice| *choice == assumption.assumed);
        let answer = assumed.map_or("", |assumed| &assumption.options[assumed].label);
        spoken_within(&format!(
            "The sheet left a question open. {} Nobody has confirmed the answer that was assumed: “{answer}”.",
            assumption.detail
        ))
    })
}

/// Of a sentence of ours that has users' text in it.
fn spoken_within(sentence: &str) -> String {
    spoken(sentence).replace(crate::problem::wording::ISOLATES, "")
}
