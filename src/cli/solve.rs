//! `crossout solve`: `POST /crossout` with no server.

use std::io::{self, BufWriter, IsTerminal, Write};

use super::flags::Flags;
use super::local::{self, Input};
use super::messages;
use super::report::{self, written};
use crate::api::notes::Use;
use crate::api::{Solved, crossout};
use crate::input::NamedDinner;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Prints the API's JSON, as it does anyway in a pipe.
    #[arg(long, conflicts_with = "table")]
    json: bool,
    /// Prints a readable table, as it does anyway on a terminal.
    #[arg(long)]
    table: bool,
    #[command(flatten)]
    flags: Flags<NamedDinner>,
    #[command(flatten)]
    input: Input,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), String> {
    let named = arguments.input.dinner(&arguments.input.bytes()?, &arguments.flags.options);
    let solved = named.and_then(|named| crossout::answer(named, &arguments.input.context()));
    let Solved(named, solution) = solved.map_err(|problem| messages::message(&problem))?;
    messages::tell(&named, Use::Turns);

    let mut stdout = BufWriter::new(io::stdout().lock());
    let result = if arguments.table || !arguments.json && io::stdout().is_terminal() {
        report::write(&named, &solution, &mut stdout)
    } else {
        local::print(Solved(named, solution), &mut stdout).and_then(|()| writeln!(stdout))
    };
    written(result.and_then(|()| stdout.flush()))
}
