//! Whether a table's numbers are values, ranks, costs, awards or ticks.

use super::awards::{Awards, takers};
use crate::input::parameters::Scale;
use crate::input::table::grid::Row;
use crate::input::table::heading::form_question;
use crate::input::table::number::{PLACE, latin};
use crate::input::table::overrides::Overrides;
use crate::input::table::plan::{Basis, ColumnRole, Frame, Pick, Plan, Reason, Shape};
use crate::input::table::survey::{MAX_POINTS, Survey, is_near};
use crate::input::table::words::{BEST, CHORES, COSTS, RANKS, VALUES, WORST, before_brackets};
use crate::problem::{Place, Problem, Weight};

/// A longer text is a remark, which may speak of a job or a task by the way.
const MAX_TITLE: usize = 60;

pub(super) fn find(
    frame: &Frame,
    survey: &Survey,
    plan: &Plan,
    awards: Option<&Awards>,
    overrides: &Overrides,
) -> Result<Pick<Scale>, Problem> {
    let is_ticked = survey.ticked(None).iter().any(|column| plan.players.contains(&column.index));
    Ok(match overrides.scale {
        None | Some(Scale::Ranks) if frame.shape.value.is_ranked() => Pick::guessed(Scale::Ranks),
        Some(_) if frame.shape.value.is_ranked() => {
            let detail = "Lists of names have no numbers, and are best first. Remove it.";
            return Err(Problem::invalid(&Place::Root.key("scale"), detail));
        }
        Some(scale) => Pick::new(scale, Basis::Stated),
        None if survey.is_template() => Pick::new(Scale::Values, Basis::Template),
        None if is_ticked => Pick::disputed(Scale::Ticks, Reason::LikeTicks, Weight::Blocking),
        None if awards.is_some() => Pick::disputed(Scale::Values, Reason::LikeAwards, Weight::Doubt),
        None => guess(survey, plan, &hints(frame)),
    })
}

/// Texts around the numbers that may tell the scale: titles, footers, and headings that are no names.
fn hints<'a>(frame: &'a Frame) -> Vec<&'a str> {
    let survey = &frame.survey;
    let footers = survey.body.iter().rev().take_while(|row| row.numbers() == 0).take(5);
    let second_header = Some(&survey.header).filter(|_| frame.header_rows.start() != frame.header_rows.end());
    let around = frame.titles.iter().chain(frame.dropped_rows.iter().map(|pick| &pick.value)).take(20);
    let mut hints: Vec<&str> = around.chain(footers).chain(second_header).flat_map(|row| row.filled()).collect();
    let heading = |column: usize| survey.column(column).heading.as_str();
    match &frame.shape.value {
        Shape::Rows { morsels, .. } => {
            hints.extend(morsels.iter().filter_map(|&morsel| Some(form_question(heading(morsel))?.0)));
        }
        Shape::Long { values, .. } => hints.push(heading(*values)),
        Shape::Lists(lists) => {
            hints.extend(
                lists.iter().filter_map(|list| list.values.filter(|&values| values != list.owner)).map(heading),
            );
        }
        Shape::Columns | Shape::RowLists { .. } => {}
    }
    hints.retain(|hint| hint.len() < 500);
    hints
}

/// What a text such as "1 = best" says that 1 is: `Some(true)` for the best.
fn one_is_best(text: &str) -> Option<bool> {
    let text = latin(text);
    text.match_indices('1').find_map(|(place, _)| {
        let before = &text[..place];
        let after = text[place + 1..].trim_start();
        let meaning =
            ["=", ":", "is ", "for ", "being ", "(", "＝"].iter().find_map(|mark| after.strip_prefix(mark))?;
        let meaning = meaning.split([',', ';', ')', '=']).next().filter(|_| !before.ends_with(char::is_numeric))?;
        if WORST.is_in(meaning) { Some(false) } else { BEST.is_in(meaning).then_some(true) }
    })
}

/// Whether these are places from 1, with equals sharing the better or, in a long list, with one slip.
fn are_places(mut values: Vec<f64>) -> bool {
    radsort::sort(&mut values);
    let count = values.len();
    let is_place = |index: usize| {
        is_near(values[index], index as f64 + 1.0) || index > 0 && is_near(values[index], values[index - 1])
    };
    let distinct = values.chunk_by(|&one, &other| is_near(one, other)).count();
    let has_few_equals = distinct == count || count > 3 && 3 * distinct >= 2 * count;
    let has_one_slip = count >= 6 && distinct + 1 >= count && is_near(values[0], 1.0);
    distinct > 1
        && values.iter().all(|value| value.fract() == 0.0)
        && (has_one_slip || has_few_equals && (0..count).all(is_place))
}

fn guess(survey: &Survey, plan: &Plan, hints: &[&str]) -> Pick<Scale> {
    let format = &plan.format.value;
    let rows: Vec<&Row> = plan.morsels().map(|row| &survey.body[row]).collect();
    let column = |player: usize| rows.iter().filter_map(move |row| format.roughly(row.cell(player)));
    let values = || plan.players.iter().flat_map(|&player| column(player));
    let headings = || plan.players.iter().map(|&player| survey.column(player).heading.as_str());
    let texts = || headings().chain(hints.iter().copied());
    let units = || plan.players.iter().map(|&player| format.unit(player));
    let could_rank = || values().all(|value| (1.0..=rows.len() as f64).contains(&value));
    let are_ranked = || could_rank() && plan.players.iter().all(|&player| are_places(column(player).collect()));

    let said = texts().find_map(one_is_best);
    let says_ranks =
        said.unwrap_or_else(|| headings().all(|heading| RANKS.is_in(heading))) || units().all(|unit| unit == PLACE);
    let is_titled_ranks = said.is_none() && hints.iter().any(|hint| RANKS.is_in(hint));
    if says_ranks && values().all(|value| value >= 1.0) || is_titled_ranks && are_ranked() {
        return Pick::guessed(Scale::Ranks);
    }
    let says_values = said == Some(false)
        || units().any(|unit| !["", PLACE].contains(&unit))
        || headings().all(|heading| VALUES.is_in(heading))
        || hints.iter().any(|hint| VALUES.is(hint));
    let hints_at_ranks = texts().any(|text| RANKS.is_in(text) || text.contains("1=") || text.contains("1 ="));
    let like_ranks = units().any(|unit| unit == PLACE)
        || !says_values && rows.len() > 1 && (are_ranked() || hints_at_ranks && could_rank());
    let over_names = plan.column(ColumnRole::Names).map_or("", |names| &survey.column(names).heading);
    // "Klusjes (minuten per week)": a heading over the names may give the unit of the numbers.
    let says_chores = CHORES.is_in(before_brackets(over_names))
        || COSTS.is_in(over_names)
        || headings().all(|heading| COSTS.is_in(heading))
        || hints.iter().any(|hint| COSTS.is(hint) || CHORES.is_in(hint) && hint.len() < MAX_TITLE);
    let like_chores = says_chores && values().all(|value| value >= 0.0);
    // With no column that they add up to, awards show only in that nearly every item has one taker.
    let like_awards = || {
        let some = &rows[..rows.len().min(100)];
        let taken = some.iter().filter(|row| takers(row, &plan.players) == 1).count();
        taken >= 2 && 4 * taken >= 3 * some.len() && values().any(|value| value > MAX_POINTS)
    };
    match (like_ranks, like_chores) {
        (true, true) => Pick::disputed(Scale::Values, Reason::LikeRanksOfChores, Weight::Doubt),
        (true, false) => Pick::disputed(Scale::Values, Reason::LikeRanks, Weight::Doubt),
        (false, true) => Pick::disputed(Scale::Values, Reason::LikeChores, Weight::Doubt),
        (false, false) if like_awards() => Pick::disputed(Scale::Values, Reason::LikeAwards, Weight::Assumption),
        (false, false) => Pick::guessed(Scale::Values),
    }
}
