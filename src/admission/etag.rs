//! Entity tags, by RFC 9110.

use axum::http::{HeaderMap, HeaderValue, header};
use sha2::{Digest, Sha256};

/// It is weak, since it is the same with and without gzip.
#[derive(Clone)]
pub(crate) struct ETag(pub(crate) HeaderValue);

impl ETag {
    pub(crate) fn of(parts: &[&[u8]]) -> Self {
        let hash = parts.iter().fold(Sha256::new(), Sha256::chain_update).finalize();
        let half = hash.first_chunk().copied().map_or(0, u128::from_be_bytes);
        Self(HeaderValue::try_from(format!(r#"W/"{half:032x}""#)).expect("hexadecimal digits fit a header"))
    }

    /// Whether `If-None-Match` has it.
    pub(crate) fn is_known_to(&self, headers: &HeaderMap) -> bool {
        let own = self.0.to_str().unwrap_or_default().trim_start_matches("W/");
        let lists = headers.get_all(header::IF_NONE_MATCH).into_iter().map(|list| list.to_str().unwrap_or_default());
        lists
            .flat_map(|list| list.split(','))
            .map(str::trim)
            .any(|tag| tag == "*" || tag.trim_start_matches("W/") == own)
    }
}
