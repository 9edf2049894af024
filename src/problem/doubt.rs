//! A question about a table, and the ways to answer it.

use std::collections::BTreeMap;

use serde::Serialize;
use utoipa::ToSchema;

use super::wording::listed;

/// How much speaks against a reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Weight {
    /// The reading is likely. It stops nothing, unless the request is `strict`.
    Assumption,
    /// It stops a settlement.
    Doubt,
    /// No reading is likely enough to go on with.
    Blocking,
}

/// A reading that was assumed, that would change who gets what, and that the table does not prove.
/// Setting its parameter to any of its choices ends it. No two have the same parameter.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub(crate) struct Doubt {
    /// The query parameter that settles it.
    pub(crate) parameter: &'static str,
    /// The value that was assumed.
    pub(crate) assumed: String,
    /// The likely values, the assumed one among them.
    pub(crate) choices: Vec<String>,
    /// The question, for a lay reader.
    pub(crate) detail: String,
    /// The kind of question, such as `debts`. More kinds may be added.
    #[schema(required = false)]
    pub(crate) code: &'static str,
    /// The rows that it is about.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(required = false)]
    pub(crate) rows: Vec<u32>,
    /// The columns that it is about.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(required = false)]
    pub(crate) columns: Vec<u32>,
    /// The answers, ready to be shown as buttons: one for each choice, and then any that set other parameters.
    #[schema(required = false)]
    pub(crate) options: Vec<Remedy>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) checklist: Option<Checklist>,
    #[serde(skip)]
    pub(crate) weight: Weight,
}

/// Something that a person can choose, and the query parameters that then do it.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub(crate) struct Remedy {
    /// For a lay reader.
    pub(crate) label: String,
    /// To be added to the query. An empty value is one that the person has to supply.
    pub(crate) parameters: BTreeMap<&'static str, String>,
}

/// Of a question about several things, each of which may be answered by itself. The parameter's value
/// is the values of the entries that hold, and then `rest`, with commas between.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub(crate) struct Checklist {
    /// What it means to tick an entry.
    pub(crate) prompt: &'static str,
    pub(crate) entries: Vec<ChecklistEntry>,
    pub(crate) rest: String,
    /// Other parameters that the answer needs, if any.
    pub(crate) with: BTreeMap<&'static str, String>,
}

/// One thing that may be ticked.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub(crate) struct ChecklistEntry {
    pub(crate) label: String,
    pub(crate) value: String,
}

impl Remedy {
    pub(crate) fn new(label: impl Into<String>, parameter: &'static str, value: impl Into<String>) -> Self {
        Self { label: label.into(), parameters: [(parameter, value.into())].into() }
    }

    /// How a caller of the API does it.
    pub(super) fn advice(&self) -> String {
        let setting = |(name, value): (&&str, &String)| match value.as_str() {
            "" => format!("`{name}`"),
            _ => format!("`{name}` to `{value}`"),
        };
        format!("{}: set {}.", self.label, listed(self.parameters.iter().map(setting), "and"))
    }
}

impl Doubt {
    /// A doubt with no choices yet.
    pub(crate) fn new(code: &'static str, parameter: &'static str, weight: Weight, detail: impl Into<String>) -> Self {
        Self {
            parameter,
            assumed: String::new(),
            choices: Vec::new(),
            detail: detail.into(),
            code,
            rows: Vec::new(),
            columns: Vec::new(),
            options: Vec::new(),
            checklist: None,
            weight,
        }
    }

    /// Adds a choice, unless it has that one.
    pub(crate) fn or(mut self, value: impl Into<String>, label: impl Into<String>) -> Self {
        let value = value.into();
        if !self.choices.contains(&value) {
            self.options.push(Remedy::new(label, self.parameter, &value));
            self.choices.push(value);
        }
        self
    }

    /// Adds the choice that was assumed.
    pub(crate) fn assuming(mut self, value: impl Into<String>, label: impl Into<String>) -> Self {
        let value = value.into();
        self.assumed.clone_from(&value);
        self.or(value, label)
    }

    /// How a caller of the API answers it.
    pub(crate) fn advice(&self) -> String {
        format!(
            "Set `{}` to {}.",
            self.parameter,
            listed(self.choices.iter().map(|choice| format!("`{choice}`")), "or")
        )
    }
}
