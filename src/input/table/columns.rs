//! Telling the players' columns from names, notes and row numbers.

use super::grid::Row;
use super::number::{begins_with_digit, is_number};
use super::words::{MAX_NOTES, ambiguous, is_one_of};
use crate::input::Reader;
use crate::problem::wording::{listed, quoted};
use crate::problem::{Place, Problem};

const NAME_WORDS: &str = "item items name morsel morsels thing object asset good description gegenstand artikel bezeichnung \
                          objet article nom objeto artículo nombre oggetto nome voorwerp naam";
const INDEX_WORDS: &str = "# № no nr num number n° nº id index idx row line lot pos";
/// Numbers under these stand for their morsels, when nothing else does.
const LABEL_WORDS: &str = "id lot";
const PEOPLE_WORDS: &str = "person people heir heirs who timestamp";
const NOTE_WORDS: &str = "condition location room status category date details photo link \
                          note notes comment comments remark remarks notiz notizen bemerkung bemerkungen kommentar \
                          remarque remarques commentaire nota notas comentario opmerking";
/// Numbers under these are more likely facts about a morsel than anyone's utilities.
const FACT_WORDS: &str = "qty quantity count amount price cost value worth appraisal appraised estimate year age weight size \
                          total sum average mean difference anzahl menge preis wert jahr summe prix valeur precio valor";

/// Columns count from 0.
pub(super) struct Layout {
    pub(super) names: Option<usize>,
    pub(super) players: Vec<usize>,
}

/// What one column holds.
struct Profile<'a> {
    index: usize,
    heading: &'a str,
    numbers: usize,
    texts: usize,
    /// Texts that begin as a number does, and are no date.
    near_numbers: usize,
}

impl Profile<'_> {
    /// A typing error or two do not make a column of numbers a column of words.
    fn is_numeric(&self) -> bool {
        self.numbers > 0 && self.numbers >= self.texts
    }

    fn is_wordy(&self) -> bool {
        self.texts > self.numbers
    }

    fn is_headed(&self, words: &str) -> bool {
        // Less any unit in brackets.
        is_one_of(self.heading.split(['(', '[']).next().unwrap_or_default().trim_end(), words)
    }

    /// pandas calls a column with no heading "Unnamed: 0".
    fn is_unnamed(&self) -> bool {
        self.heading.is_empty() || self.heading.starts_with("Unnamed: ")
    }

    /// Whether its numbers go 0, 1, 2 or 1, 2, 3.
    fn counts_rows(&self, body: &[Row]) -> bool {
        let numbers = body.iter().filter_map(|row| row.cell(self.index).trim_end_matches('.').parse::<usize>().ok());
        [0, 1].into_iter().any(|start| numbers.clone().eq(start..start + self.numbers))
    }

    fn label(&self) -> String {
        let number = self.index + 1;
        if self.heading.is_empty() {
            format!("column {number}")
        } else {
            format!("column {number} ({})", quoted(self.heading))
        }
    }
}

impl Layout {
    pub(super) fn new(
        header: Row,
        body: &[Row],
        chosen: Option<&[String]>,
        notes: &mut Vec<String>,
        reader: &mut Reader,
    ) -> Result<Self, Problem> {
        let columns = profiles(header, body, reader)?;
        let players = match chosen {
            Some(names) => {
                names.iter().filter_map(|name| columns.iter().find(|column| column.heading == name)).collect()
            }
            None => find_players(&columns, header, body)?,
        };
        for (count, player) in players.iter().enumerate() {
            let twin = columns.iter().find(|other| other.heading == player.heading && other.index != player.index);
            if let Some(twin) = twin.or(players[..count].iter().copied().find(|earlier| earlier.index == player.index))
            {
                let detail = format!(
                    "{} stands for two players. Give each column a name of its own, and name it once.",
                    quoted(twin.heading)
                );
                return Err(Problem::invalid(&header.place(twin.index), detail));
            }
        }
        let players: Vec<usize> = players.iter().map(|column| column.index).collect();
        if chosen.is_none() {
            refuse_spills(body, &players)?;
        }
        let names = find_names(&columns, &players, body);
        if let Some(column) = names.filter(|&column| is_one_of(header.cell(column), "player players")) {
            notes.push(format!(
                "Read each row under {} as a morsel: those who choose need a column each.",
                quoted(header.cell(column))
            ));
        }

        let skipped = columns.iter().filter(|column| !players.contains(&column.index) && names != Some(column.index));
        notes.extend(skipped.take(MAX_NOTES).map(|column| {
            let reason = match column {
                _ if column.numbers + column.texts == 0 => "it is empty",
                _ if chosen.is_some() => "it is not among the players",
                _ if column.is_wordy() || column.is_headed(NOTE_WORDS) => "it holds text",
                _ => "it numbers the rows",
            };
            format!("Skipped {}: {reason}.", column.label())
        }));
        if chosen.is_none() && players.len() > 2 {
            let names = listed(players.iter().map(|&column| quoted(header.cell(column))), "and");
            notes.push(format!("Read {names} as players. If some are not, name the others with `players`."));
        }
        Ok(Self { names, players })
    }
}

/// The columns that have a heading or a cell.
fn profiles<'a>(header: Row<'a>, body: &[Row], reader: &mut Reader) -> Result<Vec<Profile<'a>>, Problem> {
    let width = body.iter().map(Row::width).fold(header.width(), usize::max);
    let mut columns: Vec<_> = (0..width)
        .map(|index| Profile { index, heading: header.cell(index), numbers: 0, texts: 0, near_numbers: 0 })
        .collect();
    for row in body {
        reader.work.spend(row.bytes() + row.width())?;
        for (column, cell) in columns.iter_mut().zip(row.cells()).filter(|(_, cell)| !cell.is_empty()) {
            if !is_number(cell) {
                column.texts += 1;
                let is_date = cell.matches(['-', '/', '.', ':']).count() >= 2;
                column.near_numbers += usize::from(begins_with_digit(cell) && !is_date);
            } else if column.index < header.width() {
                column.numbers += 1;
            } else {
                let detail = format!(
                    "The number {} stands past the header's last column. Give its column a heading; or, if a cell of this \
                     row has a comma or other separator in it, put that cell in double quotes.",
                    quoted(cell)
                );
                return Err(Problem::invalid(&row.place(column.index), detail));
            }
        }
    }
    columns.retain(|column| !column.heading.is_empty() || column.numbers + column.texts > 0);
    Ok(columns)
}

fn find_players<'a>(columns: &'a [Profile<'a>], header: Row, body: &[Row]) -> Result<Vec<&'a Profile<'a>>, Problem> {
    if let Some(people) = columns.first().filter(|column| column.is_headed(PEOPLE_WORDS) && column.is_wordy()) {
        let detail = "This table seems to have a row for each person. Give each person a column, and each morsel a row; or, \
                      if it has that already, name the players' columns with `players`.";
        return Err(ambiguous(&header.place(people.index), detail));
    }
    let first_wordy = columns.iter().find(|column| column.is_wordy()).map(|column| column.index);
    let last_numeric = columns.iter().rfind(|column| column.is_numeric()).map(|column| column.index);
    let is_before_names =
        |column: &Profile| first_wordy.is_some_and(|names| column.index < names && Some(names) < last_numeric);
    let first_named = columns.iter().find(|column| !column.is_unnamed()).map_or(0, |column| column.index);
    let is_aside = |column: &Profile| {
        [NAME_WORDS, INDEX_WORDS, NOTE_WORDS].iter().any(|words| column.is_headed(words))
            || column.is_unnamed() && (column.index < first_named || column.is_wordy())
            || is_before_names(column) && column.counts_rows(body)
            || Some(column.index) == first_wordy
                && columns
                    .iter()
                    .all(|other| other.index >= column.index || !other.is_numeric() || is_before_names(other))
    };

    let candidates = || columns.iter().filter(|column| !is_aside(column));
    let mut players: Vec<_> = candidates().filter(|column| column.is_numeric()).collect();
    if players.len() < 2 && candidates().count() == 2 {
        // The other player's cells are blank or mistyped, and each will be reported.
        players = candidates().collect();
    }
    let refuse = |column: &Profile, why: &str| {
        let detail = format!(
            "It is unclear whether {} is a player: {why}. Name the players' columns with `players`.",
            column.label()
        );
        Err(ambiguous(&header.place(column.index), detail))
    };
    for column in candidates() {
        if players.iter().all(|player| player.index != column.index) {
            if column.numbers > 0 {
                return refuse(column, "it has both numbers and words");
            }
            if column.near_numbers == column.texts {
                return refuse(column, if column.texts == 0 { "it is empty" } else { "its cells are almost numbers" });
            }
        } else if column.is_unnamed() {
            return refuse(column, "it has numbers but no heading");
        } else if column.heading.split([' ', '(', ')']).any(|word| is_one_of(word, "rank ranks ranking")) {
            return refuse(column, "in a table a higher number is better, and ranks belong in JSON \"rankings\"");
        } else if column.is_headed(FACT_WORDS) {
            return refuse(column, "its heading is not like a name");
        } else if is_before_names(column) && players.len() > 2 {
            return refuse(column, "it stands before the names");
        }
    }
    if players.len() < 2 {
        let found = listed(players.iter().map(|column| column.label()), "and");
        let detail = format!(
            "Two columns of utilities are needed, but found {found}. Add a column for each player, or name their columns with `players`."
        );
        return Err(ambiguous(&Place::Root.key("players"), detail));
    }
    Ok(players)
}

/// An unquoted 3,200 makes two cells, and pushes the last utility into a column of notes.
fn refuse_spills(body: &[Row], players: &[usize]) -> Result<(), Problem> {
    let after = players[players.len() - 1] + 1;
    let is_group = |cell: &str| {
        cell.split('.').next().is_some_and(|whole| whole.len() == 3 && whole.bytes().all(|byte| byte.is_ascii_digit()))
    };
    let has_spilt =
        |row: &&Row| is_number(row.cell(after)) && (players[0] + 1..=after).any(|column| is_group(row.cell(column)));
    body.iter().find(has_spilt).map_or(Ok(()), |row| {
        let detail = "A number here may have been pushed out of a player's column by a thousands comma. Put such numbers in \
                      double quotes; or, if the row is right, name the players' columns with `players`.";
        Err(ambiguous(&row.place(after), detail))
    })
}

/// The column of names: one so headed, or else the first of words before the players, or else ids.
fn find_names(columns: &[Profile], players: &[usize], body: &[Row]) -> Option<usize> {
    let others = || columns.iter().filter(|column| !players.contains(&column.index) && !column.is_headed(NOTE_WORDS));
    let leading = || others().filter(|column| column.texts > 0 && players.iter().all(|&player| column.index < player));
    let headed = |column: &&Profile| column.is_headed(NAME_WORDS);
    let found = (leading().find(|column| headed(column) && !column.is_headed("description")))
        .or_else(|| leading().find(|column| !column.is_headed(INDEX_WORDS)))
        .or_else(|| others().filter(headed).find(|column| column.numbers + column.texts > 0))
        .or_else(|| leading().next())
        .or_else(|| {
            let is_label = |column: &&Profile| {
                column.is_headed(LABEL_WORDS) || column.is_headed(INDEX_WORDS) && !column.counts_rows(body)
            };
            others().filter(|column| column.numbers > 0).find(is_label)
        });
    found.map(|column| column.index)
}
