//! A question about a table.

use serde::Serialize;
use utoipa::ToSchema;

use super::wording::listed;

/// A reading that was assumed, that would change who gets what, and that the table does not prove.
/// Giving its parameter ends it.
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
}

impl Doubt {
    pub(crate) fn new<C: Into<String>>(
        parameter: &'static str,
        assumed: impl Into<String>,
        choices: impl IntoIterator<Item = C>,
        detail: impl Into<String>,
    ) -> Self {
        Self {
            parameter,
            assumed: assumed.into(),
            choices: choices.into_iter().map(Into::into).collect(),
            detail: detail.into(),
        }
    }

    /// The question, and how to answer it.
    pub(crate) fn question(&self) -> String {
        let choices = listed(self.choices.iter().map(|choice| format!("`{choice}`")), "or");
        format!("{} Set `{}` to {choices}.", self.detail, self.parameter)
    }
}
