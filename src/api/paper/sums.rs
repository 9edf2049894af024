//! Numbers as an agreement writes them.

use crate::Decimal;

/// 1234.5 in dollars is $1,234.50.
pub(crate) fn written(sum: &Decimal, unit: &str, is_money: bool) -> String {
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

pub(crate) fn percent(fraction: &Decimal) -> String {
    let hundredfold = fraction * &Decimal::from(100);
    format!("{}%", hundredfold.rounded_quotient(&Decimal::ONE, if hundredfold.abs() < 10.into() { 2 } else { 3 }))
}
