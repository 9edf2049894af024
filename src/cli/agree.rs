//! `crossout settle` and `crossout rent`: the routes that end in an agreement, with no server.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::PathBuf;

use super::flags::Flags;
use super::local::{self, Input};
use super::report::written;
use super::sheet::{self, Planning};
use super::{interview, messages};
use crate::agreement::text;
use crate::api::estate::SettledEstate;
use crate::api::estate::request::EstateRequest;
use crate::api::notes::Use;
use crate::api::paper::{Agreed, Csv, Form};
use crate::api::rent::request::RentRequest;
use crate::api::rent::rooms::RoomsRequest;
use crate::api::rent::{Letting, Tenants};
use crate::api::settlement::SettledDinner;
use crate::api::settlement::request::SettlementRequest;
use crate::input::sheet::{Outcome, Proposal};
use crate::input::{AroundDinner, FromBody, Options, Reader, Source};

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
    planning: Planning,
    #[command(flatten)]
    flags: Flags<R>,
    #[command(flatten)]
    input: Input,
}

/// `crossout settle` takes the body of `POST /estate` too.
pub(super) fn settle(arguments: &Arguments<SettlementRequest>) -> Result<(), String> {
    let (input, bytes) = (&arguments.input, arguments.bytes()?);
    let (source, context) = (input.source(&bytes), &input.context());
    let request = match arguments.reading(&bytes)? {
        Reading::Dinner => return of_dinner::<SettledDinner, _>(arguments, &bytes),
        Reading::Estate => EstateRequest::from_json(&source, context),
        Reading::Sheet(sheet) => Ok(EstateRequest::new(sheet.estate, sheet.money, sheet.currency.map(Into::into))),
        Reading::PlanWritten => return Ok(()),
    };
    let settled =
        request.and_then(|request| SettledEstate::answer(request.with_flags(&arguments.flags.options)?, context));
    deliver(settled.map_err(|problem| messages::message(&problem))?, arguments)
}

pub(super) fn rent(arguments: &Arguments<RentRequest>) -> Result<(), String> {
    let (input, bytes) = (&arguments.input, arguments.bytes()?);
    let (source, context) = (input.source(&bytes), &input.context());
    let request = match arguments.reading(&bytes)? {
        Reading::Dinner => return of_dinner::<Tenants, _>(arguments, &bytes),
        Reading::Estate => RoomsRequest::from_json(&source, context),
        Reading::Sheet(sheet) => Ok(RoomsRequest::new(sheet.estate, sheet.rent, sheet.currency.map(Into::into))),
        Reading::PlanWritten => return Ok(()),
    };
    let request = request.and_then(|request| request.with_flags(&arguments.flags.options));
    let rented = request.and_then(|request| Tenants::answer(Letting::Rooms(request.into()), context));
    deliver(rented.map_err(|problem| messages::message(&problem))?, arguments)
}

/// What the file is taken as.
enum Reading {
    Dinner,
    Estate,
    Sheet(Box<Outcome>),
    PlanWritten,
}

fn is_interactive() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal() && io::stderr().is_terminal()
}

impl<R: AroundDinner> Arguments<R> {
    /// The output is checked first, so that no question is answered in vain.
    fn bytes(&self) -> Result<Vec<u8>, String> {
        self.output.as_deref().map(form_of).transpose()?;
        self.input.bytes()
    }

    fn reading(&self, bytes: &[u8]) -> Result<Reading, String> {
        let proposal = if self.planning.is_asked() {
            self.planning.propose(&self.input, bytes, R::ARE_ROOMS, &self.flags.options)?
        } else if self.input.source(bytes).has_field("estate", &self.input.context()) {
            return Ok(Reading::Estate);
        } else if let Some(proposal) = self.balance_sheet(bytes) {
            proposal
        } else {
            return Ok(Reading::Dinner);
        };
        sheet::show(&proposal);
        if let Some(path) = &self.planning.write_plan {
            return sheet::write_plan(&proposal, path).map(|()| Reading::PlanWritten);
        }
        let is_confirmed = || {
            self.planning.plan.is_some()
                || if is_interactive() {
                    interview::confirm("Is this right?")
                } else {
                    proposal.outcome.unsure.0.is_empty()
                }
        };
        if !proposal.outcome.faults.0.is_empty() || !is_confirmed() {
            return Err("nothing was settled; write how the sheet is read with --write-plan FILE, check and change that, and give it back with --plan FILE".into());
        }
        Ok(Reading::Sheet(proposal.outcome.into()))
    }

    /// A table that says more than a dinner can. One that is read as a dinner with no doubt, or with flags, stays one.
    fn balance_sheet(&self, bytes: &[u8]) -> Option<Proposal> {
        let is_for_any = |name: &str| {
            ["money", "rent", "unit", "lot", "title", "currency", "due", "remarks", "language"].contains(&name)
        };
        if !self.input.source(bytes).is_table || !self.flags.options.0.iter().all(|(name, _)| is_for_any(name)) {
            return None;
        }
        let mut options = Options::default();
        options.imply_rooms(R::ARE_ROOMS);
        let reads_well = self
            .input
            .dinner(bytes, &options)
            .is_ok_and(|named| named.refuse_doubts().is_ok() && !(R::ARE_ROOMS && named.kept().next().is_some()));
        if reads_well && !Source::is_workbook(bytes) {
            return None;
        }
        let proposal = self.planning.propose(&self.input, bytes, R::ARE_ROOMS, &self.flags.options).ok()?;
        let has_people = proposal.outcome.estate.people.len() > 1;
        (has_people && (proposal.plan.joins_tabs() || !reads_well && !proposal.plan.is_matrix())).then_some(proposal)
    }
}

fn of_dinner<A: Agreed<Request: From<R>>, R: AroundDinner>(
    arguments: &Arguments<R>,
    bytes: &[u8],
) -> Result<(), String> {
    let input = &arguments.input;
    let mut options = arguments.flags.options.clone();
    let context = &input.context();
    let is_interactive = is_interactive();
    let message = |problem| messages::message(&problem);
    let read = |options: &Options| {
        let reader = &mut Reader::new(context);
        let mut options = options.clone();
        options.imply_rooms(R::ARE_ROOMS);
        let request = R::new(input.dinner(bytes, &options)?, &options, reader);
        reader.conclude(request)
    };
    let request =
        if is_interactive { interview::read(read, &mut options)? } else { read(&options).map_err(message)? };
    let agreed = A::answer(request.into(), context).map_err(message)?;
    match agreed.dinner() {
        Some(named) if is_interactive => interview::show_understood(named, &options, R::ARE_ROOMS),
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
        _ => text::write(&agreed.agreement(agreed.viewer()), &mut stdout),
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
