//! A dinner's options as plain text: a table's query string, or the flags of `crossout solve`.

use utoipa::IntoParams;

use super::dinner::{DinnerRequest, NamedOrder, Order, Ties};
use super::json::{Keyword, Name, check_name, number};
use super::table::{DecimalMark, LastRow};
use crate::Decimal;
use crate::problem::wording::{quoted, unknown};
use crate::problem::{Faults, Place, Problem};

#[derive(Clone, Debug, Default, clap::Args, IntoParams)]
#[into_params(parameter_in = Query)]
#[command(next_help_heading = "Dinner")]
pub(crate) struct Options {
    /// The players, comma-separated: in a table, the columns to use.
    #[arg(long, value_name = "NAMES")]
    pub(super) players: Option<String>,
    /// Who starts.
    #[arg(long, value_name = "NAME")]
    first: Option<String>,
    /// `alternating`, `snake`, `thue_morse`, or players' names, comma-separated.
    #[arg(long)]
    order: Option<String>,
    /// Whether to `reject` or `break` ties.
    #[arg(long, value_name = "RULE")]
    #[param(value_type = Option<Ties>)]
    ties: Option<String>,
    /// The worth of a morsel that a player leaves blank.
    #[arg(long, value_name = "NUMBER", allow_hyphen_values = true)]
    #[param(value_type = Option<f64>, format = "decimal")]
    default_utility: Option<String>,
    /// The first player's weight on her own score.
    #[arg(long, value_name = "NUMBER", allow_hyphen_values = true)]
    #[param(value_type = Option<f64>, format = "decimal")]
    alpha_a: Option<String>,
    /// The first player's weight on the second's score.
    #[arg(long, value_name = "NUMBER", allow_hyphen_values = true)]
    #[param(value_type = Option<f64>, format = "decimal")]
    beta_a: Option<String>,
    /// The second player's weight on the first's score.
    #[arg(long, value_name = "NUMBER", allow_hyphen_values = true)]
    #[param(value_type = Option<f64>, format = "decimal")]
    alpha_b: Option<String>,
    /// The second player's weight on his own score.
    #[arg(long, value_name = "NUMBER", allow_hyphen_values = true)]
    #[param(value_type = Option<f64>, format = "decimal")]
    beta_b: Option<String>,
    /// Whether a table's decimal mark is a `point` or a `comma`.
    #[arg(long, value_name = "MARK")]
    #[param(value_type = Option<DecimalMark>, inline)]
    pub(super) decimal: Option<String>,
    /// Whether a table's last row is a `total` or a `morsel`.
    #[arg(long, value_name = "KIND")]
    #[param(value_type = Option<LastRow>, inline)]
    pub(super) last_row: Option<String>,
}

impl Options {
    pub(crate) fn from_query(query: &str) -> Result<Self, Problem> {
        let mut options = Self::default();
        let mut fields = [
            ("players", &mut options.players),
            ("first", &mut options.first),
            ("order", &mut options.order),
            ("ties", &mut options.ties),
            ("default_utility", &mut options.default_utility),
            ("alpha_a", &mut options.alpha_a),
            ("beta_a", &mut options.beta_a),
            ("alpha_b", &mut options.alpha_b),
            ("beta_b", &mut options.beta_b),
            ("decimal", &mut options.decimal),
            ("last_row", &mut options.last_row),
        ];
        let names = fields.each_ref().map(|field| field.0);
        let mut faults = Faults::default();
        for (key, value) in form_urlencoded::parse(query.as_bytes()) {
            let at = Place::Root.key(&key);
            match fields.iter_mut().find(|field| field.0 == key) {
                Some((_, field @ None)) => **field = Some(value.into_owned()),
                Some(_) => faults.invalid(&at, || format!("The parameter {} is given twice. Keep one.", quoted(&key))),
                None => faults.invalid(&at, || unknown("query parameter", &key, names)),
            }
        }
        faults.finish().map(|()| options)
    }

    pub(super) fn refuse_table_options(&self) -> Result<(), Problem> {
        match [("decimal", &self.decimal), ("last_row", &self.last_row)].iter().find(|option| option.1.is_some()) {
            Some((name, _)) => {
                Err(Problem::invalid(&Place::Root.key(name), "This option is for tables, not JSON. Remove it."))
            }
            None => Ok(()),
        }
    }

    pub(super) fn default_utility(&self, faults: &mut Faults) -> Option<Decimal> {
        decimal("default_utility", self.default_utility.as_deref()?, faults)
    }

    /// Sets the fields of a request. A table has used `players` and `default_utility` already.
    pub(super) fn apply(&self, request: &mut DinnerRequest, is_table: bool, faults: &mut Faults) {
        let mut names = |field: &str, names: Vec<String>| -> Vec<Name> {
            names.into_iter().filter(|name| check_name(name, &Place::Root.key(field), faults)).map(Name).collect()
        };
        if let Some(players) = self.players.as_ref().filter(|_| !is_table) {
            request.players = Some(names("players", split(players)));
        }
        if let Some(first) = &self.first {
            request.first = names("first", vec![first.clone()]).pop();
        }
        if let Some(order) = &self.order {
            let list = split(order);
            request.order = if order.contains(',') {
                Some(Order::List(names("order", list)))
            } else {
                NamedOrder::from_word(order, &Place::Root.key("order"), faults).map(Order::Named)
            };
        }
        if let Some(ties) = &self.ties {
            request.ties = Ties::from_word(ties, &Place::Root.key("ties"), faults);
        }
        if self.default_utility.is_some() && !is_table {
            request.default_utility = self.default_utility(faults);
        }
        let given = [
            ("alpha_a", &self.alpha_a),
            ("beta_a", &self.beta_a),
            ("alpha_b", &self.alpha_b),
            ("beta_b", &self.beta_b),
        ];
        if given.iter().any(|(_, text)| text.is_some()) {
            let weights = request.weights.get_or_insert_default();
            let fields = [&mut weights.alpha_a, &mut weights.beta_a, &mut weights.alpha_b, &mut weights.beta_b];
            for ((name, text), field) in given.into_iter().zip(fields) {
                if let Some(text) = text {
                    *field = decimal(name, text, faults);
                }
            }
        }
    }
}

fn decimal(name: &str, text: &str, faults: &mut Faults) -> Option<Decimal> {
    let at = Place::Root.key(name);
    number(text.trim(), &at, faults).unwrap_or_else(|_| {
        faults.invalid(&at, || format!("Expected a number, such as 0.5, but found {}.", quoted(text)));
        None
    })
}

/// Comma-separated names. One with a comma in it goes in double quotes.
pub(super) fn split(names: &str) -> Vec<String> {
    let reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(names.as_bytes());
    let records: Vec<_> = reader.into_records().flatten().collect();
    records.iter().flatten().map(str::trim).filter(|name| !name.is_empty()).map(Into::into).collect()
}
