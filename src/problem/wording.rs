//! Pieces of sentences.

use std::fmt::Display;

/// Characters of a user's text that a message repeats.
const SHOWN: usize = 60;

/// The start of a text, so that a huge one makes no huge message.
pub(crate) fn clipped(text: &str) -> String {
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", clipped(text))
}

/// "a, b and c", or the first ten and a count of the rest.
pub(crate) fn listed<T: Display>(items: impl IntoIterator<Item = T>, conjunction: &str) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(10).map(|item| item.to_string()).collect();
    match items.count() {
        0 => {}
        more => shown.push(format!("{more} more")),
    }
    listed_in_full(shown, conjunction)
}

/// Where none may be left out, as with the parties to an agreement.
pub(crate) fn listed_in_full<T: Display>(items: impl IntoIterator<Item = T>, conjunction: &str) -> String {
    match items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().split_last() {
        None => "nothing".into(),
        Some((only, [])) => only.clone(),
        Some((last, others)) => format!("{} {conjunction} {last}", others.join(", ")),
    }
}

/// "1 morsel", "2 morsels".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    match (count, noun.strip_suffix('y')) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{count} {stem}ies"),
        (_, None) => format!("{count} {noun}s"),
    }
}

/// A number of bytes in the largest unit that divides it.
pub(crate) fn size(bytes: usize) -> String {
    let unit = [(30, "GiB"), (20, "MiB"), (10, "KiB")].into_iter().find(|(shift, _)| bytes.is_multiple_of(1 << shift));
    unit.map_or_else(|| format!("{bytes} bytes"), |(shift, unit)| format!("{} {unit}", bytes >> shift))
}

/// The known word of which this one is likely a misspelling.
pub(crate) fn closest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > 800 {
        return None;
    }
    let word = word.trim().to_lowercase();
    // Edit distance is quadratic, so it is taken only of a short stretch in which two words differ.
    let distance = |known: &str| {
        let one = word.as_bytes();
        let other = known.as_bytes();
        let start = one.iter().zip(other).take_while(|(a, b)| a == b).count();
        let end = one[start..].iter().rev().zip(other[start..].iter().rev()).take_while(|(a, b)| a == b).count();
        (one.len().max(other.len()) - start - end <= 8).then(|| {
            let [one, other] = [one, other].map(|text| String::from_utf8_lossy(&text[start..text.len() - end]));
            strsim::osa_distance(&one, &other)
        })
    };
    let near = known.into_iter().take(2000).filter(|known| known.len().abs_diff(word.len()) <= 6);
    let distances = near.filter_map(|known| Some((distance(&known.to_lowercase())?, known)));
    let (distance, known) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= (word.chars().count() + 1) / 3).then_some(known)
}

/// ` Did you mean "x"?` if a known word is close, or else nothing.
pub(crate) fn did_you_mean<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    closest(word, known).map_or_else(String::new, |known| format!(" Did you mean {}?", quoted(known)))
}

/// The message for a word that should be one of a few.
pub(crate) fn unknown<'a>(what: &str, word: &str, known: impl IntoIterator<Item = &'a str> + Clone) -> String {
    let choices = listed(known.clone().into_iter().map(quoted), "or");
    format!("There is no {what} {}.{} Expected {choices}.", quoted(word), did_you_mean(word, known))
}

/// Whether a character steers what shows it, and is not itself shown: a control code, a line
/// separator, or an override of the writing direction.
pub(crate) fn is_control(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
}

/// For our own words only: a user's "iPad" must stay as it is.
pub(crate) fn capitalised(words: &'static str) -> String {
    words.chars().take(1).flat_map(char::to_uppercase).chain(words.chars().skip(1)).collect()
}

/// A user's text as it stands in a sentence: on one line, with nothing in it that steers what shows it.
/// Right-to-left text is isolated, or it would draw a sum that follows it over to its other side.
pub(crate) fn spoken(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() && is_control(c)).map(str::trim).filter(|line| !line.is_empty());
    let line = words.collect::<Vec<_>>().join(" ").replace(is_control, "\u{FFFD}");
    let is_right_to_left = |c| matches!(c, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}');
    if line.contains(is_right_to_left) { format!("{}{line}{}", ISOLATES[0], ISOLATES[1]) } else { line }
}

/// The marks before and after text that has a direction of its own.
pub(crate) const ISOLATES: [char; 2] = ['\u{2068}', '\u{2069}'];
