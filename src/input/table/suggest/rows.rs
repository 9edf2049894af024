//! The role of each row: a morsel, a debt, a total, a heading or a remark.

use super::sums::Sums;
use super::totals::{Label, Sieve, Valued};
use crate::input::Reader;
use crate::input::names::Names;
use crate::input::parameters::{LastRow, Layout, Scale};
use crate::input::table::grid::Row;
use crate::input::table::heading::template;
use crate::input::table::overrides::Overrides;
use crate::input::table::plan::RowRole::{self, Debt, Morsel, Text, Total};
use crate::input::table::plan::{Basis, ColumnRole, Frame, Pick, Plan, Reason};
use crate::input::table::survey::Survey;
use crate::input::table::words::lowered;
use crate::problem::wording::{did_you_mean, quoted};
use crate::problem::{Place, Problem, Weight};

/// `terms` are the rows that are known to give the shares, the cash limits or the rent.
pub(super) fn find(
    frame: &Frame,
    survey: &Survey,
    plan: &Plan,
    terms: &[(usize, RowRole)],
    overrides: &Overrides,
    reader: &mut Reader,
) -> Result<Vec<Pick<RowRole>>, Problem> {
    let body = &survey.body;
    let layout = frame.shape.value.layout();
    let is_closed = overrides.skipped_morsels(layout).1.is_closed;
    reader.work.reserve(body.len() * (8 * plan.players.len() + 64))?;
    let mut roles = vec![Pick::new(Morsel, if is_closed { Basis::Stated } else { Basis::Guessed }); body.len()];
    for &(row, role) in terms {
        roles[row] = Pick::guessed(role);
    }
    if is_closed {
        return Ok(roles);
    }

    let players = plan.sure_players();
    let copies = plan.column(ColumnRole::Copies);
    let has_numbers = |&row: &usize| {
        terms.iter().all(|term| term.0 != row) && players.iter().any(|&player| body[row].kind(player).is_number())
    };
    let names = plan.column(ColumnRole::Names);
    let valued = |row: usize| Valued {
        row,
        label: label(&body[row], names),
        copies: copies.and_then(|copies| body[row].roughly(copies)).unwrap_or(1.0),
    };
    let mut valued: Vec<Valued> = (0..body.len()).filter(has_numbers).map(valued).collect();
    let last = valued.last().map(|last| last.row);
    let dropped: Vec<Row> =
        frame.dropped_rows.iter().filter(|_| layout == Layout::Columns).map(|pick| pick.value).collect();
    let is_last_dropped = last.is_some_and(|last| dropped.iter().any(|row| row.number > body[last].number));
    if let Some(total) = valued.pop_if(|_| overrides.last_row == Some(LastRow::Total) && !is_last_dropped) {
        roles[total.row] = Pick::new(Total, Basis::Stated);
    }

    let format = &plan.format.value;
    let dropped_sum = |&player: &usize| dropped.iter().filter_map(|row| format.roughly(row.cell(player))).sum();
    let sums = Sums::new(body, &players, format);
    Sieve { sums, dropped: players.iter().map(dropped_sum).collect(), live: Vec::new(), roles: &mut roles }
        .run(&valued, reader)?;

    if overrides.last_row == Some(LastRow::Morsel) {
        // No row is then taken for a total, though any other that looks like one is pointed out.
        for pick in roles.iter_mut().filter(|pick| pick.value == Total || pick.dispute().is_some()) {
            *pick =
                Pick::disputed(Morsel, pick.dispute().map_or(Reason::Sum, |(reason, _)| reason), Weight::Assumption);
        }
        if let Some(last) = last {
            roles[last] = Pick::new(Morsel, Basis::Stated);
        }
    }
    let is_ticked = !survey.ticked(overrides.scale).is_empty();
    unvalued(survey, plan, layout, is_ticked || overrides.scale == Some(Scale::Ticks), &mut roles);
    Ok(roles)
}

fn label(row: &Row, names: Option<usize>) -> Label {
    // "Total" may stand in the column of row numbers.
    let texts = (0..=names.unwrap_or(0)).filter(|&column| !row.kind(column).is_number()).map(|column| row.text(column));
    match texts.map(Label::of).max().unwrap_or(Label::Plain) {
        Label::Plain if names.is_some_and(|names| row.text(names).is_empty()) => Label::Nameless,
        label => label,
    }
}

/// The rows in which no player has a number: remarks at the foot, headings, or morsels that nobody has valued.
fn unvalued(survey: &Survey, plan: &Plan, layout: Layout, is_ticked: bool, roles: &mut [Pick<RowRole>]) {
    let body = &survey.body;
    let players = &plan.players;
    let names = plan.column(ColumnRole::Names);
    let is_after_gap = |index: usize| index > 0 && body[index].number > body[index - 1].number + 1;
    let says_total = |row: &Row| row.texts().any(|text| Label::of(text) == Label::Total);
    let last_valued = body.iter().rposition(|row| !row.lacks(players));
    let starts_footer = |&index: &usize| {
        roles[index - 1].value == Total
            || layout == Layout::Columns && (is_after_gap(index) || says_total(&body[index]))
    };
    let footer = last_valued.and_then(|last| (last + 1..body.len()).find(starts_footer));
    // In the template, a row that was begun below a gap is no remark.
    let footer = footer.filter(|_| !survey.is_template()).unwrap_or(body.len());

    let is_lone = |index: usize| {
        layout == Layout::Columns
            && Some(index) < last_valued
            && body[index].lacks(players)
            && body[index].filled().count() == 1
    };
    // A table that begins with a heading, and has more, is in sections.
    let has_sections = !is_ticked && !body.is_empty() && is_lone(0) && (2..body.len()).any(is_lone);
    let is_shouted =
        |text: &str| text.chars().filter(|c| c.is_uppercase()).count() > 3 && !text.contains(char::is_lowercase);
    let all_shout =
        || names.is_some_and(|names| survey.sample().iter().all(|row| !row.text(names).contains(char::is_lowercase)));
    let all_shout = all_shout();
    let is_heading = |index: usize| {
        let text = body[index].label();
        let is_outside_names = names.is_some_and(|names| body[index].text(names).is_empty());
        has_sections || is_outside_names || is_after_gap(index) || text.ends_with(':') || is_shouted(text) && !all_shout
    };
    for (index, row) in body.iter().enumerate() {
        let has_number = players.iter().any(|&player| row.kind(player).is_number());
        if has_number || roles[index].value.is_term() {
            continue;
        }
        let repeats_header = players.iter().all(|&player| row.text(player) == survey.header.text(player));
        let is_promised = plan.kept.is_some_and(|kept| !row.kind(kept).is_empty());
        if repeats_header
            || row.kinds().iter().all(|kind| kind.is_empty())
            || index >= footer
            || is_lone(index) && is_heading(index)
        {
            roles[index] = Pick::guessed(Text);
        } else if label(row, names) == Label::Total {
            roles[index] = Pick::guessed(Total);
        } else if row.lacks(players) && !is_promised && !is_ticked {
            roles[index] = Pick::disputed(Morsel, Reason::Unvalued, Weight::Doubt);
        }
    }
}

/// Marks the debts that `debts` names, or else those that the template says are owed.
pub(super) fn mark_debts(
    frame: &Frame,
    survey: &Survey,
    plan: &mut Plan,
    overrides: &Overrides,
) -> Result<(), Problem> {
    let names = plan.column(ColumnRole::Names);
    let layout = frame.shape.value.layout();
    let name = |row: &Row| names.map_or(String::new(), |names| row.text(names).to_owned());
    let fixed = plan.column(ColumnRole::Debts).filter(|_| !overrides.debts.is_closed);
    if overrides.debts.entries.is_empty() && fixed.is_none() {
        return Ok(());
    }
    let mut given = Names::default();
    overrides.debts.entries.iter().for_each(|entry| _ = given.insert(entry));
    let mut is_found = vec![false; given.len()];
    for (row, pick) in survey.body.iter().zip(&mut plan.rows) {
        let number = format!("#{}", row.cell(names.unwrap_or(0)).line(layout));
        let entry = given.position(&name(row)).or_else(|| given.position(&number));
        if let Some(entry) = entry {
            is_found[entry] = true;
        }
        let word = fixed.map(|column| lowered(row.text(column))).filter(|word| !word.is_empty());
        let basis = match word.as_deref() {
            _ if !pick.value.is_morsel() => continue,
            _ if entry.is_some() => Basis::Stated,
            Some(template::OWED) => Basis::Template,
            None | Some(template::OWNED) => continue,
            Some(word) => {
                let detail =
                    format!("Expected \"owned\" or \"owed\", but found {}. Write one of the two.", quoted(word));
                return Err(Problem::invalid(&row.place(fixed.unwrap_or(0)), detail));
            }
        };
        let is_still_disputed = pick.dispute().is_some_and(|(reason, _)| reason != Reason::Subtracted);
        *pick = Pick::new(Debt, if is_still_disputed { pick.basis } else { basis });
    }
    // A debt that was then left out is no fault.
    let rows =
        frame.dropped_rows.iter().map(|pick| &pick.value).chain(&frame.survey.body).chain([&frame.survey.header]);
    for entry in rows.flat_map(|row| row.filled()).filter_map(|text| given.position(text)) {
        is_found[entry] = true;
    }
    (0..given.len()).find(|&entry| !is_found[entry] && !given[entry].starts_with('#')).map_or(Ok(()), |stray| {
        let known = survey.body.iter().filter_map(|row| Some(row.text(names?)));
        let detail = format!(
            "No item is called {}.{} Spell it as the table does.",
            quoted(&given[stray]),
            did_you_mean(&given[stray], known)
        );
        Err(Problem::invalid(&Place::Root.key("debts"), detail))
    })
}
