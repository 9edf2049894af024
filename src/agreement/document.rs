//! An agreement as plain data. Nothing here knows what was divided, or how. Groups store it, so its JSON is a format.

use serde::{Deserialize, Serialize};

use crate::Decimal;
use crate::language::{Language, message, worded};

/// Users' text in it has been through `wording::spoken`.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Agreement {
    #[serde(default)]
    pub(crate) language: Language,
    pub(crate) title: String,
    /// Who agrees, and to what.
    pub(crate) opening: Vec<String>,
    /// They are numbered from 1.
    pub(crate) sections: Vec<Section>,
    /// It stays on the page of the signatures, so that those cannot be moved to another document.
    pub(crate) closing: String,
    pub(crate) parties: Vec<String>,
    /// It stands under the line beside each signature.
    pub(crate) date_label: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Section {
    pub(crate) heading: String,
    pub(crate) blocks: Vec<Block>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Block {
    Paragraph(String),
    /// What to know before signing.
    Warning(String),
    /// What somebody must do. It stands out.
    Duty(String),
    Table(Table),
}

/// Words on the left, and figures on the right.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Table {
    pub(crate) heading: String,
    /// What the figures are.
    pub(crate) measure: String,
    pub(crate) rows: Vec<Row>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Row {
    pub(crate) kind: RowKind,
    pub(crate) label: String,
    /// A few words about it, or none.
    pub(crate) note: String,
    pub(crate) figure: String,
    /// The figure as a number.
    #[serde(with = "super::paper::digits")]
    pub(crate) value: Option<Decimal>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum RowKind {
    Entry,
    /// It heads the entries below it.
    Heading,
    /// Of the entries from this row of its table on.
    Sum {
        from: usize,
    },
}

impl Row {
    /// Where a note cannot be set in other type.
    pub(super) fn label_with_note(&self) -> String {
        if self.note.is_empty() { self.label.clone() } else { format!("{} ({})", self.label, self.note) }
    }
}

/// A row for a spreadsheet to reckon with: one item, or one payment. Its names are as they were sent.
#[derive(Clone, Default)]
pub(crate) struct Entry<'a> {
    pub(crate) kind: &'a str,
    pub(crate) item: Option<crate::input::Label<'a>>,
    pub(crate) from: Option<&'a str>,
    pub(crate) to: Option<&'a str>,
    pub(crate) amount: Option<Decimal>,
    pub(crate) appraisal: Option<Decimal>,
}

impl Entry<'_> {
    pub(super) fn headings(language: Language) -> [String; 6] {
        let headings = ["kind", "item", "from", "to", "amount", "appraisal"];
        headings.map(|heading| message!("entry_heading", heading = heading).text(language))
    }

    pub(super) fn kind_in_words(kind: &str, language: Language) -> String {
        message!("entry_kind", kind = kind.to_owned()).text(language)
    }
}

impl Agreement {
    /// Adds a section, unless it would be empty.
    pub(crate) fn add(&mut self, heading: String, blocks: impl IntoIterator<Item = Block>) {
        let says_nothing = |block: &Block| matches!(block, Block::Paragraph(words) if words.is_empty());
        let blocks: Vec<Block> = blocks.into_iter().filter(|block| !says_nothing(block)).collect();
        if !blocks.is_empty() {
            self.sections.push(Section { heading, blocks });
        }
    }

    /// Of one whose words were postponed. `None` if they cannot be had.
    pub(crate) fn worded(mut self, language: Language) -> Option<Self> {
        let mut texts = vec![&mut self.title, &mut self.closing, &mut self.date_label];
        texts.extend(&mut self.opening);
        for Section { heading, blocks } in &mut self.sections {
            texts.push(heading);
            for block in blocks {
                match block {
                    Block::Paragraph(text) | Block::Warning(text) | Block::Duty(text) => texts.push(text),
                    Block::Table(Table { heading, measure, rows }) => {
                        texts.extend([heading, measure]);
                        texts.extend(rows.iter_mut().flat_map(|row| [&mut row.label, &mut row.note, &mut row.figure]));
                    }
                }
            }
        }
        for text in texts {
            *text = worded(text, language)?;
        }
        Some(Self { language, ..self })
    }

    /// Each section's heading, with its number, and its blocks.
    pub(super) fn numbered(&self) -> impl Iterator<Item = (String, &[Block])> {
        self.sections
            .iter()
            .zip(1..)
            .map(|(section, number)| (format!("{number}. {}", section.heading), &section.blocks[..]))
    }
}
