//! Running a job and carrying its answer out: whole if it is small, in chunks if it is large.
//!
//! An answer's bytes own their part of the budget, which is free again only when they are sent.

use std::io::{self, Write};
use std::sync::Arc;

use axum::body::{Body, Bytes};
use axum::http::{HeaderValue, header};
use axum::response::Response;
use flate2::Compression;
use flate2::write::GzEncoder;
use futures_util::{StreamExt, stream};
use tokio::runtime::Handle;
use tokio::sync::{OwnedSemaphorePermit, mpsc};

use super::budget::{QueueTime, Reservation};
use super::gate::Gate;
use super::output::{CHUNK, Output};
use super::permit::{Mode, Permit, Stop};
use super::upload::Upload;
use crate::input::{Context, Limits};
use crate::problem::Problem;
use crate::problem::response::internal;

/// Chunks that wait between a job's thread and its connection.
const QUEUED_CHUNKS: usize = 2;
/// Those, the chunks being written and sent, and a compressor.
const STREAM_BYTES: usize = (QUEUED_CHUNKS + 5) * CHUNK;

/// Reads a request, answers it, and writes the answer.
type Job = dyn Fn(Arc<Upload>, &Context, &mut Output) -> Result<(), Problem> + Send;

/// A request whose body is in.
pub(super) struct Admitted {
    pub(super) gate: Arc<Gate>,
    pub(super) limits: Limits,
    pub(super) upload: Arc<Upload>,
    pub(super) queue_time: QueueTime,
    pub(super) accepts_gzip: bool,
}

/// Bytes that hold their part of the budget until they are dropped.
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

/// What a job's thread sends to its connection.
enum Piece {
    More(Bytes),
    Last(Bytes),
    Failed(Problem),
}

impl Admitted {
    /// `None` if the job needs a thread after all: long names or a default utility can make much
    /// of a small body.
    pub(super) fn run_inline(&self, job: &Job) -> Option<Result<Response, Problem>> {
        let permit = Permit::new(&self.gate, Mode::Inline, self.queue_time, None);
        let mut outgrow = |_: &mut Vec<u8>| {
            permit.stop(Stop::NeedsThread);
            Err(io::ErrorKind::WouldBlock.into())
        };
        let mut output = Output::new(&mut outgrow);
        let context = Context { limits: self.limits, watcher: &|bytes| permit.watch(bytes) };
        let result = job(Arc::clone(&self.upload), &context, &mut output);
        let bytes = output.buffer;
        let held = bytes.capacity();
        permit.acquire_memory(held);
        match permit.finish(result) {
            Ok(reservation) => Some(Ok(Response::new(charged(bytes, reservation, held).into()))),
            Err(Stop::Refused(problem)) => Some(Err(problem)),
            Err(Stop::NeedsThread) => None,
        }
    }

    /// When the client goes, hyper drops this future or the body that it returned; that closes the
    /// channel, and the job stops when its meter next reports.
    pub(super) async fn run_on_thread(mut self, job: Box<Job>, spare_reports: usize) -> Result<Response, Problem> {
        let worker =
            if self.upload.is_large() { Some(self.gate.budget.worker(&mut self.queue_time).await?) } else { None };
        if worker.is_some() {
            // The memory that it needs may be held by those who queue for its worker, so it must outwait them.
            self.queue_time = QueueTime(2 * self.gate.queue_timeout);
        }
        let (sender, mut receiver) = mpsc::channel(QUEUED_CHUNKS);
        let accepts_gzip = self.accepts_gzip;
        tokio::task::spawn_blocking(move || {
            let last = self.stream(&job, worker, spare_reports, &sender).map_or_else(Piece::Failed, Piece::Last);
            let _ = sender.blocking_send(last);
        });
        match receiver.recv().await {
            Some(Piece::Last(whole)) => Ok(Response::new(whole.into())),
            Some(Piece::More(first)) => {
                let mut response = Response::new(chunks(first, receiver));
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

    /// Sends all of the answer but its last piece.
    fn stream(
        self,
        job: &Job,
        worker: Option<OwnedSemaphorePermit>,
        spare_reports: usize,
        sender: &mpsc::Sender<Piece>,
    ) -> Result<Bytes, Problem> {
        let client_is_gone = &|| sender.is_closed();
        let permit = Permit::new(&self.gate, Mode::Thread { client_is_gone, spare_reports }, self.queue_time, worker);
        let mut stream = Stream { gate: &self.gate, sender, wants_gzip: self.accepts_gzip, gzip: None, writer: None };
        let mut send = |chunk: &mut Vec<u8>| stream.send(chunk, &permit);
        let mut output = Output::new(&mut send);
        let result =
            job(self.upload, &Context { limits: self.limits, watcher: &|bytes| permit.watch(bytes) }, &mut output);
        let mut last = output.buffer;
        if let Some(mut gzip) = stream.gzip {
            gzip.write_all(&last)?;
            last = gzip.finish()?;
        }
        // An answer in chunks has paid for its last piece in advance.
        let is_in_chunks = stream.writer.is_some();
        let held = if is_in_chunks { STREAM_BYTES } else { last.capacity() };
        if !is_in_chunks {
            permit.acquire_memory(held);
        }
        match permit.finish(result) {
            Ok(reservation) => Ok(charged(last, reservation, held)),
            Err(Stop::Refused(problem)) => Err(problem),
            Err(Stop::NeedsThread) => Err(internal()),
        }
    }
}

/// The sending end of an answer that has outgrown one chunk.
struct Stream<'a> {
    gate: &'a Gate,
    sender: &'a mpsc::Sender<Piece>,
    wants_gzip: bool,
    /// Large answers are compressed here, and not by the middleware on an async thread.
    gzip: Option<GzEncoder<Vec<u8>>>,
    /// Its turn to write, from the first chunk on.
    writer: Option<OwnedSemaphorePermit>,
}

impl Stream<'_> {
    fn send(&mut self, buffer: &mut Vec<u8>, permit: &Permit) -> io::Result<()> {
        let is_first_chunk = self.writer.is_none();
        if is_first_chunk {
            // Paid once and in advance, since an answer that has begun cannot become a 503.
            if !permit.acquire_memory(STREAM_BYTES) {
                return Err(io::ErrorKind::OutOfMemory.into());
            }
            permit.release_worker();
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
        // While it waits for a slow reader, another answer may be written.
        self.writer = None;
        self.sender.blocking_send(Piece::More(bytes.into())).map_err(|_| io::ErrorKind::BrokenPipe)?;
        let writer = Handle::current().block_on(Arc::clone(&self.gate.budget.writers).acquire_owned());
        self.writer = Some(writer.map_err(io::Error::other)?);
        Ok(())
    }
}

/// The body of an answer whose first chunk has come.
fn chunks(first: Bytes, rest: mpsc::Receiver<Piece>) -> Body {
    let next = async |rest: Option<mpsc::Receiver<Piece>>| {
        let mut rest = rest?;
        Some(match rest.recv().await {
            Some(Piece::More(bytes)) => (Ok(bytes), Some(rest)),
            Some(Piece::Last(bytes)) => (Ok(bytes), None),
            // An error breaks the connection, so that half an answer cannot pass for a whole one.
            _ => (Err(io::Error::from(io::ErrorKind::UnexpectedEof)), None),
        })
    };
    Body::from_stream(stream::iter([Ok(first)]).chain(stream::unfold(Some(rest), next)))
}
