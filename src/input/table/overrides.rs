//! What the parameters say of a table, parsed once. Each settles only what it names.

use std::fmt;
use std::ops::RangeInclusive;

use super::words::lowered;
use crate::Decimal;
use crate::input::options::joined;
use crate::input::parameters::{DecimalMark, LastRow, Layout, ROOMS, STRICT, Scale};
use crate::input::{Options, Reader};
use crate::problem::wording::quoted;
use crate::problem::{Faults, Place, Problem};

pub(super) const NONE: &str = "none";
/// Closes a list: what it does not name is not meant.
pub(super) const NO_OTHERS: &str = "no_others";
/// Stands between the two items of a pair.
pub(super) const WITH: &str = " with ";
pub(super) const MAX_GAPS: usize = 50;

#[derive(Default)]
pub(super) struct Overrides {
    pub(super) is_strict: bool,
    pub(super) are_rooms: bool,
    pub(super) allows_mixed_currencies: bool,
    pub(super) sheet: Option<String>,
    pub(super) header_rows: Option<RangeInclusive<u32>>,
    pub(super) layout: Option<Layout>,
    pub(super) scale: Option<Scale>,
    pub(super) decimal: Option<DecimalMark>,
    pub(super) last_row: Option<LastRow>,
    pub(super) players: Option<Vec<String>>,
    pub(super) names: Given<String>,
    pub(super) copies: Given<String>,
    pub(super) appraisals: Given<String>,
    pub(super) kept: Given<String>,
    pub(super) owed: Given<String>,
    pub(super) sale: Given<String>,
    /// `together` may be a heading, or a list of pairs.
    pub(super) together: Given<String>,
    pub(super) pairs: List<String>,
    /// As it was written.
    pub(super) cash_limits: Option<String>,
    /// The people whom `entitlements` names.
    pub(super) claimants: Given<Vec<String>>,
    /// As it was written.
    pub(super) entitlements: Option<String>,
    pub(super) skip_rows: List<RangeInclusive<u32>>,
    pub(super) skip_columns: List<RangeInclusive<u32>>,
    pub(super) debts: List<String>,
    pub(super) gaps: List<Gap>,
    pub(super) default_utility: Option<Decimal>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Given<T> {
    #[default]
    Unstated,
    /// The table is said to have none.
    Absent,
    Stated(T),
}

/// A list that may say that it is complete, by `none` or `no_others`.
pub(super) struct List<T> {
    pub(super) entries: Vec<T>,
    pub(super) is_closed: bool,
}

/// A word that stands for a blank, in lower case, and its worth if it has one of its own.
pub(super) struct Gap {
    pub(super) word: String,
    pub(super) worth: Option<Decimal>,
}

impl Overrides {
    pub(super) fn new(options: &Options, reader: &mut Reader) -> Result<Self, Problem> {
        let is_strict = options.value(STRICT, reader) == Some(true);
        let allows_mixed_currencies = options.value("mixed_currencies", reader) == Some(true);
        let are_rooms = options.value(ROOMS, reader) == Some(true);
        let faults = &mut reader.faults;
        let column = |name| Given::new(options.text(name), std::borrow::ToOwned::to_owned);
        let overrides = Self {
            is_strict,
            are_rooms,
            allows_mixed_currencies,
            sheet: options.text("sheet").map(Into::into),
            header_rows: lines(options, "header_rows", faults).span(),
            layout: options.word("layout", faults),
            scale: options.word("scale", faults),
            decimal: options.word("decimal", faults),
            last_row: options.word("last_row", faults),
            players: options.list("players"),
            names: column("names"),
            copies: column("copies"),
            appraisals: column("appraisals"),
            kept: column("kept"),
            owed: column("owed"),
            sale: column("sale"),
            together: column("together"),
            pairs: List::new(options, "together", |entry| Some(entry.to_owned())),
            cash_limits: options.text("cash_limits").map(Into::into),
            claimants: Given::new(options.text("entitlements"), |_| options.claimants()),
            entitlements: options.text("entitlements").map(Into::into),
            skip_rows: lines(options, "skip_rows", faults),
            skip_columns: lines(options, "skip_columns", faults),
            debts: List::new(options, "debts", |name| Some(name.to_owned())),
            gaps: List::new(options, "gaps", |entry| Some(Gap::new(entry))),
            default_utility: options.number("default_utility", faults),
        };
        if overrides.gaps.entries.len() > MAX_GAPS {
            faults.invalid(&Place::Root.key("gaps"), || format!("Give at most {MAX_GAPS} words."));
        }
        faults.finish().map(|()| overrides)
    }

    /// The parameter that leaves morsels out in this layout, and what it says.
    pub(super) fn skipped_morsels(&self, layout: Layout) -> (&'static str, &List<RangeInclusive<u32>>) {
        if layout == Layout::Rows { ("skip_columns", &self.skip_columns) } else { ("skip_rows", &self.skip_rows) }
    }

    pub(super) fn gap(&self, text: &str) -> Option<&Gap> {
        let word = lowered(text);
        self.gaps.entries.iter().find(|gap| gap.word == word)
    }

    /// Of a cell that is blank, or as good as blank.
    pub(super) fn worth_of_gap(&self, text: &str) -> Option<&Decimal> {
        self.gap(text).and_then(|gap| gap.worth.as_ref()).or(self.default_utility.as_ref())
    }
}

impl<T> Given<T> {
    fn new(text: Option<&str>, parse: impl FnOnce(&str) -> T) -> Self {
        match text.map(str::trim) {
            None => Self::Unstated,
            Some(NONE) => Self::Absent,
            Some(text) => Self::Stated(parse(text)),
        }
    }

    pub(super) fn stated(&self) -> Option<&T> {
        if let Self::Stated(value) = self { Some(value) } else { None }
    }

    pub(super) fn is_unstated(&self) -> bool {
        matches!(self, Self::Unstated)
    }
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self { entries: Vec::new(), is_closed: false }
    }
}

impl<T> List<T> {
    fn new(options: &Options, name: &str, mut parse: impl FnMut(&str) -> Option<T>) -> Self {
        let given = options.list(name).unwrap_or_default();
        let is_closed = given == [NONE] || given.iter().any(|entry| entry == NO_OTHERS);
        // Among words, "none" may well be one that is meant.
        let is_entry = |entry: &&String| *entry != NO_OTHERS && given != [NONE];
        Self { entries: given.iter().filter(is_entry).filter_map(|entry| parse(entry)).collect(), is_closed }
    }

    pub(super) fn is_unstated(&self) -> bool {
        self.entries.is_empty() && !self.is_closed
    }
}

impl List<RangeInclusive<u32>> {
    /// From its first number to its last.
    fn span(&self) -> Option<RangeInclusive<u32>> {
        Some(*self.entries.first()?.start()..=*self.entries.last()?.end())
    }

    pub(super) fn has(&self, number: u32) -> bool {
        let after = self.entries.partition_point(|range| *range.start() <= number);
        self.entries[..after].last().is_some_and(|range| range.contains(&number))
    }
}

impl Gap {
    fn new(entry: &str) -> Self {
        match entry.rsplit_once(':').and_then(|(word, worth)| Some((word, worth.trim().parse().ok()?))) {
            Some((word, worth)) => Self { word: lowered(word), worth: Some(worth) },
            None => Self { word: lowered(entry), worth: None },
        }
    }
}

impl fmt::Display for Gap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.word)?;
        self.worth.iter().try_for_each(|worth| write!(f, ":{worth}"))
    }
}

/// Rows or columns, such as `2,5,7-9`, as rising ranges that do not overlap.
fn lines(options: &Options, name: &str, faults: &mut Faults) -> List<RangeInclusive<u32>> {
    let mut list = List::new(options, name, |entry| {
        let (first, last) = entry.split_once('-').unwrap_or((entry, entry));
        let range = first.trim().parse::<u32>().ok().zip(last.trim().parse::<u32>().ok());
        let range = range.filter(|&(first, last)| 1 <= first && first <= last);
        if range.is_none() && entry != NONE {
            let detail = || format!("Expected numbers from 1, such as 2,5,7-9, but found {}.", quoted(entry));
            faults.invalid(&Place::Root.key(name), detail);
        }
        range.map(|(first, last)| first..=last)
    });
    list.entries.sort_by_key(|range| *range.start());
    list.entries.dedup_by(|later, earlier| {
        let overlaps = later.start() <= earlier.end();
        if overlaps {
            *earlier = *earlier.start()..=*earlier.end().max(later.end());
        }
        overlaps
    });
    list
}

/// The value of `skip_rows` or `skip_columns` that names these numbers.
pub(super) fn written_lines(numbers: impl IntoIterator<Item = u32>, is_closed: bool) -> String {
    let mut numbers: Vec<u32> = numbers.into_iter().collect();
    numbers.sort_unstable();
    numbers.dedup();
    let run = |run: &[u32]| match run {
        [first, _, .., last] => vec![format!("{first}-{last}")],
        _ => run.iter().map(u32::to_string).collect(),
    };
    written_list(numbers.chunk_by(|one, next| one + 1 == *next).flat_map(run).collect(), is_closed)
}

pub(super) fn written_list(mut entries: Vec<String>, is_closed: bool) -> String {
    if entries.is_empty() {
        return NONE.into();
    }
    if is_closed || entries == [NONE] {
        entries.push(NO_OTHERS.into());
    }
    joined(entries)
}
