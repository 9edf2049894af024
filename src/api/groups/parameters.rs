//! The parameters of the group routes.

use axum::http::{HeaderMap, HeaderName};
use utoipa::IntoParams;

use crate::problem::{Code, Problem};

pub(crate) const IDEMPOTENCY_KEY: HeaderName = HeaderName::from_static("idempotency-key");
/// The key opens the group, so it must be as hard to guess as a token.
const KEY_LENGTHS: std::ops::RangeInclusive<usize> = 22..=255;

#[derive(IntoParams)]
#[into_params(parameter_in = Header)]
pub(super) struct Idempotency {
    /// 22 to 255 random characters, such as a UUID. For a day, the same key and body give the same group and tokens.
    #[param(rename = "Idempotency-Key", nullable = false)]
    pub(super) key: Option<String>,
}

impl Idempotency {
    /// The IETF's draft has the key in quotes, and most clients send it without.
    pub(super) fn of(headers: &HeaderMap) -> Result<Self, Problem> {
        let key = headers.get(IDEMPOTENCY_KEY).map(|key| key.to_str().unwrap_or_default().trim_matches('"'));
        if key.is_some_and(|key| !KEY_LENGTHS.contains(&key.len())) {
            let detail = "`Idempotency-Key` must have 22 to 255 characters of ASCII. Use a random one, such as a UUID: \
                          whoever guesses it can get the group's tokens.";
            return Err(Problem::new(Code::InvalidRequest, detail));
        }
        Ok(Self { key: key.map(Into::into) })
    }
}

#[derive(IntoParams)]
#[into_params(parameter_in = Path)]
#[expect(dead_code, reason = "it is only described")]
pub(super) struct Id {
    /// The group's id.
    id: String,
}

#[derive(IntoParams)]
#[into_params(parameter_in = Header)]
#[expect(dead_code, reason = "it is only described")]
pub(super) struct Token {
    /// A wrong token gets the same 404 as an unknown id.
    #[param(rename = "Group-Token")]
    token: String,
}

#[derive(IntoParams)]
#[into_params(parameter_in = Path)]
#[expect(dead_code, reason = "it is only described")]
pub(super) struct ProposalNumber {
    /// The proposal's number.
    number: u32,
}

#[derive(IntoParams)]
#[into_params(parameter_in = Header)]
#[expect(dead_code, reason = "it is only described")]
pub(super) struct Conditions {
    /// The `ETag` of the view that you have.
    #[param(rename = "If-None-Match", nullable = false)]
    known: Option<String>,
    /// With that, such as `wait=25`: so many seconds to wait for a change, and at most 55.
    #[param(rename = "Prefer", nullable = false)]
    prefer: Option<String>,
}

#[derive(IntoParams)]
#[into_params(parameter_in = Path)]
#[expect(dead_code, reason = "it is only described")]
pub(super) struct ItemId {
    /// The item's id.
    item: String,
}
