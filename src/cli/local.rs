//! Running a route's job with no server: from a file, to standard output.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use super::messages::message;
use super::report::printable;
use crate::admission::{Answer, Output};
use crate::input::{self, Context, NamedDinner, Options, Source};
use crate::problem::Problem;
use crate::server::DinnerLimits;

#[derive(clap::Args)]
pub(super) struct Input {
    /// JSON, a table or a workbook; standard input if absent or `-`.
    file: Option<PathBuf>,
    /// The file's encoding, such as windows-1252, if it is not Unicode.
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    #[command(flatten)]
    limits: DinnerLimits,
}

impl Input {
    pub(super) fn context(&self) -> Context<'static> {
        Context::unwatched(self.limits.limits())
    }

    pub(super) fn bytes(&self) -> Result<Vec<u8>, String> {
        self.read(self.file.as_deref().filter(|path| path.as_os_str() != "-"))
    }

    /// A file, or else standard input.
    pub(super) fn read(&self, path: Option<&Path>) -> Result<Vec<u8>, String> {
        let limits = self.limits.limits();
        let most = limits.body_bytes as u64 + 1;
        let mut bytes = Vec::new();
        match path {
            Some(path) => File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)),
            None if self.file.is_none() && io::stdin().is_terminal() => {
                return Err("name a file or pipe a dinner in; to type or paste one, name `-` as the file".into());
            }
            None => io::stdin().take(most).read_to_end(&mut bytes),
        }
        .map_err(|error| {
            printable(&format!(
                "cannot read {}: {error}",
                path.map_or("standard input".into(), |path| path.to_string_lossy())
            ))
        })?;
        if bytes.len() > limits.body_bytes {
            return Err(message(&limits.body_too_large()));
        }
        Ok(bytes)
    }

    pub(super) fn source<'a>(&'a self, bytes: &'a [u8]) -> Source<'a> {
        let is_json = self.file.as_ref().is_some_and(|path| ending(path) == "json");
        let is_table = !is_json && !Source::looks_like_json(bytes) || Source::is_workbook(bytes);
        Source { bytes, is_table, charset: self.encoding.as_deref() }
    }

    pub(super) fn dinner(&self, bytes: &[u8], options: &Options) -> Result<NamedDinner, Problem> {
        input::dinner(&self.source(bytes), options, &self.context())
    }
}

/// Writes an answer as the API would.
pub(super) fn print(answer: impl Answer, out: &mut impl Write) -> io::Result<()> {
    let mut failure = None;
    let mut drain = |chunk: &mut Vec<u8>| {
        out.write_all(chunk).map(|()| chunk.clear()).map_err(|error| failure.insert(error).kind().into())
    };
    let mut output = Output::new(&mut drain);
    // Writing fails only if the drain does.
    let _ = answer.write(&mut output);
    let rest = output.buffer;
    failure.map_or_else(|| out.write_all(&rest), Err)
}

/// What a file's name ends in, in lower case.
pub(super) fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// A file that exists may be somebody's work, so it is left alone.
pub(super) fn write_new(path: &Path, bytes: &[u8]) -> Result<(), String> {
    File::create_new(path).and_then(|mut file| file.write_all(bytes)).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => exists(path),
        _ => printable(&format!("cannot write {}: {error}", path.display())),
    })
}

pub(super) fn exists(path: &Path) -> String {
    printable(&format!("cannot write {}: it exists; remove it, or choose another name", path.display()))
}
