//! The middleware, from the outside in.

use std::any::Any;
use std::convert::Infallible;
use std::sync::Arc;
use std::time::{Duration, Instant};

use axum::Router;
use axum::body::Body;
use axum::http::{HeaderName, HeaderValue, Method, Request, header};
use axum::response::{IntoResponse, Response};
use hyper::body::Incoming;
use tower::ServiceExt;
use tower_http::CompressionLevel;
use tower_http::catch_panic::CatchPanic;
use tower_http::compression::Compression;
use tower_http::compression::predicate::SizeAbove;
use tower_http::cors::{AllowOrigin, CorsLayer};

use super::metrics::Counted;
use super::state::Service;
use crate::problem::Code;
use crate::problem::response::internal;

const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");
/// For everything but the pages, which bring their own.
const NOTHING_RUNS: HeaderValue = HeaderValue::from_static("default-src 'none'; frame-ancestors 'none'");

pub(super) struct Middleware {
    service: Arc<Service>,
    router: Router,
    /// The paths that logs and metrics may name. Any other path is a user's text.
    paths: &'static [String],
}

impl Middleware {
    pub(super) fn new(service: Arc<Service>, mut router: Router, paths: &'static [String]) -> Self {
        // With no origins there is no layer, and browsers refuse all.
        if !service.settings.cors_origin.is_empty() {
            router = router.layer(cors(&service.settings.cors_origin));
        }
        Self { service, router, paths }
    }

    pub(super) async fn handle(&self, request: Request<Incoming>) -> Result<Response, Infallible> {
        // Outermost, so that every response has an id, safe headers, a log line and a count.
        let started = Instant::now();
        let id = request.headers().get(REQUEST_ID).filter(|id| is_safe_id(id)).cloned().unwrap_or_else(new_id);
        let route =
            self.paths.iter().map(String::as_str).find(|&route| route == request.uri().path()).unwrap_or("other");
        let method = method_label(request.method());
        let _in_flight = Counted::new(&self.service.metrics.in_flight);

        // A panic costs its own request and no other. The key, the body's limits and admission are
        // further in, in `Payload`, which every POST route takes.
        let inner = CatchPanic::custom(self.router.clone(), panicked);
        let mut response = if request.headers().contains_key(header::ACCEPT_ENCODING) {
            // For small answers and pages; it passes over large answers, which come compressed.
            let compressing =
                Compression::new(inner).quality(CompressionLevel::Fastest).compress_when(SizeAbove::new(256));
            Box::pin(compressing.oneshot(request)).await?.map(Body::new)
        } else {
            inner.oneshot(request).await?.map(Body::new)
        };

        let (status, elapsed) = (response.status().as_u16(), started.elapsed());
        self.service.metrics.record(route, method, status, elapsed);
        let code = response.extensions().get::<Code>().copied();
        log(id.to_str().unwrap_or_default(), method, route, status, code, elapsed);

        let headers = response.headers_mut();
        headers.insert(REQUEST_ID, id);
        headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
        if method != "POST" {
            // An answer to a POST has no links to follow.
            headers.insert(header::REFERRER_POLICY, HeaderValue::from_static("no-referrer"));
        }
        headers.entry(header::CONTENT_SECURITY_POLICY).or_insert(NOTHING_RUNS);
        if self.service.is_draining() {
            // Has a proxy retire the connection before the listener closes.
            headers.insert(header::CONNECTION, HeaderValue::from_static("close"));
        }
        Ok(response)
    }
}

fn panicked(_: Box<dyn Any + Send>) -> Response {
    internal().into_response()
}

fn cors(origins: &[HeaderValue]) -> CorsLayer {
    let allowed = if origins.iter().any(|origin| origin == "*") { AllowOrigin::any() } else { origins.to_vec().into() };
    CorsLayer::new()
        .allow_origin(allowed)
        .allow_methods([Method::GET, Method::POST])
        .allow_headers([header::AUTHORIZATION, header::CONTENT_TYPE, header::CONTENT_ENCODING, REQUEST_ID])
        .expose_headers([header::RETRY_AFTER, REQUEST_ID])
        .max_age(Duration::from_mins(10))
}

/// Whether a client's id can go into a log and a header as it is.
fn is_safe_id(id: &HeaderValue) -> bool {
    (1..=64).contains(&id.len())
        && id.as_bytes().iter().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(byte))
}

fn new_id() -> HeaderValue {
    let random = fastrand::u64(..);
    let digits: [u8; 16] = std::array::from_fn(|place| b"0123456789abcdef"[(random >> (4 * place)) as usize % 16]);
    HeaderValue::from_bytes(&digits).unwrap_or(HeaderValue::from_static("unknown"))
}

fn method_label(method: &Method) -> &'static str {
    ["POST", "GET", "HEAD", "OPTIONS"].into_iter().find(|&known| known == method.as_str()).unwrap_or("other")
}

/// Nothing of the request's own text is logged: names and utilities are private.
fn log(request_id: &str, method: &str, route: &str, status: u16, code: Option<Code>, elapsed: Duration) {
    let milliseconds = elapsed.as_micros() as f64 / 1000.0;
    let name = code.map(|code| code.kind().name);
    macro_rules! at_level {
        ($level:ident) => {
            tracing::$level!(request_id, method, route, status, code = name, milliseconds, "request")
        };
    }
    match code {
        _ if matches!(route, "/livez" | "/readyz") => at_level!(debug),
        Some(Code::Internal) => at_level!(error),
        Some(Code::Overloaded) => at_level!(warn),
        _ => at_level!(info),
    }
}
