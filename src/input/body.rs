//! From a body to a typed request.

use super::json::{self, FromJson};
use super::{Context, NamedDinner, Options, Reader, Scanner, Source, table};
use crate::problem::{Code, Place, Problem};

/// What a route takes.
pub(crate) trait FromBody: FromJson {
    /// Reads the request if it has a plain shape, faster than [`FromJson`] does.
    fn scan(_: &mut Scanner) -> Option<Self> {
        None
    }

    fn from_body(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        refuse_query(source, query, "")?;
        if source.is_table {
            let detail = "This route takes JSON. Post the table to /dinner, and send its answer here as the dinner.";
            return Err(Problem::new(Code::UnsupportedMediaType, detail));
        }
        let mut reader = Reader::new(context);
        let request = read_json(source, context, &mut reader, Self::scan)?;
        reader.conclude(request)
    }
}

impl FromBody for NamedDinner {
    fn from_body(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        refuse_query(source, query, ", or send a table with `Content-Type: text/csv`")?;
        dinner(source, &Options::from_query(query)?, context)
    }
}

/// Reads a body that is a dinner, in JSON or as a table. `options` override what JSON says.
pub(crate) fn dinner(source: &Source, options: &Options, context: &Context) -> Result<NamedDinner, Problem> {
    let reader = &mut Reader::new(context);
    let request = if source.is_table {
        Some(table::read(source, options, reader)?)
    } else {
        options.refuse_table_options()?;
        // Room that is never touched costs nothing, while growing by steps copies.
        let capacity = context.limits.morsels.min(source.bytes.len() / "[0,0],".len());
        read_json(source, context, reader, |scanner| scanner.dinner(capacity))?
    };
    let Some(mut request) = request else { return reader.conclude(None) };
    options.apply(&mut request, source.is_table, &mut reader.faults);
    let named = request.check(&Place::Root, reader)?;
    reader.conclude(named)
}

fn read_json<T: FromJson>(
    source: &Source,
    context: &Context,
    reader: &mut Reader,
    scan: impl FnOnce(&mut Scanner) -> Option<T>,
) -> json::Read<T, Problem> {
    let text = source.json_text(reader)?;
    Scanner::scan(&text, context, scan).map_or_else(|| json::parse(&text, reader), |request| Ok(Some(request)))
}

fn refuse_query(source: &Source, query: &str, or: &str) -> Result<(), Problem> {
    if query.is_empty() || source.is_table {
        return Ok(());
    }
    Err(Problem::invalid(
        &Place::Root,
        format!("A JSON request takes no query string. Put its options in the body{or}."),
    ))
}
