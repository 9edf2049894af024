//! Running a route's job with no server: from a file, to standard output.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::PathBuf;

use super::report::printable;
use crate::admission::{Answer, Output};
use crate::api::notes::{Notes, Use};
use crate::input::{self, Context, NamedDinner, Options, Source};
use crate::problem::wording::listed;
use crate::problem::{Doubt, Problem};
use crate::server::DinnerLimits;

#[derive(clap::Args)]
pub(super) struct Input {
    /// A JSON dinner, a table or a workbook; standard input if absent or `-`.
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

    pub(super) fn dinner(&self, options: &Options) -> Result<NamedDinner, String> {
        let limits = self.limits.limits();
        let path = self.file.as_ref().filter(|path| path.as_os_str() != "-");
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

        let is_json = path.and_then(|path| path.extension()).is_some_and(|ending| ending.eq_ignore_ascii_case("json"));
        let is_table = !is_json && !Source::looks_like_json(&bytes) || Source::is_workbook(&bytes);
        let source = Source { bytes: &bytes, is_table, charset: self.encoding.as_deref() };
        input::dinner(&source, options, &self.context()).map_err(|problem| message(&problem))
    }
}

/// Prints the notes and the doubts on standard error.
pub(super) fn tell(named: &NamedDinner, route: Use) {
    let notes = Notes::without_doubts(named, route).0.into_iter().map(|note| format!("note: {note}"));
    for line in notes.chain(
        named.plan().into_iter().flat_map(|plan| &plan.reading.doubts).flat_map(|doubt| doubt_lines(doubt, true)),
    ) {
        let _ = writeln!(io::stderr(), "{}", printable(&line));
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

/// The API's own words, with a line for each further fault.
pub(super) fn message(problem: &Problem) -> String {
    let further = problem.errors.iter().skip(1).map(|fault| format!("  At {}: {}", fault.place, fault.detail));
    // The doubts say it again below, with flags in place of parameters.
    let is_asked = problem.doubts.iter().any(|doubt| problem.detail.contains(&doubt.question()));
    let detail = if is_asked { "The table can be read in more than one way." } else { &problem.detail };
    let lines = [format!("{detail} [{}]", problem.code.kind().name)]
        .into_iter()
        .chain(further)
        .chain(problem.doubts.iter().flat_map(|doubt| doubt_lines(doubt, false)));
    lines.map(|line| printable(&line)).collect::<Vec<_>>().join("\n")
}

/// A doubt, and the flags that end it, ready to paste into a shell.
fn doubt_lines(doubt: &Doubt, is_assumed: bool) -> [String; 2] {
    let flag = |choice: &String| {
        let is_plain = choice.chars().all(|c| c.is_alphanumeric() || ",._".contains(c));
        let value = if is_plain { choice.clone() } else { format!("'{}'", choice.replace('\'', r"'\''")) };
        format!(
            "--{} {value}{}",
            doubt.parameter.replace('_', "-"),
            if is_assumed && *choice == doubt.assumed { " (assumed)" } else { "" }
        )
    };
    [format!("doubt: {}", doubt.detail), format!("  Add {}.", listed(doubt.choices.iter().map(flag), "or"))]
}
