//! What is owed: morsels that are debts, and a column of what is owed on each morsel.
//!
//! People write debts with no minus sign, and then they read as the dearest goods. Only words can
//! tell, and a loan may be owed either way, so these are always asked about.

use super::format::Format;
use super::grid::{Grid, Row};
use super::plan::{Plan, Role};
use super::roles::Roles;
use super::survey::{Profile, Survey};
use super::words::{CHARGES, CHORES, DEBTS, TOTALS, before_brackets, lowered, split};
use crate::Decimal;
use crate::input::names::Names;
use crate::input::options::joined;
use crate::input::parameters::{Layout, Scale};
use crate::input::reader::NUMBER_BYTES;
use crate::input::{Options, Reader};
use crate::problem::wording::{did_you_mean, listed, quoted};
use crate::problem::{Doubt, Place, Problem};

/// Rows that are searched for debts. A longer table is a program's, and has its signs.
const SEARCHED: usize = 10_000;

/// Asks about a column such as Mortgage.
pub(super) fn question_column(survey: &Survey, roles: &Roles, options: &Options, plan: &mut Plan) {
    let is_owed = |column: &&Profile| {
        roles.of(column) == Role::Skipped && column.mean_size() > 0.0 && DEBTS.is_in(&column.heading)
    };
    if let Some(column) = survey.columns.iter().find(is_owed).filter(|_| options.text("owed").is_none()) {
        let detail = format!(
            "{} seems to say what is owed on each item. Should that be taken off its value, with whoever gets the item taking on the debt?",
            quoted(&column.heading)
        );
        plan.ask(Doubt::new("owed", "none", [column.heading.as_str(), "none"], detail));
    }
}

/// Whether the players' numbers are sums of money, like what is owed, and not ranks or points.
fn are_money(roles: &Roles, owed: &Profile, units: &[&str], scale: Scale) -> bool {
    let size = |column: &Profile| column.values.iter().map(|value| value.abs()).sum::<f64>();
    scale == Scale::Values
        && !units[..roles.players.len()].contains(&"%")
        && roles.players.iter().any(|player| 10.0 * size(player) >= size(owed))
}

/// Whether a morsel is named like a debt. People agree on what a debt comes to, and then less will do.
fn names_debt(name: &str, is_agreed: impl Fn() -> bool) -> bool {
    let name = lowered(before_brackets(name));
    let words = split(&name);
    let has_hint = words.clone().any(|word| DEBTS.has(word) || CHARGES.has(word)) && !name.contains("refund");
    has_hint && (is_agreed() || words.clone().count() <= 3 && words.last().is_some_and(|word| DEBTS.has(word)))
}

/// The rows that head or end a section, which `skip_rows` may have taken from the body, and whether debts follow.
fn sections(grid: &Grid, header_row: u32) -> Vec<(u32, bool)> {
    let mut sections: Vec<(u32, bool)> = Vec::new();
    for row in grid.rows().filter(|row| row.number > header_row) {
        let label = row.texts().find(|text| !text.is_empty()).unwrap_or_default();
        if row.numbers() == 0 {
            sections.push((row.number, DEBTS.is(label)));
        } else if sections.last().is_some_and(|section| section.1) && TOTALS.is_in(label) {
            sections.push((row.number, false));
        }
    }
    sections
}

/// Asks about the morsels that are named like debts, or are so marked by a cell or a heading.
pub(super) fn question_rows(grid: &Grid, rows: &[Row], roles: &Roles, options: &Options, plan: &mut Plan) {
    let Some(names) = roles.names.filter(|names| !CHORES.is(&names.heading)) else { return };
    if rows.len() > SEARCHED || plan.reading.scale != Scale::Values || options.text("debts").is_some() {
        return;
    }
    let sections =
        if plan.reading.layout == Layout::Columns { sections(grid, plan.reading.header_row) } else { Vec::new() };
    let is_debt = |row: &&Row| {
        let values =
            || roles.players.iter().filter_map(|player| row.roughly(player.index)).filter(|&value| value > 0.0);
        let is_agreed = || values().fold(0.0, f64::max) <= 1.03 * values().fold(f64::INFINITY, f64::min);
        let above = &sections[..sections.partition_point(|section| section.0 <= row.number)];
        let is_mark =
            |column: usize| !row.kind(column).is_number() && row.text(column).len() < 30 && DEBTS.is(row.text(column));
        let is_marked = || (0..row.width()).filter(|&column| column != names.index).any(is_mark);
        (above.last().is_some_and(|section| section.1) || is_marked() || names_debt(row.text(names.index), is_agreed))
            && values().next().is_some()
    };
    let mut debts: Vec<&str> = rows.iter().filter(is_debt).map(|row| row.text(names.index)).take(100).collect();
    debts.dedup();
    let all = listed(debts.iter().map(|name| quoted(name)), "and");
    let detail = match debts.len() {
        0 => return,
        1 => {
            format!("Is {all} a debt, which whoever takes it on must pay? If not, it counts as something worth having.")
        }
        _ => {
            format!("Are {all} debts, which whoever takes them on must pay? If not, they count as things worth having.")
        }
    };
    plan.ask(Doubt::new(
        "debts",
        "none",
        [joined(debts), "none".into()],
        detail + " Any other debt needs a minus sign.",
    ));
}

/// By morsel; each list is empty if it does not apply.
pub(super) struct Owing {
    are_debts: Vec<bool>,
    owed: Vec<Decimal>,
    /// Whether what is owed comes off the players' numbers too.
    are_sums: bool,
}

impl Owing {
    pub(super) fn new(
        grid: &Grid,
        rows: &[Row],
        roles: &Roles,
        format: &Format,
        options: &Options,
        plan: &mut Plan,
        reader: &mut Reader,
    ) -> Result<Self, Problem> {
        let (mut are_debts, mut owed, scale) = (Vec::new(), Vec::new(), plan.reading.scale);
        if let Some(given) = options.list("debts").filter(|given| given != &["none"]) {
            let mut debts = Names::default();
            for name in &given {
                debts.insert(name);
            }
            let names = rows.iter().map(|row| roles.names.map_or("", |names| row.text(names.index)));
            are_debts = names.clone().map(|name| debts.position(name).is_some()).collect();
            // A debt that was then left out is no fault.
            let mut is_found = vec![false; debts.len()];
            grid.rows()
                .flat_map(Row::texts)
                .filter_map(|text| debts.position(text))
                .for_each(|debt| is_found[debt] = true);
            if let Some(stray) = is_found.iter().position(|is_found| !is_found) {
                let (name, hint) = (quoted(&debts[stray]), did_you_mean(&debts[stray], names));
                let detail = format!("No morsel is called {name}.{hint} Spell it as the table does.");
                return Err(Problem::invalid(&Place::Root.key("debts"), detail));
            }
        }
        let mut are_sums = false;
        if let Some(column) = roles.owed {
            reader.work.reserve(rows.len() * NUMBER_BYTES)?;
            let amount = |row: &Row| {
                let cell = Some(row.cell(column.index)).filter(|cell| !cell.kind.is_empty())?;
                Some(format.exactly(cell, format.units.len() - 1, &mut reader.faults)?.abs())
            };
            owed = rows.iter().map(amount).map(Option::unwrap_or_default).collect();
            are_sums = are_money(roles, column, &format.units, scale);
            plan.note(format!(
                "Took {} off {}.",
                quoted(&column.heading),
                if are_sums {
                    "every value"
                } else {
                    "the market values alone, since the players' numbers are no sums of money"
                }
            ));
        }
        Ok(Self { are_debts, owed, are_sums })
    }

    pub(super) fn market_value(&self, morsel: usize, value: Decimal) -> Decimal {
        self.net(morsel, value, true)
    }

    pub(super) fn utility(&self, morsel: usize, value: Decimal, scale: Scale) -> Decimal {
        if scale == Scale::Values { self.net(morsel, value, self.are_sums) } else { value }
    }

    fn net(&self, morsel: usize, value: Decimal, is_sum: bool) -> Decimal {
        let value = if self.are_debts.get(morsel) == Some(&true) { -value.abs() } else { value };
        match self.owed.get(morsel).filter(|_| is_sum) {
            Some(owed) => value - owed,
            None => value,
        }
    }
}
