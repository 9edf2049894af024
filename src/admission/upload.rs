//! Receiving a body: within the size limit, the deadline and the budget.

use std::io::{self, Write};

use axum::body::{Body, HttpBody};
use flate2::write::MultiGzDecoder;
use http_body_util::BodyExt;

use super::budget::{Purpose, QueueTime, Reservation, overloaded};
use super::buffer::Buffer;
use super::extract::SMALL_BODY;
use crate::problem::wording::size;
use crate::problem::{Code, Problem};
use crate::server::Service;

/// A body as it came, and the memory that it is charged.
pub(crate) struct Upload {
    pub(crate) bytes: Buffer,
    _reservation: Reservation,
}

impl Upload {
    pub(crate) async fn receive(body: Body, service: &Service, queue_time: &mut QueueTime) -> Result<Self, Problem> {
        let deadline = service.settings.body_timeout;
        tokio::time::timeout(deadline, Self::collect(body, service, queue_time)).await.unwrap_or_else(|_| {
            let detail =
                format!("The body did not arrive within {} s. Send it faster, or with gzip.", deadline.as_secs_f64());
            Err(Problem::new(Code::RequestTimeout, detail))
        })
    }

    /// Charges for bytes as they come, so that announcing a large body costs the others nothing.
    async fn collect(mut body: Body, service: &Service, queue_time: &mut QueueTime) -> Result<Self, Problem> {
        let limit = service.settings.dinner.limits().body_bytes;
        let announced = usize::try_from(body.size_hint().lower()).unwrap_or(usize::MAX);
        if announced > limit {
            return Err(too_large(limit));
        }
        let (mut bytes, mut reservation) = (Buffer::new(limit), service.budget.reservation(Purpose::Upload));
        while let Some(frame) = body.frame().await {
            let frame = frame
                .map_err(|_| Problem::new(Code::MalformedBody, "The body broke off before its end. Send it again."))?;
            let Some(data) = frame.data_ref() else { continue };
            reservation.grow(data.len().min(limit - bytes.len()), queue_time).await?;
            bytes.write_all(data).map_err(|error| refusal(&error, limit).unwrap_or_else(overloaded))?;
            if body.is_end_stream() {
                break;
            }
        }
        Ok(Self { bytes, _reservation: reservation })
    }
}

/// Why a [`Buffer`] took no more, if the error is a buffer's.
fn refusal(error: &io::Error, limit: usize) -> Option<Problem> {
    match error.kind() {
        io::ErrorKind::FileTooLarge => Some(too_large(limit)),
        io::ErrorKind::OutOfMemory => Some(overloaded()),
        _ => None,
    }
}

/// Unpacks gzip, and stops at the limit however much more there is. After each slice `admit` is
/// told whether the body has proved large, and by how many bytes it has grown.
pub(crate) fn inflate(
    packed: &[u8],
    limit: usize,
    admit: impl Fn(bool, usize) -> Result<(), Problem>,
) -> Result<Buffer, Problem> {
    // gzip shrinks by a thousand at most, so a slice gives at most a mebibyte.
    const SLICE: usize = 1 << 10;
    let broken = || {
        let detail = "The body is not sound gzip, as `Content-Encoding` says. Compress it again, or drop the header.";
        Problem::new(Code::MalformedBody, detail)
    };
    let mut decoder = MultiGzDecoder::new(Buffer::new(limit));
    for (count, slice) in packed.chunks(SLICE).enumerate() {
        let before = decoder.get_ref().len();
        decoder
            .write_all(slice)
            .and_then(|()| decoder.flush())
            .map_err(|error| refusal(&error, limit).unwrap_or_else(broken))?;
        let length = decoder.get_ref().len();
        // Empty blocks are slow to read and give nothing, and no compressor writes many.
        if count * SLICE > 2 * length + SMALL_BODY {
            return Err(broken());
        }
        admit(length > SMALL_BODY, length - before)?;
    }
    decoder.finish().map_err(|error| refusal(&error, limit).unwrap_or_else(broken))
}

pub(crate) fn too_large(limit: usize) -> Problem {
    let detail = format!("A body may have at most {}, after decompression. Send a smaller one.", size(limit));
    Problem::new(Code::BodyTooLarge, detail)
}
