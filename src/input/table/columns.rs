//! The role of each column, in a table that has one for each player.

use super::cell::Kind;
use super::facts::{Heading, looks_like_counts, measures, oddity, sums_up};
use super::grid::Row;
use super::number::is_digits;
use super::plan::{MAX_NOTES, Plan, Role, ambiguous};
use super::promises;
use super::roles::{Roles, bare_name};
use super::survey::{Profile, Survey, is_near};
use super::words::{CHORES, DEBTS, INDEXES, KEPT, KINDS, LOOSE_INDEXES, NAMES, NOTES, THINGS, lowered};
use crate::game::dinner::MAX_PLAYERS;
use crate::input::Options;
use crate::input::names::same;
use crate::input::options::joined;
use crate::problem::wording::{listed, quoted};
use crate::problem::{Doubt, Place, Problem};

/// Works the roles out.
struct Casting<'a, 'p> {
    survey: &'a Survey<'a>,
    options: &'p Options,
    plan: &'p mut Plan,
    roles: Roles<'a>,
    /// The columns that may or may not be players', each with its question.
    questions: Vec<(&'a Profile, String)>,
    /// The first of them that is too unclear to go on with.
    blocker: Option<usize>,
}

/// `reshaped` is how many columns after the names are surely players', if the table was reshaped.
pub(super) fn cast<'a>(
    survey: &'a Survey,
    reshaped: Option<usize>,
    options: &Options,
    plan: &mut Plan,
) -> Result<Roles<'a>, Problem> {
    let given = |parameter| {
        options
            .text(parameter)
            .filter(|&heading| heading != "none")
            .map(|heading| survey.headed(parameter, heading))
            .transpose()
    };
    let names =
        if reshaped.is_some() { survey.columns.first().filter(|first| first.index == 0) } else { given("names")? };
    let roles = Roles {
        names,
        copies: given("copies")?,
        appraisals: given("appraisals")?,
        kept: given("kept")?,
        owed: given("owed")?,
        players: Vec::new(),
    };
    let mut casting = Casting { survey, options, plan, roles, questions: Vec::new(), blocker: None };
    if reshaped.is_none() {
        refuse_overflow(survey)?;
    }
    casting.roles.players = match (options.list("players"), reshaped) {
        (Some(names), _) => chosen(survey, &names)?,
        (None, Some(count @ 1..)) => {
            survey.columns.iter().filter(|column| (1..=count).contains(&column.index)).collect()
        }
        (None, _) => casting.find_players()?,
    };
    casting.refuse_twins()?;
    if reshaped.is_none() {
        casting.refuse_spills()?;
        casting.roles.names = casting.roles.names.or_else(|| casting.find_names());
    }
    casting.find_facts(reshaped.is_some());
    if options.text("kept").is_none() {
        casting.roles.kept = promises::find(survey, &casting.roles, casting.plan);
    }
    if reshaped.is_none() {
        casting.record();
    }
    Ok(casting.roles)
}

fn chosen<'a>(survey: &'a Survey, names: &[String]) -> Result<Vec<&'a Profile>, Problem> {
    if !(2..=MAX_PLAYERS).contains(&names.len()) {
        return Err(Problem::invalid(
            &Place::Root.key("players"),
            "Name from 2 to 20 columns, separated by commas: players=Ann,Ben.",
        ));
    }
    let find = |name: &String| {
        let bare: Vec<_> = survey
            .columns
            .iter()
            .filter(|column| !column.is_wordy() && same(bare_name(&column.heading), name))
            .collect();
        survey.headed("players", name).or_else(|problem| if let [only] = bare[..] { Ok(only) } else { Err(problem) })
    };
    names.iter().map(find).collect()
}

fn refuse_overflow(survey: &Survey) -> Result<(), Problem> {
    let Some(column) = survey.columns.iter().find(|column| column.index >= survey.width && column.numbers > 0) else {
        return Ok(());
    };
    survey.body.iter().map(|row| row.cell(column.index)).find(|cell| cell.kind.is_number()).map_or(Ok(()), |cell| {
        let detail = format!(
            "The number {} stands past the header's last column. Give its column a heading; or, if a cell of this row has \
             a comma or other separator in it, put that cell in double quotes.",
            quoted(cell.text)
        );
        Err(Problem::invalid(&cell.place(), detail))
    })
}

fn without<'a>(columns: &[&'a Profile], one: &Profile) -> Vec<&'a Profile> {
    columns.iter().copied().filter(|column| column.index != one.index).collect()
}

impl<'a> Casting<'a, '_> {
    fn unused(&self) -> Vec<&'a Profile> {
        self.survey.columns.iter().filter(|column| self.roles.of(column) == Role::Skipped).collect()
    }

    fn ask(&mut self, column: &'a Profile, why: &str) {
        let label = if column.is_unnamed() { column.label() } else { quoted(&column.heading) };
        self.questions.push((column, format!("Is {label} one of the people? It is unclear, since {why}.")));
    }

    fn block(&mut self, column: &'a Profile, why: &str) {
        self.blocker.get_or_insert(column.index);
        self.ask(column, why);
    }

    /// One doubt for all the columns in question, since one answer ends them all.
    fn raise(&mut self, players: &[&'a Profile]) {
        let (columns, details): (Vec<&Profile>, Vec<String>) = self.questions.drain(..).take(5).unzip();
        let sure = columns.iter().fold(players.to_vec(), |sure, column| without(&sure, column));
        let with = |more: &[&'a Profile]| {
            let mut all: Vec<_> = sure.iter().chain(more).filter(|column| !column.is_unnamed()).collect();
            all.sort_by_key(|column| column.index);
            (all.len() >= 2).then(|| joined(all.iter().map(|column| &column.heading)))
        };
        let assumed = joined(players.iter().filter(|column| !column.is_unnamed()).map(|column| &column.heading));
        let mut choices: Vec<String> = Vec::new();
        for choice in [&[][..], &columns].into_iter().chain(columns.chunks(1)).filter_map(with).chain([assumed.clone()])
        {
            choices.extend((!choices.contains(&choice)).then_some(choice));
        }
        let doubt = Doubt::new("players", assumed, choices, details.join(" "));
        match self.blocker {
            Some(column) => self.plan.block(doubt, &self.survey.header.place(column)),
            None if !columns.is_empty() => self.plan.ask(doubt),
            None => {}
        }
    }

    /// The columns that are no names, notes or row numbers.
    fn candidates(&self) -> Vec<&'a Profile> {
        let columns = &self.survey.columns;
        let first_wordy = columns.iter().find(|column| column.is_wordy()).map(|column| column.index);
        let last_numeric = columns.iter().rfind(|column| column.is_numeric()).map(|column| column.index);
        let is_before_names = |column: &Profile| {
            first_wordy
                .is_some_and(|names| column.index < names && (Some(names) < last_numeric || column.counts_rows()))
        };
        let first_named = columns.iter().find(|column| !column.is_unnamed()).map_or(0, |column| column.index);
        let has_names_before = |column: &Profile| first_wordy.is_some_and(|names| names < column.index);
        let is_aside = |column: &Profile| {
            let heading = &column.heading;
            INDEXES.is(heading)
                || NOTES.is(heading)
                || LOOSE_INDEXES.is(heading) && (!has_names_before(column) || !column.is_numeric())
                || (column.names_things() || NAMES.is(heading))
                    && !LOOSE_INDEXES.is(heading)
                    && (column.is_wordy() || !has_names_before(column))
                || column.is_unnamed() && (column.index < first_named || column.is_wordy())
                || is_before_names(column)
                    && column.counts_rows()
                    && Some(column.index) < last_numeric
                    && first_wordy < last_numeric
                || Some(column.index) == first_wordy
                    && columns.iter().all(|other| {
                        other.index >= column.index
                            || !other.is_numeric()
                            || is_before_names(other) && first_wordy < last_numeric
                    })
        };
        self.unused().into_iter().filter(|column| !is_aside(column)).collect()
    }

    fn find_players(&mut self) -> Result<Vec<&'a Profile>, Problem> {
        let candidates = self.candidates();
        let is_fact = |column: &Profile| {
            matches!(Heading::of(&column.heading), Heading::Copies | Heading::Appraisals | Heading::Fact)
        };
        let (facts, candidates): (Vec<_>, Vec<_>) = candidates.into_iter().partition(|column| is_fact(column));
        let is_blank = |column: &Profile| column.filled() == 0 && column.nothings > 0;
        let mut players: Vec<_> =
            candidates.iter().copied().filter(|column| column.is_numeric() || is_blank(column)).collect();
        if players.len() < 2 {
            // The other players' cells are blank or mistyped, and each will be reported.
            let is_meant = |column: &&Profile| {
                candidates.len() == 2 || column.is_numeric() || 2 * (column.near_numbers + column.coded) > column.texts
            };
            players = candidates.iter().copied().filter(is_meant).collect();
        }
        if players.len() < 2 {
            let found = listed(players.iter().map(|column| column.label()), "and");
            let facts = facts
                .iter()
                .filter(|column| column.is_numeric())
                .map(|column| quoted(&column.heading))
                .collect::<Vec<_>>();
            let aside = if facts.is_empty() {
                String::new()
            } else {
                format!(", besides facts about the morsels under {}", listed(facts, "and"))
            };
            let ticks = if candidates.iter().any(|column| self.survey.has_ticks(column)) {
                " A tick does not say how much an item is wanted: write a number in its place, such as 1."
            } else {
                ""
            };
            let detail = format!(
                "Two columns of utilities are needed, but found {found}{aside}.{ticks} Add a column for each player, or name their columns with `players`."
            );
            return Err(ambiguous(&Place::Root.key("players"), detail));
        }
        for &column in &candidates {
            if players.iter().all(|player| player.index != column.index) {
                self.question_outsider(column, &players);
            }
        }
        for column in players.clone() {
            if players.len() <= 2 * MAX_PLAYERS && !self.question_player(column, &without(&players, column)) {
                players = without(&players, column);
            }
        }
        self.raise(&players);
        if players.len() > 2 {
            let names = listed(players.iter().map(|column| quoted(&column.heading)), "and");
            self.plan.note(format!("Read {names} as players. If some are not, name the others with `players`."));
        }
        Ok(players)
    }

    fn question_outsider(&mut self, column: &'a Profile, players: &[&Profile]) {
        let body = &self.survey.body;
        let example = |kinds: &[Kind]| {
            let found = body.iter().find(|row| kinds.contains(&row.kind(column.index)));
            quoted(found.map_or("", |row| row.text(column.index)))
        };
        let is_beside = players.iter().any(|player| player.index + 1 == column.index);
        if KEPT.is_in(&column.heading) {
            return;
        }
        if column.numbers > 0 {
            self.block(
                column,
                &format!("it has both numbers and words, such as {}", example(&[Kind::Near, Kind::Coded, Kind::Text])),
            );
        } else if column.texts == 0 {
            self.block(column, "it is empty");
        } else if column.near_numbers == column.texts {
            self.block(
                column,
                &format!("its cells, such as {}, are almost numbers", example(&[Kind::Near, Kind::Formula])),
            );
        } else if is_beside && 2 * (column.coded + column.near_numbers) > column.texts {
            let why = format!("its cells, such as {}, are almost numbers", example(&[Kind::Near, Kind::Coded]));
            self.ask(column, &why);
        }
    }

    /// Whether a column of numbers stays a player's.
    fn question_player(&mut self, column: &'a Profile, others: &[&'a Profile]) -> bool {
        let heading = Heading::of(&column.heading);
        let is_crowded = others.len() >= 2;
        let is_settled = |parameter| self.options.text(parameter).is_some();
        let is_unlike = heading == Heading::Mixed
            && others.iter().any(|other| measures(&other.heading) != measures(&column.heading));
        let first_wordy = self.survey.columns.iter().find(|column| column.is_wordy()).map_or(0, |names| names.index);
        if column.is_unnamed() {
            self.block(column, "it has numbers but no heading");
        } else if is_crowded && looks_like_counts(column, others) {
            if heading != Heading::Name && !is_settled("copies") && self.roles.copies.is_none() {
                self.roles.copies = Some(column);
                return false;
            }
            if !is_settled("copies") {
                let detail = format!(
                    "Does {} say how many there are of each item? If not, it is read as one of the people.",
                    quoted(&column.heading)
                );
                self.plan.ask(Doubt::new("copies", "none", [column.heading.as_str(), "none"], detail));
            }
        } else if is_crowded && sums_up(self.survey, column, others) {
            if column.values.len() >= 5 || heading != Heading::Name {
                return false;
            }
            self.ask(column, "it is worked out from the other columns");
        } else if heading == Heading::Either {
            if is_crowded && column.index < first_wordy {
                return false;
            }
            self.block(column, "its heading is not like a name");
        } else if is_crowded && column.index < first_wordy && others.iter().any(|other| other.index > first_wordy) {
            self.block(column, "it stands before the names");
        } else if is_crowded
            && LOOSE_INDEXES.is(&column.heading)
            && (lowered(&column.heading) != "line" || column.counts_rows())
        {
            self.ask(column, "it may only number the rows");
            return false;
        } else if is_unlike {
            self.ask(column, "its heading is not like the others");
        } else if let Some(why) = is_crowded.then(|| oddity(self.survey, column, others)).flatten() {
            self.ask(column, why);
        }
        true
    }

    fn refuse_twins(&self) -> Result<(), Problem> {
        let players = &self.roles.players;
        for (count, player) in players.iter().enumerate() {
            let twin = self.survey.columns.iter().find(|other| {
                same(&other.heading, &player.heading) && other.index != player.index && !other.is_wordy()
            });
            if let Some(twin) = twin.or(players[..count].iter().copied().find(|earlier| earlier.index == player.index))
            {
                let detail = format!(
                    "{} stands for two players. Give each a name of her own, or leave one out with `skip_rows` or `skip_columns`.",
                    quoted(&twin.heading)
                );
                return Err(Problem::invalid(&self.survey.header.place(twin.index), detail));
            }
        }
        Ok(())
    }

    /// An unquoted 3,200 makes two cells, and pushes the last utility into a column of notes.
    fn refuse_spills(&self) -> Result<(), Problem> {
        let columns = self.roles.players.iter().map(|player| player.index);
        let (first, after) = (columns.clone().min().unwrap_or(0), columns.max().unwrap_or(0) + 1);
        let is_notes = |column: &Profile| column.index == after && (NOTES.is(&column.heading) || column.texts > 0);
        if !self.survey.header.has_commas() || !self.survey.columns.iter().any(is_notes) {
            return Ok(());
        }
        let is_group = |cell: &str| cell.split('.').next().is_some_and(|whole| whole.len() == 3 && is_digits(whole));
        let could_lead = |cell: &str| (1..=3).contains(&cell.bytes().filter(u8::is_ascii_digit).count());
        let is_split = |row: &Row, column: usize| is_group(row.text(column)) && could_lead(row.text(column - 1));
        let has_spilt =
            |row: &&Row| row.kind(after).is_number() && (first + 1..=after).any(|column| is_split(row, column));
        self.survey.body.iter().find(has_spilt).map_or(Ok(()), |row| {
            let detail = "A number here may have been pushed out of a player's column by a thousands comma. Put such numbers in \
                          double quotes; or, if the row is right, put the column in `skip_columns`.";
            Err(ambiguous(&row.place(after), detail))
        })
    }

    /// The column of names: one so headed, or else the first of words before the players, or else ids.
    fn find_names(&mut self) -> Option<&'a Profile> {
        // Promises may stand in the names themselves.
        let is_free = |column: &&Profile| match self.roles.of(column) {
            Role::Kept => column.is_distinct && !KEPT.is_in(&column.heading),
            role => role == Role::Skipped,
        };
        let unused: Vec<_> = self.survey.columns.iter().filter(is_free).collect();
        let others = || unused.iter().copied().filter(|column| !NOTES.is(&column.heading));
        let is_leading =
            |column: &&Profile| column.texts > 0 && self.roles.players.iter().all(|player| column.index < player.index);
        let is_index = |column: &Profile| INDEXES.is(&column.heading) || LOOSE_INDEXES.is(&column.heading);
        let is_headed = |column: &&Profile| {
            [&THINGS, &CHORES, &NAMES].iter().any(|words| words.is(&column.heading)) && !is_index(column)
        };
        if let Some(headed) =
            others().filter(is_leading).find(|column| is_headed(column) && lowered(&column.heading) != "description")
        {
            if NAMES.is(&headed.heading) && lowered(&headed.heading).starts_with("player") {
                self.plan.note(format!(
                    "Read each row under {} as a morsel: those who choose need a column each.",
                    quoted(&headed.heading)
                ));
            }
            return Some(headed);
        }
        let leading: Vec<_> = others().filter(is_leading).filter(|column| !is_index(column)).collect();
        let is_short = |column: &Profile| self.survey.sample().iter().all(|row| row.text(column.index).len() <= 30);
        let distinct: Vec<_> =
            leading.iter().copied().filter(|column| column.is_distinct && column.is_labels()).collect();
        if let [first, second, ..] = distinct[..]
            && second.filled() >= first.filled()
            && is_short(second)
            && !is_headed(&second)
            && self.options.text("names").is_none()
        {
            let detail =
                format!("Which column names the items, {} or {}?", quoted(&first.heading), quoted(&second.heading));
            self.plan.ask(Doubt::new("names", &first.heading, [&first.heading, &second.heading], detail));
        }
        let is_label = |column: &&Profile| {
            is_index(column) && (!column.counts_rows() || ["id", "lot"].contains(&&*lowered(&column.heading)))
        };
        let fullest =
            distinct.iter().copied().find(|column| leading.iter().all(|other| other.filled() <= column.filled()));
        (fullest.or(leading.iter().copied().rev().max_by_key(|column| column.filled())))
            .or_else(|| others().filter(is_headed).find(|column| column.filled() > 0))
            .or_else(|| others().find(is_leading))
            .or_else(|| others().filter(|column| column.numbers > 0).find(|column| is_label(column)))
            .or_else(|| {
                unused.iter().copied().find(|column| {
                    is_leading(column) && column.is_labels() && column.is_distinct && KINDS.is(&column.heading)
                })
            })
            .filter(|_| self.options.text("names").is_none())
    }

    /// Counts and market values, by their headings.
    fn find_facts(&mut self, is_reshaped: bool) {
        let (unused, has_players) = (self.unused(), self.options.text("players").is_some());
        let headed = |kind| {
            unused.iter().copied().filter(move |column| Heading::of(&column.heading) == kind && column.is_numeric())
        };
        if self.options.text("copies").is_none() {
            let counts = self.roles.copies.take().or(headed(Heading::Copies).next());
            if let Some(column) =
                counts.filter(|column| self.survey.body.iter().any(|row| !matches!(row.text(column.index), "" | "1")))
            {
                // It may only number the rows; and with the players named, other columns were always left out.
                self.roles.copies = Some(column).filter(|_| !has_players && !column.counts_rows() || is_reshaped);
                let detail = format!(
                    "{} seems to say how many there are of each item. Is each piece to be handed out alone, and are the other numbers for one piece?",
                    quoted(&column.heading)
                );
                let assumed = self.roles.copies.map_or("none", |column| &column.heading);
                self.plan.ask(Doubt::new("copies", assumed, [column.heading.as_str(), "none"], detail));
            }
        }
        if self.options.text("appraisals").is_none() {
            let columns: Vec<_> = headed(Heading::Appraisals).collect();
            if let [only] = columns[..] {
                let only = self.worked_out(only).unwrap_or(only);
                self.roles.appraisals = Some(only);
                self.plan.note(format!("Read {} as market values.", quoted(&only.heading)));
            }
        }
    }

    /// The column that has the market value of a whole row: times its count, or less what is owed.
    /// It is wanted only if the reader was told not to allow for those itself.
    fn worked_out(&self, values: &Profile) -> Option<&'a Profile> {
        let unused = self.unused();
        let is_none = |parameter| self.options.text(parameter) == Some("none");
        let follows = |column: &Profile, by: &Profile| {
            let work_out: fn(f64, Option<f64>) -> f64 = match Heading::of(&by.heading) {
                Heading::Copies if is_none("copies") => |value, count| value * count.unwrap_or(1.0),
                _ if is_none("owed") && DEBTS.is_in(&by.heading) => |value, owed| value - owed.unwrap_or(0.0).abs(),
                _ => return false,
            };
            let pair = |row: &Row| {
                Some((work_out(row.roughly(values.index)?, row.roughly(by.index)), row.roughly(column.index)?))
            };
            let mut pairs = self.survey.sample().iter().filter_map(pair).peekable();
            pairs.peek().is_some() && pairs.all(|(one, other)| is_near(one, other))
        };
        let facts =
            || unused.iter().copied().filter(|column| column.is_numeric() && column.index != values.index).take(8);
        facts().find(|column| facts().any(|by| by.index != column.index && follows(column, by)))
    }

    fn record(&mut self) {
        for column in &self.survey.columns {
            self.plan.assign(column.index, self.roles.of(column));
        }
        for column in self.unused().into_iter().take(MAX_NOTES) {
            let is_index = column.is_unnamed()
                || column.counts_rows()
                || INDEXES.is(&column.heading)
                || LOOSE_INDEXES.is(&column.heading);
            let reason = match () {
                () if column.filled() == 0 => "it is empty",
                () if self.options.text("players").is_some() => "it is not among the players",
                () if column.is_wordy() || NOTES.is(&column.heading) => "it holds text",
                () if is_index => "it numbers the rows",
                () => "it holds facts about the morsels",
            };
            self.plan.note(format!("Skipped {}: {reason}.", column.label()));
        }
    }
}
