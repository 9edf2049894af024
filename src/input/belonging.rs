//! Which item a debt may belong to, as a mortgage does to its house. It is a guess, and only ever asked or suggested.

use std::collections::HashSet;

/// The largest debts are looked at, so that the time stays linear.
const MAX_DEBTS: usize = 10;
/// A debt that is less than this part of all that is owned is not worth a question.
const REAL_PART: f64 = 0.02;
/// From this part on, a debt belongs to something even if its name and place do not say to what.
const LARGE_PART: f64 = 0.1;
/// People's figures for one debt differ by no more than this part of it. A chore is another matter.
const AGREED_WITHIN: f64 = 0.25;

pub(crate) struct Entry<'a> {
    name: &'a str,
    /// To all the people together: below 0 only if it is owed.
    worth: f64,
}

impl<'a> Entry<'a> {
    /// From what each person says that it is worth.
    pub(crate) fn new(name: &'a str, values: impl Iterator<Item = f64> + Clone) -> Self {
        let least = values.clone().fold(0.0, f64::min);
        let worth = values.clone().sum::<f64>();
        let is_debt = values.into_iter().all(|value| value <= (1.0 - AGREED_WITHIN) * least);
        Self { name, worth: if is_debt { worth } else { worth.max(0.0) } }
    }
}

/// A debt and an item, by their places in the list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Belonging {
    pub(crate) debt: usize,
    pub(crate) item: usize,
}

pub(crate) fn likely(entries: &[Entry]) -> Vec<Belonging> {
    let assets: f64 = entries.iter().map(|entry| entry.worth.max(0.0)).sum();
    let mut debts: Vec<usize> = (0..entries.len()).filter(|&debt| -entries[debt].worth > REAL_PART * assets).collect();
    debts.sort_by(|&one, &other| entries[one].worth.total_cmp(&entries[other].worth));
    debts.truncate(MAX_DEBTS);
    debts.sort_unstable();
    debts.into_iter().filter_map(|debt| Some(Belonging { debt, item: item_of(entries, debt, assets)? })).collect()
}

/// The dearest item that shares a word with the debt; or the one just above it; or else the dearest of all.
fn item_of(entries: &[Entry], debt: usize, assets: f64) -> Option<usize> {
    let owed = -entries[debt].worth;
    let own_words = words(entries[debt].name).collect::<HashSet<_>>();
    let dearest = |items: &mut dyn Iterator<Item = usize>| {
        items.max_by(|&one, &other| entries[one].worth.total_cmp(&entries[other].worth))
    };
    // A car may be worth less than its loan, but hardly less than half.
    let could_secure = |&item: &usize| entries[item].worth >= owed / 2.0;
    let items = (0..entries.len()).filter(could_secure);
    let shares_word = |&item: &usize| words(entries[item].name).any(|word| own_words.contains(&word));
    let is_near_in_size = |&item: &usize| (owed..=10.0 * owed).contains(&entries[item].worth);
    dearest(&mut items.clone().filter(shares_word))
        .or_else(|| debt.checked_sub(1).filter(is_near_in_size))
        .or_else(|| dearest(&mut items.filter(is_near_in_size)).filter(|_| owed >= LARGE_PART * assets))
}

/// Shorter ones say little.
fn words(name: &str) -> impl Iterator<Item = String> {
    let is_telling = |word: &&str| word.chars().count() >= 3 && !["the", "and", "for"].contains(word);
    name.split(|c: char| !c.is_alphabetic()).filter(is_telling).map(str::to_lowercase)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_debt_is_matched_by_name_then_by_place_then_by_size() {
        let list = [
            ("House", 300),
            ("Car", 20),
            ("Van", 30),
            ("Ally", -12),
            ("Car loan", -22),
            ("Piano", 5),
            ("Halifax", -120),
            ("Visa", -3),
        ];
        let entries = list.map(|(name, worth)| Entry::new(name, [worth.into()].into_iter()));
        let pairs: Vec<_> = likely(&entries).iter().map(|pair| (list[pair.debt].0, list[pair.item].0)).collect();
        assert_eq!(pairs, [("Ally", "Van"), ("Car loan", "Car"), ("Halifax", "House")]);
    }
}
