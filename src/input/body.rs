//! From a body to a typed request.

use super::dinner::DinnerRequest;
use super::json::{self, FromJson};
use super::parameters::Parameter;
use super::{Context, NamedDinner, Options, Reader, Scanner, Source, table};
use crate::problem::{Code, Place, Problem};

const EMPTY_DINNER: &str = r#"{"morsels":[]}"#;
/// The fewest bytes that a morsel takes in JSON.
const MIN_MORSEL_BYTES: usize = "[0,0],".len();

/// What a route takes.
pub(crate) trait FromBody: FromJson {
    /// The fields besides the dinner's that a table's query string can give.
    const PARAMETERS: &[Parameter] = &[];

    /// The name of a form's part that is too long to be a parameter, and goes to [`Self::from_form`].
    const LONG_PART: Option<&str> = None;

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

    fn from_form(source: &Source, query: &str, _long_part: Option<&[u8]>, context: &Context) -> Result<Self, Problem> {
        Self::from_body(source, query, context)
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
        // The scanner takes the dinner, which may be long. The general reader takes the few fields around it.
        let (dinner, rest) = scanner.object("\"dinner\"", EMPTY_DINNER, Scanner::named_dinner)?;
        let mut request: Self = json::parse(&rest, &Place::Root, &mut scanner.reader).ok()??;
        *request.dinner() = dinner;
        Some(request)
    }

    fn from_table(source: &Source, options: &Options, context: &Context) -> Result<Self, Problem> {
        let reader = &mut Reader::new(context);
        let mut options = options.clone();
        options.imply_rooms(Self::ARE_ROOMS);
        let request = Self::new(dinner(source, &options, context)?, &options, reader);
        reader.conclude(request)
    }

    fn from_json_and_query(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        let options = Options::from_query(query, <T as AroundDinner>::PARAMETERS)?;
        if let Some(own) = <T as AroundDinner>::PARAMETERS.iter().find(|own| options.text(own.name).is_some()) {
            return Err(Problem::invalid(
                &Place::Root.key(own.name),
                r#"With JSON this goes in the body, beside "dinner"."#,
            ));
        }
        options.refuse_table_options()?;
        let reader = &mut Reader::new(context);
        reader.dinner_options = options.0;
        let text = source.json_text(reader)?;
        let request = json::parse(&text, &Place::Root, reader)?;
        reader.conclude(request)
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
    if source.is_table { dinner_of_table(source, options, context) } else { dinner_of_json(source, options, context) }
}

fn dinner_of_table(source: &Source, options: &Options, context: &Context) -> Result<NamedDinner, Problem> {
    let reader = &mut Reader::new(context);
    let (mut request, reading) = table::read(source, options, reader)?;
    options.apply(&mut request, true, &mut reader.faults);
    // One of the table's doubts may be the cause of a fault.
    let mut named = checked(request, reader).map_err(|problem| problem.with_doubts(&reading.doubts))?;
    named.extras.get_or_insert_default().reading = Some(reading);
    Ok(named)
}

fn dinner_of_json(source: &Source, options: &Options, context: &Context) -> Result<NamedDinner, Problem> {
    let reader = &mut Reader::new(context);
    options.refuse_table_options()?;
    // Room that is never touched costs nothing, while growing by steps copies.
    let capacity = context.limits.morsels.min(source.bytes.len() / MIN_MORSEL_BYTES);
    let Some(mut request) = read_json(source, context, reader, |scanner| scanner.dinner(capacity))? else {
        return reader.conclude(None);
    };
    options.apply(&mut request, false, &mut reader.faults);
    checked(request, reader)
}

fn checked(request: DinnerRequest, reader: &mut Reader) -> Result<NamedDinner, Problem> {
    let named = request.check(&Place::Root, reader)?;
    reader.conclude(named)
}

/// By the scanner if the text has a plain shape, and otherwise by the general reader.
fn read_json<T: FromJson>(
    source: &Source,
    context: &Context,
    reader: &mut Reader,
    scan: impl FnOnce(&mut Scanner) -> Option<T>,
) -> json::Read<T, Problem> {
    let text = source.json_text(reader)?;
    match Scanner::scan(&text, context, scan) {
        Some(request) => Ok(Some(request)),
        None => json::parse(&text, &Place::Root, reader),
    }
}
