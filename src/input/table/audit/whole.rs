//! Questions about the table as a whole.

use std::collections::BTreeSet;

use crate::input::parameters::DecimalMark;
use crate::input::table::heading::{bare_names, unit_in};
use crate::input::table::number::{PLACE, Written, written_shares};
use crate::input::table::overrides::NONE;
use crate::input::table::plan::{ColumnRole, Frame, Planned, Reason, Shape};
use crate::input::table::survey::Profile;
use crate::input::table::words::{UNITS, usual_sign};
use crate::problem::wording::{listed, quoted};
use crate::problem::{Doubt, Remedy, Weight};

/// It can be asked even of a table that cannot be planned.
pub(crate) fn layout(frame: &Frame) -> Option<Doubt> {
    let (reason, weight) = frame.shape.dispute()?;
    let survey = &frame.survey;
    let Shape::Long { people, names, .. } = frame.shape.value else {
        let labels = survey.columns.iter().find(|column| column.is_labels()).map_or(0, |column| column.index);
        let mut across = survey.figures();
        across.extend(survey.ticked(None));
        let across = listed(across.iter().take(3).map(|column| column.label()), "and");
        let down = listed(survey.body.iter().take(3).map(|row| quoted(row.text(labels))), "and");
        let detail = format!(
            "Who are the people: those of the columns, such as {across}, or those of the rows, such as {down}?"
        );
        return Some(
            Doubt::new("layout", "layout", weight, detail)
                .assuming("columns", "Each row is an item")
                .or("rows", "Each row is a person"),
        );
    };
    let [person, thing] = [people, names].map(|column| survey.column(column).label());
    Some(if reason == Reason::FewPairs {
        let detail = format!("Does each row say what one of the people under {person} thinks of one item?");
        let doubt = Doubt::new("long_layout", "layout", weight, detail);
        doubt.assuming("long", "Each row is one person's value for one item").or("columns", "Each row is an item")
    } else {
        let detail = format!("Which column names the items, {thing} or {person}? The other names the people.");
        let doubt = Doubt::new("names", "names", weight, detail)
            .assuming(survey.reference(names), format!("The items are under {thing}"));
        doubt.or(survey.reference(people), format!("The items are under {person}"))
    })
}

pub(super) fn scale(table: &Planned) -> Option<Doubt> {
    let (reason, weight) = table.plan.scale.dispute()?;
    let ask = |code, detail: &str| Doubt::new(code, "scale", weight, detail);
    let ranks = || {
        let detail = format!(
            "Each person's numbers lie between 1 and {}, as ranks would. Is 1 the most wanted?",
            table.plan.morsels().count()
        );
        ask("ranks", &detail).assuming("values", "Higher is better").or("ranks", "1 is the most wanted")
    };
    Some(match reason {
        // Whoever ranks chores would pick "1 is the most wanted", unless there is a better answer to see.
        Reason::LikeRanks => {
            let mut question = ranks();
            question.options.push(Remedy::new("They are chores: higher is worse", "scale", "costs"));
            question
        }
        Reason::LikeRanksOfChores => ranks().or("costs", "Higher is worse"),
        Reason::LikeChores => {
            ask("chores", "These look like chores. Does a higher number mean that one is worse to have?")
                .assuming("values", "Higher is better")
                .or("costs", "Higher is worse")
        }
        Reason::LikeTicks => {
            ask("ticks", "The people have put ticks in place of numbers. Does a tick mean \"I would like it\"?")
                .assuming("ticks", "Yes: a tick is worth 1, and a blank 0")
        }
        _ => ask(
            "awards",
            "The items seem to be given out already. Is each number the part that this person is awarded?",
        )
        .assuming("values", "No, it is what the item is worth to that person")
        .or("awards", "Yes: find the payment that evens it out"),
    })
}

pub(super) fn decimal(table: &Planned) -> Option<Doubt> {
    let (_, weight) = table.plan.format.dispute()?;
    let (text, (row, column)) = table.plan.format.value.two_faced.as_ref()?;
    let [with_point, with_comma] = [DecimalMark::Point, DecimalMark::Comma].map(|mark| Written::shown(text, mark));
    let detail = format!(
        "{} is {with_point} with a decimal point and {with_comma} with a decimal comma, and no other cell settles it. Which is meant?",
        quoted(text)
    );
    let doubt = Doubt { rows: vec![*row], columns: vec![*column], ..Doubt::new("decimal", "decimal", weight, detail) };
    Some(
        doubt.assuming("point", "The point marks decimals: 1,234.50").or("comma", "The comma marks decimals: 1.234,50"),
    )
}

pub(super) fn shares(table: &Planned) -> Option<Doubt> {
    let shares = table.plan.shares.as_ref()?;
    let (_, weight) = shares.dispute()?;
    let headings = || table.plan.players.iter().map(|&player| table.survey.column(player).heading.as_str());
    let names = bare_names(headings()).unwrap_or_else(|| headings().collect());
    let parts = listed(
        names.iter().zip(&shares.value).map(|(name, share)| format!("{} for {}", share.text, quoted(name))),
        "and",
    );
    let doubt = Doubt::new(
        "shares",
        "entitlements",
        weight,
        format!("The table seems to give each person's share: {parts}. Is that so?"),
    );
    Some(
        doubt
            .or(written_shares(&names, &shares.value), "Yes, those are the shares")
            .assuming(NONE, "No, those are not the shares"),
    )
}

/// Each currency once, as it was first written.
fn distinct(currencies: impl Iterator<Item = &'static str>) -> Vec<&'static str> {
    let mut seen = BTreeSet::new();
    currencies.filter(|currency| seen.insert(usual_sign(currency))).collect()
}

/// The currencies that a column has in place of words, if it has nothing else.
pub(super) fn currencies_under(table: &Planned, column: &Profile) -> Vec<&'static str> {
    let cells = table.plan.morsels().map(|row| table.survey.body[row].text(column.index));
    let currency = |text: &str| UNITS.get(text).or_else(|| UNITS.get(&text.to_uppercase()));
    let currencies: Option<BTreeSet<_>> = cells.filter(|text| !text.is_empty()).map(currency).collect();
    distinct(currencies.into_iter().flatten())
}

pub(super) fn currencies(table: &Planned) -> Option<Doubt> {
    let plan = table.plan;
    let survey = table.survey;
    let of_column = |column: usize| match plan.format.value.unit(column) {
        "" | "%" | PLACE => unit_in(&survey.column(column).heading),
        unit => Some(unit),
    };
    let facts = [ColumnRole::Appraisals, ColumnRole::Owed].into_iter().filter_map(|role| plan.column(role));
    let across = distinct(plan.players.iter().copied().chain(facts).filter_map(of_column));
    let wordy = survey
        .columns
        .iter()
        .filter(|column| column.is_wordy() && plan.columns[&column.index].value != ColumnRole::Names);
    let down = wordy.map(|column| (format!("{} says that the rows", column.label()), currencies_under(table, column)));
    let (subject, currencies) = down.chain([("The columns".into(), across)]).find(|(_, found)| found.len() > 1)?;
    let detail = format!(
        "{subject} are in different currencies: {}. Nothing is converted, so write every sum in one currency. \
         Can the numbers be taken as they stand?",
        listed(&currencies, "and")
    );
    let doubt = Doubt::new("currencies", "mixed_currencies", Weight::Doubt, detail);
    Some(doubt.assuming("true", "Yes, take them as they stand")).filter(|_| !table.overrides.allows_mixed_currencies)
}
