//! From bytes to text, however the sender encoded it.

use std::borrow::Cow;
use std::collections::HashMap;

use serde::de::IgnoredAny;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Context, Reader};
use crate::problem::wording::quoted;
use crate::problem::{Code, Problem};

/// A body, and what its sender says of it.
pub(crate) struct Source<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) is_table: bool,
    pub(crate) charset: Option<&'a str>,
}

impl<'a> Source<'a> {
    /// Whether the first thing in the body opens a JSON object or list, in any encoding.
    pub(crate) fn looks_like_json(bytes: &[u8]) -> bool {
        let marked = Encoding::for_bom(bytes).map_or(0, |(_, length)| length);
        let mut marks = bytes[marked..].iter().filter(|&&byte| byte != 0 && !byte.is_ascii_whitespace());
        matches!((marks.next(), marks.next()), (Some(b'{'), _) | (Some(b'['), Some(b'[' | b'{' | b']')))
    }

    /// Whether the bytes begin as a zip file (xlsx, ods) or a compound file (xls) does.
    pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
        matches!(bytes, [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..])
    }

    /// Whether it is a JSON object that has this field.
    pub(crate) fn has_field(&self, field: &str, context: &Context) -> bool {
        #[expect(clippy::zero_sized_map_values, reason = "only an object is read as a map")]
        let has_it = |text: Cow<str>| {
            serde_json::from_str::<HashMap<String, IgnoredAny>>(&text).is_ok_and(|fields| fields.contains_key(field))
        };
        !self.is_table && self.json_text(&mut Reader::new(context)).is_ok_and(has_it)
    }

    /// JSON is Unicode unless its sender says otherwise.
    pub(super) fn json_text(&self, reader: &mut Reader) -> Result<Cow<'a, str>, Problem> {
        self.decode(self.known_encoding()?.unwrap_or(UTF_8), reader)
    }

    /// A table may be in a legacy code page. If that had to be guessed, its name comes too.
    pub(super) fn table_text(&self, reader: &mut Reader) -> Result<(Cow<'a, str>, Option<&'static str>), Problem> {
        let known = self.known_encoding()?.or_else(|| is_meant_as_utf8(self.bytes).then_some(UTF_8));
        let encoding = known.unwrap_or_else(|| guess(self.bytes));
        let text = self.decode(encoding, reader)?;
        match other_kind(&text[..text.floor_char_boundary(4096)]) {
            Some(kind) => Err(Problem::new(Code::UnsupportedMediaType, format!("This is {kind}."))),
            None => Ok((text, known.is_none().then(|| encoding.name()))),
        }
    }

    fn known_encoding(&self) -> Result<Option<&'static Encoding>, Problem> {
        let unsupported = |detail: &str| Err(Problem::new(Code::UnsupportedMediaType, detail));
        match self.bytes {
            [b'-', b'-', rest @ ..]
                if rest.windows(10).take(300).any(|word| word.eq_ignore_ascii_case(b"form-data;")) =>
            {
                return unsupported(
                    "This is a form upload, but its content type does not say so. Let your client set that header, \
                     so that it names the form's boundary.",
                );
            }
            [b'%', b'P', b'D', b'F', b'-', ..] => {
                return unsupported("This is a PDF. Send the spreadsheet that it was made from.");
            }
            _ if is_utf32(self.bytes) => return unsupported("This is UTF-32. Save it as UTF-8."),
            [0x1F, 0x8B, ..] => return unsupported("This is gzip. Unpack it, or send `Content-Encoding: gzip`."),
            _ => {}
        }
        if let Some((encoding, _)) = Encoding::for_bom(self.bytes) {
            return Ok(Some(encoding));
        }
        // No other text has zero bytes, and UTF-16 has one in each digit and mark.
        let zeros =
            |parity: usize| self.bytes.iter().take(256).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
        let even = zeros(0);
        let odd = zeros(1);
        if even.max(odd) > self.bytes.len().min(256) / 16 {
            return Ok(Some(if odd > even { UTF_16LE } else { UTF_16BE }));
        }
        match self.charset.map(|label| (label, Encoding::for_label_no_replacement(label.as_bytes()))) {
            Some((label, None)) => unsupported(&format!("The charset {} is unknown. Send UTF-8.", quoted(label))),
            declared => Ok(declared.and_then(|(_, encoding)| encoding)),
        }
    }

    fn decode(&self, encoding: &'static Encoding, reader: &mut Reader) -> Result<Cow<'a, str>, Problem> {
        let bytes = &self.bytes[Encoding::for_bom(self.bytes).map_or(0, |(_, length)| length)..];
        if encoding != UTF_8 {
            reader.work.reserve(3 * bytes.len())?;
        }
        encoding.decode_without_bom_handling_and_without_replacement(bytes).ok_or_else(|| {
            let good = if encoding == UTF_8 {
                String::from_utf8_lossy(&bytes[..Encoding::utf8_valid_up_to(bytes)])
            } else {
                encoding.decode_without_bom_handling(bytes).0
            };
            let good = good.split('\u{FFFD}').next().unwrap_or_default();
            let (line, column) = (good.split('\n').count(), good.chars().rev().take_while(|&c| c != '\n').count() + 1);
            let detail = format!(
                "The text is not valid {} at line {line}, column {column}. Save it as UTF-8, or name its encoding: \
                 `charset=windows-1252` in the content type, or `--encoding` on the command line.",
                encoding.name()
            );
            Problem::new(Code::MalformedBody, detail)
        })
    }
}

/// What a text is and what to do about it, if its start shows that it is no table of ours.
fn other_kind(start: &str) -> Option<&'static str> {
    let start = start.trim_start().to_ascii_lowercase();
    let has_tag = |tag: &str| (start.starts_with('<') || start.starts_with("mime-version:")) && start.contains(tag);
    let is_preflib =
        start.starts_with('#') && ["# data type:", "# number alternatives:"].iter().any(|line| start.contains(line));
    if ["<html", "<table", "<!doctype html"].into_iter().any(has_tag) {
        Some(
            "a web page (HTML), whatever its name ends in. Open it in a spreadsheet program, and save it as xlsx or CSV",
        )
    } else if has_tag("<?xml") {
        Some("XML, whatever its name ends in. Open it in a spreadsheet program, and save it as xlsx or CSV")
    } else if is_preflib {
        Some(
            "a PrefLib file, which counts votes and names no people. Give each person a column that lists the items, best first",
        )
    } else {
        None
    }
}

/// Nearly every character of UTF-32 has two zero bytes at one end, which no other text has.
fn is_utf32(bytes: &[u8]) -> bool {
    let units = &bytes.as_chunks::<4>().0[..(bytes.len() / 4).min(64)];
    let count = |end: usize| units.iter().filter(|unit| unit[end..end + 2] == [0, 0] && **unit != [0; 4]).count();
    2 * count(0).max(count(2)) > units.len()
}

/// UTF-8 with a stray byte is refused at that byte, since any code page would garble the rest.
fn is_meant_as_utf8(bytes: &[u8]) -> bool {
    let mut sound = 0;
    let mut broken = 0;
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        broken += chunk.invalid().len();
    }
    sound >= 2 * broken
}

/// The likeliest code page, judged from the first lines that are not plain ASCII.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')).filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.flatten().take(1 << 14).copied().collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // A lone £ or € is too little for the detector, which reads it as a letter of some other page.
    let is_sign = |byte: &u8| matches!(byte, 0x80 | 0xA0 | 0xA3 | 0xA5);
    let in_word = |pair: &[u8]| pair.iter().any(|&byte| byte > 0xA0) && pair.iter().any(u8::is_ascii_alphabetic);
    if sample.iter().all(|byte| byte.is_ascii() || is_sign(byte)) && !sample.windows(2).any(in_word) {
        return WINDOWS_1252;
    }
    guess
}
