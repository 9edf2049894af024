//! What a query string or a flag can say of a dinner. The spec and `--help` are made from this list.

use utoipa::PartialSchema;
use utoipa::openapi::{RefOr, Schema, SchemaFormat, Type};

use super::dinner::Ties;
use super::json::keywords;
use super::schema;

keywords! {
    /// What stands between a number's whole part and its fraction.
    DecimalMark, "decimal mark": Point = "point", Comma = "comma",
}

keywords! {
    /// What the last row of numbers is. With `morsel`, no row is taken for a total.
    LastRow, "kind of last row": Total = "total", Morsel = "morsel",
}

pub(crate) struct Parameter {
    pub(crate) name: &'static str,
    /// What `--help` calls its value.
    pub(crate) value: &'static str,
    pub(crate) schema: fn() -> RefOr<Schema>,
    pub(crate) help: &'static str,
}

impl Parameter {
    pub(crate) const fn word<K: PartialSchema>(name: &'static str, value: &'static str, help: &'static str) -> Self {
        Self { name, value, schema: K::schema, help }
    }

    pub(crate) const fn text(name: &'static str, value: &'static str, help: &'static str) -> Self {
        Self::word::<String>(name, value, help)
    }

    pub(crate) const fn number(name: &'static str, help: &'static str) -> Self {
        let schema = || schema::of(Type::Number).format(Some(SchemaFormat::Custom("decimal".into()))).into();
        Self { name, value: "NUMBER", schema, help }
    }
}

/// Fields of the dinner.
pub(crate) const DINNER: &[Parameter] = &[
    Parameter::text("players", "NAMES", "The players, comma-separated: in a table, the columns to use."),
    Parameter::text("first", "NAME", "Who starts."),
    Parameter::text("order", "ORDER", "`alternating`, `snake`, `thue_morse`, or players' names, comma-separated."),
    Parameter {
        schema: schema::reference::<Ties>,
        ..Parameter::text("ties", "RULE", "Whether to `reject` or `break` ties.")
    },
    Parameter::number("default_utility", "The worth of a morsel that a player leaves blank."),
    Parameter::number("alpha_a", "The first player's weight on her own score."),
    Parameter::number("beta_a", "The first player's weight on the second's score."),
    Parameter::number("alpha_b", "The second player's weight on the first's score."),
    Parameter::number("beta_b", "The second player's weight on his own score."),
];

/// How to read a table. They mean nothing for JSON.
pub(crate) const TABLE: &[Parameter] = &[
    Parameter::word::<DecimalMark>("decimal", "MARK", "Whether a table's decimal mark is a `point` or a `comma`."),
    Parameter::word::<LastRow>("last_row", "KIND", "Whether a table's last row is a `total` or a `morsel`."),
];

pub(crate) fn all() -> impl Iterator<Item = &'static Parameter> + Clone {
    DINNER.iter().chain(TABLE)
}
