//! What an agreement says of itself.

use crate::{Basis, ItemId, PersonId, TurnOrder};
use jiff::civil::Date;

use crate::input::{NamedDinner, normal};
use crate::language::Language;
use crate::problem::wording::{quoted, spoken};
use crate::problem::{Faults, Place};

const MAX_WORDS: usize = 200;
const MAX_LOT: usize = 200;
const MAX_CURRENCY: usize = 10;
const MAX_REMARKS: usize = 10_000;

/// All its text is ready to stand in a sentence.
#[derive(Default)]
pub(crate) struct Particulars {
    pub(crate) language: Language,
    pub(crate) title: Option<String>,
    pub(crate) currency: Option<String>,
    pub(crate) due: Option<Due>,
    /// Its paragraphs.
    pub(crate) remarks: Vec<String>,
    /// What is said of some of the people.
    pub(crate) parties: Vec<(PersonId, String)>,
    pub(crate) first_instalment: Option<Date>,
    /// Whether people's own figures are to be kept out of it.
    pub(crate) is_unseen: bool,
    /// Whether each person's figure for what she gets is shown even to those who may see no other.
    pub(crate) shows_winning_bids: bool,
    pub(crate) taking: Option<Taking>,
}

/// How people have taken turns of their own.
#[derive(Clone)]
pub(crate) struct Taking {
    /// Whether the crossout strategy picked for them.
    pub(crate) is_crossout: bool,
    pub(crate) order: TurnOrder,
    /// In the order of their first turns.
    pub(crate) starters: Vec<PersonId>,
    pub(crate) picks: Vec<(ItemId, PersonId)>,
}

pub(crate) enum Due {
    Date(Date),
    Words(String),
}

impl Particulars {
    /// From a request's `title`, `currency`, `due` and `remarks`. All but the title stand `at` one place.
    pub(crate) fn new(texts: [Option<&str>; 4], language: Option<Language>, at: &Place, faults: &mut Faults) -> Self {
        let [title, currency, due, remarks] = texts;
        let mut short = |at: Place, text: Option<&str>, most: usize| {
            let text = text?.trim();
            if text.is_empty() || text.chars().nth(most).is_some() {
                faults.invalid(&at, || format!("Expected from 1 to {most} characters. Change it, or leave it out."));
                return None;
            }
            Some(spoken(text))
        };
        let title = short(Place::Root.key("title"), title, MAX_WORDS);
        let currency = short(at.key("currency"), currency, MAX_CURRENCY);
        let due = short(at.key("due"), due, MAX_WORDS);
        let lines = short(at.key("remarks"), remarks, MAX_REMARKS).and(remarks).unwrap_or_default().lines();
        let remarks = lines.map(spoken).filter(|line| !line.is_empty()).collect();
        if let Some(sign) =
            currency.as_ref().filter(|sign| sign.contains(|c: char| c.is_numeric() || "-,%".contains(c)))
        {
            faults.invalid(&at.key("currency"), || {
                format!("{} would change how a sum reads. Give a sign or a code, such as € or CHF.", quoted(sign))
            });
        }
        let due = due.map(|due| Due::new(due, &at.key("due"), faults));
        Self { language: language.unwrap_or_default(), title, currency, due, remarks, ..Self::default() }
    }

    /// The same, for a dinner whose table may have a currency of its own.
    pub(crate) fn of_dinner(
        named: &NamedDinner,
        texts: [Option<&str>; 4],
        language: Option<Language>,
        faults: &mut Faults,
    ) -> Self {
        let particulars = Self::new(texts, language, &named.beside(), faults);
        if let (Some(sign), Some(reading)) = (&particulars.currency, named.reading())
            && reading.contradicts(sign)
        {
            faults.invalid(&named.beside().key("currency"), || {
                let own = reading.currency.unwrap_or_default();
                format!("The currency is given as {sign}, and the table's sums are in {own}. Nothing is converted, so make them agree.")
            });
        }
        particulars
    }

    /// The currency that was given; or else that of the table's column by which money is reckoned, or of the whole table.
    pub(crate) fn currency_of(&self, named: &NamedDinner, basis: Basis) -> &str {
        let column = if basis == Basis::Bids { 0 } else { named.players.len() };
        let reading = named.reading();
        let own = reading.and_then(|reading| reading.units.get(column).copied()).filter(|unit| !unit.is_empty());
        self.currency.as_deref().or(own).or(reading.and_then(|reading| reading.currency)).unwrap_or_default()
    }

    pub(crate) fn are_given(&self) -> bool {
        let has_texts = self.title.is_some() || self.currency.is_some() || self.due.is_some();
        has_texts || !self.remarks.is_empty() || self.language != Language::default()
    }
}

impl Due {
    /// What is written as 2027-03-01 must be a real day.
    pub(crate) fn new(text: String, at: &Place, faults: &mut Faults) -> Self {
        let parts: Option<Vec<i16>> = text.split('-').map(|part| part.parse().ok()).collect();
        let Some(&[year @ 1000..=9999, month, day]) = parts.as_deref() else { return Self::Words(text) };
        let [month, day] = [month, day].map(|number| number.try_into().unwrap_or(0));
        let Ok(date) = Date::new(year, month, day) else {
            faults.invalid(at, || {
                format!("There is no day {text}. Write the year, the month and the day, as in 2027-03-01.")
            });
            return Self::Words(text);
        };
        Self::Date(date)
    }
}

/// As it is drawn from: the same for any way of typing it.
pub(crate) fn checked_lot(lot: &str, faults: &mut Faults) -> String {
    let lot = normal(lot.trim()).into_owned();
    if lot.is_empty() || lot.chars().nth(MAX_LOT).is_some() {
        faults.invalid(&Place::Root.key("lot"), || {
            format!(
                "Expected from 1 to {MAX_LOT} characters that everyone has seen, such as tomorrow's lottery numbers."
            )
        });
    }
    lot
}
