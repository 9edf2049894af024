//! A call of a POST route: its body received, and its work put on the right thread.

use std::sync::Arc;

use axum::extract::{FromRequest, Request};
use axum::http::{HeaderMap, HeaderName, HeaderValue, header};
use axum::response::{IntoResponse, Response};

use super::budget::QueueTime;
use super::permit::Payload;
use super::respond;
use super::respond::Task;
use super::upload::Upload;
use crate::problem::wording::quoted;
use crate::problem::{Code, Problem};
use crate::server::Service;

pub(crate) const JSON: HeaderValue = HeaderValue::from_static("application/json");
pub(crate) const SVG: HeaderValue = HeaderValue::from_static("image/svg+xml");

/// A body up to this size is solved in less time than it takes to hand it to another thread.
pub(crate) const SMALL_BODY: usize = 32 << 10;

/// How a route's work grows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effort {
    /// With the body, so a small one is answered on the spot.
    Linear,
    /// Even a small body may need a long search.
    Search,
}

pub(crate) struct Call {
    pub(crate) service: Arc<Service>,
    pub(crate) payload: Arc<Payload>,
    pub(crate) queue_time: QueueTime,
    pub(crate) accepts_gzip: bool,
    /// Lets the tests see what a panic does. A release build has no such thing.
    #[cfg(debug_assertions)]
    panics: bool,
}

impl FromRequest<Arc<Service>> for Call {
    type Rejection = Problem;

    async fn from_request(request: Request, service: &Arc<Service>) -> Result<Self, Problem> {
        let (head, body) = request.into_parts();
        service.authorize(&head.headers)?;
        let is_gzip = match text(&head.headers, &header::CONTENT_ENCODING) {
            "" | "identity" => false,
            coding if coding.eq_ignore_ascii_case("gzip") || coding == "x-gzip" => true,
            coding => {
                let detail =
                    format!("The content encoding {} is not supported. Send gzip, or no encoding.", quoted(coding));
                return Err(Problem::new(Code::UnsupportedMediaType, detail));
            }
        };
        let mut content_type = text(&head.headers, &header::CONTENT_TYPE).split(';').map(str::trim);
        let media_type = content_type.next().unwrap_or_default();
        let is_table =
            ["text/csv", "text/tab-separated-values"].iter().any(|table| table.eq_ignore_ascii_case(media_type));
        let charset =
            content_type.filter_map(|part| part.split_once('=')).find(|(name, _)| name.eq_ignore_ascii_case("charset"));
        let charset = charset.map(|(_, label)| label.trim_matches('"').to_owned());

        let mut queue_time = QueueTime(service.settings.queue_timeout);
        let upload = Upload::receive(body, service, &mut queue_time).await?;
        let payload = Arc::new(Payload { upload, is_gzip, is_table, charset, query: head.uri.query().map(Into::into) });
        Ok(Self {
            service: Arc::clone(service),
            payload,
            queue_time,
            accepts_gzip: accepts_gzip(&head.headers),
            #[cfg(debug_assertions)]
            panics: head.headers.contains_key("x-debug-panic"),
        })
    }
}

impl Call {
    /// Runs `work`, and responds with what it writes.
    pub(crate) async fn answer(self, effort: Effort, content_type: HeaderValue, work: Task) -> Response {
        #[cfg(debug_assertions)]
        let work: Task = if self.panics { |_, _| panic!("on request") } else { work };
        let is_large = self.payload.upload.bytes.len() > SMALL_BODY;
        // gzip may hide a large body, and a table takes ten times as long to read as JSON.
        let is_quick = !is_large && effort == Effort::Linear && !self.payload.is_gzip && !self.payload.is_table;
        let response = match is_quick.then(|| respond::inline(&self, work)).flatten() {
            Some(response) => response,
            None => respond::on_thread(self, is_large, work).await,
        };
        response.map_or_else(IntoResponse::into_response, |mut response| {
            response.headers_mut().insert(header::CONTENT_TYPE, content_type);
            response
        })
    }
}

fn text<'a>(headers: &'a HeaderMap, name: &HeaderName) -> &'a str {
    headers.get(name).map_or("", |value| value.to_str().unwrap_or("?"))
}

fn accepts_gzip(headers: &HeaderMap) -> bool {
    text(headers, &header::ACCEPT_ENCODING).split(',').any(|offer| {
        let (coding, quality) = offer.split_once(';').unwrap_or((offer, "q=1"));
        let quality = quality.trim().strip_prefix("q=").and_then(|number| number.parse::<f32>().ok());
        coding.trim().eq_ignore_ascii_case("gzip") && quality.is_some_and(|quality| quality > 0.0)
    })
}
