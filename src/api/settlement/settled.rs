//! A settlement with the names and the units that its people know.

use std::cmp::Ordering;

use super::request::Money;
use crate::input::{Label, NamedDinner};
use crate::{Decimal, Settlement};

pub(crate) struct Settled {
    pub(crate) named: NamedDinner,
    pub(crate) money: Money,
    pub(crate) settlement: Settlement,
    /// By morsel, whether it was somebody's already.
    pub(crate) kept: Vec<bool>,
    /// Whether nobody wants any of it.
    pub(crate) are_chores: bool,
}

impl Settled {
    pub(super) fn new(named: NamedDinner, money: Money, settlement: Settlement) -> Self {
        let mut kept = vec![false; named.dinner.morsel_count()];
        named.kept().for_each(|(morsel, _)| kept[morsel] = true);
        let signs = || named.dinner.columns.iter().flat_map(|column| column.iter().map(|worth| worth.sign()));
        let are_chores = signs().all(Ordering::is_le) && signs().any(Ordering::is_lt);
        Self { named, money, settlement, kept, are_chores }
    }

    pub(crate) fn item(&self, morsel: usize) -> String {
        match self.named.label(morsel) {
            Label::Name(name) => name.into(),
            Label::Position(position) => format!("item {position}"),
        }
    }

    /// The market value, if the settlement goes by those.
    pub(crate) fn appraisal(&self, morsel: usize) -> Option<&Decimal> {
        self.named.appraisals().get(morsel)?.as_ref().filter(|_| self.money == Money::Appraisals)
    }

    /// The unit of a column of the table, or else of the whole.
    fn unit(&self, column: usize) -> &str {
        let Some(reading) = self.named.reading() else { return "" };
        let is_money = column == self.named.players.len() || self.money == Money::Bids;
        let own = reading.units.get(column).copied().filter(|unit| !unit.is_empty());
        own.or(reading.currency.filter(|_| is_money)).unwrap_or_default()
    }

    /// A sum of one player's utilities, rounded for reading.
    pub(crate) fn worth(&self, player: usize, sum: &Decimal) -> String {
        let digits = if sum.abs() >= Decimal::ONE { (sum.magnitude() + 2).unsigned_abs() } else { 2 };
        written(
            &sum.rounded_quotient(&Decimal::ONE, digits),
            if self.named.is_ranked() { "" } else { self.unit(player) },
            self.money == Money::Bids,
        )
    }

    /// A sum of cash or of market values, with every digit.
    pub(crate) fn cash(&self, sum: &Decimal) -> String {
        written(sum, self.unit(if self.money == Money::Bids { 0 } else { self.named.players.len() }), true)
    }
}

/// 1234.5 in dollars is $1,234.50.
fn written(sum: &Decimal, unit: &str, is_money: bool) -> String {
    let digits = sum.abs().to_string();
    let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
    let groups: Vec<_> = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    let cents = if fraction.len() == 1 && (is_money || !["", "%"].contains(&unit)) { "0" } else { "" };
    let number = groups.join(",") + if fraction.is_empty() { "" } else { "." } + fraction + cents;
    let sign = if sum.sign().is_lt() { "-" } else { "" };
    match unit {
        "%" | "円" | "元" | "원" => format!("{sign}{number}{unit}"),
        _ if unit.ends_with(|c: char| c.is_alphabetic() || c == '.') => format!("{sign}{number} {unit}"),
        _ => format!("{sign}{unit}{number}"),
    }
}
