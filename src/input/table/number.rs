//! One cell as a number: signs, currencies, separators.

use std::borrow::Cow;

use super::words::{ORDINALS, UNITS};
use crate::input::options::joined;
use crate::input::parameters::DecimalMark;

const MINUSES: [char; 7] = ['-', '−', '–', '‒', '－', '▲', '△'];
/// Besides the point or comma that is not the decimal mark.
const GROUP_MARKS: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];
/// The zeros of scripts whose ten digits follow each other in Unicode.
const ZEROS: &str = "０٠۰०০੦૦୦௦౦೦൦๐໐༠၀០";
/// The unit of 1st, 2nd and 3rd.
pub(super) const PLACE: &str = "places";

/// A cell taken apart.
pub(super) struct Written<'a> {
    negative: bool,
    /// A currency, `%`, [`PLACE`], or nothing.
    pub(super) unit: &'static str,
    digits: Cow<'a, str>,
    /// The power of ten that a `k` stands for, as an exponent.
    power: &'static str,
}

/// A person's share above 0, as people write it: 2, 0.5, 50% or 1/2.
pub(super) struct Entitlement {
    /// As `entitlements` reads it.
    pub(super) text: String,
    pub(super) value: f64,
    /// Whether it is a percentage or a fraction.
    pub(super) is_part: bool,
}

impl Entitlement {
    pub(super) fn new(cell: &str) -> Option<Self> {
        const FRACTIONS: [(&str, &str); 7] =
            [("½", "1/2"), ("⅓", "1/3"), ("⅔", "2/3"), ("¼", "1/4"), ("¾", "3/4"), ("⅙", "1/6"), ("⅛", "1/8")];
        let cell = FRACTIONS.iter().find(|sign| sign.0 == cell).map_or(cell, |sign| sign.1);
        let text = latin(Some(cell).filter(|cell| cell.len() <= 24)?).replace(',', ".");
        let parts =
            text.split_once('/').or(text.strip_suffix('%').or(text.strip_prefix('%')).map(|above| (above, "100")));
        let number = |text: &str| text.trim().split('.').all(is_digits).then(|| text.trim().parse::<f64>().ok())?;
        let (above, below) = parts.unwrap_or((&text, "1"));
        let value = number(above)? / number(below)?;
        let is_part = parts.is_some();
        let is_thousands = !is_part && value >= 1.0 && text.split_once('.').is_some_and(|(_, end)| end.len() == 3);
        let text = text.strip_prefix('%').map_or_else(|| text.clone(), |above| format!("{above}%"));
        (value > 0.0 && value.is_finite() && !is_thousands).then(|| Self {
            text: text.split_whitespace().collect(),
            value,
            is_part,
        })
    }

    /// The name and the part of a heading such as "Tom (50%)" or "Tom 1/2".
    pub(super) fn at_end_of(heading: &str) -> Option<(&str, Self)> {
        let (name, last) = heading.rsplit_once(['(', '[']).or(heading.rsplit_once(' '))?;
        Some((name, Self::new(last.trim_end_matches([')', ']'])).filter(|share| share.is_part)?))
    }
}

/// The value of `entitlements` that gives these people these shares.
pub(super) fn written_shares(names: &[impl AsRef<str>], shares: &[Entitlement]) -> String {
    joined(names.iter().zip(shares).map(|(name, share)| format!("{}:{}", name.as_ref(), share.text)))
}

pub(super) fn begins_with_digit(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_digit())
}

pub(super) fn is_digits(cell: &str) -> bool {
    !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn is_number(cell: &str) -> bool {
    // No unit has four letters, and most names do.
    let begins_with_word =
        cell.as_bytes().first_chunk::<4>().is_some_and(|start| start.iter().all(u8::is_ascii_alphabetic));
    is_digits(cell) || !begins_with_word && roughly(cell).is_some()
}

/// Of a number in plain form. A whole one is quicker to read as an integer.
pub(super) fn double(plain: &str) -> Option<f64> {
    plain.parse::<u32>().map(f64::from).or_else(|_| plain.parse()).ok()
}

/// A cell's number before the table's decimal mark is known. 3.200 is then more likely 3200.
pub(super) fn roughly(cell: &str) -> Option<f64> {
    if is_digits(cell) {
        return double(cell);
    }
    let written = Written::new(cell)?;
    let readings = [DecimalMark::Point, DecimalMark::Comma].map(|mark| written.plain(mark)?.parse::<f64>().ok());
    readings.into_iter().flatten().max_by(|one, other| one.abs().total_cmp(&other.abs()))
}

/// The text with the digits and number marks of other scripts as ASCII's.
pub(super) fn latin(text: &str) -> Cow<'_, str> {
    let plain = |c: char| match c {
        '٫' | '．' => '.',
        '٬' | '，' => ',',
        '％' | '٪' => '%',
        '＄' => '$',
        _ => ZEROS.chars().find_map(|zero| char::from_digit(u32::from(c).checked_sub(zero.into())?, 10)).unwrap_or(c),
    };
    if text.is_ascii() || !text.contains(char::is_numeric) { text.into() } else { text.chars().map(plain).collect() }
}

/// The longest known unit at either end, and the rest.
fn unit_of(text: &str) -> Option<(&'static str, &str)> {
    (1..=text.len().min(7)).rev().find_map(|length| {
        let before = text.split_at_checked(length);
        let after = text.split_at_checked(text.len() - length).map(|(rest, unit)| (unit, rest));
        // The rand's R only leads: 4R is a size of photograph.
        before
            .into_iter()
            .chain(after.filter(|(unit, _)| *unit != "R"))
            .find_map(|(unit, rest)| Some((UNITS.get(unit)?, rest.trim())))
    })
}

impl<'a> Written<'a> {
    pub(super) fn new(cell: &'a str) -> Option<Self> {
        match latin(cell) {
            Cow::Borrowed(cell) => Self::peeled(cell),
            Cow::Owned(cell) => {
                let Written { negative, unit, digits, power } = Written::peeled(&cell)?;
                Some(Self { negative, unit, digits: digits.into_owned().into(), power })
            }
        }
    }

    /// Peels off at most one sign, one unit and one `k`, in any order.
    fn peeled(cell: &'a str) -> Option<Self> {
        // Spreadsheets mark a number that is stored as text with an apostrophe.
        let mut rest = cell.strip_prefix('\'').unwrap_or(cell);
        let mut sign = None;
        let mut unit = "";
        let mut power = "";
        let is_bare = |text: &str| begins_with_digit(text) && text.ends_with(|c: char| c.is_ascii_digit());
        if !rest.bytes().any(|byte| byte.is_ascii_digit() || byte == b'-') {
            return None;
        }
        let (whole, ending) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
        if !whole.is_empty() && ORDINALS.has(ending) {
            return Some(Self { negative: false, unit: PLACE, digits: whole.into(), power });
        }
        while !is_bare(rest) {
            if !unit.is_empty() && unit != "%" && sign.is_none() && rest == "-" {
                // The accounting format's 0.
                return Some(Self { negative: false, unit, digits: "0".into(), power });
            }
            if let Some(found) = unit.is_empty().then(|| unit_of(rest)).flatten() {
                (unit, rest) = found;
                continue;
            }
            // Without a currency, 5m may be metres.
            let millions = if unit.is_empty() { "" } else { "mM" };
            let multiples = [("kK", "e3"), ("万萬만", "e4"), (millions, "e6")].into_iter();
            let mut shortened =
                multiples.filter_map(|(marks, power)| Some((rest.strip_suffix(|c| marks.contains(c))?, power)));
            if let Some((number, found)) = shortened.next().filter(|_| power.is_empty()) {
                (rest, power) = (number.trim_end(), found);
                continue;
            }
            // In 300,- the dash stands for no cents, and is no sign.
            let undashed = rest.trim_end_matches(MINUSES);
            if undashed.len() < rest.len() && undashed.ends_with([',', '.']) {
                rest = undashed;
                continue;
            }
            let bracketed = rest.strip_prefix('(').and_then(|inner| inner.strip_suffix(')'));
            let negative = bracketed.or(rest.strip_prefix(MINUSES)).or(rest.strip_suffix(MINUSES));
            let Some(unsigned) = negative.or(rest.strip_prefix('+')).filter(|_| sign.is_none()) else { break };
            (sign, rest) = (Some(negative.is_some()), unsigned.trim());
        }
        rest.starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == ',').then(|| Self {
            negative: sign == Some(true),
            unit,
            digits: rest.into(),
            power,
        })
    }

    /// The number in the form `-1234.5e6`, if it can be read with this decimal mark.
    pub(super) fn plain(&self, mark: DecimalMark) -> Option<String> {
        let (point, other) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
        let all_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        let (mantissa, power) = self.digits.split_at(self.digits.find(['e', 'E']).unwrap_or(self.digits.len()));
        let (whole, fraction) = mantissa.split_once(point).unwrap_or((mantissa, ""));
        let power_digits = power.get(1..).map(|signed| signed.strip_prefix(['+', '-']).unwrap_or(signed));
        let is_sound = !(whole.is_empty() && fraction.is_empty())
            && all_digits(fraction)
            && (power.is_empty() || self.power.is_empty())
            && power_digits.is_none_or(|digits| !digits.is_empty() && all_digits(digits));
        let is_grouped = || {
            let separator =
                whole.chars().find(|c| !c.is_ascii_digit()).filter(|c| *c == other || GROUP_MARKS.contains(c));
            power.is_empty()
                && separator
                    .is_some_and(|separator| whole.split(separator).all(all_digits) && in_thousands(whole, separator))
        };
        (is_sound && (all_digits(whole) || is_grouped())).then(|| {
            let mut plain = String::with_capacity(self.digits.len() + 2);
            plain.extend(self.negative.then_some('-'));
            plain.extend(whole.chars().filter(char::is_ascii_digit));
            plain.extend([if fraction.is_empty() { "" } else { "." }, fraction, power, self.power]);
            plain
        })
    }

    /// A cell's number with this mark, for a message: 3.2 for 3.200, which would look like the very thing in doubt.
    pub(super) fn shown(cell: &str, mark: DecimalMark) -> String {
        let plain = Written::new(cell).and_then(|written| written.plain(mark)).unwrap_or_default();
        plain.parse::<crate::Decimal>().map_or(plain, |number| number.to_string())
    }

    /// Dollars, pounds and yen are not written with three places after a decimal comma.
    pub(super) fn suggests_point(&self) -> bool {
        matches!(self.unit, "$" | "US$" | "£" | "¥" | "￥" | "円" | "元" | "원" | "₩") && self.digits.contains(',')
    }
}

/// 1,234,567, or 12,34,567 as in India.
fn in_thousands(whole: &str, separator: char) -> bool {
    let lengths: Vec<usize> = whole.split(separator).map(str::len).collect();
    let [first, middle @ .., 3] = lengths.as_slice() else { return false };
    let fits = |size: usize| (1..=size).contains(first) && middle.iter().all(|&length| length == size);
    !whole.starts_with('0') && (fits(3) || separator == ',' && fits(2))
}
