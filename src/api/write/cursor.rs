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

    /// Writes at most `ROOM` bytes. Within a room of known size the compiler drops its checks.
    #[inline]
    pub(super) fn within<const ROOM: usize>(&mut self, write: impl FnOnce(&mut Cursor)) {
        let mut inner = Cursor { bytes: &mut self.bytes[self.at..][..ROOM], at: 0 };
        write(&mut inner);
        self.at += inner.at;
    }

    /// A number below [`SHORT`].
    #[expect(clippy::inline_always, reason = "a call would cost as much as the work")]
    #[inline(always)]
    pub(super) fn whole(&mut self, number: u32) {
        if number < 10_000 {
            self.leading(number);
        } else {
            self.leading(number / 10_000);
            self.put(&(four_digits(number % 10_000) | 0x3030_3030).to_le_bytes(), 4);
        }
    }

    /// A number below 10,000.
    #[inline]
    fn leading(&mut self, group: u32) {
        let zeros = GROUPS[group as usize] >> 28 & 3;
        self.put(&((four_digits(group) | 0x3030_3030) >> (8 * zeros)).to_le_bytes(), 4 - zeros as usize);
    }

    /// Units below [`SHORT`], of which up to seven digits stand after the point.
    #[inline]
    pub(super) fn decimal(&mut self, units: u32, places: u32) {
        let digits = u64::from(four_digits(units / 10_000)) | u64::from(four_digits(units % 10_000)) << 32;
        let zeros = (digits.trailing_zeros() / 8).min(7 - places);
        self.put(&((digits | 0x3030_3030_3030_3030) >> (8 * zeros)).to_le_bytes(), (8 - places - zeros) as usize);
        let fraction = digits.checked_shr(64 - 8 * places).unwrap_or(0);
        if fraction != 0 {
            let text = (fraction | 0x3030_3030_3030_3030) << 8 | u64::from(b'.');
            self.put(&text.to_le_bytes(), 9 - fraction.leading_zeros() as usize / 8);
        }
    }

    /// The first `length` bytes of a text, which need no escapes, in quotes.
    #[inline]
    pub(super) fn quoted(&mut self, (text, length): (&[u8], usize)) {
        self.put(b"\"", 1);
        if let Some(short) = text.first_chunk::<16>().filter(|_| length <= 16) {
            self.put(short, length);
        } else {
            self.bytes[self.at..self.at + length].copy_from_slice(&text[..length]);
            self.at += length;
        }
        self.put(b"\"", 1);
    }
}

/// For each number below 10,000: its digits, and in the top four bits how many zeros lead them.
static GROUPS: [u32; 10_000] = {
    let (mut groups, mut number) = ([0; 10_000], 0);
    while number < 10_000 {
        let digits = (number / 1000) | (number / 100 % 10) << 8 | (number / 10 % 10) << 16 | (number % 10) << 24;
        // The last digit stays even if it is 0.
        groups[number as usize] = digits | (u32::trailing_zeros(digits | 1 << 24) / 8) << 28;
        number += 1;
    }
    groups
};

/// One in each byte, the first in the lowest.
#[inline]
fn four_digits(group: u32) -> u32 {
    GROUPS[group as usize] & 0x0F0F_0F0F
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
