//! One cell as a number: signs, currencies, separators.

use std::sync::LazyLock;

use crate::input::parameters::DecimalMark;

const MINUSES: [char; 5] = ['-', '−', '–', '‒', '－'];
/// Besides the point or comma that is not the decimal mark.
const GROUP_MARKS: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];
const UNITS: &str = "% $ € £ ¥ ￥ ₹ ₽ ₩ ₪ ₺ ₴ ₫ ₱ ₦ ฿ 円 元 US$ CA$ AU$ NZ$ HK$ MX$ A$ C$ R$ S$ CN¥ kr kr. zł Kč Ft Fr. Rs Rs. lei руб. \
                     USD EUR GBP CHF JPY CNY CAD AUD NZD SEK NOK DKK PLN CZK HUF INR BRL MXN ZAR";

static UNIT_LIST: LazyLock<Vec<&str>> = LazyLock::new(|| UNITS.split(' ').collect());

pub(super) fn is_unit(word: &str) -> bool {
    UNIT_LIST.contains(&word)
}

/// A cell taken apart.
pub(super) struct Written<'a> {
    negative: bool,
    /// A currency or `%`, or nothing.
    pub(super) unit: &'a str,
    digits: &'a str,
}

pub(super) fn begins_with_digit(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_digit())
}

pub(super) fn is_number(cell: &str) -> bool {
    let is_digits = !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
    is_digits
        || Written::new(cell).is_some_and(|written| {
            [DecimalMark::Point, DecimalMark::Comma].iter().any(|&mark| written.plain(mark).is_some())
        })
}

impl<'a> Written<'a> {
    /// Peels off at most one sign and one unit, in any order.
    pub(super) fn new(cell: &'a str) -> Option<Self> {
        // Spreadsheets mark a number that is stored as text with an apostrophe.
        let mut rest = cell.strip_prefix('\'').unwrap_or(cell);
        let (mut sign, mut unit) = (None, "");
        let is_bare = |text: &str| begins_with_digit(text) && text.ends_with(|c: char| c.is_ascii_digit());
        if !rest.bytes().any(|byte| byte.is_ascii_digit() || byte == b'-') {
            return None;
        }
        while !is_bare(rest) {
            if !unit.is_empty() && unit != "%" && sign.is_none() && rest == "-" {
                // The accounting format's 0.
                return Some(Self { negative: false, unit, digits: "0" });
            }
            let beside_unit = |known: &&str| rest.starts_with(known) && *known != "%" || rest.ends_with(known);
            if unit.is_empty()
                && let Some(found) = UNIT_LIST.iter().copied().filter(beside_unit).max_by_key(|known| known.len())
            {
                unit = found;
                rest = rest.strip_prefix(found).or(rest.strip_suffix(found))?.trim();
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
        Some(Self { negative: sign == Some(true), unit, digits: rest })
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
            plain.extend([if fraction.is_empty() { "" } else { "." }, fraction, power]);
            plain
        })
    }

    /// Dollars and pounds are not written with three places after a decimal comma.
    pub(super) fn suggests_point(&self) -> bool {
        matches!(self.unit, "$" | "US$" | "£" | "¥" | "￥") && self.digits.contains(',')
    }
}

/// 1,234,567, or 12,34,567 as in India.
fn in_thousands(whole: &str, separator: char) -> bool {
    let lengths: Vec<usize> = whole.split(separator).map(str::len).collect();
    let [first, middle @ .., 3] = lengths.as_slice() else { return false };
    let fits = |size: usize| (1..=size).contains(first) && middle.iter().all(|&length| length == size);
    !whole.starts_with('0') && (fits(3) || separator == ',' && fits(2))
}
