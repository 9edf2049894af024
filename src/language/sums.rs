//! Numbers as an agreement writes them.

use super::message::{Arg, message};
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
pub(crate) fn written(sum: &Decimal, unit: &str, is_money: bool) -> Arg {
    let mut digits = sum.abs().to_string();
    if let Some((whole, fraction)) = digits.split_once('.').filter(|_| is_money || !["", "%"].contains(&unit)) {
        digits = format!("{whole}.{fraction:0<places$}", places = decimal_places(unit).unsigned_abs() as usize);
    }
    let (number, currency) = (Arg::Number(digits), unit.to_owned());
    let figure = match unit {
        "" => number,
        "%" => message!("percentage", number = number).into(),
        "円" | "元" | "원" => message!("sum_with_suffix", number = number, currency = currency).into(),
        _ => {
            let letters = unit.ends_with(|c: char| c.is_alphabetic() || c == '.');
            message!("sum_of_money", number = number, currency = currency, letters = letters).into()
        }
    };
    if sum.sign().is_lt() { message!("negative", figure = figure).into() } else { figure }
}

/// To a tenth of a point, as the pages have it. One that would round to nothing keeps two digits.
pub(crate) fn points(fraction: &Decimal) -> Decimal {
    let points = fraction * &Decimal::from(100);
    let rounded = points.rounded_to(&Decimal::small(1, -1));
    if rounded.sign().is_eq() { points.rounded_quotient(&Decimal::ONE, 2) } else { rounded }
}

pub(crate) fn percent(fraction: &Decimal) -> Arg {
    percentage(&points(fraction))
}

pub(crate) fn percentage(points: &Decimal) -> Arg {
    message!("percentage", number = Arg::Number(points.to_string())).into()
}

/// One ratio as a part of all. A third is no 33.3%, and people sign for the third.
pub(crate) fn share(own: &Decimal, all: &Decimal) -> Arg {
    if (own * &Decimal::from(1000)).remainder(all).sign().is_eq() {
        return percent(&own.rounded_quotient(all, 3));
    }
    let divisor = own.common_divisor(all);
    format!("{}/{}", own.floor_quotient(&divisor), all.floor_quotient(&divisor)).into()
}
