//! Which way a table is laid out.

use std::collections::HashSet;

use super::grid::Row;
use super::number::is_digits;
use super::plan::{Plan, ambiguous};
use super::survey::{Profile, Survey, is_permutation, spend_alike};
use super::words::{APPRAISALS, COPIES, DEBTS, FACTS, NAMES, NOTES, PEOPLE, RANKS, VALUES, lowered};
use crate::game::dinner::MAX_PLAYERS;
use crate::input::Options;
use crate::input::parameters::Layout;
use crate::problem::wording::{listed, quoted};
use crate::problem::{Doubt, Place, Problem};

/// A layout, with the columns that make it up.
pub(super) enum Shape<'a> {
    Columns,
    Rows {
        people: &'a Profile,
    },
    Long {
        people: &'a Profile,
        names: &'a Profile,
        values: &'a Profile,
    },
    /// Side by side: each list's names, and its values if it has any.
    Lists(Vec<(&'a Profile, Option<&'a Profile>)>),
    /// Each list along a row.
    RowLists {
        people: &'a Profile,
    },
}

/// `has_players` is whether the header is known to name the players.
pub(super) fn find<'a>(
    survey: &'a Survey,
    given: Option<Layout>,
    has_players: bool,
    options: &Options,
    plan: &mut Plan,
) -> Result<Shape<'a>, Problem> {
    let names = options.text("names").filter(|&heading| heading != "none");
    let names = names.map(|heading| survey.headed("names", heading)).transpose()?;
    let lacks = |what: &str| {
        Problem::invalid(
            &Place::Root.key("layout"),
            format!("This layout needs {what}. Check the table, or choose another."),
        )
    };
    match given {
        Some(Layout::Columns) => Ok(Shape::Columns),
        Some(Layout::Rows) => {
            let people = names.or_else(|| people(survey)).or(survey.columns.first());
            Ok(Shape::Rows { people: people.ok_or_else(|| lacks("a column of the players' names"))? })
        }
        Some(Layout::Long) => {
            long(survey, names, true, plan).ok_or_else(|| lacks("a column each of players, morsels and numbers"))
        }
        Some(Layout::Lists) => lists(survey, true).ok_or_else(|| lacks("two or more lists of names")),
        None => match lists(survey, false) {
            Some(lists) => Ok(lists),
            None if has_players => Ok(Shape::Columns),
            None if survey.columns.iter().all(|column| column.numbers + column.near_numbers + column.coded == 0) => {
                Err(no_numbers(survey))
            }
            None => {
                Ok(long(survey, names, false, plan).or_else(|| rows(survey, names, plan)).unwrap_or(Shape::Columns))
            }
        },
    }
}

fn no_numbers(survey: &Survey) -> Problem {
    let example =
        survey.sample().iter().find_map(|row| Some(row.cell(row.width().checked_sub(1).filter(|&last| last > 0)?)));
    let found = example.map_or_else(String::new, |cell| format!(" ({} is none)", quoted(cell.text)));
    let detail = format!(
        "The table has no numbers{found}. Under a header such as Item,Ann,Ben give each morsel a row with its utilities, \
         separated by commas, semicolons or tabs; or, if each player lists names, best first, set `layout` to `lists`."
    );
    if example.is_some() { ambiguous(&survey.header.place(0), detail) } else { Problem::invalid(&Place::Root, detail) }
}

/// The column that would name the people of a form.
fn people<'a>(survey: &'a Survey) -> Option<&'a Profile> {
    let labels = survey.columns.iter().filter(|column| column.is_labels());
    let headed = labels.clone().find(|column| PEOPLE.is_in(&column.heading) || NAMES.is_in(&column.heading));
    let addresses = || {
        survey
            .columns
            .iter()
            .rfind(|column| column.is_distinct && column.stamps > 0 && survey.body[0].text(column.index).contains('@'))
    };
    // Comments differ too, but not everybody makes one.
    let most = survey.figures().map(Profile::filled).max().unwrap_or(0);
    let is_distinct =
        |column: &&Profile| column.is_distinct && 4 * column.filled() >= 3 * most && !NOTES.is(&column.heading);
    headed.or_else(|| labels.clone().find(is_distinct)).or_else(addresses).or(labels.clone().next())
}

fn rows<'a>(survey: &'a Survey, names: Option<&'a Profile>, plan: &mut Plan) -> Option<Shape<'a>> {
    let people = names.or_else(|| people(survey))?;
    let is_fact = |column: &Profile| [&APPRAISALS, &COPIES].iter().any(|words| column.is_headed(words));
    let is_aside = |label: &str| FACTS.is(label) || DEBTS.is(label);
    let figures: Vec<_> =
        survey.figures().filter(|column| !is_aside(&column.heading) || column.question().is_some()).collect();
    let lines: Vec<&Row> =
        survey.sample().iter().filter(|row| row.numbers() > 0 && !is_aside(row.text(people.index))).collect();
    if survey.columns.iter().any(|column| {
        column.names_things() && column.filled() > 0 && !figures.iter().any(|other| other.index == column.index)
    }) || figures.iter().any(|column| is_fact(column))
        || figures.len() < 2
        || lines.len() < 2
    {
        return None;
    }
    let by_row: Vec<Vec<f64>> =
        lines.iter().map(|row| figures.iter().filter_map(|column| row.roughly(column.index)).collect()).collect();
    let by_column: Vec<Vec<f64>> =
        figures.iter().map(|column| lines.iter().filter_map(|row| row.roughly(column.index)).collect()).collect();
    let is_tall = lines.len() > figures.len();
    let is_form = survey.columns.iter().any(|column| column.stamps >= lines.len());
    let says_people = PEOPLE.is(&people.heading) || people.asks_own_name();
    let is_questions = figures.iter().all(|column| column.question().is_some());
    if lines.len() > MAX_PLAYERS && !says_people {
        return None;
    }
    if figures.len() > MAX_PLAYERS || (is_form || says_people) && !is_tall || is_form && (is_questions || says_people) {
        return Some(Shape::Rows { people });
    }

    // People spend the same points or rank the same things, and some things are worth far more than others.
    let are_people =
        |lines: &[Vec<f64>]| spend_alike(lines) || lines.iter().all(|line| line.len() > 2 && is_permutation(line));
    let are_things = |lines: &[Vec<f64>]| {
        let sizes = |line: &Vec<f64>, pick: fn(f64, f64) -> f64| line.iter().map(|value| value.abs()).reduce(pick);
        let dearest = lines.iter().filter_map(|line| sizes(line, f64::min)).fold(0.0, f64::max);
        lines.iter().filter_map(|line| sizes(line, f64::max)).any(|cheap| 3.0 * cheap < dearest)
    };
    let for_rows = are_people(&by_row) && !are_people(&by_column)
        || lines.len() <= 8
            && (are_things(&by_column) || spread(&by_column) > 2.0 && spread(&by_column) > spread(&by_row).powi(2));
    let for_columns = are_people(&by_column) && !are_people(&by_row) || are_things(&by_row);
    if !(says_people || is_form || for_rows || !is_tall && !for_columns) {
        return None;
    }
    let some = |labels: Vec<&str>| listed(labels.into_iter().take(3).map(quoted), "and");
    let detail = format!(
        "Who are the people: those of the columns, such as {}, or those of the rows, such as {}?",
        some(figures.iter().map(|column| column.heading.as_str()).collect()),
        some(lines.iter().map(|row| row.text(people.index)).collect())
    );
    let doubt = Doubt::new("layout", "columns", ["columns", "rows"], detail);
    if says_people {
        plan.block(doubt, &survey.header.place(people.index));
    } else {
        plan.ask(doubt);
    }
    None
}

/// How many times larger the largest line's numbers are than the smallest's.
fn spread(lines: &[Vec<f64>]) -> f64 {
    let sizes = lines.iter().map(|line| line.iter().map(|value| value.abs()).sum::<f64>());
    sizes.clone().fold(0.0, f64::max) / sizes.fold(f64::INFINITY, f64::min)
}

fn distinct(survey: &Survey, column: &Profile) -> usize {
    survey.sample().iter().map(|row| row.text(column.index)).collect::<HashSet<_>>().len()
}

/// Two columns of names that each repeat, while their pairs do not.
fn long<'a>(survey: &'a Survey, names: Option<&'a Profile>, is_told: bool, plan: &mut Plan) -> Option<Shape<'a>> {
    let says_people = |column: &Profile| PEOPLE.is_in(&column.heading);
    let is_label = |column: &&Profile| {
        column.is_labels() && !survey.has_ticks(column)
            || column.names_things()
            || says_people(column)
            || names.is_some_and(|names| names.index == column.index)
    };
    let labels: Vec<_> = survey.columns.iter().filter(is_label).take(6).collect();
    let figures: Vec<_> = survey.figures().filter(|column| !is_label(column)).collect();
    let is_measure = |column: &&&Profile| {
        (VALUES.is(&column.heading) || RANKS.is(&column.heading)) && !APPRAISALS.is(&column.heading)
    };
    let is_unknown =
        |column: &&&Profile| [&APPRAISALS, &COPIES, &DEBTS, &FACTS].iter().all(|words| !words.is(&column.heading));
    let values = *figures.iter().find(is_measure).or(figures.iter().rfind(is_unknown)).or(figures.last())?;
    if !is_told && figures.iter().filter(is_unknown).count() > 1 {
        return None;
    }

    let rows = survey.sample().len();
    let pairs =
        labels.iter().enumerate().flat_map(|(index, &one)| labels[index + 1..].iter().map(move |&other| (one, other)));
    let fit = |(one, other): (&'a Profile, &'a Profile)| {
        let counts = [one, other].map(|column| distinct(survey, column));
        let pairs: HashSet<_> =
            survey.sample().iter().map(|row| (row.text(one.index), row.text(other.index))).collect();
        // In a table longer than the sample, one player's rows may fill it.
        let repeats = rows > counts[0].max(counts[1]) || survey.body.len() > rows && counts[0].min(counts[1]) == 1;
        let is_sound = 10 * pairs.len() >= 8 * rows && counts[0].min(counts[1]) <= MAX_PLAYERS;
        let is_said = says_people(one) || says_people(other);
        let is_named = names.is_none_or(|names| [one.index, other.index].contains(&names.index));
        let fullness = 100 * pairs.len() / (counts[0] * counts[1]).max(1);
        (is_named && (is_told || is_sound && repeats)).then_some(((is_sound, is_said, fullness), [one, other], counts))
    };
    let ((_, is_said, fullness), pair, counts) = pairs.filter_map(fit).max_by_key(|found| found.0)?;
    let leans = pair.map(|column| match () {
        () if names.is_some_and(|names| names.index == column.index) => -4,
        () if says_people(column) => 2,
        () if column.names_things() => -2,
        () => i32::from(NAMES.is(&column.heading)),
    });
    let first_is_people = (leans[0], counts[1]) >= (leans[1], counts[0]);
    let (people, things) = if first_is_people { (pair[0], pair[1]) } else { (pair[1], pair[0]) };
    if !is_told && !is_said && (figures.len() > 1 || NOTES.is(&people.heading)) {
        return None;
    }
    if !is_told && !is_said && fullness < 75 {
        let detail =
            format!("Does each row say what one of the people under {} thinks of one item?", quoted(&people.heading));
        plan.block(Doubt::new("layout", "long", ["long", "columns"], detail), &survey.header.place(people.index));
    }
    let could_swap = counts[0].max(counts[1]) <= MAX_PLAYERS
        && (counts[0] == counts[1] || !spends_alike(survey, people, values) && spends_alike(survey, things, values));
    if leans[0] == leans[1] && could_swap {
        let detail = format!(
            "Which column names the items, {} or {}? The other names the people.",
            quoted(&things.heading),
            quoted(&people.heading)
        );
        plan.block(
            Doubt::new("names", &things.heading, [&things.heading, &people.heading], detail),
            &survey.header.place(things.index),
        );
    }
    Some(Shape::Long { people, names: things, values })
}

/// Whether those whom a column names each spend the same points, or each rank everything.
fn spends_alike(survey: &Survey, names: &Profile, values: &Profile) -> bool {
    let mut lines = std::collections::BTreeMap::<_, Vec<f64>>::new();
    for row in survey.sample() {
        lines.entry(row.text(names.index)).or_default().extend(row.roughly(values.index));
    }
    spend_alike(lines.values()) || lines.values().all(|line| line.len() > 2 && is_permutation(line))
}

/// Columns, or rows, that have the same names in them.
fn lists<'a>(survey: &'a Survey, is_told: bool) -> Option<Shape<'a>> {
    let labels: Vec<_> = survey.columns.iter().filter(|column| column.is_labels()).collect();
    let figures: Vec<_> = survey.figures().collect();
    if labels.len() < 2 || figures.len() > labels.len() {
        return None;
    }
    let is_listed = |anchor: &Profile| {
        let names: HashSet<_> =
            survey.body.iter().map(|row| lowered(row.text(anchor.index))).filter(|name| !name.is_empty()).collect();
        let is_alike = |column: &&Profile| {
            let texts = survey.sample().iter().map(|row| row.text(column.index)).filter(|text| !text.is_empty());
            let shares = 2 * texts.clone().filter(|text| names.contains(&lowered(text))).count() >= texts.count();
            let has_twin_heading = column.heading == anchor.heading && column.names_things();
            shares && 3 * column.filled() >= anchor.filled() && 10 * names.len() >= 7 * anchor.filled()
                || has_twin_heading
        };
        Some(labels.iter().copied().filter(is_alike).collect::<Vec<_>>()).filter(|lists| lists.len() >= 2)
    };
    let columns = labels.iter().take(3).find_map(|anchor| is_listed(anchor));

    let is_place = |column: &&Profile| column.heading.split(|c: char| !c.is_ascii_digit()).any(is_digits);
    let first =
        people(survey).filter(|people| figures.is_empty() && people.is_distinct && survey.body.len() <= MAX_PLAYERS);
    if let Some(people) = first.filter(|people| columns.iter().flatten().all(|list| list.index != people.index)) {
        let places: Vec<_> = labels.iter().copied().filter(|column| column.index > people.index).collect();
        let cells: Vec<_> = survey
            .body
            .iter()
            .flat_map(|row| places.iter().map(|column| lowered(row.text(column.index))))
            .filter(|name| !name.is_empty())
            .collect();
        let repeats = 3 * cells.iter().collect::<HashSet<_>>().len() <= 2 * cells.len() && places.len() > 1;
        let is_sound = survey.body.iter().all(|row| {
            places
                .iter()
                .map(|column| row.text(column.index))
                .filter(|text| !text.is_empty())
                .try_fold(HashSet::new(), |mut seen, text| seen.insert(text).then_some(seen))
                .is_some()
        });
        let says_so = PEOPLE.is(&people.heading)
            || places.iter().all(is_place)
            || places.iter().any(|column| !column.is_distinct)
            || places.len() > survey.body.len();
        if is_sound && says_so && (repeats || is_told) {
            return Some(Shape::RowLists { people });
        }
    }

    let columns = columns
        .or_else(|| is_told.then(|| labels.iter().copied().filter(|column| !NOTES.is(&column.heading)).collect()))?;
    let beside = |step: isize| {
        let values = |names: &Profile| {
            survey
                .columns
                .iter()
                .find(|other| other.is_numeric() && Some(other.index) == names.index.checked_add_signed(step))
        };
        columns.iter().map(|&names| Some((names, Some(values(names)?)))).collect::<Option<Vec<_>>>()
    };
    let uses_all = |lists: &Vec<(&Profile, Option<&Profile>)>| {
        figures.iter().all(|figure| lists.iter().any(|list| list.1.is_some_and(|values| values.index == figure.index)))
    };
    let bare = || (figures.len() <= 1).then(|| columns.iter().map(|&names| (names, None)).collect());
    beside(1)
        .filter(uses_all)
        .or_else(|| beside(-1).filter(uses_all))
        .or_else(bare)
        .filter(|lists| lists.len() >= 2)
        .map(Shape::Lists)
}
