//! `crossout template`: a sheet to fill in.

use std::io::{self, Write};
use std::path::PathBuf;

use super::local::{ending, write_new};
use super::messages::message;
use super::report::written;
use crate::api::template::Template;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The people's names, comma-separated.
    #[arg(long, value_name = "NAMES")]
    players: Option<String>,
    /// A new file that ends in .xlsx or .csv. Without it, CSV goes to standard output.
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), String> {
    let template = Template::new(arguments.players.as_deref()).map_err(|problem| message(&problem))?;
    let Some(path) = &arguments.output else { return written(io::stdout().write_all(&template.csv())) };
    let bytes = match &*ending(path) {
        "csv" => template.csv(),
        "xlsx" => template.xlsx().map_err(|problem| message(&problem))?,
        _ => return Err("the name of the output must end in .xlsx or .csv".into()),
    };
    write_new(path, &bytes)
}
