//! Reading a spreadsheet as a balance sheet, as `POST /sheet` does.

use std::path::{Path, PathBuf};

use super::local::{self, Input};
use super::messages::{message, say};
use super::report::printable;
use crate::api::sheet::propose;
use crate::input::Options;
use crate::input::estate::{ItemBody, Recipients};
use crate::input::json::Keyword;
use crate::input::sheet::{Proposal, Remark, Site};
use crate::problem::Faults;

#[derive(clap::Args)]
pub(super) struct Planning {
    /// Writes how the sheet is read to a new JSON file, to be checked and changed, and settles nothing.
    #[arg(long, value_name = "FILE", help_heading = "Plan", conflicts_with_all = ["json", "csv", "output"])]
    pub(super) write_plan: Option<PathBuf>,
    /// Reads the sheet by this plan, with no guessing.
    #[arg(long, value_name = "FILE", help_heading = "Plan")]
    pub(super) plan: Option<PathBuf>,
}

impl Planning {
    pub(super) fn is_asked(&self) -> bool {
        self.plan.is_some() || self.write_plan.is_some()
    }

    pub(super) fn propose(
        &self,
        input: &Input,
        bytes: &[u8],
        are_rooms: bool,
        flags: &Options,
    ) -> Result<Proposal, String> {
        // A wrong one is refused with the other flags.
        let language = flags.language(&mut Faults::default()).unwrap_or_default();
        let plan = self.plan.as_deref().map(|path| input.read(Some(path))).transpose()?;
        let proposal = propose(&input.source(bytes), plan.as_deref(), Some(are_rooms), language, &input.context());
        proposal.map_err(|problem| message(&problem))
    }
}

/// A row of the plan to a line, so that a person can find and change it.
pub(super) fn write_plan(proposal: &Proposal, path: &Path) -> Result<(), String> {
    let plan = serde_json::to_string(&proposal.plan).map_err(|error| error.to_string())?;
    // A quote within a text is escaped, so these marks stand only between texts.
    let lines = plan.replace(",{\"", ",\n  {\"").replace("\":[{\"", "\":[\n  {\"");
    let is_same = serde_json::from_str::<serde_json::Value>(&lines).ok() == serde_json::from_str(&plan).ok();
    local::write_new(path, format!("{}\n", if is_same { lines } else { plan }).as_bytes())?;
    say(&format!(
        "Change what is wrong in {0}, and then give it back with --plan {0}",
        printable(&path.to_string_lossy())
    ));
    Ok(())
}

/// The balance sheet, and all that is doubtful, unused or faulty.
pub(super) fn show(proposal: &Proposal) {
    let outcome = &proposal.outcome;
    let people: Vec<&str> = outcome.estate.people.iter().map(|person| &*person.name.0).collect();
    say(&format!("People: {}", people.join(", ")));
    outcome.estate.items.iter().for_each(|item| say(&format!("  {}", described(item))));
    let at = |site: &Site| place(site, proposal.tabs.len() > 1);
    let unused = outcome.unused.iter().filter(|unused| !unused.implied);
    unused.for_each(|unused| say(&format!("Not used: {} ({})", unused.text, at(&unused.place))));
    for (lead, remarks) in [("Check", &outcome.unsure.0), ("Mend", &outcome.faults.0)] {
        for Remark { detail, places, .. } in remarks {
            let first = places.first().map(|site| format!(" ({})", at(site)));
            say(&format!("{lead}: {detail}{}", first.unwrap_or_default()));
        }
    }
}

fn place(site: &Site, has_tabs: bool) -> String {
    let tab = (has_tabs || site.row.or(site.column).is_none()).then_some(site.tab as u32);
    let parts = [("tab", tab), ("row", site.row), ("column", site.column)];
    parts.iter().filter_map(|(noun, number)| Some(format!("{noun} {}", (*number)?))).collect::<Vec<_>>().join(", ")
}

fn described(item: &ItemBody) -> String {
    let each = |numbers: &[(String, crate::Decimal)]| {
        numbers.iter().map(|(who, number)| format!("{who} {number}")).collect::<Vec<_>>().join(", ")
    };
    let to = |to: &Recipients| match to {
        Recipients::One(person) => format!("to {person}"),
        Recipients::Ratios(ratios) => format!("split as {}", each(&ratios.0)),
    };
    let facts = [
        item.kind.map(|kind| kind.word().into()),
        item.count.map(|count| format!("{count} of them")),
        item.amount.as_ref().map(|amount| amount.0.to_string()),
        item.values.as_ref().map(|values| each(&values.0)),
        item.holder.as_ref().map(|holder| format!("held by {holder}")),
        item.to.as_ref().map(to),
        item.with.as_ref().map(|head| format!("with {head}")),
        item.sell.map(|_| "to be sold".into()),
    ];
    format!("{}: {}", item.name.0, facts.into_iter().flatten().collect::<Vec<_>>().join("; "))
}
