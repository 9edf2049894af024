//! Whether a table's numbers are values, ranks or costs.

use super::format::Format;
use super::grid::Row;
use super::number::{PLACE, latin};
use super::plan::Plan;
use super::roles::Roles;
use super::survey::is_near;
use super::words::{BEST, CHORES, COSTS, RANKS, VALUES, WORST};
use crate::input::parameters::Scale;
use crate::problem::Doubt;

/// What a text such as "1 = best" says that 1 is: `Some(true)` for the best.
fn one_is_best(text: &str) -> Option<bool> {
    let text = latin(text);
    text.match_indices('1').find_map(|(place, _)| {
        let (before, after) = (&text[..place], text[place + 1..].trim_start());
        let meaning =
            ["=", ":", "is ", "for ", "being ", "(", "＝"].iter().find_map(|mark| after.strip_prefix(mark))?;
        let meaning = meaning.split([',', ';', ')', '=']).next().filter(|_| !before.ends_with(char::is_numeric))?;
        if WORST.is_in(meaning) { Some(false) } else { BEST.is_in(meaning).then_some(true) }
    })
}

/// Whether these are places from 1, with equals sharing the better or, in a long list, with one slip.
fn is_ranking(mut values: Vec<f64>, morsels: usize) -> bool {
    values.sort_by(f64::total_cmp);
    let is_place = |index: usize| {
        is_near(values[index], index as f64 + 1.0) || index > 0 && is_near(values[index], values[index - 1])
    };
    let distinct = values.chunk_by(|&one, &other| is_near(one, other)).count();
    let is_in_range = values.iter().all(|value| value.fract() == 0.0 && (1.0..=morsels as f64).contains(value));
    let is_sound = (0..values.len()).all(is_place)
        && (distinct == values.len() || values.len() > 3 && 3 * distinct >= 2 * values.len());
    distinct > 1
        && is_in_range
        && (is_sound || values.len() >= 6 && distinct + 1 >= values.len() && is_near(values[0], 1.0))
}

/// `hints` are the titles, the footers and the headings that reshaping took away.
pub(super) fn find(rows: &[Row], roles: &Roles, format: &Format, hints: &[String], plan: &mut Plan) -> Scale {
    let headings = || roles.players.iter().map(|player| player.heading.as_str());
    let texts = || headings().chain(hints.iter().map(String::as_str));
    let columns = || {
        roles.players.iter().map(|player| rows.iter().filter_map(|row| Some(format.roughly(row.cell(player.index))?.0)))
    };
    let units = &format.units[..roles.players.len()];
    let all_within = |most: f64| columns().flatten().all(|value| (1.0..=most).contains(&value));
    let is_ranked =
        || all_within(rows.len() as f64) && columns().all(|column| is_ranking(column.collect(), rows.len()));

    let said = texts().find_map(one_is_best);
    let says_ranks = headings().all(|heading| RANKS.is_in(heading));
    let hints_at_ranks = || texts().any(|text| RANKS.is_in(text) || text.contains("1=") || text.contains("1 ="));
    let is_proved = said == Some(true) || units.iter().all(|&unit| unit == PLACE) || said.is_none() && says_ranks;
    if is_proved && all_within(f64::MAX) || said.is_none() && hints.iter().any(|text| RANKS.is_in(text)) && is_ranked()
    {
        plan.note("Read the numbers as ranks: 1 is the most wanted.");
        return Scale::Ranks;
    }
    let says_values = said == Some(false)
        || units.iter().any(|unit| !["", PLACE].contains(unit))
        || headings().all(|heading| VALUES.is_in(heading))
        || hints.iter().any(|hint| VALUES.is(hint));
    if !says_values && rows.len() > 1 && (is_ranked() || hints_at_ranks() && all_within(rows.len() as f64))
        || units.contains(&PLACE)
    {
        let detail =
            format!("Each person's numbers lie between 1 and {}, as ranks would. Is 1 the most wanted?", rows.len());
        plan.ask(Doubt::new("scale", "values", ["values", "ranks"], detail));
    }
    let are_chores = roles.names.is_some_and(|names| CHORES.is(&names.heading))
        || headings().all(|heading| COSTS.is_in(heading))
        || hints.iter().any(|hint| COSTS.is(hint));
    if are_chores && columns().flatten().all(|value| value >= 0.0) {
        if let Some(doubt) = plan.reading.doubts.iter_mut().find(|doubt| doubt.parameter == "scale") {
            doubt.choices.push("costs".into());
        }
        let detail = "These look like chores. Does a higher number mean that one is more of a burden?";
        plan.ask(Doubt::new("scale", "values", ["values", "costs"], detail));
    }
    Scale::Values
}
