//! Writing short numbers into room that is already there, with no calls and few checks.

/// Numbers below this have at most eight digits.
pub(super) const SHORT: u32 = 100_000_000;

pub(super) struct Cursor<'a> {
    pub(super) bytes: &'a mut [u8],
    pub(super) at: usize,
}

impl Cursor<'_> {
    /// Keeps `length` bytes. A copy of fixed size is an instruction or two; any other is a call.
    #[inline]
    pub(super) fn put<const SIZE: usize>(&mut self, bytes: &[u8; SIZE], length: usize) {
        self.bytes[self.at..self.at + SIZE].copy_from_slice(bytes);
        self.at += length;
    }

    /// A number below [`SHORT`].
    #[inline]
    pub(super) fn whole(&mut self, number: u32) {
        let digits = eight_digits(number.into());
        // The last digit stays even if it is 0.
        let zeros = (digits | 1 << 56).trailing_zeros() / 8;
        self.put(&((digits | 0x3030_3030_3030_3030) >> (8 * zeros)).to_le_bytes(), 8 - zeros as usize);
    }

    /// Units below [`SHORT`], of which up to seven digits stand after the point.
    #[inline]
    pub(super) fn decimal(&mut self, units: u32, places: u32) {
        let digits = eight_digits(units.into());
        let zeros = (digits.trailing_zeros() / 8).min(7 - places);
        self.put(&((digits | 0x3030_3030_3030_3030) >> (8 * zeros)).to_le_bytes(), (8 - places - zeros) as usize);
        let fraction = digits.checked_shr(64 - 8 * places).unwrap_or(0);
        if fraction != 0 {
            let text = (fraction | 0x3030_3030_3030_3030) << 8 | u64::from(b'.');
            self.put(&text.to_le_bytes(), 9 - fraction.leading_zeros() as usize / 8);
        }
    }

    /// A text that needs no escapes, in quotes.
    #[inline]
    pub(super) fn quoted(&mut self, text: &str) {
        self.put(b"\"", 1);
        self.bytes[self.at..self.at + text.len()].copy_from_slice(text.as_bytes());
        self.at += text.len();
        self.put(b"\"", 1);
    }
}

/// The digits of a number below 10⁸, one in each byte, the first in the lowest. Each round halves
/// every group at once, dividing by a multiplication.
#[inline]
fn eight_digits(number: u64) -> u64 {
    let fours = (number / 10_000) | (number % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x7F_0000_007F;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
    tens | (twos - 10 * tens) << 8
}

#[cfg(test)]
mod tests {
    use super::Cursor;

    #[test]
    fn every_group_of_four_digits_is_spelt_right() {
        for number in (0..10_000).flat_map(|group| [group, group * 10_000 + (9999 - group)]) {
            let mut cursor = Cursor { bytes: &mut [0; 8], at: 0 };
            cursor.whole(number);
            assert_eq!(cursor.bytes[..cursor.at], *number.to_string().as_bytes());
        }
    }
}
