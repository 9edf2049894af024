//! Unequal shares that a table states: in a row of their own, or in the players' headings.

use super::grid::Row;
use super::number::Share;
use super::plan::Plan;
use super::roles::{Roles, bare_name};
use super::survey::Survey;
use super::words::{SHARES, lowered};
use crate::input::Options;
use crate::input::options::{WHOLE_WITHIN, joined};
use crate::problem::Doubt;
use crate::problem::wording::{listed, quoted};

/// Rows at the head of a table, and at its foot, that may give the shares.
const ENDS: usize = 6;

#[derive(Default)]
pub(super) struct Stated {
    /// The index of their row, if it is no morsel.
    pub(super) row: Option<usize>,
    /// By player, if the table proves them and no parameter overrides them.
    pub(super) shares: Option<Vec<Share>>,
}

/// The value of `entitlements` that gives these people these shares.
pub(super) fn entitlements<'a>(names: impl IntoIterator<Item = &'a str>, shares: &[Share]) -> String {
    joined(names.into_iter().zip(shares).map(|(name, share)| format!("{name}:{}", share.text)))
}

fn adds_up_to(shares: &[Share], whole: f64) -> bool {
    (shares.iter().map(|share| share.value).sum::<f64>() / whole - 1.0).abs() <= WHOLE_WITHIN
}

pub(super) fn find(survey: &Survey, roles: &Roles, options: &Options, plan: &mut Plan) -> Stated {
    let (given, layout) = (options.text("entitlements").map(str::trim), plan.reading.layout);
    if given == Some("none") {
        return Stated::default();
    }
    let count = survey.body.len();
    let mut ends = (0..count.min(ENDS)).chain(count.saturating_sub(ENDS).max(ENDS)..count);
    let Some((index, (shares, is_proved))) = ends.find_map(|index| Some((index, of_row(survey, roles, index)?))) else {
        let shares = roles.players.iter().map(|player| Share::at_end_of(&player.heading).map(|(_, share)| share));
        if let Some(shares) = shares.collect::<Option<Vec<_>>>().filter(|_| given.is_none()) {
            plan.ask(doubt(roles, &shares, "The headings seem to give each person's share"));
        }
        return Stated::default();
    };

    let row = survey.body[index];
    let label = quoted(row.text(roles.names.map_or(0, |names| names.index)));
    if given.is_none() && !is_proved {
        let doubt = doubt(roles, &shares, &format!("{label} seems to be no item, but each person's share"));
        if shares.iter().all(|share| !share.is_part) {
            plan.ask(doubt);
            return Stated::default();
        }
        plan.block(doubt, &row.place(roles.players[0].index));
    } else if given.is_none() {
        plan.note(format!("Read {label} as each person's share: {}.", written(&shares)));
    } else {
        plan.note(format!("Skipped {label}: it gives the shares."));
    }
    plan.skip(roles.players.iter().map(|player| row.cell(player.index).line(layout)));
    Stated { row: Some(index), shares: (given.is_none() && is_proved).then_some(shares) }
}

fn written(shares: &[Share]) -> String {
    listed(shares.iter().map(|share| &share.text), "and")
}

fn doubt(roles: &Roles, shares: &[Share], claim: &str) -> Doubt {
    let headings = roles.players.iter().map(|player| player.heading.as_str());
    let are_distinct = roles.have_distinct_names();
    let name = |heading| if are_distinct { bare_name(heading) } else { heading };
    let choice = entitlements(headings.map(name), shares);
    Doubt::new("entitlements", "none", [&choice, "none"], format!("{claim}: {}. Is that so?", written(shares)))
}

/// The shares that a row seems to give, and whether it proves that.
fn of_row(survey: &Survey, roles: &Roles, index: usize) -> Option<(Vec<Share>, bool)> {
    let row = &survey.body[index];
    let shares: Vec<_> =
        roles.players.iter().map(|player| Share::new(row.text(player.index))).collect::<Option<_>>()?;
    let others = || survey.sample().iter().filter(|other| other.number != row.number);
    let cells = || others().flat_map(|other: &Row| roles.players.iter().map(move |player| (other, player.index)));
    let sizes = || cells().filter_map(|(other, column)| other.roughly(column)).map(f64::abs);
    sizes().next()?;

    let label = row.text(roles.names.map_or(0, |names| names.index));
    let says_so = SHARES.is_in(label) || ["part", "parte", "quote-part", "%"].contains(&&*lowered(label));
    if shares.iter().any(|share| share.is_part) {
        // Points may be percentages too, but then all of them are.
        let is_alone =
            cells().all(|(other, column)| !Share::new(other.text(column)).is_some_and(|share| share.is_part));
        let are_parts = shares.iter().all(|share| share.is_part);
        let is_proved = is_alone && are_parts && adds_up_to(&shares, 1.0);
        return (is_proved || says_so && (is_alone || adds_up_to(&shares, 1.0))).then_some((shares, is_proved));
    }
    // "Shares" may be stocks, and 40 and 60 a lamp.
    let are_few = shares.iter().all(|share| share.value <= 10.0);
    let are_others_large = || 2 * sizes().filter(|&size| size > 50.0).count() > sizes().count();
    let is_likely = says_so
        && (adds_up_to(&shares, 100.0) || are_few && (are_others_large() || lowered(label) != "shares"))
        || adds_up_to(&shares, 1.0) && are_others_large() && sizes().all(|size| size == 0.0 || size >= 2.0);
    is_likely.then_some((shares, false))
}
