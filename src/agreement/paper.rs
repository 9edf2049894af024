//! An agreement with its entries, as a group stores it. Every form of it can be written from this alone.

use serde::{Deserialize, Serialize};

use super::document::{Agreement, Entry};
use crate::Decimal;
use crate::input::Label;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Paper {
    pub(crate) agreement: Agreement,
    lines: Vec<Line>,
}

#[derive(Clone, Serialize, Deserialize)]
struct Line {
    kind: String,
    item: Option<String>,
    from: Option<String>,
    to: Option<String>,
    #[serde(with = "digits")]
    amount: Option<Decimal>,
    #[serde(with = "digits")]
    appraisal: Option<Decimal>,
}

impl Paper {
    pub(crate) fn new<'a>(agreement: Agreement, entries: impl Iterator<Item = Entry<'a>>) -> Self {
        let label = |label| match label {
            Label::Name(name) => name.to_owned(),
            Label::Position(position) => position.to_string(),
        };
        let line = |Entry { kind, item, from, to, amount, appraisal }| {
            let [from, to] = [from, to].map(|name| name.map(String::from));
            Line { kind: kind.into(), item: item.map(label), from, to, amount, appraisal }
        };
        Self { agreement, lines: entries.map(line).collect() }
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = Entry<'_>> + Clone {
        self.lines.iter().map(|line| Entry {
            kind: &line.kind,
            item: line.item.as_deref().map(Label::Name),
            from: line.from.as_deref(),
            to: line.to.as_deref(),
            amount: line.amount.clone(),
            appraisal: line.appraisal.clone(),
        })
    }
}

/// A number as text, so that every digit is kept.
pub(super) mod digits {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use crate::Decimal;

    #[expect(clippy::ref_option, reason = "serde passes the field so")]
    pub(crate) fn serialize<S: Serializer>(number: &Option<Decimal>, serializer: S) -> Result<S::Ok, S::Error> {
        number.as_ref().map(Decimal::to_string).serialize(serializer)
    }

    /// A sum may have more digits than a number that is read. It is then left to its words.
    pub(crate) fn deserialize<'de, D: Deserializer<'de>>(json: D) -> Result<Option<Decimal>, D::Error> {
        Ok(Option::<String>::deserialize(json)?.and_then(|digits| digits.parse().ok()))
    }
}
