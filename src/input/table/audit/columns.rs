//! Questions about what a column holds.

use crate::input::options::joined;
use crate::input::table::cell::Kind;
use crate::input::table::overrides::NONE;
use crate::input::table::plan::{ColumnRole, Planned, Reason};
use crate::input::table::promises::Keepers;
use crate::input::table::survey::Profile;
use crate::input::table::words::{DEBTS, KEPT, lowered};
use crate::problem::wording::{listed, quoted};
use crate::problem::{Doubt, Remedy, Weight};

/// Columns that one question describes.
const DESCRIBED: usize = 5;

fn disputed<'a>(table: &'a Planned) -> impl Iterator<Item = (&'a Profile, Reason, Weight)> {
    table.survey.columns.iter().filter_map(|column| {
        table.plan.columns[&column.index].dispute().map(|(reason, weight)| (column, reason, weight))
    })
}

/// A question about columns, which knows where they stood in the table as it was sent.
fn about(table: &Planned, columns: &[&Profile], doubt: Doubt) -> Doubt {
    let (mut rows, mut columns): (Vec<u32>, Vec<u32>) =
        columns.iter().map(|column| table.survey.header.cell(column.index).source).unzip();
    rows.dedup();
    columns.dedup();
    Doubt { rows, columns, ..doubt }
}

fn why(table: &Planned, column: &Profile, reason: Reason) -> String {
    let is_text = |kind: Kind| !kind.is_empty() && !kind.is_number();
    let example = || {
        quoted(
            table
                .survey
                .body
                .iter()
                .find(|row| is_text(row.kind(column.index)))
                .map_or("", |row| row.text(column.index)),
        )
    };
    match reason {
        Reason::Unheaded => "It has numbers but no heading".into(),
        Reason::Empty => "It is empty".into(),
        Reason::NumbersAndWords => format!("It has both numbers and words, such as {}", example()),
        Reason::AlmostNumbers => format!("Its cells, such as {}, are almost numbers", example()),
        Reason::WordsAmongPeople => format!("It stands with the people, but has only words, such as {}", example()),
        Reason::LeftOutNumbers => "It has numbers, but its heading reads like a fact about the items".into(),
        Reason::WorkedOut => "It seems to be worked out from the other columns".into(),
        Reason::RowNumbers => "It may only number the rows".into(),
        Reason::OddPlace => "It stands apart from the others".into(),
        Reason::OddSize => "Its numbers are unlike the others'".into(),
        Reason::OddUnit => "Its unit is unlike the others'".into(),
        Reason::Years => "Its numbers look like years".into(),
        _ => "Its heading is not like a name".into(),
    }
}

pub(super) fn people(table: &Planned) -> Option<Doubt> {
    let survey = table.survey;
    let plan = table.plan;
    let is_of_people = |(_, reason, _): &(_, Reason, _)| !matches!(reason, Reason::Counts | Reason::EitherNames);
    let mut asked: Vec<(&Profile, String, Weight)> = disputed(table)
        .filter(is_of_people)
        .map(|(column, reason, weight)| {
            (column, format!("Is {} one of the people? {}.", column.label(), why(table, column, reason)), weight)
        })
        .collect();
    let players: Vec<&Profile> = plan.players.iter().map(|&player| survey.column(player)).collect();
    let key = |column: &Profile| lowered(&column.heading).split_whitespace().collect::<String>();
    for (count, &later) in players.iter().enumerate().filter(|_| table.overrides.players.is_none()) {
        if let Some(&earlier) = players[..count].iter().find(|earlier| key(earlier) == key(later)) {
            let detail =
                format!("Are {} and {} the same person? If so, only one can count.", earlier.label(), later.label());
            asked.extend([(earlier, detail, Weight::Doubt), (later, String::new(), Weight::Doubt)]);
        }
    }
    asked.sort_by_key(|(.., weight)| std::cmp::Reverse(*weight));
    let weight = asked.first()?.2;
    let details: Vec<&str> = asked
        .iter()
        .map(|(_, detail, _)| detail.as_str())
        .filter(|detail| !detail.is_empty())
        .take(DESCRIBED)
        .collect();
    let columns: Vec<&Profile> = asked.iter().map(|(column, ..)| *column).collect();

    let has = |list: &[&Profile], column: &Profile| list.iter().any(|other| other.index == column.index);
    let choice = |more: &[&Profile]| {
        let is_chosen = |column: &&Profile| {
            !column.is_unnamed() && (has(more, column) || has(&players, column) && !has(&columns, column))
        };
        let chosen: Vec<&str> = survey.columns.iter().filter(is_chosen).map(|column| column.heading.as_str()).collect();
        (chosen.len() >= 2).then(|| (joined(&chosen), format!("The people are {}", listed(&chosen, "and"))))
    };
    let singles = columns.chunks(1).take(DESCRIBED);
    let mut doubt = Doubt::new("people", "players", weight, details.join(" "));
    for (value, label) in [&[][..], &columns].into_iter().chain(singles).filter_map(choice) {
        doubt = doubt.or(value, label);
    }
    // With no choice of two people there is nothing to ask, and the table is refused for its blank heading.
    doubt = match choice(&players) {
        Some((value, label)) => doubt.assuming(value, label),
        None => Doubt { assumed: doubt.choices.first()?.clone(), ..doubt },
    };
    if let ([column], Some((others, _))) = (&columns[..], choice(&[]))
        && column.is_numeric()
    {
        for (role, parameter, label) in [
            (ColumnRole::Appraisals, "appraisals", "It has the market values"),
            (ColumnRole::Owed, "owed", "It has what is owed on each item"),
            (ColumnRole::Sale, "sale", "It has what each item would sell for"),
        ] {
            let mut remedy = Remedy::new(label, parameter, survey.reference(column.index));
            remedy.parameters.insert("players", others.clone());
            if plan.column(role).is_none() {
                doubt.options.push(remedy);
            }
        }
    }
    Some(about(table, &columns, doubt))
}

pub(super) fn names(table: &Planned) -> Option<Doubt> {
    let (rival, _, weight) = disputed(table).find(|(_, reason, _)| *reason == Reason::EitherNames)?;
    let names = table.survey.column(table.plan.column(ColumnRole::Names)?);
    let doubt = Doubt::new(
        "names",
        "names",
        weight,
        format!("Which column names the items, {} or {}?", names.label(), rival.label()),
    )
    .assuming(table.survey.reference(names.index), format!("The items are under {}", names.label()))
    .or(table.survey.reference(rival.index), format!("The items are under {}", rival.label()));
    Some(about(table, &[names, rival], doubt))
}

/// Whether a column has some role: the parameter names the column, or is `none`.
fn yes_or_no(table: &Planned, column: &Profile, doubt: Doubt, yes: &str, no: &str) -> Doubt {
    about(table, &[column], doubt.or(table.survey.reference(column.index), yes).assuming(NONE, no))
}

pub(super) fn copies(table: &Planned) -> Option<Doubt> {
    let (column, _, weight) = disputed(table).find(|(_, reason, _)| *reason == Reason::Counts)?;
    let role = table.plan.columns[&column.index].value;
    let (detail, no) = if role == ColumnRole::Player {
        (
            format!("Does {} say how many there are of each item? If not, it is one of the people.", column.label()),
            "No, it is a person",
        )
    } else {
        let detail = format!(
            "{} seems to say how many there are of each item. Is each piece to be handed out alone, and are the other numbers for one piece?",
            column.label()
        );
        (detail, "No, keep each row as one item")
    };
    let mut doubt =
        yes_or_no(table, column, Doubt::new("copies", "copies", weight, detail), "Yes, hand out each piece", no);
    if role == ColumnRole::Copies {
        doubt.assumed = table.survey.reference(column.index);
    }
    Some(doubt)
}

pub(super) fn owed(table: &Planned) -> Option<Doubt> {
    let is_owed = |column: &&Profile| {
        table.plan.columns[&column.index].value == ColumnRole::Skipped
            && column.mean_size() > 0.0
            && DEBTS.is_in(&column.heading)
    };
    let column = table
        .survey
        .columns
        .iter()
        .find(is_owed)
        .filter(|_| table.overrides.owed.is_unstated() && !table.plan.has_awards())?;
    let detail = format!(
        "{} seems to say what is owed on each item. Should that be taken off its value, with whoever gets the item taking on the debt?",
        column.label()
    );
    Some(yes_or_no(
        table,
        column,
        Doubt::new("owed", "owed", Weight::Doubt, detail),
        "Yes, take it off",
        "No, the values allow for it already",
    ))
}

pub(super) fn kept(table: &Planned) -> Option<Doubt> {
    if table.plan.kept.is_some() || !table.overrides.kept.is_unstated() || table.plan.has_awards() {
        return None;
    }
    let (column, detail) = table.survey.columns.iter().find_map(|column| Some((column, promises(table, column)?)))?;
    Some(yes_or_no(
        table,
        column,
        Doubt::new("promises", "kept", Weight::Doubt, detail),
        "Yes, those are promised",
        "No, nothing is promised",
    ))
}

/// What to ask of a column that seems to say who keeps what. A name may say it too: "Ring (promised to Ben)".
pub(super) fn promises(table: &Planned, column: &Profile) -> Option<String> {
    let role = table.plan.columns[&column.index].value;
    let is_free = matches!(role, ColumnRole::Skipped | ColumnRole::Qualifier | ColumnRole::Names);
    if !is_free || column.texts() == 0 || column.is_unnamed() || column.count(&[Kind::Conflict]) > 0 {
        return None;
    }
    let keepers = Keepers::new(table.survey, &table.plan.players, column);
    let heading = column.label();
    let mut cells =
        table.survey.sample().iter().filter(|row| !row.kind(column.index).is_empty()).map(|row| row.text(column.index));
    if keepers.is_notes || role == ColumnRole::Names {
        let promises: Vec<_> = cells.filter(|cell| keepers.promised(cell).is_some()).map(quoted).collect();
        return (!promises.is_empty()).then(|| {
            format!("{heading} says {}. Does whoever is named there keep that item?", listed(promises, "and"))
        });
    }
    let Some(stranger) = cells.clone().find(|cell| keepers.of(cell).is_none()) else {
        return cells
            .next()
            .map(|_| format!("{heading} names some of the people. Does each keep the item that has their name?"));
    };
    let says_so =
        KEPT.is(&column.heading) || KEPT.is_in(&column.heading) && cells.any(|cell| keepers.of(cell).is_some());
    says_so.then(|| {
        format!(
            "{heading} seems to say who keeps an item, but {} is none of the people. Should the column count?",
            quoted(stranger)
        )
    })
}
