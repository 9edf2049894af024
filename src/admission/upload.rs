//! Receiving a body: within the size limit, the deadline and the budget.

use std::io::{self, Write};

use axum::body::{Body, HttpBody};
use axum::extract::Request;
use axum::http::{HeaderMap, HeaderName, header};
use flate2::write::MultiGzDecoder;
use http_body_util::BodyExt;

use super::budget::{Purpose, QueueTime, Reservation, overloaded};
use super::buffer::Buffer;
use super::form;
use super::gate::Gate;
use crate::input::{Context, FromBody, Limits, Source};
use crate::problem::wording::quoted;
use crate::problem::{Code, Problem};

/// A body up to this size is solved in less time than it takes to hand it to another thread.
const SMALL_BODY: usize = 128 << 10;

/// The last is what Windows calls CSV. A workbook is told by its bytes.
const TABLES: [&str; 4] = ["text/csv", "text/tab-separated-values", "application/csv", "application/vnd.ms-excel"];

/// A body as it came, what its head says of it, and the memory that it is charged.
pub(super) struct Upload {
    bytes: Buffer,
    is_gzip: bool,
    is_table: bool,
    charset: Option<String>,
    /// What parts it, if it is a form.
    boundary: Option<String>,
    query: String,
    _reservation: Reservation,
}

impl Upload {
    pub(super) async fn receive(
        request: Request,
        gate: &Gate,
        limits: &Limits,
        queue_time: &mut QueueTime,
    ) -> Result<Self, Problem> {
        let (head, body) = request.into_parts();
        let is_gzip = match header_text(&head.headers, &header::CONTENT_ENCODING) {
            coding if coding.is_empty() || coding.eq_ignore_ascii_case("identity") => false,
            coding if ["gzip", "x-gzip"].iter().any(|name| name.eq_ignore_ascii_case(coding)) => true,
            coding => {
                let detail =
                    format!("The content encoding {} is not supported. Send gzip, or no encoding.", quoted(coding));
                return Err(Problem::new(Code::UnsupportedMediaType, detail));
            }
        };
        let mut content_type = header_text(&head.headers, &header::CONTENT_TYPE).split(';').map(str::trim);
        let media_type = content_type.next().unwrap_or_default();
        let is_table = TABLES.iter().any(|table| table.eq_ignore_ascii_case(media_type));
        let charset =
            content_type.filter_map(|part| part.split_once('=')).find(|(name, _)| name.eq_ignore_ascii_case("charset"));
        let charset = charset.map(|(_, label)| label.trim_matches('"').to_owned());
        let is_form = media_type.eq_ignore_ascii_case("multipart/form-data");
        let boundary =
            is_form.then(|| multer::parse_boundary(header_text(&head.headers, &header::CONTENT_TYPE)).ok()).flatten();
        let query = head.uri.query().unwrap_or_default().into();

        let mut reservation = gate.budget.reservation(Purpose::Upload);
        let collected = collect(body, limits, &mut reservation, queue_time);
        let bytes = tokio::time::timeout(gate.body_timeout, collected).await.unwrap_or_else(|_| {
            let seconds = gate.body_timeout.as_secs_f64();
            let detail = format!("The body did not arrive within {seconds} s. Send it faster, or with gzip.");
            Err(Problem::new(Code::RequestTimeout, detail))
        })?;
        Ok(Self { bytes, is_gzip, is_table, charset, boundary, query, _reservation: reservation })
    }

    pub(super) fn is_large(&self) -> bool {
        self.bytes.len() > SMALL_BODY
    }

    /// gzip may hide a large body, and a table takes ten times as long to read as JSON.
    pub(super) fn is_quick_to_read(&self) -> bool {
        let may_be_table = self.is_table || self.boundary.is_some() || Source::is_workbook(&self.bytes);
        !self.is_large() && !self.is_gzip && !may_be_table
    }

    pub(super) fn read<T: FromBody>(&self, context: &Context) -> Result<T, Problem> {
        let inflated = self.is_gzip.then(|| inflate(&self.bytes, context)).transpose()?;
        let bytes = inflated.as_ref().unwrap_or(&self.bytes);
        // Some clients label any body a form.
        if let Some(boundary) =
            self.boundary.as_ref().filter(|_| !Source::looks_like_json(bytes) && !Source::is_workbook(bytes))
        {
            let form = form::read(bytes, boundary, &self.query, T::LONG_PART, context)?;
            let source = Source {
                bytes: &form.file,
                is_table: !Source::looks_like_json(&form.file),
                charset: form.charset.as_deref(),
            };
            return T::from_form(&source, &form.query, form.long_part.as_deref(), context);
        }
        let is_table = self.is_table || Source::is_workbook(bytes);
        T::from_body(&Source { bytes, is_table, charset: self.charset.as_deref() }, &self.query, context)
    }
}

fn header_text<'a>(headers: &'a HeaderMap, name: &HeaderName) -> &'a str {
    headers.get(name).map_or("", |value| value.to_str().unwrap_or("?"))
}

/// Charges for bytes as they come, so that announcing a large body costs the others nothing.
async fn collect(
    mut body: Body,
    limits: &Limits,
    reservation: &mut Reservation,
    queue_time: &mut QueueTime,
) -> Result<Buffer, Problem> {
    if body.size_hint().lower() > limits.body_bytes as u64 {
        return Err(limits.body_too_large());
    }
    let mut bytes = Buffer::new(limits.body_bytes);
    while let Some(frame) = body.frame().await {
        let frame = frame
            .map_err(|_| Problem::new(Code::MalformedBody, "The body broke off before its end. Send it again."))?;
        let Some(data) = frame.data_ref() else { continue };
        reservation.grow(data.len().min(limits.body_bytes - bytes.len()), queue_time).await?;
        bytes.write_all(data).map_err(|error| refusal(&error, limits).unwrap_or_else(overloaded))?;
        if body.is_end_stream() {
            break;
        }
    }
    Ok(bytes)
}

/// Why a [`Buffer`] took no more, if the error is a buffer's.
fn refusal(error: &io::Error, limits: &Limits) -> Option<Problem> {
    match error.kind() {
        io::ErrorKind::FileTooLarge => Some(limits.body_too_large()),
        io::ErrorKind::OutOfMemory => Some(overloaded()),
        _ => None,
    }
}

/// Unpacks gzip, and stops at the limit however much more there is.
fn inflate(packed: &[u8], context: &Context) -> Result<Buffer, Problem> {
    // gzip shrinks by a thousand at most, so a slice gives at most a mebibyte.
    const SLICE: usize = 1 << 10;
    let broken = || {
        let detail = "The body is not sound gzip, as `Content-Encoding` says. Compress it again, or drop the header.";
        Problem::new(Code::MalformedBody, detail)
    };
    let limits = &context.limits;
    let mut work = context.linear();
    let mut decoder = MultiGzDecoder::new(Buffer::new(limits.body_bytes));
    for (count, slice) in packed.chunks(SLICE).enumerate() {
        let before = decoder.get_ref().len();
        decoder
            .write_all(slice)
            .and_then(|()| decoder.flush())
            .map_err(|error| refusal(&error, limits).unwrap_or_else(broken))?;
        let length = decoder.get_ref().len();
        // Empty blocks are slow to read and give nothing, and no compressor writes many. A member for
        // every single byte would take 21 bytes.
        if count * SLICE > 32 * length + SMALL_BODY {
            return Err(broken());
        }
        work.reserve(length - before)?;
        // At this price a body that proves large must find a worker.
        work.spend(8 * (length - before + SLICE))?;
    }
    decoder.finish().map_err(|error| refusal(&error, limits).unwrap_or_else(broken))
}
