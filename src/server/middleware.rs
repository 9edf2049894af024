//! The middleware, from the outside in.

use std::any::Any;
use std::convert::Infallible;
use std::sync::Arc;
use std::time::{Duration, Instant};

use axum::Router;
use axum::body::{Body, HttpBody};
use axum::http::{HeaderMap, HeaderName, HeaderValue, Method, Request, header};
use axum::response::{IntoResponse, Response};
use hyper::body::Incoming;
use tower::ServiceExt;
use tower_http::CompressionLevel;
use tower_http::catch_panic::CatchPanic;
use tower_http::compression::Compression;
use tower_http::compression::predicate::{NotForContentType, Predicate, SizeAbove};
use tower_http::cors::{AllowOrigin, CorsLayer};

use super::metrics::{Counted, Metrics};
use super::state::Service;
use crate::admission::quality;
use crate::api::groups::{GROUP_TOKEN, IDEMPOTENCY_KEY, PREFER};
use crate::problem::Code;
use crate::problem::response::internal;

const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");
/// For everything but the pages, which bring their own.
const NOTHING_RUNS: HeaderValue = HeaderValue::from_static("default-src 'none'; frame-ancestors 'none'");

/// As nginx has it. It is never sent.
const CLIENT_GONE: u16 = 499;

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

    fn route(&self, path: &str) -> &'static str {
        let is_of_group = path.starts_with("/groups/");
        let fits = |route: &str| {
            let mut parts = path.split('/');
            let part_fits = |own: &str| parts.next().is_some_and(|part| part == own || own.starts_with('{'));
            route.split('/').all(part_fits) && parts.next().is_none()
        };
        self.paths
            .iter()
            .map(String::as_str)
            .find(|&route| route == path || is_of_group && fits(route))
            .unwrap_or("other")
    }

    pub(super) async fn handle(&self, mut request: Request<Incoming>) -> Result<Response, Infallible> {
        // Outermost, so that every response has an id, safe headers, a log line and a count.
        let started = Instant::now();
        let id = request.headers().get(REQUEST_ID).filter(|id| is_safe_id(id)).cloned().unwrap_or_else(new_id);
        let route = self.route(request.uri().path());
        let is_of_groups = request.uri().path().starts_with("/groups");
        let method = method_label(request.method());
        let _in_flight = Counted::new(&self.service.metrics.in_flight);
        let mut record =
            Record { metrics: &self.service.metrics, id: &id, method, route, started, status: CLIENT_GONE, code: None };
        let has_body = !request.body().is_end_stream();

        // A panic costs its own request and no other. The key, the body's limits and admission are
        // further in, in `Payload`, which every POST route takes.
        let inner = CatchPanic::custom(self.router.clone(), panicked);
        let mut response = if settle_encoding(request.headers_mut()) {
            // For small answers and pages; it passes over large answers, which come compressed.
            let compressing = Compression::new(inner)
                .quality(CompressionLevel::Fastest)
                .compress_when(SizeAbove::new(256).and(NotForContentType::IMAGES));
            Box::pin(compressing.oneshot(request)).await?.map(Body::new)
        } else {
            inner.oneshot(request).await?.map(Body::new)
        };

        (record.status, record.code) = (response.status().as_u16(), response.extensions().get().copied());
        // Only these answers show that the body was read to its end.
        let is_unread = has_body
            && !(matches!(method, "POST" | "PUT") && matches!(record.status, 200 | 201 | 204 | 400 | 409 | 422));
        drop(record);

        let headers = response.headers_mut();
        headers.insert(REQUEST_ID, id);
        headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
        if method != "POST" {
            // An answer to a POST has no links to follow.
            headers.insert(header::REFERRER_POLICY, HeaderValue::from_static("no-referrer"));
        }
        if is_of_groups {
            headers.insert(header::CACHE_CONTROL, HeaderValue::from_static("no-store"));
        }
        headers.entry(header::CONTENT_SECURITY_POLICY).or_insert(NOTHING_RUNS);
        if is_unread || self.service.is_draining() {
            // The client must not send on a connection that is about to close.
            headers.insert(header::CONNECTION, HeaderValue::from_static("close"));
        }
        Ok(response)
    }
}

/// Leaves `Accept-Encoding` as plain `gzip` or removes it, so that all further in read it alike, and
/// says which. A client that accepts nothing on offer gets the answer as it is, which RFC 9110 allows.
fn settle_encoding(headers: &mut HeaderMap) -> bool {
    if !headers.contains_key(header::ACCEPT_ENCODING) {
        return false;
    }
    let wish =
        ["gzip", "x-gzip", "*"].into_iter().find_map(|coding| quality(headers, &header::ACCEPT_ENCODING, coding));
    let accepts_gzip = wish.is_some_and(|wish| wish > 0.0);
    if accepts_gzip {
        headers.insert(header::ACCEPT_ENCODING, HeaderValue::from_static("gzip"));
    } else {
        headers.remove(header::ACCEPT_ENCODING);
    }
    accepts_gzip
}

fn panicked(_: Box<dyn Any + Send>) -> Response {
    internal().into_response()
}

fn cors(origins: &[HeaderValue]) -> CorsLayer {
    let allowed = if origins.iter().any(|origin| origin == "*") { AllowOrigin::any() } else { origins.to_vec().into() };
    CorsLayer::new()
        .allow_origin(allowed)
        .allow_methods([Method::GET, Method::POST, Method::PUT, Method::DELETE])
        .allow_headers([
            header::AUTHORIZATION,
            header::CONTENT_TYPE,
            header::CONTENT_ENCODING,
            header::IF_NONE_MATCH,
            GROUP_TOKEN,
            IDEMPOTENCY_KEY,
            PREFER,
            REQUEST_ID,
        ])
        .expose_headers([header::ETAG, header::LOCATION, header::RETRY_AFTER, REQUEST_ID])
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
    ["POST", "GET", "HEAD", "OPTIONS", "PUT", "DELETE"]
        .into_iter()
        .find(|&known| known == method.as_str())
        .unwrap_or("other")
}

/// A request's log line and count. They are made when it is dropped, and so also if its client goes.
struct Record<'a> {
    metrics: &'a Metrics,
    id: &'a HeaderValue,
    method: &'static str,
    route: &'static str,
    started: Instant,
    status: u16,
    code: Option<Code>,
}

impl Drop for Record<'_> {
    /// Nothing of the request's own text is logged: names and utilities are private.
    fn drop(&mut self) {
        let method = self.method;
        let route = self.route;
        let status = self.status;
        let elapsed = self.started.elapsed();
        self.metrics.record(route, method, status, elapsed);
        let request_id = self.id.to_str().unwrap_or_default();
        let milliseconds = elapsed.as_micros() as f64 / 1000.0;
        let code = self.code.map(|code| code.kind().name);
        macro_rules! at_level {
            ($level:ident) => {
                tracing::$level!(request_id, method, route, status, code, milliseconds, "request")
            };
        }
        match self.code {
            _ if matches!(route, "/livez" | "/readyz") => at_level!(debug),
            Some(Code::Internal) => at_level!(error),
            Some(Code::Overloaded) => at_level!(warn),
            _ => at_level!(info),
        }
    }
}
