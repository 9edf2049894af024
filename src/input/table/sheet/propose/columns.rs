//! The columns of a tab in which people have figures of their own, and the columns that are left over in any tab.

use super::draft::Draft;
use crate::input::parameters::Scale;
use crate::input::table::heading::{Meaning, bare_names, measures};
use crate::input::table::number::Entitlement;
use crate::input::table::plan::{ColumnRole, Frame, Pick, Plan, Planned, Reason, Shape};
use crate::input::table::sheet::plan::{Role, Sense, Word};
use crate::input::table::sheet::remarks::{all_said, said};
use crate::input::table::survey::{Profile, Survey};
use crate::input::table::words::{FILLERS, NOTES, PLACES, lowered};
use crate::language::{Language, message};
use crate::problem::Weight;

/// A longer heading is taken whole as a name, since each word that comes off has the rest looked at again.
const MAX_WORDS: usize = 40;

/// Whether the columns that were taken for people's could be theirs.
pub(super) fn are_people(survey: &Survey, plan: &Plan) -> bool {
    let is_theirs = |column: &Profile| column.has_ticks || column.has_figures() || column.filled() == 0;
    plan.players.iter().all(|&player| is_theirs(survey.column(player)))
}

/// A column that is odd, and mostly blank where others are filled, tells of a few items and is nobody's.
pub(super) fn without_sparse(survey: &Survey, mut plan: Plan) -> Plan {
    let sure = plan.sure_players();
    let fewest = sure.iter().map(|&player| survey.column(player).numbers()).min().unwrap_or(0);
    for column in plan
        .players
        .extract_if(.., |&mut player| !sure.contains(&player) && 2 * survey.column(player).numbers() <= fewest)
    {
        plan.columns.insert(column, Pick::disputed(ColumnRole::Skipped, Reason::LeftOutNumbers, Weight::Assumption));
    }
    plan
}

/// The names in people's headings: without the words that all of them have, as in "To Wife" or "Sam thinks".
pub(super) fn people_in<'a>(headings: impl Iterator<Item = &'a str> + Clone, language: Language) -> Vec<String> {
    let names = bare_names(headings.clone()).unwrap_or_else(|| headings.collect());
    let mut words: Vec<Vec<&str>> = names.iter().map(|name| name.split_whitespace().collect()).collect();
    let is_plain = |word: &str| {
        word.starts_with(char::is_lowercase)
            || !word.contains(char::is_alphanumeric)
            || FILLERS.has(&lowered(word))
            || !measures(word).is_empty()
    };
    let can_lose = |words: &[Vec<&str>], word: fn(&[&str]) -> Option<String>| {
        words.len() > 1
            && words.iter().all(|name| (2..=MAX_WORDS).contains(&name.len()) && word(name) == word(&words[0]))
    };
    // "Heir 1" and "Aunt May" are names, and so is "Ann Smith".
    while can_lose(&words, |name| Some(lowered(name.first()?)))
        && words[0][..words[0].len() - 1].iter().any(|word| is_plain(word))
    {
        for name in &mut words {
            name.remove(0);
        }
    }
    while can_lose(&words, |name| Some(lowered(name.last()?))) && words[0][1..].iter().any(|word| is_plain(word)) {
        for name in &mut words {
            name.pop();
        }
    }
    let mut people: Vec<String> = Vec::new();
    for name in words.iter().map(|name| name.join(" ")) {
        let name = name.strip_suffix("'s").or(name.strip_suffix("’s")).unwrap_or(&name);
        let number = (people.len() + 1).to_string();
        people.push(match name {
            "" => message!("unnamed_person", number = number).text(language),
            _ if people.iter().any(|other| lowered(other) == lowered(name)) => {
                message!("told_apart", name = name.to_owned(), id = number).text(language)
            }
            _ => name.into(),
        });
    }
    people
}

/// What people's figures are.
fn role_of_figures(plan: &Plan) -> Role {
    match (plan.scale.value, plan.scale.dispute()) {
        (Scale::Ticks, _) => Role::Ticks,
        (Scale::Ranks, _) | (_, Some((Reason::LikeRanks, _))) => Role::Ranks,
        (_, Some((Reason::LikeAwards, _))) => Role::Award,
        _ => Role::Values,
    }
}

/// From a column of the table as it was arranged to that of the plan.
fn across(table: &Planned, column: usize) -> usize {
    let (row, column) = table.survey.header.cell(column).source;
    (if table.frame.shape.value.is_turned() { row } else { column }) as usize
}

pub(super) fn of_values(table: &Planned, draft: &mut Draft) {
    let Planned { survey, plan, .. } = *table;
    let headings = || plan.players.iter().map(|&player| &*survey.column(player).heading);
    let people = people_in(headings(), draft.unsure.language());
    let role = role_of_figures(plan);
    draft.add_people(&people);
    for (person, heading) in draft.people.iter_mut().zip(headings()) {
        person.share = Entitlement::at_end_of(heading).map(|(_, share)| share.text);
    }
    if draft.people.iter().any(|person| person.share.is_none()) {
        draft.people.iter_mut().for_each(|person| person.share = None);
    }
    let players: Vec<usize> = plan.players.iter().map(|&player| across(table, player)).collect();
    match &table.frame.shape.value {
        Shape::Columns | Shape::Rows { .. } => {
            players.iter().zip(&people).for_each(|(&column, person)| draft.cast(column, role, Some(person)));
        }
        Shape::Long { people: speakers, values, .. } => {
            draft.cast(speakers + 1, Role::Person, None);
            draft.cast(values + 1, role, None);
            let renamed = headings().zip(&people).filter(|(heading, name)| heading != name);
            draft.words.extend(renamed.map(|(text, name)| Word {
                text: text.into(),
                means: Sense::Person,
                person: Some(name.clone()),
            }));
        }
        Shape::Lists(lists) => {
            for (list, person) in lists.iter().zip(&people) {
                draft.cast(list.names + 1, Role::List, Some(person));
                list.values.iter().for_each(|values| draft.cast(values + 1, role, Some(person)));
                list.ranks.iter().for_each(|ranks| draft.cast(ranks + 1, Role::Implied, None));
            }
            return doubt_scale(table, &players, draft);
        }
        Shape::RowLists { .. } => {
            return players
                .iter()
                .zip(&people)
                .for_each(|(&column, person)| draft.cast(column, Role::List, Some(person)));
        }
    }
    for (&column, pick) in &plan.columns {
        let role = match pick.value {
            ColumnRole::Names | ColumnRole::Qualifier => Role::Name,
            ColumnRole::Copies => Role::Count,
            ColumnRole::Appraisals => Role::Amount,
            ColumnRole::Kept => Role::To,
            ColumnRole::Owed => Role::Owed,
            ColumnRole::Sale => Role::Sale,
            ColumnRole::Together | ColumnRole::Debts => Role::Implied,
            ColumnRole::Player | ColumnRole::Skipped | ColumnRole::Undecided => continue,
        };
        draft.cast(across(table, column), role, None);
    }
    for (&index, pick) in &plan.columns {
        let (column, heading) = (survey.column(index), said(&survey.column(index).heading));
        let Some((reason, weight)) = pick.dispute() else { continue };
        let told = match pick.value {
            ColumnRole::Player => message!("column_may_be_no_persons", heading = heading),
            ColumnRole::Copies if draft.are_rooms || column.meaning == Meaning::Copies => continue,
            ColumnRole::Copies => message!("column_seems_counts", heading = heading),
            _ if reason == Reason::EitherNames => message!("column_may_be_names", heading = heading),
            _ if column.numbers() > 0 || weight > Weight::Assumption => {
                message!("column_is_left_out", heading = heading)
            }
            _ => continue,
        };
        draft.doubt_columns(&told, [across(table, index)]);
    }
    doubt_scale(table, &players, draft);
}

fn doubt_scale(table: &Planned, players: &[usize], draft: &mut Draft) {
    let told = match table.plan.scale.dispute().map(|(reason, _)| reason) {
        Some(Reason::LikeRanks) => message!("figures_seem_ranks"),
        Some(Reason::LikeChores | Reason::LikeRanksOfChores) => message!("items_seem_chores"),
        Some(Reason::LikeTicks) => message!("ticks_seem_wishes"),
        Some(_) => message!("figures_seem_awards"),
        None => return,
    };
    draft.doubt_columns(&told, players.iter().copied());
}

/// Notes go into the agreement. Figures that are left out are pointed out, unless the values' own guess has seen to them.
pub(super) fn cast_others(frame: &Frame, survey: &Survey, draft: &mut Draft) {
    let has_values = !draft.having(&[Role::Values, Role::Ranks, Role::Ticks]).is_empty();
    let figures: Vec<usize> = survey.figures().iter().map(|column| column.index).collect();
    for column in &survey.columns {
        if draft.role(column.index + 1).is_some() {
            continue;
        }
        let is_notes = NOTES.is(&column.heading) && !PLACES.is(&column.heading) && !survey.mostly_repeats(column);
        if is_notes && column.is_labels() {
            draft.cast(column.index + 1, Role::Remarks, None);
        } else if !has_values && figures.contains(&column.index) && !column.has_years() {
            draft.doubt_columns(&message!("column_is_left_out", heading = said(&column.heading)), [column.index + 1]);
        }
    }
    let hidden: Vec<usize> = frame.dropped_columns.iter().map(|pick| pick.value).collect();
    if !hidden.is_empty() {
        let headings = frame.headings.iter().filter(|(index, _)| hidden.contains(index)).map(|(_, heading)| &**heading);
        draft.doubt_columns(
            &message!("concealed_is_left_out", names = all_said(headings)),
            hidden.iter().map(|column| column + 1),
        );
    }
}
