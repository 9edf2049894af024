//! Room for a body. A large one is mapped from the system, which has it back the moment that it
//! is dropped; the allocator would keep it, and copy it as it grows.

use std::io;
use std::ops::Deref;

use memmap2::MmapMut;

const LARGE: usize = 2 << 20;

pub(super) struct Buffer {
    small: Vec<u8>,
    /// The mapping, and how much of it is filled. The rest costs nothing.
    large: Option<(MmapMut, usize)>,
    most: usize,
}

impl Buffer {
    /// Writing fails past `most` bytes.
    pub(super) fn new(most: usize) -> Self {
        Self { small: Vec::new(), large: None, most }
    }
}

impl io::Write for Buffer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let length = self.len() + bytes.len();
        if length > self.most {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        if self.large.is_none() && length > LARGE {
            let mut map = MmapMut::map_anon(self.most)?;
            // Only a hint: it saves most of the page faults.
            #[cfg(target_os = "linux")]
            let _ = map.advise(memmap2::Advice::HugePage);
            let small = std::mem::take(&mut self.small);
            map[..small.len()].copy_from_slice(&small);
            self.large = Some((map, small.len()));
        }
        match &mut self.large {
            Some((map, filled)) => map[std::mem::replace(filled, length)..length].copy_from_slice(bytes),
            None => self.small.extend_from_slice(bytes),
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Deref for Buffer {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        self.large.as_ref().map_or(&self.small, |(map, filled)| &map[..*filled])
    }
}
