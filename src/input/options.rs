//! The parameters that were given, as plain text: a query string, or a command's flags.

use super::Reader;
use super::dinner::{DinnerRequest, NamedOrder, Order};
use super::json::{ByName, FromJson, Keyword, number};
use super::names::{Name, check_name, same};
use super::parameters::{self, Parameter};
use crate::Decimal;
use crate::language::Language;
use crate::problem::wording::{quoted, unknown};
use crate::problem::{Faults, Place, Problem};
use crossout_core::internal::MAX_PLAYERS;

/// How far rounded parts may miss the whole: three times 33% will do.
pub(super) const WHOLE_WITHIN: f64 = 0.0101;

#[derive(Clone, Default)]
pub(crate) struct Options(pub(crate) Vec<(&'static str, String)>);

impl Options {
    pub(crate) fn from_query(query: &str, own: &'static [Parameter]) -> Result<Self, Problem> {
        let mut options = Self::default();
        let mut faults = Faults::default();
        let known = parameters::all(own).map(|parameter| parameter.name);
        for (key, value) in form_urlencoded::parse(query.as_bytes()) {
            let at = Place::Root.key(&key);
            match known.clone().find(|&name| name == key) {
                Some(name) if options.text(name).is_none() => options.0.push((name, value.into_owned())),
                Some(_) => faults.invalid(&at, || format!("The parameter {} is given twice. Keep one.", quoted(&key))),
                None => faults.invalid(&at, || unknown("query parameter", &key, known.clone())),
            }
        }
        faults.finish().map(|()| options)
    }

    /// In place of any value that it had.
    pub(crate) fn set(&mut self, name: &'static str, value: String) {
        self.0.retain(|given| given.0 != name);
        self.0.push((name, value));
    }

    pub(crate) fn imply_rooms(&mut self, are_rooms: bool) {
        if are_rooms && self.text(parameters::ROOMS).is_none() {
            self.set(parameters::ROOMS, "true".into());
        }
    }

    pub(crate) fn text(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|given| given.0 == name).map(|given| given.1.as_str())
    }

    pub(crate) fn word<K: Keyword>(&self, name: &str, faults: &mut Faults) -> Option<K> {
        K::from_word(self.text(name)?, &Place::Root.key(name), faults)
    }

    pub(crate) fn language(&self, faults: &mut Faults) -> Option<Language> {
        Language::checked(self.text("language")?, &Place::Root.key("language"), faults)
    }

    pub(crate) fn number(&self, name: &str, faults: &mut Faults) -> Option<Decimal> {
        let text = self.text(name)?;
        let at = Place::Root.key(name);
        number(text.trim(), &at, faults).unwrap_or_else(|_| {
            faults.invalid(&at, || format!("Expected a number, such as 0.5, but found {}.", quoted(text)));
            None
        })
    }

    /// Comma-separated entries. One with a comma in it goes in double quotes.
    pub(crate) fn list(&self, name: &str) -> Option<Vec<String>> {
        let text = self.text(name)?.as_bytes();
        let reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text);
        let records: Vec<_> = reader.into_records().flatten().collect();
        Some(records.iter().flatten().map(str::trim).filter(|entry| !entry.is_empty()).map(Into::into).collect())
    }

    /// A value that is written as in JSON: a whole number, or `true`.
    pub(crate) fn value<T: FromJson>(&self, name: &str, reader: &mut Reader) -> Option<T> {
        let text = self.text(name)?.trim();
        let mut json = serde_json::Deserializer::from_str(text);
        let value = T::read(&mut json, &Place::Root.key(name), reader).and_then(|value| json.end().map(|()| value));
        value.unwrap_or_else(|_| {
            reader.faults.invalid(&Place::Root.key(name), || {
                format!("{} is not of this parameter's type. See /docs.", quoted(text))
            });
            None
        })
    }

    /// The names in `entitlements`.
    pub(super) fn claimants(&self) -> Vec<String> {
        let entries = self.list("entitlements").unwrap_or_default();
        entries.iter().filter_map(|entry| Some(entry.rsplit_once([':', '='])?.0.trim().into())).collect()
    }

    /// `Ann:2,Ben:1`. Only ratios matter, so fractions are multiplied out.
    pub(super) fn entitlements(&self, faults: &mut Faults) -> Option<ByName<Decimal>> {
        let entries = self.list("entitlements").filter(|entries| entries != &["none"])?;
        let at = Place::Root.key("entitlements");
        let mut given = Vec::<(String, Decimal, Decimal)>::new();
        for entry in entries.iter().take(MAX_PLAYERS + 1) {
            let read = entry.rsplit_once([':', '=']).and_then(|(name, share)| {
                let (above, below) = share
                    .split_once('/')
                    .or(share.strip_suffix('%').map(|above| (above, "100")))
                    .unwrap_or((share, "1"));
                let below = below.trim().parse().ok().filter(|below| *below > Decimal::ZERO)?;
                Some((name.trim().to_owned(), above.trim().parse().ok()?, below))
            });
            match read {
                Some(read) if given.iter().all(|earlier| !same(&earlier.0, &read.0)) => given.push(read),
                _ => faults.invalid(&at, || {
                    format!("Expected each person once, with a share, as in Ann:2,Ben:1, but found {}.", quoted(entry))
                }),
            }
        }
        // Parts that miss the whole are a slip, or leave somebody out.
        let sum: f64 = given.iter().map(|(_, above, below)| above.roughly() / below.roughly()).sum();
        if given.iter().any(|(.., below)| *below != Decimal::ONE)
            && (sum - 1.0).abs() > WHOLE_WITHIN
            && !faults.within(&at)
        {
            faults.invalid(&at, || {
                format!(
                    "The shares add up to {}% of the whole. Make that 100%, or write them as plain parts, such as 2 and 1.",
                    (sum * 1000.0).round() / 10.0
                )
            });
        }
        let common = given
            .iter()
            .fold(Decimal::ONE, |common, (.., below)| common.floor_quotient(&common.common_divisor(below)) * below);
        if common.magnitude() > 30 {
            faults.invalid(&at, || "These fractions are too fine. Write the shares as plain numbers.".into());
        }
        Some(ByName(
            given.into_iter().map(|(name, above, below)| (name, above * common.floor_quotient(&below))).collect(),
        ))
    }

    /// `Ann:50000,Ben:0`, or `none`.
    pub(crate) fn sums(&self, name: &str, faults: &mut Faults) -> Option<ByName<Decimal>> {
        let entries = self.list(name)?;
        let mut sums = Vec::<(String, Decimal)>::new();
        for entry in entries.iter().filter(|_| entries != ["none"]).take(MAX_PLAYERS + 1) {
            let read =
                entry.rsplit_once([':', '=']).and_then(|(name, sum)| Some((name.trim(), sum.trim().parse().ok()?)));
            match read {
                Some((person, sum)) if sums.iter().all(|earlier| !same(&earlier.0, person)) => {
                    sums.push((person.into(), sum));
                }
                _ => faults.invalid(&Place::Root.key(name), || {
                    format!(
                        "Expected each person once, with a sum in plain digits, as in Ann:50000, but found {}.",
                        quoted(entry)
                    )
                }),
            }
        }
        Some(ByName(sums))
    }

    pub(super) fn refuse_table_options(&self) -> Result<(), Problem> {
        let is_misplaced = |parameter: &&Parameter| {
            ![parameters::STRICT, parameters::ROOMS].contains(&parameter.name) && self.text(parameter.name).is_some()
        };
        parameters::TABLE.iter().find(is_misplaced).map_or(Ok(()), |given| {
            Err(Problem::invalid(
                &Place::Root.key(given.name),
                "This option is for tables, not JSON. Remove it, or send a table as `text/csv`.",
            ))
        })
    }

    /// Sets the fields of a request. A table has used `players` and `default_utility` already.
    pub(super) fn apply(&self, request: &mut DinnerRequest, is_table: bool, faults: &mut Faults) {
        if self.0.is_empty() {
            return;
        }
        let mut names = |field: &str, names: Vec<String>| -> Vec<Name> {
            names.into_iter().filter(|name| check_name(name, &Place::Root.key(field), faults)).map(Name).collect()
        };
        if let Some(players) = self.list("players").filter(|_| !is_table) {
            request.players = Some(names("players", players));
        }
        if let Some(first) = self.text("first") {
            request.first = names("first", vec![first.into()]).pop();
        }
        match self.text("order").zip(self.list("order")) {
            Some((text, list)) if text.contains(',') => request.order = Some(Order::List(names("order", list))),
            Some(_) => request.order = self.word::<NamedOrder>("order", faults).map(Order::Named),
            None => {}
        }
        request.entitlements = self.entitlements(faults).or(request.entitlements.take());
        request.cash_limits = self.sums("cash_limits", faults).or(request.cash_limits.take());
        request.ties = self.word("ties", faults).or(request.ties);
        if !is_table && let Some(default) = self.number("default_utility", faults) {
            request.default_utility = Some(default);
        }
        let given = ["alpha_a", "beta_a", "alpha_b", "beta_b"].map(|name| self.number(name, faults));
        if given.iter().any(Option::is_some) {
            let weights = request.weights.get_or_insert_default();
            let fields = [&mut weights.alpha_a, &mut weights.beta_a, &mut weights.alpha_b, &mut weights.beta_b];
            for (field, number) in fields.into_iter().zip(given) {
                *field = number.or(field.take());
            }
        }
    }
}

/// Entries as [`Options::list`] reads them.
pub(super) fn joined(entries: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let written = |entry: &str| {
        if entry.contains([',', '"', '\n', '\r']) {
            format!("\"{}\"", entry.replace('"', "\"\""))
        } else {
            entry.to_owned()
        }
    };
    entries.into_iter().map(|entry| written(entry.as_ref())).collect::<Vec<_>>().join(",")
}
