//! From bytes to a checked dinner, with errors that say where.

mod check;
pub(crate) mod json;
pub(crate) mod morsels;
mod options;
mod posted;
mod preferences;
mod reading;
pub(crate) mod request;
pub(crate) mod schema;
mod table;
mod text;

pub(crate) use options::Options;
pub(crate) use posted::{Label, MorselRef, Posted};
pub(crate) use reading::{Limits, Reading};
pub(crate) use text::Source;

use crate::problem::{Code, Place, Problem};
use json::FromJson;
use request::DinnerRequest;

/// Reads a body that is a dinner, in JSON or as a table. `options` override what JSON says.
pub(crate) fn dinner(source: &Source, options: &Options, reading: &mut Reading) -> Result<Posted, Problem> {
    let mut request = if source.is_table {
        table::read(source, options, reading)?
    } else {
        options.refuse_table_options()?;
        match json::parse::<DinnerRequest>(&source.json_text(reading)?, reading)? {
            Some(request) => request,
            None => return reading.conclude(None),
        }
    };
    options.apply(&mut request, source.is_table, &mut reading.faults);
    let posted = request.check(&Place::Root, reading)?;
    reading.conclude(posted)
}

/// Reads any other body.
pub(crate) fn request<T: FromJson>(source: &Source, reading: &mut Reading) -> Result<T, Problem> {
    if source.is_table {
        let detail = "This route takes JSON. Post the table to /dinner, and send its answer here as the dinner.";
        return Err(Problem::new(Code::UnsupportedMediaType, detail));
    }
    let request = json::parse(&source.json_text(reading)?, reading)?;
    reading.conclude(request)
}
