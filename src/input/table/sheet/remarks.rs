//! What is said of a sheet: doubts, faults and what is not used, each with its places.

use serde::Serialize;
use utoipa::ToSchema;

use crate::language::{Arg, Language, Message};
use crate::problem::wording::{clipped, spoken};

/// Of one kind of remark, so many are worded. The last of them has the places of the rest.
const MAX_ALIKE: usize = 20;

/// A tab, or a row, a column or a cell of it. All count from 1, in the tab as its owner sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, ToSchema)]
pub(crate) struct Site {
    pub(crate) tab: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) row: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) column: Option<u32>,
}

impl Site {
    pub(super) fn tab(tab: usize) -> Self {
        Self { tab, row: None, column: None }
    }

    pub(super) fn cell(tab: usize, (row, column): (u32, u32)) -> Self {
        Self { tab, row: Some(row), column: Some(column) }
    }
}

/// Something about a sheet that is worth a look, or must be mended.
#[derive(Serialize, ToSchema)]
pub(crate) struct Remark {
    /// Its kind. More kinds may be added.
    pub(crate) code: &'static str,
    /// For a lay reader.
    pub(crate) detail: String,
    /// What it is about; nothing if that is the whole sheet.
    pub(crate) places: Vec<Site>,
    /// A cell's text that the plan's `words` could explain.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) word: Option<String>,
}

#[derive(Default)]
pub(crate) struct Remarks(pub(crate) Vec<Remark>, Language);

impl Remarks {
    pub(super) fn new(language: Language) -> Self {
        Self(Vec::new(), language)
    }

    pub(super) fn language(&self) -> Language {
        self.1
    }

    /// The same words are said once, with all their places.
    pub(super) fn add(&mut self, message: &Message, places: impl IntoIterator<Item = Site>) -> &mut Remark {
        let alike: Vec<usize> = (0..self.0.len()).filter(|&index| self.0[index].code == message.id).collect();
        let index = alike.get(MAX_ALIKE - 1).copied().unwrap_or_else(|| {
            let detail = message.text(self.1);
            alike.into_iter().find(|&index| self.0[index].detail == detail).unwrap_or_else(|| {
                self.0.push(Remark { code: message.id, detail, places: Vec::new(), word: None });
                self.0.len() - 1
            })
        });
        self.0[index].places.extend(places);
        &mut self.0[index]
    }
}

/// A cell or a tab that the plan does not use.
#[derive(Serialize, ToSchema)]
pub(crate) struct Unused {
    pub(crate) place: Site,
    /// The cell's text, or the tab's name.
    pub(crate) text: String,
    /// Whether it only repeats what is used, as a total or a net sum does.
    pub(crate) implied: bool,
}

/// Somebody's text, ready to stand in a sentence.
pub(super) fn said(text: &str) -> Arg {
    Arg::Text(spoken(&clipped(text)))
}

pub(super) fn all_said<'a>(texts: impl IntoIterator<Item = &'a str>) -> Arg {
    Arg::short_list(texts.into_iter().map(|text| crate::language::message!("quoted", name = said(text))))
}
