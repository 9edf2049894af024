//! Where an answer is written, so that a large one is sent while the rest is still being made.

use std::io;

use serde::Serialize;

use crate::problem::{Code, Problem};

pub(super) const CHUNK: usize = 512 << 10;

/// What a route's job returns. Writing may have sent a part, so the job finds the problems.
pub(crate) trait Answer {
    const CONTENT_TYPE: &str = "application/json";

    fn write(self, out: &mut Output) -> Result<(), Problem>;
}

type Drain<'a> = dyn FnMut(&mut Vec<u8>) -> io::Result<()> + 'a;

pub(crate) struct Output<'a> {
    pub(crate) buffer: Vec<u8>,
    /// Called whenever the buffer has grown by a chunk. It may take the bytes or leave them.
    drain: &'a mut Drain<'a>,
    next_drain: usize,
}

impl<'a> Output<'a> {
    pub(crate) fn new(drain: &'a mut Drain<'a>) -> Self {
        Self { buffer: Vec::new(), drain, next_drain: CHUNK }
    }

    /// Makes room for about this many bytes, or for a chunk if that is less.
    pub(crate) fn expect(&mut self, bytes: usize) {
        if self.buffer.is_empty() {
            self.buffer.reserve(bytes.min(CHUNK + CHUNK / 8));
        }
    }

    /// To be called now and then by whoever writes to the buffer.
    #[inline]
    pub(crate) fn pass_on(&mut self) -> io::Result<()> {
        if self.buffer.len() >= self.next_drain {
            (self.drain)(&mut self.buffer)?;
            self.next_drain = self.buffer.len() + CHUNK;
        }
        Ok(())
    }

    pub(crate) fn text(&mut self, text: &str) -> io::Result<()> {
        text.as_bytes().chunks(CHUNK / 8).try_for_each(|part| io::Write::write_all(self, part))
    }

    pub(crate) fn json(&mut self, answer: &impl Serialize) -> Result<(), Problem> {
        Ok(serde_json::to_writer(self, answer).map_err(io::Error::from)?)
    }
}

impl io::Write for Output<'_> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.buffer.extend_from_slice(bytes);
        self.pass_on()
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A drain fails only when its job was stopped, and its permit knows why.
impl From<io::Error> for Problem {
    fn from(_: io::Error) -> Self {
        Self::new(Code::Internal, "The answer could not be written.")
    }
}
