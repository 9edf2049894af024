//! The role of each column, in a table that has one for each player.

use std::collections::BTreeMap;

use super::awards::Awards;
use super::people;
use crate::input::names::same;
use crate::input::parameters::Scale;
use crate::input::table::grid::Row;
use crate::input::table::heading::{Meaning, bare_name, template};
use crate::input::table::number::is_digits;
use crate::input::table::overrides::{Given, Overrides, WITH};
use crate::input::table::plan::ColumnRole::{
    self, Appraisals, Copies, Debts, Kept, Names, Owed, Player, Sale, Skipped, Together,
};
use crate::input::table::plan::{Basis, Pick, Reason};
use crate::input::table::promises::Keepers;
use crate::input::table::survey::{Profile, Survey, is_near, too_many_people};
use crate::input::table::words::{
    CHORES, DEBTS, INDEXES, KEPT, KINDS, LOOSE_INDEXES, NAMES, NOTES, ROOMS, THINGS, lowered,
};
use crate::problem::wording::quoted;
use crate::problem::{Code, Place, Problem, Weight};
use crossout_core::internal::MAX_PLAYERS;

pub(super) struct Cast<'a> {
    survey: &'a Survey<'a>,
    overrides: &'a Overrides,
    pub(super) roles: BTreeMap<usize, Pick<ColumnRole>>,
    pub(super) players: Vec<usize>,
    pub(super) kept: Option<usize>,
}

/// `arranged` is how many columns after the first are surely players', if the table was rearranged.
pub(super) fn cast<'a>(
    survey: &'a Survey,
    arranged: Option<usize>,
    awards: Option<&Awards>,
    overrides: &'a Overrides,
) -> Result<Cast<'a>, Problem> {
    let roles = survey.columns.iter().map(|column| (column.index, Pick::guessed(Skipped))).collect();
    let mut cast = Cast { survey, overrides, roles, players: Vec::new(), kept: None };
    cast.take_stated(arranged.is_some())?;
    if arranged.is_none() {
        refuse_overflow(survey)?;
    }
    cast.find_players(arranged, awards)?;
    cast.refuse_twins()?;
    if arranged.is_none() {
        cast.refuse_spills()?;
        cast.find_names();
    }
    // Awards say for themselves what each part is worth, and who keeps it.
    if overrides.scale != Some(Scale::Awards) {
        cast.find_copies(arranged.is_some());
        cast.find_appraisals();
        cast.find_kept();
    }
    Ok(cast)
}

fn refuse_overflow(survey: &Survey) -> Result<(), Problem> {
    let stray = survey.columns.iter().find(|column| column.index >= survey.width && column.numbers() > 0);
    let cell = stray
        .and_then(|column| survey.body.iter().map(|row| row.cell(column.index)).find(|cell| cell.kind.is_number()));
    cell.map_or(Ok(()), |cell| {
        let detail = format!(
            "The number {} stands past the header's last column. Give its column a heading; or, if a cell of this row has \
             a comma or other separator in it, put that cell in double quotes.",
            quoted(cell.text)
        );
        Err(Problem::invalid(&cell.place(), detail))
    })
}

impl<'a> Cast<'a> {
    fn free(&self) -> Vec<&'a Profile> {
        self.survey.columns.iter().filter(|column| self.roles[&column.index].value == Skipped).collect()
    }

    fn has(&self, role: ColumnRole) -> bool {
        self.roles.values().any(|pick| pick.value == role)
    }

    fn assign(&mut self, column: usize, role: ColumnRole, basis: Basis) {
        self.roles.insert(column, Pick::new(role, basis));
    }

    /// The roles that parameters give, and then those of the template.
    fn take_stated(&mut self, is_arranged: bool) -> Result<(), Problem> {
        let survey = self.survey;
        let overrides = self.overrides;
        // In other layouts `names` has been used already, and the names now come first.
        let names = if is_arranged { &Given::Absent } else { &overrides.names };
        // `together` may give pairs in place of a heading. They add to the template's, unless their list is closed.
        let together = match overrides.together.stated() {
            Some(text) if survey.headed("together", text).is_ok() || !text.contains(WITH) => &overrides.together,
            _ if overrides.pairs.is_closed => &Given::Absent,
            _ => &Given::Unstated,
        };
        for (parameter, given, role, heading) in [
            ("copies", &overrides.copies, Copies, template::HOW_MANY),
            ("appraisals", &overrides.appraisals, Appraisals, template::MARKET_VALUE),
            ("kept", &overrides.kept, Kept, template::PROMISED_TO),
            ("owed", &overrides.owed, Owed, ""),
            ("sale", &overrides.sale, Sale, template::SALE_PRICE),
            ("together", together, Together, template::GOES_WITH),
            ("debts", &Given::Unstated, Debts, template::OWNED_OR_OWED),
            ("names", names, Names, template::ITEM),
        ] {
            let fixed = survey
                .columns
                .iter()
                .find(|column| survey.is_template() && !column.is_unnamed() && column.heading == heading);
            if let Some(column) = fixed {
                let is_used = given.is_unstated() && column.filled() > 0;
                self.assign(column.index, if is_used { role } else { Skipped }, Basis::Template);
            }
            if let Some(heading) = given.stated() {
                self.assign(survey.headed(parameter, heading)?.index, role, Basis::Stated);
            }
            if role == Kept {
                self.kept = self.roles.iter().find(|(_, pick)| pick.value == Kept).map(|(&column, _)| column);
            }
        }
        if is_arranged && self.roles.contains_key(&0) {
            self.assign(0, Names, Basis::Guessed);
        }
        Ok(())
    }

    fn find_players(&mut self, arranged: Option<usize>, awards: Option<&Awards>) -> Result<(), Problem> {
        let survey = self.survey;
        let mut free = self.free();
        free.retain(|column| self.roles[&column.index].basis != Basis::Template);
        let ticked = survey.ticked(self.overrides.scale);
        let known: Vec<(&Profile, Basis)> = if let Some(names) = &self.overrides.players {
            named(survey, names)?.into_iter().map(|column| (column, Basis::Stated)).collect()
        } else if let Some(count @ 1..) = arranged {
            free.iter()
                .filter(|column| (1..=count).contains(&column.index))
                .map(|&column| (column, Basis::Guessed))
                .collect()
        } else if let Some(awards) = awards {
            awards.players.iter().map(|&player| (survey.column(player), Basis::Arithmetic)).collect()
        } else if ticked.len() >= 2 {
            self.with_outsiders(&free, ticked, Basis::Guessed)
        } else if survey.is_template() {
            let is_person = |column: &&Profile| {
                !column.is_wordy()
                    && !column.is_unnamed()
                    && !NOTES.is(&column.heading)
                    && !(column.meaning.is_fact() && (column.heading.contains(' ') || column.has_years()))
            };
            self.with_outsiders(&free, free.iter().copied().filter(is_person).collect(), Basis::Template)
        } else {
            self.roles.extend(people::guess(survey, &free, self.overrides)?);
            Vec::new()
        };
        for (column, basis) in known {
            self.assign(column.index, Player, basis);
            self.players.push(column.index);
        }
        if self.players.is_empty() {
            self.players =
                self.roles.iter().filter(|(_, pick)| pick.value == Player).map(|(&column, _)| column).collect();
        }
        match self.players[..] {
            [] | [_] => {
                Err(Problem::invalid(&survey.header.place(0), "The table needs at least two people. Add another."))
            }
            _ => {
                self.players.get(MAX_PLAYERS).map_or(Ok(()), |&extra| Err(too_many_people(&survey.header.place(extra))))
            }
        }
    }

    /// These players, once the other columns that might be players' have been disputed.
    fn with_outsiders(
        &mut self,
        free: &[&Profile],
        players: Vec<&'a Profile>,
        basis: Basis,
    ) -> Vec<(&'a Profile, Basis)> {
        for column in free {
            self.assign(column.index, Skipped, people::outsider(self.survey, column, &players).basis);
        }
        players.into_iter().map(|column| (column, basis)).collect()
    }

    fn refuse_twins(&self) -> Result<(), Problem> {
        for (count, &index) in self.players.iter().enumerate() {
            let player = self.survey.column(index);
            let is_twin = |other: &&Profile| {
                let is_again = other.index == index && self.players[..count].contains(&index);
                is_again || other.index != index && !other.is_wordy() && same(&other.heading, &player.heading)
            };
            if let Some(twin) = self.survey.columns.iter().find(is_twin) {
                let [first, second] = [player, twin].map(|column| self.survey.header.cell(column.index));
                let detail = format!("{} stands for two people. Give each a name of their own.", quoted(&twin.heading));
                let leave_out = |problem: Problem, (row, column): (u32, u32)| {
                    if first.source.0 == second.source.0 {
                        problem.or(format!("Leave out column {column}"), "skip_columns", column.to_string())
                    } else {
                        problem.or(format!("Leave out row {row}"), "skip_rows", row.to_string())
                    }
                };
                return Err([first.source, second.source]
                    .into_iter()
                    .fold(Problem::invalid(&second.place(), detail), leave_out));
            }
        }
        Ok(())
    }

    /// An unquoted 3,200 makes two cells, and pushes the last utility into a column of notes.
    fn refuse_spills(&self) -> Result<(), Problem> {
        let first = self.players.iter().copied().min().unwrap_or(0);
        let after = self.players.iter().copied().max().unwrap_or(0) + 1;
        let is_notes = |column: &Profile| column.index == after && (NOTES.is(&column.heading) || column.texts() > 0);
        if !self.survey.header.has_commas() || !self.survey.columns.iter().any(is_notes) {
            return Ok(());
        }
        let is_group = |cell: &str| cell.split('.').next().is_some_and(|whole| whole.len() == 3 && is_digits(whole));
        let could_lead = |cell: &str| (1..=3).contains(&cell.bytes().filter(u8::is_ascii_digit).count());
        let is_split = |row: &Row, column: usize| is_group(row.text(column)) && could_lead(row.text(column - 1));
        let has_spilt =
            |row: &&Row| row.kind(after).is_number() && (first + 1..=after).any(|column| is_split(row, column));
        self.survey.body.iter().find(has_spilt).map_or(Ok(()), |row| {
            let detail = "A number here may have been pushed out of a person's column by a thousands comma. Put such \
                          numbers in double quotes.";
            let problem = Problem::at(Code::AmbiguousTable, &row.place(after), detail);
            Err(problem.or("If the row is right, leave out this column", "skip_columns", (after + 1).to_string()))
        })
    }

    /// The column of names: one so headed, or else the fullest of words before the players, or else ids.
    fn find_names(&mut self) {
        if self.has(Names) || self.overrides.names == Given::Absent {
            return;
        }
        let mut free = self.free();
        // Promises may stand in the names themselves.
        free.extend(
            self.kept
                .map(|kept| self.survey.column(kept))
                .filter(|kept| kept.is_distinct && !KEPT.is_in(&kept.heading)),
        );
        free.sort_by_key(|column| column.index);
        let precedes_players = |column: &Profile| self.players.iter().all(|&player| column.index < player);
        let is_leading = |column: &&Profile| column.texts() > 0 && precedes_players(column);
        let is_index = |column: &Profile| INDEXES.is(&column.heading) || LOOSE_INDEXES.is(&column.heading);
        let is_headed = |column: &&Profile| {
            !is_index(column) && [&THINGS, &CHORES, &NAMES].iter().any(|words| words.is(&column.heading))
        };
        let has_ids = |column: &&Profile| {
            column.numbers() > 0
                && is_index(column)
                && (!column.counts_rows() || ["id", "lot"].contains(&&*lowered(&column.heading)))
        };
        // Elsewhere a room is only where a thing stands.
        let names_rooms =
            |column: &&Profile| self.overrides.are_rooms && ROOMS.is(&column.heading) && column.is_distinct;
        if let Some(rooms) = free.iter().copied().filter(is_leading).find(names_rooms) {
            return self.assign(rooms.index, Names, Basis::Guessed);
        }
        let others = || free.iter().copied().filter(|column| !NOTES.is(&column.heading));
        let leading: Vec<_> = others().filter(|column| is_leading(column) && !is_index(column)).collect();
        let distinct: Vec<_> =
            leading.iter().copied().filter(|column| column.is_distinct && column.is_labels()).collect();
        let most = leading.iter().map(|column| column.filled()).max();

        let headed =
            leading.iter().copied().find(|column| is_headed(column) && lowered(&column.heading) != "description");
        // A heading proves nothing: under "Title" may stand who holds it, over and over.
        if let Some(headed) = headed.filter(|headed| self.survey.mostly_repeats(headed))
            && let Some(rival) = distinct.first()
        {
            let [names, other] = if is_headed(rival) { [*rival, headed] } else { [headed, *rival] };
            self.assign(other.index, Skipped, Basis::Disputed(Reason::EitherNames, Weight::Assumption));
            return self.assign(names.index, Names, Basis::Guessed);
        }
        let names = headed
            .or_else(|| distinct.iter().chain(&leading).copied().find(|column| Some(column.filled()) == most))
            .or_else(|| others().filter(is_headed).find(|column| column.filled() > 0))
            .or_else(|| others().find(is_leading))
            .or_else(|| others().find(has_ids))
            .or_else(|| {
                free.iter()
                    .copied()
                    .filter(is_leading)
                    .find(|column| column.is_labels() && column.is_distinct && KINDS.is(&column.heading))
            });
        let Some(names) = names else { return };
        let is_short = |column: &Profile| self.survey.sample().iter().all(|row| row.text(column.index).len() <= 30);
        if let ([first, second, ..], None) = (&distinct[..], headed)
            && second.filled() >= first.filled()
            && is_short(second)
            && !is_headed(second)
        {
            let rival = if first.index == names.index { second } else { first };
            self.assign(rival.index, Skipped, Basis::Disputed(Reason::EitherNames, Weight::Doubt));
        }
        self.assign(names.index, Names, Basis::Guessed);
    }

    fn find_copies(&mut self, is_arranged: bool) {
        let headed = self.free().into_iter().find(|column| column.meaning == Meaning::Copies && column.is_numeric());
        let has_several =
            |column: &&Profile| self.survey.body.iter().any(|row| !matches!(row.text(column.index), "" | "1"));
        if let Some(column) =
            headed.filter(has_several).filter(|_| self.overrides.copies.is_unstated() && !self.has(Copies))
        {
            // It may only number the rows; and with the players named, other columns are left out.
            let is_likely = is_arranged || self.overrides.players.is_none() && !column.counts_rows();
            self.assign(
                column.index,
                if is_likely { Copies } else { Skipped },
                Basis::Disputed(Reason::Counts, Weight::Doubt),
            );
        }
    }

    fn find_appraisals(&mut self) {
        let mut headed = self.free();
        headed.retain(|column| column.meaning == Meaning::Appraisals && column.is_numeric());
        if let [only] = headed[..]
            && self.overrides.appraisals.is_unstated()
            && !self.has(Appraisals)
        {
            self.assign(only.index, Skipped, Basis::Guessed);
            self.assign(self.worked_out(only).unwrap_or(only).index, Appraisals, Basis::Guessed);
        }
    }

    /// The column that has the market value of a whole row: times its count, or less what is owed.
    /// It is wanted only if the reader was told not to allow for those itself.
    fn worked_out(&self, values: &Profile) -> Option<&'a Profile> {
        let mut facts = self.free();
        facts.retain(|column| column.is_numeric() && column.index != values.index);
        facts.truncate(8);
        let follows = |column: &Profile, by: &Profile| {
            let work_out: fn(f64, Option<f64>) -> f64 =
                if by.meaning == Meaning::Copies && self.overrides.copies == Given::Absent {
                    |value, count| value * count.unwrap_or(1.0)
                } else if DEBTS.is_in(&by.heading) && self.overrides.owed == Given::Absent {
                    |value, owed| value - owed.unwrap_or(0.0).abs()
                } else {
                    return false;
                };
            let fits = |row: &Row| {
                Some(is_near(work_out(row.roughly(values.index)?, row.roughly(by.index)), row.roughly(column.index)?))
            };
            self.survey.sample().iter().filter_map(fits).reduce(|all, one| all && one) == Some(true)
        };
        facts.iter().copied().find(|column| facts.iter().any(|by| by.index != column.index && follows(column, by)))
    }

    /// The column of who keeps what, if its heading and all its cells say so.
    fn find_kept(&mut self) {
        let is_kept = |column: &&Profile| {
            let keepers = Keepers::new(self.survey, &self.players, column);
            let names_player =
                |row: &Row| row.kind(column.index).is_empty() || keepers.of(row.text(column.index)).is_some();
            column.texts() > 0
                && KEPT.is_in(&column.heading)
                && !keepers.is_notes
                && self.survey.sample().iter().all(names_player)
        };
        if let Some(column) =
            self.free().into_iter().find(is_kept).filter(|_| self.kept.is_none() && self.overrides.kept.is_unstated())
        {
            self.kept = Some(column.index);
            self.assign(column.index, Kept, Basis::Guessed);
        }
    }
}

/// The columns of these players, each named by her heading or by the bare name in it.
fn named<'a>(survey: &'a Survey, names: &[String]) -> Result<Vec<&'a Profile>, Problem> {
    if !(2..=MAX_PLAYERS).contains(&names.len()) {
        let detail = format!("Name from 2 to {MAX_PLAYERS} columns, separated by commas, such as Ann,Ben.");
        return Err(Problem::invalid(&Place::Root.key("players"), detail));
    }
    let valued = || survey.columns.iter().filter(|column| !column.is_wordy() || column.has_ticks);
    let find = |name: &String| {
        let bare: Vec<_> = valued().filter(|column| same(bare_name(&column.heading), name)).collect();
        let found =
            valued().find(|column| same(&column.heading, name)).map_or_else(|| survey.headed("players", name), Ok);
        found.or_else(|problem| if let [only] = bare[..] { Ok(only) } else { Err(problem) })
    };
    names.iter().map(find).collect()
}
