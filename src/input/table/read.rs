//! Reading a table by its plan.

use std::borrow::Cow;
use std::collections::HashSet;

use super::debts::Owing;
use super::format::Format;
use super::grid::{Cell, Row};
use super::number::Share;
use super::plan::{Plan, Role};
use super::promises::Keepers;
use super::roles::{Roles, bare_name};
use super::shares;
use super::survey::{Profile, Survey};
use super::words::INDEXES;
use crate::Decimal;
use crate::input::dinner::DinnerRequest;
use crate::input::json::{ByMorsel, ByName};
use crate::input::morsels::{Morsels, Origin};
use crate::input::names::{MorselRef, NAME_BYTES, Name, Names, add_name, check_name, same};
use crate::input::parameters::{Layout, Scale};
use crate::input::reader::NUMBER_BYTES;
use crate::input::{Options, Reader};
use crate::number::column::Column;
use crate::problem::wording::{counted, did_you_mean, quoted, unknown};
use crate::problem::{Faults, Place, Problem};

/// A table of which all is decided.
pub(super) struct Table<'a> {
    pub(super) survey: &'a Survey<'a>,
    pub(super) rows: Vec<Row<'a>>,
    pub(super) roles: Roles<'a>,
    pub(super) format: Format,
    pub(super) owing: Owing,
    pub(super) shares: Option<Vec<Share>>,
}

impl Table<'_> {
    pub(super) fn read(
        &self,
        options: &Options,
        plan: &mut Plan,
        reader: &mut Reader,
    ) -> Result<DinnerRequest, Problem> {
        let default = options.number("default_utility", &mut reader.faults);
        reader.count_morsels(self.rows.len(), &Place::Root)?;
        let names = self.roles.names.map(|column| self.names(column, plan, reader)).transpose()?;
        let players = self.players(options, plan.reading.scale, &mut reader.faults);

        let mut columns = vec![Column::with_capacity(self.rows.len()); players.len()];
        let (mut cells, mut gaps, mut blanks) = (Vec::with_capacity(self.rows.len() * players.len()), Vec::new(), 0);
        for (morsel, row) in self.rows.iter().enumerate() {
            reader.work.reserve(players.len() * (NUMBER_BYTES + 8))?;
            for (player, utilities) in columns.iter_mut().enumerate() {
                let cell = row.cell(self.roles.players[player].index);
                cells.push(cell.source);
                utilities.push(if !cell.kind.is_empty() {
                    let number = self.format.exactly(cell, player, &mut reader.faults);
                    number
                        .map(|number| self.owing.utility(morsel, number, plan.reading.scale))
                        .map(|number| self.utility(number, cell, plan.reading.scale, &mut reader.faults))
                        .unwrap_or_default()
                } else if let Some(default) = &default {
                    blanks += 1;
                    gaps.extend((gaps.last() != Some(&morsel)).then_some(morsel));
                    default.clone()
                } else {
                    reader.faults.invalid(&cell.place(), || self.gap(row, player, plan.reading.layout));
                    Decimal::ZERO
                });
            }
        }
        if let Some(default) = default.filter(|_| blanks > 0) {
            plan.note(format!("Read {} as {default}.", counted(blanks, "blank cell")));
        }

        let mut request = DinnerRequest::default();
        self.facts(names.as_ref(), &players, &mut request, reader)?;
        if let Some(shares) = &self.shares {
            let stated =
                Options(vec![("entitlements", shares::entitlements(players.iter().map(String::as_str), shares))]);
            request.entitlements = stated.entitlements(&mut reader.faults);
        }
        reader.faults.finish()?;
        request.morsels = Some(Morsels {
            columns,
            names: names.map(Box::new),
            lengths: Vec::new(),
            gaps,
            origin: Origin::Table(cells),
        });
        request.players = Some(players.into_iter().map(Name).collect());
        Ok(request)
    }

    fn players(&self, options: &Options, scale: Scale, faults: &mut Faults) -> Vec<String> {
        let (columns, given) = (&self.roles.players, options.list("players"));
        let bare: Vec<&str> = columns.iter().map(|column| bare_name(&column.heading)).collect();
        let are_distinct = self.roles.have_distinct_names();
        // Shares may be given by bare names, as a doubt offers them.
        let claimants = options.claimants();
        let is_claimed = |name: &str| claimants.iter().any(|claimant| same(claimant, name));
        let are_claimed = are_distinct && bare.iter().all(|name| is_claimed(name));
        let name = |(player, column): (usize, &&Profile)| {
            let is_bare = are_claimed
                || given
                    .as_ref()
                    .map_or(scale == Scale::Ranks && are_distinct, |given| !same(&given[player], &column.heading));
            let name = if is_bare { bare[player] } else { &column.heading };
            check_name(name, &self.survey.header.place(column.index), faults);
            name.to_owned()
        };
        columns.iter().enumerate().map(name).collect()
    }

    fn utility(&self, number: Decimal, cell: Cell, scale: Scale, faults: &mut Faults) -> Decimal {
        match scale {
            Scale::Values => number,
            Scale::Costs => -number,
            Scale::Ranks => {
                let count = self.rows.len();
                if number < Decimal::ONE || number > count.into() {
                    faults.invalid(&cell.place(), || {
                        format!(
                            "{} is no rank of {}. Write one from 1 to {count}, or set `scale` to `values`.",
                            quoted(cell.text),
                            counted(count, "morsel")
                        )
                    });
                }
                Decimal::from(count + 1) - number
            }
        }
    }

    fn gap(&self, row: &Row, player: usize, layout: Layout) -> String {
        let (column, names) = (self.roles.players[player], self.roles.names.map(|names| names.index));
        let morsel = names.map_or_else(|| "this row".into(), |names| quoted(row.text(names)));
        // A name spelt in two ways makes two morsels, each with gaps.
        let has_gap = |other: &&Row| self.roles.players.iter().any(|player| other.kind(player.index).is_empty());
        let strays = self.rows.iter().take(2000).filter(|other| !other.kind(column.index).is_empty()).filter(has_gap);
        let twin = names.map(|names| did_you_mean(row.text(names), strays.map(|other| other.text(names))));
        let is_bare = self.roles.players.iter().all(|player| row.text(player.index).is_empty());
        let remove = if self.roles.kept.is_some_and(|kept| !row.kind(kept.index).is_empty()) {
            " What is promised still counts towards a share; if this should not, leave its row out."
        } else if is_bare && layout == Layout::Columns {
            " If the row is a heading or a remark, remove it, or put it in `skip_rows`."
        } else {
            ""
        };
        let (who, twin) = (quoted(&column.heading), twin.filter(|_| layout != Layout::Columns).unwrap_or_default());
        format!("{who} has no utility for {morsel}.{twin} Fill it in, or set `default_utility`.{remove}")
    }

    /// A name that stands twice is told apart by another column, such as its room, or else by a number.
    fn names(&self, column: &Profile, plan: &mut Plan, reader: &mut Reader) -> Result<Names, Problem> {
        let (mut names, mut counts) = (Names::default(), Vec::<u32>::new());
        let mut indices = Vec::with_capacity(self.rows.len());
        for row in &self.rows {
            let (name, at) = (row.text(column.index), row.place(column.index));
            reader.work.reserve(NAME_BYTES + 2 * name.len())?;
            if name.is_empty() {
                reader
                    .faults
                    .invalid(&at, || "The name is blank. Name the morsel, or remove the row if it is none.".into());
            } else {
                check_name(name, &at, &mut reader.faults);
            }
            let (index, is_new) = names.insert(name);
            counts.extend(is_new.then_some(0));
            counts[index] += 1;
            indices.push(index);
        }
        if names.len() == self.rows.len() {
            return Ok(names);
        }

        let is_repeated = |row: usize| counts[indices[row]] > 1;
        let tells_apart = |other: &&Profile| {
            let mut seen = HashSet::new();
            let mut repeated = (0..self.rows.len()).filter(|&row| is_repeated(row));
            repeated.all(|row| {
                let text = self.rows[row].text(other.index);
                (1..=40).contains(&text.len()) && seen.insert((indices[row], text))
            })
        };
        let spare = self.survey.columns.iter().filter(|other| self.roles.of(other) == Role::Skipped);
        let other = spare
            .filter(|other| other.is_labels() || INDEXES.is(&other.heading) && !other.counts_rows())
            .take(4)
            .find(tells_apart);
        let (mut distinct, mut seen) = (Names::default(), vec![0; counts.len()]);
        for (index, row) in self.rows.iter().enumerate() {
            let name = row.text(column.index);
            seen[indices[index]] += 1;
            let name: Cow<str> = match other {
                _ if !is_repeated(index) => name.into(),
                Some(other) => format!("{name} ({})", row.text(other.index)).into(),
                None => format!("{name} #{}", seen[indices[index]]).into(),
            };
            reader.work.reserve(NAME_BYTES + 2 * name.len())?;
            if !reader.faults.is_empty() || check_name(&name, &row.place(column.index), &mut reader.faults) {
                add_name(&mut distinct, &name, &row.place(column.index), &mut reader.faults);
            }
        }
        if let Some(first) = (0..distinct.len()).find(|&row| is_repeated(row)) {
            plan.note(format!(
                "Some names stand twice. Each row is a morsel of its own, such as {}.",
                quoted(&distinct[first])
            ));
        }
        Ok(distinct)
    }

    /// Counts, market values and promises, as JSON would give them.
    fn facts(
        &self,
        names: Option<&Names>,
        players: &[String],
        request: &mut DinnerRequest,
        reader: &mut Reader,
    ) -> Result<(), Problem> {
        reader.faults.finish()?;
        let key = |morsel: usize| names.map_or_else(|| morsel.to_string(), |names| names[morsel].to_owned());
        let filled = |column: &Profile| {
            let index = column.index;
            self.rows.iter().map(move |row| row.cell(index)).enumerate().filter(|(_, cell)| !cell.kind.is_empty())
        };
        for column in [self.roles.copies, self.roles.appraisals, self.roles.kept].into_iter().flatten() {
            reader.work.reserve(filled(column).map(|(morsel, _)| 128 + key(morsel).len()).sum())?;
        }
        let faults = &mut reader.faults;
        request.copies = self.roles.copies.map(|column| {
            let count = |(morsel, cell): (usize, Cell)| {
                let count = self
                    .format
                    .roughly(cell)
                    .map(|(count, _)| count)
                    .filter(|count| count.fract() == 0.0 && *count >= 1.0);
                if count.is_none() {
                    faults.invalid(&cell.place(), || {
                        format!(
                            "Expected a count of 1 or more, but found {}. Correct it, or put the row in `skip_rows`.",
                            quoted(cell.text)
                        )
                    });
                }
                #[expect(clippy::cast_sign_loss, reason = "it is 1 or more")]
                count.map(|count| (key(morsel), count as usize))
            };
            ByMorsel(filled(column).filter_map(count).collect())
        });
        // A market value that cannot be read is missed only by a settlement that needs it.
        request.appraisals = self.roles.appraisals.map(|column| {
            let value = |(morsel, cell)| {
                let mut own = Faults::default();
                let value = self.format.exactly(cell, players.len(), &mut own).filter(|_| own.is_empty())?;
                Some((key(morsel), self.owing.market_value(morsel, value)))
            };
            ByMorsel(filled(column).filter_map(value).collect())
        });
        request.kept = self.roles.kept.map(|column| {
            let keepers = Keepers::new(self.survey, &self.roles, column);
            let mut kept: Vec<_> = players.iter().map(|name| (name.clone(), Vec::new())).collect();
            for (morsel, cell) in filled(column) {
                let player = players.iter().position(|name| same(name, cell.text)).or_else(|| keepers.of(cell.text));
                match player {
                    Some(player) => kept[player].1.push(if names.is_some() {
                        MorselRef::Name(key(morsel))
                    } else {
                        MorselRef::Position(morsel)
                    }),
                    None if keepers.is_notes => {}
                    None => faults.invalid(&cell.place(), || {
                        let detail = unknown("player", cell.text, players.iter().map(String::as_str));
                        format!("{detail} If it goes to someone else, put the row in `skip_rows`.")
                    }),
                }
            }
            ByName(kept)
        });
        Ok(())
    }
}
