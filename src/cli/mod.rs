//! The command line.

mod agree;
mod flags;
mod health;
mod interview;
mod local;
mod messages;
mod report;
mod sheet;
mod solve;
mod template;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, CommandFactory, FromArgMatches, Parser};
use report::written;

use crate::api::rent::request::RentRequest;
use crate::api::settlement::request::SettlementRequest;
use crate::input::parameters;
use crate::server::{self, Address, Database, Settings};

/// Divides indivisible things between people who take turns choosing.
#[derive(Parser)]
#[command(
    name = "crossout",
    version,
    after_help = "With no command it serves. `crossout serve --help` lists the settings."
)]
enum Command {
    /// Serves the HTTP API and its pages
    Serve(Settings),
    /// Says who gets what and who pays whom, from a spreadsheet, or a JSON estate or dinner, with no server
    Settle(agree::Arguments<SettlementRequest>),
    /// Says who gets which room and what each pays, from a spreadsheet, or a JSON estate or dinner, with no server
    Rent(agree::Arguments<RentRequest>),
    /// Writes a sheet to fill in and then settle
    Template(template::Arguments),
    /// Solves a dinner in a JSON file or a table, with no server
    Solve(solve::Arguments),
    #[command(about = "Prints the OpenAPI spec")]
    Openapi,
    /// Makes or upgrades the database's tables, for a service whose own role may not
    Migrate(Database),
    /// Exits 0 if a running service is alive; for a container's health check
    Health(Address),
}

/// Runs the `crossout` program on the process's arguments.
pub fn run_program() -> ExitCode {
    let command = match parse() {
        Ok(command) => command,
        Err(error) if error.use_stderr() => return fail(&one_line(&error), 2),
        Err(help) => return help.print().map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS),
    };
    let result = match command {
        Command::Serve(settings) => server::serve(settings),
        Command::Settle(arguments) => agree::settle(&arguments),
        Command::Rent(arguments) => agree::rent(&arguments),
        Command::Template(arguments) => template::run(&arguments),
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Openapi => written(io::stdout().write_all(server::spec_json().as_bytes())),
        Command::Migrate(database) => server::migrate(&database),
        Command::Health(address) => health::check(&address),
    };
    result.map_or_else(|message| fail(&message, 1), |()| ExitCode::SUCCESS)
}

fn parse() -> Result<Command, clap::Error> {
    let command = Command::command().mut_subcommands(|command| command.mut_args(without_void_variable));
    Command::from_arg_matches(&command.try_get_matches_from(arguments())?)
}

/// Platforms set a variable to nothing to mean unset, and Kubernetes makes `CROSSOUT_PORT` the address
/// of a Service named crossout. An empty key stays an error, since it would open the service.
fn without_void_variable(setting: Arg) -> Arg {
    let value = setting.get_env().and_then(|variable| std::env::var(variable).ok());
    let is_void = |value: String| value.trim().is_empty() || setting.get_id() == "port" && value.starts_with("tcp://");
    if setting.get_id() != "api_key" && value.is_some_and(is_void) { setting.env(None) } else { setting }
}

/// The arguments, with `serve` put in where no command is named.
fn arguments() -> Vec<OsString> {
    let mut arguments: Vec<OsString> = std::env::args_os().collect();
    let is_setting = |first: &str| first.starts_with('-') && !["-h", "--help", "-V", "--version"].contains(&first);
    if arguments.get(1).is_none_or(|first| first.to_str().is_some_and(is_setting)) {
        arguments.insert(arguments.len().min(1), "serve".into());
    }
    // A switch may stand alone before a file's name, so clap takes its value only after `=`.
    let is_switch = |flag: &OsString| {
        parameters::TABLE
            .iter()
            .any(|known| known.value == parameters::SWITCH && *flag == *messages::flag_name(known.name))
    };
    arguments.dedup_by(|value, flag| {
        let is_its_value = is_switch(flag) && (value == "true" || value == "false");
        if is_its_value {
            flag.push("=");
            flag.push(value);
        }
        is_its_value
    });
    arguments
}

/// clap's complaint on one line, with the variable that a bad value may have come from.
fn one_line(error: &clap::Error) -> String {
    let rendered = error.to_string();
    let lines =
        rendered.lines().map(str::trim).take_while(|line| !line.starts_with("Usage:") && !line.starts_with("For more"));
    let message = lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("; ");
    let flag = error.get(ContextKind::InvalidArg).map(ToString::to_string).unwrap_or_default();
    let command = Command::command();
    let mut settings = command.get_subcommands().flat_map(clap::Command::get_arguments);
    let setting =
        settings.find(|setting| setting.get_long().is_some_and(|long| flag.starts_with(&format!("--{long} "))));
    let hint = match setting.and_then(clap::Arg::get_env) {
        Some(variable) if error.kind() != ErrorKind::UnknownArgument => format!("also set by {}", variable.display()),
        _ => "see --help".into(),
    };
    format!("{} ({hint})", message.trim_start_matches("error: "))
}

fn fail(message: &str, status: u8) -> ExitCode {
    let _ = writeln!(io::stderr(), "crossout: {message}");
    status.into()
}
