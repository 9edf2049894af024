//! Which columns are players', when nothing says so.

use super::oddity::{is_worked_out, looks_like_counts, oddity};
use crate::input::table::cell::Kind;
use crate::input::table::heading::{Meaning, measures};
use crate::input::table::overrides::Overrides;
use crate::input::table::plan::ColumnRole::{self, Copies, Player, Skipped};
use crate::input::table::plan::{Basis, Pick, Reason};
use crate::input::table::survey::{Profile, Survey};
use crate::input::table::words::{DEBTS, INDEXES, KEPT, LOOSE_INDEXES, NAMES, NOTES, lowered};
use crate::problem::Weight::{Assumption, Blocking, Doubt};
use crate::problem::wording::listed;
use crate::problem::{Code, Place, Problem};
use crossout_core::internal::MAX_PLAYERS;

/// With this many rows, a column that adds up the others does not do so by chance.
const ROWS_THAT_PROVE: usize = 5;

/// The roles of those of the `free` columns that are players', or might be.
pub(super) fn guess(
    survey: &Survey,
    free: &[&Profile],
    overrides: &Overrides,
) -> Result<Vec<(usize, Pick<ColumnRole>)>, Problem> {
    let (facts, candidates): (Vec<&Profile>, Vec<&Profile>) =
        free.iter().filter(|column| !is_aside(survey, column)).partition(|column| column.meaning.is_fact());
    let is_all_gaps = |column: &Profile| column.filled() == 0 && column.count(&[Kind::Nothing]) > 0;
    let mut players: Vec<_> =
        candidates.iter().copied().filter(|column| column.is_numeric() || is_all_gaps(column)).collect();
    if players.len() < 2 {
        // The other players' cells are blank or mistyped, and each will be reported.
        let is_meant = |column: &&Profile| candidates.len() == 2 || column.is_numeric() || has_almost_numbers(column);
        players = candidates.iter().copied().filter(is_meant).collect();
    }
    if players.len() < 2 {
        return Err(too_few(&players, &facts));
    }

    let is_outsider = |column: &&&Profile| players.iter().all(|player| player.index != column.index);
    let mut roles: Vec<_> =
        free.iter().filter(is_outsider).map(|column| (column.index, outsider(survey, column, &players))).collect();
    for column in players.clone() {
        let others: Vec<_> = players.iter().copied().filter(|other| other.index != column.index).collect();
        // So many are refused anyway.
        let pick = if players.len() > 2 * MAX_PLAYERS {
            Pick::guessed(Player)
        } else {
            insider(survey, column, &others, overrides)
        };
        if pick.value != Player {
            players = others;
        }
        roles.push((column.index, pick));
    }
    Ok(roles)
}

fn too_few(players: &[&Profile], facts: &[&Profile]) -> Problem {
    let found = listed(players.iter().map(|column| column.label()), "and");
    let facts: Vec<_> = facts.iter().filter(|column| column.is_numeric()).map(|column| column.label()).collect();
    let besides = if facts.is_empty() {
        String::new()
    } else {
        format!(", besides facts about the items under {}", listed(facts, "and"))
    };
    let detail = format!("Two columns of values are needed, but found {found}{besides}. Add a column for each person.");
    Problem::at(Code::AmbiguousTable, &Place::Root.key("players"), detail).or(
        "Or name the people's columns",
        "players",
        "",
    )
}

fn has_almost_numbers(column: &Profile) -> bool {
    2 * (column.near_numbers() + column.count(&[Kind::Coded])) > column.texts()
}

/// Whether a column has names, notes or row numbers.
fn is_aside(survey: &Survey, column: &Profile) -> bool {
    let heading = &column.heading;
    let first_wordy = survey.first_wordy();
    let is_after_names = first_wordy.is_some_and(|names| names < column.index);
    let names_precede_numbers =
        first_wordy.is_some_and(|names| survey.columns.iter().any(|other| other.is_numeric() && other.index > names));
    let is_first_wordy = Some(column.index) == first_wordy;
    if INDEXES.is(heading) || NOTES.is(heading) {
        true
    } else if LOOSE_INDEXES.is(heading) {
        !is_after_names || !column.is_numeric()
    } else if column.names_things() || NAMES.is(heading) {
        column.is_wordy() || !is_after_names
    } else if column.is_unnamed()
        && (column.is_wordy() || survey.columns.iter().all(|other| other.is_unnamed() || other.index > column.index))
    {
        true
    } else if names_precede_numbers {
        is_first_wordy || !is_after_names && column.counts_rows()
    } else {
        is_first_wordy && survey.columns.iter().all(|other| other.index > column.index || !other.is_numeric())
    }
}

/// The role of a column that was not taken for a player's at first sight.
pub(super) fn outsider(survey: &Survey, column: &Profile, players: &[&Profile]) -> Pick<ColumnRole> {
    let follows_player = players.iter().any(|player| player.index + 1 == column.index);
    let is_between = follows_player && players.iter().any(|player| player.index == column.index + 1);
    let (reason, weight) = if column.is_numeric() {
        let leads = survey.first_wordy().map_or(column.index == 0, |names| column.index < names);
        let is_sparse = players.iter().all(|player| 2 * column.numbers() < player.numbers());
        let is_explained = column.meaning == Meaning::Copies || DEBTS.is_in(&column.heading) || column.has_years();
        if leads || is_explained || is_sparse && NOTES.is(&column.heading) || is_worked_out(survey, column, players) {
            return Pick::guessed(Skipped);
        }
        // A name in one language is a fact in another: Rok is an heir, and Polish for "year".
        if is_between && column.meaning == Meaning::Fact && is_like_neighbours(survey, column, players) {
            return Pick::disputed(Player, Reason::OddHeading, Assumption);
        }
        (Reason::LeftOutNumbers, Assumption)
    } else if is_aside(survey, column) || column.meaning.is_fact() || KEPT.is_in(&column.heading) {
        return Pick::guessed(Skipped);
    } else if column.numbers() > 0 {
        (Reason::NumbersAndWords, Blocking)
    } else if column.texts() == 0 {
        (Reason::Empty, Blocking)
    } else if column.near_numbers() == column.texts() {
        (Reason::AlmostNumbers, Blocking)
    } else if follows_player && has_almost_numbers(column) {
        (Reason::AlmostNumbers, Doubt)
    } else if follows_player
        && (is_between || says_the_same_throughout(survey, column))
        && !DEBTS.is_in(&column.heading)
    {
        (Reason::WordsAmongPeople, Assumption)
    } else {
        return Pick::guessed(Skipped);
    };
    Pick::disputed(Skipped, reason, weight)
}

fn is_like_neighbours(survey: &Survey, column: &Profile, players: &[&Profile]) -> bool {
    !column.heading.contains(' ')
        && column.heading.starts_with(char::is_uppercase)
        && oddity(survey, column, players).is_none()
}

/// As of somebody who has yet to answer.
fn says_the_same_throughout(survey: &Survey, column: &Profile) -> bool {
    let mut texts = survey.sample().iter().map(|row| lowered(row.text(column.index))).filter(|text| !text.is_empty());
    let first = texts.next();
    2 * column.filled() > survey.body.len() && texts.all(|text| Some(text) == first)
}

/// The role of a column of numbers that stands among the players'.
fn insider(survey: &Survey, column: &Profile, others: &[&Profile], overrides: &Overrides) -> Pick<ColumnRole> {
    // Of two columns, neither can be spared.
    let is_spare = others.len() >= 2;
    let is_name = column.meaning == Meaning::Name;
    let names = survey.first_wordy().unwrap_or(0);
    let is_before_names = is_spare && column.index < names;
    let may_number_rows =
        LOOSE_INDEXES.is(&column.heading) && (lowered(&column.heading) != "line" || column.counts_rows());
    let measures_otherwise = others.iter().any(|other| measures(&other.heading) != measures(&column.heading));
    if column.is_unnamed() {
        Pick::disputed(Player, Reason::Unheaded, Blocking)
    } else if is_spare && looks_like_counts(column, others) {
        let role = if is_name { Player } else { Copies };
        if overrides.copies.is_unstated() { Pick::disputed(role, Reason::Counts, Doubt) } else { Pick::guessed(Player) }
    } else if is_spare && is_worked_out(survey, column, others) {
        let is_proved = column.values.len() >= ROWS_THAT_PROVE || !is_name;
        if is_proved { Pick::new(Skipped, Basis::Arithmetic) } else { Pick::disputed(Player, Reason::WorkedOut, Doubt) }
    } else if column.meaning == Meaning::Either {
        if is_before_names { Pick::guessed(Skipped) } else { Pick::disputed(Player, Reason::OddHeading, Blocking) }
    } else if is_before_names && others.iter().any(|other| other.index > names) {
        Pick::disputed(Player, Reason::OddPlace, Blocking)
    } else if is_spare && may_number_rows {
        Pick::disputed(Skipped, Reason::RowNumbers, Doubt)
    } else if column.meaning == Meaning::Mixed && measures_otherwise {
        Pick::disputed(Player, Reason::OddHeading, Doubt)
    } else if let Some((reason, weight)) = is_spare.then(|| oddity(survey, column, others)).flatten() {
        Pick::disputed(Player, reason, weight)
    } else {
        Pick::guessed(Player)
    }
}
