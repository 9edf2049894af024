//! What a client accepts, by RFC 9110.

use axum::http::{HeaderMap, HeaderName, header};

/// How much a header such as `Accept` wants one thing, from 0 to 1, if it names it.
pub(crate) fn quality(headers: &HeaderMap, name: &HeaderName, thing: &str) -> Option<f32> {
    let offers = headers.get_all(name).into_iter().flat_map(|value| value.to_str().unwrap_or_default().split(','));
    offers.map(|offer| offer.split(';').map(str::trim)).find_map(|mut parts| {
        parts.next().filter(|named| named.eq_ignore_ascii_case(thing))?;
        let weight = parts.find_map(|part| part.strip_prefix("q=").or(part.strip_prefix("Q=")));
        Some(weight.map_or(1.0, |weight| weight.parse().unwrap_or(0.0)))
    })
}

/// The offer that `Accept` wants most. Of equals, it is the one that is named more exactly, and then the first.
/// It is also the first if none is wanted, since an answer serves better than a 406.
pub(crate) fn preferred<T: Copy>(headers: &HeaderMap, offers: &[(&str, T)]) -> T {
    let named = |range: &str| quality(headers, &header::ACCEPT, range);
    let wish = |media_type: &str| {
        let family = format!("{}/*", media_type.split('/').next().unwrap_or_default());
        let ranges = ["*/*", &family, media_type];
        (0..ranges.len()).rev().find_map(|exactness| Some((named(ranges[exactness])?, exactness)))
    };
    // Java's HttpURLConnection asks for HTML first unless it is told otherwise, and is known by a bare `*`.
    let is_unmeant = named("*").is_some();
    let wanted = offers
        .iter()
        .filter_map(|&(media_type, offer)| Some((wish(media_type).filter(|wish| wish.0 > 0.0 && !is_unmeant)?, offer)));
    wanted.reduce(|best, other| if other.0 > best.0 { other } else { best }).map_or(offers[0].1, |(_, offer)| offer)
}
