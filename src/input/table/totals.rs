//! Telling totals and footers from morsels.

use super::columns::Layout;
use super::format::Format;
use super::grid::Row;
use super::number::{is_number, is_unit};
use super::words::{ambiguous, is_one_of};
use crate::Decimal;
use crate::input::parameters::LastRow;
use crate::problem::Problem;
use crate::problem::wording::{counted, quoted};

const TOTAL_WORDS: &str = "total totals sum sums subtotal sub-total summe gesamt gesamtsumme insgesamt zwischensumme somme totaux \
                           totale totaal suma soma razem summa celkem итого всего 合計 合计 总计 합계";
const SUMMARY_WORDS: &str = "average mean median count remaining left difference";
const FILLER_WORDS: &str = "grand item items assets value values points worth amount estate of all the général general";
/// With fewer rows above it, a row is their sum too often by chance: 1, 2, 3.
const TELLING_ROWS: usize = 3;

/// Rows that are tried as subtotals, and rows above each that it is tried against.
const SUSPECTS: usize = 20;
const SECTION: usize = 200;

/// Less the last rows, if they have no utilities and either follow an empty row or say Total.
pub(super) fn without_footer<'a>(body: &'a [Row<'a>], layout: &Layout, notes: &mut Vec<String>) -> &'a [Row<'a>] {
    let bare = body.iter().rposition(|row| !row.lacks(&layout.players)).map_or(body.len(), |last| last + 1);
    let is_apart =
        |&index: &usize| body[index].number > body[index - 1].number + 1 || body[index].cells().any(says_total);
    let Some(start) = (bare..body.len()).find(is_apart) else { return body };
    notes.push(format!(
        "Skipped {} with no utilities, from row {} on.",
        counted(body.len() - start, "row"),
        body[start].number
    ));
    &body[..start]
}

/// The rows that are morsels.
pub(super) fn without_totals<'a>(
    body: &'a [Row<'a>],
    layout: &Layout,
    format: &Format,
    given: Option<LastRow>,
    notes: &mut Vec<String>,
) -> Result<&'a [Row<'a>], Problem> {
    let has_numbers = |row: &Row| layout.players.iter().any(|&column| is_number(row.cell(column)));
    let Some(last) = body.iter().rposition(has_numbers).filter(|_| given != Some(LastRow::Morsel)) else {
        return Ok(body);
    };
    let (above, row) = (&body[..last], &body[last]);
    let label_column = layout.names.unwrap_or(0);
    // The label may stand in the column of row numbers.
    let label = |row: &Row<'a>| (0..=label_column).map(|column| row.cell(column)).find(|cell| says_total(cell));
    if let Some((early, label)) = above.iter().find_map(|row| Some((row, label(row)?))) {
        let detail = format!(
            "{} looks like a total, but more numbers follow it. Remove the row; or, if it is a morsel, set `last_row` to `morsel`.",
            quoted(label)
        );
        return Err(ambiguous(&early.place(label_column), detail));
    }

    // "Kitchen total" may be a subtotal, and "Total Recall" a film: the numbers tell which.
    let hints_at_total =
        |row: &Row| words(row.cell(label_column)).any(|word| is_one_of(word, TOTAL_WORDS) || is_one_of(word, "all"));
    let is_sum_of = |rows: &[Row], row: &Row| {
        !rows.is_empty() && layout.players.iter().all(|&column| adds_up(rows, row, column, format))
    };
    let is_sum = is_sum_of(above, row);
    for index in (0..=last)
        .filter(|&index| hints_at_total(&body[index]) && !(index == last && (is_sum || given.is_some())))
        .take(SUSPECTS)
    {
        let suspect = &body[index];
        let mut sections = (index.saturating_sub(SECTION)..index).map(|start| &body[start..index]);
        if sections.any(|section| is_sum_of(section, suspect)) || index == 0 && is_sum_of(&body[1..], suspect) {
            let detail = format!(
                "{} is the sum of the rows beside it. Remove the row; or, if it is a morsel, set `last_row` to `morsel`.",
                quoted(suspect.cell(label_column))
            );
            return Err(ambiguous(&suspect.place(label_column), detail));
        }
        if label(suspect).is_none() {
            notes.push(format!("Kept row {} as a morsel, since it is no sum of other rows.", suspect.number));
        }
    }
    let is_nameless = layout.names.is_some_and(|names| row.cell(names).is_empty());
    let settle = "Set `last_row` to `total` to skip it, or to `morsel` to keep it.";
    match label(row) {
        _ if given.is_some() => {}
        Some(_) if is_sum => {}
        None if is_sum && (is_nameless || hints_at_total(row)) => {}
        Some(label) => {
            let detail =
                format!("{} looks like a total, but is not the sum of the rows above it. {settle}", quoted(label));
            return Err(ambiguous(&row.place(label_column), detail));
        }
        None if is_sum && above.len() >= TELLING_ROWS => {
            let detail = format!("The last row is the sum of the rows above it, and may be a total. {settle}");
            return Err(ambiguous(&row.place(label_column), detail));
        }
        None => {
            if is_sum && above.len() > 1 {
                notes.push(format!("Kept row {} as a morsel, though it is the sum of the rows above it. If it is a total, set `last_row` to `total`.", row.number));
            }
            return Ok(body);
        }
    }
    notes.push(format!("Skipped row {}: it holds the totals.", row.number));
    if last + 1 < body.len() {
        notes.push(format!("Skipped {} with no utilities below the totals.", counted(body.len() - last - 1, "row")));
    }
    Ok(above)
}

/// The words of a label short enough to be a total's, less any currency.
fn words(label: &str) -> impl Iterator<Item = &str> {
    let label = if label.len() <= 40 { label } else { "" };
    label.split([' ', '(', ')', '*']).filter(|word| word.contains(char::is_alphabetic) && !is_unit(word))
}

fn says_total(label: &str) -> bool {
    let is_key = |word: &str| is_one_of(word, TOTAL_WORDS) || is_one_of(word, SUMMARY_WORDS);
    words(label).all(|word| is_key(word) || is_one_of(word, FILLER_WORDS)) && words(label).any(is_key)
}

/// Whether a row's cell is the sum of those above, but for the rounding of shown fractions.
fn adds_up(above: &[Row], row: &Row, column: usize, format: &Format) -> bool {
    let Some(total) = format.value(row.cell(column)) else { return false };
    let (mut sum, mut finest) = (Decimal::ZERO, 0);
    for value in above.iter().filter_map(|row| format.value(row.cell(column))) {
        sum += &value;
        finest = value.exponent().min(finest);
    }
    let gap = (&sum - &total).abs();
    let rounding = if finest < 0 { Decimal::small(5, finest - 1) * Decimal::from(above.len()) } else { Decimal::ZERO };
    // A sum of doubles is off in its 16th digit. A gap of a hundredth is no rounding.
    gap <= sum.abs() * Decimal::small(1, -12) || gap <= rounding && gap * Decimal::from(100) <= sum.abs()
}
