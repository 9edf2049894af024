//! From a body to a typed request.

use serde_json::value::RawValue;

use super::dinner::DinnerRequest;
use super::json::{self, FromJson};
use super::parameters::Parameter;
use super::{Context, NamedDinner, Options, Reader, Scanner, Source, table};
use crate::problem::{Code, Place, Problem};

/// What a route takes.
pub(crate) trait FromBody: FromJson {
    /// The fields besides the dinner's that a table's query string can give.
    const PARAMETERS: &[Parameter] = &[];

    /// Reads the request if it has a plain shape, faster than [`FromJson`] does.
    fn scan(_: &mut Scanner) -> Option<Self> {
        None
    }

    fn from_table(_: &Source, _: &Options, _: &Context) -> Result<Self, Problem> {
        let detail = "This route takes JSON. Post each table to /dinner, and send its answer here as a dinner.";
        Err(Problem::new(Code::UnsupportedMediaType, detail))
    }

    fn from_json(source: &Source, context: &Context) -> Result<Self, Problem> {
        let mut reader = Reader::new(context);
        let request = read_json(source, context, &mut reader, Self::scan)?;
        reader.conclude(request)
    }

    /// The query's options override the dinner's own, as a command's flags do.
    fn from_json_and_query(_: &Source, _query: &str, _: &Context) -> Result<Self, Problem> {
        Err(Problem::invalid(&Place::Root, "This route takes no query string. Put the options in each dinner."))
    }

    fn from_body(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        if source.is_table {
            return Self::from_table(source, &Options::from_query(query, Self::PARAMETERS)?, context);
        }
        if query.is_empty() {
            Self::from_json(source, context)
        } else {
            Self::from_json_and_query(source, query, context)
        }
    }
}

/// A request that is one dinner and some further fields.
pub(crate) trait AroundDinner: FromJson {
    const PARAMETERS: &[Parameter] = &[];

    /// Whether its morsels are rooms, so that its tables are read as those.
    const ARE_ROOMS: bool = false;

    /// From a dinner and the parameters. `None` follows a reported fault.
    fn new(dinner: NamedDinner, options: &Options, reader: &mut Reader) -> Option<Self>;

    fn dinner(&mut self) -> &mut NamedDinner;
}

impl<T: AroundDinner> FromBody for T {
    const PARAMETERS: &[Parameter] = <T as AroundDinner>::PARAMETERS;

    fn scan(scanner: &mut Scanner) -> Option<Self> {
        let (dinner, rest) = scanner.object("\"dinner\"", r#"{"morsels":[]}"#, Scanner::named_dinner)?;
        let mut request: Self = json::parse(&rest, &mut scanner.reader).ok()??;
        *request.dinner() = dinner;
        Some(request)
    }

    fn from_table(source: &Source, options: &Options, context: &Context) -> Result<Self, Problem> {
        let (reader, mut options) = (&mut Reader::new(context), options.clone());
        options.imply_rooms(Self::ARE_ROOMS);
        let request = Self::new(dinner(source, &options, context)?, &options, reader);
        reader.conclude(request)
    }

    fn from_json_and_query(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        /// The dinner's text within a body.
        #[derive(serde::Deserialize)]
        struct Around<'a> {
            #[serde(borrow)]
            dinner: &'a RawValue,
        }
        let options = Options::from_query(query, <T as AroundDinner>::PARAMETERS)?;
        if let Some(own) = <T as AroundDinner>::PARAMETERS.iter().find(|own| options.text(own.name).is_some()) {
            return Err(Problem::invalid(
                &Place::Root.key(own.name),
                r#"With JSON this goes in the body, beside "dinner"."#,
            ));
        }
        options.refuse_table_options()?;
        let reader = &mut Reader::new(context);
        let text = source.json_text(reader)?;
        // A body of another shape has a fault, which the usual reader words.
        let Ok(Around { dinner }) = serde_json::from_str(&text) else { return Self::from_json(source, context) };
        let (start, at) = (dinner.get().as_ptr().addr() - text.as_ptr().addr(), Place::Root.key("dinner"));
        reader.work.reserve(text.len() - dinner.get().len())?;
        let rest = [&text[..start], r#"{"morsels":[]}"#, &text[start + dinner.get().len()..]].concat();
        let request: Option<Self> = json::parse(&rest, reader)?;
        let mut named = None;
        if let Some(mut dinner) = json::parse_at::<DinnerRequest>(dinner.get(), &at, reader)? {
            options.apply(&mut dinner, false, &mut reader.faults);
            named = dinner.check(&at, reader)?;
        }
        let (mut request, named) = reader.conclude(request.zip(named))?;
        *request.dinner() = named;
        Ok(request)
    }
}

impl FromBody for NamedDinner {
    fn from_table(source: &Source, options: &Options, context: &Context) -> Result<Self, Problem> {
        dinner(source, options, context)
    }

    fn from_json(source: &Source, context: &Context) -> Result<Self, Problem> {
        dinner(source, &Options::default(), context)
    }

    fn from_json_and_query(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        dinner(source, &Options::from_query(query, &[])?, context)
    }
}

/// Reads a body that is a dinner, in JSON or as a table. `options` override what JSON says.
pub(crate) fn dinner(source: &Source, options: &Options, context: &Context) -> Result<NamedDinner, Problem> {
    let reader = &mut Reader::new(context);
    let (request, reading) = if source.is_table {
        table::read(source, options, reader).map(|(request, reading)| (Some(request), Some(reading)))?
    } else {
        options.refuse_table_options()?;
        // Room that is never touched costs nothing, while growing by steps copies.
        let capacity = context.limits.morsels.min(source.bytes.len() / "[0,0],".len());
        (read_json(source, context, reader, |scanner| scanner.dinner(capacity))?, None)
    };
    let Some(mut request) = request else { return reader.conclude(None) };
    options.apply(&mut request, source.is_table, &mut reader.faults);
    let named = request.check(&Place::Root, reader).and_then(|named| reader.conclude(named));
    let mut named =
        named.map_err(|problem| problem.with_doubts(reading.as_ref().map_or(&[], |reading| &reading.doubts)))?;
    if reading.is_some() {
        named.extras.get_or_insert_default().reading = reading;
    }
    Ok(named)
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
