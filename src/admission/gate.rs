//! The terms on which requests are let in.

use std::sync::Arc;
use std::time::Duration;

use axum::http::{HeaderMap, header};
use subtle::ConstantTimeEq;

use super::budget::Budget;
use super::connections::Connections;
use crate::input::Limits;
use crate::problem::{Code, Problem};

/// The state of every POST route.
pub(crate) struct Gate {
    pub(crate) budget: Arc<Budget>,
    pub(crate) connections: Connections,
    pub(crate) limits: Limits,
    /// Any of them will do. With none, the service is open.
    pub(crate) api_keys: Vec<String>,
    pub(crate) queue_timeout: Duration,
    pub(crate) body_timeout: Duration,
}

impl Gate {
    /// Checks the bearer token, if the service has a key.
    pub(crate) fn authorize(&self, headers: &HeaderMap) -> Result<(), Problem> {
        if self.api_keys.is_empty() {
            return Ok(());
        }
        let is_key = |token: &str| self.api_keys.iter().any(|key| token.as_bytes().ct_eq(key.as_bytes()).into());
        let credentials = headers.get(header::AUTHORIZATION).and_then(|value| value.to_str().ok()?.split_once(' '));
        let detail = match credentials.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer")) {
            Some((_, token)) if is_key(token.trim()) => return Ok(()),
            Some(_) => "The API key is wrong. Ask the service's operator for the right one.",
            None => "This service needs an API key. Send it in the header `Authorization: Bearer KEY`.",
        };
        Err(Problem::new(Code::Unauthorized, detail))
    }
}
