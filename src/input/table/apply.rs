//! Reading a table by its plan, with no guessing.

use std::borrow::Cow;

use super::cell::Kind;
use super::grid::{Cell, Row};
use super::heading::{bare_name, bare_names};
use super::number::written_shares;
use super::overrides::Overrides;
use super::plan::{ColumnRole, Plan, RowRole};
use super::promises::Keepers;
use super::survey::Survey;
use super::words::{NO, TICKS, lowered};
use crate::Decimal;
use crate::input::dinner::DinnerRequest;
use crate::input::json::{ByMorsel, ByName};
use crate::input::morsels::{Morsels, Origin};
use crate::input::names::{MorselRef, NAME_BYTES, Name, Names, check_name, same};
use crate::input::parameters::Scale;
use crate::input::reader::NUMBER_BYTES;
use crate::input::{Options, Reader};
use crate::problem::wording::{counted, did_you_mean, quoted, unknown};
use crate::problem::{Faults, Place, Problem};
use crossout_core::internal::Column;

/// A morsel, as the table has it.
#[derive(Clone, Copy)]
struct Line<'a> {
    /// Of its row in the body.
    index: usize,
    row: &'a Row<'a>,
    is_debt: bool,
    /// Of an award, the player who gets it, and whether others get a part of the same row.
    award: Option<(usize, bool)>,
}

struct Application<'a> {
    survey: &'a Survey<'a>,
    plan: &'a Plan,
    overrides: &'a Overrides,
    players: &'a [String],
    lines: Vec<Line<'a>>,
}

/// What the players are called: by their headings, or by the bare names in those if that is asked for.
pub(super) fn player_names(survey: &Survey, plan: &Plan, overrides: &Overrides) -> Vec<String> {
    let headings = || plan.players.iter().map(|&player| survey.column(player).heading.as_str());
    let is_claimed =
        |name: &&str| overrides.claimants.stated().is_some_and(|all| all.iter().any(|one| same(one, name)));
    let are_ranks = plan.scale.value == Scale::Ranks && overrides.players.is_none();
    let are_bare = bare_names(headings()).is_some_and(|names| are_ranks || names.iter().all(is_claimed));
    let name = |(player, heading): (usize, &str)| {
        let is_asked_for = overrides.players.as_ref().is_some_and(|given| !same(&given[player], heading));
        if are_bare || is_asked_for { bare_name(heading) } else { heading }.to_owned()
    };
    headings().enumerate().map(name).collect()
}

/// Of the overrides it uses only what a gap is worth.
pub(super) fn apply(
    survey: &Survey,
    plan: &Plan,
    players: &[String],
    overrides: &Overrides,
    reader: &mut Reader,
) -> Result<DinnerRequest, Problem> {
    let mut lines = Vec::new();
    for index in plan.morsels() {
        let line =
            Line { index, row: &survey.body[index], is_debt: plan.rows[index].value == RowRole::Debt, award: None };
        if plan.scale.value == Scale::Awards {
            let has_part = |&player: &usize| {
                let cell = line.row.cell(plan.players[player]);
                !cell.kind.is_empty() && plan.format.value.roughly(cell) != Some(0.0)
            };
            let takers: Vec<usize> = (0..players.len()).filter(has_part).collect();
            reader.work.reserve(2 * size_of::<Line>() * takers.len())?;
            lines.extend(takers.iter().map(|&taker| Line { award: Some((taker, takers.len() > 1)), ..line }));
        } else {
            lines.push(line);
        }
    }
    reader.count_morsels(lines.len(), &Place::Root)?;
    for (name, &column) in players.iter().zip(&plan.players) {
        check_name(name, &survey.header.place(column), &mut reader.faults);
    }
    let application = Application { survey, plan, overrides, players, lines };
    let names = plan.column(ColumnRole::Names).map(|column| application.names(column, reader)).transpose()?;
    let mut morsels = application.utilities(reader)?;
    reader.faults.finish()?;
    let mut request = application.facts(names.as_ref(), &morsels, reader)?;
    reader.faults.finish()?;
    morsels.names = names.map(Box::new);
    request.morsels = Some(morsels);
    request.players = Some(players.iter().cloned().map(Name).collect());
    Ok(request)
}

impl Application<'_> {
    fn utilities(&self, reader: &mut Reader) -> Result<Morsels, Problem> {
        let count = self.lines.len();
        let plan = self.plan;
        let mut columns = vec![Column::with_capacity(count); plan.players.len()];
        let mut cells = Vec::with_capacity(count * columns.len());
        let mut gaps = Vec::new();
        let units: Vec<&str> = plan.players.iter().map(|&column| plan.format.value.unit(column)).collect();
        let owed = plan.column(ColumnRole::Owed).filter(|_| plan.nets_utilities);
        for (morsel, line) in self.lines.iter().enumerate() {
            reader.work.reserve(columns.len() * (NUMBER_BYTES + 8))?;
            let faults = &mut reader.faults;
            let owed = self.owed(line, owed, faults);
            for (player, utilities) in columns.iter_mut().enumerate() {
                // An award is worth the same to everyone.
                let valuer = line.award.map_or(player, |(taker, _)| taker);
                let cell = line.row.cell(plan.players[valuer]);
                cells.push(cell.source);
                let utility = if plan.scale.value == Scale::Ticks {
                    self.tick(cell, plan.players[player], faults)
                } else if cell.kind.is_empty() {
                    if gaps.last() != Some(&morsel) {
                        gaps.push(morsel);
                    }
                    self.gap(line.row, player, faults)
                } else if valuer == player || faults.is_empty() {
                    let number = plan.format.value.exactly(cell, units[valuer], faults);
                    number.map(|number| self.scaled(number, line, owed.as_ref(), cell, faults))
                } else {
                    None
                };
                utilities.push(utility.unwrap_or_default());
            }
        }
        Ok(Morsels { columns, names: None, lengths: Vec::new(), gaps, origin: Origin::Table(cells) })
    }

    fn owed(&self, line: &Line, column: Option<usize>, faults: &mut Faults) -> Option<Decimal> {
        let cell = Some(line.row.cell(column?)).filter(|cell| !cell.kind.is_empty())?;
        Some(self.plan.format.value.exactly(cell, self.plan.format.value.unit(column?), faults)?.abs())
    }

    fn scaled(&self, number: Decimal, line: &Line, owed: Option<&Decimal>, cell: Cell, faults: &mut Faults) -> Decimal {
        let count = self.lines.len();
        match self.plan.scale.value {
            Scale::Costs => -number,
            Scale::Ranks => {
                if number < Decimal::ONE || number > count.into() {
                    let text = quoted(cell.text);
                    let items = counted(count, "item");
                    let problem = || {
                        Problem::invalid(
                            &cell.place(),
                            format!("{text} is no rank of {items}. Write one from 1 to {count}."),
                        )
                    };
                    faults.push(|| problem().or("Or read the numbers as values", "scale", "values"));
                }
                Decimal::from(count + 1) - number
            }
            Scale::Values | Scale::Awards | Scale::Ticks => net(number, line, owed),
        }
    }

    fn tick(&self, cell: Cell, column: usize, faults: &mut Faults) -> Option<Decimal> {
        let mark = lowered(cell.text);
        if cell.kind.is_empty() || NO.has(&mark) {
            return Some(Decimal::ZERO);
        }
        if self.survey.column(column).has_ticks || TICKS.has(&mark) {
            return Some(Decimal::ONE);
        }
        let detail = || {
            format!(
                "{} is not like a tick. Give each person one mark, such as x, or leave the cell blank.",
                quoted(cell.text)
            )
        };
        faults.push(|| Problem::invalid(&cell.place(), detail()).or("Or count it as a blank", "gaps", cell.text));
        None
    }

    fn gap(&self, row: &Row, player: usize, faults: &mut Faults) -> Option<Decimal> {
        let cell = row.cell(self.plan.players[player]);
        let worth = self.overrides.worth_of_gap(cell.text).cloned();
        if worth.is_none() {
            faults.push(|| {
                let names = self.plan.column(ColumnRole::Names);
                let morsel = names.map_or_else(|| "this row".into(), |names| quoted(row.text(names)));
                // Where rows were joined by name, a name spelt in two ways makes two morsels, each with gaps.
                let is_half_filled = |other: &&Row| {
                    let has_gap = self.plan.players.iter().any(|&player| other.kind(player).is_empty());
                    other.cell(0).source.0 != other.number
                        && has_gap
                        && !other.kind(self.plan.players[player]).is_empty()
                };
                let strays = self.lines.iter().take(2000).map(|line| line.row).filter(is_half_filled);
                let twin = names.map(|names| did_you_mean(row.text(names), strays.map(|other| other.text(names))));
                let is_promised = self.plan.kept.is_some_and(|kept| {
                    Keepers::new(self.survey, &self.plan.players, self.survey.column(kept)).of(row.text(kept)).is_some()
                });
                let promise = if is_promised {
                    " What is promised still counts towards a share; if this should not, leave its row out."
                } else {
                    ""
                };
                let who = quoted(&self.players[player]);
                let detail = format!("{who} has left {morsel} blank.{} Fill it in.{promise}", twin.unwrap_or_default());
                Problem::invalid(&cell.place(), detail).or("Or count every blank as 0", "default_utility", "0")
            });
        }
        worth
    }

    /// A name that stands twice is told apart by another column, such as its room, or else by a number.
    fn names(&self, column: usize, reader: &mut Reader) -> Result<Names, Problem> {
        let mut names = Names::default();
        let mut counts = Vec::<u32>::new();
        let mut indices = Vec::with_capacity(self.lines.len());
        for line in &self.lines {
            let at = line.row.place(column);
            let name: Cow<str> = match line.award {
                Some((taker, true)) => format!("{} ({})", line.row.text(column), self.players[taker]).into(),
                _ => line.row.text(column).into(),
            };
            reader.work.reserve(NAME_BYTES + 2 * name.len())?;
            if line.row.text(column).is_empty() {
                reader
                    .faults
                    .invalid(&at, || "The name is blank. Name the item, or remove the row if it is none.".into());
            } else {
                check_name(&name, &at, &mut reader.faults);
            }
            let (index, is_new) = names.insert(&name);
            if is_new {
                counts.push(0);
            }
            counts[index] += 1;
            indices.push(index);
        }
        if names.len() == self.lines.len() || !reader.faults.is_empty() {
            return Ok(names);
        }

        let (mut distinct, mut seen) = (Names::default(), vec![0; counts.len()]);
        let qualifier = self.plan.column(ColumnRole::Qualifier);
        for (line, &index) in self.lines.iter().zip(&indices) {
            seen[index] += 1;
            let name = match qualifier {
                _ if counts[index] == 1 => names[index].to_owned(),
                Some(qualifier) => format!("{} ({})", &names[index], line.row.text(qualifier)),
                None => format!("{} #{}", &names[index], seen[index]),
            };
            reader.work.reserve(NAME_BYTES + 2 * name.len())?;
            let at = line.row.place(column);
            if check_name(&name, &at, &mut reader.faults) && !distinct.insert(&name).1 {
                reader
                    .faults
                    .invalid(&at, || format!("Two items are called {}. Give each a name of its own.", quoted(&name)));
            }
        }
        Ok(distinct)
    }

    /// Counts, prices, groups, limits, promises and shares, as JSON would give them.
    fn facts(&self, names: Option<&Names>, morsels: &Morsels, reader: &mut Reader) -> Result<DinnerRequest, Problem> {
        let plan = self.plan;
        let format = &self.plan.format.value;
        let key = |morsel: usize| names.map_or_else(|| morsel.to_string(), |names| names[morsel].to_owned());
        let reference =
            |morsel| if names.is_some() { MorselRef::Name(key(morsel)) } else { MorselRef::Position(morsel) };
        let filled = |column: usize| {
            self.lines
                .iter()
                .map(move |line| line.row.cell(column))
                .enumerate()
                .filter(|(_, cell)| !cell.kind.is_empty())
        };
        let [copies, appraisals, owed, sale] =
            [ColumnRole::Copies, ColumnRole::Appraisals, ColumnRole::Owed, ColumnRole::Sale]
                .map(|role| plan.column(role));
        let is_awarded = plan.scale.value == Scale::Awards;
        let lists = [copies, appraisals, sale, plan.kept].iter().flatten().count()
            + 2 * usize::from(is_awarded || !plan.together.is_empty());
        if lists > 0 {
            reader.work.reserve(lists * (0..self.lines.len()).map(|morsel| 128 + key(morsel).len()).sum::<usize>())?;
        }
        let faults = &mut reader.faults;
        for (_, cell) in [copies, appraisals, owed, sale, plan.kept]
            .into_iter()
            .flatten()
            .flat_map(filled)
            .filter(|(_, cell)| cell.kind == Kind::Conflict)
        {
            faults.invalid(&cell.place(), || {
                "Another row says something else here of the same item. Make them agree.".into()
            });
        }
        faults.finish()?;

        let mut request = DinnerRequest::default();
        let mut kept: Vec<_> = self.players.iter().map(|name| (name.clone(), Vec::new())).collect();
        if let Some(column) = copies {
            request.copies = Some(ByMorsel(
                filled(column).filter_map(|(morsel, cell)| Some((key(morsel), self.count(cell, faults)?))).collect(),
            ));
        }
        if let Some(column) = appraisals {
            // A market value that cannot be read is missed only by a settlement that needs it.
            let value = |(morsel, cell): (usize, Cell)| {
                let line = &self.lines[morsel];
                let mut own = Faults::default();
                let value = format.exactly(cell, format.unit(column), &mut own).filter(|_| own.is_empty())?;
                Some((key(morsel), net(value, line, self.owed(line, owed, faults).as_ref())))
            };
            request.appraisals = Some(ByMorsel(filled(column).filter_map(value).collect()));
        }
        if let Some(column) = sale {
            let price = |(morsel, cell): (usize, Cell)| {
                let line = &self.lines[morsel];
                let price = format.exactly(cell, format.unit(column), faults)?;
                Some((key(morsel), net(price, line, self.owed(line, owed, faults).as_ref())))
            };
            request.sale = Some(ByMorsel(filled(column).filter_map(price).collect()));
        }
        let morsel_in = |row: usize| (0..self.lines.len()).nth(self.lines.partition_point(|line| line.index < row));
        let pairs =
            plan.together.iter().map(|pair| pair.iter().copied().filter_map(morsel_in).map(reference).collect());
        request.together = Some(pairs.collect::<Vec<_>>()).filter(|pairs| !pairs.is_empty());
        let limits =
            self.players.iter().zip(&plan.cash_limits).filter_map(|(name, limit)| Some((name.clone(), limit.clone()?)));
        request.cash_limits = Some(ByName(limits.collect())).filter(|limits| !limits.0.is_empty());
        if let Some(column) = plan.kept {
            let keepers = Keepers::new(self.survey, &plan.players, self.survey.column(column));
            for (morsel, cell) in filled(column) {
                match self.players.iter().position(|name| same(name, cell.text)).or_else(|| keepers.of(cell.text)) {
                    Some(player) => kept[player].1.push(reference(morsel)),
                    None if keepers.is_notes => {}
                    None => faults.push(|| {
                        let problem = Problem::invalid(
                            &cell.place(),
                            unknown("person", cell.text, self.players.iter().map(String::as_str)),
                        );
                        problem.or(
                            "If it goes to someone else, leave out its row",
                            "skip_rows",
                            cell.source.0.to_string(),
                        )
                    }),
                }
            }
        }
        if is_awarded {
            let takers = self.lines.iter().enumerate().filter_map(|(morsel, line)| Some((morsel, line.award?.0)));
            takers.clone().for_each(|(morsel, taker)| kept[taker].1.push(reference(morsel)));
            request.appraisals = Some(ByMorsel(
                takers.map(|(morsel, taker)| (key(morsel), morsels.columns[taker].get(morsel))).collect(),
            ));
        }
        request.kept = (is_awarded || plan.kept.is_some()).then_some(ByName(kept));
        if let Some(shares) = plan.shares.as_ref().filter(|shares| shares.dispute().is_none()) {
            request.entitlements =
                Options(vec![("entitlements", written_shares(self.players, &shares.value))]).entitlements(faults);
        }
        Ok(request)
    }

    fn count(&self, cell: Cell, faults: &mut Faults) -> Option<usize> {
        let count = self.plan.format.value.roughly(cell).filter(|count| count.fract() == 0.0 && *count >= 1.0);
        if count.is_none() {
            let detail = || format!("Expected a count of 1 or more, but found {}. Correct it.", quoted(cell.text));
            faults.push(|| {
                Problem::invalid(&cell.place(), detail()).or(
                    "Or leave out its row",
                    "skip_rows",
                    cell.source.0.to_string(),
                )
            });
        }
        #[expect(clippy::cast_sign_loss, reason = "it is 1 or more")]
        count.map(|count| count as usize)
    }
}

/// A sum below 0 if it is a debt, and less what is owed on it.
fn net(sum: Decimal, line: &Line, owed: Option<&Decimal>) -> Decimal {
    let sum = if line.is_debt { -sum.abs() } else { sum };
    match owed {
        Some(owed) => sum - owed,
        None => sum,
    }
}
