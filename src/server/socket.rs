//! A connection that gives up on a client who stops reading, and hangs up gently.

use std::io::{self, IoSlice};
use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::TcpStream;
use tokio::time::{Instant, Sleep, sleep};

/// A closing connection reads on until the client has been silent this long, or at most the longer time.
const LINGER_QUIET: Duration = Duration::from_millis(500);
const LINGER_MOST: Duration = Duration::from_secs(5);

pub(super) struct Socket {
    stream: TcpStream,
    response_timeout: Duration,
    /// Runs from the first time that a response has to wait for the client, until the next request.
    deadline: Option<Pin<Box<Sleep>>>,
    is_blocked: bool,
    /// The silence waited for, and the latest end.
    linger: Option<(Pin<Box<Sleep>>, Instant)>,
}

impl Socket {
    pub(super) fn new(stream: TcpStream, response_timeout: Duration) -> Self {
        Self { stream, response_timeout, deadline: None, is_blocked: false, linger: None }
    }

    fn watch(&mut self, cx: &mut Context<'_>, written: Poll<io::Result<usize>>) -> Poll<io::Result<usize>> {
        self.is_blocked = written.is_pending();
        if self.is_blocked {
            ready!(self.deadline.get_or_insert_with(|| Box::pin(sleep(self.response_timeout))).as_mut().poll(cx));
            return Poll::Ready(Err(io::ErrorKind::TimedOut.into()));
        }
        written
    }
}

impl AsyncRead for Socket {
    fn poll_read(mut self: Pin<&mut Self>, cx: &mut Context<'_>, buffer: &mut ReadBuf<'_>) -> Poll<io::Result<()>> {
        ready!(Pin::new(&mut self.stream).poll_read(cx, buffer))?;
        if !self.is_blocked {
            self.deadline = None;
        }
        Poll::Ready(Ok(()))
    }
}

impl AsyncWrite for Socket {
    fn poll_write(mut self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        let written = Pin::new(&mut self.stream).poll_write(cx, bytes);
        self.watch(cx, written)
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        parts: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        let written = Pin::new(&mut self.stream).poll_write_vectored(cx, parts);
        self.watch(cx, written)
    }

    /// With this hyper queues a body's bytes and does not copy them, so they stay charged until sent.
    fn is_write_vectored(&self) -> bool {
        true
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(cx)
    }

    /// Closing with a body unread resets the connection, and the client never sees its 413 or 503.
    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        let Self { stream, linger, .. } = &mut *self;
        if linger.is_none() {
            ready!(Pin::new(&mut *stream).poll_shutdown(cx))?;
        }
        let (quiet, end) = linger.get_or_insert_with(|| (Box::pin(sleep(LINGER_QUIET)), Instant::now() + LINGER_MOST));
        let mut scrap = [0; 16 << 10];
        loop {
            let mut unread = ReadBuf::new(&mut scrap);
            match Pin::new(&mut *stream).poll_read(cx, &mut unread) {
                Poll::Pending => return quiet.as_mut().poll(cx).map(Ok),
                Poll::Ready(Ok(())) if !unread.filled().is_empty() && Instant::now() < *end => {
                    quiet.as_mut().reset(Instant::now() + LINGER_QUIET);
                }
                Poll::Ready(_) => return Poll::Ready(Ok(())),
            }
        }
    }
}
