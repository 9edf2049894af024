//! From bytes to a checked dinner, with errors that say where.

mod check;
pub(crate) mod dinner;
pub(crate) mod json;
pub(crate) mod morsels;
mod named;
mod options;
mod preferences;
mod reader;
pub(crate) mod schema;
mod table;
mod text;

pub(crate) use named::{Label, MorselRef, NamedDinner};
pub(crate) use options::Options;
pub(crate) use reader::{Limits, Reader};
pub(crate) use text::Source;

use crate::problem::{Code, Place, Problem};
use dinner::DinnerRequest;
use json::FromJson;

/// Reads a body that is a dinner, in JSON or as a table. `options` override what JSON says.
pub(crate) fn dinner(source: &Source, options: &Options, reader: &mut Reader) -> Result<NamedDinner, Problem> {
    let mut request = if source.is_table {
        table::read(source, options, reader)?
    } else {
        options.refuse_table_options()?;
        match json::parse::<DinnerRequest>(&source.json_text(reader)?, reader)? {
            Some(request) => request,
            None => return reader.conclude(None),
        }
    };
    options.apply(&mut request, source.is_table, &mut reader.faults);
    let named = request.check(&Place::Root, reader)?;
    reader.conclude(named)
}

/// Reads any other body.
pub(crate) fn request<T: FromJson>(source: &Source, reader: &mut Reader) -> Result<T, Problem> {
    if source.is_table {
        let detail = "This route takes JSON. Post the table to /dinner, and send its answer here as the dinner.";
        return Err(Problem::new(Code::UnsupportedMediaType, detail));
    }
    let request = json::parse(&source.json_text(reader)?, reader)?;
    reader.conclude(request)
}
