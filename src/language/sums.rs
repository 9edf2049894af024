//! Numbers as an agreement writes them.

use crate::Decimal;

/// The currencies of ISO 4217 whose smallest unit is no hundredth, with their signs, and its decimal places.
const DECIMAL_PLACES: [(&str, i32); 3] = [
    ("BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF ¥ ￥ JP¥ 円 ₩ 원 ₫ ₲", 0),
    ("BHD IQD JOD KWD LYD OMR TND", 3),
    ("CLF UYW", 4),
];

fn decimal_places(currency: &str) -> i32 {
    let is_listed = |names: &str| names.split(' ').any(|name| name.eq_ignore_ascii_case(currency));
    DECIMAL_PLACES.iter().find(|(names, _)| is_listed(names)).map_or(2, |(_, places)| *places)
}

pub(crate) fn smallest_unit(currency: &str) -> Decimal {
    Decimal::small(1, -decimal_places(currency))
}

/// 1234.5 in dollars is $1,234.50.
pub(crate) fn written(sum: &Decimal, unit: &str, is_money: bool) -> String {
    let digits = sum.abs().to_string();
    let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
    let mut number = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect::<Vec<_>>().join(",");
    if !fraction.is_empty() {
        let has_cents = is_money || !["", "%"].contains(&unit);
        let places = if has_cents { decimal_places(unit).unsigned_abs() as usize } else { 0 };
        number = format!("{number}.{fraction:0<places$}");
    }
    let sign = if sum.sign().is_lt() { "-" } else { "" };
    match unit {
        "%" | "円" | "元" | "원" => format!("{sign}{number}{unit}"),
        _ if unit.ends_with(|c: char| c.is_alphabetic() || c == '.') => format!("{sign}{number} {unit}"),
        _ => format!("{sign}{unit}{number}"),
    }
}

/// To a tenth of a point, as the pages have it. One that would round to nothing keeps two digits.
pub(crate) fn percent(fraction: &Decimal) -> String {
    let points = fraction * &Decimal::from(100);
    let rounded = points.rounded_to(&Decimal::small(1, -1));
    format!("{}%", if rounded.sign().is_eq() { points.rounded_quotient(&Decimal::ONE, 2) } else { rounded })
}

/// One ratio as a part of all. A third is no 33.3%, and people sign for the third.
pub(crate) fn share(own: &Decimal, all: &Decimal) -> String {
    if (own * &Decimal::from(1000)).remainder(all).sign().is_eq() {
        return percent(&own.rounded_quotient(all, 3));
    }
    let divisor = own.common_divisor(all);
    format!("{}/{}", own.floor_quotient(&divisor), all.floor_quotient(&divisor))
}
