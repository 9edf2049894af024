//! `crossout solve`: `POST /crossout` with no server.

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Read, Write};
use std::path::PathBuf;

use super::report::{self, printable, written};
use crate::admission::{Answer, Output};
use crate::api::notes::{Notes, Use};
use crate::api::{Solved, crossout};
use crate::input::{self, Context, Options, Source};
use crate::problem::wording::listed;
use crate::problem::{Doubt, Problem};
use crate::server::DinnerLimits;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A JSON dinner, a table or a workbook; standard input if absent or `-`.
    file: Option<PathBuf>,
    /// Prints the API's JSON, as it does anyway in a pipe.
    #[arg(long, conflicts_with = "table")]
    json: bool,
    /// Prints a readable table, as it does anyway on a terminal.
    #[arg(long)]
    table: bool,
    /// The file's encoding, such as windows-1252, if it is not Unicode.
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    #[command(flatten)]
    options: Options,
    #[command(flatten)]
    limits: DinnerLimits,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), String> {
    let limits = arguments.limits.limits();
    let path = arguments.file.as_ref().filter(|path| path.as_os_str() != "-");
    let most = limits.body_bytes as u64 + 1;
    let mut bytes = Vec::new();
    match path {
        Some(path) => File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)),
        None if arguments.file.is_none() && io::stdin().is_terminal() => {
            return Err("name a file or pipe a dinner in; to type or paste one, use `crossout solve -`".into());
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
    let source = Source { bytes: &bytes, is_table, charset: arguments.encoding.as_deref() };
    let context = &Context::unwatched(limits);
    let solved = input::dinner(&source, &arguments.options, context).and_then(|named| crossout::answer(named, context));
    let Solved(named, solution) = solved.map_err(|problem| message(&problem))?;
    let notes = Notes::without_doubts(&named, Use::Turns).0.into_iter().map(|note| format!("note: {note}"));
    for line in notes.chain(named.plan().into_iter().flat_map(|plan| &plan.reading.doubts).flat_map(doubt_lines)) {
        let _ = writeln!(io::stderr(), "{}", printable(&line));
    }

    let mut stdout = BufWriter::new(io::stdout().lock());
    let result = if arguments.table || !arguments.json && io::stdout().is_terminal() {
        report::write(&named, &solution, &mut stdout)
    } else {
        print(Solved(named, solution), &mut stdout).and_then(|()| writeln!(stdout))
    };
    written(result.and_then(|()| stdout.flush()))
}

/// Writes an answer as the API would.
fn print(answer: impl Answer, out: &mut impl Write) -> io::Result<()> {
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
fn message(problem: &Problem) -> String {
    let further = problem.errors.iter().skip(1).map(|fault| format!("  At {}: {}", fault.place, fault.detail));
    let lines = [format!("{} [{}]", problem.detail, problem.code.kind().name)]
        .into_iter()
        .chain(further)
        .chain(problem.doubts.iter().flat_map(doubt_lines));
    lines.map(|line| printable(&line)).collect::<Vec<_>>().join("\n")
}

/// A doubt, and the flags that end it, ready to paste into a shell.
fn doubt_lines(doubt: &Doubt) -> [String; 2] {
    let flag = |choice: &String| {
        let is_plain = choice.chars().all(|c| c.is_alphanumeric() || ",._".contains(c));
        let value = if is_plain { choice.clone() } else { format!("'{}'", choice.replace('\'', r"'\''")) };
        format!(
            "--{} {value}{}",
            doubt.parameter.replace('_', "-"),
            if *choice == doubt.assumed { " (assumed)" } else { "" }
        )
    };
    [format!("doubt: {}", doubt.detail), format!("  Add {}.", listed(doubt.choices.iter().map(flag), "or"))]
}
