//! Finding the row that names the players, below any titles.

use super::grid::Row;
use super::number::{begins_with_digit, is_number};
use super::words::ambiguous;
use crate::problem::wording::{did_you_mean, listed, quoted};
use crate::problem::{Place, Problem};

/// Rows in which the header is looked for.
const DEPTH: usize = 200;

/// The header's index in `rows`.
pub(super) fn find(rows: &[Row], players: Option<&[String]>) -> Result<usize, Problem> {
    let rows = &rows[..rows.len().min(DEPTH)];
    if rows.is_empty() {
        return Err(Problem::invalid(
            &Place::Root,
            "The table is empty. Send a header such as Item,Ann,Ben and a row for each morsel.",
        ));
    }
    if let Some(players) = players {
        return naming(rows, players);
    }

    let numbers = |row: &Row| row.cells().filter(|cell| is_number(cell)).count();
    if rows.iter().all(|row| numbers(row) == 0) {
        let begins_as_number = |row: &Row| row.cells().position(begins_with_digit);
        if let Some((row, column)) = rows.iter().skip(1).find_map(|row| Some((row, begins_as_number(row)?))) {
            let detail = format!(
                "Expected a number, but found {}. Write it in plain digits, with no unit.",
                quoted(row.cell(column))
            );
            return Err(Problem::invalid(&row.place(column), detail));
        }
        let detail = "The table has no numbers. Under a header such as Item,Ann,Ben give each morsel a row with its \
                      utilities, separated by commas, semicolons or tabs.";
        return Err(Problem::invalid(&Place::Root, detail));
    }
    // It is a row of words above the first row of numbers, and stands over their columns.
    let first_data = rows
        .iter()
        .position(|row| numbers(row) >= 2)
        .or_else(|| rows.iter().rposition(|row| numbers(row) > 0))
        .unwrap_or(0);
    let labels = |row: usize| (0..rows[row].width()).filter(move |&column| !rows[row].cell(column).is_empty());
    let wordy: Vec<usize> =
        (0..first_data).filter(|&row| numbers(&rows[row]) == 0 && labels(row).count() >= 2).collect();
    let width = rows.iter().map(Row::width).max().unwrap_or(0);
    let is_numeric: Vec<bool> = (0..width).map(|column| rows.iter().any(|row| is_number(row.cell(column)))).collect();
    let covering: Vec<usize> =
        wordy.iter().copied().filter(|&row| labels(row).filter(|&column| is_numeric[column]).count() >= 2).collect();

    match (covering.as_slice(), wordy.last()) {
        (&[row], _) | (&[], Some(&row)) => Ok(row),
        ([], None) => {
            let hint = if rows.len() == 1 {
                " If you sent it with `curl -d`, which joins lines, use `--data-binary`."
            } else {
                ""
            };
            let detail = format!(
                "No row above the numbers names two players. Add a header such as Item,Ann,Ben, with commas, semicolons \
                 or tabs between the cells; or, if there is one, name its players with `players`.{hint}"
            );
            Err(ambiguous(&rows[first_data].place(0), detail))
        }
        (several, _) => {
            let numbers = listed(several.iter().map(|&row| rows[row].number), "and");
            let detail = format!(
                "Rows {numbers} could each be the header. If one is a row of units or of mistyped numbers, remove or \
                 mend it; if one is a title, name the players' columns with `players`."
            );
            Err(ambiguous(&rows[several[0]].place(0), detail))
        }
    }
}

/// The first row that has all these players.
fn naming(rows: &[Row], players: &[String]) -> Result<usize, Problem> {
    let at = Place::Root.key("players");
    if !(2..=crate::game::dinner::MAX_PLAYERS).contains(&players.len()) {
        return Err(Problem::invalid(&at, "Name from 2 to 20 columns, separated by commas: players=Ann,Ben."));
    }
    let missing =
        |row: &Row| players.iter().filter(|player| row.cells().all(|cell| cell != **player)).collect::<Vec<_>>();
    let nearest = rows.iter().map(missing).enumerate().min_by_key(|(_, missing)| missing.len()).unwrap_or_default();
    match nearest.1.first() {
        None => Ok(nearest.0),
        Some(name) => {
            let hint = did_you_mean(name, rows[nearest.0..].iter().flat_map(Row::cells));
            Err(Problem::invalid(
                &at,
                format!("No column is headed {}.{hint} Spell it as the header does.", quoted(name)),
            ))
        }
    }
}
