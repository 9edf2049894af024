//! A problem as a response.

use axum::http::{HeaderValue, StatusCode, Uri, header};
use axum::response::{IntoResponse, Response};

use super::wording::quoted;
use super::{Code, Problem};

/// `hint` is a sentence with a space before it, or nothing.
pub(crate) fn not_found(uri: &Uri, hint: &str) -> Problem {
    let detail = format!("There is nothing at {}.{hint} The routes are listed at /docs.", quoted(uri.path()));
    Problem::new(Code::NotFound, detail)
}

pub(crate) fn internal() -> Problem {
    Problem::new(
        Code::Internal,
        "The service failed on this request. Please report it, with the `x-request-id` of this response.",
    )
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let status = StatusCode::from_u16(self.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        let body = serde_json::to_vec(&self).unwrap_or_default();
        let mut response = (status, [(header::CONTENT_TYPE, "application/problem+json")], body).into_response();
        let extra = match self.code {
            Code::Overloaded | Code::DatabaseUnavailable => Some((header::RETRY_AFTER, "1")),
            Code::TooManyTries => Some((header::RETRY_AFTER, "900")),
            Code::TooManyGroups => Some((header::RETRY_AFTER, "60")),
            Code::Unauthorized => Some((header::WWW_AUTHENTICATE, r#"Bearer realm="crossout""#)),
            _ => None,
        };
        response.headers_mut().extend(extra.map(|(name, value)| (name, HeaderValue::from_static(value))));
        response.extensions_mut().insert(self.code);
        response
    }
}
