//! Unequal shares that a table states: in a row of their own, or in the players' headings.

use crate::input::options::WHOLE_WITHIN;
use crate::input::table::grid::Row;
use crate::input::table::heading::template;
use crate::input::table::number::Entitlement;
use crate::input::table::overrides::{Given, Overrides};
use crate::input::table::plan::{Basis, ColumnRole, Pick, Plan, Reason};
use crate::input::table::survey::Survey;
use crate::input::table::words::{SHARES, lowered};
use crate::problem::{Problem, Weight};

/// Rows at the head of a table, and at its foot, that may give the shares.
const ENDS: usize = 6;

#[derive(Default)]
pub(super) struct Found {
    /// The index of their row, if it is no morsel.
    pub(super) row: Option<usize>,
    /// By player, unless a parameter overrides them.
    pub(super) shares: Option<Pick<Vec<Entitlement>>>,
}

pub(super) fn find(survey: &Survey, plan: &Plan, overrides: &Overrides) -> Result<Found, Problem> {
    let names = plan.column(ColumnRole::Names).unwrap_or(0);
    let is_wanted = overrides.claimants.is_unstated();
    let fixed = survey.is_template().then(|| survey.body.iter().position(|row| row.text(names) == template::SHARE));
    if let Some(row) = fixed.flatten() {
        return Ok(Found { row: Some(row), shares: of_template(&survey.body[row], plan)?.filter(|_| is_wanted) });
    }
    if overrides.claimants == Given::Absent {
        return Ok(Found::default());
    }
    let count = survey.body.len();
    let mut ends = (0..count.min(ENDS)).chain(count.saturating_sub(ENDS).max(ENDS)..count);
    if let Some((row, shares)) = ends.find_map(|row| Some((row, of_row(survey, plan, &survey.body[row], names)?))) {
        // Whole numbers such as 2 and 1 may be a morsel's after all.
        let is_morsel = is_wanted && shares.dispute().is_some_and(|(_, weight)| weight == Weight::Doubt);
        return Ok(Found { row: (!is_morsel).then_some(row), shares: is_wanted.then_some(shares) });
    }
    let in_headings =
        plan.players.iter().map(|&player| Some(Entitlement::at_end_of(&survey.column(player).heading)?.1));
    let shares = in_headings.collect::<Option<_>>().filter(|_| is_wanted);
    Ok(Found { row: None, shares: shares.map(|shares| Pick::disputed(shares, Reason::LikeShares, Weight::Doubt)) })
}

/// `None` if they are blank, or all 1.
fn of_template(row: &Row, plan: &Plan) -> Result<Option<Pick<Vec<Entitlement>>>, Problem> {
    if row.lacks(&plan.players) || plan.players.iter().all(|&player| row.text(player) == "1") {
        return Ok(None);
    }
    let detail = "Each person needs a share above 0, such as 2, 60% or 1/3. For equal shares, give everyone 1.";
    let share = |&player: &usize| {
        Entitlement::new(row.text(player)).ok_or_else(|| Problem::invalid(&row.place(player), detail))
    };
    Ok(Some(Pick::new(plan.players.iter().map(share).collect::<Result<_, _>>()?, Basis::Template)))
}

fn adds_up_to(shares: &[Entitlement], whole: f64) -> bool {
    (shares.iter().map(|share| share.value).sum::<f64>() / whole - 1.0).abs() <= WHOLE_WITHIN
}

/// The shares that a row seems to give.
fn of_row(survey: &Survey, plan: &Plan, row: &Row, names: usize) -> Option<Pick<Vec<Entitlement>>> {
    let shares: Vec<_> =
        plan.players.iter().map(|&player| Entitlement::new(row.text(player))).collect::<Option<_>>()?;
    let others = || survey.sample().iter().filter(|other| other.number != row.number);
    let cells = || others().flat_map(|other| plan.players.iter().map(move |&player| (other, player)));
    let sizes = || cells().filter_map(|(other, column)| other.roughly(column)).map(f64::abs);
    sizes().next()?;

    let label = lowered(row.text(names));
    let says_so = SHARES.is_in(&label) || ["part", "parte", "quote-part", "%"].contains(&&*label);
    if shares.iter().any(|share| share.is_part) {
        // Points may be percentages too, but then all of them are.
        let is_alone =
            cells().all(|(other, column)| !Entitlement::new(other.text(column)).is_some_and(|share| share.is_part));
        let is_whole = adds_up_to(&shares, 1.0);
        if is_alone && is_whole && shares.iter().all(|share| share.is_part) {
            return Some(Pick::new(shares, Basis::Arithmetic));
        }
        return (says_so && (is_alone || is_whole))
            .then(|| Pick::disputed(shares, Reason::LikeShares, Weight::Blocking));
    }
    // "Shares" may be stocks, and 40 and 60 a lamp.
    let are_others_large = || 2 * sizes().filter(|&size| size > 50.0).count() > sizes().count();
    let are_parts = shares.iter().all(|share| share.value <= 10.0) && (label != "shares" || are_others_large());
    let are_fractions =
        adds_up_to(&shares, 1.0) && are_others_large() && sizes().all(|size| size == 0.0 || size >= 2.0);
    let is_likely = are_fractions || says_so && (are_parts || adds_up_to(&shares, 100.0));
    is_likely.then(|| Pick::disputed(shares, Reason::LikeShares, Weight::Doubt))
}
