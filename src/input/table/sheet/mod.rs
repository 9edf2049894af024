//! A sheet as a balance sheet. Its `tabs` are read by a `plan`, which anyone can write, and `propose` makes a first one.
//! To `follow` a plan takes no guess at a cell: `gather` reads its `cells` into lines, and `items` makes an estate of those.

mod cells;
mod follow;
mod gather;
mod items;
mod line;
mod plan;
mod propose;
mod remarks;
mod tabs;

pub(crate) use follow::{Outcome, Proposal};
pub(crate) use plan::SheetPlan;
pub(crate) use remarks::{Remark, Site, Unused};
pub(crate) use tabs::ShownTab;

use crate::input::{Context, Reader, Source, json};
use crate::language::Language;
use crate::problem::{Place, Problem};

/// `plan` is JSON. Without one, `are_rooms` says what the items are, if that is known.
pub(crate) fn read(
    source: &Source,
    plan: Option<&[u8]>,
    are_rooms: Option<bool>,
    language: Language,
    context: &Context,
) -> Result<Proposal, Problem> {
    let reader = &mut Reader::new(context);
    (reader.noun, reader.language) = ("items", language);
    let tabs = tabs::read(source, reader)?;
    let Some(bytes) = plan else { return propose::propose(tabs, are_rooms, reader) };
    let text = Source { bytes, is_table: false, charset: None }.json_text(reader)?;
    let plan: Option<SheetPlan> = json::parse(&text, &Place::Root.key("plan"), reader)?;
    let plan = reader.conclude(plan)?;
    plan.check(tabs.len())?;
    Ok(Proposal { outcome: follow::follow(&tabs, &plan, reader)?, tabs, plan })
}
