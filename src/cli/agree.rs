//! `crossout settle` and `crossout rent`: the routes that end in an agreement, with no server.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::PathBuf;

use super::flags::Flags;
use super::local::{self, Input};
use super::report::written;
use super::{interview, messages};
use crate::agreement::text;
use crate::api::estate::SettledEstate;
use crate::api::estate::request::EstateRequest;
use crate::api::notes::Use;
use crate::api::paper::{Agreed, Csv, Form};
use crate::api::rent::RentedDinner;
use crate::api::rent::request::RentRequest;
use crate::api::settlement::SettledDinner;
use crate::api::settlement::request::SettlementRequest;
use crate::findings::Viewer;
use crate::input::{AroundDinner, FromBody, Options, Reader};

#[derive(clap::Args)]
pub(super) struct Arguments<R: AroundDinner> {
    /// Prints the API's JSON, in place of the agreement.
    #[arg(long, conflicts_with = "csv")]
    json: bool,
    /// Prints a row for each item and each payment, in place of the agreement.
    #[arg(long)]
    csv: bool,
    /// Writes the agreement to a new file that ends in .html, .xlsx, .csv, .txt or .json.
    #[arg(long, short, value_name = "FILE", conflicts_with_all = ["json", "csv"])]
    output: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags<R>,
    #[command(flatten)]
    input: Input,
}

/// `crossout settle` takes the body of `POST /estate` too.
pub(super) fn settle(arguments: &Arguments<SettlementRequest>) -> Result<(), String> {
    let (input, bytes) = (&arguments.input, arguments.bytes()?);
    let context = &input.context();
    let source = input.source(&bytes);
    if !source.has_field("estate", context) {
        return of_dinner::<SettledDinner>(arguments, &bytes);
    }
    let request =
        EstateRequest::from_json(&source, context).and_then(|request| request.with_flags(&arguments.flags.options));
    let settled = request.and_then(|request| SettledEstate::answer(request, context));
    deliver(settled.map_err(|problem| messages::message(&problem))?, arguments)
}

pub(super) fn rent(arguments: &Arguments<RentRequest>) -> Result<(), String> {
    of_dinner::<RentedDinner>(arguments, &arguments.bytes()?)
}

impl<R: AroundDinner> Arguments<R> {
    /// The output is checked first, so that no question is answered in vain.
    fn bytes(&self) -> Result<Vec<u8>, String> {
        self.output.as_deref().map(form_of).transpose()?;
        self.input.bytes()
    }
}

fn of_dinner<A: Agreed<Request: AroundDinner>>(arguments: &Arguments<A::Request>, bytes: &[u8]) -> Result<(), String> {
    let input = &arguments.input;
    let mut options = arguments.flags.options.clone();
    let context = &input.context();
    let is_interactive = io::stdin().is_terminal() && io::stdout().is_terminal() && io::stderr().is_terminal();
    let message = |problem| messages::message(&problem);
    let read = |options: &Options| {
        let reader = &mut Reader::new(context);
        let mut options = options.clone();
        options.imply_rooms(A::Request::ARE_ROOMS);
        let request = A::Request::new(input.dinner(bytes, &options)?, &options, reader);
        reader.conclude(request)
    };
    let request =
        if is_interactive { interview::read(read, &mut options)? } else { read(&options).map_err(message)? };
    let agreed = A::answer(request, context).map_err(message)?;
    match agreed.dinner() {
        Some(named) if is_interactive => interview::show_understood(named, &options, A::Request::ARE_ROOMS),
        Some(named) => messages::tell(named, Use::Settles),
        None => {}
    }
    deliver(agreed, arguments)
}

fn deliver(agreed: impl Agreed, arguments: &Arguments<impl AroundDinner>) -> Result<(), String> {
    let context = &arguments.input.context();
    let message = |problem| messages::message(&problem);
    if let Some(path) = &arguments.output {
        return local::write_new(path, &form_of(path)?.file(agreed, context).map_err(message)?);
    }
    let mut stdout = BufWriter::new(io::stdout().lock());
    let result = match arguments {
        Arguments { json: true, .. } => local::print(agreed, &mut stdout).and_then(|()| writeln!(stdout)),
        Arguments { csv: true, .. } => local::print(Csv::new(agreed, context).map_err(message)?, &mut stdout),
        _ => text::write(&agreed.agreement(Viewer::Sender), &mut stdout),
    };
    written(result.and_then(|()| stdout.flush()))
}

fn form_of(path: &std::path::Path) -> Result<Form, String> {
    let form = match &*local::ending(path) {
        "html" | "htm" => Form::Html,
        "xlsx" => Form::Xlsx,
        "csv" => Form::Csv,
        "txt" => Form::Text,
        "json" => Form::Json,
        _ => return Err("the name of the output must end in .html, .xlsx, .csv, .txt or .json; for a PDF, print the .html from a browser".into()),
    };
    if path.exists() { Err(local::exists(path)) } else { Ok(form) }
}
