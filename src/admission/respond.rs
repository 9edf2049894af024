//! Running a job and carrying its answer out: whole if it is small, in chunks if it is large.
//!
//! An answer's bytes own their part of the budget, which is free again only when they are sent.

use std::io::{self, Write};
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use axum::body::{Body, Bytes, HttpBody};
use axum::http::{HeaderValue, header};
use axum::response::Response;
use flate2::Compression;
use flate2::write::GzEncoder;
use hyper::body::Frame;
use tokio::runtime::Handle;
use tokio::sync::{OwnedSemaphorePermit, mpsc};

use super::budget::Reservation;
use super::output::CHUNK;
use super::permit::INLINE_BYTES;
use crate::problem::response::internal;
use crate::problem::{Code, Problem};
use crate::server::{Call, Job, Output, Service};

/// Chunks that wait between a job's thread and its connection.
const QUEUED_CHUNKS: usize = 2;
/// Those, the chunks being written and sent, and a compressor.
const STREAM_BYTES: usize = (QUEUED_CHUNKS + 5) * CHUNK;

/// A route's work. It must find its problems before it writes.
pub(crate) type Task = fn(&Job, &mut Output) -> Result<(), Problem>;

struct Charged {
    bytes: Vec<u8>,
    _reservation: Reservation,
}

impl AsRef<[u8]> for Charged {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

/// A finished job's last bytes, with as much of its reservation as is still `held`.
fn charged(bytes: Vec<u8>, mut reservation: Reservation, held: usize) -> Bytes {
    reservation.shrink_to(held);
    Bytes::from_owner(Charged { bytes, _reservation: reservation })
}

/// On the async thread. `None` if the job outgrows that or would have to wait: long names or a
/// default utility can make much of a small body.
pub(crate) fn inline(call: &Call, work: Task) -> Option<Result<Response, Problem>> {
    let job = Job::new(&call.service, Arc::clone(&call.payload), call.queue_time, None, None);
    let mut outgrow = |_: &mut Vec<u8>| job.reserve(INLINE_BYTES).map_err(|_| io::ErrorKind::OutOfMemory.into());
    let mut output = Output::new(&mut outgrow);
    let result = work(&job, &mut output).and_then(|()| job.reserve(output.buffer.capacity()));
    let (held, bytes) = (output.buffer.capacity(), output.buffer);
    match job.finish(result) {
        Err(problem) if problem.code == Code::Overloaded => None,
        finished => Some(finished.map(|reservation| Response::new(charged(bytes, reservation, held).into()))),
    }
}

enum Piece {
    More(Bytes),
    Last(Bytes),
    Failed(Problem),
}

/// On a thread of its own. When the client goes, hyper drops this future or the body that it
/// returned; that closes the channel, and the job stops at its next look.
pub(crate) async fn on_thread(mut call: Call, is_large: bool, work: Task) -> Result<Response, Problem> {
    let worker = if is_large { Some(call.service.budget.worker(&mut call.queue_time).await?) } else { None };
    let (sender, mut receiver) = mpsc::channel(QUEUED_CHUNKS);
    let accepts_gzip = call.accepts_gzip;
    tokio::task::spawn_blocking(move || {
        let last = run(call, worker, work, &sender).map_or_else(Piece::Failed, Piece::Last);
        let _ = sender.blocking_send(last);
    });
    match receiver.recv().await {
        Some(Piece::Last(whole)) => Ok(Response::new(whole.into())),
        Some(Piece::More(first)) => {
            let mut response = Response::new(Body::new(Chunks { first: Some(first), rest: Some(receiver) }));
            response.headers_mut().insert(header::VARY, header::ACCEPT_ENCODING.into());
            if accepts_gzip {
                response.headers_mut().insert(header::CONTENT_ENCODING, HeaderValue::from_static("gzip"));
            }
            Ok(response)
        }
        Some(Piece::Failed(problem)) => Err(problem),
        None => Err(internal()),
    }
}

fn run(
    call: Call,
    worker: Option<OwnedSemaphorePermit>,
    work: Task,
    sender: &mpsc::Sender<Piece>,
) -> Result<Bytes, Problem> {
    let client_is_gone = || sender.is_closed();
    let job = Job::new(&call.service, call.payload, call.queue_time, worker, Some(&client_is_gone));
    let mut stream = Stream { service: &call.service, sender, wants_gzip: call.accepts_gzip, gzip: None, writer: None };
    let mut send = |chunk: &mut Vec<u8>| stream.send(chunk, &job);
    let mut output = Output::new(&mut send);
    let result = work(&job, &mut output);
    let mut last = output.buffer;
    let has_begun = stream.writer.is_some();
    if let Some(mut gzip) = stream.gzip {
        gzip.write_all(&last)?;
        last = gzip.finish()?;
    }
    let held = if has_begun { STREAM_BYTES } else { last.capacity() };
    let result = result.and_then(|()| job.reserve(if has_begun { 0 } else { held }));
    Ok(charged(last, job.finish(result)?, held))
}

/// The sending end of an answer that has outgrown one chunk.
struct Stream<'a> {
    service: &'a Service,
    sender: &'a mpsc::Sender<Piece>,
    wants_gzip: bool,
    /// Large answers are compressed here, and not by the middleware on an async thread.
    gzip: Option<GzEncoder<Vec<u8>>>,
    writer: Option<OwnedSemaphorePermit>,
}

impl Stream<'_> {
    fn send(&mut self, buffer: &mut Vec<u8>, job: &Job) -> io::Result<()> {
        if self.writer.is_none() {
            // Paid once and in advance, since an answer that has begun cannot become a 503.
            job.reserve(STREAM_BYTES).map_err(|_| io::ErrorKind::OutOfMemory)?;
            job.release_worker();
            self.gzip = self.wants_gzip.then(|| GzEncoder::new(Vec::new(), Compression::fast()));
        }
        let bytes = match &mut self.gzip {
            Some(gzip) => {
                gzip.write_all(buffer)?;
                buffer.clear();
                std::mem::take(gzip.get_mut())
            }
            None => std::mem::replace(buffer, Vec::with_capacity(CHUNK + CHUNK / 8)),
        };
        self.writer = None;
        self.sender.blocking_send(Piece::More(bytes.into())).map_err(|_| io::ErrorKind::BrokenPipe)?;
        let writer = Handle::current().block_on(Arc::clone(&self.service.budget.writers).acquire_owned());
        self.writer = Some(writer.map_err(io::Error::other)?);
        Ok(())
    }
}

struct Chunks {
    first: Option<Bytes>,
    /// `None` after the last.
    rest: Option<mpsc::Receiver<Piece>>,
}

impl HttpBody for Chunks {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        let bytes = match (self.first.take(), &mut self.rest) {
            (Some(first), _) => first,
            (None, None) => return Poll::Ready(None),
            (None, Some(rest)) => match ready!(rest.poll_recv(cx)) {
                Some(Piece::More(bytes)) => bytes,
                Some(Piece::Last(bytes)) => {
                    self.rest = None;
                    bytes
                }
                // An error breaks the connection, so that half an answer cannot pass for a whole one.
                _ => return Poll::Ready(Some(Err(io::ErrorKind::UnexpectedEof.into()))),
            },
        };
        Poll::Ready(Some(Ok(Frame::data(bytes))))
    }
}
