//! What a query string or a flag can say of a dinner. The spec and `--help` are made from this list.

use utoipa::PartialSchema;
use utoipa::openapi::{RefOr, Schema, SchemaFormat, Type};

use super::json::keywords;
use super::schema;

keywords! {
    /// What the `/crossout` routes do when a player values two morsels equally; by default
    /// `reject`. The other routes always accept ties.
    Ties, "rule for ties": Reject = "reject", Break = "break",
}

keywords! {
    /// `columns`: a column for each player. `rows`: a row for each player, as forms export. `long`: a
    /// row for each value. `lists`: each player has a list of names, best first, or of names with values.
    Layout, "layout": Columns = "columns", Rows = "rows", Long = "long", Lists = "lists",
}

keywords! {
    /// `values`: higher is better. `ranks`: 1 is best, and rank r of n morsels is worth n + 1 − r.
    /// `costs`: higher is worse, so they are negated. `awards`: the division is made, and a cell is the part
    /// of a morsel's value that this player gets. `ticks`: a mark is worth 1, and a blank 0. An answer has
    /// the last two only if the request named them.
    Scale, "scale": Values = "values", Ranks = "ranks", Costs = "costs", Awards = "awards", Ticks = "ticks",
}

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

    const fn switch(name: &'static str, help: &'static str) -> Self {
        Self::word::<bool>(name, SWITCH, help)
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
    Parameter::text(
        "order",
        "ORDER",
        "`alternating`, `snake`, `thue_morse`, `adams`, `webster`, `jefferson`, or players' names, comma-separated.",
    ),
    Parameter::text(
        "entitlements",
        "SHARES",
        "Each player's claim, such as `Ann:2,Ben:1`, `Ann:60%,Ben:40%` or `Ann:2/3,Ben:1/3`. `none` says that a table gives none.",
    ),
    Parameter::text("cash_limits", "SUMS", "The most that each can pay, such as `Ann:50000,Ben:0`; or `none`."),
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
    Parameter::switch(STRICT, "Whether a table's assumptions count as doubts, and so stop a settlement."),
    Parameter::word::<Layout>(
        "layout",
        "LAYOUT",
        "Whether a table has the people in `columns` or `rows`, is `long`, or has `lists`.",
    ),
    Parameter::word::<Scale>(
        "scale",
        "SCALE",
        "Whether a table has `values`, `ranks` (1 is best), `costs`, `awards` that are already made, or `ticks`.",
    ),
    Parameter::text(
        "skip_rows",
        "ROWS",
        "Rows to leave out, such as `2,5,7-9`. Add `no_others`, or give `none`, to keep all the rest.",
    ),
    Parameter::text("skip_columns", "COLUMNS", "Columns to leave out, by their numbers from 1, as in `skip_rows`."),
    Parameter::text("names", "HEADING", "The column of the items' names; in the layout `rows`, of the people's."),
    Parameter::text("copies", "HEADING", "The column that says how many there are of each item, or `none`."),
    Parameter::text("appraisals", "HEADING", "The column of market values, or `none`."),
    Parameter::text("kept", "HEADING", "The column that names who keeps an item, or `none`."),
    Parameter::text("debts", "NAMES", "The items that are owed, and so count below 0; or `none`."),
    Parameter::text("owed", "HEADING", "The column of what is owed on each item, to take off its value; or `none`."),
    Parameter::text("sale", "HEADING", "The column of what each item would fetch if it were sold, or `none`."),
    Parameter::text(
        "together",
        "HEADING",
        "The column that names the item that each goes with; or pairs, such as `Mortgage with House`; or `none`.",
    ),
    Parameter::text("sheet", "NAME", "A workbook's sheet. By default the only one that holds a table."),
    Parameter::word::<DecimalMark>("decimal", "MARK", "Whether a table's decimal mark is a `point` or a `comma`."),
    Parameter::word::<LastRow>("last_row", "KIND", "Whether a table's last row is a `total` or a `morsel`."),
    Parameter::text("gaps", "WORDS", "Words that mean the same as a blank, such as `no,x`; or with a worth, `no:0`."),
    Parameter::text("header_rows", "ROWS", "The row of the headings, such as `3`, or their two rows, `3-4`."),
    Parameter::switch("mixed_currencies", "Whether a table's columns may be in different currencies."),
    Parameter::switch(
        ROOMS,
        "Whether the items are rooms, so that a row may give the rent or the budgets. Dividing rent implies it.",
    ),
];

pub(crate) const ROOMS: &str = "rooms";

/// JSON accepts it too, since JSON needs no assumptions.
pub(crate) const STRICT: &str = "strict";

/// What `--help` calls the value of a parameter that is `true` or `false`.
pub(crate) const SWITCH: &str = "true|false";

/// A route's own parameters, and those of all routes.
pub(crate) fn all(own: &'static [Parameter]) -> impl Iterator<Item = &'static Parameter> + Clone {
    own.iter().chain(DINNER).chain(TABLE)
}
