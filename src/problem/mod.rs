//! Errors as RFC 9457 problems: what is wrong, where, and how to mend it.

mod base;
mod code;
mod doubt;
mod place;
pub(crate) mod response;
pub(crate) mod wording;

use std::fmt::Write;

pub(crate) use base::{public_path, set_base_path};
pub(crate) use code::Code;
pub(crate) use doubt::{Checklist, ChecklistEntry, Doubt, Remedy, Weight};
pub(crate) use place::Place;
use serde::Serialize;
use utoipa::ToSchema;

/// Faults listed in one problem. The rest are only counted.
pub(crate) const MAX_FAULTS: usize = 20;

/// An error, as RFC 9457 describes.
#[derive(Clone, Debug, Serialize, ToSchema)]
#[expect(clippy::struct_field_names, reason = "`type` is a keyword")]
pub(crate) struct Problem {
    /// A path at which this kind of problem is explained.
    #[serde(rename = "type", serialize_with = "base::serialize_public")]
    #[schema(example = "/problems/tied_utilities")]
    problem_type: &'static str,
    /// The kind of problem, in words.
    #[schema(example = "Tied utilities")]
    title: &'static str,
    /// The HTTP status.
    #[schema(example = 422)]
    pub(crate) status: u16,
    pub(crate) code: Code,
    /// What is wrong and how to mend it. The wording may change; the code does not.
    pub(crate) detail: String,
    /// Each fault that has a place in the request, up to 20.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(required = false, max_items = 20)]
    pub(crate) errors: Vec<Fault>,
    /// Of a table: all that is in doubt.
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    #[schema(required = false, value_type = Vec<Doubt>)]
    pub(crate) doubts: Box<[Doubt]>,
    /// With `not_found`: the token once opened this group, which still exists.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[schema(required = false)]
    pub(crate) replaced: bool,
}

/// One thing to mend.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub(crate) struct Fault {
    /// A JSON pointer into the body, or `#cell=ROW,COLUMN` (RFC 7111) into a table.
    #[schema(example = "#/morsels/3/utilities/0")]
    pub(crate) pointer: String,
    /// What is wrong there and how to mend it.
    pub(crate) detail: String,
    /// In a table, the row, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    row: Option<usize>,
    /// In a table, the column, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    column: Option<usize>,
    /// If `detail` speaks of parameters: what is wrong, for a lay reader.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) message: Option<String>,
    /// Ways round it that need no change to the table.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(required = false)]
    pub(crate) options: Vec<Remedy>,
    /// The parameter of the doubt that asks about it, if one does.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) doubt: Option<&'static str>,
    /// The place in words.
    #[serde(skip)]
    pub(crate) place: String,
}

impl Fault {
    pub(crate) fn is_cell(&self) -> bool {
        self.row.is_some()
    }
}

impl Problem {
    pub(crate) fn new(code: Code, detail: impl Into<String>) -> Self {
        let kind = code.kind();
        let problem_type = kind.path;
        let title = kind.title;
        let status = kind.status;
        Self {
            problem_type,
            title,
            status,
            code,
            detail: detail.into(),
            errors: Vec::new(),
            doubts: Box::default(),
            replaced: false,
        }
    }

    /// A problem of one fault.
    pub(crate) fn at(code: Code, place: &Place, detail: impl Into<String>) -> Self {
        let (row, column) = if let Place::Cell { row, column } = *place { Some((row, column)) } else { None }.unzip();
        let fault = Fault {
            pointer: place.pointer(),
            detail: detail.into(),
            row,
            column,
            message: None,
            options: Vec::new(),
            doubt: None,
            place: place.to_string(),
        };
        // A tie says for itself where it is.
        let summary = if fault.place.is_empty() || code == Code::TiedUtilities {
            fault.detail.clone()
        } else {
            format!("At {}: {}", fault.place, fault.detail)
        };
        Self { errors: vec![fault], ..Self::new(code, summary) }
    }

    /// The refusal of a table for one of its doubts.
    pub(crate) fn in_doubt(doubt: &Doubt, place: &Place) -> Self {
        let mut problem = Self::at(Code::AmbiguousTable, place, &doubt.detail).advised(&doubt.advice());
        problem.errors[0].doubt = Some(doubt.parameter);
        problem
    }

    /// Offers a way round the one fault that this problem has.
    pub(crate) fn or(self, label: impl Into<String>, parameter: &'static str, value: impl Into<String>) -> Self {
        let remedy = Remedy::new(label, parameter, value);
        let mut problem = self.advised(&remedy.advice());
        if let Some(fault) = problem.errors.first_mut() {
            fault.options.push(remedy);
        }
        problem
    }

    /// Adds a sentence for programmers to the one fault, and keeps the lay words apart from it.
    pub(crate) fn advised(mut self, advice: &str) -> Self {
        self.detail = format!("{} {advice}", self.detail);
        if let Some(fault) = self.errors.first_mut() {
            fault.message.get_or_insert_with(|| fault.detail.clone());
            fault.detail = format!("{} {advice}", fault.detail);
        }
        self
    }

    pub(crate) fn invalid(place: &Place, detail: impl Into<String>) -> Self {
        Self::at(Code::InvalidRequest, place, detail)
    }

    /// A fault whose first remedy a doubt offers too is linked to that doubt.
    pub(crate) fn with_doubts(mut self, doubts: &[Doubt]) -> Self {
        for fault in &mut self.errors {
            let is_offered = |doubt: &&Doubt| {
                fault.options.first().is_some_and(|remedy| remedy.parameters.contains_key(doubt.parameter))
            };
            fault.doubt = fault.doubt.or(doubts.iter().find(is_offered).map(|doubt| doubt.parameter));
        }
        Self { doubts: doubts.into(), ..self }
    }

    /// Roughly the memory that it holds.
    pub(crate) fn bytes(&self) -> usize {
        let fault = |fault: &Fault| size_of::<Fault>() + fault.pointer.len() + fault.place.len() + fault.detail.len();
        2 * (size_of::<Self>() + self.detail.len() + self.errors.iter().map(fault).sum::<usize>())
    }
}

/// For what a route has no better words for. If the work was interrupted, admission knows why.
impl From<crate::Error> for Problem {
    fn from(error: crate::Error) -> Self {
        Self::new(Code::InvalidRequest, format!("The request cannot be answered: {error}."))
    }
}

/// Gathers faults into one problem, which has the code of the first.
#[derive(Default)]
pub(crate) struct Faults {
    problem: Option<Problem>,
    count: usize,
}

impl Faults {
    /// Past the cap, `detail` is not even worded.
    #[cold]
    pub(crate) fn add(&mut self, code: Code, place: &Place, detail: impl FnOnce() -> String) {
        self.push(|| Problem::at(code, place, detail()));
    }

    /// Adds the one fault of a problem.
    #[cold]
    pub(crate) fn push(&mut self, problem: impl FnOnce() -> Problem) {
        self.count += 1;
        match &mut self.problem {
            None => self.problem = Some(problem()),
            Some(first) if self.count <= MAX_FAULTS => first.errors.extend(problem().errors),
            Some(_) => {}
        }
    }

    #[cold]
    pub(crate) fn invalid(&mut self, place: &Place, detail: impl FnOnce() -> String) {
        self.add(Code::InvalidRequest, place, detail);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Whether a listed fault is at this place or inside it.
    pub(crate) fn within(&self, place: &Place) -> bool {
        self.problem.as_ref().is_some_and(|problem| {
            let pointer = place.pointer();
            let mut rests = problem.errors.iter().filter_map(|fault| fault.pointer.strip_prefix(&pointer));
            rests.any(|rest| rest.is_empty() || rest.starts_with('/'))
        })
    }

    /// The problem, if there is one. No faults remain.
    pub(crate) fn finish(&mut self) -> Result<(), Problem> {
        let Some(mut problem) = self.problem.take() else { return Ok(()) };
        let _ = match std::mem::take(&mut self.count) {
            1 => Ok(()),
            count @ ..=MAX_FAULTS => write!(problem.detail, " There are {count} faults in all."),
            _ => write!(problem.detail, " There are more than {MAX_FAULTS} faults; the first {MAX_FAULTS} are listed."),
        };
        Err(problem)
    }
}
