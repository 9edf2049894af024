//! What a heading says of the column under it.

use super::number::Entitlement;
use super::words::{
    ALSO_PEOPLE, APPRAISALS, COPIES, DEBTS, FACTS, FILLERS, RANKS, UNITS, VALUES, before_brackets, lowered, split,
};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Meaning {
    /// Nothing: it is likely a name.
    #[default]
    Name,
    Copies,
    Appraisals,
    Fact,
    /// One word that may be a fact or a name: Price.
    Either,
    /// A name and a fact: Ann's value, or Sotheby's estimate.
    Mixed,
}

impl Meaning {
    pub(super) fn of(heading: &str) -> Self {
        let is_fact = |word: &&str| [&APPRAISALS, &COPIES, &DEBTS, &FACTS].iter().any(|words| words.has(word));
        let is_filler =
            |word: &str| FILLERS.has(word) || UNITS.has(&word.to_uppercase()) || !word.contains(char::is_alphabetic);
        let lowered = lowered(heading);
        let (facts, others): (Vec<&str>, Vec<&str>) =
            split(&lowered).filter(|word| !is_filler(word)).partition(is_fact);
        let is_capitalised = split(heading).all(|word| !word.starts_with(char::is_lowercase));
        let is_surname = is_capitalised && facts.iter().all(|word| ALSO_PEOPLE.has(word));
        if facts.is_empty() {
            Self::Name
        } else if !others.is_empty() {
            if is_surname { Self::Name } else { Self::Mixed }
        } else if ALSO_PEOPLE.has(&lowered) {
            Self::Either
        } else if facts.iter().all(|word| COPIES.has(word)) {
            Self::Copies
        } else if facts.iter().all(|word| APPRAISALS.has(word)) {
            Self::Appraisals
        } else {
            Self::Fact
        }
    }

    pub(super) fn is_fact(self) -> bool {
        matches!(self, Self::Copies | Self::Appraisals | Self::Fact)
    }
}

/// The words of a heading that say what is measured, as "value" does in "Ann's value".
pub(super) fn measures(heading: &str) -> Vec<String> {
    let lists = [&APPRAISALS, &COPIES, &DEBTS, &FACTS, &RANKS, &VALUES];
    split(&lowered(heading)).filter(|word| lists.iter().any(|words| words.has(word))).map(Into::into).collect()
}

/// A heading less what it says of the scale: "Mira (1=best)" and "`Mira_rank`" are Mira.
pub(super) fn bare_name(heading: &str) -> &str {
    let is_measure = |word: &&str| !measures(word).is_empty();
    let mut name = before_brackets(Entitlement::at_end_of(heading).map_or(heading, |(name, _)| name)).trim_end();
    if let Some(last) = split(name).last().filter(is_measure) {
        name = name.strip_suffix(last).unwrap_or(name);
    }
    if let Some(first) = split(name).next().filter(is_measure) {
        name = name.strip_prefix(first).unwrap_or(name);
    }
    name = name.trim_matches([' ', '_', '-', ':']);
    name = name.strip_suffix("'s").or(name.strip_suffix("’s")).unwrap_or(name);
    if name.is_empty() { heading } else { name }
}

/// The bare names of these headings, if they tell the people apart.
pub(super) fn bare_names<'a>(headings: impl Iterator<Item = &'a str>) -> Option<Vec<&'a str>> {
    let names: Vec<&str> = headings.map(bare_name).collect();
    (0..names.len()).all(|index| !names[..index].contains(&names[index])).then_some(names)
}

/// What an agreement calls the people: "Marek" for "Marek's value", if all the headings say the same besides.
pub(super) fn spoken_names(players: &[String]) -> Vec<String> {
    let rest = |heading: &String| lowered(&heading.replacen(bare_name(heading), "", 1)).replace('’', "'");
    let are_alike = players.iter().all(|heading| rest(heading) == rest(&players[0]));
    let is_surname = ALSO_PEOPLE.has(&rest(&players[0]));
    match bare_names(players.iter().map(String::as_str)) {
        Some(names) if are_alike && !is_surname => names.into_iter().map(Into::into).collect(),
        _ => players.to_vec(),
    }
}

/// A form heads each line of a grid "Question [Line]".
pub(super) fn form_question(heading: &str) -> Option<(&str, &str)> {
    let (question, line) = heading.strip_suffix(']')?.rsplit_once('[')?;
    (!UNITS.has(line.trim())).then_some((question, line.trim()))
}

/// The currency in a heading such as "Ann (EUR)" or "Ann £".
pub(super) fn unit_in(heading: &str) -> Option<&'static str> {
    let (_, last) = heading.trim_end_matches([')', ']']).rsplit_once([' ', '(', '['])?;
    // "Tom R" is a person.
    UNITS.get(last).filter(|unit| !["%", "R"].contains(unit))
}

/// The fixed words of the sheet that we give people to fill in.
pub(crate) mod template {
    pub(crate) const ITEM: &str = "Item";
    pub(crate) const OWNED_OR_OWED: &str = "Owned or owed";
    pub(crate) const HOW_MANY: &str = "How many";
    pub(crate) const MARKET_VALUE: &str = "Market value";
    pub(crate) const SALE_PRICE: &str = "Sale price";
    pub(crate) const GOES_WITH: &str = "Goes with";
    pub(crate) const PROMISED_TO: &str = "Promised to";
    /// The headings between the items' and the people's.
    pub(crate) const FACTS: [&str; 6] = [OWNED_OR_OWED, HOW_MANY, MARKET_VALUE, SALE_PRICE, GOES_WITH, PROMISED_TO];
    pub(crate) const OWNED: &str = "owned";
    pub(crate) const OWED: &str = "owed";
    pub(crate) const SHARE: &str = "Share";
    pub(crate) const CASH_LIMIT: &str = "Cash limit";
}
