//! A language with its region, and how it writes numbers and lists.

use std::fmt;

use icu_decimal::DecimalFormatter;
use icu_decimal::options::DecimalFormatterOptions;
use icu_list::ListFormatter;
use icu_list::options::ListFormatterOptions;
use icu_locale_core::subtags::{Region, region};
use icu_locale_core::{LanguageIdentifier, subtags};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::catalogue::{CATALOGUES, Catalogue, MADE_UP};
use crate::problem::wording::{listed_in_full, quoted};
use crate::problem::{Faults, Place};

/// By default, English.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Language {
    code: subtags::Language,
    pub(super) region: Option<Region>,
    pub(super) is_postponed: bool,
}

impl Default for Language {
    fn default() -> Self {
        Self::ENGLISH
    }
}

/// Those that the pages offer, such as `de` and `de-CH`.
pub(crate) fn offered() -> impl Iterator<Item = &'static str> {
    CATALOGUES.iter().map(|catalogue| &*catalogue.tag).filter(|tag| *tag != MADE_UP)
}

impl Language {
    const ENGLISH: Self = Self { code: subtags::language!("en"), region: None, is_postponed: false };
    /// No language yet: what is said in it can be [worded later](super::worded) in any.
    pub(crate) const POSTPONED: Self = Self { is_postponed: true, ..Self::ENGLISH };

    /// Any region will do. It may be written as the system does, as in `de_CH`.
    pub(crate) fn parse(tag: &str) -> Option<Self> {
        let LanguageIdentifier { language, region, .. } = tag.trim().replace('_', "-").parse().ok()?;
        let is_known = CATALOGUES.iter().any(|catalogue| catalogue.folder == language.as_str());
        is_known.then_some(Self { code: language, region, is_postponed: false })
    }

    pub(crate) fn checked(tag: &str, at: &Place, faults: &mut Faults) -> Option<Self> {
        let language = Self::parse(tag);
        if language.is_none() {
            let known = listed_in_full(offered().filter(|tag| !tag.contains('-')), "or");
            faults.invalid(at, || {
                format!(
                    "There is no language {}. Expected {known}, with or without a region, as in de-CH.",
                    quoted(tag)
                )
            });
        }
        language
    }

    pub(super) fn catalogue(self) -> &'static Catalogue {
        let is_its = |catalogue: &&Catalogue| catalogue.folder == self.code.as_str();
        let has_region = |catalogue: &&Catalogue| self.region.is_some_and(|own| catalogue.tag.ends_with(own.as_str()));
        let own = || CATALOGUES.iter().filter(is_its);
        own().find(has_region).or_else(|| own().next()).expect("a language is made only from a catalogue")
    }

    fn identifier(self) -> LanguageIdentifier {
        (self.code, None, self.region).into()
    }

    /// Digits such as `1234.50`, with the marks of this language.
    pub(super) fn number(self, digits: &str) -> Option<String> {
        let formatter = DecimalFormatter::try_new(self.identifier().into(), DecimalFormatterOptions::default()).ok()?;
        Some(formatter.format(&digits.parse().ok()?).to_string())
    }

    pub(crate) fn has_decimal_comma(self) -> bool {
        self.number("0.5").is_some_and(|half| half.contains(','))
    }

    /// "a, b and c"
    pub(super) fn list(self, entries: &[String]) -> Option<String> {
        // With no region, English has no comma before "and".
        let style = if self == Self::default() { Self { region: Some(region!("GB")), ..self } } else { self };
        let formatter = ListFormatter::try_new_and(style.identifier().into(), ListFormatterOptions::default()).ok()?;
        Some(formatter.format(entries.iter().map(String::as_str)).to_string())
    }
}

impl fmt::Display for Language {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.identifier().fmt(out)
    }
}

impl Serialize for Language {
    fn serialize<S: Serializer>(&self, json: S) -> Result<S::Ok, S::Error> {
        json.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Language {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        Self::parse(&String::deserialize(json)?).ok_or_else(|| serde::de::Error::custom("there is no such language"))
    }
}
