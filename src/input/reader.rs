//! The state of reading one request: its faults, and its use of the limits.

use super::context::{Context, Limits};
use crate::Work;
use crate::language::Language;
use crate::problem::{Code, Faults, Place, Problem};

/// A stored number at its widest, with a little for the growth of its list.
pub(super) const NUMBER_BYTES: usize = 32;

pub(crate) struct Reader<'a> {
    pub(crate) faults: Faults,
    pub(crate) limits: Limits,
    pub(crate) work: Work<'a>,
    /// Morsels so far, in all the request's dinners.
    pub(crate) morsels: usize,
    /// What a message calls them: items, for whoever sends a table.
    pub(crate) noun: &'static str,
    /// Of what is said of a sheet.
    pub(crate) language: Language,
    /// The text so far, in all the cells of a table or a workbook.
    pub(super) cell_bytes: usize,
    /// The query's options, which override those of a dinner within the JSON.
    pub(super) dinner_options: Vec<(&'static str, String)>,
    /// Why reading stopped, since serde's own error cannot carry it.
    pub(super) stopped: Option<Problem>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(context: &Context<'a>) -> Self {
        Self {
            faults: Faults::default(),
            limits: context.limits,
            work: context.linear(),
            morsels: 0,
            noun: "morsels",
            language: Language::default(),
            cell_bytes: 0,
            dinner_options: Vec::new(),
            stopped: None,
        }
    }

    /// Carries a problem that ends all reading out through serde.
    #[inline]
    pub(crate) fn or_stop<T, P: Into<Problem>, E: serde::de::Error>(
        &mut self,
        act: impl FnOnce(&mut Self) -> Result<T, P>,
    ) -> Result<T, E> {
        act(self).map_err(|problem| {
            self.stopped = Some(problem.into());
            E::custom("stopped")
        })
    }

    #[inline]
    pub(crate) fn count_morsels(&mut self, count: usize, at: &Place) -> Result<(), Problem> {
        self.morsels += count;
        if self.morsels > self.limits.morsels { Err(self.too_many(self.noun, at)) } else { Ok(()) }
    }

    #[cold]
    pub(super) fn too_many(&self, things: &str, at: &Place) -> Problem {
        let detail =
            format!("A request may have at most {} {things}, and this has more. Send fewer.", self.limits.morsels);
        Problem::at(Code::LimitExceeded, at, detail)
    }

    /// The value, unless there were faults. Whatever gives no value has reported one.
    pub(crate) fn conclude<T>(&mut self, value: Option<T>) -> Result<T, Problem> {
        self.faults.finish()?;
        value.ok_or_else(|| Problem::new(Code::Internal, "The request was refused for no stated reason."))
    }
}
